/**
 * Ray tracing with shadows and reflections. Three shapes are built into bottom-level structures and compacted, and a
 * top-level structure that is updated each frame places copies of them.
 */

import { mat4, vec3 } from "npm:gl-matrix@3.4.4";
import { type Blas, BufferUsage, type Context, dataLayout, defineApplication, Format, ImageUsage } from "../../mod.ts";
import shader from "../../shaders/raytracing.slang.ts";
import { OrbitCamera } from "./common/camera.ts";
import { box, type Mesh, torus, VERTEX_STRIDE } from "./common/meshes.ts";
import { panel } from "./common/panel.ts";

const BUILD_INPUT = BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR;
const PICTURE = { name: "traced picture", format: Format.R16G16B16A16_SFLOAT, usage: ImageUsage.STORAGE };

export const MESHES = { torus: torus({ thickness: 0.36, segments: 40, sides: 20 }), box: box() };
export const CAMERA = { distance: 8.2, target: [0, 0.75, 0], pitch: 0.33, fieldOfView: 0.62, drift: 0.1 } as const;
export const SUN = vec3.normalize([0, 0, 0], [-0.6, 0.65, 0.45]);

/** The floor, a mirror ball, and six things that circle it. */
export const OBJECTS = [
  { shape: "box", color: [0.62, 0.62, 0.62], mirror: 0.1, size: 200 },
  { shape: "sphere", color: [0.95, 0.95, 0.95], mirror: 0.9, size: 1.2 },
  { shape: "torus", color: [0.95, 0.12, 0.06], mirror: 0.12, size: 0.55 },
  { shape: "sphere", color: [1, 0.7, 0.25], mirror: 0.7, size: 0.55 },
  { shape: "box", color: [0.05, 0.3, 0.95], mirror: 0.15, size: 0.8 },
  { shape: "torus", color: [0.05, 0.75, 0.5], mirror: 0.12, size: 0.55 },
  { shape: "sphere", color: [0.65, 0.1, 0.75], mirror: 0.15, size: 0.55 },
  { shape: "box", color: [1, 0.5, 0.05], mirror: 0.15, size: 0.8 },
] as const;

/** Where an object is at a time. */
export function placement(index: number, time: number): mat4 {
  const { size } = OBJECTS[index], place = mat4.create();
  if (index < 2) mat4.translate(place, place, [0, index === 0 ? -size / 2 : size, 0]);
  else {
    mat4.rotateY(place, place, index * Math.PI / 3 + 0.3 * time + 2.9);
    mat4.translate(place, place, [0, 0.9 + 0.15 * Math.sin(1.5 * time + 2 * index), 2.7]);
    mat4.rotate(place, place, 0.8 * time + index, [1, 0.4, 0.3]);
  }
  return mat4.scale(place, place, [size, size, size]);
}

/** The buffers feed the build, and later the hit shader, which looks normals up in them. */
function upload(gpu: Context, name: string, mesh: Mesh) {
  const vertices = gpu.createBuffer({ name: `${name} vertices`, data: mesh.vertices, usage: BUILD_INPUT });
  const indices = gpu.createBuffer({ name: `${name} indices`, data: mesh.indices, usage: BUILD_INPUT });
  return { vertices, indices, stride: VERTEX_STRIDE };
}

const kibibytes = (blases: Blas[]) => blases.reduce((sum, { size }) => sum + size, 0) / 1024;

export default defineApplication({
  name: "Ray tracing",
  context: { shaders: [shader] },
  srgb: true,

  async setup({ gpu }) {
    // The sphere has no triangles: it is a box, within which an intersection shader finds the surface.
    const aabbs = gpu.createBuffer({ data: new Float32Array([-1, -1, -1, 1, 1, 1]), usage: BUILD_INPUT });
    const meshes = { torus: upload(gpu, "torus", MESHES.torus), box: upload(gpu, "box", MESHES.box) };
    const roomy = Object.entries({ ...meshes, sphere: { aabbs } })
      .map(([name, geometry]) => gpu.createBlas({ name, geometry, allowCompaction: true }));
    gpu.submit((cmd) => cmd.buildBlas(roomy));

    // Only a build shows how much memory a structure needs. Compacting asks for that size, and copies into it.
    const compact = await gpu.compactBlases(roomy);
    const [before, after] = [kibibytes(roomy), kibibytes(compact)];
    for (const blas of roomy) blas[Symbol.dispose]();

    const pipeline = gpu.createRayTracingPipeline({
      shader,
      pushSet: 0,
      hitGroups: {
        mesh: { closestHit: "meshHit" },
        sphere: { closestHit: "sphereHit", intersection: "sphereIntersection" },
      },
    });
    // An instance picks its shaders by their place in the table.
    const hit = ["mesh", "sphere"];
    const table = gpu.createShaderBindingTable({ pipeline, hit });
    const instancesAt = (time: number) =>
      OBJECTS.map(({ shape }, index) => ({
        blas: compact.find(({ name }) => name === shape)!,
        transform: placement(index, time),
        customIndex: index,
        hitRecord: hit.indexOf(shape === "sphere" ? "sphere" : "mesh"),
      }));
    const scene = gpu.createTlas({ name: "scene", capacity: OBJECTS.length, allowUpdate: true });
    gpu.submit((cmd) => cmd.buildTlas(scene, instancesAt(0)));

    const data = dataLayout(shader, "Object").pack(OBJECTS.map(({ shape, color, mirror }, index) => ({
      vertices: shape === "sphere" ? 0n : meshes[shape].vertices.address,
      indices: shape === "sphere" ? 0n : meshes[shape].indices.address,
      color,
      mirror,
      checkered: index === 0 ? 1 : 0,
    })));
    const objects = gpu.createBuffer({ name: "objects", data });
    const camera = new OrbitCamera(CAMERA), clipToWorld = mat4.create();
    const bounces: [number] = [3], scale: [number] = [1];

    return {
      ui: panel((ui) => {
        ui.SliderInt("Bounces", bounces, 0, 8, "%d", ui.ImGuiSliderFlags.AlwaysClamp);
        ui.SliderFloat("Scale", scale, 0.25, 1, "%.2f", ui.ImGuiSliderFlags.AlwaysClamp);
        ui.SeparatorText("Compaction");
        ui.Text(`Built  ${before.toFixed(1)} KiB`);
        ui.Text(`Copied ${after.toFixed(1)} KiB`);
        ui.Text(`Saved  ${Math.round(100 * (1 - after / before))}%`);
      }),
      draw(frame) {
        const { cmd, image, area } = frame;
        const [width, height] = [Math.ceil(area.width * scale[0]), Math.ceil(area.height * scale[0])];
        camera.update(frame);
        mat4.invert(clipToWorld, camera.viewProjection);
        {
          using _ = cmd.scope("refit");
          // The same instances have only moved, so the tree is refitted rather than built again.
          cmd.updateTlas(scene, instancesAt(frame.time));
        }

        const picture = frame.attachment(PICTURE);
        {
          using _ = cmd.scope("trace");
          cmd.bindPipeline(pipeline);
          cmd.pushDescriptors({ scene, picture });
          cmd.pushConstants({ clipToWorld, eye: camera.eye, sun: SUN, objects: objects.address, bounces: bounces[0] });
          cmd.traceRays(table, width, height);
        }

        // Shaders can seldom store to a window's image. A blit can, and encodes the light as sRGB on the way.
        using _ = cmd.scope("blit");
        cmd.blitImage(picture, image, { from: { width, height }, to: area });
      },
    };
  },
});
