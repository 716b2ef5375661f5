/** Samplers on a device that allows little. */

import assert from "node:assert/strict";
import { UnsupportedError } from "../../mod.ts";
import { on } from "../app/transfers/fixtures.ts";
import { gpuTest } from "../support/gpu.ts";
import { DISCRETE } from "../support/hardware/mod.ts";

gpuTest("a sampler's bias is cut to the device's limit", (gpu) => {
  for (const sign of [1, -1]) {
    const most = gpu.createSampler({ mipLodBias: sign * gpu.limits.maxSamplerLodBias });
    assert.equal(gpu.createSampler({ mipLodBias: sign * 1000 }), most);
    assert.notEqual(gpu.createSampler({ mipLodBias: sign }), most);
  }
});

Deno.test("one sampler more than the device allows is refused, and those that there are still serve", () => {
  const limits = { ...DISCRETE.limits, maxSamplerAllocationCount: 3 };
  return on({ ...DISCRETE, limits }, {}, (gpu) => {
    const samplers = [0, 1, 2].map((maxLod) => gpu.createSampler({ maxLod }));
    assert.throws(() => gpu.createSampler({ maxLod: 3 }), UnsupportedError);
    assert.equal(gpu.createSampler({ maxLod: 2 }), samplers[2]);
  });
});
