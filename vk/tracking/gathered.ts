/** What a bundle's draws touch, each thing once. The pass that runs the bundle declares that, as if for one draw. */

import type { ImageLayout } from "../generated/constants.ts";
import type { Access } from "./access.ts";
import type { Part } from "./state.ts";
import type { Group, Member, Track } from "./track.ts";

export interface GatheredUse {
  readonly track: Track;
  readonly part: Part | undefined;
  readonly access: Access;
  readonly layout: ImageLayout;
  /** Whether it is one of an array, and its binding's name. */
  readonly isOfArray: boolean;
  readonly user: string;
}

export class Gathered {
  readonly uses: GatheredUse[] = [];
  readonly groups: { readonly group: Group; readonly access: Access; readonly isImages: boolean }[] = [];
  readonly #seen = new Map<object, Set<Access>>();

  add(use: GatheredUse): void {
    if (this.#isNew(use.part ?? use.track, use.access)) this.uses.push(use);
  }

  addGroup(group: Group, access: Access, isImages: boolean): void {
    if (this.#isNew(group, access)) this.groups.push({ group, access, isImages });
  }

  /** The bundle still has a descriptor that its set has lost. */
  keep({ group, track, part, layout }: Member): void {
    for (const { access } of this.groups.filter((one) => one.group === group)) {
      this.add({ track, part, access, layout, isOfArray: group.isArray, user: group.name });
    }
  }

  #isNew(subject: object, access: Access): boolean {
    const seen = this.#seen.get(subject) ?? this.#seen.set(subject, new Set()).get(subject)!;
    return seen.size < seen.add(access).size;
  }
}
