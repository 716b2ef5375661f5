import assert from "node:assert/strict";
import * as arena from "../../ffi/arena.ts";
import type { Intercept } from "../../ffi/loader.ts";
import { makeVersion } from "../../vk/device.ts";
import { VulkanError } from "../../vk/errors.ts";
import { BufferUsage, FenceCreate, Result, SemaphoreType } from "../../vk/generated/constants.ts";
import type { InstanceCreateInfo } from "../../vk/generated/types.ts";
import { loadVulkan } from "../../vk/raw/vulkan.ts";
import { layouts, reader } from "../../vk/raw/structs.ts";
import { rawDevice } from "../app/device/raw_device.ts";

const only = (command: string, fake: ReturnType<Intercept>): Intercept => (name, call) =>
  name === command ? fake : call;

/** A loader whose list of layers has, at each call, the next of these lengths. It answers as the specification says. */
function changingLayers(lengths: Iterator<number>) {
  const { size } = layouts.byName("LayerProperties");
  return loadVulkan({
    intercept: only("vkEnumerateInstanceLayerProperties", (countAt, listAt) => {
      const [count, length] = [new Uint32Array(arena.nativeBuffer(countAt as bigint, 4)), lengths.next().value];
      count[0] = listAt ? Math.min(count[0], length) : length;
      for (let index = 0; listAt && index < count[0]; index++) {
        const name = new Uint8Array(arena.nativeBuffer((listAt as bigint) + BigInt(index * size), size));
        new TextEncoder().encodeInto(`Schicht ${index} ü`, name);
      }
      return count[0] < length ? Result.INCOMPLETE : Result.SUCCESS;
    }),
  });
}

Deno.test("an enumeration asks again after INCOMPLETE, and trims a list that has shrunk", () => {
  const names = (...lengths: number[]) =>
    changingLayers(lengths.values()).enumerateInstanceLayerProperties().map(({ layerName }) => layerName);
  assert.deepEqual(names(1, 2, 3, 3), ["Schicht 0 ü", "Schicht 1 ü", "Schicht 2 ü"]);
  assert.deepEqual(names(3, 1), ["Schicht 0 ü"]);
  assert.deepEqual(names(2, 0), []);
  assert.deepEqual(names(0), []);
});

Deno.test("an enumeration that never settles ends in an error", () => {
  const vk = changingLayers(Array.from({ length: 1000 }, (_, index) => index + 1).values());
  assert.throws(() => vk.enumerateInstanceLayerProperties(), { name: "VulkanError", result: Result.INCOMPLETE });
  assert.equal(arena.mark(), 0);
});

Deno.test("an error result is a VulkanError with the command and the result; other results are returned", () => {
  assert.throws(() => loadVulkan().createInstance({ enabledExtensionNames: ["VK_NONE_such"] }), (error) => {
    assert.ok(error instanceof VulkanError);
    assert.deepEqual([error.command, error.result], ["vkCreateInstance", Result.ERROR_EXTENSION_NOT_PRESENT]);
    return error.message.startsWith("vkCreateInstance failed with ERROR_EXTENSION_NOT_PRESENT.");
  });
  using device = rawDevice();
  const { vk, handle } = device;
  const fences = [vk.createFence(handle, {}), vk.createFence(handle, { flags: FenceCreate.SIGNALED })];
  assert.deepEqual(fences.map((fence) => vk.getFenceStatus(handle, fence)), [Result.NOT_READY, Result.SUCCESS]);
  assert.equal(vk.waitForFences(handle, fences, true, 0n), Result.TIMEOUT);
  for (const fence of fences) vk.destroyFence(handle, fence);
  assert.deepEqual(device.messages, []);
});

Deno.test("a promoted command and an aliased struct work under both names", () => {
  using device = rawDevice({ maxApiVersion: makeVersion(1, 3) });
  const { vk, handle, physicalDevice } = device;
  const initialValue = 2n ** 63n + 5n;
  const semaphore = vk.createSemaphore(handle, {
    next: { SemaphoreTypeCreateInfoKHR: { semaphoreType: SemaphoreType.TIMELINE, initialValue } } as never,
  });
  assert.equal(vk.getSemaphoreCounterValue(handle, semaphore), initialValue);
  assert.equal(vk.getSemaphoreCounterValueKHR(handle, semaphore), initialValue);
  // The extension is not enabled, so the driver offers only the core name.
  const declared = vk.declare({ getSemaphoreCounterValueKHR: "Device, Semaphore, out u64 -> Result" });
  assert.equal(declared.getSemaphoreCounterValueKHR(handle, semaphore), initialValue);
  vk.destroySemaphore(handle, semaphore);
  // On 1.3 it is the other way round.
  assert.equal(vk.has("cmdPushDescriptorSet"), device.enabled.has("VK_KHR_push_descriptor"));
  assert.equal(vk.has("cmdPushDescriptorSetKHR"), device.enabled.has("VK_KHR_push_descriptor"));

  const { next } = vk.getPhysicalDeviceProperties2KHR(physicalDevice, { next: { PhysicalDeviceDriverProperties: {} } });
  assert.ok(next!.PhysicalDeviceDriverProperties!.driverID > 0);
  assert.deepEqual(device.messages, []);
});

