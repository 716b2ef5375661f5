// Moves each corner of the coloured triangle round a circle, at a speed of its own.

struct Vertex {
  float3 position;
  float3 color;
  float2 uv;
};

struct Spin {
  Vertex* vertices;
  float time;
};
[[vk::push_constant]] Spin spin;

[shader("compute")]
[numthreads(3, 1, 1)]
void main(uint corner : SV_GroupIndex) {
  float angle = radians(120.0 * corner - 90.0) + (0.30 + 0.04 * corner) * spin.time;
  spin.vertices[corner].position = float3(0.92 * cos(angle), 0.92 * sin(angle), 0.5);
}
