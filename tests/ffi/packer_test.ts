import assert from "node:assert/strict";
import * as arena from "../../ffi/arena.ts";
import { StructureType } from "../../vk/generated/constants.ts";
import { layouts, packer, reader } from "../../vk/raw/structs.ts";

/** Packs a struct, and looks at it while it is in the arena. */
function packed<T>(name: string, value: unknown, look: (at: number) => T): T {
  const top = arena.mark();
  try {
    return look(packer.pack(name, value));
  } finally {
    arena.release(top);
  }
}

const words = (name: string, value: unknown) =>
  packed(name, value, (at) => [...arena.u32.subarray(at >> 2, (at + layouts.byName(name).size) >> 2)]);

const roundTrip = (name: string, value: unknown) =>
  packed(name, value, (at) => reader.read(name, arena.data, at) as Record<string, unknown>);

const refuses = (name: string, value: unknown, message: RegExp) =>
  assert.throws(() => words(name, value), { name: "UsageError", message });

/** The sTypes along a chain, walked as C would. */
function linksOf(next: unknown): number[] {
  return packed("DeviceCreateInfo", { next }, (at) => {
    const sTypes = [];
    for (let address = arena.u64[(at + 8) >> 3]; address !== 0n;) {
      const link = new DataView(arena.nativeBuffer(address, 16));
      sTypes.push(link.getInt32(0, true));
      address = link.getBigUint64(8, true);
    }
    return sTypes;
  });
}

const { PHYSICAL_DEVICE_VULKAN_1_2_FEATURES: V12, PHYSICAL_DEVICE_VULKAN_1_3_FEATURES: V13 } = StructureType;
const ADDRESSES = StructureType.PHYSICAL_DEVICE_BUFFER_DEVICE_ADDRESS_FEATURES;

Deno.test("a union's members share its bytes, and only one may be given", () => {
  assert.deepEqual(words("ClearValue", { color: { float32: [1, 0, -2, 0.5] } }), [
    0x3f800000,
    0,
    0xc0000000,
    0x3f000000,
  ]);
  assert.deepEqual(words("ClearValue", { color: { int32: [-1] } }), [0xffffffff, 0, 0, 0]);
  assert.deepEqual(words("ClearValue", { color: undefined, depthStencil: { depth: 1, stencil: 7 } }), [
    0x3f800000,
    7,
    0,
    0,
  ]);
  refuses("ClearValue", { color: { float32: [1] }, depthStencil: { depth: 0 } }, /ClearValue is a union/);
});

Deno.test("bit fields share a word, and refuse what would spill into a neighbour", () => {
  const instance = {
    instanceCustomIndex: 0xabcdef,
    mask: 0xff,
    instanceShaderBindingTableRecordOffset: 1,
    flags: 0x80,
  };
  assert.deepEqual(words("AccelerationStructureInstanceKHR", instance).slice(12, 14), [0xffabcdef, 0x80000001]);
  refuses("AccelerationStructureInstanceKHR", { instanceCustomIndex: 1 << 24 }, /24-bit integer, but is 16777216/);
  refuses("AccelerationStructureInstanceKHR", { mask: -1 }, /8-bit integer/);
});

Deno.test("a fixed array takes a list or a typed array, padded with zeros", () => {
  assert.deepEqual(words("ClearColorValue", { uint32: Uint32Array.of(9, 1, 2).subarray(1) }), [1, 2, 0, 0]);
  assert.deepEqual(words("ImageBlit", { srcOffsets: [{}, { x: 5, y: 6, z: 7 }] }).slice(4, 10), [0, 0, 0, 5, 6, 7]);
  refuses("ClearColorValue", { uint32: [1, 2, 3, 4, 5] }, /at most 4/);
  refuses("ClearColorValue", { uint32: 1 }, /at most 4/);
});

