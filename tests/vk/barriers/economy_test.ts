/** Which barriers reach the driver: none that is needless, and none that the checker of hazards could do without. */

import assert from "node:assert/strict";
import { Access2, type Buffer, BufferUsage, type CommandBuffer, PipelineStage2, Use } from "../../../mod.ts";
import { seededRandom } from "../../support/fuzz.ts";
import { capabilities, withContext } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import { FEATURES, Flow, NO_STEP } from "./flow.ts";
import { Hazards, words } from "./hazards.ts";
import { RandomProgram } from "./random_program.ts";

const needs = [capabilities(...FEATURES.required)];
type Step = (from: number, to: number) => void;

/** Records dispatches that each add one to a buffer's words and write them to another. All start with their index. */
async function dispatch(record: (step: Step, cmd: CommandBuffer, buffers: Buffer[]) => void, dropped = -1) {
  const hazards = new Hazards(), values: number[] = [];
  let barriers = 0;
  // The layer would take every source as written, because another entry point of the module writes it.
  await withContext({ ...FEATURES, intercept: hazards.intercept, validation: false }, async (gpu) => {
    using flow = new Flow(gpu), owned = new DisposableStack();
    const buffers = [0, 1, 2, 3].map((index) =>
      owned.use(
        gpu.createBuffer({ data: Uint32Array.of(index, index), usage: BufferUsage.STORAGE_BUFFER, intent: "device" }),
      )
    );
    await gpu.submit(() => {});
    for (const { handle } of buffers) hazards.followed.add(`${handle}`);
    const before = hazards.barrierCalls, stage = PipelineStage2.COMPUTE_SHADER;
    if (dropped >= 0) hazards.dropped = before + dropped;
    await gpu.submit((cmd) => {
      cmd.bindPipeline(flow.compute("bufferToBuffer"));
      cmd.pushConstants({ ...NO_STEP, add: 1 });
      record(
        (from, to) => {
          cmd.pushDescriptors({ source: buffers[from], result: buffers[to] });
          hazards.expect([
            { cells: words(buffers[from].handle, 0, 8), stage, access: Access2.SHADER_STORAGE_READ },
            { cells: words(buffers[to].handle, 0, 8), stage, access: Access2.SHADER_STORAGE_WRITE },
          ]);
          cmd.dispatch(1);
        },
        cmd,
        buffers,
      );
    });
    barriers = hazards.barrierCalls - before;
    for (const buffer of buffers) values.push((await buffer.readAs(Uint32Array))[0]);
  });
  return { barriers, values, faults: hazards.faults };
}

test("dispatches on unrelated buffers have no barrier between them", { needs }, async () => {
  const found = await dispatch((step) => (step(0, 1), step(2, 3)));
  assert.deepEqual(found, { barriers: 0, values: [0, 1, 2, 3], faults: [] });
});

test("dispatches that only read the same buffer have none", { needs }, async () => {
  const found = await dispatch((step) => (step(3, 0), step(3, 1), step(3, 2)));
  assert.deepEqual(found, { barriers: 0, values: [4, 4, 4, 3], faults: [] });
});

test("one barrier serves all that was written before it", { needs }, async () => {
  const found = await dispatch((step) => (step(3, 0), step(3, 1), step(0, 2), step(1, 3)));
  assert.deepEqual(found, { barriers: 1, values: [4, 4, 5, 5], faults: [] });
});

test("a barrier that the program writes is not repeated", { needs }, async () => {
  const found = await dispatch((step, cmd, buffers) => {
    step(3, 0);
    cmd.barrier(buffers[0], Use.COMPUTE_READ);
    step(0, 1);
    cmd.memoryBarrier(Use.COMPUTE_WRITE, Use.COMPUTE_READ);
    step(1, 2);
  });
  assert.deepEqual(found, { barriers: 2, values: [4, 5, 6, 3], faults: [] });
});

test("the checker of hazards fails when any barrier of a chain is dropped", { needs }, async () => {
  // A read after a write, a write after a read, and a write after a write.
  const chain = (step: Step) => (step(0, 1), step(1, 2), step(3, 1), step(0, 1));
  assert.deepEqual(await dispatch(chain), { barriers: 3, values: [0, 1, 2, 3], faults: [] });
  for (const [dropped, verb] of ["reads", "writes", "writes"].entries()) {
    const { faults } = await dispatch(chain, dropped);
    assert.match(faults[0], new RegExp(`^vkCmdDispatch ${verb} \\d+ word 0 with no barrier after vkCmdDispatch`));
  }
});

test("it also fails when a barrier of a random program is dropped", { needs }, async () => {
  const hazards = new Hazards();
  await withContext({ ...FEATURES, intercept: hazards.intercept, validation: false }, async (gpu) => {
    using flow = new Flow(gpu);
    let found = 0;
    for (let run = 0; run < 20; run++) {
      using program = new RandomProgram(flow, hazards, seededRandom(run), 4);
      hazards.dropped = hazards.barrierCalls + 12;
      await program.run(30);
      found += Math.sign(hazards.faults.splice(0).length);
    }
    // Some guard only against what raw commands may have done, or have another barrier behind them.
    assert.ok(found >= 4, `Only ${found} of 20 dropped barriers were missed.`);
  });
});
