/** Memory that the host reads, that moves, and that several resources share. */

import assert from "node:assert/strict";
import { type Buffer, type CommandBuffer, type Context, type Image, Use } from "../../../mod.ts";
import { DISCRETE } from "../../support/hardware/mod.ts";
import { COPIED, numbers, rigTest, STORED, type Touch } from "./rig.ts";

for (const hardware of [undefined, DISCRETE]) {
  const where = hardware?.name ?? "the driver";

  rigTest(`what a recording writes is in \`mapped\` after a wait: ${where}`, { hardware }, async (rig) => {
    const source = rig.buffer([1, 2]), picture = rig.image([3, 4]);
    const ways: [string, Touch, (cmd: CommandBuffer, result: Buffer) => void, number[]][] = [
      ["FillBuffer", COPIED, (cmd, result) => cmd.fillBuffer(result, 7), [7, 7]],
      ["CopyBuffer", COPIED, (cmd, result) => cmd.copyBuffer(source, result), [1, 2]],
      ["CopyImageToBuffer", COPIED, (cmd, result) => cmd.copyImageToBuffer(picture, result), [3, 4]],
      ["Dispatch", STORED, (cmd, result) => rig.compute(cmd, "bufferToBuffer", { source, result }, { add: 1 }), [2, 3]],
      ["Dispatch", STORED, (cmd, result) => rig.computeWithSet(cmd, "bufferToBuffer", { source, result }), [1, 2]],
      ["Dispatch", STORED, (cmd, { address }) => {
        rig.compute(cmd, "pointerToPointer", undefined, { from: source.address, to: address, add: 4 });
      }, [5, 6]],
      ["Draw", ["FRAGMENT_SHADER", "SHADER_STORAGE_WRITE"], (cmd, result) => {
        cmd.beginRendering({ color: { image: picture } });
        rig.draw(cmd, 0, "store", { result }, { add: 8 });
        cmd.endRendering();
      }, [8, 0]],
    ];
    for (const intent of ["readback", "dynamic"] as const) {
      picture.write(new Uint32Array([3, 4]));
      for (const [command, touch, record, expected] of ways) {
        const result = rig.buffer([0, 0], { intent });
        rig.log.clear();
        await rig.gpu.submit((cmd) => record(cmd, result));
        rig.log.assertOrdered(command, touch, undefined, ["HOST", "HOST_READ"]);
        result.invalidate();
        assert.deepEqual([...new Uint32Array(result.mapped)], expected, `${intent}, ${record}`);
      }
    }
  });

  rigTest(
    `\`mapped\` of a buffer that is being moved reads and writes its bytes: ${where}`,
    { hardware },
    async (rig) => {
      const { gpu } = rig, ballast = rig.use(gpu.createBuffer({ size: 16 << 20 }));
      for (const intent of ["upload", "readback", "dynamic"] as const) {
        using pool = gpu.memory.createPool({ blockSize: 2048, intent });
        const all = [1, 2, 3, 4, 5, 6].map((word) => rig.buffer(Array(256).fill(word), { pool, movable: true }));
        const kept = all.filter((buffer, index) => index % 2 === 0 || buffer[Symbol.dispose]());
        // The copies queue up behind this.
        gpu.submit((cmd) => [0, 1, 2, 3].forEach((word) => cmd.fillBuffer(ballast, word)));
        assert.equal(gpu.memory.defragment().moves, 1);
        const seen = kept.map((buffer) => {
          const words = new Uint32Array(buffer.mapped), last = words[255];
          words[0] = 100 + last;
          buffer.flush();
          return last;
        });
        assert.deepEqual(seen, [1, 3, 5], intent);
        const read = await Promise.all(kept.map(async (buffer) => (await numbers(buffer)).slice(0, 2)));
        assert.deepEqual(read, [[101, 1], [103, 3], [105, 5]], intent);
        for (const buffer of kept) buffer[Symbol.dispose]();
      }
    },
  );
}

