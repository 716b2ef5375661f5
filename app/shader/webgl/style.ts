/** Tells GLSL for Vulkan from that for WebGL or OpenGL and from Shadertoy's, by the code that would be compiled. */

import type { SourceFile } from "../sources.ts";
import { preprocess, type Preprocessed } from "../syntax/preprocess.ts";
import { defines, type Global, isBlock, isOpaque, readGlobals } from "./globals.ts";

/** The `#version` of a source, and whether it is one of GLSL ES. */
export function versionOf({ code }: SourceFile): { readonly number?: number; readonly isEs: boolean } {
  const [, number, es] = /^[ \t]*#[ \t]*version[ \t]+(\d+)([ \t]+es)?/m.exec(code) ?? [];
  return { number: number ? Number(number) : undefined, isEs: !number || number === "100" || es !== undefined };
}

/** Lines that define each name as 1, or as the value after it. */
export function predefine(...macros: string[]): string {
  return macros.map((macro) => `#define ${macro.includes(" ") ? macro : `${macro} 1`}\n`).join("");
}

/** The macros that a browser defines, and those of the hosts whose shaders are taken. */
export function webGlDefines(root: SourceFile, defaultVersion: number): string {
  const { number = defaultVersion, isEs } = versionOf(root);
  return predefine(
    `__VERSION__ ${number}`,
    ...isEs ? ["GL_ES"] : [],
    "GL_FRAGMENT_PRECISION_HIGH",
    "GL_OES_standard_derivatives",
    "GL_EXT_shader_texture_lod",
    "HW_PERFORMANCE",
    // glslViewer's shaders declare a varying only if the model has it.
    ...["texcoord", "normal", "color"].filter((name) => root.code.includes(`v_${name}`))
      .map((name) => `MODEL_VERTEX_${name.toUpperCase()} v_${name}`),
  );
}

/** Whether a fragment shader with this declaration cannot be one for Vulkan. */
function isForeign(global: Global): boolean {
  const { qualifiers, layout, type, tokens, declarators } = global;
  if (qualifiers.includes("varying") || tokens.some(({ text }) => /^gl_Frag(Color|Data)$/.test(text))) return true;
  if (qualifiers.includes("uniform")) {
    const isLoose = !isBlock(global) && !isOpaque(type) && declarators.length > 0 && !layout.includes("binding");
    return isLoose || (isOpaque(type) && layout.length === 0);
  }
  const isUsers = declarators.some(([{ text }]) => !text.startsWith("gl_"));
  return isUsers && !isBlock(global) && layout.length === 0 && qualifiers.some((word) => /^(in|out)$/.test(word));
}

function isShadertoy({ macros }: Preprocessed, globals: readonly Global[]): boolean {
  return !defines(globals, "main") && (defines(globals, "mainImage") || macros.has("mainImage"));
}

/** The style of GLSL files, root first. A shader is Vulkan's if it can be. Only a fragment shader can be WebGL's. */
export function styleOf(files: readonly SourceFile[], userDefines: string): "vulkan" | "webgl" | "shadertoy" {
  const [root] = files, { number = 460, isEs } = versionOf(root);
  // Which extensions a compiler has is not known here. Those that the shader asks about are taken to be there.
  const extensions = new Set(files.flatMap(({ code }) => code.match(/\bGL_(?!ES\b)[A-Z]+_[a-z]\w*/g) ?? []));
  const profile = isEs && number !== 460 ? "GL_ES" : "GL_core_profile";
  const forVulkan = predefine("VULKAN 100", `__VERSION__ ${number}`, profile, ...extensions);
  for (const macros of [forVulkan, webGlDefines(root, 300)]) {
    const source = preprocess([root], files, macros + userDefines, macros !== forVulkan),
      globals = readGlobals(source.tokens);
    if (isShadertoy(source, globals)) return "shadertoy";
    if (globals.some(isForeign)) return "webgl";
    if (defines(globals, "main")) return macros === forVulkan && number >= 140 ? "vulkan" : "webgl";
  }
  return "vulkan";
}
