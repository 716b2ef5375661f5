/**
 * Decides when a disposed object may be destroyed.
 *
 * Shaders reach buffers by address, so no one can list what a command buffer uses. Instead recordings are numbered as
 * they begin, and an object waits for every recording that had begun when it was disposed. That costs nothing per draw.
 */

/** A command buffer, from when it begins until the GPU has finished it or it is abandoned. */
export interface Work extends Disposable {
  readonly serial: number;
  /** Whether it is still being recorded. */
  readonly isOpen: boolean;
  /** Whether the GPU is known to be past it. With `ask`, the driver may be asked. */
  isOver(ask: boolean): boolean;
}

/** Something to destroy once the GPU is past it. */
export interface Retiree {
  destroy(isRetired: true): void;
}

/** An object that the device keeps track of until it is disposed. */
export interface Tracked extends Disposable {
  /** Its kind and name, for messages. */
  readonly label: string;
  /** Where {@linkcode Lifetimes} keeps it. */
  slot?: number;
}

let devices = 0;

export class Lifetimes {
  /** Stands for the device where commands compare: two numbers take no look at memory, as two objects do. */
  readonly number: number = ++devices;
  /** Counts disposals, so that whatever refers to other objects knows when to check them again. */
  disposals = 0;
  /** Set when the context is being disposed. */
  closing = false;

  /** By slot. Keeping them in a `Set` took a fifth of the time of creating and destroying a buffer. */
  readonly #live: (Tracked | undefined)[] = [];
  /** By slot, the order of creation, which reversed is a safe order of destruction. */
  readonly #order: number[] = [];
  readonly #freeSlots: number[] = [];
  readonly #owned = new WeakSet<Tracked>();
  readonly #shared = new Map<string, Tracked>();
  /** Oldest first. */
  readonly #work: Work[] = [];
  readonly #retirees: Retiree[] = [];
  readonly #retiredAt: number[] = [];
  #serial = 0;
  #added = 0;

  add(object: Tracked): void {
    if (object.slot !== undefined) return;
    const slot = object.slot = this.#freeSlots.pop() ?? this.#live.length;
    this.#live[slot] = object;
    this.#order[slot] = this.#added++;
  }

  /** Forgets a disposed object, and destroys it when that is safe. */
  remove(object: Tracked & Retiree): void {
    this.forget(object);
    this.retire(object);
  }

  /** Forgets a disposed object that sees to its own destruction. */
  forget(object: Tracked): void {
    if (object.slot === undefined) return;
    this.#live[object.slot] = undefined;
    this.#freeSlots.push(object.slot);
    object.slot = undefined;
    this.disposals++;
  }

  /** Marks an object as the library's own, so that it is no leak when the context is disposed. */
  own<T extends Tracked>(object: T): T {
    this.#owned.add(object);
    return object;
  }

  /** The one object for a key, which lasts as long as the context. */
  shared<T extends Tracked>(key: string, create: () => T): T {
    if (!this.#shared.has(key)) this.#shared.set(key, this.own(create()));
    return this.#shared.get(key) as T;
  }

  /** The objects that the program has made and not disposed, oldest first. */
  undisposed(): Tracked[] {
    return this.all().filter((object) => !this.#owned.has(object));
  }

  /** Every object that is not disposed, oldest first. */
  all(): Tracked[] {
    return this.#live.filter((object) => object !== undefined).sort((a, b) =>
      this.#order[a.slot!] - this.#order[b.slot!]
    );
  }

  /** The serial of the latest recording that has begun. */
  get serial(): number {
    return this.#serial;
  }

  /** The number for a recording that is about to begin. */
  nextSerial(): number {
    return ++this.#serial;
  }

  begin(work: Work): void {
    this.#work.push(work);
  }

  /** Whether a recording with this serial or an earlier one may still be open or running. */
  isBusy(serial: number): boolean {
    this.collect();
    return this.#work.length > 0 && this.#work[0].serial <= serial;
  }

  /** Destroys something once all that has been recorded so far is over. */
  retire(retiree: Retiree): void {
    if (this.#work.length > 0) this.collect();
    if (this.#work.length === 0) return retiree.destroy(true);
    this.#retirees.push(retiree);
    this.#retiredAt.push(this.#serial);
  }

  /** Destroys what no longer has to wait. With `ask`, the driver is asked how far it has come. */
  collect(ask = false): void {
    const work = this.#work;
    while (work.length > 0 && work[0].isOver(ask && this.#retirees.length > 0)) work.shift();
    const oldest = work.length > 0 ? work[0].serial : this.#serial + 1;
    let count = 0;
    while (count < this.#retiredAt.length && this.#retiredAt[count] < oldest) count++;
    if (count === 0) return;
    this.#retiredAt.splice(0, count);
    for (const retiree of this.#retirees.splice(0, count)) retiree.destroy(true);
  }

  /** Whether a command buffer is being recorded. */
  get isRecording(): boolean {
    return this.#work.some(({ isOpen }) => isOpen);
  }

  /** Abandons the command buffers that are still being recorded. */
  abandonRecordings(): void {
    for (const work of this.#work.toReversed()) work[Symbol.dispose]();
  }

  /** Treats all work as over: the device is idle or lost. */
  finish(): void {
    this.#work.length = 0;
    this.collect();
  }
}
