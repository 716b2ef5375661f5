/** Decides which queue does which job. */

import { QueueFlags } from "../../vk/generated/constants.ts";

/** A family of queues. */
export interface QueueFamily {
  /** What its queues can do. */
  flags: QueueFlags;
  /** How many queues it has. */
  count: number;
  /** The bits of a timestamp that mean something; zero if it writes none. */
  timestampValidBits: number;
  /** The steps in which it can copy parts of an image; zero if only whole levels. */
  minImageTransferGranularity: { width: number; height: number; depth: number };
  /** Whether it can present to the surface, if one was given. */
  presents?: boolean;
}

/** One queue. Two roles share a queue when `family` and `index` are equal. */
export interface QueueChoice extends Omit<QueueFamily, "count" | "presents"> {
  /** The index of its family. */
  family: number;
  /** Its index within the family. */
  index: number;
}

/** The queue for each role. */
export interface QueueRoles {
  /** The main queue. It computes too; on a GPU that cannot draw, that is all it does. */
  graphics: QueueChoice;
  /** For computing beside the main queue. */
  compute: QueueChoice;
  /** For copying beside the main queue. */
  transfer: QueueChoice;
  /** For presenting, if a surface was given. */
  present?: QueueChoice;
}

const { GRAPHICS, COMPUTE, TRANSFER, SPARSE_BINDING, PROTECTED } = QueueFlags;

/** Gives each role a queue of its own where there is one. Returns what is lacking if the families will not do. */
export function chooseQueues(families: readonly QueueFamily[], presents: boolean): QueueRoles | string {
  // A family that draws or computes can also copy, and need not say so.
  const all = families.map((one, family) => ({
    ...one,
    family,
    flags: one.flags & (GRAPHICS | COMPUTE) ? one.flags | TRANSFER : one.flags,
    taken: 0,
  })).filter(({ count }) => count > 0);
  const having = (wanted: number, unwanted = 0) =>
    all.filter(({ flags }) => (flags & wanted) === wanted && !(flags & unwanted));
  const take = (...candidates: typeof all): QueueChoice | undefined => {
    const free = candidates.find(({ taken, count }) => taken < count);
    if (!free) return undefined;
    const { family, flags, timestampValidBits, minImageTransferGranularity } = free;
    return { family, index: free.taken++, flags, timestampValidBits, minImageTransferGranularity };
  };

  const universal = having(GRAPHICS | COMPUTE);
  const graphics = take(...universal.filter((one) => one.presents), ...universal, ...presents ? [] : having(COMPUTE));
  if (!graphics) return presents ? "a queue that draws" : "a queue that computes";
  const computing = [...having(COMPUTE, GRAPHICS), ...universal];
  const compute = graphics.flags & GRAPHICS ? take(...computing) ?? graphics : graphics;
  // Video and optical flow families copy too, but are not the engines that are built for it.
  const transfer = take(...having(TRANSFER, ~(TRANSFER | SPARSE_BINDING | PROTECTED)), ...computing) ?? compute;
  if (!presents) return { graphics, compute, transfer };

  const present = [graphics, compute, transfer].find(({ family }) => families[family].presents) ??
    take(...all.filter((one) => one.presents));
  return present ? { graphics, compute, transfer, present } : "a queue that presents to this window";
}
