/** All the passes of a user's shader. Each draws one triangle over its target, and reads what those before it drew. */

import type { CompiledShader, ShaderPass } from "../../../compiler.ts";
import { type Context, type Format, type Frame, ImageViewType, InputError, type Shader } from "../../../mod.ts";
import { isSrgb } from "../common/textures.ts";
import { PassBuffer } from "./buffer.ts";
import { CHANNELS } from "./channels.ts";
import type { Inputs, Style } from "./inputs.ts";
import { Keyboard } from "./keyboard.ts";
import type { Media } from "./media.ts";
import { createPass, type Pass } from "./pass.ts";

/** A shader, with what its compiler said of it. */
export type Source = Shader & Partial<Pick<CompiledShader, "dialect" | "passes" | "warnings">>;

/** What lasts from one version of a shader to the next. */
export interface Host {
  readonly gpu: Context;
  /** The screen's. */
  readonly format: Format;
  readonly media: Media;
  readonly inputs: Inputs;
}

const passesOf = (shader: Source): readonly ShaderPass[] =>
  shader.passes ?? [{ name: "Image", target: "screen", shader, channels: [] }];
const identityOf = (source: Source) =>
  JSON.stringify(passesOf(source).map(({ shader, channels }) => [shader.code, channels]));

function styleOf({ dialect, constants }: Source): Style {
  // Only the wrappers have this constant, which a compiled module keeps.
  return dialect === "webgl" ? dialect : constants.some(({ name }) => name === "srgbTarget") ? "shadertoy" : "vulkan";
}

/** One version of a shader. */
export class Program implements Disposable {
  readonly #owned = new DisposableStack();
  readonly #buffers = new Map<string, PassBuffer>();
  readonly #passes: Pass[] = [];
  readonly #inputs: Inputs;
  readonly #style: Style;
  readonly #identity: string;
  #keyboard?: Keyboard;
  #firstFrame?: number;

  private constructor(inputs: Inputs, source: Source) {
    this.#inputs = inputs;
    this.#style = styleOf(source);
    this.#identity = identityOf(source);
  }

  /** Creates all that a shader needs, or throws what is wrong with it. */
  static async create(host: Host, source: Source): Promise<Program> {
    using unfinished = new DisposableStack();
    const program = unfinished.use(new Program(host.inputs, source));
    await program.#build(host, source);
    unfinished.move();
    return program;
  }

  async #build({ gpu, format, media, inputs }: Host, source: Source): Promise<void> {
    const style = this.#style, buffers = this.#buffers, passes = passesOf(source);
    const channels = passes.flatMap(({ channels }) => channels);
    const shares = style === "shadertoy" && source.passes ? media.share(channels) : undefined;
    if (!shares && style !== "webgl" && media.files.length > CHANNELS) {
      throw new InputError(`A shader has ${CHANNELS} channels, but was given ${media.files.length} textures.`);
    }
    for (const { file, line, message } of source.warnings ?? []) {
      if (line === undefined) media.say(`${file}: ${message}`);
    }
    for (const pass of passes.slice(0, -1)) {
      const isMipmapped = channels.some(({ source, filter }) => source === pass.name && filter === "mipmap");
      buffers.set(pass.name, this.#owned.use(new PassBuffer(gpu, pass, isMipmapped)));
    }
    if (channels.some(({ kind }) => kind === "keyboard")) this.#keyboard = this.#owned.use(new Keyboard(gpu));

    const supplies = { gpu, style, media, shares, buffers, keyboard: this.#keyboard?.image, srgb: isSrgb(format) };
    for (const pass of passes) {
      const ready = await createPass(supplies, inputs, pass, buffers.get(pass.name)?.front.format ?? format);
      this.#owned.use(ready.pipeline);
      this.#passes.push(ready);
      // A rehearsal that is never submitted finds what is wrong before a frame depends on it.
      using rehearsal = gpu.queues.graphics.begin();
      ready.bind(rehearsal, { lapilliFace: [0] });
    }
    await media.checkUnused();
  }

  /** Whether it was made from the same code and channels. */
  isOf(source: Source): boolean {
    return identityOf(source) === this.#identity;
  }

  /** Records one frame. */
  draw(frame: Frame): void {
    const { cmd, image: screen } = frame;
    // New buffers are empty, and shaders fill theirs in frame 0.
    this.#firstFrame ??= this.#buffers.size > 0 ? frame.index : 0;
    this.#inputs.update(frame, frame.index - this.#firstFrame, this.#style);
    this.#keyboard?.update(frame);
    for (const buffer of this.#buffers.values()) buffer.fit(cmd, screen);

    for (const { name, bind } of this.#passes) {
      const buffer = this.#buffers.get(name), target = buffer?.back ?? screen;
      for (let layer = 0; layer < target.layers; layer++) {
        const color = buffer
          ? { image: target.view({ type: ImageViewType["2D"], layer, layers: 1, mipLevels: 1 }) }
          : { image: screen, clear: [0, 0, 0] };
        cmd.beginRendering({ color });
        bind(cmd, { resolution: [target.width, target.height, 1], lapilliFace: [layer] });
        cmd.draw(3);
        cmd.endRendering();
      }
      buffer?.swap(cmd);
    }
  }

  [Symbol.dispose](): void {
    this.#owned.dispose();
  }
}
