/** One run of a compiler, with what its dialect needs around that. */

import type { Binary } from "../../vk/spirv/binary.ts";
import type { Job, Output } from "./compilers/compiler.ts";
import type { SourceFile } from "./sources.ts";

/** A shader, or one pass of it, ready for a compiler. */
export interface Unit {
  readonly job: Job;
  /** The files that the compiler's messages may name, root first. */
  readonly files: readonly SourceFile[];
  /** Whether the job's lines were rewritten, with each token of the source at its own column. */
  readonly keepsColumns?: boolean;
  /** The bindings that the source states for counters, by the names of their buffers. */
  readonly counterBindings?: ReadonlyMap<string, number>;
  /** Given the log of a failure, another job that may succeed. `compile` serves to find that out. */
  retry?(log: string, compile: (job: Job) => Promise<Output>): Promise<Job | undefined>;
  /** Gives a compiled module the meaning that the source has in its own dialect. */
  mend?(binary: Binary): Binary;
}
