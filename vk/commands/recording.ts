/**
 * The state of a recording, over which all commands are plain functions. It lasts as long as its pool, and starts
 * afresh for each `CommandBuffer` that it serves.
 */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { type Binder, bindersOf, type SetContents } from "../descriptors/contents.ts";
import { Resolved } from "../descriptors/resolve.ts";
import { Writer } from "../descriptors/writer.ts";
import type { HotCommands } from "../device.ts";
import { labelOf } from "../device_object.ts";
import { type BufferUsage, QueueFlags } from "../generated/constants.ts";
import type { Extent3D } from "../generated/types.ts";
import type { Lifetimes, Work } from "../lifetimes.ts";
import { flagNames } from "../raw/registry.ts";
import type { Tlas } from "../ray_tracing/tlas.ts";
import { type Buffer, type BufferHost, type BufferRange, trackFor } from "../resources/buffer.ts";
import type { QueryPool } from "../resources/query_pool.ts";
import type { Token } from "../timeline.ts";
import { Batch } from "../tracking/batch.ts";
import { Gathered } from "../tracking/gathered.ts";
import { habitsOf } from "../tracking/habits.ts";
import type { RawBarriers } from "../tracking/raw_barriers.ts";
import { type Mode, type QueueMemory, Table } from "../tracking/table.ts";
import { NOTHING, type Track } from "../tracking/track.ts";
import type { Keepsakes } from "./keepsakes.ts";
import { PassKind, PassState } from "./pass_state.ts";
import { CommandPool } from "./pool.ts";
import type { Program } from "./program.ts";
import type { ScopeTimer } from "./scopes.ts";

/** @ignore What commands need to know of a queue. */
export interface QueueTraits {
  /** The index of the queue's family. */
  readonly family: number;
  /** What the queue can do. */
  readonly flags: QueueFlags;
  /** The bits of a timestamp that count; 0 if it writes none. */
  readonly timestampValidBits?: number;
}

/** A queue, as its own recordings know it. */
export interface HomeQueue extends Required<QueueTraits> {
  readonly device: BufferHost;
  readonly name: string;
  readonly granularity: Required<Extent3D>;
  readonly memory: QueueMemory;
  readonly rawBarriers: RawBarriers;
}

/** What a draw must see to first. */
export const enum Pending {
  /** The pass has changed, so nothing that was declared counts. */
  All = 1,
  /** The pipeline or the dynamic state has. */
  Program = 256,
  Vertices = 2,
  /** Only the number of vertices has, which no indexed draw needs. */
  VertexCount = 512,
  Sets = 4,
  Queries = 8,
  /** These only concern the draws that have them. */
  Indices = 16,
  Indirect = 32,
  /** One of these two always stands, for the kind of draw that the pipeline is not for. */
  NoVertexShader = 64,
  NoMeshShader = 128,
}

const NEW_PASS = Pending.All, UNSTAMPED = Pending.All | Pending.Program, NO_PASS = PassKind.None;

/** What stands for a stamp where there is none. No object has it. */
export const NO_STAMP = -1;

/** One use of a command buffer, from when it begins until the GPU has finished it or it is abandoned. */
export class Job implements Work {
  readonly serial: number;
  isOpen = true;
  /** Set while a recording that has ended is on its way to the queue again. */
  isStarting = false;
  token: Token | undefined = undefined;
  readonly #recording: Recording;

  constructor(recording: Recording) {
    const { lifetimes } = recording.device;
    this.#recording = recording;
    this.serial = lifetimes.nextSerial();
    lifetimes.begin(this);
  }

  isOver(ask: boolean): boolean {
    const { token } = this;
    return token === undefined ? !this.isOpen && !this.isStarting : token.timeline.hasReached(token.value, ask);
  }

  [Symbol.dispose](): void {
    if (this.isOpen) this.#recording.drop();
  }
}

/** What is bound at one set number of one bind point. */
export class BoundSet implements Binder {
  /** That of the layout that it was bound with; 0 if nothing is bound. */
  compatibility = 0;
  /** A bit for each slot that has a value. */
  filled = 0;
  /** A set that lasts, if it is one. */
  contents: SetContents | undefined = undefined;
  /** What was pushed, or what the set held when it was bound and holds no longer. */
  items: Resolved[] = [];
  itemCount = 0;
  scenes: Tlas[] | undefined = undefined;
  /** The recording's stamp when its items were pushed. */
  stamp: number = NO_STAMP;

  keep(resolved: Resolved): void {
    this.items[this.itemCount++] = new Resolved().copy(resolved);
  }
}

/** What is bound for one kind of pipeline. */
export class BindPoint {
  program: Program | undefined = undefined;
  /** Whether the program has been seen to have all that it reads. */
  isChecked = false;
  readonly sets: BoundSet[] = [];
  /** The layout that all the sets were bound with, if there is one. */
  layoutId = 0;
}

/** What is bound at one vertex binding. */
export class BoundVertices {
  track: Track = NOTHING;
  bytes = 0;
  /** As it was given, if it was. */
  stride = 0;
}

