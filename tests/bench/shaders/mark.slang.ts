// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 36eba00001d4549cd3c6e15eb33992da

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: Record<never, never>;
  constants: Record<never, never>;
  blocks: { marked: { data: ArrayLike<number> } };
};

const reflection = {
  format: 1,
  name: "mark.slang",
  entryPoints: [{ name: "main", stage: "compute", workgroupSize: [1, 1, 1] }],
  bindings: [
    {
      name: "marked",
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
            type: { kind: "array", element: { kind: "scalar", scalar: "u32" }, length: 0, stride: 4 },
          },
        ],
      },
      usedBy: ["main"],
    },
  ],
  constants: [],
  structs: {},
  requires: [],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAEQAAAAAAAAARAAIAAQAAAAoACwBTUFZfS0hSX3N0b3JhZ2VfYnVmZmVyX3N0b3JhZ2VfY2xhc3MAAAAADgADAAAAAAABAAAADwAGAAUAAAACAAAAbWFpbgAAAAANAAAAEAAGAAIAAAARAAAAAQAAAAEAAAABAAAABQAHAAoAAABSV1N0cnVjdHVyZWRCdWZmZXIAAAUABAANAAAAbWFya2VkAAAFAAQAAgAAAG1haW4AAAAARwAEAAsAAAAGAAAABAAAAEcAAwAKAAAAAgAAAEgABQAKAAAAAAAAACMAAAAAAAAARwAEAA0AAAAhAAAAAAAAAEcABAANAAAAIgAAAAAAAAATAAIAAQAAACEAAwADAAAAAQAAABUABAAFAAAAIAAAAAEAAAArAAQABQAAAAYAAAAAAAAAFQAEAAcAAAAgAAAAAAAAACAABAAIAAAADAAAAAcAAAAdAAMACwAAAAcAAAAeAAMACgAAAAsAAAAgAAQADAAAAAwAAAAKAAAAKwAEAAcAAAAOAAAAAQAAADsABAAMAAAADQAAAAwAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAQQAGAAgAAAAJAAAADQAAAAYAAAAGAAAAPgADAAkAAAAOAAAA/QABADgAAQA=",
};
export default shader;
