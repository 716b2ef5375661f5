/** Finds in SPIR-V what a pipeline's stages read and write. It is the same for every format of module. */

import type { StageName } from "../shader_data/shader.ts";
import { stagesOf } from "./access.ts";

/** The stages that touch something, and those of them that write it. */
export interface Reach {
  stages: number;
  writers: number;
  /** Those in whose module any entry point writes it. */
  suspects: number;
}

/** What a pipeline touches. */
export interface Footprint {
  /** Its shader stages. */
  readonly stages: number;
  /** By {@linkcode placeOf} a binding. */
  readonly bindings: ReadonlyMap<number, Reach>;
  /** Memory that it reaches by address. */
  readonly pointers: Reach;
}

/** One number for a set and a binding. */
export function placeOf(set: number, binding: number): number {
  return set * 0x10000 + binding;
}

const STAGES: Partial<Record<StageName, number>> = {
  vertex: stagesOf("VERTEX_SHADER"),
  tessellationControl: stagesOf("TESSELLATION_CONTROL_SHADER"),
  tessellationEvaluation: stagesOf("TESSELLATION_EVALUATION_SHADER"),
  geometry: stagesOf("GEOMETRY_SHADER"),
  task: stagesOf("TASK_SHADER_EXT"),
  mesh: stagesOf("MESH_SHADER_EXT"),
  fragment: stagesOf("FRAGMENT_SHADER"),
  compute: stagesOf("COMPUTE_SHADER"),
};
const RAY_TRACING = stagesOf("RAY_TRACING_SHADER_KHR");

// deno-fmt-ignore
const enum Op {
  EntryPoint = 15, TypeImage = 25, TypeSampledImage = 27, TypeArray = 28, TypeRuntimeArray = 29,
  TypePointer = 32, Function = 54, FunctionParameter = 55, FunctionCall = 57, Load = 61, Store = 62, CopyMemory = 63,
  CopyMemorySized = 64, Decorate = 71, CompositeExtract = 81, ImageWrite = 99, AtomicLoad = 227, AtomicStore = 228,
  AtomicExchange = 229, AtomicXor = 242, ReturnValue = 254, AtomicFlagTestAndSet = 318, AtomicFlagClear = 319,
  TypeUntypedPointer = 4417, MatrixLoad = 4457, MatrixStore = 4458, MatrixLoadNV = 5359, MatrixStoreNV = 5360,
  VectorLoadNV = 5302, VectorStoreNV = 5303, TensorLoadNV = 5367, TensorStoreNV = 5368, AtomicFMin = 5614,
  AtomicFMax = 5615, AtomicFAdd = 6035,
}
const [BINDING, DESCRIPTOR_SET, PHYSICAL_STORAGE_BUFFER] = [33, 34, 5349];

/** The word of an instruction that names what it writes to, or 0. */
function targetOf(op: Op): number {
  if (op >= Op.AtomicExchange && op <= Op.AtomicXor) return 3;
  if (op === Op.AtomicFlagTestAndSet || op === Op.AtomicFMin || op === Op.AtomicFMax || op === Op.AtomicFAdd) return 3;
  return Number(
    (op >= Op.Store && op <= Op.CopyMemorySized) || op === Op.ImageWrite || op === Op.AtomicStore ||
      op === Op.AtomicFlagClear || op === Op.MatrixStore || op === Op.MatrixStoreNV || op === Op.VectorStoreNV ||
      op === Op.TensorStoreNV,
  );
}

/** The word that names what it reads from, or 0. */
function sourceOf(op: Op): number {
  if (op === Op.CopyMemory || op === Op.CopyMemorySized) return 2;
  return op === Op.Load || op === Op.AtomicLoad || op === Op.MatrixLoad || op === Op.MatrixLoadNV ||
      op === Op.VectorLoadNV || op === Op.TensorLoadNV
    ? 3
    : 0;
}

/** What one function does. */
interface Body {
  readonly parameters: number[];
  readonly calls: { callee: number; given: Uint32Array }[];
  /** Pairs of a pointer or an image, and another that it may come from. */
  readonly flows: [to: number, from: number][];
  readonly written: number[];
  readonly named: Set<number>;
  loads: boolean;
  stores: boolean;
}

/** A module, as far as it tells where accesses lead. */
class Scan {
  /** The function of each entry point, by name. Entry points of different stages may share a name. */
  readonly entries: { name: string; id: number }[] = [];
  readonly bodies = new Map<number, Body>();
  readonly sets = new Map<number, number>();
  readonly bindings = new Map<number, number>();

  /** Types that lead to a descriptor, and values of those; then the same for device addresses. */
  readonly #handleTypes = new Set<number>();
  readonly #handles = new Set<number>();
  readonly #addressTypes = new Set<number>();
  readonly #addresses = new Set<number>();

  constructor(words: Uint32Array) {
    let body: Body | undefined, id = 0;
    for (let at = 5, length; at < words.length && (length = words[at] >>> 16) > 0; at += length) {
      const op: Op = words[at] & 0xffff;
      if (op === Op.Function) {
        body = { parameters: [], calls: [], flows: [], written: [], named: new Set(), loads: false, stores: false };
        this.bodies.set(id = words[at + 2], body);
      } else if (body) this.#step(body, id, op, words, at, length);
      else this.#declare(op, words, at, length);
    }
  }

