/** A pipeline's push constants: their ranges, and how values by name become bytes. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { arenaPacker } from "../shader_data/data_packer.ts";
import type { Device } from "../device.ts";
import type { ShaderStage } from "../generated/constants.ts";
import type { PushConstantRange } from "../generated/types.ts";
import type { DataMember, DataStruct } from "../shader_data/shader.ts";
import { endOf } from "../shader_data/sizes.ts";
import { specializeBlock } from "../shader_data/specialize.ts";
import { untouchedOffsets } from "../spirv/member_use.ts";
import { clashes } from "./push_overlaps.ts";
import { constantsOf, qualifiedNames, type Stage } from "./stage.ts";

/** More than any device allows. */
export const PUSH_CAPACITY = 4096;
/** Where in the arena push constants are put together. */
export const PUSH_PLACE: arena.Place = new arena.Place(PUSH_CAPACITY), PUSH: number = PUSH_PLACE.at;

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
  readonly pack: (value: unknown, device?: Device) => void;
}

/** A block, with what only pipelines that have several need to know. */
interface Declared extends Block {
  readonly struct: DataStruct;
  readonly users: readonly Stage[];
  /** The keys under which each member may be given, best first. */
  readonly keys: ReadonlyMap<string, readonly string[]>;
}

/** A member of a block, and whether any of the block's stages reads it. */
interface Claim {
  readonly block: Declared;
  readonly member: DataMember;
  readonly isRead: boolean;
  /** The member as a block by itself. */
  readonly alone: Block;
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

  readonly #label: string;
  readonly #declared: readonly Declared[];
  /** Each pair of members that lie on the same bytes, in both orders. */
  readonly #clashes: readonly (readonly [Claim, Claim])[];
  /** Every member of each block that has such a member. */
  readonly #claims = new Map<Declared, Claim[]>();
  /** The blocks that the program gives by name. Any other reads whatever lies in its bytes, which may be meant. */
  readonly #named = new Set<Declared>();

