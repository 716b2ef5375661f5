// Finds everything through Slang's descriptor handles.

[shader("compute")]
[numthreads(1, 1, 1)]
void sample(uniform Texture2D<float>.Handle picture, uniform DescriptorHandle<SamplerState> filter,
            uniform RWStructuredBuffer<float>.Handle found, uniform uint at) {
  found[at] = picture.SampleLevel(filter, float2(1.25, 0.5), 0);
}

[shader("compute")]
[numthreads(1, 1, 1)]
void triple(uniform Texture2D<float>.Handle from, uniform RWTexture2D<float>.Handle to) {
  RWTexture2D<float> image = to;
  image[uint2(0)] = 3 * from.Load(0);
}
