/** The state that a pipeline leaves to commands. Each test draws into four pixels, and names their colours. */

import assert from "node:assert/strict";
import {
  BlendFactor,
  BufferUsage,
  type CommandBuffer,
  CompareOp,
  type Context,
  CullMode,
  DynamicState,
  Format,
  FormatFeature,
  FrontFace,
  type GraphicsPipeline,
  type GraphicsPipelineOptions,
  IndexType,
  PrimitiveTopology,
  StencilFace,
  StencilOp,
} from "../../mod.ts";
import hello from "../../shaders/hello.slang.ts";
import { gpuTest } from "../support/gpu.ts";
import { bind, BLUE, fill, GREEN, letters, misuse, rectangles, RED, RGBA8, target } from "./rectangles.ts";

type State = keyof typeof DynamicState;
const dynamic = (...names: State[]) => ({ dynamicStates: names.map((name) => DynamicState[name]) });
const BOTH = StencilFace.FRONT_AND_BACK;

/** Draws on black, and at a depth of 0.5 and a stencil value of 0 if the pipeline has them. */
async function picture(
  gpu: Context,
  options: Partial<GraphicsPipelineOptions>,
  record: (cmd: CommandBuffer, pipeline: GraphicsPipeline) => void,
): Promise<string> {
  using pipeline = options.shader
    ? gpu.createGraphicsPipeline({ colorFormats: [RGBA8], ...options, shader: options.shader })
    : rectangles(gpu, options);
  using image = target(gpu, "color");
  using depth = options.depthFormat ? target(gpu, "depth", { format: options.depthFormat }) : undefined;
  gpu.submit((cmd) => {
    cmd.beginRendering({ color: { image, clear: [0, 0, 0] }, depth: depth && { image: depth, clear: 0.5 } });
    record(cmd, pipeline);
    cmd.endRendering();
  });
  return await letters(image);
}

/** Draws each column in red, after a change of state. */
const columns = (...changes: ((cmd: CommandBuffer) => void)[]) => (cmd: CommandBuffer, pipeline: GraphicsPipeline) =>
  changes.forEach((change, from) => {
    bind(cmd, pipeline, { from, to: from + 1, color: RED, depth: 0.75 });
    change(cmd);
    cmd.draw(6);
  });

gpuTest("culling, winding and discarding change between draws", async (gpu) => {
  const record = columns(
    (
      cmd,
    ) => (cmd.setCullMode(CullMode.BACK),
      cmd.setFrontFace(FrontFace.COUNTER_CLOCKWISE),
      cmd.setRasterizerDiscardEnable(false)),
    (cmd) => cmd.setFrontFace(FrontFace.CLOCKWISE),
    (cmd) => cmd.setCullMode(CullMode.FRONT),
    (cmd) => cmd.setRasterizerDiscardEnable(true),
  );
  assert.equal(await picture(gpu, dynamic("CULL_MODE", "FRONT_FACE", "RASTERIZER_DISCARD_ENABLE"), record), "r.r.");
});

gpuTest("the depth test, its comparison, writing and bias change between draws", async (gpu) => {
  const depthFormat = Format.D16_UNORM;
  const tests = { depthFormat, ...dynamic("DEPTH_TEST_ENABLE", "DEPTH_COMPARE_OP", "DEPTH_WRITE_ENABLE") };
  const record = columns(
    (cmd) => (cmd.setDepthTestEnable(false), cmd.setDepthCompareOp(CompareOp.LESS), cmd.setDepthWriteEnable(false)),
    (cmd) => cmd.setDepthTestEnable(true),
    (cmd) => cmd.setDepthCompareOp(CompareOp.GREATER),
    (cmd) => cmd.setDepthWriteEnable(true),
  );
  assert.equal(await picture(gpu, tests, record), "r.rr");
  // Only the last column has a new depth, which keeps this rectangle out.
  const covered = await picture(gpu, tests, (cmd, pipeline) => {
    record(cmd, pipeline);
    fill(cmd, pipeline, { color: GREEN, depth: 0.6 });
  });
  assert.equal(covered, "gggr");

  // A unit of bias is 2^-16, or up to twice that.
  const biased = columns(
    (cmd) => (cmd.setDepthBiasEnable(false), cmd.setDepthBias(-20_000)),
    (cmd) => cmd.setDepthBiasEnable(true),
    (cmd) => cmd.setDepthBias(-2000),
  );
  assert.equal(await picture(gpu, { depthFormat, ...dynamic("DEPTH_BIAS_ENABLE", "DEPTH_BIAS") }, biased), ".r..");
});

