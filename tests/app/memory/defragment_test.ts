/** Defragmentation: what moves, what stays, and that the contents come along. */

import assert from "node:assert/strict";
import type { Context } from "../../../app/context.ts";
import type { Intercept } from "../../../ffi/loader.ts";
import {
  type Buffer,
  BufferUsage,
  DescriptorType,
  Format,
  type Image,
  ImageAspect,
  ImageUsage,
  Result,
  ShaderStage,
  Use,
} from "../../../mod.ts";
import { trackOf } from "../../../vk/resources/resource.ts";
import { seededRandom } from "../../support/fuzz.ts";
import { render } from "../../support/gpu.ts";
import { DISCRETE, INTEGRATED } from "../../support/hardware/mod.ts";
import { blockSizes, KiB, MiB, onHardware, RGBA } from "./fixtures.ts";

const pattern = (seed: number, length: number) => Uint8Array.from({ length }, (_, index) => (index * 7 + seed) % 251);
const memoryOf = (resource: Buffer | Image) => resource.allocation!.memory;

/** Creates a resource alone in a pool's second block, with room for it in the first. */
function stranded<T extends Buffer | Image>(
  gpu: Context,
  stack: DisposableStack,
  create: (options: object) => T,
  intent?: "upload",
): T {
  const pool = stack.use(gpu.memory.createPool({ blockSize: MiB, intent }));
  // An image and a buffer may prefer different types, so the block is filled with the same kind.
  const others: T[] = [stack.use(create({ pool }))];
  while (memoryOf(others.at(-1)!) === memoryOf(others[0])) others.push(stack.use(create({ pool, movable: true })));
  for (const other of others.slice(1, -1)) other[Symbol.dispose]();
  return others.at(-1)!;
}

for (
  const [name, hardware] of Object.entries({
    "the real driver": undefined,
    "a card": DISCRETE,
    "an integrated GPU": INTEGRATED,
  })
) {
  Deno.test(`on ${name}, defragmenting step by step gives blocks back and keeps every byte`, () =>
    onHardware(hardware, async (gpu, stack) => {
      const random = seededRandom(5);
      const all = Array.from({ length: 90 }, (_, seed) => {
        const [width, height] = [60 + random(100), 60 + random(100)];
        const data = pattern(seed, width * height * 4);
        const options = { data, movable: true };
        const resource = seed % 2 ? gpu.createBuffer(options) : gpu.createImage({ ...RGBA, width, height, ...options });
        return { data, resource: stack.use(resource) };
      });
      await gpu.idle();
      const kept = all.filter(({ resource }, index) => index % 7 === 0 || resource[Symbol.dispose]());
      const deviceBytes = () =>
        gpu.memory.report().blocks.filter(({ allocations }) => allocations[0]?.intent === "device").map(({ size }) =>
          size
        );
      assert.ok(Math.max(...deviceBytes()) >= 2 * MiB);

      let calls = 0;
      for (let step; (step = gpu.memory.defragment({ maxBytes: 150 * KiB })).moves > 0; calls++) {
        assert.ok(step.bytes <= 150 * KiB && calls < kept.length);
      }
      await gpu.idle();
      assert.ok(calls > 1);
      assert.deepEqual(new Set(deviceBytes()), new Set([MiB]));
      assert.equal(gpu.memory.leaks().length, kept.length);
      for (const { resource, data } of kept) assert.deepEqual(new Uint8Array(await resource.read()), data);
    }));
}

Deno.test("a move comes after the work that is submitted, and the old block goes when it is done", () =>
  onHardware(DISCRETE, async (gpu, stack) => {
    const buffer = stranded(
      gpu,
      stack,
      (options) => gpu.createBuffer({ size: 256 * KiB, alignment: 64 * KiB, ...options }),
    );
    const gate = stack.use(gpu.createTimeline());
    gpu.submit((cmd) => cmd.fillBuffer(buffer, 9), { wait: gate.at(1) });
    const { moves, bytes, token } = gpu.memory.defragment();
    assert.deepEqual([moves, bytes, token.done, blockSizes(gpu)], [1, 256 * KiB, false, [MiB, MiB]]);
    gate.signal(1);
    await token;
    assert.deepEqual(blockSizes(gpu), [MiB]);
    assert.ok(new Uint32Array(await buffer.read()).every((word) => word === 9));
    assert.equal(buffer.address % BigInt(64 * KiB), 0n);
  }));

Deno.test("an image keeps every level and layer, its use and its views", () =>
  onHardware(DISCRETE, async (gpu, stack) => {
    const shape = {
      ...RGBA,
      width: 128,
      height: 64,
      layers: 2,
      mipLevels: 3,
      usage: ImageUsage.SAMPLED | ImageUsage.COLOR_ATTACHMENT,
    };
    const image = stranded(gpu, stack, (options) => gpu.createImage({ ...shape, ...options }));
    const levels = [0, 1, 2].map((level) => pattern(level, 128 * 64 * 8 >> level * 2));
    levels.forEach((data, mipLevel) => image.write(data, { mipLevel }));
    await gpu.idle();
    const [view, use] = [image.view({ mipLevels: 1, layer: 1, layers: 1 }), trackOf(image).state!.named];
    assert.equal(gpu.memory.defragment().moves, 1);
    assert.deepEqual(trackOf(image).state!.named, use);
    await gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image: view, clear: [1, 1, 1, 1] } });
      cmd.endRendering();
    });
    levels[0].fill(255, 128 * 64 * 4);
    for (const [mipLevel, data] of levels.entries()) {
      assert.deepEqual(new Uint8Array(await image.read({ mipLevel })), data);
    }
  }));

