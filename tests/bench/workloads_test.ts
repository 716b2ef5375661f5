import assert from "node:assert/strict";
import { findVulkanPrefix } from "../../scripts/generate/reader.ts";
import { command, exists, type Need, test } from "../support/test.ts";
import { compare } from "./harness.ts";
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
