/** What an image holds where it has not been written, and what survives a discard. */

import assert from "node:assert/strict";
import {
  type CommandBuffer,
  Format,
  formatInfo,
  type Image,
  ImageAspect,
  ImageCreate,
  ImageLayout,
  type ImageOptions,
  type ImageRegion,
  ImageUsage,
  ImageViewType,
  Use,
} from "../../../mod.ts";
import { DISCRETE } from "../../support/hardware/mod.ts";
import { FORMAT } from "./flow.ts";
import { numbers, type Rig, rigTest } from "./rig.ts";

const { COLOR, DEPTH, STENCIL } = ImageAspect;
/** Four of either make a depth between 0 and 1. */
const [STALE, FRESH] = [0x3c, 0x3e];
const SIZE = { width: 8, height: 8 };
const COLORS: Record<string, ImageOptions> = {
  plain: { ...SIZE, format: Format.R8_UNORM },
  "levels and layers": { ...SIZE, format: Format.R16G16B16A16_UINT, mipLevels: 3, layers: 2 },
  volume: { ...SIZE, depth: 2, format: FORMAT, mipLevels: 2 },
  BC1: { ...SIZE, format: Format.BC1_RGBA_UNORM_BLOCK },
  BC7: { ...SIZE, format: Format.BC7_UNORM_BLOCK, mipLevels: 4, layers: 2 },
};
const DEPTHS: Record<string, ImageOptions> = {
  depth: { ...SIZE, format: Format.D16_UNORM, layers: 2 },
  "depth and stencil": { ...SIZE, format: Format.D32_SFLOAT_S8_UINT, mipLevels: 2 },
};
/** The top left quarter of the first level, layer and slice. */
const CORNER = { width: 4, height: 4, depth: 1, layers: 1 };

function regionsOf({ mipLevels, format }: Image): ImageRegion[] {
  const aspects = [COLOR, DEPTH, STENCIL].filter((aspect) => formatInfo(format).aspect & aspect);
  return aspects.flatMap((aspect) => Array.from({ length: mipLevels }, (_, mipLevel) => ({ aspect, mipLevel })));
}

const bytesOf = async (image: Image, region?: ImageRegion) => new Uint8Array(await image.read(region));

/** A new image in the memory of one that was full, and bytes for its corner. */
async function recycled(rig: Rig, options: ImageOptions) {
  let corner;
  {
    using old = rig.gpu.createImage(options);
    for (const region of regionsOf(old)) old.write((await bytesOf(old, region)).fill(STALE), region);
    corner = (await bytesOf(old, CORNER)).fill(FRESH);
    await rig.gpu.idle();
  }
  return { image: rig.use(rig.gpu.createImage(options)), corner };
}

type Way = (rig: Rig, image: Image, corner: Uint8Array<ArrayBuffer>) => unknown;

async function assertZerosAround(rig: Rig, shapes: Record<string, ImageOptions>, ways: Record<string, Way>) {
  for (const [shape, options] of Object.entries(shapes)) {
    for (const [name, way] of Object.entries(ways)) {
      const { image, corner } = await recycled(rig, options), others = [];
      await way(rig, image, corner);
      assert.deepEqual(await bytesOf(image, CORNER), corner, `${shape}, ${name}`);
      for (const region of regionsOf(image)) others.push(...(await bytesOf(image, region)).filter(Boolean));
      assert.deepEqual(others, [...corner], `${shape}, ${name}`);
    }
  }
}

const write: Way = (_, image, corner) => image.write(corner, CORNER);
const copyOn = (queue: "graphics" | "compute" | "transfer"): Way => ({ gpu }, image, corner) =>
  gpu.queues[queue].submit((cmd) => cmd.copyBufferToImage(cmd.transient(corner), image, CORNER));
const BC = { required: ["textureCompressionBC" as const] };

