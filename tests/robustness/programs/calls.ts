/** One right call of each part of the public API: a function, then its arguments. */

import * as lapilli from "../../../mod.ts";
import hello from "../../../shaders/hello.slang.ts";
import rays from "../../../shaders/raytracing.slang.ts";
import scale from "../../../shaders/scale.slang.ts";
import { recordingOf } from "../../../vk/commands/command_buffer.ts";
import { trackOf } from "../../../vk/resources/resource.ts";
import gather from "../../shaders/gather.slang.ts";
import stripes from "../../shaders/stripes.slang.ts";

const { BufferUsage, DescriptorType, DynamicState, Format, ImageUsage, Use } = lapilli;
type Call = [call: (...values: never[]) => unknown, ...values: unknown[]];
type Cmd = lapilli.CommandBuffer;
// deno-lint-ignore no-explicit-any
type Loose = any;

const format = Format.R8G8B8A8_UNORM;
const method = (object: Loose, name: string, ...values: unknown[]): Call => [object[name].bind(object), ...values];
const build = (type: Loose, ...values: unknown[]): Call => [(...given) => new type(...given), ...values];

export function callsOn(gpu: lapilli.Context) {
  const usage = BufferUsage.STORAGE_BUFFER | BufferUsage.VERTEX_BUFFER | BufferUsage.INDEX_BUFFER |
    BufferUsage.INDIRECT_BUFFER | BufferUsage.UNIFORM_BUFFER |
    (gpu.has("rayTracingPipeline") ? BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR : 0);
  const [buffer, other] = [0, 1].map(() => gpu.createBuffer({ data: new Uint8Array(256), usage, intent: "dynamic" }));
  const picture = { width: 4, height: 4, format, usage: ImageUsage.SAMPLED | ImageUsage.COLOR_ATTACHMENT };
  const [image, source] = [0, 1].map(() => gpu.createImage({ ...picture, data: new Uint8Array(64) }));
  const depth = gpu.createImage({ ...picture, format: Format.D16_UNORM, usage: ImageUsage.DEPTH_STENCIL_ATTACHMENT });
  const compute = gpu.createComputePipeline({ shader: scale });
  const graphics = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [format] });
  const layout = gpu.createDescriptorSetLayout({
    bindings: [
      { name: "data", type: DescriptorType.STORAGE_BUFFER },
      { name: "picture", type: DescriptorType.COMBINED_IMAGE_SAMPLER },
    ],
  });
  const withSet = gpu.createComputePipeline({ shader: scale, setLayouts: [layout] });
  const sampler = gpu.createSampler();
  const descriptors = { data: { buffer, offset: 0, size: 16 }, picture: { image: source, sampler } };
  const set = gpu.createDescriptorSet({ layout, descriptors });
  const passOptions = {
    attachments: { out: { format, clear: [0, 0, 0], samples: 1 } },
    subpasses: [{ color: ["out" as const] }],
  };
  const pass = gpu.createRenderPass(passOptions);
  const times = gpu.createQueryPool({ type: lapilli.QueryType.TIMESTAMP, count: 2 });
  const timeline = gpu.createTimeline({ initialValue: 1 });
  const target = new lapilli.OffscreenTarget(gpu, { width: 4, height: 4 });
  const loop = new lapilli.FrameLoop(gpu, target);
  const range = { buffer, offset: 0, size: 64 }, area = { x: 0, y: 0, width: 4, height: 4 };
  const region = { x: 0, width: 4, mipLevel: 0, aspect: lapilli.ImageAspect.COLOR };
  const constants = { values: buffer.address, count: 0, factor: 2 };
  const struct = "options", bothFaces = lapilli.StencilFace.FRONT_AND_BACK;
  const tableLayout = gpu.createDescriptorSetLayout({
    bindings: [
      { name: "pictures", type: DescriptorType.COMBINED_IMAGE_SAMPLER, count: 4 },
      { name: "buffers", type: DescriptorType.STORAGE_BUFFER, count: 4 },
    ],
  });
  const bundleOptions = { area, colorFormats: [format] };
  const bundle = gpu.createBundle(bundleOptions, () => {});
  const blank = { name: "Blank", setup: () => ({ draw() {} }) };

  /** A command, between what must come before and after it, which is then run. */
  const command = (name: string, [before, after]: ((cmd: Cmd) => void)[], ...values: unknown[]): Call => [
    (...given) =>
      gpu.submit((cmd) => {
        before?.(cmd);
        (cmd as Loose)[name](...given);
        after?.(cmd);
      }),
    ...values,
  ];
  const endRendering = (cmd: Cmd) => cmd.endRendering();
  const computing = [(cmd: Cmd) => cmd.bindPipeline(withSet).pushConstants(constants)];
  const copying = [(cmd: Cmd) => [cmd.barrier(source, Use.TRANSFER_SRC), cmd.barrier(image, Use.TRANSFER_DST)]];
  const sampling = [(cmd: Cmd) => [cmd.barrier(source, Use.ANY_SAMPLED), computing[0](cmd)]];
  const drawing = [(cmd: Cmd) => {
    cmd.beginRendering({ color: { image } });
    cmd.bindPipeline(graphics);
    cmd.bindIndexBuffer(buffer, lapilli.IndexType.UINT16);
    cmd.bindVertexBuffer(0, buffer);
  }, endRendering];
  const rendering = [(cmd: Cmd) => cmd.beginRendering({ color: { image } }), endRendering];
  /** A setter of dynamic state, and then a draw with a pipeline that leaves that state to it. */
  const setter = (name: string, state: keyof typeof DynamicState, ...values: unknown[]): Record<string, Call> => {
    const pipeline = gpu.createGraphicsPipeline({
      shader: hello,
      colorFormats: [format],
      dynamicStates: [DynamicState[state]],
    });
    const before = (cmd: Cmd) => [drawing[0](cmd), cmd.bindPipeline(pipeline)];
    return { [name]: command(name, [before, (cmd) => [cmd.draw(0), cmd.endRendering()]], ...values) };
  };
  /** A method of a table that has a picture and a buffer. */
  const onTable = (name: string, ...values: unknown[]): Call => [(...given) => {
    using table = gpu.createDescriptorTable({
      layout: tableLayout,
      descriptors: { pictures: [source], buffers: [other] },
    });
    (table as Loose)[name](...given);
    table.add(image);
  }, ...values];
  const inFrame = (name: string, ...values: unknown[]): Call => [
    (...given) => loop.run((frame) => void (frame as Loose)[name](...given), 1),
    ...values,
  ];

  // deno-fmt-ignore
  const calls: Record<string, Call> = {
    createBuffer: method(gpu, "createBuffer", { name: "a", size: 16, data: new Uint8Array(4), usage, intent: "device", alignment: 16, pool: undefined, alias: undefined, next: undefined }),
    createImage: method(gpu, "createImage", { name: "a", ...picture, depth: undefined, mipLevels: 1, samples: 1, flags: 0, data: undefined }),
    createSampler: method(gpu, "createSampler", { name: "a", filter: 0, addressMode: 0, maxAnisotropy: 1, compareOp: 1, borderColor: 0, mipmapMode: 0 }),
    createDescriptorSetLayout: method(gpu, "createDescriptorSetLayout", { push: false, bindings: [{ name: "a", type: DescriptorType.SAMPLER, binding: 0, count: 1, stages: 1, block: undefined }] }),
    createDescriptorSet: method(gpu, "createDescriptorSet", { name: "a", layout, descriptors }),
    createComputePipeline: method(gpu, "createComputePipeline", { name: "a", shader: [scale], entryPoints: [scale.entryPoints[0].name], constants: {}, flags: 0, pushSet: 0, setLayouts: [layout], descriptorCounts: {}, pushConstantRanges: [{ stageFlags: lapilli.ShaderStage.COMPUTE, size: 16 }] }),
    createGraphicsPipeline: method(gpu, "createGraphicsPipeline", { shader: hello, colorFormats: [format], depthFormat: Format.D16_UNORM, samples: 1, blend: [{ blendEnable: true, colorBlendOp: 0 }], topology: 3, cullMode: 0, frontFace: 0, renderPass: undefined, rasterization: { polygonMode: 0 }, depthStencil: { depthCompareOp: 1 }, multisample: {}, dynamicStates: [0], vertexBuffers: [{ attributes: [{ name: "position", format, offset: 0 }, "color"], stride: 16, inputRate: 0 }] }),
    createComputePipelineAsync: method(gpu, "createComputePipelineAsync", { name: "a", shader: scale, constants: {}, subgroupSize: undefined, fullSubgroups: false }),
    createGraphicsPipelineAsync: method(gpu, "createGraphicsPipelineAsync", { shader: hello, colorFormats: [format], viewMask: 0, entryPoints: { vertex: "vertexMain", fragment: "fragmentMain" } }),
    createDescriptorTable: method(gpu, "createDescriptorTable", { name: "a", layout: tableLayout, descriptors: { pictures: [source] } }),
    createBundle: [
      (...given) => {
        using made = (gpu as Loose).createBundle(...given);
        gpu.submit((cmd) => [rendering[0](cmd), cmd.executeBundles(made), cmd.endRendering()]);
      },
      { name: "a", ...bundleOptions, depthFormat: undefined, depthReadOnly: false, samples: 1, viewMask: 0, renderPass: undefined, subpass: 0 },
      () => {},
    ],
    "createBundle for a subpass": method(gpu, "createBundle", { area: image, renderPass: pass, subpass: 0 }, () => {}),
    createRenderPass: method(gpu, "createRenderPass", { ...passOptions, dependencies: [] }),
    createQueryPool: method(gpu, "createQueryPool", { type: lapilli.QueryType.OCCLUSION, count: 1, statistics: 0 }),
    createTimeline: method(gpu, "createTimeline", { name: "a", initialValue: 0 }),
    createPool: method(gpu.memory, "createPool", { name: "a", blockSize: 1024, maxBlocks: 1, intent: "device", placement: "ring" }),
    defragment: method(gpu.memory, "defragment", {}),
    submit: method(gpu, "submit", () => {}, { name: "a", wait: [timeline.at(1)], signal: [], waitSemaphores: [], signalSemaphores: [] }),
    begin: method(gpu.queues.graphics, "begin", { name: "a" }),
    "begin reusable": [
      (...given) => {
        using cmd = gpu.queues.graphics.begin(...given);
        for (const _ of ["once", "twice"]) gpu.submit(cmd);
      },
      { reusable: true, barriers: "auto" },
    ],
    onScope: method(gpu, "onScope", () => {}),
    has: method(gpu, "has", "wideLines"),
    formatFeatures: method(gpu, "formatFeatures", format),
    extendedProperties: method(gpu, "extendedProperties", "PhysicalDeviceMaintenance4Properties"),
    "buffer.write": method(other, "write", new Uint8Array(4), 4),
    "buffer.read": method(buffer, "read", 0, 4),
    "buffer.readAs": method(buffer, "readAs", Float32Array, 1, 2),
    "pipeline.run": method(withSet, "run", { ...constants, values: range }, { threads: [1, 1, 1], sets: [set], wait: timeline.at(1) }),
    "pipeline.run with descriptors": method(withSet, "run", { ...constants, ...descriptors }, { threads: 1 }),
    "table.add": onTable("add", { image: source, sampler }, "pictures"),
    "table.add anywhere": onTable("add", range),
    "table.remove": onTable("remove", 0, "buffers"),
    "table.remove by object": onTable("remove", source),
    "table.update": onTable("update", { pictures: [image, undefined], buffers: range }, 1),
    "buffer.flush": method(buffer, "flush", 0, 4),
    "buffer.invalidate": method(buffer, "invalidate", 0, 4),
    "image.write": method(image, "write", new Uint8Array(64), { ...region, generateMipmaps: false }),
    "image.read": method(image, "read", region),
    "image.view": method(image, "view", { type: lapilli.ImageViewType["2D"], format, aspect: 1, mipLevel: 0, layers: 1, components: { r: 0 } }),
    "set.update": method(set, "update", descriptors, 0),
    "queries.results": method(times, "results", 0, 1),
    "timeline.at": [(value) => void timeline.at(value), 1],
    barrier: command("barrier", [], image, Use.GENERAL, undefined),
    memoryBarrier: command("memoryBarrier", [], Use.GENERAL, Use.HOST_READ),
    barrierOfView: command("barrier", copying, image.view(), Use.TRANSFER_DST),
    pipelineBarrier: command("pipelineBarrier", [], { memoryBarriers: [{}] }),
    release: command("release", [() => {}, (cmd) => [buffer, other].forEach((one) => recordingOf(cmd).table.find(trackOf(one))?.handover && cmd.acquire(one))], other, gpu.queues.graphics, Use.GENERAL),
    copyBuffer: command("copyBuffer", [], range, other),
    fillBuffer: command("fillBuffer", [], { ...range, buffer: other }, 0),
    updateBuffer: command("updateBuffer", [], other, new Uint32Array(1)),
    copyBufferToImage: command("copyBufferToImage", copying, range, image, region),
    copyImageToBuffer: command("copyImageToBuffer", copying, source, other, region),
    copyImage: command("copyImage", copying, source, image, { from: region, to: { x: 0 } }),
    blitImage: command("blitImage", copying, source, image, { from: region, to: region, filter: 0 }),
    clearImage: command("clearImage", copying, image, [0, 0, 0, 1]),
    generateMipmaps: command("generateMipmaps", [], image),
    transient: command("transient", [], 16),
    beginLabel: command("beginLabel", [], "a", [0, 0, 0, 1]),
    resetQueries: command("resetQueries", [], times, 0, 1),
    writeTimestamp: command("writeTimestamp", [(cmd) => cmd.resetQueries(times)], times, 0, lapilli.PipelineStage2.ALL_COMMANDS),
    bindPipeline: command("bindPipeline", [], compute),
    pushConstants: command("pushConstants", computing, constants),
    "pushConstants as bytes": command("pushConstants", computing, new Uint32Array(1), 4),
    pushDescriptors: command("pushDescriptors", sampling, descriptors, 0),
    bindDescriptorSet: command("bindDescriptorSet", computing, 0, set, []),
    dispatch: command("dispatch", computing, 1, 1, 1),
    dispatchThreads: command("dispatchThreads", computing, 1, 1, 1),
    scope: command("scope", [], "a"),
    executeBundles: command("executeBundles", rendering, [bundle]),
    ...setter("setBlendConstants", "BLEND_CONSTANTS", [0, 0, 0, 1]),
    ...setter("setCullMode", "CULL_MODE", lapilli.CullMode.BACK),
    ...setter("setDepthBias", "DEPTH_BIAS", 1, 0, 1),
    ...setter("setDepthBiasEnable", "DEPTH_BIAS_ENABLE", true),
    ...setter("setDepthBounds", "DEPTH_BOUNDS", 0, 1),
    ...setter("setDepthBoundsTestEnable", "DEPTH_BOUNDS_TEST_ENABLE", false),
    ...setter("setDepthCompareOp", "DEPTH_COMPARE_OP", lapilli.CompareOp.LESS),
    ...setter("setDepthTestEnable", "DEPTH_TEST_ENABLE", false),
    ...setter("setDepthWriteEnable", "DEPTH_WRITE_ENABLE", false),
    ...setter("setFrontFace", "FRONT_FACE", lapilli.FrontFace.CLOCKWISE),
    ...setter("setLineWidth", "LINE_WIDTH", 1),
    ...setter("setPrimitiveRestartEnable", "PRIMITIVE_RESTART_ENABLE", false),
    ...setter("setPrimitiveTopology", "PRIMITIVE_TOPOLOGY", lapilli.PrimitiveTopology.TRIANGLE_STRIP),
    ...setter("setRasterizerDiscardEnable", "RASTERIZER_DISCARD_ENABLE", false),
    ...setter("setStencilCompareMask", "STENCIL_COMPARE_MASK", bothFaces, 255),
    ...setter("setStencilOp", "STENCIL_OP", bothFaces, { failOp: 0, passOp: 1, depthFailOp: 0, compareOp: 1 }),
    ...setter("setStencilReference", "STENCIL_REFERENCE", bothFaces, 1),
    ...setter("setStencilTestEnable", "STENCIL_TEST_ENABLE", false),
    ...setter("setStencilWriteMask", "STENCIL_WRITE_MASK", bothFaces, 255),
    dispatchIndirect: command("dispatchIndirect", computing, range),
    beginRendering: command("beginRendering", [() => {}, endRendering], { color: [{ image, clear: [0, 0, 0], resolve: undefined }], depth: { image: depth, clear: 1 }, area }),
    beginRenderPass: command("beginRenderPass", [() => {}, (cmd) => cmd.endRenderPass()], pass, { attachments: { out: image }, clear: { out: [0, 0, 0] }, area }),
    setViewport: command("setViewport", drawing, 0, 0, 4, 4, 0, 1),
    setScissor: command("setScissor", drawing, 0, 0, 4, 4),
    bindVertexBuffer: command("bindVertexBuffer", drawing, 0, range),
    bindIndexBuffer: command("bindIndexBuffer", drawing, range, lapilli.IndexType.UINT32),
    draw: command("draw", drawing, 0, 0, 0, 0),
    drawIndexed: command("drawIndexed", drawing, 0, 0, 0, 0, 0),
    drawIndirect: command("drawIndirect", drawing, range, { count: 1, stride: 16, countBuffer: undefined }),
    "frame.attachment": inFrame("attachment", { name: "depth", format: Format.D16_UNORM }),
    "frame.waitFor": inFrame("waitFor", timeline.at(1)),
    "loop.run": [(draw) => loop.run(draw, 1), () => {}],
    "cpuTimes.quantile": method(loop.cpuTimes, "quantile", 0.5),
    OffscreenTarget: build(lapilli.OffscreenTarget, gpu, { width: 4, height: 4, format, srgb: false }),
    FrameLoop: build(lapilli.FrameLoop, gpu, target, { framesInFlight: 2, timeStep: 1 }),
    VirtualAllocator: build(lapilli.VirtualAllocator, 1024),
    dataLayout: [lapilli.dataLayout, gather, struct],
    "dataLayout.read": method(lapilli.dataLayout(gather as Loose, struct), "read", new Uint8Array(1024), 0),
    defineUse: [lapilli.defineUse, "A", 1n, 1n, 0],
    combineUses: [lapilli.combineUses, Use.GENERAL, Use.HOST_READ],
    formatInfo: [lapilli.formatInfo, format],
    createContext: [lapilli.createContext, { gpu: 0, required: ["wideLines"], optional: [], shaders: [scale], layers: { optional: [] }, instanceExtensions: {}, intercept: [], transfers: {}, window: undefined, onLeaks() {} }],
    run: [lapilli.renderOffscreen, blank, { width: 4, ui: false, context: {}, signal: new AbortController().signal }],
  };
  if (gpu.has("rayTracingPipeline")) {
    const geometry = { vertices: range, format: Format.R32G32B32_SFLOAT, stride: 20, indices: undefined, flags: 0 };
    const blas = gpu.createBlas({ geometry }), tlas = gpu.createTlas({ capacity: 1 });
    const hitGroups = { mesh: { closestHit: "meshHit" } };
    const pipeline = gpu.createRayTracingPipeline({ shader: rays, hitGroups });
    gpu.submit((cmd) => cmd.buildBlas(blas));
    // deno-fmt-ignore
    Object.assign(calls, {
      createBlas: method(gpu, "createBlas", { geometry: [geometry], allowUpdate: false }),
      createTlas: method(gpu, "createTlas", { capacity: 1, flags: 0 }),
      createRayTracingPipeline: method(gpu, "createRayTracingPipeline", { shader: rays, hitGroups, maxRecursionDepth: 1 }),
      createRayTracingPipelineAsync: method(gpu, "createRayTracingPipelineAsync", { shader: rays, hitGroups }),
      createShaderBindingTable: method(gpu, "createShaderBindingTable", { pipeline, hit: [{ group: "mesh", data: undefined }] }),
      compactBlases: method(gpu, "compactBlases", []),
      buildBlas: command("buildBlas", [], [blas]),
      buildTlas: command("buildTlas", [], tlas, [{ blas, transform: undefined, customIndex: 0, mask: 1, flags: 0 }]),
    });
  }
  if (gpu.has("meshShader")) {
    const entryPoints = { mesh: "direct", fragment: "red" };
    const pipeline = gpu.createGraphicsPipeline({ shader: stripes, entryPoints, colorFormats: [format] });
    const meshing = [(cmd: Cmd) => [rendering[0](cmd), cmd.bindPipeline(pipeline)], endRendering];
    const indirect = { count: 1, stride: 12, countBuffer: undefined };
    calls.drawMeshTasks = command("drawMeshTasks", meshing, 1, 1, 1);
    calls.drawMeshTasksIndirect = command("drawMeshTasksIndirect", meshing, range, indirect);
  }
  // Their names are the program's own, or they may be any object with these fields.
  const whole = new Set<unknown>([hello, rays, scale, gather, blank, ...Object.values(Use)]);
  return { calls, strangers: [buffer, sampler], whole };
}
