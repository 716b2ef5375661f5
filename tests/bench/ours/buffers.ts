/** Creating buffers as in peers/vma.cpp, and transfers as in peers/vulkan.c. */

import { BufferUsage, createContext } from "../../../mod.ts";
import { hashWords, nanoseconds, report, sampleWanted, serve, xorshift } from "../protocol.ts";

const STEPS = 20_000;

function buffers(live: number): string {
  using gpu = createContext();
  const options = { size: 4096, usage: BufferUsage.STORAGE_BUFFER };
  const all = Array.from({ length: live }, () => gpu.createBuffer(options));
  let state = 1;
  while (sampleWanted()) {
    const start = nanoseconds();
    for (let i = 0; i < STEPS; i++) {
      const slot = (state = xorshift(state)) % live;
      all[slot][Symbol.dispose]();
      all[slot] = gpu.createBuffer(options);
    }
    report((nanoseconds() - start) / STEPS);
  }
  const { allocationCount, allocationBytes } = gpu.memory.statistics();
  for (const buffer of all) buffer[Symbol.dispose]();
  return `${allocationCount} buffers of ${allocationBytes} bytes, sequence at ${state}`;
}

async function transfer(mebibytes: number): Promise<string> {
  using gpu = createContext();
  using buffer = gpu.createBuffer({ size: mebibytes * 2 ** 20, usage: BufferUsage.STORAGE_BUFFER });
  const source = new Uint32Array(buffer.size / 4);
  for (let i = 0, state = 1; i < source.length; i++) source[i] = state = xorshift(state);
  let result = new ArrayBuffer(0);
  while (sampleWanted()) {
    result.transfer(0); // As C frees the last result before it starts the clock.
    source[0]++;
    const start = nanoseconds();
    buffer.write(source);
    result = await buffer.read();
    report((nanoseconds() - start) / 1e6);
  }
  return `${result.byteLength} bytes read, hash ${hashWords(new Uint32Array(result))}`;
}

await serve({ buffers, transfer });
