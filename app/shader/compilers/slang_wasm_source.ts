/** Changes to a source for the sake of Slang's WebAssembly build. They leave every line where it was. */

import { blank } from "../text.ts";

/** A pattern in which each space stands for any gap. Rewritten HLSL may have a `#line` between any two tokens. */
function spaced(pattern: string, flags: string): RegExp {
  return new RegExp(pattern.replaceAll(" ", String.raw`(?:\s|#line.*\n)*`), flags);
}

const MULTISAMPLED = "extension<T : ITexelElement, S : __ITextureShape, let a : int, let n : int, let r : int, " +
  "let h : int, let c : int, let f : int> _Texture<T, S, a, 1, n, r, h, c, f>";
const COUNTED = "extension<T, L : IBufferDataLayout> RWStructuredBuffer<T, L>";
const COUNT_BY_HAND = "Use InterlockedAdd() on a buffer of its own; in HLSL, a global buffer's counter works too.";

/** Built-in functions that this build has no code for. It would use some other value of the shader as their result. */
const UNWRITTEN = [
  { name: "IncrementCounter", owner: COUNTED, result: "uint", takes: "", cure: COUNT_BY_HAND },
  { name: "DecrementCounter", owner: COUNTED, result: "uint", takes: "", cure: COUNT_BY_HAND },
  { name: "GetSamplePosition", owner: MULTISAMPLED, result: "float2", takes: "int i", cure: "Use a table of them." },
  { name: "dst", owner: "", result: "float4", takes: "float4 a, float4 b", cure: "Write it out." },
];

/** Sends their calls to stand-ins that fail the compile, if an entry point reaches them. */
function withoutUnwritten(code: string, all: string): string {
  for (const { name, owner, result, takes, cure } of UNWRITTEN) {
    const call = spaced(String.raw`\b${name}(?= \()`, "g"), standIn = `${name.slice(0, -1)}_`;
    if (!call.test(code) || new RegExp(String.raw`\b(?!return)\w+\s+${name}\s*\(`).test(all)) continue;
    const message = `this Slang writes no SPIR-V for ${name}(). ${cure}`;
    const declared = `${result} ${standIn}(${takes}) { static_assert(false, "${message}"); return 0; }`;
    code = `${code.replace(call, standIn)}\n${owner ? `${owner} { ${declared} }` : declared}`;
  }
  return code;
}

/**
 * This build loops for ever on a patch constant function that takes `SV_PrimitiveID`, so the parameter becomes a
 * variable that is read from the built-in.
 */
function withoutPatchId(code: string, all: string): string {
  const parameter = spaced(String.raw`(,?) (?:\b(?:in|const)\b )*\b(\w+)\b \b(\w+) : SV_PrimitiveID (,?)`, "i");
  for (const [, name] of all.matchAll(spaced(String.raw`\bpatchconstantfunc \( "(\w+)"`, "gi"))) {
    code = code.replace(spaced(String.raw`\b${name} \([^{;]*\{`, "g"), (head) => {
      const [text, before, type, variable, after] = parameter.exec(head) ?? [];
      if (!text) return head;
      const load = "spirv_asm { result:$$int = OpLoad builtin(PrimitiveId:int) }";
      return `${head.replace(text, (before && after) + blank(text))} ${type} ${variable} = ${type}(${load});`;
    });
  }
  return code;
}

/** One file's code as the compiler gets it. `all` is that of every file of the job. */
export function adaptedSource(code: string, all: string): string {
  return withoutUnwritten(withoutPatchId(code, all), all);
}

/** Whether a source has a vector of clip distances, of which this build keeps only the first. */
export function hasClipVector(all: string): boolean {
  return spaced(String.raw`\b(?:float|half)[234]\b \w+ : SV_ClipDistance`, "i").test(all);
}
