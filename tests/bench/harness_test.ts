import assert from "node:assert/strict";
import { subprocesses, test } from "../support/test.ts";
import { compare, formatRow, quantile, type Workload } from "./harness.ts";
import { measured, resident } from "./sides.ts";

function scripted(ours: number[], peer: number[], order: string[] = []): Workload {
  const side = (name: string, values: number[]) => () =>
    measured(() => {
      order.push(name);
      return Promise.resolve(values.shift()!);
    });
  const rounds = { warmUp: 1, kept: ours.length - 1 };
  return { name: "work", unit: "ns", peerName: "C", target: 1.5, rounds, ours: side("o", ours), peer: side("p", peer) };
}

Deno.test("quantile interpolates between sorted samples", () => {
  assert.deepEqual([0, 0.25, 0.5, 1].map((share) => quantile([100, 9, 1, 20], share)), [1, 7, 14.5, 100]);
});

Deno.test("compare takes turns, drops the warm-up, and holds the medians' ratio to the target", async () => {
  const order: string[] = [];
  const result = await compare(scripted([999, 20, 40, 30], [1, 20, 20, 20], order));
  assert.equal(order.join(""), "oppooppo");
  assert.deepEqual([result.ours, result.peer, result.ratio, result.met], [30, 20, 1.5, true]);
  assert.deepEqual(result.spread, { ours: 1 / 3, peer: 0 });
  assert.match(formatRow(result), /^work +30\.0 ns \(33%\) +20\.0 ns \(0%\) +C +1\.50 +1\.50 +met$/);
});

Deno.test("a target may be an allowance above the peer", async () => {
  const result = await compare({ ...scripted([0, 151], [0, 60]), target: (peer) => (peer + 90) / peer });
  assert.deepEqual([result.target, result.met], [2.5, false]);
});

Deno.test("compare refuses sides that did different work, and samples that are no numbers", async () => {
  const idle = () => ({ ...measured(() => Promise.resolve(1)), finish: () => Promise.resolve("0 draws") });
  await assert.rejects(compare({ ...scripted([1, 1], [1, 1]), ours: idle }), /different work. Ours: 0 draws/);
  await assert.rejects(compare(scripted([1, NaN], [1, 1])), /no number/);
});

test("a side that dies is reported, and the other is ended", { needs: [subprocesses] }, async () => {
  const program = (code: string) => () => resident([Deno.execPath(), "eval", code]);
  const workload = {
    ...scripted([1, 1], []),
    ours: program("Deno.exit(5)"),
    peer: program("setInterval(() => {}, 9)"),
  };
  await assert.rejects(compare(workload), /ended early, with status 5/);
});
