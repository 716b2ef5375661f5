import assert from "node:assert/strict";
import { runProgram } from "../../app/exit.ts";
import { InputError, LapilliError, UnsupportedError, UsageError } from "../../ffi/errors.ts";

/** The exit status, then the lines on standard error. */
async function outcome(main: Parameters<typeof runProgram>[0]) {
  const [print, lines] = [console.error, [] as string[]];
  console.error = (line) => lines.push(line);
  try {
    await runProgram(main);
    return [Deno.exitCode, ...lines];
  } finally {
    console.error = print;
    Deno.exitCode = 0;
  }
}

Deno.test("runProgram gives each kind of failure its status, and prints only the message", async () => {
  assert.deepEqual(await outcome(() => {}), [0]);
  assert.deepEqual(await outcome(() => 1), [1]);
  for (const [Kind, status] of [[LapilliError, 1], [UsageError, 1], [InputError, 2], [UnsupportedError, 3]] as const) {
    assert.deepEqual(await outcome(() => Promise.reject(new Kind("Why."))), [status, "Why."]);
  }
});

Deno.test("runProgram reports the first failure before those of cleaning up, and lets a bug through", async () => {
  const failTwice = (first: Error) => () => {
    using stack = new DisposableStack();
    stack.defer(() => {
      throw new LapilliError("Second.");
    });
    throw first;
  };
  assert.deepEqual(await outcome(failTwice(new InputError("First."))), [2, "First.", "Second."]);
  await assert.rejects(outcome(failTwice(new TypeError("A bug."))));
});
