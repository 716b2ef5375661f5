/** The program's end of `Program.call` in display.ts: a line of JSON for each call, and one for each answer. */

import { lines } from "./display.ts";

/** Answers calls to `api` until standard input ends. A call that throws ends the program. */
export async function serve(api: Record<string, (...args: never[]) => unknown>): Promise<void> {
  for await (const line of lines(Deno.stdin.readable)) {
    const [name, ...args] = JSON.parse(line);
    console.log(JSON.stringify({ result: await api[name](...args as never[]) }));
  }
}
