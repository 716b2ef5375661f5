/** The UI of one frame loop: builds it before the scene draws, and draws it afterwards. */

import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import type { Image } from "../../vk/resources/image.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import type { OverlayLayer, Setup } from "../application.ts";
import type { Frame } from "../frames/frame.ts";
import { isDrawn } from "../frames/target.ts";
import type { Input } from "../window/input.ts";
import type { Bindings } from "./bindings.ts";
import { mendPlot } from "./plots.ts";
import { Renderer } from "./renderer.ts";
import { Session } from "./session.ts";
import type { BuildUi, ImguiOptions, Ui } from "./types.ts";

const BLACK = [0, 0, 0];
/** The grey of ImGui's windows, for a UNORM target and for an sRGB one. */
const [BACKDROP, LINEAR_BACKDROP] = [14 / 255, 0.0044].map((grey) => [grey, grey, grey]);

export class UiLayer implements OverlayLayer {
  readonly #bindings: Bindings;
  readonly #session: Session;
  readonly #renderer: Renderer;
  readonly #cleanup: DisposableStack;
  readonly #build: () => void;
  readonly #margin = { x: 0, y: 0, width: 0, height: 0 };
  readonly #backdrop: number[];
  #frame!: Frame;
  /** The frame's image as it was before the scene drew. */
  readonly #before = { image: undefined as unknown as Image, submit: 0 };

  constructor(
    bindings: Bindings,
    { gpu, target, loop }: Omit<Setup, "settings">,
    build: BuildUi,
    options: ImguiOptions,
  ) {
    using cleanup = new DisposableStack();
    this.#bindings = bindings;
    this.#session = cleanup.use(new Session(bindings, options));
    this.#renderer = cleanup.use(new Renderer(gpu, bindings, target.format));
    cleanup.defer(() => release(loop.input));
    this.#backdrop = formatInfo(target.format).numeric === "SRGB" ? LINEAR_BACKDROP : BACKDROP;
    const ui = this.#createUi();
    this.#build = () => build(ui, this.#frame);
    this.#cleanup = cleanup.move();
  }

  update(frame: Frame): void {
    const { image, input, deltaTime } = this.#frame = frame;
    frame.area = this.#session.freeArea;
    this.#session.frame(input, image.width, image.height, deltaTime, this.#build);
    this.#renderer.textures.serve(this.#session.drawData);
    this.#before.image = image;
    this.#before.submit = trackOf(image).submit;
  }

  draw({ cmd, image, input }: Frame): void {
    // The scene may have called into ImGui, which can grow its memory.
    this.#bindings.refresh();
    if (!isDrawn(cmd, this.#before)) {
      cmd.beginRendering({ color: { image, clear: BLACK } });
      cmd.endRendering();
    }
    this.#clearMargins(cmd, image);
    this.#renderer.draw(cmd, image, this.#session.drawData, input.contentScale);
  }

  [Symbol.dispose](): void {
    this.#cleanup.dispose();
  }

  /** Panels are translucent and have round corners, and the scene leaves what is under the docked ones undefined. */
  #clearMargins(cmd: CommandBuffer, image: Image): void {
    const { x, y, width, height } = this.#session.freeArea;
    this.#clear(cmd, image, 0, 0, image.width, y);
    this.#clear(cmd, image, 0, y, x, height);
    this.#clear(cmd, image, x + width, y, image.width - x - width, height);
    this.#clear(cmd, image, 0, y + height, image.width, image.height - y - height);
  }

  #clear(cmd: CommandBuffer, image: Image, x: number, y: number, width: number, height: number): void {
    if (width === 0 || height === 0) return;
    const area = this.#margin;
    area.x = x;
    area.y = y;
    area.width = width;
    area.height = height;
    cmd.beginRendering({ color: { image, clear: this.#backdrop }, area });
    cmd.endRendering();
  }

  #createUi(): Ui {
    const { exports } = this.#bindings;
    const own: Pick<Ui, "texture" | "sceneArea" | "PlotLines" | "PlotHistogram"> = {
      PlotLines: mendPlot(this.#bindings, this.#session.style, "PlotLines"),
      PlotHistogram: mendPlot(this.#bindings, this.#session.style, "PlotHistogram"),
      texture: (image, sampler) => this.#renderer.textures.reference(image, sampler),
      sceneArea: this.#session.freePoints,
    };
    const types = Object.entries(exports).filter(([name]) => /^Im(Gui|Draw|Vec)./.test(name));
    return Object.assign(Object.create(exports.ImGui), Object.fromEntries(types), own);
  }
}

function release(input: Input): void {
  input.uiHasMouse = input.uiHasKeyboard = false;
  input.uiCursor = undefined;
}
