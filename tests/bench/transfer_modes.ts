/** How long the frames of the `transfers` sample take in each mode. It has no peer and no target. */

import sample from "../../app/samples/transfers.ts";
import { FrameTimes, renderOffscreen, type TransferMode } from "../../mod.ts";
import { formatTable } from "./tables.ts";

const ROUNDS = 2;
/** Five times through the sample's meshes. */
const FRAMES_PER_ROUND = 400;
const MODES: readonly TransferMode[] = ["blocking", "queue", "async"];

/** A table of the times from one frame's start to the next one's. The modes take turns, after a round to warm up. */
export async function compareTransferModes(): Promise<string> {
  const rows = MODES.map((mode) => ({ mode, effectiveMode: mode, times: new FrameTimes() }));
  const measured: typeof sample = {
    ...sample,
    async setup(setup) {
      const scene = await sample.setup(setup), { gpu: { transfers }, loop } = setup;
      return {
        ...scene,
        draw(frame) {
          const turn = Math.floor(frame.index / FRAMES_PER_ROUND), row = rows[turn % rows.length];
          transfers.mode = row.mode;
          row.effectiveMode = transfers.effectiveMode;
          if (turn >= rows.length) row.times.push(loop.intervals.ago(0));
          scene.draw(frame);
        },
      };
    },
  };
  await renderOffscreen(measured, { frames: (ROUNDS + 1) * rows.length * FRAMES_PER_ROUND });
  const column = (
    title: string,
    share: number,
  ) => [title, ...rows.map(({ times }) => `${times.quantile(share).toFixed(2)} ms`)];
  const modes = rows.map(({ mode, effectiveMode }) =>
    mode === effectiveMode ? mode : `${mode} (falls back to ${effectiveMode})`
  );
  return formatTable("Frame times of the transfers sample", [
    ["mode", ...modes],
    column("median", 0.5),
    column("p99", 0.99),
  ]);
}
