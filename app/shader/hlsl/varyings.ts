/**
 * The inputs and outputs of an entry point, with the locations that DXC gives them. Slang counts a `vk::location` in a
 * struct from the parameter before, and lets patch constants overlap the rest.
 */

import { spell, type Token } from "../syntax/tokens.ts";
import type { Varying } from "../mend/varyings.ts";
import { attributeOf, isInstance, type Outline, type Routine, type Variable } from "./outline.ts";

/** A scalar, vector or matrix that passes between stages, or an array of them. */
export interface Leaf {
  /** What Slang calls its variable, such as `input.normal`. */
  readonly name: string;
  readonly variable: Variable;
  /** It, then each member or parameter that it is the first leaf of. Any of them may state its location. */
  readonly firstOf: readonly Variable[];
  /** Its semantic in capitals: its own, or that of a struct around it. */
  readonly semantic: string;
  readonly isOutput: boolean;
  /** Whether its parameter is a list of vertices. */
  readonly isListed: boolean;
}

/** Types whose first argument is a vertex. */
const CONTAINER = /^(?:(?:In|Out)putPatch|(?:Point|Line|Triangle)Stream)$/;
const PRIMITIVE = /^(point|line|triangle|lineadj|triangleadj|vertices|primitives)$/;

/** The leaves of a function's result and parameters, in that order. */
export function leavesOf(outline: Outline, { result, parameters }: Routine): Leaf[] {
  function expand(leaf: Leaf, type: readonly Token[], depth: number): Leaf[] {
    const members = depth < 16 ? outline.structs.get(outline.resolve(type).at(-1)?.text ?? "")?.variables : undefined;
    return members?.filter(isInstance).flatMap((variable, index) => {
      const firstOf = [variable, ...index === 0 ? leaf.firstOf : []];
      const semantic = variable.semantic?.text.toUpperCase() ?? leaf.semantic;
      return expand(
        { ...leaf, name: `${leaf.name}.${variable.name.text}`, variable, firstOf, semantic },
        variable.type,
        depth + 1,
      );
    }) ?? [leaf];
  }
  return [result, ...parameters].flatMap((variable) => {
    const { modifiers, type } = variable, kind = type[0]?.text ?? "";
    if (kind === "void" || modifiers.some((word) => /^(uniform|indices|payload)$/.test(word))) return [];
    const name = variable === result ? `entryPointParam_${result.name.text}` : variable.name.text;
    const directions = variable === result || modifiers.includes("out") || kind.endsWith("Stream")
      ? [true]
      : [false, ...modifiers.includes("inout") ? [true] : []];
    const isListed = CONTAINER.test(kind) || modifiers.some((word) => PRIMITIVE.test(word));
    const semantic = variable.semantic?.text.toUpperCase() ?? "";
    const element = CONTAINER.test(kind) ? type.slice(2, 3) : type;
    return directions.flatMap((isOutput) =>
      expand({ name, variable, firstOf: [variable], semantic, isOutput, isListed }, element, 0)
    );
  });
}

/** How many locations a leaf takes. */
function sizeOf(outline: Outline, { variable, name, isListed }: Leaf): number {
  const type = spell(outline.resolve(variable.type));
  const rows = /(\d)x\d$/.exec(type)?.[1] ?? /^matrix < \w+ , (\d)/.exec(type)?.[1] ?? (type === "matrix" ? 4 : 1);
  const lengths = [variable, ...outline.aliasesOf(variable.type)].flatMap(({ lengths }) => lengths).slice(
    isListed && !name.includes(".") ? 1 : 0,
  );
  const each = Number(rows) * (/^(double|\w+64_t)(\dx)?[34]$/.test(type) ? 2 : 1);
  return lengths.reduce((size, length) => size * (outline.integer(length) ?? 1), each);
}

/** The locations of an entry point's leaves. `patchLeaves` are those of a hull shader's patch constant function. */
export function placeVaryings(outline: Outline, stage: string, leaves: Leaf[], patchLeaves: Leaf[]): Varying[] {
  const isPatch = (leaf: Leaf) => stage === "domain" ? !leaf.isOutput && !leaf.isListed : patchLeaves.includes(leaf);
  const all = [...leaves, ...patchLeaves.filter(({ isOutput }) => isOutput)];
  const next = [0, 0], ends = [0, 0];
  // Patch constants come last, so that the hull and the domain shader agree in whatever order they name them.
  return [...all.filter((leaf) => !isPatch(leaf)), ...all.filter(isPatch)].flatMap((leaf) => {
    const { name, variable, semantic, isOutput } = leaf;
    const target = /^SV_TARGET(\d*)$/.exec(semantic)?.[1];
    const isAttribute = stage === "vertex" && !isOutput && semantic === "SV_POSITION";
    const isBuiltIn = semantic.startsWith("SV_") && target === undefined && !isAttribute;
    if (isBuiltIn || attributeOf(variable, "builtin")) return [];
    const given = leaf.firstOf.map((owner) => attributeOf(owner, "location")).find(Boolean);
    const location = (given && outline.integer(given)) ??
      (target === undefined ? (isPatch(leaf) ? ends : next)[+isOutput] : Number(target));
    next[+isOutput] = location + sizeOf(outline, leaf);
    ends[+isOutput] = Math.max(ends[+isOutput], next[+isOutput]);
    const isOnScreen = stage === "fragment" && !isOutput && variable.modifiers.includes("noperspective");
    return [{ name, isOutput, location, isPatch: isPatch(leaf), isOnScreen }];
  });
}
