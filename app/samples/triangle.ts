/**
 * The classic Hello Triangle in raw Vulkan, with no optional feature. The library opens the device and provides the
 * images to draw to. All else is made, used and destroyed here. `hello.ts` draws the same at the application level.
 */

import {
  Access,
  type Area,
  AttachmentLoadOp,
  AttachmentStoreOp,
  BufferUsage,
  ColorComponent,
  CommandBufferUsage,
  CommandPoolCreate,
  type Context,
  CullMode,
  defineApplication,
  DynamicState,
  FenceCreate,
  Format,
  FrontFace,
  type Handle,
  type Image,
  ImageLayout,
  MemoryProperty,
  PipelineBindPoint,
  PipelineStage,
  PipelineStage2,
  PrimitiveTopology,
  Result,
  ShaderStage,
  SUBPASS_EXTERNAL,
  SubpassContents,
  TimeoutError,
  Use,
} from "../../mod.ts";
import shader from "../../shaders/hello.slang.ts";

// x, y, red, green, blue. In Vulkan y points down, so this is bottom left, bottom right, top: counter-clockwise.
const VERTICES = new Float32Array([-0.8, 0.8, 0, 0, 1, 0.8, 0.8, 0, 1, 0, 0, -0.8, 1, 0, 0]);
const CLEAR = { color: { float32: [0, 0, 0.45, 1] } };

export default defineApplication({
  name: "Triangle",
  setup({ gpu, target, loop }) {
    const { vk, handle: device } = gpu, queue = gpu.queues.graphics.handle;
    // Each object goes on this stack as it is made, so they are destroyed in reverse: at the end, or if a step throws.
    using objects = new DisposableStack();
    const renderPass = createRenderPass(gpu, objects, target.format);
    const pipeline = createPipeline(gpu, objects, renderPass);
    const framebufferFor = framebuffers(gpu, objects, renderPass);
    const slots = createSlots(gpu, objects, loop.framesInFlight);

    // The host may be unable to reach the GPU's fastest memory, so the vertices get there by way of a staging buffer.
    const usage = BufferUsage.VERTEX_BUFFER | BufferUsage.TRANSFER_DST;
    const vertices = createBuffer(gpu, objects, usage, MemoryProperty.DEVICE_LOCAL).buffer;
    const staging = objects.use(new DisposableStack());
    upload(gpu, staging, slots[0], vertices);

    function record(commands: Handle<"CommandBuffer">, framebuffer: Handle<"Framebuffer">, area: Area) {
      const { x, y, width, height } = area, renderArea = { offset: { x, y }, extent: { width, height } };
      vk.beginCommandBuffer(commands, { flags: CommandBufferUsage.ONE_TIME_SUBMIT });
      const begin = { renderPass, framebuffer, renderArea, clearValues: [CLEAR] };
      vk.cmdBeginRenderPass(commands, begin, SubpassContents.INLINE);
      vk.cmdBindPipeline(commands, PipelineBindPoint.GRAPHICS, pipeline);
      vk.cmdSetViewport(commands, 0, [{ x, y, width, height, maxDepth: 1 }]);
      vk.cmdSetScissor(commands, 0, [renderArea]);
      vk.cmdBindVertexBuffers(commands, 0, [vertices], [0]);
      vk.cmdDraw(commands, 3, 1, 0, 0);
      vk.cmdEndRenderPass(commands);
      vk.endCommandBuffer(commands);
    }

    const kept = objects.move();
    return {
      draw(frame) {
        // A fence tells the host that the GPU has finished with a command buffer, which may then be recorded again.
        const { commands, finished, drawn } = slots[frame.slot];
        if (vk.waitForFences(device, [finished], true, BigInt(gpu.timeout) * 1_000_000n) === Result.TIMEOUT) {
          throw new TimeoutError(`Waited ${gpu.timeout} ms for the triangle's fence. The GPU may have hung.`);
        }
        staging.dispose(); // The first wait was for the upload.
        record(commands, framebufferFor(frame.image), frame.area);

        // Semaphores order work on the GPU: the display lets go of the image, we draw it, and then it is presented.
        // Only writing colours has to wait for the image, so the vertex shader may start before.
        vk.resetFences(device, [finished]);
        const acquired = frame.takeAcquireSemaphore(); // Offscreen there is none.
        vk.queueSubmit(queue, [{
          ...acquired && { waitSemaphores: [acquired], waitDstStageMask: [PipelineStage.COLOR_ATTACHMENT_OUTPUT] },
          commandBuffers: [commands],
          signalSemaphores: [drawn],
        }], finished);

        // The frame's own commands come after ours and make the image presentable, for which they must know its layout.
        frame.waitFor({ semaphore: drawn, stageMask: PipelineStage2.ALL_COMMANDS });
        frame.cmd.assume(frame.image, Use.COLOR_ATTACHMENT);
      },
      dispose: () => kept.dispose(), // This is called once the GPU is idle.
    };
  },
});

