/** Command buffers and bundles that are recorded once and run many times. No test here writes a barrier. */

import assert from "node:assert/strict";
import {
  type Buffer,
  BufferUsage,
  type Bundle,
  type CommandBuffer,
  type Context,
  type DescriptorSet,
  Format,
  FrameLoop,
  type Image,
  ImageUsage,
  IndexType,
  OffscreenTarget,
} from "../../mod.ts";
import hello from "../../shaders/hello.slang.ts";
import scale from "../../shaders/scale.slang.ts";
import rectangle from "../shaders/rectangle.slang.ts";
import textured from "../shaders/textured.slang.ts";
import { gpuTest } from "../support/gpu.ts";
import { bind, BLACK, BLUE, fill, GREEN, letters, misuse, rectangles, RED, RGBA8, target } from "./rectangles.ts";
import { storage } from "./shader_data/support.ts";

const COLORS = { r: RED, g: GREEN, b: BLUE };
const usage = ImageUsage.SAMPLED | ImageUsage.COLOR_ATTACHMENT;

function reusable(gpu: Context, record: (cmd: CommandBuffer) => void): CommandBuffer {
  const cmd = gpu.queues.graphics.begin({ name: "again", reusable: true });
  record(cmd);
  return cmd;
}

function bundled(gpu: Context, area: Image, record: (cmd: CommandBuffer) => void): Bundle {
  return gpu.createBundle({ name: "again", area, colorFormats: [area.format] }, record);
}

function pass(cmd: CommandBuffer, image: Image, record: (cmd: CommandBuffer) => void): void {
  cmd.beginRendering({ color: { image, clear: BLACK } });
  record(cmd);
  cmd.endRendering();
}

/** The ways to run some draws again. Each gives a function that submits one run, which goes with the stack. */
const WAYS: Record<string, (gpu: Context, stack: DisposableStack, image: Image, draw: Draw) => () => void> = {
  "a reusable recording"(gpu, stack, image, draw) {
    const cmd = stack.use(reusable(gpu, (cmd) => pass(cmd, image, draw)));
    return () => gpu.submit(cmd);
  },
  "a bundle"(gpu, stack, image, draw) {
    const bundle = stack.use(bundled(gpu, image, draw));
    return () => gpu.submit((cmd) => pass(cmd, image, () => cmd.executeBundles(bundle)));
  },
  "a bundle in a reusable recording"(gpu, stack, image, draw) {
    const bundle = stack.use(bundled(gpu, image, draw));
    return WAYS["a reusable recording"](gpu, stack, image, (cmd) => cmd.executeBundles(bundle));
  },
};
type Draw = (cmd: CommandBuffer) => void;

const texturing = (gpu: Context) =>
  gpu.createGraphicsPipeline({ shader: [rectangle, textured], entryPoints: ["textured"], colorFormats: [RGBA8] });

/** A triangle of hello.slang that covers the target. */
const triangle = (color: number[]) =>
  Float32Array.from([[-1, -1], [3, -1], [-1, 3]].flatMap((corner) => [...corner, ...color.slice(0, 3)]));

/** A movable buffer alone in a pool's second block, with room for it in the first. */
function stranded(gpu: Context, stack: DisposableStack, usage: BufferUsage): Buffer {
  const pool = stack.use(gpu.memory.createPool({ blockSize: 4096 }));
  const [, filler, buffer] = [1024, 3072, 1024].map((size, index) =>
    stack.use(gpu.createBuffer({ name: "stranded", size, usage, pool, movable: index === 2 }))
  );
  filler[Symbol.dispose]();
  return buffer;
}

