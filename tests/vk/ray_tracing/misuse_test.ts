import assert from "node:assert/strict";
import { BuildAccelerationStructureKHR, Format, IndexType, type Tlas, UnsupportedError } from "../../../mod.ts";
import type { BlasInstance, BlasOptions, HitGroup } from "../../../mod.ts";
import scale from "../../../shaders/scale.slang.ts";
import { gpuTest } from "../../support/gpu.ts";
import probe from "./shaders/probe.slang.ts";
import { Kit, moved, record, refuses, SQUARE, TRACING } from "./support.ts";

gpuTest("without the features, ray tracing objects name what to ask for", (gpu) => {
  const lacks = (message: RegExp) => ({ name: UnsupportedError.name, message });
  assert.throws(() => gpu.createTlas({ capacity: 1 }), lacks(/needs accelerationStructure/));
  assert.throws(
    () => gpu.createRayTracingPipeline({ shader: probe }),
    lacks(/needs (rayTracingPipeline|VK_KHR_ray_tracing_pipeline)/),
  );
});

gpuTest("geometry that a build would misread is refused", TRACING, (gpu) => {
  using kit = new Kit(gpu);
  using plain = gpu.createBuffer({ name: "plain", size: 72 });
  const vertices = kit.input(SQUARE, "corners"),
    part = (offset: number, size: number) => ({ buffer: vertices, offset, size });
  const cases: [BlasOptions["geometry"], RegExp][] = [
    [undefined as never, /needs `vertices` or `aabbs`/],
    [[], /number of geometries of BLAS "bad"/],
    [{ vertices: plain }, /"plain".*BUILD_INPUT/],
    [{ vertices: part(2, 36) }, /multiple of 4, not 36 at offset 2 of Buffer "corners"/],
    [{ vertices: part(0, 48) }, /4 vertices, which make no whole triangles/],
    [{ vertices: part(0, 0) }, /at least 12 bytes/],
    [{ vertices: part(40, 72) }, /Cannot use 72 bytes/],
    [{ vertices, stride: 8 }, /stride of BLAS "bad"/],
    [{ vertices, stride: 14 }, /multiple of 4/],
    [{ vertices, indices: part(0, 16) }, /4 indices/],
    [{ vertices, indices: vertices, indexType: IndexType.UINT8 }, /UINT16 or UINT32/],
    [{ vertices, transform: part(8, 48) }, /transform of BLAS "bad".*multiple of 16/],
    [{ aabbs: part(4, 24) }, /multiple of 8/],
    [{ aabbs: vertices, stride: 28 }, /multiple of 8/],
    [[{ vertices }, { aabbs: vertices }] as never, /both triangles and boxes/],
  ];
  for (const [geometry, message] of cases) refuses(() => gpu.createBlas({ name: "bad", geometry }), message);
  assert.throws(() => gpu.createBlas({ geometry: { vertices, format: Format.D32_SFLOAT } }), UnsupportedError);
  const { PREFER_FAST_BUILD, PREFER_FAST_TRACE } = BuildAccelerationStructureKHR;
  refuses(() => gpu.createTlas({ capacity: 1, flags: PREFER_FAST_BUILD | PREFER_FAST_TRACE }), /not both/);
  refuses(() => gpu.createTlas({ capacity: 0 }), /capacity/);
});

