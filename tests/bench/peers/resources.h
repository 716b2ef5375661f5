// Command buffers, buffers, images and pipelines for vulkan.c and renderer.c.

#pragma once
#include "gpu.h"

// The commands that are timed go straight to the driver, past the loader's trampolines, as with volk.
#define DIRECT(X) \
  X(CmdPushConstants) X(CmdDraw) X(CmdPipelineBarrier2) X(CmdPushDescriptorSetKHR) X(WaitSemaphores) \
  X(ResetCommandPool) X(BeginCommandBuffer) X(EndCommandBuffer) X(QueueSubmit2) X(CmdBindVertexBuffers) \
  X(CmdBindIndexBuffer) X(CmdBindDescriptorSets) X(CmdDrawIndexed) X(CmdBindPipeline) X(CmdSetScissor) \
  X(CmdSetViewport) X(CmdDrawIndirect) X(CmdDrawMeshTasksEXT) X(CmdDispatch) X(CmdCopyBuffer) X(CmdBeginRendering) \
  X(CmdEndRendering)
#define DECLARE(name) PFN_vk##name name;
#define LOAD(name) vk.name = (PFN_vk##name)vkGetDeviceProcAddr(device, "vk" #name);
static struct { DIRECT(DECLARE) } vk;

#define FORMAT VK_FORMAT_R8G8B8A8_UNORM
#define HOST_MEMORY (VK_MEMORY_PROPERTY_HOST_VISIBLE_BIT | VK_MEMORY_PROPERTY_HOST_COHERENT_BIT)

typedef struct { VkCommandPool pool; VkCommandBuffer cmd; uint64_t done; } Slot;
typedef struct { VkBuffer handle; void *mapped; } Buffer;
typedef struct { VkImage handle; VkImageView view; VkExtent2D extent; } Image;
typedef struct { VkPipeline handle; VkPipelineLayout layout; } Pipeline;
typedef struct { VkPipelineStageFlags2 stage; VkAccessFlags2 access; VkImageLayout layout; } Use;

