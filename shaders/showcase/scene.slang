// Both triangles. The scene spans -1 to 1 along the shorter side of the picture.

[vk::constant_id(0)] const bool textured = false;
// Indexing a descriptor array by a variable is an optional feature.
[vk::constant_id(1)] const bool dynamicIndexing = true;

struct Frame {
  float2 scale;
  float2 uvScale;
  float pixel;
  float time;
  uint textureIndex;
};
[[vk::binding(0, 0)]] ConstantBuffer<Frame> frame;
[[vk::binding(0, 1)]] Sampler2D textures[2];

struct Dots {
  float2* centers;
  float3 color;
};
[[vk::push_constant]] Dots dots;

struct Varyings {
  float4 position : SV_Position;
  float2 place;
  float3 color;
  float2 uv;
};

[shader("vertex")]
Varyings vertexMain(float3 position, float3 color, float2 uv) {
  return { float4(position.xy * frame.scale, position.z, 1), position.xy, color, 0.5 + (uv - 0.5) * frame.uvScale };
}

float4 sampleTexture(float2 uv) {
  if (dynamicIndexing) return textures[frame.textureIndex].Sample(uv);
  if (frame.textureIndex == 0) return textures[0].Sample(uv);
  return textures[1].Sample(uv);
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  float4 color = float4(input.color, 1);
  if (textured) color = sampleTexture(input.uv);
  [ForceUnroll]
  for (int i = 0; i < 4; i++) {
    float radius = 0.05 + 0.015 * sin(3 * frame.time + radians(90.0) * i);
    float outside = (distance(input.place, dots.centers[i]) - radius) / frame.pixel;
    // A white rim sets a dot off from a surface of its own colour. Both edges fade over one pixel.
    color = lerp(color, float4(1), saturate(0.5 + 0.008 / frame.pixel - outside));
    color = lerp(color, float4(dots.color, 1), saturate(0.5 - outside));
  }
  return color;
}
