import assert from "node:assert/strict";
import { compileShader } from "../../../compiler.ts";
import { validationLayer, withContext } from "../../support/gpu.ts";
import { command, test } from "../../support/test.ts";

const text = `#version 450
  #extension GL_EXT_debug_printf : enable
  layout(local_size_x = 4) in;
  void main() { debugPrintfEXT("thread %u", gl_GlobalInvocationID.x); }`;

test("every line that a shader prints has arrived when its submit is done", {
  needs: [validationLayer, command("glslangValidator")],
}, async () => {
  const shader = await compileShader({ name: "say.comp", text }, { cache: false });
  const heard: string[] = [];
  const onMessage = ({ text }: { text: string }) => void heard.push(text.match(/thread \d+/)?.[0] ?? text);
  await withContext({ validation: { shaderPrintf: true }, onMessage }, async (gpu) => {
    using pipeline = gpu.createComputePipeline({ shader });
    for (const groups of [1, 1, gpu.has("VK_EXT_layer_settings") ? 100 : 4, 1]) {
      await gpu.submit((cmd) => {
        cmd.bindPipeline(pipeline);
        cmd.dispatch(groups);
      });
      assert.deepEqual(heard.splice(0).sort(), Array.from({ length: groups * 4 }, (_, id) => `thread ${id}`).sort());
    }
  });
});
