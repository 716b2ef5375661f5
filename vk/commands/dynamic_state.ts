/** The state that a pipeline leaves to commands, and the check that a draw has all of it. */

import * as arena from "../../ffi/arena.ts";
import { UsageError } from "../../ffi/errors.ts";
import * as checks from "../checks.ts";
import type { Device } from "../device.ts";
import {
  CompareOp,
  CullMode,
  FrontFace,
  PrimitiveTopology,
  QueueFlags,
  StencilFace,
  StencilOp,
} from "../generated/constants.ts";
import { boolean, checkArgument, checked, fieldsOf, flagsOf, number, oneOf, type Rule, rule } from "../options.ts";
import { FixedStruct } from "../raw/fixed_struct.ts";
import { nameOf } from "../raw/registry.ts";
import { bitOf, DYNAMIC_STATES, type Program } from "./program.ts";
import { Pending, type Recording } from "./recording.ts";

/** What a stencil test does. */
export interface StencilOps {
  /** What happens to the stencil value where the stencil test fails. Default: `KEEP`. */
  failOp?: StencilOp;
  /** Where both tests pass. Default: `KEEP`. */
  passOp?: StencilOp;
  /** Where only the depth test fails. Default: `KEEP`. */
  depthFailOp?: StencilOp;
  /** How the reference is held against the stencil value. Default: `ALWAYS`. */
  compareOp?: CompareOp;
}

const STENCIL_OP = oneOf("StencilOp", StencilOp), COMPARE_OP = oneOf("CompareOp", CompareOp);
const STENCIL_OPS = fieldsOf<StencilOps>({
  failOp: STENCIL_OP,
  passOp: STENCIL_OP,
  depthFailOp: STENCIL_OP,
  compareOp: COMPARE_OP,
});
const FACES = rule("StencilFace.FRONT, BACK or FRONT_AND_BACK", (value) => value === 1 || value === 2 || value === 3);

const { f32, u32 } = arena, { checkCounts, isCount } = checks, { GRAPHICS } = QueueFlags;
const [VIEWPORT, SCISSOR] = [new FixedStruct("Viewport"), new FixedStruct("Rect2D")];
const [VIEWPORT_AT, SCISSOR_AT] = [VIEWPORT.at >> 2, SCISSOR.at >> 2];
const STRIDE = bitOf("VERTEX_INPUT_BINDING_STRIDE"), DEPTH_WRITE = bitOf("DEPTH_WRITE_ENABLE");
const TOPOLOGY = bitOf("PRIMITIVE_TOPOLOGY"), RESTART = bitOf("PRIMITIVE_RESTART_ENABLE");

export function setViewport(
  recording: Recording,
  x: number,
  y: number,
  width: number,
  height: number,
  minDepth: number,
  maxDepth: number,
): void {
  const { device, label } = recording, { maxViewportDimensions: most, viewportBoundsRange: bounds } = device.limits;
  recording.checkQueue("setViewport", GRAPHICS);
  if (!(width > 0 && spans(x, width, most[0], bounds) && spans(y, height, most[1], bounds))) {
    checkRectangle("setViewport", [x, y, width, height]);
    throw new UsageError(`A viewport of ${label} cannot be ${width}x${height} at (${x}, ${y}).`);
  }
  if (!isDepth(device, minDepth) || !isDepth(device, maxDepth)) {
    throw new UsageError(`A viewport of ${label} has depths from 0 to 1, not from ${minDepth} to ${maxDepth}.`);
  }
  sendViewport(recording, x, y, width, height, minDepth, maxDepth);
}

export function sendViewport(
  recording: Recording,
  x: number,
  y: number,
  width: number,
  height: number,
  minDepth: number,
  maxDepth: number,
): void {
  const { viewport } = recording;
  f32[VIEWPORT_AT] = viewport[0] = x;
  f32[VIEWPORT_AT + 1] = viewport[1] = y;
  f32[VIEWPORT_AT + 2] = viewport[2] = width;
  f32[VIEWPORT_AT + 3] = viewport[3] = height;
  f32[VIEWPORT_AT + 4] = viewport[4] = minDepth;
  f32[VIEWPORT_AT + 5] = viewport[5] = maxDepth;
  if (!recording.hasCountedViewport) recording.native.cmdSetViewport(recording.raw, 0, 1, VIEWPORT.address);
  else recording.device.vk.native("cmdSetViewportWithCount")(recording.raw, 1, VIEWPORT.address);
}

