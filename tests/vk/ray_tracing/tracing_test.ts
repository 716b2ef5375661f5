import assert from "node:assert/strict";
import {
  BufferUsage,
  Format,
  GeometryInstanceKHR,
  IndexType,
  type Intercept,
  Result,
  Use,
  VulkanError,
} from "../../../mod.ts";
import { compileText, glsl } from "../../app/shader/support.ts";
import { assertNear, capabilities, gpuTest, withContext } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";
import { linkOf, read, read64, write, write64 } from "../../support/hardware/structs.ts";
import { test } from "../../support/test.ts";
import query from "./shaders/query.slang.ts";
import { ABOVE, BELOW, Kit, moved, record, refuses, SQUARE, TRACING } from "./support.ts";

const needs = [capabilities(...TRACING.required)];
const across = (x: number, [u, v] = BELOW) => [x + u, v];

// Compiling a pipeline takes a software driver long, so these share one.
gpuTest("rays find what was built", TRACING, async (gpu, t) => {
  using kit = new Kit(gpu);
  const table = kit.table(), { pipeline } = table, square = kit.blas();

  await t.step("instances have their transform, custom index and mask", async () => {
    // Turned a quarter to the left and doubled, the square covers x from 4 to 6, with its first triangle on top.
    const turned = [0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 6, 0, -1, 1];
    const scene = kit.tlas([
      { blas: square, customIndex: 0xffffff },
      { blas: square, transform: moved(2, 0, 3), customIndex: 7, mask: 0x80 },
      { blas: square, transform: turned, customIndex: 9 },
    ]);
    const found = await kit.shoot(table, scene, [BELOW, across(2, ABOVE), [5.5, 1.5], [4.5, 0.5], [1.5, 0.5]]);
    assert.deepEqual(found.map(({ distance, customIndex, primitive }) => [distance, customIndex, primitive]), [
      [10, 0xffffff, 0],
      [7, 7, 1],
      [11, 9, 0],
      [11, 9, 1],
      [-1, 0, 0],
    ]);
    assert.deepEqual(await kit.distances(table, scene, [BELOW, across(2)], { mask: 1 }), [10, -1]);
    assert.deepEqual(await kit.distances(table, kit.tlas([]), [BELOW]), [-1]);
  });

  await t.step("geometry has strides, offsets, formats, indices and transforms", async () => {
    const padded = kit.input([9, 9, 0, 0, 1, 9, 1, 0, 1, 9, 1, 1, 1, 9, 0, 1, 1]);
    const indices = kit.input(new Uint16Array([9, 0, 1, 2, 0, 2, 3]));
    const blas = kit.blas({
      geometry: [{
        vertices: { buffer: padded, offset: 8 },
        stride: 16,
        indices: { buffer: indices, offset: 2 },
        indexType: IndexType.UINT16,
      }, {
        vertices: kit.input([0, 0, 1, 0, 1, 1]),
        format: Format.R32G32_SFLOAT,
        transform: kit.input([1, 0, 0, 2, 0, 1, 0, 0, 0, 0, 1, 4]),
      }],
    });
    assert.equal(blas.primitives, 3);
    const each = kit.table({ pipeline, hit: [record("solid", 100), record("solid", 101)] });
    const found = await kit.shoot(each, kit.tlas([{ blas }]), [ABOVE, across(2)], { geometryStride: 1 });
    assert.deepEqual(found, [
      { distance: 9, customIndex: 0, geometry: 0, primitive: 1, record: 100 },
      { distance: 6, customIndex: 0, geometry: 1, primitive: 0, record: 101 },
    ]);
  });

  await t.step("records of unequal lengths pick hit groups and miss shaders, and carry data", async () => {
    const boxes = kit.blas({
      geometry: { aabbs: kit.input([0, 0, -1, 1, 1, 1, 9, 9, 2, 0, -1, 3, 1, 1]), stride: 32 },
    });
    const scene = kit.tlas([
      { blas: square },
      { blas: square, transform: moved(2, 0, 0), hitRecord: 1, flags: GeometryInstanceKHR.FORCE_NO_OPAQUE },
      { blas: boxes, transform: moved(4, 0, 2), hitRecord: 2 },
    ]);
    const mixed = kit.table({
      pipeline,
      miss: [record("missed", 1), record("missed", 2)],
      hit: [record("solid", 10), record("holed", 11, ...Array(20).fill(0)), record("boxes", 12)],
    });
    const found = await kit.shoot(mixed, scene, [BELOW, across(2), across(2, ABOVE), across(6)], { missIndex: 1 });
    assert.deepEqual(
      found.map(({ distance, primitive, record }) => [distance, primitive, record]),
      [[10, 0, 10], [-1, 0, 2], [10, 1, 11], [8, 1, 12]],
    );
  });

  await t.step("ray generation and callable shaders have records too", async () => {
    const callable = [record("called", 5), record("called", 6)];
    const calls = kit.table({ pipeline, rayGeneration: record("call", 4), callable });
    const found = await kit.shoot(calls, kit.tlas([]), [BELOW, BELOW]);
    assert.deepEqual(found.map(({ customIndex, record }) => [customIndex, record]), [[4, 5], [4, 6]]);
  });

  await t.step("updates follow vertices and instances that move", async () => {
    const vertices = kit.input(SQUARE), blas = kit.blas({ geometry: { vertices }, allowUpdate: true });
    const scene = kit.tlas([{ blas }]);
    gpu.submit((cmd) => {
      cmd.barrier(vertices, Use.TRANSFER_DST);
      cmd.updateBuffer(vertices, new Float32Array(SQUARE.map((value, at) => at % 3 === 2 ? 3 : value)));
      cmd.barrier(vertices, Use.ACCELERATION_STRUCTURE_INPUT);
      cmd.updateBlas(blas);
      cmd.updateTlas(scene, [{ blas, transform: moved(5, 0, 1) }]);
    });
    assert.deepEqual(await kit.distances(table, scene, [BELOW, across(5)]), [-1, 6]);
  });

  await t.step("instances may come from a buffer", async () => {
    const bytes = new ArrayBuffer(64);
    new Float32Array(bytes).set([1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 2]);
    new Uint32Array(bytes)[12] = 0xff << 24;
    new BigUint64Array(bytes)[7] = square.address;
    const scene = kit.tlas({ instances: kit.input(bytes), blases: [square] });
    assert.deepEqual(await kit.distances(table, scene, [BELOW]), [8]);
  });

  await t.step("a compacted copy outlives its original and its vertices", async () => {
    const vertices = kit.input(SQUARE), roomy = kit.blas({ geometry: { vertices }, allowCompaction: true });
    vertices[Symbol.dispose]();
    const blas = kit.use((await gpu.compactBlases([roomy]))[0]);
    assert.ok(blas.compacted && blas.size <= roomy.size);
    roomy[Symbol.dispose]();
    assert.deepEqual(await kit.distances(table, kit.tlas([{ blas }]), [ABOVE, across(1)]), [10, -1]);
    refuses(() => gpu.submit((cmd) => cmd.buildBlas(blas)), /BLAS "square" is compacted/);
  });

  await t.step("a build that was abandoned changes nothing", async () => {
    const other = kit.blas(), scene = kit.tlas([{ blas: square }]);
    {
      using cmd = gpu.queues.graphics.begin();
      cmd.buildTlas(scene, [{ blas: other }, { blas: other }]);
    }
    other[Symbol.dispose]();
    gpu.submit((cmd) => cmd.updateTlas(scene, [{ blas: square, transform: moved(0, 0, 1) }]));
    assert.deepEqual(await kit.distances(table, scene, [BELOW]), [9]);
  });

  await t.step("all that a trace uses may be disposed while it waits to run", async () => {
    using gate = gpu.createTimeline();
    using found = gpu.createBuffer({ size: 20 });
    {
      using own = new Kit(gpu);
      const scene = own.tlas([{ blas: own.blas() }]), doomed = own.table({ pipeline });
      gpu.submit((cmd) => {
        const points = cmd.transient(new Float32Array(BELOW)).address;
        cmd.bindPipeline(pipeline);
        cmd.pushDescriptors({ scene });
        cmd.pushConstants({ points, found: found.address, mask: 1, missIndex: 0, geometryStride: 0 });
        cmd.traceRays(doomed, 1);
      }, { wait: gate.at(1) });
    }
    gate.signal(1);
    assertNear(new Float32Array(await found.read(0, 4)), [10], 1e-3);
  });
});

