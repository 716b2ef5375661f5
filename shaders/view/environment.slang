// Turns surroundings into what shading looks up: a cube blurred for each roughness, one for diffuse light, and a table.

#include "light.slang"

[[vk::binding(0)]] [[vk::image_format("rgba16f")]] WTexture2DArray<float4> faces;
[[vk::binding(1)]] SamplerCube cube;
[[vk::binding(2)]] Sampler2D panorama;
[[vk::binding(3)]] [[vk::image_format("rgba16f")]] WTexture2D<float4> table;

/// The direction through a place on a face, which is given in texels.
float3 directionOf(float2 texel, uint face, uint size) {
  float2 p = texel / size * 2 - 1;
  float side = face % 2 == 0 ? 1 : -1;
  if (face < 2) return normalize(float3(side, -p.y, -side * p.x));
  return normalize(face < 4 ? float3(p.x, side, side * p.y) : float3(side * p.x, -p.y, side));
}

/// Writes a texel. One that is not a finite half float would spread through every blur.
void store(uint3 id, uint size, float3 light) {
  if (all(id.xy < size)) faces.Store(id, float4(select(light > 0, min(light, 65000), 0), 1));
}

/// 1 within a soft-edged rectangle that faces the origin from `towards`, and 0 outside.
float softbox(float3 direction, float3 towards, float2 halfSize) {
  float3 ahead = normalize(towards), across = normalize(cross(ahead, float3(0, 1, 0)));
  float2 place = float2(dot(direction, across), dot(direction, cross(across, ahead))) / max(dot(direction, ahead), 1e-3);
  float2 beyond = abs(place) - halfSize + 0.05;
  return 1 - smoothstep(0.03, 0.07, length(max(beyond, 0)));
}

/// A photographer's studio: a grey room with a key light, a fill, a rim and a light overhead.
[shader("compute")]
[numthreads(8, 8, 1)]
void paintStudio(uint3 id : SV_DispatchThreadID, uniform uint size) {
  float3 direction = directionOf(id.xy + 0.5, id.z, size);
  // The floor is brightest under the model, and the walls towards the key light and the ceiling.
  float3 floor = float3(0.34, 0.32, 0.3) * (0.22 + 0.78 * direction.y * direction.y);
  float3 walls = float3(0.3, 0.31, 0.33) * (1 + 0.6 * direction.y - 0.25 * direction.x + 0.35 * direction.z);
  float3 light = lerp(floor, walls, smoothstep(-0.2, -0.1, direction.y));
  light += float3(9.0, 8.6, 8.0) * softbox(direction, float3(-0.55, 0.6, 0.75), float2(0.3, 0.22));
  light += float3(3.2, 3.4, 3.8) * softbox(direction, float3(0.9, 0.25, 0.55), float2(0.16, 0.36));
  light += float3(5.0, 5.1, 5.4) * softbox(direction, float3(0.5, 0.45, -0.9), float2(0.42, 0.1));
  light += float3(3.0, 2.9, 2.8) * softbox(direction, float3(-0.95, 0.2, -0.45), float2(0.1, 0.36));
  light += float3(3.0, 3.0, 3.0) * softbox(direction, float3(0.05, 1, -0.05), float2(0.24, 0.24));
  store(id, size, light);
}

/// Averages `taps` by `taps` places for each texel, so that a small sun in a large picture keeps its energy.
[shader("compute")]
[numthreads(8, 8, 1)]
void fromPanorama(uint3 id : SV_DispatchThreadID, uniform uint size, uniform uint taps) {
  float3 sum = 0;
  for (uint tap = 0; tap < taps * taps; tap++) {
    float3 d = directionOf(id.xy + (float2(tap % taps, tap / taps) + 0.5) / taps, id.z, size);
    sum += panorama.SampleLevel(float2(atan2(d.z, d.x) / (2 * PI) + 0.5, acos(clamp(d.y, -1, 1)) / PI), 0).rgb;
  }
  store(id, size, sum / (taps * taps));
}

