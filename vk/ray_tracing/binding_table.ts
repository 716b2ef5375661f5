/** Shader binding tables: which of a pipeline's groups a ray runs, and with what data. */

import { bytesOf } from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { fieldsOf, later, listOf, object, orText, type Rule, text } from "../options.ts";
import { Buffer, type BufferHost, type Bytes } from "../resources/buffer.ts";
import { checkBytes, checkInstance, describe } from "../checks.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import { BufferUsage, ObjectType } from "../generated/constants.ts";
import type { StridedDeviceAddressRegionKHR } from "../generated/types.ts";
import { type GroupKind, RayTracingPipeline } from "./pipeline.ts";

/** The name of a group, alone or with the bytes that its shaders find in their shader record buffer. */
export type ShaderRecord = string | { readonly group: string; readonly data?: Bytes };

/** How to create a {@linkcode ShaderBindingTable}. Each list defaults to the pipeline's groups of its kind, in order. */
export interface ShaderBindingTableOptions extends NameOption {
  /** The pipeline whose groups it names. */
  pipeline: RayTracingPipeline;
  /** The shader that rays start in. Default: the pipeline's only one. */
  rayGeneration?: ShaderRecord;
  /** What a trace's miss index counts in. */
  miss?: readonly ShaderRecord[];
  /** What an instance's `hitRecord` counts in. A trace adds its offset, and its stride for each geometry. */
  hit?: readonly ShaderRecord[];
  /** What a call's index counts in. */
  callable?: readonly ShaderRecord[];
}

export const BINDING_TABLE_OPTIONS: Rule = fieldsOf<ShaderBindingTableOptions>({
  name: text,
  pipeline: later,
  rayGeneration: orText(object),
  miss: listOf(orText(object)),
  hit: listOf(orText(object)),
  callable: listOf(orText(object)),
});

interface Entry {
  /** The place of its group in the pipeline. */
  readonly group: number;
  readonly data: Uint8Array;
}

const KINDS = ["rayGeneration", "miss", "hit", "callable"] as const;
const roundUp = (size: number, multiple: number) => Math.ceil(size / multiple) * multiple;

/** The records that `cmd.traceRays()` finds shaders by. Its `handle` is the `VkBuffer` that holds them. */
export class ShaderBindingTable extends DeviceObject<"Buffer"> {
  /** The pipeline that it is for. */
  readonly pipeline: RayTracingPipeline;
  /** Where each kind of record lies, as `vkCmdTraceRaysKHR` takes it. */
  readonly regions: Readonly<Record<GroupKind, Readonly<Required<StridedDeviceAddressRegionKHR>>>>;

  readonly #buffer: Buffer;

  /** @ignore @internal */
  constructor(device: BufferHost, options: ShaderBindingTableOptions) {
    super(device, "Shader binding table", options.name);
    checkInstance(`The pipeline of ${this.label}`, options.pipeline, RayTracingPipeline);
    const pipeline = this.pipeline = options.pipeline;
    const limits = device.extendedProperties("PhysicalDeviceRayTracingPipelinePropertiesKHR");
    const { shaderGroupHandleSize: handleSize, shaderGroupHandleAlignment, shaderGroupBaseAlignment } = limits;
    const count = pipeline.groups.length, handles = new Uint8Array(count * handleSize);
    device.vk.getRayTracingShaderGroupHandlesKHR(device.handle, pipeline.handleOn(device), 0, count, handles);

    // A region starts at a multiple of the base alignment. Its records are a multiple of the handle alignment apart.
    let end = 0;
    const plan = KINDS.map((kind) => {
      const entries = this.#entries(kind, options[kind]);
      const longest = entries.reduce((most, { data }) => Math.max(most, data.length), 0);
      const stride = roundUp(handleSize + longest, shaderGroupHandleAlignment);
      if (stride > limits.maxShaderGroupStride) {
        throw new UsageError(
          `A ${kind} record of ${this.label} has ${longest} bytes of data, and "${device.name}" allows ` +
            `${limits.maxShaderGroupStride - handleSize}. Put the data in a buffer, and its address in the record.`,
        );
      }
      const offset = roundUp(end, shaderGroupBaseAlignment), size = stride * entries.length;
      end = offset + size;
      return { kind, entries, offset, stride, size };
    });
    const bytes = new Uint8Array(end);
    for (const { entries, offset, stride } of plan) {
      entries.forEach(({ group, data }, index) => {
        bytes.set(handles.subarray(group * handleSize, (group + 1) * handleSize), offset + index * stride);
        bytes.set(data, offset + index * stride + handleSize);
      });
    }

    this.#buffer = device.lifetimes.own(
      new Buffer(device, {
        name: this.name || "shader binding table",
        data: bytes,
        usage: BufferUsage.SHADER_BINDING_TABLE_KHR,
        alignment: shaderGroupBaseAlignment,
        concurrent: true,
      }),
    );
    const { address, handle } = this.#buffer;
    this.regions = Object.fromEntries(plan.map(({ kind, offset, stride, size }) => [
      kind,
      size > 0 ? { deviceAddress: address + BigInt(offset), stride, size } : { deviceAddress: 0n, stride: 0, size: 0 },
    ])) as ShaderBindingTable["regions"];
    this.adopt(ObjectType.BUFFER, handle);
  }

  /** Ends its use, and gives its memory back once the GPU has finished with it. */
  override [Symbol.dispose](): void {
    super[Symbol.dispose]();
    this.#buffer[Symbol.dispose]();
  }

  /** @ignore @internal The handle is the buffer's, which destroys it. */
  protected destroyHandle(): void {}

  #entries(kind: GroupKind, given: ShaderRecord | readonly ShaderRecord[] | undefined): Entry[] {
    const { groups, label } = this.pipeline;
    const names = groups.filter((group) => group.kind === kind).map(({ name }) => name);
    const records = Array.from([given ?? names].flat());
    if (kind === "rayGeneration" && records.length !== 1) {
      throw new UsageError(`${this.label} needs one rayGeneration record. Pick one of: ${names.join(", ")}.`);
    }
    return records.map((record) => {
      const { group: name, data = new Uint8Array() } = typeof record === "string" ? { group: record } : record ?? {};
      const group = groups.findIndex((group) => group.kind === kind && group.name === name);
      if (group < 0) {
        throw new UsageError(`${label} has no ${kind} group ${describe(name)}.${suggest(`${name}`, names)}`);
      }
      checkBytes(`The data for "${name}" in ${this.label}`, data);
      return { group, data: bytesOf(data) };
    });
  }
}
