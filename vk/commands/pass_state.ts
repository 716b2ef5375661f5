/** What a recording knows of the pass that it is in. One object serves every pass, so that a frame makes no garbage. */

import type { Format } from "../generated/constants.ts";
import type { RenderPass } from "../render_passes/render_pass.ts";
import type { View } from "../resources/image.ts";
import type { Access } from "../tracking/access.ts";
import { UNUSED } from "../tracking/state.ts";

export const enum PassKind {
  None,
  Dynamic,
  RenderPass,
}

/** An image that a pass draws or resolves to. */
export class Target {
  view!: View;
  /** What its barrier makes it ready for, and whether that may give up its contents. */
  access: Access = UNUSED;
  discards = false;
  isReadOnly = false;
  /** For dynamic rendering: how it is loaded and stored, and the target that it is resolved into. */
  loadOp = 0;
  storeOp = 0;
  resolve: Target | undefined = undefined;
  /** Its `VkClearValue`. */
  readonly clearWords: Uint32Array = new Uint32Array(4);
  readonly clearFloats: Float32Array = new Float32Array(this.clearWords.buffer);
}

export class PassState {
  kind: PassKind = PassKind.None;
  /** Whether Vulkan is in the pass. It is told only at the first draw, so that the barriers of that can come before. */
  isBegun = false;
  /** Whether Vulkan has been in it before, and whether it would keep all that a further part needs. */
  wasBegun = false;
  canResume = false;

  /** Colours, then depth, then what is resolved into; or a render pass's attachments in order. */
  readonly targets: Target[] = [];
  targetCount = 0;
  x = 0;
  y = 0;
  width = 0;
  height = 0;
  layers = 1;

  /** What pipelines must have been made for. */
  readonly colorFormats: Format[] = [];
  colorCount = 0;
  depthFormat: Format = 0;
  /** 0 with no attachment, where any will do. */
  samples = 1;
  viewMask = 0;
  isDepthReadOnly = false;
  renderPass: RenderPass | undefined = undefined;
  subpass = 0;
  framebuffer = 0n;

  /** Adds a target. */
  add(view: View, access: Access, discards: boolean): Target {
    const target = this.targets[this.targetCount++] ??= new Target();
    target.view = view;
    target.access = access;
    target.discards = discards;
    target.isReadOnly = false;
    target.resolve = undefined;
    return target;
  }
}
