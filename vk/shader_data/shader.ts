/** What a compiled shader is: SPIR-V and everything that reflection found in it, as plain data. */

/** A stage of a pipeline, as an entry point names it. */
export type StageName =
  | "vertex"
  | "tessellationControl"
  | "tessellationEvaluation"
  | "geometry"
  | "fragment"
  | "compute"
  | "task"
  | "mesh"
  | "rayGeneration"
  | "intersection"
  | "anyHit"
  | "closestHit"
  | "miss"
  | "callable";

/** A scalar as it lies in memory. A `bool` takes four bytes. */
export type ScalarName = "bool" | "i8" | "u8" | "i16" | "u16" | "i32" | "u32" | "i64" | "u64" | "f16" | "f32" | "f64";

/** A member of a shader's struct. */
export interface DataMember {
  /** The name in the shader's source. */
  readonly name: string;
  /** Bytes from the start of the struct. */
  readonly offset: number;
  /** What lies there. */
  readonly type: DataType;
}

/** A struct of a shader, with its layout. */
export interface DataStruct {
  /** Tells it from the other {@linkcode DataType}s. */
  readonly kind: "struct";
  /** The name in the shader's source. */
  readonly name: string;
  /** Where the last member ends; a runtime array counts as empty. */
  readonly size: number;
  /** The members, in order of offset. */
  readonly members: readonly DataMember[];
  /** For one of {@linkcode Shader.structs}: from one to the next behind a pointer, or 0 if the SPIR-V leaves it open. */
  readonly stride?: number;
}

/**
 * A type of a shader, with its layout.
 *
 * The host gives a matrix as one flat list, column after column, as `gl-matrix` does: element (row r, column c) is at
 * index `c * rows + r`, and in memory at `c * columnStride + r * rowStride`. Rows and columns are those of the source
 * language's `M * v` or `mul(M, v)`. An array of `length` 0 is a runtime array. One that `mayBeMatrix` is what Slang and
 * HLSL make of an integer matrix: its rows. A pointer's `to` is a key of {@linkcode Shader.structs} where it points at a
 * struct; otherwise `target` is what it points at. An `encoding` marks floats that are not IEEE's, such as bfloat16.
 */
export type DataType =
  | { readonly kind: "scalar"; readonly scalar: ScalarName; readonly encoding?: string }
  | { readonly kind: "vector"; readonly scalar: ScalarName; readonly length: number; readonly encoding?: string }
  | {
    readonly kind: "matrix";
    readonly scalar: ScalarName;
    readonly rows: number;
    readonly columns: number;
    readonly rowStride: number;
    readonly columnStride: number;
  }
  | {
    readonly kind: "array";
    readonly element: DataType;
    readonly length: number;
    readonly stride: number;
    readonly lengthFormula?: Formula;
    readonly mayBeMatrix?: boolean;
  }
  | { readonly kind: "pointer"; readonly to?: string; readonly stride?: number; readonly target?: DataType }
  | DataStruct;

/** An input of a vertex shader. A matrix or an array appears as one input for each location. */
export interface VertexInput {
  /** The name in the shader's source, without the name of a struct around it. */
  readonly name: string;
  /** The name with the structs around it, such as `instance.position`, if there are any. */
  readonly path?: string;
  /** Its `location`. */
  readonly location: number;
  /** The type of each component. */
  readonly scalar: ScalarName;
  /** The number of components. */
  readonly length: number;
}

/** What one stage hands to the next at one location, or a fragment shader to a colour attachment. */
export interface Varying extends VertexInput {
  /** Where in the location it starts, in 32-bit components. Default: 0. */
  readonly component?: number;
}

/** A size as specialization decides it: a number, a constant by its id, or a SPIR-V operation on others. */
export type Formula =
  | number
  | { readonly constant: number; readonly default: number }
  | { readonly opcode: number; readonly operands: readonly Formula[] };

/** A function of a shader that a pipeline can start in. */
export interface EntryPoint {
  /** Its name in the SPIR-V. */
  readonly name: string;
  /** The stage that it is written for. */
  readonly stage: StageName;
  /** The SPIR-V that holds it, in base64, if that is not the shader's {@linkcode Shader.code}. */
  readonly code?: string;
  /** The push constants that it reads. Offsets count from the start of the pipeline's push constants. */
  readonly pushConstants?: DataStruct;
  /** Whether those are Slang's `uniform` parameters, whose offsets the compiler chose. */
  readonly pushesParameters?: boolean;
  /** Its inputs by rising location, if it is a vertex shader. */
  readonly inputs?: readonly VertexInput[];
  /** What it reads of the stage before it. */
  readonly stageInputs?: readonly Varying[];
  /** What it gives the stage after it, or the colour attachments. Absent where specialization decides that. */
  readonly stageOutputs?: readonly Varying[];
  /** Its workgroup size, with specialization constants at their defaults, if the stage has one. */
  readonly workgroupSize?: readonly [number, number, number];
  /** How that size follows from specialization constants, if it does. */
  readonly workgroupFormulas?: readonly [Formula, Formula, Formula];
  /** The least memory that its `groupshared` variables take, in bytes, if it has any. */
  readonly sharedBytes?: Formula;
}

