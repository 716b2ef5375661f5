// Draws Dear ImGui's triangles.

struct Constants {
  float2 scale; // from ImGui's points to clip space
};

[[vk::push_constant]] ConstantBuffer<Constants> constants;
[[vk::binding(0, 0)]] Sampler2D image;

// The target encodes what is written to it.
[vk::constant_id(0)] const bool srgbTarget = false;
// The image decodes to linear when it is sampled.
[vk::constant_id(1)] const bool srgbImage = false;

struct Varyings {
  float4 position : SV_Position;
  float2 uv;
  float4 color;
};

[shader("vertex")]
Varyings vertexMain(float2 position, float2 uv, float4 color) {
  return { float4(position * constants.scale - 1, 0, 1), uv, color };
}

float3 encodeSrgb(float3 color) {
  return select(color <= 0.0031308, color * 12.92, 1.055 * pow(color, 1 / 2.4) - 0.055);
}

float3 decodeSrgb(float3 color) {
  return select(color <= 0.04045, color / 12.92, pow((color + 0.055) / 1.055, 2.4));
}

// ImGui's colors are meant as the display shows them, so undo what an sRGB image or target would add.
[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  float4 texel = image.Sample(input.uv);
  if (srgbImage) texel.rgb = encodeSrgb(texel.rgb);
  float4 color = input.color * texel;
  if (srgbTarget) color.rgb = decodeSrgb(color.rgb);
  return color;
}
