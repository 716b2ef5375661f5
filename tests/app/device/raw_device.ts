/** An instance and a device with nothing on top, and the messages that they cause. */

import { Instance, type InstanceOptions } from "../../../app/device/instance.ts";
import type { DebugMessage } from "../../../app/device/messenger.ts";
import { type DeviceOptions, openDevice } from "../../../app/device/open_device.ts";
import { VALIDATION_LAYER } from "../../../app/device/validation.ts";
import { loadVulkan } from "../../../vk/raw/vulkan.ts";
import type { Need } from "../../support/test.ts";

export const validationLayer: Need = () =>
  loadVulkan().enumerateInstanceLayerProperties().some(({ layerName }) => layerName === VALIDATION_LAYER)
    ? undefined
    : "the validation layer";

export function rawDevice(options: InstanceOptions & DeviceOptions = {}) {
  const messages: DebugMessage[] = [];
  using stack = new DisposableStack();
  const instance = stack.use(
    new Instance({ validation: !validationLayer(), onMessage: (message) => messages.push(message), ...options }),
  );
  const setup = openDevice(instance, options);
  stack.defer(() => setup.vk.destroyDevice(setup.handle));
  const cleanUp = stack.move();
  return { ...setup, instance, messages, cleanUp, [Symbol.dispose]: () => cleanUp.dispose() };
}
