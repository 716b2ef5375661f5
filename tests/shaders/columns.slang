// Instance n covers column n of four with white. Each workgroup adds one to a counter.

[shader("vertex")]
float4 vertexMain(uint vertex : SV_VulkanVertexID, uint instance : SV_VulkanInstanceID) : SV_Position {
  // Six vertices make a column, and the next six the one after it.
  uint column = instance + vertex / 6, corner = vertex % 6 - 2 * (vertex % 6 / 3);
  return float4((column + (corner & 1)) / 2.0 - 1, (corner >> 1) * 2.0 - 1, 0, 1);
}

[shader("fragment")]
float4 fragmentMain() : SV_Target {
  return 1;
}

[shader("compute")]
[numthreads(1, 1, 1)]
void count(uniform uint* counter) {
  InterlockedAdd(*counter, 1);
}
