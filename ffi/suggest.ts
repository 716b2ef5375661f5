/** Finds the name that someone probably meant. */

/** WebGPU's names for what we call otherwise. */
// deno-fmt-ignore
const FROM_WEBGPU: Readonly<Record<string, string>> = {
  label: "name", size: "width", mipLevelCount: "mipLevels", sampleCount: "samples", mappedAtCreation: "data",
  colorAttachments: "color", depthStencilAttachment: "depth", view: "image", texture: "image", clearValue: "clear",
  depthClearValue: "clear", loadOp: "clear", storeOp: "store", resolveTarget: "resolve", module: "shader",
  code: "shader", compute: "shader", vertex: "shader", fragment: "shader", targets: "colorFormats",
  primitive: "topology", arrayStride: "stride", stepMode: "inputRate", entries: "descriptors",
  baseMipLevel: "mipLevel", baseArrayLayer: "layer", arrayLayerCount: "layers", requiredFeatures: "required",
};

/** A sentence to append to a message, with a space before it; empty if there is nothing to choose from. */
export function suggest(given: string, choices: Iterable<string>): string {
  const ranked = [...choices].map((choice) => ({ choice, cost: distance(given.toLowerCase(), choice.toLowerCase()) }));
  const all = ranked.map(({ choice }) => `"${choice}"`).join(", ");
  const [best] = ranked.sort((a, b) => a.cost - b.cost);
  if (!best) return "";
  if (ranked.some(({ choice }) => choice === FROM_WEBGPU[given])) return ` Did you mean "${FROM_WEBGPU[given]}"?`;
  if (best.cost <= Math.max(2, given.length / 3)) return ` Did you mean "${best.choice}"?`;
  // A name that was cut short, or given another ending, is many edits away and still plain to a reader.
  const stem = given.toLowerCase().slice(0, Math.max(3, Math.ceil(given.length * 2 / 3)));
  const alike = ranked.filter(({ choice }) => choice.toLowerCase().startsWith(stem));
  if (stem.length >= 3 && alike.length === 1) return ` Did you mean "${alike[0].choice}"?`;
  return ranked.length <= 12 ? ` The choices are ${all}.` : ` The nearest is "${best.choice}".`;
}

/** The number of characters to insert, delete or replace to turn one text into the other. */
function distance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
    }
    previous = row;
  }
  return previous[b.length];
}
