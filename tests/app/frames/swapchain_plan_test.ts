import assert from "node:assert/strict";
import { chooseFormat, choosePresentMode, planSwapchain } from "../../../app/frames/swapchain_plan.ts";
import {
  ColorSpaceKHR,
  CompositeAlphaKHR,
  Format,
  ImageUsage,
  PresentModeKHR,
  UnsupportedError,
} from "../../../mod.ts";

const size = (width: number, height: number) => ({ width, height });
const SURFACE = {
  minImageCount: 2,
  maxImageCount: 8,
  currentExtent: size(640, 480),
  minImageExtent: size(16, 16),
  maxImageExtent: size(1000, 1000),
  maxImageArrayLayers: 1,
  supportedTransforms: 1,
  currentTransform: 1,
  supportedCompositeAlpha: CompositeAlphaKHR.OPAQUE as number,
  supportedUsageFlags: ImageUsage.COLOR_ATTACHMENT as number,
};
const plan = (changes: Partial<typeof SURFACE>, window = size(300, 200)) =>
  planSwapchain({ ...SURFACE, ...changes }, window);

Deno.test("planSwapchain takes the surface's size, or where that is left to it, the window's within the limits", () => {
  const currentExtent = size(0xffffffff, 0xffffffff);
  assert.deepEqual(plan({})?.imageExtent, size(640, 480));
  assert.deepEqual(plan({ currentExtent })?.imageExtent, size(300, 200));
  assert.deepEqual(plan({ currentExtent }, size(5000, 3))?.imageExtent, size(1000, 16));
  assert.equal(plan({ currentExtent }, size(120, 0)), undefined);
  assert.equal(plan({ currentExtent: size(120, 0) }), undefined);
});

Deno.test("planSwapchain asks for a spare image, within a limit unless that is zero", () => {
  const counts = [[2, 8], [2, 2], [4, 0]].map(([minImageCount, maxImageCount]) =>
    plan({ minImageCount, maxImageCount })
  );
  assert.deepEqual(counts.map((one) => one?.minImageCount), [3, 2, 5]);
});

Deno.test("planSwapchain asks only for what the surface supports", () => {
  const { INHERIT, PRE_MULTIPLIED } = CompositeAlphaKHR;
  const { imageUsage, compositeAlpha } = plan({ supportedCompositeAlpha: INHERIT | PRE_MULTIPLIED })!;
  assert.deepEqual([imageUsage, compositeAlpha], [ImageUsage.COLOR_ATTACHMENT, PRE_MULTIPLIED]);
});

Deno.test("choosePresentMode is FIFO with vsync, else the first of MAILBOX, IMMEDIATE and FIFO", () => {
  const { FIFO, MAILBOX, IMMEDIATE } = PresentModeKHR;
  assert.equal(choosePresentMode([IMMEDIATE, MAILBOX, FIFO], true), FIFO);
  const modes = [[IMMEDIATE, MAILBOX, FIFO], [FIFO, IMMEDIATE], [FIFO]].map((all) => choosePresentMode(all, false));
  assert.deepEqual(modes, [MAILBOX, IMMEDIATE, FIFO]);
});

Deno.test("chooseFormat prefers the encoding asked for, and takes what there is", () => {
  const choose = (srgb: boolean, ...formats: Format[]) =>
    chooseFormat(formats.map((format) => ({ format, colorSpace: ColorSpaceKHR.SRGB_NONLINEAR })), srgb).format;
  const { B8G8R8A8_SRGB: SRGB, R8G8B8A8_UNORM: UNORM, R5G6B5_UNORM_PACK16: OTHER } = Format;
  assert.deepEqual([choose(false, SRGB, UNORM), choose(true, UNORM, SRGB)], [UNORM, SRGB]);
  assert.deepEqual([choose(false, OTHER, SRGB), choose(true, OTHER)], [SRGB, OTHER]);
  assert.throws(() => choose(false), UnsupportedError);
});
