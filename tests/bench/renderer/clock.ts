/** A clock that stands still while another program has the core. peers/renderer.c reads the same one. */

import { nanoseconds } from "../protocol.ts";

const CLOCK_THREAD_CPUTIME_ID = 3, time = new BigInt64Array(2);
const libc = Deno.build.os === "linux"
  ? Deno.dlopen("libc.so.6", { clock_gettime: { parameters: ["i32", "buffer"], result: "i32" } }).symbols
  : undefined;

/** The time that this thread has run for; on other systems than Linux, the time of day. */
export function threadNanoseconds(): number {
  if (!libc) return nanoseconds();
  libc.clock_gettime(CLOCK_THREAD_CPUTIME_ID, time);
  return Number(time[0]) * 1e9 + Number(time[1]);
}
