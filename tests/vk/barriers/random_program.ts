/** Random programs that write no barrier, beside a model of what every word and texel must then hold. */

import assert from "node:assert/strict";
import {
  Access2 as Access,
  type Buffer,
  BufferUsage,
  type CommandBuffer,
  type DescriptorSet,
  type Image,
  ImageUsage,
  ImageViewType,
  type Pipeline,
  PipelineStage2 as Stage,
  Use,
} from "../../../mod.ts";
import type { Random } from "../../support/fuzz.ts";
import { type Flow, FORMAT, NO_STEP } from "./flow.ts";
import { type Hazards, parts, type Touch, words } from "./hazards.ts";

/** What a command does to the model when its recording runs. */
type Effect = () => void;
interface Words {
  buffer: Buffer;
  model: number[];
}
/** One mip level of one layer. */
interface Part {
  image: Image;
  mipLevel: number;
  layer: number;
  model: number[];
}

const WORDS = 8;
const USAGE = BufferUsage.STORAGE_BUFFER | BufferUsage.VERTEX_BUFFER | BufferUsage.INDIRECT_BUFFER;
const regionOf = ({ mipLevel, layer }: Part) => ({ mipLevel, layer, layers: 1 });
const viewOf = (part: Part) => part.image.view({ ...regionOf(part), mipLevels: 1, type: ImageViewType["2D"] });
const touch = (what: Words | Part, stage: bigint, access: bigint, count = 2): Touch => ({
  cells: "buffer" in what
    ? words(what.buffer.handle, 0, count * 4)
    : parts(what.image.handle, what.mipLevel, 1, what.layer, 1),
  stage,
  access,
});
const assign = (to: number[], at: number, values: number[], add = 0) =>
  values.forEach((value, index) => to[at + index] = value + add);

export class RandomProgram implements Disposable {
  readonly #owned = new DisposableStack();
  readonly #buffers: Words[];
  readonly #parts: Part[] = [];
  /** Holds the arguments of an indirect command, which each such command writes first. */
  readonly #commands: Words;
  readonly #open: { cmd: CommandBuffer; effects: Effect[] }[] = [];
  readonly #reusable: { cmd: CommandBuffer; effects: Effect[] }[] = [];
  readonly #sets = new Map<string, DescriptorSet>();
  /** What the array of each of its pipelines' sets holds. */
  readonly #arrays = new Map<DescriptorSet, Part[]>();

