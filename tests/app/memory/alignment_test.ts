/** A driver that asks for the least alignment that it may, as AMD's own does. */

import assert from "node:assert/strict";
import { BufferUsage, type Intercept } from "../../../mod.ts";
import { gpuTest } from "../../support/gpu.ts";
import { fieldAt, write } from "../../support/hardware/structs.ts";

const intercept: Intercept = (name, call) =>
  name !== "vkGetBufferMemoryRequirements2" ? call : (device, info, out) => {
    call(device, info, out);
    write("MemoryRequirements", fieldAt("MemoryRequirements2", out as bigint, "memoryRequirements"), { alignment: 4 });
  };

// The validation layer beneath knows the true alignment.
gpuTest("buffers start at multiples of 16 where the driver asks for 4", { intercept, validation: false }, (gpu) => {
  using stack = new DisposableStack();
  const ring = stack.use(gpu.memory.createPool({ blockSize: 4096, placement: "linear" }));
  for (const place of [{}, { intent: "upload" }, { pool: ring }, { alignment: 8 }] as const) {
    for (const size of [4, 36, 24, 1, 48]) {
      const buffer = stack.use(gpu.createBuffer({ size, usage: BufferUsage.STORAGE_BUFFER, ...place }));
      assert.equal(buffer.address % 16n, 0n, `${size} bytes with ${Object.keys(place)}`);
    }
  }
});
