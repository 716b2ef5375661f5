/** Reads the command line of `deno task run`, and refuses what is absurd before anything is rendered. */

import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { InputError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { MOST_FRAMES_IN_FLIGHT } from "../frames/frame_loop.ts";
import { type Sample, SAMPLES, type SampleSettings } from "../samples/list.ts";
import { userFolder } from "../user_files.ts";

export const HELP = `Usage: deno task run [SAMPLE] [FILE] [options]

Runs a sample, by default the showcase. Esc, the close button and Ctrl-C end it.

  --list                  list the samples
  --all                   run every sample in turn, and print a table of results
  --headless              render offscreen, which needs no display; 60 frames unless --frames is given
  --frames N              stop after N frames; time then advances 1/60 s a frame, so the scene repeats
  --size WxH              the size in pixels (default 800x600)
  --screenshot FILE.png   save the last frame
  --trace FILE.json       save the frames and their CPU and GPU scopes, for Perfetto
  --gpu INDEX|NAME        choose the GPU; \`deno task info\` lists them
  --validate              turn core and synchronization validation on
  --no-vsync              do not keep step with the display
  --frames-in-flight N    how far the CPU may be ahead of the GPU (default 3)
  --no-ui                 leave the user interface out
  --json                  at exit, print the results as one line of JSON
  -h, --help              show this

For some samples:
  FILE                    shader: a fragment shader (Slang, HLSL, GLSL, WebGL-style, Shadertoy) or Shadertoy's JSON export
                          view: a .gltf or .glb model
  --texture FILE          showcase, shader: a PNG, JPEG, WebP, TGA, HDR, EXR, KTX2 or DDS file; may be repeated
  --shaders slang|glsl    showcase: the language of its shaders
  --watch                 showcase, shader: reload a shader when it is saved
  --transfer MODE         transfers: blocking, queue or async
  --environment FILE      view: the surroundings that light the model, as a panorama (.hdr, .exr) or a cube
  --camera NAME|N         view: look through a camera of the file
  --animation NAME|N|none view: the animation to play (default 0)

Exit status: 0 success; 1 a failure at run time, a validation message or a leak; 2 bad arguments or a bad input file;
3 the machine lacks something.`;

const [FLAG, VALUE] = [{ type: "boolean" }, { type: "string" }] as const;
const OPTIONS = {
  "list": FLAG,
  "all": FLAG,
  "headless": FLAG,
  "frames": VALUE,
  "size": VALUE,
  "screenshot": VALUE,
  "trace": VALUE,
  "gpu": VALUE,
  "validate": FLAG,
  "no-vsync": FLAG,
  "frames-in-flight": VALUE,
  "no-ui": FLAG,
  "json": FLAG,
  "help": { ...FLAG, short: "h" },
  "texture": VALUE,
  "shaders": VALUE,
  "watch": FLAG,
  "transfer": VALUE,
  "environment": VALUE,
  "camera": VALUE,
  "animation": VALUE,
} as const;
type OptionName = keyof typeof OPTIONS;

const SPELLINGS = {
  file: "FILE",
  textures: "--texture",
  shaders: "--shaders",
  transfer: "--transfer",
  watch: "--watch",
  environment: "--environment",
  camera: "--camera",
  animation: "--animation",
};

/** A command line, read. */
export interface Arguments {
  action: "run" | "all" | "list" | "help";
  sample: Sample;
  settings: Partial<SampleSettings>;
  headless: boolean;
  frames?: number;
  width: number;
  height: number;
  screenshot?: string;
  trace?: string;
  gpu?: string;
  validate: boolean;
  vsync: boolean;
  framesInFlight?: number;
  ui: boolean;
  json: boolean;
}

export function parseArguments(args: string[]): Arguments {
  const { given, positionals: [name, file, extra] } = split(args);
  const has = (option: OptionName) => given.has(option);
  const read = <T>(option: OptionName, parse: (text: string, option: string) => T) =>
    has(option) ? parse(given.get(option)!.at(-1)!, `--${option}`) : undefined;
  const action = (["help", "list", "all"] as const).find(has) ?? "run";
  const sample = name === undefined || action === "help" ? SAMPLES[0] : findSample(name);
  if (extra !== undefined) throw new InputError(`"${extra}" is one argument too many. See --help.`);
  if (action === "all" && (name !== undefined || has("screenshot"))) {
    throw new InputError(`--all runs every sample, so it goes with neither a sample's name nor --screenshot.`);
  }

  const settings = {
    file: file && userPath(file),
    textures: given.get("texture")?.map(userPath),
    shaders: read("shaders", oneOf("slang", "glsl")),
    transfer: read("transfer", oneOf("blocking", "queue", "async")),
    watch: has("watch") || undefined,
    environment: read("environment", userPath),
    camera: read("camera", String),
    animation: read("animation", String),
  };
  if (action === "run") checkSettings(sample, settings);
  const [width, height] = read("size", size) ?? [800, 600];
  return {
    action,
    sample,
    settings,
    width,
    height,
    headless: has("headless"),
    frames: read("frames", whole(Number.MAX_SAFE_INTEGER)),
    screenshot: read("screenshot", userPath),
    trace: read("trace", userPath),
    gpu: read("gpu", String),
    validate: has("validate"),
    vsync: !has("no-vsync"),
    framesInFlight: read("frames-in-flight", whole(MOST_FRAMES_IN_FLIGHT)),
    ui: !has("no-ui"),
    json: has("json"),
  };
}

/** Not strict, so that the messages are ours, and `--frames -1` is a bad number rather than a missing one. */
function split(args: string[]): { given: Map<OptionName, string[]>; positionals: string[] } {
  // `deno task run -- --list`, as npm users type it, hands the `--` on.
  const { tokens, positionals } = parseArgs({
    args: args[0] === "--" ? args.slice(1) : args,
    options: OPTIONS,
    strict: false,
    tokens: true,
  });
  const given = new Map<OptionName, string[]>();
  for (const token of tokens) {
    if (token.kind !== "option") continue;
    const { rawName, value } = token, name = token.name as OptionName;
    if (!Object.hasOwn(OPTIONS, name)) {
      throw new InputError(
        `There is no option ${rawName}.${suggest(rawName, Object.keys(OPTIONS).map((name) => `--${name}`))}`,
      );
    }
    const takesValue = OPTIONS[name].type === "string";
    if (takesValue && (!value || value.startsWith("--"))) throw new InputError(`${rawName} needs a value. See --help.`);
    if (!takesValue && value !== undefined) throw new InputError(`${rawName} takes no value.`);
    given.set(name, [...given.get(name) ?? [], value ?? ""]);
  }
  return { given, positionals };
}

function findSample(name: string): Sample {
  const sample = SAMPLES.find((sample) => sample.name === name);
  if (sample) return sample;
  const hint = /\.(gltf|glb)$/i.test(name)
    ? ` To see a model, run the sample "view" with that file.`
    : name.includes(".")
    ? ` To draw a shader, run the sample "shader" with that file.`
    : suggest(name, SAMPLES.map(({ name }) => name));
  throw new InputError(`There is no sample "${name}".${hint}`);
}

function checkSettings(sample: Sample, settings: Partial<SampleSettings>): void {
  for (const key of Object.keys(settings) as (keyof SampleSettings)[]) {
    if (settings[key] === undefined || sample.takes?.includes(key)) continue;
    const takers = SAMPLES.filter(({ takes }) => takes?.includes(key)).map(({ name }) => `"${name}"`).join(" and ");
    throw new InputError(`The sample "${sample.name}" takes no ${SPELLINGS[key]}. That is for ${takers}.`);
  }
}

function userPath(path: string): string {
  return /^https?:\/\//.test(path) ? path : resolve(userFolder(), path);
}

function oneOf<const Choice extends string>(...choices: Choice[]): (text: string, option: string) => Choice {
  return (text, option) => {
    if (choices.includes(text as Choice)) return text as Choice;
    throw new InputError(`${option} cannot be "${text}".${suggest(text, choices)}`);
  };
}

function whole(most: number): (text: string, option: string) => number {
  return (text, option) => {
    const value = Number(text), nearest = Math.min(Math.max(Math.round(value), 1), most);
    if (/^\d+$/.test(text) && value === nearest) return value;
    const range = most === Number.MAX_SAFE_INTEGER ? "from 1 up" : `from 1 to ${most}`;
    throw new InputError(
      `${option} must be a whole number ${range}, not "${text}".${nearest ? ` The nearest is ${nearest}.` : ""}`,
    );
  };
}

function size(text: string): number[] {
  const sides = text.match(/^(-?\d+)[xX×](-?\d+)$/)?.slice(1).map(Number);
  if (!sides) throw new InputError(`--size must be a width and a height in pixels, such as 800x600, not "${text}".`);
  if (sides.every((side) => side >= 1)) return sides;
  throw new InputError(
    `--size ${text} has no pixels. The nearest is ${sides.map((side) => Math.max(side, 1)).join("x")}.`,
  );
}