gpuTest(
  "a ray query traces from a descriptor set, until a BLAS is disposed",
  { required: ["rayQuery"] },
  async (gpu) => {
    using kit = new Kit(gpu);
    const blas = kit.blas(), scene = kit.tlas([{ blas, transform: moved(0, 0, 4) }]);
    using pipeline = gpu.createComputePipeline({ shader: query });
    using set = gpu.createDescriptorSet({ layout: pipeline.setLayouts[0], descriptors: { scene } });
    using distances = gpu.createBuffer({ size: 8 });
    const run = () =>
      gpu.submit((cmd) => {
        const points = cmd.transient(new Float32Array([...BELOW, ...across(1)])).address;
        cmd.bindPipeline(pipeline).pushConstants({ points, distances: distances.address });
        cmd.bindDescriptorSet(0, set);
        cmd.dispatch(2);
      });
    run();
    assertNear(new Float32Array(await distances.read()), [6, -1], 1e-3);

    blas[Symbol.dispose]();
    refuses(run, /TLAS "scene" refers to BLAS "square", which is disposed/);
    const other = kit.blas();
    gpu.submit((cmd) => cmd.buildTlas(scene, [{ blas: other }]));
    run();
    assertNear(new Float32Array(await distances.read()), [10, -1], 1e-3);
  },
);

