/** Joins what a pipeline's stages declare at each set and binding into one descriptor, with names that reach it. */

import { UsageError } from "../../ffi/errors.ts";
import { checkWhole } from "../checks.ts";
import type { SharedStruct } from "../shader_data/data_packer.ts";
import { specialized } from "../shader_data/formula.ts";
import { isInHeap } from "../shader_data/heap.ts";
import type { DescriptorKind, ShaderBinding } from "../shader_data/shader.ts";
import { endOf, overlaps } from "../shader_data/sizes.ts";
import { specializeBlock } from "../shader_data/specialize.ts";
import { untouchedOffsets } from "../spirv/member_use.ts";
import { freeName, placeName, shortName } from "../spirv/names.ts";
import { constantsOf, qualifiedNames, type Stage } from "./stage.ts";

/** One binding of one set. */
export interface Place extends Omit<ShaderBinding, "usedBy"> {
  /** Whether any stage uses it. */
  readonly used: boolean;
  /** The name of the sampler, where a texture and a sampler make it up. */
  readonly samplerName?: string;
}

/** A binding as one stage declares it, with its constants applied. */
type Declared = ShaderBinding & { readonly used: boolean; readonly stage: Stage };

/** The declarations that count for a place, apart from its sampler's. The first gives it its name. */
interface Joined {
  readonly place: Place;
  readonly declared: readonly Declared[];
  readonly sampler?: Declared;
}

const PARTS_OF_COMBINED: readonly DescriptorKind[] = ["SAMPLED_IMAGE", "SAMPLER", "COMBINED_IMAGE_SAMPLER"];

/** One for each place. Those that no stage uses stay, so that pipelines of one shader can share sets. */
export function placesOf(label: string, stages: readonly Stage[], constants?: object): Place[] {
  const all = stages.flatMap((stage) => declaredBy(label, stage, constantsOf(stage, constants)));
  return withNames([...Map.groupBy(all, placeName).values()].map((group) => join(label, group)));
}

function declaredBy(label: string, stage: Stage, constants: object): Declared[] {
  const { shader, entry } = stage;
  return shader.bindings.map((binding) => {
    const { name, countFormula, usedBy, block } = binding, used = usedBy.includes(entry.name);
    const count = countFormula ? specialized(countFormula, shader, constants) : binding.count;
    if (countFormula) checkWhole(`The length that the constants of ${label} give "${name}"`, count, 1, 2 ** 20);
    return {
      ...binding,
      count,
      used,
      stage,
      block: block && used ? specializeBlock(block, name, shader, constants) : block,
    };
  });
}

function join(label: string, group: readonly Declared[]): Joined {
  const inUse = group.some(({ used }) => used) ? group.filter(({ used }) => used) : group.slice(0, 1);
  const [head] = inUse;
  const fits = ({ kind }: Declared) =>
    kind === head.kind || [kind, head.kind].every((one) => PARTS_OF_COMBINED.includes(one));
  const rival = inUse.find((one) => !fits(one));
  if (rival) {
    const shown = ({ name, count, kind, stage }: Declared) => `"${name}" (${count} ${kind}) of "${stage.shader.name}"`;
    throw new UsageError(
      `In ${label}, set ${head.set}, binding ${head.binding} is both ${shown(head)} and ${shown(rival)}. ` +
        "Give one of them another binding.",
    );
  }
  const isMixed = inUse.some(({ kind }) => kind !== head.kind);
  const declared = inUse.filter(({ kind }) => !isMixed || kind !== "SAMPLER"), [first] = declared;
  const counts = inUse.map(({ count }) => count);
  // Where an array is declared once for each type of image that it holds, any of them may be given.
  const agreed = <Key extends keyof Declared>(key: Key) =>
    declared.every((one) => one[key] === first[key]) ? first[key] : undefined;
  const isImage = first.sampledAs !== undefined && declared.every((one) => one.multisampled === first.multisampled);
  const place: Place = {
    name: first.name,
    set: first.set,
    binding: first.binding,
    used: first.used,
    kind: isMixed ? "COMBINED_IMAGE_SAMPLER" : first.kind,
    count: counts.includes(0) ? 0 : Math.max(...counts),
    block: isInHeap(first) ? undefined : sharedBlock(declared),
    ...first.used && !isInHeap(first) && {
      viewType: agreed("viewType"),
      sampledAs: agreed("sampledAs"),
      // An array may hold other formats too, at the indices that these shaders leave alone.
      storedAs: counts.every((count) => count === 1) ? agreed("storedAs") : undefined,
      multisampled: isImage ? first.multisampled ?? false : undefined,
    },
  };
  return { place, declared, sampler: isMixed ? inUse.find(({ kind }) => kind === "SAMPLER") : undefined };
}

