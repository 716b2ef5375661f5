/**
 * The `info` command: what Vulkan offers on this machine, and which GPU a program would get.
 *
 * @module
 */

import { InputError } from "../ffi/errors.ts";
import { Loader } from "../ffi/loader.ts";
import { suggest } from "../ffi/suggest.ts";
import { formatVersion } from "../vk/device.ts";
import { loadVulkan } from "../vk/raw/vulkan.ts";
import { listGpus } from "./device/describe.ts";
import { requestOf } from "./device/open_device.ts";
import { formatReport, type Report, reportGpus } from "./device/report.ts";
import { selectGpu } from "./device/selection.ts";
import { runProgram } from "./exit.ts";

const HELP = `Usage: deno task info [options]

Shows the Vulkan loader, its layers and extensions, each GPU, and which GPU a program would get.
LAPILLI_GPU, an index or a part of a name, overrides that choice.

      --json  print everything as JSON, with each GPU's full lists of extensions and features
  -h, --help  show this

Exit status: 0 success, 2 bad arguments, 3 no loader or no GPU that fits.`;

const OPTIONS = ["--json", "--help", "-h"];

function main(args: string[]): void {
  const unknown = args.find((arg) => !OPTIONS.includes(arg));
  if (unknown !== undefined) throw new InputError(`There is no option "${unknown}".${suggest(unknown, OPTIONS)}`);
  if (args.includes("--help") || args.includes("-h")) return console.log(HELP);

  const gpus = listGpus({ applicationName: "Lapilli info" });
  const request = requestOf({}, new Set());
  const vk = loadVulkan();
  const report: Report = {
    loader: { path: Loader.open().path, version: formatVersion(vk.enumerateInstanceVersion()) },
    layers: vk.enumerateInstanceLayerProperties().map(({ layerName, specVersion }) => ({
      name: layerName,
      version: formatVersion(specVersion),
    })),
    extensions: vk.enumerateInstanceExtensionProperties(null).map(({ extensionName }) => extensionName).sort(),
    gpus: reportGpus(gpus, request),
  };
  console.log(args.includes("--json") ? JSON.stringify(report) : formatReport(report));
  // If no GPU was chosen, end as a program would.
  selectGpu(gpus, request);
}

if (import.meta.main) await runProgram(() => main(Deno.args));
