// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: fd623707220c3312b614d7ffdee86c57

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { picture: number; number: number; at: number };
  constants: Record<never, never>;
  blocks: { numbers: { data: ArrayLike<number> }; sums: { data: ArrayLike<number> } };
  descriptors: { pictures: "SAMPLED_IMAGE"[]; numbers: "STORAGE_BUFFER"[]; sums: "STORAGE_BUFFER" };
};

const reflection = {
  format: 2,
  name: "bindless.slang",
  entryPoints: [
    {
      name: "main",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "EntryPointParams",
        size: 12,
        members: [
          { name: "picture", offset: 0, type: { kind: "scalar", scalar: "u32" } },
          { name: "number", offset: 4, type: { kind: "scalar", scalar: "u32" } },
          { name: "at", offset: 8, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      pushesParameters: true,
      workgroupSize: [1, 1, 1],
    },
  ],
  bindings: [
    {
      name: "pictures",
      set: 0,
      binding: 0,
      kind: "SAMPLED_IMAGE",
      count: 0,
      viewType: "2D",
      sampledAs: "float",
      usedBy: ["main"],
    },
    {
      name: "numbers",
      set: 0,
      binding: 1,
      kind: "STORAGE_BUFFER",
      count: 0,
      block: {
        kind: "struct",
        name: "StructuredBuffer",
        size: 0,
        members: [
          {
            name: "data",
            offset: 0,
            type: { kind: "array", element: { kind: "scalar", scalar: "f32" }, length: 0, stride: 4 },
          },
        ],
      },
      usedBy: ["main"],
    },
    {
      name: "sums",
      set: 1,
      binding: 0,
      kind: "STORAGE_BUFFER",
      count: 1,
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
      usedBy: ["main"],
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
  ],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgANAAAAAAAAAARAAIAthQAABEAAgABAAAACgALAFNQVl9LSFJfc3RvcmFnZV9idWZmZXJfc3RvcmFnZV9jbGFzcwAAAAAOAAMAAAAAAAEAAAAPAAkABQAAAAIAAABtYWluAAAAABUAAAAbAAAALAAAAAgAAAAQAAYAAgAAABEAAAABAAAAAQAAAAEAAAAFAAgABQAAAEVudHJ5UG9pbnRQYXJhbXNfc3RkNDMwAAYABQAFAAAAAAAAAHBpY3R1cmUABgAFAAUAAAABAAAAbnVtYmVyAAAGAAQABQAAAAIAAABhdAAABQAHAAgAAABlbnRyeVBvaW50UGFyYW1zAAAAAAUABwASAAAAUldTdHJ1Y3R1cmVkQnVmZmVyAAAFAAQAFQAAAHN1bXMAAAAABQAFABsAAABwaWN0dXJlcwAAAAAFAAQAJAAAAHNhbXBsZWQABQAHACoAAABTdHJ1Y3R1cmVkQnVmZmVyAAAAAAUABAAsAAAAbnVtYmVycwAFAAQAAgAAAG1haW4AAAAARwADAAUAAAACAAAASAAFAAUAAAAAAAAAIwAAAAAAAABIAAUABQAAAAEAAAAjAAAABAAAAEgABQAFAAAAAgAAACMAAAAIAAAARwAEABMAAAAGAAAABAAAAEcAAwASAAAAAgAAAEgABQASAAAAAAAAACMAAAAAAAAARwAEABUAAAAhAAAAAAAAAEcABAAVAAAAIgAAAAEAAABHAAQAGwAAACEAAAAAAAAARwAEABsAAAAiAAAAAAAAAEcAAwAqAAAAAgAAAEgABQAqAAAAAAAAACMAAAAAAAAARwAEACwAAAAhAAAAAQAAAEcABAAsAAAAIgAAAAAAAABHAAMALAAAABgAAAATAAIAAQAAACEAAwADAAAAAQAAABUABAAGAAAAIAAAAAAAAAAeAAUABQAAAAYAAAAGAAAABgAAACAABAAHAAAACQAAAAUAAAAVAAQACQAAACAAAAABAAAAKwAEAAkAAAAKAAAAAgAAACAABAALAAAACQAAAAYAAAArAAQACQAAAA4AAAAAAAAAFgADAA8AAAAgAAAAIAAEABAAAAAMAAAADwAAAB0AAwATAAAADwAAAB4AAwASAAAAEwAAACAABAAUAAAADAAAABIAAAAZAAkAGQAAAA8AAAABAAAAAgAAAAAAAAAAAAAAAQAAAAAAAAAdAAMAGAAAABkAAAAgAAQAGgAAAAAAAAAYAAAAIAAEABwAAAAAAAAAGQAAABcABAAeAAAACQAAAAIAAAAXAAQAIAAAAAkAAAADAAAALAAGACAAAAAhAAAADgAAAA4AAAAOAAAAFwAEACMAAAAPAAAABAAAACsABAAJAAAAJgAAAAEAAAAeAAMAKgAAABMAAAAdAAMAKQAAACoAAAAgAAQAKwAAAAwAAAApAAAAIAAEAC0AAAAMAAAAKgAAADsABAAHAAAACAAAAAkAAAA7AAQAFAAAABUAAAAMAAAAOwAEABoAAAAbAAAAAAAAADsABAArAAAALAAAAAwAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAQgAFAAsAAAAMAAAACAAAAAoAAAA9AAQABgAAAA0AAAAMAAAAQQAGABAAAAARAAAAFQAAAA4AAAANAAAAQgAFAAsAAAAWAAAACAAAAA4AAAA9AAQABgAAABcAAAAWAAAAQQAFABwAAAAdAAAAGwAAABcAAABPAAcAHgAAAB8AAAAhAAAAIQAAAAAAAAABAAAAPQAEABkAAAAiAAAAHQAAAF8ABwAjAAAAJAAAACIAAAAfAAAAAgAAAA4AAABRAAUADwAAACUAAAAkAAAAAAAAAEIABQALAAAAJwAAAAgAAAAmAAAAPQAEAAYAAAAoAAAAJwAAAEEABQAtAAAALgAAACwAAAAoAAAAQQAGABAAAAAvAAAALgAAAA4AAAAOAAAAPQAEAA8AAAAwAAAALwAAAIEABQAPAAAAMQAAACUAAAAwAAAAPgADABEAAAAxAAAA/QABADgAAQA=",
};
export default shader;
