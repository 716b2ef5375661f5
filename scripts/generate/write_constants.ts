/** Writes the registry's enums, flags and constants. */

import type { Model } from "./model.ts";

export function writeConstants(model: Model): string {
  const lines: string[] = [];
  for (const [name, value] of model.registry.constants) {
    lines.push(`/** \`${name}\`. */`, `export const ${name.slice(3)} = ${constantValue(value)};`);
  }
  for (const [cName, { bits, values }] of model.registry.enums) {
    if (values.size === 0) continue;
    const name = model.enumName(cName);
    const entries = new Map([...values].map(([key, value]) => [model.valueName(cName, key), value]));
    const format = (value: bigint) => (cName.includes("FlagBits") ? `0x${value.toString(16)}` : value);
    const members = [...entries].map(([key, value]) =>
      `  ${/^\d/.test(key) ? `"${key}"` : key}: ${format(value)}${bits === 64 ? "n" : ""},`
    );
    lines.push(`/** \`${cName}\`. */`, `export const ${name} = {`, ...members, "} as const;");
    lines.push(`/** A value of \`${cName}\`. */`, `export type ${name} = ${bits === 64 ? "bigint" : "number"};`);
  }
  return lines.join("\n");
}

/** Sizes are numbers, in which the 64-bit "everything" is infinity. */
function constantValue(value: string): string {
  if (value === "(~0ULL)") return "Infinity as number";
  const complement = value.match(/^\(~(\d+)U\)$/);
  return String(complement ? 0xffffffff - Number(complement[1]) : parseFloat(value));
}
