// The workloads in C, against the same loader and driver. protocol.h says how they are driven.

#include "resources.h"

static const uint32_t OBJECT[] = {OBJECT_SPIRV}, MARK[] = {MARK_SPIRV}, FOLD[] = {FOLD_SPIRV};
static const VkDescriptorType STORAGE = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER;

static void begin_drawing(VkCommandBuffer cmd, Image target, Pipeline pipeline) {
  transition(cmd, target.handle, UNUSED, ATTACHMENT);
  begin_rendering(cmd, target, VK_ATTACHMENT_LOAD_OP_CLEAR, (VkClearColorValue){0});
  vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_GRAPHICS, pipeline.handle);
}

// Nanoseconds to record 64 bytes of push constants and a draw. Only one last round is run, for its picture.
static void draws(uint32_t count) {
  Slot slot = create_slot();
  Image target = create_target(512, 512);
  Pipeline pipeline = create_graphics((Graphics){OBJECT, sizeof OBJECT});
  float object[16] = {1, 0.5f, 0, 1, 1, 0.4f, 1, 1, 0, 0, 0.6f, 0, -1, -1, 1.5f, 0};
  for (int is_measured = 1; is_measured;) {
    is_measured = sample_wanted();
    VkCommandBuffer cmd = begin(&slot);
    begin_drawing(cmd, target, pipeline);
    double start = nanoseconds();
    for (uint32_t i = 0; i < count; i++) {
      object[15] = i;
      vk.CmdPushConstants(cmd, pipeline.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof object, object);
      vk.CmdDraw(cmd, 3, 1, 0, 0);
    }
    double elapsed = nanoseconds() - start;
    vkCmdEndRendering(cmd);
    if (is_measured) report(elapsed / count);
    else finish(&slot);
  }

  Buffer readback = create_buffer(512 * 512 * 4, HOST_MEMORY);
  VkCommandBuffer cmd = begin(&slot);
  read_image(cmd, target, readback);
  publish(cmd);
  finish(&slot);
  const uint32_t *pixels = readback.mapped;
  uint32_t drawn = 0;
  for (int i = 0; i < 512 * 512; i++) drawn += pixels[i] != 0;
  printf("%u pixels drawn, hash %u\n", drawn, hash_words(pixels, 512 * 512));
}

// Nanoseconds to record an image barrier.
static void barriers(uint32_t count) {
  Slot slot = create_slot();
  Image image = create_target(16, 16);
  while (sample_wanted()) {
    VkCommandBuffer cmd = begin(&slot);
    transition(cmd, image.handle, UNUSED, ATTACHMENT);
    double start = nanoseconds();
    for (uint32_t i = 0; i < count; i++) {
      transition(cmd, image.handle, i & 1 ? COPY_SOURCE : ATTACHMENT, i & 1 ? ATTACHMENT : COPY_SOURCE);
    }
    double elapsed = nanoseconds() - start;
    finish(&slot);
    report(elapsed / count);
  }
  printf("%u image barriers\n", count);
}

// Nanoseconds to push a descriptor, of two buffers in turn. Only the last push is run, because lavapipe crashes when it
// runs 100,000.
static void descriptors(uint32_t count) {
  Slot slot = create_slot();
  Pipeline pipeline = create_compute(MARK, sizeof MARK, create_set_layout(1, &STORAGE, 1), 0);
  Buffer buffers[] = {create_buffer(4, HOST_MEMORY), create_buffer(4, HOST_MEMORY)};
  uint32_t *marks[] = {buffers[0].mapped, buffers[1].mapped};
  *marks[0] = *marks[1] = 0;
  VkDescriptorBufferInfo info = {.range = VK_WHOLE_SIZE};
  VkWriteDescriptorSet write = {VK_STRUCTURE_TYPE_WRITE_DESCRIPTOR_SET, .descriptorCount = 1,
                                .descriptorType = VK_DESCRIPTOR_TYPE_STORAGE_BUFFER, .pBufferInfo = &info};
  while (sample_wanted()) {
    VkCommandBuffer cmd = begin(&slot);
    vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.handle);
    double start = nanoseconds();
    for (uint32_t i = 0; i < count; i++) {
      info.buffer = buffers[i & 1].handle;
      vk.CmdPushDescriptorSetKHR(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.layout, 0, 1, &write);
    }
    double elapsed = nanoseconds() - start;
    CHECK(vk.EndCommandBuffer(cmd));
    report(elapsed / count);
  }

  VkCommandBuffer cmd = begin(&slot);
  vkCmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.handle);
  vk.CmdPushDescriptorSetKHR(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.layout, 0, 1, &write);
  vkCmdDispatch(cmd, 1, 1, 1);
  publish(cmd);
  finish(&slot);
  printf("%u pushes, marks %u,%u\n", count, *marks[0], *marks[1]);
}

// Nanoseconds for an empty frame, with three in flight.
static void frames(uint32_t count) {
  Slot slots[] = {create_slot(), create_slot(), create_slot()};
  uint64_t before = 0, after = 0;
  while (sample_wanted()) {
    double start = nanoseconds();
    for (uint32_t i = 0; i < count; i++) {
      begin(&slots[i % 3]);
      submit(&slots[i % 3]);
    }
    wait_for(&slots[(count - 1) % 3]);
    double elapsed = nanoseconds() - start;
    before = after;
    CHECK(vkGetSemaphoreCounterValue(device, timeline, &after));
    report(elapsed / count);
  }
  printf("%u submissions finished\n", (unsigned)(after - before));
}

