/** Flat scenes whose hits can be told at a glance, and rays to probe them with. */

import assert from "node:assert/strict";
import { type BlasOptions, BufferUsage, type Bytes, type Context, dataLayout, UsageError } from "../../../mod.ts";
import type {
  BlasInstance,
  InstanceBuffer,
  RayTracingPipeline,
  ShaderBindingTable,
  ShaderBindingTableOptions,
  Tlas,
} from "../../../mod.ts";
import probe from "./shaders/probe.slang.ts";

export const TRACING = { required: ["rayTracingPipeline"] } as const;

/** The unit square at z = 0. Triangle 0 is below its diagonal, and triangle 1 above. */
export const SQUARE = [0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 0, 0, 1, 1, 0, 0, 1, 0];
export const [BELOW, ABOVE] = [[0.75, 0.25], [0.25, 0.75]];

export const moved = (x: number, y: number, z: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, x, y, z, 1];
export const record = (group: string, ...words: number[]) => ({ group, data: new Uint32Array(words) });

export const refuses = (action: () => unknown, message: RegExp) =>
  assert.throws(action, (error) => error instanceof UsageError && (assert.match(error.message, message), true));

/** Makes the objects of a test, and disposes them. */
export class Kit extends DisposableStack {
  constructor(readonly gpu: Context) {
    super();
  }

  input(data: Bytes | number[], name?: string) {
    const usage = BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR;
    return this.use(this.gpu.createBuffer({ name, data: Array.isArray(data) ? new Float32Array(data) : data, usage }));
  }

  /** A BLAS that is built: by default, of the square. */
  blas({ geometry = { vertices: this.input(SQUARE) }, ...options }: Partial<BlasOptions> = {}) {
    const blas = this.use(this.gpu.createBlas({ name: "square", geometry, ...options }));
    this.gpu.submit((cmd) => cmd.buildBlas(blas));
    return blas;
  }

  tlas(instances: BlasInstance[] | InstanceBuffer) {
    const tlas = this.use(this.gpu.createTlas({ name: "scene", capacity: 8, allowUpdate: true }));
    this.gpu.submit((cmd) => cmd.buildTlas(tlas, instances));
    return tlas;
  }

  pipeline(): RayTracingPipeline {
    return this.use(this.gpu.createRayTracingPipeline({
      name: "probe",
      shader: probe,
      hitGroups: {
        solid: { closestHit: "hit" },
        holed: { closestHit: "hit", anyHit: "ignoreFirst" },
        boxes: { closestHit: "hit", intersection: "plane" },
      },
    }));
  }

  table(options: Partial<ShaderBindingTableOptions> = {}) {
    return this.use(this.gpu.createShaderBindingTable({
      name: "table",
      rayGeneration: "shoot",
      miss: [record("missed", 0)],
      hit: [record("solid", 0)],
      ...options,
      pipeline: options.pipeline ?? this.pipeline(),
    }));
  }

  async shoot(
    table: ShaderBindingTable,
    scene: Tlas,
    at: number[][],
    constants = {},
    queue = this.gpu.queues.graphics,
  ) {
    const layout = dataLayout(probe, "Found");
    using found = this.gpu.createBuffer({ size: at.length * layout.stride, concurrent: true });
    await queue.submit((cmd) => {
      const points = cmd.transient(new Float32Array(at.flat())).address;
      cmd.bindPipeline(table.pipeline);
      cmd.pushDescriptors({ scene });
      cmd.pushConstants({ points, found: found.address, mask: 0xff, missIndex: 0, geometryStride: 0, ...constants });
      cmd.traceRays(table, at.length);
    });
    const bytes = await found.read();
    // A GPU may be off by a rounding error.
    return at.map((_, index) => layout.read(bytes, index))
      .map((one) => ({ ...one, distance: Number(one.distance.toFixed(3)) }));
  }

  async distances(table: ShaderBindingTable, scene: Tlas, at: number[][], constants = {}) {
    return (await this.shoot(table, scene, at, constants)).map(({ distance }) => distance);
  }
}
