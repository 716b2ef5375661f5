/** Slang takes a derived struct as a local value, but crashes on one in a buffer and misplaces one between stages. */

import type { Rewrite } from "../syntax/rewrite.ts";
import { closing, spell, type Token } from "../syntax/tokens.ts";
import { isInstance, type Outline } from "./outline.ts";
import { LAST_RESORT } from "./prelude.ts";

/** The names of the structs that buffers or stages hold, at any depth. */
function sharedStructs(outline: Outline): Set<string> {
  const staged = [...outline.structs].filter(([, { variables }]) => variables.some(({ semantic }) => semantic));
  const held = [...outline.stored(), ...outline.reach(staged.flatMap(([, { variables }]) => variables))];
  return new Set([...staged.map(([name]) => name), ...held.flatMap(({ type }) => type.map(({ text }) => text))]);
}

/**
 * Writes the members of its bases into each such struct, with a conversion to each base. It copies them as they have
 * been rewritten, so it comes last.
 */
export function flattenDerived(rewrite: Rewrite, outline: Outline): void {
  const { tokens } = rewrite, shared = sharedStructs(outline);
  /** For each struct: its bases, the furthest first, and then itself. */
  const lines = new Map<string, { name: string; body: string }[]>();
  for (const at of tokens.keys()) {
    if (!/^(struct|class)$/.test(tokens[at].text)) continue;
    const [head, name, base] = /^(\w+)(?: : (\w+))? \{/.exec(spell(tokens.slice(at + 1, at + 5))) ?? [];
    if (!head) continue;
    const open = at + (base ? 4 : 2), close = closing(tokens, open), bases = lines.get(base) ?? [];
    lines.set(name, [...bases, { name, body: spell(rewrite.apply(tokens.slice(open + 1, close))) }]);
    const after: Token | undefined = tokens[close + 1];
    if (bases.length === 0 || !shared.has(name) || after?.text !== ";") continue;
    rewrite.remove(tokens.slice(at + 2, open));
    rewrite.replace(tokens[open], `{ ${bases.map(({ body }) => body).join(" ")}`);
    const conversions = bases.map((to) => {
      const copies = outline.structs.get(to.name)!.variables.filter(isInstance)
        .map(({ name: { text } }) => `this.${text} = from.${text};`);
      return `extension ${to.name} { ${LAST_RESORT} __init(${name} from) { ${copies.join(" ")} } }`;
    });
    rewrite.replace(after, `; ${conversions.join(" ")}`);
  }
}
