// Stars under gravity. The first 128 have all the mass, and pull on every star.

static const uint MASSES = 128; // Also the size of a workgroup, so that each invocation fetches one.
static const float SOFTENING = 0.04; // Added to squared distances, so that a near miss flings nothing away.

struct Star {
  float3 position;
  float mass;
  float3 velocity;
  float size;
  float3 color;
};

/// A star that the camera sees.
struct Sprite {
  float2 center;
  float2 radius;
  float3 color;
};

groupshared float4 masses[MASSES];
groupshared uint seenInGroup;
groupshared uint firstOfGroup;

/// Moves each star on by `step` seconds, and lists those in view. `vertexCount` is that of an indirect draw.
[shader("compute")]
[numthreads(MASSES, 1, 1)]
void simulate(
  uint index : SV_DispatchThreadID, uint local : SV_GroupIndex,
  uniform float4x4 viewProjection, uniform Star* before, uniform Star* after, uniform Sprite* sprites,
  uniform uint* vertexCount, uniform float2 scale, uniform float step,
) {
  // Every invocation needs every mass, so the group fetches each just once, into memory that it shares.
  masses[local] = float4(before[local].position, before[local].mass);
  if (local == 0) seenInGroup = 0;
  GroupMemoryBarrierWithGroupSync();

  Star star = before[index];
  float3 pull = 0;
  for (uint other = 0; other < MASSES; other++) {
    float4 mass = masses[other];
    float3 towards = mass.xyz - star.position;
    float nearness = rsqrt(dot(towards, towards) + SOFTENING);
    pull += mass.w * nearness * nearness * nearness * towards;
  }
  star.velocity += step * pull;
  star.position += step * star.velocity;
  after[index] = star;

  // The group counts its visible stars among itself, and then takes room for all of them with one global addition.
  float4 clip = mul(viewProjection, float4(star.position, 1));
  float2 radius = star.size * scale;
  bool isSeen = clip.z > 0 && all(abs(clip.xy) < clip.w + radius);
  uint place = 0;
  if (isSeen) InterlockedAdd(seenInGroup, 1, place);
  GroupMemoryBarrierWithGroupSync();
  if (local == 0) {
    uint vertices;
    InterlockedAdd(*vertexCount, 3 * seenInGroup, vertices);
    firstOfGroup = vertices / 3;
  }
  GroupMemoryBarrierWithGroupSync();
  if (isSeen) sprites[firstOfGroup + place] = { clip.xy / clip.w, radius / clip.w, star.color };
}

struct Varyings {
  float4 position : SV_Position;
  float2 offset;
  nointerpolation float3 color;
};

/// Each sprite is the smallest triangle round its circle.
[shader("vertex")]
Varyings vertexMain(uint index : SV_VulkanVertexID, uniform Sprite* visible) {
  static const float2 CORNERS[] = { float2(0, 2), float2(-1.7321, -1), float2(1.7321, -1) };
  Sprite sprite = visible[index / 3];
  float2 offset = CORNERS[index % 3];
  return { float4(sprite.center + offset * sprite.radius, 0, 1), offset, sprite.color };
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  float glow = saturate(1 - length(input.offset));
  return float4(input.color * glow * glow, 0);
}
