// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 3647b9604dfbb874206473d0d75bd3ac

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { values: bigint; count: number; factor: number };
  constants: Record<never, never>;
  blocks: Record<never, never>;
  descriptors: Record<never, never>;
};

const reflection = {
  format: 2,
  name: "scale.slang",
  entryPoints: [
    {
      name: "main",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Constants",
        size: 16,
        members: [
          { name: "values", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "f32" } } },
          { name: "count", offset: 8, type: { kind: "scalar", scalar: "u32" } },
          { name: "factor", offset: 12, type: { kind: "scalar", scalar: "f32" } },
        ],
      },
      workgroupSize: [64, 1, 1],
    },
  ],
  bindings: [],
  constants: [],
  structs: {},
  requires: [],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAKAAAAAAAAAARAAIA4xQAABEAAgABAAAACgAJAFNQVl9LSFJfcGh5c2ljYWxfc3RvcmFnZV9idWZmZXIADgADAOQUAAABAAAADwAHAAUAAAACAAAAbWFpbgAAAAARAAAACwAAABAABgACAAAAEQAAAEAAAAABAAAAAQAAAAUABwANAAAAQ29uc3RhbnRzX3N0ZDQzMAAAAAAGAAUADQAAAAAAAAB2YWx1ZXMAAAYABQANAAAAAQAAAGNvdW50AAAABgAFAA0AAAACAAAAZmFjdG9yAAAFAAUAEQAAAGNvbnN0YW50cwAAAAUABAACAAAAbWFpbgAAAABHAAQACwAAAAsAAAAcAAAARwAEAA8AAAAGAAAABAAAAEcAAwANAAAAAgAAAEgABQANAAAAAAAAACMAAAAAAAAASAAFAA0AAAABAAAAIwAAAAgAAABIAAUADQAAAAIAAAAjAAAADAAAABMAAgABAAAAIQADAAMAAAABAAAAFQAEAAcAAAAgAAAAAAAAABcABAAIAAAABwAAAAMAAAAgAAQACgAAAAEAAAAIAAAAFgADAA4AAAAgAAAAIAAEAA8AAADlFAAADgAAAB4ABQANAAAADwAAAAcAAAAOAAAAIAAEABAAAAAJAAAADQAAABUABAASAAAAIAAAAAEAAAArAAQAEgAAABMAAAABAAAAIAAEABQAAAAJAAAABwAAABQAAgAXAAAAKwAEABIAAAAaAAAAAAAAACAABAAbAAAACQAAAA8AAAArAAQAEgAAAB8AAAACAAAAIAAEACAAAAAJAAAADgAAADsABAAKAAAACwAAAAEAAAA7AAQAEAAAABEAAAAJAAAANgAFAAEAAAACAAAAAAAAAAMAAAD4AAIABAAAAD0ABAAIAAAACQAAAAsAAABRAAUABwAAAAwAAAAJAAAAAAAAAEIABQAUAAAAFQAAABEAAAATAAAAPQAEAAcAAAAWAAAAFQAAALAABQAXAAAAGAAAAAwAAAAWAAAA9wADAAYAAAAAAAAA+gAEABgAAAAFAAAABgAAAPgAAgAFAAAAQgAFABsAAAAcAAAAEQAAABoAAAA9AAQADwAAAB0AAAAcAAAAQwAFAA8AAAAeAAAAHQAAAAwAAABCAAUAIAAAACEAAAARAAAAHwAAAD0ABAAOAAAAIgAAACEAAAA9AAYADgAAACMAAAAeAAAAAgAAAAQAAACFAAUADgAAACQAAAAjAAAAIgAAAD4ABQAeAAAAJAAAAAIAAAAEAAAA+QACAAYAAAD4AAIABgAAAP0AAQA4AAEA",
};
export default shader;
