import assert from "node:assert/strict";
import { Format, ImageUsage, type Intercept, QueryType, type RenderPassOptions, Use } from "../../mod.ts";
import { assertNear, gpuTest, withContext } from "../support/gpu.ts";
import { BLACK, BLUE, channel, fill, GREEN, letters, misuse, rectangles, RED, RGBA8, target } from "./rectangles.ts";

const D16 = Format.D16_UNORM;
const cleared = { format: RGBA8, clear: BLACK };

gpuTest("subpasses read what earlier ones wrote, also across one that leaves it alone", async (gpu) => {
  using renderPass = gpu.createRenderPass({
    attachments: { a: { ...cleared, store: false }, b: { ...cleared, store: false }, sum: cleared },
    subpasses: [{ color: ["a"] }, { color: ["b"] }, { color: ["sum"], input: ["a", "b"] }],
  });
  using a = target(gpu, "a"), b = target(gpu, "b"), sum = target(gpu, "sum");
  using first = rectangles(gpu, { renderPass }), second = rectangles(gpu, { renderPass, subpass: 1 });
  using adder = rectangles(gpu, { renderPass, subpass: 2 }, "summed");
  // Twice with no wait between, so that the second pass must follow all that the first did.
  for (const shade of [0, 0.2]) {
    gpu.submit((cmd) => {
      cmd.beginRenderPass(renderPass, { attachments: { a, b, sum } });
      fill(cmd, first, { to: 2, color: [shade, 0, 0, 1] });
      cmd.nextSubpass();
      fill(cmd, second, { from: 1, to: 3, color: [0.4, 0, 0, 1] });
      cmd.nextSubpass();
      fill(cmd, adder, { descriptors: { first: a, second: b } });
      cmd.endRenderPass();
    });
  }
  assert.deepEqual(await channel(sum, 0), [51, 153, 102, 0]);
});

gpuTest("an attachment is written again after it was an input, and one that is only read survives", async (gpu) => {
  using renderPass = gpu.createRenderPass({
    attachments: { given: { format: RGBA8 }, ping: cleared, pong: cleared },
    subpasses: [
      { color: ["ping"], input: ["given"] },
      { color: ["pong"], input: ["ping"] },
      { color: ["ping"], input: ["pong"] },
    ],
  });
  const data = new Uint8Array(16).fill(240);
  using given = target(gpu, "given", { data, usage: ImageUsage.INPUT_ATTACHMENT });
  using ping = target(gpu, "ping"), pong = target(gpu, "pong"), pipelines = new DisposableStack();
  gpu.submit((cmd) => {
    cmd.beginRenderPass(renderPass, { attachments: { given, ping, pong } });
    [given, ping, pong].forEach((first, subpass) => {
      if (subpass > 0) cmd.nextSubpass();
      const halver = pipelines.use(rectangles(gpu, { renderPass, subpass }, "tinted"));
      fill(cmd, halver, { color: [0.5, 1, 1, 1], descriptors: { first } });
    });
    cmd.endRenderPass();
  });
  for (const [image, red] of [[given, 240], [pong, 60], [ping, 30]] as const) {
    assertNear(await channel(image, 0), [red, red, red, red], 1, image.name);
  }
});

gpuTest("a subpass tests against the depth that it reads", async (gpu) => {
  using renderPass = gpu.createRenderPass({
    attachments: { depth: { format: D16, clear: 1 }, color: cleared },
    subpasses: [{ depth: "depth" }, { color: ["color"], depth: "depth", input: ["depth"] }],
  });
  using depth = target(gpu, "depth", { format: D16 }), color = target(gpu, "color");
  using writer = rectangles(gpu, { renderPass }, "nothing");
  using reader = rectangles(gpu, { renderPass, subpass: 1 }, "tinted");
  gpu.submit((cmd) => {
    cmd.beginRenderPass(renderPass, { attachments: { depth, color } });
    fill(cmd, writer, { to: 1, depth: 0.2 });
    fill(cmd, writer, { to: 3, depth: 0.6 });
    cmd.nextSubpass();
    fill(cmd, reader, { depth: 0.4, descriptors: { first: depth } });
    cmd.endRenderPass();
  });
  assert.deepEqual(await channel(color, 0), [0, 153, 153, 255]);
  assertNear(new Uint16Array(await depth.read()), [0.2, 0.6, 0.6, 1].map((z) => z * 65535), 1);
  const depthStencil = { depthWriteEnable: true };
  assert.throws(() => rectangles(gpu, { renderPass, subpass: 1, depthStencil }), misuse(/"plain".*read-only/));
});

