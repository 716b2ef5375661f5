/** The triangles and boxes of a bottom-level structure. A build reads them by address, so their bounds are checked here. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { fieldsOf, flagsOf, later, number, oneOf, type Rule } from "../options.ts";
import { type Buffer, bufferOf, type BufferRange, lengthOf, startOf, trackFor } from "../resources/buffer.ts";
import { checkWhole, describe } from "../checks.ts";
import type { Device } from "../device.ts";
import { formatInfo } from "../resources/format.ts";
import { BufferUsage, Format, FormatFeature, GeometryKHR, GeometryTypeKHR, IndexType } from "../generated/constants.ts";
import type { AccelerationStructureGeometryKHR } from "../generated/types.ts";
import { nameOf } from "../raw/registry.ts";

/** Triangles. Their buffers need `BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR`. */
export interface TriangleGeometry {
  /** The vertices, starting at the first one's position. */
  vertices: Buffer | BufferRange;
  /** The format of a position. Default: `R32G32B32_SFLOAT`. */
  format?: Format;
  /** From one vertex to the next. Default: tightly packed. */
  stride?: number;
  /** Three for each triangle. Without them, each three vertices make one. */
  indices?: Buffer | BufferRange;
  /** `UINT16`, or the default `UINT32`. */
  indexType?: IndexType;
  /** A `VkTransformMatrixKHR` that the build applies to the positions. */
  transform?: Buffer | BufferRange;
  /** Default: `OPAQUE`, which skips any-hit shaders. */
  flags?: GeometryKHR;
}

/** Boxes, within which an intersection shader or a ray query decides what is hit. */
export interface AabbGeometry {
  /** Six floats for each box: the least x, y and z, then the greatest. */
  aabbs: Buffer | BufferRange;
  /** From one box to the next, a multiple of 8. Default: 24. */
  stride?: number;
  /** Default: `OPAQUE`, which skips any-hit shaders. */
  flags?: GeometryKHR;
}

export const GEOMETRY: Rule = fieldsOf<TriangleGeometry & AabbGeometry>({
  vertices: later,
  aabbs: later,
  format: oneOf("Format", Format),
  stride: number,
  indices: later,
  indexType: oneOf("IndexType", IndexType),
  transform: later,
  flags: flagsOf("GeometryKHR", GeometryKHR),
});

/** A geometry as Vulkan takes it, and the number of its primitives. */
export type Described = [geometry: AccelerationStructureGeometryKHR, count: number];

const AABB_SIZE = 24;
const TRANSFORM_SIZE = 48;

/** The address of a build's input, which must be aligned, and hold at least `size` bytes. */
export function inputAddress(
  device: Device,
  what: string,
  range: Buffer | BufferRange,
  alignment: number,
  size: number,
): { deviceAddress: bigint } {
  const buffer = bufferOf(range), length = lengthOf(range);
  trackFor(buffer, device, BufferUsage.ACCELERATION_STRUCTURE_BUILD_INPUT_READ_ONLY_KHR);
  const deviceAddress = buffer.address + BigInt(startOf(range));
  if (length >= size && deviceAddress % BigInt(alignment) === 0n) return { deviceAddress };
  throw new UsageError(
    `The ${what} must be at least ${size} bytes at a multiple of ${alignment}, ` +
      `not ${length} at offset ${startOf(range)} of ${buffer.label}.`,
  );
}

/** The ranges that a build reads. */
export function rangesOf(geometry: TriangleGeometry | AabbGeometry): (Buffer | BufferRange)[] {
  const { vertices, indices, transform, aabbs } = geometry as TriangleGeometry & AabbGeometry;
  return [vertices, indices, transform, aabbs].filter((range) => range !== undefined);
}

/** Checks a geometry of the structure called `label`. */
export function describeGeometry(device: Device, label: string, geometry: TriangleGeometry | AabbGeometry): Described {
  if (typeof geometry === "object" && geometry !== null) {
    if ("vertices" in geometry) return describeTriangles(device, label, geometry);
    if ("aabbs" in geometry) return describeAabbs(device, label, geometry);
  }
  throw new UsageError(`A geometry of ${label} needs \`vertices\` or \`aabbs\`, but is ${describe(geometry)}.`);
}

function describeTriangles(device: Device, label: string, geometry: TriangleGeometry): Described {
  const { vertices, format = Format.R32G32B32_SFLOAT, indices, indexType = IndexType.UINT32, transform } = geometry;
  const { blockBytes, components } = formatInfo(format);
  const { bufferFeatures } = device.vk.getPhysicalDeviceFormatProperties(device.physicalDevice, format);
  if ((bufferFeatures & FormatFeature.ACCELERATION_STRUCTURE_VERTEX_BUFFER_KHR) === 0) {
    throw new UnsupportedError(
      `${label} cannot have positions of ${nameOf(Format, format)} on "${device.name}". Use R32G32B32_SFLOAT.`,
    );
  }
  const { stride = blockBytes, flags = GeometryKHR.OPAQUE } = geometry;
  const component = nameOf(Format, format).includes("PACK") ? blockBytes : blockBytes / components.length;
  checkStride(label, stride, blockBytes, component);
  const vertexData = inputAddress(device, `vertices of ${label}`, vertices, component, blockBytes);
  const vertexCount = countIn(vertices, blockBytes, stride);

  if (indexType !== IndexType.UINT16 && indexType !== IndexType.UINT32) {
    throw new UsageError(`The indices of ${label} must be UINT16 or UINT32, not ${nameOf(IndexType, indexType)}.`);
  }
  const indexSize = indexType === IndexType.UINT16 ? 2 : 4;
  const indexData = indices && inputAddress(device, `indices of ${label}`, indices, indexSize, 3 * indexSize);
  const corners = indices ? lengthOf(indices) / indexSize : vertexCount;
  if (corners % 3 !== 0) {
    throw new UsageError(`${label} has ${corners} ${indices ? "indices" : "vertices"}, which make no whole triangles.`);
  }
  const triangles = {
    vertexFormat: format,
    vertexData,
    vertexStride: stride,
    maxVertex: vertexCount - 1,
    indexType: indices ? indexType : IndexType.NONE_KHR,
    indexData,
    transformData: transform && inputAddress(device, `transform of ${label}`, transform, 16, TRANSFORM_SIZE),
  };
  return [{ geometryType: GeometryTypeKHR.TRIANGLES, geometry: { triangles }, flags }, corners / 3];
}

function describeAabbs(device: Device, label: string, geometry: AabbGeometry): Described {
  const { aabbs, stride = AABB_SIZE, flags = GeometryKHR.OPAQUE } = geometry;
  checkStride(label, stride, AABB_SIZE, 8);
  const data = inputAddress(device, `boxes of ${label}`, aabbs, 8, AABB_SIZE);
  const count = countIn(aabbs, AABB_SIZE, stride);
  return [{ geometryType: GeometryTypeKHR.AABBS, geometry: { aabbs: { data, stride } }, flags }, count];
}

function checkStride(label: string, stride: number, least: number, multiple: number): void {
  checkWhole(`The stride of ${label}`, stride, least, 0xffffffff);
  if (stride % multiple === 0) return;
  throw new UsageError(`The stride of ${label} must be a multiple of ${multiple}, but is ${stride}.`);
}

/** The last element needs no padding after it. */
function countIn(range: Buffer | BufferRange, size: number, stride: number): number {
  return Math.floor((lengthOf(range) - size) / stride) + 1;
}
