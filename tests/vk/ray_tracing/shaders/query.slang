// The distance to the nearest triangle along -z from z = 10, or -1, by a ray query.

RaytracingAccelerationStructure scene;

[shader("compute")]
[numthreads(1, 1, 1)]
void main(uint index : SV_DispatchThreadID, uniform float2* points, uniform float* distances) {
  RayDesc ray = { float3(points[index], 10), 0, float3(0, 0, -1), 100 };
  RayQuery<RAY_FLAG_FORCE_OPAQUE> query;
  query.TraceRayInline(scene, RAY_FLAG_NONE, 0xff, ray);
  while (query.Proceed()) {}
  distances[index] = query.CommittedStatus() == COMMITTED_TRIANGLE_HIT ? query.CommittedRayT() : -1;
}