/** Stages often declare only as much of a block as they need. The host must give what any of them reads. */
function sharedBlock([first, ...others]: readonly Declared[]): SharedStruct | undefined {
  if (!first.block) return undefined;
  const members = [...first.block.members], ignored = new Set<string>();
  for (const other of others) {
    const extra = other.block!.members.filter((one) =>
      !members.some((has) => has.name === one.name || overlaps(has, one))
    );
    const isOpenEnded = members.some(({ type }) => type.kind === "array" && type.length === 0);
    if (extra.length === 0 || isOpenEnded) continue;
    const untouched = untouchedOffsets(other.stage.code, other.stage.entry.name, other);
    for (const member of extra) untouched.has(member.offset) ? ignored.add(member.name) : members.push(member);
  }
  for (const { name } of members) ignored.delete(name);
  if (members.length === first.block.members.length && ignored.size === 0) return first.block;
  members.sort((a, b) => a.offset - b.offset);
  return { ...first.block, members, size: endOf(members), ignored: [...ignored] };
}

/**
 * Within a set, a name goes to the place with the best claim: a first name before any other, and then a binding in use
 * before one that is not. Equal claims cancel. Where a name is wanted twice in the pipeline, qualified ones are added.
 */
function withNames(all: readonly Joined[]): Place[] {
  const plainNames = ({ declared, sampler }: Joined) =>
    [...declared, ...sampler ? [sampler] : []].flatMap(({ name, aliases = [] }) => [name, ...aliases]);
  const claims = all.flatMap((joined) => {
    const { place, declared, sampler } = joined, plain = plainNames(joined);
    const isWantedTwice = !isInHeap(declared[0]) &&
      all.some((other) => other !== joined && plainNames(other).some((name) => plain.includes(name)));
    const qualify = (one: Declared) => qualifiedNames(one.stage, shortName(one.aliases?.[0] ?? one.name));
    const spare = !isWantedTwice ? [] : [
      ...declared.filter(({ used }) => used).flatMap(qualify),
      ...declared.flatMap(({ block }) => block?.name ?? []),
      placeName(place),
    ];
    const claim = (name: string, rank: number, forSampler = false) => (
      { joined, name, forSampler, rank: rank * 2 + (place.used ? 0 : 1) }
    );
    return [
      claim(place.name, 0),
      ...declared.flatMap(({ name, aliases = [] }) => [name, ...aliases]).map((name) => claim(name, 1)),
      ...spare.map((name) => claim(name, 2)),
      ...sampler ? [claim(sampler.name, 1, true), ...qualify(sampler).map((name) => claim(name, 2, true))] : [],
    ];
  });
  const won = claims.filter((claim) =>
    !claims.some(({ joined, name, rank }) =>
      joined !== claim.joined && joined.place.set === claim.joined.place.set && name === claim.name &&
      rank <= claim.rank
    )
  );
  const taken = new Set(claims.map(({ name }) => name));
  return all.map((joined) => {
    const own = won.filter((claim) => claim.joined === joined);
    const names = new Set(own.filter(({ forSampler }) => !forSampler).map(({ name }) => name));
    const [name = freeName(placeName(joined.place), taken), ...aliases] = names;
    const samplerName = own.find(({ forSampler, name }) => forSampler && !names.has(name))?.name;
    return { ...joined.place, name, aliases, samplerName };
  });
}
