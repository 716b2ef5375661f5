/** What programs do with a frame's image, offscreen and in a window. Each case throws if it fails. */

import assert from "node:assert/strict";
import {
  type Buffer,
  type CommandBuffer,
  type Context,
  type Frame,
  FrameLoop,
  type Image,
  ImageUsage,
  type Intercept,
  OffscreenTarget,
  Swapchain,
  Use,
  Window,
} from "../../../../mod.ts";
import { withContext } from "../../../support/gpu.ts";
import { read } from "../../../support/hardware/structs.ts";
import { serve } from "../../../support/puppet.ts";

const SIZE = { width: 32, height: 16 }, FRAMES = 7;

/** Black or white by turns, which no order of channels and no sRGB changes. */
const shadeOf = (index: number) => index % 2 * 255;

function clear(cmd: CommandBuffer, image: Image, shade: number): void {
  cmd.beginRendering({ color: { image, clear: Array(4).fill(shade / 255) } });
  cmd.endRendering();
}

/** Ways to give a frame's image a shade. */
const ways: Record<string, (gpu: Context, frame: Pick<Frame, "cmd" | "image">, shade: number) => unknown> = {
  draw: (_, { cmd, image }, shade) => clear(cmd, image, shade),
  clearImage: (_, { cmd, image }, shade) => cmd.clearImage(image, Array(4).fill(shade / 255)),
  write: (_, { image }, shade) => image.write(new Uint8Array(image.width * image.height * 4).fill(shade)),
  submit: (gpu, { image }, shade) => gpu.submit((cmd) => clear(cmd, image, shade)),
  "a write, which comes before the frame's commands"(gpu, frame, shade) {
    ways.draw(gpu, frame, shade);
    ways.write(gpu, frame, 255 - shade);
  },
  "a submit, which does too"(gpu, frame, shade) {
    ways.draw(gpu, frame, shade);
    ways.submit(gpu, frame, 255 - shade);
  },
};

/** The bytes that occur in each. */
const distinct = (all: ArrayBuffer[]) => all.map((bytes) => [...new Set(new Uint8Array(bytes))]);
const shades = Array.from({ length: FRAMES }, (_, index) => [shadeOf(index)]);

const clipped: boolean[] = [];
const intercept: Intercept = (name, call) =>
  name !== "vkCreateSwapchainKHR" ? call : (...given) => {
    const { imageUsage, clipped: isClipped } = read("SwapchainCreateInfoKHR", given[1] as bigint);
    assert.ok(imageUsage & ImageUsage.TRANSFER_SRC);
    clipped.push(isClipped);
    return call(...given);
  };

async function withLoop(isShown: boolean, body: (gpu: Context, loop: FrameLoop) => Promise<void>): Promise<void> {
  using window = isShown ? new Window(SIZE) : undefined;
  await withContext({ window, intercept }, async (gpu) => {
    using target = window ? new Swapchain(gpu, window, { vsync: false }) : new OffscreenTarget(gpu, SIZE);
    using loop = new FrameLoop(gpu, target);
    await body(gpu, loop);
  });
}

const fillAndRead = (isShown: boolean) => () =>
  withLoop(isShown, async (gpu, loop) => {
    for (const [name, fill] of Object.entries(ways)) {
      using stack = new DisposableStack();
      const buffers: Buffer[] = [];
      await loop.run((frame) => {
        const { cmd, image } = frame;
        fill(gpu, frame, shadeOf(buffers.length));
        buffers.push(stack.use(gpu.createBuffer({ size: image.width * image.height * 4 })));
        cmd.copyImageToBuffer(image, buffers.at(-1)!);
      }, FRAMES);
      assert.deepEqual(distinct(await Promise.all(buffers.map((buffer) => buffer.read()))), shades, name);
    }
    // A read comes after what has been submitted, and before the frame's own commands.
    const reads: PromiseLike<ArrayBuffer>[] = [];
    await loop.run((frame) => {
      ways.submit(gpu, frame, shadeOf(reads.length));
      ways.draw(gpu, frame, 255 - shadeOf(reads.length));
      reads.push(frame.image.read());
    }, FRAMES);
    assert.deepEqual(distinct(await Promise.all(reads)), shades);
  });

const cases: Record<string, () => Promise<void>> = {
  "offscreen, it can be written, read and submitted to": fillAndRead(false),
  "in a window, the same gives the same": fillAndRead(true),

  "once it is presented, any use is refused and the next frames are right": () =>
    withLoop(true, async (gpu, loop) => {
      using buffer = gpu.createBuffer({ size: SIZE.width * SIZE.height * 4 });
      using early = gpu.queues.graphics.begin();
      let kept!: Pick<Frame, "cmd" | "image">;
      await loop.run((frame) => {
        ways.draw(gpu, kept = { cmd: frame.cmd, image: frame.image }, 0);
        early.copyImageToBuffer(frame.image, buffer);
      }, 1);
      const { image } = kept;
      for (
        const use of [
          () => image.read(),
          () => ways.write(gpu, kept, 0),
          () => ways.submit(gpu, kept, 0),
          () => gpu.submit((cmd) => cmd.copyImageToBuffer(image, buffer)),
          () => gpu.submit((cmd) => cmd.barrier(image, Use.TRANSFER_DST, { discard: true })),
          () => gpu.submit(early),
        ]
      ) assert.throws(use, { name: "UsageError", message: /has been presented.*copy it to/ }, `${use}`);
      await loop.run(({ cmd, image }) => (clear(cmd, image, 255), cmd.copyImageToBuffer(image, buffer)), FRAMES);
      assert.deepEqual(distinct([await buffer.read()]), [[255]]);
    }),

  "a swapchain that can be read is not clipped": async () => {
    clipped.length = 0;
    await withLoop(true, async (gpu, loop) => void await loop.run((frame) => void ways.draw(gpu, frame, 0), 1));
    assert.deepEqual(new Set(clipped), new Set([false]));
  },
};

const api = {
  names: () => Object.keys(cases),
  /** Gives the failure, if there is one. */
  run: (name: string) => cases[name]().then(() => "", (error) => Deno.inspect(error)),
};
export type FrameImageCases = typeof api;
await serve(api);