static const VkImageSubresourceRange WHOLE_IMAGE = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 1, 0, 1};
static const Use UNUSED = {VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, 0, VK_IMAGE_LAYOUT_UNDEFINED};
static const Use ATTACHMENT = {VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT, VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
                               VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
static const Use BLENDED = {VK_PIPELINE_STAGE_2_COLOR_ATTACHMENT_OUTPUT_BIT,
                            VK_ACCESS_2_COLOR_ATTACHMENT_READ_BIT | VK_ACCESS_2_COLOR_ATTACHMENT_WRITE_BIT,
                            VK_IMAGE_LAYOUT_COLOR_ATTACHMENT_OPTIMAL};
static const Use COPY_SOURCE = {VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_READ_BIT,
                                VK_IMAGE_LAYOUT_TRANSFER_SRC_OPTIMAL};

static Slot create_slot(void) {
  Slot slot = {0};
  CHECK(vkCreateCommandPool(device, &(VkCommandPoolCreateInfo){
    VK_STRUCTURE_TYPE_COMMAND_POOL_CREATE_INFO, .flags = VK_COMMAND_POOL_CREATE_TRANSIENT_BIT, .queueFamilyIndex = family,
  }, NULL, &slot.pool));
  CHECK(vkAllocateCommandBuffers(device, &(VkCommandBufferAllocateInfo){
    VK_STRUCTURE_TYPE_COMMAND_BUFFER_ALLOCATE_INFO, .commandPool = slot.pool, .commandBufferCount = 1,
  }, &slot.cmd));
  return slot;
}

static void wait_for(const Slot *slot) {
  CHECK(vk.WaitSemaphores(device, &(VkSemaphoreWaitInfo){
    VK_STRUCTURE_TYPE_SEMAPHORE_WAIT_INFO, .semaphoreCount = 1, .pSemaphores = &timeline, .pValues = &slot->done,
  }, UINT64_MAX));
}

static VkCommandBuffer begin(Slot *slot) {
  wait_for(slot);
  CHECK(vk.ResetCommandPool(device, slot->pool, 0));
  CHECK(vk.BeginCommandBuffer(slot->cmd, &(VkCommandBufferBeginInfo){
    VK_STRUCTURE_TYPE_COMMAND_BUFFER_BEGIN_INFO, .flags = VK_COMMAND_BUFFER_USAGE_ONE_TIME_SUBMIT_BIT,
  }));
  return slot->cmd;
}

static void submit(Slot *slot) {
  static uint64_t submitted;
  CHECK(vk.EndCommandBuffer(slot->cmd));
  VkCommandBufferSubmitInfo commands = {VK_STRUCTURE_TYPE_COMMAND_BUFFER_SUBMIT_INFO, .commandBuffer = slot->cmd};
  VkSemaphoreSubmitInfo signal = {VK_STRUCTURE_TYPE_SEMAPHORE_SUBMIT_INFO, .semaphore = timeline,
                                  .value = slot->done = ++submitted, .stageMask = VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT};
  CHECK(vk.QueueSubmit2(queue, 1, &(VkSubmitInfo2){
    VK_STRUCTURE_TYPE_SUBMIT_INFO_2, .commandBufferInfoCount = 1, .pCommandBufferInfos = &commands,
    .signalSemaphoreInfoCount = 1, .pSignalSemaphoreInfos = &signal,
  }, VK_NULL_HANDLE));
}

static void finish(Slot *slot) {
  submit(slot);
  wait_for(slot);
}

static inline void transition(VkCommandBuffer cmd, VkImage image, Use from, Use to) {
  VkImageMemoryBarrier2 barrier = {
    VK_STRUCTURE_TYPE_IMAGE_MEMORY_BARRIER_2, NULL, from.stage, from.access, to.stage, to.access, from.layout, to.layout,
    VK_QUEUE_FAMILY_IGNORED, VK_QUEUE_FAMILY_IGNORED, image, WHOLE_IMAGE};
  vk.CmdPipelineBarrier2(cmd, &(VkDependencyInfo){
    VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .imageMemoryBarrierCount = 1, .pImageMemoryBarriers = &barrier});
}

static inline void after_dispatch(VkCommandBuffer cmd, VkBuffer buffer) {
  VkBufferMemoryBarrier2 barrier = {
    VK_STRUCTURE_TYPE_BUFFER_MEMORY_BARRIER_2, NULL, VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT, VK_PIPELINE_STAGE_2_COMPUTE_SHADER_BIT,
    VK_ACCESS_2_SHADER_STORAGE_READ_BIT | VK_ACCESS_2_SHADER_STORAGE_WRITE_BIT, VK_QUEUE_FAMILY_IGNORED,
    VK_QUEUE_FAMILY_IGNORED, buffer, 0, VK_WHOLE_SIZE};
  vk.CmdPipelineBarrier2(cmd, &(VkDependencyInfo){
    VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .bufferMemoryBarrierCount = 1, .pBufferMemoryBarriers = &barrier});
}

static inline void begin_rendering(VkCommandBuffer cmd, Image target, VkAttachmentLoadOp load, VkClearColorValue color) {
  VkRect2D area = {.extent = target.extent};
  vk.CmdBeginRendering(cmd, &(VkRenderingInfo){
    VK_STRUCTURE_TYPE_RENDERING_INFO, .renderArea = area, .layerCount = 1, .colorAttachmentCount = 1,
    .pColorAttachments = &(VkRenderingAttachmentInfo){
      VK_STRUCTURE_TYPE_RENDERING_ATTACHMENT_INFO, .imageView = target.view, .imageLayout = ATTACHMENT.layout,
      .loadOp = load, .storeOp = VK_ATTACHMENT_STORE_OP_STORE, .clearValue.color = color},
  });
  vk.CmdSetViewport(cmd, 0, 1, &(VkViewport){0, 0, area.extent.width, area.extent.height, 0, 1});
  vk.CmdSetScissor(cmd, 0, 1, &area);
}

static void read_image(VkCommandBuffer cmd, Image image, Buffer into) {
  transition(cmd, image.handle, ATTACHMENT, COPY_SOURCE);
  vkCmdCopyImageToBuffer(cmd, image.handle, COPY_SOURCE.layout, into.handle, 1, &(VkBufferImageCopy){
    .imageSubresource = {VK_IMAGE_ASPECT_COLOR_BIT, 0, 0, 1}, .imageExtent = {image.extent.width, image.extent.height, 1}});
  transition(cmd, image.handle, COPY_SOURCE, BLENDED);
}

// Makes all earlier writes visible to later commands and to the host.
static void publish(VkCommandBuffer cmd) {
  VkMemoryBarrier2 barrier = {
    VK_STRUCTURE_TYPE_MEMORY_BARRIER_2, NULL, VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT, VK_ACCESS_2_MEMORY_WRITE_BIT,
    VK_PIPELINE_STAGE_2_ALL_COMMANDS_BIT | VK_PIPELINE_STAGE_2_HOST_BIT,
    VK_ACCESS_2_MEMORY_READ_BIT | VK_ACCESS_2_MEMORY_WRITE_BIT | VK_ACCESS_2_HOST_READ_BIT};
  vk.CmdPipelineBarrier2(cmd, &(VkDependencyInfo){
    VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .memoryBarrierCount = 1, .pMemoryBarriers = &barrier});
}

// Host memory is cached where the device offers that, or reading it back would crawl.
static VkDeviceMemory allocate(VkMemoryRequirements needs, VkMemoryPropertyFlags required) {
  VkPhysicalDeviceMemoryProperties memory;
  vkGetPhysicalDeviceMemoryProperties(physical, &memory);
  VkMemoryPropertyFlags choices[] = {required == HOST_MEMORY ? required | VK_MEMORY_PROPERTY_HOST_CACHED_BIT : required, required};
  VkDeviceMemory handle = VK_NULL_HANDLE;
  for (int choice = 0; choice < 2; choice++) {
    for (uint32_t type = 0; type < memory.memoryTypeCount && !handle; type++) {
      if (!(needs.memoryTypeBits >> type & 1) || ~memory.memoryTypes[type].propertyFlags & choices[choice]) continue;
      CHECK(vkAllocateMemory(device, &(VkMemoryAllocateInfo){
        VK_STRUCTURE_TYPE_MEMORY_ALLOCATE_INFO, .allocationSize = needs.size, .memoryTypeIndex = type}, NULL, &handle));
    }
  }
  if (!handle) CHECK(VK_ERROR_OUT_OF_DEVICE_MEMORY);
  return handle;
}

static Buffer create_buffer(VkDeviceSize size, VkMemoryPropertyFlags properties) {
  Buffer buffer = {0};
  CHECK(vkCreateBuffer(device, &(VkBufferCreateInfo){
    VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = size,
    .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT |
             VK_BUFFER_USAGE_VERTEX_BUFFER_BIT | VK_BUFFER_USAGE_INDEX_BUFFER_BIT | VK_BUFFER_USAGE_INDIRECT_BUFFER_BIT,
  }, NULL, &buffer.handle));
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(device, buffer.handle, &needs);
  VkDeviceMemory memory = allocate(needs, properties);
  CHECK(vkBindBufferMemory(device, buffer.handle, memory, 0));
  if (properties == HOST_MEMORY) CHECK(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &buffer.mapped));
  return buffer;
}

