/**
 * Makes every call of ./calls.ts with every slip, and prints those that end in anything but success or a LapilliError.
 * Each is named on standard error first, so the last line there says which one crashed. Arguments narrow it down: a
 * pattern for the calls, and the number of slips to pass over.
 */

import { type Capability, createContext, LapilliError, Use } from "../../../mod.ts";
import rays from "../../../shaders/raytracing.slang.ts";
import stripes from "../../shaders/stripes.slang.ts";
import { slips } from "../../support/faults/careless.ts";
import { strictly } from "../../support/gpu.ts";
import { callsOn } from "./calls.ts";

const [pattern = "", skipped = "0"] = Deno.args;
const messages: string[] = [];
// Ordering is the program's to see to, and these calls make no attempt.
const validation = { synchronization: false };
const optional = [
  "rayTracingPipeline" as const,
  ...[rays, stripes].flatMap(({ requires }) => requires.flat()) as Capability[],
];
const gpu = createContext(strictly(messages, { validation, timeout: 10_000, optional }));
const { calls, strangers, whole } = callsOn(gpu);
let count = 0;

for (const [name, [call, ...right]] of Object.entries(calls)) {
  if (!new RegExp(pattern).test(name)) continue;
  await attempt(call, right);
  if (messages.length > 0) console.log(`${name} is wrong as it stands: ${messages.splice(0)[0]}`);
  for (const { what, values, isMisspelled } of slips(right, strangers, whole)) {
    if (++count <= Number(skipped)) continue;
    console.error(count, name, what);
    const error = await attempt(call, values).then(() => undefined, (error) => error);
    const [message] = messages.splice(0);
    if (error && !(error instanceof LapilliError)) console.log(`${name} ${what}: ${error.stack.split("\n", 2).join()}`);
    else if (message) console.log(`${name} ${what} reached the driver: ${message.slice(0, 200).replaceAll("\n", " ")}`);
    else if (!error && isMisspelled) console.log(`${name} ${what} went unnoticed`);
  }
}
await gpu.submit((cmd) => cmd.memoryBarrier(Use.GENERAL, Use.GENERAL));
gpu[Symbol.dispose]();
console.log(`${count} slips`);

async function attempt(call: (...values: never[]) => unknown, values: unknown[]): Promise<void> {
  const result = await call(...values as never[]) as Partial<Disposable> | undefined;
  result?.[Symbol.dispose]?.();
}
