/** What a new buffer or image needs of its memory, and the driver's calls that find that out and bind it. */

import * as arena from "../../ffi/arena.ts";
import type { Native } from "../../ffi/loader.ts";
import type { Device } from "../../vk/device.ts";
import { FixedStruct, write64 } from "../../vk/raw/fixed_struct.ts";
import type { MemoryIntent, MemoryOwner } from "../../vk/resources/memory.ts";

/** What can be bound to memory. */
export type ResourceKind = "buffer" | "image";

/** What decides where in a block a resource can lie. */
export interface Needs {
  readonly kind: ResourceKind;
  readonly owner: MemoryOwner;
  readonly size: number;
  /** Of the offset. */
  alignment: number;
  /** Of the device address, where that is more than the driver sees to. Otherwise 1. */
  addressAlignment: number;
  intent: MemoryIntent;
  aliasable?: boolean;
}

/** A resource in search of memory. */
export interface Request extends Needs {
  readonly resource: bigint;
  /** A bit for each memory type that the resource can be bound to. */
  readonly typeBits: number;
  readonly prefersDedicated: boolean;
  readonly requiresDedicated: boolean;
}

/** How messages call the resource of a request. */
export function describeRequest({ kind, owner }: Request): string {
  return owner.name ? `${kind} "${owner.name}"` : `an unnamed ${kind}`;
}

const bufferInfo = new FixedStruct("BufferMemoryRequirementsInfo2");
const imageInfo = new FixedStruct("ImageMemoryRequirementsInfo2");
const answer = new FixedStruct("MemoryRequirements2");
const dedicated = new FixedStruct("MemoryDedicatedRequirements");
const { size: SIZE, alignment: ALIGNMENT, memoryTypeBits: TYPE_BITS } = answer.fields.memoryRequirements;
/** `pNext` follows `sType` and its padding in every struct. */
const NEXT = answer.at + 8;
const { u32 } = arena;
/**
 * A driver may ask for as little as 4. What is reached by address needs up to this: a shader's vectors, and the boxes,
 * transforms and instances of an acceleration structure.
 */
const LEAST_ALIGNMENT = 16;

/** Where it can, as a small integer: a field that has ever held another number costs an allocation in every object. */
export function unboxed(size: number): number {
  return size < 2 ** 31 ? size | 0 : size;
}

/** The commands for one kind of resource. They run for every buffer, so they are called with nothing to pack. */
export class Binder {
  readonly #device: Device;
  readonly #kind: ResourceKind;
  readonly #info: bigint;
  readonly #resourceAt: number;
  readonly #getRequirements: Native;
  readonly #bind: Native;
  readonly #request: { -readonly [Key in keyof Request]: Request[Key] };

  constructor(device: Device, kind: ResourceKind) {
    const isBuffer = kind === "buffer";
    this.#device = device;
    this.#kind = kind;
    this.#info = isBuffer ? bufferInfo.address : imageInfo.address;
    this.#resourceAt = isBuffer ? bufferInfo.fields.buffer : imageInfo.fields.image;
    this.#getRequirements = device.vk.native(isBuffer ? "getBufferMemoryRequirements2" : "getImageMemoryRequirements2");
    this.#bind = device.vk.native(isBuffer ? "bindBufferMemory" : "bindImageMemory");
    const needs = { kind, owner: { name: "" }, size: 0, alignment: 1, addressAlignment: 1, aliasable: false };
    this.#request = {
      ...needs,
      intent: "device",
      resource: 0n,
      typeBits: 0,
      prefersDedicated: false,
      requiresDedicated: false,
    };
    write64(NEXT, dedicated.address);
  }

  /** What the driver asks for a resource. The next call overwrites it. */
  request(resource: bigint, owner: MemoryOwner): Request {
    write64(this.#resourceAt, resource);
    this.#getRequirements(this.#device.handle, this.#info, answer.address);
    const request = this.#request;
    request.resource = resource;
    request.owner = owner;
    request.size = unboxed(arena.readSize(SIZE));
    request.typeBits = u32[TYPE_BITS >> 2] | 0;
    request.prefersDedicated = u32[dedicated.fields.prefersDedicatedAllocation >> 2] !== 0;
    request.requiresDedicated = u32[dedicated.fields.requiresDedicatedAllocation >> 2] !== 0;
    request.alignment = unboxed(Math.max(arena.readSize(ALIGNMENT), LEAST_ALIGNMENT));
    request.addressAlignment = 1;
    request.intent = "device";
    request.aliasable = false;
    return request;
  }

  bind(resource: bigint, memory: bigint, offset: number): void {
    const result = this.#bind(this.#device.handle, resource, memory, BigInt(offset));
    this.#device.check(this.#kind === "buffer" ? "vkBindBufferMemory" : "vkBindImageMemory", result);
  }
}
