import assert from "node:assert/strict";
import { pathToFileURL } from "node:url";
import { createContext, type Intercept, Result, UsageError } from "../../../mod.ts";
import scale from "../../../shaders/scale.slang.ts";
import { withContext } from "../../support/gpu.ts";
import { bytesAt, fieldAt, read64, write } from "../../support/hardware/structs.ts";
import { makeFolder, projectPath, runDeno } from "../../support/programs.ts";
import { files, subprocesses, test } from "../../support/test.ts";

const needs = [files];
const namesIn = (folder: string) => [...Deno.readDirSync(folder)].map(({ name }) => name).sort();

/** Opens a context with a cache, and tells what the driver was given. */
function open(pipelineCache: string | URL, { driverVersion = 1, refuses = false } = {}) {
  let given = new Uint8Array();
  const intercept: Intercept = (name, call) => {
    if (name.startsWith("vkGetPhysicalDeviceProperties")) {
      return (device, out) => {
        call(device, out);
        const at = name.endsWith("2") ? fieldAt("PhysicalDeviceProperties2", out as bigint, "properties") : out;
        write("PhysicalDeviceProperties", at as bigint, { driverVersion });
      };
    }
    return name !== "vkCreatePipelineCache" ? call : (...parameters) => {
      const [size, data] = ["initialDataSize", "initialData"]
        .map((field) => read64(fieldAt("PipelineCacheCreateInfo", parameters[1] as bigint, field)));
      if (size > 0n && refuses) return Result.ERROR_INITIALIZATION_FAILED;
      if (size > 0n) given = bytesAt(data, Number(size)).slice();
      return call(...parameters);
    };
  };
  using gpu = createContext({ pipelineCache, intercept });
  const { path, problem, loadedBytes } = gpu.pipelineCache!;
  assert.equal(loadedBytes, given.length);
  return { path, problem, given };
}

test("pipelines go through the cache, and the next run starts from its data", { needs }, async () => {
  using folder = makeFolder();
  const path = folder.path("new/größe.bin"), caches: unknown[] = [];
  const intercept: Intercept = (name, call) =>
    name === "vkCreateComputePipelines" ? (...parameters) => (caches.push(parameters[1]), call(...parameters)) : call;
  const data = await withContext({ pipelineCache: path, intercept }, (gpu) => {
    using _ = gpu.createComputePipeline({ shader: scale });
    const { handle, loadedBytes, problem } = gpu.pipelineCache!;
    assert.deepEqual([caches, loadedBytes, problem], [[handle], 0, undefined]);
    return new Uint8Array(gpu.vk.getPipelineCacheData(gpu.handle, handle));
  });
  assert.deepEqual(Deno.readFileSync(path).slice(-data.length), data);
  await withContext({ pipelineCache: pathToFileURL(path) }, ({ pipelineCache }) => {
    assert.deepEqual([pipelineCache!.loadedBytes, pipelineCache!.save()], [data.length, true]);
  });
  assert.deepEqual(namesIn(folder.path("new")), ["größe.bin"]);
});

test("a stale, cut or damaged file never reaches the driver, and is replaced", { needs }, () => {
  using folder = makeFolder();
  const { path } = open(folder.path("cache")), good = Deno.readFileSync(path);
  assert.deepEqual(open(path).given, good.slice(82));
  const flipped = (at: number) => good.with(at, good.at(at)! ^ 1);
  const cuts = [0, 5, 60, good.length - 1].map((length) => good.slice(0, length));
  for (const bad of [...cuts, flipped(20), flipped(60), flipped(-1), good.map(() => 0), Uint8Array.of(...good, 0)]) {
    Deno.writeFileSync(path, bad);
    const { given, problem } = open(path);
    assert.equal(given.length, 0);
    assert.match(problem!, /damaged|another GPU/);
    assert.deepEqual(Deno.readFileSync(path), good);
  }
  assert.match(open(path, { refuses: true }).problem!, /driver refused/);
  assert.match(open(path, { driverVersion: 2 }).problem!, /another GPU or driver/);
  assert.equal(open(path, { driverVersion: 2 }).problem, undefined);
});

test("a folder gets a file of ours, and a file of another kind is left alone", { needs }, () => {
  using folder = makeFolder({ "notes.txt": "Buy milk." });
  assert.match(open(folder.path("notes.txt")).problem!, /not a pipeline cache/);
  assert.ok(open(folder.path("notes.txt/below")));
  assert.equal(Deno.readTextFileSync(folder.path("notes.txt")), "Buy milk.");

  const { path } = open(folder.path("caches/"));
  assert.match(path, /caches.[\da-f]+-[\da-f]+\.pipelines$/);
  Deno.writeTextFileSync(path, "rubbish");
  assert.match(open(folder.path("caches")).problem!, /damaged/);
  assert.ok(open(folder.path("caches")).given.length > 0);
});

test("without permission, the cache says so and the program runs", { needs: [subprocesses] }, async () => {
  using folder = makeFolder({
    "main.ts": `import { createContext } from "${pathToFileURL(projectPath("mod.ts"))}";
      using gpu = createContext({ pipelineCache: "cache/" });
      console.log(gpu.pipelineCache.save(), gpu.pipelineCache.problem);`,
  });
  const run = async (...flags: string[]) =>
    (await runDeno(["run", "--allow-ffi", ...flags, "main.ts"], folder.path())).out;
  assert.match(await run(), /^false .*--allow-read/);
  assert.match(await run("--allow-read=cache"), /^false .*--allow-write/);
  assert.ok(!namesIn(folder.path()).includes("cache"));
  assert.equal(await run("--allow-read=cache", "--allow-write=cache"), "true undefined\n");
});

Deno.test("a pipelineCache that is no path is refused", () => {
  for (const pipelineCache of ["", true as never, new URL("data:,")]) {
    assert.throws(() => createContext({ pipelineCache }), UsageError);
  }
});
