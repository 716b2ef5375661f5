import assert from "node:assert/strict";
import hello from "../../../app/samples/hello.ts";
import triangle from "../../../app/samples/triangle.ts";
import { type Intercept, type Pixels, Result, VulkanError } from "../../../mod.ts";
import { Display, x11 } from "../../support/display.ts";
import { assertNear, pixelAt, render } from "../../support/gpu.ts";
import { DISCRETE, simulate } from "../../support/hardware/mod.ts";
import { projectPath } from "../../support/programs.ts";
import { files, test } from "../../support/test.ts";

/** Each pixel is the corners' colours, weighted by the barycentric coordinates of its centre. */
function assertTriangle(pixels: Pixels): void {
  const { width, height } = pixels;
  for (let row = 0; row < height; row++) {
    for (let column = 0; column < width; column++) {
      const x = (column + 0.5) / width * 2 - 1, y = (row + 0.5) / height * 2 - 1;
      const red = (0.8 - y) / 1.6, weights = [red, (1 - red + x / 0.8) / 2, (1 - red - x / 0.8) / 2];
      const inside = Math.min(...weights);
      if (Math.abs(inside) < 0.003) continue; // The rasterizer's precision decides on an edge.
      const expected = (inside > 0 ? weights : [0, 0, 0.45]).map((value) => value * 255);
      assertNear(pixelAt(pixels, column, row), expected, 1.5, `Pixel (${column}, ${row})`);
    }
  }
}

for (const [name, sample] of Object.entries({ hello, triangle })) {
  Deno.test(`${name} interpolates its corners' colours`, async () => {
    assertTriangle(await render(sample, { width: 80, height: 50, frames: 7 }));
    assertTriangle(await render(sample, { width: 1, height: 1, frames: 2, framesInFlight: 1 }));
  });
}

test("hello takes at most 30 lines", { needs: [files] }, () => {
  assert.ok(Deno.readTextFileSync(projectPath("app/samples/hello.ts")).trimEnd().split("\n").length <= 30);
});

Deno.test("triangle finds its memory on a discrete GPU", async () => {
  const intercept = simulate(DISCRETE);
  assertTriangle(await render(triangle, { width: 40, height: 25, frames: 4, context: { intercept } }));
  assert.deepEqual(intercept.problems, []);
});

Deno.test("triangle destroys what it has made, whichever call of its set-up fails", async () => {
  let countdown = Infinity, failures = 0;
  const live = new Map<string, number>();
  const intercept: Intercept = (name, call) => (...parameters) => {
    const canFail = /^vk(Create|Allocate|Bind|Map|Begin|End|Reset|QueueSubmit)/.test(name);
    if (canFail && countdown-- === 0) return Result.ERROR_OUT_OF_HOST_MEMORY;
    const [, verb, kind] = name.match(/^vk(Create|Allocate|Destroy|Free)(?:Graphics)?(?!CommandBuffers)(\w+?)s?$/) ??
      [];
    if (verb) live.set(kind, (live.get(kind) ?? 0) + (/Create|Allocate/.test(verb) ? 1 : -1));
    return call(...parameters);
  };
  const setup: typeof triangle.setup = (given) => {
    for (;; failures++) {
      live.clear();
      countdown = failures;
      try {
        const scene = triangle.setup(given);
        countdown = Infinity;
        return scene;
      } catch (error) {
        if (!(error instanceof VulkanError)) throw error;
        assert.deepEqual([...live].filter(([, count]) => count !== 0), [], `after ${error.command}`);
      }
    }
  };
  assertTriangle(await render({ ...triangle, setup }, { width: 40, height: 25, context: { intercept } }));
  assert.ok(failures >= 20, `Only ${failures} calls could fail.`);
});

test("triangle and subpasses follow a window's size", { needs: x11 }, async () => {
  await using display = await Display.x11();
  const { code, stdout, stderr } = await display.start(new URL("programs/resizing.ts", import.meta.url)).ended();
  assert.equal(code, 0, stderr);
  const { width, height, data } = JSON.parse(stdout);
  assert.deepEqual([width, height], [90, 40]);
  assertTriangle({ width, height, data: Uint8Array.fromBase64(data) });
});
