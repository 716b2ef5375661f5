import assert from "node:assert/strict";
import { Instance } from "../../../app/device/instance.ts";
import { listGpus, openDevice } from "../../../app/device/open_device.ts";
import * as arena from "../../../ffi/arena.ts";
import type { Intercept } from "../../../ffi/loader.ts";
import scale from "../../../shaders/scale.slang.ts";
import { type Capability, makeVersion } from "../../../vk/device.ts";
import type { DeviceCreateInfo } from "../../../vk/generated/types.ts";
import { loadVulkan } from "../../../vk/raw/vulkan.ts";
import { layouts, reader } from "../../../vk/raw/structs.ts";
import { driverByVariable, type Need, subprocesses, test } from "../../support/test.ts";
import { BASELINE } from "./gpus.ts";
import { rawDevice, validationLayer } from "./raw_device.ts";

for (const minor of [3, 4]) {
  Deno.test(`openDevice enables the baseline and creates its queues, up to Vulkan 1.${minor}`, () => {
    using device = rawDevice({ maxApiVersion: makeVersion(1, minor), shaders: [scale] });
    assert.ok(device.apiVersion < makeVersion(1, minor + 1));
    for (const name of [...BASELINE, "VK_KHR_dynamic_rendering"]) assert.ok(device.enabled.has(name), name);
    assert.ok(!device.enabled.has("robustBufferAccess"));
    assert.equal(device.enabled.has("VK_KHR_push_descriptor"), device.enabled.has("pushDescriptor"));
    assert.equal(device.vk.has("cmdPushDescriptorSet"), device.enabled.has("pushDescriptor"));
    for (const { family, index } of Object.values(device.queues)) {
      assert.ok(device.queueFamilies.includes(family));
      assert.notEqual(device.vk.getDeviceQueue(device.handle, family, index), 0n);
    }
    device.cleanUp.dispose();
    assert.deepEqual(device.messages, []);
  });

  Deno.test(`each feature that listGpus reports can be required, up to Vulkan 1.${minor}`, () => {
    const maxApiVersion = makeVersion(1, minor);
    const [{ features, driver }] = listGpus({ maxApiVersion });
    assert.notEqual(driver, "");
    // These need instance extensions for windows.
    const required = features.filter((name) => !/^present|swapchain/i.test(name)) as Capability[];
    using device = rawDevice({ maxApiVersion, gpu: 0, required });
    assert.deepEqual(required.filter((name) => !device.enabled.has(name)), []);
    if (device.properties.deviceName.includes("llvmpipe")) assert.deepEqual(device.messages, []);
  });
}

Deno.test("a caller's chain reaches the driver valid, with its features on", () => {
  using device = rawDevice({
    deviceNext: {
      PhysicalDeviceHostQueryResetFeatures: { hostQueryReset: true },
      PhysicalDeviceVulkan13Features: { privateData: true },
      PhysicalDeviceFeatures2: { features: { robustBufferAccess: true } },
      DevicePrivateDataCreateInfo: { privateDataSlotRequestCount: 1 },
    },
  });
  for (const name of ["hostQueryReset", "privateData", "robustBufferAccess"]) assert.ok(device.enabled.has(name));
  // Validation would object to this if privateData were off.
  device.vk.destroyPrivateDataSlot(device.handle, device.vk.createPrivateDataSlot(device.handle, {}));
  assert.deepEqual(device.messages, []);
});

Deno.test("a portability driver gets the subset extension, with the features that it supports", () => {
  const subset = layouts.byName("PhysicalDevicePortabilitySubsetFeaturesKHR");
  const view = (address: unknown, size: number) => new DataView(arena.nativeBuffer(address as bigint, size));
  let asked: DeviceCreateInfo = {};
  const intercept: Intercept = (name, call) => (...args) => {
    if (name === "vkCreateDevice") {
      asked = reader.readAt("DeviceCreateInfo", args[1] as bigint) as DeviceCreateInfo;
      return -3;
    }
    const result = call(...args);
    if (name === "vkEnumerateDeviceExtensionProperties" && args[3]) {
      new Uint8Array(view(args[3], 256).buffer).set(new TextEncoder().encode("VK_KHR_portability_subset\0"));
    }
    for (let at = name === "vkGetPhysicalDeviceFeatures2" && args[1]; at; at = view(at, 16).getBigUint64(8, true)) {
      if (view(at, 4).getUint32(0, true) !== subset.sType) continue;
      view(at, subset.size).setUint32(subset.fields.find(({ name }) => name === "events")!.offset, 1, true);
    }
    return result;
  };
  using instance = new Instance({ intercept });
  assert.throws(() => openDevice(instance), { name: "VulkanError", command: "vkCreateDevice" });
  assert.ok((asked.enabledExtensionNames as string[]).includes("VK_KHR_portability_subset"));
  const { events, triangleFans } = (asked.next as Record<string, Record<string, boolean>>)[subset.name];
  assert.deepEqual([events, triangleFans], [true, false]);
});

