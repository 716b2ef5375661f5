/** The model: a rope of several strands, tied in a trefoil knot. */

import { vec3 } from "npm:gl-matrix@3.4.4";

/** A closed tube, whose triangles wind counter-clockwise when seen from outside. */
export interface Strand {
  /** For each vertex its position, its unit normal, and how much light gets to it, from 0 to 1. */
  vertices: Float32Array;
  indices: Uint32Array;
}

export const VERTEX_FLOATS = 7;
/** The quads along a strand, and round it. */
const RINGS = 400, SIDES = 48;
/** How often a strand winds round the rope's middle, how far from it, and its own radius. */
const TWISTS = 7, LAY = 0.4, RADIUS = 0.225;

/** The knot lies on a torus. Gives a place on it, and the torus's normal there, which is square to the rope. */
function knot(angle: number): [place: vec3, normal: vec3] {
  const [x, z, out] = [Math.sin(2 * angle), Math.cos(2 * angle), Math.cos(3 * angle)];
  const normal: vec3 = [x * out, Math.sin(3 * angle), z * out];
  return [vec3.scaleAndAdd([0, 0, 0], [2.3 * x, 0, 2.3 * z], normal, 1.05), normal];
}

/** The middle of a strand, and the direction to it from the middle of the rope. */
function wind(angle: number, phase: number): [place: vec3, outwards: vec3] {
  const [place, normal] = knot(angle), along = vec3.sub([0, 0, 0], knot(angle + 1e-4)[0], place);
  const outwards = turn(normal, vec3.normalize(along, along), phase - TWISTS * angle);
  return [vec3.scaleAndAdd(place, place, outwards, LAY), outwards];
}

/** Turns a vector about a unit axis that is square to it. */
function turn(vector: vec3, axis: vec3, angle: number): vec3 {
  const turned = vec3.cross([0, 0, 0], axis, vector);
  return vec3.scaleAndAdd(turned, vec3.scale(turned, turned, Math.sin(angle)), vector, Math.cos(angle));
}

/** One of `count` strands. */
export function createStrand(index: number, count: number): Strand {
  const vertices = new Float32Array(RINGS * SIDES * VERTEX_FLOATS), indices = new Uint32Array(RINGS * SIDES * 6);
  const at = (ring: number, side: number) => ring % RINGS * SIDES + side % SIDES;
  for (let ring = 0; ring < RINGS; ring++) {
    const angle = 2 * Math.PI * ring / RINGS, phase = 2 * Math.PI * index / count;
    const [middle, outwards] = wind(angle, phase), along = vec3.sub([0, 0, 0], wind(angle + 1e-4, phase)[0], middle);
    vec3.normalize(along, along);
    for (let side = 0; side < SIDES; side++) {
      const round = 2 * Math.PI * side / SIDES, normal = turn(outwards, along, round), here = at(ring, side);
      const position = vec3.scaleAndAdd([0, 0, 0], middle, normal, RADIUS);
      // The neighbouring strands shade the flanks.
      const openness = Math.max(0.04, Math.min(1, 0.5 + 0.8 * Math.cos(round)));
      vertices.set([...position, ...normal, openness], here * VERTEX_FLOATS);
      const across = at(ring + 1, side + 1);
      indices.set([here, at(ring, side + 1), across, here, across, at(ring + 1, side)], here * 6);
    }
  }
  return { vertices, indices };
}