/** A render pass says what becomes of its attachments. This one clears an image, draws to it, and keeps the result. */
function createRenderPass({ vk, handle: device }: Context, objects: DisposableStack, format: Format) {
  const layout = ImageLayout.COLOR_ATTACHMENT_OPTIMAL;
  const renderPass = vk.createRenderPass(device, {
    attachments: [{
      format,
      samples: 1,
      loadOp: AttachmentLoadOp.CLEAR,
      storeOp: AttachmentStoreOp.STORE,
      initialLayout: ImageLayout.UNDEFINED, // What it held does not matter.
      finalLayout: layout,
    }],
    subpasses: [{ pipelineBindPoint: PipelineBindPoint.GRAPHICS, colorAttachments: [{ attachment: 0, layout }] }],
    // Changing the layout is a write. It must wait for the acquire semaphore, and offscreen, for the frame before.
    dependencies: [{
      srcSubpass: SUBPASS_EXTERNAL,
      srcStageMask: PipelineStage.COLOR_ATTACHMENT_OUTPUT,
      srcAccessMask: Access.COLOR_ATTACHMENT_WRITE,
      dstSubpass: 0,
      dstStageMask: PipelineStage.COLOR_ATTACHMENT_OUTPUT,
      dstAccessMask: Access.COLOR_ATTACHMENT_WRITE,
    }],
  });
  return objects.adopt(renderPass, () => vk.destroyRenderPass(device, renderPass));
}

/** A pipeline fixes the shaders and nearly all other state. Its viewport stays dynamic, so it outlasts a resize. */
function createPipeline({ vk, handle: device }: Context, objects: DisposableStack, renderPass: Handle<"RenderPass">) {
  const layout = vk.createPipelineLayout(device, {}); // The shaders read no descriptors and no push constants.
  objects.defer(() => vk.destroyPipelineLayout(device, layout));
  using sources = new DisposableStack(); // The module is needed only until the pipeline is compiled.
  const module = vk.createShaderModule(device, { code: Uint8Array.fromBase64(shader.code) });
  sources.defer(() => vk.destroyShaderModule(device, module));

  const { R, G, B, A } = ColorComponent;
  const [pipeline] = vk.createGraphicsPipelines(device, 0n, [{
    stages: [
      { stage: ShaderStage.VERTEX, module, name: "vertexMain" },
      { stage: ShaderStage.FRAGMENT, module, name: "fragmentMain" },
    ],
    vertexInputState: {
      vertexBindingDescriptions: [{ binding: 0, stride: 20 }],
      vertexAttributeDescriptions: [
        { location: 0, binding: 0, format: Format.R32G32_SFLOAT, offset: 0 },
        { location: 1, binding: 0, format: Format.R32G32B32_SFLOAT, offset: 8 },
      ],
    },
    inputAssemblyState: { topology: PrimitiveTopology.TRIANGLE_LIST },
    viewportState: { viewportCount: 1, scissorCount: 1 },
    rasterizationState: { cullMode: CullMode.BACK, frontFace: FrontFace.COUNTER_CLOCKWISE, lineWidth: 1 },
    multisampleState: { rasterizationSamples: 1 },
    colorBlendState: { attachments: [{ colorWriteMask: R | G | B | A }] },
    dynamicState: { dynamicStates: [DynamicState.VIEWPORT, DynamicState.SCISSOR] },
    layout,
    renderPass,
    subpass: 0,
  }]);
  return objects.adopt(pipeline, () => vk.destroyPipeline(device, pipeline));
}

