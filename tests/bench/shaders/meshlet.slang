// Each workgroup covers a pixel of its own.

struct Corner {
  float4 position : SV_Position;
};

[shader("mesh")]
[outputtopology("triangle")]
[numthreads(3, 1, 1)]
void meshMain(uint group: SV_GroupID, uint thread: SV_GroupThreadID, OutputVertices<Corner, 3> vertices,
              OutputIndices<uint3, 1> triangles) {
  SetMeshOutputCounts(3, 1);
  vertices[thread] = { float4((float2(group, 0) + float2(thread & 1, thread >> 1) * 1.5) / 256 - 1, 0, 1) };
  triangles[0] = uint3(0, 1, 2);
}
