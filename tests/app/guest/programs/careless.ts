/** Draws in a window, and disposes nothing. */

import { createContext, FrameLoop, Swapchain, Window } from "../../../../mod.ts";

export function drawCarelessly(validation: boolean, whenDrawing: () => void): Promise<void> {
  const window = new Window({ title: "Careless", width: 64, height: 64 });
  const gpu = createContext({ window, validation });
  gpu.createBuffer({ size: 1024 });
  return new FrameLoop(gpu, new Swapchain(gpu, window)).run(({ index }) => void (index === 2 && whenDrawing()));
}
