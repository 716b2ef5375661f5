/** Writes the function that stands between plain objects and one C command. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import { isScalar, type Scalar, sizeOf } from "../../ffi/layout.ts";
import type { Native } from "../../ffi/loader.ts";
import { Code } from "../../ffi/packer.ts";
import { type Parameter, parseSignature, type Signature } from "../../ffi/signature.ts";
import { VulkanError } from "../errors.ts";
import { Result } from "../generated/constants.ts";
import { VALUES } from "../generated/layouts.ts";
import { rowOf } from "./registry.ts";
import { layouts, packer, reader } from "./structs.ts";

const DISPATCHABLE = ["Instance", "PhysicalDevice", "Device", "Queue", "CommandBuffer"];
/** A list that keeps growing between the two calls of an enumeration means a broken driver. */
const ENUMERATION_TRIES = 16;

/** A handle or an enum as the scalar that it is; any other type as it stands. */
function resolve(type: string): string {
  return ({ count: "u32", count64: "size", bytes: "u8" })[type] ?? rowOf(VALUES, type)?.[0] ?? type;
}

function scalarOf(type: string): Scalar {
  const scalar = resolve(type);
  if (isScalar(scalar)) return scalar;
  throw new UsageError(`"${type}" is no scalar, enum or handle. A struct is written "${type}*".`);
}

function nativeType(type: string): Deno.NativeType {
  const scalar = scalarOf(type);
  return scalar === "bool" ? "u32" : scalar === "size" || scalar === "string" ? "u64" : scalar;
}

/** The signature as `Deno.dlopen` takes it. */
export function definitionOf({ parameters, returns }: Signature): Deno.ForeignFunction {
  return {
    parameters: parameters.map(({ type, form, isOut }) =>
      isOut || form !== "value" || type === "bytes" || type === "allocator" ? "u64" : nativeType(type)
    ),
    result: returns === undefined ? "void" : nativeType(returns === "Status" ? "Result" : returns),
  };
}

/** Sets space aside for values that a command writes, with each struct's `sType` filled in. */
function prepare(type: string, length: number): number {
  const size = sizeOf(type, layouts);
  const at = arena.allocate(size * length);
  const sType = isScalar(type) ? undefined : layouts.byName(type).sType;
  if (sType !== undefined) { for (let index = 0; index < length; index++) arena.u32[(at + index * size) >> 2] = sType; }
  return at;
}

/** Asks how many there are, then for that many, and again if there have become more. */
function enumerate(name: string, type: string, call: (count: bigint, values: bigint) => Result | undefined): unknown {
  const count = arena.allocate(8);
  const ask = (values: bigint) => {
    const result = call(arena.addressOf(count), values) ?? Result.SUCCESS;
    if (result < 0) throw new VulkanError(name, result);
    return result;
  };
  for (let tries = 0; tries < ENUMERATION_TRIES; tries++) {
    ask(0n);
    const capacity = arena.readSize(count);
    const bytes = type === "u8" ? new Uint8Array(capacity) : undefined;
    if (capacity === 0) return bytes ?? [];
    const at = bytes ? 0 : prepare(type, capacity);
    if (ask(bytes ? arena.pin(bytes) : arena.addressOf(at)) === Result.INCOMPLETE) continue;
    const length = Math.min(arena.readSize(count), capacity);
    return bytes?.subarray(0, length) ?? reader.readList(type, length, arena.data, at);
  }
  throw new VulkanError(name, Result.INCOMPLETE, "The driver's list changed every time that it was asked for.");
}

/** The source of one wrapper, gathered parameter by parameter. Inputs are `a0…`, and C's arguments `c0…`. */
class Wrapper {
  readonly #code = new Code(packer);
  readonly #inputs: string[] = [];
  readonly #statements: string[] = [];
  readonly #arguments: string[] = [];
  /** The variable of the latest count, which the lists after it set. */
  #count: string | undefined;
  /** The latest struct that was given, in which the length of a result may stand. */
  #struct = "";
  #output: string | undefined;

  constructor(readonly name: string, readonly signature: Signature) {}

