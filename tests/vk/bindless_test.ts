/** Tables that hand out indices, Slang's handles, and what changing one element of a large set costs. */

import assert from "node:assert/strict";
import {
  type Buffer,
  type CommandBuffer,
  type Context,
  type DescriptorSet,
  Format,
  ImageLayout,
  ImageUsage,
  type Intercept,
  SamplerAddressMode,
} from "../../mod.ts";
import { CONTENTS } from "../../vk/descriptors/set.ts";
import bindless from "../shaders/bindless.slang.ts";
import handles from "../shaders/handles.slang.ts";
import negation from "../shaders/negation.slang.ts";
import { gpuTest, withContext } from "../support/gpu.ts";
import { misuse } from "./rectangles.ts";
import { storage } from "./shader_data/support.ts";

const shaders = [bindless, handles];
const floats = async (buffer: Buffer) => [...await buffer.readAs(Float32Array)];

/** A pipeline of bindless.slang, and what feeds it. All of it is disposed together. */
function bench(gpu: Context, count = 4) {
  const stack = new DisposableStack(), descriptorCounts = { pictures: count, numbers: 4 };
  const pipeline = stack.use(gpu.createComputePipeline({ shader: bindless, descriptorCounts }));
  const sums = stack.use(storage(gpu, new Float32Array(64)));
  let recorded = 0;
  return {
    pipeline,
    layout: pipeline.setLayouts[0],
    picture: (...texels: number[]) =>
      stack.use(gpu.createImage({
        name: `${texels}`,
        width: texels.length,
        height: 1,
        format: Format.R32_SFLOAT,
        data: Float32Array.from(texels),
      })),
    number: (value: number) => stack.use(storage(gpu, Float32Array.of(value))),
    /** Records the next sum. Without a set, the one that is bound serves. */
    sum(cmd: CommandBuffer, set: DescriptorSet | undefined, picture: number, number = 0) {
      if (set) cmd.bindPipeline(pipeline).bindDescriptorSet(0, set);
      cmd.pushDescriptors({ sums }, 1);
      cmd.pushConstants({ picture, number, at: recorded++ });
      cmd.dispatch(1);
    },
    sums: async () => (await floats(sums)).slice(0, recorded),
    [Symbol.dispose]: () => stack.dispose(),
  };
}

gpuTest("a table gives textures and buffers indices, each in its own array", { shaders }, async (gpu) => {
  using kit = bench(gpu), table = gpu.createDescriptorTable({ layout: kit.layout });
  const { picture, number, sum } = kit, [one, two, ten, twenty] = [picture(1), picture(2), number(10), number(20)];
  const indices = [one, ten, two.view(), { buffer: twenty, size: 4 }].map((what) => table.add(what));
  assert.deepEqual(indices, [0, 0, 1, 1]);
  gpu.submit((cmd) => [[0, 0], [1, 0], [0, 1], [3, 3]].forEach(([x, y]) => sum(cmd, table, x, y)));

  // What is written later is seen with no barrier, and an index can be given something better.
  const better = picture(7);
  gpu.submit((cmd) => {
    cmd.clearImage(two, [5, 0, 0, 0]);
    cmd.updateBuffer(twenty, Float32Array.of(30));
    sum(cmd, table, 1, 1);
    table.update({ pictures: better }, 1);
    sum(cmd, table, 1, 1);
  });
  assert.throws(() => table.remove(two), misuse(/does not hold Image "2"/));

  // Gaps then repeat another, so what has been removed may go at once, and each frame pushes one descriptor.
  for (const gone of [one, ten]) {
    table.remove(gone);
    gone[Symbol.dispose]();
  }
  gpu.submit((cmd) => sum(cmd, table, 0, 0));
  assert.deepEqual(await kit.sums(), [11, 12, 21, 11, 35, 37, 37]);
  table.remove(better);
  table.remove(twenty);
});

gpuTest("an index comes back only once the GPU and open recordings are done with it", { shaders }, async (gpu) => {
  using kit = bench(gpu, 2), gate = gpu.createTimeline();
  const { layout, picture, sum } = kit, [one, two, three, four] = [1, 2, 3, 4].map((value) => picture(value));
  using table = gpu.createDescriptorTable({ name: "all", layout, descriptors: { numbers: [kit.number(0)] } });
  const full = (waiting: number) =>
    misuse(RegExp(`"pictures" of .*"all" is full: .* 2 places, of which ${waiting} wait`));
  assert.deepEqual([table.add(one), table.add(two)], [0, 1]);
  assert.throws(() => table.add(three), full(0));

  const running = gpu.submit((cmd) => sum(cmd, table, 0), { wait: gate.at(1) });
  try {
    table.remove(one);
    one[Symbol.dispose]();
    assert.throws(() => table.add(three), full(1));
  } finally {
    gate.signal(1);
  }
  await running;
  assert.equal(table.add(three), 0);

  const open = gpu.queues.graphics.begin();
  sum(open, table, 1);
  table.remove(1, "pictures");
  await gpu.submit((cmd) => sum(cmd, table, 0));
  assert.throws(() => table.add(four), full(1));
  sum(open, undefined, 1);
  await gpu.submit(open);
  assert.equal(table.add(four), 1);
  gpu.submit((cmd) => sum(cmd, table, 1));
  assert.deepEqual(await kit.sums(), [1, 2, 3, 2, 4]);
});

