/** Rays and colours on the CPU, for the tests of samples that have an orbit camera. */

export type Vector = readonly number[];

export const plus = (a: Vector, b: Vector, factor = 1) => a.map((value, axis) => value + b[axis] * factor);
export const dot = (a: Vector, b: Vector) => a[0] * b[0] + a[1] * b[1] + a[2] * b[2];
export const unit = (a: Vector) => a.map((value) => value / Math.sqrt(dot(a, a)));

export const toLinear = (byte: number) => byte <= 10.31 ? byte / 3294.6 : ((byte / 255 + 0.055) / 1.055) ** 2.4;
export const toSrgb = (value: number) =>
  255 * (value <= 0.0031308 ? value * 12.92 : 1.055 * Math.min(value, 1) ** (1 / 2.4) - 0.055);

/** Where an orbit camera is after drifting for some frames, and the direction through any point of its picture. */
export function orbit(
  start: { distance: number; target: Vector; pitch: number; yaw?: number },
  frames: number,
  size: Vector,
) {
  const yaw = (start.yaw ?? 0) + 0.15 * frames / 60, { pitch } = start, pixel = 2 * Math.tan(0.4) / size[1];
  const back = [Math.sin(yaw) * Math.cos(pitch), Math.sin(pitch), Math.cos(yaw) * Math.cos(pitch)];
  const right = [Math.cos(yaw), 0, -Math.sin(yaw)];
  const up = [-Math.sin(yaw) * Math.sin(pitch), Math.cos(pitch), -Math.cos(yaw) * Math.sin(pitch)];
  return {
    eye: plus(start.target, back, start.distance),
    through: (x: number, y: number) =>
      unit(plus(plus(back.map((v) => -v), right, (x - size[0] / 2) * pixel), up, (size[1] / 2 - y) * pixel)),
  };
}

/** Where a ray enters a box whose faces are square to the axes, and the normal there. */
export function enterBox(origin: Vector, direction: Vector, low: Vector, high: Vector) {
  let [distance, exit, face] = [0, Infinity, 0];
  for (let axis = 0; axis < 3; axis++) {
    const a = (low[axis] - origin[axis]) / direction[axis], b = (high[axis] - origin[axis]) / direction[axis];
    if (Math.min(a, b) > distance) [distance, face] = [Math.min(a, b), axis];
    exit = Math.min(exit, Math.max(a, b));
  }
  if (distance >= exit) return undefined;
  return { distance, normal: direction.map((value, axis) => axis === face ? -Math.sign(value) : 0) };
}
