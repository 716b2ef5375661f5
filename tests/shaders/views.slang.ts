// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: efea9a9f0807cd6d918fe35abd5e5e8f

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: Record<never, never>;
  constants: Record<never, never>;
  blocks: Record<never, never>;
  descriptors: Record<never, never>;
};

const reflection = {
  format: 2,
  name: "views.slang",
  entryPoints: [
    {
      name: "byView",
      stage: "fragment",
      stageOutputs: [{ name: "entryPointParam_byView", location: 0, scalar: "f32", length: 4 }],
    },
  ],
  bindings: [],
  constants: [],
  structs: {},
  requires: [["multiview"]],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAIQAAAAAAAAARAAIAVxEAABEAAgABAAAADgADAAAAAAABAAAADwAHAAQAAAACAAAAYnlWaWV3AAAeAAAACAAAABAAAwACAAAABwAAAAUACAAeAAAAZW50cnlQb2ludFBhcmFtX2J5VmlldwAABQAEAAIAAABieVZpZXcAAEcABAAIAAAACwAAAFgRAABHAAMACAAAAA4AAABHAAQAHgAAAB4AAAAAAAAAEwACAAEAAAAhAAMAAwAAAAEAAAAVAAQABQAAACAAAAABAAAAIAAEAAcAAAABAAAABQAAABUABAAJAAAAIAAAAAAAAAAXAAQACwAAAAkAAAADAAAAFAACAA0AAAAXAAQADgAAAA0AAAADAAAAKwAEAAkAAAARAAAAAAAAACsABAAJAAAAEgAAAAEAAAArAAQACQAAABMAAAACAAAALAAGAAsAAAAQAAAAEQAAABIAAAATAAAAFgADABQAAAAgAAAAFwAEABUAAAAUAAAAAwAAACsABAAUAAAAGAAAAAAAgD8sAAYAFQAAABcAAAAYAAAAGAAAABgAAAArAAQAFAAAABoAAAAAAAAALAAGABUAAAAZAAAAGgAAABoAAAAaAAAAFwAEABsAAAAUAAAABAAAACAABAAdAAAAAwAAABsAAAA7AAQABwAAAAgAAAABAAAAOwAEAB0AAAAeAAAAAwAAADYABQABAAAAAgAAAAAAAAADAAAA+AACAAQAAAA9AAQABQAAAAYAAAAIAAAAfAAEAAkAAAAKAAAABgAAAFAABgALAAAADAAAAAoAAAAKAAAACgAAAKoABQAOAAAADwAAAAwAAAAQAAAAqQAGABUAAAAWAAAADwAAABcAAAAZAAAAUAAFABsAAAAcAAAAFgAAABgAAAA+AAMAHgAAABwAAAD9AAEAOAABAA==",
};
export default shader;
