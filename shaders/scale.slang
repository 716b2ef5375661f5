// Multiplies each of `count` floats by a factor, in place.

struct Constants {
  float* values;
  uint count;
  float factor;
};

[[vk::push_constant]] ConstantBuffer<Constants> constants;

[shader("compute")]
[numthreads(64, 1, 1)]
void main(uint3 id : SV_DispatchThreadID) {
  if (id.x < constants.count) constants.values[id.x] *= constants.factor;
}
