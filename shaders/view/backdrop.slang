// The environment behind the model, a little out of focus.

#include "light.slang"

struct Backdrop {
  float3 ahead, right, down; // The direction through the middle of the picture, and from there to its edges.
  float brightness;
};

[[vk::push_constant]] ConstantBuffer<Backdrop> backdrop;
SamplerCube glossy;

struct Varyings {
  float4 position : SV_Position;
  float3 direction;
};

[shader("vertex")]
Varyings vertexMain(uint index : SV_VulkanVertexID) {
  float2 corner = float2(index & 1, index >> 1) * 4 - 1;
  return { float4(corner, 0, 1), backdrop.ahead + corner.x * backdrop.right + corner.y * backdrop.down };
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  return float4(toneMap(glossy.SampleLevel(input.direction, 1).rgb * backdrop.brightness), 1);
}
