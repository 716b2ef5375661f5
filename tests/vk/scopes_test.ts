import assert from "node:assert/strict";
import type { Intercept, Scope } from "../../mod.ts";
import { gpuTest, validationLayer, withContext } from "../support/gpu.ts";
import { DISCRETE, simulate } from "../support/hardware/mod.ts";
import { test } from "../support/test.ts";
import { BLACK, fill, letters, rectangles, RED, target } from "./rectangles.ts";

gpuTest("scopes nest, also into a pass, and have their times once the submit is done", async (gpu) => {
  using image = target(gpu, "image"), pipeline = rectangles(gpu), gate = gpu.createTimeline();
  using large = gpu.createBuffer({ size: 1 << 20 });
  const heard: Scope[] = [];
  using _ = gpu.onScope((scope) => heard.push(scope));
  let outer!: Scope, filling!: Scope, drawing!: Scope;
  const token = gpu.submit((cmd) => {
    using _outer = outer = cmd.scope("outer");
    {
      using _filling = filling = cmd.scope("fill");
      cmd.fillBuffer(large, 1);
    }
    cmd.beginRendering({ color: { image, clear: BLACK } });
    fill(cmd, pipeline, { to: 2, color: RED });
    drawing = cmd.scope("draw"); // Its parent ends it.
    fill(cmd, pipeline, { from: 3, color: RED });
    cmd.endRendering();
  }, { wait: gate.at(1) });
  const early = outer.gpuTime;
  gate.signal(1);
  await token;
  assert.equal(early, undefined);
  assert.deepEqual([outer.parent, filling.parent, drawing.parent, outer.queue], [undefined, outer, outer, "graphics"]);
  const end = ({ gpuStart, gpuTime }: Scope) => gpuStart! + gpuTime!;
  const moments = [outer.gpuStart!, filling.gpuStart!, end(filling), drawing.gpuStart!, end(drawing), end(outer)];
  assert.ok(moments.every((moment, index) => index === 0 || moment >= moments[index - 1] - 1e-3), `${moments}`);
  assert.ok(outer.gpuTime! > 0 && outer.cpuTime >= filling.cpuTime + drawing.cpuTime);
  assert.deepEqual(heard.map(({ name }) => name), ["outer", "fill", "draw"]);
  assert.equal(await letters(image), "rr.r");
});

gpuTest(
  "any number of scopes are measured, on each run of a reusable recording, and none that is abandoned",
  async (gpu) => {
    let heard = 0;
    using _ = gpu.onScope(({ gpuTime }) => heard += Number(gpuTime! >= 0));
    using cmd = gpu.queues.graphics.begin({ reusable: true });
    for (let index = 0; index < 150; index++) cmd.scope(`${index}`)[Symbol.dispose]();
    {
      using abandoned = gpu.queues.graphics.begin();
      abandoned.scope("never");
    }
    for (const total of [150, 300]) {
      gpu.submit(cmd);
      await gpu.idle();
      assert.equal(heard, total);
    }
  },
);

test(
  "a scope is a label for debuggers, and has no time on a queue that only copies",
  { needs: [validationLayer] },
  async () => {
    const calls: string[] = [];
    const labels: Intercept =
      (name, call) => (...given) => (/DebugUtilsLabel/.test(name) && calls.push(name), call(...given));
    await withContext({ intercept: [simulate(DISCRETE), labels] }, async (gpu) => {
      let scope!: Scope;
      await gpu.queues.transfer.submit((cmd) => void (scope = cmd.scope("copy")));
      assert.deepEqual([scope.gpuTime, calls], [undefined, [
        "vkCmdBeginDebugUtilsLabelEXT",
        "vkCmdEndDebugUtilsLabelEXT",
      ]]);
    });
  },
);
