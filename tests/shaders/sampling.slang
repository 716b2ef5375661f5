// Fragment shaders that sample an image, for the vertex shader of rectangle.slang.

[[vk::binding(0)]] Sampler2D source;
[[vk::binding(1)]] Sampler2D<uint4> integers;

// Each pixel is the mean of the two at its place in a source that is twice as wide.
[shader("fragment")]
float4 halve(float4 position : SV_Position) : SV_Target {
  int x = int(position.x) * 2;
  return (source.Load(int3(x, 0, 0)) + source.Load(int3(x + 1, 0, 0))) / 2;
}

[shader("fragment")]
float4 copy(float4 position : SV_Position) : SV_Target {
  return source.Load(int3(int(position.x), 0, 0));
}

[shader("fragment")]
float4 sampleIntegers() : SV_Target {
  return float4(integers.SampleLevel(float2(0.5), 0)) / 255;
}