Deno.test("a list sets its count, and is never shorter than its count", () => {
  const count = (value: object) => roundTrip("DeviceQueueCreateInfo", value).queueCount;
  assert.equal(count({ queuePriorities: [1, 0.5] }), 2);
  assert.equal(count({ queuePriorities: [1, 0.5], queueCount: null }), 2);
  assert.equal(count({ queuePriorities: [1, 0.5], queueCount: 1 }), 1);
  assert.equal(roundTrip("PipelineViewportStateCreateInfo", { viewportCount: 1 }).viewportCount, 1);
  refuses("DeviceQueueCreateInfo", { queuePriorities: [1], queueCount: 2 }, /as long as queueCount/);
  refuses("SubmitInfo", { waitSemaphores: [1n, 2n], waitDstStageMask: [1] }, /as long as waitSemaphoreCount/);
  refuses("InstanceCreateInfo", { enabledLayerNames: "one" }, /must be a list/);
});

Deno.test("a layer setting's count is of values, so its bytes do not set it", () => {
  assert.equal(roundTrip("LayerSettingEXT", { values: Uint32Array.of(1), valueCount: 1 }).valueCount, 1);
  assert.equal(roundTrip("LayerSettingEXT", { values: Uint32Array.of(1) }).valueCount, 0);
});

Deno.test("a chain keeps every link, nested ones too", () => {
  const next = { PhysicalDeviceVulkan12Features: { next: { PhysicalDeviceBufferDeviceAddressFeatures: {} } } };
  assert.deepEqual(linksOf({ ...next, PhysicalDeviceVulkan13Features: {} }), [V12, ADDRESSES, V13]);
  assert.deepEqual(linksOf({ PhysicalDeviceVulkan12Features: undefined, PhysicalDeviceVulkan13Features: null }), []);
});

Deno.test("a chain that is already in native memory goes at the end, unchanged", () => {
  packed("PhysicalDeviceVulkan13Features", { next: { PhysicalDeviceBufferDeviceAddressFeatures: {} } }, (at) => {
    const theirs = arena.addressOf(at);
    assert.deepEqual(linksOf(theirs), [V13, ADDRESSES]);
    const next = { PhysicalDeviceVulkan12Features: { next: theirs }, PhysicalDeviceFeatures2: { next: 0n } };
    assert.deepEqual(linksOf(next), [V12, StructureType.PHYSICAL_DEVICE_FEATURES_2, V13, ADDRESSES]);
    refuses("DeviceCreateInfo", { next: { ...next, PhysicalDeviceFeatures2: { next: theirs + 8n } } }, /two addresses/);
  });
});

Deno.test("a struct that a chain names twice, once by its alias, is linked once with the fields of both", () => {
  const next = {
    PhysicalDeviceBufferDeviceAddressFeatures: { bufferDeviceAddress: true },
    PhysicalDeviceBufferDeviceAddressFeaturesKHR: {
      bufferDeviceAddress: undefined,
      bufferDeviceAddressMultiDevice: true,
    },
  };
  const before = structuredClone(next);
  assert.deepEqual(roundTrip("DeviceCreateInfo", { next }).next, {
    PhysicalDeviceBufferDeviceAddressFeatures: {
      bufferDeviceAddress: true,
      bufferDeviceAddressCaptureReplay: false,
      bufferDeviceAddressMultiDevice: true,
    },
  });
  assert.deepEqual(next, before);
});

Deno.test("a list in a chain repeats its struct", () => {
  const next = {
    DevicePrivateDataCreateInfo: [{ privateDataSlotRequestCount: 1 }, { privateDataSlotRequestCount: 2 }],
  };
  assert.deepEqual(roundTrip("DeviceCreateInfo", { next }).next, next);
});

Deno.test("what cannot be a chain is refused", () => {
  refuses("DeviceCreateInfo", { next: { Extent2D: {} } }, /no sType/);
  refuses("DeviceCreateInfo", { next: { PhysicalDeviceVulkan12Feature: {} } }, /"PhysicalDeviceVulkan12Features"\?/);
  refuses("DeviceCreateInfo", { next: { PhysicalDeviceVulkan12Features: true } }, /must be an object/);
  for (const next of [4096, "PhysicalDeviceVulkan12Features", [{}]]) {
    refuses("DeviceCreateInfo", { next }, /A chain must/);
  }
});