// Milliseconds to upload to device memory and read back into new host memory. Two small staging buffers take turns, so
// that the host's copy overlaps the device's.
static void transfer(uint32_t mebibytes) {
  const size_t size = (size_t)mebibytes << 20, piece = (size_t)(mebibytes % 4 ? 1 : 4) << 20, pieces = size / piece;
  Slot slots[] = {create_slot(), create_slot()};
  Buffer staging[] = {create_buffer(piece, HOST_MEMORY), create_buffer(piece, HOST_MEMORY)};
  Buffer buffer = create_buffer(size, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT);
  uint32_t *source = malloc(size), *result = NULL, state = 1;
  for (size_t i = 0; i < size / 4; i++) source[i] = xorshift(&state);

  while (sample_wanted()) {
    free(result);
    source[0]++;
    double start = nanoseconds();
    for (size_t i = 0; i < pieces; i++) {
      VkCommandBuffer cmd = begin(&slots[i & 1]);
      memcpy(staging[i & 1].mapped, (char *)source + i * piece, piece);
      vkCmdCopyBuffer(cmd, staging[i & 1].handle, buffer.handle, 1, &(VkBufferCopy){0, i * piece, piece});
      publish(cmd);
      submit(&slots[i & 1]);
    }
    result = malloc(size);
    for (size_t i = 0; i <= pieces; i++) {
      if (i < pieces) {
        VkCommandBuffer cmd = begin(&slots[i & 1]);
        vkCmdCopyBuffer(cmd, buffer.handle, staging[i & 1].handle, 1, &(VkBufferCopy){i * piece, 0, piece});
        publish(cmd);
        submit(&slots[i & 1]);
      }
      if (i == 0) continue;
      wait_for(&slots[(i - 1) & 1]);
      memcpy((char *)result + (i - 1) * piece, staging[(i - 1) & 1].mapped, piece);
    }
    report((nanoseconds() - start) / 1e6);
  }
  printf("%zu bytes read, hash %u\n", size, result ? hash_words(result, size / 4) : 0);
}

// Microseconds to run a shader on 4 KiB of device memory, and have the result in new host memory.
static void round_trips(uint32_t count) {
  Slot slot = create_slot();
  VkDescriptorSetLayout layout = create_set_layout(1, &STORAGE, 0);
  Pipeline pipeline = create_compute(FOLD, sizeof FOLD, layout, 4);
  Buffer totals = create_buffer(4096, VK_MEMORY_PROPERTY_DEVICE_LOCAL_BIT), readback = create_buffer(4096, HOST_MEMORY);
  VkDescriptorSet set = create_buffer_set(layout, totals.handle);
  vkCmdFillBuffer(begin(&slot), totals.handle, 0, 4096, 0);
  publish(slot.cmd);
  finish(&slot);
  uint32_t *result = NULL;
  while (sample_wanted()) {
    double start = nanoseconds();
    for (uint32_t i = 0; i < count; i++) {
      VkCommandBuffer cmd = begin(&slot);
      vk.CmdBindPipeline(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.handle);
      vk.CmdBindDescriptorSets(cmd, VK_PIPELINE_BIND_POINT_COMPUTE, pipeline.layout, 0, 1, &set, 0, NULL);
      vk.CmdPushConstants(cmd, pipeline.layout, VK_SHADER_STAGE_COMPUTE_BIT, 0, 4, &(uint32_t){i});
      vk.CmdDispatch(cmd, 16, 1, 1);
      publish(cmd);
      vk.CmdCopyBuffer(cmd, totals.handle, readback.handle, 1, &(VkBufferCopy){0, 0, 4096});
      publish(cmd);
      finish(&slot);
      free(result);
      result = memcpy(malloc(4096), readback.mapped, 4096);
    }
    report((nanoseconds() - start) / count / 1000);
  }
  printf("hash %u\n", hash_words(result, result ? 1024 : 0));
}

// One triangle at the showcase's size, for the memory that the driver alone takes.
static void triangle(uint32_t frame_count) {
  Slot slot = create_slot();
  Image target = create_target(800, 600);
  Pipeline pipeline = create_graphics((Graphics){OBJECT, sizeof OBJECT});
  const float object[16] = {1, 1, 1, 1, 1, 1, 1, 1, 0, 0, 0, 0, -1, -1, 512, 0};
  for (uint32_t i = 0; i < frame_count; i++) {
    VkCommandBuffer cmd = begin(&slot);
    begin_drawing(cmd, target, pipeline);
    vk.CmdPushConstants(cmd, pipeline.layout, VK_SHADER_STAGE_VERTEX_BIT, 0, sizeof object, object);
    vk.CmdDraw(cmd, 3, 1, 0, 0);
    vkCmdEndRendering(cmd);
    finish(&slot);
  }
}

int main(int argc, char **argv) {
  static const struct { const char *name; void (*run)(uint32_t size); } workloads[] = {
    {"draws", draws}, {"barriers", barriers}, {"descriptors", descriptors},
    {"frames", frames}, {"transfer", transfer}, {"roundTrips", round_trips}, {"triangle", triangle}};
  for (size_t i = 0; argc == 3 && i < sizeof workloads / sizeof *workloads; i++) {
    if (strcmp(argv[1], workloads[i].name) != 0) continue;
    open_gpu(0);
    DIRECT(LOAD)
    workloads[i].run(atoi(argv[2]));
    return 0;
  }
  fprintf(stderr, "Usage: %s draws|barriers|descriptors|frames|transfer|roundTrips|triangle SIZE\n", argv[0]);
  return 2;
}
