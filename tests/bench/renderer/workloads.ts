/** An ordinary renderer's commands against C, and with automatic barriers against manual ones. */

import { built } from "../build.ts";
import { quantile, type Workload } from "../harness.ts";
import { Child, KEEP_HEAP, measured, onChip, onOneCore, type Runner } from "../sides.ts";
import type { OperationName } from "./operations.ts";

export type Party = "manual" | "auto" | "floor" | "C";

/** The targets against C and for automatic barriers, and the bytes of the literals that the operation itself writes. */
type Row = [name: string, target: number, automatic: number, literals?: number];

export const ROWS: Record<OperationName, Row> = {
  models: ["bind a mesh and a set, push, indexed draw", 1.6, 1.2],
  pushes: ["64 bytes of push constants, draw", 1.35, 1.2],
  pipelines: ["switch between two pipelines, draw", 1.15, 1.2],
  scissors: ["scissor, draw", 1.3, 1.2],
  textures: ["push an image and a sampler, draw", 1.6, 1.2, 40],
  indirect: ["indirect draw", 1.5, 1.2, 40],
  meshes: ["mesh draw", 2, 1.2],
  dispatches: ["push constants, dispatch, buffer barrier", 1.5, 1.5, 32],
  copies: ["copy a buffer", 1.6, 1.5],
  renderings: ["begin and end a rendering", 1.8, 1.5, 72],
};

const SIZES = [2_000, 20_000], REPLAYED = 10_000;
/** Times round all the operations before any is measured, so that the optimizer has met each. */
const WARM_UP = 15;

/** The processes that the renderer's rows share. Each starts when it is first asked. */
export class Renderer implements AsyncDisposable {
  readonly #parties = new Map<Party, Promise<Child>>();
  readonly #started = new AsyncDisposableStack();

  /** With `validates`, ours have validation on and are not warmed up. */
  constructor(readonly run: Runner, readonly chip?: string, readonly validates = false) {}

  /** Has a party record an operation `count` times. side.ts says what the meters are. */
  async ask(party: Party, operation: string, count: number, meter: "time" | "garbage" | "result"): Promise<number> {
    const child = await this.#parties.getOrInsertComputed(party, () => this.#start(party));
    await child.prompt(`${operation} ${count} ${meter}`);
    return parseFloat(await child.line());
  }

  /** Lets the parties end, and throws if one fails to. */
  async finish(): Promise<void> {
    for (const child of this.#parties.values()) await (await child).end();
  }

  workloads(): Workload[] {
    const [manual, automatic] = (["manual", "auto"] as const).map((party) =>
      Object.entries(ROWS).flatMap(([operation, row]) =>
        SIZES.map((size) => this.#workload(party, operation, size, row))
      )
    );
    return [...manual, ...["recording", "bundle"].map((kind) => this.#replay(kind)), ...automatic];
  }

  [Symbol.asyncDispose](): Promise<void> {
    return this.#started.disposeAsync();
  }

  #workload(party: Party, operation: string, size: number, [name, target, automatic, literals = 0]: Row): Workload {
    const side = (party: Party) => () => measured(() => this.ask(party, operation, size, "time"));
    const measure = async () => {
      const samples = [];
      // A collection in the middle of a recording hides garbage, so this takes the smaller size and a high quantile.
      for (let round = 0; round < 5; round++) samples.push(await this.ask(party, operation, SIZES[0], "garbage"));
      return quantile(samples, 0.75);
    };
    return {
      name: `${name}${party === "auto" ? ", auto" : ""} (${size.toLocaleString("en")})`,
      unit: "ns",
      rounds: size === SIZES[0] ? { warmUp: 5, kept: 41 } : { warmUp: 2, kept: 15 },
      ours: side(party),
      garbage: { measure, allowed: literals },
      ...party === "auto"
        ? { group: this.#heading("Automatic barriers"), peerName: "manual", target: automatic, peer: side("manual") }
        : { group: this.#heading("A renderer"), peerName: "C", target, peer: side("C"), floor: side("floor") },
    };
  }

  /** The time to submit, with automatic barriers, against C's time to record the same draws. */
  #replay(kind: string): Workload {
    const side = (party: Party, operation: string) => () =>
      measured(async () => await this.ask(party, operation, REPLAYED, "time") * REPLAYED / 1000);
    return {
      name: `replay a ${kind} of ${REPLAYED.toLocaleString("en")} draws`,
      group: this.#heading("A renderer"),
      unit: "µs",
      peerName: "C",
      target: 0.05,
      rounds: { warmUp: 120, kept: 21 },
      ours: side("auto", kind),
      peer: side("C", "models"),
    };
  }

  #heading(title: string): string {
    return this.chip ? `${title} on ${this.chip}` : title;
  }

  async #start(party: Party): Promise<Child> {
    const command = party === "C"
      ? [await built("renderer.c")]
      : [...this.run("renderer/side.ts"), party, ...this.validates ? ["validate"] : []];
    const child = this.#started.use(new Child(onOneCore(onChip(this.chip, command)), KEEP_HEAP));
    for (let round = 0; round < WARM_UP && party !== "C" && !this.validates; round++) {
      for (const operation in ROWS) {
        await child.prompt(`${operation} ${SIZES[0]} time`);
        await child.line();
      }
    }
    return child;
  }
}
