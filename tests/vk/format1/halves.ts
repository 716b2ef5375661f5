// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 0224948f2da9cd818d5e5258415b7a5c

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: Record<never, never>;
  constants: Record<never, never>;
  blocks: { "entryPointParams.values": { data: ArrayLike<number> } };
};

const reflection = {
  format: 1,
  name: "halves.slang",
  entryPoints: [
    { name: "halve", stage: "compute", workgroupSize: [2, 1, 1] },
    { name: "square", stage: "compute", workgroupSize: [2, 1, 1] },
  ],
  bindings: [
    {
      name: "entryPointParams.values",
      set: 0,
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
            type: { kind: "array", element: { kind: "scalar", scalar: "f16" }, length: 0, stride: 2 },
          },
        ],
      },
      usedBy: ["halve"],
    },
    {
      name: "entryPointParams.values",
      set: 0,
      binding: 1,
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
            type: { kind: "array", element: { kind: "scalar", scalar: "f16" }, length: 0, stride: 2 },
          },
        ],
      },
      usedBy: ["square"],
    },
  ],
  constants: [],
  structs: {},
  requires: [["shaderFloat16", "VK_AMD_gpu_shader_half_float"]],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAJQAAAAAAAAARAAIACQAAABEAAgABAAAACgALAFNQVl9LSFJfc3RvcmFnZV9idWZmZXJfc3RvcmFnZV9jbGFzcwAAAAAOAAMAAAAAAAEAAAAPAAcABQAAAAIAAABoYWx2ZQAAABMAAAAJAAAADwAHAAUAAAAZAAAAc3F1YXJlAAAeAAAACQAAABAABgACAAAAEQAAAAIAAAABAAAAAQAAABAABgAZAAAAEQAAAAIAAAABAAAAAQAAAAUABwAQAAAAUldTdHJ1Y3R1cmVkQnVmZmVyAAAFAAgAEwAAAGVudHJ5UG9pbnRQYXJhbXMudmFsdWVzAAUABAACAAAAaGFsdmUAAAAFAAgAHgAAAGVudHJ5UG9pbnRQYXJhbXMudmFsdWVzAAUABAAZAAAAc3F1YXJlAABHAAQACQAAAAsAAAAcAAAARwAEABEAAAAGAAAAAgAAAEcAAwAQAAAAAgAAAEgABQAQAAAAAAAAACMAAAAAAAAARwAEABMAAAAhAAAAAAAAAEcABAATAAAAIgAAAAAAAABHAAQAHgAAACEAAAABAAAARwAEAB4AAAAiAAAAAAAAABMAAgABAAAAIQADAAMAAAABAAAAFQAEAAUAAAAgAAAAAAAAABcABAAGAAAABQAAAAMAAAAgAAQACAAAAAEAAAAGAAAAFQAEAAsAAAAgAAAAAQAAACsABAALAAAADAAAAAAAAAAWAAMADQAAABAAAAAgAAQADgAAAAwAAAANAAAAHQADABEAAAANAAAAHgADABAAAAARAAAAIAAEABIAAAAMAAAAEAAAACsABAANAAAAFgAAAABAAAA7AAQACAAAAAkAAAABAAAAOwAEABIAAAATAAAADAAAADsABAASAAAAHgAAAAwAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAPQAEAAYAAAAHAAAACQAAAFEABQAFAAAACgAAAAcAAAAAAAAAQQAGAA4AAAAPAAAAEwAAAAwAAAAKAAAAPQAEAA0AAAAUAAAADwAAAIgABQANAAAAFQAAABQAAAAWAAAAPgADAA8AAAAVAAAA/QABADgAAQA2AAUAAQAAABkAAAAAAAAAAwAAAPgAAgAaAAAAPQAEAAYAAAAbAAAACQAAAFEABQAFAAAAHAAAABsAAAAAAAAAQQAGAA4AAAAdAAAAHgAAAAwAAAAcAAAAQQAGAA4AAAAfAAAAHgAAAAwAAAAcAAAAPQAEAA0AAAAgAAAAHwAAAD0ABAANAAAAIQAAAB0AAACFAAUADQAAACIAAAAhAAAAIAAAAD4AAwAdAAAAIgAAAP0AAQA4AAEA",
};
export default shader;
