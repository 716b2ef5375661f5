/** Only a submit changes a resource's state, so the order of recording does not matter. */

import assert from "node:assert/strict";
import { type Buffer, type CommandBuffer, FrameLoop, type Image, OffscreenTarget, Use } from "../../../mod.ts";
import { DISCRETE } from "../../support/hardware/mod.ts";
import { misuse } from "../rectangles.ts";
import { numbers, type Rig, rigTest } from "./rig.ts";

/** Commands that need an image of [1, 2] in a use, and what the image and a buffer of zeros hold after them. */
function dependants(
  rig: Rig,
): Record<string, [Use, (cmd: CommandBuffer, image: Image, out: Buffer) => void, number[]]> {
  const source = rig.buffer([5, 6]);
  return {
    clear: [Use.TRANSFER_DST, (cmd, image) => cmd.clearImage(image, [7, 0, 0, 0]), [7, 7, 0, 0]],
    "copy into a part": [
      Use.TRANSFER_DST,
      (cmd, image) => cmd.copyBufferToImage(source, image, { x: 1 }),
      [1, 5, 0, 0],
    ],
    "copy out": [Use.TRANSFER_SRC, (cmd, image, out) => cmd.copyImageToBuffer(image, out), [1, 2, 1, 2]],
    pushed: [
      Use.COMPUTE_SAMPLED,
      (cmd, picture, result) => rig.compute(cmd, "pictureToBuffer", { picture, result }, { add: 10 }),
      [1, 2, 11, 12],
    ],
    set: [
      Use.COMPUTE_SAMPLED,
      (cmd, picture, result) => rig.computeWithSet(cmd, "pictureToBuffer", { picture, result }, { add: 20 }),
      [1, 2, 21, 22],
    ],
    storage: [Use.COMPUTE_WRITE, (cmd, canvas) => rig.compute(cmd, "bufferToCanvas", { source, canvas }), [5, 6, 0, 0]],
  };
}

for (const barriers of ["auto", "manual"] as const) {
  rigTest(`a command finds its layout whatever becomes of the recording that set it: ${barriers}`, {}, async (rig) => {
    const { gpu } = rig;
    const fates: Record<string, (setter: CommandBuffer, user: CommandBuffer, image: Image) => unknown> = {
      "in order": (setter, user) => [gpu.submit(setter), gpu.submit(user)],
      reversed: (setter, user) => [gpu.submit(user), gpu.submit(setter)],
      abandoned: (setter, user) => [setter[Symbol.dispose](), gpu.submit(user)],
      "still open": (_, user) => gpu.submit(user),
      "with another between": (setter, user, image) => {
        gpu.submit(setter);
        gpu.submit((cmd) => cmd.barrier(image, Use.COLOR_ATTACHMENT));
        gpu.submit(user);
      },
    };
    for (const [name, [use, record, expected]] of Object.entries(dependants(rig))) {
      for (const [fate, submit] of Object.entries(fates)) {
        const image = rig.image([1, 2]), out = rig.buffer();
        using setter = gpu.queues.graphics.begin({ barriers }), user = gpu.queues.graphics.begin({ barriers });
        setter.barrier(image, use);
        record(user, image, out);
        submit(setter, user, image);
        assert.deepEqual([...await numbers(image), ...await numbers(out)], expected, `${name}, ${fate}`);
      }
    }
  });
}

rigTest("a submit in the middle of a frame comes before all of that frame", {}, async (rig) => {
  const { gpu } = rig, picture = rig.image([1, 2], { mipLevels: 2 }), results = [0, 1, 2].map(() => rig.buffer());
  const changes = [
    () => gpu.submit((cmd) => cmd.clearImage(picture, [3, 0, 0, 0])),
    () => gpu.submit((cmd) => cmd.generateMipmaps(picture)),
    () => picture.write(new Uint32Array([4, 5])),
  ];
  using target = new OffscreenTarget(gpu, { width: 2, height: 1 }), loop = new FrameLoop(gpu, target);
  await loop.run(({ cmd, index }) => {
    rig.compute(cmd, "pictureToBuffer", { picture, result: results[index] });
    changes[index]();
  }, 3);
  assert.deepEqual(await Promise.all(results.map(numbers)), [[3, 3], [3, 3], [4, 5]]);
});

