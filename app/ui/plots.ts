/**
 * The package hands `PlotLines` and `PlotHistogram` only their first value, and ImGui reads the others from its stack.
 * So ImGui is given none, to draw the frame and the labels, and the values go through its draw list.
 */

import type { ImVec2 } from "npm:@mori2003/jsimgui@0.14.0";
import type { Package } from "./bindings.ts";

type Plot = Package["ImGui"]["PlotLines"];

/** How a bound of the scale says that the values decide it. */
const AUTOMATIC = 3e38;
const DEFAULT_SIZE = { x: 0, y: 0 };
const NO_VALUES = [0];
const [from, to] = [{ x: 0, y: 0 }, { x: 0, y: 0 }];

/** A function that takes the arguments of `PlotLines`, and does what they ask. */
export function mendPlot({ ImGui, ImGuiCol }: Package, kind: "PlotLines" | "PlotHistogram"): Plot {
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

    const padding = ImGui.GetStyle().FramePadding;
    const left = corner.x + padding.x, width = frame.x - 2 * padding.x;
    const bottom = corner.y + frame.y - padding.y, height = frame.y - 2 * padding.y;
    const list = ImGui.GetWindowDrawList(), color = ImGui.GetColorU32(ImGuiCol[kind]);
    for (let index = 0; index < count; index++) {
      from.y = bottom - height * share(values[(index + offset) % count * step], low, high);
      if (kind === "PlotLines") {
        from.x = left + width * index / Math.max(1, count - 1);
        list.PathLineTo(from);
      } else {
        from.x = left + width * index / count;
        to.x = from.x + Math.max(1, width / count - 1);
        to.y = bottom - height * share(0, low, high);
        list.AddRectFilled(from, to, color);
      }
    }
    list.PathStroke(color);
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
