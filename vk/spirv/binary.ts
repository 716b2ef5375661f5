/** The SPIR-V container: a header of five words, then instructions that each begin with their length and opcode. */

import { InputError } from "../../ffi/errors.ts";

const MAGIC = 0x07230203;
const SWAPPED_MAGIC = 0x03022307;
const HEADER_WORDS = 5;

/** The opcodes that Lapilli reads or writes, named as in the specification. */
// deno-fmt-ignore
export const Op = {
  SourceContinued: 2, Source: 3, SourceExtension: 4, Name: 5, MemberName: 6, Extension: 10, ExtInst: 12,
  MemoryModel: 14, EntryPoint: 15, ExecutionMode: 16, Capability: 17, TypeBool: 20, TypeInt: 21, TypeFloat: 22,
  TypeVector: 23, TypeMatrix: 24, TypeImage: 25, TypeSampler: 26, TypeSampledImage: 27, TypeArray: 28,
  TypeRuntimeArray: 29, TypeStruct: 30, TypePointer: 32, ConstantTrue: 41, ConstantFalse: 42, Constant: 43,
  ConstantComposite: 44, ConstantNull: 46, SpecConstantTrue: 48, SpecConstantFalse: 49, SpecConstant: 50,
  SpecConstantComposite: 51, SpecConstantOp: 52, Function: 54, FunctionEnd: 56, FunctionCall: 57, Variable: 59,
  ImageTexelPointer: 60, Load: 61, Store: 62, CopyMemory: 63, AccessChain: 65, InBoundsAccessChain: 66,
  PtrAccessChain: 67, ArrayLength: 68, Decorate: 71, MemberDecorate: 72, CompositeExtract: 81, CopyObject: 83,
  Select: 169, AtomicLoad: 227, AtomicStore: 228, AtomicXor: 242, Phi: 245, ReturnValue: 254, ModuleProcessed: 330,
  ExecutionModeId: 331, ReadClock: 5056, TypeAccelerationStructure: 5341, AtomicFMin: 5614, AtomicFMax: 5615,
  AtomicFAdd: 6035, FunctionParameter: 55, ConvertPtrToU: 117, ConvertUToPtr: 120, IAdd: 128, ISub: 130, IMul: 132,
  TypeUntypedPointer: 4417, UntypedVariable: 4418, UntypedAccessChain: 4419, UntypedInBoundsAccessChain: 4420,
  UntypedArrayLength: 4425, String: 7, ExtInstImport: 11,
} as const;

/** One instruction. */
export interface Instruction {
  readonly op: number;
  /** The words after the first. */
  readonly operands: readonly number[];
}

/** A module taken apart. */
export interface Binary {
  /** The version as `0x00MMmm00`. */
  readonly version: number;
  /** The tool that wrote it, in the upper 16 bits. */
  readonly generator: number;
  /** Every id is below this. */
  readonly bound: number;
  readonly instructions: readonly Instruction[];
}

/** The error for a module that begins as SPIR-V and then breaks its rules. */
export function damaged(name: string, reason: string): InputError {
  return new InputError(`${name} is damaged or truncated SPIR-V: ${reason}. Compile it again.`);
}

/** Whether `bytes` begin as SPIR-V does, in either byte order. */
export function isSpirv(bytes: Uint8Array): boolean {
  if (bytes.length < 4) return false;
  const magic = new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return magic === MAGIC || magic === SWAPPED_MAGIC;
}

/** Splits a module of either byte order into instructions. */
export function readBinary(bytes: Uint8Array, name: string): Binary {
  if (!isSpirv(bytes)) {
    const reason = bytes.length === 0 ? "it is empty" : "it does not begin with the magic number 0x07230203";
    throw new InputError(`${name} is not SPIR-V: ${reason}. Give the binary output of a shader compiler.`);
  }
  if (bytes.length % 4 !== 0) throw damaged(name, `its ${bytes.length} bytes are not a whole number of words`);
  const count = bytes.length / 4;
  if (count < HEADER_WORDS) throw damaged(name, "it ends inside the header");
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  const littleEndian = view.getUint32(0, true) === MAGIC;
  const word = (index: number) => view.getUint32(index * 4, littleEndian);

  const version = word(1);
  if (version < 0x10000 || version > 0x10600) {
    const shown = `${version >>> 16}.${(version >>> 8) & 0xff}`;
    throw new InputError(`${name} is SPIR-V ${shown}, and Vulkan takes 1.0 to 1.6. Compile it for Vulkan 1.3.`);
  }
  const instructions: Instruction[] = [];
  for (let at = HEADER_WORDS; at < count;) {
    const length = word(at) >>> 16;
    if (length === 0) throw damaged(name, `the instruction at byte ${at * 4} has no length`);
    if (at + length > count) throw damaged(name, `it ends inside the instruction at byte ${at * 4}`);
    const operands = [];
    for (let index = 1; index < length; index++) operands.push(word(at + index));
    instructions.push({ op: word(at) & 0xffff, operands });
    at += length;
  }
  return { version, generator: word(2), bound: word(3), instructions };
}

/** Puts a module together again, little-endian. */
export function writeBinary({ version, generator, bound, instructions }: Binary): Uint8Array {
  const words = [MAGIC, version, generator, bound, 0];
  for (const { op, operands } of instructions) words.push(((operands.length + 1) << 16) | op, ...operands);
  return new Uint8Array(new Uint32Array(words).buffer);
}

/** The literal string that starts at operand `start`, and the index of the operand after it. */
export function readString(operands: readonly number[], start: number): { text: string; end: number } {
  const bytes = new Uint8Array(new Uint32Array(operands.slice(start)).buffer);
  const zero = bytes.indexOf(0);
  const length = zero < 0 ? bytes.length : zero;
  return { text: new TextDecoder().decode(bytes.subarray(0, length)), end: start + (length >> 2) + 1 };
}

/** `text` as the operands of a literal string. */
export function stringOperands(text: string): number[] {
  const bytes = new TextEncoder().encode(text);
  const words = new Uint32Array((bytes.length >> 2) + 1);
  new Uint8Array(words.buffer).set(bytes);
  return [...words];
}
