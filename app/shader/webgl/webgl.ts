/** Makes a Vulkan fragment shader of one for WebGL or OpenGL, as The Book of Shaders and glslViewer have them. */

import { ShaderError } from "../diagnostics.ts";
import type { PlannedPass, ShaderChannel } from "../passes.ts";
import type { SourceFile } from "../sources.ts";
import { preprocess } from "../syntax/preprocess.ts";
import { Rewrite } from "../syntax/rewrite.ts";
import type { Unit } from "../unit.ts";
import { adaptDialect, PLAIN_TYPE } from "./dialect.ts";
import { readGlobals } from "./globals.ts";
import { predefine, versionOf, webGlDefines } from "./style.ts";
import { bindResources, fillVaryings, framePrologue, isLooseUniform, redeclare, wrap } from "./wrapper.ts";

/** A name with no initializer, and with an array length only if that is made of numbers. */
const FITS_BLOCK = /^\w+( \[ [-+*/()\d ]+ \])?$/;
const PASS_MACRO = /\b(DOUBLE_)?BUFFER_(\d+)\b/g;

function webGlUnit(files: readonly SourceFile[], defines: string): Unit {
  const [root] = files, { number = 100, isEs } = versionOf(root);
  const source = preprocess([root], files, webGlDefines(root, 100) + defines, true);
  if (source.errors.length > 0) throw new ShaderError(source.errors);
  const rewrite = new Rewrite(source.tokens), globals = readGlobals(rewrite.tokens);
  adaptDialect(rewrite, globals, !isEs && number >= 130);
  bindResources(rewrite, globals, 1);
  fillVaryings(rewrite, globals);

  const members = new Map<string, string>();
  let result: string | undefined;
  for (const global of globals) {
    if (isLooseUniform(global)) {
      // The block comes before all else, so a uniform that needs the file's own types or constants stays a variable.
      redeclare(rewrite, global, (type, declarator, name) => {
        if (!PLAIN_TYPE.test(type) || !FITS_BLOCK.test(declarator)) return `${type} ${declarator};`;
        members.set(name, `${type} ${declarator};`);
      });
    } else if (global.qualifiers.includes("out")) {
      redeclare(rewrite, global, (type, declarator) => {
        const value = declarator.replace(/ \[.*/, "[0]"),
          rest = { vec4: "", vec3: ", 1", vec2: ", 0, 1" }[type] ?? ", 0, 0, 1";
        if (result === undefined || global.layout.join("") === "location=0") result = `vec4(${value}${rest})`;
        return `${type} ${declarator};`;
      });
    }
  }
  for (const token of rewrite.tokens) if (token.text === "main") rewrite.replace(token, "lapilliMain");
  const usesFragColor = source.tokens.some(({ text }) => /^gl_Frag(Color|Data)$/.test(text));
  const block = members.size > 0 ? `layout(binding = 0) uniform Uniforms { ${[...members.values()].join(" ")} };` : "";
  return wrap(files, source, {
    prologue: `\nlayout(push_constant) uniform Target { vec2 targetSize; } lapilli;\n${block}` +
      framePrologue("lapilli.targetSize"),
    code: rewrite.apply(),
    main: `lapilliMain(); lapilliFinish(${result && !usesFragColor ? result : "lapilliData[0]"});`,
  });
}

/**
 * The passes of a WebGL-style shader. As in glslViewer, one that asks for `BUFFER_0`, `DOUBLE_BUFFER_0` or
 * `POSTPROCESSING` is compiled once more with that macro, and reads `u_buffer0`, `u_doubleBuffer0` or `u_scene`.
 */
export function webGlPasses(files: readonly SourceFile[], defines: string): PlannedPass[] {
  const conditions = files[0].code.match(/^[ \t]*#[ \t]*(?:el)?if.*/gm)?.join("\n") ?? "";
  const buffers = [...new Map(Array.from(conditions.matchAll(PASS_MACRO), (match) => [match[0], match])).values()]
    .sort((a, b) => Number(a[1] !== undefined) - Number(b[1] !== undefined) || Number(a[2]) - Number(b[2]))
    .map(([macro, double, number]) => ({ macros: [macro], name: `u_${double ? "doubleB" : "b"}uffer${number}` }));
  const steps = /\bPOSTPROCESSING\b/.test(conditions)
    ? [...buffers, { macros: [], name: "u_scene" }, { macros: ["POSTPROCESSING"], name: "Image" }]
    : [...buffers, { macros: [], name: "Image" }];
  const channels = steps.slice(0, -1).map(({ name }): ShaderChannel => (
    { binding: name, kind: "pass", source: name, filter: "linear", wrap: "clamp", flipY: false, srgb: false }
  ));
  return steps.map(({ macros, name }) => ({
    name,
    target: name === "Image" ? "screen" : "buffer",
    channels,
    unit: webGlUnit(files, predefine(...macros) + defines),
  }));
}
