/** Replaces the single words of HLSL that Slang lacks or reads differently. */

import type { Rewrite } from "../syntax/rewrite.ts";
import { isWord, type Token } from "../syntax/tokens.ts";
import { RENAMED } from "./prelude.ts";

/** Names in HLSL that Slang cannot take at the start of a statement. */
const SLANG_KEYWORD = /^(defer|each|expand|no_diff)$/;
/** HLSL takes its attributes in any case. Slang knows most only in lower case, and passes over the others. */
const ATTRIBUTE =
  /^(numthreads|outputtopology|outputcontrolpoints|patchconstantfunc|partitioning|domain|maxtessfactor|maxvertexcount|instance|earlydepthstencil|shader)$/i;

/** Without DXC's `-enable-16bit-types`, which a file shows by naming one, the short types have 32 bits. */
export function plainType(word: string, widensHalf: boolean): string {
  return word
    .replace(/^min1\d(float|int|uint)(?=(\d(x\d)?)?$)/, "$1")
    .replace(/^dword(?=\d?$)/, "uint")
    .replace(/^(float|int|uint)32_t(?=\d)/, "$1")
    .replace(/^float64_t(?=\d)/, "double")
    .replace(/^half(?=(\d(x\d)?)?$)/, widensHalf ? "float" : "half");
}

/** Slang takes one word for how an input is interpolated. `linear` is the default, and `noperspective` is mended in. */
function isSecondInterpolation(tokens: readonly Token[], at: number): boolean {
  const { text } = tokens[at];
  if (text !== "linear" && text !== "noperspective") return false;
  const stronger = text === "linear" ? /^(centroid|sample|noperspective)$/ : /^(centroid|sample)$/;
  return isWord(tokens[at + 2]) && (stronger.test(tokens[at - 1]?.text) || stronger.test(tokens[at + 1].text));
}

/** Whether a word names an attribute of a function, and is not an index that begins with the same word. */
function isAttribute(tokens: readonly Token[], at: number): boolean {
  if (!ATTRIBUTE.test(tokens[at].text) || tokens[at - 1]?.text !== "[") return false;
  let before = at - 2;
  while (tokens[before]?.text === "]") {
    before = tokens.findLastIndex(({ text }, index) => index < before && text === "[") - 1;
  }
  return before < 0 || /^[;}]$/.test(tokens[before].text);
}

/** Whether a file declares a function of this name: a type stands before it. */
function declares(tokens: readonly Token[], name: string): boolean {
  return tokens.some(({ text }, at) =>
    text === name && tokens[at + 1]?.text === "(" && isWord(tokens[at - 1]) && tokens[at - 1].text !== "return"
  );
}

/** Some words change only in a file that `isDxc`, since Slang has a meaning of its own for them. */
export function adaptWords(rewrite: Rewrite, isDxc: boolean, widensHalf: boolean): void {
  const isBuiltIn = (name: string) => RENAMED.has(name) && !declares(rewrite.tokens, name);
  for (const [at, token] of rewrite.tokens.entries()) {
    const next = rewrite.tokens[at + 1];
    if (token.text === "unsigned" && /^int\d?$/.test(next?.text)) {
      rewrite.remove([token]);
      rewrite.replace(next, `u${next.text}`);
    } else if (isDxc && SLANG_KEYWORD.test(token.text)) rewrite.replace(token, `${token.text}_`);
    else if (token.text === "sampler" && isWord(next)) {
      rewrite.replace(token, "SamplerState");
    } else if (isDxc && /^[su]norm$/.test(token.text) && isWord(next)) rewrite.remove([token]);
    else if (next?.text === "(" && isBuiltIn(token.text)) rewrite.replace(token, RENAMED.get(token.text)!);
    else if (isAttribute(rewrite.tokens, at)) rewrite.replace(token, token.text.toLowerCase());
    else if (isSecondInterpolation(rewrite.tokens, at)) rewrite.remove([token]);
    else if (isWord(token) && plainType(token.text, widensHalf) !== token.text) {
      rewrite.replace(token, plainType(token.text, widensHalf));
    } else if (widensHalf && /^[\d.]+(e[-+]?\d+)?h$/i.test(token.text)) rewrite.replace(token, token.text.slice(0, -1));
  }
}
