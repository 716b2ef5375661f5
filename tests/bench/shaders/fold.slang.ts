// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: e6836d742271871a7d0b54f7b6fd4c4b

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { index: number };
  constants: Record<never, never>;
  blocks: { totals: { data: ArrayLike<number> } };
};

const reflection = {
  format: 1,
  name: "fold.slang",
  entryPoints: [
    {
      name: "main",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 4,
        members: [{ name: "index", offset: 0, type: { kind: "scalar", scalar: "u32" } }],
      },
      workgroupSize: [64, 1, 1],
    },
  ],
  bindings: [
    {
      name: "totals",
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
  code: "AwIjBwAFAQAAACgAIQAAAAAAAAARAAIAAQAAAAoACwBTUFZfS0hSX3N0b3JhZ2VfYnVmZmVyX3N0b3JhZ2VfY2xhc3MAAAAADgADAAAAAAABAAAADwAIAAUAAAACAAAAbWFpbgAAAAASAAAAGQAAAAkAAAAQAAYAAgAAABEAAABAAAAAAQAAAAEAAAAFAAcADwAAAFJXU3RydWN0dXJlZEJ1ZmZlcgAABQAEABIAAAB0b3RhbHMAAAUABQAXAAAAU3RlcF9zdGQ0MzAABgAFABcAAAAAAAAAaW5kZXgAAAAFAAQAGQAAAHN0ZXAAAAAABQAEAAIAAABtYWluAAAAAEcABAAJAAAACwAAABwAAABHAAQAEAAAAAYAAAAEAAAARwADAA8AAAACAAAASAAFAA8AAAAAAAAAIwAAAAAAAABHAAQAEgAAACEAAAAAAAAARwAEABIAAAAiAAAAAAAAAEcAAwAXAAAAAgAAAEgABQAXAAAAAAAAACMAAAAAAAAAEwACAAEAAAAhAAMAAwAAAAEAAAAVAAQABQAAACAAAAAAAAAAFwAEAAYAAAAFAAAAAwAAACAABAAIAAAAAQAAAAYAAAAVAAQACwAAACAAAAABAAAAKwAEAAsAAAAMAAAAAAAAACAABAANAAAADAAAAAUAAAAdAAMAEAAAAAUAAAAeAAMADwAAABAAAAAgAAQAEQAAAAwAAAAPAAAAKwAEAAUAAAAWAAAAHwAAAB4AAwAXAAAABQAAACAABAAYAAAACQAAABcAAAAgAAQAGgAAAAkAAAAFAAAAOwAEAAgAAAAJAAAAAQAAADsABAARAAAAEgAAAAwAAAA7AAQAGAAAABkAAAAJAAAANgAFAAEAAAACAAAAAAAAAAMAAAD4AAIABAAAAD0ABAAGAAAABwAAAAkAAABRAAUABQAAAAoAAAAHAAAAAAAAAEEABgANAAAADgAAABIAAAAMAAAACgAAAEEABgANAAAAEwAAABIAAAAMAAAACgAAAD0ABAAFAAAAFAAAABMAAACEAAUABQAAABUAAAAUAAAAFgAAAEIABQAaAAAAGwAAABkAAAAMAAAAPQAEAAUAAAAcAAAAGwAAAIAABQAFAAAAHQAAABUAAAAcAAAAgAAFAAUAAAAeAAAAHQAAAAoAAAA+AAMADgAAAB4AAAD9AAEAOAABAA==",
};
export default shader;
