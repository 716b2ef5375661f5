// Colours or textures a triangle, and puts the dots on it.
#version 460
#extension GL_EXT_buffer_reference : require
#include "frame.inc"

layout(constant_id = 0) const bool textured = false;
// Indexing a descriptor array by a variable is an optional feature.
layout(constant_id = 1) const bool dynamicIndexing = true;

layout(set = 1, binding = 0) uniform sampler2D textures[2];
layout(buffer_reference, buffer_reference_align = 8, std430) readonly buffer Centers {
  vec2 at[];
};
layout(push_constant) uniform Dots {
  Centers centers;
  vec3 color;
} dots;

layout(location = 0) in vec2 place;
layout(location = 1) in vec3 color;
layout(location = 2) in vec2 uv;
layout(location = 0) out vec4 result;

vec4 sampleTexture() {
  if (dynamicIndexing) return texture(textures[frame.textureIndex], uv);
  return frame.textureIndex == 0 ? texture(textures[0], uv) : texture(textures[1], uv);
}

void main() {
  result = textured ? sampleTexture() : vec4(color, 1);
  for (int i = 0; i < 4; i++) {
    float radius = 0.05 + 0.015 * sin(3 * frame.time + radians(90.0) * i);
    float outside = (distance(place, dots.centers.at[i]) - radius) / frame.pixel;
    // A white rim sets a dot off from a surface of its own colour. Both edges fade over one pixel.
    result = mix(result, vec4(1), clamp(0.5 + 0.008 / frame.pixel - outside, 0, 1));
    result = mix(result, vec4(dots.color, 1), clamp(0.5 - outside, 0, 1));
  }
}
