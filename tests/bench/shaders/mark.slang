// Shows which buffer a descriptor was last pointed at.

[[vk::binding(0, 0)]] RWStructuredBuffer<uint> marked;

[shader("compute")]
[numthreads(1, 1, 1)]
void main() {
  marked[0] = 1;
}
