/** The resources whose handles the program has taken, so that a raw barrier which names one can be followed. */

import type { Track } from "./track.ts";

const byDevice = new WeakMap<object, Map<bigint, Track>>();

/** A device's, by handle. */
export function exposedOn(device: object): Map<bigint, Track> {
  return byDevice.get(device) ?? byDevice.set(device, new Map()).get(device)!;
}

export function expose(device: object, track: Track): void {
  track.isExposed = true;
  exposedOn(device).set(track.handle, track);
}

export function conceal(device: object, track: Track): void {
  const exposed = exposedOn(device);
  if (exposed.get(track.handle) === track) exposed.delete(track.handle);
}