gpuTest("each run of a recording follows the work before it, and precedes the work after it", async (gpu) => {
  using values = storage(gpu, Float32Array.of(1, 1)), log = storage(gpu, new Float32Array(2 * 40));
  using copy = storage(gpu, new Float32Array(2)), pipeline = gpu.createComputePipeline({ shader: scale });
  using double = reusable(gpu, (cmd) => {
    cmd.bindPipeline(pipeline).pushConstants({ values, count: 2, factor: 2 });
    cmd.dispatchThreads(2);
    cmd.copyBuffer(values, copy);
  });
  const expected = [];
  for (let step = 0, [x, y] = [1, 1]; step < 40; step++) {
    if (step % 4 === 1) values.write(Float32Array.of(y = step), 4);
    if (step % 4 === 2) pipeline.run({ values, count: 1, factor: -0.125 }, { threads: 1 }), x /= -8;
    if (step % 4 === 3) gpu.submit(double), x *= 2, y *= 2;
    gpu.submit(double);
    gpu.submit((cmd) => cmd.copyBuffer(copy, { buffer: log, offset: 8 * step, size: 8 }));
    expected.push(x *= 2, y *= 2);
  }
  assert.deepEqual([...await log.readAs(Float32Array)], expected);
});

for (const [way, record] of Object.entries(WAYS)) {
  gpuTest(`${way} samples what was last copied, cleared or drawn, pushed or in a set`, async (gpu) => {
    using stack = new DisposableStack();
    const [image, ...pictures] = ["out", "left", "right"].map((name) => stack.use(target(gpu, name, { usage })));
    const pipeline = stack.use(texturing(gpu)), plain = stack.use(rectangles(gpu));
    const set = stack.use(gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { pictures } }));
    const run = record(gpu, stack, image, (cmd) => {
      fill(cmd, pipeline, { descriptors: { pictures: pictures.toReversed() } });
      bind(cmd, pipeline, { from: 1, to: 3 });
      cmd.bindDescriptorSet(0, set);
      cmd.draw(6);
    });
    const paints = [
      (image: Image, color: number[]) => gpu.submit((cmd) => cmd.clearImage(image, color)),
      (image: Image, color: number[]) => gpu.submit((cmd) => pass(cmd, image, () => fill(cmd, plain, { color }))),
      (image: Image, color: number[]) => image.write(Uint8Array.from({ length: 16 }, (_, at) => 255 * color[at % 4])),
    ];
    const seen = [], expected = [];
    for (let step = 0; step < 9; step++) {
      // The recording keeps the right picture that the set had.
      if (step === 5) set.update({ pictures: pictures[0] }, 1);
      const [left, right] = [step, step + 1].map((at) => "rgb"[at % 3] as keyof typeof COLORS);
      paints[step % 3](pictures[0], COLORS[left]);
      paints[Math.floor(step / 3)](pictures[1], COLORS[right]);
      if (step % 2) seen.push(letters(pictures[1])), expected.push(right.repeat(4));
      run();
      seen.push(letters(image)), expected.push(right + left + right + left);
    }
    assert.deepEqual(await Promise.all(seen), expected);
  });

  gpuTest(`${way} sees new pixels in a picture that was ready in its set when it was recorded`, async (gpu) => {
    using stack = new DisposableStack();
    const [image, picture] = ["out", "picture"].map((name) => stack.use(target(gpu, name, { usage })));
    const pipeline = stack.use(texturing(gpu)), descriptors = { pictures: [picture] };
    const [set, other] = [0, 1].map(() =>
      stack.use(gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors }))
    );
    const through =
      (set: DescriptorSet): Draw => (cmd) => (bind(cmd, pipeline), cmd.bindDescriptorSet(0, set), cmd.draw(6));
    gpu.submit((cmd) => pass(cmd, image, through(set)));
    const runs = [set, set, other].map((set) => record(gpu, stack, image, through(set)));
    for (const run of [...runs, ...runs.toReversed()]) {
      for (const [letter, color] of Object.entries(COLORS)) {
        // It leaves the set and comes back, as it would while a table streams.
        if (letter === "b") { for (const one of [image, picture]) set.update({ pictures: one }); }
        gpu.submit((cmd) => cmd.clearImage(picture, color));
        run();
        assert.equal(await letters(image), letter.repeat(4));
      }
    }
  });

  gpuTest(`${way} sees new pixels after another stage has begun to read its set`, async (gpu) => {
    using stack = new DisposableStack(), texel = storage(gpu, new Float32Array(4));
    const [image, picture] = ["out", "picture"].map((name) => stack.use(target(gpu, name, { usage })));
    using pipeline = texturing(gpu), peek = gpu.createComputePipeline({ shader: textured });
    using set = gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { pictures: [picture] } });
    const draw: Draw = (cmd) => (bind(cmd, pipeline), cmd.bindDescriptorSet(0, set), cmd.draw(6));
    gpu.submit((cmd) => pass(cmd, image, draw));
    const run = record(gpu, stack, image, draw);
    run();
    for (const [letter, color] of Object.entries(COLORS)) {
      gpu.submit((cmd) => cmd.clearImage(picture, color));
      if (letter === "r") peek.run({ texel }, { threads: 1, sets: [set] });
      run();
      assert.equal(await letters(image), letter.repeat(4));
    }
    assert.deepEqual([...await texel.readAs(Float32Array)], RED);
  });

  gpuTest(`${way} draws the vertices, indices and commands that were last written`, async (gpu) => {
    using stack = new DisposableStack();
    const [vertices, indices, commands] = (["VERTEX", "INDEX", "INDIRECT"] as const)
      .map((kind) => stack.use(gpu.createBuffer({ size: 120, usage: BufferUsage[`${kind}_BUFFER`] })));
    const pipeline = stack.use(gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] }));
    const image = stack.use(target(gpu, "out")), seen = [];
    const run = record(gpu, stack, image, (cmd) => {
      cmd.bindPipeline(pipeline);
      cmd.bindVertexBuffer(0, vertices);
      cmd.bindIndexBuffer(indices, IndexType.UINT32);
      cmd.drawIndexedIndirect(commands);
    });
    const changes: [Buffer, ArrayBufferView][] = [
      [commands, Uint32Array.of(0, 0, 0, 0, 0)],
      [vertices, Float32Array.of(...triangle(RED), ...triangle(GREEN))],
      [indices, Uint32Array.of(0, 1, 2)],
      [commands, Uint32Array.of(3, 1, 0, 0, 0)],
      [indices, Uint32Array.of(3, 4, 5)],
      [vertices, Float32Array.of(...triangle(RED), ...triangle(BLUE))],
    ];
    for (const [buffer, data] of changes) {
      gpu.submit((cmd) => cmd.updateBuffer(buffer, data));
      run();
      seen.push(letters(image));
    }
    assert.deepEqual(await Promise.all(seen), ["....", "....", "....", "rrrr", "gggg", "bbbb"]);
  });

  gpuTest(`${way} is refused by name once anything that it uses is disposed or moved`, async (gpu) => {
    for (const victim of ["pipeline", "pushed", "member", "former member", "set", "vertices", "moved"]) {
      using stack = new DisposableStack();
      const [image, pushed, member, former] = ["out", "pushed", "member", "former"]
        .map((name) => stack.use(target(gpu, name, { usage })));
      const pipeline = stack.use(texturing(gpu)), vertices = stranded(gpu, stack, BufferUsage.VERTEX_BUFFER);
      const flat = stack.use(gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] }));
      const descriptors = { pictures: [member, former] };
      const set = stack.use(gpu.createDescriptorSet({ name: "pair", layout: pipeline.setLayouts[0], descriptors }));
      vertices.write(triangle(GREEN));
      const run = record(gpu, stack, image, (cmd) => {
        fill(cmd, pipeline, { descriptors: { pictures: [pushed] } });
        cmd.bindDescriptorSet(0, set);
        cmd.draw(6);
        cmd.bindPipeline(flat);
        cmd.bindVertexBuffer(0, vertices);
        cmd.draw(3);
      });
      run();
      set.update({ pictures: member }, 1);
      run();
      const gone = { pipeline, pushed, member, "former member": former, set, vertices }[victim];
      if (gone) gone[Symbol.dispose]();
      else assert.equal(gpu.memory.defragment().moves, 1);
      const fate = gone ? "disposed" : "moved by defragment";
      const message = RegExp(
        `"again" uses ${(gone ?? vertices).label}, which has since been ${fate}.* Record it again`,
      );
      for (const _ of ["once", "twice"]) assert.throws(run, misuse(message), victim);
      assert.equal(await letters(image), "gggg");
    }
  });

  gpuTest(`${way} goes on when its set gains a picture that is then disposed`, async (gpu) => {
    using stack = new DisposableStack();
    const [image, red, later] = ["out", "red", "later"].map((name) => stack.use(target(gpu, name, { usage })));
    const pipeline = stack.use(texturing(gpu)),
      table = stack.use(gpu.createDescriptorTable({ layout: pipeline.setLayouts[0] }));
    gpu.submit((cmd) => cmd.clearImage(red, RED));
    table.add(red);
    const run = record(gpu, stack, image, (cmd) => {
      bind(cmd, pipeline);
      cmd.bindDescriptorSet(0, table);
      cmd.draw(6);
    });
    table.add(later);
    run();
    table.remove(later);
    later[Symbol.dispose]();
    run();
    assert.equal(await letters(image), "rrrr");
  });
}

