// deno-fmt-ignore-file
// Written by Lapilli's `shaders` task; do not edit. Source hash: 3676e49f8ced65128cb7d7dede78e458

/** The host's types for the shader's data. */
export type Types = {
  pushConstants: { from: bigint; to: bigint; add: number; pick: number };
  constants: Record<never, never>;
  blocks: { source: { data: ArrayLike<number> }; result: { data: ArrayLike<number> } };
  descriptors: {
    source: "STORAGE_BUFFER";
    result: "STORAGE_BUFFER";
    picture: "SAMPLED_IMAGE";
    canvas: "STORAGE_IMAGE";
    pictures: "SAMPLED_IMAGE"[];
  };
};

const reflection = {
  format: 2,
  name: "flow.slang",
  entryPoints: [
    {
      name: "bufferToBuffer",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      workgroupSize: [2, 1, 1],
    },
    {
      name: "pointerToPointer",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      workgroupSize: [2, 1, 1],
    },
    {
      name: "pointerToBuffer",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      workgroupSize: [2, 1, 1],
    },
    {
      name: "pictureToBuffer",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      workgroupSize: [2, 1, 1],
    },
    {
      name: "arrayToBuffer",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      workgroupSize: [2, 1, 1],
    },
    {
      name: "bufferToCanvas",
      stage: "compute",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      workgroupSize: [2, 1, 1],
    },
    {
      name: "plain",
      stage: "vertex",
      inputs: [],
      stageOutputs: [{ name: "value", path: "entryPointParam_plain.value", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "fromVertices",
      stage: "vertex",
      inputs: [{ name: "value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "value", path: "entryPointParam_fromVertices.value", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "fromPointer",
      stage: "vertex",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      inputs: [],
      stageOutputs: [{ name: "value", path: "entryPointParam_fromPointer.value", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "fromPicture",
      stage: "vertex",
      inputs: [],
      stageOutputs: [{ name: "value", path: "entryPointParam_fromPicture.value", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "passOn",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      stageInputs: [{ name: "value", path: "in.value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "entryPointParam_passOn", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "showBuffer",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      stageInputs: [{ name: "value", path: "in.value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "entryPointParam_showBuffer", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "showPicture",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      stageInputs: [{ name: "value", path: "in.value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "entryPointParam_showPicture", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "showCanvas",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      stageInputs: [{ name: "value", path: "in.value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "entryPointParam_showCanvas", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "showArray",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      stageInputs: [{ name: "value", path: "in.value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "entryPointParam_showArray", location: 0, scalar: "u32", length: 1 }],
    },
    {
      name: "store",
      stage: "fragment",
      pushConstants: {
        kind: "struct",
        name: "Step",
        size: 24,
        members: [
          { name: "from", offset: 0, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "to", offset: 8, type: { kind: "pointer", stride: 4, target: { kind: "scalar", scalar: "u32" } } },
          { name: "add", offset: 16, type: { kind: "scalar", scalar: "u32" } },
          { name: "pick", offset: 20, type: { kind: "scalar", scalar: "u32" } },
        ],
      },
      stageInputs: [{ name: "value", path: "in.value", location: 0, scalar: "u32", length: 1 }],
      stageOutputs: [{ name: "entryPointParam_store", location: 0, scalar: "u32", length: 1 }],
    },
  ],
  bindings: [
    {
      name: "source",
      set: 0,
      binding: 0,
      kind: "STORAGE_BUFFER",
      count: 1,
      block: {
        kind: "struct",
        name: "StructuredBuffer",
        size: 0,
        members: [
          {
            name: "data",
            offset: 0,
            type: { kind: "array", element: { kind: "scalar", scalar: "u32" }, length: 0, stride: 4 },
          },
        ],
      },
      usedBy: ["bufferToBuffer", "bufferToCanvas", "showBuffer"],
    },
    {
      name: "result",
      set: 0,
      binding: 1,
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
      usedBy: ["bufferToBuffer", "pointerToBuffer", "pictureToBuffer", "arrayToBuffer", "store"],
    },
    {
      name: "picture",
      set: 0,
      binding: 2,
      kind: "SAMPLED_IMAGE",
      count: 1,
      viewType: "2D",
      sampledAs: "uint",
      usedBy: ["pictureToBuffer", "fromPicture", "showPicture"],
    },
    {
      name: "canvas",
      set: 0,
      binding: 3,
      kind: "STORAGE_IMAGE",
      count: 1,
      viewType: "2D",
      sampledAs: "uint",
      storedAs: "r32ui",
      usedBy: ["bufferToCanvas", "showCanvas"],
    },
    {
      name: "pictures",
      set: 0,
      binding: 4,
      kind: "SAMPLED_IMAGE",
      count: 4,
      viewType: "2D",
      sampledAs: "uint",
      usedBy: ["arrayToBuffer", "showArray"],
    },
  ],
  constants: [],
  structs: {},
  requires: [["fragmentStoresAndAtomics"], ["shaderDrawParameters", "VK_KHR_shader_draw_parameters"]],
  prefers: ["shaderSampledImageArrayDynamicIndexing", "shaderSampledImageArrayNonUniformIndexing"],
} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "AwIjBwAFAQAAACgAQgEAAAAAAAARAAIA4xQAABEAAgBLEQAAEQACAAEAAAAKAAsAU1BWX0tIUl9zdG9yYWdlX2J1ZmZlcl9zdG9yYWdlX2NsYXNzAAAAAAoACQBTUFZfS0hSX3BoeXNpY2FsX3N0b3JhZ2VfYnVmZmVyAA4AAwDkFAAAAQAAAA8ACwAFAAAAAgAAAGJ1ZmZlclRvQnVmZmVyAAAQAAAAFAAAABkAAAAIAAAADwAKAAUAAAAhAAAAcG9pbnRlclRvUG9pbnRlcgAAAAAZAAAACAAAAA8ACgAFAAAAMgAAAHBvaW50ZXJUb0J1ZmZlcgAQAAAAGQAAAAgAAAAPAAsABQAAAD8AAABwaWN0dXJlVG9CdWZmZXIAEAAAABkAAABJAAAACAAAAA8ACwAFAAAAUgAAAGFycmF5VG9CdWZmZXIAAAAQAAAAGQAAAFwAAAAIAAAADwALAAUAAABoAAAAYnVmZmVyVG9DYW52YXMAABQAAAAZAAAAdwAAAAgAAAAPAAkAAAAAAHsAAABwbGFpbgAAAK8AAACzAAAAfwAAAIEAAAAPAAwAAAAAALYAAABmcm9tVmVydGljZXMAAAAArwAAAMIAAAC9AAAAfwAAAIEAAAAPAAsAAAAAAMUAAABmcm9tUG9pbnRlcgAZAAAArwAAANMAAAB/AAAAgQAAAA8ACwAAAAAA1gAAAGZyb21QaWN0dXJlAEkAAACvAAAA5gAAAH8AAACBAAAADwAIAAQAAADpAAAAcGFzc09uAAAZAAAA8AAAAOwAAAAPAAoABAAAAPMAAABzaG93QnVmZmVyAAAUAAAAGQAAAP0AAAD2AAAADwAKAAQAAAAAAQAAc2hvd1BpY3R1cmUAGQAAAEkAAAANAQAAAwEAAA8ACgAEAAAAEAEAAHNob3dDYW52YXMAABkAAAB3AAAAHgEAABMBAAAPAAoABAAAACEBAABzaG93QXJyYXkAAAAZAAAAXAAAADEBAAAkAQAADwAJAAQAAAA0AQAAc3RvcmUAAAAQAAAAGQAAAD8BAAA3AQAAEAAGAAIAAAARAAAAAgAAAAEAAAABAAAAEAAGACEAAAARAAAAAgAAAAEAAAABAAAAEAAGADIAAAARAAAAAgAAAAEAAAABAAAAEAAGAD8AAAARAAAAAgAAAAEAAAABAAAAEAAGAFIAAAARAAAAAgAAAAEAAAABAAAAEAAGAGgAAAARAAAAAgAAAAEAAAABAAAAEAADAOkAAAAHAAAAEAADAPMAAAAHAAAAEAADAAABAAAHAAAAEAADABABAAAHAAAAEAADACEBAAAHAAAAEAADADQBAAAHAAAABQAHAA0AAABSV1N0cnVjdHVyZWRCdWZmZXIAAAUABAAQAAAAcmVzdWx0AAAFAAcAEgAAAFN0cnVjdHVyZWRCdWZmZXIAAAAABQAEABQAAABzb3VyY2UAAAUABQAWAAAAU3RlcF9zdGQ0MzAABgAFABYAAAAAAAAAZnJvbQAAAAAGAAQAFgAAAAEAAAB0bwAABgAEABYAAAACAAAAYWRkAAYABQAWAAAAAwAAAHBpY2sAAAAABQAEABkAAABzdGVwAAAAAAUABgACAAAAYnVmZmVyVG9CdWZmZXIAAAUABwAhAAAAcG9pbnRlclRvUG9pbnRlcgAAAAAFAAYAMgAAAHBvaW50ZXJUb0J1ZmZlcgAFAAQASQAAAHBpY3R1cmUABQAEAEsAAABzYW1wbGVkAAUABgA/AAAAcGljdHVyZVRvQnVmZmVyAAUABQBcAAAAcGljdHVyZXMAAAAABQAEAGEAAABzYW1wbGVkAAUABgBSAAAAYXJyYXlUb0J1ZmZlcgAAAAUABAB3AAAAY2FudmFzAAAFAAYAaAAAAGJ1ZmZlclRvQ2FudmFzAAAFAAQAhAAAAENvcm5lcgAABgAGAIQAAAAAAAAAcG9zaXRpb24AAAAABgAFAIQAAAABAAAAdmFsdWUAAAAFAAQAigAAAGluZGV4AAAABQAEAIsAAAB2YWx1ZQAAAAUABQCeAAAAcG9zaXRpb24AAAAABQAEAJ8AAAB2YWx1ZQAAAAUABgCcAAAAQ29ybmVyLiRpbml0AAAAAAUABACIAAAAY29ybmVyAAAFAAkAswAAAGVudHJ5UG9pbnRQYXJhbV9wbGFpbi52YWx1ZQAFAAQAewAAAHBsYWluAAAABQAEAL0AAAB2YWx1ZQAAAAUACwDCAAAAZW50cnlQb2ludFBhcmFtX2Zyb21WZXJ0aWNlcy52YWx1ZQAABQAGALYAAABmcm9tVmVydGljZXMAAAAABQALANMAAABlbnRyeVBvaW50UGFyYW1fZnJvbVBvaW50ZXIudmFsdWUAAAAFAAUAxQAAAGZyb21Qb2ludGVyAAUABADgAAAAc2FtcGxlZAAFAAsA5gAAAGVudHJ5UG9pbnRQYXJhbV9mcm9tUGljdHVyZS52YWx1ZQAAAAUABQDWAAAAZnJvbVBpY3R1cmUABQAFAOwAAABpbi52YWx1ZQAAAAAFAAgA8AAAAGVudHJ5UG9pbnRQYXJhbV9wYXNzT24AAAUABADpAAAAcGFzc09uAAAFAAUA9gAAAGluLnZhbHVlAAAAAAUACQD9AAAAZW50cnlQb2ludFBhcmFtX3Nob3dCdWZmZXIAAAUABQDzAAAAc2hvd0J1ZmZlcgAABQAFAAMBAABpbi52YWx1ZQAAAAAFAAQABwEAAHNhbXBsZWQABQAJAA0BAABlbnRyeVBvaW50UGFyYW1fc2hvd1BpY3R1cmUABQAFAAABAABzaG93UGljdHVyZQAFAAUAEwEAAGluLnZhbHVlAAAAAAUABAAYAQAAc2FtcGxlZAAFAAkAHgEAAGVudHJ5UG9pbnRQYXJhbV9zaG93Q2FudmFzAAAFAAUAEAEAAHNob3dDYW52YXMAAAUABQAkAQAAaW4udmFsdWUAAAAABQAEACsBAABzYW1wbGVkAAUACQAxAQAAZW50cnlQb2ludFBhcmFtX3Nob3dBcnJheQAAAAUABQAhAQAAc2hvd0FycmF5AAAABQAFADcBAABpbi52YWx1ZQAAAAAFAAgAPwEAAGVudHJ5UG9pbnRQYXJhbV9zdG9yZQAAAAUABAA0AQAAc3RvcmUAAABHAAQACAAAAAsAAAAdAAAARwAEAA4AAAAGAAAABAAAAEcAAwANAAAAAgAAAEgABQANAAAAAAAAACMAAAAAAAAARwAEABAAAAAhAAAAAQAAAEcABAAQAAAAIgAAAAAAAABHAAMAEgAAAAIAAABIAAUAEgAAAAAAAAAjAAAAAAAAAEcABAAUAAAAIQAAAAAAAABHAAQAFAAAACIAAAAAAAAARwADABQAAAAYAAAARwAEABcAAAAGAAAABAAAAEcAAwAWAAAAAgAAAEgABQAWAAAAAAAAACMAAAAAAAAASAAFABYAAAABAAAAIwAAAAgAAABIAAUAFgAAAAIAAAAjAAAAEAAAAEgABQAWAAAAAwAAACMAAAAUAAAARwAEAEkAAAAhAAAAAgAAAEcABABJAAAAIgAAAAAAAABHAAQAXAAAACEAAAAEAAAARwAEAFwAAAAiAAAAAAAAAEcABAB3AAAAIQAAAAMAAABHAAQAdwAAACIAAAAAAAAARwAEAH8AAAALAAAAKgAAAEcABACBAAAACwAAAEgRAABHAAQArwAAAAsAAAAAAAAARwAEALMAAAAeAAAAAAAAAEcAAwCzAAAADgAAAEcABAC9AAAAHgAAAAAAAABHAAQAwgAAAB4AAAAAAAAARwADAMIAAAAOAAAARwAEANMAAAAeAAAAAAAAAEcAAwDTAAAADgAAAEcABADmAAAAHgAAAAAAAABHAAMA5gAAAA4AAABHAAQA7AAAAB4AAAAAAAAARwADAOwAAAAOAAAARwAEAPAAAAAeAAAAAAAAAEcABAD2AAAAHgAAAAAAAABHAAMA9gAAAA4AAABHAAQA/QAAAB4AAAAAAAAARwAEAAMBAAAeAAAAAAAAAEcAAwADAQAADgAAAEcABAANAQAAHgAAAAAAAABHAAQAEwEAAB4AAAAAAAAARwADABMBAAAOAAAARwAEAB4BAAAeAAAAAAAAAEcABAAkAQAAHgAAAAAAAABHAAMAJAEAAA4AAABHAAQAMQEAAB4AAAAAAAAARwAEADcBAAAeAAAAAAAAAEcAAwA3AQAADgAAAEcABAA/AQAAHgAAAAAAAAATAAIAAQAAACEAAwADAAAAAQAAABUABAAFAAAAIAAAAAAAAAAgAAQABwAAAAEAAAAFAAAAFQAEAAkAAAAgAAAAAQAAACsABAAJAAAACgAAAAAAAAAgAAQACwAAAAwAAAAFAAAAHQADAA4AAAAFAAAAHgADAA0AAAAOAAAAIAAEAA8AAAAMAAAADQAAAB4AAwASAAAADgAAACAABAATAAAADAAAABIAAAAgAAQAFwAAAOUUAAAFAAAAHgAGABYAAAAXAAAAFwAAAAUAAAAFAAAAIAAEABgAAAAJAAAAFgAAACsABAAJAAAAGgAAAAIAAAAgAAQAGwAAAAkAAAAFAAAAKwAEAAkAAAAkAAAAAQAAACAABAAlAAAACQAAABcAAAAXAAQARAAAAAkAAAACAAAAGQAJAEYAAAAFAAAAAQAAAAIAAAAAAAAAAAAAAAEAAAAAAAAAIAAEAEgAAAAAAAAARgAAABcABABKAAAABQAAAAQAAAArAAQACQAAAFYAAAADAAAAKwAEAAkAAABaAAAABAAAABwABABZAAAARgAAAFoAAAAgAAQAWwAAAAAAAABZAAAAFwAEAG0AAAAFAAAAAgAAABkACQB0AAAABQAAAAEAAAACAAAAAAAAAAAAAAACAAAAIQAAACAABAB2AAAAAAAAAHQAAAAgAAQAfgAAAAEAAAAJAAAAFgADAIUAAAAgAAAAFwAEAIYAAACFAAAABAAAAB4ABACEAAAAhgAAAAUAAAAhAAUAiQAAAIQAAAAFAAAABQAAACsABAAFAAAAjgAAAAEAAAAXAAQAkgAAAIUAAAACAAAAKwAEAIUAAACVAAAAAACAQCsABACFAAAAlwAAAAAAgD8rAAQAhQAAAJoAAAAAAAAAIQAFAJ0AAACEAAAAhgAAAAUAAAAgAAQAoQAAAAcAAACEAAAAIAAEAKMAAAAHAAAAhgAAACAABACmAAAABwAAAAUAAAArAAQABQAAAKwAAAAAAAAAIAAEAK4AAAADAAAAhgAAACAABACyAAAAAwAAAAUAAAAXAAQA3QAAAAkAAAADAAAALAAGAN0AAADeAAAACgAAAAoAAAAKAAAALAAGAN0AAAAFAQAACgAAAAoAAAAKAAAALAAFAEQAAAAVAQAACgAAAAoAAAAsAAYA3QAAACkBAAAKAAAACgAAAAoAAAA7AAQABwAAAAgAAAABAAAAOwAEAA8AAAAQAAAADAAAADsABAATAAAAFAAAAAwAAAA7AAQAGAAAABkAAAAJAAAAOwAEAEgAAABJAAAAAAAAADsABABbAAAAXAAAAAAAAAA7AAQAdgAAAHcAAAAAAAAAOwAEAH4AAAB/AAAAAQAAADsABAB+AAAAgQAAAAEAAAA7AAQArgAAAK8AAAADAAAAOwAEALIAAACzAAAAAwAAADsABAAHAAAAvQAAAAEAAAA7AAQAsgAAAMIAAAADAAAAOwAEALIAAADTAAAAAwAAADsABACyAAAA5gAAAAMAAAA7AAQABwAAAOwAAAABAAAAOwAEALIAAADwAAAAAwAAADsABAAHAAAA9gAAAAEAAAA7AAQAsgAAAP0AAAADAAAAOwAEAAcAAAADAQAAAQAAADsABACyAAAADQEAAAMAAAA7AAQABwAAABMBAAABAAAAOwAEALIAAAAeAQAAAwAAADsABAAHAAAAJAEAAAEAAAA7AAQAsgAAADEBAAADAAAAOwAEAAcAAAA3AQAAAQAAADsABACyAAAAPwEAAAMAAAA2AAUAAQAAAAIAAAAAAAAAAwAAAPgAAgAEAAAAPQAEAAUAAAAGAAAACAAAAEEABgALAAAADAAAABAAAAAKAAAABgAAAEEABgALAAAAEQAAABQAAAAKAAAABgAAAD0ABAAFAAAAFQAAABEAAABCAAUAGwAAABwAAAAZAAAAGgAAAD0ABAAFAAAAHQAAABwAAACAAAUABQAAAB4AAAAVAAAAHQAAAD4AAwAMAAAAHgAAAP0AAQA4AAEANgAFAAEAAAAhAAAAAAAAAAMAAAD4AAIAIgAAAD0ABAAFAAAAIwAAAAgAAABCAAUAJQAAACYAAAAZAAAAJAAAAD0ABAAXAAAAJwAAACYAAABDAAUAFwAAACgAAAAnAAAAIwAAAEIABQAlAAAAKQAAABkAAAAKAAAAPQAEABcAAAAqAAAAKQAAAEMABQAXAAAAKwAAACoAAAAjAAAAPQAGAAUAAAAsAAAAKwAAAAIAAAAEAAAAQgAFABsAAAAtAAAAGQAAABoAAAA9AAQABQAAAC4AAAAtAAAAgAAFAAUAAAAvAAAALAAAAC4AAAA+AAUAKAAAAC8AAAACAAAABAAAAP0AAQA4AAEANgAFAAEAAAAyAAAAAAAAAAMAAAD4AAIAMwAAAD0ABAAFAAAANAAAAAgAAABBAAYACwAAADUAAAAQAAAACgAAADQAAABCAAUAJQAAADYAAAAZAAAACgAAAD0ABAAXAAAANwAAADYAAABDAAUAFwAAADgAAAA3AAAANAAAAD0ABgAFAAAAOQAAADgAAAACAAAABAAAAEIABQAbAAAAOgAAABkAAAAaAAAAPQAEAAUAAAA7AAAAOgAAAIAABQAFAAAAPAAAADkAAAA7AAAAPgADADUAAAA8AAAA/QABADgAAQA2AAUAAQAAAD8AAAAAAAAAAwAAAPgAAgBAAAAAPQAEAAUAAABBAAAACAAAAEEABgALAAAAQgAAABAAAAAKAAAAQQAAAHwABAAJAAAAQwAAAEEAAABQAAUARAAAAEUAAABDAAAACgAAAD0ABABGAAAARwAAAEkAAABfAAcASgAAAEsAAABHAAAARQAAAAIAAAAKAAAAUQAFAAUAAABMAAAASwAAAAAAAABCAAUAGwAAAE0AAAAZAAAAGgAAAD0ABAAFAAAATgAAAE0AAACAAAUABQAAAE8AAABMAAAATgAAAD4AAwBCAAAATwAAAP0AAQA4AAEANgAFAAEAAABSAAAAAAAAAAMAAAD4AAIAUwAAAD0ABAAFAAAAVAAAAAgAAABBAAYACwAAAFUAAAAQAAAACgAAAFQAAABCAAUAGwAAAFcAAAAZAAAAVgAAAD0ABAAFAAAAWAAAAFcAAABBAAUASAAAAF0AAABcAAAAWAAAAHwABAAJAAAAXgAAAFQAAABQAAUARAAAAF8AAABeAAAACgAAAD0ABABGAAAAYAAAAF0AAABfAAcASgAAAGEAAABgAAAAXwAAAAIAAAAKAAAAUQAFAAUAAABiAAAAYQAAAAAAAABCAAUAGwAAAGMAAAAZAAAAGgAAAD0ABAAFAAAAZAAAAGMAAACAAAUABQAAAGUAAABiAAAAZAAAAD4AAwBVAAAAZQAAAP0AAQA4AAEANgAFAAEAAABoAAAAAAAAAAMAAAD4AAIAaQAAAD0ABAAFAAAAagAAAAgAAAB8AAQACQAAAGsAAABqAAAAUAAFAEQAAABsAAAAawAAAAoAAAB8AAQAbQAAAG4AAABsAAAAQQAGAAsAAABvAAAAFAAAAAoAAABqAAAAPQAEAAUAAABwAAAAbwAAAEIABQAbAAAAcQAAABkAAAAaAAAAPQAEAAUAAAByAAAAcQAAAIAABQAFAAAAcwAAAHAAAAByAAAAPQAEAHQAAAB1AAAAdwAAAFAABwBKAAAAeAAAAHMAAABzAAAAcwAAAHMAAABjAAQAdQAAAG4AAAB4AAAA/QABADgAAQA2AAUAAQAAAHsAAAAAAAAAAwAAAPgAAgB8AAAAPQAEAAkAAAB9AAAAfwAAAD0ABAAJAAAAgAAAAIEAAACCAAUACQAAAIIAAAB9AAAAgAAAAHwABAAFAAAAgwAAAIIAAAA5AAYAhAAAAIcAAACIAAAAgwAAAKwAAABRAAUAhgAAAK0AAACHAAAAAAAAAD4AAwCvAAAArQAAAFEABQAFAAAAsQAAAIcAAAABAAAAPgADALMAAACxAAAA/QABADgAAQA2AAUAhAAAAIgAAAAAAAAAiQAAADcAAwAFAAAAigAAADcAAwAFAAAAiwAAAPgAAgCMAAAAxwAFAAUAAACNAAAAigAAAI4AAABwAAQAhQAAAI8AAACNAAAAwgAFAAUAAACQAAAAigAAACQAAABwAAQAhQAAAJEAAACQAAAAUAAFAJIAAACTAAAAjwAAAJEAAACOAAUAkgAAAJQAAACTAAAAlQAAAFAABQCSAAAAlgAAAJcAAACXAAAAgwAFAJIAAACYAAAAlAAAAJYAAABQAAYAhgAAAJkAAACYAAAAmgAAAJcAAAA5AAYAhAAAAJsAAACcAAAAmQAAAIsAAAD+AAIAmwAAADgAAQA2AAUAhAAAAJwAAAAAAAAAnQAAADcAAwCGAAAAngAAADcAAwAFAAAAnwAAAPgAAgCgAAAAOwAEAKEAAACiAAAABwAAAEIABQCjAAAApAAAAKIAAAAKAAAAPgADAKQAAACeAAAAQgAFAKYAAACnAAAAogAAACQAAAA+AAMApwAAAJ8AAAA9AAQAhAAAAKkAAACiAAAA/gACAKkAAAA4AAEANgAFAAEAAAC2AAAAAAAAAAMAAAD4AAIAtwAAAD0ABAAJAAAAuAAAAH8AAAA9AAQACQAAALkAAACBAAAAggAFAAkAAAC6AAAAuAAAALkAAAB8AAQABQAAALsAAAC6AAAAPQAEAAUAAAC8AAAAvQAAADkABgCEAAAAvgAAAIgAAAC7AAAAvAAAAFEABQCGAAAAvwAAAL4AAAAAAAAAPgADAK8AAAC/AAAAUQAFAAUAAADBAAAAvgAAAAEAAAA+AAMAwgAAAMEAAAD9AAEAOAABADYABQABAAAAxQAAAAAAAAADAAAA+AACAMYAAAA9AAQACQAAAMcAAAB/AAAAPQAEAAkAAADIAAAAgQAAAIIABQAJAAAAyQAAAMcAAADIAAAAfAAEAAUAAADKAAAAyQAAAEIABQAlAAAAywAAABkAAAAKAAAAPQAEABcAAADMAAAAywAAAEMABQAXAAAAzQAAAMwAAAAKAAAAPQAGAAUAAADOAAAAzQAAAAIAAAAEAAAAOQAGAIQAAADPAAAAiAAAAMoAAADOAAAAUQAFAIYAAADQAAAAzwAAAAAAAAA+AAMArwAAANAAAABRAAUABQAAANIAAADPAAAAAQAAAD4AAwDTAAAA0gAAAP0AAQA4AAEANgAFAAEAAADWAAAAAAAAAAMAAAD4AAIA1wAAAD0ABAAJAAAA2AAAAH8AAAA9AAQACQAAANkAAACBAAAAggAFAAkAAADaAAAA2AAAANkAAAB8AAQABQAAANsAAADaAAAATwAHAEQAAADcAAAA3gAAAN4AAAAAAAAAAQAAAD0ABABGAAAA3wAAAEkAAABfAAcASgAAAOAAAADfAAAA3AAAAAIAAAAKAAAAUQAFAAUAAADhAAAA4AAAAAAAAAA5AAYAhAAAAOIAAACIAAAA2wAAAOEAAABRAAUAhgAAAOMAAADiAAAAAAAAAD4AAwCvAAAA4wAAAFEABQAFAAAA5QAAAOIAAAABAAAAPgADAOYAAADlAAAA/QABADgAAQA2AAUAAQAAAOkAAAAAAAAAAwAAAPgAAgDqAAAAPQAEAAUAAADrAAAA7AAAAEIABQAbAAAA7QAAABkAAAAaAAAAPQAEAAUAAADuAAAA7QAAAIAABQAFAAAA7wAAAOsAAADuAAAAPgADAPAAAADvAAAA/QABADgAAQA2AAUAAQAAAPMAAAAAAAAAAwAAAPgAAgD0AAAAPQAEAAUAAAD1AAAA9gAAAEEABgALAAAA9wAAABQAAAAKAAAACgAAAD0ABAAFAAAA+AAAAPcAAACAAAUABQAAAPkAAAD1AAAA+AAAAEIABQAbAAAA+gAAABkAAAAaAAAAPQAEAAUAAAD7AAAA+gAAAIAABQAFAAAA/AAAAPkAAAD7AAAAPgADAP0AAAD8AAAA/QABADgAAQA2AAUAAQAAAAABAAAAAAAAAwAAAPgAAgABAQAAPQAEAAUAAAACAQAAAwEAAE8ABwBEAAAABAEAAAUBAAAFAQAAAAAAAAEAAAA9AAQARgAAAAYBAABJAAAAXwAHAEoAAAAHAQAABgEAAAQBAAACAAAACgAAAFEABQAFAAAACAEAAAcBAAAAAAAAgAAFAAUAAAAJAQAAAgEAAAgBAABCAAUAGwAAAAoBAAAZAAAAGgAAAD0ABAAFAAAACwEAAAoBAACAAAUABQAAAAwBAAAJAQAACwEAAD4AAwANAQAADAEAAP0AAQA4AAEANgAFAAEAAAAQAQAAAAAAAAMAAAD4AAIAEQEAAD0ABAAFAAAAEgEAABMBAAB8AAQAbQAAABQBAAAVAQAAfAAEAEQAAAAWAQAAFAEAAD0ABAB0AAAAFwEAAHcAAABiAAUASgAAABgBAAAXAQAAFgEAAFEABQAFAAAAGQEAABgBAAAAAAAAgAAFAAUAAAAaAQAAEgEAABkBAABCAAUAGwAAABsBAAAZAAAAGgAAAD0ABAAFAAAAHAEAABsBAACAAAUABQAAAB0BAAAaAQAAHAEAAD4AAwAeAQAAHQEAAP0AAQA4AAEANgAFAAEAAAAhAQAAAAAAAAMAAAD4AAIAIgEAAD0ABAAFAAAAIwEAACQBAABCAAUAGwAAACUBAAAZAAAAVgAAAD0ABAAFAAAAJgEAACUBAABBAAUASAAAACcBAABcAAAAJgEAAE8ABwBEAAAAKAEAACkBAAApAQAAAAAAAAEAAAA9AAQARgAAACoBAAAnAQAAXwAHAEoAAAArAQAAKgEAACgBAAACAAAACgAAAFEABQAFAAAALAEAACsBAAAAAAAAgAAFAAUAAAAtAQAAIwEAACwBAABCAAUAGwAAAC4BAAAZAAAAGgAAAD0ABAAFAAAALwEAAC4BAACAAAUABQAAADABAAAtAQAALwEAAD4AAwAxAQAAMAEAAP0AAQA4AAEANgAFAAEAAAA0AQAAAAAAAAMAAAD4AAIANQEAAD0ABAAFAAAANgEAADcBAABBAAYACwAAADgBAAAQAAAACgAAAAoAAABCAAUAGwAAADkBAAAZAAAAGgAAAD0ABAAFAAAAOgEAADkBAACAAAUABQAAADsBAAA2AQAAOgEAAD4AAwA4AQAAOwEAAEEABgALAAAAPQEAABAAAAAKAAAACgAAAD0ABAAFAAAAPgEAAD0BAAA+AAMAPwEAAD4BAAD9AAEAOAABAA==",
};
export default shader;
