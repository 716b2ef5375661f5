import assert from "node:assert/strict";
import * as arena from "../../ffi/arena.ts";

function test(name: string, body: () => void): void {
  Deno.test(name, () => {
    const top = arena.mark();
    try {
      body();
    } finally {
      arena.release(top);
    }
  });
}

const bytesAt = (address: bigint, size: number) => [...new Uint8Array(arena.nativeBuffer(address, size))];

test("allocate gives zeroed bytes aligned to 8, and release takes them back", () => {
  for (const size of [1, 13, 256, 257, 5001]) {
    const top = arena.mark();
    arena.u8.fill(0xff, top, top + size);
    const [first, second] = [arena.allocate(size), arena.allocate(1)];
    assert.deepEqual([first, second], [top, top + Math.ceil(size / 8) * 8]);
    assert.deepEqual(bytesAt(arena.addressOf(first), size), new Array(size).fill(0));
    arena.release(top);
    assert.equal(arena.mark(), top);
  }
});

test("a request that cannot be met throws, and takes nothing", () => {
  const top = arena.mark();
  for (const size of [arena.u8.length + 1, 2 ** 32, NaN, -8]) {
    assert.throws(() => arena.allocate(size), { name: "UsageError" });
    assert.throws(() => arena.reserve(size), { name: "UsageError" });
  }
  assert.equal(arena.mark(), top);
});

test("reserved bytes are zero even where the stack has been, and out of its reach", () => {
  const top = arena.mark();
  const room = arena.reserve(0) - top;
  arena.u8.fill(0xff, arena.allocate(room), top + room);
  arena.release(top);
  assert.deepEqual(bytesAt(arena.addressOf(arena.reserve(12)), 12), new Array(12).fill(0));
  assert.throws(() => arena.allocate(room), /more than 8 MiB/);
});

test("writePointer, addressOf and the buffer's own address agree", () => {
  const at = arena.allocate(8);
  for (const target of [0, 3, 8184, 8192, arena.u8.length - 1]) {
    arena.writePointer(at, target);
    assert.equal(arena.u64[at >> 3], arena.addressOfView(arena.u8) + BigInt(target));
    assert.equal(arena.addressOf(target), arena.u64[at >> 3]);
  }
});

test("sizes of up to 53 bits are exact", () => {
  const at = arena.allocate(8);
  for (const size of [0, 2 ** 31, 2 ** 32 - 1, 2 ** 32, 2 ** 53 - 1]) {
    arena.writeSize(at, size);
    assert.deepEqual([arena.u64[at >> 3], arena.readSize(at)], [BigInt(size), size]);
  }
});

test("a string ends in a zero, however many bytes its characters take", () => {
  for (const text of ["", "12345678", "火火火火火火火火", "🌋", "\ud800"]) {
    const expected = [...new TextEncoder().encode(text), 0];
    assert.deepEqual(bytesAt(arena.addressOf(arena.allocateString(text)), expected.length), expected);
  }
});

test("lend aligns a view to 4, and copies a large one only to do so", () => {
  const bytes = Uint8Array.from({ length: 9000 }, (_, index) => index % 251);
  for (const view of [bytes.subarray(1, 9), bytes.subarray(1), bytes.subarray(4)]) {
    const address = arena.lend(view);
    assert.equal(address % 4n, 0n);
    assert.deepEqual(bytesAt(address, view.length), [...view]);
  }
  assert.equal(arena.lend(bytes.subarray(4)), arena.addressOfView(bytes) + 4n);
});

test("C's writes reach a pinned view, which a nested call's release does not let go", () => {
  const top = arena.mark();
  const words = new Uint32Array(4);
  new Uint32Array(arena.nativeBuffer(arena.pin(words.subarray(2)), 8))[0] = 7;
  assert.deepEqual([...words], [0, 0, 7, 0]);
  assert.ok(arena.mark() > top, "only a release to zero drops the pins");
});
