/** Query pools. */

import { UsageError } from "../ffi/errors.ts";
import type { Handle } from "../ffi/layout.ts";
import { checkWhole, isWhole } from "./checks.ts";
import type { Device } from "./device.ts";
import { DeviceObject, type NameOption } from "./device_object.ts";
import { ObjectType, type QueryPipelineStatistic, QueryResult, QueryType, Result } from "./generated/constants.ts";

/** How to create a {@linkcode QueryPool}. */
export interface QueryPoolOptions extends NameOption {
  /** What its queries measure. */
  type: QueryType;
  /** The number of queries. */
  count: number;
  /** What a `PIPELINE_STATISTICS` query counts. It gives one value for each flag, lowest first. */
  statistics?: QueryPipelineStatistic;
}

/** Numbers that the GPU measures: timestamps, samples that passed, statistics, sizes. */
export class QueryPool extends DeviceObject<"QueryPool"> {
  /** What its queries measure. */
  readonly type: QueryType;
  /** The number of queries. */
  readonly count: number;
  readonly #width: number;

  /** @internal */
  constructor(device: Device, { name, type, count, statistics = 0 }: QueryPoolOptions) {
    super(device, "Query pool", name);
    checkWhole(`The count of ${this.label}`, count, 1, 2 ** 24);
    if (type === QueryType.PIPELINE_STATISTICS) device.need(this.label, "pipelineStatisticsQuery");
    this.type = type;
    this.count = count;
    this.#width = statistics.toString(2).replaceAll("0", "").length || 1;
    const info = { queryType: type, queryCount: count, pipelineStatistics: statistics };
    this.adopt(ObjectType.QUERY_POOL, device.vk.createQueryPool(device.handle, info));
  }

  /**
   * The values of queries, or nothing if one of them is not in yet: await the submit that measures them first. A
   * timestamp counts in units of `limits.timestampPeriod` nanoseconds.
   */
  results(first: number = 0, count: number = this.count - first): BigUint64Array | undefined {
    const { device } = this;
    const handle = this.handleFor(device, first, count);
    const values = new BigUint64Array(count * this.#width);
    const stride = this.#width * 8;
    const result = device.vk.getQueryPoolResults(
      device.handle,
      handle,
      first,
      count,
      values,
      stride,
      QueryResult["64"],
    );
    return result === Result.SUCCESS ? values : undefined;
  }

  /** The handle, after making sure that it has these queries. @internal */
  handleFor(device: Device, first: number, count: number): Handle<"QueryPool"> {
    if (!isWhole(first, 0, this.count - 1) || !isWhole(count, 1, this.count - first)) {
      throw new UsageError(`${this.label} has ${this.count} queries, so not ${count} from number ${first} on.`);
    }
    return this.handleOn(device);
  }

  /** @internal */
  protected destroyHandle(handle: Handle<"QueryPool">, device: Handle<"Device">): void {
    this.device.vk.destroyQueryPool(device, handle);
  }
}
