/** Draws the allocator's blocks, and what is in them. */

import { type AllocationReport, type BlockReport, formatBytes, type MemoryReport } from "../memory/report.ts";
import type { Ui } from "./types.ts";

/** As ImGui packs colours: alpha, blue, green, red. Neighbours take turns, so that their border shows. */
const COLORS = { buffer: [0xffe0a050, 0xffb87c34], image: [0xff50a8f0, 0xff3484c8] };
const HOVERED = 0xffffffff;
/** In points. A small allocation is drawn this wide, so that it can be seen and pointed at. */
const LEAST_WIDTH = 2;

/**
 * Adds a map of device memory to the current window: a bar for each block, with buffers in blue and images in orange.
 * Pointing at one names it.
 *
 * ```ts
 * import { createContext } from "../../mod.ts";
 * import { imgui, showMemory } from "../../ui.ts";
 *
 * using gpu = createContext();
 * const overlay = imgui((ui) => showMemory(ui, gpu.memory.report()));
 * ```
 */
export function showMemory(ui: Ui, { heaps, blocks }: MemoryReport): void {
  if (blocks.length === 0) ui.TextDisabled("Nothing is allocated.");
  for (const { index, deviceLocal, blockCount, allocationBytes, blockBytes, usage, budget } of heaps) {
    if (blockCount === 0) continue;
    ui.Text(`${deviceLocal ? "Device" : "Host"} heap ${index}`);
    if (ui.IsItemHovered()) ui.SetTooltip(`${formatBytes(usage)} used of a budget of ${formatBytes(budget)}`);
    ui.TextDisabled(`${formatBytes(allocationBytes)} used\n${formatBytes(blockBytes)} held`);
    for (const block of blocks) if (block.heap === index) showBlock(ui, block);
  }
}

function showBlock(ui: Ui, block: BlockReport): void {
  const { x: left, y: top } = ui.GetCursorScreenPos();
  const width = Math.max(LEAST_WIDTH, ui.GetContentRegionAvail().x), height = ui.GetTextLineHeight();
  ui.Dummy({ x: width, y: height });
  if (!ui.IsItemVisible()) return;

  const list = ui.GetWindowDrawList(), pointer = ui.IsItemHovered() ? ui.GetMousePos().x - left : undefined;
  const fill = (from: number, to: number, color: number) =>
    list.AddRectFilled({ x: left + from, y: top }, { x: left + to, y: top + height }, color);
  fill(0, width, ui.GetColorU32(ui.ImGuiCol.FrameBg));
  let hovered: AllocationReport | undefined, drawn = 0, bars = 0;
  for (const allocation of block.allocations) {
    const start = Math.min(width * allocation.offset / block.size, width - LEAST_WIDTH);
    const end = Math.max(width * (allocation.offset + allocation.size) / block.size, start + LEAST_WIDTH);
    // Of thousands of small allocations, only those that reach a further point are drawn.
    if (end < drawn + 1) continue;
    const from = Math.max(start, drawn), isHovered = pointer !== undefined && pointer >= from && pointer < end;
    if (isHovered) hovered = allocation;
    fill(from, drawn = end, isHovered ? HOVERED : COLORS[allocation.kind][bars % 2]);
    bars++;
  }
  if (pointer !== undefined) {
    ui.SetTooltip((hovered ? `${describeAllocation(hovered)}\n\n` : "") + describeBlock(block));
  }
}

function describeAllocation({ name, kind, intent, size, offset, aliased }: AllocationReport): string {
  return `${name || "(unnamed)"}\n${aliased ? "aliased " : ""}${intent} ${kind}, ${formatBytes(size)} at ${offset}`;
}

function describeBlock({ role, pool, used, size, largestGap, memoryType, properties }: BlockReport): string {
  return `${role} block${pool && ` of "${pool}"`}: ${formatBytes(used)} of ${formatBytes(size)}, ` +
    `largest gap ${formatBytes(largestGap)}\nmemory type ${memoryType}: ${properties.join(", ")}`;
}
