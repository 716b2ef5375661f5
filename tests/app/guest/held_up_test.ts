/** Work that waits for a signal which the program has yet to give. Nothing may block the thread on it. */

import assert from "node:assert/strict";
import { type Context, createContext, type Intercept, QueryType, TimeoutError } from "../../../mod.ts";
import { Display, x11 } from "../../support/display.ts";
import { gpuTest, strictly, withContext } from "../../support/gpu.ts";
import { test } from "../../support/test.ts";
import type { HeldUpCases } from "./programs/held_up.ts";

/** Runs `body` behind a submit that waits, and fails if it calls the driver in a way that could block. */
async function behindGate<T>(body: (gpu: Context, closeGate: () => void) => T | Promise<T>): Promise<void> {
  let isClosed = false;
  const intercept: Intercept = (name, call) =>
    !/WaitIdle|vkWaitSemaphores|QueryPoolResults/.test(name) || name.startsWith("vkCmd") ? call : (...parameters) => {
      const isBrief = name === "vkWaitSemaphores" && BigInt(parameters[2]) <= 1_000_000n;
      assert.ok(!isClosed || isBrief, `${name} would have blocked.`);
      return call(...parameters);
    };
  await withContext({ intercept, transfers: { stagingLimit: 4096 } }, async (gpu) => {
    using gate = gpu.createTimeline({ name: "gate" });
    let timer;
    try {
      await body(gpu, () => {
        gpu.submit(() => {}, { wait: gate.at(1) });
        isClosed = true;
        timer = setTimeout(() => (isClosed = false, gate.signal(1)), 5);
      });
    } finally {
      isClosed = false;
      clearTimeout(timer);
    }
  });
}

Deno.test("any number of submits and transfers may queue up behind one that waits", async () => {
  for (const mode of ["queue", "blocking"] as const) {
    await behindGate(async (gpu, closeGate) => {
      using buffer = gpu.createBuffer({ size: 8192 });
      const bytes = Uint8Array.from({ length: 8192 }, (_, index) => index % 251);
      gpu.transfers.mode = mode;
      closeGate();
      for (let count = 0; count < 70; count++) gpu.submit(() => {});
      buffer.write(bytes);
      assert.deepEqual(new Uint8Array(await buffer.read()), bytes);
      await buffer.write(bytes);
      assert.ok(gpu.transfers.stagingBytes <= 4096);
    });
  }
});

Deno.test("query results do not wait for later work that is held up", () =>
  behindGate(async (gpu, closeGate) => {
    using pool = gpu.createQueryPool({ type: QueryType.TIMESTAMP, count: 1 });
    await gpu.submit((cmd) => (cmd.resetQueries(pool), cmd.writeTimestamp(pool, 0)));
    closeGate();
    pool.results();
    await gpu.idle();
    assert.equal(pool.results()?.length, 1);
  }));

Deno.test("wait() says at once that it would wait for its own thread", () =>
  behindGate(async (gpu, closeGate) => {
    closeGate();
    const token = gpu.submit(() => {});
    const says = /nothing has signalled 1 on Timeline "gate".*await/;
    assert.throws(() => token.wait(), (error) => error instanceof TimeoutError && says.test(error.message));
    await token;
  }));

gpuTest("wait() goes through a timeline whose signal has been submitted", (gpu) => {
  using relay = gpu.createTimeline(), large = gpu.createBuffer({ size: 8 << 20 });
  gpu.submit((cmd) => cmd.fillBuffer(large, 1), { signal: relay.at(1) });
  gpu.submit(() => {}, { wait: relay.at(1) }).wait();
  assert.equal(relay.value, 1);
});

Deno.test("a submit that stands before its own signal is named, and its context abandoned at once", () => {
  const gpu = createContext({ intercept: (name, call) => name === "vkQueueSubmit2" ? () => 0 : call });
  const relay = gpu.createTimeline({ name: "relay" });
  const token = gpu.submit(() => {}, { wait: relay.at(1) });
  gpu.submit(() => {}, { signal: relay.at(1) });
  assert.throws(() => token.wait(), /submits wait for each other/);
  assert.throws(() => gpu[Symbol.dispose](), TimeoutError);
});

Deno.test("disposal gives the signals that the program still owes, and a late one does nothing", () => {
  const messages: string[] = [];
  const gpu = createContext(strictly(messages));
  const gate = gpu.createTimeline();
  for (const value of [1, 5]) gpu.submit(() => {}, { wait: gate.at(value) });
  gpu[Symbol.dispose]();
  gate.signal(5);
  assert.deepEqual(messages, []);
});

test("In a window", { needs: x11 }, async (t) => {
  await using display = await Display.x11();
  const program = display.start<HeldUpCases>(new URL("programs/held_up.ts", import.meta.url));
  for (const name of await program.call("names")) {
    await t.step(name, async () => {
      const failure = await program.call("run", name);
      assert.ok(!failure, failure);
    });
  }
});