gpuTest("a subpass resolves colour and depth, and the next reads the result", async (gpu) => {
  using renderPass = gpu.createRenderPass({
    attachments: {
      samples: { ...cleared, samples: 4 },
      depths: { format: D16, samples: 4, clear: 1 },
      average: { format: RGBA8 },
      depth: { format: D16 },
      half: cleared,
    },
    subpasses: [
      { color: ["samples"], depth: "depths", resolve: { samples: "average", depths: "depth" } },
      { color: ["half"], input: ["average"] },
    ],
  });
  using samples = target(gpu, "samples", { samples: 4 }), depths = target(gpu, "depths", { format: D16, samples: 4 });
  using average = target(gpu, "average"), depth = target(gpu, "depth", { format: D16 }), half = target(gpu, "half");
  using pipeline = rectangles(gpu, { renderPass }), halver = rectangles(gpu, { renderPass, subpass: 1 }, "tinted");
  gpu.submit((cmd) => {
    cmd.beginRenderPass(renderPass, { attachments: { samples, depths, average, depth, half } });
    fill(cmd, pipeline, { to: 1.5, depth: 0.2 });
    cmd.nextSubpass();
    fill(cmd, halver, { color: [0.5, 1, 1, 1], descriptors: { first: average } });
    cmd.endRenderPass();
  });
  // Two of the four standard samples, sample 0 among them, lie in the left half of a pixel.
  assertNear(await channel(average, 0), [255, 127.5, 0, 0], 1);
  assertNear(await channel(half, 0), [127.5, 64, 0, 0], 1);
  assertNear(new Uint16Array(await depth.read()), [13107, 13107, 65535, 65535], 1);
});

gpuTest("a pass keeps what lies outside its area, and lends its pipelines to one that loads", async (gpu) => {
  const subpasses = [{ color: ["color"] }] as const;
  using clearing = gpu.createRenderPass({ attachments: { color: cleared }, subpasses });
  using loading = gpu.createRenderPass({ attachments: { color: { format: RGBA8 } }, subpasses });
  using color = target(gpu, "color"), pipeline = rectangles(gpu, { renderPass: clearing });
  gpu.submit((cmd) => {
    cmd.beginRenderPass(clearing, { attachments: { color } });
    cmd.endRenderPass();
    const area = { x: 1, y: 0, width: 2, height: 1 };
    cmd.beginRenderPass(clearing, { attachments: { color }, clear: { color: GREEN }, area });
    fill(cmd, pipeline, { to: 2, color: RED });
    cmd.endRenderPass();
    cmd.beginRenderPass(loading, { attachments: { color } });
    fill(cmd, pipeline, { from: 3, color: BLUE });
    cmd.endRenderPass();
  });
  assert.equal(await letters(color), ".rgb");
});

gpuTest("a pass that changes the layout of one layer leaves the image usable as a whole", async (gpu) => {
  using renderPass = gpu.createRenderPass({
    attachments: { part: { format: RGBA8, clear: RED }, copy: cleared },
    subpasses: [{ color: ["part"] }, { color: ["copy"], input: ["part"] }],
  });
  using layers = target(gpu, "layers", { layers: 2 }), copy = target(gpu, "copy");
  using copier = rectangles(gpu, { renderPass, subpass: 1 }, "tinted");
  const part = layers.view({ layer: 1 });
  gpu.submit((cmd) => {
    cmd.barrier(layers, Use.TRANSFER_DST);
    cmd.clearImage(layers, BLUE);
    cmd.beginRenderPass(renderPass, { attachments: { part, copy } });
    cmd.nextSubpass();
    fill(cmd, copier, { descriptors: { first: part } });
    cmd.endRenderPass();
  });
  assert.deepEqual([await letters(layers), await letters(copy)], ["bbbbrrrr", "rrrr"]);
});