export function setScissor(recording: Recording, x: number, y: number, width: number, height: number): void {
  if (
    !(isCount(x) && isCount(y) && isCount(width) && isCount(height) && x + width <= 0x7fffffff &&
      y + height <= 0x7fffffff)
  ) refuseScissor(recording, x, y, width, height);
  recording.checkQueue("setScissor", GRAPHICS);
  sendScissor(recording, x, y, width, height);
}

export function sendScissor(recording: Recording, x: number, y: number, width: number, height: number): void {
  u32[SCISSOR_AT] = recording.scissorX = x | 0;
  u32[SCISSOR_AT + 1] = recording.scissorY = y | 0;
  u32[SCISSOR_AT + 2] = recording.scissorWidth = width | 0;
  u32[SCISSOR_AT + 3] = recording.scissorHeight = height | 0;
  if (recording.hasCountedScissor === false) recording.native.cmdSetScissor(recording.raw, 0, 1, SCISSOR.address);
  else recording.device.vk.native("cmdSetScissorWithCount")(recording.raw, 1, SCISSOR.address);
}

/** Takes note of a graphics pipeline that has been bound. What it has fixed must be set again for one that has not. */
export function followProgram(recording: Recording, program: Program): void {
  recording.frontStates &= program.dynamicStates;
  recording.backStates &= program.dynamicStates;
  if ((program.dynamicStates & STRIDE) === 0) recording.stridesSet = 0;
  if (
    program.hasCountedViewport !== recording.hasCountedViewport ||
    program.hasCountedScissor !== recording.hasCountedScissor
  ) changeCounting(recording, program);
}

/** Vulkan keeps a viewport with a count apart from one without, and likewise a scissor. */
function changeCounting(recording: Recording, program: Program): void {
  const [x, y, width, height, minDepth, maxDepth] = recording.viewport;
  recording.hasCountedViewport = program.hasCountedViewport;
  recording.hasCountedScissor = program.hasCountedScissor;
  if (width === 0) return;
  sendViewport(recording, x, y, width, height, minDepth, maxDepth);
  sendScissor(recording, recording.scissorX, recording.scissorY, recording.scissorWidth, recording.scissorHeight);
}

/** Throws unless all that a pipeline leaves dynamic has been set. Vertex buffers see to their strides. */
export function checkDynamicState(recording: Recording, command: string, program: Program): void {
  const { dynamicStates, pipeline } = program;
  const fixed = (recording.frontStates | recording.backStates) & ~dynamicStates;
  if (fixed !== 0) {
    throw new UsageError(
      `${pipeline.label} has ${lowest(fixed)} fixed, but that was set after it was bound. List it in the pipeline's ` +
        "`dynamicStates`.",
    );
  }
  const missing = dynamicStates & ~(recording.frontStates & recording.backStates) & ~STRIDE;
  if (missing !== 0) {
    const state = lowest(missing);
    const method = `set_${state}`.toLowerCase().replace(/_(.)/g, (_, letter) => letter.toUpperCase());
    throw new UsageError(
      `${command}() needs DynamicState.${state}, which ${pipeline.label} leaves to commands. Call ${method}() after ` +
        "binding it: a pipeline that has a state fixed undoes what was set before.",
    );
  }
  if (dynamicStates & DEPTH_WRITE && recording.writesDepth && recording.pass.isDepthReadOnly) {
    throw new UsageError(
      `${command}() would write depth, which rendering has read-only. Call setDepthWriteEnable(false).`,
    );
  }
  if (dynamicStates & (TOPOLOGY | RESTART)) checkAssembly(recording, command, program);
}

