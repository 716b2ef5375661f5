// An instance, a device and a queue with a timeline, for the C and C++ peers. All of it lasts until the process ends.

#pragma once
#include <vulkan/vulkan.h>

#include "protocol.h"

static VkInstance instance;
static VkPhysicalDevice physical;
static VkDevice device;
static VkQueue queue;
static uint32_t family;
static VkSemaphore timeline;

static int rank_of(VkPhysicalDevice candidate) {
  VkPhysicalDeviceProperties properties;
  vkGetPhysicalDeviceProperties(candidate, &properties);
  if (properties.deviceType == VK_PHYSICAL_DEVICE_TYPE_DISCRETE_GPU) return 2;
  return properties.deviceType != VK_PHYSICAL_DEVICE_TYPE_CPU;
}

static void open_gpu(int with_meshes) {
  VkApplicationInfo application = {.sType = VK_STRUCTURE_TYPE_APPLICATION_INFO, .apiVersion = VK_API_VERSION_1_3};
  VkInstanceCreateInfo instance_info = {.sType = VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO, .pApplicationInfo = &application};
  CHECK(vkCreateInstance(&instance_info, NULL, &instance));

  VkPhysicalDevice candidates[16];
  uint32_t count = 16;
  CHECK(vkEnumeratePhysicalDevices(instance, &count, candidates));
  for (uint32_t i = 0; i < count; i++) {
    if (!physical || rank_of(candidates[i]) > rank_of(physical)) physical = candidates[i];
  }
  if (!physical) CHECK(VK_ERROR_INCOMPATIBLE_DRIVER);

  VkQueueFamilyProperties families[16];
  count = 16;
  vkGetPhysicalDeviceQueueFamilyProperties(physical, &count, families);
  while (family + 1 < count && !(families[family].queueFlags & VK_QUEUE_GRAPHICS_BIT)) family++;

  VkPhysicalDeviceMeshShaderFeaturesEXT meshes = {
    .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_MESH_SHADER_FEATURES_EXT, .meshShader = VK_TRUE};
  VkPhysicalDeviceVulkan13Features features13 = {
    .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_3_FEATURES, .pNext = with_meshes ? &meshes : NULL,
    .synchronization2 = VK_TRUE, .dynamicRendering = VK_TRUE};
  VkPhysicalDeviceVulkan12Features features12 = {
    .sType = VK_STRUCTURE_TYPE_PHYSICAL_DEVICE_VULKAN_1_2_FEATURES, .pNext = &features13,
    .timelineSemaphore = VK_TRUE, .bufferDeviceAddress = VK_TRUE};
  const float priority = 1;
  const char *extensions[] = {VK_KHR_PUSH_DESCRIPTOR_EXTENSION_NAME, VK_EXT_MESH_SHADER_EXTENSION_NAME};
  VkDeviceQueueCreateInfo queue_info = {
    .sType = VK_STRUCTURE_TYPE_DEVICE_QUEUE_CREATE_INFO, .queueFamilyIndex = family, .queueCount = 1,
    .pQueuePriorities = &priority};
  VkDeviceCreateInfo device_info = {
    .sType = VK_STRUCTURE_TYPE_DEVICE_CREATE_INFO, .pNext = &features12, .queueCreateInfoCount = 1,
    .pQueueCreateInfos = &queue_info, .enabledExtensionCount = with_meshes ? 2u : 1u, .ppEnabledExtensionNames = extensions};
  CHECK(vkCreateDevice(physical, &device_info, NULL, &device));
  vkGetDeviceQueue(device, family, 0, &queue);

  VkSemaphoreTypeCreateInfo type = {
    .sType = VK_STRUCTURE_TYPE_SEMAPHORE_TYPE_CREATE_INFO, .semaphoreType = VK_SEMAPHORE_TYPE_TIMELINE};
  VkSemaphoreCreateInfo semaphore_info = {.sType = VK_STRUCTURE_TYPE_SEMAPHORE_CREATE_INFO, .pNext = &type};
  CHECK(vkCreateSemaphore(device, &semaphore_info, NULL, &timeline));
}
