/** Loads a model from its file to the GPU, and shows how far it has come. */

import { type Context, FrameLoop, type Target } from "../../../mod.ts";
import type { GpuModel } from "./gpu_model.ts";
import { BACKGROUND, type Renderer } from "./renderer.ts";
import { readInWorker } from "./worker.ts";

/** A load that is quicker than this prints nothing. A log should get fewer lines than a terminal. */
const QUIET_MS = Deno.stderr.isTerminal() ? 1000 : 3000;
const GREY = [0.06, 0.065, 0.08], ORANGE = [1, 0.35, 0.02];

/** A load under way. */
export class Load {
  step = "Starting";
  /** From 0 to 1. */
  done = 0;
  /** The model. Its warnings have been printed. */
  readonly result: Promise<GpuModel>;
  readonly #controller = new AbortController();
  readonly #signal: AbortSignal;
  #printedAt = performance.now();

  constructor(renderer: Renderer, location: string | undefined, signal?: AbortSignal) {
    this.#signal = AbortSignal.any([this.#controller.signal, ...signal ? [signal] : []]);
    this.result = this.#run(renderer, location, this.#signal);
  }

  get isCancelled(): boolean {
    return this.#signal.aborted;
  }

  /** Makes `result` reject. */
  cancel(): void {
    this.#controller.abort();
  }

  /** Waits for the model, with a bar in the target's window. */
  async watch(gpu: Context, target: Target): Promise<GpuModel> {
    if (!target.window) return await this.result;
    using loop = new FrameLoop(gpu, target);
    this.result.catch(() => {}).then(() => loop.stop());
    await loop.run(({ cmd, image }) => {
      const width = Math.ceil(image.width / 2), height = Math.ceil(image.height / 80);
      const bar = { x: image.width - width >> 1, y: image.height - height >> 1, width, height };
      const filled = { ...bar, width: Math.max(Math.round(width * this.done), 1) };
      for (const [area, clear] of [[undefined, BACKGROUND], [bar, GREY], [filled, ORANGE]] as const) {
        cmd.beginRendering({ color: { image, clear }, area });
        cmd.endRendering();
      }
    });
    return await this.result;
  }

  async #run(renderer: Renderer, location: string | undefined, signal: AbortSignal): Promise<GpuModel> {
    const model = await readInWorker(location, (step, done) => this.#report(step, done / 2), signal);
    const loaded = await renderer.upload(model, (step, done) => this.#report(step, 0.5 + done / 2), signal);
    for (const warning of model.warnings) console.error(`${model.name}: ${warning}`);
    return loaded;
  }

  #report(step: string, done: number): void {
    [this.step, this.done] = [step, done];
    if (performance.now() - this.#printedAt < QUIET_MS || done === 0) return;
    this.#printedAt = performance.now();
    console.error(`Loading, ${Math.round(done * 100)}%: ${step}`);
  }
}
