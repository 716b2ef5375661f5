/** What the viewer draws, against values worked out from the glTF specification. All steps share one renderer. */

import assert from "node:assert/strict";
import { createEnvironment } from "../../../../app/samples/view/environment.ts";
import { readModel } from "../../../../app/samples/view/gltf/read.ts";
import { CHANNELS, CONTEXT, type Look, Renderer } from "../../../../app/samples/view/renderer.ts";
import { Viewer } from "../../../../app/samples/view/viewer.ts";
import {
  type Context,
  Format,
  FrameLoop,
  type Image,
  ImageCreate,
  type Intercept,
  OffscreenTarget,
} from "../../../../mod.ts";
import { assertNear, gpuTest, pixelAt } from "../../../support/gpu.ts";
import { dot, plus, toLinear, toSrgb, unit } from "../geometry.ts";
import { crowd, fourTimes, png, SQUARE, TestFile } from "./models.ts";

const SIZE = 64;
const [RED, GREEN, BLUE, WHITE] = [[255, 0, 0], [0, 255, 0], [0, 0, 255], [255, 255, 255]];
const EMPTY = [0.018, 0.02, 0.026].map(toSrgb);
const NEAREST = { magFilter: 9728, minFilter: 9728 };
const aboutZ = (angle: number) => [0, 0, Math.sin(angle / 2), Math.cos(angle / 2)];

/** Khronos PBR Neutral, as its specification writes it. */
function display(light: number[]): number[] {
  const x = Math.min(...light), f = x <= 0.08 ? x - x * x / 0.16 : 0.04, p = Math.max(...light) - f;
  const pn = p <= 0.76 ? p : 1 - 0.24 ** 2 / (p + 1 - 2 * 0.76), g = 1 / (0.15 * (p - pn) + 1);
  return light.map((c) => toSrgb(p > 0 ? (c - f) * pn / p * g + pn * (1 - g) : 0));
}

/** Appendix B of glTF 2.0, times the cosine, for a surface that faces +z and is seen from there. */
function reflected(color: number[], metallic: number, roughness: number, l: number[]): number[] {
  const h = unit(plus(l, [0, 0, 1])), a2 = roughness ** 4, edge = (1 - h[2]) ** 5;
  const d = a2 / (Math.PI * (h[2] ** 2 * (a2 - 1) + 1) ** 2);
  const specular = d * 0.5 / (l[2] + Math.sqrt(a2 + (1 - a2) * l[2] ** 2)), f = 0.04 + 0.96 * edge;
  return color.map((c) =>
    l[2] * ((1 - metallic) * ((1 - f) * c / Math.PI + f * specular) + metallic * specular * (c + (1 - c) * edge))
  );
}

/** Surroundings whose red, green and blue are 0.5, plus a quarter of the direction's x, y and z. */
function panorama(gpu: Context): Image {
  const data = new Float16Array(64 * 32 * 4).map((_, at) => {
    const around = (((at >> 2) % 64 + 0.5) / 64 - 0.5) * 2 * Math.PI, down = ((at >> 8) + 0.5) / 32 * Math.PI;
    const direction = [Math.cos(around) * Math.sin(down), Math.cos(down), Math.sin(around) * Math.sin(down), 0];
    return 0.5 + 0.25 * direction[at % 4];
  });
  return gpu.createImage({ width: 64, height: 32, format: Format.R16G16B16A16_SFLOAT, data });
}

let commands = 0;
const counting: Intercept = (name, call) => /^vkCmd/.test(name) ? (...all) => (commands++, call(...all)) : call;

