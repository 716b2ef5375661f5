// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 9eb3245f583a9f5571799038bd3b9ce2

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { edges: ArrayLike<number>; color: ArrayLike<number>; depth: number };
  constants: Record<never, never>;
  blocks: Record<never, never>;
  descriptors: { first: "INPUT_ATTACHMENT"; second: "INPUT_ATTACHMENT" };
};

const reflection = {
  format: 2,
  name: "inputs.slang",
  entryPoints: [
    {
      name: "tinted",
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
      stageOutputs: [{ name: "entryPointParam_tinted", location: 0, scalar: "f32", length: 4 }],
    },
    {
      name: "summed",
      stage: "fragment",
      stageOutputs: [{ name: "entryPointParam_summed", location: 0, scalar: "f32", length: 4 }],
    },
  ],
  bindings: [
    {
      name: "first",
      set: 0,
      binding: 0,
      kind: "INPUT_ATTACHMENT",
      count: 1,
      inputIndex: 0,
      sampledAs: "float",
      usedBy: ["tinted", "summed"],
    },
    {
      name: "second",
      set: 0,
      binding: 1,
      kind: "INPUT_ATTACHMENT",
      count: 1,
      inputIndex: 1,
      sampledAs: "float",
      usedBy: ["summed"],
    },
  ],
  constants: [],
  structs: {},
  requires: [],
  prefers: ["shaderStorageImageReadWithoutFormat"],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAKAAAAAAAAAARAAIAKAAAABEAAgA3AAAAEQACAAEAAAAOAAMAAAAAAAEAAAAPAAgABAAAAAIAAAB0aW50ZWQAAAkAAAASAAAAGQAAAA8ACAAEAAAAHAAAAHN1bW1lZAAACQAAACIAAAAlAAAAEAADAAIAAAAHAAAAEAADABwAAAAHAAAABQAEAAkAAABmaXJzdAAAAAUABwAQAAAAUmVjdGFuZ2xlX3N0ZDQzMAAAAAAGAAUAEAAAAAAAAABlZGdlcwAAAAYABQAQAAAAAQAAAGNvbG9yAAAABgAFABAAAAACAAAAZGVwdGgAAAAFAAUAEgAAAHJlY3RhbmdsZQAAAAUACAAZAAAAZW50cnlQb2ludFBhcmFtX3RpbnRlZAAABQAEAAIAAAB0aW50ZWQAAAUABAAiAAAAc2Vjb25kAAAFAAgAJQAAAGVudHJ5UG9pbnRQYXJhbV9zdW1tZWQAAAUABAAcAAAAc3VtbWVkAABHAAQACQAAACEAAAAAAAAARwAEAAkAAAArAAAAAAAAAEcABAAJAAAAIgAAAAAAAABHAAMAEAAAAAIAAABIAAUAEAAAAAAAAAAjAAAAAAAAAEgABQAQAAAAAQAAACMAAAAQAAAASAAFABAAAAACAAAAIwAAACAAAABHAAQAGQAAAB4AAAAAAAAARwAEACIAAAAhAAAAAQAAAEcABAAiAAAAKwAAAAEAAABHAAQAIgAAACIAAAAAAAAARwAEACUAAAAeAAAAAAAAABMAAgABAAAAIQADAAMAAAABAAAAFgADAAUAAAAgAAAAGQAJAAYAAAAFAAAABgAAAAIAAAAAAAAAAAAAAAIAAAAAAAAAIAAEAAgAAAAAAAAABgAAABcABAAKAAAABQAAAAQAAAAVAAQADAAAACAAAAABAAAAFwAEAA0AAAAMAAAAAgAAACsABAAMAAAADwAAAAAAAAAsAAUADQAAAA4AAAAPAAAADwAAAB4ABQAQAAAACgAAAAoAAAAFAAAAIAAEABEAAAAJAAAAEAAAACsABAAMAAAAEwAAAAEAAAAgAAQAFAAAAAkAAAAKAAAAIAAEABgAAAADAAAACgAAACwABQANAAAAIAAAAA8AAAAPAAAAOwAEAAgAAAAJAAAAAAAAADsABAARAAAAEgAAAAkAAAA7AAQAGAAAABkAAAADAAAAOwAEAAgAAAAiAAAAAAAAADsABAAYAAAAJQAAAAMAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAPQAEAAYAAAAHAAAACQAAAGIABQAKAAAACwAAAAcAAAAOAAAAQgAFABQAAAAVAAAAEgAAABMAAAA9AAQACgAAABYAAAAVAAAAhQAFAAoAAAAXAAAACwAAABYAAAA+AAMAGQAAABcAAAD9AAEAOAABADYABQABAAAAHAAAAAAAAAADAAAA+AACAB0AAAA9AAQABgAAAB4AAAAJAAAAYgAFAAoAAAAfAAAAHgAAACAAAAA9AAQABgAAACEAAAAiAAAAYgAFAAoAAAAjAAAAIQAAACAAAACBAAUACgAAACQAAAAfAAAAIwAAAD4AAwAlAAAAJAAAAP0AAQA4AAEA",
};
export default shader;