Deno.test("a framebuffer is made once for its images, and goes after they do", async () => {
  const calls = { vkCreateFramebuffer: 0, vkDestroyFramebuffer: 0 } as Record<string, number>;
  const intercept: Intercept = (name, call) => name in calls ? (...all) => (calls[name]++, call(...all)) : call;
  await withContext({ intercept }, async (gpu) => {
    using pass = gpu.createRenderPass({ attachments: { color: cleared }, subpasses: [{ color: ["color"] }] });
    for (let width = 1; width <= 20; width++) {
      using one = target(gpu, "one", { width }), other = target(gpu, "other", { width });
      for (const color of [one, other, one, other]) {
        gpu.submit((cmd) => {
          cmd.beginRenderPass(pass, { attachments: { color }, clear: { color: GREEN } });
          cmd.endRenderPass();
        });
      }
      assert.equal(await letters(other), "g".repeat(width));
    }
    assert.equal(calls.vkCreateFramebuffer, 40);
    assert.ok(calls.vkDestroyFramebuffer >= 36, `Only ${calls.vkDestroyFramebuffer} were destroyed.`);
  });
  assert.equal(calls.vkDestroyFramebuffer, 40);
});

gpuTest("a pass, its pipeline and its images may be disposed while it is being recorded", async (gpu) => {
  const renderPass = gpu.createRenderPass({
    name: "brief",
    attachments: { color: cleared, depth: { format: D16, clear: 1 } },
    subpasses: [{ color: ["color"], depth: "depth" }],
  });
  using color = target(gpu, "color");
  const depth = target(gpu, "depth", { format: D16 }), pipeline = rectangles(gpu, { renderPass });
  gpu.submit((cmd) => {
    cmd.beginRenderPass(renderPass, { attachments: { color, depth } });
    fill(cmd, pipeline, { color: RED });
    for (const object of [renderPass, pipeline, depth]) object[Symbol.dispose]();
    cmd.endRenderPass();
    assert.throws(
      () => cmd.beginRenderPass(renderPass, { attachments: { color, depth } }),
      misuse(/"brief".*disposed/),
    );
  });
  assert.throws(() => rectangles(gpu, { renderPass }), misuse(/"brief".*disposed/));
  assert.equal(await letters(color), "rrrr");
});

gpuTest("a render pass that breaks a rule is refused by name", (gpu) => {
  const [a, z, many] = [{ format: RGBA8 }, { format: D16 }, { format: RGBA8, samples: 4 }];
  const cases: [RenderPassOptions["attachments"], RenderPassOptions["subpasses"], RegExp][] = [
    [{}, [{}], /at least one attachment/],
    [{ a }, [], /at least one subpass/],
    [{ albedo: a }, [{ color: ["albdo"] }], /Did you mean "albedo"/],
    [{ a, z }, [{ color: ["a"] }], /No subpass .* "z"/],
    [{ z }, [{ color: ["z"] }], /depth format, as color/],
    [{ a }, [{ depth: "a" }], /colour format, as depth/],
    [{ a }, [{ color: ["a"], input: ["a"] }], /as color and as input/],
    [{ a }, [{ color: ["a", "a"] }], /as color and as color/],
    [{ z }, [{ depth: "z", depthReadOnly: false, input: ["z"] }], /as depth and as input/],
    [{ many, z }, [{ color: ["many"], depth: "z" }], /differ in their samples/],
    [{ a, b: a }, [{ color: ["a"], resolve: { a: "b" } }], /cannot resolve "a" into "b"/],
    [{ many, z }, [{ color: ["many"], resolve: { many: "z" } }], /cannot resolve/],
    [{ many, a }, [{ input: ["many"], resolve: { many: "a" } }], /not its color or depth/],
    [{ a: cleared }, [{ input: ["a"] }], /reads "a" before any writes it/],
    [{ a: { ...a, samples: 3 } }, [{ color: ["a"] }], /3 samples/],
  ];
  for (const [attachments, subpasses, message] of cases) {
    const create = () => gpu.createRenderPass({ name: "faulty", attachments, subpasses });
    assert.throws(create, misuse(message));
    assert.throws(create, misuse(/Render pass "faulty"/));
  }
  const subpasses = [{ color: ["a"] }, { color: ["a"] }] as const, backward = { srcSubpass: 1, dstSubpass: 0 };
  const create = () => gpu.createRenderPass({ attachments: { a }, subpasses, dependencies: [backward] });
  assert.throws(create, misuse(/dstSubpass/));
});

