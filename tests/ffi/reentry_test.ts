import assert from "node:assert/strict";
import { makeFolder, runDeno } from "../support/programs.ts";
import { command, test } from "../support/test.ts";

/** A driver whose present calls back when told to, as one on Windows does by sending the window a message. */
const DRIVER = `
  int vkQueuePresentKHR(void (*callback)(void), long late) { if (late) callback(); return 0; }
  void *vkGetInstanceProcAddr(void) { return vkQueuePresentKHR; }
  void *vkGetDeviceProcAddr(void) { return vkQueuePresentKHR; }`;

/** The callback changes what the optimized loop has taken for a constant. On the fast path V8 cannot recover from that. */
const PROGRAM = `
  import { Loader } from "${import.meta.resolve("../../ffi/loader.ts")}";
  const definition = { parameters: ["u64", "u64"], result: "i32" };
  const present = Loader.open("./driver.so").bind("vkQueuePresentKHR", 1n, 1n, definition);
  const window = { width: 1 };
  const callback = new Deno.UnsafeCallback({ parameters: [], result: "void" }, () => void (window.width = 2.5));
  const address = Deno.UnsafePointer.value(callback.pointer);
  const frame = (late) => present(address, late) + window.width;
  for (let index = 0; index < 100_000; index++) frame(0n);
  console.log(frame(1n));`;

test("a driver may call back into JavaScript from a present that has run hot", { needs: [command("cc")] }, async () => {
  using folder = makeFolder({ "driver.c": DRIVER, "main.js": PROGRAM });
  const args = ["-shared", "-fPIC", "-o", "driver.so", "driver.c"];
  assert.ok((await new Deno.Command("cc", { args, cwd: folder.path() }).output()).success);
  const result = await runDeno(["run", "-A", "--v8-flags=--no-concurrent-recompilation", "main.js"], folder.path());
  assert.deepEqual(result, { code: 0, out: "2.5\n", err: "" });
});
