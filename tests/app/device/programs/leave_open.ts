/** Makes one mistake with no handler installed, then ends without disposing anything. */

import { Instance } from "../../../../app/device/instance.ts";
import { openDevice } from "../../../../app/device/open_device.ts";

const instance = new Instance({ validation: true });
const { vk, handle } = openDevice(instance);
vk.resetFences(handle, []);
console.log(String(instance.validationMessages));
