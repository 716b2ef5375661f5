import assert from "node:assert/strict";
import { Access2, combineUses, defineUse, ImageLayout, nameOf, PipelineStage2, Use } from "../../mod.ts";
import { attribute, list, select } from "../../scripts/generate/reader.ts";
import { loadModel, registry } from "../ffi/registry.ts";
import { files, test } from "../support/test.ts";

const PIPELINES = /^(graphics|compute|transfer|host|acceleration structure|ray tracing)/;
const uses = Object.values(Use);
const bitsOf = (mask: bigint) => Array.from({ length: 64 }, (_, at) => 1n << BigInt(at)).filter((bit) => mask & bit);
const union = (masks: bigint[]) => masks.reduce((all, mask) => all | mask, 0n);
const stageName = (bit: bigint) => nameOf(PipelineStage2, bit);
const accessName = (bit: bigint) => nameOf(Access2, bit);

/** The registry's synchronization data, as masks with the registry's own values. */
function readSync() {
  const { root, enums } = loadModel().registry;
  const values = new Map(
    ["VkPipelineStageFlagBits2", "VkAccessFlagBits2"].flatMap((name) => [...enums.get(name)!.values]),
  );
  const mask = (names: string[]) => union(names.map((name) => values.get(name) ?? assert.fail(`${name} has no value`)));
  const table = (tag: string, child: string, key: string) =>
    new Map(
      select(root, "sync", tag).flatMap((element) =>
        select(element, child).map((one) => [mask([attribute(element, "name")!]), mask(list(one, key))] as const)
      ),
    );
  const pipelines = select(root, "sync", "syncpipeline").filter((one) => PIPELINES.test(attribute(one, "name")!));
  assert.equal(pipelines.length, 8);
  return {
    stages: mask(pipelines.flatMap((one) => select(one, "syncpipelinestage").map((stage) => stage.textContent!))),
    stagesOfAccess: table("syncaccess", "syncsupport", "stage"),
    equivalents: table("syncaccess", "syncequivalent", "access"),
  };
}

test("the uses name every stage of the pipelines, and every access that those can make", { needs: [registry] }, () => {
  const { stages, stagesOfAccess, equivalents } = readSync();
  assert.deepEqual(bitsOf(stages & ~union(uses.map(({ stage }) => stage))).map(stageName), []);

  // An access that stands for several covers them, and they together cover it.
  let named = union(uses.map(({ access }) => access));
  for (const [whole, parts] of equivalents) if (named & whole || (named & parts) === parts) named |= whole | parts;
  const possible = [...stagesOfAccess].filter(([, allowed]) => allowed & stages).map(([access]) => access);
  assert.ok(possible.length > 25);
  assert.deepEqual(bitsOf(union(possible) & ~named).map(accessName), []);
});

test("every use pairs stages and accesses as the registry allows", { needs: [registry] }, () => {
  const { stagesOfAccess } = readSync();
  // The registry lists no stages for an access that every stage can make.
  const allows = (stage: bigint, access: bigint) =>
    stage === PipelineStage2.ALL_COMMANDS || ((stagesOfAccess.get(access) ?? stage) & stage) !== 0n;
  assert.ok(!allows(PipelineStage2.COMPUTE_SHADER, Access2.INDEX_READ));
  const faults = uses.flatMap(({ name, stage, access }) => {
    const [stages, accesses] = [bitsOf(stage), bitsOf(access)];
    return [
      ...accesses.filter((access) => !stages.some((stage) => allows(stage, access))).map(accessName),
      ...stages.filter((stage) => access && !accesses.some((access) => allows(stage, access))).map(stageName),
    ].map((flag) => `${name}: ${flag}`);
  });
  assert.deepEqual(faults, []);
});

Deno.test("a use knows its writes, and uses combine", () => {
  assert.equal(Use.COMPUTE_WRITE.writes, Access2.SHADER_STORAGE_WRITE);
  assert.equal(Use.TRANSFER_SRC.writes, 0n);
  assert.equal(defineUse("own", PipelineStage2.HOST, Access2.HOST_WRITE).layout, ImageLayout.UNDEFINED);
  const sampled = combineUses(Use.VERTEX_SAMPLED, Use.FRAGMENT_SAMPLED);
  assert.equal(sampled.stage, PipelineStage2.VERTEX_SHADER | PipelineStage2.FRAGMENT_SHADER);
  assert.equal(sampled.layout, ImageLayout.SHADER_READ_ONLY_OPTIMAL);
  assert.equal(combineUses(sampled, Use.TRANSFER_DST).layout, ImageLayout.GENERAL);
});

test("docs/barriers.md lists every use as it is", { needs: [files] }, () => {
  const page = Deno.readTextFileSync(new URL("../../docs/barriers.md", import.meta.url));
  const tableUnder = (heading: string) =>
    page.split(`### ${heading}\n`)[1].split("\n#")[0].split("\n").filter((line) => line.startsWith("| `"))
      .map((line) => line.split("|").slice(1, -1).map((cell) => cell.match(/[A-Z_]+/g) ?? []));
  const rows = [
    ...tableUnder("Fixed functions"),
    ...tableUnder("Shader stages").flatMap(([[prefix], stages]) =>
      tableUnder("Shader accesses").map(([[suffix], ...rest]) => [[prefix + suffix], stages, ...rest])
    ),
  ];
  const valueOf = <Value>(values: Record<string, Value>, name: string) => values[name] ?? assert.fail(`No ${name}`);
  const listed = rows.map(([[name], stages, accesses, [layout = "UNDEFINED"]]) =>
    defineUse(
      name,
      union(stages.map((stage) => valueOf<bigint>(PipelineStage2, stage))),
      union(accesses.map((access) => valueOf<bigint>(Access2, access))),
      valueOf<number>(ImageLayout, layout),
    )
  );
  assert.deepEqual(Object.fromEntries(listed.map((use) => [use.name, use])), Use);
});
