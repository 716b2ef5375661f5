// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: dbd52811a6378876c37a244288f9edc5

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { edges: ArrayLike<number>; color: ArrayLike<number>; depth: number };
  constants: Record<never, never>;
  blocks: Record<never, never>;
  descriptors: Record<never, never>;
};

const reflection = {
  format: 2,
  name: "rectangle.slang",
  entryPoints: [
    {
      name: "vertexMain",
      stage: "vertex",
      pushConstants: {
        kind: "struct",
        name: "Rectangle",
        size: 36,
        members: [
          { name: "edges", offset: 0, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "color", offset: 16, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "depth", offset: 32, type: { kind: "scalar", scalar: "f32" } },
        ],
      },
      inputs: [],
      stageOutputs: [],
    },
    {
      name: "plain",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Rectangle",
        size: 36,
        members: [
          { name: "edges", offset: 0, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "color", offset: 16, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "depth", offset: 32, type: { kind: "scalar", scalar: "f32" } },
        ],
      },
      stageOutputs: [{ name: "entryPointParam_plain", location: 0, scalar: "f32", length: 4 }],
    },
    {
      name: "integer",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Rectangle",
        size: 36,
        members: [
          { name: "edges", offset: 0, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "color", offset: 16, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "depth", offset: 32, type: { kind: "scalar", scalar: "f32" } },
        ],
      },
      stageOutputs: [{ name: "entryPointParam_integer", location: 0, scalar: "u32", length: 4 }],
    },
    {
      name: "pair",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Rectangle",
        size: 36,
        members: [
          { name: "edges", offset: 0, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "color", offset: 16, type: { kind: "vector", scalar: "f32", length: 4 } },
          { name: "depth", offset: 32, type: { kind: "scalar", scalar: "f32" } },
        ],
      },
      stageOutputs: [
        { name: "forward", path: "entryPointParam_pair.forward", location: 0, scalar: "f32", length: 4 },
        { name: "backward", path: "entryPointParam_pair.backward", location: 1, scalar: "f32", length: 4 },
      ],
    },
    { name: "nothing", stage: "fragment", stageOutputs: [] },
  ],
  bindings: [],
  constants: [],
  structs: {},
  requires: [],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAXQAAAAAAAAARAAIAAQAAAAsABgAiAAAAR0xTTC5zdGQuNDUwAAAAAA4AAwAAAAAAAQAAAA8ACQAAAAAAAgAAAHZlcnRleE1haW4AABoAAAAqAAAACAAAAA8ABwAEAAAALQAAAHBsYWluAAAAGgAAADEAAAAPAAcABAAAADQAAABpbnRlZ2VyABoAAAA7AAAADwAIAAQAAAA+AAAAcGFpcgAAAAAaAAAAVAAAAFcAAAAPAAUABAAAAFoAAABub3RoaW5nABAAAwAtAAAABwAAABAAAwA0AAAABwAAABAAAwA+AAAABwAAABAAAwBaAAAABwAAAAUABAAWAAAAY29ybmVyAAAFAAcAFwAAAFJlY3RhbmdsZV9zdGQ0MzAAAAAABgAFABcAAAAAAAAAZWRnZXMAAAAGAAUAFwAAAAEAAABjb2xvcgAAAAYABQAXAAAAAgAAAGRlcHRoAAAABQAFABoAAAByZWN0YW5nbGUAAAAFAAUAAgAAAHZlcnRleE1haW4AAAUACAAxAAAAZW50cnlQb2ludFBhcmFtX3BsYWluAAAABQAEAC0AAABwbGFpbgAAAAUACAA7AAAAZW50cnlQb2ludFBhcmFtX2ludGVnZXIABQAEADQAAABpbnRlZ2VyAAUABABDAAAAUGFpcgAAAAAGAAUAQwAAAAAAAABmb3J3YXJkAAYABgBDAAAAAQAAAGJhY2t3YXJkAAAAAAUABABHAAAAZm9yd2FyZAAFAAUASAAAAGJhY2t3YXJkAAAAAAUABQBFAAAAUGFpci4kaW5pdAAABQAKAFQAAABlbnRyeVBvaW50UGFyYW1fcGFpci5mb3J3YXJkAAAAAAUACgBXAAAAZW50cnlQb2ludFBhcmFtX3BhaXIuYmFja3dhcmQAAAAFAAQAPgAAAHBhaXIAAAAABQAEAFoAAABub3RoaW5nAEcABAAIAAAACwAAACoAAABHAAMAFwAAAAIAAABIAAUAFwAAAAAAAAAjAAAAAAAAAEgABQAXAAAAAQAAACMAAAAQAAAASAAFABcAAAACAAAAIwAAACAAAABHAAQAKgAAAAsAAAAAAAAARwAEADEAAAAeAAAAAAAAAEcABAA7AAAAHgAAAAAAAABHAAQAVAAAAB4AAAAAAAAARwAEAFcAAAAeAAAAAQAAABMAAgABAAAAIQADAAMAAAABAAAAFQAEAAUAAAAgAAAAAQAAACAABAAHAAAAAQAAAAUAAAAVAAQACQAAACAAAAAAAAAAKwAEAAUAAAAMAAAALAAAACsABAAFAAAADgAAAAEAAAAWAAMADwAAACAAAAArAAQABQAAABIAAAAyAAAAFwAEABUAAAAPAAAAAgAAABcABAAYAAAADwAAAAQAAAAeAAUAFwAAABgAAAAYAAAADwAAACAABAAZAAAACQAAABcAAAArAAQABQAAABsAAAAAAAAAIAAEABwAAAAJAAAAGAAAACsABAAFAAAAIwAAAAIAAAAgAAQAJAAAAAkAAAAPAAAAKwAEAA8AAAAoAAAAAACAPyAABAApAAAAAwAAABgAAAAXAAQAOAAAAAkAAAAEAAAAIAAEADoAAAADAAAAOAAAAB4ABABDAAAAGAAAABgAAAAhAAUARgAAAEMAAAAYAAAAGAAAACAABABKAAAABwAAAEMAAAAgAAQATAAAAAcAAAAYAAAAOwAEAAcAAAAIAAAAAQAAADsABAAZAAAAGgAAAAkAAAA7AAQAKQAAACoAAAADAAAAOwAEACkAAAAxAAAAAwAAADsABAA6AAAAOwAAAAMAAAA7AAQAKQAAAFQAAAADAAAAOwAEACkAAABXAAAAAwAAADYABQABAAAAAgAAAAAAAAADAAAA+AACAAQAAAA9AAQABQAAAAYAAAAIAAAAfAAEAAkAAAAKAAAABgAAAMMABQAFAAAACwAAAAwAAAAKAAAAxwAFAAUAAAANAAAACwAAAA4AAABvAAQADwAAABAAAAANAAAAwwAFAAUAAAARAAAAEgAAAAoAAADHAAUABQAAABMAAAARAAAADgAAAG8ABAAPAAAAFAAAABMAAABQAAUAFQAAABYAAAAQAAAAFAAAAEIABQAcAAAAHQAAABoAAAAbAAAAPQAEABgAAAAeAAAAHQAAAE8ABwAVAAAAHwAAAB4AAAAeAAAAAAAAAAEAAABPAAcAFQAAACAAAAAeAAAAHgAAAAIAAAADAAAADAAIABUAAAAhAAAAIgAAAC4AAAAfAAAAIAAAABYAAABCAAUAJAAAACUAAAAaAAAAIwAAAD0ABAAPAAAAJgAAACUAAABQAAYAGAAAACcAAAAhAAAAJgAAACgAAAA+AAMAKgAAACcAAAD9AAEAOAABADYABQABAAAALQAAAAAAAAADAAAA+AACAC4AAABCAAUAHAAAAC8AAAAaAAAADgAAAD0ABAAYAAAAMAAAAC8AAAA+AAMAMQAAADAAAAD9AAEAOAABADYABQABAAAANAAAAAAAAAADAAAA+AACADUAAABCAAUAHAAAADYAAAAaAAAADgAAAD0ABAAYAAAANwAAADYAAABtAAQAOAAAADkAAAA3AAAAPgADADsAAAA5AAAA/QABADgAAQA2AAUAAQAAAD4AAAAAAAAAAwAAAPgAAgA/AAAAQgAFABwAAABAAAAAGgAAAA4AAAA9AAQAGAAAAEEAAABAAAAATwAJABgAAABCAAAAQQAAAEEAAAADAAAAAgAAAAEAAAAAAAAAOQAGAEMAAABEAAAARQAAAEEAAABCAAAAUQAFABgAAABTAAAARAAAAAAAAAA+AAMAVAAAAFMAAABRAAUAGAAAAFYAAABEAAAAAQAAAD4AAwBXAAAAVgAAAP0AAQA4AAEANgAFAEMAAABFAAAAAAAAAEYAAAA3AAMAGAAAAEcAAAA3AAMAGAAAAEgAAAD4AAIASQAAADsABABKAAAASwAAAAcAAABCAAUATAAAAE0AAABLAAAAGwAAAD4AAwBNAAAARwAAAEIABQBMAAAATwAAAEsAAAAOAAAAPgADAE8AAABIAAAAPQAEAEMAAABRAAAASwAAAP4AAgBRAAAAOAABADYABQABAAAAWgAAAAAAAAADAAAA+AACAFsAAAD9AAEAOAABAA==",
};
export default shader;
