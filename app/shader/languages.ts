/** Tells a source's language and stage, and makes a compiler's job of its files. */

import { InputError, UsageError } from "../../ffi/errors.ts";
import type { StageName } from "../../vk/shader.ts";
import type { Job } from "./compilers/compiler.ts";
import { baseName, displayName } from "./files.ts";
import { adaptShadertoy, isShadertoy, wrapShadertoy } from "./shadertoy.ts";
import type { Language, SourceFile } from "./sources.ts";
import { withoutComments } from "./text.ts";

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
const STAGE_PRAGMA = /^[ \t]*#[ \t]*pragma[ \t]+shader_stage[ \t]*\([ \t]*(\w+)[ \t]*\)/m;
const VERSION = /^[ \t]*#[ \t]*version\b.*\n/m;

function stageOfWord(word = ""): string | undefined {
  return Object.values(STAGE_WORDS).find((words) => words.includes(word.toLowerCase()))?.[0];
}

function stageOfName(name: string): string | undefined {
  return stageOfWord(name.match(/\.(\w+?)(?:\.glsl)?$/i)?.[1]);
}

/** The language that a file's name tells, if it does. */
export function languageOfName(name: string): Language | undefined {
  if (/\.(slang|hlsl)$/i.test(name)) return "slang";
  return /\.glsl$/i.test(name) || stageOfName(name) ? "glsl" : undefined;
}

/** The language by the file's name, else by its text. */
export function detectLanguage(name: string, text: string): Language {
  return languageOfName(name) ?? (SLANG_ENTRY_POINT.test(withoutComments(text)) ? "slang" : "glsl");
}

/** Whether a file is a shader by itself, and not just a part for others to include or import. */
export function isWholeShader(name: string, text: string): boolean {
  const code = withoutComments(text);
  if (detectLanguage(name, text) === "slang") return SLANG_ENTRY_POINT.test(code) && !/^\s*implementing\b/m.test(code);
  return stageOfName(name) !== undefined || STAGE_PRAGMA.test(code) || isShadertoy(code);
}

function defineLines(defines: Defines): string {
  return Object.keys(defines).sort().map((name) => {
    const value = String(typeof defines[name] === "boolean" ? Number(defines[name]) : defines[name]);
    if (!/^[A-Za-z_]\w*$/.test(name) || /[\r\n]|\\$/.test(value)) {
      throw new InputError(`Cannot define ${JSON.stringify(name)}: give an identifier, and a value on one line.`);
    }
    return `#define ${name} ${value}\n`;
  }).join("");
}

/** The job for Slang files. Defines go into the text of each module, since the WebAssembly build takes no options. */
export function slangJob(files: readonly SourceFile[], defines: Defines): Job {
  const lines = defineLines(defines);
  return {
    files: files.map(({ path, code, standsAlone }) => ({
      path,
      code: lines && standsAlone ? `${lines}#line 1\n${code}` : code,
    })),
  };
}

/** The job for GLSL files. `fallback` is the stage if neither the root's name nor its text tells one. */
export function glslJob(
  files: readonly SourceFile[],
  defines: Defines,
  fallback?: StageName,
): Job & { shadertoy: boolean } {
  const [root] = files;
  if (fallback !== undefined && !Object.hasOwn(STAGE_WORDS, fallback)) {
    throw new UsageError(`"${fallback}" is no shader stage. Give one of ${Object.keys(STAGE_WORDS).join(", ")}.`);
  }
  if (root.code.trim() === "") throw new InputError(`${displayName(root.url)} holds no code. Write a shader in it.`);
  const all = files.map(({ code }) => code).join("");
  const shadertoy = isShadertoy(all);
  const stage = shadertoy ? "frag" : stageOfWord(root.code.match(STAGE_PRAGMA)?.[1]) ??
    stageOfName(baseName(root.url)) ?? (fallback && STAGE_WORDS[fallback][0]);
  if (!stage) {
    throw new InputError(
      `Cannot tell which stage ${displayName(root.url)} is for. End its name in .vert, .frag, .comp or the like, ` +
        `or add a line such as "#pragma shader_stage(fragment)".`,
    );
  }
  const copies = files.map(({ path, code }) => ({ path, code: shadertoy ? adaptShadertoy(code) : code }));
  const code = shadertoy ? wrapShadertoy(copies[0].code, all) : copies[0].code;

  // Only comments may come before #version, so the additions follow it.
  const version = VERSION.exec(code);
  const head = version ? code.slice(0, version.index + version[0].length) : "";
  copies[0].code = `${head || "#version 460\n"}#extension GL_GOOGLE_include_directive : enable\n` +
    `${defineLines(defines)}#line ${head.split("\n").length}\n${code.slice(head.length)}`;
  return { files: copies, stage, shadertoy };
}
