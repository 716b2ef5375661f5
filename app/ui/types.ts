/** What a program sees of the UI. */

import type * as Jsimgui from "npm:@mori2003/jsimgui@0.14.0";
import type { Area } from "../../vk/commands/dynamic_rendering.ts";
import type { Image, ImageView } from "../../vk/resources/image.ts";
import type { Sampler } from "../../vk/resources/sampler.ts";
import type { Frame } from "../frames/frame.ts";

/** @ignore `deno doc` cannot see into npm packages, and would take their types for private ones. */
type ImguiFunctions = Omit<typeof Jsimgui.ImGui, "prototype">;
/** @ignore */
type TextureRef = Jsimgui.ImTextureRef;

/**
 * Dear ImGui: its functions, as in `ui.Button("Go")`; its flags and structs, as in `ui.ImGuiWindowFlags.NoResize`; and
 * what joins it to Lapilli.
 */
export type Ui =
  & ImguiFunctions
  & Pick<typeof Jsimgui, Exclude<keyof typeof Jsimgui & `Im${"Gui" | "Draw" | "Vec"}${string}`, "ImGui">>
  & {
    /**
     * What `ui.Image()` and its kin take, for a sampled 2D image. It shows as the scene leaves it in this frame, and the
     * UI records the barrier. The sampler stays with the image; the default is linear and clamped.
     */
    texture(image: Image | ImageView, sampler?: Sampler): TextureRef;
    /** `frame.area` in points, which ImGui places its windows in. */
    readonly sceneArea: Area;
  };

/** Builds the UI of one frame, before the scene draws. For the first frame it runs three times, to settle the layout. */
export type BuildUi = (ui: Ui, frame: Frame) => void;

/** How the UI is set up. */
export interface ImguiOptions {
  /**
   * The title of a window to dock in the left fifth. The target becomes a dock space, and the scene gets what the docked
   * windows leave free.
   */
  sidePanel?: string;
  /** A layout to start from, as `ImGui.SaveIniSettingsToMemory()` returns it. No layout is ever saved to a file. */
  layout?: string;
  /** A TrueType or OpenType font and its size in points, instead of ImGui's own, which has only Latin letters. */
  font?: { data: Uint8Array; size?: number };
}
