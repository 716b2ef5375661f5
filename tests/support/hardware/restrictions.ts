/** What a family that lacks graphics, or compute too, cannot record. */

import { ImageAspect, PipelineStage2, QueueFlags } from "../../../vk/generated/constants.ts";
import { flagNames } from "../../../vk/raw/registry.ts";
import type { Machine, Part } from "./machine.ts";
import { read, readList } from "./structs.ts";

const { GRAPHICS, COMPUTE } = QueueFlags;
const ANY_FAMILY =
  /^vkCmd(Copy(Buffer|Image)|FillBuffer|UpdateBuffer|PipelineBarrier|WriteTimestamp|ExecuteCommands|\w+DebugUtilsLabel)/;
const GRAPHICS_ONLY =
  /^vkCmd(Draw|Blit|Resolve|Clear(Depth|Attach)|Bind(Vertex|Index)|(Begin|End)Render|NextSubpass|Set(?!Event|RayTracing))/;

const ANY_STAGE = /^(TOP_OF_PIPE|BOTTOM_OF_PIPE|ALL_COMMANDS|HOST|(ALL_)?TRANSFER|COPY|BLIT|RESOLVE|CLEAR)(_KHR)?$/;
const COMPUTE_STAGE = /^(COMPUTE_SHADER|DRAW_INDIRECT|ACCELERATION_STRUCTURE|RAY_TRACING|CONDITIONAL)/;

/** Notes a problem unless a family has every stage of a mask. */
export function checkStages(machine: Machine, family: number, mask: bigint, where: string): void {
  const { flags } = machine.hardware.families[family];
  if (flags & GRAPHICS) return;
  for (const stage of flagNames(PipelineStage2, mask)) {
    if (ANY_STAGE.test(stage) || (flags & COMPUTE && COMPUTE_STAGE.test(stage))) continue;
    machine.problem(`${where} names the stage ${stage}, which family ${family} lacks.`);
  }
}

export function restrictions(machine: Machine): Part {
  return (name) => {
    if (!name.startsWith("vkCmd")) return undefined;
    const needs = ANY_FAMILY.test(name) ? 0 : GRAPHICS_ONLY.test(name) ? GRAPHICS : GRAPHICS | COMPUTE;
    return (call, commands, ...rest) => {
      const { family } = machine.recordings.get(commands)!;
      const { flags } = machine.hardware.families[family];
      if (needs !== 0 && !(flags & needs)) machine.problem(`Family ${family} cannot run ${name}.`);
      for (const { bufferOffset, imageSubresource } of flags & GRAPHICS ? [] : imageCopiesOf(name, rest)) {
        if (!(flags & COMPUTE) && bufferOffset % 4 !== 0) {
          machine.problem(`${name} on family ${family} needs a buffer offset that is a multiple of 4.`);
        }
        if (name.includes("ToImage") && imageSubresource.aspectMask & (ImageAspect.DEPTH | ImageAspect.STENCIL)) {
          machine.problem(`Family ${family} cannot copy to depth or stencil.`);
        }
      }
      return call(commands, ...rest);
    };
  };
}

function imageCopiesOf(name: string, parameters: (number | bigint)[]) {
  if (name === "vkCmdCopyBufferToImage2") return read("CopyBufferToImageInfo2", BigInt(parameters[0])).regions;
  if (name === "vkCmdCopyImageToBuffer2") return read("CopyImageToBufferInfo2", BigInt(parameters[0])).regions;
  if (name !== "vkCmdCopyBufferToImage" && name !== "vkCmdCopyImageToBuffer") return [];
  return readList("BufferImageCopy", Number(parameters[3]), BigInt(parameters[4]));
}
