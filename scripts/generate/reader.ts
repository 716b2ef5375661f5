/** Step one of the generator: reads vk.xml into plain data, with the registry's own names, less Vulkan SC's parts. */

import { DOMParser, type Element } from "npm:@xmldom/xmldom@0.9.12";
import { UnsupportedError } from "../../ffi/errors.ts";
import { readEnv } from "../../ffi/environment.ts";

/** A struct's member or a command's parameter. */
export interface Declaration {
  name: string;
  type: string;
  pointers: number;
  isConst: boolean;
  /** The number of elements of a fixed array, all dimensions multiplied. */
  elements?: number;
  bits?: number;
  /** The member or parameter that holds this one's length, or a formula. */
  length?: string;
  /** The constant that an `sType` must hold. */
  value?: string;
}

export interface StructDefinition {
  isUnion: boolean;
  members: Declaration[];
  extends: string[];
  allowsDuplicates: boolean;
}

export interface CommandDefinition {
  returns: string;
  parameters: Declaration[];
  successCodes: string[];
  errorCodes: string[];
}

export interface EnumDefinition {
  bits: number;
  values: Map<string, bigint>;
}

export interface Registry {
  headerVersion: number;
  constants: Map<string, string>;
  enums: Map<string, EnumDefinition>;
  /** Each `Vk…Flags` type's width, and its `Vk…FlagBits` if it has any. */
  flags: Map<string, { bits: number; values?: string }>;
  handles: Set<string>;
  structs: Map<string, StructDefinition>;
  commands: Map<string, CommandDefinition>;
  /** From a type's or command's other name to its own. */
  aliases: Map<string, string>;
  /** The versions and extensions that bring each type and command. */
  providers: Map<string, string[]>;
  extensions: Map<string, { isDevice: boolean; depends?: string }>;
  vendors: string[];
  /** The whole document, for the sections that need no interpreting. */
  root: Element;
}

/** The folder that holds the Vulkan headers and the registry, if the machine has one. */
export function findVulkanPrefix(): string | undefined {
  return [readEnv("LAPILLI_VULKAN_PREFIX"), readEnv("VULKAN_SDK"), "/usr"].find((prefix) => {
    try {
      return Deno.statSync(`${prefix}/share/vulkan/registry/vk.xml`).isFile;
    } catch {
      return false;
    }
  });
}

export const attribute = (element: Element, name: string): string | undefined =>
  element.getAttribute(name) ?? undefined;

export const list = (element: Element, name: string): string[] => attribute(element, name)?.split(",") ?? [];

/** The elements at the end of a path of tag names. */
export function select(element: Element, ...path: string[]): Element[] {
  if (path.length === 0) return [element];
  return (Array.from(element.childNodes) as Element[])
    .filter((child) =>
      child.nodeName === path[0] && (attribute(child, "api") ?? "vulkan").split(",").includes("vulkan")
    )
    .flatMap((child) => select(child, ...path.slice(1)));
}

const text = (element: Element, tag: string): string | undefined => select(element, tag)[0]?.textContent ?? undefined;
const nameOf = (element: Element): string => attribute(element, "name") ?? text(element, "name")!;

export function readRegistry(prefix: string | undefined = findVulkanPrefix()): Registry {
  if (!prefix) throw new UnsupportedError("vk.xml was not found. Run this through scripts/dev, or set VULKAN_SDK.");
  const xml = Deno.readTextFileSync(`${prefix}/share/vulkan/registry/vk.xml`);
  const root = new DOMParser().parseFromString(xml, "text/xml").documentElement!;
  const registry: Registry = {
    headerVersion: Number(xml.match(/<name>VK_HEADER_VERSION<\/name> (\d+)/)![1]),
    constants: new Map(),
    enums: new Map(),
    flags: new Map(),
    handles: new Set(),
    structs: new Map(),
    commands: new Map(),
    aliases: new Map(),
    providers: new Map(),
    extensions: new Map(),
    vendors: select(root, "tags", "tag").map(nameOf),
    root,
  };
  const providers = [
    ...select(root, "feature"),
    ...select(root, "extensions", "extension").filter((extension) => list(extension, "supported").includes("vulkan")),
  ];
  readProviders(registry, providers);
  readEnums(registry, providers);
  readTypes(registry);
  readCommands(registry);
  dropUnprovided(registry);
  return registry;
}

/** The registry also defines enums and handles for Vulkan SC and for disabled extensions, which no header has. */
function dropUnprovided({ providers, flags, enums, handles }: Registry): void {
  const provided = new Set([...providers.keys()].flatMap((name) => [name, flags.get(name)?.values]));
  for (const types of [flags, enums, handles]) {
    for (const name of types.keys()) if (!provided.has(name)) types.delete(name);
  }
}