  #declare(op: Op, words: Uint32Array, at: number, length: number): void {
    const first = words[at + 1], second = words[at + 2];
    if (op === Op.EntryPoint) {
      const bytes = new Uint8Array(words.buffer, (at + 3) * 4, (length - 3) * 4);
      this.entries.push({ name: new TextDecoder().decode(bytes.subarray(0, bytes.indexOf(0))), id: second });
    } else if (op === Op.Decorate) {
      if (second === DESCRIPTOR_SET) this.sets.set(first, words[at + 3]);
      if (second === BINDING) this.bindings.set(first, words[at + 3]);
    } else if (op === Op.TypePointer || op === Op.TypeUntypedPointer) {
      (second === PHYSICAL_STORAGE_BUFFER ? this.#addressTypes : this.#handleTypes).add(first);
    } else if (op === Op.TypeImage || op === Op.TypeSampledImage) this.#handleTypes.add(first);
    else if ((op === Op.TypeArray || op === Op.TypeRuntimeArray) && this.#handleTypes.has(second)) {
      this.#handleTypes.add(first);
    }
  }

  #step(body: Body, id: number, op: Op, words: Uint32Array, at: number, length: number): void {
    const first = words[at + 1], second = words[at + 2], target = targetOf(op), source = sourceOf(op);
    // Within a function, a type in the first word is always that of a result.
    if (this.#addressTypes.has(first)) this.#addresses.add(second);
    else if (this.#handleTypes.has(first)) {
      this.#handles.add(second);
      // The words after the first operand of these are no ids, and could be taken for some.
      const end = op === Op.Load || op === Op.CompositeExtract || op === Op.FunctionCall ? 4 : length;
      for (let word = 3; word < end; word++) body.flows.push([second, words[at + word]]);
    }
    if (op === Op.FunctionParameter) body.parameters.push(second);
    if (op === Op.FunctionCall) body.calls.push({ callee: words[at + 3], given: words.subarray(at + 4, at + length) });
    if (op === Op.ReturnValue && this.#handles.has(first)) body.flows.push([id, first]);
    if (source) {
      body.named.add(words[at + source]);
      body.loads ||= this.#addresses.has(words[at + source]);
    }
    if (op === Op.Store && this.#handles.has(second)) body.flows.push([first, second]);
    else if (target) {
      body.written.push(words[at + target]);
      body.stores ||= this.#addresses.has(words[at + target]);
    }
  }

  /** Adds what an entry point does, in a stage. */
  trace(name: string, stage: number, bindings: Map<number, Reach>, pointers: Reach): void {
    const own = this.#follow(this.entries.filter((entry) => entry.name === name));
    const all = this.entries.length > 1 ? this.#follow(this.entries) : own;
    if (own.bodies.some(({ loads, stores }) => loads || stores)) pointers.stages |= stage;
    if (own.bodies.some(({ stores }) => stores)) pointers.writers |= stage;
    for (const [variable, binding] of this.bindings) {
      if (!own.named.has(variable) && !own.written.has(variable)) continue;
      const place = placeOf(this.sets.get(variable) ?? 0, binding);
      const reach = bindings.get(place) ?? bindings.set(place, { stages: 0, writers: 0, suspects: 0 }).get(place)!;
      reach.stages |= stage;
      if (own.written.has(variable)) reach.writers |= stage;
      if (all.written.has(variable)) reach.suspects |= stage;
    }
  }

  /** The functions that some entry points reach, the ids that those name, and the ids that their writes lead back to. */
  #follow(entries: readonly { id: number }[]): { bodies: Body[]; named: Set<number>; written: Set<number> } {
    const reached = new Set(entries.map(({ id }) => id)), bodies: Body[] = [];
    const origins = new Map<number, number[]>(), written = new Set<number>(), named = new Set<number>();
    const flow = (to: number, from: number) => {
      named.add(from);
      (origins.get(to) ?? origins.set(to, []).get(to)!).push(from);
    };
    for (const id of reached) {
      const body = this.bodies.get(id);
      if (!body) continue;
      bodies.push(body);
      for (const [to, from] of body.flows) flow(to, from);
      for (const one of body.named) named.add(one);
      for (const one of body.written) written.add(one);
      for (const { callee, given } of body.calls) {
        reached.add(callee);
        this.bodies.get(callee)?.parameters.forEach((parameter, index) => flow(parameter, given[index]));
      }
    }
    for (const id of written) origins.get(id)?.forEach((origin) => written.add(origin));
    return { bodies, named, written };
  }
}

/** What some entry points touch between them. `code` is a module's SPIR-V in base64. */
export function footprintOf(stages: readonly { code: string; entry: { name: string; stage: StageName } }[]): Footprint {
  const scans = new Map<string, Scan>(),
    bindings = new Map<number, Reach>(),
    pointers = { stages: 0, writers: 0, suspects: 0 };
  let all = 0;
  for (const { code, entry } of stages) {
    if (!scans.has(code)) scans.set(code, new Scan(new Uint32Array(Uint8Array.fromBase64(code).buffer)));
    const stage = STAGES[entry.stage] ?? RAY_TRACING;
    scans.get(code)!.trace(entry.name, stage, bindings, pointers);
    all |= stage;
  }
  return { stages: all, bindings, pointers };
}
