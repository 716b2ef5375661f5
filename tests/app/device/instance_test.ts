import assert from "node:assert/strict";
import { Instance } from "../../../app/device/instance.ts";
import * as arena from "../../../ffi/arena.ts";
import type { Intercept } from "../../../ffi/loader.ts";
import { makeVersion } from "../../../vk/device.ts";
import { InstanceCreate, Result, ValidationFeatureEnableEXT } from "../../../vk/generated/constants.ts";
import type { InstanceCreateInfo } from "../../../vk/generated/types.ts";
import { reader } from "../../../vk/raw/structs.ts";
import { test } from "../../support/test.ts";
import { validationLayer } from "./raw_device.ts";

/** Records the commands that are called, and what the instance is created with. */
function spy() {
  const seen = { calls: [] as string[], info: {} as InstanceCreateInfo };
  const intercept: Intercept = (name, call) => (...args) => {
    seen.calls.push(name);
    if (name === "vkCreateInstance") seen.info = reader.readAt("InstanceCreateInfo", args[0] as bigint) as never;
    return call(...args);
  };
  return { seen, intercept };
}

const failing = (command: string, result: Result): Intercept => (name, call) => name === command ? () => result : call;

Deno.test("a plain Instance lists no layers, makes no messenger, and is destroyed once", () => {
  const { seen, intercept } = spy();
  const instance = new Instance({ intercept, instanceExtensions: { optional: ["VK_NONE_such", "VK_KHR_surface"] } });
  assert.ok(!instance.extensions.has("VK_NONE_such"));
  assert.deepEqual(seen.info.enabledExtensionNames, [...instance.extensions]);
  const portable = instance.extensions.has("VK_KHR_portability_enumeration");
  assert.equal(seen.info.flags, portable ? InstanceCreate.ENUMERATE_PORTABILITY_KHR : 0);
  instance[Symbol.dispose]();
  instance[Symbol.dispose]();
  assert.deepEqual([...new Set(seen.calls)], [
    "vkEnumerateInstanceVersion",
    "vkEnumerateInstanceExtensionProperties",
    "vkCreateInstance",
    "vkDestroyInstance",
  ]);
  assert.equal(seen.calls.at(-2), "vkCreateInstance");
  assert.throws(() => instance.handle, { name: "UsageError" });
  assert.equal(instance.validationMessages, 0);
});

Deno.test("Instance says what the machine lacks", () => {
  const oldLoader: Intercept = (name, call) =>
    name !== "vkEnumerateInstanceVersion" ? call : (version) => {
      new Uint32Array(arena.nativeBuffer(version as bigint, 4))[0] = makeVersion(1, 2, 198);
      return Result.SUCCESS;
    };
  const noLayers = failing("vkEnumerateInstanceLayerProperties", Result.SUCCESS);
  for (
    const [options, message] of [
      [{ vulkanLibrary: "./missing" }, /Cannot load the Vulkan loader/],
      [{ intercept: oldLoader }, /loader has version 1\.2\.198\. Update it to 1\.3/],
      [{ intercept: failing("vkCreateInstance", Result.ERROR_INCOMPATIBLE_DRIVER) }, /no driver/],
      [{ intercept: noLayers, validation: true }, /vulkan-validationlayers/],
      [{ layers: { required: ["VK_LAYER_NONE_such"] } }, /no layer VK_LAYER_NONE_such/],
      [{ instanceExtensions: { required: ["VK_EXT_debug_util"] } }, /Did you mean "VK_EXT_debug_utils"/],
    ] as const
  ) assert.throws(() => new Instance(options), { name: "UnsupportedError", message });
});

Deno.test("Instance refuses wrong options", () => {
  for (const maxApiVersion of [1.3, NaN, makeVersion(1, 2)]) {
    assert.throws(() => new Instance({ maxApiVersion }), { name: "UsageError" });
  }
  assert.throws(() => new Instance({ validation: { synchronisation: true } as never }), {
    message: /"synchronization"/,
  });
});

Deno.test("an Instance whose messenger cannot be created is destroyed again", () => {
  const { seen, intercept } = spy();
  const fault = failing("vkCreateDebugUtilsMessengerEXT", Result.ERROR_OUT_OF_HOST_MEMORY);
  assert.throws(() => new Instance({ intercept: [fault, intercept], onMessage() {} }), { name: "VulkanError" });
  assert.equal(seen.calls.at(-1), "vkDestroyInstance");
});

test("the caller's instance chain is joined with ours", { needs: [validationLayer] }, () => {
  const { seen, intercept } = spy();
  const { BEST_PRACTICES } = ValidationFeatureEnableEXT;
  const instanceNext = { ValidationFeaturesEXT: { enabledValidationFeatures: [BEST_PRACTICES] } };
  using instance = new Instance({ intercept, instanceNext, validation: true, onMessage() {} });
  const next = seen.info.next as Exclude<InstanceCreateInfo["next"], bigint | undefined>;
  assert.ok(next.DebugUtilsMessengerCreateInfoEXT);
  assert.deepEqual(
    next.ValidationFeaturesEXT!.enabledValidationFeatures,
    instance.extensions.has("VK_EXT_layer_settings")
      ? [BEST_PRACTICES]
      : [BEST_PRACTICES, ValidationFeatureEnableEXT.SYNCHRONIZATION_VALIDATION],
  );
});
