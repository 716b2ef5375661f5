import assert from "node:assert/strict";
import { BufferUsage, type CommandBuffer, IndexType, Use } from "../../mod.ts";
import shader from "../shaders/columns.slang.ts";
import { drawColumns } from "../support/columns.ts";
import { gpuTest } from "../support/gpu.ts";

const words = (cmd: CommandBuffer, ...values: number[]) => cmd.transient(new Uint32Array(values));
const usage = (message: RegExp) => ({ name: "UsageError", message });

gpuTest("indirect draws take their arguments from a buffer", async (gpu) => {
  assert.deepEqual(await drawColumns(gpu, (cmd) => cmd.drawIndirect(words(cmd, 6, 2, 6, 0))), [0, 1, 1, 0]);
  const indexed = await drawColumns(gpu, (cmd) => {
    cmd.bindIndexBuffer(words(cmd, 9, 0, 1, 2, 3, 4, 5), IndexType.UINT32);
    cmd.drawIndexedIndirect(words(cmd, 6, 1, 1, 18, 0));
  });
  assert.deepEqual(indexed, [0, 0, 0, 1]);
});

gpuTest("several indirect draws have a stride, and a count that the GPU may find", {
  required: ["multiDrawIndirect", "drawIndirectCount"],
}, async (gpu) => {
  const three = (cmd: CommandBuffer) => words(cmd, 6, 1, 0, 0, 99, 6, 1, 12, 0, 99, 6, 1, 18, 0);
  const drawn = (count: number, found?: number) =>
    drawColumns(gpu, (cmd) => {
      cmd.drawIndirect(three(cmd), { count, stride: 20, countBuffer: found ? words(cmd, found) : undefined });
    });
  assert.deepEqual(await drawn(3), [1, 0, 1, 1]);
  assert.deepEqual(await drawn(0), [0, 0, 0, 0]);
  assert.deepEqual(await drawn(3, 2), [1, 0, 1, 0]);
  await assert.rejects(drawn(4), usage(/Cannot read 76 bytes/));
});

gpuTest("one dispatch decides the size of the next", async (gpu) => {
  using pipeline = gpu.createComputePipeline({ shader });
  using command = gpu.createBuffer({ data: new Uint32Array([0, 0, 2, 3]), usage: BufferUsage.INDIRECT_BUFFER });
  using total = gpu.createBuffer({ data: new Uint32Array(1) });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline).pushConstants({ counter: command.address + 4n });
    cmd.dispatch(5);
    cmd.barrier(command, Use.INDIRECT_BUFFER);
    cmd.pushConstants({ counter: total.address });
    cmd.dispatchIndirect({ buffer: command, offset: 4 });
  });
  assert.deepEqual([...new Uint32Array(await total.read())], [5 * 2 * 3]);
});

gpuTest("indirect commands that would be misread are refused", async (gpu) => {
  using plain = gpu.createBuffer({ name: "plain", size: 64 });
  using buffer = gpu.createBuffer({ name: "commands", size: 64, usage: BufferUsage.INDIRECT_BUFFER });
  await drawColumns(gpu, (cmd) => {
    assert.throws(() => cmd.drawIndirect(plain), usage(/"plain".*INDIRECT_BUFFER/));
    assert.throws(() => cmd.drawIndirect({ buffer, offset: 52 }), usage(/offset 52 of Buffer "commands"/));
    assert.throws(() => cmd.drawIndirect({ buffer, offset: 2 }), usage(/offset 2/));
    assert.throws(() => cmd.drawIndirect(buffer, { stride: 18 }), usage(/stride/));
    assert.throws(() => cmd.drawIndexedIndirect(buffer), usage(/bindIndexBuffer/));
    assert.throws(() => cmd.dispatchIndirect(buffer), usage(/rendering/));
    assert.throws(() => cmd.drawIndirect(buffer, { count: 2 }), /needs multiDrawIndirect/);
    assert.throws(() => cmd.drawIndirect(buffer, { countBuffer: buffer }), /needs drawIndirectCount/);
  });
});
