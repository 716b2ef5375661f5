import assert from "node:assert/strict";
import { BufferUsage, type Context, dataLayout, DescriptorType, Filter, Format, ImageUsage, Use } from "../../mod.ts";
import gather from "../shaders/gather.slang.ts";
import { gpuTest } from "../support/gpu.ts";

function fixture(gpu: Context, options: { pushSet?: number; constants?: { bias?: number; negate?: boolean } } = {}) {
  const all = new DisposableStack();
  const picture = (value: number) =>
    all.use(
      gpu.createImage({
        name: `picture ${value}`,
        width: 1,
        height: 1,
        format: Format.R32_SFLOAT,
        data: Float32Array.of(value),
      }),
    );
  const sampler = gpu.createSampler({ filter: Filter.NEAREST });
  const pictures = [10, 20, 30].map((value) => ({ image: picture(value), sampler }));
  const results = all.use(gpu.createBuffer({ name: "results", size: 20, usage: BufferUsage.STORAGE_BUFFER }));
  const buffer = all.use(gpu.createBuffer({ data: Float32Array.of(5, 6, 7), usage: BufferUsage.UNIFORM_TEXEL_BUFFER }));
  const pipeline = all.use(gpu.createComputePipeline({ shader: gather, ...options }));
  const read = async () => [...new Float32Array(await results.read())];
  return Object.assign(all, { pictures, results, pipeline, read, texels: { buffer, format: Format.R32_SFLOAT } });
}

for (const pushSet of [undefined, 0, 1]) {
  gpuTest(`pushed descriptors reach the shader with pushSet ${pushSet}`, async (gpu) => {
    using f = fixture(gpu, { pushSet, constants: { bias: 0.5, negate: true } });
    for (let round = 0; round < 40; round++) {
      gpu.submit((cmd) => {
        cmd.barrier(f.results, Use.COMPUTE_WRITE);
        cmd.bindPipeline(f.pipeline).pushDescriptors({
          options: { offset: [0, 0, round], pick: 2 },
          results: f.results,
        }, 0);
        cmd.pushDescriptors({ pictures: f.pictures, texels: f.texels }, 1);
        cmd.dispatch(1);
      });
    }
    assert.deepEqual(await f.read(), [-38.5, 10, 20, 30, 7]);
  });
}

gpuTest("a set's gaps repeat its first descriptor, and an update leaves recorded commands alone", async (gpu) => {
  using f = fixture(gpu);
  const data = dataLayout(gather, "options").pack({ offset: [1, 2, 3], pick: 1 });
  using options = gpu.createBuffer({ data, usage: BufferUsage.UNIFORM_BUFFER });
  using first = gpu.createDescriptorSet({
    layout: f.pipeline.setLayouts[0],
    descriptors: { options, results: f.results },
  });
  const descriptors = { pictures: [undefined, f.pictures[1]], texels: f.texels };
  using second = gpu.createDescriptorSet({ layout: f.pipeline.setLayouts[1], descriptors });
  const dispatch = (thenUpdate: boolean) =>
    gpu.submit((cmd) => {
      cmd.bindPipeline(f.pipeline);
      cmd.bindDescriptorSet(0, first);
      cmd.bindDescriptorSet(1, second);
      cmd.dispatch(1);
      if (thenUpdate) second.update({ pictures: f.pictures[2] }, 2);
    });
  dispatch(true);
  assert.deepEqual(await f.read(), [3, 20, 20, 20, 6]);
  dispatch(false);
  assert.deepEqual(await f.read(), [3, 20, 20, 30, 6]);
});

gpuTest("pools grow for any number of sets, and disposed sets are used again", (gpu) => {
  using buffer = gpu.createBuffer({ size: 16, usage: BufferUsage.STORAGE_BUFFER });
  const layout = gpu.createDescriptorSetLayout({ bindings: [{ name: "buffer", type: DescriptorType.STORAGE_BUFFER }] });
  const handles = () => {
    using sets = new DisposableStack();
    return Array.from(
      { length: 508 },
      () => sets.use(gpu.createDescriptorSet({ layout, descriptors: { buffer } })).handle,
    );
  };
  const first = new Set(handles());
  assert.equal(first.size, 508);
  assert.deepEqual(new Set(handles()), first);
});

