/** Matches the inputs of a vertex shader with what lies in vertex buffers. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkWhole } from "../checks.ts";
import { fieldsOf, later, listOf, oneOf, orText, type Rule, text } from "../options.ts";
import { formatInfo } from "../resources/format.ts";
import { Format, VertexInputRate } from "../generated/constants.ts";
import type { VertexInputAttributeDescription } from "../generated/types.ts";
import type { VertexInput } from "../shader_data/shader.ts";

/** One attribute in a vertex buffer. */
export interface VertexAttribute {
  /** The shader's name for it, such as `position`, `instance.position` or `location3`. A matrix takes all of its locations. */
  name: string;
  /** How it is stored. Default: as the shader declares it. With a format, the shader need not have it. */
  format?: Format;
  /** Where it lies in each element. Default: right after the one before. */
  offset?: number;
}

/** What each element of one vertex buffer holds. */
export interface VertexBufferLayout {
  /** Its attributes in order. A name alone stands for one with the defaults. */
  attributes: readonly (string | VertexAttribute)[];
  /** From one element to the next. Default: where the last attribute ends. */
  stride?: number;
  /** Whether an element is for a vertex or an instance. Default: a vertex. */
  inputRate?: VertexInputRate;
}

export const VERTEX_BUFFER: Rule = fieldsOf<VertexBufferLayout>({
  attributes: listOf(
    orText(fieldsOf<VertexAttribute>({ name: text, format: oneOf("Format", Format), offset: later }, ["name"])),
  ),
  stride: later,
  inputRate: oneOf("VertexInputRate", VertexInputRate),
}, ["attributes"]);

/** A vertex buffer's layout with nothing left out. @internal */
export interface VertexBinding {
  readonly stride: number;
  readonly inputRate: VertexInputRate;
  /** The bytes of an element that are read. */
  readonly extent: number;
  readonly attributes: readonly VertexInputAttributeDescription[];
}

function naturalFormat({ scalar, length }: VertexInput): Format {
  const bits = scalar === "bool" ? 32 : scalar.slice(1);
  const components = [..."RGBA".slice(0, length)].map((letter) => letter + bits).join("");
  return Format[`${components}_${scalar[0] === "f" ? "SFLOAT" : scalar[0] === "i" ? "SINT" : "UINT"}` as "R32_SFLOAT"];
}

/** The locations of one variable or member. */
interface Input {
  /** Its plain name, then that with more and more of the structs around it, then its location's. */
  readonly names: readonly string[];
  readonly parts: readonly VertexInput[];
}

function inputsOf(parts: readonly VertexInput[]): Input[] {
  const withoutIndices = ({ name, path = name }: VertexInput) => path.replace(/\[\d+\]/g, "");
  return [...Map.groupBy(parts, withoutIndices)].map(([path, parts]) => {
    const names = path.split(".").map((_, index, words) => words.slice(-index - 1).join("."));
    return { names: [...names, `location${parts[0].location}`], parts };
  });
}

/** Finds the inputs for each name in a list of attributes, and knows which are left. */
class Unplaced {
  readonly #all: readonly Input[];
  readonly #listed: string[];
  readonly #left: Set<Input>;

  constructor(parts: readonly VertexInput[], listed: string[]) {
    this.#all = inputsOf(parts);
    this.#left = new Set(this.#all);
    this.#listed = listed;
  }

  /** The shortest name of each input that is left, with which no other could be meant. */
  get names(): string[] {
    return [...this.#left].map(({ names }) => names.find((name) => this.called(name).length === 1) ?? names[0]);
  }

  called(name: string): Input[] {
    const plainly = this.#all.filter(({ names }) => names[0] === name);
    return plainly.length > 0 ? plainly : this.#all.filter(({ names }) => names.includes(name));
  }

  /** A name that several inputs share takes the next of them each time that it is listed, and the last time all the rest. */
  take(name: string): VertexInput[] {
    this.#listed.splice(this.#listed.indexOf(name), 1);
    const isListedByItself = (input: Input) =>
      this.#listed.some((other) =>
        other !== name && this.called(other).length === 1 && this.called(other)[0] === input
      );
    const open = this.called(name).filter((input) => this.#left.has(input) && !isListedByItself(input));
    const taken = this.#listed.includes(name) ? open.slice(0, 1) : open;
    for (const input of taken) this.#left.delete(input);
    return taken.flatMap(({ parts }) => parts).sort((a, b) => a.location - b.location);
  }
}

/** Without `buffers`, one buffer holds all the inputs in order. */
export function vertexBindings(
  label: string,
  inputs: readonly VertexInput[],
  buffers?: readonly VertexBufferLayout[],
): VertexBinding[] {
  if (!buffers) {
    const located = inputs.map((input) => ({ ...input, name: `location${input.location}`, path: undefined }));
    return inputs.length > 0 ? vertexBindings(label, located, [{ attributes: located.map(({ name }) => name) }]) : [];
  }
  const listed = buffers.flatMap(({ attributes }) => attributes.map((one) => typeof one === "string" ? one : one.name));
  const left = new Unplaced(inputs, listed);
  const bindings = buffers.map(({ attributes: given, stride, inputRate = VertexInputRate.VERTEX }, binding) => {
    let [end, extent] = [0, 0];
    const attributes = given.flatMap((attribute) => {
      const { name, format: stored, offset = end } = typeof attribute === "string" ? { name: attribute } : attribute;
      const parts = left.take(name);
      if (parts.length === 0 && (stored === undefined || left.called(name).length > 0)) {
        throw new UsageError(
          `${label} has no vertex input "${name}" that is still unplaced.${suggest(name, left.names)}`,
        );
      }
      checkWhole(`The offset of vertex input "${name}"`, end = offset, 0, 2047);
      if (parts.length === 0) extent = Math.max(extent, end += formatInfo(stored!).blockBytes);
      return parts.map((input) => {
        const [format, offset] = [stored ?? naturalFormat(input), end];
        extent = Math.max(extent, end += formatInfo(format).blockBytes);
        return { location: input.location, binding, format, offset };
      });
    });
    checkWhole(`The stride of vertex buffer ${binding} of ${label}`, stride ??= extent, 0, 2048);
    return { stride, inputRate, extent, attributes };
  });
  const [missing] = left.names;
  if (missing !== undefined) throw new UsageError(`No vertex buffer of ${label} holds the input "${missing}".`);
  return bindings;
}