  /**
   * `kinds` limits it to the first so many kinds of dispatch and of draw, as the last need further barriers of all. With
   * `repeats`, so many more draws with the same pipeline follow each one, and bind the same few things again.
   */
  constructor(
    readonly flow: Flow,
    readonly hazards: Hazards,
    readonly random: Random,
    readonly kinds: number,
    readonly repeats = 0,
  ) {
    const { gpu } = flow, own = this.#owned;
    hazards.forget();
    [this.#commands, ...this.#buffers] = [0, 1, 2, 3, 4].map((index) => {
      const model = Array.from({ length: WORDS }, () => random(100)), intent = index === 1 ? "readback" : "device";
      const buffer = own.use(
        gpu.createBuffer({ name: `${index}`, data: Uint32Array.from(model), usage: USAGE, intent }),
      );
      hazards.followed.add(`${buffer.handle}`);
      return { buffer, model };
    });
    for (const cell of words(this.#buffers[0].buffer.handle, 0, WORDS * 4)) hazards.mapped.add(cell);
    for (const [mipLevels, layers] of [[1, 1], [1, 1], [2, 2]]) {
      const usage = ImageUsage.SAMPLED | ImageUsage.STORAGE | ImageUsage.COLOR_ATTACHMENT;
      const image = own.use(
        gpu.createImage({
          name: `${this.#parts.length}`,
          width: 4,
          height: 1,
          format: FORMAT,
          usage,
          mipLevels,
          layers,
        }),
      );
      hazards.followed.add(`${image.handle}`);
      for (let at = 0; at < mipLevels * layers; at++) {
        this.#parts.push({
          image,
          mipLevel: at % mipLevels,
          layer: Math.floor(at / mipLevels),
          model: new Array(4 >> at % mipLevels).fill(0),
        });
      }
    }
  }

  async run(steps: number): Promise<void> {
    const { random, flow: { gpu } } = this, open = this.#open;
    for (let step = 0; step < steps; step++) {
      const roll = random(20);
      if (open.length === 0 || (roll < 2 && open.length < 3)) {
        open.push({
          cmd: this.#owned.use(gpu.queues.graphics.begin({ reusable: random(4) === 0 && this.#reusable.length === 0 })),
          effects: [],
        });
      } else if (roll < 5) this.#end(random(5) > 0);
      else if (roll === 5) this.#write();
      else if (roll === 6) this.#submitAgain();
      else if (roll === 7) gpu.submit((cmd) => this.#command(cmd)());
      else {
        const { cmd, effects } = this.#any(open);
        effects.push(this.#command(cmd));
      }
    }
    while (open.length > 0) this.#end(true);
    await gpu.idle();
    const [{ buffer: mapped, model }] = this.#buffers;
    mapped.invalidate();
    assert.deepEqual([...new Uint32Array(mapped.mapped)], model, "the mapped buffer");
    for (const { buffer, model } of this.#buffers) {
      assert.deepEqual([...await buffer.readAs(Uint32Array)], model, buffer.name);
    }
    for (const part of this.#parts) {
      assert.deepEqual([...new Uint32Array(await part.image.read(regionOf(part)))], part.model);
    }
  }

  [Symbol.dispose](): void {
    this.#owned.dispose();
  }

  #any<T>(list: readonly T[], ...but: unknown[]): T {
    const rest = list.filter((one) => !but.includes(one));
    return rest[this.random(rest.length)];
  }

  #end(submits: boolean): void {
    const [one] = this.#open.splice(this.random(this.#open.length), 1);
    if (!submits) return one.cmd[Symbol.dispose]();
    this.flow.gpu.submit(one.cmd);
    one.effects.forEach((effect) => effect());
    this.#reusable.splice(0, 1, one);
  }

  /** The latest can be submitted again while no other has been begun, or if it is reusable. */
  #submitAgain(): void {
    for (const { cmd, effects } of this.#reusable) {
      try {
        this.flow.gpu.submit(cmd);
      } catch (error) {
        return assert.match(`${error}`, /which is finished/);
      }
      effects.forEach((effect) => effect());
    }
  }

  #write(): void {
    const value = this.random(100), target = this.#any<Words | Part>([...this.#buffers, ...this.#parts]);
    if ("buffer" in target) target.buffer.write(Uint32Array.of(value), 4);
    else target.image.write(Uint32Array.of(value), { ...regionOf(target), x: 1, width: 1 });
    target.model[1] = value;
  }

  #command(cmd: CommandBuffer): Effect {
    const roll = this.random(16);
    if (roll === 0) return this.#barrier(cmd);
    if (roll === 1 && this.random(3) === 0) void cmd.handle;
    return roll < 6 ? this.#copy(cmd) : roll < 11 ? this.#dispatch(cmd) : this.#pass(cmd);
  }

  /** A barrier that the program has no need of must do no harm. */
  #barrier(cmd: CommandBuffer): Effect {
    const uses = [
      Use.TRANSFER_SRC,
      Use.TRANSFER_DST,
      Use.COMPUTE_WRITE,
      Use.FRAGMENT_SAMPLED,
      Use.VERTEX_READ,
      Use.GENERAL,
      Use.HOST_READ,
    ];
    const part = this.#any(this.#parts),
      subject = this.#any([this.#any(this.#buffers).buffer, part.image, viewOf(part), undefined]);
    if (subject) cmd.barrier(subject, this.#any(uses));
    else cmd.memoryBarrier(this.#any(uses, Use.HOST_READ), this.#any(uses));
    return () => {};
  }

  #copy(cmd: CommandBuffer): Effect {
    const { random } = this, from = this.#any(this.#buffers), to = this.#any(this.#buffers), value = random(100);
    const part = this.#any(this.#parts), other = this.#any(this.#parts, part), at = random(4), { length } = part.model;
    const range = ({ buffer }: Words, at: number, count: number) => ({ buffer, offset: at * 4, size: count * 4 });
    switch (random(6)) {
      case 0:
        cmd.fillBuffer(range(to, at * 2, 2), value);
        return () => assign(to.model, at * 2, [value, value]);
      case 1:
        cmd.copyBuffer(range(from, at * 2, 2), range(to, (at + 1) % 4 * 2, 2));
        return () => assign(to.model, (at + 1) % 4 * 2, from.model.slice(at * 2, at * 2 + 2));
      case 2:
        cmd.clearImage(part.image, [value, 0, 0, 0]);
        return () => this.#parts.forEach(({ image, model }) => image === part.image && model.fill(value));
      case 3: {
        const width = 1 + random(length);
        cmd.copyBufferToImage(range(from, at, width), part.image, { ...regionOf(part), width });
        return () => assign(part.model, 0, from.model.slice(at, at + width));
      }
      case 4:
        cmd.copyImageToBuffer(part.image, range(to, at, length), regionOf(part));
        return () => assign(to.model, at, part.model);
      default:
        cmd.copyImage(part.image, other.image, { from: { ...regionOf(part), width: 2 }, to: regionOf(other) });
        return () => assign(other.model, 0, part.model.slice(0, 2));
    }
  }

  /** Gives descriptors by a push, or by a set that lasts and is used again. */
  #give(cmd: CommandBuffer, pipeline: Pipeline, things: Record<string, Words | Part>): void {
    const values = Object.entries(things).map(([name, one]) => [name, "buffer" in one ? one.buffer : viewOf(one)]);
    const [layout] = pipeline.setLayouts, descriptors = Object.fromEntries(values);
    if (layout.push || this.random(3) === 0) return cmd.pushDescriptors(descriptors, 0);
    const all = [...this.#buffers, ...this.#parts];
    const key = `${pipeline.name} ${Object.values(things).map((one) => all.indexOf(one))}`;
    if (!this.#sets.has(key)) {
      this.#sets.set(key, this.#owned.use(this.flow.gpu.createDescriptorSet({ layout, descriptors })));
    }
    cmd.bindDescriptorSet(0, this.#sets.get(key)!);
  }

  /** Binds a set with an array, perhaps after changing it, and gives an index whose part is none of `but`. */
  #giveArray(
    cmd: CommandBuffer,
    { name, setLayouts: [layout] }: Pipeline,
    result: Buffer | undefined,
    but: Part[],
  ): [number, Part] {
    if (!this.#sets.has(name)) {
      const held = [0, 1, 2, 3].map(() => this.#any(this.#parts)), descriptors = { pictures: held.map(viewOf), result };
      this.#sets.set(name, this.#owned.use(this.flow.gpu.createDescriptorSet({ layout, descriptors })));
      this.#arrays.set(this.#sets.get(name)!, held);
    }
    const set = this.#sets.get(name)!, held = this.#arrays.get(set)!, pick = this.random(4);
    // Validation takes every element of an array as read, so none may be in another layout.
    for (const index of held.keys()) {
      if (but.includes(held[index]) || this.random(8) === 0) {
        set.update({ pictures: viewOf(held[index] = this.#any(this.#parts, ...but)) }, index);
      }
    }
    if (result) set.update({ result });
    cmd.bindDescriptorSet(0, set);
    return [pick, held[pick]];
  }

  #dispatch(cmd: CommandBuffer): Effect {
    const { random } = this, from = this.#any(this.#buffers), to = this.#any(this.#buffers, from), add = random(9);
    const names = [
      "bufferToBuffer",
      "pictureToBuffer",
      "arrayToBuffer",
      "bufferToCanvas",
      "pointerToBuffer",
      "pointerToPointer",
    ];
    const name = this.#any(names.slice(0, this.kinds)),
      pipeline = this.flow.compute(name, name !== "arrayToBuffer" && random(2) === 0);
    const isIndirect = random(4) === 0, part = this.#any(this.#parts), target = name === "bufferToCanvas" ? part : to;
    if (isIndirect) cmd.updateBuffer(this.#commands.buffer, Uint32Array.of(1, 1, 1));
    cmd.bindPipeline(pipeline);
    let source: Words | Part = name === "pictureToBuffer" ? part : from, pick = 0;
    if (name === "arrayToBuffer") [pick, source] = this.#giveArray(cmd, pipeline, to.buffer, []);
    else if (name !== "pointerToPointer") {
      const input = name === "pointerToBuffer" ? {} : { [source === part ? "picture" : "source"]: source };
      this.#give(cmd, pipeline, { ...input, [target === part ? "canvas" : "result"]: target });
    }
    cmd.pushConstants(
      name.startsWith("pointer") ? { from: from.buffer, to: to.buffer, add, pick } : { ...NO_STEP, add, pick },
    );
    this.hazards.expect([
      touch(source, Stage.COMPUTE_SHADER, "buffer" in source ? Access.SHADER_STORAGE_READ : Access.SHADER_SAMPLED_READ),
      touch(target, Stage.COMPUTE_SHADER, Access.SHADER_STORAGE_WRITE),
      ...isIndirect ? [touch(this.#commands, Stage.DRAW_INDIRECT, Access.INDIRECT_COMMAND_READ, 3)] : [],
    ]);
    if (isIndirect) cmd.dispatchIndirect(this.#commands.buffer);
    else cmd.dispatch(1);
    return () => assign(target.model, 0, source.model.slice(0, 2), add);
  }

  #pass(cmd: CommandBuffer): Effect {
    const { random, flow } = this, target = this.#any(this.#parts), image = viewOf(target), clears = random(2) === 0;
    // Draws of a pass are not ordered, so each resource has one role in it.
    const canvas = this.#any(this.#parts, target), stored = this.#any(this.#buffers);
    const effects: Effect[] = [() => void (clears && target.model.fill(0))], isRenderPass = random(3) === 0;
    const roles = { target, canvas, stored, isStored: false };
    cmd.updateBuffer(this.#commands.buffer, Uint32Array.of(3, 1, 0, 0));
    if (isRenderPass) cmd.beginRenderPass(flow.pass(clears), { attachments: { out: image } });
    else cmd.beginRendering({ color: { image, clear: clears ? [0, 0, 0, 0] : undefined } });
    for (const subpass of isRenderPass ? [0, 1] : [undefined]) {
      if (subpass === 1) cmd.nextSubpass();
      for (let count = random(4); count > 0; count--) {
        if (random(5) > 0) effects.push(this.#draw(cmd, subpass, roles));
        else {
          const into = isRenderPass ? { renderPass: flow.pass(false), subpass } : { colorFormats: [FORMAT] };
          const area = { width: target.model.length, height: 1 };
          const record = (cmd: CommandBuffer) => void effects.push(this.#draw(cmd, subpass, roles));
          cmd.executeBundles(this.#owned.use(flow.gpu.createBundle({ ...into, area }, record)));
        }
      }
    }
    if (isRenderPass) cmd.endRenderPass();
    else cmd.endRendering();
    return () => effects.forEach((effect) => effect());
  }

  #draw(
    cmd: CommandBuffer,
    subpass: number | undefined,
    roles: { target: Part; canvas: Part; stored: Words; isStored: boolean },
    again?: { kind: number; pushSet?: number },
  ): Effect {
    const { random } = this, { target, canvas, stored } = roles, add = random(9), x = random(target.model.length);
    const buffer = this.#any(this.#buffers, stored), picture = this.#any(this.#parts, target, canvas);
    const kinds = [
      ["plain", "showBuffer", buffer, "source", Stage.FRAGMENT_SHADER, Access.SHADER_STORAGE_READ],
      ["plain", "showPicture", picture, "picture", Stage.FRAGMENT_SHADER, Access.SHADER_SAMPLED_READ],
      ["fromVertices", "passOn", buffer, "", Stage.VERTEX_ATTRIBUTE_INPUT, Access.VERTEX_ATTRIBUTE_READ],
      ["plain", "showArray", picture, "", Stage.FRAGMENT_SHADER, Access.SHADER_SAMPLED_READ],
      ["fromPicture", "passOn", picture, "picture", Stage.VERTEX_SHADER, Access.SHADER_SAMPLED_READ],
      ["plain", "showCanvas", canvas, "canvas", Stage.FRAGMENT_SHADER, Access.SHADER_STORAGE_READ],
      ["fromPointer", "passOn", buffer, "", Stage.VERTEX_SHADER, Access.SHADER_STORAGE_READ],
      ["plain", "store", stored, "result", Stage.FRAGMENT_SHADER, Access.SHADER_STORAGE_WRITE],
    ] as const;
    const kind = again?.kind ?? random(Math.min(kinds.length, this.kinds + (roles.isStored ? 1 : 2)));
    const [vertex, fragment, given, binding, stage, access] = kinds[kind];
    const pushSet = again ? again.pushSet : this.repeats > 0 && binding && random(2) === 0 ? 0 : undefined;
    const pipeline = this.flow.graphics(vertex, fragment, subpass, pushSet), isIndirect = random(4) === 0;
    let subject: Words | Part = given, pick = 0;
    roles.isStored ||= fragment === "store";
    cmd.bindPipeline(pipeline);
    if (binding) this.#give(cmd, pipeline, { [binding]: subject });
    if (fragment === "showArray") [pick, subject] = this.#giveArray(cmd, pipeline, undefined, [target, canvas]);
    if (vertex === "fromVertices") cmd.bindVertexBuffer(0, buffer.buffer);
    cmd.pushConstants({ ...NO_STEP, from: vertex === "fromPointer" ? buffer.buffer : 0n, add, pick });
    cmd.setScissor(x, 0, 1, 1);
    this.hazards.expect([
      touch(subject, stage, access, 1),
      ...isIndirect ? [touch(this.#commands, Stage.DRAW_INDIRECT, Access.INDIRECT_COMMAND_READ, 4)] : [],
    ]);
    if (isIndirect) cmd.drawIndirect(this.#commands.buffer);
    else cmd.draw(3);
    const length = again || fragment === "store" ? 0 : this.repeats;
    const later = Array.from({ length }, () => this.#draw(cmd, subpass, roles, { kind, pushSet }));
    return () => {
      target.model[x] = fragment === "store" ? stored.model[0] = add : subject.model[0] + add;
      later.forEach((effect) => effect());
    };
  }
}
