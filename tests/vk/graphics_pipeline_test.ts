import assert from "node:assert/strict";
import {
  type Blend,
  BlendFactor,
  BlendOp,
  BufferUsage,
  ColorComponent,
  type CommandBuffer,
  CompareOp,
  type Context,
  CullMode,
  Format,
  FormatFeature,
  FrontFace,
  type GraphicsPipelineOptions,
  IndexType,
  PolygonMode,
  PrimitiveTopology,
  StencilOp,
  type VertexBufferLayout,
  VertexInputRate,
} from "../../mod.ts";
import attributes from "../shaders/attributes.slang.ts";
import { assertNear, gpuTest } from "../support/gpu.ts";
import { bind, BLACK, BLUE, fill, GREEN, letters, misuse, rectangles, RED, RGBA8, target } from "./rectangles.ts";

const D16 = Format.D16_UNORM;

/** What some draws make of a black 4x1 image. With a `depthFormat`, the depth starts at 1 and the stencil at 5. */
async function picture(gpu: Context, draw: (cmd: CommandBuffer) => void, depthFormat?: Format): Promise<string> {
  using image = target(gpu, "image"), depth = depthFormat ? target(gpu, "depth", { format: depthFormat }) : undefined;
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: BLACK }, depth: depth && { image: depth, clear: [1, 5] } });
    draw(cmd);
    cmd.endRendering();
  });
  return await letters(image);
}

gpuTest("each blend follows its equation", async (gpu) => {
  const [source, old] = [[0.4, 0.2, 0, 0.25], [0.2, 0.4, 0.8, 0.6]], alpha = source[3];
  const [blendEnable, one] = [true, BlendFactor.ONE];
  const cases: [Blend, (s: number, d: number, isAlpha: boolean) => number][] = [
    ["none", (s) => s],
    ["alpha", (s, d, isAlpha) => s * (isAlpha ? 1 : alpha) + d * (1 - alpha)],
    ["premultiplied", (s, d) => s + d * (1 - alpha)],
    ["additive", (s, d) => s + d],
    [{ colorWriteMask: ColorComponent.A }, (s, d, isAlpha) => isAlpha ? s : d],
    [
      { blendEnable, colorBlendOp: BlendOp.MAX, dstAlphaBlendFactor: one },
      (s, d, isAlpha) => isAlpha ? d : Math.max(s, d),
    ],
  ];
  using image = target(gpu, "image", { width: 1 });
  for (const [blend, equation] of cases) {
    using pipeline = rectangles(gpu, { blend });
    gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image, clear: old } });
      fill(cmd, pipeline, { color: source });
      cmd.endRendering();
    });
    const expected = source.map((s, index) => 255 * equation(s, old[index], index === 3));
    assertNear(new Uint8Array(await image.read()), expected, 1.5, JSON.stringify(blend));
  }
});

gpuTest("attachments blend each in their own way", { required: ["independentBlend"] }, async (gpu) => {
  using one = target(gpu, "one"), other = target(gpu, "other");
  using pipeline = rectangles(gpu, { colorFormats: [RGBA8, RGBA8], blend: ["none", "additive"] }, "pair");
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: [{ image: one, clear: GREEN }, { image: other, clear: GREEN }] });
    fill(cmd, pipeline, { color: RED });
    cmd.endRendering();
  });
  assert.equal(await letters(one), "rrrr");
  assert.deepEqual([...new Uint8Array(await other.read(), 0, 4)], [255, 255, 0, 255]);
});

gpuTest("nearer fragments win, unless the depth state says otherwise", async (gpu) => {
  const cases = [
    [{}, "rrg."],
    [{ depthWriteEnable: false }, "rbb."],
    [{ depthCompareOp: CompareOp.LESS_OR_EQUAL }, "rrb."],
  ] as const;
  for (const [depthStencil, expected] of cases) {
    using pipeline = rectangles(gpu, { depthFormat: D16, depthStencil });
    const drawn = await picture(gpu, (cmd) => {
      fill(cmd, pipeline, { to: 3, color: GREEN, depth: 0.5 });
      fill(cmd, pipeline, { to: 2, color: RED, depth: 0.25 });
      fill(cmd, pipeline, { from: 1, to: 3, color: BLUE, depth: 0.5 });
    }, D16);
    assert.equal(drawn, expected);
  }
});

