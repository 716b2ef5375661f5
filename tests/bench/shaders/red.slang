// One step of red, for meshlet.slang.

[shader("fragment")]
float4 fragmentMain() : SV_Target {
  return float4(1.0 / 255, 0, 0, 1);
}
