/** Writes the TypeScript type of every struct, and the maps from names to types that signatures are read with. */

import type { Model, ModelField } from "./model.ts";
import { commandAliases, featureSources } from "./write_tables.ts";

export function writeTypes(model: Model): string {
  const { structs, aliases, handles, enums, flags, providers } = model.registry;
  const structAliases = [...aliases.keys()].filter((name) => providers.has(name) && structs.has(model.resolve(name)));
  const allNames = [...structs.keys(), ...structAliases];
  const lines = [`import type { Handle } from "../../ffi/layout.ts";`, `import type * as C from "./constants.ts";`];

  for (const cName of structs.keys()) {
    const links = allNames.map((name) => ({ name: name.slice(2), ...structs.get(model.resolve(name))! }))
      .filter((link) => link.extends.some((base) => model.resolve(base) === cName))
      .map(({ name, allowsDuplicates }) => `${name}?: ${name}${allowsDuplicates ? ` | readonly ${name}[]` : ""}`);
    const chain = links.length > 0 ? `{ ${links.join("; ")} }` : "Record<string, never>";
    const fields = model.struct(cName).fields.map((field) =>
      `  ${field.name}?: ${field.form === "chain" ? `${chain} | bigint` : fieldType(model, field)};`
    );
    lines.push(`/** \`${cName}\`. */`, `export type ${cName.slice(2)} = {`, ...fields, "};");
  }
  for (const name of structAliases) {
    lines.push(`/** \`${name}\`. */`, `export type ${name.slice(2)} = ${model.resolve(name).slice(2)};`);
  }

  const map = (comment: string, name: string, entries: string[]) =>
    lines.push(`/** ${comment} */`, `export type ${name} = {`, ...entries.map((entry) => `  ${entry};`), "};");
  map("Every struct and union, by name.", "Structs", allNames.map((name) => `${name.slice(2)}: ${name.slice(2)}`));
  map("Every handle, enum and set of flags, by name.", "Values", [
    ...[...handles].map((name) => `${name.slice(2)}: Handle<"${name.slice(2)}">`),
    ...[...new Set([...enums.keys(), ...flags.keys()].map((name) => model.constantsOf(name)))]
      .filter((name) => name).map((name) => `${name}: C.${name}`),
  ]);
  map("The other names of promoted commands.", "CommandAliases", commandAliases(model).map(([a, b]) => `${a}: "${b}"`));
  const features = [...featureSources(model).keys()].map((name) => `  | "${name}"`);
  lines.push(
    "/** A device feature, named as its struct's member. */",
    "export type Feature =",
    features.join("\n") + ";",
  );
  return lines.join("\n");
}

function fieldType(model: Model, { form, type, member }: ModelField): string {
  const resolved = model.resolve(member.type);
  const constants = model.constantsOf(resolved);
  const scalar = { bool: "boolean", u64: "bigint", i64: "bigint", string: "string" }[type] ?? "number";
  let element = /^[A-Z]/.test(type) ? type : constants ? `C.${constants}` : scalar;
  if (model.registry.handles.has(resolved)) element = `Handle<"${resolved.slice(2)}">`;
  const list = element === "number" ? "ArrayLike<number>" : `readonly ${element}[]`;
  if (form === "text") return "string";
  if (form === "bytes") return "ArrayBufferView | bigint";
  if (form === "array") return list;
  if (form === "pointer") return element === "bigint" ? element : `${element} | bigint`;
  return form === "list" || form === "pointers" ? `${list} | bigint` : element;
}
