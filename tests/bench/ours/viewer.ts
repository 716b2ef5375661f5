/** The glTF viewer, on a grid of nodes that each have a mesh of their own. */

import { sphere } from "../../../app/samples/common/meshes.ts";
import { createEnvironment } from "../../../app/samples/view/environment.ts";
import { readModel } from "../../../app/samples/view/gltf/read.ts";
import { CONTEXT, Renderer } from "../../../app/samples/view/renderer.ts";
import { viewerUi } from "../../../app/samples/view/ui.ts";
import { Viewer } from "../../../app/samples/view/viewer.ts";
import { createContext, type Frame, FrameLoop, FrameTimes, OffscreenTarget } from "../../../mod.ts";
import { crowd } from "../../app/samples/view/models.ts";
import { report, sampleWanted, serve } from "../protocol.ts";

const FRAMES = 8;

/** The host's time to record and submit a frame with its panel. Each is finished first, so drawing takes no core. */
async function frames(nodes: number): Promise<string> {
  using gpu = createContext(CONTEXT);
  using target = new OffscreenTarget(gpu, { width: 320, height: 480, srgb: true });
  using loop = new FrameLoop(gpu, target, { framesInFlight: 1 });
  using environment = createEnvironment(gpu);
  using renderer = new Renderer(gpu, target.format, environment);
  using viewer = new Viewer(renderer, await renderer.upload(await readModel("crowd", crowd(nodes).glb())));
  using ui = await viewerUi(viewer, {}).attach({ gpu, target, loop });
  const times = new FrameTimes(FRAMES);
  const draw = (frame: Frame) => {
    const start = performance.now();
    ui.update(frame);
    viewer.draw(frame);
    ui.draw(frame);
    times.push(performance.now() - start);
  };
  while (sampleWanted()) {
    await loop.run(draw, FRAMES);
    await gpu.idle();
    report(times.quantile(0.5) * 1000);
  }
  return "";
}

/** A crowd, and a sphere with a hundred triangles for each of its nodes. */
function fileOf(nodes: number): Uint8Array {
  const file = crowd(nodes), { vertices, indices } = sphere({ segments: nodes / 10, rings: 500 });
  const bufferView = file.view(vertices, { byteStride: 24 });
  const [POSITION, NORMAL] = [0, 12].map((byteOffset) =>
    file.add("accessors", { bufferView, byteOffset, componentType: 5126, type: "VEC3", count: vertices.length / 6 })
  );
  file.place(
    file.add("meshes", { primitives: [{ attributes: { POSITION, NORMAL }, indices: file.accessor(indices, 1) }] }),
  );
  return file.glb();
}

async function readTime(nodes: number): Promise<string> {
  const bytes = fileOf(nodes);
  while (sampleWanted()) {
    const start = performance.now();
    await readModel("crowd", bytes);
    report(performance.now() - start);
  }
  return "";
}

/** How far making and reading the file raises the process's peak. */
async function readMemory(nodes: number): Promise<string> {
  await readModel("crowd", fileOf(10));
  const before = process.resourceUsage().maxRSS;
  while (sampleWanted()) {
    await readModel("crowd", fileOf(nodes));
    report((process.resourceUsage().maxRSS - before) / 1024);
  }
  return "";
}

await serve({ frames, readTime, readMemory });
