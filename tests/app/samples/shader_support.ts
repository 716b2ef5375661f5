/** What the tests of the shader sample share. */

import { encodePng } from "../../../app/png.ts";
import sample from "../../../app/samples/shader.ts";
import { type Application, type Frame, ImageUsage, type Pixels, type RunOptions, type Setup } from "../../../mod.ts";
import { pixelAt, render } from "../../support/gpu.ts";
import { makeFolder } from "../../support/programs.ts";

export type Settings = typeof sample extends Application<infer Settings> ? Settings : never;

export const [TOP, BOTTOM] = [[200, 100, 50], [10, 20, 30]];
export const twoRows = () => encodePng({ width: 1, height: 2, data: Uint8Array.of(...TOP, 255, ...BOTTOM, 255) });

/** The colours of one row of a picture, from the top. */
export const rowOf = (picture: Pixels, y: number) =>
  Array.from({ length: picture.width }, (_, x) => pixelAt(picture, x, y)).flat();

export interface Drawing extends RunOptions<Settings> {
  /** The `--texture` files by name. Default: one of two rows. */
  textures?: Record<string, Uint8Array>;
  /** Called after each frame is recorded, and with no frame before the first. */
  drive?(setup: Setup<Settings>, frame?: Frame): void;
  /** Has the frames before the last drawn at 1 by 1, as in a window that then grows. */
  grows?: boolean;
  /** Receives what the sample prints. */
  messages?: string[];
}

/** The last frame that the sample draws of a file: by default the third, of 4 by 2 pixels, at half a second. */
export async function draw(
  name: string,
  source: string,
  { textures, drive, grows, messages = [], ...options }: Drawing = {},
) {
  textures ??= { "rows.png": await twoRows() };
  using folder = makeFolder({ [name]: source, ...textures }), restore = new DisposableStack();
  restore.adopt(console.error, (print) => console.error = print);
  console.error = (message) =>
    messages.push(message.replaceAll(folder.path(), "").replace(/(^| )[\\/](?!media)/g, "$1"));
  const driven: typeof sample = {
    ...sample,
    async setup(setup) {
      drive?.(setup);
      const scene = await sample.setup(setup);
      const small = setup.gpu.createImage({
        width: 1,
        height: 1,
        format: setup.target.format,
        usage: ImageUsage.COLOR_ATTACHMENT,
      });
      return {
        ...scene,
        draw(frame) {
          scene.draw(grows && frame.index < 2 ? { ...frame, image: small } as Frame : frame);
          drive?.(setup, frame);
        },
      };
    },
  };
  const settings = { file: folder.path(name), textures: Object.keys(textures).map(folder.path) };
  return await render(driven, { width: 4, height: 2, frames: 3, timeStep: 0.25, settings, ...options });
}
