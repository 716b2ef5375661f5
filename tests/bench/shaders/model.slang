// A textured mesh, placed as in object.slang.

struct Object {
  float4 color;
  float4 tint;
  float4 bias;
  float2 origin;
  float scale;
  float index;
};

[[vk::push_constant]] ConstantBuffer<Object> object;
[[vk::binding(0, 0)]] Texture2D image;
[[vk::binding(1, 0)]] SamplerState sampler;

[shader("vertex")]
float4 vertexMain(float2 position) : SV_Position {
  uint index = uint(object.index);
  return float4(object.origin + (float2(index % 512, index / 512) + position * object.scale) / 256, 0, 1);
}

[shader("fragment")]
float4 fragmentMain() : SV_Target {
  return image.Sample(sampler, float2(0.5));
}