Deno.test("a missing command fails by name when it is called, and not before", () => {
  using device = rawDevice();
  const { createSwapchainKHR } = device.vk;
  assert.equal(device.vk.has("createSwapchainKHR"), false);
  assert.equal(device.vk.has("constructor" as never), false);
  assert.throws(() => createSwapchainKHR(device.handle, {}), {
    name: "UnsupportedError",
    message: /^vkCreateSwapchainKHR is not available/,
  });
  assert.throws(() => device.instance.vk.deviceWaitIdle(device.handle), {
    name: "UsageError",
    message: "vkDeviceWaitIdle belongs to a device. Call it on vk.forDevice(device).",
  });
});

Deno.test("declare binds a command that is not listed, or a listed one in another way", () => {
  using device = rawDevice({ optional: ["VK_EXT_calibrated_timestamps"] });
  const { vk, handle, physicalDevice } = device;
  assert.throws(() => vk.declare({ vkDeviceWaitIdle: "Device" }), /Declare vkDeviceWaitIdle without its "vk"/);
  const mine = vk.declare({
    getPhysicalDeviceCalibrateableTimeDomainsEXT: "PhysicalDevice, out count, out TimeDomainKHR[] -> Result",
    createFence: "Device, FenceCreateInfo*, allocator, out Fence -> Status",
    noSuchCommand: "Device",
    deviceWaitIdle: "Device device",
    destroyFence: "Device, FenceCreateInfo",
  });
  if (device.enabled.has("VK_EXT_calibrated_timestamps")) {
    assert.ok(mine.getPhysicalDeviceCalibrateableTimeDomainsEXT(physicalDevice).length > 0);
  }
  vk.destroyFence(handle, vk.createFence(handle, {}));
  const { result, value } = mine.createFence(handle, {});
  assert.equal(result, Result.SUCCESS);
  vk.destroyFence(handle, value);
  assert.throws(() => mine.noSuchCommand(handle), { message: /^vkNoSuchCommand is not available/ });
  assert.throws(() => mine.deviceWaitIdle, { name: "UsageError", message: /is no parameter/ });
  assert.throws(() => mine.destroyFence, { name: "UsageError", message: /A struct is written "FenceCreateInfo\*"/ });
  assert.deepEqual(device.messages, []);
});

Deno.test("what fails the type check also fails at run time, before the driver sees it", () => {
  using device = rawDevice();
  const { vk, handle, physicalDevice } = device;
  const usage = BufferUsage.STORAGE_BUFFER;
  const refuses = (call: () => unknown, message: RegExp) => assert.throws(call, { name: "UsageError", message });
  // @ts-expect-error: a misspelled field.
  refuses(() => vk.createBuffer(handle, { sise: 4, usage }), /no field "sise"\. Did you mean "size"/);
  // @ts-expect-error: a bigint for a size.
  refuses(() => vk.createBuffer(handle, { size: 4n, usage }), /BufferCreateInfo\.size must be a size/);
  // @ts-expect-error: a misspelled link.
  refuses(() => vk.createSemaphore(handle, { next: { SemaphoreTipeCreateInfo: {} } }), /"SemaphoreTypeCreateInfo"/);
  // @ts-expect-error: a missing argument.
  refuses(() => vk.destroyBuffer(handle), /Argument 2 of vkDestroyBuffer must be a bigint/);
  refuses(() => vk.deviceWaitIdle(0n), /must be a Device/);
  // @ts-expect-error: a handle of another type, which only the type check can tell.
  const _buffer: Parameters<typeof vk.destroyBuffer>[1] = physicalDevice;
  assert.equal(arena.mark(), 0);
  assert.deepEqual(device.messages, []);
});

Deno.test("text outside ASCII reaches the driver as UTF-8", () => {
  const applicationName = "Größe 火山 🌋";
  let seen: InstanceCreateInfo = {};
  const intercept = only("vkCreateInstance", (info) => {
    seen = reader.readAt("InstanceCreateInfo", info as bigint) as InstanceCreateInfo;
    return Result.SUCCESS;
  });
  loadVulkan({ intercept }).createInstance({ applicationInfo: { applicationName }, enabledLayerNames: ["é", "ß"] });
  assert.equal((seen.applicationInfo as { applicationName: string }).applicationName, applicationName);
  assert.deepEqual(seen.enabledLayerNames, ["é", "ß"]);
});

Deno.test("an enumeration of bytes gives what the driver wrote", () => {
  using device = rawDevice();
  const { vk, handle, properties } = device;
  const cache = vk.createPipelineCache(handle, {});
  // The header is four words and then the UUID.
  assert.deepEqual([...vk.getPipelineCacheData(handle, cache).subarray(16, 32)], properties.pipelineCacheUUID);
  vk.destroyPipelineCache(handle, cache);
});
