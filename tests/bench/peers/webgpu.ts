/** The drawing workload with Deno's built-in WebGPU. */

import { describePicture, firstObject, nanoseconds, report, sampleWanted, serve } from "../protocol.ts";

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

/** Nanoseconds for each object's data and draw, up to a finished command buffer: one upload, then dynamic offsets. */
async function objects(count: number): Promise<string> {
  const adapter = await navigator.gpu.requestAdapter({ powerPreference: "high-performance" });
  if (!adapter) throw new Error("WebGPU found no adapter.");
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

await serve({ objects });
