/** Decides what a swapchain is like, from what its surface allows. */

import { UnsupportedError } from "../../ffi/errors.ts";
import {
  ColorSpaceKHR,
  CompositeAlphaKHR,
  Format,
  FormatFeature,
  ImageUsage,
  PresentModeKHR,
  SurfaceTransformKHR,
} from "../../vk/generated/constants.ts";
import type {
  Extent2D,
  SurfaceCapabilitiesKHR,
  SurfaceFormatKHR,
  SwapchainCreateInfoKHR,
} from "../../vk/generated/types.ts";
import type { Filled } from "../../vk/raw/types.ts";

const UNORM: Format[] = [Format.B8G8R8A8_UNORM, Format.R8G8B8A8_UNORM];
const SRGB: Format[] = [Format.B8G8R8A8_SRGB, Format.R8G8B8A8_SRGB];
/** The extent of a surface that takes its size from its swapchain, as under Wayland. */
const UP_TO_US = 0xffffffff;

/** The wanted encoding if it is offered, else the other, else whatever the surface prefers. */
export function chooseFormat(offered: readonly Filled<SurfaceFormatKHR>[], srgb: boolean): Filled<SurfaceFormatKHR> {
  const usual = offered.filter(({ colorSpace }) => colorSpace === ColorSpaceKHR.SRGB_NONLINEAR);
  const wishes = srgb ? [...SRGB, ...UNORM] : [...UNORM, ...SRGB];
  const choice = wishes.map((wish) => usual.find(({ format }) => format === wish)).find(Boolean) ?? usual[0] ??
    offered[0];
  if (!choice) {
    throw new UnsupportedError("The window's surface offers no format. Render headless, or choose another GPU.");
  }
  return choice;
}

/** Every surface has FIFO. Without vsync, MAILBOX comes first because it does not tear. */
export function choosePresentMode(offered: readonly PresentModeKHR[], vsync: boolean): PresentModeKHR {
  const wishes = vsync ? [] : [PresentModeKHR.MAILBOX, PresentModeKHR.IMMEDIATE];
  return wishes.find((mode) => offered.includes(mode)) ?? PresentModeKHR.FIFO;
}

/** The parts of the create info that the capabilities decide, or nothing while the surface has no area. */
export function planSwapchain(
  surface: Filled<SurfaceCapabilitiesKHR>,
  window: Filled<Extent2D>,
  features: FormatFeature = 0,
): SwapchainCreateInfoKHR & { imageExtent: Filled<Extent2D>; imageUsage: ImageUsage } | undefined {
  const { currentExtent, minImageExtent, maxImageExtent, supportedCompositeAlpha: alphas } = surface;
  const side = (name: "width" | "height") =>
    currentExtent.width !== UP_TO_US
      ? currentExtent[name]
      : window[name] && Math.min(Math.max(window[name], minImageExtent[name]), maxImageExtent[name]);
  const imageExtent = { width: side("width"), height: side("height") };
  if (imageExtent.width === 0 || imageExtent.height === 0) return undefined;
  const upright = surface.supportedTransforms & SurfaceTransformKHR.IDENTITY;
  const wanted = ImageUsage.TRANSFER_SRC | ImageUsage.TRANSFER_DST |
    (features & FormatFeature.SAMPLED_IMAGE ? ImageUsage.SAMPLED : 0) |
    (features & FormatFeature.STORAGE_IMAGE ? ImageUsage.STORAGE : 0);
  const imageUsage = ImageUsage.COLOR_ATTACHMENT | surface.supportedUsageFlags & wanted;
  return {
    imageExtent,
    // One more than the least, so that acquiring seldom waits for the display. A maximum of zero means no limit.
    minImageCount: Math.min(surface.minImageCount + 1, surface.maxImageCount || Infinity),
    imageUsage,
    imageArrayLayers: 1,
    preTransform: upright || surface.currentTransform,
    compositeAlpha: alphas & CompositeAlphaKHR.OPAQUE || alphas & -alphas,
    // Pixels that other windows hide are not drawn with it, which would show in whatever reads the image.
    clipped: (imageUsage & (ImageUsage.TRANSFER_SRC | ImageUsage.SAMPLED | ImageUsage.STORAGE)) === 0,
  };
}
