/** Tells the validation layer which checks to run, in the terms that its version understands. */

import { UnsupportedError, UsageError } from "../../ffi/errors.ts";
import { suggest } from "../../ffi/suggest.ts";
import {
  LayerSettingTypeEXT,
  ValidationFeatureDisableEXT as Disable,
  ValidationFeatureEnableEXT as Enable,
} from "../../vk/generated/constants.ts";
import type { LayerSettingEXT, ValidationFeaturesEXT } from "../../vk/generated/types.ts";

export const VALIDATION_LAYER = "VK_LAYER_KHRONOS_validation";

/** Which checks the validation layer runs. */
export interface ValidationOptions {
  /** The rules of the specification. On unless turned off. */
  core?: boolean;
  /** Hazards from missing barriers. On unless turned off. */
  synchronization?: boolean;
  /** Advice on what is valid but unwise. */
  bestPractices?: boolean;
  /** Checks that run inside shaders, such as for an address out of bounds. Slow. */
  gpuAssisted?: boolean;
  /** Delivers what shaders print, as messages of severity `"info"`. */
  shaderPrintf?: boolean;
}

export type Checks = Required<ValidationOptions>;

const DEFAULTS: Checks = {
  core: true,
  synchronization: true,
  bestPractices: false,
  gpuAssisted: false,
  shaderPrintf: false,
};

/** The option with its defaults filled in; `undefined` if validation is off. */
export function checksOf(option: boolean | ValidationOptions | undefined): Checks | undefined {
  if (!option) return undefined;
  const checks = { ...DEFAULTS };
  for (const [name, isOn] of Object.entries(option)) {
    if (!Object.hasOwn(DEFAULTS, name)) {
      throw new UsageError(`Validation has no check "${name}".${suggest(name, Object.keys(DEFAULTS))}`);
    }
    if (isOn !== undefined) checks[name as keyof Checks] = isOn;
  }
  return checks;
}

/** What one draw or dispatch may print. Each gets this much memory; the layer's default holds about 20 lines. */
const PRINTF_BYTES = 128 << 10;

/** For a layer with `VK_EXT_layer_settings`. Unless `everyRepeat`, it falls silent after ten messages of a kind. */
export function layerSettings(checks: Checks, everyRepeat: boolean): LayerSettingEXT[] {
  return Object.entries({
    validate_core: checks.core,
    validate_sync: checks.synchronization,
    // Without this, what a shader reads and writes through descriptors is never a hazard.
    syncval_shader_accesses_heuristic: checks.synchronization,
    validate_best_practices: checks.bestPractices,
    gpuav_enable: checks.gpuAssisted,
    printf_enable: checks.shaderPrintf,
    printf_buffer_size: PRINTF_BYTES,
    // All that shaders print counts as one kind.
    enable_message_limit: !everyRepeat && !checks.shaderPrintf,
  }).map(([settingName, value]) => ({
    layerName: VALIDATION_LAYER,
    settingName,
    type: typeof value === "number" ? LayerSettingTypeEXT.UINT32 : LayerSettingTypeEXT.BOOL32,
    valueCount: 1,
    values: Uint32Array.of(Number(value)),
  }));
}

/** For an older layer, which has `VK_EXT_validation_features`. */
export function validationFeatures(checks: Checks): ValidationFeaturesEXT {
  if (checks.gpuAssisted && checks.shaderPrintf) {
    throw new UnsupportedError("This validation layer cannot run gpuAssisted and shaderPrintf together. Turn one off.");
  }
  return {
    enabledValidationFeatures: [
      ...checks.synchronization ? [Enable.SYNCHRONIZATION_VALIDATION] : [],
      ...checks.bestPractices ? [Enable.BEST_PRACTICES] : [],
      ...checks.gpuAssisted ? [Enable.GPU_ASSISTED, Enable.GPU_ASSISTED_RESERVE_BINDING_SLOT] : [],
      ...checks.shaderPrintf ? [Enable.DEBUG_PRINTF] : [],
    ],
    disabledValidationFeatures: checks.core ? [] : [Disable.CORE_CHECKS],
  };
}
