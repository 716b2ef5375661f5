/** Gives an `RWStructuredBuffer` the counter that DXC would. Slang declares its methods, but writes no code for them. */

import { COUNTER_SUFFIX } from "../mend/counters.ts";
import type { Rewrite } from "../syntax/rewrite.ts";
import { spell } from "../syntax/tokens.ts";
import { attributeOf, isInstance, type Outline } from "./outline.ts";

/** Declares the counters that are used, and gives the binding that each buffer states for its counter, by name. */
export function declareCounters(rewrite: Rewrite, outline: Outline): Map<string, number> {
  const { tokens } = rewrite, given = new Map<string, number>();
  for (const variable of outline.variables) {
    const name = variable.name.text, counter = name + COUNTER_SUFFIX;
    const stated = attributeOf(variable, "counter_binding"), binding = stated && outline.integer(stated);
    if (binding !== undefined) given.set(name, binding);
    if (variable.type[0].text !== "RWStructuredBuffer" || !isInstance(variable)) continue;
    // A parameter or a local of the same name may stand for another buffer. Its calls are left to be refused.
    const isHidden = tokens.some((token, at) =>
      token !== variable.name && token.text === name && tokens[at - 1].text === ">" &&
      /^[,)=;]$/.test(tokens[at + 1]?.text)
    );
    const calls = [...tokens.keys()].filter((at) =>
      tokens[at].text === name && tokens[at - 1].text !== "." &&
      /^\. (In|De)crementCounter \( \)$/.test(spell(tokens.slice(at + 1, at + 5)))
    );
    if (isHidden || calls.length === 0) continue;
    rewrite.insertBefore(
      variable.start,
      `RWStructuredBuffer<int> ${counter};
      uint ${counter}_add(int step) { int before; InterlockedAdd(${counter}[0], step, before); return before + min(step, 0); }`,
    );
    for (const at of calls) {
      rewrite.replace(tokens[at], `${counter}_add(${tokens[at + 2].text.startsWith("In") ? 1 : -1})`);
      rewrite.remove(tokens.slice(at + 1, at + 5));
    }
  }
  return given;
}
