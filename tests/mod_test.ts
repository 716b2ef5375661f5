import assert from "node:assert/strict";
import { BufferUsage, createContext } from "../mod.ts";
import scale from "../shaders/scale.slang.ts";
import { gpuTest } from "./support/gpu.ts";

Deno.test("the first example doubles its values", async () => {
  using gpu = createContext();
  using values = gpu.createBuffer({ data: new Float32Array([1, 2, 3]), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader: scale });

  await gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushConstants({ values: values.address, count: 3, factor: 2 });
    cmd.dispatch(1);
  });
  assert.deepEqual([...new Float32Array(await values.read())], [2, 4, 6]);
});

gpuTest("a wrong push constant fails both deno check and the call", (gpu) => {
  using pipeline = gpu.createComputePipeline({ shader: scale });
  using cmd = gpu.queues.graphics.begin();
  const typed = cmd.bindPipeline(pipeline);
  // @ts-expect-error The field is misspelled.
  const misspelled = () => typed.pushConstants({ values: 0n, cuont: 3, factor: 2 });
  assert.throws(misspelled, /no field "cuont". Did you mean "count"/);
  // @ts-expect-error An address is a bigint.
  assert.throws(() => typed.pushConstants({ values: 0, count: 3, factor: 2 }), /values must be an address/);
  assert.throws(() => typed.pushConstants({ values: 0n, count: 3 }), /factor must be a number, but is missing/);
  assert.throws(() => typed.pushConstants({ values: 0n, count: -1, factor: 2 }), /count must be a whole number/);
  assert.throws(() => gpu.createComputePipeline({ shader: scale, constants: { size: 1 } }), /constant "size"/);
});
