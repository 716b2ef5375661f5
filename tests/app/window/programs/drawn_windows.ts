/** Windows on one device, each with a frame loop and the samples' panel. The arguments are their titles. */

import { panel } from "../../../../app/samples/common/panel.ts";
import { createContext, FrameLoop, nameOf, PresentModeKHR, Swapchain, Window } from "../../../../mod.ts";
import { strictly } from "../../../support/gpu.ts";
import { serve } from "../../../support/puppet.ts";

const COLORS = [[1, 0, 0], [0, 0, 1]];
const messages: string[] = [];
const windows = Deno.args.map((title) => new Window({ title, width: 320, height: 200 }));
const gpu = createContext(strictly(messages, { window: windows[0] }));

const views = await Promise.all(windows.map(async (window, index) => {
  const cleanup = new DisposableStack();
  const target = cleanup.use(new Swapchain(gpu, cleanup.use(window)));
  const loop = cleanup.use(new FrameLoop(gpu, target));
  const ui = cleanup.use(await panel().attach({ gpu, target, loop }));
  const view = { window, target, loop, area: {}, afterFrame() {}, isOpen: true };
  const ended = loop.run((frame) => {
    const { cmd, image } = frame;
    ui.update(frame);
    cmd.beginRendering({ color: { image, clear: COLORS[index] }, area: view.area = frame.area });
    cmd.endRendering();
    ui.draw(frame);
    view.afterFrame();
  }).finally(() => {
    cleanup.dispose();
    view.isOpen = false;
  });
  return Object.assign(view, { ended });
}));

const api = {
  state(index = 0) {
    const { window, target, loop: { frames }, area, isOpen } = views[index];
    const { builds, width, height } = target, { minimized, contentScale } = window;
    const mode = nameOf(PresentModeKHR, target.presentMode);
    return {
      frames,
      builds,
      mode,
      minimized,
      isOpen,
      contentScale,
      area,
      size: [window.width, window.height],
      pixels: [width, height],
    };
  },
  /** Asks for another size after each frame, and now and then turns vsync on for a frame. */
  storm: (count: number) =>
    new Promise<void>((resolve) => {
      const [view] = views;
      view.afterFrame = () => {
        view.window.resize(count % 97 ? 40 + count * 37 % 160 : 1, count % 89 ? 30 + count * 53 % 90 : 1);
        view.target.vsync = count % 25 === 0;
        if (--count > 0) return;
        view.afterFrame = () => {};
        resolve();
      };
    }),
  resize: (width: number, height: number) => windows[0].resize(width, height),
  async end() {
    for (const { loop } of views) loop.stop();
    await Promise.all(views.map(({ ended }) => ended));
    gpu[Symbol.dispose]();
    return [...messages.slice(0, 3), ...gpu.leaks];
  },
};
export type DrawnWindows = typeof api;
await serve(api);
