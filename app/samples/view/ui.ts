/** The viewer's panel. No name from a file is ever a label, in which ImGui would give `##` a meaning. */

import type { Overlay } from "../../../mod.ts";
import type { Ui } from "../../../ui.ts";
import { panel } from "../common/panel.ts";
import type { Load } from "./loading.ts";
import type { Hierarchy } from "./model.ts";
import { CHANNELS } from "./renderer.ts";
import type { Viewer } from "./viewer.ts";

/** What is happening to a dropped file. */
export interface Status {
  load?: Load;
  error?: string;
}

const TREE_ROWS = 9, CHOICE_ROWS = 12;
/** In points. Deep nodes are indented no further, so that their names stay in sight. */
const INDENT = 8, MOST_INDENTS = 8;

export function viewerUi(viewer: Viewer, status: Status): Overlay {
  let tree: NodeTree | undefined;
  return panel((ui) => {
    const { look, model: { outline } } = viewer, { counts, animations, cameras, warnings } = outline;
    const section = (title: string) => ui.CollapsingHeader(title, ui.ImGuiTreeNodeFlags.DefaultOpen);
    const slider = (label: string, value: number, most: number) => {
      const held: [number] = [value];
      ui.SliderFloat(label, held, 0, most, "%.2f", ui.ImGuiSliderFlags.AlwaysClamp);
      return held[0];
    };
    const checkbox = (label: string, value: boolean) => value !== ui.Checkbox(label, [value]);

    if (status.load) ui.ProgressBar(status.load.done, { x: -1, y: 0 }, status.load.step);
    else ui.TextWrapped(outline.name);
    look.channel = pick(ui, "Show", look.channel, CHANNELS.length, (index) => CHANNELS[index]);
    viewer.camera = pickOrNone(ui, "Camera", viewer.camera, cameras, "Orbit");
    look.exposure = slider("Exposure", look.exposure, 4);
    look.environment = slider("Ambient", look.environment, 4);
    look.showsBackdrop = checkbox("Backdrop", look.showsBackdrop);
    ui.SameLine();
    if (ui.Button("Reset")) viewer.orbit.reset();

    if (animations.length > 0 && section("Animations")) {
      const animation = pickOrNone(ui, "Clip", viewer.animation, animations, "None");
      if (animation !== viewer.animation) viewer.play(animation);
      if (animation) {
        viewer.time = slider("Time", viewer.time, Math.min(animation.duration, 1e9));
        viewer.isPlaying = checkbox("Play", viewer.isPlaying);
      }
    }
    if (section("Nodes")) {
      if (tree?.hierarchy !== outline.hierarchy) tree = new NodeTree(outline.hierarchy);
      tree.show(ui, look.selected);
    }
    if (section("Counts")) {
      const all = { ...counts, "in view": viewer.renderer.visibleCount, draws: outline.plan.passes.length };
      for (const [name, count] of Object.entries(all)) ui.Text(`${name.padEnd(10)}${String(count).padStart(9)}`);
    }
    if (warnings.length > 0 && section("Warnings")) {
      for (const warning of warnings.slice(0, 20)) ui.TextWrapped(warning);
    }
  }, { error: () => status.error });
}

/** A scrolling list that builds only the rows in sight, so that its length costs nothing. */
function list(ui: Ui, count: number, most: number, width: number, row: (index: number) => void): void {
  const pitch = ui.GetTextLineHeightWithSpacing();
  const size = { x: width, y: pitch * (Math.min(count, most) + 1) }; // The last row is for a scroll bar.
  if (ui.BeginChild("list", size, 0, ui.ImGuiWindowFlags.HorizontalScrollbar)) {
    const first = Math.floor(ui.GetScrollY() / pitch);
    for (let index = first; index < Math.min(first + most + 2, count); index++) {
      ui.SetCursorPosY(index * pitch);
      ui.PushIDInt(index);
      row(index);
      ui.PopID();
    }
    ui.SetCursorPosY(count * pitch);
    ui.Dummy({ x: 0, y: 0 });
  }
  ui.EndChild();
}

/** A row that can be clicked, with `text` drawn over it as it is. */
function choice(ui: Ui, text: string, isChosen: boolean): boolean {
  const x = ui.GetCursorPosX(), isClicked = ui.Selectable("##row", isChosen);
  ui.SameLine();
  ui.SetCursorPosX(x);
  ui.Text(text);
  return isClicked;
}

/** A drop-down list. Gives the index that is chosen now. */
function pick(ui: Ui, label: string, chosen: number, count: number, nameOf: (index: number) => string): number {
  const corner = ui.GetCursorScreenPos(), size = { x: ui.CalcItemWidth(), y: ui.GetFrameHeight() };
  if (ui.BeginCombo(label, "", ui.ImGuiComboFlags.HeightLargest)) {
    let isPicked = false;
    list(ui, count, CHOICE_ROWS, 220, (index) => {
      if (choice(ui, nameOf(index), index === chosen)) [chosen, isPicked] = [index, true];
    });
    if (isPicked) ui.CloseCurrentPopup();
    ui.EndCombo();
  }
  // ImGui's own preview would end at "##".
  ui.SameLine();
  ui.SetCursorScreenPos({ x: corner.x + 4, y: corner.y });
  ui.PushClipRect(corner, { x: corner.x + size.x - size.y, y: corner.y + size.y }, true);
  ui.Text(nameOf(chosen));
  ui.PopClipRect();
  return chosen;
}

function pickOrNone<T extends { name: string }>(ui: Ui, label: string, chosen: T | undefined, all: T[], none: string) {
  const index = pick(ui, label, all.indexOf(chosen!) + 1, all.length + 1, (index) => all[index - 1]?.name ?? none);
  return all[index - 1] as T | undefined;
}

/** The nodes of the scene. A click on one highlights all that hangs from it. */
class NodeTree {
  readonly #closed = new Set<number>();
  #rows: number[] = [];

  constructor(readonly hierarchy: Hierarchy) {
    this.#layOut();
  }

  show(ui: Ui, selected: number[]): void {
    const { names, parents, ends } = this.hierarchy, rows = this.#rows;
    list(ui, rows.length, TREE_ROWS, 0, (row) => {
      const node = rows[row], isSelected = selected[0] === node && selected[1] > node;
      let depth = 0;
      for (let above = parents[node]; above >= 0 && depth < MOST_INDENTS; above = parents[above]) depth++;
      ui.SetCursorPosX(depth * INDENT);
      if (ends[node] > node + 1) {
        if (ui.SmallButton(this.#closed.has(node) ? "+" : "-")) {
          if (!this.#closed.delete(node)) this.#closed.add(node);
          this.#layOut();
        }
        ui.SameLine();
      }
      ui.SetCursorPosX(depth * INDENT + 20);
      if (choice(ui, names[node], isSelected)) [selected[0], selected[1]] = isSelected ? [0, 0] : [node, ends[node]];
    });
  }

  #layOut(): void {
    const { shown, ends } = this.hierarchy;
    this.#rows = [];
    for (let node = 0; node < shown; node = this.#closed.has(node) ? ends[node] : node + 1) this.#rows.push(node);
  }
}
