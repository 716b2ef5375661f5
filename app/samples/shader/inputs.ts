/** What a user's fragment shader can ask for, and how its declarations are matched with that by name. */

import { type Frame, type Image, InputError, type Shader } from "../../../mod.ts";

type Block = NonNullable<Shader["bindings"][number]["block"]>;
type DataType = Block["members"][number]["type"];

const NAMES = [
  "resolution",
  "time",
  "timeDelta",
  "frame",
  "frameRate",
  "mouse",
  "date",
  "sampleRate",
  "channelResolution",
] as const;

/** The values of one frame, each as a flat list. */
export type Inputs = Record<typeof NAMES[number], number[]>;

export function createInputs(channels: readonly Image[]): Inputs {
  const zeros = Object.fromEntries(NAMES.map((name) => [name, [0, 0, 0, 0]])) as Inputs;
  return {
    ...zeros,
    sampleRate: [44100],
    channelResolution: channels.flatMap(({ width, height }) => [width, height, 1]),
  };
}

/** Brings the inputs up to date. The mouse counts from the bottom if `isYUp`, as Shadertoy's does. */
export function updateInputs(inputs: Inputs, { image, input, time, deltaTime, index }: Frame, isYUp: boolean): void {
  const now = new Date(), midnight = new Date(now).setHours(0, 0, 0, 0);
  inputs.resolution = [image.width, image.height, 1];
  inputs.time = [time];
  inputs.timeDelta = [deltaTime];
  inputs.frame = [index];
  inputs.frameRate = [deltaTime > 0 ? 1 / deltaTime : 0];
  inputs.date = [now.getFullYear(), now.getMonth(), now.getDate(), (now.getTime() - midnight) / 1000];

  // xy follow a drag, and zw are where it began: z is positive while it lasts, and w only in its first frame.
  const [x, y] = [input.mouseX * input.pixelRatio, input.mouseY * input.pixelRatio];
  const at = [x, isYUp ? image.height - y : y];
  const [began, held] = [input.wasPressed("MouseLeft"), input.isDown("MouseLeft")].map((is) => is && !input.uiHasMouse);
  const start = began ? at : inputs.mouse.slice(2).map(Math.abs);
  inputs.mouse = [
    ...began || held ? at : inputs.mouse.slice(0, 2),
    began || held ? start[0] : -start[0],
    began ? start[1] : -start[1],
  ];
}

/** The value for a block. `iTime`, `u_time` and `time` all mean the same. */
export function fill(block: Block, inputs: Inputs): Record<string, unknown> {
  return Object.fromEntries(block.members.map(({ name, type }) => {
    if (type.kind === "struct") return [name, fill(type, inputs)];
    const plain = name.replace(/^(?:[iu](?=[A-Z])|u_)/, "").replaceAll("_", "").toLowerCase();
    const known = NAMES.find((known) => known.toLowerCase() === plain);
    if (!known) {
      throw new InputError(`The shader reads "${name}", which nothing supplies. It can have ${NAMES.join(", ")}.`);
    }
    return [name, fit(name, type, [...inputs[known]])];
  }));
}

/** Takes as many numbers as the type holds, so that `resolution` may be a `vec2` or a `vec3`. */
function fit(name: string, type: DataType, numbers: number[]): unknown {
  if (type.kind === "array") return Array.from({ length: type.length }, () => fit(name, type.element, numbers));
  if (type.kind !== "scalar" && type.kind !== "vector") {
    throw new InputError(`The shader's "${name}" must be a number or a vector.`);
  }
  const next = () => type.scalar[0] === "f" ? numbers.shift() ?? 0 : Math.trunc(numbers.shift() ?? 0);
  return type.kind === "scalar" ? next() : Array.from({ length: type.length }, next);
}