/** The kind of a descriptor, named as in `DescriptorType`. */
export type DescriptorKind =
  | "SAMPLER"
  | "COMBINED_IMAGE_SAMPLER"
  | "SAMPLED_IMAGE"
  | "STORAGE_IMAGE"
  | "UNIFORM_TEXEL_BUFFER"
  | "STORAGE_TEXEL_BUFFER"
  | "UNIFORM_BUFFER"
  | "STORAGE_BUFFER"
  | "INPUT_ATTACHMENT"
  | "ACCELERATION_STRUCTURE_KHR";

/** A descriptor binding that a shader declares. */
export interface ShaderBinding {
  /** The variable's name, or the block's where the variable has none; qualified if another binding has it too. */
  readonly name: string;
  /** Other names that reach it, wherever they are not ambiguous. */
  readonly aliases?: readonly string[];
  /** The descriptor set. */
  readonly set: number;
  /** The binding within the set. */
  readonly binding: number;
  /** What is bound there. */
  readonly kind: DescriptorKind;
  /** The length of the descriptor array: 1 for a lone descriptor, 0 for an unbounded array. */
  readonly count: number;
  /** How that length follows from specialization constants, if it does. `count` has them at their defaults. */
  readonly countFormula?: Formula;
  /** The names of the entry points that use it. */
  readonly usedBy: readonly string[];
  /** The layout of a uniform or storage buffer. */
  readonly block?: DataStruct;
  /** Which of its subpass's inputs an input attachment is. */
  readonly inputIndex?: number;
  /** The type of view that an image must be given as, named as in `ImageViewType`. */
  readonly viewType?: "1D" | "2D" | "3D" | "CUBE" | "1D_ARRAY" | "2D_ARRAY" | "CUBE_ARRAY";
  /** Whether an image must have several samples. Default: it must have one. */
  readonly multisampled?: boolean;
  /** What the texels of an image or a texel buffer are read as. */
  readonly sampledAs?: "float" | "int" | "uint";
  /** The format that a storage image or texel buffer is declared with, as GLSL spells it, such as `"rgba16f"`. */
  readonly storedAs?: string;
}

/** A specialization constant that a shader declares. */
export interface ShaderConstant {
  /** The name in the shader's source. */
  readonly name: string;
  /** Other names that set it: those of constants with the same id, or one that it shares with another constant. */
  readonly aliases?: readonly string[];
  /** Its `constant_id`. */
  readonly id: number;
  /** Its type. */
  readonly scalar: ScalarName;
}

/** The host's types for a shader's data. A compiled module narrows them, so that a wrong field fails `deno check`. */
export interface ShaderTypes {
  /** The push constants of all entry points, by name. */
  pushConstants: object;
  /** The specialization constants, by name. */
  constants: object;
  /** The contents of each uniform and storage buffer by its binding's name, and each of {@linkcode Shader.structs}. */
  blocks: object;
  /** The {@linkcode DescriptorKind} of each binding by its names, as a list for an array. Format 1 lacks this. */
  descriptors?: object;
}

/** A compiled shader: the default export of a module that `deno task shaders` wrote, or a result of `compileShader`. */
export interface Shader<Types extends ShaderTypes = ShaderTypes> {
  /** The version of this format. */
  readonly format: 1 | 2;
  /** The source file's name, for messages. */
  readonly name: string;
  /** The SPIR-V, in base64. It holds every entry point that has no `code` of its own. */
  readonly code: string;
  /** Its entry points. */
  readonly entryPoints: readonly EntryPoint[];
  /** Its descriptor bindings. */
  readonly bindings: readonly ShaderBinding[];
  /** Its specialization constants. */
  readonly constants: readonly ShaderConstant[];
  /** The structs that it reaches through pointers, and its shader records, by name. */
  readonly structs: Readonly<Record<string, DataStruct>>;
  /** What the device must have enabled: one feature or extension out of each inner list. */
  readonly requires: readonly (readonly string[])[];
  /** Features that it is better off with. A context for it enables those that the device has. */
  readonly prefers?: readonly string[];
  /** Carries the types; absent at run time. */
  readonly types?: Types;
}
