/** The commands that measure with a query pool. */

import type { Handle } from "../../ffi/layout.ts";
import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { checkInstance } from "../checks.ts";
import { PipelineStage2, QueryControl, QueryType, QueueFlags } from "../generated/constants.ts";
import { QueryPool } from "../query_pool.ts";
import { nameOf } from "../registry.ts";
import { BarrierCommands } from "./barriers.ts";

/** A query between its beginning and its end. */
interface Counting {
  readonly pool: QueryPool;
  readonly query: number;
  readonly isRendering: boolean;
}

/** Timestamps, and the queries that count. */
export class QueryCommands extends BarrierCommands {
  /** Only one query of each type may count at a time. */
  #counting: Map<QueryType, Counting> | undefined = undefined;

  /** Makes queries ready to be measured. That is needed before each use. */
  resetQueries(pool: QueryPool, first: number = 0, count: number = pool?.count - first): void {
    this.checkOutside("resetQueries");
    const handle = this.#queries("resetQueries", pool, first, count);
    this.checkQueue("resetQueries", QueueFlags.COMPUTE | QueueFlags.GRAPHICS);
    pool.reset(this, first, count);
    this.device.vk.cmdResetQueryPool(this.raw, handle, first, count);
  }

  /** Notes the time at which all earlier commands have got past `stage`. */
  writeTimestamp(pool: QueryPool, query: number, stage: PipelineStage2 = PipelineStage2.ALL_COMMANDS): void {
    const handle = this.#queries("writeTimestamp", pool, query, 1);
    if (pool.type !== QueryType.TIMESTAMP) throw wrongType("writeTimestamp", pool);
    if (this.pool.queue.timestampValidBits === 0) {
      throw new UnsupportedError(`The queue of ${this.label} writes no timestamps: its timestampValidBits is 0.`);
    }
    pool.advance(this, "writeTimestamp", query, "reset", "written");
    this.device.vk.cmdWriteTimestamp2(this.raw, stage, handle, query);
  }

  /** Starts counting samples or statistics. Without `QueryControl.PRECISE`, samples need only be told from none. */
  beginQuery(pool: QueryPool, query: number, flags: QueryControl = 0): void {
    const handle = this.#queries("beginQuery", pool, query, 1), { type } = pool;
    if (/^(TIMESTAMP|ACCELERATION|MICROMAP)/.test(nameOf(QueryType, type))) throw wrongType("beginQuery", pool);
    this.checkQueue("beginQuery", QueueFlags.GRAPHICS | (type === QueryType.OCCLUSION ? 0 : QueueFlags.COMPUTE));
    if (flags & QueryControl.PRECISE) this.device.need(`A precise query of ${pool.label}`, "occlusionQueryPrecise");
    const other = this.#counting?.get(type);
    if (other) throw stillCounting("beginQuery", other);
    pool.advance(this, "beginQuery", query, "reset", "begun");
    this.device.vk.cmdBeginQuery(this.raw, handle, query, flags);
    (this.#counting ??= new Map()).set(type, { pool, query, isRendering: this.isRendering });
  }

  /** Stops counting. A query that began within rendering ends within it, and any other outside. */
  endQuery(pool: QueryPool, query: number): void {
    const handle = this.#queries("endQuery", pool, query, 1);
    const begun = this.#counting?.get(pool.type);
    if (begun?.pool !== pool || begun.query !== query) {
      throw new UsageError(`Query ${query} of ${pool.label} cannot end, as it has not begun in ${this.label}.`);
    }
    if (begun.isRendering !== this.isRendering) {
      const where = begun.isRendering ? "within" : "outside";
      throw new UsageError(`Query ${query} of ${pool.label} began ${where} rendering, and must end there.`);
    }
    pool.advance(this, "endQuery", query, "begun", "written");
    this.device.vk.cmdEndQuery(this.raw, handle, query);
    this.#counting!.delete(pool.type);
  }

  /** @ignore @internal */
  override end(): Handle<"CommandBuffer"> {
    const unfinished = this.#counting?.values().next().value;
    if (unfinished) throw stillCounting("submit", unfinished);
    return super.end();
  }

  /** @ignore @internal Throws if a query that began within rendering still counts, as it cannot outlast its subpass. */
  protected checkQueriesEnded(command: string): void {
    if (this.#counting === undefined) return;
    for (const counting of this.#counting.values()) if (counting.isRendering) throw stillCounting(command, counting);
  }

  #queries(command: string, pool: QueryPool, first: number, count: number): Handle<"QueryPool"> {
    this.checkOpen(command);
    if (!(pool instanceof QueryPool)) checkInstance(`The first argument of ${command}()`, pool, QueryPool);
    return pool.handleFor(this.device, first, count);
  }
}

function wrongType(command: string, { label, type }: QueryPool): UsageError {
  return new UsageError(`${command}() cannot use ${label}, whose type is ${nameOf(QueryType, type)}.`);
}

function stillCounting(command: string, { pool, query }: Counting): UsageError {
  return new UsageError(`${command}() was called while query ${query} of ${pool.label} counts. Call endQuery() first.`);
}
