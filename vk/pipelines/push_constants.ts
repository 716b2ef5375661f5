/** A pipeline's push constants: their ranges, and how values by name become bytes. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { arenaPacker } from "../data_packer.ts";
import type { Device } from "../device.ts";
import type { ShaderStage } from "../generated/constants.ts";
import type { PushConstantRange } from "../generated/types.ts";
import type { DataStruct } from "../shader.ts";
import type { Stage } from "./program.ts";

/** More than any device allows. */
export const PUSH_CAPACITY = 4096;
/** Where in the arena push constants are put together. */
export const PUSH: number = arena.reserve(PUSH_CAPACITY);

/** Bytes from `start` to `end` that a set of stages reads. */
export interface Span {
  readonly stages: ShaderStage;
  readonly start: number;
  readonly end: number;
}

/** The push constants that one or more entry points declare alike. */
export interface Block extends Span {
  readonly names: readonly string[];
  /** Writes it at {@linkcode PUSH}. */
  readonly pack: (value: unknown) => void;
}

export class PushConstants {
  readonly blocks: readonly Block[];
  readonly ranges: readonly Required<PushConstantRange>[];
  /** The ranges cut wherever one starts or ends: a push must name exactly the stages that its bytes belong to. */
  readonly segments: readonly Span[];
  /** Equal for pipelines that keep each other's push constants and descriptor sets. */
  readonly key: string;
  readonly end: number;
  /** The one block, if it is the one range as well, from offset 0, and its names are to be checked. */
  readonly whole: Block | undefined;

  constructor(
    device: Device,
    label: string,
    stages: readonly Stage[],
    given: readonly PushConstantRange[] | undefined,
    strict: boolean,
  ) {
    const pushing = stages.filter(({ entry }) => entry.pushConstants?.members.length);
    this.blocks = [...Map.groupBy(pushing, ({ entry }) => JSON.stringify(entry.pushConstants!.members)).values()]
      .map((group) => blockOf(group[0].entry.pushConstants!, group.reduce((all, { flag }) => all | flag, 0)));
    const spans = given?.map(({ stageFlags = 0, offset = 0, size = 0 }) => ({
      stages: stageFlags,
      start: offset,
      end: offset + size,
    })) ??
      onePerStage(this.blocks);
    this.ranges = spans.map(({ stages, start, end }) => ({ stageFlags: stages, offset: start, size: end - start }));
    this.key = JSON.stringify(this.ranges);
    this.end = Math.max(0, ...spans.map(({ end }) => end));

    const cuts = [...new Set(spans.flatMap(({ start, end }) => [start, end]))].sort((a, b) => a - b);
    const stagesOver = (start: number, end: number) =>
      spans.reduce((all, span) => span.start <= start && end <= span.end ? all | span.stages : all, 0);
    this.segments = cuts.slice(1).map((end, index) => ({
      stages: stagesOver(cuts[index], end),
      start: cuts[index],
      end,
    }))
      .filter(({ stages }) => stages !== 0);

    this.whole = strict && !given && this.blocks.length === 1 && this.blocks[0].start === 0
      ? this.blocks[0]
      : undefined;

    const uncovered = this.blocks.find(({ stages, start, end }) => (stagesOver(start, end) & stages) !== stages);
    if (uncovered) {
      throw new UsageError(
        `The push constant ranges of ${label} do not cover bytes ${uncovered.start} to ${uncovered.end} ` +
          `(${uncovered.names.join(", ")}) for every stage that reads them.`,
      );
    }
    const limit = Math.min(device.limits.maxPushConstantsSize, PUSH_CAPACITY);
    if (this.end > limit) {
      throw new UsageError(
        `${label} has ${this.end} bytes of push constants, and "${device.name}" allows ${limit}. Use a buffer.`,
      );
    }
  }

  /** Throws unless there are values, and each is some block's. */
  checkNames(label: string, values: object): void {
    const [names, keys] = [this.blocks.flatMap(({ names }) => names), Object.keys(values ?? {})];
    if (names.length === 0) throw new UsageError(`${label} has no push constants.`);
    if (keys.length === 0) throw new UsageError(`${label} was given none of its push constants: ${names.join(", ")}.`);
    const unknown = keys.find((key) => !names.includes(key));
    if (unknown) throw new UsageError(`${label} has no push constant "${unknown}".${suggest(unknown, names)}`);
  }

  /** The blocks that values are given for, each with its own. */
  split(values: object): [Block, object][] {
    const keys = Object.keys(values);
    return this.blocks.filter(({ names }) => names.some((name) => keys.includes(name)))
      .map((block) => [block, Object.fromEntries(block.names.map((name) => [name, Reflect.get(values, name)]))]);
  }
}

function blockOf(struct: DataStruct, stages: ShaderStage): Block {
  const names = struct.members.map(({ name }) => name);
  const [start, end] = [struct.members[0].offset & ~3, (struct.size + 3) & ~3];
  return { stages, start, end, names, pack: arenaPacker(struct, "pushConstants", PUSH) };
}

/** No stage may be in two ranges, though a ray tracing pipeline may have two blocks for one. */
function onePerStage(blocks: readonly Span[]): Span[] {
  return blocks.reduce<Span[]>((spans, block) => {
    const joined = [block, ...spans.filter(({ stages }) => stages & block.stages)];
    return [...spans.filter((span) => !joined.includes(span)), {
      stages: joined.reduce((all, { stages }) => all | stages, 0),
      start: Math.min(...joined.map(({ start }) => start)),
      end: Math.max(...joined.map(({ end }) => end)),
    }];
  }, []);
}
