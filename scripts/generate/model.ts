/** Step two of the generator: gives the registry's things our names, and lays structs out as a 64-bit C compiler does. */

import type { Field, Scalar, StructLayout } from "../../ffi/layout.ts";
import { SCALAR_SIZES } from "../../ffi/layout.ts";
import type { Declaration, Registry } from "./reader.ts";

const C_SCALARS: Record<string, Scalar> = {
  char: "u8",
  uint8_t: "u8",
  int8_t: "i8",
  uint16_t: "u16",
  int16_t: "i16",
  uint32_t: "u32",
  int32_t: "i32",
  int: "i32",
  uint64_t: "u64",
  int64_t: "i64",
  float: "f32",
  double: "f64",
  size_t: "size",
  VkDeviceSize: "size",
  VkBool32: "bool",
  VkSampleMask: "u32",
  VkDeviceAddress: "u64",
  VkRemoteAddressNV: "u64",
  DWORD: "u32",
  xcb_window_t: "u32",
  xcb_visualid_t: "u32",
  zx_handle_t: "u32",
  GgpStreamDescriptor: "u32",
};

/** Window-system handles and function pointers, which take 64 bits. */
const OPAQUE =
  /^(PFN_.*|MTL\w+_id|IOSurfaceRef|H(INSTANCE|WND|MONITOR|ANDLE)|LPCWSTR|Window|VisualID|RROutput|GgpFrameToken)$/;

/** A field, with the member that it came from. */
export type ModelField = Field & { member: Declaration };

export interface ModelStruct extends StructLayout {
  alignment: number;
  fields: ModelField[];
}

const alignUp = (value: number, alignment: number) => Math.ceil(value / alignment) * alignment;

export class Model {
  readonly #structs = new Map<string, ModelStruct>();

  constructor(readonly registry: Registry) {}

  /** Follows aliases to a type's or command's own name. */
  resolve(name: string): string {
    const target = this.registry.aliases.get(name);
    return target ? this.resolve(target) : name;
  }

  /** `VkBufferUsageFlagBits` is `BufferUsage`. "Flags" stays where the name would be another type's, as in `QueueFlags`. */
  enumName(name: string): string {
    const short = name.replace("FlagBits", "");
    const { handles, structs, enums } = this.registry;
    const taken = short !== name && (handles.has(short) || structs.has(short) || enums.has(short));
    return (taken ? name.replace("FlagBits", "Flags") : short).slice(2);
  }

  /** `VK_BUFFER_USAGE_STORAGE_BUFFER_BIT` is `STORAGE_BUFFER`. The vendor goes too, where the type's name has it. */
  valueName(enumName: string, value: string): string {
    const vendor = this.registry.vendors.find((tag) => enumName.endsWith(tag)) ?? "";
    const words = enumName.slice(0, enumName.length - vendor.length).replace("FlagBits", "").toUpperCase();
    // Word breaks differ between type and value (H264, AV1, 2), so match the letters and let underscores fall anywhere.
    const prefix = new RegExp(`^${[...words].join("_?")}_`);
    const short = value.replace(prefix.test(value) ? prefix : /^VK_/, "");
    return short.replace(new RegExp(`_${vendor}$`), "").replace(/_BIT(?=(_[A-Z]+)?$)/, "");
  }

  /** The scalar that holds a value of a C type, if it is one. */
  scalarOf(cType: string): Scalar | undefined {
    const type = this.resolve(cType);
    const { enums, flags, handles } = this.registry;
    const bits = (flags.get(type) ?? enums.get(type))?.bits;
    if (bits) return bits === 64 ? "u64" : type.includes("Flag") ? "u32" : "i32";
    return C_SCALARS[type] ?? (handles.has(type) || OPAQUE.test(type) ? "u64" : undefined);
  }

  /** Our name for the constants that a C type holds, if it has any. */
  constantsOf(cType: string): string | undefined {
    const type = this.resolve(this.registry.flags.get(this.resolve(cType))?.values ?? cType);
    return this.registry.enums.get(type)?.values.size ? this.enumName(type) : undefined;
  }

