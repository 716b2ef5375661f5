/** What a recording that is used again refers to. It is refused by name once any of that has been disposed or moved. */

import { UsageError } from "../../ffi/errors.ts";
import type { SetContents } from "../descriptors/contents.ts";
import type { Version } from "../descriptors/versions.ts";
import type { Device } from "../device.ts";
import { DeviceObject } from "../device_object.ts";
import { Buffer, knownAddressOf } from "../resources/buffer.ts";
import { View } from "../resources/image.ts";
import { trackOf } from "../resources/resource.ts";
import type { Table } from "../tracking/table.ts";
import type { Track } from "../tracking/track.ts";
import type { Program } from "./program.ts";

interface Mortal {
  readonly label: string;
  readonly disposed: boolean;
}

export class Keepsakes {
  /** That of the recording. What it keeps is marked with this, so that keeping it again costs one comparison. */
  readonly serial: number;
  readonly #device: Device;
  readonly #objects = new Set<Mortal>();
  /** Each resource, and the handle that it had. */
  readonly #tracks: Track[] = [];
  readonly #handles: bigint[] = [];
  readonly #versions: Version[] = [];
  readonly #sets = new Set<SetContents>();
  readonly #addresses = new Set<bigint>();
  #lastAddress = 0n;
  /** Each throws if something else has become wrong. */
  readonly #checks: (() => void)[] = [];
  #checkedAt = -1;
  #entriesSeen = 0;
  #usesSeen = 0;

  constructor(device: Device, serial: number) {
    this.#device = device;
    this.serial = serial;
  }

  keep(object: Mortal): void {
    this.#objects.add(object);
  }

  keepProgram(program: Program): void {
    if (program.keptBy !== this.serial) this.keep(program.pipeline);
    program.keptBy = this.serial;
  }

  keepTrack(track: Track): void {
    if (track.keptBy === this.serial) return;
    track.keptBy = this.serial;
    this.#tracks.push(track);
    this.#handles.push(track.handle);
  }

  /** The set must not write to the version that it has now. */
  keepSet(set: Mortal, contents: SetContents): void {
    const { version } = contents;
    if (version.keptBy === this.serial) return;
    version.keptBy = this.serial;
    version.holders++;
    this.#versions.push(version);
    this.#sets.add(contents);
    this.keep(set);
  }

  /** Finds the buffers and the addresses in values that a shader was given by name. */
  keepValues(value: unknown): void {
    if (typeof value === "bigint") {
      if (value !== this.#lastAddress) this.#addresses.add(this.#lastAddress = value);
    } else if (typeof value !== "object" || value === null) return;
    else if (value instanceof Buffer) this.keepTrack(trackOf(value));
    else if (value instanceof BigUint64Array) { for (const address of value) this.keepValues(address); }
    else if (Array.isArray(value)) {
      if (typeof value[0] !== "number") {
        for (const one of value) {
          this.keepValues(one);
        }
      }
    } else if (!ArrayBuffer.isView(value) && !(value instanceof DeviceObject || value instanceof View)) {
      for (const key in value) this.keepValues((value as Record<string, unknown>)[key]);
    }
  }

  also(check: () => void): void {
    this.#checks.push(check);
  }

  /** Finishes the list, as the recording ends. */
  seal(table: Table): void {
    this.#keepEntries(table);
    const addresses = [...this.#addresses].sort((a, b) => a < b ? -1 : 1);
    for (const object of addresses.length > 0 ? this.#device.lifetimes.all() : []) {
      const start = object instanceof Buffer ? knownAddressOf(object) : undefined;
      if (start === undefined) continue;
      let [low, high] = [0, addresses.length];
      while (low < high) {
        addresses[(low + high) >> 1] < start ? low = ((low + high) >> 1) + 1 : high = (low + high) >> 1;
      }
      if (addresses[low] < start + BigInt((object as Buffer).size)) this.keepTrack(trackOf(object as Buffer));
    }
    this.#addresses.clear();
  }

  /** Throws unless all is as it was. It takes no time while nothing has been disposed. */
  check(table: Table): void {
    this.#keepEntries(table);
    const { disposals } = this.#device.lifetimes;
    if (this.#checkedAt === disposals) return;
    const refuse = (what: string, fate: string): never => {
      throw new UsageError(`${table.label} uses ${what}, which has since been ${fate}. Record it again.`);
    };
    for (const { label, disposed } of this.#objects) if (disposed) refuse(label, "disposed");
    for (const [index, { owner, home, handle }] of this.#tracks.entries()) {
      if (home === 0) refuse(owner.label, "disposed, or replaced by one of another size");
      if (handle !== this.#handles[index]) refuse(owner.label, "moved by defragment()");
    }
    for (const contents of this.#sets) {
      const gone = contents.findGone();
      if (gone) refuse(gone.label, "disposed");
    }
    for (const check of this.#checks) check();
    this.#checkedAt = disposals;
  }

  /** Lets go of the sets, which no work after that with a serial uses. */
  release(serial: number): void {
    for (const version of this.#versions.splice(0)) {
      version.holders--;
      version.serial = Math.max(version.serial, serial);
    }
  }

  /** A table goes on gaining resources after its recording has ended: those that its sets lose. */
  #keepEntries({ entries, entryCount, gathered }: Table): void {
    const before = this.#tracks.length;
    for (; this.#entriesSeen < entryCount; this.#entriesSeen++) {
      if (entries[this.#entriesSeen].track.handle !== 0n) this.keepTrack(entries[this.#entriesSeen].track);
    }
    while (gathered !== undefined && this.#usesSeen < gathered.uses.length) {
      this.keepTrack(gathered.uses[this.#usesSeen++].track);
    }
    if (this.#tracks.length > before) this.#checkedAt = -1;
  }
}
