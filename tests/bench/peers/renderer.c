// An ordinary renderer's operations in C. ../renderer/side.ts says how they are driven, and scene.ts what they use.

#include "resources.h"

static const Use SAMPLED = {VK_PIPELINE_STAGE_2_FRAGMENT_SHADER_BIT, VK_ACCESS_2_SHADER_SAMPLED_READ_BIT,
                            VK_IMAGE_LAYOUT_SHADER_READ_ONLY_OPTIMAL};
static const Use COPY_TARGET = {VK_PIPELINE_STAGE_2_TRANSFER_BIT, VK_ACCESS_2_TRANSFER_WRITE_BIT,
                                VK_IMAGE_LAYOUT_TRANSFER_DST_OPTIMAL};

static Slot slot;
static Image target, small_targets[64], textures[64];
static Pipeline opaque, additive, with_sets, with_pushes, meshlets, compute;
static Buffer vertices[64], indices[64], sources[64], copies[64], commands, totals;
static VkDescriptorSet sets[64], totals_set;
static VkSampler sampler;
static float object[16] = {0, 2.0f / 255, 0, 1, 1, 1, 1, 1, 0, 0, 0, 0, -1, -1, 1.5f, 0};
static VkAttachmentLoadOp small_load = VK_ATTACHMENT_LOAD_OP_LOAD;

// A buffer in device memory, as ours are.
static Buffer filled_buffer(VkCommandBuffer cmd, const void *data, size_t size) {
  Buffer buffer = create_buffer(size, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
  vkCmdUpdateBuffer(cmd, buffer.handle, 0, size, data);
  return buffer;
}

static inline void write_texture(VkWriteDescriptorSet writes[2], VkDescriptorImageInfo infos[2], VkDescriptorSet set, int k) {
  infos[0] = (VkDescriptorImageInfo){.imageView = textures[k].view, .imageLayout = SAMPLED.layout};
  infos[1] = (VkDescriptorImageInfo){.sampler = sampler};
  for (int n = 0; n < 2; n++) {
    writes[n] = (VkWriteDescriptorSet){
      VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .dstSet = set, .dstBinding = n, .descriptorCount = 1,
      .descriptorType = n ? VK_DESCRIPTOR_TYPE_SAMPLER : VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, .pImageInfo = &infos[n]};
  }
}

static void create_scene(void) {
  static const uint32_t object_code[] = {OBJECT_SPIRV}, model_code[] = {MODEL_SPIRV}, meshlet_code[] = {MESHLET_SPIRV},
                        fold_code[] = {FOLD_SPIRV}, zeros[1024];
  const VkDescriptorType texture_types[] = {VK_DESCRIPTOR_TYPE_SAMPLED_IMAGE, VK_DESCRIPTOR_TYPE_SAMPLER};
  VkDescriptorSetLayout lasting = create_set_layout(2, texture_types, 0), pushed = create_set_layout(2, texture_types, 1);
  VkDescriptorSetLayout storage = create_set_layout(1, &(VkDescriptorType){VK_DESCRIPTOR_TYPE_STORAGE_BUFFER}, 0);
  opaque = create_graphics((Graphics){object_code, sizeof object_code});
  additive = create_graphics((Graphics){object_code, sizeof object_code, .adds = 1});
  with_sets = create_graphics((Graphics){model_code, sizeof model_code, .adds = 1, .has_vertices = 1, .set = lasting});
  with_pushes = create_graphics((Graphics){model_code, sizeof model_code, .adds = 1, .has_vertices = 1, .set = pushed});
  meshlets = create_graphics((Graphics){meshlet_code, sizeof meshlet_code, .adds = 1, .is_mesh = 1});
  compute = create_compute(fold_code, sizeof fold_code, storage, 4);
  CHECK(vkCreateSampler(device, &(VkSamplerCreateInfo){VK_STRUCTURE_TYPE_SAMPLER_CREATE_INFO}, NULL, &sampler));

  slot = create_slot();
  VkCommandBuffer cmd = begin(&slot);
  target = create_target(512, 512);
  transition(cmd, target.handle, UNUSED, ATTACHMENT);
  VkDrawIndirectCommand draws[64];
  for (int k = 0; k < 64; k++) {
    small_targets[k] = create_target(16, 16);
    transition(cmd, small_targets[k].handle, UNUSED, ATTACHMENT);
    begin_rendering(cmd, small_targets[k], VK_ATTACHMENT_LOAD_OP_CLEAR, (VkClearColorValue){0});
    vkCmdEndRendering(cmd);
    textures[k] = create_image(1, 1, VK_IMAGE_USAGE_SAMPLED_BIT);
    transition(cmd, textures[k].handle, UNUSED, COPY_TARGET);
    vkCmdClearColorImage(cmd, textures[k].handle, COPY_TARGET.layout,
                         &(VkClearColorValue){{1 / 255.0f, (k & 3) / 255.0f, k / 255.0f, 1}}, 1, &WHOLE_IMAGE);
    transition(cmd, textures[k].handle, COPY_TARGET, SAMPLED);
    VkWriteDescriptorSet writes[2];
    VkDescriptorImageInfo infos[2];
    write_texture(writes, infos, sets[k] = allocate_set(lasting), k);
    vkUpdateDescriptorSets(device, 2, writes, 0, NULL);
    vertices[k] = filled_buffer(cmd, (float[]){0, 2 * k, 1, 2 * k, 0, 2 * k + 1}, 24);
    indices[k] = filled_buffer(cmd, (uint16_t[]){0, 1, 2, 0}, 8);
    uint32_t words[64];
    for (int n = 0; n < 64; n++) words[n] = k + 1;
    sources[k] = filled_buffer(cmd, words, 256);
    copies[k] = filled_buffer(cmd, zeros, 256);
    draws[k] = (VkDrawIndirectCommand){3, k % 3 == 0};
  }
  commands = filled_buffer(cmd, draws, sizeof draws);
  totals = filled_buffer(cmd, zeros, sizeof zeros);
  totals_set = create_buffer_set(storage, totals.handle);
  publish(cmd);
  finish(&slot);
}

static inline void push_object(VkCommandBuffer cmd, Pipeline pipeline, uint32_t index) {
  object[15] = index;
  vk.CmdPushConstants(cmd, pipeline.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof object, object);
}

static void pushes(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    push_object(cmd, additive, i);
    vk.CmdDraw(cmd, 3, 1, 0, 0);
  }
}

