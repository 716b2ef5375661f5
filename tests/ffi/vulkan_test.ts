import assert from "node:assert/strict";
import { VULKAN_COMMANDS } from "../../ffi/vulkan.ts";
import type { Model } from "../../scripts/generate/model.ts";
import type { CommandDefinition, Declaration } from "../../scripts/generate/reader.ts";
import { test } from "../support/test.ts";
import { loadModel, registry } from "./registry.ts";

const cName = (name: string) => `vk${name[0].toUpperCase()}${name.slice(1)}`;

/** Our name for a C type: a set of constants, a handle or struct, or else the scalar that holds it. */
function typeName(model: Model, cType: string): string {
  const type = model.resolve(cType);
  const isNamed = model.registry.handles.has(type) || model.registry.structs.has(type);
  return model.constantsOf(type) ?? (isNamed ? type.slice(2) : model.scalarOf(type) ?? type);
}

function parameterOf(model: Model, parameter: Declaration, all: Declaration[]): string {
  const { name, type: cType, pointers, isConst, elements, length } = parameter;
  const type = typeName(model, cType);
  const out = pointers > 0 && !isConst ? "out " : "";
  if (cType === "VkAllocationCallbacks") return "allocator";
  if (cType === "char") return "string";
  if (all.some((other) => other.length === name)) return out + (type === "u32" ? "count" : "count64");
  if (cType === "void") {
    if (pointers === 2) return "out u64";
    return all.find((other) => other.name === length)?.pointers ? "out bytes" : "bytes";
  }
  if (elements) return `${type}[${elements}]`;
  if (pointers === 0) return type;
  if (pointers === 2) return `${type}[][]`;
  if (!length) return out ? out + type : `${type}*`;
  return `${out}${type}[${out ? length.split("->")[1] ?? "" : ""}]`;
}

/** The line that the registry's definition comes to, in the notation of ffi/signature.ts. */
function lineOf(model: Model, { parameters, returns, successCodes }: CommandDefinition): string {
  const written = parameters.map((parameter) => parameterOf(model, parameter, parameters));
  if (returns === "void") return written.join(", ");
  // A command with a result of its own must not hide that it came out suboptimal or not at all.
  const hidesStatus = successCodes.some((code) => /SUBOPTIMAL|TIMEOUT|NOT_READY/.test(code)) &&
    written.some((parameter) => parameter.startsWith("out "));
  return `${written.join(", ")} -> ${hidesStatus ? "Status" : typeName(model, returns)}`;
}

test("each line of VULKAN_COMMANDS is what vk.xml defines", { needs: [registry] }, () => {
  const model = loadModel();
  const defined = Object.keys(VULKAN_COMMANDS).map((name) => {
    const command = model.registry.commands.get(cName(name));
    return [name, command ? lineOf(model, command) : "no command has this as its own name"];
  });
  assert.deepEqual(VULKAN_COMMANDS, Object.fromEntries(defined));
});

test("VULKAN_COMMANDS has all 234 core commands", { needs: [registry] }, () => {
  const { commands, providers } = loadModel().registry;
  const core = [...commands.keys()].filter((name) => providers.get(name)!.some((by) => by.startsWith("VK_VERSION_")));
  const listed = new Set(Object.keys(VULKAN_COMMANDS).map(cName));
  assert.equal(core.length, 234);
  assert.deepEqual(core.filter((name) => !listed.has(name)), []);
});

test("each list in VULKAN_COMMANDS is counted by the nearest count before it", { needs: [registry] }, () => {
  for (const name of Object.keys(VULKAN_COMMANDS)) {
    const { parameters } = loadModel().registry.commands.get(cName(name))!;
    const isCount = ({ name }: Declaration) => parameters.some(({ length }) => length === name);
    parameters.forEach(({ length }, index) => {
      if (!length || length === "null-terminated") return;
      const nearest = parameters.slice(0, index).findLast(isCount)?.name;
      assert.equal(nearest, length.includes("->") ? undefined : length, name);
    });
  }
});
