/** The ordinary draws, recorded once and run again. */

import type { CommandBuffer, Token } from "../../../mod.ts";
import { OPERATIONS } from "./operations.ts";
import type { Scene } from "./scene.ts";

/** Records `count` draws, and gives the function that submits them. */
type Replay = (scene: Scene, count: number) => () => Token;

function draw(cmd: CommandBuffer, scene: Scene, count: number): void {
  OPERATIONS.models.prepare(cmd, scene);
  OPERATIONS.models.repeat(cmd, scene, count);
}

export const REPLAYS: Record<string, Replay> = {
  recording(scene, count) {
    const cmd = scene.gpu.queues.graphics.begin({ reusable: true });
    cmd.beginRendering({ color: { image: scene.target, clear: [0, 0, 0, 0] } });
    draw(cmd, scene, count);
    cmd.endRendering();
    return () => scene.gpu.submit(cmd);
  },
  bundle(scene, count) {
    const { gpu, target } = scene;
    const bundle = gpu.createBundle({ area: target, colorFormats: [target.format] }, (cmd) => draw(cmd, scene, count));
    return () =>
      gpu.submit((cmd) => {
        cmd.beginRendering({ color: { image: target, clear: [0, 0, 0, 0] } });
        cmd.executeBundles(bundle);
        cmd.endRendering();
      });
  },
};
