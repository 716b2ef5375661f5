/** Checks on numbers that C would take without a word. */

import { UsageError } from "../ffi/errors.ts";

/** Throws unless `value` is a whole number from `low` to `high`. `what` starts the message. */
export function checkWhole(what: string, value: number, low: number, high: number): void {
  if (!isWhole(value, low, high)) {
    throw new UsageError(`${what} must be a whole number from ${low} to ${high}, but is ${describe(value)}.`);
  }
}

export function isWhole(value: number, low: number, high: number): boolean {
  return Number.isInteger(value) && value >= low && value <= high;
}

/** Throws unless `value` is an instance of the class. */
export function checkInstance(what: string, value: unknown, type: { name: string; prototype: object }): void {
  if (!Object.prototype.isPrototypeOf.call(type.prototype, value as object)) {
    throw new UsageError(
      `${what} must be ${/^[AEIOU]/.test(type.name) ? "an" : "a"} ${type.name}, but is ${describe(value)}.`,
    );
  }
}

/** A value in few words. */
export function describe(value: unknown): string {
  const { label, then, default: inner } = (value ?? {}) as { label?: string; then?: unknown; default?: unknown };
  if (typeof then === "function") return `a ${value instanceof Promise ? "promise" : "token"} that lacks its \`await\``;
  if (isShader(inner)) return "a whole module, in place of its `default` export";
  return label ?? Deno.inspect(value, { depth: 0, iterableLimit: 4 });
}

/** Throws unless `value` is an `ArrayBuffer` or a view of one. */
export function checkBytes(what: string, value: unknown): void {
  if (!ArrayBuffer.isView(value) && !(value instanceof ArrayBuffer)) {
    const cure = Array.isArray(value) ? " Say what its numbers are, as in new Float32Array(list)." : "";
    throw new UsageError(`${what} must be a typed array or an ArrayBuffer, but is ${describe(value)}.${cure}`);
  }
}

/** Whether it is a shader as `deno task shaders` writes them. */
export function isShader(value: unknown): boolean {
  const format = (value as { format?: unknown } | undefined)?.format;
  return format === 1 || format === 2;
}

/** Whether it fits an unsigned 32-bit parameter. */
export function isCount(value: number): boolean {
  return typeof value === "number" && value >>> 0 === value;
}

/**
 * The same whole number, which the engine holds as a small integer if it can. A field or a comparison that has once met
 * a float is slower for good, even if that was a whole number.
 */
export function asSmall(whole: number): number {
  return whole < 2 ** 30 ? whole | 0 : whole;
}

/** Throws unless every value fits an unsigned 32-bit parameter of a command. */
export function checkCounts(command: string, values: Record<string, number>): void {
  for (const name in values) checkWhole(`${name} of ${command}()`, values[name], 0, 0xffffffff);
}
