/** Tells a source's language and stage, and plans what a compiler is to make of its files. */

import { InputError, UsageError } from "../../ffi/errors.ts";
import type { StageName } from "../../vk/shader_data/shader.ts";
import { baseName, displayName } from "./files.ts";
import { hlslUnit } from "./hlsl/adapt.ts";
import { onlyPass, type PlannedPass } from "./passes.ts";
import type { Language, SourceFile } from "./sources.ts";
import { withoutComments } from "./text.ts";
import { shadertoyUnit } from "./webgl/shadertoy.ts";
import { styleOf } from "./webgl/style.ts";
import { webGlPasses } from "./webgl/webgl.ts";

/** A source's kind, and the passes to compile. */
export interface Plan {
  readonly language: "slang" | "glsl" | "shadertoy";
  readonly dialect?: "hlsl" | "webgl";
  readonly passes: readonly PlannedPass[];
}

/** Macros by name. `true` and `false` become 1 and 0. */
export type Defines = Readonly<Record<string, string | number | boolean>>;

/** The words for each stage in a file's name or in `#pragma shader_stage`. Compilers take the first. */
const STAGE_WORDS: Record<StageName, readonly string[]> = {
  vertex: ["vert", "vertex", "vs", "vsh"],
  tessellationControl: ["tesc", "tesscontrol"],
  tessellationEvaluation: ["tese", "tesseval"],
  geometry: ["geom", "geometry"],
  fragment: ["frag", "fragment", "fs", "fsh"],
  compute: ["comp", "compute"],
  task: ["task"],
  mesh: ["mesh"],
  rayGeneration: ["rgen", "raygen"],
  intersection: ["rint", "intersect"],
  anyHit: ["rahit", "anyhit"],
  closestHit: ["rchit", "closest"],
  miss: ["rmiss", "miss"],
  callable: ["rcall", "callable"],
};

