/** A camera that circles a point: drag to turn it, scroll to come closer. Left alone, it drifts round by itself. */

import { mat4, vec3 } from "npm:gl-matrix@3.4.4";
import type { Frame } from "../../../mod.ts";

/** Where an {@linkcode OrbitCamera} starts. Angles are in radians, and y is up. */
export interface OrbitCameraOptions {
  /** How far it is from the target. The wheel changes that by up to four times, either way. */
  distance: number;
  /** The point that it looks at. Default: the origin. */
  target?: readonly [number, number, number];
  /** Its angle round the y axis, from +z towards +x. Default: 0. */
  yaw?: number;
  /** Its angle above the horizon. Default: 0.4. */
  pitch?: number;
  /** The angle from the bottom of the picture to the top. Default: 0.8. */
  fieldOfView?: number;
  /** The angle that it drifts by each second. Default: 0.15. */
  drift?: number;
}

const UP = [0, 1, 0] as const;
const RADIANS_PER_UNIT = 0.006;
const ZOOM_PER_NOTCH = 0.9;
/** Looking straight down, "up" would have no direction in the picture. */
const STEEPEST = 1.55;
/** The seconds after a drag until the drift starts again. */
const REST = 3;

/** Its matrices follow Vulkan: depth runs from 0 to 1, and faces that wind counter-clockwise are in front. */
export class OrbitCamera {
  /** Where it is. */
  readonly eye: Float32Array = new Float32Array(3);
  /** From the world to the camera's space. */
  readonly view: Float32Array = new Float32Array(16);
  /** From the camera's space to clip space. */
  readonly projection: Float32Array = new Float32Array(16);
  /** From the world to clip space. */
  readonly viewProjection: Float32Array = new Float32Array(16);
  /** The angle that it drifts by each second. */
  drift: number;

  readonly #target: readonly [number, number, number];
  readonly #fieldOfView: number;
  readonly #startDistance: number;
  #distance: number;
  #yaw: number;
  #pitch: number;
  #isDragging = false;
  #resting = 0;

  /** The matrices are filled in by the first {@linkcode update}. */
  constructor(options: OrbitCameraOptions) {
    this.#distance = this.#startDistance = options.distance;
    this.#target = options.target ?? [0, 0, 0];
    this.#yaw = options.yaw ?? 0;
    this.#pitch = options.pitch ?? 0.4;
    this.#fieldOfView = options.fieldOfView ?? 0.8;
    this.drift = options.drift ?? 0.15;
  }

  /** Follows the mouse and the shape of `frame.area`. Call it once a frame. */
  update({ input, area, deltaTime }: Pick<Frame, "input" | "area" | "deltaTime">): void {
    // A drag belongs to whatever it started on, wherever it goes from there.
    if (input.wasPressed("MouseLeft")) this.#isDragging = !input.uiHasMouse;
    if (this.#isDragging) {
      this.#yaw -= input.mouseDeltaX * RADIANS_PER_UNIT;
      this.#pitch = clamp(this.#pitch + input.mouseDeltaY * RADIANS_PER_UNIT, -STEEPEST, STEEPEST);
      this.#resting = REST;
      this.#isDragging = input.isDown("MouseLeft");
    } else if (this.#resting > 0) this.#resting -= deltaTime;
    else this.#yaw += this.drift * deltaTime;

    const start = this.#startDistance;
    if (!input.uiHasMouse) {
      this.#distance = clamp(this.#distance * ZOOM_PER_NOTCH ** input.wheelY, start / 4, start * 4);
    }

    const { eye, view, projection } = this, level = Math.cos(this.#pitch);
    vec3.set(eye, Math.sin(this.#yaw) * level, Math.sin(this.#pitch), Math.cos(this.#yaw) * level);
    vec3.scaleAndAdd(eye, this.#target, eye, this.#distance);
    mat4.lookAt(view, eye, this.#target, UP);
    mat4.perspectiveZO(projection, this.#fieldOfView, area.width / area.height, start / 50, start * 20);
    projection[5] *= -1; // In Vulkan's clip space, y points down.
    mat4.multiply(this.viewProjection, projection, view);
  }
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
