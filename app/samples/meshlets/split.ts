/** Splits meshes into meshlets: patches that are small enough for one workgroup, each with bounds to cull it by. */

import { type Strand, VERTEX_FLOATS } from "./knot.ts";

/** As in the shader. */
const MOST_VERTICES = 64, MOST_TRIANGLES = 96;
/** How far flat patches, which are more often seen wholly from behind, are preferred to round ones. From 0 to 1. */
const CONE_WEIGHT = 0.9;

/** The meshlets of all the strands, as the shader reads them. Each has the material that its strand was given. */
export async function split(strands: readonly Strand[], materials: readonly number[]) {
  const { MeshoptClusterizer: clusterizer } = await import("npm:meshoptimizer@1.3.0/clusterizer");
  await clusterizer.ready;
  const vertices = new Float32Array(strands.reduce((sum, { vertices }) => sum + vertices.length, 0));
  const members: number[] = [], triangles: number[] = [];
  let base = 0;

  const meshlets = strands.flatMap(({ vertices: own, indices }, strand) => {
    const built = clusterizer.buildMeshlets(indices, own, VERTEX_FLOATS, MOST_VERTICES, MOST_TRIANGLES, CONE_WEIGHT);
    const first = base;
    vertices.set(own, first * VERTEX_FLOATS);
    base += own.length / VERTEX_FLOATS;
    return clusterizer.computeMeshletBounds(built, own, VERTEX_FLOATS).map((bounds, index) => {
      const { vertices: used, triangles: corners } = clusterizer.extractMeshlet(built, index);
      const [firstMember, firstTriangle] = [members.length, triangles.length];
      for (const vertex of used) members.push(first + vertex);
      for (let at = 0; at < corners.length; at += 3) {
        triangles.push(corners[at] | corners[at + 1] << 8 | corners[at + 2] << 16);
      }
      return {
        center: [bounds.centerX, bounds.centerY, bounds.centerZ],
        radius: bounds.radius,
        coneApex: [bounds.coneApexX, bounds.coneApexY, bounds.coneApexZ],
        coneAxis: [bounds.coneAxisX, bounds.coneAxisY, bounds.coneAxisZ],
        coneCutoff: bounds.coneCutoff,
        firstMember,
        memberCount: used.length,
        firstTriangle,
        triangleCount: corners.length / 3,
        material: materials[strand],
      };
    });
  });
  return { meshlets, vertices, members: Uint32Array.from(members), triangles: Uint32Array.from(triangles) };
}
