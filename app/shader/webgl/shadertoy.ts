/** Makes a Vulkan fragment shader of GLSL that was written for Shadertoy. */

import { ShaderError } from "../diagnostics.ts";
import { displayName } from "../files.ts";
import type { ChannelType } from "../passes.ts";
import type { SourceFile } from "../sources.ts";
import { preprocess } from "../syntax/preprocess.ts";
import { Rewrite } from "../syntax/rewrite.ts";
import { made, spell } from "../syntax/tokens.ts";
import type { Unit } from "../unit.ts";
import {
  guessSolid,
  probeLookUps,
  readProbes,
  removeUncalled,
  SAMPLER_TYPES,
  statedTypes,
  withBareChannels,
} from "./channels.ts";
import { adaptDialect } from "./dialect.ts";
import { type Global, readGlobals } from "./globals.ts";
import { webGlDefines } from "./style.ts";
import { bindResources, fillVaryings, framePrologue, isLooseUniform, redeclare, wrap } from "./wrapper.ts";

/** How one pass is compiled. */
export interface ShadertoyPass {
  /** Lines of `#define`. */
  readonly defines: string;
  /** The types of the channels, where they are known. The code is searched for the others. */
  readonly types: readonly (ChannelType | undefined)[];
  /** What each of those others is if it is sampled in three dimensions. */
  readonly solids?: readonly ("cube" | "volume" | undefined)[];
  /** The code that every pass begins with. */
  readonly common?: SourceFile;
  /** Whether it has `mainCubemap`, and draws the face that the push constant `lapilliFace` names. */
  readonly isCube?: boolean;
}

const INPUT =
  /^i(?:Resolution|(?:Global|Channel)?Time|TimeDelta|Frame|FrameRate|Mouse|Date|SampleRate|ChannelResolution|Channel[0-3])$/;

/** The rest of the site's names, each declared only for a shader that uses it and does not declare it. */
const EXTRAS: Readonly<Record<string, string>> = {
  iGlobalTime: "float iGlobalTime = iTime;",
  iGlobalDelta: "float iGlobalDelta = iTimeDelta;",
  iGlobalFrame: "float iGlobalFrame = float(iFrame);",
  iChannelTime: "float iChannelTime[4] = float[4](iTime, iTime, iTime, iTime);",
  st_assert: "void st_assert(bool holds) {} void st_assert(bool holds, int color) {}",
};

/** From the middle of a cube through a pixel of a face, by the table in Vulkan's "Cube Map Face Selection". */
const CUBE_RAY = `
vec3 lapilliRay() {
  float s = 2.0 * lapilliUv.x - 1.0, t = 2.0 * lapilliUv.y - 1.0;
  vec3 rays[6] = vec3[6](vec3(1, -t, -s), vec3(-1, -t, s), vec3(s, 1, t), vec3(s, -1, -t), vec3(s, -t, 1), vec3(-s, -t, -1));
  return normalize(rays[lapilliFace]);
}`;

/** The push constants fill the 128 bytes that every device has, so a cube's face takes the place of a constant one. */
function prologueOf(types: ShadertoyPass["types"], isCube = false): string {
  const channels = [0, 1, 2, 3].map((n) =>
    `layout(set = 0, binding = ${n}) uniform ${SAMPLER_TYPES[types[n] ?? "2d"]} iChannel${n};`
  );
  return `
layout(push_constant) uniform Shadertoy {
  vec3 iResolution;
  float iTime;
  vec4 iMouse;
  vec4 iDate;
  float iTimeDelta;
  int iFrame;
  float iFrameRate;
  ${isCube ? "int lapilliFace" : "float iSampleRate"};
  vec3 iChannelResolution[4];
};
${channels.join("\n")}${framePrologue("iResolution")}${
    isCube ? `const float iSampleRate = 44100.0;${CUBE_RAY}` : ""
  }\n`;
}

