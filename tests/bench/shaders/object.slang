// Each draw colours one pixel of a 512 x 512 target, so the picture shows whether every draw had its own data.

struct Object {
  float4 color;
  float4 tint;
  float4 bias;
  float2 origin;
  float scale;
  float index;
};

[[vk::push_constant]] ConstantBuffer<Object> object;

struct Corner {
  float4 position : SV_Position;
  nointerpolation float4 color;
};

[shader("vertex")]
Corner vertexMain(uint vertex: SV_VulkanVertexID) {
  uint index = uint(object.index);
  float2 pixel = float2(index % 512, index / 512) + float2(vertex & 1, vertex >> 1) * object.scale;
  return { float4(object.origin + pixel / 256, 0, 1), object.color * object.tint + object.bias };
}

[shader("fragment")]
float4 fragmentMain(Corner corner) : SV_Target {
  return corner.color;
}