gpuTest(
  "GLSL shaders go by their files' names, in the default groups and table",
  { ...TRACING, needs: glsl },
  async (gpu) => {
    const sources = {
      "a.rgen": `layout(binding = 0) uniform accelerationStructureEXT scene;
      layout(binding = 1) buffer Results { float results[]; } found;
      layout(location = 0) rayPayloadEXT float value;
      void main() {
        traceRayEXT(scene, 0, 0xff, 0, 0, 0, vec3(gl_LaunchIDEXT.x + 0.75, 0.25, 10), 0, vec3(0, 0, -1), 100, 0);
        found.results[gl_LaunchIDEXT.x] = value;
      }`,
      ...Object.fromEntries(["a.rmiss", "a.rchit", "b.rchit"].map((name, index) => [
        name,
        `layout(location = 0) rayPayloadInEXT float value;\nvoid main() { value = ${index + 1}; }`,
      ])),
    };
    const shader = await Promise.all(
      Object.entries(sources).map(([name, text]) =>
        compileText(name, `#extension GL_EXT_ray_tracing : require\n${text}`)
      ),
    );
    using kit = new Kit(gpu);
    const blas = kit.blas(), scene = kit.tlas([{ blas, hitRecord: 1 }, { blas, transform: moved(1, 0, 0) }]);
    using pipeline = gpu.createRayTracingPipeline({ shader });
    using found = gpu.createBuffer({ size: 12, usage: BufferUsage.STORAGE_BUFFER });
    for (const [hit, expected] of [[undefined, [3, 2, 1]], [["b.rchit", "a.rchit"], [2, 3, 1]]] as const) {
      using table = gpu.createShaderBindingTable({ pipeline, hit });
      gpu.submit((cmd) => {
        cmd.barrier(found, Use.RAY_TRACING_WRITE);
        cmd.bindPipeline(pipeline).pushDescriptors({ scene, found });
        cmd.traceRays(table, 3);
      });
      assertNear(new Float32Array(await found.read()), expected, 0);
    }
  },
);