  constructor(
    device: Device,
    label: string,
    stages: readonly Stage[],
    given: readonly PushConstantRange[] | undefined,
    strict: boolean,
    constants?: object,
  ) {
    const pushing = stages.filter(({ entry }) => entry.pushConstants?.members.length).map((stage) => {
      const { entry, shader } = stage;
      return {
        stage,
        struct: specializeBlock(entry.pushConstants!, "pushConstants", shader, constantsOf(stage, constants)),
      };
    });
    this.#label = label;
    const groups = [...Map.groupBy(pushing, ({ struct }) => JSON.stringify(struct.members)).values()];
    const members = groups.flatMap(([{ struct }]) => struct.members.map((member) => JSON.stringify(member)));
    const isShared = (member: DataMember) => members.filter((text) => text === JSON.stringify(member)).length > 1;
    this.blocks = this.#declared = groups.map((group) =>
      declaredBlock(group[0].struct, group.map(({ stage }) => stage), isShared)
    );
    this.#clashes = this.#declared.flatMap((a) =>
      this.#declared.filter((b) => b !== a).flatMap((b) =>
        clashes(a.struct.members, b.struct.members).map(([x, y]) => [this.#claim(a, x), this.#claim(b, y)] as const)
      )
    );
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
    const isKnown = (key: string) =>
      this.#declared.some((block) => [...block.keys.values()].some((all) => all.includes(key)));
    const unknown = keys.find((key) => !names.includes(key) && !isKnown(key));
    if (unknown) throw new UsageError(`${label} has no push constant "${unknown}".${suggest(unknown, new Set(names))}`);
  }

  /** The blocks that values are given for, each with its own. Throws if one would overwrite what another stage reads. */
  split(values: object): [Block, object][] {
    const parts = new Map<Declared, Record<string, unknown>>();
    for (const block of this.#declared) {
      const keys = block.names.map((name) => block.keys.get(name)!.find((key) => Object.hasOwn(values, key)));
      if (keys.every((key) => key === undefined)) continue;
      parts.set(
        block,
        Object.fromEntries(block.names.map((name, at) => [name, Reflect.get(values, keys[at] ?? name)])),
      );
    }
    return this.#clashes.length === 0 ? [...parts] : this.#untangle(parts);
  }

  /**
   * For bytes at {@linkcode PUSH} that lie as the shaders' sources have them: copies them to where blocks were moved, and
   * gives the spans to push.
   */
  spread(start: number, end: number): [start: number, end: number][] {
    const moved = this.#declared.filter(({ users }) => users[0].pushedUpBy);
    if (moved.length === 0) return [[start, end]];
    const bytes = arena.u8.slice(PUSH + start, PUSH + end);
    const copies = moved.flatMap((block): [number, number][] => {
      const by = block.users[0].pushedUpBy!, to = Math.min(end + by, block.end);
      if (start + by >= to) return [];
      arena.u8.set(bytes.subarray(0, to - start - by), PUSH + start + by);
      return [[start + by, to]];
    });
    return [[start, Math.min(end, ...moved.map(({ start }) => start))], ...copies];
  }

  #claim(block: Declared, wanted: DataMember): Claim {
    if (!this.#claims.has(block)) {
      const untouched = block.users.map(({ code, entry }) => untouchedOffsets(code, entry.name));
      const claims = block.struct.members.map((member) => ({
        block,
        member,
        isRead: !untouched.every((offsets) => offsets.has(member.offset)),
        alone: blockOf({ ...block.struct, members: [member], size: endOf([member]) }, block.stages),
      }));
      this.#claims.set(block, claims);
    }
    return this.#claims.get(block)!.find(({ member }) => member === wanted)!;
  }

  /** Leaves out members that only pad a block over what another stage reads, and refuses two values for the same bytes. */
  #untangle(parts: ReadonlyMap<Declared, Record<string, unknown>>): [Block, object][] {
    const named = new Set([...this.#named, ...parts.keys()]), padding = new Set<Claim>();
    const valueOf = ({ block, member: { name } }: Claim) => ({ [name]: parts.get(block)![name] });
    for (const [own, other] of this.#clashes) {
      if (!parts.has(own.block) || !named.has(other.block) || !other.isRead) continue;
      if (!own.isRead) padding.add(own);
      else if (!parts.has(other.block) || !agree(own, valueOf(own), other, valueOf(other))) {
        const shown = ({ block, member }: Claim) =>
          `"${member.name}" of the ${block.users[0].entry.stage} shader (bytes ${member.offset} to ${endOf([member])})`;
        throw new UsageError(
          `In ${this.#label}, the push constants ${shown(own)} and ${
            shown(other)
          } overlap, so one would overwrite the ` +
            "other. Declare one block for all stages, or give each stage offsets of its own.",
        );
      }
    }
    for (const block of parts.keys()) this.#named.add(block);
    return [...parts].flatMap(([block, values]): [Block, object][] =>
      this.#claims.get(block)?.filter((claim) => !padding.has(claim)).map((claim) => [claim.alone, valueOf(claim)]) ??
        [[block, values]]
    );
  }
}

/** Whether writing one member leaves the bytes of another as they were, in either order. */
function agree(a: Claim, ofA: object, b: Claim, ofB: object): boolean {
  const [start, end] = [PUSH + Math.min(a.alone.start, b.alone.start), PUSH + Math.max(a.alone.end, b.alone.end)];
  a.alone.pack(ofA);
  b.alone.pack(ofB);
  const before = arena.u8.slice(start, end);
  a.alone.pack(ofA);
  return before.every((byte, index) => byte === arena.u8[start + index]);
}

function blockOf(struct: DataStruct, stages: ShaderStage): Block {
  const names = struct.members.map(({ name }) => name);
  const [start, end] = [struct.members[0].offset & ~3, (struct.size + 3) & ~3];
  return { stages, start, end, names, pack: arenaPacker(struct, "pushConstants", PUSH) };
}

/** A qualified name must reach its stage alone, so a member that other stages read at the same place has none. */
function declaredBlock(
  struct: DataStruct,
  users: readonly Stage[],
  isShared: (member: DataMember) => boolean,
): Declared {
  const keysOf = (member: DataMember) => {
    const qualified = isShared(member) ? [] : qualifiedNames(users[0], member.name);
    return [
      ...qualified.filter((key) => users.every((user) => qualifiedNames(user, member.name).includes(key))),
      member.name,
    ];
  };
  const keys = new Map(struct.members.map((member) => [member.name, keysOf(member)]));
  return { ...blockOf(struct, users.reduce((all, { flag }) => all | flag, 0)), struct, users, keys };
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
