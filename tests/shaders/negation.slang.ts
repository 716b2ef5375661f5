// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 885985601400a918d1f77019a10d4181

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { found: ArrayLike<number> };
  constants: Record<never, never>;
  blocks: { "heap.storageBuffers": { data: ArrayLike<number> }; __slang_resource_heap: { data: ArrayLike<number> } };
  descriptors: { "heap.storageBuffers": "STORAGE_BUFFER"[]; __slang_resource_heap: "STORAGE_BUFFER"[] };
};

const reflection = {
  format: 2,
  name: "negation.slang",
  entryPoints: [
    {
      name: "negate",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "EntryPointParams",
        size: 8,
        members: [{ name: "found", offset: 0, type: { kind: "vector", scalar: "u32", length: 2 } }],
      },
      pushesParameters: true,
      workgroupSize: [1, 1, 1],
    },
  ],
  bindings: [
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
      usedBy: ["negate"],
      aliases: ["__slang_resource_heap"],
    },
  ],
  constants: [],
  structs: {},
  requires: [["runtimeDescriptorArray"]],
  prefers: ["shaderStorageBufferArrayDynamicIndexing", "shaderStorageBufferArrayNonUniformIndexing"],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAIQAAAAAAAAARAAIAthQAABEAAgABAAAACgALAFNQVl9LSFJfc3RvcmFnZV9idWZmZXJfc3RvcmFnZV9jbGFzcwAAAAAOAAMAAAAAAAEAAAAPAAcABQAAAAIAAABuZWdhdGUAABUAAAAJAAAAEAAGAAIAAAARAAAAAQAAAAEAAAABAAAABQAIAAUAAABFbnRyeVBvaW50UGFyYW1zX3N0ZDQzMAAGAAUABQAAAAAAAABmb3VuZAAAAAUABwAJAAAAZW50cnlQb2ludFBhcmFtcwAAAAAFAAcAEQAAAFJXU3RydWN0dXJlZEJ1ZmZlcgAABQAIABUAAABfX3NsYW5nX3Jlc291cmNlX2hlYXAAAAAFAAQAAgAAAG5lZ2F0ZQAARwADAAUAAAACAAAASAAFAAUAAAAAAAAAIwAAAAAAAABHAAQAEgAAAAYAAAAEAAAARwADABEAAAACAAAASAAFABEAAAAAAAAAIwAAAAAAAABHAAQAFQAAACEAAAACAAAARwAEABUAAAAiAAAAAAAAABMAAgABAAAAIQADAAMAAAABAAAAFQAEAAYAAAAgAAAAAAAAABcABAAHAAAABgAAAAIAAAAeAAMABQAAAAcAAAAgAAQACAAAAAkAAAAFAAAAFQAEAAoAAAAgAAAAAQAAACsABAAKAAAACwAAAAAAAAAgAAQADAAAAAkAAAAHAAAAFgADABMAAAAgAAAAHQADABIAAAATAAAAHgADABEAAAASAAAAHQADABAAAAARAAAAIAAEABQAAAAMAAAAEAAAACAABAAWAAAADAAAABEAAAAgAAQAGAAAAAwAAAATAAAAOwAEAAgAAAAJAAAACQAAADsABAAUAAAAFQAAAAwAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAQgAFAAwAAAANAAAACQAAAAsAAAA9AAQABwAAAA4AAAANAAAAUQAFAAYAAAAPAAAADgAAAAAAAABBAAUAFgAAABcAAAAVAAAADwAAAEEABgAYAAAAGQAAABcAAAALAAAACwAAAFEABQAGAAAAGgAAAA4AAAAAAAAAQQAFABYAAAAbAAAAFQAAABoAAABBAAYAGAAAABwAAAAbAAAACwAAAAsAAAA9AAQAEwAAAB0AAAAcAAAAfwAEABMAAAAeAAAAHQAAAD4AAwAZAAAAHgAAAP0AAQA4AAEA",
};
export default shader;
