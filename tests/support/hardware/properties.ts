/** The device's name, type and limits. */

import type { Hooks, Machine } from "./machine.ts";
import { fieldAt, linkOf, write } from "./structs.ts";

export function properties({ hardware }: Machine): Hooks {
  const { name, type, limits, maxMemoryAllocationSize } = hardware;
  const describe = (at: bigint) =>
    write("PhysicalDeviceProperties", at, { deviceName: name, deviceType: type, limits });
  return {
    vkGetPhysicalDeviceProperties(call, device, out) {
      call(device, out);
      describe(out);
    },
    vkGetPhysicalDeviceProperties2(call, device, out) {
      call(device, out);
      describe(fieldAt("PhysicalDeviceProperties2", out, "properties"));
      for (const link of ["PhysicalDeviceMaintenance3Properties", "PhysicalDeviceVulkan11Properties"] as const) {
        write(link, linkOf(link, out), { maxMemoryAllocationSize });
      }
    },
  };
}
