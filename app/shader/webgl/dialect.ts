/** Gives the code of a WebGL or OpenGL shader the same meaning in Vulkan's GLSL 4.60. */

import type { Rewrite } from "../syntax/rewrite.ts";
import { closing, findOutside, isWord, type Token } from "../syntax/tokens.ts";
import type { Global } from "./globals.ts";

/** The scalar, vector and matrix types. */
export const PLAIN_TYPE = /^(?:bool|u?int|float|[biu]?vec[234]|mat[234](?:x[234])?)$/;

/** Words that older versions leave free, and that 4.60 keeps for itself. */
const KEYWORD = new RegExp(
  "^(?:active|buffer|centroid|coherent|common|filter|flat|half|image[123]D|imageCube|input|layout|noperspective|" +
    "output|partition|patch|precise|readonly|resource|restrict|sample|sampler|samplerShadow|shared|smooth|subroutine|superp|" +
    "subpassInput|texture|[iu]?texture(?:[123]D|Cube|Buffer)(?:Array|Rect|MS)?|devicecoherent|nonprivate|writeonly)$",
);
/** Functions that came with GLSL 1.30 to 3.30, or with Vulkan, which an older shader may define for itself. */
const SINCE_130 =
  /^(?:round(?:Even)?|trunc|modf|isnan|isinf|a?(?:sin|cos|tan)h|inverse|transpose|determinant|outerProduct|tex(?:elFetch|ture(?:Lod|Grad|Size|Proj|Offset)?))$/;
/** The same for later versions and for extensions, whose functions glslang declares whether they are enabled or not. */
const SINCE_400 = new RegExp(
  String
    .raw`^(?:fma|ldexp|frexp|bit(?:Count|field\w+)|find[LM]SB|(?:un)?pack(?:\d+|\w+\dx\d+)|noise[1-4]|(?:min|max|mid)3|` +
    String.raw`average(?:Rounded)?|absoluteDifference|(?:add|subtract)Saturate|count(?:Lead|Trail)ingZeros|` +
    String
      .raw`u(?:addCarry|subBorrow)|[iu]mulExtended|(?:dFd[xy]|fwidth)(?:Fine|Coarse)|interpolateAt\w+|atomic[A-Z]\w+|` +
    String.raw`anyInvocation|allInvocations\w*|barrier|\w*[mM]emoryBarrier\w*|EmitVertex|EndPrimitive|ftransform|` +
    String.raw`image(?:Load|Store|Size)|shadow[12]D\w*|texture(?:[123]D|Cube|Gather|Query|Samples)\w*)$`,
);
/** GLSL ES 1.00 has these for floats only, so shaders add what later versions have built in. Parameters go by their types' initials. */
const FOR_INTEGERS = /^(?:(?:abs|sign) i|(?:min|max) i i|clamp i i i|mix i i b)$/;
const OLD_LOOK_UP = /^texture(?:[123]D|Cube)((?:Proj)?(?:Lod|Grad)?)(?:EXT|ARB)?$/;
/** Browsers work these out in a constant's initializer, and glslang does not. */
const UNFOLDED =
  /^(?:inverse|transpose|determinant|matrixCompMult|mod|a?(?:sin|cos|tan)h|(?:un)?pack\w+|\w+BitsTo\w+)$/;

const RENAMED: Readonly<Record<string, string>> = {
  gl_FragCoord: "lapilliFragCoord",
  gl_FragColor: "lapilliData[0]",
  gl_FragData: "lapilliData",
  gl_Color: "vec4(1)",
  gl_TexCoord: "lapilliTexCoord",
  dFdy: "lapilliDy",
  samplerExternalOES: "sampler2D",
};

