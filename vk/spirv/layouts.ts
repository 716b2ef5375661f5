/** Turns SPIR-V's types into {@linkcode DataType}s as the source spelled them, without the compiler's wrappers. */

import { InputError } from "../../ffi/errors.ts";
import { evaluate } from "../shader_data/formula.ts";
import type { DataMember, DataStruct, DataType, ScalarName } from "../shader_data/shader.ts";
import { endOf, paddedSize, scalarSize, sizeOf } from "../shader_data/sizes.ts";
import { Op } from "./binary.ts";
import { formulaOf } from "./constants.ts";
import { Decoration, type SpirvModule, Storage } from "./module.ts";
import { freeName } from "./names.ts";
import { referenceStride } from "./references.ts";

const MAX_DEPTH = 64;
/** Structs that each hold the next one twice unfold exponentially, so the total is bounded too. */
const MAX_TYPES = 200_000;
const SCALARS: ReadonlySet<string> = new Set("i8 u8 i16 u16 i32 u32 i64 u64 f16 f32 f64".split(" "));
const ENCODINGS: Readonly<Record<number, string>> = { 0: "bfloat16", 4214: "float8 E4M3", 4215: "float8 E5M2" };
const WRAPPER = /^_(MatrixStorage|Array)_/;

/** How a struct's member stores the matrices in it. */
interface MatrixLayout {
  readonly stride?: number;
  readonly rowMajor?: boolean;
}

/** Slang makes a copy of a struct for each layout, and names it after both. */
export function sourceName(name: string): string {
  return name.replace(/^SLANG_ParameterGroup_/, "").replace(/_(std140|std430|natural|scalar|c|default)$/, "");
}

/** Reads the types of one module, and collects the structs that their pointers lead to. */
export class Layouts {
  readonly #module: SpirvModule;
  /** The key in `structs` of each struct that is pointed at, by id. */
  readonly #pointees = new Map<number, string>();
  #count = 0;

  constructor(module: SpirvModule) {
    this.#module = module;
  }

  /** The scalar type with this id. */
  scalar(id: number): ScalarName {
    const { op, operands: [width, signed] } = this.#module.definition(id);
    if (op === Op.TypeBool) return "bool";
    if (op === Op.TypeFloat && width === 8) return "u8";
    const name = op === Op.TypeFloat ? `f${width}` : op === Op.TypeInt ? `${signed ? "i" : "u"}${width}` : "";
    return SCALARS.has(name) ? name as ScalarName : this.#module.fail(`%${id} is no scalar`);
  }