gpuTest("textures stream through a small table while earlier submits still run", { shaders }, async (gpu) => {
  using kit = bench(gpu, 8), table = gpu.createDescriptorTable({ layout: kit.layout });
  table.add(kit.number(100));
  const live = [], tokens = [], expected = [];
  for (let step = 0; step < 30; step++) {
    await tokens.at(-3);
    const image = kit.picture(step);
    live.push({ image, step, index: table.add(image) });
    const [first, last] = [live[0], live.at(-1)!];
    tokens.push(gpu.submit((cmd) => [first, last].forEach(({ index }) => kit.sum(cmd, table, index))));
    expected.push(100 + first.step, 100 + step);
    if (live.length < 4) continue;
    const [old] = live.splice(step % 4, 1);
    table.remove(old.image);
    old.image[Symbol.dispose]();
  }
  assert.deepEqual(await kit.sums(), expected);
});

gpuTest("a table names what is wrong", { shaders }, (gpu) => {
  using kit = bench(gpu), table = gpu.createDescriptorTable({ name: "all", layout: kit.layout });
  const refuses = (call: () => unknown, message: RegExp) => assert.throws(call, misuse(message));
  const use = () => gpu.submit((cmd) => kit.sum(cmd, table, 0)), image = kit.picture(1);
  refuses(() => gpu.createDescriptorTable({ layout: kit.pipeline.setLayouts[1] }), /needs a layout with an array/);
  refuses(() => kit.pipeline.heapSet, /use no DescriptorHandle/);
  refuses(() => table.add(gpu.createSampler()), /No array of Descriptor table "all" takes that/);
  refuses(() => table.add(image, "picture"), /Did you mean "pictures"/);
  refuses(() => table.remove(0), /Name one of the arrays .*"pictures", "numbers"/);
  refuses(() => table.remove(0, "pictures"), /does not hold 0/);
  table.add(image);
  refuses(use, /needs binding "numbers"/);
  table.add(kit.number(1));
  image[Symbol.dispose]();
  refuses(use, /"all" refers to Image "1", which is disposed. Call remove\(\)/);
  table.remove(image);
  assert.equal(table.add(kit.picture(2)), 0);
  use();
});

gpuTest("Slang's handles are a table's indices, in every pipeline that has its layout", { shaders }, async (gpu) => {
  using kit = bench(gpu), sample = gpu.createComputePipeline({ shader: handles, entryPoints: ["sample"] });
  using table = gpu.createDescriptorTable({ layout: sample.setLayouts[sample.heapSet] });
  using negate = gpu.createComputePipeline({ shader: negation, setLayouts: [table.layout] });
  using results = storage(gpu, new Float32Array(3));
  const handleOf = (what: Parameters<typeof table.add>[0]) => [table.add(what), 0] as const;
  const [, found] = [kit.number(0), results].map(handleOf);
  const [low, high] = [kit.picture(1, 2), kit.picture(30, 40)].map(handleOf);
  const [repeat, clamp] = [SamplerAddressMode.REPEAT, SamplerAddressMode.CLAMP_TO_EDGE]
    .map((addressMode) => handleOf(gpu.createSampler({ addressMode, filter: 0 })));
  const once = { threads: 1, sets: [table] };
  sample.run({ picture: low, filter: repeat, found, at: 0 }, once);
  sample.run({ picture: high, filter: repeat, found, at: 1 }, once);
  gpu.submit((cmd) => {
    cmd.bindPipeline(sample).pushConstants({ picture: high, filter: clamp, found, at: 2 });
    cmd.bindDescriptorSet(sample.heapSet, table);
    cmd.dispatch(1);
  });
  negate.run({ found }, once);
  assert.deepEqual(await floats(results), [-1, 30, 40]);

  assert.throws(() => kit.pipeline.run({}, once), misuse(/Descriptor table.* fits no set of Pipeline/));
  assert.throws(() => negate.run({ found, "heap.storageBuffers": [results] }, once), misuse(/both by name and as/));
});

