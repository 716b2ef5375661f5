/** Acceleration structures are built and traced with no barrier. */

import assert from "node:assert/strict";
import { BufferUsage, type CommandBuffer } from "../../../mod.ts";
import { BELOW, Kit, moved, SQUARE, TRACING } from "../ray_tracing/support.ts";
import { misuse } from "../rectangles.ts";
import { COPIED, rigTest, STORED, type Touch } from "./rig.ts";

const [BUILD, TRACE] = ["BuildAccelerationStructuresKHR", "TraceRaysKHR"];
const INPUT: Touch = ["ACCELERATION_STRUCTURE_BUILD_KHR", "SHADER_READ"];
const BUILT: Touch = ["ACCELERATION_STRUCTURE_BUILD_KHR", "ACCELERATION_STRUCTURE_WRITE_KHR"];
const INSTANCED: Touch = ["ACCELERATION_STRUCTURE_BUILD_KHR", "ACCELERATION_STRUCTURE_READ_KHR"];
const TRACED: Touch = ["RAY_TRACING_SHADER_KHR", "ACCELERATION_STRUCTURE_READ_KHR"];

rigTest("builds wait for their input, and traces and builds for each other", TRACING, async (rig) => {
  const { gpu, log } = rig, kit = rig.use(new Kit(gpu)), table = kit.table();
  const usage = BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR;
  const vertices = rig.buffer(SQUARE.map(() => 0), { usage });
  const blas = rig.use(gpu.createBlas({ name: "square", geometry: { vertices }, allowUpdate: true }));
  const scene = rig.use(gpu.createTlas({ name: "scene", capacity: 1, allowUpdate: true }));
  const [found, kept] = [rig.buffer([0, 0, 0, 0, 0]), rig.buffer([0, 0, 0])];
  const squareAt = (z: number) => new Float32Array(SQUARE.map((value, at) => at % 3 === 2 ? z : value));
  /** Keeps the distance from z = 10, which is the first field. */
  const trace = (cmd: CommandBuffer, index: number) => {
    const points = cmd.transient(new Float32Array(BELOW)).address;
    cmd.bindPipeline(table.pipeline);
    cmd.pushDescriptors({ scene });
    cmd.pushConstants({ points, found: found.address, mask: 0xff, missIndex: 0, geometryStride: 0 });
    cmd.traceRays(table, 1);
    cmd.copyBuffer({ buffer: found, size: 4 }, { buffer: kept, offset: index * 4 });
  };

  gpu.submit((cmd) => {
    log.clear();
    cmd.copyBuffer(cmd.transient(squareAt(1)), vertices);
    cmd.buildBlas(blas);
    cmd.buildTlas(scene, [{ blas }]);
    log.assertOrdered("CopyBuffer", COPIED, BUILD, INPUT);
    log.assertOrdered(BUILD, BUILT, BUILD, INSTANCED);
    log.keepFrom(BUILD);
    trace(cmd, 0);
    log.assertOrdered(BUILD, BUILT, TRACE, TRACED);
    log.assertOrdered(TRACE, ["RAY_TRACING_SHADER_KHR", "SHADER_STORAGE_WRITE"], "CopyBuffer", [
      "ALL_TRANSFER",
      "TRANSFER_READ",
    ]);

    cmd.updateTlas(scene, [{ blas, transform: moved(0, 0, 2) }]);
    log.assertOrdered(TRACE, [TRACED[0], "NONE"], BUILD, [BUILT[0], "NONE"]);
    trace(cmd, 1);
  });

  // A shader moves the vertices by their address, in another submit.
  const source = kit.input(squareAt(5));
  gpu.submit((cmd) => {
    for (let offset = 0n; offset < vertices.size; offset += 8n) {
      log.clear();
      rig.compute(cmd, "pointerToPointer", undefined, { from: source.address + offset, to: vertices.address + offset });
    }
    cmd.updateBlas(blas);
    log.assertOrdered("Dispatch", STORED, BUILD, INPUT);
    log.keepFrom(BUILD);
    cmd.fillBuffer(vertices, 0);
    log.assertOrdered(BUILD, [BUILT[0], "NONE"], "FillBuffer", [COPIED[0], "NONE"]);
  });
  using builder = gpu.queues.graphics.begin(), tracer = gpu.queues.graphics.begin();
  trace(tracer, 2);
  builder.buildTlas(scene, [{ blas }]);
  gpu.submit(builder);
  gpu.submit(tracer);
  assert.deepEqual([...new Float32Array(await kept.read())].map(Math.round), [9, 7, 5]);

  const unbuilt = rig.use(gpu.createBlas({ name: "late", geometry: { vertices: source } }));
  using bottom = gpu.queues.graphics.begin(), top = gpu.queues.graphics.begin();
  bottom.buildBlas(unbuilt);
  top.buildTlas(scene, [{ blas: unbuilt, transform: moved(0, 0, 1) }]);
  trace(top, 0);
  assert.throws(() => gpu.submit(top), misuse(/cannot be submitted yet.*"late"/));
  gpu.submit(bottom);
  gpu.submit(top);
  assert.equal(Math.round(new Float32Array(await kept.read())[0]), 4);
});
