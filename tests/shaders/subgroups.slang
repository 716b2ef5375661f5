// Each invocation writes how many are at work in its subgroup.
[vk::constant_id(0)] const int width = 128;

[shader("compute")]
[numthreads(width, 1, 1)]
void main(uint index : SV_GroupIndex, uniform uint* counts) {
  counts[index] = WaveActiveSum(1u);
}