[shader("compute")]
[numthreads(8, 8, 1)]
void fromCube(uint3 id : SV_DispatchThreadID, uniform uint size, uniform uint taps) {
  float3 sum = 0;
  for (uint tap = 0; tap < taps * taps; tap++) {
    sum += cube.SampleLevel(directionOf(id.xy + (float2(tap % taps, tap / taps) + 0.5) / taps, id.z, size), 0).rgb;
  }
  store(id, size, sum / (taps * taps));
}

/// Microfacet normal number `index` of `count`, spread round +z as densely as the surface has them.
float3 facetNormal(uint index, uint count, float alpha) {
  float share = (index + 0.5) / count, angle = index * 2.39996323;
  float z2 = (1 - share) / (1 + (alpha * alpha - 1) * share);
  return float3(sqrt(max(1 - z2, 0)) * float2(cos(angle), sin(angle)), sqrt(z2));
}

/// What a surface mirrors when it is seen head-on.
[shader("compute")]
[numthreads(8, 8, 1)]
void blur(
  uint3 id : SV_DispatchThreadID, uniform uint size, uniform float roughness, uniform uint samples, uniform uint cubeSize,
) {
  float3 n = directionOf(id.xy + 0.5, id.z, size);
  float3 t = normalize(cross(abs(n.y) < 0.999 ? float3(0, 1, 0) : float3(1, 0, 0), n)), b = cross(n, t);
  float alpha = roughness * roughness, texelAngle = 4 * PI / (6.0 * cubeSize * cubeSize);
  float4 sum = 0;
  for (uint index = 0; index < samples; index++) {
    float3 h = facetNormal(index, samples, alpha), l = 2 * h.z * h - float3(0, 0, 1);
    if (l.z <= 0) break; // The rest tilt further still.
    // Each sample reads the level whose texels are as large as the solid angle that it stands for.
    float sampleAngle = 4 / (samples * facetDensity(alpha, h.z));
    float level = 0.5 * log2(sampleAngle / texelAngle) + 0.7;
    sum += l.z * float4(cube.SampleLevel(l.x * t + l.y * b + l.z * n, level).rgb, 1);
  }
  store(id, size, sum.rgb / sum.w);
}

/// The same for a wide lobe, in which a sun would turn samples into blotches: this adds up every texel of a small level.
/// At a roughness of 1 the lobe is a cosine, which gives the diffuse light.
[shader("compute")]
[numthreads(8, 8, 1)]
void blurWidely(uint3 id : SV_DispatchThreadID, uniform uint size, uniform float roughness, uniform uint cubeSize) {
  static const uint SIDE = 16;
  float3 n = directionOf(id.xy + 0.5, id.z, size);
  float4 sum = 0;
  for (uint texel = 0; texel < 6 * SIDE * SIDE; texel++) {
    float3 l = directionOf(float2(texel % SIDE, texel / SIDE % SIDE) + 0.5, texel / (SIDE * SIDE), SIDE);
    float nl = dot(n, l), facing = max(abs(l.x), max(abs(l.y), abs(l.z))); // A texel's solid angle goes with its cube.
    if (nl <= 0) continue;
    float weight = nl * facetDensity(roughness * roughness, sqrt(0.5 + 0.5 * nl)) * facing * facing * facing;
    sum += weight * float4(cube.SampleLevel(l, log2(cubeSize / SIDE)).rgb, 1);
  }
  store(id, size, sum.rgb / sum.w);
}

/// By the cosine of the view and the roughness: a surface reflects r times its head-on reflectance, plus g.
[shader("compute")]
[numthreads(8, 8, 1)]
void integrate(uint2 id : SV_DispatchThreadID, uniform uint size, uniform uint samples) {
  float2 place = (id + 0.5) / size;
  float nv = place.x, alpha = place.y * place.y;
  float3 v = float3(sqrt(1 - nv * nv), 0, nv);
  float2 sum = 0;
  for (uint index = 0; index < samples; index++) {
    float3 h = facetNormal(index, samples, alpha);
    float vh = dot(v, h), nl = 2 * vh * h.z - nv;
    if (nl > 0) sum += 4 * facetVisibility(alpha, nl, nv) * nl * vh / h.z * float2(1 - grazing(vh), grazing(vh));
  }
  if (all(id < size)) table.Store(id, float4(sum / samples, 0, 1));
}
