/** Writes the tables that are read at run time. Each is one string, which costs next to nothing to import. */

import { formatLayout } from "../../ffi/layout.ts";
import type { Model } from "./model.ts";
import { attribute, list, select } from "./reader.ts";

const table = (comment: string, name: string, rows: string[]) =>
  `/** ${comment} */\nexport const ${name}: string = \`\n${rows.join("\n")}\n\`;`;

export function writeLayouts(model: Model): string {
  const { structs, aliases, providers, handles, enums } = model.registry;
  const structAliases = [...aliases.keys()].filter((name) => providers.has(name) && structs.has(model.resolve(name)));
  return [
    table(
      "Each struct, as `parseLayout` reads it.",
      "LAYOUTS",
      [...structs.keys()].map((name) => formatLayout(model.struct(name))),
    ),
    table(
      "A struct's other name, then its own.",
      "STRUCT_ALIASES",
      structAliases.map((name) => `${name.slice(2)} ${model.resolve(name).slice(2)}`),
    ),
    table("A handle, enum or set of flags, then the scalar that holds it.", "VALUES", [
      ...[...handles].map((name) => `${name.slice(2)} u64`),
      ...[...enums.keys()].filter((name) => model.constantsOf(name)).map((name) =>
        `${model.enumName(name)} ${model.scalarOf(name)}`
      ),
    ]),
  ].join("\n");
}

export function writeTables(model: Model): string {
  return [
    `/** The patch version of the registry. */\nexport const HEADER_VERSION = ${model.registry.headerVersion};`,
    table(
      "A command's other name, then its own.",
      "COMMAND_ALIASES",
      commandAliases(model).map((pair) => pair.join(" ")),
    ),
    table(
      "A feature, then each `struct:provider` that has it, best first.",
      "FEATURES",
      [...featureSources(model)].map((row) => row.flat().join(" ")),
    ),
    table(
      "An extension, `device` or `instance`, then the version that took it in and the feature that it became.",
      "EXTENSIONS",
      extensionRows(model),
    ),
    table("A device extension, then those that it needs on Vulkan 1.3.", "EXTENSION_NEEDS", extensionNeeds(model)),
    table(
      "A format's value, bytes a block, block width and height, components, and numeric type.",
      "FORMATS",
      formats(model),
    ),
  ].join("\n");
}

export function commandAliases(model: Model): [alias: string, command: string][] {
  const short = (name: string) => name[2].toLowerCase() + name.slice(3);
  return [...model.registry.aliases.keys()].filter((name) =>
    name.startsWith("vk") && model.registry.providers.has(name)
  )
    .map((name) => [short(name), short(model.resolve(name))]);
}

/** Where each feature is enabled: a version's own struct if there is one, else KHR's, EXT's, a vendor's. */
export function featureSources(model: Model): Map<string, string[]> {
  const { structs, providers, aliases } = model.registry;
  const sources = [{ cName: "VkPhysicalDeviceFeatures", provider: "1.0" }];
  for (const [cName, struct] of structs) {
    if (!struct.extends.includes("VkPhysicalDeviceFeatures2")) continue;
    const version = cName.match(/Vulkan(\d)(\d)Features/)?.slice(1).join(".");
    const names = [cName, ...[...aliases.keys()].filter((alias) => model.resolve(alias) === cName)];
    const extensions = names.flatMap((name) => providers.get(name) ?? []).filter((name) => !name.includes("_VERSION_"));
    for (const provider of version ? [version] : new Set(extensions)) sources.push({ cName, provider });
  }
  const rank = (provider: string) => [/^1/, /^VK_KHR/, /^VK_EXT/, /./].findIndex((pattern) => pattern.test(provider));
  const features = new Map<string, string[]>();
  for (const { cName, provider } of sources.sort((a, b) => rank(a.provider) - rank(b.provider))) {
    for (const { name, type } of model.struct(cName).fields) {
      const known = features.get(name) ?? [];
      const isInBaseline = /:1\.[0-3]$/.test(known[0] ?? "");
      if (type === "bool" && !isInBaseline) features.set(name, [...known, `${cName.slice(2)}:${provider}`]);
    }
  }
  return features;
}

function extensionRows(model: Model): string[] {
  const elements = new Map(
    select(model.registry.root, "extensions", "extension").map((element) => [attribute(element, "name"), element]),
  );
  const versionOf = (name: string): string | undefined => {
    const successor = attribute(elements.get(name)!, "promotedto");
    return successor && (successor.match(/^VK_VERSION_(\d)_(\d)$/)?.slice(1).join(".") ?? versionOf(successor));
  };
  const features = featureSources(model);
  const coreFeatureOf = (name: string) =>
    select(elements.get(name)!, "require", "type").map((type) => model.resolve(attribute(type, "name")!))
      .filter((type) => model.registry.structs.get(type)?.extends.includes("VkPhysicalDeviceFeatures2"))
      .flatMap((type) => model.struct(type).fields)
      .find((field) => /:1\.\d$/.test(features.get(field.name)?.[0] ?? ""))?.name;
  return [...model.registry.extensions].map(([name, { isDevice }]) => {
    const version = versionOf(name);
    return [name, isDevice ? "device" : "instance", version, version && coreFeatureOf(name)].filter(Boolean).join(" ");
  });
}

function extensionNeeds({ registry: { extensions } }: Model): string[] {
  return [...extensions].filter(([, { isDevice }]) => isDevice).flatMap(([name, { depends }]) => {
    const needs = depends ? cheapest(depends.match(/\w+|./g)!) ?? [] : [];
    return needs.length > 0 ? [[name, ...needs].join(" ")] : [];
  });
}

/** The fewest extensions that satisfy an expression on Vulkan 1.3. "+" is and, "," is or; both bind left to right. */
function cheapest(tokens: string[]): string[] | undefined {
  const operand = () => {
    const token = tokens.shift()!;
    if (token === "(") return cheapest(tokens);
    return !token.includes("_VERSION_") ? [token] : token <= "VK_VERSION_1_3" ? [] : undefined;
  };
  let left = operand();
  for (let operator = tokens.shift(); operator && operator !== ")"; operator = tokens.shift()) {
    const right = operand();
    if (operator === "+") left = left && right && [...left, ...right];
    else if (!left || (right && right.length < left.length)) left = right;
  }
  return left;
}

function formats({ registry }: Model): string[] {
  return select(registry.root, "formats", "format").flatMap((format) => {
    const value = registry.enums.get("VkFormat")!.values.get(attribute(format, "name")!);
    const [width = 1, height = 1] = list(format, "blockExtent");
    const components = select(format, "component");
    const names = components.map((component) => attribute(component, "name")).join("");
    const row = [
      value,
      attribute(format, "blockSize"),
      width,
      height,
      names,
      attribute(components[0], "numericFormat"),
    ];
    return value === undefined ? [] : [row.join(" ")];
  });
}
