/** Reads the declarations outside the functions of a GLSL file. */

import { closing, findOutside, isWord, splitAtCommas, splitDeclarations, type Token } from "../syntax/tokens.ts";

/** One declaration. */
export interface Global {
  readonly tokens: readonly Token[];
  /** Such as `uniform` and `const`. */
  readonly qualifiers: readonly string[];
  /** The words in its `layout`. */
  readonly layout: readonly string[];
  /** The type; for a block or a struct, with its members. */
  readonly type: readonly Token[];
  /** Each name, with its array lengths and initializer. A function has none. */
  readonly declarators: readonly (readonly Token[])[];
  /** Present for a function or its prototype. */
  readonly routine?: { readonly name: string; readonly parameters: Token[][]; readonly body: readonly Token[] };
}

const QUALIFIER =
  /^(const|uniform|varying|in|out|inout|flat|smooth|noperspective|centroid|invariant|readonly|writeonly|restrict|coherent|(low|medium|high)p)$/;

/** Whether a type is that of a descriptor. */
export function isOpaque([{ text }]: readonly Token[]): boolean {
  return /^(?:[iu]|[iuf]\d\d)?(?:sampler|texture|image|subpassInput)(?:$|[123]D|Cube|Buffer|Shadow|MS|External)|^accelerationStructure/
    .test(text);
}

/** Whether a declaration is that of an interface block. */
export function isBlock({ type }: Global): boolean {
  return type[0].text !== "struct" && type[1]?.text === "{";
}

function readGlobal(tokens: readonly Token[]): Global {
  const qualifiers: string[] = [], layout: string[] = [];
  let at = 0;
  for (; at < tokens.length - 1; at++) {
    if (tokens[at].text === "layout" && tokens[at + 1].text === "(") {
      layout.push(...tokens.slice(at + 2, at = closing(tokens, at + 1)).map(({ text }) => text));
    } else if (QUALIFIER.test(tokens[at].text)) qualifiers.push(tokens[at].text);
    else break;
  }
  at = Math.min(at, tokens.length - 1);
  let end = at + (tokens[at].text === "struct" && isWord(tokens[at + 1]) ? 2 : 1);
  while (/^[{[]$/.test(tokens[end]?.text)) end = closing(tokens, end) + 1;
  const head = { tokens, qualifiers, layout, type: tokens.slice(at, end) };
  if (tokens[end + 1]?.text !== "(") {
    const declarators = splitAtCommas(tokens.slice(end, findOutside(tokens, [";"], end)));
    return { ...head, declarators: declarators.filter(([name]) => isWord(name)) };
  }
  const close = closing(tokens, end + 1), parameters = splitAtCommas(tokens.slice(end + 2, close));
  return { ...head, declarators: [], routine: { name: tokens[end].text, parameters, body: tokens.slice(close + 2) } };
}

/** The declarations, which together hold every token. */
export function readGlobals(tokens: readonly Token[]): Global[] {
  return splitDeclarations(tokens).map(readGlobal);
}

/** Whether there is a function of this name. */
export function defines(globals: readonly Global[], name: string): boolean {
  return globals.some(({ routine }) => routine?.name === name);
}
