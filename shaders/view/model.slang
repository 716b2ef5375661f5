// Draws a glTF model. There are no vertex buffers and no bindings for each material: an instance number leads to all.

#include "scene.slang"
#include "light.slang"

/// A texture in the bindless array, or NONE, and the rows of the matrix that transforms its coordinates.
struct Map {
  uint texture, uvSet;
  float3 u, v;
};

struct Material {
  float4 baseColor;
  float3 emissive;
  float metallic, roughness, normalScale, occlusionStrength, alphaCutoff;
  uint isUnlit;
  Map baseColorMap, metallicRoughnessMap, normalMap, occlusionMap, emissiveMap;
};

struct Light {
  float3 color;
  float range; // 0 for none.
  uint node;
  uint isDirectional;
  float coneScale, coneOffset; // From the cosine off its axis to the root of its strength there.
};

struct Model {
  float* numbers;
  Streams* streams;
  Influence* influences;
  Primitive* primitives;
  Material* materials;
  Object* objects;
  Transform* transforms;
  float* weights;
  Light* lights;
  uint* visible;
  uint lightCount;
  float scale; // From the file's metres to the world, in which every model is about as large.
};

struct View {
  float4x4 viewProjection; // For positions relative to the eye, which keeps close-ups precise.
  float3 eye;
  float exposure;
  float3 backward; // For an orthographic camera, the way to the eye from everywhere; otherwise zero.
  float environment;
  uint2 selected; // A range of nodes.
  uint channel;
  float pointSize;
};

[[vk::push_constant]] ConstantBuffer<Model> model;
[[vk::binding(0, 0)]] ConstantBuffer<View> view;
[[vk::binding(1, 0)]] SamplerCube glossy;
[[vk::binding(2, 0)]] SamplerCube diffuse;
[[vk::binding(3, 0)]] Sampler2D reflectance;
[[vk::binding(0, 1)]] Sampler2D textures[];

/// Only a shader that cannot discard lets the GPU test depth early.
[vk::constant_id(0)] const bool discards = false;
[vk::constant_id(1)] const bool isTriangles = true;

static const uint SELECTED = 1;

struct Surface {
  float3 position;
  float3 normal; // Zero if the file has none, as is the tangent.
  float4 tangent;
  float4 uvs;
  float4 color;
  nointerpolation uint material;
  nointerpolation uint flags;
};

struct Corner {
  float4 position : SV_Position;
  Surface surface;
  float pointSize : SV_PointSize;
};

float4 fetch(uint stream, uint vertex, uint width, float4 otherwise = 0) {
  if (stream == NONE) return otherwise;
  uint at = stream + vertex * width;
  float* n = model.numbers;
  return float4(n[at], n[at + 1], width > 2 ? n[at + 2] : 0, width > 3 ? n[at + 3] : otherwise.w);
}

float3 unit(float3 vector) {
  return vector * rsqrt(max(dot(vector, vector), 1e-36));
}

float4x4 skin(Primitive primitive, uint firstJoint, uint vertex) {
  float4x4 sum = 0;
  float total = 0;
  for (uint set = 0; set < primitive.influenceCount; set++) {
    Influence influence = model.influences[primitive.influences + set];
    float4 joints = fetch(influence.joints, vertex, 4), weights = fetch(influence.weights, vertex, 4);
    for (uint index = 0; index < 4; index++) {
      if (!(weights[index] > 0)) continue; // A joint with no weight may be any number.
      sum += weights[index] * model.transforms[firstJoint + uint(joints[index])].matrix();
      total += weights[index];
    }
  }
  return total > 0 ? sum / total : model.transforms[firstJoint].matrix();
}

