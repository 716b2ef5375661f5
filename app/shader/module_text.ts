/** Writes a compiled shader as a TypeScript module that imports nothing, and reads one back. */

import { namedLayouts } from "../../vk/shader_data/data_layout.ts";
import type { DataMember, DataType, ScalarName, Shader } from "../../vk/shader_data/shader.ts";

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
  // As a literal type, an entry point's code would fill every message of the type checker.
  const fields = Object.entries(value).map(([name, field]) =>
    `${propertyName(name)}: ${literal(field)}${name === "code" && typeof field === "string" ? " as string" : ""}`
  );
  return enclose("{", fields, ",", "}");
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
      const list = `${kind === "scalar" || kind === "pointer" ? "ArrayLike" : "ReadonlyArray"}<${
        hostType(type.element)
      }>`;
      return type.mayBeMatrix ? `${list} & { readonly mayBeMatrix?: never }` : list;
    }
  }
}

function typesOf(shader: Shader): string {
  const { entryPoints, constants, bindings } = shader;
  const namesOf = ({ name, aliases = [] }: { name: string; aliases?: readonly string[] }) => [name, ...aliases];
  const blocks = [...namedLayouts(shader)].flatMap(([name, types]) =>
    types.map((type) => [name, hostType(type)] as const)
  );
  const pushed = entryPoints.flatMap((entry) => entry.pushConstants?.members ?? []);
  const descriptors = bindings.flatMap((binding) => {
    const type = `"${binding.kind}"${binding.count === 1 && !binding.countFormula ? "" : "[]"}`;
    // Beside a push constant of the same name, a binding goes by another.
    return namesOf(binding).filter((name) => !pushed.some((one) => one.name === name)).map((name) =>
      [name, type] as const
    );
  });
  const settings = constants.flatMap((one) => namesOf(one).map((name) => [name, scalarType(one.scalar)] as const));
  const fields = [
    `pushConstants: ${membersType(pushed)}`,
    `constants: ${objectType(settings)}`,
    `blocks: ${objectType(blocks)}`,
    `descriptors: ${objectType(descriptors)}`,
  ];
  return `{\n${fields.map((field) => `${field};`.replace(/^/gm, "  ")).join("\n")}\n}`;
}

/** The module for a shader. `sourceHash` stands for all that it was compiled from. */
export function moduleText(shader: Shader, sourceHash: string): string {
  const { format, name, entryPoints, bindings, constants, structs, requires, prefers, code } = shader;
  const reflection = { format, name, entryPoints, bindings, constants, structs, requires, ...prefers && { prefers } };
  // Every Shader has the same members, so a literal type for all but the code keeps the module free of imports.
  return `// deno-fmt-ignore-file
// Written by Lapilli's \`shaders\` task; do not edit. Source hash: ${sourceHash}

/** The host's types for the shader's data. */
export type Types = ${typesOf(shader)};

const reflection = ${literal(reflection)} as const;

/** The compiled shader. */
const shader: typeof reflection & { readonly code: string; readonly types?: Types } = {
  ...reflection,
  code: "${code}",
};
export default shader;
`;
}

/** The SPIR-V in a module, in the order that `reflectModules` was given it. None if the text is not one of ours. */
export function moduleCodes(text: string): Uint8Array[] {
  const first = text.match(/^ {2}code: "([A-Za-z0-9+/]*={0,2})",$/m)?.[1];
  const others = [...text.matchAll(/code: "([A-Za-z0-9+/]*={0,2})" as string/g)].map(([, code]) => code);
  if (first === undefined || [first, ...others].some((code) => code.length % 4 !== 0)) return [];
  return [...new Set([first, ...others])].map((code) => Uint8Array.fromBase64(code));
}
