/**
 * A sleep that is finer than a timer. `setTimeout` takes a millisecond at the least, and on Windows wakes only every
 * 15.6. So one of Deno's spare threads sleeps in the system, while this one idles in the event loop.
 */

import { openSystem } from "./system.ts";

type Sleep = (milliseconds: number) => Promise<unknown>;

const HIGH_RESOLUTION = 0x2;
const TIMER_ALL_ACCESS = 0x1f0003;
/** Even Windows' fine timers take about twice this long, so a shorter sleep only gives way to other threads. */
const SHORTEST_ON_WINDOWS_MS = 0.25;

const byTimer: Sleep = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

function onPosix(): Sleep | undefined {
  const libc = openSystem({ usleep: { parameters: ["u32"], result: "i32", nonblocking: true } });
  return libc && ((milliseconds) => libc.usleep(Math.ceil(milliseconds * 1000)));
}

function onWindows(): Sleep | undefined {
  const kernel = openSystem({
    CreateWaitableTimerExW: { parameters: ["pointer", "pointer", "u32", "u32"], result: "pointer" },
    SetWaitableTimer: { parameters: ["pointer", "buffer", "i32", "pointer", "pointer", "i32"], result: "i32" },
    WaitForSingleObject: { parameters: ["pointer", "u32"], result: "u32", nonblocking: true },
    SwitchToThread: { parameters: [], result: "i32", nonblocking: true },
    CloseHandle: { parameters: ["pointer"], result: "i32" },
  });
  const due = new BigInt64Array(1);
  return kernel && (async (milliseconds) => {
    if (milliseconds < SHORTEST_ON_WINDOWS_MS) return await kernel.SwitchToThread();
    // Windows 10 has had this kind of timer since version 1803.
    const timer = kernel.CreateWaitableTimerExW(null, null, HIGH_RESOLUTION, TIMER_ALL_ACCESS);
    if (timer === null) return await byTimer(milliseconds);
    // Negative means from now on, in units of 100 ns.
    due[0] = BigInt(-Math.ceil(milliseconds * 10_000));
    kernel.SetWaitableTimer(timer, due, 0, null, null, 0);
    await kernel.WaitForSingleObject(timer, Math.ceil(milliseconds) + 100);
    kernel.CloseHandle(timer);
  });
}

let chosen: Sleep | undefined;

/** Resolves after some milliseconds, which may be a fraction. It cannot be called off, so keep it far below a second. */
export function sleep(milliseconds: number): Promise<unknown> {
  chosen ??= (Deno.build.os === "windows" ? onWindows() : onPosix()) ?? byTimer;
  return chosen(milliseconds);
}