gpuTest("a stencil that is cleared and counted up masks a later draw", async (gpu) => {
  const depthFormat = [Format.D32_SFLOAT_S8_UINT, Format.D24_UNORM_S8_UINT]
    .find((format) => gpu.formatFeatures(format) & FormatFeature.DEPTH_STENCIL_ATTACHMENT);
  const stencil = (front: object) => ({ depthTestEnable: false, stencilTestEnable: true, front });
  using counter = rectangles(gpu, {
    depthFormat,
    blend: { colorWriteMask: 0 },
    depthStencil: stencil({ compareOp: CompareOp.ALWAYS, passOp: StencilOp.INCREMENT_AND_CLAMP, writeMask: 255 }),
  });
  const depthStencil = stencil({ compareOp: CompareOp.EQUAL, reference: 6, compareMask: 255 });
  using masked = rectangles(gpu, { depthFormat, depthStencil });
  const drawn = await picture(gpu, (cmd) => {
    fill(cmd, counter, { to: 2 });
    fill(cmd, counter, { from: 1, to: 3 });
    fill(cmd, masked, { color: GREEN });
  }, depthFormat);
  assert.equal(drawn, "g.g.");
});

gpuTest("faces are culled by their winding", async (gpu) => {
  const cases = [
    [{}, "rrbb"],
    [{ cullMode: CullMode.BACK }, "rr.."],
    [{ cullMode: CullMode.FRONT }, "..bb"],
    [{ cullMode: CullMode.BACK, frontFace: FrontFace.CLOCKWISE }, "..bb"],
  ] as const;
  for (const [options, expected] of cases) {
    using pipeline = rectangles(gpu, options);
    const drawn = await picture(gpu, (cmd) => {
      fill(cmd, pipeline, { from: 0, to: 2, color: RED });
      fill(cmd, pipeline, { from: 4, to: 2, color: BLUE });
    });
    assert.equal(drawn, expected);
  }
});

gpuTest("the highest index restarts a strip", async (gpu) => {
  using pipeline = rectangles(gpu, { topology: PrimitiveTopology.TRIANGLE_STRIP, primitiveRestart: true });
  // Neither of the first two pieces is a triangle. The third is the lower right half of the rectangle.
  const data = Uint16Array.of(0, 1, 0xffff, 2, 0xffff, 3, 4, 5);
  using indices = gpu.createBuffer({ data, usage: BufferUsage.INDEX_BUFFER });
  const drawn = await picture(gpu, (cmd) => {
    bind(cmd, pipeline, { color: RED });
    cmd.bindIndexBuffer(indices, IndexType.UINT16);
    cmd.drawIndexed(data.length);
  });
  assert.equal(drawn, "..rr");
});

function points(gpu: Context, vertexBuffers?: VertexBufferLayout[]) {
  const topology = PrimitiveTopology.POINT_LIST;
  return gpu.createGraphicsPipeline({ shader: attributes, colorFormats: [RGBA8], topology, vertexBuffers });
}

gpuTest("by default one buffer holds all inputs in order", async (gpu) => {
  const data = Float32Array.of(-0.75, 0, 0.5, 0, 0, 0.5, 0.5, 0, 0, 0.25, 0, 0, 0, 1, 1, 0.5, 0, 0);
  Object.assign(new Uint32Array(data.buffer), { 8: 2, 17: 1 });
  using vertices = gpu.createBuffer({ data, usage: BufferUsage.VERTEX_BUFFER }), pipeline = points(gpu);
  const drawn = await picture(gpu, (cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.bindVertexBuffer(0, vertices);
    cmd.draw(2);
    assert.throws(() => cmd.draw(3), misuse(/reads 3 vertices, but what is bound holds 2/));
  });
  assert.equal(drawn, ".r.b");
});

