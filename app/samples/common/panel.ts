/** What the samples' UIs share: a menu, a docked Settings panel with frame times and scopes, and an FPS overlay. */

import type { FrameLoop, FrameTimes, Overlay } from "../../../mod.ts";
import { type BuildUi, imgui, type Ui } from "../../../ui.ts";
import { type ScopeRow, ScopeTimes } from "./scope_times.ts";

export interface PanelOptions {
  /** A message to show over the scene for as long as there is one, such as a shader's error. */
  error?: () => string | undefined;
}

const TITLE = "Settings";
/** In points. */
const MARGIN = 8, LABEL_WIDTH = 58, PLOT_HEIGHT = 36;
const PLOTTED_FRAMES = 72;
/** Figures that changed every frame could not be read. */
const READOUT_FRAMES = 15;
const ERROR_COLOR = { x: 1, y: 0.55, z: 0.5, w: 1 };

/** A sample's `ui`. What `controls` adds goes into the Settings panel. */
export function panel(controls?: BuildUi, { error }: PanelOptions = {}): Overlay {
  return {
    attach(setup) {
      const { loop } = setup;
      const cpu = new Plot("CPU", loop.cpuTimes), gpu = new Plot("GPU", loop.gpuTimes);
      const scopes = new ScopeTimes();
      let rate = "", rows: ScopeRow[] = [], isDocked = true;
      setup.gpu.onScope(scopes.add);
      loop.measureGpu = true;
      return imgui((ui, frame) => {
        if (frame.index < READOUT_FRAMES || frame.index % READOUT_FRAMES === 0) {
          const interval = loop.intervals.mean(READOUT_FRAMES);
          rate = `${interval > 0 ? Math.round(1000 / interval) : "-"} FPS`;
          cpu.measure();
          gpu.measure();
          rows = scopes.take() ?? rows;
        }
        menu(ui, loop);
        // What is under a docked panel has its colour already, and on a software driver every pixel counts.
        const isShown = ui.Begin(TITLE, null, isDocked ? ui.ImGuiWindowFlags.NoBackground : 0);
        isDocked = ui.IsWindowDocked();
        if (isShown) {
          ui.PushItemWidth(-LABEL_WIDTH);
          controls?.(ui, frame);
          ui.PopItemWidth();
          ui.SeparatorText("Frame times");
          cpu.show(ui);
          gpu.show(ui);
          showScopes(ui, rows);
        }
        ui.End();
        showRate(ui, rate);
        const message = error?.();
        if (message) showError(ui, message);
      }, { sidePanel: TITLE }).attach(setup);
    },
  };
}

/** A `ui` that shows nothing but a message, for as long as there is one. */
export function errorBox(error: () => string): Overlay {
  return imgui((ui) => {
    if (error()) showError(ui, error());
  });
}

function menu(ui: Ui, loop: FrameLoop): void {
  if (!ui.BeginMainMenuBar()) return;
  if (ui.BeginMenu("File")) {
    if (ui.MenuItem("Exit", "Esc")) loop.stop();
    ui.EndMenu();
  }
  if (ui.BeginMenu("View")) {
    const { target } = loop;
    if (ui.MenuItem("Vsync", "", target.vsync, target.window !== undefined)) target.vsync = !target.vsync;
    ui.EndMenu();
  }
  ui.EndMainMenuBar();
}

/** Each scope under the one that it lies within, with the GPU's time. Pointing at one adds the CPU's. */
function showScopes(ui: Ui, rows: readonly ScopeRow[]): void {
  if (rows.length > 0) ui.SeparatorText("Scopes, GPU ms");
  for (const { name, depth, gpuTime, cpuTime } of rows) {
    ui.Text(`${(gpuTime?.toFixed(2) ?? "-").padStart(6)} ${" ".repeat(depth)}${name}`);
    if (ui.IsItemHovered()) ui.SetTooltip(`${name}: recorded in ${cpuTime.toFixed(3)} ms`);
  }
}

function showRate(ui: Ui, rate: string): void {
  const { x, y, width } = ui.sceneArea;
  ui.SetNextWindowPos({ x: x + width - MARGIN, y: y + MARGIN }, ui.ImGuiCond.Always, { x: 1, y: 0 });
  ui.SetNextWindowBgAlpha(0.5);
  if (ui.Begin("Frame rate", null, overlayFlags(ui) | ui.ImGuiWindowFlags.NoInputs)) ui.Text(rate);
  ui.End();
}

function showError(ui: Ui, message: string): void {
  const { x, y, width, height } = ui.sceneArea, across = Math.max(1, width - 2 * MARGIN);
  ui.SetNextWindowPos({ x: x + MARGIN, y: y + height - MARGIN }, ui.ImGuiCond.Always, { x: 0, y: 1 });
  ui.SetNextWindowSizeConstraints({ x: across, y: 0 }, { x: across, y: height / 2 });
  if (ui.Begin("Error", null, overlayFlags(ui))) {
    ui.PushStyleColorImVec4(ui.ImGuiCol.Text, ERROR_COLOR);
    ui.TextWrapped(message);
    ui.PopStyleColor();
  }
  ui.End();
}

function overlayFlags({ ImGuiWindowFlags: flags }: Ui): number {
  return flags.NoTitleBar | flags.NoMove | flags.NoDocking | flags.AlwaysAutoResize | flags.NoSavedSettings |
    flags.NoFocusOnAppearing | flags.NoNav;
}

/** The latest frame times as a line, from zero up. */
class Plot {
  readonly #name: string;
  readonly #id: string;
  readonly #times: FrameTimes;
  readonly #values = new Array<number>(PLOTTED_FRAMES).fill(0);
  readonly #size = { x: -1, y: PLOT_HEIGHT };
  #caption = "";

  constructor(name: string, times: FrameTimes) {
    this.#name = name;
    this.#id = `##${name}`;
    this.#times = times;
  }

  measure(): void {
    const times = this.#times;
    this.#caption = `${this.#name} ${times.length > 0 ? times.mean(READOUT_FRAMES).toFixed(2) : "-"} ms`;
  }

  show(ui: Ui): void {
    let most = 0.1;
    for (let age = 0; age < PLOTTED_FRAMES; age++) {
      most = Math.max(most, this.#values[PLOTTED_FRAMES - 1 - age] = this.#times.ago(age));
    }
    ui.Text(this.#caption);
    ui.PlotLines(this.#id, this.#values, PLOTTED_FRAMES, 0, "", 0, most * 1.1, this.#size);
  }
}