/** Takes out the site's list of inputs, which is often pasted along. Other uniforms stay zero, as they do there. */
function adaptUniforms(rewrite: Rewrite, globals: readonly Global[]): void {
  bindResources(rewrite, globals, 4, INPUT);
  fillVaryings(rewrite, globals.filter(({ layout }) => layout.length === 0));
  for (const global of globals) {
    const { qualifiers, declarators } = global;
    const isListed = qualifiers.includes("uniform") && declarators.length === 1 && INPUT.test(declarators[0][0].text);
    if (!isLooseUniform(global) && !isListed && !qualifiers.includes("out")) continue;
    redeclare(rewrite, global, (type, declarator, name) => INPUT.test(name) ? undefined : `${type} ${declarator};`);
  }
  for (const [at, token] of rewrite.tokens.entries()) {
    const [, n] = /^iCh([0-3])$/.exec(token.text) ?? [], field = rewrite.tokens[at + 2];
    if (!n || rewrite.tokens[at + 1]?.text !== ".") continue;
    const value =
      { sampler: `iChannel${n}`, size: `iChannelResolution[${n}]`, time: "iTime", loaded: "1" }[field?.text];
    if (!value) continue;
    rewrite.remove(rewrite.tokens.slice(at, at + 3));
    rewrite.replace(token, value);
  }
}

/** The unit for one pass, whose files are given root first. */
export function shadertoyUnit(files: readonly SourceFile[], pass: ShadertoyPass): Unit {
  const [root] = files, { common, isCube } = pass, all = common ? [...files, common] : files;
  const source = preprocess(common ? [common, root] : [root], all, webGlDefines(root, 300) + pass.defines);
  if (source.errors.length > 0) throw new ShaderError(source.errors);
  const entry = isCube ? "mainCubemap" : "mainImage", tokens = withBareChannels(source.tokens);
  if (!tokens.some(({ text }) => text === entry)) {
    if (!source.macros.has(entry)) {
      throw new ShaderError([{
        severity: "error",
        file: displayName(root.url),
        message: `It has no function ${entry}.`,
      }]);
    }
    // The shortest shaders are a macro of that name.
    const place = { text: "", file: root, line: 1, column: 1 };
    const body = source.macros.expandAll(made(`${entry}(lapilliOut, lapilliIn)`, place));
    tokens.push(...made(`void ${entry}(out vec4 lapilliOut, vec2 lapilliIn) { ${spell(body)}; }`, place));
  }

  function build(types: ShadertoyPass["types"], step?: "probe" | "probed"): Unit {
    const rewrite = new Rewrite(tokens), globals = readGlobals(rewrite.tokens);
    adaptDialect(rewrite, globals, false);
    adaptUniforms(rewrite, globals);
    const declared = new Set(
      globals.flatMap(({ qualifiers, routine, declarators }) =>
        routine
          ? [routine.name]
          : declarators.map(([{ text }]) => text).filter((name) => !qualifiers.includes("uniform") || !INPUT.test(name))
      ),
    );
    const extras = Object.keys(EXTRAS)
      .filter((name) => !declared.has(name) && tokens.some(({ text }) => text === name));
    const prologue = prologueOf(types, isCube) + extras.map((name) => `${EXTRAS[name]}\n`).join("") +
      (step === "probe" ? probeLookUps(rewrite, globals) : "");
    if (step) removeUncalled(rewrite, globals, entry);
    const main = `vec2 lapilliPixel = lapilliFragCoord.xy; ` +
      `${entry}(lapilliData[0], lapilliPixel${
        isCube ? ", vec3(0), lapilliRay()" : ""
      }); lapilliFinish(lapilliData[0]);`;
    return wrap(all, source, { prologue, code: rewrite.apply(), main });
  }

  const globals = readGlobals(tokens), stated = statedTypes(globals);
  const types = [0, 1, 2, 3].map((n) => pass.types[n] ?? stated[n]);
  return {
    ...build(types),
    async retry(log, compile) {
      if (!/'tex\w+' : no matching/.test(log) || types.every(Boolean)) return undefined;
      const { job } = build(types, "probe"), { modules } = await compile(job);
      // The probe gets past the look-ups, so its errors are the shader's real ones.
      if (!modules) return job;
      const isSolid = readProbes(modules[0]);
      return build(
        types.map((type, n) => type ?? (isSolid[n] ? pass.solids?.[n] ?? guessSolid(globals, n) : "2d")),
        "probed",
      ).job;
    },
  };
}
