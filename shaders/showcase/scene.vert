// Both triangles. The scene spans -1 to 1 along the shorter side of the picture.
#version 460
#include "frame.inc"

layout(location = 0) in vec3 position;
layout(location = 1) in vec3 color;
layout(location = 2) in vec2 uv;
layout(location = 0) out vec2 outPlace;
layout(location = 1) out vec3 outColor;
layout(location = 2) out vec2 outUv;

void main() {
  gl_Position = vec4(position.xy * frame.scale, position.z, 1);
  outPlace = position.xy;
  outColor = color;
  outUv = 0.5 + (uv - 0.5) * frame.uvScale;
}
