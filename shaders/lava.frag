// Cooling lava: plates of crust that drift, with the melt glowing between them. Drag to move the hot spot.

vec2 scatter(vec2 cell) {
  uvec2 bits = uvec2(ivec2(cell) + 512);
  uint mixed = (bits.x * 0x9e3779b1u ^ bits.y * 0x85ebca6bu) * 0xc2b2ae35u;
  return vec2(mixed >> 24, mixed >> 16 & 255u) / 255.0;
}

void mainImage(out vec4 fragColor, in vec2 fragCoord) {
  vec2 p = (2.0 * fragCoord - iResolution.xy) / iResolution.y;
  vec2 hot = iMouse.x > 0.0 ? (2.0 * iMouse.xy - iResolution.xy) / iResolution.y : vec2(0.35, -0.15);
  vec2 q = 3.2 * p + 0.22 * sin(4.0 * p.yx + 0.4 * iTime) + 0.04 * sin(19.0 * p.yx);

  // The cracks lie where the two nearest plates' centres are equally far.
  float nearest = 9.0, second = 9.0, shade = 0.0;
  for (int i = 0; i < 9; i++) {
    vec2 cell = floor(q) + vec2(i % 3 - 1, i / 3 - 1), seed = scatter(cell);
    float d = distance(q, cell + 0.5 + 0.36 * sin(0.5 * iTime + 6.283 * seed));
    second = min(second, max(d, nearest));
    if (d < nearest) shade = seed.x;
    nearest = min(nearest, d);
  }

  float warmth = exp(-0.8 * dot(p - hot, p - hot));
  float heat = (0.45 + 0.9 * warmth) * exp(-(second - nearest) / (0.05 + 0.17 * warmth));
  vec3 crust = vec3(0.085, 0.07, 0.09) * (0.7 + 0.7 * shade) * (1.3 - nearest) + vec3(0.10, 0.01, 0.0) * warmth;
  fragColor = vec4(crust + vec3(1.5 * heat, 0.62 * heat * heat, 0.2 * pow(heat, 4.0)), 1.0);
}