static Image create_image(uint32_t width, uint32_t height, VkImageUsageFlags usage) {
  Image image = {.extent = {width, height}};
  CHECK(vkCreateImage(device, &(VkImageCreateInfo){
    VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO, .imageType = VK_IMAGE_TYPE_2D, .format = FORMAT, .extent = {width, height, 1},
    .mipLevels = 1, .arrayLayers = 1, .samples = VK_SAMPLE_COUNT_1_BIT,
    .usage = usage | VK_IMAGE_USAGE_TRANSFER_SRC_BIT | VK_IMAGE_USAGE_TRANSFER_DST_BIT,
  }, NULL, &image.handle));
  VkMemoryRequirements needs;
  vkGetImageMemoryRequirements(device, image.handle, &needs);
  CHECK(vkBindImageMemory(device, image.handle, allocate(needs, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT), 0));
  CHECK(vkCreateImageView(device, &(VkImageViewCreateInfo){
    VK_STRUCTURE_TYPE_IMAGE_VIEW_CREATE_INFO, .image = image.handle, .viewType = VK_IMAGE_VIEW_TYPE_2D, .format = FORMAT,
    .subresourceRange = WHOLE_IMAGE,
  }, NULL, &image.view));
  return image;
}

static Image create_target(uint32_t width, uint32_t height) {
  return create_image(width, height, VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT);
}

static VkDescriptorSetLayout create_set_layout(uint32_t count, const VkDescriptorType *types, int is_pushed) {
  VkDescriptorSetLayoutBinding bindings[count];
  for (uint32_t n = 0; n < count; n++) bindings[n] = (VkDescriptorSetLayoutBinding){n, types[n], 1, VK_SHADER_STAGE_ALL};
  VkDescriptorSetLayout layout;
  CHECK(vkCreateDescriptorSetLayout(device, &(VkDescriptorSetLayoutCreateInfo){
    VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .bindingCount = count, .pBindings = bindings,
    .flags = is_pushed ? VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT : 0,
  }, NULL, &layout));
  return layout;
}

static VkDescriptorSet allocate_set(VkDescriptorSetLayout layout) {
  static VkDescriptorPool pool;
  const VkDescriptorPoolSize sizes[] = {
    {VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, 64}, {VK_DESCRIPTOR_TYPE_SAMPLER, 64}, {VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1}};
  if (!pool) {
    CHECK(vkCreateDescriptorPool(device, &(VkDescriptorPoolCreateInfo){
      VK_STRUCTURE_TYPE_DESCRIPTOR_POOL_CREATE_INFO, .maxSets = 65, .poolSizeCount = 3, .pPoolSizes = sizes}, NULL, &pool));
  }
  VkDescriptorSet set;
  CHECK(vkAllocateDescriptorSets(device, &(VkDescriptorSetAllocateInfo){
    VK_STRUCTURE_TYPE_DESCRIPTOR_SET_ALLOCATE_INFO, .descriptorPool = pool, .descriptorSetCount = 1, .pSetLayouts = &layout,
  }, &set));
  return set;
}

