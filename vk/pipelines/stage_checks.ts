/** Holds a graphics pipeline's stages against each other, and against its attachments. */

import { UsageError } from "../../ffi/errors.ts";
import { Format } from "../generated/constants.ts";
import { nameOf } from "../raw/registry.ts";
import { formatInfo } from "../resources/format.ts";
import type { StageName, Varying } from "../shader_data/shader.ts";
import type { Stage } from "./stage.ts";

/** The stages in the order in which each feeds the next. A task shader hands on a payload instead. */
const ORDER: readonly StageName[] = [
  "vertex",
  "tessellationControl",
  "tessellationEvaluation",
  "geometry",
  "mesh",
  "fragment",
];

const stageLabel = ({ shader, entry }: Stage) => `the ${entry.stage} shader "${entry.name}" of "${shader.name}"`;
const typeName = ({ scalar, length }: Varying) => length > 1 ? `${scalar}x${length}` : scalar;
const shown = (one: Varying) => `"${one.name}" (${typeName(one)})`;

/** The 32-bit components that it takes, counted from those of location 0. */
function componentsOf({ location, component = 0, scalar, length }: Varying): number[] {
  return Array.from(
    { length: scalar.endsWith("64") ? length * 2 : length },
    (_, index) => location * 4 + component + index,
  );
}

/** The same bits pass between signed and unsigned integers. */
const numberKind = ({ scalar }: Varying) => scalar.replace("u", "i");

/** Throws unless the stages make up a pipeline, and each gets from the one before it all that it reads. */
export function checkStages(label: string, stages: readonly Stage[]): void {
  const find = (...kinds: StageName[]) => stages.find(({ entry }) => kinds.includes(entry.stage));
  const [meshing, other] = [find("mesh", "task"), find(...ORDER.slice(0, 4))];
  if (meshing && other) {
    throw new UsageError(
      `${label} has both ${stageLabel(other)} and ${stageLabel(meshing)}, which cannot run together. ` +
        'Name the stages that it should have, as in `entryPoints: { mesh: "…", fragment: "…" }`.',
    );
  }
  const chain = ORDER.flatMap((kind) => find(kind) ?? []);
  chain.slice(1).forEach((reader, index) => checkLink(label, chain[index], reader));
}

function checkLink(label: string, writer: Stage, reader: Stage): void {
  const outputs = writer.entry.stageOutputs;
  if (!outputs) return;
  for (const input of reader.entry.stageInputs ?? []) {
    const isFed = (component: number) =>
      outputs.some((output) => numberKind(output) === numberKind(input) && componentsOf(output).includes(component));
    if (componentsOf(input).every(isFed)) continue;
    const there = outputs.filter(({ location }) => location === input.location);
    const namesake = outputs.find(({ name }) => name === input.name);
    const written = there.length > 0 ? there.map(shown).join(" and ") : "nothing";
    const hint = namesake && !there.includes(namesake)
      ? `, and ${shown(namesake)} at location ${namesake.location}`
      : "";
    throw new UsageError(
      `In ${label}, ${stageLabel(reader)} reads ${shown(input)} at location ${input.location}, but ` +
        `${stageLabel(writer)} writes ${written} there${hint}. Declare them alike.`,
    );
  }
}

/** Throws if the fragment shader writes floats to an attachment of integers, or the reverse: the result is undefined. */
export function checkColorOutputs(
  label: string,
  stages: readonly Stage[],
  formats: readonly (Format | undefined)[],
): void {
  const fragment = stages.find(({ entry }) => entry.stage === "fragment");
  for (const output of fragment?.entry.stageOutputs ?? []) {
    const format = formats[output.location];
    if (!format || formatInfo(format).numeric.endsWith("INT") !== output.scalar.startsWith("f")) continue;
    throw new UsageError(
      `In ${label}, ${stageLabel(fragment!)} writes ${
        shown(output)
      } to colour attachment ${output.location}, which is ` +
        `${nameOf(Format, format)}. Integers go to INT formats, and floats to all others.`,
    );
  }
}
