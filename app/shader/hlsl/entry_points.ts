/** Finds the entry points that DXC would be told on its command line, and marks them as Slang wants. */

import type { StageName } from "../../../vk/shader_data/shader.ts";
import type { Interface } from "../mend/varyings.ts";
import type { Rewrite } from "../syntax/rewrite.ts";
import { closing } from "../syntax/tokens.ts";
import { attributeOf, type Outline, type Routine } from "./outline.ts";
import { type Leaf, leavesOf, placeVaryings } from "./varyings.ts";

/** The stages whose names in `[shader]` are not ours in lower case. */
const STAGES: Partial<Record<StageName, string>> = {
  tessellationControl: "hull",
  tessellationEvaluation: "domain",
  task: "amplification",
};
const RASTER_STAGE = /^(vertex|hull|domain|geometry|mesh|fragment|pixel)$/;

/** The semantics for what `vk::builtin` can name. */
const BUILT_INS: Readonly<Record<string, string>> = {
  PointSize: "SV_PointSize",
  BaseVertex: "SV_StartVertexLocation",
  BaseInstance: "SV_StartInstanceLocation",
  DrawIndex: "SV_DrawIndex",
  DeviceIndex: "SV_DeviceIndex",
};
/** DXC's count from the draw's first vertex and instance, as Vulkan's do. Slang's own count from zero. */
const INDICES: Readonly<Record<string, string>> = {
  SV_VERTEXID: "SV_VulkanVertexID",
  SV_INSTANCEID: "SV_VulkanInstanceID",
};

const quoted = (routine: Routine, attribute: string) => attributeOf(routine.result, attribute)?.[0]?.text.slice(1, -1);

/** The stage that a function's attributes and semantics show, with `hint` deciding what they leave open. */
function stageOf({ result, body }: Routine, leaves: readonly Leaf[], hint?: string): string | undefined {
  const has = (attribute: string) => attributeOf(result, attribute) !== undefined;
  const writes = (pattern: RegExp) => leaves.some(({ isOutput, semantic }) => isOutput && pattern.test(semantic));
  if (has("patchconstantfunc")) return "hull";
  if (has("domain")) return "domain";
  if (has("maxvertexcount")) return "geometry";
  if (has("numthreads")) {
    if (has("outputtopology")) return "mesh";
    return hint === "amplification" || body.some(({ text }) => text === "DispatchMesh") ? "amplification" : "compute";
  }
  if (writes(/^SV_(TARGET|DEPTH|COVERAGE|STENCILREF)/) || has("earlydepthstencil")) return "fragment";
  if (writes(/^SV_POSITION/)) return "vertex";
  if (result.name.text !== "main") return undefined;
  return hint ?? (writes(/./) ? "vertex" : leaves.some(({ semantic }) => semantic) ? "fragment" : undefined);
}

/** Whether a signature could be a vertex shader's. A helper has parameters with no semantic. */
function passesVertices(leaves: readonly Leaf[]): boolean {
  return leaves.some(({ isOutput }) => isOutput) &&
    leaves.every(({ semantic }) => semantic && !/TESSFACTOR/.test(semantic));
}

/** Takes one attribute out of its brackets, which may hold others. */
function removeAttribute(rewrite: Rewrite, { attributes }: Leaf["variable"], name: string): void {
  for (const tokens of attributes) {
    const at = tokens.findIndex(({ text }) => text.toLowerCase() === name);
    if (at < 0 || tokens[at + 1]?.text !== "(") continue;
    const [start, end] = [tokens[at - 1].text === "::" ? at - 2 : at, closing(tokens, at + 1) + 1];
    if (tokens[end]?.text === ",") rewrite.remove(tokens.slice(start, end + 1));
    else rewrite.remove(tokens[start - 1]?.text === "," ? tokens.slice(start - 1, end) : tokens);
  }
}

function adaptLeaf(
  rewrite: Rewrite,
  { variable, firstOf, semantic, isOutput }: Leaf,
  stage: string,
  isIndexedAsDxc: boolean,
) {
  const builtIn = BUILT_INS[attributeOf(variable, "builtin")?.[0]?.text.slice(1, -1) ?? ""];
  const isVertexInput = stage === "vertex" && !isOutput;
  const replacement = builtIn ?? (isVertexInput && isIndexedAsDxc ? INDICES[semantic] : undefined);
  if (replacement && variable.semantic) rewrite.replace(variable.semantic, replacement);
  else if (replacement) rewrite.replace(variable.name, `${variable.name.text} : ${replacement}`);
  if (builtIn) removeAttribute(rewrite, variable, "builtin");
  // Locations are set in the SPIR-V, since Slang refuses a struct in which only some members have one.
  for (const owner of firstOf) if (!attributeOf(owner, "index")) removeAttribute(rewrite, owner, "location");
}

/**
 * Marks `main`, or else each function that nothing calls and whose signature shows a stage, and gives what must be set
 * in the SPIR-V for each.
 */
export function markEntryPoints(
  rewrite: Rewrite,
  outline: Outline,
  stage: StageName | undefined,
  isIndexedAsDxc: boolean,
): Interface[] {
  const { routines } = outline;
  const hint = stage && (STAGES[stage] ?? stage.toLowerCase());
  const called = new Set(
    routines.flatMap(({ body }) => body.filter((_, at) => body[at + 1]?.text === "(")).map(({ text }) => text),
  );
  const hasChosen = routines.some((routine) => routine.result.name.text === "main" || quoted(routine, "shader"));
  // Before a hull or a geometry shader, a vertex shader need give no position.
  const hasLaterStage = routines.some(({ result }) =>
    attributeOf(result, "patchconstantfunc") || attributeOf(result, "maxvertexcount")
  );
  const interfaces: Interface[] = [], positions = new Map<Leaf["variable"], boolean>();
  for (const routine of routines) {
    const { result } = routine, name = result.name.text, marked = quoted(routine, "shader");
    const leaves = leavesOf(outline, routine);
    const isKernel = attributeOf(result, "numthreads") !== undefined && result.type[0].text === "void";
    const isCandidate = name === "main" || (!called.has(name) && (isKernel || !hasChosen));
    const fallback = hasLaterStage && passesVertices(leaves) ? "vertex" : undefined;
    const stage = marked ?? (isCandidate ? stageOf(routine, leaves, hint) ?? fallback : undefined);
    if (!stage) {
      // Slang would take the function for a kernel.
      removeAttribute(rewrite, result, "numthreads");
      continue;
    }
    const patchFunction = routines.find(({ result }) => result.name.text === quoted(routine, "patchconstantfunc"));
    const patchLeaves = patchFunction ? leavesOf(outline, patchFunction) : [];
    const isRaster = RASTER_STAGE.test(stage);
    for (const leaf of isRaster ? [...leaves, ...patchLeaves] : []) {
      adaptLeaf(rewrite, leaf, stage, isIndexedAsDxc);
      const isAttribute = stage === "vertex" && !leaf.isOutput && positions.get(leaf.variable) !== false;
      if (leaf.semantic === "SV_POSITION") positions.set(leaf.variable, isAttribute);
    }
    if (!marked) rewrite.insertBefore(result.start, `[shader("${stage}")]`);
    const varyings = isRaster ? placeVaryings(outline, stage, leaves, patchLeaves) : [];
    interfaces.push({ name, varyings, leavesSpacing: stage === "domain" && !quoted(routine, "partitioning") });
  }
  for (const [{ semantic }, isAttribute] of positions) {
    if (isAttribute && semantic) rewrite.replace(semantic, "POSITION");
  }
  return interfaces;
}
