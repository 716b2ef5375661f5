// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: b5783c863a1f6fb352907cac3dc58aca

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { counts: bigint };
  constants: { width: number };
  blocks: Record<never, never>;
  descriptors: Record<never, never>;
};

const reflection = {
  format: 2,
  name: "subgroups.slang",
  entryPoints: [
    {
      name: "main",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "EntryPointParams",
        size: 8,
        members: [
          { name: "counts", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
        ],
      },
      pushesParameters: true,
      workgroupSize: [128, 1, 1],
      workgroupFormulas: [{ constant: 0, default: 128 }, 1, 1],
    },
  ],
  bindings: [],
  constants: [{ name: "width", id: 0, scalar: "i32" }],
  structs: {},
  requires: [],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAGgAAAAAAAAARAAIA4xQAABEAAgA/AAAAEQACAAEAAAAKAAkAU1BWX0tIUl9waHlzaWNhbF9zdG9yYWdlX2J1ZmZlcgAOAAMA5BQAAAEAAAAPAAcABQAAAAIAAABtYWluAAAAAAwAAAAIAAAASwEGAAIAAAAmAAAAGAAAABkAAAAZAAAABQAIAAkAAABFbnRyeVBvaW50UGFyYW1zX3N0ZDQzMAAGAAUACQAAAAAAAABjb3VudHMAAAUABwAMAAAAZW50cnlQb2ludFBhcmFtcwAAAAAFAAQAGAAAAHdpZHRoAAAABQAEAAIAAABtYWluAAAAAEcABAAIAAAACwAAAB0AAABHAAQACgAAAAYAAAAEAAAARwADAAkAAAACAAAASAAFAAkAAAAAAAAAIwAAAAAAAABHAAQAGAAAAAEAAAAAAAAAEwACAAEAAAAhAAMAAwAAAAEAAAAVAAQABQAAACAAAAAAAAAAIAAEAAcAAAABAAAABQAAACAABAAKAAAA5RQAAAUAAAAeAAMACQAAAAoAAAAgAAQACwAAAAkAAAAJAAAAFQAEAA0AAAAgAAAAAQAAACsABAANAAAADgAAAAAAAAAgAAQADwAAAAkAAAAKAAAAKwAEAAUAAAAUAAAAAwAAACsABAAFAAAAFQAAAAEAAAAyAAQADQAAABgAAACAAAAAKwAEAA0AAAAZAAAAAQAAADsABAAHAAAACAAAAAEAAAA7AAQACwAAAAwAAAAJAAAANgAFAAEAAAACAAAAAAAAAAMAAAD4AAIABAAAAD0ABAAFAAAABgAAAAgAAABCAAUADwAAABAAAAAMAAAADgAAAD0ABAAKAAAAEQAAABAAAABDAAUACgAAABIAAAARAAAABgAAAF0BBgAFAAAAEwAAABQAAAAAAAAAFQAAAD4ABQASAAAAEwAAAAIAAAAEAAAA/QABADgAAQA=",
};
export default shader;