/** Runs steps in one recording, then in one each, and then in recordings that were open together, the last made first. */
function* groupings({ queues: { graphics } }: Context) {
  type Steps = ((cmd: CommandBuffer) => void)[];
  yield (steps: Steps) => void graphics.submit((cmd) => steps.forEach((step) => step(cmd)));
  yield (steps: Steps) => steps.forEach((step) => graphics.submit(step));
  yield (steps: Steps) => {
    const open = steps.map(() => graphics.begin());
    for (let index = steps.length - 1; index >= 0; index--) steps[index](open[index]);
    for (const cmd of open) graphics.submit(cmd);
  };
}

rigTest("buffers that share memory wait for each other, and see each other's bytes", {}, async (rig) => {
  for (const run of groupings(rig.gpu)) {
    const one = rig.buffer([0, 0], { aliasable: true }),
      other = rig.buffer([], { data: undefined, size: 8, alias: one });
    const [source, first, second] = [rig.buffer([1, 2]), rig.buffer(), rig.buffer()];
    run([
      (cmd) => cmd.fillBuffer(one, 7),
      (cmd) => cmd.copyBuffer(other, first),
      (cmd) => rig.compute(cmd, "bufferToBuffer", { source, result: one }, { add: 10 }),
      (cmd) => rig.computeWithSet(cmd, "bufferToBuffer", { source: other, result: second }, { add: 100 }),
      (cmd) => cmd.fillBuffer(one, 9),
    ]);
    assert.deepEqual(await Promise.all([first, second, other].map(numbers)), [[7, 7], [111, 112], [9, 9]]);
  }
  // Validation does not look behind descriptors for aliases.
  const one = rig.buffer([0, 0], { aliasable: true }),
    source = rig.buffer([], { data: undefined, size: 8, alias: one });
  const result = rig.buffer();
  rig.log.clear();
  rig.gpu.submit((cmd) => {
    cmd.fillBuffer(one, 1);
    rig.compute(cmd, "bufferToBuffer", { source, result });
    cmd.copyBuffer(cmd.transient(new Uint32Array(2)), one);
  });
  rig.log.assertOrdered("FillBuffer", COPIED, "Dispatch", ["COMPUTE_SHADER", "SHADER_STORAGE_READ"]);
  rig.log.assertOrdered("Dispatch", ["COMPUTE_SHADER", "NONE"], "CopyBuffer", ["ALL_TRANSFER", "NONE"]);
});

rigTest("images that share memory take turns with no barrier", {}, async (rig) => {
  const source = rig.buffer([1, 2]);
  const writers: [(cmd: CommandBuffer, image: Image) => void, number[]][] = [
    [(cmd, image) => cmd.clearImage(image, [3, 0, 0, 0]), [3, 3]],
    [(cmd, canvas) => rig.compute(cmd, "bufferToCanvas", { source, canvas }, { add: 10 }), [11, 12]],
    [(cmd, image) => {
      cmd.beginRendering({ color: { image, clear: [4, 0, 0, 0] } });
      cmd.endRendering();
    }, [4, 4]],
    [(cmd, image) => cmd.copyBufferToImage(source, image), [1, 2]],
    [(cmd, image) => {
      cmd.barrier(image, Use.COMPUTE_WRITE, { discard: true });
      rig.computeWithSet(cmd, "bufferToCanvas", { source, canvas: image }, { add: 20 });
    }, [21, 22]],
  ];
  for (const run of groupings(rig.gpu)) {
    const one = rig.image(undefined, { aliasable: true }), images = [one, rig.image(undefined, { alias: one })];
    const results = writers.map(() => rig.buffer());
    run(writers.flatMap(([write], index) => [
      (cmd) => write(cmd, images[index % 2]),
      (cmd) => rig.compute(cmd, "pictureToBuffer", { picture: images[index % 2], result: results[index] }),
    ]));
    assert.deepEqual(await Promise.all(results.map(numbers)), writers.map(([, expected]) => expected));
  }
});
