import assert from "node:assert/strict";
import { QueryControl, QueryPipelineStatistic, QueryType } from "../../mod.ts";
import { COLUMN_HEIGHT, drawColumns } from "../support/columns.ts";
import { gpuTest } from "../support/gpu.ts";

const usage = (message: RegExp) => ({ name: "UsageError", message });

gpuTest("a query has a value only once it has been reset, written and run", async (gpu) => {
  using pool = gpu.createQueryPool({ type: QueryType.TIMESTAMP, count: 3 });
  assert.equal(pool.results(), undefined);
  await gpu.submit((cmd) => cmd.resetQueries(pool));
  assert.equal(pool.results(), undefined);
  await gpu.submit((cmd) => [0, 1].forEach((query) => cmd.writeTimestamp(pool, query)));
  const [first, second] = pool.results(0, 2)!;
  assert.ok(first <= second);
  assert.equal(pool.results(), undefined);

  {
    using abandoned = gpu.queues.graphics.begin();
    abandoned.resetQueries(pool);
    assert.equal(pool.results(0, 1), undefined);
  }
  assert.deepEqual([...pool.results(0, 1)!], [first]);

  // Until the reset runs, the driver still has the old value.
  using gate = gpu.createTimeline();
  const again = gpu.submit((cmd) => {
    cmd.resetQueries(pool, 0, 1);
    cmd.writeTimestamp(pool, 0);
  }, { wait: gate.at(1) });
  const early = pool.results(0, 1);
  gate.signal(1);
  await again;
  assert.equal(early, undefined);
  assert.ok(pool.results(0, 1)![0] >= second);
});

gpuTest("queries count samples and statistics", {
  required: ["occlusionQueryPrecise", "pipelineStatisticsQuery"],
}, async (gpu) => {
  const statistics = QueryPipelineStatistic.INPUT_ASSEMBLY_VERTICES | QueryPipelineStatistic.INPUT_ASSEMBLY_PRIMITIVES;
  using samples = gpu.createQueryPool({ type: QueryType.OCCLUSION, count: 2 });
  using counts = gpu.createQueryPool({ type: QueryType.PIPELINE_STATISTICS, count: 2, statistics });
  gpu.submit((cmd) => [samples, counts].forEach((pool) => cmd.resetQueries(pool)));
  await drawColumns(gpu, (cmd) => {
    [1, 3].forEach((columns, query) => {
      cmd.beginQuery(samples, query, QueryControl.PRECISE);
      cmd.beginQuery(counts, query);
      cmd.draw(6 * columns);
      cmd.endQuery(counts, query);
      cmd.endQuery(samples, query);
    });
  });
  await gpu.idle();
  assert.deepEqual(Array.from(samples.results()!, Number), [COLUMN_HEIGHT, 3 * COLUMN_HEIGHT]);
  assert.deepEqual(Array.from(counts.results()!, Number), [6, 2, 18, 6]);
});

gpuTest("raw commands may reset and write queries", async (gpu) => {
  using pool = gpu.createQueryPool({ type: QueryType.TIMESTAMP, count: 1 });
  await gpu.submit((cmd) => {
    gpu.vk.cmdResetQueryPool(cmd.handle, pool.handle, 0, 1);
    cmd.writeTimestamp(pool, 0);
  });
  assert.equal(pool.results()?.length, 1);
});

gpuTest("queries out of turn are refused", async (gpu) => {
  using times = gpu.createQueryPool({ name: "times", type: QueryType.TIMESTAMP, count: 1 });
  using samples = gpu.createQueryPool({ name: "samples", type: QueryType.OCCLUSION, count: 2 });
  assert.throws(() => times.results(1), usage(/"times" has 1 queries/));
  assert.throws(() => gpu.createQueryPool({ type: QueryType.OCCLUSION, count: 1, statistics: 1 }), usage(/only then/));

  using cmd = gpu.queues.graphics.begin();
  assert.throws(() => cmd.writeTimestamp(times, 0), usage(/"times".*resetQueries/));
  cmd.resetQueries(times);
  cmd.resetQueries(samples);
  cmd.writeTimestamp(times, 0);
  assert.throws(() => cmd.writeTimestamp(times, 0), usage(/resetQueries/));
  assert.throws(() => cmd.writeTimestamp(samples, 0), usage(/type is OCCLUSION/));
  assert.throws(() => cmd.beginQuery(times, 0), usage(/type is TIMESTAMP/));
  assert.throws(() => cmd.endQuery(samples, 0), usage(/has not begun/));
  assert.throws(() => cmd.beginQuery(samples, 0, QueryControl.PRECISE), /occlusionQueryPrecise/);
  cmd.beginQuery(samples, 0);
  assert.throws(() => cmd.beginQuery(samples, 1), usage(/query 0 of Query pool "samples" counts/));
  assert.throws(() => cmd.resetQueries(samples), usage(/before its endQuery/));
  assert.throws(() => gpu.submit(cmd), usage(/Call endQuery/));

  gpu.submit((cmd) => cmd.resetQueries(samples));
  await drawColumns(gpu, (cmd) => {
    cmd.beginQuery(samples, 0);
    assert.throws(() => cmd.endRendering(), usage(/Call endQuery/));
    cmd.endQuery(samples, 0);
  });
});
