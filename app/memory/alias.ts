/** Puts a resource into the memory of another. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { describe } from "../../vk/checks.ts";
import type { Device } from "../../vk/device.ts";
import type { MemoryOptions } from "../../vk/resources/memory.ts";
import { Resident } from "./block.ts";
import { describeRequest, type Request } from "./request.ts";

/** What images commonly ask for at most, so an alias is likely to find its own alignment kept. */
export const ALIASABLE_ALIGNMENT = 65536;

export function placeAlias(device: Device, request: Request, options: MemoryOptions): Resident {
  const { alias, pool, dedicated, intent } = options;
  const cannot = (reason: string) =>
    `Cannot make ${describeRequest(request)} an alias of ${describe(alias)}: ${reason}`;
  const first = alias?.disposed ? undefined : alias?.allocation;
  if (!(first instanceof Resident) || first.block.device !== device) {
    throw new UsageError(cannot("that must be a buffer or an image of this context that is not disposed."));
  }
  const { block, offset, sharers } = first;
  if (!sharers) throw new UsageError(cannot("create that with `aliasable: true`."));
  if (pool || dedicated || (intent ?? first.intent) !== first.intent) {
    throw new UsageError(cannot("an alias has the other's memory, so leave `pool`, `dedicated` and `intent` out."));
  }
  if (request.size > first.size) {
    throw new UsageError(cannot(`it needs ${request.size} bytes and that has ${first.size}. Create the larger first.`));
  }
  if (request.requiresDedicated || !(request.typeBits & (1 << first.memoryType))) {
    throw new UnsupportedError(cannot(`"${device.name}" keeps the two in different kinds of memory.`));
  }
  if (!block.isAligned(offset, request)) {
    throw new UsageError(cannot(`create that with \`alignment: ${request.alignment}\`.`));
  }
  request.intent = first.intent;
  return new Resident(block, first.range, offset, request, sharers);
}
