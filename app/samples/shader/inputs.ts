/** What a user's fragment shader can ask for, and how its declarations are matched with that by name. */

import { type DataStruct, type DataType, type Frame, InputError } from "../../../mod.ts";

/** Whose conventions a shader follows. Only Vulkan's counts rows from the top. */
export type Style = "vulkan" | "shadertoy" | "webgl";

/** Values by name, each as a flat list. */
export type Values = Record<string, readonly number[]>;

/** Other names for the same values, as `plainName` gives them. */
const WEBGL_NAMES: Readonly<Record<string, string>> = {
  delta: "timeDelta",
  deltatime: "timeDelta",
  globaltime: "time",
  targetsize: "resolution",
};

/** `iTime`, `u_time` and `time` all mean the same. */
const plainName = (name: string) => name.replace(/^(?:[iu](?=[A-Z])|u_)/, "").replaceAll("_", "").toLowerCase();

/** The time and the mouse. */
export class Inputs {
  /** What every pass of this frame gets. */
  readonly values: Values = {
    resolution: [1, 1, 1],
    time: [0],
    timeDelta: [0],
    frame: [0],
    frameRate: [0],
    mouse: [0, 0, 0, 0],
    date: [0, 0, 0, 0],
    sampleRate: [44100],
  };
  /** Where the cursor last was, pressed or not. */
  #cursor = [0, 0];

  /** Brings the values up to date, for the frame that a shader counts as `index`. */
  update({ image, input, time, deltaTime }: Frame, index: number, style: Style): void {
    const { values } = this, now = new Date(), midnight = new Date(now).setHours(0, 0, 0, 0);
    values.resolution = [image.width, image.height, 1];
    values.time = [time];
    values.timeDelta = [deltaTime];
    values.frame = [index];
    values.frameRate = [deltaTime > 0 ? 1 / deltaTime : 0];
    values.date = [now.getFullYear(), now.getMonth(), now.getDate(), (now.getTime() - midnight) / 1000];

    // xy follow a drag, and zw are where it began: z is positive while it lasts, and w only in its first frame.
    const [x, y] = [input.mouseX * input.pixelRatio, input.mouseY * input.pixelRatio];
    const at = [x, style === "vulkan" ? y : image.height - y];
    const [began, held] = [input.wasPressed("MouseLeft"), input.isDown("MouseLeft")].map((is) =>
      is && !input.uiHasMouse
    );
    const start = began ? at : values.mouse.slice(2).map(Math.abs);
    values.mouse = [
      ...began || held ? at : values.mouse.slice(0, 2),
      began || held ? start[0] : -start[0],
      began ? start[1] : -start[1],
    ];
    if (input.hovered) this.#cursor = at;
  }

  /** The value for a block. `own` has what differs from pass to pass. */
  fill(block: DataStruct, own: Values, style: Style): Record<string, unknown> {
    const values = { ...this.values, ...own };
    return Object.fromEntries(block.members.map(({ name, type }) => {
      if (type.kind === "struct") return [name, this.fill(type, own, style)];
      const plain = plainName(name), known = Object.keys(values).find((known) => plainName(known) === plain);
      if (style === "webgl") {
        const numbers = plain === "mouse" && name !== "iMouse"
          ? this.#webGlMouse(name)
          : values[known ?? WEBGL_NAMES[plain]];
        return [name, fit(name, type, Array.from(numbers ?? []))];
      }
      if (!known) {
        const names = [...Object.keys(this.values), "channelResolution"].join(", ");
        throw new InputError(`The shader reads "${name}", which nothing supplies. It can have ${names}.`);
      }
      return [name, fit(name, type, [...values[known]])];
    }));
  }

  /** `u_mouse` is in pixels. GLSL Sandbox's `mouse` runs from 0 to 1. */
  #webGlMouse(name: string): number[] {
    return this.#cursor.map((value, axis) => name === "mouse" ? value / this.values.resolution[axis] : value);
  }
}

/** Takes as many numbers as the type holds, so that `resolution` may be a `vec2` or a `vec3`. */
function fit(name: string, type: DataType, numbers: number[]): unknown {
  if (type.kind === "array") return Array.from({ length: type.length }, () => fit(name, type.element, numbers));
  if (type.kind === "matrix" && numbers.length === 0) return Array(type.rows * type.columns).fill(0);
  if (type.kind !== "scalar" && type.kind !== "vector") {
    throw new InputError(`The shader's "${name}" must be a number or a vector.`);
  }
  const next = () => type.scalar[0] === "f" ? numbers.shift() ?? 0 : Math.trunc(numbers.shift() ?? 0);
  return type.kind === "scalar" ? next() : Array.from({ length: type.length }, next);
}
