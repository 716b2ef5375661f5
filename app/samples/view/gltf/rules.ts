/** Rules for JSON. Each gives a typed copy of a value, with its defaults filled in, or an error that names its place. */

import { InputError } from "../../../../mod.ts";
import { plain } from "../model.ts";
import { checkLimit } from "./limits.ts";

export type Rule<T> = (value: unknown, place: string) => T;
type Fields<Rules> = { [Key in keyof Rules]: Rules[Key] extends Rule<infer T> ? T : never };

function refuse(value: unknown, place: string, wanted: string): never {
  const found = typeof value === "string"
    ? `"${plain(value)}"`
    : Array.isArray(value)
    ? `a list of ${value.length}`
    : typeof value === "object" && value
    ? "an object"
    : value ?? "missing";
  throw new InputError(`${place || "The JSON"} is ${found}, but must be ${wanted}.`);
}

const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

function rule<T>(wanted: string, holds: (value: unknown) => boolean): Rule<T> {
  return (value, place) => holds(value) ? value as T : refuse(value, place, wanted);
}

export const text: Rule<string> = rule("text", (value) => typeof value === "string");
export const flag: Rule<boolean> = rule("true or false", (value) => typeof value === "boolean");
export const number: Rule<number> = rule("a number", Number.isFinite);
export const whole: Rule<number> = rule("a whole number", (value) => Number.isSafeInteger(value) && Number(value) >= 0);

/** A name is only shown, so none is wrong. */
export const name: Rule<string> = (value) => typeof value === "string" ? plain(value) : "";

export const numbers = (length: number): Rule<number[]> =>
  rule(`${length} numbers`, (value) => Array.isArray(value) && value.length === length && value.every(Number.isFinite));

export const oneOf = <const T>(...choices: T[]): Rule<T> =>
  rule(`one of ${choices.join(", ")}`, (value) => choices.includes(value as T));

/** An index into a list of the file. */
export function indexInto(list: unknown, what: string): Rule<number> {
  const length = Array.isArray(list) ? list.length : 0;
  const wanted = `the index of one of the file's ${length} ${what}`;
  return rule(wanted, (value) => Number.isInteger(value) && Number(value) >= 0 && Number(value) < length);
}

/** Some exporters write null for what they leave out. */
export function optional<T>(inner: Rule<T>): Rule<T | undefined>;
export function optional<T>(inner: Rule<T>, otherwise: T): Rule<T>;
export function optional<T>(inner: Rule<T>, otherwise?: T): Rule<T | undefined> {
  return (value, place) => value === undefined || value === null ? otherwise : inner(value, place);
}

/** A list, which is empty if it is absent. */
export const listOf = <T>(inner: Rule<T>): Rule<T[]> => (value, place) => {
  const list = value ?? [];
  if (!Array.isArray(list)) return refuse(list, place, "a list");
  checkLimit("entries in one list", list.length, place);
  return list.map((element, index) => inner(element, `${place}[${index}]`));
};

/** An object with any keys. */
export const mapOf = <T>(inner: Rule<T>): Rule<Map<string, T>> => (value, place) => {
  if (!isObject(value)) return refuse(value, place, "an object");
  return new Map(Object.entries(value).map(([key, one]) => [key, inner(one, `${place}.${plain(key)}`)]));
};

/** An object of which only these fields are kept. One that is absent counts as empty. */
export function fields<Rules extends Record<string, Rule<unknown>>>(rules: Rules): Rule<Fields<Rules>> {
  const entries = Object.entries(rules);
  return (value, place) => {
    const object = value ?? {}, copy: Record<string, unknown> = {};
    if (!isObject(object)) return refuse(object, place, "an object");
    for (const [key, inner] of entries) copy[key] = inner(object[key], place ? `${place}.${key}` : key);
    return copy as Fields<Rules>;
  };
}
