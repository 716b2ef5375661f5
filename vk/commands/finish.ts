/** Ending a recording, and the small one that a submit puts ahead of it where resources are not as it expects. */

import { ImageAspect, ImageLayout, ImageUsage, QueueFlags } from "../generated/constants.ts";
import { Buffer } from "../resources/buffer.ts";
import type { Image } from "../resources/image.ts";
import { bufferCopyOf, resolveRegion } from "../resources/image_region.ts";
import { ALL_COMMANDS } from "../tracking/access.ts";
import type { Batch } from "../tracking/batch.ts";
import { memoryBarrier } from "../tracking/named.ts";
import { orderHost } from "../tracking/order.ts";
import type { Mender } from "../tracking/settle.ts";
import { partsOf, type State } from "../tracking/state.ts";
import type { Track } from "../tracking/track.ts";
import { accessOf, Use } from "../tracking/uses.ts";
import { READ, WRITE } from "./buffer_copies.ts";
import { isClearable, isPlanar } from "./copy_checks.ts";
import { refuseCounting } from "./passes.ts";
import { endLabel, endScope } from "./queries.ts";
import type { Recording } from "./recording.ts";

const HOST_READ = accessOf(Use.HOST_READ);

/** Throws unless a recording can end here. */
export function checkFinished(recording: Recording): void {
  if (recording.counting.length > 0) refuseCounting("submit", recording.counting[0]);
  recording.checkOutside("submit");
}

/** Ends the command buffer. */
export function finish(recording: Recording): void {
  const { timer, table, raw } = recording;
  while (timer?.open) endScope(recording, timer.open);
  while (recording.openLabels > 0) endLabel(recording);
  if (timer?.isUsed) {
    timer.copyOut(raw);
    memoryBarrier(table, WRITE, HOST_READ);
  }
  if (!recording.isBundle) orderHost(table);
  recording.pool.transient.flush();
  recording.device.check("vkEndCommandBuffer", recording.native.endCommandBuffer(recording.raw));
  recording.keepsakes?.seal(recording.table);
}

export class Prologue implements Mender {
  /** It is begun only if it is needed. */
  recording: Recording | undefined = undefined;
  readonly #begin: () => Recording;

  constructor(begin: () => Recording) {
    this.#begin = begin;
  }

  get batch(): Batch {
    return (this.recording ??= this.#begin()).table.batch;
  }

  /** Makes the queries of a recording's scopes ready, after any run of it that is still going. */
  resetScopes({ timer, keepsakes }: Recording): void {
    if (!timer?.isUsed) return;
    const { batch } = this;
    if (keepsakes) batch.addMemory(WRITE.stages, WRITE.writes, WRITE.stages, WRITE.accesses);
    batch.flush();
    timer.reset(this.recording!.raw);
  }

  clear(track: Track, parts: State): ImageLayout {
    const image = track.owner as Image, { batch } = this, { device: { vk }, raw, queue: { flags } } = this.recording!;
    const isColor = image.aspect === ImageAspect.COLOR, layout = ImageLayout.TRANSFER_DST_OPTIMAL;
    const canClear = isClearable(image) && flags & (QueueFlags.GRAPHICS | (isColor ? QueueFlags.COMPUTE : 0));
    const canCopy = isColor && image.samples === 1 && !isPlanar(image);
    if ((image.usage & ImageUsage.TRANSFER_DST) === 0 || !(canClear || canCopy)) return ImageLayout.UNDEFINED;
    const all = partsOf(parts, image.layers);
    using zeros = canClear
      ? undefined
      : this.#zeros(resolveRegion(image, { mipLevel: all[0].mipLevel, layers: 1 }).byteLength);
    // A swapchain's image is waited for in some stage of its own.
    batch.aim(ALL_COMMANDS, 0, WRITE.stages, WRITE.accesses);
    batch.addImage(track, parts, ImageLayout.UNDEFINED, layout);
    batch.flush();
    for (const { mipLevel, mipLevels, layer, layers } of all) {
      const range = {
        aspectMask: image.aspect,
        baseMipLevel: mipLevel,
        levelCount: mipLevels,
        baseArrayLayer: layer,
        layerCount: layers,
      };
      if (!zeros) {
        if (isColor) vk.cmdClearColorImage(raw, track.handle, layout, { uint32: [0, 0, 0, 0] }, [range]);
        else vk.cmdClearDepthStencilImage(raw, track.handle, layout, {}, [range]);
        continue;
      }
      for (let level = mipLevel; level < mipLevel + mipLevels; level++) {
        const regions = Array.from(
          { length: layers },
          (_, at) => bufferCopyOf(resolveRegion(image, { mipLevel: level, layer: layer + at, layers: 1 }), 0),
        );
        vk.cmdCopyBufferToImage(raw, zeros.handleOn(image.device), track.handle, layout, regions);
      }
    }
    return layout;
  }

  /** A buffer of zeros, which the batch makes ready to be copied from. */
  #zeros(size: number): Buffer {
    const { device, raw } = this.recording!,
      buffer = new Buffer(device, { name: "zeros", size: Math.ceil(size / 4) * 4 });
    device.vk.cmdFillBuffer(raw, buffer.handleOn(device), 0, buffer.size, 0);
    this.batch.addMemory(WRITE.stages, WRITE.writes, READ.stages, READ.accesses);
    return buffer;
  }
}
