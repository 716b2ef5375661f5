/**
 * A glTF viewer. gltf/ reads and checks a file on another thread, draw_plan.ts lays it out as indirect commands, and
 * renderer.ts, the part to read for Vulkan, culls and draws it.
 */

import { loadTexture } from "../../../images.ts";
import { defineApplication, LapilliError } from "../../../mod.ts";
import { createEnvironment } from "./environment.ts";
import { Load } from "./loading.ts";
import { CONTEXT, Renderer } from "./renderer.ts";
import { type Status, viewerUi } from "./ui.ts";
import { choose, Viewer } from "./viewer.ts";

interface Settings {
  file: string;
  environment: string;
  camera: string;
  animation: string;
}

export default defineApplication<Settings>({
  name: "Viewer",
  srgb: true, // Light is added up, and samples are averaged, in linear colours.
  context: CONTEXT,

  async setup({ gpu, target, signal, settings: { file, environment, camera, animation } }) {
    using picture = environment ? await loadTexture(gpu, environment, { mipmaps: false, signal }) : undefined;
    const renderer = new Renderer(gpu, target.format, createEnvironment(gpu, picture));
    const model = await new Load(renderer, file, signal).watch(gpu, target);

    const viewer = new Viewer(renderer, model), status: Status = {};
    viewer.look.showsBackdrop = picture !== undefined;
    if (!file) Object.assign(viewer.orbit, { pitch: 0.38, zoom: 0.82, target: [0, -0.16, 0] });
    if (camera) viewer.camera = choose(model.outline.cameras, camera, "camera");
    if (animation) viewer.play(choose(model.outline.animations, animation, "animation"));

    /** The model that is showing stays until the new one is ready, and for good if that fails. */
    async function replace(path: string) {
      status.load?.cancel();
      const load = status.load = new Load(renderer, path, signal);
      status.error = undefined;
      try {
        const model = await load.result;
        if (load.isCancelled) model[Symbol.dispose]();
        else viewer.show(model);
      } catch (error) {
        if (load.isCancelled) return;
        if (!(error instanceof LapilliError)) throw error;
        console.error(status.error = error.message);
      } finally {
        if (status.load === load) status.load = undefined;
      }
    }

    return {
      ui: viewerUi(viewer, status),
      draw(frame) {
        // A model may be dropped together with its buffers and textures.
        const dropped = frame.input.droppedFiles;
        if (dropped.length > 0) replace(dropped.find((path) => /\.(gltf|glb)$/i.test(path)) ?? dropped[0]);
        viewer.draw(frame);
      },
      dispose() {
        status.load?.cancel();
        viewer[Symbol.dispose]();
        renderer[Symbol.dispose]();
      },
    };
  },
});
