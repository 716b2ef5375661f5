/**
 * C calls to be made if this thread's JavaScript is cut off.
 *
 * No JavaScript runs when a worker is terminated, closes itself or throws, nor when a program throws under `--watch`.
 * The process goes on, though, with all that C holds for the dead program. So the calls that release it are written
 * down where C can make them alone: each as a `ucontext_t`, which holds a function and its arguments and names the next.
 * A thread sleeps at the head of that chain. It is woken by the end of this thread, or by the next program on it.
 *
 * JavaScript may be cut off between any two statements, so the chain changes only by single calls of `makecontext`.
 * All this takes glibc. Elsewhere {@linkcode bequeath} does nothing.
 */

import * as arena from "./arena.ts";
import { openSystem } from "./system.ts";

/** When a call is made. The order is one in which Vulkan's objects and windows may go. */
const STEPS = ["hush", "wait", "swapchain", "surface", "memory", "device", "instance", "window", "flush"] as const;
export type Step = typeof STEPS[number];

/** An integer or a pointer; or a struct of up to 256 bytes, for the address of a copy. */
type Parameter = bigint | Uint8Array;

const SYMBOLS = {
  gnu_get_libc_version: { parameters: [], result: "pointer" },
  dlopen: { parameters: ["u64", "i32"], result: "u64" },
  dladdr: { parameters: ["u64", "buffer"], result: "i32" },
  dlsym: { parameters: ["u64", "buffer"], result: "u64" },
  calloc: { parameters: ["u64", "u64"], result: "u64" },
  malloc: { parameters: ["u64"], result: "u64" },
  free: { parameters: ["u64"], result: "void" },
  getcontext: { parameters: ["u64"], result: "i32" },
  makecontext: { parameters: ["u64", "u64", "i32", "u64", "u64", "u64", "u64"], result: "void" },
  sem_init: { parameters: ["u64", "i32", "u32"], result: "i32" },
  sem_post: { parameters: ["u64"], result: "i32" },
  pthread_create: { parameters: ["u64", "u64", "u64", "u64"], result: "i32" },
  pthread_timedjoin_np: { parameters: ["u64", "u64", "buffer"], result: "i32" },
  pthread_key_create: { parameters: ["buffer", "u64"], result: "i32" },
  pthread_key_delete: { parameters: ["u32"], result: "i32" },
  pthread_getspecific: { parameters: ["u32"], result: "u64" },
  pthread_setspecific: { parameters: ["u32", "u64"], result: "i32" },
  __cxa_atexit: { parameters: ["u64", "u64", "u64"], result: "i32" },
} as const;
type Libc = Deno.DynamicLibrary<typeof SYMBOLS>["symbols"];

/** A call's `ucontext_t`, its structs, and its stack, of which only what is touched takes memory. */
const CALL = { structs: 7168n, stack: 8192n, bytes: 1n << 20n };
/** A `sem_t` that wakes the thread, its `pthread_t`, and a `pthread_mutex_t`, which stays for the life of the process. */
const RECORD = { thread: 64n, lock: 128n, bytes: 256n };
/** The top bits of a thread's value that tell the next program that the rest is the address of a record. */
const TAG = { shift: 48n, bits: 0x4c61n };
const MOST_KEYS = 1024;
const RTLD_LAZY_NOLOAD_NODELETE = 0x1005;
const PATIENCE_S = 2;
/** Set on the global object, so that a second copy of this module does not take the first for a dead program. */
const IS_ALIVE = Symbol.for("lapilli.will");

let libc: Libc | undefined | null = null;
let will: Will | undefined;
let record = 0n;
/** The record whose lock the process takes as it exits. */
let guarded = 0n;
const kept = new Set<bigint>();
const addresses = new Map<string, bigint>();

function addressOf(name: string): bigint {
  if (!addresses.has(name)) addresses.set(name, libc!.dlsym(0n, new TextEncoder().encode(`${name}\0`)));
  return addresses.get(name)!;
}

const wordsAt = (address: bigint, count: number) => new BigUint64Array(arena.nativeBuffer(address, count * 8));

/** Wakes a will's thread, and says whether it has finished in time. It does not if the GPU never does. */
function execute(libc: Libc, record: bigint): boolean {
  libc.sem_post(record);
  const deadline = BigInt64Array.of(BigInt(Math.ceil(Date.now() / 1000) + PATIENCE_S), 0n);
  return libc.pthread_timedjoin_np(wordsAt(record + RECORD.thread, 1)[0], 0n, deadline) === 0;
}

class Will {
  readonly #libc: Libc;
  readonly #calls: bigint[] = [];
  /** For each step, a call that does nothing, behind which the step's own are put, and those that are struck out. */
  readonly #steps = new Map<Step, { head: bigint; first: bigint; spare: bigint[] }>();
  /** One wakes the thread when this one ends, and the other is for the next program to find. */
  readonly #keys: number[];
  #entries = 0;