static VkDescriptorSet create_buffer_set(VkDescriptorSetLayout layout, VkBuffer buffer) {
  VkDescriptorSet set = allocate_set(layout);
  vkUpdateDescriptorSets(device, 1, &(VkWriteDescriptorSet){
    VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = set, .descriptorCount = 1,
    .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, .pBufferInfo = &(VkDescriptorBufferInfo){buffer, 0, VK_WHOLE_SIZE},
  }, 0, NULL);
  return set;
}

static VkPipelineShaderStageCreateInfo create_stage(const uint32_t *code, size_t size, VkShaderStageFlagBits stage, const char *name) {
  VkPipelineShaderStageCreateInfo info = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = stage, .pName = name};
  CHECK(vkCreateShaderModule(device, &(VkShaderModuleCreateInfo){
    VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = size, .pCode = code}, NULL, &info.module));
  return info;
}

// The harness defines OBJECT_SPIRV and the like as the words of the very modules that our side loads.

typedef struct { const uint32_t *code; size_t size; int adds, has_vertices, is_mesh; VkDescriptorSetLayout set; } Graphics;

static Pipeline create_graphics(Graphics options) {
  static const uint32_t red[] = {RED_SPIRV};
  Pipeline pipeline;
  CHECK(vkCreatePipelineLayout(device, &(VkPipelineLayoutCreateInfo){
    VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = options.set != VK_NULL_HANDLE,
    .pSetLayouts = &options.set, .pushConstantRangeCount = !options.is_mesh,
    .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_VERTEX_BIT, 0, 64},
  }, NULL, &pipeline.layout));
  CHECK(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &(VkGraphicsPipelineCreateInfo){
    VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
    .pNext = &(VkPipelineRenderingCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO, .colorAttachmentCount = 1, .pColorAttachmentFormats = &(VkFormat){FORMAT}},
    .stageCount = 2,
    .pStages = (VkPipelineShaderStageCreateInfo[]){
      options.is_mesh ? create_stage(options.code, options.size, VK_SHADER_STAGE_MESH_BIT_EXT, "meshMain")
                      : create_stage(options.code, options.size, VK_SHADER_STAGE_VERTEX_BIT, "vertexMain"),
      create_stage(options.is_mesh ? red : options.code, options.is_mesh ? sizeof red : options.size,
                   VK_SHADER_STAGE_FRAGMENT_BIT, "fragmentMain")},
    .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO, NULL, 0,
      options.has_vertices, &(VkVertexInputBindingDescription){0, 8},
      options.has_vertices, &(VkVertexInputAttributeDescription){0, 0, VK_FORMAT_R32G32_SFLOAT}},
    .pInputAssemblyState = &(VkPipelineInputAssemblyStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_INPUT_ASSEMBLY_STATE_CREATE_INFO, .topology = VK_PRIMITIVE_TOPOLOGY_TRIANGLE_LIST},
    .pViewportState = &(VkPipelineViewportStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_VIEWPORT_STATE_CREATE_INFO, .viewportCount = 1, .scissorCount = 1},
    .pRasterizationState = &(VkPipelineRasterizationStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_RASTERIZATION_STATE_CREATE_INFO, .lineWidth = 1},
    .pMultisampleState = &(VkPipelineMultisampleStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_MULTISAMPLE_STATE_CREATE_INFO, .rasterizationSamples = VK_SAMPLE_COUNT_1_BIT},
    .pColorBlendState = &(VkPipelineColorBlendStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_COLOR_BLEND_STATE_CREATE_INFO, .attachmentCount = 1,
      .pAttachments = &(VkPipelineColorBlendAttachmentState){
        options.adds, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE, VK_BLEND_OP_ADD, VK_BLEND_FACTOR_ONE, VK_BLEND_FACTOR_ONE,
        VK_BLEND_OP_ADD, 0xf}},
    .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO, .dynamicStateCount = 2,
      .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR}},
    .layout = pipeline.layout,
  }, NULL, &pipeline.handle));
  return pipeline;
}

static Pipeline create_compute(const uint32_t *code, size_t size, VkDescriptorSetLayout set, uint32_t pushed_bytes) {
  Pipeline pipeline;
  CHECK(vkCreatePipelineLayout(device, &(VkPipelineLayoutCreateInfo){
    VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set,
    .pushConstantRangeCount = pushed_bytes > 0,
    .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_COMPUTE_BIT, 0, pushed_bytes},
  }, NULL, &pipeline.layout));
  CHECK(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &(VkComputePipelineCreateInfo){
    VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, .layout = pipeline.layout,
    .stage = create_stage(code, size, VK_SHADER_STAGE_COMPUTE_BIT, "main"),
  }, NULL, &pipeline.handle));
  return pipeline;
}