gpuTest("a buffer that a recording reaches by pointer stays in its place, and counts as used", (gpu) => {
  using pipeline = gpu.createComputePipeline({ shader: scale });
  const pointers = [
    (buffer: Buffer) => buffer,
    (buffer: Buffer) => ({ buffer, offset: 4 }),
    ({ address }: Buffer) => address + 8n,
  ];
  for (const pointerTo of pointers) {
    using stack = new DisposableStack();
    const buffer = stranded(gpu, stack, BufferUsage.STORAGE_BUFFER);
    using cmd = reusable(gpu, (cmd) => {
      cmd.bindPipeline(pipeline).pushConstants({ values: pointerTo(buffer), count: 1, factor: 2 });
      cmd.dispatch(1);
    });
    gpu.submit(cmd);
    assert.equal(gpu.memory.defragment().moves, 0);
    gpu.submit(cmd);
    buffer[Symbol.dispose]();
    assert.throws(() => gpu.submit(cmd), misuse(/uses Buffer "stranded", which has since been disposed/));
  }
});

gpuTest("bundles and other draws mix in one pass, in order and against its depth", async (gpu) => {
  const depthFormat = Format.D16_UNORM;
  using image = target(gpu, "color"), depth = target(gpu, "depth", { format: depthFormat });
  using pipeline = rectangles(gpu, { depthFormat });
  const options = { name: "part", area: image, colorFormats: [RGBA8], depthFormat };
  using red = gpu.createBundle(options, (cmd) => fill(cmd, pipeline, { to: 3, color: RED, depth: 0.5 }));
  using blue = gpu.createBundle(options, (cmd) => fill(cmd, pipeline, { from: 2, color: BLUE, depth: 0.4 }));
  const picture = (record: Draw) => {
    gpu.submit((cmd) => {
      cmd.beginRendering({ color: { image, clear: BLACK }, depth: { image: depth, clear: 1, store: false } });
      record(cmd);
      cmd.endRendering();
    });
    return letters(image);
  };
  assert.equal(await picture((cmd) => cmd.executeBundles([blue, red])), "rrbb");
  assert.equal(await picture((cmd) => cmd.executeBundles([])), "....");
  const mixed = picture((cmd) => {
    fill(cmd, pipeline, { to: 1, color: GREEN, depth: 0.1 });
    cmd.executeBundles(red);
    assert.throws(() => cmd.draw(6), misuse(/no graphics pipeline/));
    fill(cmd, pipeline, { color: GREEN, depth: 0.9 });
    cmd.executeBundles(red);
    red[Symbol.dispose]();
  });
  assert.equal(await mixed, "grrg");

  assert.throws(() => picture((cmd) => cmd.executeBundles(red)), misuse(/Bundle "part".* disposed/));
  assert.throws(() => gpu.submit((cmd) => cmd.executeBundles(blue)), misuse(/outside rendering/));
  assert.throws(() => gpu.submit((cmd) => pass(cmd, image, () => cmd.executeBundles(blue))), misuse(/is for .*D16/));
  assert.throws(() => gpu.createBundle(options, (cmd) => cmd.clearImage(image, RED)), misuse(/only binds, sets state/));
  assert.throws(() => gpu.createBundle(options, (cmd) => cmd.endRendering()), misuse(/only binds, sets state/));
  assert.throws(() => gpu.createBundle(options, (cmd) => void gpu.submit(cmd)), misuse(/Bundle "part"/));
});

