// The reflection model of glTF 2.0, and the way from light to the display's colours.

static const float PI = 3.14159265;
/// Level n of the prefiltered environment is for a roughness of n / (GLOSS_LEVELS - 1).
static const uint GLOSS_LEVELS = 6;

/// The density of microfacets with this tilt (GGX). `alpha` is the square of the roughness.
float facetDensity(float alpha, float nh) {
  float spread = nh * nh * (alpha * alpha - 1) + 1;
  return alpha * alpha / (PI * spread * spread);
}

/// The share of them that is neither shadowed nor hidden (Smith, height-correlated), over 4 nl nv.
float facetVisibility(float alpha, float nl, float nv) {
  float a2 = alpha * alpha;
  return 0.5 / max(nl * sqrt(a2 + (1 - a2) * nv * nv) + nv * sqrt(a2 + (1 - a2) * nl * nl), 1e-6);
}

/// How far reflectance has gone from its value head-on towards 1 (Schlick).
float grazing(float cosine) {
  float rest = saturate(1 - cosine), squared = rest * rest;
  return squared * squared * rest;
}

/// The Khronos PBR Neutral tone mapping: colours stay as they are up to 0.76, and then fade to white.
float3 toneMap(float3 light) {
  float least = min(light.r, min(light.g, light.b));
  light -= least < 0.08 ? least - least * least / 0.16 : 0.04;
  float peak = max(light.r, max(light.g, light.b));
  if (peak <= 0.76) return light;
  float mapped = 1 - 0.24 * 0.24 / (peak - 0.52);
  return lerp(float3(mapped), light * mapped / peak, 1 / (0.15 * (peak - mapped) + 1));
}
