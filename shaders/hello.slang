// Passes each vertex through, and lets the rasterizer blend the colours between them.

struct Varyings {
  float4 position : SV_Position;
  float3 color;
};

[shader("vertex")]
Varyings vertexMain(float2 position, float3 color) {
  return { float4(position, 0, 1), color };
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  return float4(input.color, 1);
}
