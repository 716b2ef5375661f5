// Copies one mip level of an image into a buffer, as a shader sees it.

struct Constants {
  float4* texels;
  uint width;
  uint height;
  uint level;
};

[[vk::push_constant]] ConstantBuffer<Constants> constants;
[[vk::binding(0)]] Texture2DArray layers;
[[vk::binding(1)]] Texture3D volume;

void store(uint3 id, float4 texel) {
  constants.texels[(id.z * constants.height + id.y) * constants.width + id.x] = texel;
}

[shader("compute")]
[numthreads(1, 1, 1)]
void fromLayers(uint3 id : SV_DispatchThreadID) {
  store(id, layers.Load(int4(id, constants.level)));
}

[shader("compute")]
[numthreads(1, 1, 1)]
void fromVolume(uint3 id : SV_DispatchThreadID) {
  store(id, volume.Load(int4(id, constants.level)));
}
