/** Reading glTF: files as they come, bad ones, and the promise that no shader will read out of bounds. */

import assert from "node:assert/strict";
import { type Document, WebIO } from "npm:@gltf-transform/core@4.5.1";
import { EXTMeshoptCompression, KHRDracoMeshCompression } from "npm:@gltf-transform/extensions@4.5.1";
import { readModel } from "../../../../app/samples/view/gltf/read.ts";
import { type Model, NONE } from "../../../../app/samples/view/model.ts";
import { Pose } from "../../../../app/samples/view/pose.ts";
import { sphere } from "../../../../app/samples/common/meshes.ts";
import { dataLayout, InputError } from "../../../../mod.ts";
import shader from "../../../../shaders/view/model.slang.ts";
import { mutate, seededRandom } from "../../../support/fuzz.ts";
import { assertNear } from "../../../support/gpu.ts";
import { makeFolder } from "../../../support/programs.ts";
import { command, files, loopback, test } from "../../../support/test.ts";
import { richFile, SQUARE, TestFile } from "./models.ts";

// deno-lint-ignore no-explicit-any
type Json = any;

const read = (bytes: Uint8Array) => readModel("test.glb", bytes);
const encode = (text: string) => new TextEncoder().encode(text);
const refusal = (message: RegExp) => ({ name: "InputError", message });

function changed(change: (json: Json, file: TestFile) => unknown): Uint8Array {
  const file = richFile();
  change(file.json, file);
  return file.glb();
}

/** A .gltf with a square for each image, whose buffer is at `uri`. */
function withUris(uri: string | undefined, ...images: string[]) {
  const file = new TestFile();
  for (const image of images.length ? images : [undefined]) {
    const source = image && file.add("images", { uri: image });
    file.place(file.square(file.material({ baseColorTexture: image && { index: file.add("textures", { source }) } })));
  }
  const binary = file.binary();
  const buffers = [{
    uri: uri ?? `data:application/octet-stream;base64,${binary.toBase64()}`,
    byteLength: binary.length,
  }];
  return { text: JSON.stringify({ ...file.json, buffers }), binary };
}

/** Follows every address that the shaders would, and fails at one that is outside its array. */
function assertInBounds({ tables, plan, indices, hierarchy, instances }: Model): void {
  const entry = <Name extends "Object" | "Primitive" | "Streams" | "Influence" | "Material">(
    name: Name,
    table: ArrayBufferView,
    index: number,
  ) => dataLayout(shader, name).read(table, index); // This throws past the end.
  const within = (index: number, length: number) => assert.ok(index >= 0 && index < length, `${index} of ${length}`);
  const numbers = tables.numbers,
    transforms = hierarchy.parents.length + hierarchy.joints.length + instances.length / 16;
  const room = new Map<number, number>();
  for (let index = 0; index < plan.routes.length / 3; index++) {
    const object = entry("Object", tables.objects, index),
      primitive = entry("Primitive", tables.primitives, object.primitive);
    entry("Material", tables.materials, primitive.material);
    for (const transform of [object.node, object.instance, object.joints]) {
      if (transform !== NONE) within(transform, transforms);
    }
    if (primitive.targetCount > 0) within(object.weights + primitive.targetCount - 1, hierarchy.weights.length);
    for (const command of new Set(plan.routes.subarray(index * 3, index * 3 + 2))) {
      const [count, , first, , slot] = plan.commands.subarray(command * 5);
      room.set(command, (room.get(command) ?? 0) + (plan.routes[index * 3 + 2] || 1));
      within(slot + room.get(command)! - 1, plan.commands[command * 5 + 9] ?? plan.slots);
      within(first + count - 1, indices.length);
      for (const vertex of indices.subarray(first, first + count)) {
        for (let target = 0; target <= primitive.targetCount; target++) {
          const s = entry("Streams", tables.streams, primitive.streams + target);
          const widths = [[s.position, 3], [s.normal, 3], [s.tangent, target ? 3 : 4], [s.uv0, 2], [s.uv1, 2], [
            s.color,
            s.colorWidth,
          ]];
          for (const [start, width] of widths) {
            if (start !== NONE) within(start + (vertex + 1) * width - 1, numbers.length);
          }
        }
        for (let at = 0; object.joints !== NONE && at < primitive.influenceCount * 4; at++) {
          const { joints, weights } = entry("Influence", tables.influences, primitive.influences + (at >> 2));
          const own = vertex * 4 + at % 4;
          within(Math.max(joints, weights) + own, numbers.length);
          if (numbers[weights + own] > 0) within(object.joints + numbers[joints + own], transforms);
        }
      }
    }
  }
}