const SLANG_ENTRY_POINT = /\[\s*(?:shader|numthreads)\s*\(/i;
const HLSL_SIGN = /:\s*(?:SV_\w+|register\s*\()|\[\s*vk\s*::|\bcbuffer\s+\w+|\bfloat[234]\s+\w+|\[earlydepthstencil\]/i;
const GLSL_SIGN =
  /^[ \t]*#[ \t]*version\b|\bvec[234]\b|\blayout\s*\([^)]*\)\s*(?:in|out|uniform)\b|\bmainImage\s*\(\s*out\s+vec4/m;
const HLSL_MAIN = /(?<!\bvoid\s+)(?<=\w\s+)main\s*\(|\]\s*void\s+main\s*\(|\bmain\s*\([^)]*:/;
const WGSL_SIGN = /@(?:vertex|fragment|compute)\b[^;{]*\bfn\s+\w+\s*\(/;
const STAGE_PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+shader_stage[ \t]*\([ \t]*(\w+)[ \t]*\)/m;
const VERSION = /^[ \t]*#[ \t]*version\b.*\n/m;

function stageOfWord(word = ""): StageName | undefined {
  return (Object.keys(STAGE_WORDS) as StageName[]).find((stage) => STAGE_WORDS[stage].includes(word.toLowerCase()));
}

function stageOfName(name: string): StageName | undefined {
  return stageOfWord(name.match(/\.(\w+?)(?:\.(?:glsl|hlsl|slang))?$/i)?.[1]);
}

/** The language that a file's name tells, if it does. */
export function languageOfName(name: string): Language | undefined {
  const ending = name.match(/\.(slang|hlsl|glsl)$/i)?.[1].toLowerCase() as Language | undefined;
  return ending ?? (stageOfName(name) && "glsl");
}

/** The language by the file's name, else by its text. A name such as `a.frag` is given to HLSL too. */
export function detectLanguage(name: string, text: string): Language {
  if (/\.(slang|hlsl|glsl)$/i.test(name)) return languageOfName(name)!;
  const code = withoutComments(text);
  if (/\.wgsl$/i.test(name) || WGSL_SIGN.test(code)) {
    throw new InputError(
      `${name} is WGSL, for which there is no compiler here. Turn it into SPIR-V with naga or tint, and give that.`,
    );
  }
  if (SLANG_ENTRY_POINT.test(code) && !stageOfName(name)) return "slang";
  // Macros let a file look like both, and then its main decides.
  const isGlsl = GLSL_SIGN.test(code) && !HLSL_MAIN.test(code);
  return (SLANG_ENTRY_POINT.test(code) || HLSL_SIGN.test(code)) && !isGlsl ? "hlsl" : "glsl";
}

/** Whether a file is a shader by itself, and not just a part for others to include or import. */
export function isWholeShader(name: string, text: string): boolean {
  const code = withoutComments(text), language = detectLanguage(name, text);
  if (language === "glsl") {
    const isHosted = /\bmainImage\s*\(/.test(code) !== /\bvoid\s+main\s*\(/.test(code) &&
      /\b(mainImage|gl_FragColor)\b/.test(code);
    return stageOfName(name) !== undefined || STAGE_PRAGMA.test(code) || isHosted;
  }
  const hasMain = language === "hlsl" && /\bmain\s*\(|\)\s*:\s*SV_(Target|Position)/i.test(code);
  return (hasMain || SLANG_ENTRY_POINT.test(code)) && !/^\s*implementing\b/m.test(code);
}

/** The macros as lines of `#define`. */
export function defineLines(defines: Defines): string {
  return Object.keys(defines).sort().map((name) => {
    const value = String(typeof defines[name] === "boolean" ? Number(defines[name]) : defines[name]);
    if (!/^[A-Za-z_]\w*$/.test(name) || /[\r\n]|\\$/.test(value)) {
      throw new InputError(`Cannot define ${JSON.stringify(name)}: give an identifier, and a value on one line.`);
    }
    return `#define ${name} ${value}\n`;
  }).join("");
}

/** Defines go into the text of each module, since the WebAssembly build takes no options. */
function planSlang(files: readonly SourceFile[], language: Language, lines: string, stage?: StageName): Plan {
  const copies = files.map(({ path, code, standsAlone }) => ({
    path,
    code: lines && standsAlone ? `${lines}#line 1\n${code}` : code,
  }));
  const isUnmarked = /\bmain\s*\(/.test(files[0].code) && !files.some(({ code }) => SLANG_ENTRY_POINT.test(code));
  if (language === "slang" && !isUnmarked) return { language, passes: onlyPass({ job: { files: copies }, files }) };
  const unit = hlslUnit(files, copies.slice(1), lines, stage, language === "slang");
  return { language: "slang", ...language === "hlsl" && { dialect: language }, passes: onlyPass(unit) };
}

function planVulkanGlsl(files: readonly SourceFile[], lines: string, stage: StageName): Plan {
  const copies = files.map(({ path, code }) => ({ path, code })), { code } = files[0];
  // Only comments may come before #version, so the additions follow it.
  const version = VERSION.exec(code);
  const head = version ? code.slice(0, version.index + version[0].length) : "";
  copies[0].code = `${head || "#version 460\n"}#extension GL_GOOGLE_include_directive : enable\n` +
    `${lines}#line ${head.split("\n").length}\n${code.slice(head.length)}`;
  return { language: "glsl", passes: onlyPass({ job: { files: copies, stage: STAGE_WORDS[stage][0] }, files }) };
}

/** What a plan goes by besides the files. */
export interface PlanOptions {
  readonly defines?: Defines;
  /** The stage if neither the root's name nor its text tells one. */
  readonly stage?: StageName;
  readonly channels?: readonly ("cube" | "volume" | undefined)[];
}

/** The plan for a shader's files, root first. */
export function planShader(files: readonly SourceFile[], language: Language, options: PlanOptions): Plan {
  const [root] = files, lines = defineLines(options.defines ?? {});
  if (options.stage !== undefined && !Object.hasOwn(STAGE_WORDS, options.stage)) {
    throw new UsageError(`"${options.stage}" is no shader stage. Give one of ${Object.keys(STAGE_WORDS).join(", ")}.`);
  }
  const stage = stageOfWord(root.code.match(STAGE_PRAGMA)?.[1]) ?? stageOfName(baseName(root.url)) ?? options.stage;
  if (language !== "glsl") return planSlang(files, language, lines, stage);

  if (root.code.trim() === "") throw new InputError(`${displayName(root.url)} holds no code. Write a shader in it.`);
  const mayBeHosted = stage === undefined || stage === "fragment" ||
    files.some(({ code }) => code.includes("mainImage"));
  const style = mayBeHosted ? styleOf(files, lines) : "vulkan";
  if (style === "shadertoy") {
    return {
      language: style,
      passes: onlyPass(shadertoyUnit(files, { defines: lines, types: [], solids: options.channels })),
    };
  }
  const isFragment = stage ? stage === "fragment" : !/\bgl_(Position|GlobalInvocationID)\b/.test(root.code);
  if (style === "webgl" && isFragment) return { language, dialect: style, passes: webGlPasses(files, lines) };
  if (!stage) {
    throw new InputError(
      `Cannot tell which stage ${displayName(root.url)} is for. End its name in .vert, .frag, .comp or the like, ` +
        `or add a line such as "#pragma shader_stage(fragment)".`,
    );
  }
  return planVulkanGlsl(files, lines, stage);
}
