/**
 * The viewer's eye. It works in a world where every model fits the unit sphere, so no scale needs a case of its own.
 * Depth runs from 1 at the near plane to 0 far away, which spreads a float's precision evenly.
 */

import { vec3 } from "npm:gl-matrix@3.4.4";
import type { Frame } from "../../../mod.ts";
import type { Camera, Extent } from "./model.ts";

const FIELD_OF_VIEW = 0.6, MARGIN = 1.08;
const RADIANS_PER_UNIT = 0.006, ZOOM_PER_NOTCH = 0.88, STEEPEST = Math.PI / 2;
const BUTTONS = ["MouseLeft", "MouseRight", "MouseMiddle"] as const;

/** What a frame is seen from. */
export class Eye {
  readonly position: number[] = [0, 0, 0];
  /** Its axes. It looks against `backward`. */
  readonly right: number[] = [1, 0, 0];
  readonly up: number[] = [0, 1, 0];
  readonly backward: number[] = [0, 0, 1];
  /** Half of what it sees across and upwards: at a distance of 1, unless it is orthographic. */
  readonly halfView: number[] = [1, 1];
  isOrthographic = false;
  /** To clip space, from positions relative to the eye. */
  readonly viewProjection: Float64Array = new Float64Array(16);
  /** The sides and the near plane, in the world. */
  readonly planes: number[][] = Array.from({ length: 5 }, () => [0, 0, 0, 0]);

  /** Looks through a camera of the file. Its picture is kept whole, and more shows where the area has room. */
  lookThrough(camera: Camera, world: Float64Array, { center, radius }: Extent, aspect: number): void {
    const { position, right, up, backward } = this;
    vec3.scale(position, vec3.subtract(position, world.subarray(12), center), 1 / radius);
    vec3.normalize(backward, world.subarray(8));
    vec3.normalize(right, vec3.cross(right, world.subarray(4), backward));
    vec3.cross(up, backward, right);
    const { fieldOfView, near, far } = camera,
      half = fieldOfView ? Math.tan(fieldOfView / 2) : camera.halfHeight / radius;
    this.project(half * Math.max(1, (camera.aspect ?? 0) / aspect), aspect, near / radius, far / radius, !fieldOfView);
  }

  /** Sets the lens, once the position and the axes are set. */
  project(halfHeight: number, aspect: number, near: number, far: number, isOrthographic = false): void {
    const { viewProjection: m, halfView, position, right, up, backward } = this;
    this.isOrthographic = isOrthographic;
    halfView[0] = halfHeight * aspect;
    halfView[1] = halfHeight;
    const slope = (isOrthographic ? 1 : near) / (far - near);
    for (let axis = 0; axis < 3; axis++) {
      m[axis * 4] = right[axis] / halfView[0];
      m[axis * 4 + 1] = -up[axis] / halfView[1]; // In Vulkan's clip space, y points down.
      m[axis * 4 + 2] = backward[axis] * slope;
      m[axis * 4 + 3] = isOrthographic ? 0 : -backward[axis];
    }
    m[14] = isOrthographic ? far * slope : near * (1 + slope);
    m[15] = isOrthographic ? 1 : 0;
    this.planes.forEach((plane, index) => {
      for (let at = 0; at < 4; at++) plane[at] = m[at * 4 + 3] + (index % 2 ? 1 : -1) * m[at * 4 + (index >> 1)];
      plane[3] -= vec3.dot(plane, position);
    });
  }
}

/** Circles the model: drag to turn, drag with another button or Shift to slide, and scroll to come closer. */
export class Orbit {
  yaw = 0;
  pitch = 0;
  /** Its distance, over the one at which the whole model shows. */
  zoom = 1;
  readonly target: number[] = [0, 0, 0];
  #drag: typeof BUTTONS[number] | undefined;

  reset(): void {
    [this.yaw, this.pitch, this.zoom] = [0, 0, 1];
    this.target.fill(0);
  }

  /** Follows the mouse, and places the eye. */
  steer({ input, area }: Pick<Frame, "input" | "area">, { halfSize, radius }: Extent, eye: Eye): void {
    const aspect = area.width / area.height, slope = Math.tan(FIELD_OF_VIEW / 2), { target } = this;
    if (!input.uiHasMouse) {
      // A drag belongs to whatever it started on, wherever it goes from there.
      for (const button of BUTTONS) if (input.wasPressed(button)) this.#drag = button;
      this.zoom = Math.min(Math.max(this.zoom * ZOOM_PER_NOTCH ** input.wheelY, 1e-5), 100);
    }
    // From here the upright cylinder round the model shows whole, however that is turned.
    const round = Math.hypot(halfSize[0], halfSize[2]);
    const fitting = Math.max(
      round + MARGIN * halfSize[1] / slope,
      MARGIN * round * Math.hypot(1, 1 / (slope * aspect)),
    );
    const distance = this.zoom * fitting / radius;
    if (this.#drag === "MouseLeft" && !input.modifiers.shift) {
      this.yaw -= input.mouseDeltaX * RADIANS_PER_UNIT;
      this.pitch = Math.min(Math.max(this.pitch + input.mouseDeltaY * RADIANS_PER_UNIT, -STEEPEST), STEEPEST);
    } else if (this.#drag) {
      const perUnit = 2 * distance * slope * input.pixelRatio / area.height;
      vec3.scaleAndAdd(target, target, eye.right, -input.mouseDeltaX * perUnit);
      vec3.scaleAndAdd(target, target, eye.up, input.mouseDeltaY * perUnit);
    }
    if (this.#drag && !input.isDown(this.#drag)) this.#drag = undefined;

    const { yaw, pitch } = this, level = Math.cos(pitch);
    vec3.set(eye.backward, Math.sin(yaw) * level, Math.sin(pitch), Math.cos(yaw) * level);
    vec3.set(eye.right, Math.cos(yaw), 0, -Math.sin(yaw));
    vec3.cross(eye.up, eye.backward, eye.right);
    vec3.scaleAndAdd(eye.position, target, eye.backward, distance);
    eye.project(slope, aspect, distance / 1000, Infinity);
  }
}
