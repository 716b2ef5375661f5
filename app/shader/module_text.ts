/** Writes a compiled shader as a TypeScript module that imports nothing, and reads one back. */

import type { DataMember, DataType, ScalarName, Shader } from "../../vk/shader.ts";

const WIDTH = 120;

const propertyName = (name: string) =>
  name === "__proto__" ? '["__proto__"]' : /^[A-Za-z_$][\w$]*$/.test(name) ? name : JSON.stringify(name);

/** Joins parts on one line if they fit, else one to a line. */
function enclose(open: string, parts: readonly string[], separator: string, close: string): string {
  const gap = open === "{" && parts.length > 0 ? " " : "";
  const line = `${open}${gap}${parts.join(`${separator} `)}${gap}${close}`;
  if (line.length <= WIDTH - 10 && !line.includes("\n")) return line;
  return `${open}\n${parts.map((part) => `${part}${separator}`.replace(/^/gm, "  ")).join("\n")}\n${close}`;
}

function literal(value: unknown): string {
  if (Array.isArray(value)) return enclose("[", value.map(literal), ",", "]");
  if (typeof value !== "object" || value === null) return JSON.stringify(value);
  return enclose(
    "{",
    Object.entries(value).map(([name, field]) => `${propertyName(name)}: ${literal(field)}`),
    ",",
    "}",
  );
}

function scalarType(scalar: ScalarName): string {
  return scalar === "bool" ? "boolean" : scalar === "i64" || scalar === "u64" ? "bigint" : "number";
}

/** A name that comes more than once takes any of its types. */
function objectType(fields: readonly (readonly [name: string, type: string])[]): string {
  if (fields.length === 0) return "Record<never, never>";
  const parts = [...Map.groupBy(fields, ([name]) => name)].map(([name, group]) =>
    `${propertyName(name)}: ${[...new Set(group.map(([, type]) => type))].join(" | ")}`
  );
  return enclose("{", parts, ";", "}");
}

function membersType(members: readonly DataMember[]): string {
  return objectType(members.map(({ name, type }) => [name, hostType(type)]));
}

function hostType(type: DataType): string {
  switch (type.kind) {
    case "scalar":
      return scalarType(type.scalar);
    case "vector":
    case "matrix":
      return `ArrayLike<${scalarType(type.scalar)}>`;
    case "pointer":
      return "bigint";
    case "struct":
      return membersType(type.members);
    case "array": {
      const { kind } = type.element;
      return `${kind === "scalar" || kind === "pointer" ? "ArrayLike" : "ReadonlyArray"}<${hostType(type.element)}>`;
    }
  }
}

function typesOf({ entryPoints, constants, bindings, structs }: Shader): string {
  const blocks = [
    ...bindings.flatMap(({ name, block }) => block ? [[name, block] as const] : []),
    ...Object.entries(structs),
  ];
  const fields = [
    `pushConstants: ${membersType(entryPoints.flatMap((entry) => entry.pushConstants?.members ?? []))}`,
    `constants: ${objectType(constants.map(({ name, scalar }) => [name, scalarType(scalar)]))}`,
    `blocks: ${objectType(blocks.map(([name, block]) => [name, hostType(block)]))}`,
  ];
  return `{\n${fields.map((field) => `${field};`.replace(/^/gm, "  ")).join("\n")}\n}`;
}

/** The module for a shader. `sourceHash` stands for all that it was compiled from. */
export function moduleText(shader: Shader, sourceHash: string): string {
  const { format, name, entryPoints, bindings, constants, structs, requires, code } = shader;
  // Every Shader has the same members, so a literal type for all but the code keeps the module free of imports.
  return `// deno-fmt-ignore-file
// Written by Lapilli's \`shaders\` task; do not edit. Source hash: ${sourceHash}

/** The host's types for the shader's data. */
export type Types = ${typesOf(shader)};

const reflection = ${literal({ format, name, entryPoints, bindings, constants, structs, requires })} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "${code}",
};
export default shader;
`;
}

/** The SPIR-V in a module, or `undefined` if the text is not one of ours. */
export function moduleCode(text: string): Uint8Array | undefined {
  const code = text.match(/^ {2}code: "([A-Za-z0-9+/]*={0,2})",$/m)?.[1];
  return code === undefined || code.length % 4 !== 0 ? undefined : Uint8Array.fromBase64(code);
}
