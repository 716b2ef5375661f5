/** Reads the JSON of a whole Shadertoy shader, as the site's export, its API and browser extensions write it. */

import { InputError } from "../../../ffi/errors.ts";
import type { ShaderDiagnostic } from "../diagnostics.ts";
import { displayName } from "../files.ts";
import type { PlannedPass, ShaderChannel } from "../passes.ts";
import type { SourceFile } from "../sources.ts";
import { normalizeSource, withoutComments } from "../text.ts";
import { shadertoyUnit } from "./shadertoy.ts";

type Json = Readonly<Record<string, unknown>>;

/** The ids of buffers A to D, in an export and in the API. */
const BUFFER_IDS = [["4dXGR8", "257"], ["XsXGR8", "258"], ["4sXGR8", "259"], ["XdfGR8", "260"]];
const CUBE_IDS = ["4dX3Rr", "41"];
const CUBE = "Cube A";
const KINDS = new Map<string, ShaderChannel["kind"]>([
  ["buffer", "pass"],
  ["keyboard", "keyboard"],
  ["texture", "texture"],
  ["cubemap", "cube"],
  ["volume", "volume"],
  ["video", "video"],
  ["webcam", "video"],
  ["music", "sound"],
  ["musicstream", "sound"],
  ["mic", "sound"],
]);

const isObject = (value: unknown): value is Json =>
  typeof value === "object" && value !== null && !Array.isArray(value);
/** Some writers leave out an empty list, and some put a lone item in no list. */
const listOf = (value: unknown): Json[] => [value].flat().filter(isObject);
const word = (value: unknown) => String(value ?? "").trim().toLowerCase();
const bufferName = (index: number) => `Buffer ${"ABCD"[index]}`;