gpuTest("a bundle keeps its transient memory and its state, and outlives its command buffer", async (gpu) => {
  using image = target(gpu, "out"), pipeline = gpu.createGraphicsPipeline({ shader: hello, colorFormats: [RGBA8] });
  let recorder!: CommandBuffer;
  using bundle = bundled(gpu, image, (cmd) => {
    using _ = (recorder = cmd).scope("middle");
    cmd.bindPipeline(pipeline).bindVertexBuffer(0, cmd.transient(triangle(RED)));
    cmd.setScissor(1, 0, 2, 1);
    cmd.draw(3);
  });
  recorder[Symbol.dispose]();
  for (let run = 0; run < 5; run++) {
    await gpu.submit((cmd) => {
      cmd.transient(triangle(BLUE));
      pass(cmd, image, () => cmd.executeBundles([bundle, bundle]));
    });
  }
  assert.equal(await letters(image), ".rr.");
});

gpuTest("a bundle draws in a subpass of a render pass", async (gpu) => {
  const attachments = { out: { format: RGBA8, clear: BLACK } }, subpasses = [{ color: ["out" as const] }];
  using renderPass = gpu.createRenderPass({ attachments, subpasses: [...subpasses, ...subpasses] });
  using image = target(gpu, "out"), first = rectangles(gpu, { renderPass });
  using second = rectangles(gpu, { renderPass, subpass: 1 });
  const draw: Draw = (cmd) => fill(cmd, second, { from: 1, to: 3, color: BLUE });
  using bundle = gpu.createBundle({ renderPass, subpass: 1, area: image }, draw);
  using cmd = reusable(gpu, (cmd) => {
    cmd.beginRenderPass(renderPass, { attachments: { out: image } });
    assert.throws(() => cmd.executeBundles(bundle), misuse(/is for subpass 1 .* has subpass 0/));
    fill(cmd, first, { to: 2, color: RED });
    cmd.nextSubpass();
    cmd.executeBundles(bundle);
    cmd.endRenderPass();
  });
  for (const _ of ["once", "twice"]) {
    gpu.submit(cmd);
    assert.equal(await letters(image), "rbb.");
  }
  bundle[Symbol.dispose]();
  assert.throws(() => gpu.submit(cmd), misuse(/uses Bundle.*, which has since been disposed/));
});

