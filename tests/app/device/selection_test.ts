import assert from "node:assert/strict";
import { promotedExtensions } from "../../../app/device/capabilities.ts";
import type { GpuDescription } from "../../../app/device/describe.ts";
import { enablingInfo, splitChain } from "../../../app/device/feature_chain.ts";
import { type DeviceOptions, requestOf } from "../../../app/device/open_device.ts";
import { chooseQueues, type QueueFamily } from "../../../app/device/queues.ts";
import { reportGpus } from "../../../app/device/report.ts";
import { selectGpu } from "../../../app/device/selection.ts";
import scale from "../../../shaders/scale.slang.ts";
import { makeVersion } from "../../../vk/device.ts";
import { QueueFlags } from "../../../vk/generated/constants.ts";
import { BASELINE, family, gpu, machine } from "./gpus.ts";

const { GRAPHICS, COMPUTE, TRANSFER, VIDEO_DECODE_KHR } = QueueFlags;
const V1_3 = makeVersion(1, 3);

const request = (options: DeviceOptions = {}, instanceExtensions: string[] = [], presents = false) => ({
  ...requestOf(options, new Set(instanceExtensions), presents),
  gpu: options.gpu,
});
const select = (gpus: GpuDescription[], options?: DeviceOptions) => selectGpu(machine(...gpus), request(options));
const enabledBy = (one: GpuDescription, options: DeviceOptions) =>
  [...select([one], options).enable].filter((name) => !BASELINE.includes(name)).sort();

Deno.test("selectGpu ranks by type, then separate queues, then local memory, then order", () => {
  const heaps = (local: number) => [{ size: 2 ** 40, deviceLocal: false }, { size: local, deviceLocal: true }];
  const ranked = [
    gpu("queues", { heaps: heaps(1), queueFamilies: [family(GRAPHICS | COMPUTE), family(TRANSFER)] }),
    gpu("memory", { heaps: heaps(2 ** 33) }),
    gpu("discrete", { heaps: heaps(2 ** 32) }),
    gpu("integrated", { type: "integrated", heaps: heaps(2 ** 35) }),
    gpu("software", { type: "software", heaps: heaps(2 ** 36) }),
  ];
  ranked.forEach(({ name }, place) => assert.equal(select(ranked.slice(place).reverse()).gpu.name, name));
  assert.equal(select([gpu("first"), gpu("second")]).gpu.name, "first");
  assert.deepEqual(reportGpus(machine(...ranked.slice(0, 2), ranked[3]), request()).map(({ reason }) => reason), [
    "is the best of 3 that fit",
    "has fewer separate queues",
    "is integrated, and discrete comes first",
  ]);
});

Deno.test("selectGpu passes over a better GPU that lacks something", () => {
  const small = gpu("Small", { type: "integrated", features: ["shaderFloat64"] });
  assert.equal(select([gpu("Big"), small], { required: ["shaderFloat64"] }).gpu.name, "Small");
  assert.throws(() => select([gpu("Big"), small], { required: ["shaderFloat64"], gpu: "big" }), {
    name: "UnsupportedError",
    message: 'No GPU fits: "Big" lacks shaderFloat64. Choose another with --gpu: 1 "Small" fits.',
  });
});

Deno.test("selectGpu gives every GPU's reason", () => {
  const gpus = [
    gpu("Old", { apiVersion: makeVersion(1, 2, 7) }),
    gpu("Plain"),
    gpu("Half", {
      features: ["rayQuery", "accelerationStructure"],
      extensions: ["VK_KHR_ray_query", "VK_KHR_acceleration_structure"],
      queueFamilies: [family(TRANSFER)],
    }),
  ];
  assert.throws(() => select(gpus, { required: ["rayQuery"] }), {
    message: 'No GPU fits: "Old" has Vulkan 1.2.7, and 1.3 is the least; "Plain" lacks rayQuery; "Half" lacks ' +
      "VK_KHR_deferred_host_operations (for rayQuery) and a queue that computes. " +
      "A newer driver may help; `deno task info` shows what each GPU has.",
  });
  assert.throws(() => select([]), { name: "UnsupportedError", message: /no driver/ });
});

