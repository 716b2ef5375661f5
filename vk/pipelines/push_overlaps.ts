/** All stages read one block of memory as their push constants. This keeps different values off the same bytes. */

import type { DataMember } from "../shader_data/shader.ts";
import { overlaps, roundUp } from "../shader_data/sizes.ts";
import { patched, withPushConstantsMoved } from "../spirv/patches.ts";
import type { Stage } from "./stage.ts";

/** The members of two blocks that share bytes, and are not one and the same. */
export function clashes(a: readonly DataMember[], b: readonly DataMember[]): [DataMember, DataMember][] {
  return a.flatMap((one) =>
    b.filter((other) => overlaps(one, other) && JSON.stringify(one) !== JSON.stringify(other))
      .map((other): [DataMember, DataMember] => [one, other])
  );
}

const membersOf = ({ entry }: Stage) => entry.pushConstants?.members ?? [];

function movedUp(stage: Stage, by: number): Stage {
  const { shader, entry, code } = stage, block = entry.pushConstants!;
  const members = block.members.map((member) => ({ ...member, offset: member.offset + by }));
  return {
    ...stage,
    entry: { ...entry, pushConstants: { ...block, size: block.size + by, members } },
    code: patched(code, shader.name, (binary) => withPushConstantsMoved(binary, entry.name, by)),
    pushedUpBy: by,
  };
}

/**
 * Slang starts the `uniform` parameters of every entry point at offset 0. Those that clash with another stage's push
 * constants are moved behind them, if that fits within `limit` bytes. Offsets that an author chose stay.
 */
export function withParametersApart(stages: readonly Stage[], limit: number): readonly Stage[] {
  const placed = new Map(stages.filter(({ entry }) => !entry.pushesParameters).map((stage) => [stage, stage]));
  const clashesWithPlaced = (stage: Stage) =>
    [...placed.values()].some((other) => clashes(membersOf(stage), membersOf(other)).length > 0);
  for (const stage of stages.filter(({ entry }) => entry.pushesParameters)) {
    const text = JSON.stringify(membersOf(stage));
    const [, twin] = [...placed].find(([other]) => JSON.stringify(membersOf(other)) === text) ?? [];
    const end = Math.max(0, ...[...placed.values()].map(({ entry }) => entry.pushConstants?.size ?? 0));
    // A vector of three or four 64-bit numbers has the widest alignment of all.
    const by = twin
      ? twin.pushedUpBy ?? 0
      : clashesWithPlaced(stage)
      ? roundUp(end, /"[fiu]64"/.test(text) ? 32 : 16)
      : 0;
    if (by + stage.entry.pushConstants!.size > limit) return stages;
    placed.set(stage, by === 0 ? stage : movedUp(stage, by));
  }
  return stages.map((stage) => placed.get(stage)!);
}
