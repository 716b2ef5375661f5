// Command buffers, buffers, images and pipelines for vulkan.c.

#pragma once
#include "gpu.h"

// The commands that are timed go straight to the driver, past the loader's trampolines, as with volk.
#define DIRECT(X) \
  X(CmdPushConstants) X(CmdDraw) X(CmdPipelineBarrier2) X(CmdPushDescriptorSetKHR) X(WaitSemaphores) \
  X(ResetCommandPool) X(BeginCommandBuffer) X(EndCommandBuffer) X(QueueSubmit2)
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
    .usage = VK_BUFFER_USAGE_TRANSFER_SRC_BIT | VK_BUFFER_USAGE_TRANSFER_DST_BIT | VK_BUFFER_USAGE_STORAGE_BUFFER_BIT,
  }, NULL, &buffer.handle));
  VkMemoryRequirements needs;
  vkGetBufferMemoryRequirements(device, buffer.handle, &needs);
  VkDeviceMemory memory = allocate(needs, properties);
  CHECK(vkBindBufferMemory(device, buffer.handle, memory, 0));
  if (properties == HOST_MEMORY) CHECK(vkMapMemory(device, memory, 0, VK_WHOLE_SIZE, 0, &buffer.mapped));
  return buffer;
}

static Image create_target(uint32_t width, uint32_t height) {
  Image image = {.extent = {width, height}};
  CHECK(vkCreateImage(device, &(VkImageCreateInfo){
    VK_STRUCTURE_TYPE_IMAGE_CREATE_INFO, .imageType = VK_IMAGE_TYPE_2D, .format = FORMAT, .extent = {width, height, 1},
    .mipLevels = 1, .arrayLayers = 1, .samples = VK_SAMPLE_COUNT_1_BIT,
    .usage = VK_IMAGE_USAGE_COLOR_ATTACHMENT_BIT | VK_IMAGE_USAGE_TRANSFER_SRC_BIT,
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

static VkPipelineShaderStageCreateInfo create_stage(const uint32_t *code, size_t size, VkShaderStageFlagBits stage, const char *name) {
  VkPipelineShaderStageCreateInfo info = {VK_STRUCTURE_TYPE_PIPELINE_SHADER_STAGE_CREATE_INFO, .stage = stage, .pName = name};
  CHECK(vkCreateShaderModule(device, &(VkShaderModuleCreateInfo){
    VK_STRUCTURE_TYPE_SHADER_MODULE_CREATE_INFO, .codeSize = size, .pCode = code}, NULL, &info.module));
  return info;
}

// The harness defines OBJECT_SPIRV and MARK_SPIRV as the words of the very modules that our side loads.

static Pipeline create_object_pipeline(void) {
  static const uint32_t code[] = {OBJECT_SPIRV};
  Pipeline pipeline;
  CHECK(vkCreatePipelineLayout(device, &(VkPipelineLayoutCreateInfo){
    VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .pushConstantRangeCount = 1,
    .pPushConstantRanges = &(VkPushConstantRange){VK_SHADER_STAGE_VERTEX_BIT, 0, 64},
  }, NULL, &pipeline.layout));
  CHECK(vkCreateGraphicsPipelines(device, VK_NULL_HANDLE, 1, &(VkGraphicsPipelineCreateInfo){
    VK_STRUCTURE_TYPE_GRAPHICS_PIPELINE_CREATE_INFO,
    .pNext = &(VkPipelineRenderingCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_RENDERING_CREATE_INFO, .colorAttachmentCount = 1, .pColorAttachmentFormats = &(VkFormat){FORMAT}},
    .stageCount = 2,
    .pStages = (VkPipelineShaderStageCreateInfo[]){
      create_stage(code, sizeof code, VK_SHADER_STAGE_VERTEX_BIT, "vertexMain"),
      create_stage(code, sizeof code, VK_SHADER_STAGE_FRAGMENT_BIT, "fragmentMain")},
    .pVertexInputState = &(VkPipelineVertexInputStateCreateInfo){VK_STRUCTURE_TYPE_PIPELINE_VERTEX_INPUT_STATE_CREATE_INFO},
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
      .pAttachments = &(VkPipelineColorBlendAttachmentState){.colorWriteMask = 0xf}},
    .pDynamicState = &(VkPipelineDynamicStateCreateInfo){
      VK_STRUCTURE_TYPE_PIPELINE_DYNAMIC_STATE_CREATE_INFO, .dynamicStateCount = 2,
      .pDynamicStates = (VkDynamicState[]){VK_DYNAMIC_STATE_VIEWPORT, VK_DYNAMIC_STATE_SCISSOR}},
    .layout = pipeline.layout,
  }, NULL, &pipeline.handle));
  return pipeline;
}

static Pipeline create_mark_pipeline(void) {
  static const uint32_t code[] = {MARK_SPIRV};
  Pipeline pipeline;
  VkDescriptorSetLayout set;
  CHECK(vkCreateDescriptorSetLayout(device, &(VkDescriptorSetLayoutCreateInfo){
    VK_STRUCTURE_TYPE_DESCRIPTOR_SET_LAYOUT_CREATE_INFO, .flags = VK_DESCRIPTOR_SET_LAYOUT_CREATE_PUSH_DESCRIPTOR_BIT,
    .bindingCount = 1,
    .pBindings = &(VkDescriptorSetLayoutBinding){0, VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, 1, VK_SHADER_STAGE_COMPUTE_BIT},
  }, NULL, &set));
  CHECK(vkCreatePipelineLayout(device, &(VkPipelineLayoutCreateInfo){
    VK_STRUCTURE_TYPE_PIPELINE_LAYOUT_CREATE_INFO, .setLayoutCount = 1, .pSetLayouts = &set}, NULL, &pipeline.layout));
  CHECK(vkCreateComputePipelines(device, VK_NULL_HANDLE, 1, &(VkComputePipelineCreateInfo){
    VK_STRUCTURE_TYPE_COMPUTE_PIPELINE_CREATE_INFO, .layout = pipeline.layout,
    .stage = create_stage(code, sizeof code, VK_SHADER_STAGE_COMPUTE_BIT, "main"),
  }, NULL, &pipeline.handle));
  return pipeline;
}
