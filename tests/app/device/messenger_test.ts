import assert from "node:assert/strict";
import { Instance } from "../../../app/device/instance.ts";
import type { DebugMessage } from "../../../app/device/messenger.ts";
import * as arena from "../../../ffi/arena.ts";
import { Loader } from "../../../ffi/loader.ts";
import {
  DebugUtilsMessageSeverityEXT as Severity,
  DebugUtilsMessageTypeEXT as Type,
  ObjectType,
} from "../../../vk/generated/constants.ts";
import { packer } from "../../../vk/raw/structs.ts";
import { subprocesses, test } from "../../support/test.ts";
import { rawDevice, validationLayer } from "./raw_device.ts";

const needs = [validationLayer];
/** Resetting no fences is against the rules, and harmless. */
const NO_FENCES = "VUID-vkResetFences-fenceCount-arraylength";

function listen() {
  const messages: DebugMessage[] = [];
  const instance = new Instance({ onMessage: (message) => messages.push(message) });
  const say = (message: string, type: number = Type.VALIDATION, messageIdName?: string) =>
    instance.vk.submitDebugUtilsMessageEXT(instance.handle, Severity.WARNING, type, { message, messageIdName });
  return { instance, messages, say, [Symbol.dispose]: () => instance[Symbol.dispose]() };
}

Deno.test({ name: "messages reach their own instance whole", sanitizeOps: true }, () => {
  using first = listen();
  using second = listen();
  const long = "größe 火山\n".repeat(20_000);
  first.say(long, Type.PERFORMANCE, "id");
  second.say("second", Type.GENERAL);
  second.say("a driver was skipped", Type.GENERAL, "Loader Message");
  assert.deepEqual(first.messages, [{ severity: "warning", kind: "performance", id: "id", text: long, objects: [] }]);
  assert.deepEqual(second.messages.map(({ text }) => text), ["second"]);
  assert.deepEqual([first.instance.validationMessages, second.instance.validationMessages], [1, 0]);
});

test("the handler runs with the culprit on the stack, and may call Vulkan", { needs }, () => {
  const stacks: string[] = [];
  using device = rawDevice({
    onMessage() {
      if (stacks.push(new Error().stack!) === 1) device.vk.resetFences(device.handle, []);
    },
  });
  (function culprit() {
    device.vk.resetFences(device.handle, []);
  })();
  assert.match(stacks[0], /culprit/);
  assert.equal(device.instance.validationMessages, 2);
});

test("messages arrive from creating the instance, and from destroying it and the device", { needs }, () => {
  const messages: DebugMessage[] = [];
  const onMessage = (message: DebugMessage) => messages.push(message);
  const instanceNext = { ValidationFlagsEXT: { disabledValidationChecks: [] }, BufferCreateInfo: {} };
  new Instance({ validation: true, onMessage, instanceNext })[Symbol.dispose]();
  assert.ok(messages.some(({ id }) => id === "VUID-VkInstanceCreateInfo-pNext-pNext"));

  const { vk, handle, instance, messages: leaks, cleanUp } = rawDevice();
  const fence = vk.createFence(handle, {});
  vk.setDebugUtilsObjectNameEXT(handle, { objectType: ObjectType.FENCE, objectHandle: fence, objectName: "Zaun ü" });
  vk.createDebugUtilsMessengerEXT(instance.handle, {
    messageSeverity: Severity.VERBOSE,
    messageType: Type.PERFORMANCE,
    pfnUserCallback: 1n,
  });
  cleanUp.dispose();
  assert.deepEqual(leaks.map(({ id }) => id.split("-")[1]), ["vkDestroyDevice", "vkDestroyInstance"]);
  assert.deepEqual(leaks[0].objects.at(-1), { type: ObjectType.FENCE, handle: fence, name: "Zaun ü" });
  assert.equal(instance.validationMessages, 2);
});

test("200,000 messages from a hot loop reach a handler that allocates, changes shapes and throws", { needs }, () => {
  const COUNT = 200_000;
  let state: Record<string, unknown> = { received: 0 };
  let received = 0;
  using device = rawDevice({
    onMessage(message) {
      if (message.id.startsWith("VUID-VkBufferCreateInfo")) received++;
      state = { [`key${received % 97}`]: [message], received: received % 2 ? received : `${received}` };
      if (received % 1000 === 1) throw new Error(`Thrown at ${received}`);
    },
  });
  const { vk, handle } = device;
  for (let call = 1; call <= COUNT; call++) {
    // A buffer must have a usage.
    vk.destroyBuffer(handle, vk.createBuffer(handle, { size: 4 }));
    if (Number(state.received) !== call) assert.fail(`Message ${call} was late.`);
  }
  assert.equal(device.instance.validationMessages, COUNT);
  assert.throws(() => device.instance.rethrow(), { message: "Thrown at 1" });
  device.instance.rethrow();
});

Deno.test("other threads get their messages through while JavaScript is blocked", async () => {
  const [THREADS, PATIENCE] = [40, 30_000];
  using listener = listen();
  const { handle } = listener.instance;
  const address = Loader.open().addressOf("vkSubmitDebugUtilsMessageEXT", handle, 0n);
  const submit = new Deno.UnsafeFnPointer(Deno.UnsafePointer.create(address)! as never, {
    parameters: ["u64", "u32", "u32", "u64"],
    result: "void",
    nonblocking: true,
  });
  const top = arena.mark();
  const texts = Array.from({ length: THREADS }, (_, index) => `thread ${index}`);
  const calls = texts.map((message) => {
    const data = arena.addressOf(packer.pack("DebugUtilsMessengerCallbackDataEXT", { message }));
    return submit.call(handle, Severity.ERROR, Type.VALIDATION, data);
  });
  // The event loop does not turn until all have been heard, and the log is read while it is written.
  const deadline = Date.now() + PATIENCE;
  while (listener.instance.validationMessages < THREADS && Date.now() < deadline);
  const heard = listener.messages.map(({ text }) => text);
  await Promise.all(calls);
  arena.release(top);
  assert.deepEqual(heard.sort(), texts.sort());
});

test(
  "without a handler a message is printed once, and the process still ends",
  { needs: [subprocesses, ...needs] },
  () => {
    const { code, stdout, stderr } = new Deno.Command(Deno.execPath(), {
      args: ["run", "--allow-ffi", import.meta.resolve("./programs/leave_open.ts")],
    }).outputSync();
    assert.equal(code, 0);
    assert.equal(new TextDecoder().decode(stdout).trim(), "1");
    assert.deepEqual(new TextDecoder().decode(stderr).match(/^Vulkan .*?\]/gm), [`Vulkan error [${NO_FENCES}]`]);
  },
);
