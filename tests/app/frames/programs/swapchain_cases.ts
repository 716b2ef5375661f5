/** Swapchains in real windows, over a driver that is made to misbehave. Each case throws if it fails. */

import assert from "node:assert/strict";
import type { Native } from "../../../../ffi/loader.ts";
import {
  type Context,
  type ContextOptions,
  Format,
  type Frame,
  FrameLoop,
  ImageCreate,
  type Intercept,
  PresentModeKHR,
  Result,
  Swapchain,
  type SwapchainOptions,
  TimeoutError,
  UsageError,
  type Vk,
  VulkanError,
  Window,
} from "../../../../mod.ts";
import { until } from "../../../support/display.ts";
import { withContext } from "../../../support/gpu.ts";
import { DISCRETE_SEPARATE_PRESENT, simulate } from "../../../support/hardware/mod.ts";
import { read, read32, write } from "../../../support/hardware/structs.ts";
import { serve } from "../../../support/puppet.ts";

// deno-lint-ignore no-explicit-any
type Hook = (call: Native, ...parameters: any[]) => any;
const [ACQUIRE, SUBMIT, PRESENT] = ["vkAcquireNextImageKHR", "vkQueueSubmit2", "vkQueuePresentKHR"];
const [CREATE, CAPABILITIES] = ["vkCreateSwapchainKHR", "vkGetPhysicalDeviceSurfaceCapabilitiesKHR"];
const WATCHED = [ACQUIRE, SUBMIT, PRESENT, CREATE, CAPABILITIES, "vkDestroySwapchainKHR", "vkDestroySurfaceKHR"];

/** Notes the calls that matter to presenting, and lets a case replace them at any time. */
class Driver {
  readonly hooks: Record<string, Hook | undefined> = {};
  readonly calls: string[] = [];

  readonly intercept: Intercept = (name, call) =>
    !WATCHED.includes(name) ? call : (...parameters) => {
      this.calls.push(name);
      const hook = this.hooks[name];
      return hook ? hook(call, ...parameters) : call(...parameters);
    };

  once(name: string, hook: Hook): void {
    this.hooks[name] = (...parameters) => {
      this.hooks[name] = undefined;
      return hook(...parameters);
    };
  }

  /** Changes what the surface says of itself. */
  claim(capabilities: Vk.SurfaceCapabilitiesKHR): void {
    this.hooks[CAPABILITIES] = (call, device, surface, out) => {
      const result = call(device, surface, out);
      write("SurfaceCapabilitiesKHR", out, capabilities);
      return result;
    };
  }

  /** The calls since this was last asked, of those named. */
  take(...names: string[]): string[] {
    return this.calls.splice(0).filter((name) => names.includes(name));
  }
}

const clear = ({ cmd, image }: Frame) => {
  cmd.beginRendering({ color: { image, clear: [1, 0, 0] } });
  cmd.endRendering();
};
const saying = (result: Result): Hook => (call, ...parameters) => (call(...parameters), result);
const sleep = (milliseconds: number) => new Promise((resolve) => setTimeout(resolve, milliseconds));

interface Rig {
  gpu: Context;
  window: Window;
  swapchain: Swapchain;
  loop: FrameLoop;
  driver: Driver;
}
type Options = SwapchainOptions & ContextOptions & { framesInFlight?: number };

const inWindow = (options: Options, body: (rig: Rig) => Promise<void>) => async () => {
  const driver = new Driver();
  const { vsync = false, srgb, framesInFlight, ...context } = options;
  using window = new Window({ vulkanLibrary: context.vulkanLibrary, width: 120, height: 80 });
  await withContext({ ...context, window, intercept: options.intercept ?? driver.intercept }, async (gpu) => {
    using swapchain = new Swapchain(gpu, window, { vsync, srgb });
    using loop = new FrameLoop(gpu, swapchain, { framesInFlight });
    await body({ gpu, window, swapchain, loop, driver });
  });
};

