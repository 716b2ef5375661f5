/**
 * The scene that shows without a file: a lump of lava in turning rings, on a bed of small stones, among spheres of many
 * materials. It is written as glTF, and read like any other.
 */

import { quat, vec3 } from "npm:gl-matrix@3.4.4";
import { encodePng } from "../../../images.ts";
import { type Mesh, sphere, surface, torus } from "../common/meshes.ts";
import { GltfBuilder } from "./gltf/builder.ts";

const TURN = 2 * Math.PI, SECONDS = 36;
const PLINTH = 2.5, BED = 1.32, HEIGHT = 1.5, ORB = 0.3, ORBIT = 1.93;
const GOLD = [1, 0.72, 0.3], COPPER = [0.95, 0.52, 0.38], STEEL = [0.82, 0.84, 0.88];
/** Colour, metallic and roughness. */
// deno-fmt-ignore
const ORBS: [name: string, color: number[], metallic: number, roughness: number][] = [
  ["Jade", [0.02, 0.33, 0.2], 0, 0.12], ["Gold", GOLD, 1, 0.22], ["Lapis", [0.015, 0.07, 0.5], 0, 0.08],
  ["Copper", COPPER, 1, 0.4], ["Chalk", [0.8, 0.78, 0.72], 0, 0.9], ["Brass", [0.9, 0.78, 0.42], 1, 0.55],
  ["Amethyst", [0.2, 0.04, 0.4], 0, 0.25], ["Iron", [0.5, 0.5, 0.52], 1, 0.45], ["Obsidian", [0.008, 0.008, 0.01], 0, 0.06],
  ["Porcelain", [0.85, 0.85, 0.82], 0, 0.15], ["Coral", [0.65, 0.03, 0.02], 0, 0.18], ["Chrome", STEEL, 1, 0.04],
];

const clamp = (value: number) => Math.min(Math.max(value, 0), 1);
const round = (angle: number, radius: number, y: number) => [Math.sin(angle) * radius, y, Math.cos(angle) * radius];
const orbAt = (index: number) => round((index + 0.5) / ORBS.length * TURN, ORBIT, ORB);
/** A number from 0 to 1 that looks random, and is always the same. */
const noise = (index: number) => Math.abs(Math.sin(index * 12.9898 + 1) * 43758.5453) % 1;

/** A PNG file whose red, green and blue, from 0 to 1, are a function of the place. */
function paint(width: number, height: number, color: (u: number, v: number) => number[]): Promise<Uint8Array> {
  const data = new Uint8Array(width * height * 4).fill(255);
  for (let at = 0; at < width * height; at++) {
    const rgb = color((at % width + 0.5) / width, (Math.floor(at / width) + 0.5) / height);
    for (let channel = 0; channel < 3; channel++) data[at * 4 + channel] = clamp(rgb[channel]) * 255 + 0.5;
  }
  return encodePng({ width, height, data });
}

/** Plates of crust on a sphere: for each texel, how far it is from the crack between two of them. */
function crust(width: number, height: number): (u: number, v: number) => number {
  const plates = Array.from({ length: 60 }, (_, index) => {
    const y = 1 - (index + 0.5) / 30;
    return round(index * 2.4 + noise(index) * 0.5, Math.sqrt(1 - y * y), y);
  });
  const distances = Float32Array.from({ length: width * height }, (_, at) => {
    const latitude = Math.PI * (Math.floor(at / width) / height - 0.5);
    const [a, b, c] = round(at % width / width * TURN, Math.cos(latitude), Math.sin(latitude));
    const wobble = (p: number, q: number) => 0.03 * Math.sin(9 * p + 4 * q) + 0.012 * Math.sin(23 * q - 7 * p);
    const x = a + wobble(b, c), y = b + wobble(c, a), z = c + wobble(a, b);
    let nearest = -2, second = -2;
    for (const plate of plates) {
      const closeness = x * plate[0] + y * plate[1] + z * plate[2];
      second = Math.max(second, Math.min(closeness, nearest));
      nearest = Math.max(nearest, closeness);
    }
    return (nearest - second) * 2.5;
  });
  return (u, v) => distances[Math.floor(clamp(v) * (height - 0.5)) * width + Math.floor((u + 1) * width) % width];
}

