// Its heap has fewer kinds of descriptor than that of handles.slang.

[shader("compute")]
[numthreads(1, 1, 1)]
void negate(uniform RWStructuredBuffer<float>.Handle found) {
  found[0] = -found[0];
}