gpuTest("the viewer draws glTF as specified", { ...CONTEXT, intercept: counting }, async (gpu, t) => {
  using target = new OffscreenTarget(gpu, { width: SIZE, height: SIZE, srgb: true });
  using loop = new FrameLoop(gpu, target, { framesInFlight: 1, timeStep: 0 });
  using picture = panorama(gpu);
  using environment = createEnvironment(gpu, picture);
  using renderer = new Renderer(gpu, target.format, environment);

  /** Draws a file, and gives the colour at any x and y. */
  async function show(file: TestFile, look: Partial<Look> = {}, prepare?: (viewer: Viewer) => unknown) {
    const model = await readModel("test.glb", file.glb());
    using viewer = new Viewer(renderer, await renderer.upload(model));
    viewer.camera = model.cameras[0];
    Object.assign(viewer.look, look);
    await prepare?.(viewer);
    let image: Image;
    await loop.run((frame) => (image = frame.image, viewer.draw(frame)), 1);
    const pixels = { width: SIZE, height: SIZE, data: new Uint8Array(await image!.read()) };
    assert.ok(pixels.data.every((value, at) => at % 4 < 3 || value === 255), "The picture is opaque.");
    const at = (x: number, y: number) => pixelAt(pixels, (x + 4) * 8, (4 - y) * 8);
    const expect = (x: number, y: number, color: number[], tolerance = 1) =>
      assertNear(at(x, y), color, tolerance, `At ${x}, ${y}:`);
    /** The left, bottom, right and top of all that is drawn. */
    const reach = () => {
      const drawn = Array.from({ length: SIZE * SIZE }, (_, n) => [(n % SIZE + 0.5) / 8 - 4, 4 - (n >> 6) / 8 - 1 / 16])
        .filter(([x, y]) => at(x, y).some((value, channel) => Math.abs(value - EMPTY[channel]) > 60));
      const [xs, ys] = [0, 1].map((axis) => drawn.map((point) => point[axis]));
      return [Math.min(...xs) - 1 / 16, Math.min(...ys) - 1 / 16, Math.max(...xs) + 1 / 16, Math.max(...ys) + 1 / 16];
    };
    return { at, expect, reach, warnings: model.warnings };
  }
  const channel = (name: typeof CHANNELS[number]) => ({ channel: CHANNELS.indexOf(name) });
  const at = (time: number, animation = 0) => (viewer: Viewer) => {
    viewer.play(viewer.model.outline.animations[animation]);
    viewer.time = time;
  };

  await t.step("unlit colours are exact: factors, textures and vertex colours, at any exposure", async () => {
    const file = new TestFile(), baseColorTexture = file.texture(await png(1, [12, 130, 251]));
    file.place(file.square(file.unlit([3, 77, 240].map(toLinear))), -2, 2);
    file.place(file.square(file.unlit([1, 1, 1], { baseColorTexture })), 2, 2);
    const bytes = file.accessor(Uint8Array.from(fourTimes([51, 255, 0, 0])), 4, { normalized: true });
    file.place(file.square(file.unlit([1, 0.5, 1]), { COLOR_0: bytes }), -2, -2);
    file.place(file.square(file.unlit([1, 1, 1]), { COLOR_0: file.accessor(fourTimes([0.1, 0.2, 0.3]), 3) }), 2, -2);
    const { expect } = await show(file, { exposure: 3 });
    expect(-2, 2, [3, 77, 240], 0);
    expect(2, 2, [12, 130, 251], 0);
    expect(-2, -2, [0.2, 0.5, 0].map(toSrgb));
    expect(2, -2, [0.1, 0.2, 0.3].map(toSrgb));
  });

  await t.step("directional, point and spot lights follow the BRDF, and their ranges and cones", async () => {
    const color = [0.8, 0.4, 0.1], finishes = [[0, 0.9], [0, 0.4], [1, 0.6], [0.5, 0.7]], source = [0.5, 0, 3];
    const spot = { innerConeAngle: 0.3, outerConeAngle: 0.9 }, tilt = 0.5;
    for (const light of [{ type: "directional", intensity: 3 }, { type: "point", range: 6 }, { type: "spot", spot }]) {
      const file = new TestFile(), intensity = light.intensity ?? 30, isSun = light.type === "directional";
      file.json.extensions = { KHR_lights_punctual: { lights: [{ intensity, color: [1, 1, 0.5], ...light }] } };
      const rotation = isSun ? [0, Math.sin(tilt / 2), 0, Math.cos(tilt / 2)] : undefined;
      file.add("nodes", { translation: source, rotation, extensions: { KHR_lights_punctual: { light: 0 } } });
      finishes.forEach(([metallicFactor, roughnessFactor], index) =>
        file.place(
          file.square(file.material({ baseColorFactor: [...color, 1], metallicFactor, roughnessFactor })),
          2 * index - 3,
        )
      );
      const { expect } = await show(file, { environment: 0 });
      finishes.forEach(([metallic, roughness], index) => {
        const [x, y] = [2 * index - 3 + 1 / 16, 1 / 16], way = plus(source, [x, y, 0], -1), squared = dot(way, way);
        const l = isSun ? [Math.sin(tilt), 0, Math.cos(tilt)] : unit(way);
        const cone = Math.min(Math.max((l[2] - Math.cos(0.9)) / (Math.cos(0.3) - Math.cos(0.9)), 0), 1) ** 2;
        const strength = intensity * (isSun ? 1 : (light.spot ? cone : 1 - (squared / 36) ** 2) / squared);
        expect(x, y, display(reflected(color, metallic, roughness, l).map((c, i) => c * strength * [1, 1, 0.5][i])), 2);
      });
    }
  });

  await t.step("a mirror shows the environment, a matte surface its mean, and white loses no light", async () => {
    const file = new TestFile(), normals = [[0, 0, 1], unit([1, 0, 1]), unit([0, 1, 1]), unit([-1, -1, 2])];
    normals.forEach((normal, index) => {
      const attributes = { NORMAL: file.accessor(fourTimes(normal), 3) };
      file.place(file.square(file.material({ roughnessFactor: 0 }), attributes), 2 * index - 3, 2);
      file.place(file.square(file.material({ metallicFactor: 0 }), attributes), 2 * index - 3, 0);
      file.place(file.square(file.material({ roughnessFactor: (index + 1) / 4 })), 2 * index - 3, -2);
    });
    const { expect, at } = await show(file);
    normals.forEach((normal, index) => {
      const mirrored = plus([0, 0, -1], normal, 2 * normal[2]);
      expect(2 * index - 3, 2, display(mirrored.map((part) => 0.5 + 0.25 * part)), 2);
      // A cosine lobe keeps two thirds of what varies linearly with direction.
      expect(2 * index - 3, 0, display(normal.map((part) => 0.5 + 0.25 * part * 2 / 3)), 2);
      assertNear(at(2 * index - 3, -2).slice(0, 2), display([0.5, 0.5, 0.6]).slice(0, 2), 2);
    });
  });

  await t.step("a cube serves as the environment too, and an array does not", async () => {
    const data = new Float16Array(6 * 16 * 4).map((_, at) => (1 + (at >> 6)) / 8);
    const shape = { width: 4, height: 4, layers: 6, format: Format.R16G16B16A16_SFLOAT, data };
    using array = gpu.createImage(shape);
    assert.throws(() => createEnvironment(gpu, array), { name: "InputError" });
    using cube = gpu.createImage({ ...shape, flags: ImageCreate.CUBE_COMPATIBLE });
    using fromCube = createEnvironment(gpu, cube);
    const middles = await fromCube.glossy.read({ x: 128, y: 128, width: 1, height: 1, layers: 6 });
    assertNear(new Float16Array(middles).filter((_, at) => at % 4 === 0), [1, 2, 3, 4, 5, 6].map((n) => n / 8), 0.002);
  });

  await t.step("each map reaches its channel, and occlusion and emission reach the picture", async () => {
    const file = new TestFile(), data = file.texture(await png(1, [51, 102, 204]));
    const material = file.material({ metallicRoughnessTexture: data, metallicFactor: 0.5, baseColorTexture: data }, {
      occlusionTexture: { ...data, strength: 0.5 },
      emissiveTexture: data,
      emissiveFactor: [1, 1, 0.5],
      extensions: { KHR_materials_emissive_strength: { emissiveStrength: 3 } },
    });
    file.place(file.square(material));
    file.place(file.square(file.material({ metallicFactor: 0 }, { occlusionTexture: data })), 3);
    const emitted = [51, 102, 204].map((value, at) => toLinear(value) * [3, 3, 1.5][at]);
    (await show(file, channel("Base colour"))).expect(0, 0, [51, 102, 204]);
    (await show(file, channel("Metallic"))).expect(0, 0, [102, 102, 102]);
    (await show(file, channel("Roughness"))).expect(0, 0, [102, 102, 102]);
    (await show(file, channel("Occlusion"))).expect(0, 0, [153, 153, 153]);
    (await show(file, channel("Emissive"))).expect(0, 0, emitted.map(toSrgb));
    (await show(file, { environment: 0 })).expect(0, 0, display(emitted));
    (await show(file)).expect(3, 0, display([0.5, 0.5, 0.5 + 0.25 * 2 / 3].map((value) => value * 0.2)), 2);
  });

  await t.step(
    "normals: given or not, stretched, mapped with or without tangents, mirrored and from behind",
    async () => {
      const file = new TestFile(), texel = [204, 166, 230], [x, y, z] = texel.map((value) => value / 127.5 - 1);
      const mapped = file.material({}, { normalTexture: { ...file.texture(await png(1, texel)), scale: 0.5 } });
      const twoSided = file.material({}, { normalTexture: { index: 0, scale: 0.5 }, doubleSided: true });
      const NORMAL = file.accessor(fourTimes([0, 0, 1]), 3), TANGENT = file.accessor(fourTimes([1, 0, 0, 1]), 4);
      const cases: [mesh: number, node: object, normal: number[]][] = [
        [file.square(), { rotation: [0, Math.sin(0.3), 0, Math.cos(0.3)] }, [Math.sin(0.6), 0, Math.cos(0.6)]],
        [file.square(undefined, { NORMAL: file.accessor(fourTimes([0.6, 0, 0.8]), 3) }), { scale: [1, 1, 4] }, [
          3,
          0,
          1,
        ]],
        ...[{}, { NORMAL }, { NORMAL, TANGENT }].flatMap((attributes): typeof cases => [
          [file.square(mapped, attributes), {}, [x / 2, y / 2, z]],
          [file.square(mapped, attributes), { scale: [-1, 1, 1] }, [-x / 2, y / 2, z]],
          [file.square(twoSided, attributes), { rotation: [0, 1, 0, 0] }, [x / 2, -y / 2, z]],
        ]),
      ];
      const spot = (index: number) => [index % 4 * 2 - 3, (index >> 2) * 2 - 3] as const;
      cases.forEach(([mesh, node], index) => file.place(mesh, ...spot(index), node));
      const { expect } = await show(file, channel("Normal"));
      cases.forEach(([, , normal], index) =>
        expect(...spot(index), unit(normal).map((part) => (part + 1) * 127.5), 1.5)
      );
    },
  );

  await t.step("samplers, texture transforms and the second set of UVs", async () => {
    const file = new TestFile(), image = await png(2, RED, GREEN, BLUE, WHITE);
    const add = (x: number, y: number, sampler: object, info: object, attributes = {}) => {
      const baseColorTexture = { ...file.texture(image, { sampler: file.add("samplers", sampler) }), ...info };
      file.place(file.square(file.unlit([1, 1, 1], { baseColorTexture }), attributes), x, y);
    };
    const moved = (KHR_texture_transform: object) => ({ extensions: { KHR_texture_transform } });
    add(-3, 3, NEAREST, {});
    [10497, 33071, 33648].forEach((wrapS, index) =>
      add(2 * index - 1, 3, { ...NEAREST, wrapS }, moved({ offset: [1, 0] }))
    );
    add(-3, 0, NEAREST, moved({ rotation: Math.PI / 2 })); // u takes v, and v takes -u.
    const other = file.accessor(fourTimes([0.75, 0.75]), 2);
    add(-1, 0, NEAREST, { texCoord: 1 }, { TEXCOORD_1: other });
    add(1, 0, NEAREST, moved({ texCoord: 3 }), { TEXCOORD_3: other });
    add(3, 0, {}, moved({ scale: [64, 64] })); // The smallest level.
    const { expect } = await show(file);
    [[RED, GREEN], [RED, GREEN], [GREEN, GREEN], [GREEN, RED]].forEach(([left, right], index) => {
      expect(2 * index - 3.5, 3.5, left);
      expect(2 * index - 2.5, 3.5, right);
    });
    expect(-3.5, 2.5, BLUE);
    expect(-3.5, 0.5, BLUE);
    expect(-2.5, -0.5, GREEN);
    expect(-1.5, 0.5, WHITE);
    expect(0.5, 0.5, WHITE);
    expect(3, 0, [0.5, 0.5, 0.5].map(toSrgb), 2);
  });

  await t.step("a hundred textures share one draw, and a damaged one is named and replaced", async () => {
    const file = new TestFile(), colors = Array.from({ length: 100 }, (_, index) => [index * 2, 255 - index, 7]);
    const spot = (index: number) => [index % 10 * 0.75 - 3.5, Math.floor(index / 10) * 0.75 - 3.5] as const;
    for (const [index, color] of colors.entries()) {
      const baseColorTexture = file.texture((await png(1, color)).subarray(0, index === 42 ? 20 : undefined));
      file.place(file.square(file.unlit([1, 1, 1], { baseColorTexture })), ...spot(index), { scale: [0.3, 0.3, 1] });
    }
    const { expect, warnings } = await show(
      file,
      {},
      (viewer) => assert.equal(viewer.model.outline.plan.passes.length, 1),
    );
    colors.forEach((color, index) => expect(...spot(index), index === 42 ? Array(3).fill(toSrgb(160 / 255)) : color));
    assert.match(warnings.join(), /images\[42\].*replaced/);
  });

  await t.step("a texture's extension comes before its fallback, which serves if that is damaged", async () => {
    const file = new TestFile(), fallback = await png(1, RED);
    const webp = Uint8Array.fromBase64("UklGRh4AAABXRUJQVlA4TBEAAAAvAAAAAAdQ5CpUq/+BiOh/AAA="); // One texel, lossless.
    const choices = { EXT_texture_webp: webp, KHR_texture_basisu: webp.subarray(0, 24) };
    Object.entries(choices).forEach(([extension, bytes], index) => {
      const extensions = { [extension]: { source: file.add("images", { bufferView: file.view(bytes) }) } };
      file.place(
        file.square(file.unlit([1, 1, 1], { baseColorTexture: file.texture(fallback, { extensions }) })),
        2 * index,
      );
    });
    const { expect, warnings } = await show(file);
    expect(0, 0, [10, 200, 90], 0);
    expect(2, 0, RED, 0);
    assert.equal(warnings.length, 1);
  });

  await t.step("a load that is cancelled gives its textures back at once", async () => {
    const file = new TestFile(), image = await png(1, RED), controller = new AbortController(), before = gpu.leaks;
    for (let n = 0; n < 12; n++) file.place(file.square(file.material({ baseColorTexture: file.texture(image) })));
    const cancel = (_: string, done: number) => {
      if (done < 0.5 || controller.signal.aborted) return;
      assert.ok(gpu.leaks.length > before.length);
      controller.abort();
      assert.ok(gpu.leaks.length <= before.length + 3, "Only those that are just arriving are left.");
    };
    const model = await readModel("test.glb", file.glb());
    await assert.rejects(renderer.upload(model, cancel, controller.signal), { name: "AbortError" });
    assert.deepEqual(gpu.leaks, before);
  });

  await t.step("every mode, with every size of index", async () => {
    const file = new TestFile(), material = file.unlit([1, 1, 1]), edge = 11 / 16;
    const orders = [[0, 1, 2, 3], [0, 1, 2, 3], [0, 1, 2, 3], [0, 1, 2, 3], [0, 1, 2, 0, 2, 3], [0, 1, 3, 2], [
      0,
      1,
      2,
      3,
    ]];
    const spot = (mode: number) => [mode % 4 * 2 - 3, (mode >> 2) * 4 - 2];
    orders.forEach((order, mode) => {
      const indices = file.accessor([Uint8Array, Uint16Array, Uint32Array][mode % 3].from(order), 1);
      file.place(file.square(material, {}, { mode, indices }), spot(mode)[0], spot(mode)[1], {
        scale: [edge, edge, 1],
      });
    });
    const { at } = await show(file);
    // The bottom, right, top and left edges, and a place in each half.
    const probes = [[0, -edge], [edge, 0], [0, edge], [-edge, 0], [0.4, -0.1], [-0.1, 0.4]];
    const isLit = (mode: number, [x, y]: number[]) => Number(at(spot(mode)[0] + x, spot(mode)[1] + y)[0] > 128);
    const lit = orders.map((_, mode) => probes.map((probe) => isLit(mode, probe)).join(""));
    assert.deepEqual(lit, ["000000", "101000", "111100", "111000", "111111", "111111", "111111"]);
    assert.deepEqual([isLit(0, [edge, edge]), isLit(0, [-edge, -edge])], [1, 1]);
  });

  await t.step("interleaved, quantized and sparse accessors", async () => {
    const file = new TestFile(), material = file.unlit([1, 1, 1]);
    const shorts = Int16Array.from(
      [0, 1, 2, 3].flatMap((n) => [7, 7, ...SQUARE.slice(n * 3, n * 3 + 3).map((v) => v * 32767), 7]),
    );
    const base = { componentType: 5122, type: "VEC3", count: 4, normalized: true, byteOffset: 4 };
    const sparse = {
      count: 1,
      indices: { bufferView: file.view(Uint16Array.of(2)), componentType: 5123 },
      values: { bufferView: file.view(Int16Array.of(0, 0, 0)) },
    };
    const POSITION = file.add("accessors", { ...base, bufferView: file.view(shorts, { byteStride: 12 }), sparse });
    file.place(file.square(material, { POSITION }), 0, 0, { scale: [2, 2, 2] });
    const { expect, reach } = await show(file);
    assertNear(reach(), [-2, -2, 2, 2], 0.13);
    expect(-1, -1, WHITE);
    expect(1, 1, EMPTY); // That corner has moved to the middle.
  });

  await t.step("back faces are culled, also in mirrored nodes and when an animation mirrors them", async () => {
    const file = new TestFile(), away = { rotation: [0, 1, 0, 0] }, mirror = { scale: [-1, 1, 1] };
    for (const [row, alphaMode] of ["OPAQUE", "BLEND"].entries()) {
      const [one, two] = [false, true].map((doubleSided) =>
        file.square(file.unlit([1, 1, 1], {}, { alphaMode, doubleSided }))
      );
      file.place(one, -3, row * 2, away);
      file.place(one, -1, row * 2, mirror);
      file.place(one, 1, row * 2, { ...away, ...mirror });
      file.place(two, 3, row * 2, away);
    }
    const { expect } = await show(file);
    for (const y of [0, 2]) [EMPTY, WHITE, EMPTY, WHITE].forEach((color, index) => expect(2 * index - 3, y, color));

    const flipping = new TestFile();
    flipping.animate(flipping.place(flipping.square(flipping.unlit([1, 1, 1]))), "scale", [0, 1], [1, 1, 1, -3, 1, 1]);
    assertNear((await show(flipping, {}, at(0.75))).reach(), [-2, -1, 2, 1], 0.01);
  });

  await t.step("alpha is ignored, cut off, or blended from far to near whichever way the camera looks", async () => {
    const file = new TestFile();
    file.place(file.square(file.unlit([1, 0, 0, 0.1])), -3, 3);
    file.place(file.square(file.unlit([1, 0, 0, 0.4], {}, { alphaMode: "MASK" })), 0, 3);
    file.place(file.square(file.unlit([1, 0, 0, 0.4], {}, { alphaMode: "MASK", alphaCutoff: 0.3 })), 3, 3);
    for (const [color, z] of [[[1, 0, 0], 1], [[0, 0, 1], -1], [[0, 1, 0], 0]] as const) {
      const mesh = file.square(file.unlit([...color, 0.5], {}, { alphaMode: "BLEND", doubleSided: true }));
      file.add("nodes", { mesh, translation: [0, 0, z] });
    }
    file.add("nodes", { camera: 0, translation: [0, 0, -10], rotation: [0, 1, 0, 0] });
    const over = (shares: number[]) => shares.map((share, at) => toSrgb(share + toLinear(EMPTY[at]) / 8));
    const { expect } = await show(file);
    [RED, EMPTY, RED].forEach((color, index) => expect(3 * index - 3, 3, color));
    expect(0, 0, over([1 / 2, 1 / 4, 1 / 8]), 2);
    const behind = await show(file, {}, async (viewer) => {
      await loop.run((frame) => viewer.draw(frame), 1);
      viewer.camera = viewer.model.outline.cameras[1];
    });
    behind.expect(0, 0, over([1 / 8, 1 / 4, 1 / 2]), 2);
  });

  await t.step("a skin blends its joints, from two sets, and ignores its own node", async () => {
    const file = new TestFile(),
      tip = file.place(undefined, 1),
      root = file.place(undefined, -1, 0, { children: [tip] });
    const bound = (x: number) => [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -x, 0, 0, 1];
    const skin = file.add("skins", {
      joints: [root, tip],
      inverseBindMatrices: file.accessor([...bound(-1), ...bound(0)], 16),
    });
    // The left corners follow the root. The right ones follow the tip by three quarters.
    const weights = (left: number, right: number) =>
      file.accessor([left, right, right, left].flatMap((w) => [w, 0, 0, 0]), 4);
    const mesh = file.square(file.unlit([1, 1, 1]), {
      JOINTS_0: file.accessor(Uint8Array.from(fourTimes([0, 200, 0, 0])), 4),
      WEIGHTS_0: weights(1, 0.25),
      JOINTS_1: file.accessor(Uint16Array.from(fourTimes([1, 0, 0, 0])), 4),
      WEIGHTS_1: weights(0, 0.75),
    });
    file.place(mesh, 50, 50, { skin });
    file.animate(tip, "translation", [0, 1], [1, 0, 0, 5, 0, 0]);
    file.animate(root, "rotation", [0, 1], [...aboutZ(0), ...aboutZ(Math.PI)]);
    assertNear((await show(file, {}, at(0.5))).reach(), [-1, -1, 2.5, 1], 0.01);
    assertNear((await show(file, {}, at(0.5, 1))).reach(), [-2, 0, 0, 2], 0.01);
  });

  await t.step("morph targets add up, by the mesh's, the node's or an animation's weights", async () => {
    const file = new TestFile(), shift = (delta: number[]) => file.accessor(fourTimes(delta), 3);
    const targets = [{ POSITION: shift([2, 0, 0]), NORMAL: shift([2, 0, 0]) }, { POSITION: shift([0, 4, 0]) }];
    const primitive = {
      attributes: { POSITION: file.accessor(SQUARE, 3), NORMAL: shift([0, 0, 1]) },
      mode: 6,
      targets,
    };
    const node = file.place(file.add("meshes", { primitives: [primitive], weights: [0.5, -0.25] }));
    const still = await show(file, channel("Normal"));
    assertNear(still.reach(), [0, -2, 2, 0], 0.01);
    still.expect(1, -1, [218, 128, 218]);
    Object.assign((file.json.nodes as object[])[node], { weights: [-1, 0] });
    assertNear((await show(file)).reach(), [-3, -1, -1, 1], 0.01);
    file.animate(node, "weights", [0, 2], [0, 0, 1, 1]);
    assertNear((await show(file, {}, at(1))).reach(), [0, 1, 2, 3], 0.01);
  });

  await t.step("instances are placed within their node, and the GPU culls what is out of view", async () => {
    const file = new TestFile(), places = [[-1, 0, 0], [1, 1, 0], [2.4, -1.5, 0], [2.6, 0, 0], [0, -9, 0], [0, 0, 6]];
    const attributes = {
      TRANSLATION: file.accessor(places.flat(), 3),
      SCALE: file.accessor(places.flatMap((_, index) => [index === 1 ? -0.5 : 0.5, 0.25, 0.1]), 3),
    };
    const extensions = { EXT_mesh_gpu_instancing: { attributes } };
    file.place(file.square(file.unlit([1, 1, 1])), 0, 0, { scale: [2, 2, 2], extensions });
    Object.assign(attributes, {
      ROTATION: file.accessor(places.flatMap((_, i) => aboutZ(i === 3 ? Math.PI / 2 : 0)), 4),
    });
    const { expect } = await show(file, {}, (viewer) => loop.run((frame) => viewer.draw(frame), 1));
    for (const [x, y] of [[-2.8, 0.3], [2, 2], [3.9, -3]]) expect(x, y, WHITE);
    for (const [x, y] of [[0, 0], [-2, 0.7], [3.9, 0]]) expect(x, y, EMPTY);
    assert.equal(renderer.visibleCount, 3);
  });

  await t.step("a perspective camera of the file projects and clips as it says", async () => {
    const file = new TestFile(), mesh = file.square(file.unlit([1, 1, 1]));
    file.json.cameras = [{ type: "perspective", perspective: { yfov: 2 * Math.atan(0.2), znear: 5, zfar: 12 } }];
    for (const translation of [[0.5, 0, 0], [0, 0, 5.5], [-1, 1, -2.5]]) file.add("nodes", { mesh, translation });
    assertNear((await show(file)).reach(), [-1, -2, 3, 2], 0.01);
  });

  await t.step("the orbit shows the whole model from +z, whatever its scale and place", async () => {
    for (const [size, away] of [[1, 0], [1e-9, 0], [1e12, 0], [0.01, 6e6]]) {
      const file = new TestFile();
      const children = [[1, 0, 0], [0, 1, 0]].map((color, n) =>
        file.place(file.square(file.unlit(color)), n * 2, n * 2)
      );
      file.place(undefined, away, -away, { scale: [size, size, size], children });
      const { expect, reach } = await show(file, {}, (viewer) => viewer.camera = undefined);
      assertNear(reach(), [-3, -3, 3, 3], 0.3);
      expect(-2, -2, RED);
      expect(2, 2, GREEN);
    }
  });

  await t.step("a still frame takes as many commands for 1,000 nodes as for 20, and an empty scene draws", async () => {
    const counts: number[] = [];
    for (const nodes of [20, 1000]) {
      await show(crowd(nodes), {}, async (viewer) => {
        await loop.run((frame) => viewer.draw(frame), 2);
        commands = 0;
        await loop.run((frame) => viewer.draw(frame), 1);
        counts.push(commands);
      });
    }
    assert.ok(counts[0] > 0 && counts[0] === counts[1], `${counts}`);
    const { expect, warnings } = await show(new TestFile());
    expect(0, 0, EMPTY);
    assert.match(warnings[0], /nothing to draw/);
  });
});
