import assert from "node:assert/strict";
import { subprocesses, test } from "../support/test.ts";
import { compare, middleOf, quantile, type Workload } from "./harness.ts";
import { measured, resident } from "./sides.ts";
import { formatRow, formatTables } from "./tables.ts";

function scripted(ours: number[], peer: number[], order: string[] = []): Workload {
  const side = (name: string, values: number[]) => () =>
    measured(() => {
      order.push(name);
      return Promise.resolve(values.shift()!);
    });
  const rounds = { warmUp: 1, kept: ours.length - 1 };
  return {
    name: "work",
    group: "Group",
    unit: "ns",
    peerName: "C",
    target: 1.5,
    rounds,
    ours: side("o", ours),
    peer: side("p", peer),
  };
}

Deno.test("quantile interpolates between sorted samples", () => {
  assert.deepEqual([0, 0.25, 0.5, 1].map((share) => quantile([100, 9, 1, 20], share)), [1, 7, 14.5, 100]);
});

Deno.test("compare takes turns, drops the warm-up, and holds the rounds' median ratio to the target", async () => {
  const order: string[] = [];
  const result = await compare(scripted([999, 20, 40, 30], [1, 20, 20, 20], order));
  assert.equal(order.join(""), "oppooppo");
  assert.deepEqual([result.ours, result.peer, result.ratio, result.met], [30, 20, 1.5, true]);
  assert.deepEqual(result.spread, { ours: 1 / 3, peer: 0 });
  assert.match(formatRow(result), /^work +30\.0 ns \(33%\) +20\.0 ns \(0%\) +C +1\.50 +1\.50 +met$/);
});

Deno.test("a machine that is slow for some rounds moves no ratio", async () => {
  const floor = () => scripted([0, 11, 22, 22, 11, 11], []).ours();
  const result = await compare({ ...scripted([0, 12, 24, 24, 24, 12], [0, 10, 20, 20, 10, 10]), floor });
  assert.deepEqual([result.ours, result.peer, result.ratio, result.floor], [12, 10, 1.2, 1.1]);
});

Deno.test("the tables give the middle run with the range of all, and a miss as a miss", async () => {
  const garbage = { measure: () => Promise.resolve(48), allowed: 40 };
  const runs = await Promise.all([30, 10, 16].map((ours) => compare({ ...scripted([0, ours], [0, 10]), garbage })));
  assert.deepEqual(formatTables([middleOf(runs)]).split("\n"), [
    "### Group",
    "",
    "| workload |    ours |       peer |            ratio | target |     result |            garbage |",
    "| -------- | ------: | ---------: | ---------------: | -----: | ---------: | -----------------: |",
    "| work     | 16.0 ns | C, 10.0 ns | 1.60 (1.00–3.00) |   1.50 | **missed** | **48 B**, 40 B own |",
  ]);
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