/** A query between its beginning and its end. */
export interface Counting {
  readonly pool: QueryPool;
  readonly handle: bigint;
  readonly query: number;
  readonly flags: number;
  readonly isInPass: boolean;
  /** Whether Vulkan has been told, which in a pass waits for the first draw. */
  isBegun: boolean;
}

export class Recording {
  // What nearly every command reads comes first, and so shares a few lines of the cache.
  /** That of the latest job, while it is open. */
  serial = 0;
  readonly native: HotCommands;
  readonly raw: Handle<"CommandBuffer">;
  /** The number of its device. */
  readonly home: number;
  readonly queueFlags: QueueFlags;
  /** What it must find unchanged to be submitted again. One that cannot be has none. */
  keepsakes: Keepsakes | undefined = undefined;
  pending: number = Pending.All;
  /** The pipeline that was bound last. */
  program: Program | undefined = undefined;
  /** The `pushId` of the pipeline that push constants were last given for. */
  pushedId = 0;
  /** How many of each the bound buffers hold. */
  vertices = 0;
  instances = 0;
  indices = -1;
  /** The bytes of the latest range that a command has located. */
  start = 0;
  length = 0;

  /**
   * Stands for a run of draws in one pass, with pipelines of one kin that write nothing, during which nothing has been
   * disposed. A set or a pushed descriptor takes it once a draw has checked and declared it, and then needs neither again.
   */
  stamp: number = NO_STAMP;
  /** The device's count of disposals when the stamp was made. */
  stampedAt = 0;
  readonly lifetimes: Lifetimes;
  /** Stands for the attachments, and so changes with each pass. */
  passStamp = 0;
  /** What vertex and index buffers take once the pass has declared them; 0 if they need no declaring. */
  readStamp: number = NO_STAMP;

  readonly device: BufferHost;
  readonly table: Table;
  readonly pass: PassState = new PassState();
  readonly points: readonly BindPoint[] = [new BindPoint(), new BindPoint(), new BindPoint()];
  readonly drawSets: readonly BoundSet[] = this.points[0].sets;
  /** The records for the next push of descriptors, which changes places with those of the last. */
  spareItems: Resolved[] = [];
  /** A bit for each set, and for each vertex buffer, that has been bound since the last draw. */
  newSets = 0;
  newVertices = 0;
  readonly boundVertices: readonly BoundVertices[] = Array.from({ length: 32 }, () => new BoundVertices());
  /** A bit for each of those that is bound, that has been given a stride, and that the last draw read for each vertex. */
  vertexBuffers = 0;
  stridesSet = 0;
  perVertex = 0;
  indexTrack: Track | undefined = undefined;
  indirectTrack: Track | undefined = undefined;
  countTrack: Track | undefined = undefined;
  /** Whether the indices, and the indirect commands, are all of their buffers. */
  hasAllIndices = false;
  hasAllCommands = false;
  /** Whether the handle was given out, so that raw commands may have bound things that we know nothing of. */
  isShared = false;
  /** The most workgroups of a mesh draw in x, y and z, and in all. */
  readonly meshGroups: Uint32Array = new Uint32Array(4);
  /** A bit for each dynamic state that has been set, for front faces and for back faces. */
  frontStates = 0;
  backStates = 0;
  /** Whether depth is written, as dynamic state has it. */
  writesDepth = false;
  /** The topology, and whether primitives restart, likewise. */
  topology = 0;
  restarts = false;
  /** The viewport and the scissor, and whether the graphics pipeline takes each with a count. */
  readonly viewport: Float32Array = new Float32Array(6);
  scissorX = 0;
  scissorY = 0;
  scissorWidth = 0;
  scissorHeight = 0;
  hasCountedViewport = false;
  hasCountedScissor = false;

  readonly queue: HomeQueue;
  readonly pool: CommandPool;
  readonly writer: Writer;
  /** Whether it is a bundle's, which is always in a pass. */
  readonly isBundle: boolean;
  /** Whether it serves one command buffer only, and goes with that. */
  readonly isKept: boolean;
  job: Job | undefined = undefined;
  name = "";
  label = "";
  /** Where the device keeps a reusable one, until it is disposed. */
  slot: number | undefined = undefined;
  openLabels = 0;
  /** Made for its first scope. */
  timer: ScopeTimer | undefined = undefined;
  /** Only one query of each type may count at a time. */
  readonly counting: Counting[] = [];

  constructor(queue: HomeQueue, name: string, isKept = false, isBundle = false) {
    const { device } = queue;
    this.device = device;
    this.native = device.native;
    this.lifetimes = device.lifetimes;
    this.home = device.lifetimes.number;
    this.queue = queue;
    this.queueFlags = queue.flags;
    this.pool = new CommandPool(device, queue.family, name, isKept, isBundle);
    this.raw = this.pool.commandBuffer;
    this.table = new Table(queue.memory, habitsOf(device), new Batch(device.native.cmdPipelineBarrier2, this.raw));
    this.writer = new Writer(device);
    this.isBundle = isBundle;
    this.isKept = isKept;
    if (isBundle) this.table.gathered = new Gathered();
  }

