/** The descriptors that Slang's `DescriptorHandle` and `.Handle` are indices into. */

import type { DescriptorKind, ShaderBinding } from "./shader.ts";

/** What Slang calls each of the heap's arrays. */
export const HEAP_VARIABLE = "__slang_resource_heap";

/**
 * The array for each kind of descriptor. Slang puts all but the first two at binding 2, which only a device with mutable
 * descriptors can do, so a pipeline moves each here. These are the numbers of Slang's `BindlessDescriptorOptions.None`.
 */
export const HEAP: Readonly<Partial<Record<DescriptorKind, { readonly binding: number; readonly name: string }>>> = {
  SAMPLER: { binding: 0, name: "heap.samplers" },
  COMBINED_IMAGE_SAMPLER: { binding: 1, name: "heap.combinedImages" },
  SAMPLED_IMAGE: { binding: 2, name: "heap.sampledImages" },
  STORAGE_IMAGE: { binding: 3, name: "heap.storageImages" },
  UNIFORM_TEXEL_BUFFER: { binding: 4, name: "heap.uniformTexelBuffers" },
  STORAGE_TEXEL_BUFFER: { binding: 5, name: "heap.storageTexelBuffers" },
  UNIFORM_BUFFER: { binding: 6, name: "heap.uniformBuffers" },
  STORAGE_BUFFER: { binding: 7, name: "heap.storageBuffers" },
};

/** Whether a binding is one of the heap's arrays. */
export function isInHeap({ aliases }: ShaderBinding): boolean {
  return aliases?.includes(HEAP_VARIABLE) ?? false;
}
