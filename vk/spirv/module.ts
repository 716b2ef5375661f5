/** Indexes a SPIR-V module by id: names, decorations, types, constants, variables, and what each function touches. */

import { InputError } from "../../ffi/errors.ts";
import { knownArrays } from "./array_note.ts";
import { type Binary, damaged, type Instruction, Op, readString } from "./binary.ts";

/** The decorations that reflection reads. */
// deno-fmt-ignore
export const Decoration = {
  SpecId: 1, Block: 2, BufferBlock: 3, RowMajor: 4, ArrayStride: 6, MatrixStride: 7, BuiltIn: 11, Patch: 15,
  NonWritable: 24, Location: 30, Component: 31, Index: 32, Binding: 33, DescriptorSet: 34, Offset: 35,
  InputAttachmentIndex: 43, PerVertex: 5285, NonUniform: 5300,
} as const;

/** The storage classes that Lapilli tells apart. */
// deno-fmt-ignore
export const Storage = {
  UniformConstant: 0, Input: 1, Uniform: 2, Output: 3, Workgroup: 4, Private: 6, Function: 7, PushConstant: 9, Image: 11,
  StorageBuffer: 12, ShaderRecordBuffer: 5343, PhysicalStorageBuffer: 5349, TaskPayload: 5402,
} as const;

const SOURCE_HLSL = 5;
const GENERATOR_DXC = 14;
const GENERATOR_SLANG = 40;
/** Opcodes from here on belong to extensions, which keep coming. */
const FIRST_EXTENSION_OP = 4096;

/** A variable outside any function. */
export interface Variable {
  readonly id: number;
  readonly storage: number;
  /** The type that it holds, not the pointer to that. */
  readonly type: number;
}

/** An `OpEntryPoint`. */
export interface Entry {
  readonly model: number;
  readonly function: number;
  readonly name: string;
  readonly interface: readonly number[];
}

/** The operands of an instruction that may name a variable or a function. Its literals could be mistaken for ids. */
export function references({ op, operands }: Instruction): readonly number[] {
  switch (op) {
    case Op.Store:
    case Op.CopyMemory:
      return operands.slice(0, 2);
    case Op.AtomicStore:
    case Op.ReturnValue:
      return operands.slice(0, 1);
    case Op.FunctionCall:
    case Op.Select:
    case Op.Phi:
      return operands.slice(2);
    case Op.ExtInst:
      return operands.slice(4);
    case Op.UntypedAccessChain:
    case Op.UntypedInBoundsAccessChain:
    case Op.UntypedArrayLength:
      return operands.slice(3, 4);
    case Op.Load:
    case Op.ImageTexelPointer:
    case Op.AccessChain:
    case Op.InBoundsAccessChain:
    case Op.PtrAccessChain:
    case Op.ArrayLength:
    case Op.CopyObject:
    case Op.AtomicFMin:
    case Op.AtomicFMax:
    case Op.AtomicFAdd:
      return operands.slice(2, 3);
    default:
      return op >= Op.AtomicLoad && op <= Op.AtomicXor ? operands.slice(2, 3) : [];
  }
}

const key = (id: number, member?: number) => member === undefined ? `${id}` : `${id}.${member}`;

/** A module, ready for questions. Whatever contradicts the format is reported as an `InputError`. */
export class SpirvModule {
  readonly capabilities: number[] = [];
  readonly extensions: string[] = [];
  readonly entries: Entry[] = [];
  readonly modes: Instruction[] = [];
  readonly variables: Variable[] = [];
  /** The instructions of all its functions. */
  readonly code: Instruction[] = [];
  /** Types and constants by id. A constant's operands begin with its type; the id itself is left out. */
  readonly definitions = new Map<number, Instruction>();
  /** Slang and HLSL write each row of a matrix as a column of SPIR-V's, and swap the factors of products to match. */
  transposesMatrices: boolean;
  /** Whether the source has shown that a member of this name is no matrix. */
  readonly isKnownArray: (member: string) => boolean;

  readonly #names = new Map<string, string>();
  readonly #decorations = new Map<string, number>();
  readonly #functions = new Map<number, Instruction[]>();
  /** The pointer type of each variable and each result that is a pointer. */
  readonly #pointers = new Map<number, number>();
  /** The opcode of each declaration that is newer than this reader, by the id that it may define. */
  readonly #unknown = new Map<number, number>();

