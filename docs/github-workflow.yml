# For a project that uses Lapilli: copy this to .github/workflows/test.yml. It has not been run on GitHub.
name: Test
on: [push, pull_request]

env:
  LAPILLI: https://example.com/lapilli

jobs:
  software:
    runs-on: ubuntu-24.04
    env:
      LAPILLI_GPU: llvmpipe
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6 }
      - run: sudo apt-get update && sudo apt-get install -y libvulkan1 mesa-vulkan-drivers vulkan-validationlayers
      # Fails unless the device named above is there and fit for use.
      - run: deno run --allow-ffi --allow-import --allow-env $LAPILLI/app/info.ts
      - run: deno test --allow-ffi --allow-import --allow-env

  hardware:
    # A machine with its GPU's driver and the validation layer. Anyone's pull request could run code on it, so none does.
    if: github.event_name == 'push'
    runs-on: [self-hosted, linux, gpu]
    env:
      # A part of the GPU's name. Without it, a broken driver would leave the tests to pass on a software one.
      LAPILLI_GPU: NVIDIA
    steps:
      - uses: actions/checkout@v4
      - uses: denoland/setup-deno@v2
        with: { deno-version: 2.9.6 }
      - run: deno run --allow-ffi --allow-import --allow-env $LAPILLI/app/info.ts
      - run: deno test --allow-ffi --allow-import --allow-env
