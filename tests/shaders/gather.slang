// Reads one value through each kind of descriptor, and writes them out in a row.

[vk::constant_id(0)] const float bias = 0;
[vk::constant_id(1)] const bool negate = false;

struct Options {
  float3 offset;
  uint pick;
};
[[vk::binding(0, 0)]] ConstantBuffer<Options> options;
[[vk::binding(1, 0)]] RWStructuredBuffer<float> results;
[[vk::binding(0, 1)]] Sampler2D pictures[3];
[[vk::binding(1, 1)]] Buffer<float> texels;

[shader("compute")]
[numthreads(1, 1, 1)]
void gather() {
  results[0] = (negate ? -1 : 1) * options.offset.z + bias;
  results[1] = pictures[0].SampleLevel(float2(0.5), 0).r;
  results[2] = pictures[1].SampleLevel(float2(0.5), 0).r;
  results[3] = pictures[2].SampleLevel(float2(0.5), 0).r;
  results[4] = texels[options.pick];
}