gpuTest("a layout can be overridden, here with a dynamic offset", async (gpu) => {
  using f = fixture(gpu);
  const layout = gpu.createDescriptorSetLayout({
    name: "dynamic",
    bindings: [{ name: "options", type: DescriptorType.UNIFORM_BUFFER_DYNAMIC }, {
      name: "results",
      type: DescriptorType.STORAGE_BUFFER,
    }],
  });
  using pipeline = gpu.createComputePipeline({ shader: gather, setLayouts: [layout] });
  using buffer = gpu.createBuffer({ size: 512, usage: BufferUsage.UNIFORM_BUFFER });
  buffer.write(dataLayout(gather, "options").pack({ offset: [0, 0, 9], pick: 0 }), 256);
  using set = gpu.createDescriptorSet({ layout, descriptors: { options: { buffer, size: 16 }, results: f.results } });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    assert.throws(() => cmd.bindDescriptorSet(0, set), /takes 1 dynamic offsets/);
    for (const offset of [512, 1, -256, NaN]) {
      assert.throws(() => cmd.bindDescriptorSet(0, set, [offset]), /offset for "options" .* up to 496/);
    }
    assert.throws(() => cmd.pushDescriptors({ options: buffer, results: f.results }, 0), /has dynamic buffers/);
    cmd.bindDescriptorSet(0, set, [256]);
    cmd.pushDescriptors({ pictures: f.pictures, texels: f.texels }, 1);
    cmd.dispatch(1);
  });
  assert.deepEqual(await f.read(), [9, 10, 20, 30, 5]);
  assert.throws(
    () => gpu.createComputePipeline({ shader: gather, setLayouts: [layout, layout] }),
    /"pictures".*"dynamic" lacks/,
  );
});

gpuTest("equal samplers and layouts are one object, which outlasts being disposed", (gpu) => {
  const sampler = gpu.createSampler({ filter: Filter.NEAREST, maxLod: 2 });
  sampler[Symbol.dispose]();
  assert.equal(gpu.createSampler({ maxLod: 2, filter: Filter.NEAREST }), sampler);
  assert.notEqual(gpu.createSampler({ filter: Filter.NEAREST }).handle, sampler.handle);
  using a = gpu.createComputePipeline({ shader: gather }), b = gpu.createComputePipeline({ shader: gather });
  assert.equal(a.setLayouts[1], b.setLayouts[1]);
  assert.equal(a.layout, b.layout);
});

gpuTest("a missing or wrong descriptor is an error that names its binding", (gpu) => {
  using f = fixture(gpu, { pushSet: 0 });
  using cmd = gpu.queues.graphics.begin({ barriers: "manual" });
  using small = gpu.createBuffer({ name: "small", size: 8, usage: BufferUsage.UNIFORM_BUFFER });
  using blank = gpu.createImage({
    name: "blank",
    width: 1,
    height: 1,
    format: Format.R32_SFLOAT,
    usage: ImageUsage.SAMPLED,
  });
  const { results, texels, pictures } = f, options = { offset: [0, 0, 0], pick: 0 };
  cmd.bindPipeline(f.pipeline);
  const refusals: [() => void, RegExp][] = [
    [() => cmd.dispatch(1), /needs binding "options" in set 0/],
    [() => cmd.pushDescriptors({ options }), /Binding "results" \(STORAGE_BUFFER\) was given no value/],
    [() => cmd.pushDescriptors({ options, result: results }), /no binding "result". Did you mean "results"/],
    [
      () => cmd.pushDescriptors({ options: { ...options, offset: [1] }, results }),
      /options.offset must be a list of 3/,
    ],
    [() => cmd.pushDescriptors({ options: small, results }), /"options" takes 16 to .* Buffer "small"/],
    [() => cmd.pushDescriptors({ options: results, results }), /Buffer "results" .* BufferUsage.UNIFORM_BUFFER/],
    [
      () => cmd.pushDescriptors({ options, results: blank }),
      /"results" is a STORAGE_BUFFER, and cannot take Image "blank"/,
    ],
    [
      () => cmd.pushDescriptors({ pictures: [...pictures, blank], texels }, 1),
      /takes 1 to 3 descriptors, but was given 4/,
    ],
    [() => cmd.pushDescriptors({ pictures: blank, texels }, 1), /Image "blank" is not ready/],
    [() => cmd.pushDescriptors({}, 2), /has no descriptor set 2/],
  ];
  for (const [call, message] of refusals) assert.throws(call, message);

  using set = gpu.createDescriptorSet({
    name: "stale",
    layout: f.pipeline.setLayouts[1],
    descriptors: { pictures, texels },
  });
  assert.throws(() => cmd.bindDescriptorSet(0, set), /"stale" does not fit set 0/);
  cmd.bindDescriptorSet(1, set);
  pictures[2].image[Symbol.dispose]();
  assert.throws(() => cmd.bindDescriptorSet(1, set), /"stale" refers to Image "picture 30", which is disposed/);
  assert.throws(() => set.update({}), /"\w+"\[\d\] of Descriptor set "stale" is Image "picture 30", which is disposed/);
});

gpuTest("with ignoreUnused, values that the shader lacks are passed over", async (gpu) => {
  using f = fixture(gpu);
  using pipeline = gpu.createComputePipeline({ shader: gather, ignoreUnused: true, constants: { gone: 1 } as object });
  gpu.submit((cmd) => {
    cmd.bindPipeline(pipeline);
    cmd.pushConstants({ gone: 1 });
    cmd.pushDescriptors({ options: { offset: [0, 0, 4], pick: 0 }, results: f.results, gone: f.results });
    cmd.pushDescriptors({ pictures: f.pictures, texels: f.texels }, 1);
    cmd.pushDescriptors({ gone: f.results }, 2);
    cmd.dispatch(1);
  });
  assert.deepEqual(await f.read(), [4, 10, 20, 30, 5]);
});
