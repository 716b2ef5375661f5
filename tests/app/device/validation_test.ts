import assert from "node:assert/strict";
import type { ValidationOptions } from "../../../app/device/validation.ts";
import { compileShader } from "../../../compiler.ts";
import { BufferUsage, DescriptorType, PipelineBindPoint, ShaderStage } from "../../../vk/generated/constants.ts";
import { command, test } from "../../support/test.ts";
import { rawDevice, validationLayer } from "./raw_device.ts";

const needs = [validationLayer];
const withCompiler = [validationLayer, command("glslangValidator")];
const SIZE = 64;

/** A device with one small buffer and one command buffer. `run` submits it, and returns all messages so far. */
function workbench(validation: ValidationOptions) {
  const device = rawDevice({ validation, optional: ["fragmentStoresAndAtomics", "vertexPipelineStoresAndAtomics"] });
  const { vk, handle, cleanUp, queues: { graphics } } = device;
  const buffer = vk.createBuffer(handle, { size: SIZE, usage: BufferUsage.TRANSFER_DST | BufferUsage.STORAGE_BUFFER });
  const { size, memoryTypeBits } = vk.getBufferMemoryRequirements(handle, buffer);
  const memory = vk.allocateMemory(handle, {
    allocationSize: size,
    memoryTypeIndex: 31 - Math.clz32(memoryTypeBits & -memoryTypeBits),
  });
  vk.bindBufferMemory(handle, buffer, memory, 0);
  const commandPool = vk.createCommandPool(handle, { queueFamilyIndex: graphics.family });
  cleanUp.defer(() => {
    vk.destroyCommandPool(handle, commandPool);
    vk.destroyBuffer(handle, buffer);
    vk.freeMemory(handle, memory);
  });
  const [cmd] = vk.allocateCommandBuffers(handle, { commandPool, commandBufferCount: 1 });
  vk.beginCommandBuffer(cmd, {});
  const run = () => {
    vk.endCommandBuffer(cmd);
    const queue = vk.getDeviceQueue(handle, graphics.family, graphics.index);
    vk.queueSubmit(queue, [{ commandBuffers: [cmd] }], 0n);
    vk.queueWaitIdle(queue);
    return device.messages;
  };
  return { ...device, buffer, cmd, run };
}

/** Binds a compute shader with this body, which sees the buffer as `values`. */
async function bindShader({ vk, handle, cleanUp, buffer, cmd }: ReturnType<typeof workbench>, body: string) {
  const text = `#version 450
    #extension GL_EXT_debug_printf : enable
    layout(binding = 0) buffer Values { uint values[]; };
    void main() { ${body} }`;
  const { code } = await compileShader({ name: "test.comp", text }, { cache: false });
  const module = vk.createShaderModule(handle, { code: new Uint32Array(Uint8Array.fromBase64(code).buffer) });
  const [descriptorType, stage] = [DescriptorType.STORAGE_BUFFER, ShaderStage.COMPUTE];
  const setLayouts = [
    vk.createDescriptorSetLayout(handle, { bindings: [{ descriptorType, descriptorCount: 1, stageFlags: stage }] }),
  ];
  const layout = vk.createPipelineLayout(handle, { setLayouts });
  const poolSizes = [{ type: descriptorType, descriptorCount: 1 }];
  const descriptorPool = vk.createDescriptorPool(handle, { maxSets: 1, poolSizes });
  const [dstSet] = vk.allocateDescriptorSets(handle, { descriptorPool, setLayouts });
  vk.updateDescriptorSets(handle, [{ dstSet, descriptorType, bufferInfo: [{ buffer, range: SIZE }] }], []);
  const [pipeline] = vk.createComputePipelines(handle, 0n, [{ layout, stage: { stage, module, name: "main" } }]);
  cleanUp.defer(() => {
    vk.destroyPipeline(handle, pipeline);
    vk.destroyDescriptorPool(handle, descriptorPool);
    vk.destroyPipelineLayout(handle, layout);
    vk.destroyDescriptorSetLayout(handle, setLayouts[0]);
    vk.destroyShaderModule(handle, module);
  });
  vk.cmdBindPipeline(cmd, PipelineBindPoint.COMPUTE, pipeline);
  vk.cmdBindDescriptorSets(cmd, PipelineBindPoint.COMPUTE, layout, 0, [dstSet], []);
}

test("core, synchronization and bestPractices each report only when they are on", { needs }, () => {
  const found = (validation: ValidationOptions) => {
    using bench = workbench(validation);
    // A second write with no barrier, a write past the end, and the workbench's tiny allocation.
    bench.vk.cmdFillBuffer(bench.cmd, bench.buffer, 0, 8, 0);
    bench.vk.cmdFillBuffer(bench.cmd, bench.buffer, 0, 8, 0);
    bench.vk.cmdFillBuffer(bench.cmd, bench.buffer, SIZE, 4, 0);
    return [/^VUID/, /SYNC-HAZARD/, /BestPractices/].map((kind) => bench.messages.some(({ id }) => kind.test(id)));
  };
  assert.deepEqual(found({}), [true, true, false]);
  assert.deepEqual(found({ synchronization: false, bestPractices: true }), [true, false, true]);
  assert.deepEqual(found({ core: false }), [false, true, false]);
});

test("no check has anything to say about the library's own start-up", { needs }, () => {
  for (const validation of [{ bestPractices: true }, { gpuAssisted: true }, { shaderPrintf: true }]) {
    const device = rawDevice({ validation });
    device.cleanUp.dispose();
    assert.deepEqual(device.messages.filter(({ severity }) => severity !== "info"), []);
  }
});

test("synchronization sees what shaders access", { needs: withCompiler }, async () => {
  using bench = workbench({});
  await bindShader(bench, "values[0] = values[1];");
  bench.vk.cmdFillBuffer(bench.cmd, bench.buffer, 0, SIZE, 0);
  bench.vk.cmdDispatch(bench.cmd, 1, 1, 1);
  assert.match(bench.run().map(({ id }) => id).join(), /^SYNC-HAZARD-\w+-AFTER-WRITE$/);
});

test("shaderPrintf delivers what a shader prints, and does not count it", { needs: withCompiler }, async () => {
  using bench = workbench({ shaderPrintf: true });
  await bindShader(bench, 'debugPrintfEXT("length %d", values.length());');
  bench.vk.cmdDispatch(bench.cmd, 1, 1, 1);
  const messages = bench.run();
  assert.deepEqual(messages.map(({ severity }) => severity), ["info"]);
  assert.match(messages[0].text, new RegExp(`length ${SIZE / 4}`));
  assert.equal(bench.instance.validationMessages, 0);
});

test("gpuAssisted finds a shader's access out of bounds", { needs: withCompiler }, async () => {
  using bench = workbench({ gpuAssisted: true });
  await bindShader(bench, "values[values.length()] = 1;");
  bench.vk.cmdDispatch(bench.cmd, 1, 1, 1);
  assert.match(bench.run().map(({ text }) => text).join(), /out of bounds/i);
});
