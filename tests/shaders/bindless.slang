// Adds a texel and a number, each found by an index, and keeps the sum in one place of a list.

[[vk::binding(0, 0)]] Texture2D<float> pictures[];
[[vk::binding(1, 0)]] StructuredBuffer<float> numbers[];
[[vk::binding(0, 1)]] RWStructuredBuffer<float> sums;

[shader("compute")]
[numthreads(1, 1, 1)]
void main(uniform uint picture, uniform uint number, uniform uint at) {
  sums[at] = pictures[picture].Load(0) + numbers[number][0];
}
