/** The drawing and computing workloads with Deno's built-in WebGPU. */

import { describePicture, firstObject, hashWords, nanoseconds, report, sampleWanted, serve } from "../protocol.ts";

/** shaders/object.slang, with y turned over because WebGPU's points up. */
const SHADER = `
  struct Object { color: vec4f, tint: vec4f, bias: vec4f, origin: vec2f, scale: f32, index: f32 }
  struct Corner { @builtin(position) position: vec4f, @location(0) @interpolate(flat) color: vec4f }
  @group(0) @binding(0) var<uniform> object: Object;

  @vertex fn vertexMain(@builtin(vertex_index) vertex: u32) -> Corner {
    let index = u32(object.index);
    let pixel = vec2f(vec2u(index % 512, index / 512)) + vec2f(vec2u(vertex & 1, vertex >> 1)) * object.scale;
    return Corner(vec4f((object.origin + pixel / 256) * vec2f(1, -1), 0, 1), object.color * object.tint + object.bias);
  }

  @fragment fn fragmentMain(corner: Corner) -> @location(0) vec4f { return corner.color; }`;

async function requestAdapter(): Promise<GPUAdapter> {
  const adapter = await navigator.gpu.requestAdapter({ powerPreference: "high-performance" });
  if (!adapter) throw new Error("WebGPU found no adapter.");
  return adapter;
}

/** Nanoseconds for each object's data and draw, up to a finished command buffer: one upload, then dynamic offsets. */
async function objects(count: number): Promise<string> {
  const adapter = await requestAdapter();
  const stride = Math.max(64, adapter.limits.minUniformBufferOffsetAlignment);
  const device = await adapter.requestDevice({ requiredLimits: { minUniformBufferOffsetAlignment: stride } });
  device.pushErrorScope("validation");

  const format = "rgba8unorm";
  const module = device.createShaderModule({ code: SHADER });
  const layout = device.createBindGroupLayout({
    entries: [{
      binding: 0,
      visibility: GPUShaderStage.VERTEX,
      buffer: { hasDynamicOffset: true, minBindingSize: 64 },
    }],
  });
  const pipeline = device.createRenderPipeline({
    layout: device.createPipelineLayout({ bindGroupLayouts: [layout] }),
    vertex: { module },
    fragment: { module, targets: [{ format }] },
  });
  const usage = GPUTextureUsage.RENDER_ATTACHMENT | GPUTextureUsage.COPY_SRC;
  const texture = device.createTexture({ size: [512, 512], format, usage });
  const view = texture.createView();
  const buffer = device.createBuffer({ size: count * stride, usage: GPUBufferUsage.UNIFORM | GPUBufferUsage.COPY_DST });
  const group = device.createBindGroup({ layout, entries: [{ binding: 0, resource: { buffer, size: 64 } }] });
  const object = firstObject();
  const data = new Float32Array(count * stride / 4);
  const offsets = Uint32Array.from({ length: count }, (_, index) => index * stride);

  while (sampleWanted()) {
    const start = nanoseconds();
    const encoder = device.createCommandEncoder();
    const pass = encoder.beginRenderPass({ colorAttachments: [{ view, loadOp: "clear", storeOp: "store" }] });
    pass.setPipeline(pipeline);
    for (let i = 0; i < count; i++) {
      object[15] = i;
      data.set(object, offsets[i] >> 2);
      pass.setBindGroup(0, group, offsets, i, 1);
      pass.draw(3);
    }
    pass.end();
    device.queue.writeBuffer(buffer, 0, data);
    const commands = encoder.finish();
    const elapsed = nanoseconds() - start;
    device.queue.submit([commands]);
    await device.queue.onSubmittedWorkDone();
    report(elapsed / count);
  }

  const readback = device.createBuffer({
    size: 512 * 512 * 4,
    usage: GPUBufferUsage.MAP_READ | GPUBufferUsage.COPY_DST,
  });
  const encoder = device.createCommandEncoder();
  encoder.copyTextureToBuffer({ texture }, { buffer: readback, bytesPerRow: 512 * 4 }, [512, 512]);
  device.queue.submit([encoder.finish()]);
  const error = await device.popErrorScope();
  if (error) throw new Error(error.message);
  await readback.mapAsync(GPUMapMode.READ);
  return describePicture(new Uint32Array(readback.getMappedRange()));
}

/** shaders/fold.slang. */
const FOLD = `
  @group(0) @binding(0) var<storage, read_write> totals: array<u32>;
  @group(0) @binding(1) var<uniform> index: u32;
  @compute @workgroup_size(64) fn main(@builtin(global_invocation_id) thread: vec3u) {
    totals[thread.x] = totals[thread.x] * 31 + index + thread.x;
  }`;

/** Microseconds to run a shader on 4 KiB and read it back. */
async function roundTrips(count: number): Promise<string> {
  const device = await (await requestAdapter()).requestDevice();
  const pipeline = device.createComputePipeline({
    layout: "auto",
    compute: { module: device.createShaderModule({ code: FOLD }) },
  });
  const { STORAGE, UNIFORM, MAP_READ, COPY_SRC, COPY_DST } = GPUBufferUsage;
  const totals = device.createBuffer({ size: 4096, usage: STORAGE | COPY_SRC });
  const step = device.createBuffer({ size: 4, usage: UNIFORM | COPY_DST });
  const readback = device.createBuffer({ size: 4096, usage: MAP_READ | COPY_DST });
  const entries = [totals, step].map((buffer, binding) => ({ binding, resource: { buffer } }));
  const group = device.createBindGroup({ layout: pipeline.getBindGroupLayout(0), entries });
  let result = new Uint32Array(0);
  while (sampleWanted()) {
    const start = nanoseconds();
    for (let index = 0; index < count; index++) {
      device.queue.writeBuffer(step, 0, Uint32Array.of(index));
      const encoder = device.createCommandEncoder(), pass = encoder.beginComputePass();
      pass.setPipeline(pipeline);
      pass.setBindGroup(0, group);
      pass.dispatchWorkgroups(16);
      pass.end();
      encoder.copyBufferToBuffer(totals, 0, readback, 0, 4096);
      device.queue.submit([encoder.finish()]);
      await readback.mapAsync(GPUMapMode.READ);
      result = new Uint32Array(readback.getMappedRange().slice(0));
      readback.unmap();
    }
    report((nanoseconds() - start) / count / 1000);
  }
  return `hash ${hashWords(result)}`;
}

await serve({ objects, roundTrips });
