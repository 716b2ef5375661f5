/** The changes that Lapilli makes to a module before a driver sees it. */

import { type Binary, Op, readBinary, readString, writeBinary } from "./binary.ts";
import { Decoration, SpirvModule, Storage } from "./module.ts";

const SOURCE_HLSL = 5;

/** Applies a change to a module in base64. */
export function patched(code: string, name: string, change: (binary: Binary) => Binary): string {
  return writeBinary(change(readBinary(Uint8Array.fromBase64(code), name))).toBase64();
}

/**
 * Drops what records the source and the tools. Validators of Vulkan 1.3's age reject source languages that are newer
 * than they are, Slang among them. HLSL's mark stays, since it tells how to read the matrices.
 */
export function withoutSource(binary: Binary): Binary {
  const dropped: number[] = [Op.Source, Op.SourceContinued, Op.SourceExtension, Op.ModuleProcessed];
  const instructions = binary.instructions.filter(({ op, operands }) =>
    !dropped.includes(op) || (op === Op.Source && operands[0] === SOURCE_HLSL)
  );
  return { ...binary, instructions };
}

/** Keeps only the entry points of one name. The functions and variables of the others stay, unreachable. */
export function withOnlyEntryPoint(binary: Binary, name: string): Binary {
  const { entries, variables } = new SpirvModule(binary, name), kept = entries.filter((entry) => entry.name === name);
  const isForeign = (id: number) =>
    variables.some((variable) => variable.id === id) && !kept.some((entry) => entry.interface.includes(id));
  const instructions = binary.instructions.filter(({ op, operands }) => {
    if (op === Op.EntryPoint) return readString(operands, 2).text === name;
    if (op === Op.Decorate && operands[1] === Decoration.BuiltIn) return !isForeign(operands[0]);
    const isMode = op === Op.ExecutionMode || op === Op.ExecutionModeId;
    return !isMode || kept.some((entry) => entry.function === operands[0]);
  });
  return { ...binary, instructions };
}

/** Gives variables other binding numbers. One for which `bindingOf` has none keeps its own. */
export function withBindings(binary: Binary, bindingOf: (variable: number) => number | undefined): Binary {
  const instructions = binary.instructions.map(({ op, operands }) => {
    const binding = op === Op.Decorate && operands[1] === Decoration.Binding ? bindingOf(operands[0]) : undefined;
    return { op, operands: binding === undefined ? operands : operands.with(2, binding) };
  });
  return { ...binary, instructions };
}

/** Moves the push constants of an entry point up by a number of bytes. */
export function withPushConstantsMoved(binary: Binary, entryName: string, by: number): Binary {
  const module = new SpirvModule(binary, entryName);
  const used = module.usedBy(module.entries.find(({ name }) => name === entryName)!);
  const block = module.variables.find(({ id, storage }) => storage === Storage.PushConstant && used.has(id))!.type;
  const instructions = binary.instructions.map(({ op, operands }) => {
    const isOffset = op === Op.MemberDecorate && operands[0] === block && operands[2] === Decoration.Offset;
    return { op, operands: isOffset ? operands.with(3, operands[3] + by) : operands };
  });
  return { ...binary, instructions };
}
