RWStructuredBuffer<Atomic<uint>> counts;

// Counts the fragments of each column.
[shader("fragment")]
void tally(float4 position : SV_Position) {
  counts[uint(position.x)].add(1);
}
