/** A GPU that never answers. Each kind of wait must end in a time-out that names what it was for. */

import assert from "node:assert/strict";
import { createContext, Format, FrameLoop, OffscreenTarget, run, TimeoutError } from "../../mod.ts";
import { silence } from "../support/faults/drivers.ts";
import { withContext } from "../support/gpu.ts";

const timeout = 25;
const late = (what: RegExp) => (error: Error) =>
  error instanceof TimeoutError && what.test(error.message) && error.message.includes(`${timeout} ms`) ||
  assert.fail(error);

Deno.test("every kind of wait ends in a time-out, and all goes on once the GPU answers again", async () => {
  const stall = silence();
  await withContext({ intercept: stall, transfers: { stagingLimit: 4096 } }, async (gpu) => {
    using buffer = gpu.createBuffer({ name: "numbers", data: new Uint8Array(8192).fill(7) });
    using image = gpu.createImage({
      name: "dot",
      width: 1,
      height: 1,
      format: Format.R8_UNORM,
      data: Uint8Array.of(1),
    });
    using timeline = gpu.createTimeline({ name: "steps" });
    using target = new OffscreenTarget(gpu, { width: 4, height: 4 });
    using loop = new FrameLoop(gpu, target);
    await gpu.idle();
    using restore = new DisposableStack();
    const patience = gpu.timeout;
    restore.defer(() => [stall.isSilent, gpu.timeout] = [false, patience]);
    gpu.timeout = timeout;
    stall.isSilent = true;

    const token = gpu.submit(() => {}, { name: "stuck" });
    await assert.rejects(async () => await token, late(/the submit "stuck"/));
    assert.throws(() => token.wait(), late(/the submit "stuck"/));
    await assert.rejects(gpu.idle(), late(/graphics queue/));
    await assert.rejects(async () => await timeline.at(3), late(/Timeline "steps" to reach 3/));
    await assert.rejects(async () => await buffer.read(0, 4), late(/readback of Buffer "numbers"/));
    await assert.rejects(async () => await image.read(), late(/readback of Image "dot"/));
    await assert.rejects(loop.run(() => {}), late(/the submit "frame"/));
    // These wait for room: in staging memory, and among the command pools.
    assert.throws(() => buffer.write(new Uint8Array(8192).fill(7)), late(/the submit "transfer of/));
    assert.throws(() => Array.from({ length: 100 }, () => gpu.submit(() => {})), late(/submit/));
    gpu.transfers.mode = "blocking";
    assert.throws(() => buffer.read(), late(/graphics queue/));

    restore.dispose();
    assert.deepEqual([...new Uint8Array(await buffer.read(0, 2))], [7, 7]);
  });
  assert.deepEqual(stall.hangs, []);
});

Deno.test("disposal gives up after one time-out, and destroys nothing that the GPU may be using", async () => {
  const stall = silence(), destroyed: string[] = [];
  const gpu = createContext({
    timeout,
    intercept: [stall, (name, call) => /Destroy|Free/.test(name) ? () => void destroyed.push(name) : call],
  });
  const buffer = gpu.createBuffer({ size: 16, intent: "readback" }), { mapped } = buffer;
  stall.isSilent = true;
  const token = gpu.submit((cmd) => cmd.fillBuffer(buffer));
  assert.throws(() => gpu[Symbol.dispose](), late(/graphics queue/));
  assert.deepEqual([stall.waits, stall.hangs, destroyed], [[timeout], [], []]);
  assert.ok(gpu.disposed && buffer.disposed && mapped.detached);
  await assert.rejects(async () => await token, /has been disposed/);
  gpu[Symbol.dispose]();
});

Deno.test("a run rejects with the first time-out, and waits once more for all of its disposal", async () => {
  const stall = silence();
  const application = {
    name: "Stuck",
    setup: () => ({ draw: () => void (stall.isSilent = true), dispose: () => assert.fail("The GPU is not idle.") }),
  };
  const context = { timeout, intercept: stall };
  const options = { headless: true, width: 4, height: 4, context, signal: new AbortController().signal };
  await assert.rejects(run(application, options), late(/the submit "frame"/));
  assert.deepEqual([stall.waits.filter((wait) => wait === timeout), stall.hangs], [[timeout], []]);
});
