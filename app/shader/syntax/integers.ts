/** Evaluates the integer expressions of `#if` and of an array's length. */

import type { Token } from "./tokens.ts";

type Operation = (a: number, b: number) => number | boolean;

/** The binary operators, from the loosest to the tightest. */
const LEVELS: readonly Readonly<Record<string, Operation>>[] = [
  { "||": (a, b) => a !== 0 || b !== 0 },
  { "&&": (a, b) => a !== 0 && b !== 0 },
  { "|": (a, b) => a | b },
  { "^": (a, b) => a ^ b },
  { "&": (a, b) => a & b },
  { "==": (a, b) => a === b, "!=": (a, b) => a !== b },
  { "<": (a, b) => a < b, ">": (a, b) => a > b, "<=": (a, b) => a <= b, ">=": (a, b) => a >= b },
  { "<<": (a, b) => a << b, ">>": (a, b) => a >> b },
  { "+": (a, b) => a + b, "-": (a, b) => a - b },
  { "*": (a, b) => a * b, "/": (a, b) => b && Math.trunc(a / b), "%": (a, b) => b && a % b },
];
const PREFIXES = new Map<string, (a: number) => number>([
  ["+", (a) => a],
  ["-", (a) => -a],
  ["!", (a) => Number(a === 0)],
  ["~", (a) => ~a],
]);

/** The value of an expression in which `valueOf` gives that of each name; `undefined` if it is none. */
export function evaluateInteger(
  tokens: readonly Token[],
  valueOf: (name: string) => number | undefined,
): number | undefined {
  let at = 0, isValid = true;
  const take = (text: string) => tokens[at]?.text === text && ++at > 0;
  const expect = (text: string) => isValid = take(text) && isValid;

  function operand(): number {
    const text = tokens[at++]?.text ?? "";
    if (PREFIXES.has(text)) return PREFIXES.get(text)!(operand());
    if (text === "(") {
      const inner = choice();
      expect(")");
      return inner;
    }
    const digits = /^(0x[\da-f]+|\d+)[ul]*$/i.exec(text)?.[1];
    const value = digits ? Number(digits.replace(/^0(?=\d)/, "0o")) : /^[a-z_]/i.test(text) ? valueOf(text) : undefined;
    isValid &&= Number.isInteger(value);
    return value ?? 0;
  }

  function binary(level: number): number {
    if (level === LEVELS.length) return operand();
    let value = binary(level + 1);
    while (at < tokens.length && Object.hasOwn(LEVELS[level], tokens[at].text)) {
      value = Number(LEVELS[level][tokens[at++].text](value, binary(level + 1)));
    }
    return value;
  }

  function choice(): number {
    const condition = binary(0);
    if (!take("?")) return condition;
    const chosen = choice();
    expect(":");
    const other = choice();
    return condition ? chosen : other;
  }

  const value = choice();
  return isValid && at === tokens.length ? value : undefined;
}