/** Whether a file is JSON, which no shader's source could be taken for. */
export function isJson(name: string, text: string): boolean {
  return /\.json$/i.test(name) || /^\s*(?:\[\s*)?\{\s*"/.test(text);
}

class Export {
  readonly #name: string;
  readonly warnings: ShaderDiagnostic[] = [];
  readonly passes: readonly Json[];
  /** The name of each buffer's pass, with what inputs may call it. */
  readonly #buffers = new Map<Json, { name: string; id: string }>();

  constructor(readonly url: URL, text: string) {
    this.#name = displayName(url);
    let json: unknown;
    try {
      json = JSON.parse(text);
    } catch (cause) {
      throw new InputError(`${this.#name} is not valid JSON: ${(cause as Error).message}. Export it again.`, { cause });
    }
    if (isObject(json) && json.Error) this.fail(`holds no shader but the site's answer "${json.Error}"`);
    const shaders = listOf(isObject(json) ? json.shaders ?? json : json)
      .map((item) => isObject(item.Shader) ? item.Shader : item).filter(({ renderpass }) => renderpass);
    if (shaders.length === 0) this.fail('is JSON, but no Shadertoy shader: it has no "renderpass"');
    if (shaders.length > 1) this.warn(`It holds ${shaders.length} shaders. The first is taken.`);
    this.passes = listOf(shaders[0].renderpass);
    for (const pass of this.passes) {
      if (!/^(image|buffer|cubemap|common|sound)$/.test(this.typeOf(pass))) {
        this.fail(`has a pass of the unknown type "${pass.type}"`);
      }
    }
    for (const pass of this.ofType("buffer")) {
      const id = String(listOf(pass.outputs)[0]?.id), letter = /^buf\w* ?([a-d])$/.exec(word(pass.name))?.[1];
      const isFree = (index: number) =>
        index >= 0 && ![...this.#buffers.values()].some(({ name }) => name === bufferName(index));
      const index = [BUFFER_IDS.findIndex((ids) => ids.includes(id)), "abcd".indexOf(letter ?? "?"), 0, 1, 2, 3].find(
        isFree,
      );
      this.#buffers.set(pass, { id, name: bufferName(index ?? this.fail("has more than four buffers")) });
    }
  }

  fail(what: string): never {
    throw new InputError(`${this.#name} ${what}. Export it from Shadertoy again.`);
  }

  warn(message: string): void {
    this.warnings.push({ severity: "warning", file: this.#name, message });
  }

  /** The oldest shaders have one pass, with no type. */
  typeOf(pass: Json): string {
    return word(pass.type) || "image";
  }

  ofType(type: string): Json[] {
    return this.passes.filter((pass) => this.typeOf(pass) === type);
  }

  nameOf(pass: Json): string {
    return this.#buffers.get(pass)?.name ?? { cubemap: CUBE, common: "Common" }[this.typeOf(pass)] ?? "Image";
  }

  /** The code of a pass, as a file that messages call `toy.json/Buffer A`. */
  fileOf(pass: Json): SourceFile {
    const name = this.nameOf(pass), url = new URL(this.url);
    if (typeof pass.code !== "string") this.fail(`has no code in its pass ${name}`);
    url.pathname += `/${name}`;
    const original = normalizeSource(pass.code);
    return { url, path: name.replace(" ", "_"), original, code: withoutComments(original), standsAlone: true };
  }

  channelOf(pass: Json, input: Json): ShaderChannel {
    const where = `an input of ${this.nameOf(pass)}`, type = word(input.ctype ?? input.type), id = String(input.id);
    if (!/^[0-3]$/.test(word(input.channel))) this.fail(`gives ${where} the channel ${input.channel}, and not 0 to 3`);
    let kind = KINDS.get(type) ?? this.fail(`gives ${where} the unknown type "${type}"`);
    let source = String(input.filepath ?? input.src ?? "") || `${type} ${input.id ?? ""}`.trim();
    if (kind === "pass") {
      const index = Math.max(
        BUFFER_IDS.findIndex((ids) => ids.includes(id)),
        Number(/buffer0([0-3])/.exec(source)?.[1] ?? -1),
      );
      source = [...this.#buffers.values()].find((buffer) => input.id !== undefined && buffer.id === id)?.name ??
        (index >= 0 ? bufferName(index) : this.fail(`gives ${where} the buffer "${id}", which no pass writes`));
    } else if (kind === "cube") {
      const written = this.ofType("cubemap").flatMap(({ outputs }) => listOf(outputs)).map(({ id }) => String(id));
      if ([...CUBE_IDS, ...written].includes(id) || source.includes("cubemap00")) [kind, source] = ["pass", CUBE];
    }
    const sampler = isObject(input.sampler) ? input.sampler : {}, isPicture = kind === "texture";
    const choose = <T extends string>(field: string, choices: T[], usual: T): T =>
      choices.find((choice) => choice === (word(sampler[field]) || usual)) ??
        this.fail(`gives ${where} the ${field} "${sampler[field]}", and not one of ${choices.join(", ")}`);
    const filter = choose("filter", ["nearest", "none", "linear", "mipmap"], isPicture ? "mipmap" : "linear");
    return {
      binding: `iChannel${word(input.channel)}`,
      kind,
      source,
      filter: filter === "none" ? "nearest" : filter,
      wrap: choose("wrap", ["clamp", "repeat"], isPicture || kind === "volume" ? "repeat" : "clamp"),
      flipY: choose("vflip", ["true", "false"], isPicture || kind === "video" ? "true" : "false") === "true",
      srgb: choose("srgb", ["true", "false"], "false") === "true",
    };
  }
}

/** The passes in the order that the site runs them: buffers A to D, the cube, and the image. */
export function readExport(
  url: URL,
  text: string,
  defines: string,
): { passes: PlannedPass[]; warnings: ShaderDiagnostic[] } {
  const file: Export = new Export(url, text);
  for (const type of ["image", "cubemap", "common"]) {
    if (file.ofType(type).length > 1) file.fail(`has more than one pass of the type "${type}"`);
  }
  if (file.ofType("image").length === 0) file.fail("has no Image pass");
  if (file.ofType("sound").length > 0) file.warn("Its Sound pass is skipped, since nothing here plays sound.");
  const [common] = file.ofType("common").map((pass) => file.fileOf(pass));
  const buffers = file.ofType("buffer").sort((a, b) => file.nameOf(a).localeCompare(file.nameOf(b)));
  const passes = [...buffers, ...file.ofType("cubemap"), ...file.ofType("image")].map((pass): PlannedPass => {
    const name = file.nameOf(pass), channels = listOf(pass.inputs).map((input) => file.channelOf(pass, input));
    const types = [0, 1, 2, 3].map((n) => {
      const { kind, source } = channels.findLast(({ binding }) => binding === `iChannel${n}`) ?? {};
      return kind && (kind === "cube" || kind === "volume" ? kind : kind === "pass" && source === CUBE ? "cube" : "2d");
    });
    const unit = shadertoyUnit([file.fileOf(pass)], { defines, types, common, isCube: name === CUBE });
    return { name, target: name === CUBE ? "cube" : name === "Image" ? "screen" : "buffer", channels, unit };
  });
  return { passes, warnings: file.warnings };
}
