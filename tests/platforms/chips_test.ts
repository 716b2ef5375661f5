/** What on_driver.ts does on the chips' own drivers, here on their simulations, where the results can be checked. */

import { MODES, on, SMALL } from "../app/transfers/fixtures.ts";
import { CHIPS } from "../support/hardware/chips.ts";
import { useHeaps, useQueues } from "./workloads.ts";

for (const [chip, hardware] of Object.entries(CHIPS)) {
  Deno.test(`memory and transfers work with the heaps and families of ${chip}`, () =>
    on(hardware, { transfers: { stagingLimit: 4 * SMALL } }, async (gpu) => {
      await useHeaps(gpu);
      for (const mode of MODES) await useQueues(gpu, mode, { hasResults: true });
    }));
}
