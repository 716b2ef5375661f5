// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: eef704e98dc75aeaa7c60ca1b6a34d69

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: Record<never, never>;
  constants: Record<never, never>;
  blocks: Record<never, never>;
};

const reflection = {
  format: 1,
  name: "red.slang",
  entryPoints: [{ name: "fragmentMain", stage: "fragment" }],
  bindings: [],
  constants: [],
  structs: {},
  requires: [],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgADwAAAAAAAAARAAIAAQAAAA4AAwAAAAAAAQAAAA8ACAAEAAAAAgAAAGZyYWdtZW50TWFpbgAAAAAIAAAAEAADAAIAAAAHAAAABQAKAAgAAABlbnRyeVBvaW50UGFyYW1fZnJhZ21lbnRNYWluAAAAAAUABgACAAAAZnJhZ21lbnRNYWluAAAAAEcABAAIAAAAHgAAAAAAAAATAAIAAQAAACEAAwADAAAAAQAAABYAAwAFAAAAIAAAABcABAAGAAAABQAAAAQAAAAgAAQABwAAAAMAAAAGAAAAKwAEAAUAAAAKAAAAgYCAOysABAAFAAAACwAAAAAAAAArAAQABQAAAAwAAAAAAIA/LAAHAAYAAAAJAAAACgAAAAsAAAALAAAADAAAADsABAAHAAAACAAAAAMAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAPgADAAgAAAAJAAAA/QABADgAAQA=",
};
export default shader;
