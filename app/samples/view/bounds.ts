/** Boxes along the axes: the least x, y and z, and then the greatest. */

export type Box = Float64Array;

export const emptyBox = (): Box => Float64Array.of(Infinity, Infinity, Infinity, -Infinity, -Infinity, -Infinity);
export const isEmpty = (box: Box): boolean => !(box[0] <= box[3] && box[1] <= box[4] && box[2] <= box[5]);

/** Grows a box to hold the point at `at`, unless that is not finite. */
export function addPoint(box: Box, points: Float32Array, at: number): void {
  if (!Number.isFinite(points[at] + points[at + 1] + points[at + 2])) return;
  for (let axis = 0; axis < 3; axis++) {
    const value = points[at + axis];
    if (value < box[axis]) box[axis] = value;
    if (value > box[axis + 3]) box[axis + 3] = value;
  }
}

/** Grows a box to hold another, after that has been transformed. */
export function addBox(box: Box, other: Box, matrix: ArrayLike<number>): void {
  for (let axis = 0; axis < 3; axis++) {
    let least = matrix[12 + axis], most = least;
    for (let column = 0; column < 3; column++) {
      const factor = matrix[column * 4 + axis], a = factor * other[column], b = factor * other[column + 3];
      least += Math.min(a, b);
      most += Math.max(a, b);
    }
    if (!Number.isFinite(least + most)) return;
    box[axis] = Math.min(box[axis], least);
    box[axis + 3] = Math.max(box[axis + 3], most);
  }
}

/** A box's middle and half of its size. An empty one is a point at the origin. */
export function measure(box: Box): { center: number[]; halfSize: number[]; radius: number } {
  const half = (sign: number) => [0, 1, 2].map((axis) => isEmpty(box) ? 0 : (box[axis + 3] + sign * box[axis]) / 2);
  const halfSize = half(-1);
  return { center: half(1), halfSize, radius: Math.hypot(...halfSize) };
}
