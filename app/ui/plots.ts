/**
 * The package hands `PlotLines` and `PlotHistogram` only their first value, and ImGui reads the others from its stack.
 * So ImGui is given none, to draw the frame and the labels, and the values go through its draw list.
 */

import type { ImGuiStyle, ImVec2 } from "npm:@mori2003/jsimgui@0.14.0";
import type { Bindings, Package } from "./bindings.ts";

type Plot = Package["ImGui"]["PlotLines"];

/** How a bound of the scale says that the values decide it. */
const AUTOMATIC = 3e38;
const DEFAULT_SIZE = { x: 0, y: 0 };
const NO_VALUES = [0];

/** A function that takes the arguments of `PlotLines`, and does what they ask. */
export function mendPlot(bindings: Bindings, style: ImGuiStyle, kind: "PlotLines" | "PlotHistogram"): Plot {
  const { ImGui, ImGuiCol } = bindings.exports;
  return (label, values, count, offset = 0, overlay = "", low = AUTOMATIC, high = AUTOMATIC, size, stride = 4) => {
    const corner = ImGui.GetCursorScreenPos(), frame = frameSize(ImGui, size ?? DEFAULT_SIZE);
    ImGui[kind](label, NO_VALUES, 0, 0, overlay, 0, 1, frame);
    const step = stride / 4;
    count = Math.min(count, Math.ceil(values.length / step));
    if (count < 1 || !ImGui.IsItemVisible()) return;

    let least = Infinity, most = -Infinity;
    for (let index = 0; index < count; index++) {
      if (values[index * step] < least) least = values[index * step];
      if (values[index * step] > most) most = values[index * step];
    }
    if (low >= AUTOMATIC) low = least;
    if (high >= AUTOMATIC) high = most;

    const padding = style.FramePadding;
    const left = corner.x + padding.x, width = frame.x - 2 * padding.x;
    const bottom = corner.y + frame.y - padding.y, height = frame.y - 2 * padding.y;
    const list = ImGui.GetWindowDrawList(), color = ImGui.GetColorU32(ImGuiCol[kind]);
    const path = kind === "PlotLines" ? bindings.resizePath(list, count) : 0;
    for (let index = 0; index < count; index++) {
      const y = bottom - height * share(values[(index + offset) % count * step], low, high);
      if (path) {
        bindings.floats[path + index * 2] = left + width * index / Math.max(1, count - 1);
        bindings.floats[path + index * 2 + 1] = y;
      } else {
        const x = left + width * index / count, zero = bottom - height * share(0, low, high);
        list.AddRectFilled({ x, y }, { x: x + Math.max(1, width / count - 1), y: zero }, color);
      }
    }
    if (path) list.PathStroke(color);
  };
}

function share(value: number, low: number, high: number): number {
  return Math.min(Math.max((value - low) / (high - low), 0), 1) || 0;
}

/** ImGui's rule for sizes: zero is the default, and less than zero is counted back from the window's edge. */
function frameSize(ImGui: Package["ImGui"], { x, y }: ImVec2): ImVec2 {
  const room = ImGui.GetContentRegionAvail();
  return {
    x: x > 0 ? x : x < 0 ? Math.max(4, room.x + x) : ImGui.CalcItemWidth(),
    y: y > 0 ? y : y < 0 ? Math.max(4, room.y + y) : ImGui.GetFrameHeight(),
  };
}
