// Red for view 0, green for view 1, and blue for view 2.
[shader("fragment")]
float4 byView(uint view : SV_ViewID) : SV_Target {
  return float4(view == uint3(0, 1, 2), 1);
}