/** Points, lines, triangles or patches. */
const classOf = (topology: PrimitiveTopology) => nameOf(PrimitiveTopology, topology).split("_")[0];
const LISTS = [
  PrimitiveTopology.POINT_LIST,
  PrimitiveTopology.LINE_LIST,
  PrimitiveTopology.TRIANGLE_LIST,
  PrimitiveTopology.LINE_LIST_WITH_ADJACENCY,
  PrimitiveTopology.TRIANGLE_LIST_WITH_ADJACENCY,
] as number[];

function checkAssembly(recording: Recording, command: string, { dynamicStates, pipeline, parts }: Program): void {
  const { device } = recording, made = parts.drawing!;
  const topology = dynamicStates & TOPOLOGY ? recording.topology : made.topology;
  // That extension may lift the rule.
  if (
    topology !== made.topology && classOf(topology) !== classOf(made.topology) &&
    !device.has("VK_EXT_extended_dynamic_state3")
  ) {
    throw new UsageError(
      `${command}() has the topology ${nameOf(PrimitiveTopology, topology)}, but ${pipeline.label} was created with ` +
        `${
          nameOf(PrimitiveTopology, made.topology)
        }. Points, lines, triangles and patches each need a pipeline of their own.`,
    );
  }
  if (!(dynamicStates & RESTART ? recording.restarts : made.primitiveRestart)) return;
  if (LISTS.includes(topology)) device.need("Restarting a list of primitives", "primitiveTopologyListRestart");
  if (topology === PrimitiveTopology.PATCH_LIST) device.need("Restarting patches", "primitiveTopologyPatchListRestart");
}

function lowest(bits: number): string {
  return DYNAMIC_STATES[31 - Math.clz32(bits & -bits)];
}

/** The state that each command with one argument sets, and the rule for that argument. */
const SIMPLE = {
  CullMode: ["CULL_MODE", flagsOf("CullMode", CullMode)],
  FrontFace: ["FRONT_FACE", oneOf("FrontFace", FrontFace)],
  PrimitiveTopology: ["PRIMITIVE_TOPOLOGY", oneOf("PrimitiveTopology", PrimitiveTopology)],
  PrimitiveRestartEnable: ["PRIMITIVE_RESTART_ENABLE", boolean],
  RasterizerDiscardEnable: ["RASTERIZER_DISCARD_ENABLE", boolean],
  DepthTestEnable: ["DEPTH_TEST_ENABLE", boolean],
  DepthWriteEnable: ["DEPTH_WRITE_ENABLE", boolean],
  DepthCompareOp: ["DEPTH_COMPARE_OP", COMPARE_OP],
  DepthBiasEnable: ["DEPTH_BIAS_ENABLE", boolean],
  DepthBoundsTestEnable: ["DEPTH_BOUNDS_TEST_ENABLE", boolean],
  StencilTestEnable: ["STENCIL_TEST_ENABLE", boolean],
  LineWidth: ["LINE_WIDTH", rule("a number above 0", (value) => Number.isFinite(value) && value as number > 0)],
} as const satisfies Record<string, [typeof DYNAMIC_STATES[number], Rule]>;

export function setSimple(recording: Recording, name: keyof typeof SIMPLE, value: number | boolean): void {
  const [state, isRight] = SIMPLE[name], { device } = recording;
  if (isRight(value) !== undefined) checkArgument(`The argument of set${name}()`, isRight, value);
  if (name === "LineWidth" && value !== 1) device.need("A line width other than 1", "wideLines");
  if (name === "DepthBoundsTestEnable" && value) device.need("The depth bounds test", "depthBounds");
  note(recording, name, state);
  if (name === "DepthWriteEnable") recording.writesDepth = value as boolean;
  if (name === "PrimitiveTopology") recording.topology = value as number;
  if (name === "PrimitiveRestartEnable") recording.restarts = value as boolean;
  device.vk[`cmdSet${name}`](recording.raw, value as never);
}

export function setDepthBias(recording: Recording, constant: number, clamp: number, slope: number): void {
  for (const value of [constant, clamp, slope]) checkArgument("Each argument of setDepthBias()", number, value);
  if (clamp !== 0) recording.device.need("Clamping the depth bias", "depthBiasClamp");
  note(recording, "DepthBias", "DEPTH_BIAS");
  recording.device.vk.cmdSetDepthBias(recording.raw, constant, clamp, slope);
}

