/**
 * Compiles Slang, HLSL and GLSL at run time. Programs that import only compiled modules do not need this entry point.
 *
 * @module
 */

export { type CompiledShader, type CompileOptions, compileShader, type ShaderText } from "./app/shader/compile.ts";
export { type ShaderDiagnostic, ShaderError } from "./app/shader/diagnostics.ts";
export type { ShaderChannel, ShaderPass } from "./app/shader/passes.ts";
export { type ReflectOptions, reflectShader } from "./vk/spirv/reflect.ts";
export { type WatchOptions, watchShader } from "./app/shader/watch.ts";
export type { StageName } from "./vk/shader_data/shader.ts";