rigTest("a new image that is released keeps its handover when it is written", { hardware: DISCRETE }, async (rig) => {
  const { gpu } = rig, { graphics, compute } = gpu.queues;
  const writes: [(image: Image) => unknown, number[]][] = [
    [(image) => image.write(new Uint32Array([4, 5])), [4, 5]],
    [(image) => image.write(new Uint32Array([5]), { x: 1 }), [0, 5]],
    [(image) => image.read(), [0, 0]],
    [() => {}, [0, 0]],
  ];
  for (const mode of ["blocking", "queue", "async"] as const) {
    gpu.transfers.mode = mode;
    for (const [write, expected] of writes) {
      for (const isAcquiredEarly of [false, true]) {
        const picture = rig.image(), result = rig.buffer([9, 9], { concurrent: true });
        const released = graphics.submit((cmd) => cmd.release(picture, compute, Use.COMPUTE_SAMPLED));
        if (!isAcquiredEarly) write(picture);
        using cmd = compute.begin();
        cmd.acquire(picture);
        rig.compute(cmd, "pictureToBuffer", { picture, result });
        if (isAcquiredEarly) write(picture);
        compute.submit(cmd, { wait: released });
        assert.deepEqual(await numbers(result), expected, `${mode}, ${write}, ${isAcquiredEarly}`);
      }
    }
  }
});

rigTest(
  "an acquire is refused before its release is submitted, and stays open",
  { hardware: DISCRETE },
  async (rig) => {
    const { graphics, compute } = rig.gpu.queues, picture = rig.image([1, 2], { name: "table" });
    const result = rig.buffer([0, 0], { concurrent: true });
    using giver = graphics.begin(), taker = compute.begin();
    giver.release(picture, compute, Use.COMPUTE_SAMPLED);
    taker.acquire(picture);
    rig.compute(taker, "pictureToBuffer", { picture, result });
    assert.throws(() => compute.submit(taker), misuse(/"table", whose release has not been submitted/));
    compute.submit(taker, { wait: graphics.submit(giver) });
    assert.deepEqual(await numbers(result), [1, 2]);
  },
);

rigTest("a queue that only copies orders its copies in stages that it has", { hardware: DISCRETE }, async (rig) => {
  const { graphics, transfer } = rig.gpu.queues;
  const [source, middle] = [rig.buffer([1, 2], { concurrent: true }), rig.buffer([0, 0], { concurrent: true })];
  const [first, picture, result] = [rig.image([0, 0], { concurrent: true }), rig.image(), rig.buffer()];
  // What these leave is in stages that the other queue lacks.
  const drawn = graphics.submit((cmd) => {
    rig.compute(cmd, "bufferToBuffer", { source, result: middle }, { add: 10 });
    cmd.beginRendering({ color: { image: first, clear: [3, 0, 0, 0] } });
    cmd.endRendering();
  });
  const copied = transfer.submit((cmd) => {
    cmd.copyBufferToImage(middle, first, { x: 1 });
    cmd.copyImageToBuffer(first, source);
    cmd.copyBuffer(source, middle);
    cmd.copyBufferToImage(middle, picture);
    cmd.copyImage(picture, first, { from: { width: 1 }, to: { x: 1 } });
    cmd.fillBuffer(source, 4);
    cmd.release(picture, graphics, Use.COMPUTE_SAMPLED);
  }, { wait: drawn });
  graphics.submit((cmd) => {
    cmd.acquire(picture);
    rig.compute(cmd, "pictureToBuffer", { picture, result }, { add: 100 });
  }, { wait: copied });
  const found = await Promise.all([source, middle, first, result].map(numbers));
  assert.deepEqual(found, [[4, 4], [3, 11], [3, 3], [103, 111]]);
});
