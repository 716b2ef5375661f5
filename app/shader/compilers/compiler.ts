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
  /** Absent if the shader has errors. */
  readonly spirv?: Uint8Array;
  /** Errors and warnings, as printed. */
  readonly log: string;
}

/** A compiler that is present. */
export interface Compiler {
  /** Its name and version. */
  readonly version: string;
  compile(job: Job): Promise<Output>;
}
