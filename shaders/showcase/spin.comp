// Moves each corner of the coloured triangle round a circle, at a speed of its own.
#version 460
#extension GL_EXT_buffer_reference : require

layout(local_size_x = 3) in;

// Arrays rather than vectors, which std430 would pad.
struct Vertex {
  float position[3];
  float color[3];
  float uv[2];
};
layout(buffer_reference, buffer_reference_align = 4, std430) buffer Vertices {
  Vertex at[];
};

layout(push_constant) uniform Spin {
  Vertices vertices;
  float time;
};

void main() {
  uint corner = gl_LocalInvocationIndex;
  float angle = radians(120.0 * corner - 90.0) + (0.30 + 0.04 * corner) * time;
  vertices.at[corner].position[0] = 0.92 * cos(angle);
  vertices.at[corner].position[1] = 0.92 * sin(angle);
  vertices.at[corner].position[2] = 0.5;
}