Deno.test("the gpu option is an index or a part of a name", () => {
  const gpus = [gpu("GeForce RTX 4090"), gpu("Intel UHD 620", { type: "integrated" })];
  for (const choice of [1, "1", "uhd", "620"]) assert.equal(select(gpus, { gpu: choice }).gpu.index, 1);
  for (const choice of [2, "4", -1, 0.5, 620, "", "radeon"]) {
    assert.throws(() => select(gpus, { gpu: choice }), {
      name: "InputError",
      message: /^There is no GPU .*\. The choices are 0 "GeForce RTX 4090" and 1 "Intel UHD 620"\.$/,
    });
  }
});

Deno.test("a feature brings its extension and what that needs; an optional one comes whole or not at all", () => {
  const features = ["rayQuery", "accelerationStructure"];
  const extensions = ["VK_KHR_acceleration_structure", "VK_KHR_deferred_host_operations", "VK_KHR_ray_query"];
  assert.deepEqual(
    enabledBy(gpu("Full", { features, extensions }), { optional: ["rayQuery"] }),
    [...extensions, ...features].sort(),
  );
  assert.deepEqual(
    enabledBy(gpu("Part", { features, extensions: extensions.slice(1) }), { optional: ["rayQuery"] }),
    [],
  );
});

Deno.test("a promoted extension and its core feature count as each other", () => {
  for (
    const [feature, extension] of [["pushDescriptor", "VK_KHR_push_descriptor"], [
      "maintenance5",
      "VK_KHR_maintenance5",
    ]] as const
  ) {
    const old = gpu("1.3", { apiVersion: V1_3, features: [feature], extensions: [extension] });
    const core = gpu("1.4", { features: [feature] });
    for (const name of [feature, extension]) {
      assert.deepEqual(enabledBy(old, { required: [name] }), [extension, feature]);
      assert.deepEqual(enabledBy(core, { required: [name] }), [feature]);
      assert.throws(() => select([gpu("Bare")], { required: [name] }), { message: new RegExp(`lacks ${name}\\.`) });
    }
    assert.ok(promotedExtensions(core, new Set([feature])).includes(extension));
    assert.ok(!promotedExtensions(core, new Set()).includes(extension));
  }
});

Deno.test("a shader's needs are met by any one of each list, and a rejection names the shader", () => {
  const shaders = [{ ...scale, name: "half.slang", requires: [["shaderFloat16", "VK_AMD_gpu_shader_half_float"]] }];
  const extensions = ["VK_AMD_gpu_shader_half_float"];
  assert.deepEqual(enabledBy(gpu("A", { extensions }), { shaders }), extensions);
  assert.deepEqual(enabledBy(gpu("B", { extensions, features: ["shaderFloat16"] }), { shaders }), ["shaderFloat16"]);
  assert.throws(() => select([gpu("C")], { shaders }), {
    message: /"C" lacks shaderFloat16 or VK_AMD_gpu_shader_half_float \(for half\.slang\)\./,
  });
});

Deno.test("presenting needs the swapchain extension, and that needs the instance's surface extension", () => {
  const queueFamilies = [family(GRAPHICS | COMPUTE, 1, true)];
  const gpus = [gpu("A", { queueFamilies, extensions: ["VK_KHR_swapchain"] })];
  assert.ok(selectGpu(gpus, request({}, ["VK_KHR_surface"], true)).enable.has("VK_KHR_swapchain"));
  assert.throws(() => selectGpu(gpus, request({}, [], true)), {
    message: /lacks the instance extension VK_KHR_surface \(for VK_KHR_swapchain\)/,
  });
});

Deno.test("the portability subset is enabled wherever it is offered", () => {
  const extensions = ["VK_KHR_portability_subset"];
  assert.deepEqual(enabledBy(gpu("Apple M2", { extensions }), {}), extensions);
});