  /** The type with this id. */
  type(id: number, matrix: MatrixLayout = {}, depth = 0): DataType {
    const module = this.#module;
    if (depth > MAX_DEPTH || ++this.#count > MAX_TYPES) module.fail("its types nest without end");
    const { op, operands: [first, second] } = module.definition(id);
    switch (op) {
      case Op.TypeVector:
        return {
          kind: "vector",
          scalar: this.scalar(first),
          length: this.#dimension(second),
          ...this.#encoding(first),
        };
      case Op.TypeMatrix: {
        const stored = this.type(first, {}, depth + 1);
        if (stored.kind !== "vector") return module.fail(`the columns of %${id} are no vectors`);
        const [size, stride] = [scalarSize(stored.scalar), matrix.stride ?? sizeOf(stored)];
        const [outer, inner] = matrix.rowMajor ? [size, stride] : [stride, size];
        return matrixOf(
          stored.scalar,
          [this.#dimension(second), outer],
          [stored.length, inner],
          module.transposesMatrices,
        );
      }
      case Op.TypeArray:
      case Op.TypeRuntimeArray: {
        const element = this.type(first, matrix, depth + 1);
        const formula = op === Op.TypeArray ? formulaOf(module, second) : 0, length = evaluate(formula);
        const stride = module.decoration(id, Decoration.ArrayStride) ?? sizeOf(element);
        const array = { kind: "array", element, length, stride } as const;
        if (typeof formula !== "number") return { ...array, lengthFormula: formula };
        const holdsRows = element.kind === "vector" && element.scalar[0] !== "f" && length >= 2 && length <= 4;
        return holdsRows && module.transposesMatrices ? { ...array, mayBeMatrix: true } : array;
      }
      case Op.TypeStruct:
        return this.#unwrap(this.struct(id, depth));
      case Op.TypePointer:
        return this.#pointer(id, second, depth);
      default:
        return { kind: "scalar", scalar: this.scalar(id), ...this.#encoding(id) };
    }
  }

  /** The struct with this id. */
  struct(id: number, depth = 0): DataStruct {
    const module = this.#module;
    const { op, operands } = module.definition(id);
    if (op !== Op.TypeStruct) module.fail(`the block %${id} is no struct`);
    const name = sourceName(module.nameOf(id)) || `struct${id}`;
    const names = this.#memberNames(id, name, operands.length);
    const members = operands.map((type, index): DataMember => {
      const stride = module.decoration(id, Decoration.MatrixStride, index);
      const rowMajor = module.decoration(id, Decoration.RowMajor, index) !== undefined;
      const read = this.type(type, { stride, rowMajor }, depth + 1);
      return {
        name: names[index],
        offset: module.decoration(id, Decoration.Offset, index) ?? 0,
        type: module.isKnownArray(names[index]) ? asArray(read) : read,
      };
    }).sort((a, b) => a.offset - b.offset);
    return { kind: "struct", name, size: endOf(members), members };
  }

  /**
   * Every struct that a pointer leads to: first from the types read so far, at any depth, and then those that the code
   * reaches by casting an address. Shader records count too, since the host packs them by itself in the same way.
   */
  pointees(): Record<string, DataStruct> {
    const module = this.#module, structs = new Map<string, DataStruct>();
    const pointers = [...module.definitions].filter(([, { op, operands }]) =>
      op === Op.TypePointer && operands[0] === Storage.PhysicalStorageBuffer
    ).map(([id, { operands }]) => ({ id, target: operands[1], stride: module.decoration(id, Decoration.ArrayStride) }));
    const isBlock = (id: number) => module.decoration(id, Decoration.Block) !== undefined;
    const collect = () => {
      for (const [id, name] of this.#pointees) {
        if (structs.has(name)) continue;
        const struct = this.struct(id);
        const stride = pointers.find(({ target, stride }) => target === id && stride)?.stride ??
          (isBlock(id) ? referenceStride(module, id, blockEnd(struct)) : struct.size);
        structs.set(name, { ...struct, stride });
      }
    };
    collect();
    const records = module.variables.filter(({ storage }) => storage === Storage.ShaderRecordBuffer);
    for (const { id, type } of records) {
      // Slang makes a record of the uniform parameters of a ray tracing stage.
      const isParameters = sourceName(module.nameOf(type)) === "EntryPointParams";
      this.#keyOf(type, isParameters ? module.entries.find((entry) => module.usedBy(entry).has(id))?.name : undefined);
    }
    collect();
    for (const { id, target, stride } of pointers) {
      if (stride === undefined && !isBlock(target)) continue;
      const known = new Set(this.#pointees.keys());
      try {
        this.type(id);
        collect();
      } catch (error) {
        // The host need not know a type that only the shader's code names.
        if (!(error instanceof InputError)) throw error;
        for (const added of this.#pointees.keys()) if (!known.has(added)) this.#pointees.delete(added);
      }
    }
    return Object.fromEntries(structs);
  }

  /** The source's names come first: a made-up one, or a repeated one, steps aside. */
  #memberNames(struct: number, structName: string, count: number): string[] {
    const own = Array.from({ length: count }, (_, index) => this.#module.nameOf(struct, index));
    // The array inside one of Slang's structured buffers has no name in the source.
    if (/(Structured|ByteAddress)Buffer/.test(structName) && count === 1 && /^(__|$)/.test(own[0])) return ["data"];
    const taken = new Set(own);
    return own.map((name, index) =>
      name && own.indexOf(name) === index ? name : freeName(name || `member${index}`, taken)
    );
  }

  #encoding(scalar: number): { encoding?: string } {
    const { op, operands: [, encoding] } = this.#module.definition(scalar);
    if (op !== Op.TypeFloat || encoding === undefined) return {};
    return { encoding: ENCODINGS[encoding] ?? `encoding ${encoding}` };
  }

  #dimension(length: number): number {
    if (length > 4) this.#module.tooNew(`a vector of ${length} components`);
    return length >= 2 ? length : this.#module.fail(`a vector or matrix has ${length} components`);
  }

  #pointer(id: number, target: number, depth: number): DataType {
    const module = this.#module;
    if (module.definition(id).operands[0] !== Storage.PhysicalStorageBuffer) module.fail(`%${id} cannot be stored`);
    const stride = module.decoration(id, Decoration.ArrayStride);
    const pointer = { kind: "pointer", ...(stride === undefined ? {} : { stride }) } as const;
    const name = module.nameOf(target), op = module.definitions.get(target)?.op;
    // An address is all that the host gives for `void*`, or for a pointer to a type that is too new.
    if (op === undefined) return pointer;
    if (op !== Op.TypeStruct || WRAPPER.test(name)) return { ...pointer, target: this.type(target, {}, depth + 1) };
    return { ...pointer, to: this.#keyOf(target) };
  }

  /** The key of a struct among the pointees. Two instances of a generic struct share a name. */
  #keyOf(struct: number, name: string = sourceName(this.#module.nameOf(struct)) || `struct${struct}`): string {
    if (!this.#pointees.has(struct)) this.#pointees.set(struct, freeName(name, new Set(this.#pointees.values())));
    return this.#pointees.get(struct)!;
  }

  /** Slang stores an array as a struct around it, and a matrix as a struct around an array of vectors. */
  #unwrap(struct: DataStruct): DataType {
    const inner = struct.members.length === 1 ? struct.members[0].type : undefined;
    if (inner?.kind !== "array") return struct;
    if (struct.name.startsWith("_Array_")) return inner;
    if (!struct.name.startsWith("_MatrixStorage_") || inner.element.kind === "struct") return struct;
    const { element } = inner;
    if (element.kind !== "vector" && element.kind !== "scalar") return struct;
    const length = element.kind === "vector" ? element.length : 1;
    const outerIsRow = !struct.name.includes("_ColMajor");
    return matrixOf(element.scalar, [inner.length, inner.stride], [length, scalarSize(element.scalar)], outerIsRow);
  }
}

/** A type without the mark that it may be a matrix. */
function asArray(type: DataType): DataType {
  if (type.kind !== "array") return type;
  const { mayBeMatrix: _, ...rest } = type;
  return { ...rest, element: asArray(type.element) };
}

/** Where GLSL has a block end: after the padding of its last member, but without any of its own. */
function blockEnd({ members }: DataStruct): number {
  const last = members.at(-1);
  if (!last) return 0;
  // Under the scalar rules nothing is padded, and then a member does not fill the standard stride.
  return last.offset + (last.type.kind === "struct" ? last.type.size : paddedSize(last.type) || sizeOf(last.type));
}

/** One direction of a matrix. */
type Axis = readonly [count: number, stride: number];

function matrixOf(scalar: ScalarName, outer: Axis, inner: Axis, outerIsRow: boolean): DataType {
  const [[rows, rowStride], [columns, columnStride]] = outerIsRow ? [outer, inner] : [inner, outer];
  return { kind: "matrix", scalar, rows, columns, rowStride, columnStride };
}