Deno.test("the viewer refuses a bad model, and names the place", async () => {
  const chain = (length: number) => Array.from({ length }, (_, n) => ({ children: n + 1 < length ? [n + 1] : [] }));
  const bare = (json: object) => encode(JSON.stringify({ asset: { version: "2.0" }, ...json }));
  const primitive = (json: Json) => json.meshes[0].primitives[0], whole = richFile().glb();
  // deno-fmt-ignore
  const cases: [Uint8Array, RegExp][] = [
    [new Uint8Array(), /^Cannot show test.glb. It is empty/],
    [encode("solid cube"), /neither glTF nor GLB/],
    [encode("version https://git-lfs.github.com/spec/v1"), /git lfs pull/],
    [encode(`{"asset":{"vers`), /JSON is damaged or cut off/],
    [whole.subarray(0, 10), /cut off: the GLB header/],
    [whole.subarray(0, 100), /cut off: the JSON chunk/],
    [whole.subarray(0, -4), /cut off: the binary chunk/],
    [bare({ asset: { version: "1.0" } }), /glTF 1.0/],
    [bare({ extensionsRequired: ["KHR_materials_unlit", "ACME_fur"] }), /requires ACME_fur,/],
    [bare({ buffers: [{ byteLength: 4 }], bufferViews: [{ buffer: 0, byteLength: 4 }] }), /buffers\[0\] is missing/],
    [changed((json) => json.buffers = [{ byteLength: 1e6 }]), /buffers\[0\] is cut off/],
    [changed((json) => json.bufferViews[3].byteOffset = 1e6), /bufferViews\[3\] ends at byte/],
    [changed((json) => json.accessors[1].count = 5), /accessors\[1\] ends at byte 60, but bufferViews\[2\] has 48/],
    [changed((json) => json.accessors[0].count = 2), /accessors\[0\].sparse.indices has 2/],
    [changed((json) => json.accessors[1].count = 3), /primitives\[0\].attributes.NORMAL needs 4 elements/],
    [changed((json) => primitive(json).attributes.POSITION = 99), /meshes\[0\].primitives\[0\].attributes.POSITION is 99/],
    [changed((json, file) => primitive(json).indices = file.accessor(Uint8Array.of(0, 1, 4), 1)), /primitives\[0\].indices .* index 4/],
    [changed((json) => json.skins[0].joints.pop()), /uses joint 1, .* skins\[0\]/],
    [changed((json) => json.nodes[1].translation = [1, "2", 3]), /nodes\[1\].translation is a list of 3, but must be 3 numbers/],
    [changed((json) => json.animations[1].samplers[0].output = 1), /animations\[1\].samplers\[0\].output must be SCALAR/],
    [changed((json) => json.scene = 0), /scene is 0, but must be the index of one of the file's 0 scenes/],
    [changed((json) => json.nodes[1].children = [2]), /nodes\[[12]\] is its own ancestor/],
    [bare({ nodes: [{ children: [0] }], scenes: [{ nodes: [0] }] }), /nodes\[0\] is its own ancestor/],
    [changed((json) => json.nodes[0].children = [1]), /nodes\[1\] is a child of nodes\[0\] and nodes\[2\]/],
    [bare({ nodes: chain(10_001) }), /nodes\[10000\] makes 10,001 levels of nodes, but the limit is 10,000/],
    [bare({ accessors: [{ type: "MAT4", componentType: 5126, count: 2 ** 40 }] }), /accessors\[0\] makes .* numbers/],
    [changed((json) => json.bufferViews[0].extensions = {
      EXT_meshopt_compression: { buffer: 0, byteLength: 4, byteStride: 4, count: 2 ** 32, mode: "ATTRIBUTES" },
    }), /bufferViews\[0\] makes .* bytes of decompressed views/],
    [changed((json, file) => {
      json.nodes[4].extensions.EXT_mesh_gpu_instancing.attributes.TRANSLATION =
        file.add("accessors", { type: "VEC3", componentType: 5120, count: 3e6 });
    }), /nodes\[4\] makes 3,000,001 objects/],
  ];
  for (const [bytes, message] of cases) await assert.rejects(read(bytes), refusal(message));
  assert.equal((await read(bare({ nodes: chain(10_000) }))).counts.nodes, 10_000);
});

Deno.test("the viewer shows the default scene, else the first, and names extensions that it ignores", async () => {
  const shown = async (scene?: number) => {
    const scenes = [{ nodes: [3] }, { nodes: [2, 4] }],
      extensionsUsed = ["KHR_materials_sheen", "KHR_texture_transform"];
    const { hierarchy, warnings } = await read(
      changed((json) => Object.assign(json, { scenes, scene, extensionsUsed })),
    );
    assert.deepEqual(warnings, ["The optional extension KHR_materials_sheen is ignored."]);
    return hierarchy.names.slice(0, hierarchy.shown);
  };
  assert.deepEqual([await shown(), await shown(1)], [["Node 3"], ["Node 2", "Node 1", "Node 4"]]);
});

Deno.test("animations step, blend, turn the short way and follow splines, and rest outside their keys", async () => {
  const file = new TestFile(), node = file.place(undefined, 7), x = (...all: number[]) => all.flatMap((v) => [v, 0, 0]);
  for (const interpolation of ["STEP", "LINEAR"]) {
    file.animate(node, "translation", [1, 2, 4], x(1, 3, 11), interpolation);
  }
  // The keys and slopes of t cubed, which a cubic spline gives exactly.
  file.animate(node, "translation", [1, 3], x(99, 1, 3, 27, 27, 99), "CUBICSPLINE");
  file.animate(node, "rotation", [0, 4], [0, 0, 0, 1, 0, 0, -Math.sin(1), -Math.cos(1)]);
  const { hierarchy, animations } = await read(file.glb()), pose = new Pose(hierarchy);
  const trace = (index: number, element: number) =>
    [0, 1, 1.5, 2, 2.5, 5].map((time) => (pose.set(animations[index], time), pose.worlds[node][element]));
  assertNear(trace(0, 12), [1, 1, 1, 3, 3, 11], 1e-6);
  assertNear(trace(1, 12), [1, 1, 2, 3, 5, 11], 1e-6);
  assertNear(trace(2, 12), [1, 1, 3.375, 8, 15.625, 27], 1e-6);
  assertNear(trace(3, 1), [0, 0.5, 0.75, 1, 1.25, 2].map(Math.sin), 1e-6);
  assert.equal(pose.worlds[node][12], 7, "What the last animation moved is back at rest.");
});

Deno.test("damaged models are read or refused, and what is read stays in bounds", async () => {
  const random = seededRandom(17), whole = richFile().glb();
  const odd = [
    -1,
    0,
    1,
    2,
    3,
    4,
    5,
    7,
    0.5,
    255,
    5121,
    5126,
    2 ** 32,
    1e308,
    null,
    "",
    "VEC4",
    "SCALAR",
    [],
    [0],
    {},
    true,
  ];
  const scramble = (json: Json) => {
    const places: [Json, string][] = [];
    JSON.stringify(json, function (key, value) {
      return places.push([this, key]), value;
    });
    for (let count = 1 + random(2); count > 0; count--) {
      const [holder, key] = places[random(places.length)];
      holder[key] = structuredClone(odd[random(odd.length)]);
    }
  };
  const scrambleBinary = () => {
    const bytes = whole.slice(), start = bytes.length - richFile().binary().length;
    bytes.set(mutate(bytes.subarray(start), random), start);
    return bytes;
  };
  const outcomes = { read: 0, refused: 0 };
  for (let round = 0; round < 900; round++) {
    const bytes = [() => changed(scramble), () => mutate(whole, random), scrambleBinary][round % 3]();
    const model = await read(bytes).catch((error) =>
      assert.ok(error instanceof InputError, `${round}: ${error.stack}`)
    );
    if (model) assertInBounds(model);
    outcomes[model ? "read" : "refused"]++;
  }
  assert.ok(outcomes.read > 200 && outcomes.refused > 200, JSON.stringify(outcomes));
});

test("Draco and meshopt give the triangles that went in, and damage is refused", { needs: [files] }, async () => {
  const { default: draco } = await import("npm:draco3dgltf@1.5.9");
  const { MeshoptEncoder } = await import("npm:meshoptimizer@1.3.0/encoder");
  await MeshoptEncoder.ready;
  const io = new WebIO().registerExtensions([KHRDracoMeshCompression, EXTMeshoptCompression])
    .registerDependencies({ "draco3d.encoder": await draco.createEncoderModule(), "meshopt.encoder": MeshoptEncoder });
  const file = new TestFile(), { vertices, indices } = sphere({ segments: 8, rings: 4 });
  const attributes = { POSITION: file.accessor(vertices.filter((_, at) => at % 6 < 3), 3) };
  file.place(file.add("meshes", { primitives: [{ attributes, indices: file.accessor(indices, 1) }] }));
  /** The signed volume, which depends on every corner and winding, but not on their order. */
  const volume = ({ indices, tables: { numbers } }: Model) =>
    indices.reduce((sum, index, at) => {
      const [a, b, c] = [index, ...[1, 2].map((n) => indices[at - at % 3 + (at + n) % 3])].map((i) =>
        numbers.subarray(i * 3)
      );
      return sum + a[0] * (b[1] * c[2] - b[2] * c[1]) / 6;
    }, 0);
  const expected = volume(await read(file.glb())), random = seededRandom(5);
  assert.ok(expected > 3);
  for (const extension of [KHRDracoMeshCompression, EXTMeshoptCompression]) {
    const document: Document = await io.readBinary(file.glb());
    document.createExtension<KHRDracoMeshCompression | EXTMeshoptCompression>(extension).setRequired(true);
    const packed = await io.writeBinary(document), start = 28 + new DataView(packed.buffer).getUint32(12, true);
    assertNear([volume(await read(packed))], [expected], 0.002);
    await assert.rejects(read(packed.slice().fill(0, start)), refusal(/\[\d\] holds damaged (Draco|meshopt) data/));
    for (let round = 0; round < 12; round++) {
      const damaged = packed.slice();
      damaged.set(mutate(packed.subarray(start), random), start);
      await read(damaged).then(assertInBounds, (error) => assert.ok(error instanceof InputError, error.stack));
    }
  }
});

test("URIs work as exporters write them, and a missing texture is named", { needs: [files] }, async () => {
  const found = {
    "a%20b/caf%C3%A9.png": "model/a b/café.png",
    "a b/cafe\u0301 2.png": "model/a b/café 2.png",
    "../textures/up.png": "textures/up.png",
    "..\\textures\\back.png": "textures/back.png",
    "..%5Ctextures%5Cescaped.png": "textures/escaped.png",
    "100% #1.png": "model/100% #1.png",
    "as%20is.png": "model/as%20is.png",
    "Q:\\Users\\author\\beside.png": "model/beside.png",
  };
  const { text, binary } = withUris("d%C3%A4ta.bin", ...Object.keys(found), "data:image/png,a%2Cb", "gone.png", "a b");
  using folder = makeFolder({
    "model/m.gltf": `\ufeff${text}`,
    "model/däta.bin": binary,
    ...Object.fromEntries(Object.values(found).map((path) => [path, path])),
  });
  const { pictures, warnings, tables } = await readModel(folder.path("model/m.gltf"));
  assert.deepEqual(pictures.map(({ bytes }) => new TextDecoder().decode(bytes)), [...Object.values(found), "a,b"]);
  assert.deepEqual([...tables.numbers.subarray(0, 12)], SQUARE);
  assert.deepEqual(warnings, [
    `images[9], "gone.png", is missing. The texture is replaced.`,
    `images[10], "a b", is not a regular file. The texture is replaced.`,
  ]);
  Deno.removeSync(folder.path("model/däta.bin"));
  await assert.rejects(readModel(folder.path("model/m.gltf")), refusal(/buffers\[0\], "d%C3%A4ta.bin", is missing/));
  await assert.rejects(readModel(folder.path("none.glb")), refusal(/no file at .*none.glb/));

  const random = seededRandom(3), uris = [...Object.keys(found), "data:;base64,AAAA", "data:,%41"].map(encode);
  const damaged = Array.from(
    { length: 200 },
    () => new TextDecoder().decode(mutate(uris[random(uris.length)], random)),
  );
  const outcome = await readModel(
    folder.path("model/m.gltf"),
    encode(withUris(undefined, ...damaged.filter(Boolean)).text),
  );
  assert.ok(outcome.warnings.length > 0 && outcome.pictures.length > 0);
});

test("a model never makes the viewer open a pipe", { needs: [command("mkfifo")] }, async () => {
  using folder = makeFolder({ "m.gltf": withUris("pipe").text });
  await new Deno.Command("mkfifo", { args: [folder.path("pipe")] }).output();
  await assert.rejects(readModel(folder.path("m.gltf")), refusal(/buffers\[0\], "pipe", is not a regular file/));
  await assert.rejects(readModel(folder.path("pipe")), refusal(/not a regular file/));
});

test("a model on disk never fetches, and one on the web reads no file", { needs: [files, loopback] }, async () => {
  using folder = makeFolder({ "local.png": "local" });
  const local = `file:///${folder.path("local.png").replace(/^\//, "")}`, asked: string[] = [];
  const { text, binary } = withUris("m.bin", local);
  await using server = Deno.serve({ hostname: "127.0.0.1", port: 0, onListen() {} }, ({ url }) => {
    asked.push(new URL(url).pathname);
    return new Response(url.endsWith(".gltf") ? text : binary.slice());
  });
  const host = `127.0.0.1:${server.addr.port}`,
    fromDisk = (text: string) => readModel(folder.path("m.gltf"), encode(text));
  for (
    const uri of [
      `http://${host}/m.bin`,
      `//${host}/m.bin`,
      `\\\\${host}\\m.bin`,
      `file://${host}/m.bin`,
      `%2F/${host}/m`,
    ]
  ) {
    await assert.rejects(fromDisk(withUris(uri).text), refusal(/buffers\[0\].* is on the network/));
    assert.match((await fromDisk(withUris(undefined, uri).text)).warnings[0], /images\[0\].* is on the network/);
  }
  assert.equal((await fromDisk(withUris(undefined, local).text)).pictures.length, 1);
  assert.deepEqual(asked, []);

  const { pictures, warnings } = await readModel(`http://${host}/models/m.gltf`);
  assert.deepEqual([asked, pictures], [["/models/m.gltf", "/models/m.bin"], []]);
  assert.match(warnings[0], /not on the web/);
});