static void models(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    vk.CmdBindVertexBuffers(cmd, 0, 1, &vertices[i & 63].handle, &(VkDeviceSize){0});
    vk.CmdBindIndexBuffer(cmd, indices[i & 63].handle, 0, VK_INDEX_TYPE_UINT16);
    vk.CmdBindDescriptorSets(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, with_sets.layout, 0, 1, &sets[i & 63], 0, NULL);
    push_object(cmd, with_sets, i);
    vk.CmdDrawIndexed(cmd, 3, 1, 0, 0, 0);
  }
}

static void pipelines(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    vk.CmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, i & 1 ? additive.handle : opaque.handle);
    vk.CmdDraw(cmd, 3, 1, 0, 0);
  }
}

static void scissors(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    vk.CmdSetScissor(cmd, 0, 1, &(VkRect2D){{i & 3, 0}, {64, 64}});
    vk.CmdDraw(cmd, 3, 1, 0, 0);
  }
}

static void push_textures(VkCommandBuffer cmd, uint32_t count) {
  VkWriteDescriptorSet writes[2];
  VkDescriptorImageInfo infos[2];
  write_texture(writes, infos, VK_NULL_HANDLE, 0);
  for (uint32_t i = 0; i < count; i++) {
    infos[0].imageView = textures[i & 63].view;
    vk.CmdPushDescriptorSetKHR(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, with_pushes.layout, 0, 2, writes);
    vk.CmdDraw(cmd, 3, 1, 0, 0);
  }
}

static void indirect(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) vk.CmdDrawIndirect(cmd, commands.handle, (i & 63) * 16, 1, 16);
}

static void meshes(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) vk.CmdDrawMeshTasksEXT(cmd, 1 + (i & 63), 1, 1);
}

static void dispatches(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    vk.CmdPushConstants(cmd, compute.layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, 4, &(uint32_t){i});
    vk.CmdDispatch(cmd, 16, 1, 1);
    after_dispatch(cmd, totals.handle);
  }
}

static void copy_buffers(VkCommandBuffer cmd, uint32_t count) {
  VkMemoryBarrier2 barrier = {
    VK_STRUCTURE_TYPE_MEMORY_BARRIER_2, NULL, COPY_TARGET.stage, COPY_TARGET.access, COPY_TARGET.stage, COPY_TARGET.access};
  VkDependencyInfo dependency = {VK_STRUCTURE_TYPE_DEPENDENCY_INFO, .memoryBarrierCount = 1, .pMemoryBarriers = &barrier};
  for (uint32_t i = 0; i < count; i++) {
    if (i % 64 == 0) vk.CmdPipelineBarrier2(cmd, &dependency);
    vk.CmdCopyBuffer(cmd, sources[(i + i / 64) & 63].handle, copies[i & 63].handle, 1, &(VkBufferCopy){0, 0, 256});
  }
}