Deno.test("depth and stencil both move, and an image with no contents moves with no copy", () =>
  onHardware(DISCRETE, async (gpu, stack, simulation) => {
    const shape = {
      width: 128,
      height: 128,
      format: Format.D32_SFLOAT_S8_UINT,
      usage: ImageUsage.DEPTH_STENCIL_ATTACHMENT,
    };
    const [cleared] = [1, 2].map(() => stranded(gpu, stack, (options) => gpu.createImage({ ...shape, ...options })));
    gpu.submit((cmd) => (cmd.barrier(cleared, Use.TRANSFER_DST), cmd.clearImage(cleared, [0.25, 77])));
    assert.deepEqual([gpu.memory.defragment().moves, simulation.count("vkCmdCopyImage")], [2, 2]);
    assert.ok(new Float32Array(await cleared.read()).every((depth) => depth === 0.25));
    assert.ok(new Uint8Array(await cleared.read({ aspect: ImageAspect.STENCIL })).every((stencil) => stencil === 77));
  }));

Deno.test("whatever may remember where a resource is pins it", () =>
  onHardware(DISCRETE, async (gpu, stack) => {
    const buffer = (extra = {}, intent?: "upload") =>
      stranded(gpu, stack, (options) =>
        gpu.createBuffer({ size: 256 * KiB, usage: BufferUsage.STORAGE_BUFFER, ...options, ...extra }), intent);
    const image = () =>
      stranded(gpu, stack, (options) =>
        gpu.createImage({ ...RGBA, width: 256, height: 256, ...options }));
    const inSet = (type: DescriptorType, value: Buffer | Image) => {
      const layout = gpu.createDescriptorSetLayout({
        bindings: [{ name: "value", binding: 0, type, stages: ShaderStage.ALL }],
      });
      stack.use(gpu.createDescriptorSet({ layout, descriptors: { value } }));
    };
    const pins = {
      "no opt-in": () =>
        buffer({ movable: false }),
      "an address": () =>
        buffer().address,
      "a mapped view": () => buffer({}, "upload").mapped,
      "a handle": () => buffer().handle,
      "a view's handle": () => image().view().handle,
      "a buffer descriptor": () => inSet(DescriptorType.STORAGE_BUFFER, buffer()),
      "an image descriptor": () => inSet(DescriptorType.SAMPLED_IMAGE, image()),
      "aliasing": () => buffer({ aliasable: true }),
      "sharing among queues": () => buffer({ concurrent: true }),
      "another family": () => {
        const owned = buffer();
        return gpu.queues.compute.submit((cmd) => cmd.barrier(owned, Use.COMPUTE_WRITE));
      },
    };
    for (const [reason, pin] of Object.entries(pins)) {
      await pin();
      assert.equal(gpu.memory.defragment().moves, 0, reason);
    }
    const [used, drawn] = [buffer(), image()];
    used.write(new Uint8Array(4));
    drawn.write(new Uint8Array(256 * KiB));
    await Promise.all([used.read(), drawn.read()]);
    assert.equal(gpu.memory.defragment().moves, 2);
  }));

Deno.test("defragment() refuses an open command buffer and a wrong limit", () =>
  onHardware(undefined, (gpu) => {
    assert.throws(() => gpu.submit(() => gpu.memory.defragment()), /between submits or frames/);
    assert.throws(() => gpu.memory.defragment({ maxBytes: 0 }), /maxBytes/);
    assert.equal(gpu.memory.defragment().moves, 0);
  }));

Deno.test("a microtask that a frame queues runs between frames, where it may defragment", async () => {
  let calls = 0;
  await render({
    name: "defragment",
    setup: ({ gpu }) => ({ draw: () => queueMicrotask(() => (gpu.memory.defragment(), calls++)) }),
  }, { frames: 3, width: 8, height: 8 });
  assert.equal(calls, 3);
});

for (const command of ["vkCreateImage", "vkBindImageMemory", "vkCreateImageView", "vkQueueSubmit2"]) {
  Deno.test(`if ${command} fails in a move, the image stays where it was`, () => {
    let fails = false;
    const failing: Intercept = (name, call) =>
      name === command ? (...args) => fails ? Result.ERROR_OUT_OF_HOST_MEMORY : call(...args) : call;
    return onHardware(DISCRETE, async (gpu, stack) => {
      const data = pattern(1, 256 * KiB);
      const image = stranded(
        gpu,
        stack,
        (options) => gpu.createImage({ ...RGBA, width: 256, height: 256, ...options }),
      );
      image.view();
      await image.write(data);
      await image.read();
      const before = gpu.memory.report();
      fails = true;
      assert.throws(() => gpu.memory.defragment(), /OUT_OF_HOST_MEMORY/);
      fails = false;
      assert.deepEqual(gpu.memory.report(), before);
      assert.equal(gpu.memory.defragment().moves, 1);
      assert.deepEqual(new Uint8Array(await image.read()), data);
    }, failing);
  });
}
