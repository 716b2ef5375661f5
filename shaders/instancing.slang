// Columns that rise and fall with a wave. Each stage has push constants of its own, and each set changes at its own rate.

struct Camera {
  float4x4 viewProjection;
};

struct Wave {
  float time;
  float height;
};

struct Sun {
  [[vk::offset(16)]] float3 direction; // After the vertex stage's range.
  float ambient;
};

[[vk::push_constant]] ConstantBuffer<Wave> wave;
[[vk::push_constant]] ConstantBuffer<Sun> sun;
[[vk::binding(0, 0)]] ConstantBuffer<Camera> camera;
[[vk::binding(0, 1)]] Sampler2D palette;

struct Varyings {
  float4 position : SV_Position;
  nointerpolation float3 normal;
  nointerpolation float tone;
  float below; // How far under the column's top.
};

// `position` and `normal` advance with the vertex; `place`, `facing` and `phase` with the instance.
[shader("vertex")]
Varyings vertexMain(float3 position, float3 normal, float2 place, float2 facing, float phase) {
  float3x3 turn = float3x3(facing.x, 0, -facing.y, 0, 1, 0, facing.y, 0, facing.x);
  float tone = (0.5 + 0.5 * sin(phase - wave.time)) * (1 - length(place) / 75);
  float top = 0.5 + wave.height * tone;
  float3 world = mul(turn, position) + float3(place.x, 0, place.y);
  world.y = (position.y + 0.5) * top;
  return { mul(camera.viewProjection, float4(world, 1)), mul(turn, normal), tone, top - world.y };
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  float light = sun.ambient + max(dot(input.normal, sun.direction), 0);
  float shelter = 1 / (1 + 0.5 * max(input.below, 0)); // Less light gets down between the columns.
  return float4(palette.SampleLevel(float2(input.tone, 0.5), 0).rgb * light * shelter, 1);
}
