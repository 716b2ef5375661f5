/** Query pools. Each query's state is followed, since a driver may crash or hang on one that is used out of turn. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { checkWhole, describe, isWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import {
  ObjectType,
  PhysicalDeviceType,
  QueryPipelineStatistic,
  QueryResult,
  QueryType,
  Result,
} from "../generated/constants.ts";
import { fieldsOf, flagsOf, later, type Rule, text } from "../options.ts";
import { isAnyHeldUp } from "../timeline.ts";
import { Fact } from "../tracking/facts.ts";
import { nameOf } from "../raw/registry.ts";

/** How to create a {@linkcode QueryPool}. */
export interface QueryPoolOptions extends NameOption {
  /** What its queries measure. */
  type: QueryType;
  /** The number of queries. */
  count: number;
  /** What a `PIPELINE_STATISTICS` query counts. It gives one value for each flag, lowest first. */
  statistics?: QueryPipelineStatistic;
}

export const QUERY_POOL_OPTIONS: Rule = fieldsOf<QueryPoolOptions>({
  name: text,
  type: later,
  count: later,
  statistics: flagsOf("QueryPipelineStatistic", QueryPipelineStatistic),
});

/** Where a query is on its way to a value. */
export type QueryState = "reset" | "begun" | "written";

/** The state of a query, unless the program has taken its pool's handle. */
export let stateOfQuery: (pool: QueryPool, query: number) => Fact<QueryState> | undefined;

/** Numbers that the GPU measures: timestamps, samples that passed, statistics, sizes. */
export class QueryPool extends DeviceObject<"QueryPool"> {
  /** What its queries measure. */
  readonly type: QueryType;
  /** The number of queries. */
  readonly count: number;
  readonly #width: number;
  /** Gone once the handle has been given out. */
  #states: Fact<QueryState>[] | undefined = [];

  static {
    stateOfQuery = (pool, query) => pool.#states && (pool.#states[query] ??= new Fact());
  }

  /** @ignore @internal */
  constructor(device: Device, { name, type, count, statistics = 0 }: QueryPoolOptions) {
    super(device, "Query pool", name);
    checkWhole(`The count of ${this.label}`, count, 1, 2 ** 20);
    if (!Object.values<QueryType>(QueryType).includes(type)) {
      throw new UsageError(`The type of ${this.label} must be a QueryType, but is ${describe(type)}.`);
    }
    const counts = type === QueryType.PIPELINE_STATISTICS;
    if (counts) device.need(this.label, "pipelineStatisticsQuery");
    if (nameOf(QueryType, type).startsWith("ACCELERATION")) device.need(this.label, "accelerationStructure");
    if (counts !== statistics > 0) {
      throw new UsageError(`${this.label} must have \`statistics\` if its type is PIPELINE_STATISTICS, and only then.`);
    }
    this.type = type;
    this.count = count;
    // Transform feedback gives the primitives written, and those needed.
    this.#width = type === QueryType.TRANSFORM_FEEDBACK_STREAM_EXT
      ? 2
      : statistics.toString(2).replaceAll("0", "").length || 1;
    const info = { queryType: type, queryCount: count, pipelineStatistics: statistics };
    this.adopt(ObjectType.QUERY_POOL, device.vk.createQueryPool(device.handle, info));
  }

  /** The `VkQueryPool`, for raw commands. Taking it turns off the checks that queries are reset and written. */
  override get handle(): Handle<"QueryPool"> {
    this.#states = undefined;
    return this.handleOn(this.device);
  }

  /**
   * The values of queries, or nothing if one of them is not in yet: await the submit that measures them first. It never
   * waits. A timestamp counts in units of `limits.timestampPeriod` nanoseconds.
   */
  results(first: number = 0, count: number = this.count - first): BigUint64Array | undefined {
    const { device } = this;
    const handle = queriesOn(this, device, first, count);
    // The driver must not be asked about a query that was never reset, and until a reset runs it gives the old value.
    for (let query = first; this.#states && query < first + count; query++) {
      const state = this.#states[query];
      if (state?.value !== "written" || state.promised || !state.token!.done) return undefined;
    }
    // Lavapipe answers only once the whole device is idle.
    if (device.properties.deviceType === PhysicalDeviceType.CPU && isAnyHeldUp(device)) return undefined;
    const values = new BigUint64Array(count * this.#width);
    const [stride, flags] = [this.#width * 8, QueryResult["64"]];
    const result = device.vk.getQueryPoolResults(device.handle, handle, first, count, values, stride, flags);
    return result === Result.SUCCESS ? values : undefined;
  }

  /** @ignore @internal */
  protected destroyHandle(handle: Handle<"QueryPool">, device: Handle<"Device">): void {
    this.device.vk.destroyQueryPool(device, handle);
  }
}

/** A pool's handle, after making sure that it has these queries. */
export function queriesOn(pool: QueryPool, device: Device, first: number, count: number): Handle<"QueryPool"> {
  if (!isWhole(first, 0, pool.count - 1) || !isWhole(count, 1, pool.count - first)) {
    throw new UsageError(`${pool.label} has ${pool.count} queries, so not ${count} from number ${first} on.`);
  }
  return pool.handleOn(device);
}
