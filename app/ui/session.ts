/** One Dear ImGui context: its settings, its dock space and its frames. It needs no GPU. */

import type { ImGuiContext, ImGuiIO, ImGuiStyle } from "npm:@mori2003/jsimgui@0.14.0";
import { UsageError } from "../../ffi/errors.ts";
import type { Input } from "../window/input.ts";
import { type Bindings, LAYOUT } from "./bindings.ts";
import { Platform } from "./platform.ts";
import type { ImguiOptions } from "./types.ts";

const DOCK_SPACE = 0x4c41;
const SIDE_PANEL_SHARE = 1 / 5;
const FONT_SIZE = 13;

/** ImGui hides a window until it has measured it, and makes room for a menu bar a frame after seeing it. */
const SETTLING_FRAMES = 2;

/** The package does not bind the dock builder, so the first layout is given as saved settings. */
function sidePanelLayout(title: string, width: number, height: number): string {
  const id = `0x${DOCK_SPACE.toString(16)}`;
  const [side, whole, tall] = [width * SIDE_PANEL_SHARE, width, height].map((size) => Math.max(1, Math.round(size)));
  return `[Window][${title}]
Size=${side},${tall}
DockId=0x1,0

[Docking][Data]
DockSpace ID=${id} Pos=0,0 Size=${whole},${tall} Split=X
  DockNode ID=0x1 Parent=${id} SizeRef=${side},${tall}
  DockNode ID=0x2 Parent=${id} SizeRef=${whole - side},${tall} CentralNode=1
`;
}

/** An ImGui context. Several can live at once, one for each window. */
export class Session implements Disposable {
  /** The pixels that docked windows leave free; never empty. */
  readonly freeArea = { x: 0, y: 0, width: 1, height: 1 };
  /** The same in points, where ImGui's windows are placed. */
  readonly freePoints = { x: 0, y: 0, width: 1, height: 1 };
  /** The address of the `ImDrawData`, valid after each {@linkcode frame}. */
  drawData = 0;
  readonly style: ImGuiStyle;

  readonly #bindings: Bindings;
  readonly #options: ImguiOptions;
  readonly #context: ImGuiContext;
  readonly #io: ImGuiIO;
  readonly #platform: Platform;
  #disposed = false;

  constructor(bindings: Bindings, options: ImguiOptions) {
    const { ImGui, ImGuiBackendFlags, ImGuiConfigFlags } = bindings.exports;
    this.#bindings = bindings;
    this.#options = options;
    this.#context = ImGui.CreateContext();
    ImGui.SetCurrentContext(this.#context);
    const io = this.#io = ImGui.GetIO();
    bindings.refresh();
    bindings.words[bindings.addressOf(io) + LAYOUT.io.iniFilename] = 0;
    io.ConfigFlags |= ImGuiConfigFlags.DockingEnable | ImGuiConfigFlags.NavEnableKeyboard;
    io.BackendFlags |= ImGuiBackendFlags.RendererHasTextures | ImGuiBackendFlags.RendererHasVtxOffset;
    io.ConfigErrorRecoveryEnableDebugLog = false;
    this.#platform = new Platform(bindings, io);

    const style = this.style = ImGui.GetStyle();
    style.WindowRounding = style.PopupRounding = 4;
    style.FrameRounding = style.GrabRounding = style.TabRounding = 3;
    style.FontSizeBase = options.font?.size ?? FONT_SIZE;
    try {
      if (options.font) {
        bindings.writeFile("font", options.font.data);
        io.Fonts.AddFontFromFileTTF("font", style.FontSizeBase);
      } else io.Fonts.AddFontDefaultVector();
    } catch (cause) {
      this[Symbol.dispose]();
      throw new UsageError("The UI's font cannot be read. Give the bytes of a TrueType or OpenType file.", { cause });
    }
  }

  /** Runs `build` as one frame for a target of the given pixels. The first time, it runs until the layout is settled. */
  frame(input: Input, width: number, height: number, seconds: number, build: () => void): void {
    const { ImGui } = this.#bindings.exports;
    const scale = input.contentScale;
    ImGui.SetCurrentContext(this.#context);
    this.#platform.resize(width, height, scale);
    this.#io.DeltaTime = Math.max(seconds, 1e-6);
    if (this.drawData === 0) {
      const { sidePanel, layout = sidePanel && sidePanelLayout(sidePanel, width / scale, height / scale) } =
        this.#options;
      if (layout) ImGui.LoadIniSettingsFromMemory(layout);
      for (let pass = 0; pass < SETTLING_FRAMES; pass++) this.#build(input, width, height, build);
    }
    this.#platform.send(input);
    this.#build(input, width, height, build);
    this.drawData ||= this.#bindings.addressOf(ImGui.GetDrawData());
    this.#bindings.refresh();
  }

  [Symbol.dispose](): void {
    if (this.#disposed) return;
    this.#disposed = true;
    this.#bindings.exports.ImGui.DestroyContext(this.#context);
  }

  #build(input: Input, width: number, height: number, build: () => void): void {
    const { ImGui, ImGuiDockNodeFlags: { PassthruCentralNode, NoDockingOverCentralNode } } = this.#bindings.exports;
    ImGui.NewFrame();
    try {
      if (this.#options.sidePanel !== undefined) {
        // The dock space would paint all that the panels cover, which a clear does for a fraction of the cost.
        ImGui.PushStyleColor(this.#bindings.exports.ImGuiCol.WindowBg, 0);
        ImGui.DockSpaceOverViewport(DOCK_SPACE, null, PassthruCentralNode | NoDockingOverCentralNode);
        ImGui.PopStyleColor();
      }
      this.#measureFreeArea(width, height, input.contentScale);
      build();
      this.#platform.claim(input);
      ImGui.Render();
    } catch (error) {
      this.#abandonFrame();
      throw error;
    }
  }

  /** Has ImGui close whatever was left open, so that the context stays usable. */
  #abandonFrame(): void {
    const io = this.#io;
    io.ConfigErrorRecoveryEnableAssert = false;
    try {
      this.#bindings.exports.ImGui.EndFrame();
    } catch {
      // The error that is already on its way says more.
    }
    io.ConfigErrorRecoveryEnableAssert = true;
  }

  #measureFreeArea(width: number, height: number, scale: number): void {
    const bindings = this.#bindings;
    bindings.refresh();
    const { floats } = bindings;
    const { freeArea: area, freePoints: points } = this;
    const node = bindings.centralNode(bindings.addressOf(this.#context), DOCK_SPACE);
    points.x = node ? floats[node + LAYOUT.dockNode.position] : 0;
    points.y = node ? floats[node + LAYOUT.dockNode.position + 1] : 0;
    points.width = node ? floats[node + LAYOUT.dockNode.size] : width / scale;
    points.height = node ? floats[node + LAYOUT.dockNode.size + 1] : height / scale;
    area.x = clamp(Math.floor(points.x * scale), 0, width - 1);
    area.y = clamp(Math.floor(points.y * scale), 0, height - 1);
    area.width = clamp(Math.ceil((points.x + points.width) * scale) - area.x, 1, width - area.x);
    area.height = clamp(Math.ceil((points.y + points.height) * scale) - area.y, 1, height - area.y);
  }
}

function clamp(value: number, low: number, high: number): number {
  return Math.min(Math.max(value, low), high);
}
