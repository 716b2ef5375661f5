/** What is being shown and how: the model, its animation and the camera. The panel and the command line change it. */

import { type Frame, InputError } from "../../../mod.ts";
import { Eye, Orbit } from "./camera.ts";
import type { GpuModel } from "./gpu_model.ts";
import type { Animation, Camera } from "./model.ts";
import type { Look, Renderer } from "./renderer.ts";

export class Viewer implements Disposable {
  readonly look: Look = { channel: 0, exposure: 1, environment: 1, showsBackdrop: false, selected: [0, 0] };
  readonly orbit: Orbit = new Orbit();
  model!: GpuModel;
  /** A camera of the file, in place of the orbit. */
  camera: Camera | undefined;
  animation: Animation | undefined;
  time = 0;
  isPlaying = true;

  readonly #eye = new Eye();

  constructor(readonly renderer: Renderer, model: GpuModel) {
    this.show(model);
  }

  /** Takes a model over. Frames in flight keep the one before alive for as long as they need it. */
  show(model: GpuModel): void {
    this.model?.[Symbol.dispose]();
    [this.model, this.camera, this.look.selected] = [model, undefined, [0, 0]];
    this.orbit.reset();
    this.play(model.outline.animations[0]);
  }

  play(animation: Animation | undefined): void {
    [this.animation, this.time, this.isPlaying] = [animation, 0, true];
  }

  draw(frame: Frame): void {
    const { model, camera, animation } = this, { extent } = model.outline, { cmd, area } = frame;
    model.animate(cmd, animation, this.time);
    if (animation && this.isPlaying) this.time = (this.time + frame.deltaTime) % animation.duration || 0;
    if (camera) this.#eye.lookThrough(camera, model.pose.worlds[camera.node], extent, area.width / area.height);
    else this.orbit.steer(frame, extent, this.#eye);
    this.renderer.draw(frame, model, this.#eye, this.look);
  }

  [Symbol.dispose](): void {
    this.model[Symbol.dispose]();
  }
}

/** The camera or animation that an option names, by its name or its number from 0. */
export function choose<T extends { name: string }>(list: T[], wanted: string, kind: string): T | undefined {
  const found = list.find(({ name }) => name === wanted) ?? (/^\d+$/.test(wanted) ? list[Number(wanted)] : undefined);
  if (found || wanted === "none") return found;
  const choices = list.slice(0, 20).map(({ name }, index) => `${index} "${name}"`).join(", ");
  throw new InputError(`The model has no ${kind} "${wanted}". It has ${choices || "none"}.`);
}
