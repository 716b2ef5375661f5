/** Gives each kind of descriptor in Slang's heap a binding of its own. */

import type { DescriptorSetLayout } from "../descriptors/set_layout.ts";
import { DescriptorType } from "../generated/constants.ts";
import { HEAP, HEAP_VARIABLE, isInHeap } from "../shader_data/heap.ts";
import type { EntryPoint, Shader, ShaderBinding } from "../shader_data/shader.ts";
import { readDescriptors } from "../spirv/bindings.ts";
import { Layouts } from "../spirv/layouts.ts";
import { SpirvModule } from "../spirv/module.ts";
import { patched, withBindings } from "../spirv/patches.ts";

/** The number of the set that holds the heap, if the stages have one. */
export function heapSetOf(stages: readonly { readonly shader: Shader }[]): number | undefined {
  return stages.flatMap(({ shader }) => shader.bindings).find(isInHeap)?.set;
}

/** The shader with its heap renumbered. An array stays where a layout that the program gave has its kind. */
export function withHeapApart(shader: Shader, layouts: readonly (DescriptorSetLayout | undefined)[] = []): Shader {
  const placeOf = ({ set, binding, kind }: Omit<ShaderBinding, "usedBy">) => {
    const stays = layouts[set]?.bindings?.some((one) => one.binding === binding && one.type === DescriptorType[kind]);
    return stays ? binding : HEAP[kind]?.binding ?? binding;
  };
  if (!shader.bindings.some((one) => isInHeap(one) && placeOf(one) !== one.binding)) return shader;
  const renumber = (code: string) =>
    patched(code, shader.name, (binary) => {
      const module = new SpirvModule(binary, shader.name);
      const arrays = readDescriptors(module, new Layouts(module)).filter(({ binding }) =>
        binding.name === HEAP_VARIABLE
      );
      const places = new Map(arrays.map(({ variable, binding }) => [variable, placeOf(binding)]));
      return withBindings(binary, (variable) => places.get(variable));
    });
  return {
    ...shader,
    code: renumber(shader.code),
    entryPoints: shader.entryPoints.map((one): EntryPoint => one.code ? { ...one, code: renumber(one.code) } : one),
    bindings: shader.bindings.map((one) => isInHeap(one) ? { ...one, binding: placeOf(one) } : one),
  };
}
