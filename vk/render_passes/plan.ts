/** Works out a render pass's layouts, dependencies and preserved attachments from what each subpass uses. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { type ClearValue, DEPTH_RESOLVE } from "./attachments.ts";
import { formatInfo } from "../resources/format.ts";
import {
  ATTACHMENT_UNUSED,
  AttachmentLoadOp,
  AttachmentStoreOp,
  Dependency,
  Format,
  ImageAspect,
  ImageLayout,
  ImageUsage,
  ResolveMode,
  type SampleCount,
} from "../generated/constants.ts";
import type { AttachmentDescription2, SubpassDependency2, SubpassDescription2 } from "../generated/types.ts";
import { combineUses, defineUse, inLayout, Use } from "../tracking/uses.ts";

/** An image that a render pass works on. Which image it is, each `cmd.beginRenderPass()` says. */
export interface RenderPassAttachment {
  /** The image's format. */
  format: Format;
  /** The image's samples. Default: 1. */
  samples?: SampleCount;
  /** What the area starts as: red, green, blue and alpha; or a depth, or a depth and a stencil value. Default: as it is. */
  clear?: ClearValue;
  /** Whether what is there may be lost, because every pixel of the area will be drawn. */
  discard?: boolean;
  /** Whether the result is needed after the pass. Default: true, unless it is resolved. */
  store?: boolean;
}

/** One step of a render pass: the attachments that it uses, by name. */
export interface Subpass<Name extends string = string> {
  /** What the fragment shader writes, in the order of its outputs. */
  color?: readonly Name[];
  /** The depth and stencil attachment. */
  depth?: Name;
  /** Whether depth and stencil are tested but not written. Default: only if `depth` is an input too. */
  depthReadOnly?: boolean;
  /** What the fragment shader reads at its own pixel, in the order of their input attachment indices. */
  input?: readonly Name[];
  /** For multisampled attachments among `color` and `depth`, the attachment that each is resolved into. */
  resolve?: { readonly [Source in Name]?: Name };
}

/** An attachment with nothing left out. */
export interface PlannedAttachment {
  readonly name: string;
  readonly format: Format;
  readonly samples: SampleCount;
  readonly clear: ClearValue | undefined;
  /** Whether the pass has no need of what the area held. */
  readonly replaced: boolean;
  /** The usage flags that its image needs, one by one. */
  readonly usages: readonly ImageUsage[];
  /** The use that a barrier must bring it into, and the one that the pass leaves it in. */
  readonly before: Use;
  readonly after: Use;
  readonly description: AttachmentDescription2;
  /** The subpasses that write it. */
  readonly writers: readonly number[];
}

/** What a pipeline draws into. */
export interface DrawTarget {
  readonly colorFormats: readonly Format[];
  readonly depthFormat: Format;
  readonly samples: SampleCount;
  readonly depthReadOnly: boolean;
  readonly inputCount: number;
}

export interface Plan {
  readonly attachments: readonly PlannedAttachment[];
  readonly targets: readonly DrawTarget[];
  readonly subpasses: readonly SubpassDescription2[];
  readonly dependencies: readonly SubpassDependency2[];
  /** Whether it keeps every attachment, and whether going through its subpasses with no draw changes none. */
  readonly storesAll: boolean;
  readonly isRepeatable: boolean;
}

type Role = "color" | "depth" | "tested" | "input" | "resolve";
type Attachments = Readonly<Record<string, RenderPassAttachment>>;
/** What one subpass does with each attachment. Only a read-only depth that is an input too has two roles. */
type Roles = ReadonlyMap<string, readonly Role[]>;

/** What one subpass does with one attachment. */
interface Visit {
  readonly subpass: number;
  readonly roles: readonly Role[];
  readonly use: Use;
}

const isColor = ({ format }: RenderPassAttachment) => formatInfo(format).aspect === ImageAspect.COLOR;
const writes = (role: Role) => role !== "input" && role !== "tested";

