/** An application that is slow to end in the way that its argument names. It prints a line when it can be signalled. */

import { run, type Scene, type Setup } from "../../../../mod.ts";

const forAnHour = () => new Promise((resolve) => setTimeout(resolve, 3_600_000));
function hang(): never {
  console.log("ready");
  while (true) Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
}

let isReady = false;
const setups: Record<string, (setup: Setup) => Scene | Promise<Scene>> = {
  async waiting() {
    console.log("ready");
    await forAnHour();
    return { draw() {} };
  },
  async listening({ signal }) {
    console.log("ready");
    await (await import("node:timers/promises")).setTimeout(3_600_000, 0, { signal });
    return { draw() {} };
  },
  blocked: hang,
  // One frame lasts until the input ends, so that a signal and its echo both come during it.
  slow: () => ({
    draw({ time }) {
      if (time < 0.6 || isReady) return;
      isReady = true;
      console.log("ready");
      Deno.stdin.readSync(new Uint8Array(1));
    },
  }),
  disposing: () => ({ draw: ({ index }) => index === 0 && console.log("ready"), dispose: hang }),
};

const { leaks } = await run({ name: "Slow", setup: setups[Deno.args[0]] }, { headless: true, width: 4, height: 4 });
console.log(`ended with ${leaks.length} leaks`);
