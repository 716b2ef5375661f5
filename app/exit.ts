/** Ends a command-line program: expected failures become a message and an exit status, without a stack trace. */

import { InputError, LapilliError, UnsupportedError } from "../ffi/errors.ts";

/** The errors that a `using` block wrapped together, the one that happened first at the front. */
function unwrap(error: unknown): unknown[] {
  return error instanceof SuppressedError ? [...unwrap(error.suppressed), ...unwrap(error.error)] : [error];
}

function statusOf(error: unknown): number {
  if (error instanceof UnsupportedError || error instanceof Deno.errors.NotCapable) return 3;
  return error instanceof InputError ? 2 : 1;
}

/** Prints an expected failure and gives its exit status. Anything else is a bug, so it is thrown on with its stack. */
export function reportFailure(error: unknown): number {
  const errors = unwrap(error);
  if (!errors.every((one) => one instanceof LapilliError || one instanceof Deno.errors.NotCapable)) throw error;
  for (const message of new Set(errors.map(({ message }) => message))) console.error(message);
  return statusOf(errors[0]);
}

/**
 * Runs a program and sets `Deno.exitCode`: to what `main` returns, or to 1 for a failure at run time, 2 for bad
 * arguments or a bad file, and 3 if the machine lacks something.
 */
export async function runProgram(main: () => Promise<number | void> | number | void): Promise<void> {
  try {
    Deno.exitCode = await main() ?? Deno.exitCode;
  } catch (error) {
    Deno.exitCode = reportFailure(error);
  }
}