gpuTest("a mistake in going through a pass is refused, and the command buffer goes on", async (gpu) => {
  using renderPass = gpu.createRenderPass({
    name: "two",
    attachments: { a: { format: RGBA8 }, b: cleared },
    subpasses: [{ color: ["a"] }, { color: ["b"], input: ["a"] }],
  });
  using a = target(gpu, "a"), b = target(gpu, "b"), small = target(gpu, "small", { width: 2 });
  using grey = target(gpu, "grey", { format: Format.R8_UNORM });
  using plain = target(gpu, "plain", { usage: ImageUsage.COLOR_ATTACHMENT });
  using first = rectangles(gpu, { renderPass }), second = rectangles(gpu, { renderPass, subpass: 1 }, "tinted");
  using dynamic = rectangles(gpu, { name: "dynamic" });
  using queries = gpu.createQueryPool({ type: QueryType.OCCLUSION, count: 1 });
  const refuses = (action: () => unknown, message: RegExp) => assert.throws(action, misuse(message));

  refuses(() => rectangles(gpu, { renderPass, subpass: 2 }), /subpass of Pipeline "plain" in Render pass "two"/);
  refuses(() => rectangles(gpu, { renderPass, samples: 1 }), /gets its samples from/);
  refuses(() => rectangles(gpu, { subpass: 1 }), /no renderPass/);
  refuses(() => rectangles(gpu, { renderPass, subpass: 1 }, "summed"), /"second" as input attachment 1/);
  refuses(() => rectangles(gpu, {}, "tinted"), /no renderPass, so "inputs.slang" cannot have/);

  gpu.submit((cmd) => {
    const begin = (attachments: object, more = {}) => () =>
      cmd.beginRenderPass(renderPass, { attachments: attachments as never, ...more });
    refuses(begin({ a }), /"b" of Render pass "two" was given no image/);
    refuses(begin({ a, b, c: b }), /no attachment "c"/);
    refuses(begin({ a, b: a }), /"a" cannot be two attachments/);
    refuses(begin({ a, b: grey }), /"grey" is R8_UNORM/);
    refuses(begin({ a, b: small }), /4x1 .* "small", which is 2x1/);
    refuses(begin({ a: plain, b }), /"plain".*INPUT_ATTACHMENT/);
    refuses(begin({ a, b }, { clear: { a: RED } }), /does not clear "a"/);
    refuses(begin({ a, b }, { clear: { b: 1 } }), /"b" is cleared to red/);
    refuses(() => cmd.beginRenderPass(a as never, { attachments: {} }), /must be a RenderPass/);
    refuses(() => cmd.nextSubpass(), /in no render pass/);
    refuses(() => fill(cmd, first), /outside a render pass/);
    cmd.resetQueries(queries);
    cmd.beginRendering({ color: { image: a, clear: RED } });
    refuses(() => fill(cmd, first), /is for subpass 0 of Render pass "two"/);
    refuses(() => cmd.endRenderPass(), /in no render pass/);
    cmd.endRendering();

    begin({ a, b })();
    refuses(begin({ a, b }), /is rendering/);
    refuses(() => cmd.barrier(a, Use.TRANSFER_SRC), /is rendering/);
    refuses(() => cmd.endRendering(), /Call endRenderPass/);
    refuses(() => cmd.endRenderPass(), /Call nextSubpass/);
    refuses(() => fill(cmd, dynamic), /"dynamic" is for beginRendering/);
    cmd.beginQuery(queries, 0);
    fill(cmd, first, { from: 2, color: GREEN });
    refuses(() => cmd.nextSubpass(), /Call endQuery/);
    cmd.endQuery(queries, 0);
    cmd.nextSubpass();
    refuses(() => cmd.draw(6), /is for subpass 0 .* in subpass 1/);
    refuses(() => fill(cmd, second), /needs binding "first"/);
    refuses(() => cmd.nextSubpass(), /last subpass/);
    fill(cmd, second, { descriptors: { first: a } });
    cmd.endRenderPass();
    refuses(() => cmd.draw(6), /outside a render pass/);
  });
  refuses(() => gpu.submit((cmd) => cmd.beginRenderPass(renderPass, { attachments: { a, b } })), /is rendering/);
  assert.equal(await letters(b), "rrgg");
});
