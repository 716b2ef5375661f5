// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 0e7c092ec396a7a52605bcd27b24b753

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: Record<never, never>;
  constants: Record<never, never>;
  blocks: { counts: { data: ArrayLike<number> } };
  descriptors: { counts: "STORAGE_BUFFER" };
};

const reflection = {
  format: 2,
  name: "tally.slang",
  entryPoints: [{ name: "tally", stage: "fragment", stageOutputs: [] }],
  bindings: [
    {
      name: "counts",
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
      usedBy: ["tally"],
    },
  ],
  constants: [],
  structs: {},
  requires: [["fragmentStoresAndAtomics"]],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAGQAAAAAAAAARAAIAAQAAAAoACwBTUFZfS0hSX3N0b3JhZ2VfYnVmZmVyX3N0b3JhZ2VfY2xhc3MAAAAADgADAAAAAAABAAAADwAHAAQAAAACAAAAdGFsbHkAAAAUAAAACQAAABAAAwACAAAABwAAAAUABwARAAAAUldTdHJ1Y3R1cmVkQnVmZmVyAAAFAAQAFAAAAGNvdW50cwAABQAEAAIAAAB0YWxseQAAAEcABAAJAAAACwAAAA8AAABHAAQAEgAAAAYAAAAEAAAARwADABEAAAACAAAASAAFABEAAAAAAAAAIwAAAAAAAABHAAQAFAAAACEAAAAAAAAARwAEABQAAAAiAAAAAAAAABMAAgABAAAAIQADAAMAAAABAAAAFgADAAUAAAAgAAAAFwAEAAYAAAAFAAAABAAAACAABAAIAAAAAQAAAAYAAAAVAAQACwAAACAAAAAAAAAAFQAEAA0AAAAgAAAAAQAAACsABAANAAAADgAAAAAAAAAgAAQADwAAAAwAAAALAAAAHQADABIAAAALAAAAHgADABEAAAASAAAAIAAEABMAAAAMAAAAEQAAACsABAALAAAAFQAAAAEAAAArAAQACwAAABYAAAAAAAAAOwAEAAgAAAAJAAAAAQAAADsABAATAAAAFAAAAAwAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAPQAEAAYAAAAHAAAACQAAAFEABQAFAAAACgAAAAcAAAAAAAAAbQAEAAsAAAAMAAAACgAAAEEABgAPAAAAEAAAABQAAAAOAAAADAAAAOoABwALAAAAFwAAABAAAAAVAAAAFgAAABUAAAD9AAEAOAABAA==",
};
export default shader;