  constructor(binary: Binary, readonly name: string) {
    this.transposesMatrices = [GENERATOR_SLANG, GENERATOR_DXC].includes(binary.generator >>> 16);
    this.isKnownArray = knownArrays(binary);
    const called: number[] = [];
    let body: Instruction[] | undefined;
    for (const instruction of binary.instructions) {
      const { op, operands } = instruction;
      if (op === Op.Function) {
        if (body) this.fail("a function has no end");
        this.#functions.set(operands[1], body = []);
      } else if (op === Op.FunctionEnd) body = undefined;
      else if (!body) this.#declare(instruction);
      else {
        if (op === Op.FunctionCall) called.push(operands[2]);
        if (this.definitions.get(operands[0])?.op === Op.TypePointer) this.#pointers.set(operands[1], operands[0]);
        body.push(instruction);
        this.code.push(instruction);
      }
    }
    if (body) this.fail("it ends inside a function");
    if (!binary.instructions.some(({ op }) => op === Op.MemoryModel)) this.fail("it has no memory model");
    for (const id of [...this.entries.map((entry) => entry.function), ...called]) {
      if (!this.#functions.has(id)) this.fail(`the function %${id} is missing`);
    }
  }

  #declare(instruction: Instruction): void {
    const { op, operands } = instruction;
    const [a, b, c, d] = operands;
    if (op === Op.Capability) this.capabilities.push(a);
    else if (op === Op.Extension) this.extensions.push(readString(operands, 0).text);
    else if (op === Op.Source) this.transposesMatrices ||= a === SOURCE_HLSL;
    else if (op === Op.Name) this.#names.set(key(a), readString(operands, 1).text);
    else if (op === Op.MemberName) this.#names.set(key(a, b), readString(operands, 2).text);
    else if (op === Op.Decorate) this.#decorations.set(`${key(a)}:${b}`, c ?? 0);
    else if (op === Op.MemberDecorate) this.#decorations.set(`${key(a, b)}:${c}`, d ?? 0);
    else if (op === Op.ExecutionMode || op === Op.ExecutionModeId) this.modes.push(instruction);
    else if (op === Op.EntryPoint) {
      const { text, end } = readString(operands, 2);
      this.entries.push({ model: a, function: b, name: text, interface: operands.slice(end) });
    } else if (op === Op.Variable) {
      const pointer = this.definition(a);
      if (pointer.op !== Op.TypePointer) this.fail(`the variable %${b} is no pointer`);
      this.variables.push({ id: b, storage: c, type: pointer.operands[1] });
      this.#pointers.set(b, a);
    } else if (op === Op.UntypedVariable && d !== undefined) this.variables.push({ id: b, storage: c, type: d });
    else if ((op >= Op.TypeBool && op <= Op.TypePointer) || op === Op.TypeAccelerationStructure) {
      this.definitions.set(a, { op, operands: operands.slice(1) });
    } else if (op >= Op.ConstantTrue && op <= Op.SpecConstantOp) {
      this.definitions.set(b, { op, operands: [a, ...operands.slice(2)] });
    } else if (op >= FIRST_EXTENSION_OP) this.#unknown.set(this.definitions.has(a) ? b : a, op);
  }

  /** Refuses the module. */
  fail(reason: string): never {
    throw damaged(this.name, reason);
  }

  /** The type or constant with this id. */
  definition(id: number): Instruction {
    const found = this.definitions.get(id);
    if (found) return found;
    if (!this.#unknown.has(id)) this.fail(`%${id} is used and never defined`);
    return this.tooNew(`SPIR-V opcode ${this.#unknown.get(id)}`);
  }

  /** Refuses a module that may well be valid. */
  tooNew(what: string): never {
    throw new InputError(
      `${this.name} shares data with the host in a type that is newer than Lapilli knows (${what}). ` +
        "Use another type there, or create its pipeline with raw commands.",
    );
  }

  /** The type of a variable or a result, if it is a pointer. */
  pointerType(id: number): { readonly id: number; readonly storage: number; readonly target: number } | undefined {
    const type = this.#pointers.get(id);
    if (type === undefined) return undefined;
    const [storage, target] = this.definition(type).operands;
    return { id: type, storage, target };
  }

  /** The source's name for an id or one of its members; empty if it has none. */
  nameOf(id: number, member?: number): string {
    return this.#names.get(key(id, member)) ?? "";
  }

  /** The value of a decoration: 0 for one that takes none, `undefined` if it is absent. */
  decoration(id: number, decoration: number, member?: number): number | undefined {
    return this.#decorations.get(`${key(id, member)}:${decoration}`);
  }

  /** The ids that an entry point uses statically, in its own function or any that it calls. */
  usedBy(entry: Entry): Set<number> {
    const used = new Set([entry.function]);
    for (const id of used) {
      for (const instruction of this.#functions.get(id) ?? []) {
        for (const next of references(instruction)) used.add(next);
      }
    }
    return used;
  }

  /** The instructions that an entry point can reach. */
  instructionsOf(entry: Entry): Instruction[] {
    return [...this.usedBy(entry)].flatMap((id) => this.#functions.get(id) ?? []);
  }
}