gpuTest("images that a table has both to sample and to store stay in one layout", { shaders }, async (gpu) => {
  using pipeline = gpu.createComputePipeline({ shader: handles, entryPoints: ["triple"] });
  using table = gpu.createDescriptorTable({ layout: pipeline.setLayouts[pipeline.heapSet] });
  const texel = { width: 1, height: 1, format: Format.R32_SFLOAT, data: Float32Array.of(1) };
  const usage = ImageUsage.SAMPLED | ImageUsage.STORAGE;
  using ping = gpu.createImage({ ...texel, usage }), pong = gpu.createImage({ ...texel, usage });
  using fixed = gpu.createImage({ ...texel, usage: ImageUsage.SAMPLED });
  assert.throws(() => table.add(ping), misuse(/fits several arrays.* "heap.sampledImages", "heap.storageImages"/));
  table.add(ping, "heap.sampledImages");
  table.update({ "heap.sampledImages": [pong, fixed] }, 1);
  for (const image of [ping, pong]) table.add(image, "heap.storageImages");
  for (const [from, to] of [[2, 0], [0, 1], [1, 0], [0, 1]]) {
    pipeline.run({ from: [from, 0], to: [to, 0] }, { threads: 1, sets: [table] });
  }
  assert.deepEqual([...new Float32Array(await pong.read())], [81]);
  // Neither validation nor a software driver minds the layouts in an unbounded array.
  const { GENERAL, SHADER_READ_ONLY_OPTIMAL } = ImageLayout, { groups } = table[CONTENTS];
  const sampled = groups.find((group) => group?.name === "heap.sampledImages");
  assert.deepEqual(sampled!.list.map(({ layout }) => layout), [GENERAL, GENERAL, SHADER_READ_ONLY_OPTIMAL]);
});

gpuTest("commands keep the descriptors that a set had when they bound it", { shaders }, async (gpu) => {
  using kit = bench(gpu), gate = gpu.createTimeline();
  const pictures = Array.from({ length: 30 }, (_, value) => kit.picture(value)), numbers = [kit.number(0)];
  using set = gpu.createDescriptorSet({ layout: kit.layout, descriptors: { pictures: [pictures[0]], numbers } });
  using kept = gpu.queues.graphics.begin({ reusable: true });
  kit.sum(kept, set, 2);
  await gpu.idle();
  // More versions are in flight than a set keeps.
  gpu.submit((cmd) => {
    for (const picture of pictures.slice(1)) {
      set.update({ pictures: picture }, 2);
      kit.sum(cmd, set, 2);
    }
    set.update({ pictures: pictures[5] }, 2);
    kit.sum(cmd, undefined, 2);
  }, { wait: gate.at(1) });
  set.update({ pictures: [pictures[7], pictures[8], undefined] });
  gpu.submit((cmd) => [1, 2].forEach((index) => kit.sum(cmd, set, index)));
  gate.signal(1);
  gpu.submit((cmd) => cmd.clearImage(pictures[0], [-1, 0, 0, 0]));
  gpu.submit(kept);
  assert.deepEqual(await kit.sums(), [-1, ...pictures.map((_, value) => value).slice(1), 29, 8, 7]);
});

/** The descriptors that are written and the sets that are allocated, in 12 frames that each change 16 elements. */
function costOfUpdates(count: number): Promise<number[]> {
  let written = 0, allocated = 0;
  const intercept: Intercept = (command, call) => (...parameters) => {
    if (command === "vkAllocateDescriptorSets") allocated++;
    if (command !== "vkUpdateDescriptorSets") return call(...parameters);
    const [, length, address] = parameters as [unknown, number, bigint];
    const writes = new Deno.UnsafePointerView(Deno.UnsafePointer.create(address)!);
    // A VkWriteDescriptorSet has 64 bytes, and its descriptorCount at 32.
    for (let index = 0; index < length; index++) written += writes.getUint32(index * 64 + 32);
    return call(...parameters);
  };
  return withContext({ shaders, intercept }, async (gpu) => {
    using kit = bench(gpu, count), gate = gpu.createTimeline();
    const pictures = [0, 1, 2].map((value) => kit.picture(value)), numbers = [kit.number(0)], tokens = [];
    using set = gpu.createDescriptorSet({ layout: kit.layout, descriptors: { pictures, numbers } });
    await gpu.idle();
    for (let frame = 0; frame < 16; frame++) {
      // Two frames are always in flight, and the first few make the versions that this takes.
      if (frame >= 2) gate.signal(frame - 1);
      await tokens[frame - 2];
      if (frame === 4) written = allocated = 0;
      for (let at = 1; at <= 16; at++) set.update({ pictures: pictures[frame % 3] }, count - 2 * at);
      tokens.push(gpu.submit((cmd) => kit.sum(cmd, set, count - 2), { wait: gate.at(frame + 1) }));
    }
    gate.signal(16);
    const cost = [written, allocated];
    assert.deepEqual(await kit.sums(), tokens.map((_, frame) => frame % 3));
    return cost;
  });
}

gpuTest(
  "an update costs the same in a small set and a large one that is bound in every frame",
  { shaders },
  async () => {
    // Each change reaches each of the two versions once.
    for (const count of [64, 4096]) assert.deepEqual(await costOfUpdates(count), [12 * (16 * 2 + 1), 0]);
  },
);
