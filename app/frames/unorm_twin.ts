/** The UI blends colours as they are displayed, so it draws into an sRGB target through a UNORM view. */

import { Format } from "../../vk/generated/constants.ts";
import type { ImageFormatListCreateInfo } from "../../vk/generated/types.ts";

/** The format that stores the same bytes without the encoding, for the sRGB formats that targets have. */
export function unormTwin(format: Format): Format | undefined {
  if (format === Format.R8G8B8A8_SRGB) return Format.R8G8B8A8_UNORM;
  return format === Format.B8G8R8A8_SRGB ? Format.B8G8R8A8_UNORM : undefined;
}

/** The link for a create info that allows both views, if there are two. Naming them keeps the image compressible. */
export function bothFormats(format: Format): { ImageFormatListCreateInfo: ImageFormatListCreateInfo } | undefined {
  const twin = unormTwin(format);
  return twin ? { ImageFormatListCreateInfo: { viewFormats: [format, twin] } } : undefined;
}
