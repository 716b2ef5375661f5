/** The modules in ../format1 were written when format 1 was the newest. They must never be compiled again. */

import assert from "node:assert/strict";
import { dataLayout } from "../../../mod.ts";
import { capabilities, gpuTest } from "../../support/gpu.ts";
import cover from "../format1/cover.ts";
import halves from "../format1/halves.ts";
import scale from "../format1/scale.ts";
import steps from "../format1/steps.ts";
import { RGBA8 } from "../rectangles.ts";
import { dispatch, storage } from "./support.ts";

gpuTest("a module of format 1 runs, and its pointers take buffers", async (gpu) => {
  assert.deepEqual([cover, halves, scale, steps].map(({ format }) => format), [1, 1, 1, 1]);
  using values = storage(gpu, Float32Array.of(1, 2, 3));
  dispatch(gpu, { shader: scale }, undefined, { values, count: 2, factor: 3 });
  assert.deepEqual([...new Float32Array(await values.read())], [3, 6, 3]);
});

// The shader adds up `steps[i].by`, where `steps` is a GLSL reference to 12 bytes with the default alignment.
gpuTest("a module of format 1 gives its references their stride", { shaders: [steps] }, async (gpu) => {
  using list = storage(gpu, dataLayout(steps, "Step").pack([{ by: [1, 2, 3] }, { by: [10, 20, 30] }]));
  using sum = storage(gpu, new Uint32Array(3));
  // A name that the program has changed in its copy stays.
  const shader = { ...steps, bindings: steps.bindings.map((binding) => ({ ...binding, name: "mine" })) };
  dispatch(gpu, { shader }, { mine: sum }, { steps: list, count: 2 });
  assert.deepEqual([...new Uint32Array(await sum.read())], [11, 22, 33]);
});

const half = capabilities("shaderFloat16", "storageBuffer16BitAccess");

// Two kernels, each with a parameter `values` of halves.
gpuTest(
  "a module of format 1 gets the features and names that it lacked",
  { needs: [half], shaders: [halves] },
  async (gpu) => {
    using values = storage(gpu, Float16Array.of(6, 10));
    await dispatch(gpu, { shader: halves, entryPoints: ["halve"] }, { "entryPointParams.values": values });
    dispatch(gpu, { shader: halves, entryPoints: ["square"] }, { values });
    assert.deepEqual([...new Float16Array(await values.read())], [9, 25]);
  },
);

const mesh = capabilities("taskShader", "meshShader");

gpuTest(
  "a module of format 1 with task, mesh and fragment shaders is valid",
  { needs: [mesh], shaders: [cover] },
  (gpu) => {
    using _pipeline = gpu.createGraphicsPipeline({ shader: cover, colorFormats: [RGBA8] });
    assert.equal(gpu.instance.validationMessages, 0);
  },
);
