// Lights a mesh facet by facet, so that its subdivision shows.

struct Transforms {
  float4x4 modelViewProjection;
  float4x4 model;
};

struct Varyings {
  float4 position : SV_Position;
  nointerpolation float3 color; // A triangle takes it from its first vertex.
};

static const float3 SUN = float3(-0.48, 0.8, 0.36);
static const float3 SHADE = float3(0.16, 0.1, 0.26);
static const float3 LIGHT = float3(1.0, 0.56, 0.24);
static const float3 GLEAM = float3(0.0, 0.3, 0.4);

[shader("vertex")]
Varyings vertexMain(float3 position, float3 normal, uniform Transforms transforms) {
  float lit = 0.5 + 0.5 * dot(mul(transforms.model, float4(normal, 0)).xyz, SUN);
  float3 color = lerp(SHADE, LIGHT, lit * lit) + GLEAM * pow(saturate(lit), 24);
  return { mul(transforms.modelViewProjection, float4(position, 1)), color };
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  return float4(input.color, 1);
}
