import assert from "node:assert/strict";
import { ScopeTimes } from "../../../app/samples/common/scope_times.ts";
import type { Scope } from "../../../mod.ts";

Deno.test("the panel's scopes nest, add up within their parent, and are averaged over its runs", () => {
  const times = new ScopeTimes();
  const add = (name: string, gpuTime: number | undefined, parent?: Scope) => {
    const scope = { name, gpuTime, cpuTime: 1, parent } as Scope;
    return times.add(scope), scope;
  };
  for (const slowness of [1, 3]) {
    const shadows = add("shadows", 4 * slowness);
    for (const _ of [0, 1]) add("draw", slowness / 2, add("lamp", slowness, shadows));
    add("draw", undefined);
  }
  assert.deepEqual(times.take(), [
    { name: "shadows", depth: 0, cpuTime: 1, gpuTime: 8 },
    { name: "lamp", depth: 1, cpuTime: 2, gpuTime: 4 },
    { name: "draw", depth: 2, cpuTime: 2, gpuTime: 2 },
    { name: "draw", depth: 0, cpuTime: 1, gpuTime: undefined },
  ]);
  assert.equal(times.take(), undefined);
});