[shader("vertex")]
Corner vertexMain(uint vertex : SV_VulkanVertexID, uint instance : SV_VulkanInstanceID) {
  uint entry = model.visible[instance];
  Object object = model.objects[entry & OBJECT_BITS];
  Primitive primitive = model.primitives[object.primitive];

  Streams own = model.streams[primitive.streams];
  float3 position = fetch(own.position, vertex, 3).xyz, normal = fetch(own.normal, vertex, 3).xyz;
  float4 tangent = fetch(own.tangent, vertex, 4), color = fetch(own.color, vertex, own.colorWidth, 1);
  float4 uvs = float4(fetch(own.uv0, vertex, 2).xy, fetch(own.uv1, vertex, 2).xy);
  for (uint index = 0; index < primitive.targetCount; index++) {
    float weight = model.weights[object.weights + index];
    if (weight == 0) continue;
    Streams target = model.streams[primitive.streams + 1 + index];
    position += weight * fetch(target.position, vertex, 3).xyz;
    normal += weight * fetch(target.normal, vertex, 3).xyz;
    tangent.xyz += weight * fetch(target.tangent, vertex, 3).xyz;
    uvs += weight * float4(fetch(target.uv0, vertex, 2).xy, fetch(target.uv1, vertex, 2).xy);
    color += weight * fetch(target.color, vertex, target.colorWidth);
  }

  float4x4 place = object.joints == NONE ? placeOf(object, model.transforms) : skin(primitive, object.joints, vertex);
  float3x3 shape = shapeOf(place);
  // The cofactors turn normals as the inverse transpose does, up to the sign, and exist for a flattened shape too.
  float3x3 cofactors = float3x3(cross(shape[1], shape[2]), cross(shape[2], shape[0]), cross(shape[0], shape[1]));
  float handedness = dot(shape[0], cofactors[0]) < 0 ? -1 : 1;

  Surface surface;
  surface.position = mul(place, float4(position, 1)).xyz - view.eye;
  surface.normal = unit(mul(cofactors, normal)) * handedness;
  surface.tangent = float4(unit(mul(shape, tangent.xyz)), tangent.w * handedness);
  surface.uvs = uvs;
  surface.color = saturate(color);
  surface.material = primitive.material;
  surface.flags = entry & ~OBJECT_BITS | (object.node >= view.selected.x && object.node < view.selected.y ? SELECTED : 0);
  return { mul(view.viewProjection, float4(surface.position, 1)), surface, view.pointSize };
}

float2 uvOf(Map map, float4 uvs) {
  float3 uv = float3(map.uvSet == 0 ? uvs.xy : uvs.zw, 1);
  return float2(dot(map.u, uv), dot(map.v, uv));
}

float4 look(Map* map, float4 uvs) {
  if (map.texture == NONE) return 1;
  return textures[NonUniformResourceIndex(map.texture)].Sample(uvOf(*map, uvs));
}

/// Bends the normal of a front face by the normal map. Missing tangents come from how the UVs change across the pixel.
float3 bend(float3 normal, Surface surface, Material* material) {
  float2 uv = uvOf(material.normalMap, surface.uvs), uvX = ddx(uv), uvY = ddy(uv);
  float3 x = ddx(surface.position), y = ddy(surface.position);
  float winding = sign(uvX.x * uvY.y - uvX.y * uvY.x);
  float3 alongU = winding * (x * uvY.y - y * uvX.y), alongV = winding * (y * uvX.x - x * uvY.x);
  bool isGiven = surface.tangent.w != 0;
  float3 tangent = isGiven ? surface.tangent.xyz : unit(alongU);
  tangent = unit(tangent - normal * dot(normal, tangent));
  float3 bitangent = cross(normal, tangent);
  bitangent *= sign(isGiven ? surface.tangent.w : -dot(bitangent, alongV)); // Green points up, and v down.
  float3 bump = look(&material.normalMap, surface.uvs).xyz * 2 - 1;
  return unit(material.normalScale * (bump.x * tangent + bump.y * bitangent) + bump.z * normal);
}

struct Shading {
  float3 n, v, color;
  float metallic, roughness, occlusion;
};

float3 fromEnvironment(Shading s) {
  float nv = saturate(dot(s.n, s.v)), alpha = s.roughness * s.roughness;
  float3 mirrored = lerp(reflect(-s.v, s.n), s.n, alpha * alpha); // A rough lobe leans towards the normal.
  float3 sharp = glossy.SampleLevel(mirrored, s.roughness * (GLOSS_LEVELS - 1)).rgb;
  float3 soft = diffuse.SampleLevel(s.n, 0).rgb;
  float2 terms = reflectance.SampleLevel(float2(nv, s.roughness), 0).rg;

  // Light that bounces more than once among the microfacets is added back, or rough metal would look too dark.
  // The first three components are for the metal, and the last for the dielectric.
  float4 headOn = float4(s.color, 0.04), once = headOn * terms.x + terms.y;
  float4 mean = headOn + (1 - headOn) / 21;
  float missed = saturate(1 - terms.x - terms.y);
  float4 again = once * mean * missed / (1 - mean * missed);
  float3 specular = lerp(once.aaa, once.rgb, s.metallic);
  float3 scattered = lerp(again.a + s.color * (1 - once.a - again.a), again.rgb, s.metallic);
  return (specular * sharp + scattered * soft) * s.occlusion * view.environment;
}

