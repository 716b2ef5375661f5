/** Matches the inputs of a vertex shader with what lies in vertex buffers. */

import { UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import { checkWhole } from "../checks.ts";
import { formatInfo } from "../format.ts";
import { Format, VertexInputRate } from "../generated/constants.ts";
import type { VertexInputAttributeDescription } from "../generated/types.ts";
import type { VertexInput } from "../shader.ts";

/** One attribute in a vertex buffer. */
export interface VertexAttribute {
  /** The shader's name for it. A matrix takes all of its locations. */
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

/** Without `buffers`, one buffer holds all the inputs in order. */
export function vertexBindings(
  label: string,
  inputs: readonly VertexInput[],
  buffers?: readonly VertexBufferLayout[],
): VertexBinding[] {
  const byName = Map.groupBy(inputs, ({ name }) => name.replace(/\[\d+\]/g, ""));
  const left = new Set(byName.keys());
  buffers ??= inputs.length > 0 ? [{ attributes: [...left] }] : [];
  const bindings = buffers.map(({ attributes: given, stride, inputRate = VertexInputRate.VERTEX }, binding) => {
    let [end, extent] = [0, 0];
    const attributes = given.flatMap((attribute) => {
      const { name, format: stored, offset = end } = typeof attribute === "string" ? { name: attribute } : attribute;
      if (!left.delete(name) && (stored === undefined || byName.has(name))) {
        throw new UsageError(`${label} has no vertex input "${name}" that is still unplaced.${suggest(name, left)}`);
      }
      checkWhole(`The offset of vertex input "${name}"`, end = offset, 0, 2047);
      if (!byName.has(name)) extent = Math.max(extent, end += formatInfo(stored!).blockBytes);
      return (byName.get(name) ?? []).map((input) => {
        const [format, offset] = [stored ?? naturalFormat(input), end];
        extent = Math.max(extent, end += formatInfo(format).blockBytes);
        return { location: input.location, binding, format, offset };
      });
    });
    checkWhole(`The stride of vertex buffer ${binding} of ${label}`, stride ??= extent, 0, 2048);
    return { stride, inputRate, extent, attributes };
  });
  if (left.size > 0) throw new UsageError(`No vertex buffer of ${label} holds the input "${[...left][0]}".`);
  return bindings;
}