/** A framebuffer ties a render pass to images. Each image of the swapchain needs one, and a resize replaces them all. */
function framebuffers({ vk, handle: device }: Context, objects: DisposableStack, renderPass: Handle<"RenderPass">) {
  const known = new Map<Image, Handle<"Framebuffer">>();
  objects.defer(() => known.forEach((framebuffer) => vk.destroyFramebuffer(device, framebuffer)));
  return (image: Image) => {
    // A swapchain waits for the queue before it disposes its images, so their framebuffers are free to go.
    for (const [old, framebuffer] of known) {
      if (!old.disposed) continue;
      vk.destroyFramebuffer(device, framebuffer);
      known.delete(old);
    }
    if (!known.has(image)) {
      const { width, height } = image, attachments = [image.view().handle];
      known.set(image, vk.createFramebuffer(device, { renderPass, attachments, width, height, layers: 1 }));
    }
    return known.get(image)!;
  };
}

/** What each frame in flight has to itself, so that the host can record one while the GPU draws another. */
interface Slot {
  commands: Handle<"CommandBuffer">;
  finished: Handle<"Fence">;
  drawn: Handle<"Semaphore">;
}

function createSlots({ vk, handle: device, queues }: Context, objects: DisposableStack, count: number): Slot[] {
  const commandPool = vk.createCommandPool(device, {
    flags: CommandPoolCreate.RESET_COMMAND_BUFFER, // Beginning a command buffer then empties it.
    queueFamilyIndex: queues.graphics.family,
  });
  objects.defer(() => vk.destroyCommandPool(device, commandPool)); // Its command buffers go with it.
  return vk.allocateCommandBuffers(device, { commandPool, commandBufferCount: count }).map((commands) => {
    const finished = vk.createFence(device, { flags: FenceCreate.SIGNALED }); // Or the first wait would never end.
    objects.defer(() => vk.destroyFence(device, finished));
    const drawn = vk.createSemaphore(device, {});
    objects.defer(() => vk.destroySemaphore(device, drawn));
    return { commands, finished, drawn };
  });
}

/** A buffer has no memory of its own. It says which types would do, and we pick one that has the properties we want. */
function createBuffer(gpu: Context, objects: DisposableStack, usage: BufferUsage, wanted: MemoryProperty) {
  const { vk, handle: device } = gpu;
  const buffer = vk.createBuffer(device, { size: VERTICES.byteLength, usage });
  objects.defer(() => vk.destroyBuffer(device, buffer));
  const { size, memoryTypeBits } = vk.getBufferMemoryRequirements(device, buffer);
  // For any buffer, Vulkan promises a type that is device-local, and one that is host-visible and coherent.
  const memoryTypeIndex = vk.getPhysicalDeviceMemoryProperties(gpu.physicalDevice).memoryTypes
    .findIndex(({ propertyFlags }, index) => memoryTypeBits & 1 << index && (propertyFlags & wanted) === wanted);
  const memory = vk.allocateMemory(device, { allocationSize: size, memoryTypeIndex });
  objects.defer(() => vk.freeMemory(device, memory));
  vk.bindBufferMemory(device, buffer, memory, 0);
  return { buffer, memory };
}

/** Starts to copy the vertices. What it puts on `staging` must stay until the slot's fence is signalled. */
function upload(gpu: Context, staging: DisposableStack, { commands, finished }: Slot, vertices: Handle<"Buffer">) {
  const { vk, handle: device } = gpu, size = VERTICES.byteLength;
  const visible = MemoryProperty.HOST_VISIBLE | MemoryProperty.HOST_COHERENT; // Coherent memory needs no flush.
  const { buffer, memory } = createBuffer(gpu, staging, BufferUsage.TRANSFER_SRC, visible);
  const mapped = Deno.UnsafePointer.create(vk.mapMemory(device, memory, 0, size, 0))!;
  new Float32Array(Deno.UnsafePointerView.getArrayBuffer(mapped, size)).set(VERTICES);
  vk.unmapMemory(device, memory);

  vk.beginCommandBuffer(commands, { flags: CommandBufferUsage.ONE_TIME_SUBMIT });
  vk.cmdCopyBuffer(commands, buffer, vertices, [{ size }]);
  // A barrier holds for all that follows on the queue, so every frame sees the copy.
  const copied = { srcAccessMask: Access.TRANSFER_WRITE, dstAccessMask: Access.VERTEX_ATTRIBUTE_READ };
  vk.cmdPipelineBarrier(commands, PipelineStage.TRANSFER, PipelineStage.VERTEX_INPUT, 0, [copied], [], []);
  vk.endCommandBuffer(commands);
  vk.resetFences(device, [finished]);
  vk.queueSubmit(gpu.queues.graphics.handle, [{ commandBuffers: [commands] }], finished);
}