float3 fromLight(Shading s, Light light, float3 position) {
  Transform place = model.transforms[light.node];
  float3 axis = unit(place.z.xyz), l = axis, arriving = light.color; // A light shines along its node's -z.
  if (light.isDirectional == 0) {
    float3 towards = (place.w.xyz - view.eye - position) / model.scale;
    float squared = max(dot(towards, towards), 1e-30);
    float reach = light.range > 0 ? squared / (light.range * light.range) : 0;
    l = unit(towards);
    float cone = saturate(dot(axis, l) * light.coneScale + light.coneOffset);
    arriving *= cone * cone * saturate(1 - reach * reach) / squared;
  }
  float3 h = unit(l + s.v);
  float nl = saturate(dot(s.n, l)), alpha = s.roughness * s.roughness, edge = grazing(dot(s.v, h));
  float specular = facetDensity(alpha, saturate(dot(s.n, h))) * facetVisibility(alpha, nl, abs(dot(s.n, s.v)));
  float3 dielectric = lerp(s.color / PI, float3(specular), lerp(0.04, 1, edge));
  return lerp(dielectric, specular * lerp(s.color, 1, edge), s.metallic) * arriving * nl;
}

/// The colour that an sRGB target stores as this very value.
float3 asData(float3 value) {
  value = saturate(value);
  return select(value <= 0.04045, value / 12.92, pow((value + 0.055) / 1.055, 2.4));
}

[shader("fragment")]
float4 fragmentMain(Surface surface, bool isCounterClockwise : SV_IsFrontFace) : SV_Target {
  Material* material = model.materials + surface.material;
  bool isFront = !isTriangles || isCounterClockwise != ((surface.flags & MIRRORED) != 0);
  bool hasNormal = any(surface.normal != 0);
  float4 base = material.baseColor * surface.color * look(&material.baseColorMap, surface.uvs);
  float3 emissive = material.emissive * look(&material.emissiveMap, surface.uvs).rgb;
  float4 finish = look(&material.metallicRoughnessMap, surface.uvs);

  Shading s;
  s.v = any(view.backward != 0) ? view.backward : unit(-surface.position);
  s.color = base.rgb;
  s.metallic = saturate(material.metallic * finish.b);
  s.occlusion = lerp(1, look(&material.occlusionMap, surface.uvs).r, material.occlusionStrength);
  float roughness = saturate(material.roughness * finish.g), side = isFront ? 1 : -1;
  float3 flat = unit(cross(unit(ddy(surface.position)), unit(ddx(surface.position))));
  float3 normal = hasNormal ? unit(surface.normal) : faceforward(flat, -s.v, flat) * side;
  // Where the normal turns quickly from pixel to pixel, a sharp highlight would sparkle.
  float3 turning = max(abs(ddx(normal)), abs(ddy(normal)));
  s.roughness = clamp(roughness + max(turning.x, max(turning.y, turning.z)), 0.045, 1);
  if (isTriangles && material.normalMap.texture != NONE) normal = bend(normal, surface, material);
  s.n = normal * side;

  float3 shown;
  switch (view.channel) { // In the order of CHANNELS in renderer.ts.
  case 0:
    if (material.isUnlit != 0) shown = base.rgb;
    else if (!isTriangles && !hasNormal) shown = base.rgb + emissive;
    else {
      float3 light = emissive + fromEnvironment(s);
      for (uint index = 0; index < model.lightCount; index++) light += fromLight(s, model.lights[index], surface.position);
      shown = toneMap(min(light * view.exposure, 1e6));
    }
    break;
  case 1: shown = base.rgb; break;
  case 2: shown = asData(s.metallic); break;
  case 3: shown = asData(roughness); break;
  case 4: shown = asData(s.n * 0.5 + 0.5); break;
  case 5: shown = asData(s.occlusion); break;
  case 6: shown = emissive; break;
  case 7: return float4(asData(base.a), 1);
  case 8: shown = surface.color.rgb; break;
  case 9: shown = asData(float3(frac(surface.uvs.xy), 0)); break;
  default: shown = asData(float3(frac(surface.uvs.zw), 0)); break;
  }
  if ((surface.flags & SELECTED) != 0) shown = lerp(shown, float3(1, 0.35, 0.02), 0.4);

  bool isHidden = (surface.flags & (isFront ? HIDE_FRONT : HIDE_BACK)) != 0;
  if (discards && (isHidden || base.a < material.alphaCutoff)) discard;
  return float4(shown, base.a);
}
