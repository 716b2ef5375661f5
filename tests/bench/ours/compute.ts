/** Running a shader on 4 KiB and reading it back, as in peers/vulkan.c and peers/webgpu.ts. */

import { BufferUsage, createContext } from "../../../mod.ts";
import { hashWords, nanoseconds, report, sampleWanted, serve } from "../protocol.ts";
import shader from "../shaders/fold.slang.ts";

async function roundTrips(count: number): Promise<string> {
  using gpu = createContext();
  using totals = gpu.createBuffer({ data: new Uint32Array(1024), usage: BufferUsage.STORAGE_BUFFER });
  using pipeline = gpu.createComputePipeline({ shader });
  let result = new Uint32Array(0);
  while (sampleWanted()) {
    const start = nanoseconds();
    for (let index = 0; index < count; index++) {
      pipeline.run({ totals, index }, { threads: 1024 });
      result = await totals.readAs(Uint32Array);
    }
    report((nanoseconds() - start) / count / 1000);
  }
  return `hash ${hashWords(result)}`;
}

await serve({ roundTrips });
