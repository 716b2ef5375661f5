/**
 * A pipeline cache that is kept in a file. Drivers have crashed on damaged data and on that of other drivers, so it
 * reaches the driver only if our own checksums of its origin and its contents hold.
 */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { describe } from "../../vk/checks.ts";
import type { Device } from "../../vk/device.ts";
import { SharedObject } from "../../vk/device_object.ts";
import { VulkanError } from "../../vk/errors.ts";
import { ObjectType } from "../../vk/generated/constants.ts";

/** The file has this, the checksum of the driver's identity, that of the data, and then the data. */
const MAGIC = new TextEncoder().encode("Lapilli pipelines\n");
const CHECKSUM_SIZE = 32;
const DATA_START = MAGIC.length + 2 * CHECKSUM_SIZE;
/** A driver never drops a pipeline from its cache, so one that has grown beyond this starts again. */
const MOST_BYTES = 256 << 20;

// Node's modules load on first use, so that a program without a cache does not wait for them.
const checksum = (data: Uint8Array | string): Uint8Array =>
  globalThis.process.getBuiltinModule("node:crypto").createHash("sha256").update(data).digest();
const paths = () => globalThis.process.getBuiltinModule("node:path");

const same = (a: Uint8Array, b: Uint8Array) => a.length === b.length && a.every((byte, index) => byte === b[index]);

/** A context's pipeline cache, as `gpu.pipelineCache`. It only saves time, so nothing that goes wrong with it throws. */
export class PipelineCache extends SharedObject<"PipelineCache"> {
  /** Its file. */
  readonly path: string;
  /** The bytes that the driver was given from the file. */
  readonly loadedBytes: number = 0;

  readonly #identity: Uint8Array;
  /** Whether we chose the file's name, so that whatever it holds may be replaced. */
  readonly #isOwnName: boolean;
  #problem: string | undefined;
  /** The checksum of the data in the file. */
  #stored: Uint8Array = new Uint8Array();

  /** @ignore @internal */
  constructor(device: Device, place: string | URL) {
    super(device, "Pipeline cache", "on disk");
    const { vendorID, deviceID, driverVersion, pipelineCacheUUID } = device.properties;
    const path = pathOf(place);
    this.#identity = checksum([vendorID, deviceID, driverVersion, ...pipelineCacheUUID, Deno.build.arch].join());
    this.#isOwnName = /[/\\]$/.test(path) || this.#attempt(() => statOf(path)?.isDirectory) === true;
    this.path = this.#isOwnName
      ? paths().join(path, `${vendorID.toString(16)}-${deviceID.toString(16)}.pipelines`)
      : path;

    const create = (initialData?: Uint8Array) => device.vk.createPipelineCache(device.handle, { initialData });
    const data = this.#attempt(() => this.#load());
    const filled = data && this.#attempt(() => create(data));
    if (filled) [this.loadedBytes, this.#stored] = [data.length, checksum(data)];
    this.adopt(ObjectType.PIPELINE_CACHE, filled || create());
    device.lifetimes.own(this);
  }

  /** Why the file could not be used when it was last read or saved. One that is not there yet is no problem. */
  get problem(): string | undefined {
    return this.#problem;
  }

  /** Writes the file if the cache has changed, and says whether it is up to date. Disposing the context does so too. */
  save(): boolean {
    const { handle, device } = this;
    return this.#attempt(() => {
      const data = new Uint8Array(device.vk.getPipelineCacheData(device.handle, handle)), sum = checksum(data);
      if (!same(sum, this.#stored)) this.#store(data, sum);
      return true;
    }) ?? false;
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"PipelineCache">, device: Handle<"Device">): void {
    this.device.vk.destroyPipelineCache(device, handle);
  }

  #attempt<Result>(action: () => Result): Result | undefined {
    try {
      this.#problem = undefined;
      return action();
    } catch (error) {
      const { message } = error as Error;
      this.#problem = error instanceof VulkanError ? `The driver refused it: ${message}` : message;
      return undefined;
    }
  }

  #load(): Uint8Array | undefined {
    const size = this.#sizeIfOurs();
    if (size === undefined) return undefined;
    if (size > MOST_BYTES) throw new Error(`${this.path} has grown beyond ${MOST_BYTES >> 20} MiB.`);
    const file = Deno.readFileSync(this.path), data = file.subarray(DATA_START);
    const sumAt = (index: number) => file.subarray(MAGIC.length + index * CHECKSUM_SIZE).subarray(0, CHECKSUM_SIZE);
    if (!same(file.subarray(0, MAGIC.length), MAGIC) || !same(sumAt(1), checksum(data))) {
      throw new Error(`${this.path} is damaged.`);
    }
    if (!same(sumAt(0), this.#identity)) throw new Error(`${this.path} is from another GPU or driver.`);
    return data;
  }

  /** The size of the file, if there is one. A mistaken path must not cost the user a file of another kind. */
  #sizeIfOurs(): number | undefined {
    const info = statOf(this.path);
    if (!info) return undefined;
    if (info.isFile) {
      using file = Deno.openSync(this.path);
      const start = new Uint8Array(MAGIC.length);
      file.readSync(start);
      // A crash may cut a file short, or leave zeros in it.
      if (this.#isOwnName || start.every((byte, index) => byte === MAGIC[index] || byte === 0)) return info.size;
    }
    throw new Error(`${this.path} is not a pipeline cache, and is left as it is. Remove it, or name another.`);
  }

  /** Renaming is atomic, so another process sees the old file or the new, never a part. */
  #store(data: Uint8Array, sum: Uint8Array): void {
    const folder = paths().dirname(this.path), temporary = `${this.path}.${crypto.randomUUID().slice(0, 8)}.tmp`;
    this.#sizeIfOurs();
    checkPermission("write", folder);
    const bytes = new Uint8Array(DATA_START + data.length);
    bytes.set([...MAGIC, ...this.#identity, ...sum]);
    bytes.set(data, DATA_START);
    Deno.mkdirSync(folder, { recursive: true });
    try {
      Deno.writeFileSync(temporary, bytes);
      Deno.renameSync(temporary, this.path);
    } catch (error) {
      this.#attempt(() => Deno.removeSync(temporary));
      throw error;
    }
    this.#stored = sum;
  }
}

function pathOf(place: string | URL): string {
  if (typeof place === "string" && place !== "") return place;
  if (place instanceof URL && place.protocol === "file:") {
    return globalThis.process.getBuiltinModule("node:url").fileURLToPath(place);
  }
  throw new UsageError(`The pipelineCache must be a path or a file: URL, but is ${describe(place)}.`);
}

/** Throws rather than let Deno prompt. */
function checkPermission(name: "read" | "write", path: string): void {
  if (Deno.permissions.querySync({ name, path }).state === "granted") return;
  throw new Error(`The program may not ${name} ${path}. Run it with --allow-${name} for that.`);
}

function statOf(path: string): Deno.FileInfo | undefined {
  checkPermission("read", path);
  try {
    return Deno.statSync(path);
  } catch (error) {
    if (error instanceof Deno.errors.NotFound) return undefined;
    throw error;
  }
}
