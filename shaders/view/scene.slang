// How a model lies in memory. The shaders reach all of it by address, and the loader has checked every index.

static const uint NONE = 0xffffffff;

/// A matrix, column after column.
struct Transform {
  float4 x, y, z, w;

  float4x4 matrix() {
    return transpose(float4x4(x, y, z, w));
  }
};

/// Where each attribute starts among the model's numbers, or NONE. A morph target has the same form.
struct Streams {
  uint position, normal, tangent, uv0, uv1, color;
  uint colorWidth;
};

/// Where four joints and their weights for each vertex start among the model's numbers.
struct Influence {
  uint joints, weights;
};

struct Primitive {
  float3 center; // Of a sphere that holds it.
  float radius;
  uint streams; // Its own come first, then those of each morph target.
  uint targetCount;
  uint influences;
  uint influenceCount;
  uint material;
};

/// One primitive at one place.
struct Object {
  uint primitive;
  uint node;
  uint instance; // The transform of an instance within its node, or NONE.
  uint joints; // The transform of its skin's first joint, or NONE.
  uint weights; // The weight of its first morph target.
};

/// An entry in the list of what is visible: an object's number, and these flags.
static const uint MIRRORED = 1u << 31, HIDE_FRONT = 1u << 30, HIDE_BACK = 1u << 29, OBJECT_BITS = HIDE_BACK - 1;

/// From an object's own space to the world. A skin ignores its node, so there the first joint stands in.
float4x4 placeOf(Object object, Transform* transforms) {
  float4x4 place = transforms[object.joints == NONE ? object.node : object.joints].matrix();
  return object.instance == NONE ? place : mul(place, transforms[object.instance].matrix());
}

/// The turning and stretching of a transform, scaled so that products of its entries stay within a float's range.
float3x3 shapeOf(float4x4 transform) {
  float3x3 shape = float3x3(transform[0].xyz, transform[1].xyz, transform[2].xyz);
  float3 largest = max(abs(shape[0]), max(abs(shape[1]), abs(shape[2])));
  return shape / max(max(largest.x, largest.y), max(largest.z, 1e-37));
}
