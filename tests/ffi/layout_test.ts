import assert from "node:assert/strict";
import { type Field, formatLayout, isScalar, parseLayout, sizeOf } from "../../ffi/layout.ts";
import type { Declaration } from "../../scripts/generate/reader.ts";
import * as constants from "../../vk/generated/constants.ts";
import { LAYOUTS, STRUCT_ALIASES, VALUES } from "../../vk/generated/layouts.ts";
import { rowsOf } from "../../vk/raw/registry.ts";
import { layouts } from "../../vk/raw/structs.ts";
import { command, test } from "../support/test.ts";
import { type Claim, falseClaims, loadModel, registry } from "./registry.ts";

const needs = [registry, command("cc")];

const PLATFORMS = "android beta directfb fuchsia ggp ios macos metal screen vi wayland win32 xcb xlib xlib_xrandr";

/** Every Vulkan header, with the platforms' own types as their 64-bit systems define them. */
const PRELUDE = `
  #define VK_ENABLE_BETA_EXTENSIONS
  #include <vulkan/vulkan_core.h>
  typedef void *HINSTANCE, *HWND, *HMONITOR, *HANDLE;
  typedef const uint16_t *LPCWSTR;
  typedef uint32_t DWORD, xcb_window_t, xcb_visualid_t, zx_handle_t, GgpStreamDescriptor;
  typedef uint64_t Window, VisualID, RROutput, GgpFrameToken;
  typedef struct Opaque Display, xcb_connection_t, SECURITY_ATTRIBUTES, IDirectFB, IDirectFBSurface;
  ${PLATFORMS.split(" ").map((platform) => `#include <vulkan/vulkan_${platform}.h>`).join("\n")}
  static long long lowest_bit(const void *value) {
    long long bit = 0;
    while (!(((const uint8_t *)value)[bit / 8] >> bit % 8 & 1)) bit++;
    return bit;
  }`;

function claimsOfField(struct: string, member: Declaration, { form, type, offset, length, shift }: Field): Claim[] {
  if (form === "bits") {
    return [
      [`lowest_bit(&(${struct}){ .${member.name} = 1 })`, offset * 8 + shift!],
      [`(${struct}){ .${member.name} = ~0u }.${member.name}`, 2 ** length! - 1],
    ];
  }
  const whole = `((${struct} *)0)->${member.name}`;
  const inPlace = form === "value" || form === "array" || form === "text";
  const claims: Claim[] = [
    [`offsetof(${struct}, ${member.name})`, offset],
    [`sizeof(${whole})`, inPlace ? sizeOf(type, layouts) * (length ?? 1) : 8],
  ];
  if (form === "bytes" || form === "chain") return claims;

  const depth = form === "value" ? 0 : form === "pointers" || member.name === "matrix" ? 2 : 1;
  const element = "*".repeat(depth) + whole;
  const is = (cType: string) => `_Generic(${element}, ${cType}: 1, default: 0)`;
  claims.push([`sizeof(${element})`, sizeOf(type, layouts)]);
  if (!isScalar(type)) claims.push([is(`Vk${type}`), true]);
  else if (type === "string") claims.push([is("const char *"), true]);
  else claims.push([`${is("float")} || ${is("double")}`, type[0] === "f"]);
  if (/^u?int\d+_t$/.test(member.type)) {
    claims.push([["int8_t", "int16_t", "int32_t", "int64_t"].map(is).join(" || "), type[0] === "i"]);
  }
  return claims;
}

test("every struct's size, sType, offsets, types and bit fields are the C compiler's", { needs }, async () => {
  const { structs } = loadModel().registry;
  assert.deepEqual(rowsOf(LAYOUTS).map(([name]) => `Vk${name}`), [...structs.keys()]);

  const claims: Claim[] = [];
  for (const [struct, { members }] of structs) {
    const { size, sType, fields } = layouts.byName(struct.slice(2));
    const plain = members.filter(({ value }) => !value);
    assert.equal(fields.length, plain.length, struct);
    claims.push([`sizeof(${struct})`, size]);
    if (members[0].value) claims.push([members[0].value, sType!], [`offsetof(${struct}, sType)`, 0]);
    else assert.equal(sType, undefined, struct);
    fields.forEach((field, index) => {
      assert.match(plain[index].name, new RegExp(`^p?p?${field.name}$`, "i"));
      claims.push(...claimsOfField(struct, plain[index], field));
    });
  }
  for (const [alias, own] of rowsOf(STRUCT_ALIASES)) {
    claims.push([`__builtin_types_compatible_p(Vk${alias}, Vk${own})`, true]);
  }
  assert.deepEqual(await falseClaims(PRELUDE, claims), []);
});

test("every constant, and the width of every enum and handle, is the C compiler's", { needs }, async () => {
  const model = loadModel();
  const widths = new Map(rowsOf(VALUES).map(([name, scalar]) => [name, sizeOf(scalar, layouts)]));
  const unclaimed: Record<string, unknown> = { ...constants };
  const take = (name: string) => {
    const value = unclaimed[name];
    delete unclaimed[name];
    return value;
  };

  const claims: Claim[] = [...model.registry.constants.keys()].map((name) => {
    const value = take(name.slice(3)) as number;
    return value === Infinity ? [`${name} == UINT64_MAX`, true] : [`${name} == ${value}`, true];
  });
  for (const name of model.registry.handles) claims.push([`sizeof(${name})`, widths.get(name.slice(2))!]);
  for (const [type, { values }] of model.registry.enums) {
    if (values.size === 0) continue;
    const ours = take(model.enumName(type)) as Record<string, number | bigint>;
    const names = [...values.keys()].map((name) => [name, model.valueName(type, name)]);
    assert.deepEqual(new Set(Object.keys(ours)), new Set(names.map(([, short]) => short)), type);
    claims.push([`sizeof(${type})`, widths.get(model.enumName(type))!]);
    for (const [name, short] of names) claims.push([name, ours[short]]);
  }
  assert.deepEqual(Object.keys(unclaimed), []);
  assert.deepEqual(await falseClaims(PRELUDE, claims), []);
});

test("a false claim about C is reported", { needs }, async () => {
  const claims: Claim[] = [["sizeof(VkExtent3D)", 12], ["sizeof(VkExtent2D)", 12]];
  assert.deepEqual(await falseClaims(PRELUDE, claims), ["sizeof(VkExtent2D) is 8, not 12"]);
});

Deno.test("parseLayout and formatLayout undo each other", () => {
  for (const line of LAYOUTS.trim().split("\n")) assert.equal(formatLayout(parseLayout(line)), line);
});
