/** Prints the best kind of Vulkan 1.3 device that the loader offers: "hardware", "software" or "none". */

const VERSION_1_3 = (1 << 22) | (3 << 12);
const DEVICE_TYPE_CPU = 4;

// This stands apart from the library so that set-up works whatever state the source is in.
const { symbols: vk } = Deno.dlopen("libvulkan.so.1", {
  vkCreateInstance: { parameters: ["buffer", "pointer", "buffer"], result: "i32" },
  vkEnumeratePhysicalDevices: { parameters: ["u64", "buffer", "buffer"], result: "i32" },
  vkGetPhysicalDeviceProperties: { parameters: ["u64", "buffer"], result: "void" },
  vkDestroyInstance: { parameters: ["u64", "pointer"], result: "void" },
});

const createInfo = new Uint32Array(16);
createInfo[0] = 1; // VK_STRUCTURE_TYPE_INSTANCE_CREATE_INFO
const instance = new BigUint64Array(1);
const kinds = new Set<string>();

if (vk.vkCreateInstance(createInfo, null, instance) === 0) {
  const devices = new BigUint64Array(32);
  const count = Uint32Array.of(devices.length);
  if (vk.vkEnumeratePhysicalDevices(instance[0], count, devices) < 0) count[0] = 0;
  for (const device of devices.subarray(0, count[0])) {
    const properties = new Uint32Array(256);
    vk.vkGetPhysicalDeviceProperties(device, properties);
    const [apiVersion, , , , deviceType] = properties;
    if (apiVersion >= VERSION_1_3) kinds.add(deviceType === DEVICE_TYPE_CPU ? "software" : "hardware");
  }
  vk.vkDestroyInstance(instance[0], null);
}
console.log(["hardware", "software"].find((kind) => kinds.has(kind)) ?? "none");
