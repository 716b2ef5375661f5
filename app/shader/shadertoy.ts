/** Makes a Vulkan fragment shader of GLSL that was written for Shadertoy. */

import { blank } from "./text.ts";

/** The push constants fill the 128 bytes that every device has. */
const PROLOGUE = `
layout(push_constant) uniform Shadertoy {
  vec3 iResolution;
  float iTime;
  vec4 iMouse;
  vec4 iDate;
  float iTimeDelta;
  int iFrame;
  float iFrameRate;
  float iSampleRate;
  vec3 iChannelResolution[4];
};
layout(set = 0, binding = 0) uniform sampler2D iChannel0;
layout(set = 0, binding = 1) uniform sampler2D iChannel1;
layout(set = 0, binding = 2) uniform sampler2D iChannel2;
layout(set = 0, binding = 3) uniform sampler2D iChannel3;
layout(constant_id = 0) const bool srgbTarget = false;
layout(location = 0) out vec4 lapilliColor;

float iGlobalTime = iTime;
float iChannelTime[4] = float[4](iTime, iTime, iTime, iTime);
vec4 st_FragCoord = vec4(gl_FragCoord.x, iResolution.y - gl_FragCoord.y, gl_FragCoord.zw);
vec4 lapilliResult;

// Shadertoy's colours are encoded for display already, and an sRGB target would encode them again.
void lapilliFinish() {
  vec3 c = clamp(lapilliResult.rgb, 0.0, 1.0);
  if (srgbTarget) c = mix(c / 12.92, pow((c + 0.055) / 1.055, vec3(2.4)), greaterThan(c, vec3(0.04045)));
  lapilliColor = vec4(c, 1.0);
}
float st_y(float p) { return -dFdy(p); }
vec2 st_y(vec2 p) { return -dFdy(p); }
vec3 st_y(vec3 p) { return -dFdy(p); }
vec4 st_y(vec4 p) { return -dFdy(p); }

#define HW_PERFORMANCE 1
#define dFdy st_y

// Names in WebGL that are keywords in Vulkan's GLSL.
#define texture2D texture
#define texture2DLodEXT textureLod
#define buffer lapilli_buffer
#define precise lapilli_precise
#define sampler lapilli_sampler
#define shared lapilli_shared
`;

/** It follows the user's macros, so it uses no name that they might have taken. */
const EPILOGUE = `
void main() {
  mainImage(lapilliResult, vec2(st_FragCoord));
  lapilliFinish();
}
`;

/** The site's list of inputs, which is often pasted along. */
const INPUT_DECLARATION =
  /\buniform\s+(?:\w+\s+){1,2}i(?:Resolution|(?:Global|Channel)?Time|TimeDelta|Frame|FrameRate|Mouse|Date|SampleRate|ChannelResolution|Channel[0-3](?:\.\.3)?)\s*(?:\[\s*4\s*\]\s*)?;/g;

/** The declaration of a name that WebGL leaves free, and that Vulkan's GLSL has built in. */
const OWN_BUILT_IN =
  /\b(?:float|u?int|[iu]?vec\d)\s+(fma|ldexp|frexp|bitCount|bitfield\w+|find[LM]SB|(?:un)?pack[US]norm4x8|texture(?:[13]D|Cube|Gather))\b/g;

/** Whether code without comments defines `mainImage` and leaves `main` to its host. */
export function isShadertoy(code: string): boolean {
  return /\bmainImage\s*\(/.test(code) && !/\bvoid\s+main\s*\(/.test(code);
}

/** Adapts one file of such a shader, keeping every line and column. */
export function adaptShadertoy(code: string): string {
  return code
    .replace(
      /^[ \t]*#[ \t]*(?:version\b|extension[ \t]+GL_(?:OES_standard_derivatives|EXT_shader_texture_lod)\b).*/gm,
      blank,
    )
    .replace(INPUT_DECLARATION, blank)
    .replace(/\bgl_FragCoord\b/g, "st_FragCoord");
}

/** Surrounds the adapted root file with the inputs and a `main`. `all` is the code of every file. */
export function wrapShadertoy(root: string, all: string): string {
  const taken = new Set(Array.from(all.matchAll(OWN_BUILT_IN), ([, name]) => `#define ${name} lapilli_${name}\n`));
  return `${PROLOGUE}${[...taken].join("")}#line 1\n${root}${EPILOGUE}`;
}
