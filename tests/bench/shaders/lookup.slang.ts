// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 8d0a2ac5281d0e130d4de7e7ae4599f3

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { index: number };
  constants: Record<never, never>;
  blocks: { found: { data: ArrayLike<number> } };
};

const reflection = {
  format: 1,
  name: "lookup.slang",
  entryPoints: [
    {
      name: "main",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Lookup",
        size: 4,
        members: [{ name: "index", offset: 0, type: { kind: "scalar", scalar: "u32" } }],
      },
      workgroupSize: [1, 1, 1],
    },
  ],
  bindings: [
    {
      name: "found",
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
    { name: "textures", set: 0, binding: 1, kind: "SAMPLED_IMAGE", count: 0, usedBy: ["main"] },
  ],
  constants: [],
  structs: {},
  requires: [["runtimeDescriptorArray"]],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAJAAAAAAAAAARAAIAthQAABEAAgABAAAACgALAFNQVl9LSFJfc3RvcmFnZV9idWZmZXJfc3RvcmFnZV9jbGFzcwAAAAAOAAMAAAAAAAEAAAAPAAgABQAAAAIAAABtYWluAAAAAA0AAAAQAAAAFwAAABAABgACAAAAEQAAAAEAAAABAAAAAQAAAAUABwAKAAAAUldTdHJ1Y3R1cmVkQnVmZmVyAAAFAAQADQAAAGZvdW5kAAAABQAGAA4AAABMb29rdXBfc3RkNDMwAAAABgAFAA4AAAAAAAAAaW5kZXgAAAAFAAQAEAAAAGxvb2t1cAAABQAFABcAAAB0ZXh0dXJlcwAAAAAFAAQAIAAAAHNhbXBsZWQABQAEAAIAAABtYWluAAAAAEcABAALAAAABgAAAAQAAABHAAMACgAAAAIAAABIAAUACgAAAAAAAAAjAAAAAAAAAEcABAANAAAAIQAAAAAAAABHAAQADQAAACIAAAAAAAAARwADAA4AAAACAAAASAAFAA4AAAAAAAAAIwAAAAAAAABHAAQAFwAAACEAAAABAAAARwAEABcAAAAiAAAAAAAAABMAAgABAAAAIQADAAMAAAABAAAAFQAEAAUAAAAgAAAAAQAAACsABAAFAAAABgAAAAAAAAAVAAQABwAAACAAAAAAAAAAIAAEAAgAAAAMAAAABwAAAB0AAwALAAAABwAAAB4AAwAKAAAACwAAACAABAAMAAAADAAAAAoAAAAeAAMADgAAAAcAAAAgAAQADwAAAAkAAAAOAAAAIAAEABEAAAAJAAAABwAAABkACQAVAAAABwAAAAEAAAACAAAAAAAAAAAAAAABAAAAIQAAAB0AAwAUAAAAFQAAACAABAAWAAAAAAAAABQAAAAgAAQAGAAAAAAAAAAVAAAAFwAEABoAAAAFAAAAAgAAABcABAAcAAAABQAAAAMAAAAsAAYAHAAAAB0AAAAGAAAABgAAAAYAAAAXAAQAHwAAAAcAAAAEAAAAOwAEAAwAAAANAAAADAAAADsABAAPAAAAEAAAAAkAAAA7AAQAFgAAABcAAAAAAAAANgAFAAEAAAACAAAAAAAAAAMAAAD4AAIABAAAAEEABgAIAAAACQAAAA0AAAAGAAAABgAAAEIABQARAAAAEgAAABAAAAAGAAAAPQAEAAcAAAATAAAAEgAAAEEABQAYAAAAGQAAABcAAAATAAAATwAHABoAAAAbAAAAHQAAAB0AAAAAAAAAAQAAAD0ABAAVAAAAHgAAABkAAABfAAcAHwAAACAAAAAeAAAAGwAAAAIAAAAGAAAAUQAFAAcAAAAhAAAAIAAAAAAAAAA+AAMACQAAACEAAAD9AAEAOAABAA==",
};
export default shader;
