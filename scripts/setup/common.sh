# Messages, and which system this is.

say() { printf 'scripts/dev: %s\n' "$*" >&2; }

# die STATUS MESSAGE
die() {
  say "$2"
  exit "$1"
}

has() { command -v "$1" >/dev/null; }

megabytes() { echo "$((($1 + 999999) / 1000000)) MB"; }

# Sets codename, architecture, triplet and linker, or fails if this is not a system that can be set up.
identify_system() {
  local release=${LAPILLI_OS_RELEASE:-/etc/os-release}
  [[ -r $release ]] || return 1
  codename=$(source "$release" && echo "${ID-}/${VERSION_CODENAME-}")
  [[ $codename == debian/bookworm || $codename == debian/trixie ]] || return 1
  codename=${codename#*/}
  case $HOSTTYPE in
    x86_64) architecture=amd64 triplet=x86_64-linux-gnu linker=ld-linux-x86-64.so.2 ;;
    aarch64) architecture=arm64 triplet=aarch64-linux-gnu linker=ld-linux-aarch64.so.1 ;;
    *) return 1 ;;
  esac
}

# Returns only if there is a Deno to carry on with.
explain_other_system() {
  say "Set-up is automatic only on Debian 12 and 13, for amd64 and arm64. On this system, install:
  - Deno $deno_version or later
  - a Vulkan 1.3 or 1.4 driver and the Vulkan loader (on macOS, MoltenVK from the Vulkan SDK)
  - GLFW 3.3 or 3.4 (3.4 on macOS), for a window
  - for --validate and the tests: the Vulkan SDK (validation layer, headers, glslang, SPIRV-Tools) and a C++ compiler
Then type: deno task run"
  has deno || exit 3
  say "Carrying on with $(command -v deno)."
}
