// A strand of the meshlets sample, drawn the ordinary way: from vertex and index buffers, with one texture.

struct Camera {
  float4x4 viewProjection;
  float4x4 worldToCamera;
};

[[vk::push_constant]] ConstantBuffer<Camera> camera;
Sampler2D ball;

struct Varyings {
  float4 position : SV_Position;
  float3 normal;
  float openness;
};

[shader("vertex")]
Varyings vertexMain(float3 position, float3 normal, float openness) {
  return { mul(camera.viewProjection, float4(position, 1)), mul(camera.worldToCamera, float4(normal, 0)).xyz, openness };
}

[shader("fragment")]
float4 fragmentMain(Varyings input) : SV_Target {
  return float4(ball.SampleLevel(0.5 + float2(0.49, -0.49) * normalize(input.normal).xy, 0).rgb * input.openness, 1);
}