function readProviders(registry: Registry, providers: Element[]): void {
  for (const provider of providers) {
    for (const item of [...select(provider, "require", "type"), ...select(provider, "require", "command")]) {
      registry.providers.set(nameOf(item), [...registry.providers.get(nameOf(item)) ?? [], nameOf(provider)]);
    }
    if (provider.nodeName !== "extension") continue;
    const isDevice = attribute(provider, "type") === "device";
    registry.extensions.set(nameOf(provider), { isDevice, depends: attribute(provider, "depends") });
  }
}

function readEnums(registry: Registry, providers: Element[]): void {
  const aliases: [Map<string, bigint>, string, string][] = [];
  const add = (values: Map<string, bigint>, entry: Element, extensionNumber?: string) => {
    const [alias, bit, offset] = ["alias", "bitpos", "offset"].map((name) => attribute(entry, name));
    if (alias) {
      if (!attribute(entry, "deprecated")) aliases.push([values, nameOf(entry), alias]);
    } else if (bit) values.set(nameOf(entry), 1n << BigInt(bit));
    else if (offset) {
      // The specification's rule: each extension owns a thousand values, from a thousand million up.
      const value = 1e9 + (Number(attribute(entry, "extnumber") ?? extensionNumber) - 1) * 1000 + Number(offset);
      values.set(nameOf(entry), BigInt(attribute(entry, "dir") ? -value : value));
    } else values.set(nameOf(entry), BigInt(attribute(entry, "value")!.replace(/U?L*$/, "")));
  };
  for (const group of select(registry.root, "enums")) {
    if (nameOf(group) === "API Constants") {
      for (const entry of select(group, "enum")) {
        if (attribute(entry, "value")) registry.constants.set(nameOf(entry), attribute(entry, "value")!);
      }
      continue;
    }
    const values = new Map<string, bigint>();
    for (const entry of select(group, "enum")) add(values, entry);
    registry.enums.set(nameOf(group), { bits: Number(attribute(group, "bitwidth") ?? 32), values });
  }
  for (const provider of providers) {
    for (const entry of select(provider, "require", "enum")) {
      const group = registry.enums.get(attribute(entry, "extends") ?? "");
      if (group) add(group.values, entry, attribute(provider, "number"));
    }
  }
  // Twice, because an alias may name another alias that comes later.
  for (const [values, name, target] of [...aliases, ...aliases]) {
    if (values.has(target)) values.set(name, values.get(target)!);
  }
}

function readTypes(registry: Registry): void {
  for (const type of select(registry.root, "types", "type")) {
    const [name, category, alias] = [nameOf(type), attribute(type, "category"), attribute(type, "alias")];
    if (alias) registry.aliases.set(name, alias);
    else if (category === "handle") registry.handles.add(name);
    else if (category === "bitmask") {
      const values = attribute(type, "requires") ?? attribute(type, "bitvalues");
      registry.flags.set(name, { bits: text(type, "type") === "VkFlags64" ? 64 : 32, values });
    } else if ((category === "struct" || category === "union") && registry.providers.has(name)) {
      registry.structs.set(name, {
        isUnion: category === "union",
        members: select(type, "member").map((member) => readDeclaration(registry, member)),
        extends: list(type, "structextends"),
        allowsDuplicates: attribute(type, "allowduplicate") === "true",
      });
    }
  }
}

function readCommands(registry: Registry): void {
  for (const command of select(registry.root, "commands", "command")) {
    const [prototype] = select(command, "proto");
    if (!prototype) registry.aliases.set(nameOf(command), attribute(command, "alias")!);
    else if (registry.providers.has(nameOf(prototype))) {
      registry.commands.set(nameOf(prototype), {
        returns: text(prototype, "type")!,
        parameters: select(command, "param").map((parameter) => readDeclaration(registry, parameter)),
        successCodes: list(command, "successcodes"),
        errorCodes: list(command, "errorcodes"),
      });
    }
  }
}

function readDeclaration(registry: Registry, element: Element): Declaration {
  const code = Array.from(element.childNodes).filter((node) => node.nodeName !== "comment")
    .map((node) => node.textContent).join("");
  const dimensions = [...code.matchAll(/\[(\w+)\]/g)].map(([, size]) => parseInt(registry.constants.get(size) ?? size));
  const bits = code.match(/:(\d+)/)?.[1];
  return {
    name: text(element, "name")!,
    type: text(element, "type")!,
    pointers: code.split("*").length - 1,
    isConst: code.trimStart().startsWith("const"),
    elements: dimensions.length > 0 ? dimensions.reduce((a, b) => a * b) : undefined,
    bits: bits ? Number(bits) : undefined,
    length: (attribute(element, "altlen") ?? attribute(element, "len"))?.split(",")[0],
    value: attribute(element, "values"),
  };
}
