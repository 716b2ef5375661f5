/** The pipelines of flow.slang, each made when it is first needed, as that changes which barriers a context needs. */

import { type Context, Format, type Pipeline, type RenderPass, VertexInputRate } from "../../../mod.ts";
import shader from "../../shaders/flow.slang.ts";

export const FORMAT = Format.R32_UINT;
export const FEATURES = { shaders: [shader], required: ["fragmentStoresAndAtomics" as const] };
export const NO_STEP = { from: 0n, to: 0n, add: 0, pick: 0 };

export class Flow implements Disposable {
  readonly #made = new Map<string, Disposable>();

  constructor(readonly gpu: Context) {}

  /** Two subpasses that draw to one image. */
  pass(clears: boolean): RenderPass<"out"> {
    const attachments = { out: { format: FORMAT, clear: clears ? [0, 0, 0, 0] : undefined } };
    return this.#once(
      `${clears}`,
      () => this.gpu.createRenderPass({ attachments, subpasses: [{ color: ["out"] }, { color: ["out"] }] }),
    );
  }

  compute(name: string, isPushed = true): Pipeline {
    const options = { name, shader, entryPoints: { compute: name }, pushSet: isPushed ? 0 : undefined };
    return this.#once(`${name} ${isPushed}`, () => this.gpu.createComputePipeline(options));
  }

  /** With a subpass, it is for {@linkcode pass}. */
  graphics(vertex: string, fragment: string, subpass?: number, pushSet?: number): Pipeline {
    return this.#once(`${vertex} ${fragment} ${subpass} ${pushSet}`, () =>
      this.gpu.createGraphicsPipeline({
        name: fragment,
        shader,
        entryPoints: { vertex, fragment },
        pushSet,
        vertexBuffers: vertex === "fromVertices"
          ? [{ attributes: ["value"], inputRate: VertexInputRate.INSTANCE }]
          : [],
        ...subpass === undefined ? { colorFormats: [FORMAT] } : { renderPass: this.pass(false), subpass },
      }));
  }

  [Symbol.dispose](): void {
    for (const one of this.#made.values()) one[Symbol.dispose]();
  }

  #once<T extends Disposable>(key: string, make: () => T): T {
    if (!this.#made.has(key)) this.#made.set(key, make());
    return this.#made.get(key) as T;
  }
}