rigTest(
  "a new image that is partly written has zeros elsewhere, whatever its format",
  BC,
  (rig) =>
    assertZerosAround(rig, { ...COLORS, ...DEPTHS }, {
      write,
      copy: copyOn("graphics"),
      "copy after a manual barrier": ({ gpu }, image, corner) =>
        gpu.submit((cmd) => {
          cmd.barrier(image, Use.TRANSFER_DST);
          cmd.copyBufferToImage(cmd.transient(corner), image, CORNER);
        }, { barriers: "manual" }),
      "write after an abandoned one": ({ gpu }, image, corner) => {
        using abandoned = gpu.queues.graphics.begin();
        abandoned.copyBufferToImage(abandoned.transient(corner), image, CORNER);
        image.write(corner, CORNER);
      },
    }),
);

rigTest(
  "it has them also where the queue that writes it cannot clear",
  { ...BC, hardware: DISCRETE, transfers: { mode: "async" } },
  async (rig) => {
    await assertZerosAround(rig, COLORS, { write, transfer: copyOn("transfer"), compute: copyOn("compute") });
    await assertZerosAround(rig, DEPTHS, { write });
  },
);

rigTest("shaders, attachments, copies and blits find zeros in a new image", {}, async (rig) => {
  const usage = ImageUsage.SAMPLED | ImageUsage.STORAGE | ImageUsage.COLOR_ATTACHMENT;
  const source = rig.buffer([7, 8]), small = rig.image([7, 8]), left = { x: 0, y: 0, width: 2, height: 1 };
  const ways: Record<string, [(cmd: CommandBuffer, image: Image) => void, number[]]> = {
    storage: [(cmd, canvas) => rig.compute(cmd, "bufferToCanvas", { source, canvas }), [7, 8]],
    set: [(cmd, canvas) => rig.computeWithSet(cmd, "bufferToCanvas", { source, canvas }), [7, 8]],
    copy: [(cmd, image) => cmd.copyImage(small, image, { to: left }), [7, 8]],
    blit: [(cmd, image) => cmd.blitImage(small, image, { to: left }), [7, 8]],
    area: [(cmd, image) => {
      cmd.beginRendering({ color: { image, clear: [7, 0, 0, 0] }, area: left });
      cmd.endRendering();
    }, [7, 7]],
    load: [(cmd, image) => {
      cmd.beginRendering({ color: { image } });
      rig.draw(cmd, 1, "passOn", undefined, { add: 8 });
      cmd.endRendering();
    }, [0, 8]],
    "a later draw samples it": [(cmd, picture) => {
      cmd.beginRendering({ color: { image: small } });
      rig.draw(cmd, 0, "passOn");
      rig.draw(cmd, 1, "showPicture", { picture }, { add: 1 });
      cmd.endRendering();
    }, [0, 0]],
  };
  for (const [name, [record, expected]] of Object.entries(ways)) {
    const { image } = await recycled(rig, { ...SIZE, format: FORMAT, usage });
    rig.gpu.submit((cmd) => record(cmd, image));
    assert.deepEqual(await numbers(image), [...expected, ...Array(62).fill(0)], name);
  }
  assert.deepEqual(await numbers(small), [0, 1]);
});

/** A software driver keeps what it may lose, so this reads the barriers: `level/layer` for each part that they give up. */
function discardedBy({ gpu, log }: Rig, work: (cmd: CommandBuffer) => void): string[] {
  log.clear();
  gpu.submit(work);
  return log.imageBarriers.filter(({ oldLayout }) => oldLayout === ImageLayout.UNDEFINED).flatMap((barrier) => {
    const { baseMipLevel, levelCount, baseArrayLayer, layerCount } = barrier.subresourceRange;
    assert.ok(levelCount * layerCount <= 8, "It gives up all that remains.");
    return Array.from(
      { length: levelCount * layerCount },
      (_, at) => `${baseMipLevel + Math.floor(at / layerCount)}/${baseArrayLayer + at % layerCount}`,
    );
  });
}

