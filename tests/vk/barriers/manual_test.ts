/** With manual barriers, validation names the first that is missing. */

import assert from "node:assert/strict";
import { type CommandBuffer, Use } from "../../../mod.ts";
import { validationLayer } from "../../support/gpu.ts";
import { numbers, type Rig, rigTest } from "./rig.ts";

type Step = (cmd: CommandBuffer) => void;

/** A resource, two commands on it with their uses, and what holds which numbers if they are ordered. */
function hazards(rig: Rig) {
  const buffer = rig.buffer([1, 2], { name: "subject" }), image = rig.image([1, 2], { name: "subject" });
  const [source, out, screen] = [rig.buffer([3, 4]), rig.buffer(), rig.image([0, 0])];
  const fill: Step = (cmd) => cmd.fillBuffer(buffer, 7), copy: Step = (cmd) => cmd.copyBuffer(buffer, out);
  const store = (add: number): Step => (cmd) => rig.compute(cmd, "bufferToBuffer", { source, result: buffer }, { add });
  const paint = (add: number): Step => (cmd) => rig.compute(cmd, "bufferToCanvas", { source, canvas: image }, { add });
  const load: Step = (cmd) => rig.computeWithSet(cmd, "bufferToBuffer", { source: buffer, result: out });
  const clear = (value: number): Step => (cmd) => cmd.clearImage(image, [value, 0, 0, 0]);
  const sample: Step = (cmd) => rig.computeWithSet(cmd, "pictureToBuffer", { picture: image, result: out });
  const draw: Step = (cmd) => {
    cmd.beginRendering({ color: { image: screen } });
    rig.draw(cmd, 0, "showBuffer", { source: buffer });
    cmd.endRendering();
  };
  const list = [
    [buffer, "TRANSFER_DST", fill, "TRANSFER_SRC", copy, out, [7, 7]],
    [buffer, "TRANSFER_SRC", copy, "TRANSFER_DST", fill, out, [1, 2]],
    [buffer, "COMPUTE_WRITE", store(10), "COMPUTE_WRITE", store(20), buffer, [23, 24]],
    [buffer, "COMPUTE_WRITE", store(10), "COMPUTE_READ", load, out, [13, 14]],
    [buffer, "TRANSFER_DST", fill, "FRAGMENT_READ", draw, screen, [7, 0]],
    [image, "TRANSFER_DST", clear(5), "TRANSFER_DST", clear(6), image, [6, 6]],
    [image, "COMPUTE_WRITE", paint(10), "COMPUTE_WRITE", paint(20), image, [23, 24]],
    [image, "TRANSFER_DST", clear(5), "COMPUTE_SAMPLED", sample, out, [5, 5]],
  ] as const;
  return list.map(([subject, before, first, use, second, result, expected]) => {
    return { subject, kind: subject === buffer ? "buffer" : "image", before, first, use, second, result, expected };
  });
}

const COUNT = 8, heard: { ours: string[]; all: string[] } = { ours: [], all: [] };
const options = {
  barriers: "manual" as const,
  needs: [validationLayer],
  onMessage({ severity, text }: { severity: string; text: string }) {
    if (severity === "error" || severity === "warning") heard.all.push(text);
    if (text.includes("lacks a barrier")) heard.ours.push(text);
  },
};

/** Runs each hazard in one submit or in two. The first of two cannot finish before the second is made. */
async function tryHazards(rig: Rig, isSplit: boolean, isMended: boolean) {
  const { gpu } = rig, found = [];
  for (let index = 0; index < COUNT; index++) {
    const { subject, before, first, use, second, ...rest } = hazards(rig)[index];
    const start: Step = (cmd) => (cmd.barrier(subject, Use[before]), first(cmd));
    const end: Step = (cmd) => (isMended && cmd.barrier(subject, Use[use]), second(cmd));
    await gpu.idle();
    heard.ours = [];
    heard.all = [];
    using gate = gpu.createTimeline();
    if (isSplit) gpu.submit(start, { wait: gate.at(1) });
    gpu.submit((cmd) => (isSplit || start(cmd), end(cmd)), { name: "careless" });
    gate.signal(1);
    await gpu.idle();
    found.push({ ...rest, use, ...heard });
  }
  return found;
}

rigTest("a missing barrier is reported with the resource's name and the call to add", options, async (rig) => {
  for (const isSplit of [false, true]) {
    for (const { kind, use, ours } of await tryHazards(rig, isSplit, false)) {
      assert.equal(ours.length, 1, `${kind} as ${use}, split: ${isSplit}`);
      assert.match(ours[0], /"careless" lacks a barrier: \w+ "subject"/);
      assert.ok(ours[0].includes(`cmd.barrier(${kind}, Use.${use})`), ours[0]);
    }
  }
});

rigTest("with that call, nothing is reported and the result is right", options, async (rig) => {
  for (const isSplit of [false, true]) {
    for (const { all, result, expected } of await tryHazards(rig, isSplit, true)) {
      assert.deepEqual([all, await numbers(result)], [[], expected]);
    }
  }
});

rigTest("a manual recording has no barrier but those that it names", { barriers: "manual" }, async (rig) => {
  const { gpu, log } = rig, [buffer, out] = [rig.buffer(), rig.buffer()];
  await gpu.idle();
  log.clear();
  gpu.submit((cmd) => {
    cmd.fillBuffer({ buffer, size: 4 }, 1);
    cmd.fillBuffer({ buffer, offset: 4 }, 2);
    cmd.memoryBarrier(Use.TRANSFER_DST, Use.TRANSFER_SRC);
    cmd.copyBuffer(buffer, out);
  });
  assert.deepEqual(log.names(/./), ["FillBuffer", "FillBuffer", "PipelineBarrier2", "CopyBuffer"]);
  // An automatic one after it still waits for all of that.
  gpu.submit((cmd) => rig.compute(cmd, "bufferToBuffer", { source: out, result: buffer }, { add: 1 }), {
    barriers: "auto",
  });
  assert.deepEqual(await numbers(buffer), [2, 3]);
});

rigTest("a barrier in an earlier submit counts, also while that is unfinished", { barriers: "manual" }, async (rig) => {
  const { gpu } = rig, [buffer, image] = [rig.buffer(), rig.image()], gate = rig.use(gpu.createTimeline());
  gpu.submit((cmd) => [buffer, image].forEach((one) => cmd.barrier(one, Use.TRANSFER_DST)), { wait: gate.at(1) });
  gpu.submit((cmd) => cmd.fillBuffer(buffer, 1));
  gpu.submit((cmd) => cmd.clearImage(image, [2, 0, 0, 0]));
  gate.signal(1);
  assert.deepEqual([await numbers(buffer), await numbers(image)], [[1, 1], [2, 2]]);
});