/** The share of the sky that the spheres and the rims leave to a place on the plinth. */
function openness(x: number, z: number): number {
  let open = 1 - 0.6 * Math.exp(-Math.abs(Math.hypot(x, z) - BED) * 12);
  for (let index = 0; index < ORBS.length; index++) {
    const [a, , c] = orbAt(index);
    open *= 1 - (ORB / Math.hypot(x - a, ORB, z - c)) ** 3;
  }
  return open ** 1.5;
}

export async function buildArmillary(): Promise<Uint8Array> {
  const file = new GltfBuilder();
  const material = (color: number[], metallicFactor: number, roughnessFactor: number, rest: object = {}) =>
    file.add("materials", {
      pbrMetallicRoughness: { baseColorFactor: [...color, 1], metallicFactor, roughnessFactor },
      ...rest,
    });
  const geometry = ({ vertices, indices }: Mesh, uv?: (position: Float32Array, index: number) => number[]) => {
    const each = (pick: (vertex: Float32Array, index: number) => Iterable<number>) =>
      Array.from({ length: vertices.length / 6 }, (_, at) => [...pick(vertices.subarray(at * 6), at)]).flat();
    const attributes = {
      POSITION: file.accessor(each((vertex) => vertex.subarray(0, 3)), 3),
      NORMAL: file.accessor(each((vertex) => vertex.subarray(3, 6)), 3),
      TEXCOORD_0: uv && file.accessor(each(uv), 2),
    };
    return { attributes, indices: file.accessor(indices, 1) };
  };
  const node = (name: string, fields: object) => file.add("nodes", { name, ...fields });
  const thing = (name: string, shape: object, material: number, fields: object = {}) =>
    node(name, { mesh: file.add("meshes", { primitives: [{ ...shape, material }] }), ...fields });
  const ring = (radius: number, thickness: number) => geometry(torus({ radius, thickness, segments: 96, sides: 12 }));
  const gold = material(GOLD, 1, 0.25);

  // The plinth's outline runs from under its edge, round that, to the middle of its top.
  const plinth = surface(96, 10, (u, v) => {
    const angle = Math.min(v / 0.9, 1) * Math.PI - Math.PI / 2, out = Math.cos(angle), up = Math.sin(angle);
    return [...round(u * TURN, v > 0.95 ? 0 : PLINTH + 0.1 * out, 0.1 * up - 0.1), ...round(u * TURN, out, up)];
  });
  const shade = await paint(256, 256, (u, v) => Array(3).fill(openness((u - 0.5) * 5.4, (v - 0.5) * 5.4)));
  const slate = material([0.075, 0.08, 0.095], 0, 0.55, { occlusionTexture: file.texture(shade) });
  const stand = node("Stand", {
    children: [
      thing("Plinth", geometry(plinth, ([x, , z]) => [x / 5.4 + 0.5, z / 5.4 + 0.5]), slate),
      thing("Outer rim", ring(PLINTH - 0.04, 0.022), gold),
      thing("Inner rim", ring(BED, 0.05), gold, { translation: [0, 0.02, 0] }),
    ],
  });

  const pebble = geometry(sphere({ segments: 8, rings: 5 }));
  const stones = [[0.035, 0.033, 0.036], [0.09, 0.08, 0.08], [0.22, 0.07, 0.04]].map((color, kind) => {
    const ids = Array.from({ length: 600 }, (_, id) => id).filter((id) => Math.floor(noise(id) ** 2 * 3) === kind);
    const reach = (id: number) => Math.sqrt((id + 0.5) / 600);
    const each = (width: 3 | 4, make: (id: number) => number[]) => file.accessor(ids.flatMap(make), width);
    const attributes = {
      TRANSLATION: each(3, (id) => round(id * 2.39996, reach(id) * (BED - 0.1), 0.2 * (1 - reach(id) ** 2) + 0.02)),
      ROTATION: each(4, (id) => [...quat.fromEuler([0, 0, 0, 1], noise(id + 0.1) * 70, noise(id + 0.2) * 360, 0)]),
      SCALE: each(3, (id) => [0.085, 0.045, 0.06].map((size, axis) => size * (0.8 + 0.5 * noise(id + axis / 3)))),
    };
    const extensions = { EXT_mesh_gpu_instancing: { attributes } };
    return thing(["Basalt", "Pumice", "Scoria"][kind], pebble, material(color, 0, 0.45), { extensions });
  });

  const ball = geometry(sphere({ radius: ORB, segments: 40, rings: 20 }));
  const orbs = ORBS.map(([name, ...look], index) =>
    thing(name, ball, material(...look), { translation: orbAt(index) })
  );

  const crack = crust(512, 256), rise = (u: number, v: number) => 1 - Math.exp(-crack(u, v) * 22);
  const heat = await paint(512, 256, (u, v) => [14, 42, 150].map((cooling) => Math.exp(-crack(u, v) * cooling)));
  const bumps = await paint(512, 256, (u, v) => {
    const grain = (salt: number) => 0.25 * (noise(u * 917 + v * 3571 + salt) - 0.5);
    const across = rise(u - 1 / 512, v) - rise(u + 1 / 512, v), down = rise(u, v + 1 / 256) - rise(u, v - 1 / 256);
    return [...vec3.normalize([0, 0, 0], [across + grain(0), down + grain(1), 0.7])].map((part) => part / 2 + 0.5);
  });
  const lava = material([0.025, 0.022, 0.022], 0, 0.42, {
    normalTexture: file.texture(bumps),
    emissiveTexture: file.texture(heat),
    emissiveFactor: [1, 0.6, 0.25],
    extensions: { KHR_materials_emissive_strength: { emissiveStrength: 2.6 } },
  });
  const globe = geometry(
    sphere({ radius: 0.62, segments: 48, rings: 24 }),
    (_, at) => [at % 49 / 48, Math.floor(at / 49) / 24],
  );
  file.json.extensions = { KHR_lights_punctual: { lights: [{ type: "point", color: [1, 0.36, 0.1], intensity: 7 }] } };
  const core = thing("Lava", globe, lava, { extensions: { KHR_lights_punctual: { light: 0 } } });

  const channels: object[] = [], samplers: object[] = [], keys = Array.from({ length: 13 }, (_, key) => key / 12);
  const input = file.accessor(keys.map((key) => key * SECONDS), 1);
  const spin = (node: number, turns: number, tilt: number, start: number) => {
    const poses = keys.flatMap((key) => [...quat.fromEuler([0, 0, 0, 1], tilt, start + key * turns * 360, 0)]);
    const sampler = samplers.push({ input, output: file.accessor(poses, 4) }) - 1;
    channels.push({ sampler, target: { node, path: "rotation" } });
    return node;
  };
  const bead = geometry(sphere({ radius: 0.075, segments: 16, rings: 8 }));
  const rings = [gold, material(STEEL, 1, 0.15), material(COPPER, 1, 0.28)].map((metal, index) => {
    const radius = 1.16 - 0.17 * index;
    const children = [-1, 1].map((side) => thing("Bead", bead, metal, { translation: [side * radius, 0, 0] }));
    const hoop = thing(`Ring ${index + 1}`, ring(radius, 0.036), metal, { children });
    return spin(hoop, [1, -2, 3][index], [62, 48, 18][index], [55, -70, 20][index]);
  });
  file.add("animations", { name: "Turn", channels, samplers });

  const nodes = [
    node("Armillary", { translation: [0, HEIGHT, 0], children: [spin(core, 1, 0, 0), ...rings] }),
    node("Lapilli", { children: stones }),
    node("Spheres", { children: orbs }),
    stand,
  ];
  file.add("scenes", { nodes });
  file.json.extensionsUsed = ["EXT_mesh_gpu_instancing", "KHR_lights_punctual", "KHR_materials_emissive_strength"];
  return file.glb();
}
