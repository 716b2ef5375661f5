import assert from "node:assert/strict";
import { GLFW, GLFW_SYMBOLS } from "../../ffi/glfw.ts";
import { findVulkanPrefix } from "../../scripts/generate/reader.ts";
import { command, exists, files, type Need, test } from "../support/test.ts";
import { falseClaims } from "./registry.ts";

const headerPath = () => `${findVulkanPrefix()}/include/GLFW/glfw3.h`;
const header: Need = () =>
  files() ??
    (exists(headerPath()) && /GLFW_VERSION_MINOR +4/.test(Deno.readTextFileSync(headerPath()))
      ? undefined
      : "the header of GLFW 3.4");

/** The FFI types that may stand for a C parameter or result. */
function typesFor(declaration: string): string[] {
  if (/^(GLFW\w+fun)\b/.test(declaration)) return ["function", "pointer"];
  if (declaration.includes("*")) return ["pointer", "buffer", "u64"];
  const type = declaration.split(" ")[0];
  const scalar = { void: "void", int: "i32", VkResult: "i32", float: "f32", double: "f64", uint64_t: "u64" }[type];
  return scalar ? [scalar] : /^(Vk|PFN_)/.test(type) ? ["u64"] : [];
}

test("each line of GLFW_SYMBOLS is what glfw3.h declares", { needs: [header] }, () => {
  const text = Deno.readTextFileSync(headerPath());
  for (const [name, symbol] of Object.entries(GLFW_SYMBOLS)) {
    const match = text.match(new RegExp(`^GLFWAPI (.+) ${name}\\((.*)\\);`, "m"));
    assert.ok(match, `${name} is not declared`);
    const declared = [match[1], ...(match[2] === "void" ? [] : match[2].split(", "))];
    const ours = [symbol.result, ...symbol.parameters];
    assert.equal(ours.length, declared.length, match[0]);
    ours.forEach((type, index) => assert.ok(typesFor(declared[index]).includes(type), `${type} in ${match[0]}`));

    const since = [...text.slice(0, match.index).matchAll(/@since Added in version (\d\.\d)/g)].at(-1)![1];
    assert.equal("optional" in symbol, since > "3.3", `${name} came with GLFW ${since}`);
  }
});

test("GLFW's constants are those of glfw3.h", { needs: [header, command("cc")] }, async () => {
  const prelude = "#define GLFW_INCLUDE_NONE\n#include <GLFW/glfw3.h>";
  assert.deepEqual(
    await falseClaims(prelude, Object.entries(GLFW).map(([name, value]) => [`GLFW_${name}`, value])),
    [],
  );
});
