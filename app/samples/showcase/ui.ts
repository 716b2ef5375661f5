/** The showcase's controls. */

import type { Image, Overlay, Window } from "../../../mod.ts";
import type { Ui } from "../../../ui.ts";
import { panel } from "../common/panel.ts";

/** What the controls change, and the scene draws. */
interface Look {
  readonly textures: readonly Image[];
  textureIndex: number;
  readonly background: number[];
  readonly error: string;
}

const PREVIEW = { x: 44, y: 44 };
/** A width that reaches the panel's edge, and the most that is tidy in a wide panel. */
const FULL_WIDTH = -1, WIDEST_PICKER = 200;
const TITLE_BYTES = 256;

export function showcaseUi(look: Look, window: Window | undefined): Overlay {
  // ImGui edits a value through a pointer, for which an array stands in.
  const title: [string] = [""];
  const firstTitle = window?.title ?? "";

  return panel((ui) => {
    ui.SeparatorText("Texture");
    for (let index = 0; index < look.textures.length; index++) {
      ui.PushIDInt(index);
      if (textureChoice(ui, look.textures[index], index === look.textureIndex)) look.textureIndex = index;
      ui.PopID();
    }

    ui.SeparatorText("Clear colour");
    const { NoSidePreview, NoSmallPreview, DisplayHex } = ui.ImGuiColorEditFlags;
    ui.SetNextItemWidth(Math.min(ui.GetContentRegionAvail().x, WIDEST_PICKER));
    ui.ColorPicker3(
      "##clear",
      look.background as [number, number, number],
      NoSidePreview | NoSmallPreview | DisplayHex,
    );

    ui.SeparatorText("Window title");
    ui.SetNextItemWidth(FULL_WIDTH);
    if (ui.InputTextWithHint("##title", "Type here", title, TITLE_BYTES) && window) {
      window.title = title[0] || firstTitle;
    }
  }, { error: () => look.error });
}

/** A preview and a radio button. True if either was clicked. */
function textureChoice(ui: Ui, image: Image, isChosen: boolean): boolean {
  ui.Image(ui.texture(image), PREVIEW);
  const clicked = ui.IsItemClicked();
  ui.SameLine();
  ui.SetCursorPosY(ui.GetCursorPosY() + (PREVIEW.y - ui.GetFrameHeight()) / 2);
  return ui.RadioButton(image.name, isChosen) || clicked;
}
