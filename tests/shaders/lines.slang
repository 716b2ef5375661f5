// Kernels over 1D images, and one that marks the threads that ran.

Texture1DArray<float> source;
[format("r32f")] RWTexture1D<float> sums;
RWStructuredBuffer<uint> marks;

struct Offset {
  float amount;
};

ConstantBuffer<Offset> offset;

[shader("compute")]
[numthreads(2, 1, 1)]
void addLayers(uint x : SV_DispatchThreadID, uniform uint width) {
  if (x < width) sums[x] = source.Load(int3(x, 0, 0)) + source.Load(int3(x, 1, 0)) + offset.amount;
}

// The marks are 8 wide, 4 high and 2 deep. Its parameter has the name of a binding.
[shader("compute")]
[numthreads(4, 2, 1)]
void mark(uint3 id : SV_DispatchThreadID, uniform uint marks) {
  ::marks[id.x + id.y * 8 + id.z * 32] += marks;
}
