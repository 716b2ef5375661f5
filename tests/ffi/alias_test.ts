import assert from "node:assert/strict";
import { Alias } from "../../ffi/alias.ts";
import { Loader } from "../../ffi/loader.ts";
import { createContext } from "../../mod.ts";
import { validationLayer } from "../support/gpu.ts";
import { test } from "../support/test.ts";

const linux = () => Deno.build.os === "linux" ? undefined : "Linux";

test("an alias calls the address that it was bound to, whatever is bound later", { needs: [linux] }, () => {
  const { path } = Loader.open();
  const { abs, ldexp } = Deno.dlopen(path, { abs: { type: "pointer" }, ldexp: { type: "pointer" } }).symbols;
  const [alias, other] = [Alias.create(path)!, Alias.create(path)!];
  const absolute = alias.bind(Deno.UnsafePointer.value(abs), { parameters: ["i32"], result: "i32" })!;
  const scaling = { parameters: ["f64", "i32"], result: "f64" } as const;
  const scaled = [alias, other].map((one) => one.bind(Deno.UnsafePointer.value(ldexp), scaling)!);
  // Enough calls for the optimizer, whose calls take another route than the interpreter's.
  for (let i = 1; i < 50_000; i++) {
    assert.ok(absolute(-i) === i && scaled[0](i, 3) === 8 * i && scaled[1](i, -1) === i / 2);
  }
});

Deno.test("there is no alias where the C library cannot be reached", () => {
  assert.equal(Alias.create("no such library"), undefined);
});

test("a command that the loader does not export is one symbol for all devices", { needs: [linux] }, () => {
  const options = { validation: false, required: ["VK_EXT_calibrated_timestamps"] } as const;
  using first = createContext(options), second = createContext(options);
  const definition = { parameters: ["u64", "u32", "u64", "u64", "u64"], result: "i32" } as const;
  const [one, other] = [first, second].map(({ instance, handle }) =>
    Loader.open().bind("vkGetCalibratedTimestampsEXT", instance.handle, handle, definition)!
  );
  assert.equal(one, other);
  assert.doesNotMatch(one.name, /^bound /, "It is called through a pointer.");
});

test("commands reach their own device's layers when devices with and without them take turns", {
  needs: [validationLayer],
}, async () => {
  const messages: string[] = [];
  using plain = createContext({ validation: false });
  using checked = createContext({ validation: true, onMessage: ({ text }) => void messages.push(text) });
  for (const gpu of [plain, checked, plain]) {
    using buffer = gpu.createBuffer({ size: 4 });
    await gpu.submit((cmd) => cmd.fillBuffer(buffer, 7));
    assert.deepEqual([...new Uint32Array(await buffer.read())], [7]);
  }
  using cmd = checked.queues.graphics.begin();
  checked.vk.cmdSetLineWidth(cmd.handle, 5);
  assert.match(messages.join(), /wideLines/);
});