/** `label` names the render pass in messages. */
export function planRenderPass(label: string, attachments: Attachments, subpasses: readonly Subpass[]): Plan {
  const names = Object.keys(attachments);
  const roles = subpasses.map((subpass, index) => rolesIn(`Subpass ${index} of ${label}`, subpass, attachments));
  const visits = names.map((name) => visitsOf(name, attachments[name], roles));
  const reference = (name: string | undefined, subpass: number) => {
    if (name === undefined) return { attachment: ATTACHMENT_UNUSED };
    const attachment = names.indexOf(name);
    const { layout } = visits[attachment].find((visit) => visit.subpass === subpass)!.use;
    return { attachment, layout, aspectMask: formatInfo(attachments[name].format).aspect };
  };

  const planned = names.map((name, index) => {
    const isResolved = subpasses[visits[index].at(-1)?.subpass ?? 0].resolve?.[name] !== undefined;
    return planAttachment(label, name, { store: !isResolved, ...attachments[name] }, visits[index]);
  });
  const resolves = subpasses.flatMap(({ resolve = {} }, subpass) =>
    Object.entries(resolve).flatMap(([from, to]) =>
      to === undefined ? [] : { subpass, from: names.indexOf(from), to: names.indexOf(to) }
    )
  );

  return {
    attachments: planned,
    storesAll: planned.every(({ description }) => description.storeOp !== AttachmentStoreOp.DONT_CARE),
    // An empty subpass still resolves.
    isRepeatable: resolves.every(({ subpass, from, to }) =>
      planned[from].writers.at(-1) === subpass && planned[to].writers.length === 1 && visits[to][0].subpass === subpass
    ),
    targets: subpasses.map(({ color = [], depth, input = [] }, index) => ({
      colorFormats: color.map((name) => attachments[name].format),
      depthFormat: depth === undefined ? Format.UNDEFINED : attachments[depth].format,
      samples: attachments[color[0] ?? depth]?.samples ?? 1,
      depthReadOnly: roles[index].get(depth!)?.includes("tested") ?? false,
      inputCount: input.length,
    })),
    subpasses: subpasses.map(({ color = [], depth, input = [], resolve = {} }, index) => ({
      colorAttachments: color.map((name) => reference(name, index)),
      resolveAttachments: color.some((name) => resolve[name])
        ? color.map((name) => reference(resolve[name], index))
        : undefined,
      depthStencilAttachment: reference(depth, index),
      inputAttachments: input.map((name) => reference(name, index)),
      // A subpass may spoil any attachment that it neither uses nor preserves.
      preserveAttachments: names.flatMap((name, at) =>
        visits[at][0].subpass < index && !roles[index].has(name) ? [at] : []
      ),
      next: depth === undefined || !resolve[depth] ? undefined : {
        SubpassDescriptionDepthStencilResolve: {
          depthResolveMode: ResolveMode.SAMPLE_ZERO,
          stencilResolveMode: ResolveMode.SAMPLE_ZERO,
          depthStencilResolveAttachment: reference(resolve[depth], index),
        },
      },
    })),
    dependencies: dependenciesOf(visits),
  };
}

function rolesIn(who: string, subpass: Subpass, attachments: Attachments): Roles {
  const { color = [], depth, input = [], resolve = {} } = subpass;
  if (!Array.isArray(color) || !Array.isArray(input)) throw new UsageError(`${who} takes color and input as lists.`);
  const roles = new Map<string, Role[]>();
  const add = (name: string, role: Role) => {
    if (!Object.hasOwn(attachments, name)) {
      throw new UsageError(`${who} uses "${name}", which is no attachment.${suggest(name, Object.keys(attachments))}`);
    }
    const all = [...roles.get(name) ?? [], role];
    if (all.length > 1 && all.some(writes)) {
      throw new UsageError(`${who} has "${name}" as ${all.join(" and as ")}. What it writes can have no other role.`);
    }
    roles.set(name, all);
    return attachments[name];
  };

  for (const name of color) {
    if (!isColor(add(name, "color"))) throw new UsageError(`${who} has "${name}", of a depth format, as color.`);
  }
  if (depth !== undefined && isColor(add(depth, subpass.depthReadOnly ?? input.includes(depth) ? "tested" : "depth"))) {
    throw new UsageError(`${who} has "${depth}", of a colour format, as depth.`);
  }
  const drawn = [...roles.keys()], samplesOf = (name: string) => attachments[name].samples ?? 1;
  const odd = drawn.find((name) => samplesOf(name) !== samplesOf(drawn[0]));
  if (odd) throw new UsageError(`${who} draws to "${drawn[0]}" and "${odd}", which differ in their samples.`);
  for (const name of input) add(name, "input");
  for (const [source, target] of Object.entries(resolve)) {
    if (target === undefined) continue;
    if (!drawn.includes(source)) throw new UsageError(`${who} resolves "${source}", which is not its color or depth.`);
    if (
      add(target, "resolve").format !== attachments[source].format || samplesOf(source) < 2 || samplesOf(target) > 1
    ) {
      throw new UsageError(
        `${who} cannot resolve "${source}" into "${target}". That takes one format, and several samples into one.`,
      );
    }
  }
  return roles;
}

