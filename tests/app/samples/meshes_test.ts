import assert from "node:assert/strict";
import { vec3 } from "npm:gl-matrix@3.4.4";
import { box, sphere, torus } from "../../../app/samples/common/meshes.ts";
import { assertNear } from "../../support/gpu.ts";

const SHAPES = {
  torus: [torus({ radius: 2, thickness: 0.5 }), 2 * Math.PI ** 2 * 2 * 0.5 ** 2],
  sphere: [sphere({ radius: 2 }), 4 / 3 * Math.PI * 2 ** 3],
  box: [box({ width: 1, height: 2, depth: 3 }), 6],
} as const;

for (const [name, [{ vertices, indices }, volume]] of Object.entries(SHAPES)) {
  Deno.test(`a ${name} encloses its volume, with unit normals on the side that winds counter-clockwise`, () => {
    const field = (corner: number, at: number) => vertices.subarray(indices[corner] * 6 + at).slice(0, 3);
    let enclosed = 0;
    for (let corner = 0; corner < indices.length; corner += 3) {
      const [a, b, c] = [0, 1, 2].map((next) => field(corner + next, 0)), normal = field(corner, 3);
      const face = vec3.cross([0, 0, 0], vec3.sub(b, b, a), vec3.sub(c, c, a));
      enclosed += vec3.dot(a, face) / 6;
      assert.ok(vec3.dot(face, normal) > -1e-9);
      assertNear([vec3.length(normal)], [1], 1e-6);
    }
    assertNear([enclosed], [volume], 0.02 * volume);
  });
}
