/** The images that channels read: the `--texture` files, and stand-ins. They outlast a reload. */

import type { ShaderChannel } from "../../../compiler.ts";
import { type Context, Format, type Image, ImageCreate, InputError } from "../../../mod.ts";
import { loadFlatTexture } from "../common/textures.ts";
import { imageOf, STAND_INS } from "./stand_ins.ts";

/** What a texture is sampled as. */
export type ChannelType = "2d" | "cube" | "volume";

/** How a picture is to be read. */
export interface Reading {
  readonly type: ChannelType;
  readonly flipY: boolean;
  readonly srgb: boolean;
}

const MOST_FACE_SIZE = 1024;

const baseName = (path: string) => path.replace(/^.*[/\\]/, "");
const typeOf = ({ flags, depth }: Image): ChannelType =>
  flags & ImageCreate.CUBE_COMPATIBLE ? "cube" : depth > 1 ? "volume" : "2d";

/** Loads and generates images, each once. */
export class Media implements Disposable {
  /** For each file, whether it is a cube or a volume. */
  readonly statedTypes: ("cube" | "volume" | undefined)[] = [];
  readonly #gpu: Context;
  readonly #images = new Map<string, Image>();
  readonly #said = new Set<string>();

  private constructor(gpu: Context, readonly files: readonly string[]) {
    this.#gpu = gpu;
  }

  /** Looks at the files whose formats can hold more than a flat picture. */
  static async open(gpu: Context, files: readonly string[]): Promise<Media> {
    const media = new Media(gpu, files);
    for (const file of files) {
      const type = /\.(ktx2|dds)$/i.test(file) ? typeOf(await media.#load(file, false, false)) : "2d";
      media.statedTypes.push(type === "2d" ? undefined : type);
    }
    return media;
  }

  /** Prints a message, unless it has been printed. */
  say(message: string): void {
    if (!this.#said.has(message)) console.error(message);
    this.#said.add(message);
  }

  /**
   * Shares the files among the media that an export names. Each gets the file of its own name, else the first that is
   * left of its own type, else the first flat picture that is left. Sound gets only one of its name.
   */
  share(channels: readonly ShaderChannel[]): Map<string, string> {
    const shares = new Map<string, string>(), left = new Set(this.files.keys());
    const rules: ((channel: ShaderChannel, index: number) => boolean)[] = [
      ({ source }, index) => baseName(source) === baseName(this.files[index]),
      ({ kind }, index) => kind === this.statedTypes[index],
      ({ kind }, index) => kind !== "sound" && !this.statedTypes[index],
    ];
    for (const fits of rules) {
      for (const channel of channels.filter(({ kind }) => kind !== "pass" && kind !== "keyboard")) {
        const index = shares.has(channel.source) ? undefined : [...left].find((index) => fits(channel, index));
        if (index === undefined) continue;
        left.delete(index);
        shares.set(channel.source, this.files[index]);
      }
    }
    for (const index of left) this.say(`No channel is left for ${this.files[index]}.`);
    return shares;
  }

  /**
   * A file as a channel reads it. A flat picture serves as each face of a cube, or as a volume of one slice. The first
   * face, layer or slice serves as a flat picture.
   */
  async file(file: string, { type, flipY, srgb }: Reading): Promise<Image> {
    const image = await this.#load(file, flipY && type === "2d", srgb);
    if (type === "2d" && (image.layers > 1 || image.depth > 1)) {
      return await this.#kept([file, type, srgb], () => loadFlatTexture(this.#gpu, file, srgb));
    }
    if (typeOf(image) === type) return image;
    if (typeOf(image) !== "2d") {
      throw new InputError(`${file} is a ${typeOf(image)}, and the shader samples a ${type}.`);
    }
    return await this.#kept([file, type, srgb], () => {
      const size = Math.min(Math.max(image.width, image.height), MOST_FACE_SIZE);
      const solid = this.#gpu.createImage({
        ...type === "cube" ? STAND_INS.cube.shape : { depth: 1 },
        name: file,
        width: size,
        height: size,
        format: Format.R16G16B16A16_SFLOAT,
        mipLevels: "all",
      });
      this.#gpu.submit((cmd) => {
        for (let layer = 0; layer < solid.layers; layer++) {
          cmd.blitImage(image, solid, { from: { layers: 1 }, to: { layer } });
        }
        cmd.generateMipmaps(solid);
      });
      return solid;
    });
  }

  /** Loads the files that no channel has asked for, so that a wrong path shows before an edit needs it. */
  async checkUnused(): Promise<void> {
    const used = new Set(this.#images.keys().map((key) => JSON.parse(key)[0]));
    for (const file of this.files) if (!used.has(file)) await this.#load(file, false, false);
  }

  /** A generated image. */
  standIn(name: keyof typeof STAND_INS, srgb = false): Promise<Image> {
    return this.#kept([name, srgb], () => this.#gpu.createImage(imageOf(STAND_INS[name], srgb)));
  }

  #load(file: string, flipY: boolean, srgb: boolean): Promise<Image> {
    return this.#kept([file, flipY, srgb], async () => {
      // Only a run that is given a file loads the codecs.
      const { loadTexture } = await import("../../../images.ts");
      return await loadTexture(this.#gpu, file, { flipY, colorSpace: srgb ? "srgb" : "linear" });
    });
  }

  async #kept(key: unknown[], create: () => Image | Promise<Image>): Promise<Image> {
    const name = JSON.stringify(key);
    if (!this.#images.has(name)) this.#images.set(name, await create());
    return this.#images.get(name)!;
  }

  [Symbol.dispose](): void {
    for (const image of this.#images.values()) image[Symbol.dispose]();
  }
}
