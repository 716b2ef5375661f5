/** What must hold on drivers other than the one at hand. */

import assert from "node:assert/strict";
import { type Intercept, loadVulkan } from "../../mod.ts";
import scale from "../../shaders/scale.slang.ts";
import { capabilities, gpuTest, withContext } from "../support/gpu.ts";

gpuTest("portability drivers are enumerated wherever the loader can", ({ instance }) => {
  const name = "VK_KHR_portability_enumeration";
  const offered = loadVulkan().enumerateInstanceExtensionProperties(null).some((one) => one.extensionName === name);
  assert.equal(instance.extensions.has(name), offered);
});

Deno.test("a buffer's address keeps the bits that a number would round away", () => {
  const address = 0xffff_ffff_ffff_f010n;
  const intercept: Intercept = (name, call) => name === "vkGetBufferDeviceAddress" ? () => address : call;
  return withContext({ intercept }, (gpu) => {
    using buffer = gpu.createBuffer({ size: 16 });
    assert.equal(buffer.address, address);
  });
});

gpuTest("what SV_VertexID needs is on unasked, and a feature that is off is named with its shader", {
  needs: [capabilities("shaderDrawParameters")],
}, (gpu) => {
  assert.ok(gpu.has("shaderDrawParameters"));
  assert.throws(() => gpu.createComputePipeline({ shader: { ...scale, requires: [["shaderFloat64"]] } }), {
    name: "UnsupportedError",
    message: /Shader "scale.slang" needs shaderFloat64/,
  });
});

// Under the forced collection of memory_test.ts, this fails unless the arena holds on to the copy.
gpuTest("bytes that are copied to align them last until the driver has read them", async (gpu) => {
  const odd = Uint8Array.from({ length: 8193 }, (_, index) => index % 101).subarray(1);
  using buffer = gpu.createBuffer({ size: odd.length });
  gpu.submit((cmd) => cmd.updateBuffer(buffer, odd));
  assert.ok(new Uint8Array(await buffer.read()).every((byte, index) => byte === odd[index]));
});