test("scratch and binding tables are aligned after small allocations, on any queue", { needs }, async () => {
  const [SCRATCH, BASE, HANDLE] = [4096, 2048, 128];
  const hardware = simulate(DISCRETE), scratches: bigint[] = [];
  const intercept: Intercept = (name, real) => {
    const call = hardware(name, real);
    return (...parameters) => {
      const [, second, third] = parameters as bigint[];
      if (name === "vkCmdBuildAccelerationStructuresKHR") {
        scratches.push(read("AccelerationStructureBuildGeometryInfoKHR", third).scratchData.deviceAddress);
      }
      const result = call(...parameters);
      if (name !== "vkGetPhysicalDeviceProperties2") return result;
      const structures = "PhysicalDeviceAccelerationStructurePropertiesKHR";
      write(structures, linkOf(structures, second), { minAccelerationStructureScratchOffsetAlignment: SCRATCH });
      const pipelines = "PhysicalDeviceRayTracingPipelinePropertiesKHR";
      write(pipelines, linkOf(pipelines, second), {
        shaderGroupBaseAlignment: BASE,
        shaderGroupHandleAlignment: HANDLE,
      });
      return result;
    };
  };
  await withContext({ ...TRACING, intercept }, async (gpu) => {
    using kit = new Kit(gpu);
    const small = () => kit.use(gpu.createBuffer({ size: 4 }));
    const blas = (small(), kit.blas()), scene = (small(), kit.tlas([{ blas, hitRecord: 1 }]));
    const table = (small(), kit.table({ hit: [record("solid", 1), record("solid", 2)] }));
    assert.deepEqual(scratches.map((address) => address % BigInt(SCRATCH)), [0n, 0n]);
    for (const { deviceAddress, stride } of Object.values(table.regions)) {
      assert.deepEqual([deviceAddress % BigInt(BASE), stride], [0n, HANDLE]);
    }
    await gpu.idle();
    assert.equal((await kit.shoot(table, scene, [BELOW], {}, gpu.queues.compute))[0].record, 2);
  });
  assert.deepEqual(hardware.problems, []);
});

test("each compacted copy has the size that its query gave", { needs }, async () => {
  // A software driver saves nothing, so its answers are changed to tell them from the sizes of the originals.
  const sizes: number[] = [];
  const intercept: Intercept = (name, call) =>
    name !== "vkGetQueryPoolResults" ? call : (...parameters) => {
      const result = call(...parameters);
      for (const index of [0, 1]) {
        const at = parameters[5] as bigint + BigInt(8 * index);
        sizes[index] = Number(read64(at)) + 256 * (index + 1);
        write64(at, BigInt(sizes[index]));
      }
      return result;
    };
  await withContext({ ...TRACING, intercept }, async (gpu) => {
    using kit = new Kit(gpu);
    const copies = await gpu.compactBlases([0, 1].map(() => kit.blas({ allowCompaction: true })));
    assert.deepEqual(copies.map((copy) => kit.use(copy).size), sizes);
  });
});

test("a creation that fails leaves nothing behind", { needs }, async () => {
  let allowed = 0;
  const intercept: Intercept = (name, call) =>
    name !== "vkCreateAccelerationStructureKHR"
      ? call
      : (...parameters) => allowed-- > 0 ? call(...parameters) : Result.ERROR_OUT_OF_HOST_MEMORY;
  await withContext({ ...TRACING, intercept }, async (gpu) => {
    using kit = new Kit(gpu);
    const ours = () => gpu.lifetimes.all().map(({ label }) => label).filter((label) => /storage|LAS|sizes/.test(label));
    assert.throws(() => kit.blas(), VulkanError);
    assert.throws(() => kit.tlas([]), VulkanError);
    assert.deepEqual(ours(), []);

    allowed = 3;
    const blases = [0, 1].map(() => kit.blas({ allowCompaction: true })), before = ours();
    await assert.rejects(gpu.compactBlases(blases), VulkanError);
    assert.deepEqual(ours(), before);
  });
});
