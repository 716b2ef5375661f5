import assert from "node:assert/strict";
import { Op, readBinary, writeBinary } from "../../../vk/spirv/binary.ts";
import { reflectShader } from "../../../compiler.ts";
import { InputError } from "../../../ffi/errors.ts";
import scale from "../../../shaders/scale.slang.ts";
import ui from "../../../shaders/ui.slang.ts";
import type { Shader } from "../../../vk/shader_data/shader.ts";
import { mutate, seededRandom } from "../../support/fuzz.ts";
import { test } from "../../support/test.ts";
import { brief, compileText, glsl, slang } from "./support.ts";

const spirvOf = (shader: Shader) => Uint8Array.fromBase64(shader.code);
const bindingsOf = (shader: Shader) =>
  shader.bindings.map((b) => `${b.set}.${b.binding} ${b.name} ${b.kind} ${b.count}`);

const LAYOUTS = `#version 460
  #extension GL_EXT_scalar_block_layout : require
  #extension GL_EXT_buffer_reference : require
  struct Pair { vec2 p; float q; };
  #define FIELDS float a; vec3 b; float c[2]; mat2x3 d; layout(row_major) mat2x3 e; Pair f[2];
  layout(buffer_reference) buffer Node;
  layout(buffer_reference, std430) buffer Node { Node next; float values[]; };
  layout(constant_id = 4) const int count = 3;
  layout(constant_id = 2) const bool fast = true;
  layout(local_size_x_id = 4, local_size_x = 3, local_size_y = 2) in;
  layout(binding = 0, std140) uniform A { FIELDS } a;
  layout(binding = 1, std430) buffer B { FIELDS } b;
  layout(binding = 2, scalar) buffer C { FIELDS } c;
  layout(binding = 3) buffer Sized { float items[count * 2 + 1]; };
  layout(push_constant) uniform Push { layout(offset = 16) Node first; } push;
  void main() { if (fast) b.a = a.a + c.a + items[0] + push.first.next.values[0]; }`;

test("reflection gives the offsets of std140, std430 and scalar layout", { needs: glsl }, async () => {
  const shader = await compileText("a.comp", LAYOUTS);
  const pair = "{p@0:f32x2, q@8:f32}";
  assert.deepEqual(shader.bindings.map(({ block }) => brief(block)), [
    `{a@0:f32, b@16:f32x3, c@32:f32[2/16], d@64:f32 3/4 x 2/16, e@96:f32 3/16 x 2/4, f@144:${pair}[2/16]}`,
    `{a@0:f32, b@16:f32x3, c@28:f32[2/4], d@48:f32 3/4 x 2/16, e@80:f32 3/8 x 2/4, f@104:${pair}[2/16]}`,
    `{a@0:f32, b@4:f32x3, c@16:f32[2/4], d@24:f32 3/4 x 2/12, e@48:f32 3/8 x 2/4, f@72:${pair}[2/12]}`,
    "{items@0:f32[7/4]}",
  ]);
  assert.equal(shader.bindings[3].name, "Sized");
  assert.equal(brief(shader.entryPoints[0].pushConstants), "{first@16:*Node}");
  assert.equal(brief(shader.structs.Node), "{next@0:*Node, values@8:f32[0/4]}");
  assert.deepEqual(shader.constants, [{ name: "fast", id: 2, scalar: "bool" }, {
    name: "count",
    id: 4,
    scalar: "i32",
  }]);
  assert.deepEqual(shader.entryPoints[0].workgroupSize, [3, 2, 1]);
  assert.deepEqual(shader.requires, [["scalarBlockLayout"]]);
});

test("reflection shows Slang's data as the source spelled it", { needs: slang }, async () => {
  const shader = await compileText(
    "a.slang",
    `
    struct Node { Node* next; float3 v; };
    struct Data { float a[2]; float3x4 rows; column_major float3x4 columns; Node* node; };
    struct Material { float4 tint; Texture2D image; };
    ConstantBuffer<Data> data;
    RWStructuredBuffer<float2> results;
    ParameterBlock<Material> material;
    [shader("compute")] [numthreads(1, 1, 1)] void run(uniform float gain, uniform uint index) {
      results[index] = data.node.next.v.xy * gain + material.tint.x + material.image.Load(0).x;
    }`,
  );
  assert.deepEqual(
    shader.bindings.map(({ set, binding, name, block }) => `${set}.${binding} ${name} ${brief(block)}`),
    [
      "0.0 data {a@0:f32[2/16], rows@32:f32 3/16 x 4/4, columns@80:f32 3/4 x 4/16, node@144:*Node}",
      "0.1 results {data@0:f32x2[0/8]}",
      "1.0 material {tint@0:f32x4}",
      "1.1 material.image ",
    ],
  );
  assert.equal(brief(shader.entryPoints[0].pushConstants), "{gain@0:f32, index@4:u32}");
  assert.equal(brief(shader.structs.Node), "{next@0:*Node, v@8:f32x3}");
});

