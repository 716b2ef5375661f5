// A task shader culls meshlets, one to an invocation, and starts a workgroup of the mesh shader for each that is left.

static const uint GROUP = 32;
static const uint MOST_VERTICES = 64;
static const uint MOST_TRIANGLES = 96;

struct Vertex {
  float3 position;
  float3 normal;
  float openness;
};

struct Meshlet {
  float3 center; // A sphere round it.
  float radius;
  float3 coneApex; // From within this cone, only the backs of its triangles can be seen.
  float3 coneAxis;
  float coneCutoff;
  uint firstMember;
  uint memberCount;
  uint firstTriangle;
  uint triangleCount;
  uint material; // An index of the table.
};

struct Model {
  Meshlet* meshlets;
  Vertex* vertices;
  uint* members; // For each meshlet, the indices of its vertices.
  uint* triangles; // Three bytes each, which count among the meshlet's members.
  uint* tally; // How many meshlets have each verdict.
  uint meshletCount;
};

struct View {
  float4x4 viewProjection;
  float4x4 worldToCamera;
  float4x4 cullProjection; // The camera that culls can be left behind, to see what it took away.
  float3 cullEye;
  bool byFrustum;
  bool byCone;
  bool showMeshlets;
};

[[vk::push_constant]] ConstantBuffer<Model> model;
[[vk::binding(0, 0)]] ConstantBuffer<View> view;
[[vk::binding(0, 1)]] Sampler2D materials[];

static const uint DRAWN = 0, OUTSIDE = 1, FACING_AWAY = 2, VERDICTS = 3;

uint judge(Meshlet meshlet) {
  // The frustum is where -w <= x <= w, -w <= y <= w and 0 <= z <= w, so its planes are sums of the matrix's rows.
  float4x4 rows = view.cullProjection;
  float4 planes[6] = { rows[3] + rows[0], rows[3] - rows[0], rows[3] + rows[1], rows[3] - rows[1], rows[2], rows[3] - rows[2] };
  for (uint side = 0; side < 6 && view.byFrustum; side++) {
    if (dot(planes[side], float4(meshlet.center, 1)) < -meshlet.radius * length(planes[side].xyz)) return OUTSIDE;
  }
  bool isBehind = dot(normalize(meshlet.coneApex - view.cullEye), meshlet.coneAxis) >= meshlet.coneCutoff;
  return view.byCone && isBehind ? FACING_AWAY : DRAWN;
}

struct Survivors {
  uint meshlets[GROUP];
};

groupshared Survivors survivors;
groupshared uint tallyOfGroup[VERDICTS];

[shader("amplification")]
[numthreads(GROUP, 1, 1)]
void cull(uint index : SV_DispatchThreadID, uint local : SV_GroupIndex) {
  if (local < VERDICTS) tallyOfGroup[local] = 0;
  GroupMemoryBarrierWithGroupSync();
  if (index < model.meshletCount) {
    uint verdict = judge(model.meshlets[index]), place;
    InterlockedAdd(tallyOfGroup[verdict], 1, place);
    if (verdict == DRAWN) survivors.meshlets[place] = index;
  }
  GroupMemoryBarrierWithGroupSync();
  if (local < VERDICTS) InterlockedAdd(model.tally[local], tallyOfGroup[local]);
  DispatchMesh(tallyOfGroup[DRAWN], 1, 1, survivors);
}

struct Varyings {
  float4 position : SV_Position;
  float3 normal; // In the camera's space.
  float openness;
  nointerpolation uint material;
  nointerpolation uint meshlet;
};

[shader("mesh")]
[outputtopology("triangle")]
[numthreads(GROUP, 1, 1)]
void expand(
  uint group : SV_GroupID, uint local : SV_GroupIndex, in payload Survivors given,
  OutputVertices<Varyings, MOST_VERTICES> vertices, OutputIndices<uint3, MOST_TRIANGLES> triangles,
) {
  uint index = given.meshlets[group];
  Meshlet meshlet = model.meshlets[index];
  SetMeshOutputCounts(meshlet.memberCount, meshlet.triangleCount);
  for (uint at = local; at < meshlet.memberCount; at += GROUP) {
    Vertex vertex = model.vertices[model.members[meshlet.firstMember + at]];
    float3 normal = mul(view.worldToCamera, float4(vertex.normal, 0)).xyz;
    vertices[at] = { mul(view.viewProjection, float4(vertex.position, 1)), normal, vertex.openness, meshlet.material, index };
  }
  for (uint at = local; at < meshlet.triangleCount; at += GROUP) {
    triangles[at] = model.triangles[meshlet.firstTriangle + at] >> uint3(0, 8, 16) & 0xff;
  }
}

[shader("fragment")]
float4 shade(Varyings input) : SV_Target {
  float3 normal = normalize(input.normal);
  // Neighbouring pixels may have different materials, which the GPU must be told.
  float3 color = materials[NonUniformResourceIndex(input.material)].SampleLevel(0.5 + float2(0.49, -0.49) * normal.xy, 0).rgb;
  if (view.showMeshlets) {
    float3 hue = 0.5 + 0.45 * cos(2.4 * (input.meshlet % 89) + float3(0, 2.1, 4.2));
    color = hue * hue * (0.25 + 0.75 * abs(normal.z));
  }
  return float4(color * input.openness, 1);
}