gpuTest("after a resize, what was recorded for the old size is refused", async (gpu) => {
  using stack = new DisposableStack();
  const [small, large] = [4, 8].map((width) =>
    stack.use(new OffscreenTarget(gpu, { width, height: 1, format: RGBA8 }))
  );
  using pipeline = rectangles(gpu), loop = new FrameLoop(gpu, small);
  const draw: Draw = (cmd) => fill(cmd, pipeline, { to: 2, color: RED });
  let bundle!: Bundle, toAttachment!: CommandBuffer, toImage!: CommandBuffer;
  await loop.run((frame) => {
    const glow = frame.attachment({ name: "glow", format: RGBA8 });
    bundle ??= stack.use(bundled(gpu, frame.image, draw));
    toAttachment ??= stack.use(reusable(gpu, (cmd) => pass(cmd, glow, draw)));
    toImage ??= stack.use(reusable(gpu, (cmd) => pass(cmd, frame.image, draw)));
    for (const cmd of [toAttachment, toImage]) gpu.submit(cmd);
    pass(frame.cmd, frame.image, (cmd) => cmd.executeBundles(bundle));
  }, 3);
  assert.equal(await letters(small.image), "rr..");

  await loop.run((frame) => {
    // The frame now has another image, as it would from a window.
    frame.image = large.image;
    frame.attachment({ name: "glow", format: RGBA8 });
    assert.throws(() => gpu.submit(toAttachment), misuse(/uses Image "glow", .* replaced by one of another size/));
    pass(frame.cmd, frame.image, (cmd) => {
      assert.throws(() => cmd.executeBundles(bundle), misuse(/"again" was recorded for 4x1 .* resized to 8x1/));
    });
  }, 1);
  loop[Symbol.dispose]();
  small[Symbol.dispose]();
  assert.throws(() => gpu.submit(toImage), misuse(/uses Image .* replaced by one of another size/));
});