rigTest("a discard for one slice, layer or level keeps the others", {}, async (rig) => {
  const usage = ImageUsage.COLOR_ATTACHMENT, type = ImageViewType["2D"], nines = new Uint32Array([9, 9]);
  const pass = rig.flow.pass(true),
    renderTo = (cmd: CommandBuffer, color: object, image: Image) => {
      cmd.beginRendering({ color: { image: image.view({ type, layer: 1, layers: 1, mipLevels: 1 }), ...color } });
      for (const x of [0, 1]) rig.draw(cmd, x, "passOn", undefined, { add: 9 });
      cmd.endRendering();
    };
  const ways: Record<string, (cmd: CommandBuffer, image: Image, second: ImageRegion) => void> = {
    barrier(cmd, image, second) {
      cmd.barrier(image.view({ type, layer: 1, layers: 1, mipLevels: 1 }), Use.TRANSFER_DST, { discard: true });
      cmd.copyBufferToImage(cmd.transient(nines), image, second);
    },
    copy: (cmd, image, second) => cmd.copyBufferToImage(cmd.transient(nines), image, second),
    clear: (cmd, image) => renderTo(cmd, { clear: [0, 0, 0, 0] }, image),
    discard: (cmd, image) => renderTo(cmd, { discard: true }, image),
    "render pass"(cmd, image) {
      cmd.beginRenderPass(pass, { attachments: { out: image.view({ type, layer: 1, layers: 1, mipLevels: 1 }) } });
      for (const x of [0, 1]) rig.draw(cmd, x, "passOn", undefined, { add: 9 }, 0);
      cmd.nextSubpass();
      cmd.endRenderPass();
    },
  };
  for (const [name, record] of Object.entries(ways)) {
    const volume = rig.image([1, 2, 3, 4, 5, 6], { depth: 3, usage, flags: ImageCreate["2D_ARRAY_COMPATIBLE"] });
    assert.deepEqual(discardedBy(rig, (cmd) => record(cmd, volume, { z: 1, depth: 1 })), [], name);
    const array = rig.image([1, 2, 3, 4, 5, 6], { layers: 3, mipLevels: 2, usage });
    array.write(new Uint32Array([7, 7, 7]), { mipLevel: 1 });
    const lost = discardedBy(rig, (cmd) => record(cmd, array, { layer: 1, layers: 1 }));
    // A copy does not ask for a discard, though it may make one.
    if (name !== "copy" || lost.length > 0) assert.deepEqual(lost, ["0/1"], name);
    for (const image of [volume, array]) assert.deepEqual(await numbers(image), [1, 2, 9, 9, 5, 6], name);
    assert.deepEqual([...new Uint32Array(await array.read({ mipLevel: 1 }))], [7, 7, 7], name);
  }
});

rigTest("a discard for depth keeps stencil, and one for stencil keeps depth", {}, async (rig) => {
  const options = { format: Format.D32_SFLOAT_S8_UINT, usage: ImageUsage.DEPTH_STENCIL_ATTACHMENT, width: 4 };
  const bytes = (aspect: ImageAspect, byte: number) => new Uint8Array(aspect === DEPTH ? 16 : 4).fill(byte);
  const ways: Record<string, (cmd: CommandBuffer, image: Image, aspect: ImageAspect) => void> = {
    barrier(cmd, image, aspect) {
      cmd.barrier(image.view({ aspect }), Use.TRANSFER_DST, { discard: true });
      ways.copy(cmd, image, aspect);
    },
    copy: (cmd, image, aspect) => cmd.copyBufferToImage(cmd.transient(bytes(aspect, FRESH)), image, { aspect }),
    write: (_, image, aspect) => void image.write(bytes(aspect, FRESH), { aspect }),
  };
  for (const [name, record] of Object.entries(ways)) {
    for (const [aspect, other] of [[DEPTH, STENCIL], [STENCIL, DEPTH]]) {
      const image = rig.image(undefined, options);
      image.write(bytes(other, STALE), { aspect: other });
      assert.deepEqual(discardedBy(rig, (cmd) => record(cmd, image, aspect)), [], name);
      assert.deepEqual(await bytesOf(image, { aspect }), bytes(aspect, FRESH), name);
      assert.deepEqual(await bytesOf(image, { aspect: other }), bytes(other, STALE), name);
    }
  }
  const image = rig.image(undefined, options);
  image.write(bytes(DEPTH, STALE));
  assert.deepEqual(discardedBy(rig, (cmd) => cmd.barrier(image, Use.TRANSFER_DST, { discard: true })), ["0/0"]);
});
