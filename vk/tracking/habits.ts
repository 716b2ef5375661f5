/** What a device's programs have been seen to be capable of. Barriers that only such programs need wait for the first. */

import { stagesOf } from "./access.ts";
import type { Footprint } from "./footprint.ts";

const DRAW_SHADERS = ~stagesOf("COMPUTE_SHADER", "RAY_TRACING_SHADER_KHR");

export class Habits {
  isValidated = false;
  /** The stages in which any graphics pipeline has a descriptor. */
  drawStages = 0;
  /** Whether any graphics pipeline writes to a descriptor or through a pointer. */
  drawsWrite = false;
  /** Whether any shader follows a pointer. */
  followsPointers = false;
  /** Whether a shader could find a mapped buffer by its address. */
  mapsAddresses = false;
  /** Whether there has been a bundle of draws, or a resource that shares its memory. Either can break into a pass. */
  breaksPasses = false;

  /** Takes note of a new pipeline. */
  add({ bindings, pointers }: Footprint): void {
    for (const reach of bindings.values()) {
      // The validation layer takes a binding as written if any entry point of the module writes it, and would complain.
      if (this.isValidated) reach.writers |= reach.suspects;
      const { stages, writers } = reach;
      this.drawStages |= stages & DRAW_SHADERS;
      this.drawsWrite ||= (writers & DRAW_SHADERS) !== 0;
    }
    this.drawsWrite ||= (pointers.writers & DRAW_SHADERS) !== 0;
    this.followsPointers ||= pointers.stages !== 0;
  }
}

const habits = new WeakMap<object, Habits>();

export function habitsOf(device: object): Habits {
  return habits.get(device) ?? habits.set(device, new Habits()).get(device)!;
}
