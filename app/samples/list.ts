/** The samples. Each is a module whose default export is an application, loaded only when it is run. */

import type { Application } from "../../mod.ts";

/** What the command line can give a sample as its settings. Paths are absolute. */
export interface SampleSettings {
  /** The argument after the sample's name. */
  file: string;
  /** `--texture`, in order. */
  textures: string[];
  /** `--shaders`. */
  shaders: "slang" | "glsl";
  /** `--transfer`. */
  transfer: "blocking" | "queue" | "async";
  /** `--watch`. */
  watch: boolean;
  /** `--environment`. */
  environment: string;
  /** `--camera`. */
  camera: string;
  /** `--animation`. */
  animation: string;
}

export interface Sample {
  readonly name: string;
  readonly description: string;
  readonly load: () => Promise<{ default: Application<SampleSettings> }>;
  /** The settings that mean something to it. */
  readonly takes?: readonly (keyof SampleSettings)[];
}

// deno-fmt-ignore
/** The first is the default. */
export const SAMPLES: readonly Sample[] = [
  { name: "showcase", description: "buffer addresses, a descriptor array, compute and Dear ImGui", load: () => import("./showcase.ts"), takes: ["textures", "shaders", "watch"] },
  { name: "triangle", description: "Hello Triangle at the raw level, step by step", load: () => import("./triangle.ts") },
  { name: "hello", description: "a triangle at the application level", load: () => import("./hello.ts") },
  { name: "subpasses", description: "deferred shading in one render pass, and a blur in a second", load: () => import("./subpasses.ts") },
  { name: "instancing", description: "10,000 meshes in one draw, with 4x MSAA", load: () => import("./instancing.ts") },
  { name: "particles", description: "a compute simulation that feeds an indirect draw", load: () => import("./particles.ts") },
  { name: "transfers", description: "a mesh that is uploaded anew as it turns: blocking, queued or on a transfer queue", load: () => import("./transfers.ts"), takes: ["transfer"] },
  { name: "raytracing", description: "shadows and reflections from a ray tracing pipeline", load: () => import("./raytracing.ts") },
  { name: "meshlets", description: "a dense mesh, culled by a task shader and drawn by a mesh shader", load: () => import("./meshlets.ts") },
  { name: "shader", description: "your fragment shader or a whole Shadertoy export, reloaded as you save", load: () => import("./shader.ts"), takes: ["file", "textures", "watch"] },
  { name: "view", description: "a glTF viewer: bindless textures, geometry by address, GPU culling and indirect draws", load: () => import("./view/main.ts"), takes: ["file", "environment", "camera", "animation"] },
];
