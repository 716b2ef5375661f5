// Colours a rectangle of rectangle.slang with the first texel of one of two pictures, by the half of the target.

Texture2D pictures[2];

[shader("fragment")]
float4 textured(float4 position : SV_Position) : SV_Target {
  return position.x < 2 ? pictures[0].Load(0) : pictures[1].Load(0);
}

[shader("compute")]
[numthreads(1, 1, 1)]
void peek(uniform float4* texel) {
  *texel = pictures[0].Load(0);
}
