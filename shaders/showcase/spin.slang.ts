// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 9f818e9bb1058999a02a4d084df0cdaf

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { vertices: bigint; time: number };
  constants: Record<never, never>;
  blocks: { Vertex: { position: ArrayLike<number>; color: ArrayLike<number>; uv: ArrayLike<number> } };
  descriptors: Record<never, never>;
};

const reflection = {
  format: 2,
  name: "spin.slang",
  entryPoints: [
    {
      name: "main",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Spin",
        size: 12,
        members: [
          { name: "vertices", offset: 0, type: { kind: "pointer", stride: 32, to: "Vertex" } },
          { name: "time", offset: 8, type: { kind: "scalar", scalar: "f32" } },
        ],
      },
      workgroupSize: [3, 1, 1],
    },
  ],
  bindings: [],
  constants: [],
  structs: {
    Vertex: {
      kind: "struct",
      name: "Vertex",
      size: 32,
      members: [
        { name: "position", offset: 0, type: { kind: "vector", scalar: "f32", length: 3 } },
        { name: "color", offset: 12, type: { kind: "vector", scalar: "f32", length: 3 } },
        { name: "uv", offset: 24, type: { kind: "vector", scalar: "f32", length: 2 } },
      ],
      stride: 32,
    },
  },
  requires: [["scalarBlockLayout"]],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAMwAAAAAAAAARAAIA4xQAABEAAgABAAAACgAJAFNQVl9LSFJfcGh5c2ljYWxfc3RvcmFnZV9idWZmZXIACwAGABAAAABHTFNMLnN0ZC40NTAAAAAADgADAOQUAAABAAAADwAHAAUAAAACAAAAbWFpbgAAAAAZAAAACAAAABAABgACAAAAEQAAAAMAAAABAAAAAQAAAAUABQAVAAAAU3Bpbl9zdGQ0MzAABgAGABUAAAAAAAAAdmVydGljZXMAAAAABgAFABUAAAABAAAAdGltZQAAAAAFAAQAGQAAAHNwaW4AAAAABQAEACAAAABhbmdsZQAAAAUABAACAAAAbWFpbgAAAAAFAAYAFgAAAFZlcnRleF9uYXR1cmFsAAAGAAYAFgAAAAAAAABwb3NpdGlvbgAAAAAGAAUAFgAAAAEAAABjb2xvcgAAAAYABAAWAAAAAgAAAHV2AABHAAQACAAAAAsAAAAdAAAARwAEABcAAAAGAAAAIAAAAEcAAwAVAAAAAgAAAEgABQAVAAAAAAAAACMAAAAAAAAASAAFABUAAAABAAAAIwAAAAgAAABHAAQAJwAAAAYAAAAMAAAASAAFABYAAAAAAAAAIwAAAAAAAABIAAUAFgAAAAEAAAAjAAAADAAAAEgABQAWAAAAAgAAACMAAAAYAAAAEwACAAEAAAAhAAMAAwAAAAEAAAAVAAQABQAAACAAAAAAAAAAIAAEAAcAAAABAAAABQAAABYAAwAJAAAAIAAAACsABAAJAAAADAAAAAAA8EIrAAQACQAAAA4AAAAAALRCKwAEAAkAAAASAAAACtcjPSsABAAJAAAAFAAAAJqZmT4nAAMAFwAAAOUUAAAeAAQAFQAAABcAAAAJAAAAIAAEABgAAAAJAAAAFQAAABUABAAaAAAAIAAAAAEAAAArAAQAGgAAABsAAAABAAAAIAAEABwAAAAJAAAACQAAACsABAAaAAAAIQAAAAAAAAAgAAQAIgAAAAkAAAAXAAAAFwAEACYAAAAJAAAAAwAAACAABAAnAAAA5RQAACYAAAArAAQACQAAACsAAAAfhWs/KwAEAAkAAAAvAAAAAAAAPxcABAAyAAAACQAAAAIAAAAeAAUAFgAAACYAAAAmAAAAMgAAACAABAAXAAAA5RQAABYAAAA7AAQABwAAAAgAAAABAAAAOwAEABgAAAAZAAAACQAAADYABQABAAAAAgAAAAAAAAADAAAA+AACAAQAAAA9AAQABQAAAAYAAAAIAAAAcAAEAAkAAAAKAAAABgAAAIUABQAJAAAACwAAAAwAAAAKAAAAgwAFAAkAAAANAAAACwAAAA4AAAAMAAYACQAAAA8AAAAQAAAACwAAAA0AAACFAAUACQAAABEAAAASAAAACgAAAIEABQAJAAAAEwAAABQAAAARAAAAQgAFABwAAAAdAAAAGQAAABsAAAA9AAQACQAAAB4AAAAdAAAAhQAFAAkAAAAfAAAAEwAAAB4AAACBAAUACQAAACAAAAAPAAAAHwAAAEIABQAiAAAAIwAAABkAAAAhAAAAPQAEABcAAAAkAAAAIwAAAEMABQAXAAAAJQAAACQAAAAGAAAAQgAFACcAAAAoAAAAJQAAACEAAAAMAAYACQAAACkAAAAQAAAADgAAACAAAACFAAUACQAAACoAAAArAAAAKQAAAAwABgAJAAAALAAAABAAAAANAAAAIAAAAIUABQAJAAAALQAAACsAAAAsAAAAUAAGACYAAAAuAAAAKgAAAC0AAAAvAAAAPgAFACgAAAAuAAAAAgAAAAQAAAD9AAEAOAABAA==",
};
export default shader;
