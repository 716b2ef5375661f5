/**
 * The submits of one transfer. They come after all that has been submitted to any queue and before all that will be,
 * and they leave the resource as they found it: in the same use, and with the same queue family.
 */

import { UsageError } from "../../ffi/errors.ts";
import type { Lane } from "../../vk/commands/lane.ts";
import type { Recording } from "../../vk/commands/recording.ts";
import { ImageLayout, ImageUsage } from "../../vk/generated/constants.ts";
import type { Buffer } from "../../vk/resources/buffer.ts";
import type { Image } from "../../vk/resources/image.ts";
import { trackOf } from "../../vk/resources/resource.ts";
import type { Token } from "../../vk/timeline.ts";
import type { Access } from "../../vk/tracking/access.ts";
import {
  acquire,
  barrier,
  GPU_AND_HOST,
  memoryBarrier,
  release,
  restore,
  type Uses,
  usesOf,
} from "../../vk/tracking/named.ts";
import { secureStandingRead } from "../../vk/tracking/standing_read.ts";
import { presented } from "../../vk/tracking/table.ts";
import { ANYTHING, type Handover, isBlank, NO_FAMILY, type Track } from "../../vk/tracking/track.ts";
import { accessOf, Use } from "../../vk/tracking/uses.ts";

export class Passage {
  /** Whether no submitted work can have touched the resource, so that there is nothing to wait for. */
  readonly isNew: boolean;
  /** A queue of the family that owns the resource, or that is to own it. */
  readonly home: Lane;

  readonly #name: string;
  readonly #track: Track;
  /** The graphics queue is the first. */
  readonly #lanes: readonly Lane[];
  /** How it was found. */
  readonly #uses: Uses;
  readonly #handover: Handover | undefined;
  #recording: Recording | undefined;
  #onSubmit: ((token: Token) => void) | undefined;
  #last: Token | undefined;

  constructor(resource: Buffer | Image, lanes: readonly Lane[]) {
    secureStandingRead(resource.device);
    const track = this.#track = trackOf(resource), { handover, family, entry } = track;
    if (track.loan?.isHeld === false) throw new UsageError(presented(track));
    this.#name = resource.name;
    this.#lanes = lanes;
    this.#handover = handover;
    const first = accessOf(track.usage & ImageUsage.SAMPLED ? Use.ANY_SAMPLED : Use.GENERAL);
    this.#uses = track.aspect === 0 ? [] : usesOf(track, first);
    // Shaders reach a buffer by address, so any submit since its creation may have used it.
    this.isNew = track.aspect === 0
      ? track.untouchedAt === resource.device.submits
      : track.untouchedAt >= 0 && isBlank(track);
    const owner = handover?.from ?? (family === NO_FAMILY && entry?.isClaimed ? entry.table.family : family);
    this.home = resource.concurrent && !handover ? lanes[0] : this.#laneOf(owner);
  }

  /** Calls `record`, which uses {@linkcode on}, and brings the resource home. Gives the token of the last submit. */
  run(record: () => void): Token {
    try {
      record();
      return this.#finish();
    } catch (error) {
      this.#recover();
      throw error;
    } finally {
      if (this.#last) {
        this.#track.untouchedAt = -1;
        for (const lane of this.#lanes) lane.follow(this.#last);
      }
    }
  }

  /** A recording of a queue, in which that queue owns the resource and has it ready for an access. */
  on(lane: Lane, access: Access, discard = false): Recording {
    const track = this.#track, { table } = this.#bring(lane, access, discard);
    if (track.aspect !== 0 && table.entryOf(track).acquires?.next !== access) {
      barrier(table, track, undefined, access, discard);
    } else if (!track.isConcurrent) table.claim(table.entryOf(track), false, true, false);
    return this.#recording!;
  }

  /** Asks to be told the token of the recording that is open, once that has been submitted. */
  whenSubmitted(listener: (token: Token) => void): void {
    this.#onSubmit = listener;
  }

  /** Submits the recording that is open, if there is one. */
  submit(): void {
    const recording = this.#recording, listener = this.#onSubmit;
    if (!recording) return;
    const lane = recording.queue as Lane;
    memoryBarrier(recording.table, ANYTHING, GPU_AND_HOST);
    const before = this.#last ? [this.#last] : this.isNew ? [] : this.#lanes.map((other) => other.submitted);
    const wait = before.filter(({ timeline, value }) => timeline !== lane.timeline && value > 0);
    lane.device.rethrow();
    this.#last = lane.send(recording, wait.length > 0 ? { wait } : {}, true);
    this.#recording = this.#onSubmit = undefined;
    listener?.(this.#last);
  }

  /** Hands the resource over to a queue, unless its family has it. */
  #bring(lane: Lane, access: Access, discard: boolean): Recording {
    const track = this.#track, now = () => this.#recording?.table.find(track) ?? track, { handover } = now();
    if (handover) acquire(this.#open(this.#laneOf(handover.to)).table, track);
    const { family } = now();
    if (track.isConcurrent || family === NO_FAMILY || family === lane.family || discard) return this.#open(lane);
    release(this.#open(this.#laneOf(family)).table, track, lane.family, access);
    acquire(this.#open(lane).table, track);
    return this.#recording!;
  }

  #open(lane: Lane): Recording {
    if (this.#recording?.queue === lane) return this.#recording;
    this.submit();
    this.#recording = lane.begin(`transfer of ${this.#name || "a resource"}`, "trusted");
    memoryBarrier(this.#recording.table, ANYTHING, ANYTHING);
    return this.#recording;
  }

  #finish(): Token {
    const track = this.#track, uses = this.#uses, handover = this.#handover;
    // One that all families share has no owner to go back to.
    const lane = track.isConcurrent && this.isNew && this.#recording ? this.#recording.queue as Lane : this.home;
    const layout = uses.length === 1 ? uses[0].access.layout : ImageLayout.GENERAL;
    const { table } = this.#bring(lane, ANYTHING.in(layout), false);
    restore(table, track, uses, true);
    if (handover) release(table, track, handover.to, handover.next);
    this.submit();
    return this.#last!;
  }

  /** After a failure half way, tries to bring the resource home all the same. */
  #recover(): void {
    this.#abandon();
    try {
      if (this.#last) this.#finish();
    } catch {
      // The caller hears of the first failure. The resource's state still says truly where it is.
      this.#abandon();
    }
  }

  #abandon(): void {
    this.#recording?.job?.[Symbol.dispose]();
    this.#recording = this.#onSubmit = undefined;
  }

  #laneOf(family: number): Lane {
    return this.#lanes.find((lane) => lane.family === family) ?? this.#lanes[0];
  }
}