function visitsOf(name: string, attachment: RenderPassAttachment, subpasses: readonly Roles[]): Visit[] {
  const drawn = isColor(attachment) ? Use.COLOR_ATTACHMENT : Use.DEPTH_STENCIL_ATTACHMENT;
  const readLayout = isColor(attachment) ? Use.INPUT_ATTACHMENT.layout : ImageLayout.DEPTH_STENCIL_READ_ONLY_OPTIMAL;
  return subpasses.flatMap((all, subpass) => {
    const roles = all.get(name);
    if (!roles) return [];
    if (roles[0] === "resolve" && !isColor(attachment)) return { subpass, roles, use: DEPTH_RESOLVE };
    if (writes(roles[0])) return { subpass, roles, use: drawn };
    // Loading and storing count as drawing, even in a subpass that only reads.
    return { subpass, roles, use: inLayout(combineUses(Use.INPUT_ATTACHMENT, drawn), readLayout) };
  });
}

function planAttachment(
  label: string,
  name: string,
  attachment: RenderPassAttachment,
  visits: readonly Visit[],
): PlannedAttachment {
  const { format, samples = 1, clear, store = true } = attachment;
  if (visits.length === 0) throw new UsageError(`No subpass of ${label} uses its attachment "${name}".`);
  const [first, last] = [visits[0], visits.at(-1)!], roles = visits.flatMap(({ roles }) => roles);
  const { discard = first.roles[0] === "resolve" } = attachment;
  const replaced = discard || clear !== undefined;
  if (replaced && !writes(first.roles[0])) {
    throw new UsageError(
      `Subpass ${first.subpass} of ${label} reads "${name}" before any writes it, so it cannot be cleared or discarded.`,
    );
  }
  const loadOp = AttachmentLoadOp[clear !== undefined ? "CLEAR" : discard ? "DONT_CARE" : "LOAD"];
  const storeOp = AttachmentStoreOp[!store ? "DONT_CARE" : roles.some(writes) ? "STORE" : "NONE"];
  const drawUsage = !isColor(attachment)
    ? [ImageUsage.DEPTH_STENCIL_ATTACHMENT]
    : roles.some(writes)
    ? [ImageUsage.COLOR_ATTACHMENT]
    : [];
  const all = combineUses(first.use, ...visits.map(({ use }) => use));
  return {
    name,
    format,
    samples,
    clear,
    replaced,
    usages: [...drawUsage, ...roles.includes("input") ? [ImageUsage.INPUT_ATTACHMENT] : []],
    writers: visits.filter(({ roles }) => roles.some(writes)).map(({ subpass }) => subpass),
    before: first.use,
    after: defineUse(`attachment "${name}" of ${label}`, all.stage, all.access, last.use.layout),
    // With no change of layout at either end, the barriers around the pass do the work of external dependencies.
    description: {
      format,
      samples,
      loadOp,
      storeOp,
      stencilLoadOp: loadOp,
      stencilStoreOp: storeOp,
      initialLayout: first.use.layout,
      finalLayout: last.use.layout,
    },
  };
}

/** Each use of an attachment follows the one before. Those between the same two subpasses make one dependency. */
function dependenciesOf(attachments: readonly (readonly Visit[])[]): SubpassDependency2[] {
  const steps = attachments.flatMap((visits) => visits.slice(1).map((to, index) => ({ from: visits[index], to })));
  return [...Map.groupBy(steps, ({ from, to }) => `${from.subpass} ${to.subpass}`).values()].map((group) => {
    const from = combineUses(Use.NONE, ...group.map(({ from }) => from.use));
    const to = combineUses(Use.NONE, ...group.map(({ to }) => to.use));
    // The flags of attachments have the same values in 32 bits as in synchronization2's 64.
    return {
      srcSubpass: group[0].from.subpass,
      dstSubpass: group[0].to.subpass,
      srcStageMask: Number(from.stage),
      srcAccessMask: Number(from.writes),
      dstStageMask: Number(to.stage),
      dstAccessMask: Number(to.access),
      dependencyFlags: Dependency.BY_REGION,
    };
  });
}
