/** Rewrites HLSL that was written for DXC, so that Slang takes it and gives it the same meaning. */

import type { StageName } from "../../../vk/shader_data/shader.ts";
import { diagnosticAt, ShaderError } from "../diagnostics.ts";
import { withDxcOffsets } from "../mend/dxc_offsets.ts";
import { withVaryings } from "../mend/varyings.ts";
import type { SourceFile } from "../sources.ts";
import { preprocess } from "../syntax/preprocess.ts";
import { Rewrite } from "../syntax/rewrite.ts";
import { closing, findOutside, print, spell, splitAtCommas, splitDeclarations, type Token } from "../syntax/tokens.ts";
import type { Unit } from "../unit.ts";
import { declareCounters } from "./counters.ts";
import { markEntryPoints } from "./entry_points.ts";
import { withEnumsAsIntegers } from "./enums.ts";
import { flattenDerived } from "./inheritance.ts";
import { storeByColumns } from "./matrices.ts";
import { attributeOf, lengthsInType, Outline, type Scope, type Variable } from "./outline.ts";
import { preludeFor } from "./prelude.ts";
import { splatConstructors } from "./splats.ts";
import { aliasesAt, withPlainTypeNames } from "./type_names.ts";
import { adaptWords } from "./words.ts";

const DEFINES = Object.entries({
  __spirv__: 1,
  __hlsl_dx_compiler: 1,
  __HLSL__: 1,
  __SLANG__: 1,
  __SLANG_COMPILER__: 1,
  __HLSL_VERSION: 2018,
  __SHADER_TARGET_MAJOR: 6,
  __SHADER_TARGET_MINOR: 6,
}).map(([name, value]) => `#define ${name} ${value}\n`).join("");