static void renderings(VkCommandBuffer cmd, uint32_t count) {
  for (uint32_t i = 0; i < count; i++) {
    transition(cmd, small_targets[i & 63].handle, ATTACHMENT, BLENDED);
    begin_rendering(cmd, small_targets[i & 63], small_load, (VkClearColorValue){{1, 0, 1, 1}});
    vk.CmdEndRendering(cmd);
  }
}

// One without a pipeline to draw with is recorded outside a rendering.
typedef struct { const char *name; void (*repeat)(VkCommandBuffer, uint32_t); Pipeline *pipeline; } Operation;

static const Operation OPERATIONS[] = {
  {"pushes", pushes, &additive}, {"models", models, &with_sets}, {"pipelines", pipelines, &additive},
  {"scissors", scissors, &additive}, {"textures", push_textures, &with_pushes}, {"indirect", indirect, &additive},
  {"meshes", meshes, &meshlets}, {"dispatches", dispatches}, {"copies", copy_buffers}, {"renderings", renderings}};

// This stands still while another program has the core.
static double thread_nanoseconds(void) {
  struct timespec time;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &time);
  return time.tv_sec * 1e9 + time.tv_nsec;
}

// Nanoseconds for each operation.
static double record(const Operation *operation, uint32_t count) {
  VkCommandBuffer cmd = begin(&slot);
  Pipeline *pipeline = operation->pipeline;
  if (pipeline) {
    transition(cmd, target.handle, UNUSED, ATTACHMENT);
    begin_rendering(cmd, target, VK_ATTACHMENT_LOAD_OP_CLEAR, (VkClearColorValue){0});
    vk.CmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline->handle);
    if (pipeline != &meshlets) push_object(cmd, *pipeline, 0);
    if (pipeline == &with_pushes) vk.CmdBindVertexBuffers(cmd, 0, 1, &vertices[0].handle, &(VkDeviceSize){0});
  } else if (operation->repeat == dispatches) {
    vk.CmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, compute.handle);
    vk.CmdBindDescriptorSets(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, compute.layout, 0, 1, &totals_set, 0, NULL);
  }
  double start = thread_nanoseconds();
  operation->repeat(cmd, count);
  if (pipeline) vk.CmdEndRendering(cmd);
  double elapsed = thread_nanoseconds() - start;
  finish(&slot);
  return elapsed / count;
}

// A hash of all that the operations write.
static uint32_t result(void) {
  static Buffer readback;
  if (!readback.mapped) readback = create_buffer(512 * 512 * 4, HOST_MEMORY);
  const Image images[] = {target, small_targets[0], small_targets[63]};
  uint32_t hashes[68];
  for (int n = 0; n < 68; n++) {
    uint32_t words = n < 3 ? images[n].extent.width * images[n].extent.height : n == 3 ? 1024 : 64;
    VkCommandBuffer cmd = begin(&slot);
    publish(cmd);
    if (n < 3) read_image(cmd, images[n], readback);
    else vkCmdCopyBuffer(cmd, (n == 3 ? totals : copies[n - 4]).handle, readback.handle, 1, &(VkBufferCopy){0, 0, 4 * words});
    publish(cmd);
    finish(&slot);
    hashes[n] = hash_words(readback.mapped, words);
  }
  return hash_words(hashes, 68);
}

int main(void) {
  open_gpu(1);
  DIRECT(LOAD)
  create_scene();
  char name[32], meter[32];
  for (uint32_t count; scanf("%31s %u %31s", name, &count, meter) == 3;) {
    const Operation *operation = OPERATIONS, *end = OPERATIONS + sizeof OPERATIONS / sizeof *OPERATIONS;
    while (operation < end && strcmp(operation->name, name) != 0) operation++;
    if (operation == end) return fprintf(stderr, "There is no operation \"%s\".\n", name), 2;
    if (strcmp(meter, "result") == 0) {
      small_load = VK_ATTACHMENT_LOAD_OP_CLEAR;
      record(operation, count);
      report(result());
    } else {
      double a = record(operation, count), b = record(operation, count), c = record(operation, count);
      report((a < b) == (b < c) ? b : (b < a) == (a < c) ? a : c);
    }
  }
}
