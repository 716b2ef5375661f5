// What changes from frame to frame, for both stages of the GLSL version.
layout(set = 0, binding = 0) uniform Frame {
  vec2 scale;
  vec2 uvScale;
  float pixel;
  float time;
  uint textureIndex;
} frame;
