/** In HLSL a plain `enum` converts to any number. Slang refuses most such uses, and makes `ONE * 0.5` zero. */

import { Rewrite } from "../syntax/rewrite.ts";
import { closing, findOutside, isWord, spell, splitAtCommas, type Token } from "../syntax/tokens.ts";

/** The tokens with each plain enum as a `typedef` and constants; `undefined` if there is none. */
export function withEnumsAsIntegers(source: readonly Token[]): Token[] | undefined {
  const rewrite = new Rewrite(source), { tokens } = rewrite, qualified = new Set<string>();
  for (const [at, token] of tokens.entries()) {
    if (token.text !== "enum" || /^(class|struct)$/.test(tokens[at + 1]?.text)) continue;
    // An attribute, such as Slang's [Flags], may change the values.
    if (tokens[at - 1]?.text === "]") continue;
    const open = findOutside(tokens, ["{", ";"], at), colon = findOutside(tokens, [":", "{", ";"], at);
    if (tokens[open]?.text !== "{") continue;
    const close = closing(tokens, open), name = colon > at + 1 ? tokens[at + 1].text : undefined;
    const type = spell(tokens.slice(colon + 1, open)) || "int";
    let start = at;
    while (isWord(tokens[start - 1])) start--;
    rewrite.remove([...tokens.slice(start, open + 1), tokens[close]]);
    if (name) rewrite.replace(token, `typedef ${type} ${name};`);
    let next = "0", end = open;
    for (const enumerator of splitAtCommas(tokens.slice(open + 1, close))) {
      const [first] = enumerator, after = tokens[end += enumerator.length + 1];
      if (!first) continue;
      rewrite.insertBefore(first, `static const ${type}`);
      rewrite.replace(after, enumerator.length > 1 ? ";" : `= ${next};`);
      next = `${first.text} + 1`;
      qualified.add(`${name} :: ${first.text}`);
    }
    // As in `static enum { A, B } state;`, whose modifiers are the variable's.
    const following: Token | undefined = tokens[close + 1];
    if (isWord(following)) rewrite.insertBefore(following, `${spell(tokens.slice(start, at))} ${type}`);
    else if (following?.text === ";") rewrite.remove([following]);
  }
  if (qualified.size === 0) return undefined;
  for (const at of tokens.keys()) {
    if (tokens[at + 1]?.text !== "::" || !qualified.has(spell(tokens.slice(at, at + 3)))) continue;
    rewrite.remove(tokens.slice(at, at + 2));
  }
  return rewrite.apply();
}
