// The second subpass: lights each pixel once, from what the first left at that same pixel.

static const int LAMPS = 6;

struct Lamp {
  float3 place;
  float3 color;
};

struct Scene {
  float4x4 clipToWorld;
  float3 eye;
  Lamp lamps[LAMPS];
};

[[vk::binding(0), vk::input_attachment_index(0)]] SubpassInput<float4> albedo;
[[vk::binding(1), vk::input_attachment_index(1)]] SubpassInput<float4> normal;
[[vk::binding(2), vk::input_attachment_index(2)]] SubpassInput<float4> depth;
[[vk::binding(3)]] ConstantBuffer<Scene> scene;

static const float3 SKY = float3(0.015, 0.02, 0.04);

[shader("fragment")]
float4 fragmentMain(float2 uv) : SV_Target {
  float4 surface = albedo.SubpassLoad();
  float3 facing = normal.SubpassLoad().xyz;
  // The G-buffer needs no position: the pixel and its depth give it.
  float4 world = mul(scene.clipToWorld, float4(uv * 2 - 1, depth.SubpassLoad().x, 1));
  float3 here = world.xyz / world.w;
  float3 toEye = normalize(scene.eye - here);

  float3 color = surface.rgb * SKY * (1 + facing.y) + surface.a * (surface.rgb * 12 + 1);
  for (int index = 0; index < LAMPS; index++) {
    float3 toLamp = scene.lamps[index].place - here;
    float3 direction = normalize(toLamp);
    float highlight = 2 * pow(max(dot(facing, normalize(direction + toEye)), 0), 64);
    float arriving = 5 * max(dot(facing, direction), 0) / (0.5 + dot(toLamp, toLamp));
    color += scene.lamps[index].color * arriving * (surface.rgb + highlight);
  }
  return float4(color / (1 + color), 1); // Brings any brightness under 1.
}
