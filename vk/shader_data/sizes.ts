/** The sizes of a shader's types. */

import type { DataMember, DataType, ScalarName } from "./shader.ts";

/** The bytes that a scalar takes. */
export function scalarSize(scalar: ScalarName): number {
  return scalar === "bool" ? 4 : Number(scalar.slice(1)) / 8;
}

/** Where a value ends, leaving out the padding after its last component. */
export function sizeOf(type: DataType): number {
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

/** The bytes of an array or a matrix with the padding of its last element. Of any other type, 0. */
export function paddedSize(type: DataType): number {
  if (type.kind === "array") return type.length * type.stride;
  return type.kind === "matrix" ? Math.max(type.rows * type.rowStride, type.columns * type.columnStride) : 0;
}

/** Where the last of a struct's members ends. */
export function endOf(members: readonly DataMember[]): number {
  return members.reduce((end, { offset, type }) => Math.max(end, offset + sizeOf(type)), 0);
}

/** Whether two members share bytes. */
export function overlaps(a: DataMember, b: DataMember): boolean {
  return a.offset < endOf([b]) && b.offset < endOf([a]);
}

export function roundUp(size: number, multiple: number): number {
  return Math.ceil(size / multiple) * multiple;
}
