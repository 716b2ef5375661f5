/**
 * The notation of the Vulkan symbol table: a command's C parameters in order, then `-> Type` if it returns something.
 *
 * | written             | in C                                 | in TypeScript                                  |
 * | ------------------- | ------------------------------------ | ---------------------------------------------- |
 * | `u32`, `Format`     | a scalar, enum, flags or handle      | its value                                      |
 * | `string`            | `const char*`                        | a string or null                               |
 * | `bytes`             | `void*`                              | a typed array, which C may read or write       |
 * | `T*`                | `const T*`                           | an object or null                              |
 * | `T[]`, `T[4]`       | `const T*`                           | a list                                         |
 * | `T[][]`             | `const T* const*`                    | a list of lists                                |
 * | `count`, `count64`  | the length of the lists or bytes     | left out                                       |
 * | `allocator`         | `const VkAllocationCallbacks*`       | left out                                       |
 * | `out T`             | `T*`                                 | the result                                     |
 * | `out T[]`           | `T*`, `count` long                   | the result                                     |
 * | `out T[field]`      | `T*`, as long as a struct's field    | the result                                     |
 * | `out count, out T[]`| an enumeration                       | the result; both calls are made                |
 * | `-> Result`         | `VkResult`                           | an error throws; with no `out`, the result     |
 * | `-> Status`         | `VkResult`                           | the same, but the result is `{ result, value }`|
 */

import { UsageError } from "./errors.ts";

export interface Parameter {
  /** A scalar, a name from the registry, or one of `bytes`, `count`, `count64` and `allocator`. */
  type: string;
  form: "value" | "pointer" | "list" | "lists";
  isOut: boolean;
  /** What stands between the brackets. */
  length?: string;
}

export interface Signature {
  parameters: Parameter[];
  returns?: string;
}

export function parseSignature(line: string): Signature {
  const [list, returns] = line.split(" -> ");
  const parameters = list.split(", ").map((text): Parameter => {
    const match = text.match(/^(out )?(\w+)(\*|\[\]\[\]|\[(\w*)\])?$/);
    if (!match) throw new UsageError(`"${text}" in the signature "${line}" is no parameter. See docs/raw.md.`);
    const [, out, type, suffix, length] = match;
    const form = !suffix ? "value" : suffix === "*" ? "pointer" : suffix === "[][]" ? "lists" : "list";
    return { type, form, isOut: out !== undefined, length: length || undefined };
  });
  return { parameters, returns };
}
