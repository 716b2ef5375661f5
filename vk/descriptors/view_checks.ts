/** Holds a view of an image or of a buffer against what shaders declare of its binding. */

import { UsageError } from "../../ffi/errors.ts";
import { DescriptorType, Format, ImageViewType } from "../generated/constants.ts";
import { nameOf } from "../raw/registry.ts";
import { sampledAsOf, storedAsOf } from "../resources/format.ts";
import type { View } from "../resources/image.ts";
import type { Slot } from "./shape.ts";

/** Throws for a view that the shader would take for something else. */
export function checkKindOfView(slot: Slot, view: View): void {
  const { name, type, viewType, multisampled } = slot;
  const { label, samples } = view.image, kind = (type: number) => nameOf(ImageViewType, type);
  if (viewType !== -1 && viewType !== view.type && type !== DescriptorType.INPUT_ATTACHMENT) {
    throw new UsageError(
      `Binding "${name}" takes a ${kind(viewType)} view, but was given a ${kind(view.type)} view of ${label}. ` +
        `Give it image.view({ type: ImageViewType["${kind(viewType)}"] }) of an image that can have one, or change ` +
        "the shader.",
    );
  }
  checkTexels(slot, view.image, view.format, view.sampledAs);
  if (multisampled === undefined || multisampled === samples > 1) return;
  throw new UsageError(
    `Binding "${name}" takes ${multisampled ? "several samples" : "one sample"}, but ${label} has ${samples}. ` +
      "Resolve it first, or change the type in the shader.",
  );
}

/** Throws for a format whose texels the shader would misread, or would store as others. */
export function checkTexels(
  { name, sampledAs, storedAs }: Slot,
  resource: { readonly label: string },
  format: Format,
  texels: string = sampledAsOf(format),
): void {
  if (sampledAs !== undefined && sampledAs !== texels) {
    throw new UsageError(
      `Binding "${name}" takes ${sampledAs} texels, but ${resource.label} is viewed as ${nameOf(Format, format)}, ` +
        `whose texels are ${texels}. Change the format, or the type in the shader.`,
    );
  }
  if (storedAs === undefined || storedAs === storedAsOf(format)) return;
  const fitting = storedAsOf(format);
  const cure = fitting
    ? `declare it with layout(${fitting}) in GLSL, or [vk::image_format("${fitting}")] in Slang`
    : "declare it with none";
  throw new UsageError(
    `Binding "${name}" is declared as ${storedAs}, but ${resource.label} is viewed as ${nameOf(Format, format)}, and ` +
      `Vulkan leaves the result undefined. Change the format, or ${cure}.`,
  );
}
