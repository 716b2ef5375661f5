// Tests every object against the view, and adds those that pass to the instances of an indirect draw.

#include "scene.slang"

/// A VkDrawIndexedIndirectCommand. Its instances are a stretch of the list of what is visible.
struct Command {
  uint indexCount, instanceCount, firstIndex, vertexOffset, firstInstance;
};

/// The commands that draw an object, which differ in the winding that they cull.
struct Route {
  uint upright, mirrored;
  uint sides; // For blended triangles, 1 or 2; otherwise 0.
};

struct Frustum {
  float4 planes[5]; // They face inwards. There is no far plane.
};

ConstantBuffer<Frustum> frustum;

bool isInView(Primitive primitive, float4x4 place) {
  for (uint index = 0; index < 5; index++) {
    // Taken into the object's space, a plane tests the sphere exactly, however that is stretched.
    float4 plane = mul(frustum.planes[index], place);
    float largest = max(max(abs(plane.x), abs(plane.y)), max(abs(plane.z), 1e-30));
    float reach = primitive.radius * length(plane.xyz / largest) * largest;
    if (dot(plane, float4(primitive.center, 1)) < -reach - 1e-6 * abs(plane.w)) return false;
  }
  return true;
}

[shader("compute")]
[numthreads(64, 1, 1)]
void cull(
  uint index : SV_DispatchThreadID,
  uniform Object* objects, uniform Primitive* primitives, uniform Transform* transforms, uniform Route* routes,
  uniform Command* commands, uniform uint* visible, uniform uint* visibleCount, uniform uint count,
) {
  if (index >= count) return;
  Object object = objects[index];
  Primitive primitive = primitives[object.primitive];
  float4x4 place = placeOf(object, transforms);
  bool keepsShape = object.joints == NONE && primitive.targetCount == 0;
  if (keepsShape && !isInView(primitive, place)) return;

  Route route = routes[index];
  bool isMirrored = determinant(shapeOf(place)) < 0;
  uint command = isMirrored ? route.mirrored : route.upright;
  uint entry = index | (isMirrored ? MIRRORED : 0);
  uint slot;
  InterlockedAdd(commands[command].instanceCount, max(route.sides, 1), slot);
  slot += commands[command].firstInstance;
  // Instances are drawn in order, so a blended shell shows its far side first.
  if (route.sides == 2) visible[slot++] = entry | HIDE_FRONT;
  visible[slot] = entry | (route.sides > 0 ? HIDE_BACK : 0);
  InterlockedAdd(*visibleCount, 1);
}
