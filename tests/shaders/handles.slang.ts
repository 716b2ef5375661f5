// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 91541a4b97869af277769ca8c91df8a1

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: {
    picture: ArrayLike<number>;
    filter: ArrayLike<number>;
    found: ArrayLike<number>;
    at: number;
    from: ArrayLike<number>;
    to: ArrayLike<number>;
  };
  constants: Record<never, never>;
  blocks: { "heap.storageBuffers": { data: ArrayLike<number> }; __slang_resource_heap: { data: ArrayLike<number> } };
  descriptors: {
    "heap.samplers": "SAMPLER"[];
    __slang_resource_heap: "SAMPLER"[] | "STORAGE_BUFFER"[] | "SAMPLED_IMAGE"[] | "STORAGE_IMAGE"[];
    "heap.storageBuffers": "STORAGE_BUFFER"[];
    "heap.sampledImages": "SAMPLED_IMAGE"[];
    "heap.storageImages": "STORAGE_IMAGE"[];
  };
};

const reflection = {
  format: 2,
  name: "handles.slang",
  entryPoints: [
    {
      name: "sample",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "EntryPointParams",
        size: 28,
        members: [
          { name: "picture", offset: 0, type: { kind: "vector", scalar: "u32", length: 2 } },
          { name: "filter", offset: 8, type: { kind: "vector", scalar: "u32", length: 2 } },
          { name: "found", offset: 16, type: { kind: "vector", scalar: "u32", length: 2 } },
          { name: "at", offset: 24, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      pushesParameters: true,
      workgroupSize: [1, 1, 1],
    },
    {
      name: "triple",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "EntryPointParams",
        size: 16,
        members: [
          { name: "from", offset: 0, type: { kind: "vector", scalar: "u32", length: 2 } },
          { name: "to", offset: 8, type: { kind: "vector", scalar: "u32", length: 2 } },
        ],
      },
      pushesParameters: true,
      workgroupSize: [1, 1, 1],
    },
  ],
  bindings: [
    {
      name: "heap.samplers",
      set: 0,
      binding: 0,
      kind: "SAMPLER",
      count: 0,
      usedBy: ["sample"],
      aliases: ["__slang_resource_heap"],
    },
    {
      name: "heap.storageBuffers",
      set: 0,
      binding: 2,
      kind: "STORAGE_BUFFER",
      count: 0,
      block: {
        kind: "struct",
        name: "RWStructuredBuffer",
        size: 0,
        members: [
          {
            name: "data",
            offset: 0,
            type: { kind: "array", element: { kind: "scalar", scalar: "f32" }, length: 0, stride: 4 },
          },
        ],
      },
      usedBy: ["sample"],
      aliases: ["__slang_resource_heap"],
    },
    {
      name: "heap.sampledImages",
      set: 0,
      binding: 2,
      kind: "SAMPLED_IMAGE",
      count: 0,
      viewType: "2D",
      sampledAs: "float",
      usedBy: ["sample", "triple"],
      aliases: ["__slang_resource_heap"],
    },
    {
      name: "heap.storageImages",
      set: 0,
      binding: 2,
      kind: "STORAGE_IMAGE",
      count: 0,
      viewType: "2D",
      sampledAs: "float",
      usedBy: ["triple"],
      aliases: ["__slang_resource_heap"],
    },
  ],
  constants: [],
  structs: {},
  requires: [["runtimeDescriptorArray"]],
  prefers: [
    "shaderSampledImageArrayDynamicIndexing",
    "shaderSampledImageArrayNonUniformIndexing",
    "shaderStorageBufferArrayDynamicIndexing",
    "shaderStorageBufferArrayNonUniformIndexing",
    "shaderStorageImageArrayDynamicIndexing",
    "shaderStorageImageArrayNonUniformIndexing",
    "shaderStorageImageReadWithoutFormat",
    "shaderStorageImageWriteWithoutFormat",
  ],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAYgAAAAAAAAARAAIAthQAABEAAgA3AAAAEQACADgAAAARAAIAAQAAAAoACwBTUFZfS0hSX3N0b3JhZ2VfYnVmZmVyX3N0b3JhZ2VfY2xhc3MAAAAADgADAAAAAAABAAAADwAJAAUAAAACAAAAc2FtcGxlAAAlAAAAMAAAABUAAAAJAAAADwAIAAUAAABBAAAAdHJpcGxlAABMAAAAJQAAAEUAAAAQAAYAAgAAABEAAAABAAAAAQAAAAEAAAAQAAYAQQAAABEAAAABAAAAAQAAAAEAAAAFAAgABQAAAEVudHJ5UG9pbnRQYXJhbXNfc3RkNDMwAAYABQAFAAAAAAAAAHBpY3R1cmUABgAFAAUAAAABAAAAZmlsdGVyAAAGAAUABQAAAAIAAABmb3VuZAAAAAYABAAFAAAAAwAAAGF0AAAFAAcACQAAAGVudHJ5UG9pbnRQYXJhbXMAAAAABQAHABEAAABSV1N0cnVjdHVyZWRCdWZmZXIAAAUACAAVAAAAX19zbGFuZ19yZXNvdXJjZV9oZWFwAAAABQAIACUAAABfX3NsYW5nX3Jlc291cmNlX2hlYXAAAAAFAAgAMAAAAF9fc2xhbmdfcmVzb3VyY2VfaGVhcAAAAAUABgA2AAAAc2FtcGxlZEltYWdlAAAAAAUABAA4AAAAc2FtcGxlZAAFAAQAAgAAAHNhbXBsZQAABQAIAEMAAABFbnRyeVBvaW50UGFyYW1zX3N0ZDQzMAAGAAUAQwAAAAAAAABmcm9tAAAAAAYABABDAAAAAQAAAHRvAAAFAAcARQAAAGVudHJ5UG9pbnRQYXJhbXMAAAAABQAIAEwAAABfX3NsYW5nX3Jlc291cmNlX2hlYXAAAAAFAAQAWgAAAHNhbXBsZWQABQAEAEEAAAB0cmlwbGUAAEcAAwAFAAAAAgAAAEgABQAFAAAAAAAAACMAAAAAAAAASAAFAAUAAAABAAAAIwAAAAgAAABIAAUABQAAAAIAAAAjAAAAEAAAAEgABQAFAAAAAwAAACMAAAAYAAAARwAEABIAAAAGAAAABAAAAEcAAwARAAAAAgAAAEgABQARAAAAAAAAACMAAAAAAAAARwAEABUAAAAhAAAAAgAAAEcABAAVAAAAIgAAAAAAAABHAAQAJQAAACEAAAACAAAARwAEACUAAAAiAAAAAAAAAEcABAAwAAAAIQAAAAAAAABHAAQAMAAAACIAAAAAAAAARwADAEMAAAACAAAASAAFAEMAAAAAAAAAIwAAAAAAAABIAAUAQwAAAAEAAAAjAAAACAAAAEcABABMAAAAIQAAAAIAAABHAAQATAAAACIAAAAAAAAAEwACAAEAAAAhAAMAAwAAAAEAAAAVAAQABgAAACAAAAAAAAAAFwAEAAcAAAAGAAAAAgAAAB4ABgAFAAAABwAAAAcAAAAHAAAABgAAACAABAAIAAAACQAAAAUAAAAVAAQACgAAACAAAAABAAAAKwAEAAoAAAALAAAAAgAAACAABAAMAAAACQAAAAcAAAAWAAMAEwAAACAAAAAdAAMAEgAAABMAAAAeAAMAEQAAABIAAAAdAAMAEAAAABEAAAAgAAQAFAAAAAwAAAAQAAAAIAAEABYAAAAMAAAAEQAAACsABAAKAAAAGAAAAAMAAAAgAAQAGQAAAAkAAAAGAAAAKwAEAAoAAAAcAAAAAAAAACAABAAdAAAADAAAABMAAAAZAAkAIwAAABMAAAABAAAAAgAAAAAAAAAAAAAAAQAAAAAAAAAdAAMAIgAAACMAAAAgAAQAJAAAAAAAAAAiAAAAIAAEACYAAAAAAAAAIwAAACsABAAKAAAAKQAAAAEAAAAaAAIALgAAAB0AAwAtAAAALgAAACAABAAvAAAAAAAAAC0AAAAgAAQAMQAAAAAAAAAuAAAAGwADADUAAAAjAAAAFwAEADcAAAATAAAABAAAABcABAA5AAAAEwAAAAIAAAArAAQAEwAAADsAAAAAAKA/KwAEABMAAAA8AAAAAAAAPywABQA5AAAAOgAAADsAAAA8AAAAKwAEABMAAAA9AAAAAAAAAB4ABABDAAAABwAAAAcAAAAgAAQARAAAAAkAAABDAAAAGQAJAEoAAAATAAAAAQAAAAIAAAAAAAAAAAAAAAIAAAAAAAAAHQADAEkAAABKAAAAIAAEAEsAAAAAAAAASQAAACAABABNAAAAAAAAAEoAAAAXAAQAUAAAAAoAAAACAAAALAAFAFAAAABRAAAAHAAAABwAAAAXAAQAVwAAAAoAAAADAAAALAAGAFcAAABYAAAAHAAAABwAAAAcAAAAKwAEABMAAABdAAAAAABAQDsABAAIAAAACQAAAAkAAAA7AAQAFAAAABUAAAAMAAAAOwAEACQAAAAlAAAAAAAAADsABAAvAAAAMAAAAAAAAAA7AAQARAAAAEUAAAAJAAAAOwAEAEsAAABMAAAAAAAAADYABQABAAAAAgAAAAAAAAADAAAA+AACAAQAAABCAAUADAAAAA0AAAAJAAAACwAAAD0ABAAHAAAADgAAAA0AAABRAAUABgAAAA8AAAAOAAAAAAAAAEEABQAWAAAAFwAAABUAAAAPAAAAQgAFABkAAAAaAAAACQAAABgAAAA9AAQABgAAABsAAAAaAAAAQQAGAB0AAAAeAAAAFwAAABwAAAAbAAAAQgAFAAwAAAAfAAAACQAAABwAAAA9AAQABwAAACAAAAAfAAAAUQAFAAYAAAAhAAAAIAAAAAAAAABBAAUAJgAAACcAAAAlAAAAIQAAAD0ABAAjAAAAKAAAACcAAABCAAUADAAAACoAAAAJAAAAKQAAAD0ABAAHAAAAKwAAACoAAABRAAUABgAAACwAAAArAAAAAAAAAEEABQAxAAAAMgAAADAAAAAsAAAAPQAEACMAAAAzAAAAJwAAAD0ABAAuAAAANAAAADIAAABWAAUANQAAADYAAAAzAAAANAAAAFgABwA3AAAAOAAAADYAAAA6AAAAAgAAAD0AAABRAAUAEwAAAD4AAAA4AAAAAAAAAD4AAwAeAAAAPgAAAP0AAQA4AAEANgAFAAEAAABBAAAAAAAAAAMAAAD4AAIAQgAAAEIABQAMAAAARgAAAEUAAAApAAAAPQAEAAcAAABHAAAARgAAAFEABQAGAAAASAAAAEcAAAAAAAAAQQAFAE0AAABOAAAATAAAAEgAAAB8AAQABwAAAE8AAABRAAAAQgAFAAwAAABSAAAARQAAABwAAAA9AAQABwAAAFMAAABSAAAAUQAFAAYAAABUAAAAUwAAAAAAAABBAAUAJgAAAFUAAAAlAAAAVAAAAE8ABwBQAAAAVgAAAFgAAABYAAAAAAAAAAEAAAA9AAQAIwAAAFkAAABVAAAAXwAHADcAAABaAAAAWQAAAFYAAAACAAAAHAAAAFEABQATAAAAWwAAAFoAAAAAAAAAhQAFABMAAABcAAAAXQAAAFsAAAA9AAQASgAAAF4AAABOAAAAUAAHADcAAABfAAAAXAAAAFwAAABcAAAAXAAAAGMABABeAAAATwAAAF8AAAD9AAEAOAABAA==",
};
export default shader;
