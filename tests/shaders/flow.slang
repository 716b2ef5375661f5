// Moves numbers between buffers and images in every way that needs a barrier. Each adds `add` to what it has read.

struct Step {
  uint* from;
  uint* to;
  uint add;
  uint pick;
};

[[vk::push_constant]] ConstantBuffer<Step> step;
StructuredBuffer<uint> source;
RWStructuredBuffer<uint> result;
Texture2D<uint> picture;
[[vk::image_format("r32ui")]] RWTexture2D<uint> canvas;
Texture2D<uint> pictures[4];

// Each of these runs as one workgroup of two threads.
[shader("compute")] [numthreads(2, 1, 1)]
void bufferToBuffer(uint i : SV_GroupIndex) { result[i] = source[i] + step.add; }

[shader("compute")] [numthreads(2, 1, 1)]
void pointerToPointer(uint i : SV_GroupIndex) { step.to[i] = step.from[i] + step.add; }

[shader("compute")] [numthreads(2, 1, 1)]
void pointerToBuffer(uint i : SV_GroupIndex) { result[i] = step.from[i] + step.add; }

[shader("compute")] [numthreads(2, 1, 1)]
void pictureToBuffer(uint i : SV_GroupIndex) { result[i] = picture.Load(int3(i, 0, 0)) + step.add; }

[shader("compute")] [numthreads(2, 1, 1)]
void arrayToBuffer(uint i : SV_GroupIndex) { result[i] = pictures[step.pick].Load(int3(i, 0, 0)) + step.add; }

[shader("compute")] [numthreads(2, 1, 1)]
void bufferToCanvas(uint i : SV_GroupIndex) { canvas[int2(i, 0)] = source[i] + step.add; }

struct Corner {
  float4 position : SV_Position;
  nointerpolation uint value;
};

Corner corner(uint index, uint value) { return { float4(float2(index & 1, index >> 1) * 4 - 1, 0, 1), value }; }

// Each of these passes on the first number of something, and the scissor picks the pixel.
[shader("vertex")] Corner plain(uint index : SV_VertexID) { return corner(index, 0); }
[shader("vertex")] Corner fromVertices(uint index : SV_VertexID, uint value) { return corner(index, value); }
[shader("vertex")] Corner fromPointer(uint index : SV_VertexID) { return corner(index, step.from[0]); }
[shader("vertex")] Corner fromPicture(uint index : SV_VertexID) { return corner(index, picture.Load(int3(0))); }

[shader("fragment")] uint passOn(Corner in) : SV_Target { return in.value + step.add; }
[shader("fragment")] uint showBuffer(Corner in) : SV_Target { return in.value + source[0] + step.add; }
[shader("fragment")] uint showPicture(Corner in) : SV_Target { return in.value + picture.Load(int3(0)) + step.add; }
[shader("fragment")] uint showCanvas(Corner in) : SV_Target { return in.value + canvas[int2(0)] + step.add; }
[shader("fragment")] uint showArray(Corner in) : SV_Target {
  return in.value + pictures[step.pick].Load(int3(0)) + step.add;
}
[shader("fragment")] uint store(Corner in) : SV_Target { return result[0] = in.value + step.add; }