test("reflection tells every kind of descriptor", { needs: glsl }, async () => {
  const shader = await compileText(
    "a.frag",
    `#version 460
    #extension GL_EXT_ray_query : require
    #extension GL_EXT_nonuniform_qualifier : require
    layout(binding = 0) uniform sampler a;
    layout(binding = 1) uniform sampler2D b[2][3];
    layout(binding = 2) uniform texture2D c[];
    layout(binding = 3, r32f) uniform image2D d;
    layout(binding = 4) uniform samplerBuffer e;
    layout(binding = 5, r32f) uniform imageBuffer f;
    layout(set = 2, binding = 0) uniform G { int i; } g;
    layout(set = 1, binding = 7) buffer H { vec4 v; } h;
    layout(set = 3, binding = 0, input_attachment_index = 0) uniform subpassInput i;
    layout(set = 3, binding = 1) uniform accelerationStructureEXT j;
    void store() { h.v = texture(sampler2D(c[g.i], a), vec2(0)); }
    void main() { store(); }`,
  );
  assert.deepEqual(bindingsOf(shader), [
    "0.0 a SAMPLER 1",
    "0.1 b COMBINED_IMAGE_SAMPLER 6",
    "0.2 c SAMPLED_IMAGE 0",
    "0.3 d STORAGE_IMAGE 1",
    "0.4 e UNIFORM_TEXEL_BUFFER 1",
    "0.5 f STORAGE_TEXEL_BUFFER 1",
    "1.7 h STORAGE_BUFFER 1",
    "2.0 g UNIFORM_BUFFER 1",
    "3.0 i INPUT_ATTACHMENT 1",
    "3.1 j ACCELERATION_STRUCTURE_KHR 1",
  ]);
  assert.deepEqual(shader.bindings.filter(({ usedBy }) => usedBy.length > 0).map(({ name }) => name), [..."achg"]);
  for (const feature of ["fragmentStoresAndAtomics", "runtimeDescriptorArray", "rayQuery"]) {
    assert(shader.requires.flat().includes(feature), feature);
  }
});

test("reflection lists vertex inputs by location, and the features that a shader needs", { needs: glsl }, async () => {
  const inputsOf = ({ entryPoints }: Shader) =>
    entryPoints[0].inputs!.map((i) => `${i.location} ${i.name} ${i.scalar}x${i.length}`);
  const fromSlang = await compileText(
    "a.slang",
    `
    struct Vertex { float3 position; uint2 ids; };
    [shader("vertex")] float4 run(Vertex v, uint index : SV_VertexID) : SV_Position { return v.position.x + v.ids.x + index; }`,
  );
  assert.deepEqual(inputsOf(fromSlang), ["0 position f32x3", "1 ids u32x2"]);
  assert.equal(fromSlang.requires[0][0], "shaderDrawParameters");

  const fromGlsl = await compileText(
    "a.vert",
    `
    layout(location = 4) in dvec2 far;
    layout(location = 1) in mat2x3 model;
    void main() { gl_Position = vec4(model[0], far.x + gl_VertexIndex); }`,
  );
  assert.deepEqual(inputsOf(fromGlsl), ["1 model f32x3", "2 model f32x3", "4 far f64x2"]);
  assert.deepEqual(fromGlsl.requires, [["shaderFloat64"]]);
});

Deno.test("reflectShader describes a module without names, and gives each binding's users", () => {
  const binary = readBinary(spirvOf(ui), "");
  const instructions = binary.instructions.filter(({ op }) => op !== Op.Name && op !== Op.MemberName);
  const shader = reflectShader(writeBinary({ ...binary, instructions }));
  assert.deepEqual(shader.bindings.map(({ name, usedBy }) => [name, usedBy]), [["set0binding0", ["fragmentMain"]]]);
  assert.match(brief(shader.entryPoints[0].pushConstants), /^\{member0@0:/);
});

Deno.test("reflectShader refuses foreign bytes, and a module that is cut anywhere", () => {
  const spirv = spirvOf(scale);
  assert.deepEqual(reflectShader(Uint8Array.of(0, ...spirv).subarray(1), { name: scale.name }), scale);
  assert.throws(() => reflectShader(new TextEncoder().encode("DXBC....")), /is not SPIR-V/);
  assert.throws(() => reflectShader(spirv.with(5, 9)), /is SPIR-V 1\.9/);
  for (let length = 0; length < spirv.length; length++) {
    assert.throws(() => reflectShader(spirv.subarray(0, length)), InputError, `${length} bytes`);
  }
});

function fuzz(shaders: Shader[], rounds: number) {
  const random = seededRandom(5);
  for (let round = 0; round < rounds; round++) {
    let spirv: Uint8Array = spirvOf(shaders[round % shaders.length]);
    if (random(3) === 0) spirv = mutate(spirv, random);
    else {
      // Damage that keeps the container whole reaches further: ids that point elsewhere, operands that are missing.
      const binary = readBinary(spirv, "");
      const instructions = [...binary.instructions];
      for (let count = 1 + random(6); count > 0; count--) {
        const at = random(instructions.length);
        const { op, operands } = instructions[at];
        const value = [random(binary.bound), random(binary.bound), 0, 2 ** 32 - 1][random(4)];
        const index = random(operands.length);
        instructions[at] = {
          op,
          operands: random(5) > 0 ? operands.toSpliced(index, 1, value) : operands.slice(0, index),
        };
      }
      spirv = writeBinary({ ...binary, instructions });
    }
    try {
      const shader = reflectShader(spirv);
      // What it accepts must survive being written as a module: no NaN, no undefined.
      assert.deepEqual(JSON.parse(JSON.stringify(shader)), shader);
    } catch (error) {
      assert(error instanceof InputError, `round ${round}: ${(error as Error).stack}`);
    }
  }
}

Deno.test("reflectShader gives a shader or an InputError for any mutated module", () => fuzz([scale, ui], 2000));

test("reflectShader withstands mutations of nested types and constants", { needs: glsl }, async () => {
  fuzz([await compileText("a.comp", LAYOUTS)], 1500);
});
