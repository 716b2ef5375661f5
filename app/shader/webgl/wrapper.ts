/** What surrounds the code of a shader that counts its pixels from the bottom left, and leaves the rest to its host. */

import { withZeroedVariables } from "../mend/edits.ts";
import type { SourceFile } from "../sources.ts";
import type { Preprocessed } from "../syntax/preprocess.ts";
import type { Rewrite } from "../syntax/rewrite.ts";
import { print, spell, type Token } from "../syntax/tokens.ts";
import type { Unit } from "../unit.ts";
import { type Global, isBlock, isOpaque } from "./globals.ts";

/** These are part of GLSL 4.60, or mean nothing to it. */
const ABSORBED =
  /^extension (?:all|GL_(?:OES|ARB|ANGLE|WEBGL|GOOGLE)_\w+|GL_EXT_(?:shader_texture_lod|draw_buffers|frag_depth|gpu_shader4)) /;

/**
 * The screen is drawn upside down, clamped and opaque. A buffer is only read by other passes, so its first row is its
 * bottom one, and it gets what the shader wrote. `size` is the target's.
 */
export function framePrologue(size: string): string {
  return `
layout(constant_id = 0) const bool srgbTarget = false;
layout(constant_id = 1) const bool bufferTarget = false;
layout(location = 0) out vec4 lapilliColor;

vec4 lapilliFragCoord = vec4(gl_FragCoord.x, bufferTarget ? gl_FragCoord.y : ${size}.y - gl_FragCoord.y, gl_FragCoord.zw);
vec2 lapilliUv = lapilliFragCoord.xy / ${size}.xy;
vec4 lapilliTexCoord[1] = vec4[1](vec4(lapilliUv, 0, 1));
vec4 lapilliData[4];

// The colours are encoded for display already, and an sRGB target would encode them again.
void lapilliFinish(vec4 result) {
  vec3 c = clamp(result.rgb, 0.0, 1.0);
  if (srgbTarget) c = mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), greaterThan(c, vec3(0.04045)));
  lapilliColor = bufferTarget ? result : vec4(c, 1.0);
}
${
    ["float", "vec2", "vec3", "vec4"].map((T) => `${T} lapilliDy(${T} p) { return bufferTarget ? dFdy(p) : -dFdy(p); }`)
      .join("\n")
  }
`;
}

/** Puts one declaration for each name in the place of `global`. `declare` may leave a name out. */
export function redeclare(
  rewrite: Rewrite,
  global: Global,
  declare: (type: string, declarator: string, name: string) => string | undefined,
): void {
  const text = (tokens: readonly Token[]) => spell(rewrite.apply(tokens));
  const lines = global.declarators.map((declarator) =>
    declare(text(global.type), text(declarator), declarator[0].text)
  );
  rewrite.remove(global.tokens);
  rewrite.replace(global.tokens[0], lines.join(" "));
}

/** Gives a binding from `first` on to each texture and block that has none, and takes out the `omitted` textures. */
export function bindResources(rewrite: Rewrite, globals: readonly Global[], first: number, omitted?: RegExp): void {
  let binding = first;
  for (const global of globals) {
    const { qualifiers, layout, type, tokens } = global;
    if (!qualifiers.includes("uniform") || layout.includes("binding") || layout.includes("push_constant")) continue;
    if (isBlock(global)) rewrite.insertBefore(tokens[0], `layout(binding = ${binding++})`);
    else if (isOpaque(type)) {
      redeclare(
        rewrite,
        global,
        (type, declarator, name) =>
          omitted?.test(name) ? undefined : `layout(binding = ${binding++}) uniform ${type} ${declarator};`,
      );
    }
  }
}

/** What a vertex shader would give for a rectangle that fills the target and faces the viewer. */
function varyingValue(type: string, name: string): string {
  if (!/^(float|vec[234])$/.test(type)) return "";
  if (/colou?r/i.test(name)) return `= ${type}(1)`;
  if (/normal/i.test(name)) return `= ${type}(vec4(0, 0, 1, 0))`;
  if (/pos/i.test(name)) return `= ${type}(vec4(2.0 * lapilliUv - 1.0, 0, 1))`;
  return type === "vec2" || /coord|uv/i.test(name) ? `= ${type}(lapilliTexCoord[0])` : "";
}

/** Makes variables of the inputs, so that any vertex shader will do. */
export function fillVaryings(rewrite: Rewrite, globals: readonly Global[]): void {
  for (const global of globals) {
    if (!global.qualifiers.some((word) => /^(varying|in)$/.test(word)) || global.declarators.length === 0) continue;
    redeclare(
      rewrite,
      global,
      (type, declarator, name) =>
        name.startsWith("gl_")
          ? undefined
          : `${type} ${declarator} ${declarator.includes("[") ? "" : varyingValue(type, name)};`,
    );
  }
}

/** Whether a declaration is of uniforms that are in no block, and are no textures. */
export function isLooseUniform(global: Global): boolean {
  return global.qualifiers.includes("uniform") && !isBlock(global) && !isOpaque(global.type) &&
    global.declarators.length > 0;
}

/** The unit of a fragment shader whose `code` lies between a prologue and the statements of a `main`. */
export function wrap(
  files: readonly SourceFile[],
  { directives }: Preprocessed,
  parts: { readonly prologue: string; readonly code: readonly Token[]; readonly main: string },
): Unit {
  const [{ path, original }] = files;
  const extensions = directives.filter((line) => line.startsWith("extension ") && !ABSORBED.test(line));
  const code = `#version 460\n#extension GL_GOOGLE_cpp_style_line_directive : enable\n` +
    `${extensions.map((line) => `#${line}\n`).join("")}#line 1 "prologue"${parts.prologue}${print(parts.code)}` +
    `#line ${original.trimEnd().split("\n").length + 1} "${path}"\nvoid main() { ${parts.main} }\n`;
  return { job: { files: [{ path, code }], stage: "frag" }, files, keepsColumns: true, mend: withZeroedVariables };
}