  /** The layout of a struct, by its C name. */
  struct(cName: string): ModelStruct {
    return this.#structs.get(cName) ?? this.#structs.set(cName, this.#layOut(cName)).get(cName)!;
  }

  #layOut(cName: string): ModelStruct {
    const { members, isUnion } = this.registry.structs.get(cName)!;
    const struct: ModelStruct = { name: cName.slice(2), size: 0, alignment: 1, isUnion, fields: [] };
    let usedBits = 0;
    for (const member of members) {
      const field = this.#field(member, members);
      const [size, alignment] = this.#measure(field);
      const sharesWord = member.bits !== undefined && usedBits % 32 > 0;
      field.offset = isUnion ? 0 : sharesWord ? struct.size - 4 : alignUp(struct.size, alignment);
      if (member.bits) Object.assign(field, { form: "bits", shift: usedBits % 32, length: member.bits });
      usedBits = member.bits ? usedBits + member.bits : 0;
      struct.size = Math.max(struct.size, field.offset + size);
      struct.alignment = Math.max(struct.alignment, alignment);
      if (member.value) struct.sType = Number(this.registry.enums.get("VkStructureType")!.values.get(member.value));
      else struct.fields.push(field);
    }
    struct.size = alignUp(struct.size, struct.alignment);
    return struct;
  }

  #measure({ form, type, length }: Field): [size: number, alignment: number] {
    if (form !== "value" && form !== "array" && form !== "text") return [8, 8];
    const struct = type in SCALAR_SIZES ? undefined : this.struct(`Vk${type}`);
    const size = struct?.size ?? SCALAR_SIZES[type as Scalar];
    return [size * (length ?? 1), struct?.alignment ?? size];
  }

  #field(member: Declaration, members: Declaration[]): ModelField {
    const field = { member, name: fieldName(member, members), offset: 0 };
    const resolved = this.resolve(member.type);
    const isVideoEnum = resolved.startsWith("StdVideo") && member.pointers === 0;
    const isStruct = this.registry.structs.has(resolved) && !resolved.startsWith("VkBase");
    const type = isStruct ? resolved.slice(2) : isVideoEnum ? "i32" : this.scalarOf(resolved);
    const counter = members.find(({ name }) => name === member.length?.replace(" / 4", ""));
    const count = counter && fieldName(counter, members);

    if (member.name === "pNext") return { ...field, form: "chain", type: "u64" };
    if (member.pointers === 0) {
      if (!type) throw new Error(`The size of ${member.type} is unknown. Add it to C_SCALARS or OPAQUE.`);
      if (!member.elements) return { ...field, form: "value", type };
      return { ...field, form: member.type === "char" ? "text" : "array", type, length: member.elements, count };
    }
    if (member.type === "char") {
      return { ...field, form: member.pointers === 1 ? "value" : "list", type: "string", count };
    }
    // SPIR-V is declared as words, but counted in bytes.
    if (count && (member.type === "void" ? member.pointers === 1 : member.name === "pCode")) {
      // A layer setting counts values, whose size depends on another member, so the bytes cannot give that count.
      return { ...field, form: "bytes", type: "u8", count: count === "valueCount" ? undefined : count };
    }
    if (type && member.length) return { ...field, form: member.pointers === 1 ? "list" : "pointers", type, count };
    if (type && member.pointers === 1) return { ...field, form: "pointer", type };
    return { ...field, form: "value", type: "u64" };
  }
}

/** `pQueuePriorities` is `queuePriorities`, unless that would give two members one name. */
function fieldName(member: Declaration, members: Declaration[]): string {
  const short = ({ name, pointers }: Declaration) =>
    pointers > 0 ? name.replace(/^pp?([A-Z]+(?![a-z])|[A-Z])/, (_, first) => first.toLowerCase()) : name;
  const first = members.filter((other) => short(other) === short(member)).sort((a, b) => a.pointers - b.pointers)[0];
  return first === member ? short(member) : member.name;
}
