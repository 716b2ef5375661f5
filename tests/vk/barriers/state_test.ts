import assert from "node:assert/strict";
import { Use } from "../../../mod.ts";
import { trackOf } from "../../../vk/resources/resource.ts";
import { DISCRETE } from "../../support/hardware/mod.ts";
import { rigTest } from "./rig.ts";

rigTest("recording changes no resource's state, and submitting does", { hardware: DISCRETE }, (rig) => {
  const { graphics, compute } = rig.gpu.queues;
  const [source, result, picture, image] = [
    rig.buffer(),
    rig.buffer(),
    rig.image([1, 2], { mipLevels: 2 }),
    rig.image(),
  ];
  const states = () =>
    [source, result, picture, image].map(trackOf).map(({ state, submit, family, handover }) =>
      Deno.inspect({ state, submit, family, handover }, { depth: Infinity })
    );
  const before = states();
  for (const isSubmitted of [false, true]) {
    using cmd = graphics.begin();
    cmd.fillBuffer(source, 1);
    cmd.generateMipmaps(picture);
    rig.computeWithSet(cmd, "pictureToBuffer", { picture, result });
    cmd.beginRendering({ color: { image } });
    rig.draw(cmd, 0, "showBuffer", { source });
    cmd.endRendering();
    cmd.barrier(picture, Use.TRANSFER_DST, { discard: true });
    cmd.assume(source, Use.COMPUTE_WRITE);
    cmd.release(result, compute, Use.COMPUTE_READ);
    assert.deepEqual(states(), before);
    if (isSubmitted) compute.submit((taker) => taker.acquire(result), { wait: graphics.submit(cmd) });
  }
  assert.deepEqual(states().filter((state, index) => state === before[index]), []);
});
