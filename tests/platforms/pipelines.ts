/** Makes a pipeline of every entry point of every compiled shader in the project, for a driver to compile. */

import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import {
  type Context,
  type ContextOptions,
  createContext,
  type EntryPoint,
  Format,
  type Shader,
  UnsupportedError,
  UsageError,
} from "../../mod.ts";
import fullscreen from "../../shaders/fullscreen.slang.ts";
import { listFiles, readProjectFile } from "../project/modules.ts";
import { projectPath } from "../support/programs.ts";
import { lackOf } from "./samples.ts";

/** Messages about stages and attachments that do not go together. They are paired here without knowing that. */
const MISMATCH =
  /Undefined-Value-Shader|OutputNotConsumed|VUID-RuntimeSpirv-(OpEntryPoint-0(8743|7754)|maintenance4-06817)/;
const COLORS = [Format.R8G8B8A8_UNORM, Format.R8G8B8A8_UINT, Format.R8G8B8A8_SINT];
const RASTER = /^(vertex|tessellation|geometry|task|mesh|fragment)/;

type Stage = EntryPoint & { shader: Shader };

const stagesOf = (shader: Shader): Stage[] => shader.entryPoints.map((entry) => ({ ...entry, shader }));

async function loadShaders(): Promise<Map<string, Shader>> {
  const shaders = new Map<string, Shader>();
  for (const file of listFiles(".ts").filter((file) => /^(tests|shaders|app)\/.*\.\w+\.ts$/.test(file))) {
    if (!/\bentryPoints"?:/.test(readProjectFile(file))) continue;
    shaders.set(file, (await import(pathToFileURL(projectPath(file)).href)).default);
  }
  return shaders;
}

/** The stages of a graphics pipeline that has `own`, taking the first of `others` for each that it needs. */
function graphicsStages(own: Stage, others: Stage[]): Stage[] {
  const find = (stage: string) => [own, ...others].find((one) => one.stage === stage);
  const isMesh = /task|mesh/.test(own.stage) || (own.stage === "fragment" && !find("vertex") && find("mesh"));
  const before = isMesh ? ["task", "mesh"] : ["tessellationControl", "tessellationEvaluation", "geometry"];
  const stages = [...before, "fragment"].flatMap((stage) => find(stage) ?? []);
  return isMesh ? stages : [find("vertex") ?? stagesOf(fullscreen)[0], ...stages];
}

function createPipeline(gpu: Context, own: Stage, others: Stage[], format: Format): Disposable {
  const shadersOf = (stages: Stage[]) => [...new Set(stages.map(({ shader }) => shader))];
  if (own.stage === "compute") return gpu.createComputePipeline({ shader: own.shader, entryPoints: [own.name] });
  if (!RASTER.test(own.stage)) {
    const hits = others.filter(({ stage }) => /Hit|intersection/.test(stage));
    const hitGroups = Object.fromEntries(hits.map(({ stage, name }) => [`${stage} ${name}`, { [stage]: name }]));
    return gpu.createRayTracingPipeline({ shader: shadersOf([own, ...others]), hitGroups });
  }
  const stages = graphicsStages(own, others);
  const entryPoints = Object.fromEntries(stages.map(({ stage, name }) => [stage, name]));
  const common = { shader: shadersOf(stages), entryPoints };
  if (!common.shader.some(({ bindings }) => bindings.some(({ kind }) => kind === "INPUT_ATTACHMENT"))) {
    return gpu.createGraphicsPipeline({ ...common, colorFormats: [format, format], depthFormat: Format.D16_UNORM });
  }
  const input = ["a", "b", "c", "d"];
  using renderPass = gpu.createRenderPass({
    attachments: Object.fromEntries([...input, "out"].map((name) => [name, { format }])),
    subpasses: [{ color: input }, { color: ["out"], input }],
  });
  return gpu.createGraphicsPipeline({ ...common, renderPass, subpass: 1 });
}

/** Tries partners and formats until a pipeline is made. If none is, gives the first refusal. */
function tryPipelines(gpu: Context, own: Stage, others: Stage[]): string | undefined {
  let refusal;
  for (const partners of [others, ...others.map((one) => [one, ...others]), []]) {
    for (const format of COLORS) {
      try {
        return void createPipeline(gpu, own, partners, format)[Symbol.dispose]();
      } catch (error) {
        // It may take options that cannot be guessed, or be there to be refused.
        if (!(error instanceof UsageError || error instanceof UnsupportedError)) throw error;
        refusal ??= error.message;
      }
    }
  }
  return refusal;
}

/** Fails on a validation message, and says in a line how many were built and what was not. */
export async function buildEveryPipeline(): Promise<string> {
  const shaders = await loadShaders(), messages: string[] = [], lacks = new Set<string>(), refused: string[] = [];
  let built = 0, lacking = 0;
  for (const [file, shader] of shaders) {
    console.log(file);
    // GLSL has a file for each stage.
    const stem = (file: string) => file.replace(/\.(vert|frag|geom|tesc|tese|task|mesh|r\w+)\.ts$/, "");
    const siblings = [...shaders].filter(([other]) => other !== file && stem(other) === stem(file));
    const family = [shader, ...siblings.map(([, sibling]) => sibling)];
    const onMessage: ContextOptions["onMessage"] = ({ severity, id, text }) => {
      if (/warning|error/.test(severity) && !MISMATCH.test(`${id} ${text}`)) messages.push(`${file}: ${text}`);
    };
    let opened;
    try {
      opened = createContext({ shaders: [...family, fullscreen], validation: true, onMessage });
    } catch (error) {
      lacks.add(lackOf(error));
      lacking += shader.entryPoints.length;
      continue;
    }
    using gpu = opened;
    for (const own of stagesOf(shader)) {
      const refusal = tryPipelines(gpu, own, family.flatMap(stagesOf));
      if (refusal === undefined) built++;
      else {
        console.log(`  ${own.name}: ${refusal}`);
        refused.push(`${shader.name}:${own.name}`);
      }
    }
  }
  assert.deepEqual(messages.slice(0, 5), []);
  assert.ok(built > 40 && refused.length < built / 8, `Only ${built} were built. Refused: ${refused.join(", ")}.`);
  return [
    `${built} entry points of ${shaders.size} shaders`,
    ...lacking > 0 ? [`skipped ${lacking} (need ${[...lacks].join(", ")})`] : [],
    ...refused.length > 0 ? [`refused with default options: ${refused.join(", ")}`] : [],
  ].join("; ");
}
