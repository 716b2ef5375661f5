/** Reports a codec that cannot be had. */

import { UnsupportedError } from "../../ffi/errors.ts";

/** Waits for the imports that make up the codec for `format`. */
export async function loadCodec<const T extends readonly unknown[]>(
  format: string,
  imports: T,
): Promise<{ [K in keyof T]: Awaited<T[K]> }> {
  try {
    return await Promise.all(imports);
  } catch (cause) {
    const reason = cause instanceof Error ? cause.message : cause;
    throw new UnsupportedError(`The ${format} codec did not load: ${reason}\nRun once with a network.`, { cause });
  }
}
