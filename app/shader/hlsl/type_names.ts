/** HLSL names types in all the ways of C++, and Slang in one: a definition alone, and a `typedef` for each other name. */

import { Rewrite } from "../syntax/rewrite.ts";
import { closing, findOutside, isWord, spell, type Token } from "../syntax/tokens.ts";
import { Outline, type Variable } from "./outline.ts";

const KIND = /^(struct|class|enum)$/;

/** `struct A a` loses its keyword, and `struct A;` goes, since Slang finds a type wherever it is defined. */
function dropKinds(rewrite: Rewrite): void {
  const { tokens } = rewrite;
  for (const [at, token] of tokens.entries()) {
    if (!KIND.test(token.text) || !isWord(tokens[at + 1]) || KIND.test(tokens[at + 1].text)) continue;
    const next = tokens[at + 2]?.text;
    if (!/^[{:<=;]$/.test(next)) rewrite.remove([token]);
    else if (next === ";" && /^[;{}]$/.test(tokens[at - 1]?.text ?? ";")) rewrite.remove(tokens.slice(at, at + 3));
  }
}

/** `using Pair = float[2];` becomes `typedef float Pair[2];`. */
function replaceUsing(rewrite: Rewrite): void {
  const { tokens } = rewrite;
  for (const [at, token] of tokens.entries()) {
    if (token.text !== "using" || !isWord(tokens[at + 1]) || tokens[at + 2]?.text !== "=") continue;
    const afterType = tokens[findOutside(tokens, ["[", ";"], at)];
    if (!afterType) continue;
    rewrite.replace(token, "typedef");
    rewrite.remove(tokens.slice(at + 1, at + 3));
    rewrite.insertBefore(afterType, tokens[at + 1].text);
  }
}

/** `typedef struct Tag { … } A;` becomes `struct Tag { … }; typedef Tag A;`. Without a tag, the first name is it. */
function liftDefinitions(rewrite: Rewrite): void {
  const { tokens } = rewrite;
  for (const [at, token] of tokens.entries()) {
    const kind = at + (tokens[at + 1]?.text === "const" ? 2 : 1);
    if (token.text !== "typedef" || !KIND.test(tokens[kind]?.text)) continue;
    const open = findOutside(tokens, ["{", ";"], at);
    if (tokens[open]?.text !== "{") continue;
    const close = closing(tokens, open), name = tokens[close + 1], afterKind = findOutside(tokens, [":", "{"], at);
    if (!isWord(name)) continue;
    let tag = tokens[afterKind - 1].text;
    if (KIND.test(tag)) {
      tag = tokens[close + 2]?.text === "[" ? `${name.text}_t` : name.text;
      rewrite.insertBefore(tokens[afterKind], tag);
    }
    rewrite.remove(tokens.slice(at, kind));
    rewrite.insertBefore(name, `; typedef ${tag}`);
  }
}

/** The names that the `typedef` at this index declares, be it in a file, a struct or a function. */
export function aliasesAt(tokens: readonly Token[], at: number): Variable[] {
  return [...new Outline(tokens.slice(at, findOutside(tokens, [";"], at) + 1)).aliases.values()];
}

/** Gives each name its own `typedef`, without `const`. One that repeats another or names itself goes. */
function splitTypedefs(rewrite: Rewrite): void {
  const { tokens } = rewrite, scopes = [new Set<string>()];
  for (const [at, { text }] of tokens.entries()) {
    if (text === "{") scopes.push(new Set());
    else if (text === "}" && scopes.length > 1) scopes.pop();
    const aliases = text === "typedef" ? aliasesAt(tokens, at) : [];
    if (aliases.length === 0) continue;
    const declared = scopes.at(-1)!, statement = tokens.slice(at, findOutside(tokens, [";"], at) + 1);
    const plain = aliases.flatMap(({ modifiers, type, name, rest }) => {
      const line = `${modifiers.filter((word) => word !== "const").join(" ")} ${spell([...type, name, ...rest])} ;`;
      if (declared.has(line) || (spell(type) === name.text && rest.length === 0)) return [];
      declared.add(line);
      return [line];
    }).join(" ");
    // One that is plain already keeps its tokens, and so the columns of its errors.
    if (plain === spell(statement)) continue;
    rewrite.remove(statement);
    rewrite.replace(tokens[at], plain);
  }
}

/** The tokens with each type named in the one way that Slang takes and `Outline` reads. */
export function withPlainTypeNames(tokens: readonly Token[]): readonly Token[] {
  for (const step of [dropKinds, replaceUsing, liftDefinitions, splitTypedefs]) {
    const rewrite = new Rewrite(tokens);
    step(rewrite);
    tokens = rewrite.apply();
  }
  return tokens;
}