export function setDepthBounds(recording: Recording, min: number, max: number): void {
  if (!isDepth(recording.device, min) || !isDepth(recording.device, max)) {
    throw new UsageError(`setDepthBounds() takes depths from 0 to 1, not ${min} and ${max}.`);
  }
  note(recording, "DepthBounds", "DEPTH_BOUNDS");
  recording.device.vk.cmdSetDepthBounds(recording.raw, min, max);
}

const COLOR = rule("red, green, blue and alpha", (value) => {
  return (value as ArrayLike<number> | undefined)?.length === 4 && Array.from(value as number[]).every(Number.isFinite);
});

export function setBlendConstants(recording: Recording, color: ArrayLike<number>): void {
  checkArgument("The argument of setBlendConstants()", COLOR, color);
  note(recording, "BlendConstants", "BLEND_CONSTANTS");
  recording.device.vk.cmdSetBlendConstants(recording.raw, Array.from(color));
}

export function setStencilOp(recording: Recording, faces: StencilFace, ops: StencilOps): void {
  const { KEEP } = StencilOp;
  const { failOp = KEEP, passOp = KEEP, depthFailOp = KEEP, compareOp = CompareOp.ALWAYS } = checked(
    "setStencilOp",
    STENCIL_OPS,
    ops,
  );
  note(recording, "StencilOp", "STENCIL_OP", faces);
  recording.device.vk.cmdSetStencilOp(recording.raw, faces, failOp, passOp, depthFailOp, compareOp);
}

const STENCIL_VALUES = {
  StencilCompareMask: "STENCIL_COMPARE_MASK",
  StencilWriteMask: "STENCIL_WRITE_MASK",
  StencilReference: "STENCIL_REFERENCE",
} as const;

export function setStencilValue(
  recording: Recording,
  name: keyof typeof STENCIL_VALUES,
  faces: StencilFace,
  value: number,
): void {
  checkCounts(`set${name}`, { value });
  note(recording, name, STENCIL_VALUES[name], faces);
  recording.device.vk[`cmdSet${name}`](recording.raw, faces, value);
}

/** The last check of a command that sets a state, which it then counts as having done. */
function note(
  recording: Recording,
  name: string,
  state: typeof DYNAMIC_STATES[number],
  faces: StencilFace = StencilFace.FRONT_AND_BACK,
): void {
  if (FACES(faces) !== undefined) checkArgument(`The faces for set${name}()`, FACES, faces);
  if ((recording.queueFlags & GRAPHICS) === 0) recording.checkQueue(`set${name}`, GRAPHICS);
  if (faces & StencilFace.FRONT) recording.frontStates |= bitOf(state);
  if (faces & StencilFace.BACK) recording.backStates |= bitOf(state);
  recording.pending |= Pending.Program;
}

/** Whether one side of a viewport is within the device's limits. */
function spans(start: number, length: number, most: number, bounds: ArrayLike<number>): boolean {
  return Number.isFinite(start) && Number.isFinite(length) && Math.abs(length) <= most &&
    Math.min(start, start + length) >= bounds[0] && Math.max(start, start + length) <= bounds[1];
}

function isDepth(device: Device, depth: number): boolean {
  return Number.isFinite(depth) && ((depth >= 0 && depth <= 1) || device.has("VK_EXT_depth_range_unrestricted"));
}

/** An option's `area` is an object, so it is a likely slip to give one to these commands. */
function checkRectangle(call: string, values: readonly number[]): void {
  for (const value of values) checkArgument(`Each argument of ${call}(x, y, width, height)`, number, value);
}

function refuseScissor({ label }: Recording, x: number, y: number, width: number, height: number): never {
  checkRectangle("setScissor", [x, y, width, height]);
  throw new UsageError(`A scissor of ${label} cannot be ${width}x${height} at (${x}, ${y}). Use whole numbers from 0.`);
}
