/** Makes the matrices in buffers column-major. Slang drops the modifier from an array, so it goes into the type. */

import type { Rewrite } from "../syntax/rewrite.ts";
import { spell } from "../syntax/tokens.ts";
import { afterAngles, lengthsInType, type Outline, type Variable } from "./outline.ts";
import { plainType } from "./words.ts";

type Typed = Pick<Variable, "type" | "modifiers">;

const MATRIX = /^(float|half|double|float\d\d_t|min1\dfloat)([234])x([234])$/;

/** Changes the matrices that say `column_major`, and with `byDefault` those that say nothing. */
export function storeByColumns(rewrite: Rewrite, outline: Outline, byDefault: boolean, widensHalf: boolean): void {
  /**
   * What each token of a declaration's type becomes, if it changes. A `typedef` is written out, since locals use it
   * too; `users` are the declarations that led to it.
   */
  function changesOf(declaration: Typed, users: readonly Typed[]): (string | undefined)[] {
    const { type } = declaration, path = [...users, declaration];
    const order = path.flatMap(({ modifiers }) => modifiers).find((word) => /^(row|column)_major$/.test(word));
    const isByColumns = order ? order === "column_major" : byDefault;
    return type.map(({ text }, at) => {
      const alias = outline.aliases.get(text), next = type[at + 1]?.text;
      if (alias) return path.includes(alias) ? undefined : writeOut(alias, path);
      if (!isByColumns) return undefined;
      if (type[at - 6]?.text === "matrix" && /^>/.test(next)) return `${text}, 2`;
      const isBare = text === "matrix" && next !== "<";
      const [, scalar, rows, columns] = MATRIX.exec(isBare ? "float4x4" : plainType(text, widensHalf)) ?? [];
      return scalar && `matrix<${scalar}, ${rows}, ${columns}, 2>`;
    });
  }

  function writeOut(alias: Variable, users: readonly Typed[]): string | undefined {
    const changes = changesOf(alias, users);
    if (!changes.some(Boolean)) return undefined;
    return alias.type.map((token, at) => changes[at] ?? spell(rewrite.apply([token]))).join(" ") + lengthsInType(alias);
  }

  // Slang converts no buffer to another, so a parameter or a local must have the very type of the global.
  const { tokens } = rewrite;
  const buffers = [...tokens.keys()].filter((at) =>
    tokens[at].text.endsWith("StructuredBuffer") && tokens[at + 1]?.text === "<"
  )
    .map((at) => ({ type: tokens.slice(at, afterAngles(tokens, at + 1)), modifiers: [tokens[at - 1]?.text] }));
  for (
    const declaration of [
      ...buffers,
      ...outline.stored().filter(({ modifiers }) => !modifiers.includes("typedef")),
    ]
  ) {
    const { type } = declaration;
    for (const [at, text] of changesOf(declaration, []).entries()) {
      if (!text) continue;
      // A typedef that is written out loses its namespaces.
      for (let end = at; type[end - 1]?.text === "::"; end -= 2) rewrite.remove(type.slice(end - 2, end));
      rewrite.replace(type[at], text);
    }
  }
}
