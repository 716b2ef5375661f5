// The first subpass: notes what is nearest at each pixel, and lights nothing.

struct Shape {
  float4x4 viewProjection;
  float3 place;
  float glow; // 1 for a lamp, which shines by itself.
  float3 color;
};

[[vk::push_constant]] ConstantBuffer<Shape> shape;

struct Varyings {
  float4 position : SV_Position;
  float3 normal;
};

struct GBuffer {
  float4 albedo : SV_Target0;
  float4 normal : SV_Target1;
};

[shader("vertex")]
Varyings vertexMain(float3 position, float3 normal) {
  return { mul(shape.viewProjection, float4(position + shape.place, 1)), normal };
}

[shader("fragment")]
GBuffer fragmentMain(Varyings input) {
  return { float4(shape.color, shape.glow), float4(normalize(input.normal), 0) };
}
