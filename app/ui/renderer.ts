/** Dear ImGui's renderer back end: records its draw lists, straight from its memory. */

import shader from "../../shaders/ui.slang.ts";
import type { CommandBuffer } from "../../vk/commands/command_buffer.ts";
import { formatInfo } from "../../vk/resources/format.ts";
import { Format, ImageCreate, IndexType } from "../../vk/generated/constants.ts";
import type { Image } from "../../vk/resources/image.ts";
import type { GraphicsPipeline } from "../../vk/pipelines/graphics.ts";
import type { Context } from "../context.ts";
import { unormTwin } from "../frames/unorm_twin.ts";
import { type Bindings, LAYOUT } from "./bindings.ts";
import { type Texture, Textures } from "./textures.ts";

const VERTEX_BYTES = LAYOUT.vertex.words * 4;
const INDEX_BYTES = 2;

/** Draws `ImDrawData` over images. */
export class Renderer implements Disposable {
  readonly textures: Textures;

  readonly #gpu: Context;
  readonly #bindings: Bindings;
  readonly #pipelines = new Map<number, GraphicsPipeline>();
  readonly #constants = { scale: new Float32Array(2) };
  #bound: Texture | undefined;

  constructor(gpu: Context, bindings: Bindings, format: Format) {
    this.#bindings = bindings;
    this.#gpu = gpu;
    this.textures = new Textures(gpu, bindings, this.#pipeline(unormTwin(format) ?? format, false).setLayouts[0]);
  }

  /** `scale` is the number of pixels for each of ImGui's points. */
  draw(cmd: CommandBuffer, image: Image, drawData: number, scale: number): void {
    const bindings = this.#bindings, { words } = bindings;
    if (words[drawData + LAYOUT.drawData.indexCount] === 0) return;
    const lists = drawData + LAYOUT.drawData.lists;
    this.#upload(cmd, drawData);
    const twin = image.flags & ImageCreate.MUTABLE_FORMAT ? unormTwin(image.format) : undefined;
    cmd.beginRendering({ color: { image: twin ? image.view({ format: twin }) : image } });
    this.#constants.scale[0] = 2 * scale / image.width;
    this.#constants.scale[1] = 2 * scale / image.height;
    this.#bound = undefined;
    for (let index = 0, firstVertex = 0, firstIndex = 0; index < words[lists]; index++) {
      const list = bindings.follow(bindings.elements(lists) + index), commands = list + LAYOUT.drawList.commands;
      for (let at = 0; at < words[commands]; at++) {
        const command = bindings.elements(commands) + at * LAYOUT.command.words;
        if (!this.#draws(command) || !this.#clip(cmd, command, image, scale)) continue;
        if (!this.#bind(cmd, command, twin ?? image.format)) continue;
        cmd.drawIndexed(
          words[command + LAYOUT.command.indexCount],
          1,
          firstIndex + words[command + LAYOUT.command.firstIndex],
          firstVertex + words[command + LAYOUT.command.firstVertex],
        );
      }
      firstVertex += words[list + LAYOUT.drawList.vertices];
      firstIndex += words[list + LAYOUT.drawList.indices];
    }
    cmd.endRendering();
  }

  [Symbol.dispose](): void {
    this.textures[Symbol.dispose]();
    for (const pipeline of this.#pipelines.values()) pipeline[Symbol.dispose]();
  }

  /** Where there is no UNORM view, the shader undoes the encoding, and only what is translucent comes out lighter. */
  #pipeline(format: Format, srgbImage: boolean): GraphicsPipeline {
    const key = format * 2 + Number(srgbImage);
    let pipeline = this.#pipelines.get(key);
    if (pipeline) return pipeline;
    pipeline = this.#gpu.createGraphicsPipeline({
      name: "UI",
      shader,
      colorFormats: [format],
      blend: "alpha",
      constants: { srgbTarget: formatInfo(format).numeric === "SRGB", srgbImage },
      vertexBuffers: [{ attributes: ["position", "uv", { name: "color", format: Format.R8G8B8A8_UNORM }] }],
    });
    this.#pipelines.set(key, pipeline);
    return pipeline;
  }

  /** Binds the vertices and the indices of all lists, one list after the other, and readies their textures. */
  #upload(cmd: CommandBuffer, drawData: number): void {
    const bindings = this.#bindings, { words } = bindings, lists = drawData + LAYOUT.drawData.lists;
    const vertices = cmd.transient(words[drawData + LAYOUT.drawData.vertexCount] * VERTEX_BYTES);
    const indices = cmd.transient(words[drawData + LAYOUT.drawData.indexCount] * INDEX_BYTES);
    const vertexBytes = vertices.bytes, indexBytes = indices.bytes;
    for (let index = 0, vertexAt = 0, indexAt = 0; index < words[lists]; index++) {
      const list = bindings.follow(bindings.elements(lists) + index), commands = list + LAYOUT.drawList.commands;
      vertexAt += this.#copy(list + LAYOUT.drawList.vertices, VERTEX_BYTES, vertexBytes, vertexAt);
      indexAt += this.#copy(list + LAYOUT.drawList.indices, INDEX_BYTES, indexBytes, indexAt);
      for (let at = 0; at < words[commands]; at++) {
        const command = bindings.elements(commands) + at * LAYOUT.command.words;
        if (this.#draws(command)) this.textures.prepare(cmd, command);
      }
    }
    cmd.bindVertexBuffer(0, vertices);
    cmd.bindIndexBuffer(indices, IndexType.UINT16);
  }

  /** Copies the elements of an `ImVector`, and gives their size. */
  #copy(vector: number, elementBytes: number, to: Uint8Array, at: number): number {
    const { words, bytes } = this.#bindings;
    const start = words[vector + LAYOUT.vector.data], size = words[vector] * elementBytes;
    to.set(bytes.subarray(start, start + size), at);
    return size;
  }

  /** A callback can only be ImGui's request to reset the state, and ours never changes. */
  #draws(command: number): boolean {
    const { words } = this.#bindings;
    return words[command + LAYOUT.command.callback] === 0 && words[command + LAYOUT.command.indexCount] > 0;
  }

  /** False if no pixel is left. */
  #clip(cmd: CommandBuffer, command: number, { width, height }: Image, scale: number): boolean {
    const { floats } = this.#bindings, clip = command + LAYOUT.command.clip;
    const left = Math.max(0, Math.floor(floats[clip] * scale));
    const top = Math.max(0, Math.floor(floats[clip + 1] * scale));
    const right = Math.min(width, Math.round(floats[clip + 2] * scale));
    const bottom = Math.min(height, Math.round(floats[clip + 3] * scale));
    if (!(right > left && bottom > top)) return false;
    cmd.setScissor(left, top, right - left, bottom - top);
    return true;
  }

  /** False if the texture is gone. */
  #bind(cmd: CommandBuffer, command: number, format: Format): boolean {
    const texture = this.textures.of(command);
    if (texture === undefined || texture === this.#bound) return texture !== undefined;
    if (texture.isSrgb !== this.#bound?.isSrgb) {
      cmd.bindPipeline(this.#pipeline(format, texture.isSrgb));
      cmd.pushConstants(this.#constants);
    }
    cmd.bindDescriptorSet(0, texture.set);
    this.#bound = texture;
    return true;
  }
}