  build(native: Native): Native {
    const { name, signature: { parameters, returns } } = this;
    const code = this.#code;
    const enumerates = parameters.some(({ isOut, type }) => isOut && type.startsWith("count"));
    parameters.slice(0, enumerates ? -2 : undefined).forEach((parameter, index) => this.#add(parameter, index));

    const call = (...rest: string[]) => `${code.refer(native)}(${[...this.#arguments, ...rest]})`;
    const check = `if (result < 0) throw new ${code.refer(VulkanError)}("${name}", result);`;
    const value = this.#output ?? (returns === "bool" ? "result !== 0" : "result");
    const finish = enumerates
      ? `return ${code.refer(enumerate)}("${name}", "${resolve(parameters.at(-1)!.type)}", (n, p) => ${
        call("n", "p")
      });`
      : `const result = ${call()}; ${returns === "Result" || returns === "Status" ? check : ""}
        return ${returns === "Status" ? `{ result, value: ${value} }` : value};`;
    return code.build(`function ${name}(${this.#inputs}) {
      const top = mark();
      try { ${this.#statements.join("\n")} ${finish} } finally { release(top); }
    }`);
  }

  #add(parameter: Parameter, index: number): void {
    const variable = `c${index}`;
    if (parameter.isOut) return this.#addOutput(parameter);
    if (parameter.type === "allocator") return void this.#arguments.push("0n");
    if (parameter.type === "count" || parameter.type === "count64") {
      this.#count = variable;
      this.#statements.push(`let ${variable} = 0;`);
      return void this.#arguments.push(parameter.type === "count" ? variable : `BigInt(${variable})`);
    }
    const input = this.#nextInput();
    const convert = this.#convert(parameter, variable, `Argument ${this.#inputs.length} of ${this.name}`, index === 0);
    if (parameter.form === "pointer") this.#struct = input;
    this.#statements.push(`let ${variable}; { const x = ${input}; ${convert} }`);
    this.#arguments.push(variable);
  }

  /** Statements that turn the input `x` into C's argument. */
  #convert({ type: written, form, length }: Parameter, to: string, label: string, isFirst: boolean): string {
    const [code, type, count] = [this.#code, resolve(written), this.#count];
    const orNull = (statements: string) => `if (x === null) ${to} = 0n; else { ${statements} }`;
    const counted = (size: string) =>
      !count ? "" : `if (${count} > 0 && ${count} !== ${size}) wrong("${label}", "as long as the list before it", x);
        ${count} = ${size};`;
    if (written === "bytes") {
      // Only a command that records is sure not to write, so only there may the bytes be copied.
      return `if (!ArrayBuffer.isView(x)) wrong("${label}", "a typed array", x); ${counted("x.byteLength")}
        ${to} = ${this.name.startsWith("vkCmd") ? "lend" : "pin"}(x);`;
    }
    if (form === "pointer") {
      return orNull(`${code.storeOne(type, label)} ${to} = addressOf(one);`);
    }
    if (form === "list") {
      const fixed = `if (x.length !== ${length}) wrong("${label}", "a list of ${length}", x);`;
      return orNull(`${code.storeList(type, label)} ${length ? fixed : counted("x.length")} ${to} = addressOf(list);`);
    }
    if (form === "lists") {
      return `${counted("x.length")} const table = allocate(x.length * 8); ${to} = addressOf(table);
        x.forEach((x, row) => { ${code.storeList(type, label)} writePointer(table + row * 8, list); });`;
    }
    if (type === "string") return orNull(`${code.check(type, label)} ${to} = addressOf(allocateString(x));`);
    // The loader follows the first handle to its table of commands, and aborts if it is null.
    const mayBeNull = !isFirst || !DISPATCHABLE.includes(written) ||
      /^vk(Destroy(Instance|Device)$|GetInstanceProc)/.test(this.name);
    return `${code.check(scalarOf(written), label)} ${
      mayBeNull ? "" : `if (x === 0n) wrong("${label}", "a ${written}", x);`
    }
      ${to} = ${
      type === "bool" ? "x ? 1 : 0" : type === "size" ? "x === Infinity ? 0xffffffffffffffffn : BigInt(x)" : "x"
    };`;
  }

  #addOutput({ type: written, form, length }: Parameter): void {
    const [code, type] = [this.#code, resolve(written)];
    const read = code.refer(reader);
    if (form === "list") {
      const count = length ? `(${this.#struct}.${length} ?? ${this.#struct}.setLayouts?.length ?? 0)` : this.#count;
      this.#statements.push(`const out = ${code.refer(prepare)}("${type}", ${count});`);
      this.#output = `${read}.readList("${type}", ${count}, data, out)`;
    } else {
      const place = isScalar(type) ? "allocate(8)" : `packer.pack("${type}", ${this.#nextInput()} ?? {})`;
      this.#statements.push(`const out = ${place};`);
      this.#output = type === "u64" ? "u64[out >> 3]" : `${read}.read("${type}", data, out)`;
    }
    this.#arguments.push("addressOf(out)");
  }

  #nextInput(): string {
    return this.#inputs[this.#inputs.length] = `a${this.#inputs.length}`;
  }
}

/** By C function and then by line, because a program may declare a listed command again in its own way. */
const wrappers = new WeakMap<Native, Map<string, Native>>();

/** The function that packs a command's arguments, calls it, checks its result and reads what it wrote. */
export function wrap(name: string, line: string, native: Native): Native {
  const byLine = wrappers.get(native) ?? wrappers.set(native, new Map()).get(native)!;
  return byLine.get(line) ?? byLine.set(line, new Wrapper(name, parseSignature(line)).build(native)).get(line)!;
}
