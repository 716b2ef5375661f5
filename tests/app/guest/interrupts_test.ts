import assert from "node:assert/strict";
import { renderOffscreen, run } from "../../../mod.ts";
import { lines } from "../../support/display.ts";
import { strictly } from "../../support/gpu.ts";
import { type Need, subprocesses, test } from "../../support/test.ts";

const signals: Need = () => Deno.build.os === "windows" ? "signals, which Windows cannot send" : undefined;
const linux: Need = () => Deno.build.os === "linux" ? undefined : "Linux";
const needs = [subprocesses, signals];

async function start(how: string) {
  const args = ["run", "-A", "--no-check", import.meta.resolve("./programs/interrupted.ts"), how];
  const options = { args, stdin: "piped", stdout: "piped", signal: AbortSignal.timeout(60_000) } as const;
  const child = new Deno.Command(Deno.execPath(), options).spawn(), output = lines(child.stdout);
  const closeInput = () => child.stdin.close().catch(() => {});
  const line = async () => (await output.next()).value;
  assert.equal(await line(), "ready");
  return {
    child,
    line,
    ending: async () => (await Array.fromAsync(output), await child.status.finally(closeInput)),
    closeInput,
  };
}

test("a signal ends a run whose setup is waiting, and a second ends the process", { needs }, async () => {
  const { child, line, ending } = await start("waiting");
  child.kill("SIGTERM");
  assert.equal(await line(), "ended with 0 leaks");
  child.kill("SIGINT");
  assert.equal((await ending()).signal, "SIGINT");
});

test("a setup that heeds its signal lets the first end the process cleanly", { needs }, async () => {
  const { child, line, ending } = await start("listening");
  child.kill("SIGINT");
  assert.equal(await line(), "ended with 0 leaks");
  assert.equal((await ending()).code, 0);
});

test("a signal and its echo count as one", { needs }, async () => {
  const { child, line, ending, closeInput } = await start("slow");
  for (const _ of ["signal", "echo"]) child.kill("SIGINT"), await new Promise((resolve) => setTimeout(resolve, 20));
  await closeInput();
  assert.equal(await line(), "ended with 0 leaks");
  assert.equal((await ending()).code, 0);
});

test("a second signal ends a clean end that hangs", { needs }, async () => {
  const { child, line, ending } = await start("disposing");
  child.kill("SIGTERM");
  assert.equal(await line(), "ready");
  child.kill("SIGINT");
  assert.equal((await ending()).signal, "SIGINT");
});

test("Ctrl-C ends a program that never returns to the event loop", { needs: [...needs, linux] }, async () => {
  const { child, ending } = await start("blocked");
  const again = setInterval(() => child.kill("SIGINT"), 50);
  const { signal } = await child.status.finally(() => clearInterval(again));
  await ending();
  assert.equal(signal, "SIGINT");
});

Deno.test("a run that is ended during setup disposes what that has made, and has no picture", async () => {
  const messages: string[] = [];
  for (const start of [run, renderOffscreen]) {
    const controller = new AbortController();
    let buffer!: { disposed: boolean };
    const outcome = start({
      name: "Ended",
      async setup({ gpu, signal }) {
        buffer = gpu.createBuffer({ size: 4 });
        controller.abort();
        await 0;
        throw signal!.reason;
      },
    }, { headless: true, capture: true, signal: controller.signal, context: strictly(messages) });
    if (start === renderOffscreen) await assert.rejects(outcome, { name: "AbortError" });
    else assert.partialDeepStrictEqual(await outcome, { frames: 0, leaks: [] });
    assert.ok(buffer.disposed);
  }
  assert.deepEqual(messages, []);
});
