/** Render passes. */

import { UsageError } from "../../ffi/errors.ts";
import type { Handle } from "../../ffi/layout.ts";
import { boolean, fieldsOf, later, listOf, number, object, oneOf, recordOf, type Rule, text } from "../options.ts";
import { checkRenderable } from "./attachments.ts";
import { checkWhole } from "../checks.ts";
import type { Device } from "../device.ts";
import { DeviceObject, type NameOption } from "../device_object.ts";
import { AttachmentLoadOp, AttachmentStoreOp, Format, ObjectType, SUBPASS_EXTERNAL } from "../generated/constants.ts";
import type { AttachmentDescription2, SubpassDependency2 } from "../generated/types.ts";
import { Framebuffers } from "./framebuffers.ts";
import { type DrawTarget, type Plan, planRenderPass, type RenderPassAttachment, type Subpass } from "./plan.ts";

/** How to create a {@linkcode RenderPass}. */
export interface RenderPassOptions<Name extends string = string> extends NameOption {
  /** The images that it works on, by names of your choice. */
  attachments: Readonly<Record<Name, RenderPassAttachment>>;
  /** Its steps, in order. */
  subpasses: readonly Subpass<NoInfer<Name>>[];
  /** Dependencies besides those that the attachments imply, such as for a buffer that one subpass writes for the next. */
  dependencies?: readonly SubpassDependency2[];
}

export const RENDER_PASS_OPTIONS: Rule = fieldsOf<RenderPassOptions>({
  name: text,
  attachments: recordOf(fieldsOf<RenderPassAttachment>({
    format: oneOf("Format", Format),
    samples: number,
    clear: later,
    discard: boolean,
    store: boolean,
  }, ["format"])),
  subpasses: listOf(fieldsOf<Subpass>({
    color: listOf(text),
    depth: text,
    depthReadOnly: boolean,
    input: listOf(text),
    resolve: recordOf(text),
  })),
  dependencies: listOf(object),
});

/** A pass that must be left for a barrier stores all of its attachments, and loads them all when it goes on. */
export type Variant = "as given" | "storing" | "resuming";

/** What commands need of a render pass, and programs do not. */
export interface RenderPassParts {
  readonly plan: Plan;
  /** Equal for passes that Vulkan calls compatible, which can use each other's pipelines. */
  readonly shape: string;
  readonly framebuffers: Framebuffers;
  readonly variants: ReadonlyMap<Variant, Handle<"RenderPass">>;
  handleFor(variant: Variant): Handle<"RenderPass">;
}

export let partsOfPass: (pass: RenderPass) => RenderPassParts;

function varied(description: AttachmentDescription2, variant: Variant): AttachmentDescription2 {
  if (variant === "as given") return description;
  const loadOp = variant === "resuming" ? AttachmentLoadOp.LOAD : description.loadOp;
  const storeOp = description.storeOp === AttachmentStoreOp.NONE ? description.storeOp : AttachmentStoreOp.STORE;
  return { ...description, loadOp, storeOp, stencilLoadOp: loadOp, stencilStoreOp: storeOp };
}

/** Subpasses that hand pixels on to each other, which a tiled GPU does without a trip to memory. It keeps its framebuffers. */
export class RenderPass<Name extends string = string> extends DeviceObject<"RenderPass"> {
  /** The names of its attachments, in the order of their numbers. */
  readonly attachmentNames: readonly Name[];

  /** @ignore @internal One for each subpass. */
  readonly targets: readonly DrawTarget[];
  readonly #parts: RenderPassParts;

  static {
    partsOfPass = (pass) => pass.#parts;
  }

  /** @ignore @internal */
  constructor(device: Device, options: RenderPassOptions<Name>) {
    super(device, "Render pass", options.name);
    const { label } = this;
    this.attachmentNames = Object.keys(options.attachments ?? {}) as Name[];
    if (this.attachmentNames.length === 0 || !(options.subpasses?.length > 0)) {
      throw new UsageError(`${label} needs at least one attachment, and a list of at least one subpass.`);
    }
    for (const name of this.attachmentNames) {
      const { format, samples = 1 } = options.attachments[name] ?? {};
      if (format === undefined) throw new UsageError(`Attachment "${name}" of ${label} needs a format.`);
      checkRenderable(device, `Attachment "${name}" of ${label}`, format, samples);
    }
    const plan = planRenderPass(label, options.attachments, options.subpasses);
    this.targets = plan.targets;
    this.#checkLimits(options.dependencies ?? []);

    const { subpasses } = plan, dependencies = [...plan.dependencies, ...options.dependencies ?? []];
    const images = plan.attachments.map(({ format, samples }) => [format, samples]);
    const shape = JSON.stringify([images, subpasses, dependencies], (_, v) => typeof v === "bigint" ? `${v}` : v);
    const variants = new Map<Variant, Handle<"RenderPass">>();
    const handleFor = (variant: Variant) => {
      if (!variants.has(variant)) {
        const attachments = plan.attachments.map(({ description }) => varied(description, variant));
        variants.set(variant, device.vk.createRenderPass2(device.handle, { attachments, subpasses, dependencies }));
      }
      return variants.get(variant)!;
    };
    const framebuffers = new Framebuffers(device, this.name);
    this.#parts = { plan, shape, framebuffers, variants, handleFor };
    this.adopt(ObjectType.RENDER_PASS, handleFor("as given"));
  }

  /** @ignore @internal */
  protected destroyHandle(_: Handle<"RenderPass">, device: Handle<"Device">): void {
    this.#parts.framebuffers.destroy();
    for (const handle of this.#parts.variants.values()) this.device.vk.destroyRenderPass(device, handle);
  }

  #checkLimits(dependencies: readonly SubpassDependency2[]): void {
    const { label, targets } = this;
    const { maxColorAttachments, maxPerStageDescriptorInputAttachments: maxInputs } = this.device.limits;
    targets.forEach(({ colorFormats, inputCount }, index) => {
      checkWhole(`The number of colours in subpass ${index} of ${label}`, colorFormats.length, 0, maxColorAttachments);
      checkWhole(`The number of inputs in subpass ${index} of ${label}`, inputCount, 0, maxInputs);
    });
    for (const { srcSubpass = 0, dstSubpass = 0 } of dependencies) {
      const [last, isFromOutside] = [targets.length - 1, srcSubpass === SUBPASS_EXTERNAL];
      if (!isFromOutside) checkWhole(`The srcSubpass of a dependency of ${label}`, srcSubpass, 0, last);
      if (dstSubpass === SUBPASS_EXTERNAL && !isFromOutside) continue;
      checkWhole(`The dstSubpass of a dependency of ${label}`, dstSubpass, isFromOutside ? 0 : srcSubpass, last);
    }
  }
}