Deno.test("text is UTF-8, and a fixed array of it keeps room for the terminator", () => {
  assert.equal(roundTrip("ApplicationInfo", { applicationName: "é火🌋" }).applicationName, "é火🌋");
  assert.deepEqual(words("ExtensionProperties", { extensionName: "é火" }).slice(0, 2), [0x81e7a9c3, 0xab]);
  assert.equal(roundTrip("ExtensionProperties", { extensionName: "火".repeat(85) }).extensionName, "火".repeat(85));
  refuses("ExtensionProperties", { extensionName: "é".repeat(128) }, /under 256 bytes/);
});

Deno.test("a driver's string that is not UTF-8 still reads", () => {
  packed("ApplicationInfo", { applicationName: "a?b" }, (at) => {
    new Uint8Array(arena.nativeBuffer(arena.u64[(at + 16) >> 3], 3))[1] = 0xff;
    assert.equal(
      (reader.read("ApplicationInfo", arena.data, at) as Record<string, unknown>).applicationName,
      "a\ufffdb",
    );
  });
});

Deno.test("bytes come from where a view lies in its buffer, whether copied or passed in place", () => {
  const { buffer } = Uint8Array.from({ length: 20_000 }, (_, index) => index % 251);
  for (const size of [16, 8192]) {
    const views = [
      new Uint8Array(buffer, 3, size),
      new Float32Array(buffer, 12, size / 4),
      new DataView(buffer, 8, size),
    ];
    for (const data of views) {
      const { dataSize, data: read } = roundTrip("SpecializationInfo", { data });
      assert.deepEqual([dataSize, read], [size, new Uint8Array(buffer, data.byteOffset, size)]);
    }
  }
});

Deno.test("addresses near 2^64 and sizes over 4 GiB keep every bit", () => {
  const region = { deviceAddress: 2n ** 64n - 255n, stride: 2 ** 53 - 1, size: Infinity };
  assert.deepEqual(
    words("StridedDeviceAddressRegionKHR", region),
    [0xffffff01, ~0, ~0, 0x1fffff, ~0, ~0].map((n) => n >>> 0),
  );
  assert.deepEqual(roundTrip("StridedDeviceAddressRegionKHR", region), region);
  refuses("StridedDeviceAddressRegionKHR", { deviceAddress: 4096 }, /deviceAddress must be a bigint, but is 4096/);
});

Deno.test("a number that its field cannot hold is refused", () => {
  for (const width of [1.5, NaN, 2 ** 32, "1", 1n]) refuses("Extent2D", { width }, /Extent2D.width must be/);
  for (const size of [-1, 0.5, NaN, 2 ** 64, 1n]) refuses("BufferCreateInfo", { size }, /size in bytes/);
  refuses("PhysicalDeviceIDProperties", { deviceUUID: [256] }, /deviceUUID must be/);
  refuses("PipelineRasterizationLineStateCreateInfo", { lineStipplePattern: 0x10000 }, /lineStipplePattern must be/);
  refuses("PhysicalDeviceFeatures", { wideLines: 1 }, /a boolean/);
  // JavaScript's bit operators give negative numbers for the top flag.
  assert.equal(roundTrip("BufferCreateInfo", { flags: 1 << 31 }).flags, 0x80000000);
});

Deno.test("a misspelled field is refused at any depth, with the likely name", () => {
  refuses("BufferCreateInfo", { size: 4, useage: 1 }, /BufferCreateInfo has no field "useage". Did you mean "usage"\?/);
  refuses("Rect2D", { extent: { width: 1, heigth: 1 } }, /Extent2D has no field "heigth"/);
  refuses("DeviceCreateInfo", { queueCreateInfos: [{ pQueuePriorities: [1] }] }, /"queuePriorities"\?/);
  refuses("DeviceCreateInfo", { next: { PhysicalDeviceVulkan13Features: { sync2: true } } }, /no field "sync2"/);
  refuses("Rect2D", { extent: 5 }, /must be an object/);
  assert.deepEqual(words("Extent2D", { width: undefined, height: 2 }), [0, 2]);
});
