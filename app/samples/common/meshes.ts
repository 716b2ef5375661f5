/** Shapes for the samples, centred on the origin. */

/** Triangles that wind counter-clockwise when seen from outside. */
export interface Mesh {
  /** Six floats a vertex: the position, then the unit normal. */
  vertices: Float32Array;
  /** Three vertices a triangle. */
  indices: Uint32Array;
}

/** The size of a vertex of a {@link Mesh}, in bytes. */
export const VERTEX_STRIDE = 24;

/** A ring around the y axis: a tube of radius `thickness` along a circle of `radius`. */
export function torus({ radius = 1, thickness = 0.4, segments = 48, sides = 24 } = {}): Mesh {
  return surface(segments, sides, (u, v) => {
    const [x, y, z] = direction(2 * Math.PI * u, 2 * Math.PI * v);
    const [centreX, , centreZ] = direction(2 * Math.PI * u, 0);
    return [radius * centreX + thickness * x, thickness * y, radius * centreZ + thickness * z, x, y, z];
  });
}

/** A sphere with its poles on the y axis. */
export function sphere({ radius = 1, segments = 32, rings = 16 } = {}): Mesh {
  return surface(segments, rings, (u, v) => {
    const [x, y, z] = direction(2 * Math.PI * u, Math.PI * (v - 0.5));
    return [radius * x, radius * y, radius * z, x, y, z];
  });
}

/** A box with flat faces, `width` along x, `height` along y and `depth` along z. */
export function box({ width = 1, height = 1, depth = 1 } = {}): Mesh {
  const vertices: number[] = [];
  const indices: number[] = [];
  for (const axis of [0, 1, 2]) {
    for (const side of [1, -1]) {
      const first = vertices.length / 6;
      indices.push(first, first + 1, first + 2, first, first + 2, first + 3);
      for (const [u, v] of [[-1, -1], [1, -1], [1, 1], [-1, 1]]) {
        const corner = [0, 0, 0];
        const normal = [0, 0, 0];
        corner[axis] = normal[axis] = side;
        corner[(axis + 1) % 3] = u * side;
        corner[(axis + 2) % 3] = v;
        vertices.push(corner[0] * width / 2, corner[1] * height / 2, corner[2] * depth / 2, ...normal);
      }
    }
  }
  return { vertices: new Float32Array(vertices), indices: new Uint32Array(indices) };
}

/** A grid of quads, bent into shape by `vertex`, which gives the position and normal at `u` and `v` from 0 to 1. */
export function surface(columns: number, rows: number, vertex: (u: number, v: number) => number[]): Mesh {
  const vertices = new Float32Array((columns + 1) * (rows + 1) * 6);
  const indices = new Uint32Array(columns * rows * 6);
  for (let row = 0; row <= rows; row++) {
    for (let column = 0; column <= columns; column++) {
      const here = row * (columns + 1) + column;
      const above = here + columns + 1;
      vertices.set(vertex(column / columns, row / rows), here * 6);
      if (row < rows && column < columns) {
        indices.set([here, here + 1, above + 1, here, above + 1, above], (row * columns + column) * 6);
      }
    }
  }
  return { vertices, indices };
}

function direction(longitude: number, latitude: number): number[] {
  return [Math.sin(longitude) * Math.cos(latitude), Math.sin(latitude), Math.cos(longitude) * Math.cos(latitude)];
}
