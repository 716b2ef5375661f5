// Reads one texture of a large array.

struct Lookup {
  uint index;
};

[[vk::push_constant]] ConstantBuffer<Lookup> lookup;
[[vk::binding(0, 0)]] RWStructuredBuffer<uint> found;
[[vk::binding(1, 0)]] Texture2D<uint> textures[];

[shader("compute")]
[numthreads(1, 1, 1)]
void main() {
  found[0] = textures[lookup.index].Load(int3(0));
}
