// Each mesh workgroup draws one of the four columns of the viewport. The task shader picks columns by a mask.

struct Kept {
  uint columns[4];
};

struct Corner {
  float4 position : SV_Position;
};

groupshared Kept kept;

[shader("amplification")]
[numthreads(1, 1, 1)]
void pick(uniform uint mask) {
  uint count = 0;
  for (uint column = 0; column < 4; column++) {
    if ((mask >> column & 1) != 0) kept.columns[count++] = column;
  }
  DispatchMesh(count, 1, 1, kept);
}

Corner cornerOf(uint column, uint index) {
  return { float4((column + (index & 1)) / 2.0 - 1, (index >> 1) * 2.0 - 1, 0, 1) };
}

[shader("mesh")]
[outputtopology("triangle")]
[numthreads(4, 1, 1)]
void picked(uint3 group : SV_GroupID, uint index : SV_GroupIndex, in payload Kept given,
            OutputVertices<Corner, 4> corners, OutputIndices<uint3, 2> triangles) {
  SetMeshOutputCounts(4, 2);
  corners[index] = cornerOf(given.columns[group.x], index);
  if (index < 2) triangles[index] = uint3(0, 1, 2) + index;
}

[shader("mesh")]
[outputtopology("triangle")]
[numthreads(4, 1, 1)]
void direct(uint3 group : SV_GroupID, uint index : SV_GroupIndex,
            OutputVertices<Corner, 4> corners, OutputIndices<uint3, 2> triangles) {
  SetMeshOutputCounts(4, 2);
  corners[index] = cornerOf(group.x + group.y * 2, index);
  if (index < 2) triangles[index] = uint3(0, 1, 2) + index;
}

[shader("fragment")]
float4 red() : SV_Target {
  return float4(1, 0, 0, 1);
}
