// Folds a number into each of 1,024 words, so that the result shows every dispatch and their order.

struct Step {
  uint index;
};

[[vk::push_constant]] ConstantBuffer<Step> step;
[[vk::binding(0, 0)]] RWStructuredBuffer<uint> totals;

[shader("compute")]
[numthreads(64, 1, 1)]
void main(uint thread: SV_DispatchThreadID) {
  totals[thread] = totals[thread] * 31 + step.index + thread;
}
