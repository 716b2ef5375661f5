// Draws a point for each vertex and instance, coloured by its attributes.

struct Point {
  float4 position : SV_Position;
  float size : SV_PointSize;
  nointerpolation float4 color;
};

[shader("vertex")]
Point vertexMain(float2 position, float4 color, float2 shift, uint factor) {
  return { float4(position + shift, 0, 1), 1, color * factor };
}

[shader("fragment")]
float4 fragmentMain(nointerpolation float4 color) : SV_Target {
  return color;
}
