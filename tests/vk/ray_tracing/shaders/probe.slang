// Shoots rays along -z from z = 10, and reports what each finds.

struct Found {
  float distance;
  uint customIndex;
  uint geometry;
  uint primitive;
  uint record;
};

struct Constants {
  float2* points;
  Found* found;
  uint mask;
  uint missIndex;
  uint geometryStride;
};

struct Record {
  uint value;
};

struct Attributes {
  float2 unused;
};

[[vk::push_constant]] ConstantBuffer<Constants> constants;
[[vk::shader_record]] ConstantBuffer<Record> record;
RaytracingAccelerationStructure scene;

[shader("raygeneration")]
void shoot() {
  uint index = DispatchRaysIndex().x;
  RayDesc ray = { float3(constants.points[index], 10), 0, float3(0, 0, -1), 100 };
  Found found = { 0, 0, 0, 0, 0 };
  TraceRay(scene, RAY_FLAG_NONE, constants.mask, 0, constants.geometryStride, constants.missIndex, ray, found);
  constants.found[index] = found;
}

[shader("raygeneration")]
void call() {
  Found found = { 0, record.value, 0, 0, 0 };
  CallShader(DispatchRaysIndex().x, found);
  constants.found[DispatchRaysIndex().x] = found;
}

[shader("callable")]
void called(inout Found found) {
  found.record = record.value;
}

[shader("miss")]
void missed(inout Found found) {
  found = { -1, 0, 0, 0, record.value };
}

[shader("closesthit")]
void hit(inout Found found, Attributes attributes) {
  found = { RayTCurrent(), InstanceID(), GeometryIndex(), PrimitiveIndex(), record.value };
}

[shader("anyhit")]
void ignoreFirst(inout Found found, Attributes attributes) {
  if (PrimitiveIndex() == 0) IgnoreHit();
}

/// Each box is hit on the plane z = 0.
[shader("intersection")]
void plane() {
  Attributes attributes = { float2(0) };
  ReportHit(-ObjectRayOrigin().z / ObjectRayDirection().z, 0, attributes);
}