Deno.test("openDevice tells a misspelled capability from a missing one", () => {
  using instance = new Instance();
  assert.throws(() => openDevice(instance, { optional: ["rayQeury" as Capability] }), {
    name: "UsageError",
    message: 'Vulkan has no feature or extension "rayQeury". Did you mean "rayQuery"?',
  });
  assert.throws(() => openDevice(instance, { required: ["VK_KHR_swapchian"] }), { message: /mean "VK_KHR_swapchain"/ });
  assert.throws(() => openDevice(instance, { required: ["constructor" as Capability] }), { name: "UsageError" });
  assert.throws(
    () => openDevice(instance, { deviceNext: { PhysicalDeviceVulkan12Features: { shaderInt9: true } as never } }),
    {
      name: "UsageError",
      message: /no field "shaderInt9"/,
    },
  );
  assert.throws(() => openDevice(instance, { required: ["VK_QNX_external_memory_screen_buffer"] }), {
    name: "UnsupportedError",
    message: /^No GPU fits: .* lacks VK_QNX_external_memory_screen_buffer\./,
  });
  assert.throws(() => openDevice(instance, { gpu: 99 }), { name: "InputError" });
});

const HEADLESS = "VK_EXT_headless_surface";
const headlessSurface: Need = () =>
  loadVulkan().enumerateInstanceExtensionProperties(null).some(({ extensionName }) => extensionName === HEADLESS)
    ? undefined
    : HEADLESS;

test("a surface brings a present queue and the swapchain extension", { needs: [headlessSurface] }, () => {
  const instanceExtensions = { required: ["VK_KHR_surface", HEADLESS] };
  using instance = new Instance({ validation: !validationLayer(), instanceExtensions });
  const surface = instance.vk.createHeadlessSurfaceEXT(instance.handle, {});
  const { vk, handle, physicalDevice, queues } = openDevice(instance, {}, surface);
  assert.ok(vk.getPhysicalDeviceSurfaceSupportKHR(physicalDevice, queues.present!.family, surface));
  assert.ok(vk.has("createSwapchainKHR"));
  vk.destroyDevice(handle);
  vk.destroySurfaceKHR(instance.handle, surface);
  assert.equal(instance.validationMessages, 0);
});

function info(args: string[], env = {}) {
  const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
    args: ["run", "--allow-ffi", "--allow-env", import.meta.resolve("../../../app/info.ts"), ...args],
    env,
  }).outputSync();
  return { code, stdout: new TextDecoder().decode(stdout), stderr: new TextDecoder().decode(stderr) };
}

test("info shows the GPU that a program gets, as text and as JSON", { needs: [subprocesses] }, () => {
  using device = rawDevice();
  const chosen = JSON.parse(info(["--json"]).stdout).gpus.find(({ verdict }: { verdict: string }) =>
    verdict === "chosen"
  );
  assert.equal(chosen.name, device.properties.deviceName);
  assert.deepEqual(chosen.queues, device.queues);
  const { code, stdout } = info([]);
  assert.equal(code, 0);
  assert.ok(stdout.includes(`GPU ${chosen.index}: ${chosen.name}\n  chosen`));
});

test("info fails with one line and the matching status", { needs: [subprocesses] }, () => {
  const failures = [
    [info(["--jsn"]), 2, /Did you mean "--json"/],
    [info([], { LAPILLI_GPU: "no such" }), 2, /no GPU "no such"/],
    ...driverByVariable() ? [] : [[info([], { VK_DRIVER_FILES: "missing.json" }), 3, /no driver/] as const],
    [info([], { LAPILLI_VULKAN_LIBRARY: "./missing" }), 3, /Cannot load the Vulkan loader/],
  ] as const;
  for (const [{ code, stderr }, status, message] of failures) {
    assert.equal(code, status);
    assert.match(stderr, message);
    assert.equal(stderr.trim().split("\n").length, 1);
  }
});