const cases: Record<string, () => Promise<void>> = {
  "the semaphore for presenting belongs to the image, and that for acquiring to the slot": inWindow(
    { framesInFlight: 7 },
    async ({ loop, driver }) => {
      const frames: { image: number; available: bigint; rendered?: bigint }[] = [];
      driver.hooks[ACQUIRE] = (call, device, swapchain, timeout, available, fence, out) => {
        const result = call(device, swapchain, timeout, available, fence, out);
        if (result === Result.SUCCESS) frames.push({ image: read32(out), available });
        return result;
      };
      driver.hooks[PRESENT] = (call, queue, info) => {
        frames.at(-1)!.rendered = read("PresentInfoKHR", info).waitSemaphores[0];
        return call(queue, info);
      };
      await loop.run(clear, 28);
      // There are more slots than images, so the two cannot keep step.
      frames.forEach((one, first) =>
        frames.forEach((other, second) => {
          assert.equal(one.rendered === other.rendered, one.image === other.image);
          assert.equal(one.available === other.available, first % 7 === second % 7);
        })
      );
    },
  ),

  "a suboptimal image is drawn and presented before the rebuild": inWindow({}, async ({ loop, driver }) => {
    await loop.run(clear, 1);
    for (const command of [ACQUIRE, PRESENT]) {
      driver.take();
      driver.once(command, saying(Result.SUBOPTIMAL_KHR));
      await loop.run(clear, 2);
      assert.deepEqual(driver.take(SUBMIT, PRESENT, CREATE), [SUBMIT, PRESENT, CREATE, SUBMIT, PRESENT]);
    }
  }),

  "an acquire that is out of date costs no frame, and leaves nothing to wait for": inWindow(
    { framesInFlight: 1, timeout: 5000 },
    async ({ loop, driver, swapchain }) => {
      const indices: number[] = [];
      let acquires = 0;
      driver.hooks[ACQUIRE] = (call, ...rest) => ++acquires % 4 ? Result.ERROR_OUT_OF_DATE_KHR : call(...rest);
      await loop.run((frame) => void indices.push(frame.index), 3);
      assert.deepEqual(indices, [0, 1, 2]);
      assert.deepEqual(driver.take(SUBMIT, PRESENT), [SUBMIT, PRESENT, SUBMIT, PRESENT, SUBMIT, PRESENT]);

      const { builds } = swapchain;
      driver.hooks[ACQUIRE] = undefined;
      driver.once(PRESENT, saying(Result.ERROR_OUT_OF_DATE_KHR));
      await loop.run(clear, 2);
      assert.equal(swapchain.builds, builds + 1);
    },
  ),

  "a surface without area skips frames without spinning, and then resumes": inWindow({}, async ({ loop, driver }) => {
    for (const width of [0, 120]) {
      driver.claim({ currentExtent: { width, height: 0 } });
      driver.once(ACQUIRE, () => Result.ERROR_OUT_OF_DATE_KHR);
      const [start, { frames }] = [performance.now(), loop];
      driver.take();
      const running = loop.run(clear, 2);
      await sleep(150);
      assert.equal(loop.frames, frames);
      assert.ok(driver.take(CAPABILITIES).length <= 3 + (performance.now() - start) / 10);
      driver.hooks[CAPABILITIES] = driver.hooks[ACQUIRE] = undefined;
      await running;
    }
  }),

  "a surface that leaves its size to us gets the window's": inWindow({}, async ({ loop, driver, swapchain }) => {
    const any = { width: 0xffffffff, height: 0xffffffff };
    driver.claim({
      currentExtent: any,
      minImageExtent: { width: 1, height: 1 },
      maxImageExtent: { width: 999, height: 999 },
    });
    await loop.run(clear, 2);
    assert.deepEqual([swapchain.width, swapchain.height], [120, 80]);
  }),

  "a resize is followed though the driver never tells of it": inWindow({}, async ({ loop, driver, window }) => {
    driver.hooks[ACQUIRE] = driver.hooks[PRESENT] = (call, ...parameters) => {
      const result = call(...parameters);
      return result === Result.SUBOPTIMAL_KHR ? Result.SUCCESS : result;
    };
    await loop.run(clear, 2);
    window.resize(150, 70);
    await until(() => (window.poll(), window.pixelWidth), (width) => width === 150);
    await loop.run(({ image, area }) => assert.deepEqual([image.width, image.height, area.width], [150, 70, 150]), 1);
  }),

  "the number of images has nothing to do with the frames in flight": inWindow(
    {},
    async ({ gpu, driver, swapchain }) => {
      const asked: number[] = [];
      driver.claim({ minImageCount: 4, maxImageCount: 0 });
      driver.hooks[CREATE] = (call, device, info, ...rest) => {
        asked.push(read("SwapchainCreateInfoKHR", info).minImageCount);
        return call(device, info, ...rest);
      };
      for (const framesInFlight of [1, 2, 9]) {
        using loop = new FrameLoop(gpu, swapchain, { framesInFlight });
        await loop.run(clear, 12);
        await gpu.idle();
      }
      assert.deepEqual(asked, [5]);
    },
  ),

  "changing vsync rebuilds with another mode, and hands the old swapchain over": inWindow(
    { vsync: true },
    async ({ loop, driver, swapchain }) => {
      await loop.run(clear, 1);
      assert.equal(swapchain.presentMode, PresentModeKHR.FIFO);
      const { handle } = swapchain;
      driver.once(CREATE, (call, device, info, ...rest) => {
        assert.equal(read("SwapchainCreateInfoKHR", info).oldSwapchain, handle);
        return call(device, info, ...rest);
      });
      swapchain.vsync = false;
      await loop.run(clear, 1);
      assert.equal(swapchain.builds, 2);
      assert.notEqual(swapchain.presentMode, PresentModeKHR.FIFO);
    },
  ),

  "vsync holds frames to the refresh rate, though nothing else does": inWindow(
    { vsync: true },
    async ({ loop, window }) => {
      await loop.run(clear, 2);
      const start = performance.now();
      await loop.run(clear, 30);
      const refreshes = (performance.now() - start) / 1000 * window.refreshRate;
      assert.ok(30 <= refreshes + 4, `30 frames were drawn in ${refreshes} refreshes`);
    },
  ),

  "timers and I/O go on while frames are drawn flat out": inWindow({}, async ({ loop }) => {
    const running = loop.run(clear, 1e6);
    await sleep(30);
    await Deno.readFile(new URL(import.meta.url));
    loop.stop();
    await running;
    assert.ok(loop.frames < 1e6);
  }),

  "an sRGB swapchain can be viewed as UNORM": inWindow({ srgb: true }, async ({ gpu, loop }) => {
    await loop.run(({ cmd, image }) => {
      assert.equal(image.format, Format.B8G8R8A8_SRGB);
      assert.equal(image.flags === ImageCreate.MUTABLE_FORMAT, gpu.has("VK_KHR_swapchain_mutable_format"));
      if (!image.flags) return;
      cmd.beginRendering({ color: { image: image.view({ format: Format.B8G8R8A8_UNORM }), clear: [1, 0, 0] } });
      cmd.endRendering();
    }, 2);
  }),

  async "presenting from another family shares the images with it"() {
    const machine = simulate(DISCRETE_SEPARATE_PRESENT);
    await inWindow({ intercept: machine }, async ({ gpu, loop, window }) => {
      assert.notEqual(gpu.queues.present!.family, gpu.queues.graphics.family);
      await loop.run(clear, 4);
      window.resize(90, 90);
      await loop.run(clear, 4);
    })();
    assert.deepEqual([machine.problems, machine.count(PRESENT)], [[], 8]);
  },

  "a draw that throws reaches the caller, and the loop runs again": inWindow({}, async ({ gpu, loop }) => {
    // More often than there are images, none of which may be left acquired.
    for (let attempt = 0; attempt < 8; attempt++) {
      const failing = loop.run(({ cmd, image }) => {
        cmd.beginRendering({ color: { image, clear: [0, 1, 0] } });
        throw new RangeError("mine");
      });
      await assert.rejects(failing, RangeError);
    }
    await loop.run(clear, 5);
    assert.equal(loop.frames, 5);
    await gpu.submit(() => {});
  }),

  async "a lost surface is reported, and the context goes on"() {
    for (const command of [CAPABILITIES, CREATE, ACQUIRE, PRESENT]) {
      await inWindow({}, async ({ gpu, loop, driver, swapchain }) => {
        await loop.run(clear, 2);
        swapchain.vsync = true;
        const lost = Result.ERROR_SURFACE_LOST_KHR;
        driver.hooks[command] = command === PRESENT ? saying(lost) : () => lost;
        await assert.rejects(loop.run(clear), (error) => error instanceof VulkanError && error.result === lost);
        await gpu.submit(() => {});
      })();
    }
  },

  "a display that gives no image ends in a time-out, unless the window may be out of sight": inWindow(
    {},
    async ({ gpu, loop, driver, window }) => {
      await loop.run(clear, 1);
      await gpu.idle();
      driver.hooks[ACQUIRE] = () => Result.TIMEOUT;
      const { timeout } = gpu;
      gpu.timeout = 50;
      {
        using _other = new Window({ width: 50, height: 50 });
        await until(() => (window.poll(), !window.focused));
        const running = loop.run(clear);
        await sleep(200);
        loop.stop();
        await running;
      }
      using front = new Window({ width: 50, height: 50 });
      using swapchain = new Swapchain(gpu, front);
      using frontLoop = new FrameLoop(gpu, swapchain);
      await assert.rejects(
        frontLoop.run(clear),
        (error) => error instanceof TimeoutError && /an image/.test(error.message),
      );
      gpu.timeout = timeout;
    },
  ),

  "a window that is disposed first takes its swapchain and surface down before itself": inWindow(
    {},
    async ({ loop, driver, window }) => {
      await loop.run(clear, 3);
      driver.once("vkDestroySurfaceKHR", (call, ...rest) => (assert.ok(window.handle), call(...rest)));
      driver.take();
      window[Symbol.dispose]();
      assert.deepEqual(driver.calls, ["vkDestroySwapchainKHR", "vkDestroySurfaceKHR"]);
    },
  ),

  async "disposing the window, the swapchain or the context in mid-frame is an error, and no crash"() {
    for (const victim of ["window", "swapchain", "gpu"] as const) {
      await inWindow({}, async (rig) => {
        await rig.loop.run(clear, 3);
        // What a context takes down with it would count as a leak.
        if (victim === "gpu") rig.gpu.lifetimes.own(rig.swapchain);
        await assert.rejects(rig.loop.run((frame) => (clear(frame), rig[victim][Symbol.dispose]())), UsageError);
      })();
    }
  },

  "a close in mid-frame lets that frame finish": inWindow({}, async ({ loop, driver, window }) => {
    await loop.run((frame) => (window.shouldClose = frame.index === 2, clear(frame)));
    assert.equal(driver.take(PRESENT).length, 3);
  }),
};

const api = {
  names: () => Object.keys(cases),
  /** Gives the failure, if there is one. */
  run: (name: string) => cases[name]().then(() => "", (error) => Deno.inspect(error)),
};
export type SwapchainCases = typeof api;
await serve(api);
