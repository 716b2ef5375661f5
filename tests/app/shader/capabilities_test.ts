import assert from "node:assert/strict";
import { EXTENSIONS } from "../../../vk/spirv/capabilities.ts";
import { attribute, readRegistry, select } from "../../../scripts/generate/reader.ts";
import { registry } from "../../ffi/registry.ts";
import { test } from "../../support/test.ts";

test("what capabilities and extensions require is what vk.xml says", { needs: [registry] }, () => {
  const { root } = readRegistry();
  const enablers = (...path: string[]) =>
    new Map(
      select(root, ...path).map((element) => [
        attribute(element, "name")!,
        select(element, "enable").map((enable) =>
          attribute(enable, "feature") ?? attribute(enable, "extension") ?? attribute(enable, "version") ??
            attribute(enable, "requires")
        ),
      ]),
    );

  const extensions = enablers("spirvextensions", "spirvextension");
  for (const [name, ways] of extensions) {
    const isCore = ways.some((way) => /VERSION_1_[0-3]$/.test(way!));
    assert(isCore ? !(name in EXTENSIONS) : ways.includes(EXTENSIONS[name]), name);
  }

  // The registry knows a capability by name alone, which each line of the table gives in its comment.
  const capabilities = enablers("spirvcapabilities", "spirvcapability");
  const source = Deno.readTextFileSync(new URL("../../../vk/spirv/capabilities.ts", import.meta.url));
  const lines = [...source.matchAll(/^ {2}\d+:\s+"(.*)", \/\/ (\w+)$/gm)];
  assert(lines.length > 100);
  for (const [, needs, name] of lines) {
    for (const need of needs.split(" ")) assert(capabilities.get(name)?.includes(need), `${name}: ${need}`);
  }
});
