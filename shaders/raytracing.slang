// Whitted's ray tracer: each hit is lit, unless a ray to the sun finds something in between, and then reflects the ray.

struct Object {
  float* vertices; // A position, then a normal.
  uint* indices;
  float3 color;
  float mirror; // The share of light that it reflects head-on.
  uint checkered;
};

struct Constants {
  float4x4 clipToWorld;
  Object* objects; // One for each instance, by its custom index.
  float3 eye;
  uint bounces;
  float3 sun; // Towards it.
};

[[vk::push_constant]] ConstantBuffer<Constants> constants;
RaytracingAccelerationStructure scene;
[[vk::image_format("rgba16f")]] WTexture2D<float4> picture;

/// What a ray found. A negative distance stands for nothing.
struct Hit {
  float3 normal;
  float distance;
  uint object;
};

struct SphereAttributes {
  float3 normal;
};

static const float3 HORIZON = float3(0.80, 0.68, 0.58);
static const float3 ZENITH = float3(0.10, 0.25, 0.60);
static const float3 SUNLIGHT = float3(1.15, 1.0, 0.8);
static const float3 AMBIENT = float3(0.11, 0.14, 0.22);

Hit trace(float3 origin, float3 direction, uint flags) {
  // Starting a little way along keeps a ray from hitting the surface that it leaves.
  RayDesc ray = { origin, 0.01, direction, 1000 };
  Hit hit = { float3(0), 0, 0 };
  TraceRay(scene, flags, 0xff, 0, 0, 0, ray, hit);
  return hit;
}

float3 sky(float3 direction) {
  float3 glare = SUNLIGHT * 4 * pow(saturate(dot(direction, constants.sun)), 400);
  return lerp(HORIZON, ZENITH, sqrt(saturate(direction.y))) + glare;
}

/// 0 or 1 on alternate squares, averaged over `width` so that distant squares do not flicker.
float checker(float2 position, float width) {
  float2 sides = 2 * (abs(frac((position - width / 2) / 2) - 0.5) - abs(frac((position + width / 2) / 2) - 0.5)) / width;
  return 0.5 - 0.5 * sides.x * sides.y;
}

// Reflections are a loop rather than a recursion, since a device need not let hit shaders trace.
[shader("raygeneration")]
void camera() {
  float2 clip = (DispatchRaysIndex().xy + 0.5) / DispatchRaysDimensions().xy * 2 - 1;
  float4 ahead = mul(constants.clipToWorld, float4(clip, 1, 1));
  float3 position = constants.eye, direction = normalize(ahead.xyz / ahead.w - position);
  float3 color = 0, share = 1;
  float travelled = 0;

  for (uint bounce = 0; bounce <= constants.bounces; bounce++) {
    Hit hit = trace(position, direction, RAY_FLAG_NONE);
    if (hit.distance < 0) {
      color += share * sky(direction);
      break;
    }
    Object object = constants.objects[hit.object];
    position += hit.distance * direction;
    travelled += hit.distance;
    float facing = max(-dot(direction, hit.normal), 0.01);

    // Any hit will do for a shadow, and then no shader need run: only a miss changes the distance.
    uint anyHit = RAY_FLAG_ACCEPT_FIRST_HIT_AND_END_SEARCH | RAY_FLAG_SKIP_CLOSEST_HIT_SHADER;
    float sunlit = saturate(dot(hit.normal, constants.sun));
    if (sunlit > 0 && trace(position + 0.01 * hit.normal, constants.sun, anyHit).distance >= 0) sunlit = 0;

    float3 albedo = object.color;
    if (object.checkered != 0) albedo *= 1 - 0.8 * checker(position.xz, travelled / DispatchRaysDimensions().y / facing);
    float haze = 1 - exp(-pow(hit.distance / 40, 2));
    color += share * lerp((1 - object.mirror) * albedo * (AMBIENT + sunlit * SUNLIGHT), HORIZON, haze);
    share *= (1 - haze) * object.mirror * lerp(1, object.color, object.mirror);
    if (all(share < 0.02)) break;
    direction = reflect(direction, hit.normal);
    position += 0.01 * hit.normal;
  }
  picture.Store(DispatchRaysIndex().xy, float4(color, 1));
}

[shader("miss")]
void nothing(inout Hit hit) {
  hit.distance = -1;
}

/// The instances are only turned and scaled evenly, so normals transform as positions do.
Hit found(float3 normal) {
  return { normalize(mul(ObjectToWorld3x4(), float4(normal, 0))), RayTCurrent(), InstanceID() };
}

[shader("closesthit")]
void meshHit(inout Hit hit, BuiltInTriangleIntersectionAttributes attributes) {
  Object object = constants.objects[InstanceID()];
  float3 weights = float3(1 - attributes.barycentrics.x - attributes.barycentrics.y, attributes.barycentrics);
  float3 normal = 0;
  for (uint corner = 0; corner < 3; corner++) {
    uint at = object.indices[3 * PrimitiveIndex() + corner] * 6 + 3;
    normal += weights[corner] * float3(object.vertices[at], object.vertices[at + 1], object.vertices[at + 2]);
  }
  hit = found(normal);
}

/// Runs for a ray that enters the box round the unit sphere, and solves for where it meets the sphere itself.
[shader("intersection")]
void sphereIntersection() {
  float3 origin = ObjectRayOrigin(), direction = ObjectRayDirection();
  float a = dot(direction, direction), b = dot(origin, direction);
  float discriminant = b * b - a * (dot(origin, origin) - 1);
  if (discriminant < 0) return;
  float distance = (-b - sqrt(discriminant)) / a;
  // lavapipe lets the attributes of a hit that is out of range replace those of the nearest, so none is reported.
  if (distance < RayTMin() || distance > RayTCurrent()) return;
  SphereAttributes attributes = { origin + distance * direction };
  ReportHit(distance, 0, attributes);
}

[shader("closesthit")]
void sphereHit(inout Hit hit, SphereAttributes attributes) {
  hit = found(attributes.normal);
}
