/** Changing single elements of a large array of textures, through `set.update` or with the raw command. */

import {
  BufferUsage,
  type CommandBuffer,
  createContext,
  DescriptorType,
  Format,
  type Token,
  Use,
} from "../../../mod.ts";
import { nanoseconds, report, sampleWanted, serve } from "../protocol.ts";
import shader from "../shaders/lookup.slang.ts";

const [FRAMES, UPDATES] = [8, 256];

/** Nanoseconds for each update. With `isBound`, every frame also binds the set and dispatches, and that is counted in. */
async function updates(size: number, { isRaw = false, isBound = false }): Promise<string> {
  using gpu = createContext({ shaders: [shader], onLeaks() {} });
  const pipeline = gpu.createComputePipeline({ shader, descriptorCounts: { textures: size } });
  const found = gpu.createBuffer({ size: 4, usage: BufferUsage.STORAGE_BUFFER });
  const format = Format.R32_UINT;
  const images = Array.from(
    { length: 64 },
    (_, k) => gpu.createImage({ width: 1, height: 1, format, data: Uint32Array.of(k) }),
  );
  const textures = Array.from({ length: size }, (_, index) => images[index & 63]);
  const set = gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { found, textures } });
  const { vk, handle: device } = gpu, views = images.map((image) => image.view().handle);
  let index = 0, turn = 0, frame: Token | undefined;

  const update = () => set.update({ textures: images[turn % 61] }, index);
  const updateRaw = (dstSet: bigint) =>
    vk.updateDescriptorSets(device, [{
      dstSet,
      dstBinding: 1,
      dstArrayElement: index,
      descriptorType: DescriptorType.SAMPLED_IMAGE,
      imageInfo: [{ imageView: views[turn % 61], imageLayout: Use.COMPUTE_SAMPLED.layout }],
    }], []);
  const lookUp = (cmd: CommandBuffer) => {
    cmd.bindPipeline(pipeline).pushConstants({ index });
    cmd.bindDescriptorSet(0, set);
    cmd.dispatch(1);
  };
  await gpu.submit(lookUp);
  const handle = isRaw ? set.handle : 0n, change = isRaw ? () => updateRaw(handle) : update;

  while (sampleWanted()) {
    let elapsed = 0;
    for (let count = 0; count < FRAMES; count++) {
      // A raw update may not touch a set that is in use. Ours may, and does not know that the frame is done.
      if (isRaw) frame?.wait();
      else if (frame) vk.deviceWaitIdle(device);
      using cmd = gpu.queues.graphics.begin();
      const start = nanoseconds();
      for (let i = 0; i < UPDATES; i++, turn++) {
        index = (index + 769) % size;
        change();
      }
      if (isBound) lookUp(cmd);
      elapsed += nanoseconds() - start;
      if (isBound) frame = gpu.submit(cmd);
    }
    report(elapsed / (FRAMES * UPDATES));
  }
  await gpu.submit(lookUp);
  return `texture ${new Uint32Array(await found.read())} at ${index}`;
}

await serve({
  updates: (size) => updates(size, {}),
  rawUpdates: (size) => updates(size, { isRaw: true }),
  boundUpdates: (size) => updates(size, { isBound: true }),
  rawBoundUpdates: (size) => updates(size, { isRaw: true, isBound: true }),
});
