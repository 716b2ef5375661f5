/** Barriers, descriptors and empty frames, as in peers/vulkan.c. */

import {
  Access2,
  type Buffer,
  BufferUsage,
  type CommandBuffer,
  type Context,
  createContext,
  Format,
  type Image,
  ImageAspect,
  ImageUsage,
  type Intercept,
  QUEUE_FAMILY_IGNORED,
  type Token,
  Use,
} from "../../../mod.ts";
import { nanoseconds, report, sampleWanted, serve } from "../protocol.ts";
import { openGpu } from "../renderer/open_gpu.ts";
import shader from "../shaders/mark.slang.ts";

let calls = 0;

/** Does the work once, and gives the nanoseconds that the measured part took. */
type Round = (gpu: Context, isCounted: boolean) => Promise<number>;

/** Measures rounds. Then counts, in one more on a context of its own, the calls of a command that reach the driver. */
async function countCalls(command: string, count: number, round: Round): Promise<void> {
  {
    using gpu = openGpu("manual");
    while (sampleWanted()) report(await round(gpu, false) / count);
  }
  const intercept: Intercept = (name, call) =>
    name !== command ? call : (...parameters) => (calls++, call(...parameters));
  using gpu = openGpu("manual", { intercept });
  await round(gpu, true);
}

type Barriers = (gpu: Context, cmd: CommandBuffer, image: Image, count: number) => void;

const trackedBarriers: Barriers = (_gpu, cmd, image, count) => {
  for (let i = 0; i < count; i++) cmd.barrier(image, i & 1 ? Use.COLOR_ATTACHMENT : Use.TRANSFER_SRC);
};

const rawBarriers: Barriers = ({ vk }, cmd, image, count) => {
  for (let i = 0; i < count; i++) {
    const from = i & 1 ? Use.TRANSFER_SRC : Use.COLOR_ATTACHMENT, to = i & 1 ? Use.COLOR_ATTACHMENT : Use.TRANSFER_SRC;
    vk.cmdPipelineBarrier2(cmd.handle, {
      imageMemoryBarriers: [{
        srcStageMask: from.stage,
        srcAccessMask: i & 1 ? Access2.NONE : Access2.COLOR_ATTACHMENT_WRITE,
        dstStageMask: to.stage,
        dstAccessMask: to.access,
        oldLayout: from.layout,
        newLayout: to.layout,
        srcQueueFamilyIndex: QUEUE_FAMILY_IGNORED,
        dstQueueFamilyIndex: QUEUE_FAMILY_IGNORED,
        image: image.handle,
        subresourceRange: { aspectMask: ImageAspect.COLOR, levelCount: 1, layerCount: 1 },
      }],
    });
  }
};

async function barriers(count: number, record: Barriers): Promise<string> {
  let counted = 0;
  await countCalls("vkCmdPipelineBarrier2", count, async (gpu) => {
    const format = Format.R8G8B8A8_UNORM;
    using image = gpu.createImage({ width: 16, height: 16, format, usage: ImageUsage.COLOR_ATTACHMENT });
    using cmd = gpu.queues.graphics.begin();
    cmd.barrier(image, Use.COLOR_ATTACHMENT);
    const before = calls, start = nanoseconds();
    record(gpu, cmd, image, count);
    const elapsed = nanoseconds() - start;
    counted = calls - before;
    await gpu.submit(cmd);
    return elapsed;
  });
  return `${counted} image barriers`;
}

function pushInTurn(cmd: CommandBuffer, even: Buffer, odd: Buffer, first: number, count: number): void {
  for (let i = first; i < count; i++) cmd.pushDescriptors({ marked: i & 1 ? odd : even });
}

async function descriptors(count: number): Promise<string> {
  let marks = "";
  await countCalls("vkCmdPushDescriptorSet", count, async (gpu, isCounted) => {
    const options = { data: Uint32Array.of(0), usage: BufferUsage.STORAGE_BUFFER };
    using even = gpu.createBuffer(options), odd = gpu.createBuffer(options);
    using pipeline = gpu.createComputePipeline({ shader, pushSet: 0 });
    const push = (cmd: CommandBuffer, first: number) => {
      cmd.bindPipeline(pipeline);
      const start = nanoseconds();
      pushInTurn(cmd, even, odd, first, count);
      return nanoseconds() - start;
    };
    // Only the last push is run, because lavapipe crashes when it runs 100,000.
    using abandoned = gpu.queues.graphics.begin();
    const elapsed = push(abandoned, 0);
    if (!isCounted) return elapsed;
    await gpu.submit((cmd) => {
      push(cmd, count - 1);
      cmd.dispatch(1);
    });
    marks = `${new Uint32Array(await even.read())},${new Uint32Array(await odd.read())}`;
    return elapsed;
  });
  return `${calls - 1} pushes, marks ${marks}`;
}

function frames(count: number): string {
  using gpu = createContext();
  const { timeline } = gpu.queues.graphics;
  const inFlight: Token[] = [];
  const nothing = () => {};
  let finished = 0;
  while (sampleWanted()) {
    const before = timeline.value;
    const start = nanoseconds();
    for (let i = 0; i < count; i++) {
      inFlight[i % 3]?.wait();
      inFlight[i % 3] = gpu.submit(nothing);
    }
    inFlight[(count - 1) % 3].wait();
    report((nanoseconds() - start) / count);
    finished = timeline.value - before;
  }
  return `${finished} submissions finished`;
}

await serve({
  barriers: (count) => barriers(count, trackedBarriers),
  rawBarriers: (count) => barriers(count, rawBarriers),
  descriptors,
  frames,
});
