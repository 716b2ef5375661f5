/** Compaction. A structure is created for the worst case, and only its build shows how much of that it needs. */

import { UsageError } from "../../ffi/errors.ts";
import { checkInstance, describe } from "../checks.ts";
import { recordingOf } from "../commands/command_buffer.ts";
import { copyCompacted, writeCompactedSizes } from "../commands/ray_tracing.ts";
import type { Device } from "../device.ts";
import { BuildAccelerationStructureKHR as BuildFlags, QueryType } from "../generated/constants.ts";
import { QueryPool } from "../resources/query_pool.ts";
import type { Queue } from "../queue.ts";
import { Blas, createCompacted } from "./blas.ts";
import { builtOf } from "./structure.ts";

/** Asks the GPU for the compacted size of each structure, and submits a copy of each into a new one of that size. */
export async function compactBlases(device: Device, queue: Queue, given: readonly Blas[]): Promise<Blas[]> {
  if (!Array.isArray(given)) throw new UsageError(`compactBlases() takes a list, not ${describe(given)}.`);
  const blases: Blas[] = [...given];
  for (const blas of blases) {
    checkInstance("What is compacted", blas, Blas);
    if (blas.flags & BuildFlags.ALLOW_COMPACTION) continue;
    throw new UsageError(`${blas.label} cannot be compacted. Create it with \`allowCompaction: true\`.`);
  }
  if (blases.length === 0) return [];

  const type = QueryType.ACCELERATION_STRUCTURE_COMPACTED_SIZE_KHR;
  using sizes = device.lifetimes.own(new QueryPool(device, { name: "compacted sizes", type, count: blases.length }));
  const builds = blases.map((blas) => builtOf(blas).token);
  // The builds may be on other queues.
  const wait = [...Map.groupBy(builds.flatMap((build) => build ?? []), ({ timeline }) => timeline)]
    .map(([timeline, tokens]) => timeline.at(tokens.reduce((last, { value }) => Math.max(last, value), 0)));
  await queue.submit((cmd) => writeCompactedSizes(recordingOf(cmd), blases, sizes), { name: "compacted sizes", wait });
  const changed = blases.find((blas, index) => builtOf(blas).token !== builds[index]);
  if (changed) throw new UsageError(`${changed.label} was built again while it was being compacted. Await that first.`);

  using rollback = new DisposableStack();
  const copies = Array.from(sizes.results()!, (size, at) => rollback.use(createCompacted(blases[at], Number(size))));
  await queue.submit((cmd) => copyCompacted(recordingOf(cmd), blases, copies), { name: "compaction" });
  rollback.move();
  return copies;
}
