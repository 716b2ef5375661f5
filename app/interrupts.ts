/** Ctrl-C and SIGTERM: the first asks for a clean end, and the second is the system's, which ends the process. */

import { openSystem } from "../ffi/system.ts";

/** `timeout` and task runners send one signal to a process and again to its group. Both come within this time. */
const ECHO_MS = 50;

const STARTING_MS = 500;

const SIGINT = 2;
const SA_RESETHAND = 0x80000000;
/** `struct sigaction` of 64-bit Linux, in words. */
const ACTION = { words: 38, flags: 34 };
const SYMBOLS = {
  sigaction: { parameters: ["i32", "buffer", "buffer"], result: "i32" },
  // Only glibc has this, and others lay the struct out differently.
  gnu_get_libc_version: { parameters: [], result: "pointer" },
} as const;

let libc: Deno.DynamicLibrary<typeof SYMBOLS>["symbols"] | undefined;
/** What SIGINT did before, and how many listen for it. */
const usual = { action: new Uint32Array(ACTION.words), listeners: 0 };

/**
 * A listener runs only when the event loop does, so a program in an endless loop would never hear the first Ctrl-C, and
 * so never stop listening. On Linux the kernel can take the handler away itself as it delivers the signal.
 *
 * That makes an echo fatal. A terminal sends none; without one, it is done only until the program is seen to be running.
 */
function catchOnlyOneCtrlC(cleanup: DisposableStack): void {
  if (Deno.build.os !== "linux" || !(libc ??= openSystem(SYMBOLS))) return;
  const { sigaction } = libc;
  if (usual.listeners++ === 0) {
    sigaction(SIGINT, null, usual.action);
    // `--watch` may have restarted the program with no time to put this back.
    usual.action[ACTION.flags] &= ~SA_RESETHAND;
    sigaction(SIGINT, usual.action.with(ACTION.flags, usual.action[ACTION.flags] | SA_RESETHAND), null);
  }
  cleanup.defer(() => void (--usual.listeners === 0 && sigaction(SIGINT, usual.action, null)));
  if (Deno.stdin.isTerminal()) return;
  const timer = setTimeout(() => cleanup.dispose(), STARTING_MS);
  cleanup.defer(() => clearTimeout(timer));
  Deno.unrefTimer(timer);
}

/** A signal that SIGINT and SIGTERM abort, until one has or `cleanup` is disposed. */
export function listenForInterrupts(cleanup: DisposableStack): AbortSignal {
  const controller = new AbortController();
  const listening = cleanup.use(new DisposableStack()), once = new DisposableStack();
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hear = () => {
    once.dispose();
    timer ??= setTimeout(() => {
      listening.dispose();
      controller.abort();
    }, ECHO_MS);
  };
  for (const name of ["SIGINT", Deno.build.os === "windows" ? "SIGBREAK" : "SIGTERM"] as const) {
    Deno.addSignalListener(name, hear);
    listening.defer(() => Deno.removeSignalListener(name, hear));
  }
  listening.defer(() => clearTimeout(timer));
  catchOnlyOneCtrlC(listening.use(once));
  return controller.signal;
}
