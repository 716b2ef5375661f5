/** Structured buffers that have a counter. */

import assert from "node:assert/strict";
import type { Shader } from "../../../mod.ts";
import { gpuTest } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { storage } from "../../vk/shader_data/support.ts";
import { compileText, errorsOf, slang } from "./support.ts";

const placesOf = ({ bindings }: Shader) => bindings.map(({ name, set, binding }) => `${name} ${set}.${binding}`);

for (const [name, mark] of [["a.hlsl", ""], ["a.slang", '[shader("compute")]']]) {
  gpuTest(`in ${name}, a counter does not share the binding of the next buffer`, { needs: slang }, async (gpu) => {
    const shader = await compileText(
      name,
      `AppendStructuredBuffer<uint> made : register(u0); ConsumeStructuredBuffer<uint> left : register(u1);
      ${mark} [numthreads(2, 1, 1)] void main() { made.Append(left.Consume() * 10); }`,
    );
    using pipeline = gpu.createComputePipeline({ shader });
    using made = storage(gpu, new Uint32Array(3)), madeCount = storage(gpu, Uint32Array.of(1));
    using left = storage(gpu, Uint32Array.of(1, 2, 3)), leftCount = storage(gpu, Uint32Array.of(3));
    pipeline.run(
      { "made.elements": made, "made.counter": madeCount, "left.elements": left, "left.counter": leftCount },
      { threads: 2 },
    );
    assert.deepEqual([...(await made.readAs(Uint32Array)).sort()], [0, 20, 30]);
    assert.deepEqual([...await madeCount.readAs(Uint32Array), ...await leftCount.readAs(Uint32Array)], [3, 1]);
  });
}

gpuTest("HLSL's counters give the count before a step up and after a step down", { needs: slang }, async (gpu) => {
  const shader = await compileText(
    "a.hlsl",
    `RWStructuredBuffer<uint> list : register(u0);
    [numthreads(1, 1, 1)] void main() {
      list[0] = list.IncrementCounter();
      list[1] = list.IncrementCounter();
      list[2] = list.DecrementCounter();
    }`,
  );
  using pipeline = gpu.createComputePipeline({ shader });
  using list = storage(gpu, new Uint32Array(3)), count = storage(gpu, Uint32Array.of(5));
  pipeline.run({ list, "list.counter": count }, { threads: 1 });
  assert.deepEqual([...await list.readAs(Uint32Array), ...await count.readAs(Uint32Array)], [5, 6, 6, 6]);
});

test("HLSL's counters are in their buffer's set, at a stated or a free binding", { needs: slang }, async () => {
  const shader = await compileText(
    "a.hlsl",
    `RWStructuredBuffer<uint> far : register(u0, space1); RWStructuredBuffer<uint> plain : register(u1, space1);
    [[vk::binding(3), vk::counter_binding(7)]] AppendStructuredBuffer<uint> stated;
    [numthreads(1, 1, 1)] void main() { stated.Append(far[far.IncrementCounter()] + plain[0]); }`,
  );
  assert.deepEqual(placesOf(shader), [
    "stated.elements 0.3",
    "stated.counter 0.7",
    "far 1.0",
    "plain 1.1",
    "far.counter 1.2",
  ]);
});

test(
  "a counter's stated binding holds for every kind of buffer, and others keep clear of it",
  { needs: slang },
  async () => {
    const shader = await compileText(
      "a.hlsl",
      `AppendStructuredBuffer<uint> first : register(u0);
    [[vk::binding(4), vk::counter_binding(1)]] AppendStructuredBuffer<uint> second;
    [[vk::binding(5), vk::counter_binding(7)]] RWStructuredBuffer<uint> list;
    [numthreads(1, 1, 1)] void main() { first.Append(1); second.Append(list[list.IncrementCounter()]); }`,
    );
    assert.deepEqual(placesOf(shader), [
      "first.elements 0.0",
      "second.counter 0.1",
      "first.counter 0.2",
      "second.elements 0.4",
      "list 0.5",
      "list.counter 0.7",
    ]);
  },
);

test(
  "a counter that is reached through a parameter is refused, not taken for a global's",
  { needs: slang },
  async () => {
    const text = `RWStructuredBuffer<uint> list, other;
    void add(RWStructuredBuffer<uint> list) { list[list.IncrementCounter()] = 1; }
    [numthreads(1, 1, 1)] void main() { add(other); }`;
    assert.match((await errorsOf(compileText("a.hlsl", text)))[0].message, /IncrementCounter/);
  },
);
