// Fragment shaders for rectangle.slang that read input attachments.

struct Rectangle {
  float4 edges; // Left, top, right and bottom, in clip space.
  float4 color;
  float depth;
};

[[vk::push_constant]] ConstantBuffer<Rectangle> rectangle;
[[vk::binding(0), vk::input_attachment_index(0)]] SubpassInput<float4> first;
[[vk::binding(1), vk::input_attachment_index(1)]] SubpassInput<float4> second;

[shader("fragment")]
float4 tinted() : SV_Target {
  return first.SubpassLoad() * rectangle.color;
}

[shader("fragment")]
float4 summed() : SV_Target {
  return first.SubpassLoad() + second.SubpassLoad();
}
