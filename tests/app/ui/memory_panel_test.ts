import assert from "node:assert/strict";
import { defineApplication } from "../../../mod.ts";
import { imgui, showMemory, type Ui } from "../../../ui.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";

const allocation = { intent: "device", aliased: false, size: 256 } as const;
const totals = { blockCount: 1, blockBytes: 1024, allocationCount: 2, allocationBytes: 512 };
const REPORT = {
  ...totals,
  heaps: [{ ...totals, index: 0, size: 4096, deviceLocal: true, budget: 4096, usage: 1024 }],
  blocks: [{
    heap: 0,
    memoryType: 0,
    properties: [],
    role: "shared" as const,
    pool: "",
    size: 1024,
    used: 512,
    largestGap: 256,
    allocations: [
      { ...allocation, name: "vertices", kind: "buffer" as const, offset: 0 },
      { ...allocation, name: "100%s%n Größe", kind: "image" as const, offset: 512 },
    ],
  }],
};

Deno.test("a block shows its allocations where they lie, and names the one under the mouse", async () => {
  let tooltip = "", at = (_share: number) => ({ x: 0, y: 0 });
  const build = (ui: Ui) => {
    ui.SetNextWindowPos({ x: 0, y: 0 });
    ui.SetNextWindowSize({ x: 200, y: 100 });
    ui.Begin("Memory");
    showMemory(Object.create(ui, { SetTooltip: { value: (text: string) => ui.SetTooltip(tooltip = text) } }), REPORT);
    const { x, y } = ui.GetItemRectMin(), { x: width } = ui.GetItemRectSize();
    at = (share) => ({ x: x + share * width, y: y + 2 });
    ui.End();
  };
  const application = defineApplication({
    name: "Memory",
    setup: () => ({ ui: imgui(build), draw: ({ input }) => input.feed({ type: "mouseMove", ...at(0.7) }) }),
  });
  const picture = await render(application, { width: 400, height: 300, frames: 4, ui: true });
  const colorAt = (share: number) => pixelAt(picture, at(share).x, at(share).y);
  assertNear(colorAt(0.23), [0x50, 0xa0, 0xe0], 1);
  assertNear(colorAt(0.52), [255, 255, 255], 1);
  assert.notDeepEqual(colorAt(0.27), colorAt(0.23));
  assert.deepEqual(colorAt(0.27), colorAt(0.48));
  assert.match(tooltip, /^100%s%n Größe\ndevice image, 256 B at 512\n/);
});
