import assert from "node:assert/strict";
import { findVulkanPrefix } from "../../scripts/generate/reader.ts";
import { command, exists, type Need, test } from "../support/test.ts";
import { compare } from "./harness.ts";
import { Renderer, ROWS } from "./renderer/workloads.ts";
import { deno } from "./sides.ts";
import { atSize, SIZED } from "./workloads.ts";

const headers: Need = () =>
  exists(`${findVulkanPrefix()}/include/vk_mem_alloc.h`) ? undefined : "Vulkan's and VMA's headers";

for (const sized of SIZED) {
  test(
    `both sides of "${sized.name}" do the same work`,
    { needs: [command("cc"), command("c++"), headers] },
    async () => {
      const { ours, peer } = await compare({
        ...atSize(sized, Math.min(sized.sizes[0], 6)),
        rounds: { warmUp: 0, kept: 1 },
      });
      assert.ok(ours >= 0 && peer > 0);
    },
  );
}

test(
  "every party to the renderer's rows does the same work, and validly",
  { needs: [command("cc"), headers] },
  async () => {
    await using renderer = new Renderer(deno, undefined, true);
    const parties = ["C", "manual", "auto", "floor"] as const, seen = new Set();
    for (const operation in ROWS) {
      const [inC, ...ours] = await Promise.all(parties.map((party) => renderer.ask(party, operation, 70, "result")));
      assert.deepEqual(ours, ours.map(() => inC), operation);
      assert.ok(!seen.has(inC), `${operation} leaves no trace.`);
      seen.add(inC);
    }
    const drawn = await renderer.ask("C", "models", 70, "result");
    for (const kind of ["recording", "bundle"]) {
      assert.equal(await renderer.ask("auto", kind, 70, "result"), drawn, kind);
    }
    await renderer.finish();
  },
);
