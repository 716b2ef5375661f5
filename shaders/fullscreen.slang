// One triangle that covers the target. `uv` runs from (0, 0) at the top left to (1, 1) at the bottom right.

struct Varyings {
  float4 position : SV_Position;
  float2 uv;
};

[shader("vertex")]
Varyings vertexMain(uint index : SV_VulkanVertexID) {
  float2 uv = float2(index & 1, index >> 1) * 2;
  return { float4(uv * 2 - 1, 0, 1), uv };
}
