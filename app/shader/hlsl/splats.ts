/** `(S)1` gives every number in the struct that value. Slang gives it to the first member, and zeroes the others. */

import { diagnosticAt, ShaderError } from "../diagnostics.ts";
import type { Rewrite } from "../syntax/rewrite.ts";
import { closing, isWord, spell, type Token } from "../syntax/tokens.ts";
import { isInstance, type Outline } from "./outline.ts";

const NUMERIC = /^(bool|u?int|dword|half|float|double|min1\d|vector|matrix)/;
const ZERO = /^(0x0+[ul]*|[0.]+[ulfh]*)$/i;
const SCALARS = ["int", "uint", "float", "double", "bool"];

/** Each struct by its own name, with the name that reaches it from outside; `undefined` for one in a function. */
function structPaths(tokens: readonly Token[]): Map<string, string | undefined> {
  const paths = new Map<string, string | undefined>(), blocks: (string | undefined)[] = [];
  let name: string | undefined, isStruct = false;
  for (const [at, { text }] of tokens.entries()) {
    if (/^(struct|class|namespace)$/.test(text) && isWord(tokens[at + 1])) {
      name = tokens[at + 1].text;
      isStruct = text !== "namespace" && tokens[at - 1]?.text !== "enum";
    } else if (text === "{") {
      blocks.push(name);
      if (name && isStruct) paths.set(name, blocks.includes(undefined) ? undefined : blocks.join("::"));
    } else if (text === "}") blocks.pop();
    if (text === "{" || text === ";") name = undefined;
  }
  return paths;
}

/** Statements that set all of a struct at `place` to `v`; `undefined` if it holds anything but numbers. */
function fill(rewrite: Rewrite, outline: Outline, place: string, struct: string, depth = 0): string | undefined {
  // Only a struct that holds itself goes so deep, and the compiler says so.
  if (depth > outline.structs.size) return undefined;
  const parts = outline.structs.get(struct)?.variables.filter(isInstance).map((member) => {
    let element = `${place}.${member.name.text}`, loops = "";
    const lengths = [member, ...outline.aliasesOf(member.type)].flatMap(({ lengths }) => lengths);
    // The names in a length or a size may be out of reach where the constructor stands, so none is repeated.
    for (const at of lengths.keys()) {
      const index = `i${depth}_${at}`;
      loops += `for (int ${index} = 0; ${index} < ${element}.getCount(); ${index}++) `;
      element += `[${index}]`;
    }
    const type = outline.resolve(member.type), last = type.at(-1)!.text;
    const inner = !outline.structs.has(last) && NUMERIC.test(type[0].text)
      ? `${element} = (${spell(rewrite.apply([type[1]?.text === "<" ? type[2] : type[0]]))})v;`
      : fill(rewrite, outline, element, last, depth + 1);
    return inner && `${loops}{ ${inner} }`;
  });
  return parts?.includes(undefined) ? undefined : parts?.join(" ");
}

/**
 * Constructors from a scalar, for each struct that anything but zero is cast to. It throws where a number is cast to
 * what can have none.
 */
export function splatConstructors(rewrite: Rewrite, outline: Outline): string {
  const { tokens } = rewrite;
  // A file with constructors of its own means Slang's casts.
  if (tokens.some(({ text }) => text === "__init")) return "";
  const paths = structPaths(tokens), extensions = new Set<string>();
  for (const [at, token] of tokens.entries()) {
    let open = at - 1;
    while (tokens[open]?.text === "::") open -= 2;
    if (!isWord(token) || tokens[open]?.text !== "(" || tokens[open - 1]?.text === "sizeof") continue;
    let end = at + 1;
    while (tokens[end]?.text === "[") end = closing(tokens, end) + 1;
    const operand = tokens[end + 1]?.text ?? "";
    if (tokens[end]?.text !== ")" || ZERO.test(operand)) continue;
    const isArray = end > at + 1 || outline.aliasesOf([token]).some(({ lengths }) => lengths.length > 0);
    const name = outline.resolve([token]).at(-1)!.text, path = isArray ? undefined : paths.get(name);
    const body = path && fill(rewrite, outline, "this", name);
    if (body) {
      extensions.add(`extension ${path} { ${SCALARS.map((type) => `__init(${type} v) { ${body} }`).join(" ")} }`);
    } else if ((isArray || paths.has(name)) && /^\.?\d/.test(operand)) {
      const message = `Slang would give ${operand} only to the first element or member. Set each of them instead.`;
      throw new ShaderError([diagnosticAt(token, message)]);
    }
  }
  return [...extensions].join("\n");
}