Deno.test("chooseQueues separates roles where it can, and aliases them where it cannot", () => {
  const roles = (families: QueueFamily[], presents = false) => {
    const queues = chooseQueues(families, presents);
    if (typeof queues === "string") return queues;
    for (const { flags } of [queues.graphics, queues.compute, queues.transfer]) assert.ok(flags & TRANSFER);
    return Object.values(queues).map(({ family, index }) => `${family}.${index}`).join(" ");
  };
  const universal = GRAPHICS | COMPUTE;
  assert.equal(roles([family(universal)]), "0.0 0.0 0.0");
  assert.equal(roles([family(universal, 16)]), "0.0 0.1 0.2");
  assert.equal(roles([family(universal), family(COMPUTE, 4)]), "0.0 1.0 1.1");
  assert.equal(
    roles([family(universal, 16), family(VIDEO_DECODE_KHR | TRANSFER), family(TRANSFER), family(COMPUTE)]),
    "0.0 3.0 2.0",
  );
  assert.equal(roles([family(TRANSFER), family(COMPUTE, 2)]), "1.0 1.0 0.0");
  assert.equal(roles([family(universal, 0), family(COMPUTE)]), "1.0 1.0 1.0");

  assert.equal(roles([family(universal), family(universal, 1, true)], true), "1.0 0.0 0.0 1.0");
  assert.equal(roles([family(universal), family(0, 1, true)], true), "0.0 0.0 0.0 1.0");
  assert.equal(roles([family(COMPUTE, 1, true)], true), "a queue that draws");
  assert.equal(roles([family(universal)], true), "a queue that presents to this window");
});

function infoFor(one: GpuDescription, deviceNext: DeviceOptions["deviceNext"]) {
  const { required, links } = splitChain(deviceNext);
  return enablingInfo(one, select([one], { required: required as DeviceOptions["required"] }).enable, links);
}

Deno.test("the caller's chain keeps every link, and its features merge into ours", () => {
  const one = gpu("A", { features: ["shaderFloat16", "shaderFloat64", "hostQueryReset", "multiview"] });
  const { next, enabledFeatures } = infoFor(one, {
    PhysicalDeviceFeatures2: { features: { shaderFloat64: true } },
    PhysicalDeviceVulkan12Features: { hostQueryReset: true, timelineSemaphore: false },
    DevicePrivateDataCreateInfo: [{ privateDataSlotRequestCount: 1 }, { privateDataSlotRequestCount: 2 }],
    PhysicalDeviceShaderFloat16Int8Features: {
      shaderFloat16: true,
      next: { PhysicalDeviceMultiviewFeaturesKHR: { multiview: true }, DeviceGroupDeviceCreateInfo: { next: 64n } },
    } as never,
  });
  assert.deepEqual(enabledFeatures, { shaderFloat64: true });
  assert.deepEqual(next, {
    DevicePrivateDataCreateInfo: [{ privateDataSlotRequestCount: 1 }, { privateDataSlotRequestCount: 2 }],
    DeviceGroupDeviceCreateInfo: { next: 64n },
    PhysicalDeviceVulkan11Features: { multiview: true },
    PhysicalDeviceVulkan12Features: {
      timelineSemaphore: true,
      bufferDeviceAddress: true,
      hostQueryReset: true,
      shaderFloat16: true,
    },
    PhysicalDeviceVulkan13Features: { synchronization2: true, dynamicRendering: true, maintenance4: true },
  });
});

Deno.test("a chain's 1.4 features move to extensions on 1.3, and a vendor's struct stays its own", () => {
  const extensions = ["VK_KHR_maintenance5", "VK_EXT_mesh_shader", "VK_NV_mesh_shader"];
  const one = gpu("A", { apiVersion: V1_3, features: ["maintenance5", "meshShader"], extensions });
  const { next, enabledExtensionNames } = infoFor(one, {
    PhysicalDeviceVulkan14Features: { maintenance5: true },
    PhysicalDeviceMeshShaderFeaturesNV: { meshShader: true },
  });
  assert.deepEqual(enabledExtensionNames, ["VK_KHR_maintenance5", "VK_NV_mesh_shader"]);
  assert.deepEqual(Object.keys(next!).sort(), [
    "PhysicalDeviceMaintenance5Features",
    "PhysicalDeviceMeshShaderFeaturesNV",
    "PhysicalDeviceVulkan12Features",
    "PhysicalDeviceVulkan13Features",
  ]);
});
