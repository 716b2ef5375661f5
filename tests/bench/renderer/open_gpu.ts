/** Opens a context for a benchmark. */

import { type Context, type ContextOptions, createContext, UsageError } from "../../../mod.ts";

export type Barriers = "manual" | "auto";

/** A context. A checkout from before automatic barriers, which `--against` may name, has only manual ones. */
export function openGpu(barriers: Barriers, options: ContextOptions = {}): Context {
  try {
    return createContext({ ...options, barriers });
  } catch (error) {
    if (barriers === "manual" && error instanceof UsageError) return createContext(options);
    throw error;
  }
}