/** What only a file that was written for Slang has: an import, or a stage mark that DXC has no use for. */
const FOR_SLANG =
  /\bimport [\w" .]+;|\[ shader \( "(vertex|hull|domain|geometry|fragment|pixel|compute|mesh|amplification)"/;
const REGISTER = /: register \( (?:\w+ , (?=[bstu]\d))?([bstu])(\d+)(?: , space(\d+))? \)/i;
/** Direct3D numbers each kind of register apart. Where two kinds meet at one binding, the later one moves by this much. */
const SHIFTS: Readonly<Record<string, number>> = { b: 0, t: 64, u: 128, s: 192 };

const isResource = ({ type }: Variable) => /Texture|Buffer|[Ss]ampler|SubpassInput|Acceleration/.test(type[0].text);

/** Gives `register(t1, space2)` binding 1 of set 2. A texture and a sampler may share theirs. */
function bindRegisters(rewrite: Rewrite, outline: Outline): void {
  const slots = [...outline.variables, ...outline.buffers.keys()].flatMap((variable) => {
    const [, letter, register, space = "0"] = REGISTER.exec(spell(variable.rest)) ?? [];
    const given = attributeOf(variable, "binding");
    const [binding, set = 0] = given ? splitAtCommas(given).map((part) => outline.integer(part)) : [+register, +space];
    const isPushed = attributeOf(variable, "push_constant") || attributeOf(variable, "shader_record_ext");
    return (given || letter) && !isPushed
      ? [{ variable, binding, set, shift: given ? -1 : SHIFTS[letter.toLowerCase()] }]
      : [];
  });
  for (const { variable, binding, set, shift } of slots) {
    // Of several names in one declaration, none can have an attribute of its own. Slang reads their registers alike.
    if (shift < 0 || slots.some((other) => other.variable !== variable && other.variable.start === variable.start)) {
      continue;
    }
    const meets = slots.some((other) =>
      other.set === set && other.binding === binding && other.shift < shift &&
      !(shift === SHIFTS.s && other.variable.type[0].text.startsWith("Texture"))
    );
    rewrite.insertBefore(variable.start, `[[vk::binding(${binding! + (meets ? shift : 0)}, ${set})]]`);
  }
}

function adaptGlobal(rewrite: Rewrite, variable: Variable): void {
  const { modifiers, attributes, rest, start } = variable;
  if (modifiers.join() === "const" && attributes.length === 0 && rest.some(({ text }) => text === "=")) {
    rewrite.replace(start, "static const");
  }
  // Slang would give the attributes of `[[vk::push_constant]] struct { … } name;` to the struct.
  const { tokens } = rewrite, end = tokens.indexOf(variable.name);
  if (attributes.length > 0 && tokens[end - 1].text === "}") {
    const keyword = tokens.indexOf(attributes.at(-1)!.at(-1)!) + 1, isNamed = tokens[keyword + 1].text !== "{";
    const type = isNamed ? tokens[keyword + 1].text : `${variable.name.text}_t`;
    if (!isNamed) rewrite.insertBefore(tokens[keyword + 1], type);
    rewrite.insertBefore(variable.name, `; ${spell(attributes.flat())} ${type}`);
    rewrite.remove(attributes.flat());
  }
  // The state block of an effect file, which DXC passes over.
  const block = rest.findIndex(({ text }) => text === "{");
  if (isResource(variable) && block >= 0 && rest[block - 1]?.text !== "=") rewrite.remove(rest.slice(block));
}

/** Slang wants `typedef float[3] Triple`. */
function moveLengths(rewrite: Rewrite): void {
  const { tokens } = rewrite;
  for (const alias of tokens.flatMap(({ text }, at) => text === "typedef" ? aliasesAt(tokens, at) : [])) {
    if (alias.lengths.length === 0) continue;
    rewrite.replace(alias.name, `${lengthsInType(alias)} ${alias.name.text}`);
    rewrite.remove(alias.rest);
  }
}

/** DXC passes over the techniques of an effect file. */
function removeTechniques(rewrite: Rewrite): void {
  for (const tokens of splitDeclarations(rewrite.tokens)) {
    if (/^technique(1[01])?$/.test(tokens[0].text) && tokens.at(-1)!.text === "}") rewrite.remove(tokens);
  }
}

/** Slang crashes on `asfloat(uint4x4(a, b, c, d))`, which reads a matrix from bytes, so each argument is cast instead. */
function castRows(rewrite: Rewrite): void {
  const { tokens } = rewrite;
  for (const [at, token] of tokens.entries()) {
    const shape = token.text === "asfloat" && /^\( u?int(\dx\d) \($/.exec(spell(tokens.slice(at + 1, at + 4)))?.[1];
    if (!shape) continue;
    const end = closing(tokens, at + 3);
    if (tokens[end + 1]?.text !== ")") continue;
    rewrite.replace(token, `float${shape}`);
    rewrite.replace(tokens[at + 2], "asfloat");
    for (let comma = at + 3; (comma = findOutside(tokens, [",", ")"], comma + 1)) < end;) {
      rewrite.replace(tokens[comma], "), asfloat(");
    }
  }
}

/** Slang lets a method change its struct only if it says so. */
function markMutating(rewrite: Rewrite, { variables, routines }: Scope): void {
  const members = ["this", ...variables.map(({ name }) => name.text)].join("|");
  const changes = new RegExp(
    String
      .raw`(?:^|[;{}()]|else) ?(?:${members})(?: \. \w+| \[ [^;]*? \])* (?:[-+*/%&|^]?=|[<>]{2}=|\+\+|--) |(?:\+\+|--) (?:${members}) `,
  );
  const mutating = new Set<string>();
  for (let count = -1; count < mutating.size;) {
    count = mutating.size;
    for (const { result, body } of routines) {
      if (changes.test(spell(body)) || body.some(({ text }) => mutating.has(text))) mutating.add(result.name.text);
    }
  }
  for (const { result } of routines) {
    const needsMark = !result.modifiers.includes("static") && !attributeOf(result, "mutating");
    if (needsMark && mutating.has(result.name.text)) rewrite.insertBefore(result.start, "[mutating]");
  }
}

/** The code that Slang gets, and what its output needs. `packing` is the file's last `#pragma pack_matrix`. */
function translate(
  tokens: readonly Token[],
  packing: string | undefined,
  stage: StageName | undefined,
  isDxc: boolean,
): { code: string } & Pick<Unit, "counterBindings" | "mend"> {
  const rewrite = new Rewrite(tokens), outline = new Outline(rewrite.tokens);
  const widensHalf = isDxc && !tokens.some(({ text }) => /^(float|u?int)16_t/.test(text));
  adaptWords(rewrite, isDxc, widensHalf);
  const isByColumns = packing?.includes("column_major") ?? isDxc;
  const constructors = isDxc ? splatConstructors(rewrite, outline) : "";
  if (isDxc || isByColumns) storeByColumns(rewrite, outline, isByColumns, widensHalf);
  const counterBindings = declareCounters(rewrite, outline);
  bindRegisters(rewrite, outline);
  removeTechniques(rewrite);
  castRows(rewrite);
  moveLengths(rewrite);
  for (const variable of outline.variables) adaptGlobal(rewrite, variable);
  for (const struct of outline.structs.values()) markMutating(rewrite, struct);
  const interfaces = markEntryPoints(rewrite, outline, stage, isDxc);
  flattenDerived(rewrite, outline);

  const pinned = new Set(
    [...outline.structs.values(), ...outline.buffers.values()].flatMap(({ variables }) => variables)
      .filter((member) => attributeOf(member, "offset") || member.rest.some(({ text }) => text === "packoffset"))
      .map(({ name }) => name.text),
  );
  return {
    code: print(rewrite.apply()) + constructors,
    counterBindings,
    mend: (binary) => withVaryings(isDxc ? withDxcOffsets(binary, pinned) : binary, interfaces),
  };
}

/**
 * The unit for HLSL files. `others` are the modules that it may import, and `stage` is that of a `main` which shows
 * none. A file that `isSlang`, or shows it, keeps Slang's layouts, types and indices.
 */
export function hlslUnit(
  files: readonly SourceFile[],
  others: Unit["job"]["files"],
  defines: string,
  stage: StageName | undefined,
  isSlang: boolean,
): Unit {
  const { tokens, directives, errors } = preprocess([files[0]], files, DEFINES + defines);
  if (errors.length > 0) throw new ShaderError(errors);
  const template = tokens.find(({ text }, at) => text === "template" && tokens[at + 1]?.text === "<");
  if (template) {
    const message = "Slang, which compiles HLSL here, has no templates. Use overloads, or give DXC's SPIR-V.";
    throw new ShaderError([diagnosticAt(template, message)]);
  }
  const isDxc = !isSlang && !FOR_SLANG.test(spell(tokens));
  const packing = directives.findLast((line) => line.startsWith("pragma pack_matrix"));
  const named = isDxc ? withPlainTypeNames(tokens) : tokens, numbered = isDxc ? withEnumsAsIntegers(named) : undefined;
  const { code, ...output } = translate(numbered ?? named, packing, stage, isDxc);
  const words = new Set(tokens.map(({ text }) => text));
  const jobOf = (code: string, converts: boolean) => ({
    files: [{ path: files[0].path, code: preludeFor(words, isDxc, converts) + code }, ...others],
  });
  return {
    ...output,
    job: jobOf(code, false),
    files,
    keepsColumns: true,
    async retry(log, compile) {
      // Few files need the conversions, which take time to compile and could clash with a file's own functions.
      const converts = /\b(vector|matrix)<|internal ?error/i.test(log);
      // A file may use its enums as Slang's: types that overloads tell from integers, each with names of its own.
      if (numbered && /conflicts with|already has a body|is not a member of/.test(log)) {
        const typed = jobOf(translate(named, packing, stage, isDxc).code, converts);
        if ((await compile(typed)).modules) return typed;
      }
      return converts ? jobOf(code, true) : undefined;
    },
  };
}