function rename(rewrite: Rewrite, globals: readonly Global[], mayOverload: boolean): void {
  const { tokens } = rewrite;
  const own = new Set(
    globals.flatMap(({ routine }) => routine?.name ?? [])
      .filter((name) => KEYWORD.test(name) || SINCE_400.test(name) || (!mayOverload && SINCE_130.test(name))),
  );
  if (mayOverload) own.delete("texture");
  // As a keyword, each of these words stands before another word or a parenthesis.
  const variables = new Set(
    tokens.filter(({ text }, at) => KEYWORD.test(text) && !isWord(tokens[at + 1]) && tokens[at + 1]?.text !== "(")
      .map(({ text }) => text),
  );
  for (const [at, token] of tokens.entries()) {
    const { text } = token, isCalled = tokens[at + 1]?.text === "(";
    const isLookUp = isCalled && text.startsWith("texture");
    if (own.has(text) || (variables.has(text) && !isLookUp && !(isCalled && text === "layout"))) {
      rewrite.replace(token, `${text}_`);
    } else if (isLookUp && OLD_LOOK_UP.test(text)) rewrite.replace(token, text.replace(OLD_LOOK_UP, "texture$1"));
    else if (Object.hasOwn(RENAMED, text)) rewrite.replace(token, RENAMED[text]);
    // A desktop's browser ignores precision, and a Vulkan driver would not.
    else if (/^(low|medium|high)p$/.test(text)) rewrite.remove([token]);
    else if (text === "precision" && /p$/.test(tokens[at + 1]?.text)) rewrite.remove(tokens.slice(at, at + 4));
  }
  // The removal of a whole statement outranks the renaming of a word in it.
  for (const { tokens } of globals) if (tokens[0].text === "precision") rewrite.remove(tokens);
}

/** WebGL sets a local variable to zero each time that its declaration is reached, which loops in loops rely on. */
function zeroLocals(rewrite: Rewrite, body: readonly Token[]): void {
  for (let at = 0; at < body.length; at++) {
    if (body[at].text === "struct") at = closing(body, Math.min(findOutside(body, ["{"], at), body.length - 1));
    if (!PLAIN_TYPE.test(body[at].text) || !isWord(body[at + 1]) || body[at + 2]?.text === "(") continue;
    const type = body[at].text;
    do {
      const end = findOutside(body, [",", ";", ")"], at + 1);
      if (end === at + 2 && /[,;]/.test(body[end]?.text)) rewrite.insertBefore(body[end], `= ${type}(0)`);
      at = end;
    } while (body[at]?.text === ",");
  }
}

function loosenConstants(rewrite: Rewrite, globals: readonly Global[]): void {
  const loose = new Set<string>();
  for (const { qualifiers, tokens, declarators } of globals) {
    if (!qualifiers.includes("const")) continue;
    if (!tokens.some(({ text }, at) => loose.has(text) || (UNFOLDED.test(text) && tokens[at + 1]?.text === "("))) {
      continue;
    }
    rewrite.remove(tokens.filter(({ text }) => text === "const"));
    for (const [{ text }] of declarators) loose.add(text);
  }
}

/** GLSL ES 1.00 lets a function's body hide a parameter, and later versions only let a block within it. */
function redeclaresParameter({ parameters, body }: NonNullable<Global["routine"]>): boolean {
  const names = parameters.map((parameter) => parameter.at(-1)?.text);
  return body.some(({ text }, at) => PLAIN_TYPE.test(text) && names.includes(body[at + 1]?.text));
}

/** Adapts all but the inputs and outputs. In a version that `mayOverload`, the functions of GLSL 1.30 are built in. */
export function adaptDialect(rewrite: Rewrite, globals: readonly Global[], mayOverload: boolean): void {
  rename(rewrite, globals, mayOverload);
  loosenConstants(rewrite, globals);
  for (const { routine, tokens } of globals) {
    if (!routine) continue;
    zeroLocals(rewrite, routine.body);
    const kinds = routine.parameters.map((parameter) => parameter.find(({ text }) => PLAIN_TYPE.test(text))?.text[0]);
    if (FOR_INTEGERS.test([routine.name, ...kinds].join(" "))) rewrite.remove(tokens);
    else if (routine.body.at(-1)?.text === "}" && redeclaresParameter(routine)) {
      rewrite.insertBefore(routine.body[0], "{");
      rewrite.insertBefore(routine.body.at(-1)!, "}");
    }
  }
}
