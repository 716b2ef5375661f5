// Draws a counter-clockwise rectangle of six vertices at one depth. Each fragment shader colours it in another way.

struct Rectangle {
  float4 edges; // Left, top, right and bottom, in clip space.
  float4 color;
  float depth;
};

[[vk::push_constant]] ConstantBuffer<Rectangle> rectangle;

[shader("vertex")]
float4 vertexMain(uint index : SV_VulkanVertexID) : SV_Position {
  float2 corner = float2((0x2c >> index) & 1, (0x32 >> index) & 1);
  return float4(lerp(rectangle.edges.xy, rectangle.edges.zw, corner), rectangle.depth, 1);
}

[shader("fragment")]
float4 plain() : SV_Target {
  return rectangle.color;
}

[shader("fragment")]
uint4 integer() : SV_Target {
  return uint4(rectangle.color);
}

struct Pair {
  float4 forward : SV_Target0;
  float4 backward : SV_Target1;
};

[shader("fragment")]
Pair pair() {
  return { rectangle.color, rectangle.color.abgr };
}

[shader("fragment")]
void nothing() {}
