/**
 * The read that is still taking its bytes from a resource, piece by piece. It must see the resource as it was, so it is
 * told before anything could change that. There is at most one: a second tells the first.
 */

import type { Track } from "./track.ts";

export interface StandingRead {
  readonly device: object;
  readonly track: Track;
  /** Submits all the copies that it still needs. It throws nothing. */
  secure(): void;
}

let standing: StandingRead | undefined;

export function setStandingRead(read: StandingRead): void {
  secureStandingRead();
  standing = read;
}

export function forgetStandingRead(read: StandingRead): void {
  if (standing === read) standing = undefined;
}

/** Called before work is submitted to a device, or a resource is disposed. Without a `subject`, for any. */
export function secureStandingRead(subject?: object): void {
  const read = standing;
  if (read === undefined || (subject !== undefined && subject !== read.device && subject !== read.track)) return;
  standing = undefined;
  read.secure();
}
