/** What `deno task platforms` runs. */

/** A command that is run through `scripts/dev exec`, from the project's root. */
export interface Check {
  readonly name: string;
  readonly command: readonly string[];
  readonly env?: Readonly<Record<string, string>>;
  /** What it must print, and what it must not. */
  readonly prints?: readonly RegExp[];
  readonly neverPrints?: RegExp;
  /** The note for the table. Default: the last line of its standard output. */
  readonly note?: string;
  /** Whether it keeps every core busy. */
  readonly alone?: boolean;
}

/** A driver or a system. */
export interface Platform {
  readonly name: string;
  /** Another name that selects it. */
  readonly group: string;
  readonly description: string;
  /** A command that sets it up, and ends with status 3 if the machine cannot run it. */
  readonly setUp: readonly string[];
  /** Whether its checks compare with the pictures that {@linkcode savePictures} saves. */
  readonly comparesPictures?: boolean;
  readonly checks: readonly Check[];
}

const RUN = ["deno", "run", "-q", "-A"];
const PICTURES = "tests/platforms/pictures.ts";
/** lavapipe's quick filtering in 8 bits rounds differently on each kind of processor. This has it filter in floats. */
const EXACT_FILTERS = { GALLIVM_PERF: "no_aos_sampling" };

function chip(name: string, group: string, description: string): Platform {
  const checks = ["samples", "pipelines", "allocator", "transfers", "simulation"].map((check) => ({
    name: check,
    command: ["with-driver", name, ...RUN, "tests/platforms/on_driver.ts", name, check],
    // So that the driver's compiler runs every time.
    env: { MESA_SHADER_CACHE_DISABLE: "true" },
  }));
  return { name, group, description, setUp: ["with-driver", name, "true"], checks };
}

/** Wine shows its programs no layers, so the Linux loader beneath is told to validate, and its output is read. */
const VALIDATED_BENEATH = {
  env: {
    ...EXACT_FILTERS,
    VK_INSTANCE_LAYERS: "VK_LAYER_KHRONOS_validation",
    VK_KHRONOS_VALIDATION_VALIDATE_SYNC: "true",
    VK_LOADER_DEBUG: "layer",
  },
  prints: [/Inserted device layer "VK_LAYER_KHRONOS_validation"/],
  neverPrints: /Validation (Error|Warning)|VUID-|SYNC-HAZARD/,
};

function windows(pictures: string): Platform {
  const compare = ["with-wine", ...RUN, PICTURES, "compare", `Z:${pictures}`];
  const { env, prints } = VALIDATED_BENEATH;
  const checks: Check[] = [
    {
      name: "suite",
      command: ["with-wine", "deno", "test", "-A", "--no-check", "--parallel"],
      // A test may lack Linux's tools, but not what is there.
      env: { LAPILLI_MAY_SKIP: "^(?!--allow|the glslangValidator)" },
      alone: true,
    },
    { name: "samples", command: compare, ...VALIDATED_BENEATH },
    { name: "in a window", command: ["with-display", ...compare, "window"], ...VALIDATED_BENEATH },
    {
      name: "first run",
      command: [
        "with-display",
        "with-wine",
        "deno",
        "task",
        "-q",
        "run",
        "--all",
        "--frames",
        "3",
        "--size",
        "320x240",
      ],
      ...VALIDATED_BENEATH,
      env: { ...env, WINEDLLOVERRIDES: "vcruntime140=" },
      prints: [...prints, /Fetching GLFW/, /^showcase +ok/m],
      neverPrints: new RegExp(`${VALIDATED_BENEATH.neverPrints.source}|no display`),
      note: "with no GLFW and no Visual C++ runtime, `deno task run --all` opens its windows",
    },
  ];
  const setUp = ["with-wine", "deno", "cache", "-q", "app/main.ts", "ui.ts", "images.ts", "compiler.ts"];
  const description = "Deno for Windows, under Wine";
  return { name: "windows", group: "wine", description, setUp, comparesPictures: true, checks };
}

function arm64(pictures: string): Platform {
  const dev = ["with-arm64", "scripts/dev", "exec"];
  const checks: Check[] = [
    {
      name: "struct layouts",
      command: [...dev, "deno", "test", "-A", "--no-check", "tests/ffi/layout_test.ts"],
      env: { LAPILLI_MAY_SKIP: "^$" },
    },
    {
      name: "samples",
      command: [...dev, ...RUN, PICTURES, "compare", pictures],
      env: EXACT_FILTERS,
      prints: [/^linux aarch64:/m],
    },
  ];
  const description = "scripts/dev and Deno for arm64 Linux, under qemu";
  return { name: "arm64", group: "qemu", description, setUp: [...dev, "true"], comparesPictures: true, checks };
}

/** Draws the pictures that other systems must match, into a folder. */
export function savePictures(folder: string): Check {
  return { name: "pictures", command: [...RUN, PICTURES, "save", folder], env: EXACT_FILTERS };
}

/** Every platform. `pictures` is the folder for {@linkcode savePictures}. */
export function listPlatforms(pictures: string): Platform[] {
  return [
    chip("navi31", "radv", "RADV for a new discrete AMD chip"),
    chip("polaris10", "radv", "RADV for an old discrete AMD chip"),
    chip("renoir", "radv", "RADV for an integrated AMD chip"),
    chip("ga102", "nvk", "NVK for an NVIDIA chip"),
    windows(pictures),
    arm64(pictures),
  ];
}
