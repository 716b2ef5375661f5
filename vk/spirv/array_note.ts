/**
 * Slang compiles an integer matrix to the very SPIR-V of an array of vectors. A flat list means column after column for
 * the one, which nobody would expect of the other. So what the source tells of them is noted in the module, as a string.
 */

import { type Binary, Op, readString, stringOperands } from "./binary.ts";

const PREFIX = "Lapilli: arrays ";
const ALL = "*";
const INTEGER = String.raw`\b(?:u?int(?:\d+_t)?|bool|dword|min\d+u?int)`;
const MATRIX = String.raw`(?:${INTEGER}[2-4]x[2-4]\b|\bmatrix\s*<(?!\s*(?:float|half|double))[^>]*>)`;
const VECTOR = String.raw`(?:${INTEGER}[2-4]\b|\bvector\s*<[^>]*>)`;
/** What comes before a module's debug strings. */
const PREAMBLE: readonly number[] = [
  Op.Capability,
  Op.Extension,
  Op.ExtInstImport,
  Op.MemoryModel,
  Op.EntryPoint,
  Op.ExecutionMode,
  Op.ExecutionModeId,
];

/** The module with a note of the members that `source`, the text of all its files, shows to be no matrices. */
export function withArrayNote(binary: Binary, source: string): Binary {
  const { instructions, bound } = binary;
  const declared = (pattern: string) => [...source.matchAll(new RegExp(pattern, "g"))].map(([, name]) => name);
  const matrices = declared(String.raw`${MATRIX}\s*(\w*)`);
  const arrays = [
    ...declared(String.raw`${VECTOR}\s*(\w+)\s*\[`),
    ...declared(String.raw`${VECTOR}\s*\[[^\]]*\]\s*(\w+)`),
  ];
  const names = matrices.length === 0 ? [ALL] : [...new Set(arrays)].filter((name) => !matrices.includes(name));
  const ids = (op: number, over?: number[]) =>
    instructions.filter((one) => one.op === op && (!over || over.includes(one.operands[1]))).map((one) =>
      one.operands[0]
    );
  if (names.length === 0 || ids(Op.TypeArray, ids(Op.TypeVector, ids(Op.TypeInt))).length === 0) return binary;
  const note = { op: Op.String, operands: [bound, ...stringOperands(PREFIX + names.join(" "))] };
  const at = instructions.findIndex(({ op }) => !PREAMBLE.includes(op));
  return { ...binary, bound: bound + 1, instructions: instructions.toSpliced(at, 0, note) };
}

/** Gives the test for whether a member of a module is known to be no matrix. */
export function knownArrays({ instructions }: Binary): (member: string) => boolean {
  const strings = instructions.filter(({ op }) => op === Op.String).map(({ operands }) => readString(operands, 1).text);
  const names = strings.find((text) => text.startsWith(PREFIX))?.slice(PREFIX.length).split(" ") ?? [];
  return (member) => names.includes(ALL) || names.includes(member);
}