  /** Whether a new recording may begin. With `ask`, the driver may be asked. */
  isFree(ask: boolean): boolean {
    return this.job === undefined || (this.keepsakes === undefined && this.job.isOver(ask));
  }

  /** Begins the command buffer with a `VkCommandBufferBeginInfo`. The latest job must be over. */
  open(name: string, mode: Mode, isLeftOpen: boolean, info: bigint): void {
    this.timer?.restart();
    this.pool.reset();
    this.device.check("vkBeginCommandBuffer", this.native.beginCommandBuffer(this.raw, info));
    if (name !== this.name || this.label === "") {
      this.label = labelOf(this.isBundle ? "Bundle" : "Command buffer", name);
    }
    this.name = name;
    this.serial = (this.job = new Job(this)).serial;
    this.table.open(this.label, mode, isLeftOpen);
  }

  /** Ends the job, with or without a token. Only a recording that is used again keeps its table. */
  close(): void {
    this.job!.isOpen = false;
    this.serial = this.openLabels = this.counting.length = 0;
    this.pass.kind = PassKind.None;
    this.pass.isBegun = false;
    this.table.isExpected = false;
    if (this.keepsakes === undefined) this.table.close();
    this.queue.rawBarriers.forget(this.raw, this.table);
    this.isShared = false;
    this.unbind();
  }

  /** Ends its use: it is abandoned if it is open, and cannot be submitted again. */
  drop(): void {
    if (this.isKept) return this[Symbol.dispose]();
    this.#forget();
  }

  /** Forgets all that is bound and set. */
  unbind(): void {
    for (let index = 0; index < this.points.length; index++) {
      const point = this.points[index], { sets } = point;
      point.program = undefined;
      point.isChecked = false;
      point.layoutId = 0;
      for (let number = 0; number < sets.length; number++) {
        const set = sets[number];
        if (set.compatibility === 0 && set.contents === undefined) continue;
        set.compatibility = set.filled = set.itemCount = 0;
        set.contents = set.scenes = undefined;
      }
    }
    this.program =
      this.indexTrack =
      this.indirectTrack =
      this.countTrack =
        undefined;
    this.pushedId =
      this.stridesSet =
      this.vertexBuffers =
      this.perVertex =
      this.frontStates =
      this.backStates =
        0;
    this.hasCountedViewport = this.hasCountedScissor = false;
    this.viewport[2] = 0;
    this.indices = -1;
    this.pending = Pending.All;
  }

  /** For commands that have no place in a pass. */
  checkOutside(command: string): void {
    if (this.pass.kind !== NO_PASS) refuseInside(this, command);
    // Raw commands may begin a pass of their own.
    this.pending = NEW_PASS;
  }

  checkQueue(command: string, flags: QueueFlags): void {
    if ((this.queueFlags & flags) === 0) refuseQueue(this, command, flags);
  }

  /** Its stamp, if that still holds. */
  currentStamp(): number {
    return (this.pending & UNSTAMPED) === 0 && this.stampedAt === this.lifetimes.disposals ? this.stamp : -1;
  }

  /** The place of a set number, which is made when it is first needed. */
  boundSet({ sets }: BindPoint, number: number): BoundSet {
    while (sets.length <= number) bindersOf(this.device).add(sets[sets.push(new BoundSet()) - 1]);
    return sets[number];
  }

  /** Abandons it, and gives its pool back once the GPU has finished with that. */
  [Symbol.dispose](): void {
    this.#forget();
    this.device.lifetimes.forget(this);
    for (const { sets } of this.points) for (const set of sets) bindersOf(this.device).delete(set);
    this.pool[Symbol.dispose]();
    this.timer?.[Symbol.dispose]();
  }

  #forget(): void {
    if (this.job?.isOpen) this.close();
    this.table.close();
    this.keepsakes?.release(this.isBundle ? this.device.lifetimes.serial : this.job!.serial);
    this.keepsakes = undefined;
  }
}

/** The track of a buffer or a range, after making sure that a recording may use it so. */
export function bufferFor(recording: Recording, source: Buffer | BufferRange, usage: BufferUsage): Track {
  const track = trackFor(source, recording.device, usage);
  recording.keepsakes?.keepTrack(track);
  return track;
}

function refuseInside({ label, isBundle, pass }: Recording, command: string): never {
  if (isBundle) throw new UsageError(`${command}() has no place in ${label}, which only binds, sets state and draws.`);
  throw new UsageError(
    `${command}() was called while ${label} is rendering. Call ${
      pass.kind === PassKind.Dynamic ? "endRendering" : "endRenderPass"
    }() first.`,
  );
}

function refuseQueue({ label }: Recording, command: string, flags: QueueFlags): never {
  const kinds = flagNames(QueueFlags, flags).join(" or ");
  throw new UsageError(`${command}() needs a ${kinds} queue, which that of ${label} is not.`);
}
