/** Turns SPIR-V's types into {@linkcode DataType}s as the source spelled them, without the compiler's wrappers. */

import type { DataMember, DataStruct, DataType, ScalarName } from "../../../vk/shader.ts";
import { Op } from "./binary.ts";
import { integerConstant } from "./constants.ts";
import { Decoration, type SpirvModule, Storage } from "./module.ts";

const MAX_DEPTH = 64;
/** Structs that each hold the next one twice unfold exponentially, so the total is bounded too. */
const MAX_TYPES = 200_000;
const SCALARS: ReadonlySet<string> = new Set("i8 u8 i16 u16 i32 u32 i64 u64 f16 f32 f64".split(" "));

/** How a struct's member stores the matrices in it. */
interface MatrixLayout {
  readonly stride?: number;
  readonly rowMajor?: boolean;
}

/** The bytes that a scalar takes. */
export function scalarSize(scalar: ScalarName): number {
  return scalar === "bool" ? 4 : Number(scalar.slice(1)) / 8;
}

/** Where a value ends, leaving out the padding after its last component. */
function sizeOf(type: DataType): number {
  switch (type.kind) {
    case "scalar":
      return scalarSize(type.scalar);
    case "vector":
      return scalarSize(type.scalar) * type.length;
    case "matrix":
      return (type.columns - 1) * type.columnStride + (type.rows - 1) * type.rowStride + scalarSize(type.scalar);
    case "array":
      return type.length === 0 ? 0 : (type.length - 1) * type.stride + sizeOf(type.element);
    case "pointer":
      return 8;
    case "struct":
      return type.size;
  }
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
        return { kind: "vector", scalar: this.scalar(first), length: this.#dimension(second) };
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
        const length = op === Op.TypeArray ? integerConstant(module, second) : 0;
        const stride = module.decoration(id, Decoration.ArrayStride) ?? sizeOf(element);
        return { kind: "array", element, length, stride };
      }
      case Op.TypeStruct:
        return this.#unwrap(this.struct(id, depth));
      case Op.TypePointer:
        return this.#pointer(id, second);
      default:
        return { kind: "scalar", scalar: this.scalar(id) };
    }
  }

  /** The struct with this id. */
  struct(id: number, depth = 0): DataStruct {
    const module = this.#module;
    const { op, operands } = module.definition(id);
    if (op !== Op.TypeStruct) module.fail(`the block %${id} is no struct`);
    const name = sourceName(module.nameOf(id)) || `struct${id}`;
    const members = operands.map((type, index): DataMember => {
      const stride = module.decoration(id, Decoration.MatrixStride, index);
      const rowMajor = module.decoration(id, Decoration.RowMajor, index) !== undefined;
      return {
        // The array inside one of Slang's structured buffers has no name in the source.
        name:
          /(Structured|ByteAddress)Buffer/.test(name) && operands.length === 1 && /^(__|$)/.test(module.nameOf(id, 0))
            ? "data"
            : module.nameOf(id, index) || `member${index}`,
        offset: module.decoration(id, Decoration.Offset, index) ?? 0,
        type: this.type(type, { stride, rowMajor }, depth + 1),
      };
    }).sort((a, b) => a.offset - b.offset);
    const size = members.reduce((end, { offset, type }) => Math.max(end, offset + sizeOf(type)), 0);
    return { kind: "struct", name, size, members };
  }

  /** Every struct that the types read so far point at, and those that these point at in turn. */
  pointees(): Record<string, DataStruct> {
    const structs: [string, DataStruct][] = [];
    for (const [id, name] of this.#pointees) structs.push([name, this.struct(id)]);
    return Object.fromEntries(structs);
  }

  #dimension(length: number): number {
    return length >= 2 && length <= 4 ? length : this.#module.fail(`a vector or matrix has ${length} components`);
  }

  #pointer(id: number, target: number): DataType {
    const module = this.#module;
    if (module.definition(id).operands[0] !== Storage.PhysicalStorageBuffer) module.fail(`%${id} cannot be stored`);
    const stride = module.decoration(id, Decoration.ArrayStride);
    const pointer = { kind: "pointer", ...(stride === undefined ? {} : { stride }) } as const;
    const name = sourceName(module.nameOf(target)) || `struct${target}`;
    if (module.definitions.get(target)?.op !== Op.TypeStruct || /^_(MatrixStorage|Array)_/.test(name)) return pointer;
    if (!this.#pointees.has(target)) {
      // Two instances of a generic struct share a name.
      const taken = new Set(this.#pointees.values());
      let unique = name;
      for (let suffix = 2; taken.has(unique); suffix++) unique = `${name}_${suffix}`;
      this.#pointees.set(target, unique);
    }
    return { ...pointer, to: this.#pointees.get(target) };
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

/** One direction of a matrix. */
type Axis = readonly [count: number, stride: number];

function matrixOf(scalar: ScalarName, outer: Axis, inner: Axis, outerIsRow: boolean): DataType {
  const [[rows, rowStride], [columns, columnStride]] = outerIsRow ? [outer, inner] : [inner, outer];
  return { kind: "matrix", scalar, rows, columns, rowStride, columnStride };
}