gpuTest("builds out of turn are refused", TRACING, async (gpu) => {
  using kit = new Kit(gpu);
  const vertices = kit.input(SQUARE, "corners"), blas = kit.blas(), scene = kit.tlas([{ blas }]);
  using empty = gpu.createBlas({ name: "empty", geometry: { vertices }, allowUpdate: true, allowCompaction: true });
  {
    using cmd = gpu.queues.graphics.begin();
    refuses(() => cmd.updateBlas(blas), /BLAS "square" cannot be updated/);
    refuses(() => cmd.updateBlas(empty), /BLAS "empty" has not been built/);
    refuses(() => cmd.buildBlas([blas, blas]), /twice/);
    refuses(() => cmd.buildBlas(scene as never), /must be a Blas, but is TLAS "scene"/);
    refuses(() => cmd.updateTlas(scene, []), /built of 1 instances. To make that 0/);
    refuses(() => cmd.buildTlas(scene, Array(9).fill({ blas })), /instances of TLAS "scene".*0 to 8/);
    refuses(() => cmd.buildTlas(scene, vertices as never), /list of instances or/);
    refuses(() => cmd.buildTlas(scene, { instances: vertices, blases: [] }), /whole number/);
    const instances: [BlasInstance, RegExp][] = [
      [{ blas: empty }, /BLAS "empty" has not been built/],
      [{ blas: scene as never }, /blas of instance 0 of TLAS "scene" must be a Blas/],
      [{ blas, transform: [1, 0, 0, 5, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1] }, /column after column/],
      [{ blas, transform: moved(NaN, 0, 0) }, /16 finite numbers/],
      [{ blas, transform: moved(0, 0, 0).slice(4) }, /16 finite numbers/],
      [{ blas, customIndex: 2 ** 24 }, /customIndex/],
      [{ blas, mask: 256 }, /mask/],
    ];
    for (const [instance, message] of instances) refuses(() => cmd.buildTlas(scene, [instance]), message);

    using other = gpu.queues.graphics.begin({ name: "other" });
    other.buildBlas(empty);
    cmd.buildTlas(scene, [{ blas: empty }]);
    refuses(() => gpu.submit(cmd), /it uses BLAS "empty". Submit the build of that first/);
  }
  await assert.rejects(gpu.compactBlases([empty]), /BLAS "empty" has not been built/);
  await assert.rejects(gpu.compactBlases([blas]), /allowCompaction/);

  gpu.submit((cmd) => cmd.buildBlas(empty));
  const compacting = gpu.compactBlases([empty]);
  gpu.submit((cmd) => cmd.buildBlas(empty));
  await assert.rejects(compacting, /built again while it was being compacted/);

  vertices[Symbol.dispose]();
  refuses(() => gpu.submit((cmd) => cmd.updateBlas(empty)), /Buffer "corners" was used after it was disposed/);
});

gpuTest("pipelines, tables and traces that do not fit are refused", TRACING, (gpu) => {
  using kit = new Kit(gpu);
  const withGroup = (group: HitGroup) => () => gpu.createRayTracingPipeline({ shader: probe, hitGroups: { group } });
  refuses(() => gpu.createRayTracingPipeline({ shader: scale }), /no ray generation entry point/);
  refuses(() => gpu.createRayTracingPipeline({ shader: probe }), /needs `hitGroups`/);
  refuses(() => gpu.createRayTracingPipeline({ shader: probe, hitGroups: {}, maxRecursionDepth: 1e6 }), /Recursion/);
  refuses(withGroup({ closestHit: "missed" }), /no closestHit shader "missed"/);
  refuses(withGroup({ closesthit: "hit" } as never), /closesthit.*closestHit/);

  const table = kit.table(), { pipeline } = table, blas = kit.blas();
  refuses(() => gpu.createShaderBindingTable({ pipeline }), /Pick one of: shoot, call/);
  refuses(() => kit.table({ pipeline, hit: ["soild"] }), /no hit group "soild".*solid/);
  refuses(() => kit.table({ pipeline, miss: ["solid"] }), /no miss group "solid"/);
  refuses(() => kit.table({ pipeline, hit: [{ group: "solid", data: new Uint8Array(1 << 20) }] }), /allows/);
  refuses(() => kit.table({ pipeline, hit: [{ ...record("solid"), data: [1] as never }] }), /typed array/);

  using cmd = gpu.queues.graphics.begin();
  const bind = (scene: Tlas) => {
    cmd.bindPipeline(pipeline).pushConstants({ points: 0n, found: 0n, mask: 0, missIndex: 0, geometryStride: 0 });
    cmd.pushDescriptors({ scene });
  };
  refuses(() => cmd.traceRays(table, 1), /no ray tracing pipeline/);
  refuses(() => bind(blas as never), /cannot take BLAS "square"/);
  refuses(() => bind(kit.use(gpu.createTlas({ name: "new", capacity: 1 }))), /TLAS "new" has not been built/);
  refuses(() => cmd.traceRays(table, 1), /needs binding "scene"/);

  const scene = kit.tlas([{ blas, hitRecord: 1 }]);
  bind(scene);
  refuses(() => cmd.traceRays(table, 1), /hitRecord 1, but Shader binding table "table" has 1 hit record/);
  cmd.updateTlas(scene, [{ blas }]);
  refuses(() => cmd.traceRays(table, -1), /width/);
  refuses(() => cmd.traceRays(table, 65535, 65535, 64), /number of rays/);
  refuses(() => cmd.traceRays(kit.table(), 1), /another is bound/);
  table[Symbol.dispose]();
  refuses(() => cmd.traceRays(table, 1), /"table" was used after it was disposed/);
  blas[Symbol.dispose]();
  refuses(() => bind(scene), /TLAS "scene" refers to BLAS "square", which is disposed/);
});