gpuTest("attributes have formats, offsets and strides of their own, by vertex or by instance", async (gpu) => {
  using pipeline = points(gpu, [
    { attributes: [{ name: "position", format: Format.R16G16_SFLOAT, offset: 4 }], stride: 12 },
    {
      attributes: [
        { name: "color", format: Format.B8G8R8A8_UNORM },
        { name: "factor", format: Format.R8_UINT },
        { name: "shift", format: Format.R8G8_SNORM, offset: 6 },
      ],
      inputRate: VertexInputRate.INSTANCE,
    },
  ]);
  const usage = BufferUsage.VERTEX_BUFFER;
  // The last element needs no padding after it.
  using vertices = gpu.createBuffer({ usage, data: Float16Array.of(9, 9, 9, 9, -0.75, 0, 9, 9, 9, 9, -0.25, 0) });
  const instance = (blue: number, green: number, shift: number) => [blue, green, 0, 85, 3, 0, shift, 0];
  const data = Uint8Array.from([instance(85, 85, 0), instance(85, 0, 0), instance(0, 85, 127)].flat());
  using instances = gpu.createBuffer({ usage, data });
  const drawn = await picture(gpu, (cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.bindVertexBuffer(0, { buffer: vertices, offset: 4 });
    assert.throws(() => cmd.draw(2), misuse(/needs vertex buffer 1/));
    cmd.bindVertexBuffer(1, instances);
    cmd.draw(2, 2, 0, 1);
    assert.throws(() => cmd.draw(2, 3, 0, 1), misuse(/reads 4 instances/));
  });
  assert.equal(drawn, "bbgg");
});

gpuTest("a vertex layout that does not match the shader is refused", (gpu) => {
  const rest = ["position", "color", "shift"];
  const cases: [VertexBufferLayout["attributes"], RegExp][] = [
    [rest, /holds the input "factor"/],
    [[...rest, "facter"], /Did you mean "factor"/],
    [[...rest, "factor", "shift"], /"shift" that is still unplaced/],
    [[...rest, { name: "factor", format: Format.R8_UNORM }], /"factor" .* is u32, and cannot be read from R8_UNORM/],
    [[...rest, { name: "factor", offset: -4 }], /offset/],
  ];
  for (const [attributes, message] of cases) assert.throws(() => points(gpu, [{ attributes }]), misuse(message));
  const compressed = [{ name: "color", format: Format.BC1_RGB_UNORM_BLOCK }, "position", "shift", "factor"];
  assert.throws(() => points(gpu, [{ attributes: compressed }]), { name: "UnsupportedError", message: /BC1/ });
});

gpuTest("fixed state that breaks a rule, or needs a feature that is off, is refused", (gpu) => {
  const cases: [Partial<GraphicsPipelineOptions>, string, RegExp][] = [
    [{ colorFormats: [D16] }, "UsageError", /Give it as depthFormat/],
    [{ depthFormat: RGBA8 }, "UsageError", /is a colour format/],
    [{ colorFormats: Array(99).fill(RGBA8) }, "UsageError", /number of colorFormats/],
    [{ blend: ["none", "alpha"] }, "UsageError", /one blend for each/],
    [{ blend: "alpah" as Blend }, "UsageError", /Did you mean "alpha"/],
    [{ samples: 3 }, "UsageError", /samples/],
    [{ topology: PrimitiveTopology.PATCH_LIST }, "UsageError", /both tessellation stages/],
    [{ samples: 64 }, "UnsupportedError", /64 samples/],
    [{ colorFormats: [Format.BC1_RGB_UNORM_BLOCK] }, "UnsupportedError", /cannot render to BC1/],
    [{ colorFormats: [Format.R32_UINT], blend: "additive" }, "UnsupportedError", /cannot blend R32_UINT/],
    [{ colorFormats: [RGBA8, RGBA8], blend: ["none", "alpha"] }, "UnsupportedError", /independentBlend/],
    [{ rasterization: { polygonMode: PolygonMode.LINE } }, "UnsupportedError", /fillModeNonSolid/],
    [{ rasterization: { lineWidth: 2 } }, "UnsupportedError", /wideLines/],
    [{ multisample: { sampleShadingEnable: true } }, "UnsupportedError", /sampleRateShading/],
    [{ primitiveRestart: true }, "UnsupportedError", /primitiveTopologyListRestart/],
  ];
  for (const [options, name, message] of cases) assert.throws(() => rectangles(gpu, options), { name, message });
});

gpuTest("a test of depth or stencil needs an attachment that has it", (gpu) => {
  assert.throws(() => rectangles(gpu, { depthStencil: { depthTestEnable: true } }), misuse(/tests depth/));
  const options = { depthFormat: Format.D16_UNORM, depthStencil: { stencilTestEnable: true } };
  assert.throws(() => rectangles(gpu, options), misuse(/tests stencil/));
});
