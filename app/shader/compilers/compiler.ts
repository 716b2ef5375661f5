/** What every compiler takes and gives. */

/** A shader, ready for a compiler. */
export interface Job {
  /** Relative paths and their text. The first is the one to compile. */
  readonly files: readonly { readonly path: string; readonly code: string }[];
  /** The stage of a GLSL shader, as its usual file extension. */
  readonly stage?: string;
}

/** What a compiler made of a job. */
export interface Output {
  /** The SPIR-V: one module, or one for each entry point. Absent if the shader has errors. */
  readonly modules?: readonly Uint8Array[];
  /** Errors and warnings, as printed. */
  readonly log: string;
}

/** A compiler that is present. */
export interface Compiler {
  /** Its name and version. Absent if nothing tells it from another build, so that its results cannot be cached. */
  readonly version: string | undefined;
  /** Ends within about `timeoutMs`, not counting the compiler's own start. */
  compile(job: Job, timeoutMs: number): Promise<Output>;
}

/** The result of a compilation that was stopped. */
export function timedOut(compiler: string, timeoutMs: number): Output {
  return {
    log: `${compiler} gave no result in ${timeoutMs / 1000} s, and was stopped. ` +
      "It may loop on this shader, which another version may take. If it is only slow, raise the time limit.",
  };
}
