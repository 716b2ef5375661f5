// The second pass: a tilt-shift blur. It reads other pixels than its own, which no subpass can.

struct Blur {
  float2 first; // The centres of the area's first and last pixels. What lies beyond them was not drawn.
  float2 last;
  float radius; // In pixels, at the top and bottom edges.
};

[[vk::push_constant]] ConstantBuffer<Blur> blur;
Sampler2D lit;

static const int TAPS = 12;
static const float GOLDEN_ANGLE = 2.39996323;

[shader("fragment")]
float4 fragmentMain(float2 uv, float4 position : SV_Position) : SV_Target {
  float2 size;
  lit.GetDimensions(size.x, size.y);
  float radius = blur.radius * (uv.y * 2 - 1) * (uv.y * 2 - 1);
  float3 sum = 0;
  [ForceUnroll]
  for (int tap = 0; tap < TAPS; tap++) {
    // A spiral that covers a disc evenly.
    float2 offset = sqrt((tap + 0.5) / TAPS) * float2(cos(tap * GOLDEN_ANGLE), sin(tap * GOLDEN_ANGLE));
    sum += lit.SampleLevel(clamp(position.xy + offset * radius, blur.first, blur.last) / size, 0).rgb;
  }
  return float4(sum / TAPS, 1);
}
