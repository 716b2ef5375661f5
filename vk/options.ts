/** Checks options objects at run time, as `deno check` would: JavaScript lets a misspelled or mistyped one through. */

import { UsageError } from "../ffi/errors.ts";
import { suggest } from "../ffi/suggest.ts";
import { describe, isShader } from "./checks.ts";

/** Says what is wrong with a value, as the rest of a sentence that starts with its path. Passing allocates nothing. */
export type Rule = (value: unknown) => string | undefined;

/** A rule for each option and no other, so that the compiler keeps the two in step. */
export type Rules<Options> = { readonly [Key in keyof Required<Options>]: Rule };

const mustBe = (expected: string, value: unknown) => ` must be ${expected}, but is ${describe(value)}.`;
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** A rule from a test, and the words for what passes it. */
export function rule(expected: string, passes: (value: unknown) => boolean): Rule {
  return (value) => passes(value) ? undefined : mustBe(expected, value);
}

/** For an option that is checked where it is used, with a better message. */
export const later: Rule = () => undefined;
export const text: Rule = rule("a string", (value) => typeof value === "string");
export const boolean: Rule = rule("true or false", (value) => typeof value === "boolean");
export const number: Rule = rule("a number", Number.isFinite);
export const bigint: Rule = rule("a bigint", (value) => typeof value === "bigint");
export const callback: Rule = rule("a function", (value) => typeof value === "function");
export const compiledShader: Rule = rule("a compiled shader", isShader);
export const object: Rule = rule("an object", isObject);

/** An object of a class. */
export function instanceOf(type: { name: string; prototype: object }): Rule {
  return rule(`a ${type.name}`, (value) => Object.prototype.isPrototypeOf.call(type.prototype, value as object));
}

/** A value of an enum. Drivers use them as indices into their tables. */
export function oneOf(name: string, values: Readonly<Record<string, number>>): Rule {
  let known: Set<unknown> | undefined;
  return rule(`a value of ${name}`, (value) => (known ??= new Set(Object.values(values))).has(value));
}

/** Any of the bits of a set of flags. */
export function flagsOf(name: string, flags: Readonly<Record<string, number>>): Rule {
  let strange: number | undefined;
  return rule(`flags of ${name}`, (value) => {
    strange ??= ~Object.values(flags).reduce((all, flag) => all | flag, 0);
    return Number.isInteger(value) && ((value as number) & strange) === 0;
  });
}

/** A list whose every element passes. */
export function listOf(element: Rule): Rule {
  return (value) => {
    if (!Array.isArray(value)) return mustBe("a list", value);
    for (let index = 0; index < value.length; index++) {
      const fault = element(value[index]);
      if (fault) return `[${index}]${fault}`;
    }
  };
}

/** One value, or a list of them. */
export function oneOrMore(element: Rule): Rule {
  const list = listOf(element);
  return (value) => Array.isArray(value) ? list(value) : element(value);
}

/** An object with names of the program's choice. */
export function recordOf(element: Rule): Rule {
  return fieldsOf({}, [], element);
}

/** An object with these fields, of which some must be there. `others` is for the rest, which is otherwise refused. */
export function fieldsOf<Options>(
  rules: Rules<Options>,
  needed: readonly (keyof Options & string)[] = [],
  others?: Rule,
): Rule {
  let written: Rule | undefined;
  return (value) => (written ??= writeFields(rules, needed, others))(value);
}

function notKnown(key: string, rules: object, value: object): string {
  const known = Object.keys(rules);
  // One of our objects, where options that hold it are wanted.
  if (Symbol.dispose in value) return mustBe(`options such as { ${known[0]} }`, value);
  return `.${key} is not known.${suggest(key, known)}`;
}

/** Written as source, each field has a load and a call of its own, which the engine can inline. A loop cannot. */
function writeFields(rules: Record<string, Rule>, needed: readonly string[], others: Rule | undefined): Rule {
  const apply = (check: string, key: string) =>
    `{ const x = value[${key}], fault = x === undefined ? x : ${check}(x); if (fault) return "." + key + fault; }`;
  const keys = Object.keys(rules).map((name) => JSON.stringify(name)), checks = Object.values(rules);
  const cases = keys.map((key, n) =>
    `if (key === ${key}) ${checks[n] === later ? "{}" : apply(`check${n}`, key)} else`
  );
  const source = `return (function fields(value) {
    if (!isObject(value)) return mustBe("an object", value);
    for (const key in value) ${cases.join("\n")} ${
    others ? apply("others", "key") : "return notKnown(key, rules, value);"
  }
    ${needed.map((name) => `if (value.${name} === undefined) return ".${name} is missing.";`).join("\n")}
  });`;
  const known = { isObject, mustBe, notKnown, rules, others };
  return new Function(...Object.keys(known), ...keys.map((_, n) => `check${n}`), source)(
    ...Object.values(known),
    ...checks,
  );
}

/** A Vulkan struct, whose enums are checked here. The packer sees to its other fields, and to their names. */
export function struct(enums: Record<string, Rule>): Rule {
  return fieldsOf(enums, [], later);
}

/** One rule for several fields, whose names stand apart by spaces. */
export function each(names: string, rule: Rule): Record<string, Rule> {
  return Object.fromEntries(names.split(" ").map((name) => [name, rule]));
}

/** A string, or what passes the rule. */
export function orText(rule: Rule): Rule {
  return (value) => typeof value === "string" ? undefined : rule(value);
}

/** Throws if an argument breaks the rule. `what` starts the message. */
export function checkArgument(what: string, rule: Rule, value: unknown): void {
  const fault = rule(value);
  if (fault !== undefined) throw new UsageError(what + fault);
}

/** Gives the options back, or throws if they break the rule. `call` is the function that they were given to. */
export function checked<Options>(call: string, rule: Rule, options: Options): Options {
  const fault = rule(options);
  if (fault === undefined) return options;
  const name = (options as { name?: unknown } | undefined)?.name;
  throw new UsageError(`${call}()${typeof name === "string" ? ` for "${name}"` : ""}: options${fault}`);
}