gpuTest("depth bounds are set, and the test needs its feature", { optional: ["depthBounds"] }, async (gpu) => {
  const depthStencil = { depthCompareOp: CompareOp.ALWAYS };
  const options = {
    depthFormat: Format.D16_UNORM,
    depthStencil,
    ...dynamic("DEPTH_BOUNDS_TEST_ENABLE", "DEPTH_BOUNDS"),
  };
  const off = (cmd: CommandBuffer) => (cmd.setDepthBoundsTestEnable(false), cmd.setDepthBounds(0.6, 1));
  assert.equal(await picture(gpu, options, columns(off)), "r...");
  const on = columns(off, (cmd) => cmd.setDepthBoundsTestEnable(true), (cmd) => cmd.setDepthBounds(0.4, 0.6));
  if (gpu.has("depthBounds")) assert.equal(await picture(gpu, options, on), "r.r.");
  else await assert.rejects(picture(gpu, options, on), { name: "UnsupportedError", message: /depthBounds/ });
});

gpuTest("the stencil test, its operations, masks and reference change between draws", async (gpu) => {
  const depthFormat = [Format.D24_UNORM_S8_UINT, Format.D32_SFLOAT_S8_UINT]
    .find((format) => gpu.formatFeatures(format) & FormatFeature.DEPTH_STENCIL_ATTACHMENT);
  const states = dynamic(
    "STENCIL_TEST_ENABLE",
    "STENCIL_OP",
    "STENCIL_COMPARE_MASK",
    "STENCIL_WRITE_MASK",
    "STENCIL_REFERENCE",
  );
  const options = { depthFormat, depthStencil: { depthTestEnable: false }, ...states };
  const drawn = await picture(gpu, options, (cmd, pipeline) => {
    // This leaves 0b0110 everywhere.
    bind(cmd, pipeline, { color: BLUE });
    cmd.setStencilTestEnable(true);
    cmd.setStencilOp(BOTH, { passOp: StencilOp.REPLACE });
    cmd.setStencilCompareMask(BOTH, 0xff);
    cmd.setStencilWriteMask(BOTH, 0b0111);
    cmd.setStencilReference(BOTH, 0b1110);
    cmd.draw(6);
    columns(
      (cmd) => cmd.setStencilOp(BOTH, { compareOp: CompareOp.EQUAL }),
      (cmd) => cmd.setStencilCompareMask(StencilFace.FRONT, 0b0111),
      (cmd) => (cmd.setStencilReference(StencilFace.FRONT, 1), cmd.setStencilReference(StencilFace.BACK, 0b0110)),
      (cmd) => cmd.setStencilTestEnable(false),
    )(cmd, pipeline);
  });
  assert.equal(drawn, "brbr");
});

gpuTest("blend constants change between draws", async (gpu) => {
  const blend = {
    blendEnable: true,
    srcColorBlendFactor: BlendFactor.CONSTANT_COLOR,
    srcAlphaBlendFactor: BlendFactor.ONE,
  };
  const drawn = await picture(gpu, { blend, ...dynamic("BLEND_CONSTANTS") }, (cmd, pipeline) => {
    [GREEN, Float32Array.from(BLUE), RED].forEach((color, from) => {
      bind(cmd, pipeline, { from, to: from + 1 });
      cmd.setBlendConstants(color);
      cmd.draw(6);
    });
  });
  assert.equal(drawn, "gbr.");
});

gpuTest("a viewport and a scissor carry over between pipelines with and without a count", async (gpu) => {
  using plain = rectangles(gpu);
  const drawn = await picture(gpu, dynamic("VIEWPORT_WITH_COUNT", "SCISSOR_WITH_COUNT"), (cmd, counted) => {
    fill(cmd, counted, { color: BLUE });
    cmd.setViewport(2, 0, 2, 1);
    fill(cmd, plain, { color: RED });
    cmd.setScissor(0, 0, 3, 1);
    fill(cmd, counted, { color: GREEN });
  });
  assert.equal(drawn, "bbgr");
});

gpuTest("a viewport or a scissor that is given as an object is told its arguments", async (gpu) => {
  for (const call of ["setViewport", "setScissor"] as const) {
    await assert.rejects(
      picture(gpu, {}, (cmd) => Reflect.apply(cmd[call], cmd, [{ x: 0, y: 0, width: 1, height: 1 }])),
      misuse(new RegExp(`${call}\\(x, y, width, height\\) must be a number, but is`)),
    );
  }
});

