/** Holds the workgroups of compute, task and mesh shaders against the device, and settles the size of their subgroups. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { PipelineShaderStageCreate, ShaderStage } from "../generated/constants.ts";
import type { PipelineShaderStageCreateInfo } from "../generated/types.ts";
import { specialized } from "../shader_data/formula.ts";
import { constantsOf, type Stage } from "./stage.ts";

/** How a compute pipeline's invocations form subgroups, which CUDA calls warps. */
export interface SubgroupOptions {
  /** The invocations in each subgroup: a power of two that the device offers. Default: the driver's choice. */
  subgroupSize?: number;
  /** Whether every subgroup must be full. The width of the workgroup must then be a multiple of their size. */
  fullSubgroups?: boolean;
}

/** The longest sides, the most invocations, and the most bytes of shared memory. */
function limitsFor(device: Device, { entry }: Stage): [sides: ArrayLike<number>, invocations: number, bytes: number] {
  if (entry.stage === "compute") {
    const { limits } = device;
    return [limits.maxComputeWorkGroupSize, limits.maxComputeWorkGroupInvocations, limits.maxComputeSharedMemorySize];
  }
  const limits = device.extendedProperties("PhysicalDeviceMeshShaderPropertiesEXT");
  const kind = entry.stage === "task" ? "Task" : "Mesh";
  return [
    limits[`max${kind}WorkGroupSize`],
    limits[`max${kind}WorkGroupInvocations`],
    limits[`max${kind}SharedMemorySize`],
  ];
}

/** The size of a stage's workgroups. Throws if the device cannot run them. */
export function checkedWorkgroup(
  device: Device,
  label: string,
  stage: Stage,
  given?: object,
): [number, number, number] {
  const { shader, entry } = stage, constants = constantsOf(stage, given);
  const formulas = entry.workgroupFormulas ?? entry.workgroupSize ?? [1, 1, 1];
  const [x, y, z] = formulas.map((side) => specialized(side, shader, constants));
  if (x * y * z === 0) throw new UsageError(`${label} has empty workgroups of ${x}x${y}x${z}.`);
  // NVIDIA's older mesh shaders have limits of their own.
  if (entry.stage !== "compute" && !device.has("VK_EXT_mesh_shader")) return [x, y, z];
  const [sides, most, mostBytes] = limitsFor(device, stage);
  if (x > sides[0] || y > sides[1] || z > sides[2] || x * y * z > most) {
    throw new UnsupportedError(
      `${label} has workgroups of ${x}x${y}x${z}, but "${device.name}" allows ${Array.from(sides).join("x")}, and ` +
        `${most} invocations in all. Make them smaller.`,
    );
  }
  const bytes = specialized(entry.sharedBytes ?? 0, shader, constants);
  if (bytes > mostBytes) {
    throw new UnsupportedError(
      `${label} has ${bytes} bytes of shared memory in each workgroup, but "${device.name}" allows ${mostBytes}. Use less.`,
    );
  }
  return [x, y, z];
}

/** What a compute stage's create info needs for these options. Throws if the device cannot do as they say. */
export function subgroupInfo(
  device: Device,
  label: string,
  [x, y, z]: readonly number[],
  { subgroupSize, fullSubgroups }: SubgroupOptions,
): Pick<PipelineShaderStageCreateInfo, "flags" | "next"> {
  if (subgroupSize === undefined && !fullSubgroups) return {};
  const limits = device.extendedProperties("PhysicalDeviceSubgroupSizeControlProperties");
  const usual = device.extendedProperties("PhysicalDeviceSubgroupProperties").subgroupSize;
  const mayChoose = (limits.requiredSubgroupSizeStages & ShaderStage.COMPUTE) !== 0;
  if (subgroupSize !== undefined) {
    checkWhole(`The subgroupSize of ${label}`, subgroupSize, 1, 128);
    device.need(`The subgroupSize of ${label}`, "subgroupSizeControl");
    const offered = [1, 2, 4, 8, 16, 32, 64, 128].filter((size) =>
      mayChoose ? size >= limits.minSubgroupSize && size <= limits.maxSubgroupSize : size === usual
    );
    if (!offered.includes(subgroupSize)) {
      throw new UnsupportedError(
        `${label} asks for subgroups of ${subgroupSize}, but "${device.name}" has only ${offered.join(" or ")}.`,
      );
    }
    if (mayChoose && x * y * z > subgroupSize * limits.maxComputeWorkgroupSubgroups) {
      throw new UnsupportedError(
        `${label} has ${x * y * z} invocations in a workgroup, but "${device.name}" allows ` +
          `${limits.maxComputeWorkgroupSubgroups} subgroups of ${subgroupSize}. Make the workgroups smaller.`,
      );
    }
  }
  if (fullSubgroups) device.need(`${label}, with fullSubgroups,`, "computeFullSubgroups");
  if (fullSubgroups && x % (subgroupSize ?? usual) !== 0) {
    throw new UsageError(
      `${label} cannot have full subgroups: its workgroups are ${x} wide, which is no multiple of ${
        subgroupSize ?? usual
      }.`,
    );
  }
  const required = { PipelineShaderStageRequiredSubgroupSizeCreateInfo: { requiredSubgroupSize: subgroupSize } };
  return {
    flags: fullSubgroups ? PipelineShaderStageCreate.REQUIRE_FULL_SUBGROUPS : 0,
    next: subgroupSize !== undefined && mayChoose ? required : undefined,
  };
}
