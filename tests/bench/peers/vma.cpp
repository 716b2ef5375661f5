// The allocation workloads with the Vulkan Memory Allocator. protocol.h says how they are driven.

#define VMA_IMPLEMENTATION
#define VMA_VULKAN_VERSION 1003000
#include <vk_mem_alloc.h>

#include <cmath>
#include <string>
#include <vector>

#include "gpu.h"

// Fills `live` ranges, then frees a random one and allocates another in its place, over and over. Measures nanoseconds
// for one allocation or one free, or else the high-water mark in MiB.
static void ranges(uint32_t live, bool rounded, bool high_water) {
  const uint32_t steps = 200000;
  struct Step { uint32_t slot, size; };
  std::vector<Step> plan(live + steps);
  uint32_t state = 1;
  for (uint32_t i = 0; i < plan.size(); i++) {
    uint32_t size = std::pow(2, 8 + 12 * (xorshift(&state) / 0x1p32));
    plan[i] = {i < live ? i : xorshift(&state) % live, rounded ? (size + 255) & ~255u : size};
  }

  VmaVirtualBlock block;
  VmaVirtualBlockCreateInfo block_info = {.size = 1ull << 40};
  CHECK(vmaCreateVirtualBlock(&block_info, &block));
  std::vector<VmaVirtualAllocation> handles(live);
  VkDeviceSize highest = 0;
  auto allocate = [&](Step step) {
    VmaVirtualAllocationCreateInfo info = {.size = step.size, .alignment = 256};
    VkDeviceSize offset;
    CHECK(vmaVirtualAllocate(block, &info, &handles[step.slot], &offset));
    highest = std::max(highest, offset + step.size);
  };
  for (uint32_t i = 0; i < live; i++) allocate(plan[i]);

  while (sample_wanted()) {
    double start = nanoseconds();
    for (uint32_t i = live; i < plan.size(); i++) {
      vmaVirtualFree(block, handles[plan[i].slot]);
      allocate(plan[i]);
    }
    report(high_water ? highest / 0x1p20 : (nanoseconds() - start) / (2 * steps));
  }
  VmaStatistics statistics;
  vmaGetVirtualBlockStatistics(block, &statistics);
  printf("%u ranges of %llu bytes\n", statistics.allocationCount, (unsigned long long)statistics.allocationBytes);
}

// Nanoseconds to destroy a random one of `live` buffers of 4 KiB and create another.
static void buffers(uint32_t live) {
  const uint32_t steps = 20000;
  open_gpu(0);
  VmaAllocator allocator;
  VmaAllocatorCreateInfo allocator_info = {
    .flags = VMA_ALLOCATOR_CREATE_BUFFER_DEVICE_ADDRESS_BIT | VMA_ALLOCATOR_CREATE_EXTERNALLY_SYNCHRONIZED_BIT,
    .physicalDevice = physical, .device = device, .instance = instance, .vulkanApiVersion = VK_API_VERSION_1_3};
  CHECK(vmaCreateAllocator(&allocator_info, &allocator));

  struct Buffer { VkBuffer handle; VmaAllocation allocation; };
  const VkBufferCreateInfo info = {
    .sType = VK_STRUCTURE_TYPE_BUFFER_CREATE_INFO, .size = 4096,
    .usage = VK_BUFFER_USAGE_STORAGE_BUFFER_BIT | VK_BUFFER_USAGE_SHADER_DEVICE_ADDRESS_BIT};
  const VmaAllocationCreateInfo intent = {.usage = VMA_MEMORY_USAGE_AUTO_PREFER_DEVICE};
  auto create = [&](Buffer &buffer) {
    CHECK(vmaCreateBuffer(allocator, &info, &intent, &buffer.handle, &buffer.allocation, nullptr));
  };
  std::vector<Buffer> all(live);
  for (Buffer &buffer : all) create(buffer);

  uint32_t state = 1;
  while (sample_wanted()) {
    double start = nanoseconds();
    for (uint32_t i = 0; i < steps; i++) {
      Buffer &buffer = all[xorshift(&state) % live];
      vmaDestroyBuffer(allocator, buffer.handle, buffer.allocation);
      create(buffer);
    }
    report((nanoseconds() - start) / steps);
  }
  VmaTotalStatistics totals;
  vmaCalculateStatistics(allocator, &totals);
  const VmaStatistics &total = totals.total.statistics;
  printf("%u buffers of %llu bytes, sequence at %u\n", total.allocationCount, (unsigned long long)total.allocationBytes, state);
}

int main(int argc, char **argv) {
  const std::string name = argc == 3 ? argv[1] : "";
  if (name == "buffers") buffers(atoi(argv[2]));
  else if (name == "ranges" || name == "roundedRanges") ranges(atoi(argv[2]), name != "ranges", false);
  else if (name == "highWater" || name == "roundedHighWater") ranges(atoi(argv[2]), name != "highWater", true);
  else {
    fprintf(stderr, "Usage: %s buffers|ranges|roundedRanges|highWater|roundedHighWater SIZE\n", argv[0]);
    return 2;
  }
}