/** Red vertices for hello.slang, each with `padding` floats after it. */
function vertices(gpu: Context, positions: number[][], padding = 0) {
  const data = Float32Array.from(positions.flatMap((position) => [...position, 1, 0, 0, ...Array(padding).fill(9)]));
  return gpu.createBuffer({ data, usage: BufferUsage.VERTEX_BUFFER });
}

gpuTest("topology, primitive restart and the stride of a vertex buffer are set", async (gpu) => {
  // The corners of the first column, and of the last.
  using corners = vertices(gpu, [-1, 0.5].flatMap((x) => [[x, -1], [x, 1], [x + 0.5, -1], [x + 0.5, 1]]), 3);
  using indices = gpu.createBuffer({
    data: Uint16Array.of(0, 1, 2, 3, 0xffff, 4, 5, 6, 7, 0),
    usage: BufferUsage.INDEX_BUFFER,
  });
  const options = {
    shader: hello,
    ...dynamic("PRIMITIVE_TOPOLOGY", "PRIMITIVE_RESTART_ENABLE", "VERTEX_INPUT_BINDING_STRIDE"),
  };
  const strips = (stride: number | undefined, restart: boolean, draw: (cmd: CommandBuffer) => void) =>
    picture(gpu, options, (cmd, pipeline) => {
      cmd.bindPipeline(pipeline);
      cmd.setPrimitiveTopology(PrimitiveTopology.TRIANGLE_STRIP);
      cmd.setPrimitiveRestartEnable(restart);
      cmd.bindVertexBuffer(0, corners, { stride });
      cmd.bindIndexBuffer(indices, IndexType.UINT16);
      draw(cmd);
    });
  assert.equal(await strips(32, true, (cmd) => cmd.drawIndexed(9)), "r..r");
  assert.equal(await strips(32, false, (cmd) => cmd.draw(8)), "rrrr");
  await assert.rejects(strips(32, false, (cmd) => cmd.draw(9)), misuse(/reads 9 vertices, but what is bound holds 8/));
  for (const stride of [undefined, 16]) {
    await assert.rejects(strips(stride, false, (cmd) => cmd.draw(3)), misuse(/with a stride of at least 20/));
  }
});

gpuTest("the width of lines is set", { required: ["wideLines"] }, async (gpu) => {
  using line = vertices(gpu, [[-0.25, -2], [-0.25, 2]]);
  const wide = (width: number) =>
    picture(
      gpu,
      { shader: hello, topology: PrimitiveTopology.LINE_LIST, ...dynamic("LINE_WIDTH") },
      (cmd, pipeline) => {
        cmd.bindPipeline(pipeline);
        cmd.setLineWidth(width);
        cmd.bindVertexBuffer(0, line);
        cmd.draw(2);
      },
    );
  assert.deepEqual([await wide(1), await wide(3)], [".r..", "rrr."]);
});

gpuTest("a draw is refused while dynamic state is unset, or fixed state has been set", async (gpu) => {
  using fixed = rectangles(gpu);
  const refuses = (states: State[], record: Parameters<typeof picture>[2], message: RegExp) =>
    assert.rejects(picture(gpu, dynamic(...states), record), misuse(message));
  await refuses(["CULL_MODE"], columns(() => {}), /needs DynamicState.CULL_MODE.* Call setCullMode\(\)/);
  await refuses(
    ["STENCIL_REFERENCE"],
    columns((cmd) => cmd.setStencilReference(StencilFace.FRONT, 1)),
    /STENCIL_REFERENCE/,
  );
  await refuses([], columns((cmd) => cmd.setCullMode(CullMode.NONE)), /has CULL_MODE fixed/);
  await refuses(["CULL_MODE"], (cmd, pipeline) => {
    cmd.setCullMode(CullMode.NONE);
    fill(cmd, pipeline);
    fill(cmd, fixed);
    fill(cmd, pipeline);
  }, /a pipeline that has a state fixed undoes/);
  await refuses(["CULL_MODE"], (cmd) => cmd.setCullMode(8), /setCullMode\(\) must be flags of CullMode/);
  await assert.rejects(picture(gpu, {}, (cmd) => cmd.setLineWidth(2)), {
    name: "UnsupportedError",
    message: /wideLines/,
  });
});