  constructor(libc: Libc) {
    this.#libc = libc;
    record ||= libc.calloc(1n, RECORD.bytes);
    this.#keys = [addressOf("sem_post"), 0n].map((destructor) => {
      const key = new Uint32Array(1);
      return libc.pthread_key_create(key, destructor) === 0 ? key[0] : MOST_KEYS;
    });
    // The chain is built from its end.
    let next = this.#link(0n, addressOf("pthread_exit"));
    next = this.#link(next, addressOf("pthread_mutex_unlock"), record + RECORD.lock);
    for (const key of this.#keys) next = this.#link(next, addressOf("pthread_key_delete"), BigInt(key));
    for (const step of STEPS.toReversed()) {
      // What follows the wait must not run while the process exits, which takes the lock too.
      if (step === "wait") next = this.#link(next, addressOf("pthread_mutex_lock"), record + RECORD.lock);
      const head = this.#link(next, addressOf("getpid"));
      this.#steps.set(step, { head, first: next, spare: [] });
      next = head;
    }
    const start = this.#link(next, addressOf("sem_wait"), record);
    libc.sem_init(record, 0, 0);
    if (libc.pthread_create(record + RECORD.thread, 0n, addressOf("setcontext"), start) !== 0) return;
    libc.pthread_setspecific(this.#keys[0], record);
    libc.pthread_setspecific(this.#keys[1], TAG.bits << TAG.shift | record);
  }

  add(name: Step, address: bigint, parameters: Parameter[]): () => void {
    const step = this.#steps.get(name)!;
    let call = step.spare.pop();
    if (call) this.#write(call, address, parameters);
    else {
      call = wordsAt(step.head, 2)[1] = step.first = this.#link(step.first, address, ...parameters);
      this.#write(step.head, addressOf("getpid"), []);
    }
    this.#entries++;
    return () => {
      this.#write(call, addressOf("getpid"), []);
      step.spare.push(call);
      if (--this.#entries === 0) this.#close();
    };
  }

  /** With nothing left in it, the chain is run only to end its thread. */
  #close(): void {
    will = undefined;
    const isStarted = this.#libc.pthread_getspecific(this.#keys[0]) !== 0n;
    for (const key of this.#keys) this.#libc.pthread_setspecific(key, 0n);
    if (isStarted && !execute(this.#libc, record)) record = 0n;
    else for (const call of this.#calls) this.#libc.free(call);
  }

  /** A new call, which `next` follows. */
  #link(next: bigint, address: bigint, ...parameters: Parameter[]): bigint {
    const call = this.#libc.malloc(CALL.bytes);
    this.#calls.push(call);
    this.#libc.getcontext(call);
    // uc_link and uc_stack, which lie alike on x86-64 and arm64.
    wordsAt(call, 5).set([next, call + CALL.stack, 0n, CALL.bytes - CALL.stack], 1);
    // uc_sigmask, which does not. A signal would end the thread's sleep, so it takes none.
    wordsAt(call + (Deno.build.arch === "x86_64" ? 296n : 40n), 1)[0] = -1n;
    this.#write(call, address, parameters);
    return call;
  }

  #write(call: bigint, address: bigint, parameters: Parameter[]): void {
    const [first = 0n, second = 0n, third = 0n, fourth = 0n] = parameters.map((parameter, index) => {
      if (typeof parameter === "bigint") return parameter;
      const copy = call + CALL.structs + BigInt(index * 256);
      new Uint8Array(arena.nativeBuffer(copy, 256)).set(parameter);
      return copy;
    });
    this.#libc.makecontext(call, address, 4, first, second, third, fourth);
  }
}

/** On first use, carries out the will of the program that ran on this thread before, as under `--watch`. */
export function executeEarlierWill(): void {
  if (libc !== null) return;
  libc = Deno.build.os === "linux" ? openSystem(SYMBOLS) : undefined;
  if (!libc || IS_ALIVE in globalThis) return;
  Object.defineProperty(globalThis, IS_ALIVE, { value: true });
  for (let key = 0; key < MOST_KEYS; key++) {
    const value = libc.pthread_getspecific(key);
    if (value >> TAG.shift !== TAG.bits) continue;
    libc.pthread_setspecific(key, 0n);
    execute(libc, BigInt.asUintN(Number(TAG.shift), value));
  }
}

/** The address of a C function that does nothing and returns zero, for a callback that outlives the program. */
export function silentCallback(): bigint {
  executeEarlierWill();
  return libc ? addressOf("sched_yield") : 0n;
}

/** Deno unloads a program's libraries with it. This keeps the one that has a function for the life of the process. */
export function keepLoaded(address: bigint): void {
  executeEarlierWill();
  if (!libc || kept.has(address)) return;
  kept.add(address);
  const info = new BigUint64Array(4);
  if (libc.dladdr(address, info) !== 0) libc.dlopen(info[0], RTLD_LAZY_NOLOAD_NODELETE);
}

/**
 * Has a C function called with up to four arguments if this program is cut off. Returns a function that
 * strikes the call out, which must be called once, and before the program makes the call itself.
 */
export function bequeath(step: Step, address: bigint, ...parameters: Parameter[]): () => void {
  keepLoaded(address);
  if (!libc || address === 0n) return () => {};
  will ??= new Will(libc);
  // Exit handlers run newest first, so this one comes before those of the driver, which a device shows to be loaded.
  if (step === "device" && guarded !== record) {
    libc.__cxa_atexit(addressOf("pthread_mutex_lock"), (guarded = record) + RECORD.lock, 0n);
  }
  return will.add(step, address, parameters);
}
