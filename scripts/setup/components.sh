# What each component of the cache contains. Each is a small, self-contained Debian tree with its commands in bin/.

stack_packages="patchelf libvulkan1 mesa-vulkan-drivers vulkan-validationlayers libglfw3 libx11-6 libx11-xcb1 libxcursor1
  libxi6 libxinerama1 libxrandr2 libwayland-client0 libwayland-cursor0 libwayland-egl1 libxkbcommon0"
tool_packages="patchelf libvulkan-dev libvulkan-memory-allocator-dev glslang-tools spirv-tools xvfb xdotool xclip openbox
  weston"

# Dependencies that serve only installation, OpenGL, video or remote desktops: most of the download, and never loaded.
unused_packages="adduser debconf dpkg init-system-helpers passwd perl python3 sysvinit-utils ucf x11-common liberror-perl
  libegl-mesa0 libglx-mesa0 libgl1-mesa-dri mesa-libgallium libfreerdp3-3 libfreerdp-server3-3 libfreerdp-client3-3
  libwinpr3-3 libneatvnc0 libaml0t64 libpipewire-0.3-0t64 libgstreamer1.0-0 libgstreamer-plugins-base1.0-0"

provide_deno() { provide deno_folder deno "$deno_version" build_deno; }

# provide_stack VARIABLE VERSION: a loader, the validation layer, Mesa's drivers, GLFW, and a Deno that loads them.
provide_stack() {
  local packages=$stack_packages
  # The stand-in kernel drivers of with-driver, which Debian 12 does not have.
  [[ $2 == 1.3 ]] || packages+=" mesa-drm-shim"
  provide "$1" "vulkan-$2" "$deno_version $packages $unused_packages" build_stack "$2" "$packages"
}

build_stack() {
  local folder=$1 version=$2 suite=trixie manifest shim
  [[ $version == 1.4 ]] || suite=bookworm
  provide_deno
  # libdecor without its plugins draws no frame, so GLFW is left to use the desktop's own or to draw one itself.
  unpack_packages "$folder" $suite "Vulkan $version (loader, validation, Mesa's drivers, GLFW)" \
    "$3" "$unused_packages libegl1 libgl1 libdecor-0-0"
  relocate "$folder"
  # Bare library names leave the search to the program, which is bound to this folder.
  for manifest in "$folder"/usr/share/vulkan/*.d/*.json; do
    sed -i -E 's|("library_path": *")[^"]*/|\1|' "$manifest"
  done
  cp "$folder"/usr/share/vulkan/icd.d/lvp_icd*.json "$folder/lavapipe.json"
  # What with-driver preloads into programs that are not the stack's: the machine's libdl, which is empty.
  mkdir "$folder/no-shims"
  for shim in amdgpu nouveau; do
    ln -s "/usr/lib/$triplet/libdl.so.2" "$folder/no-shims/lib${shim}_noop_drm_shim.so"
  done
  cp "$deno_folder/bin/deno" "$folder/bin/deno"
  bind_program "$folder" "$folder/bin/deno"
  write_wrapper "$folder/deno" "VK_DRIVER_FILES=$folder/lavapipe.json" "LAPILLI_DRIVER_FILES=$folder/lavapipe.json" \
    "VK_LAYER_PATH=$folder/usr/share/vulkan/explicit_layer.d" "LAPILLI_STACK=$version" "$folder/bin/deno"
}

provide_tools() { provide tools tools "$tool_packages libglfw3-dev $unused_packages" build_tools; }

build_tools() {
  local folder=$1 usr=$1/usr name module modules=
  unpack_packages "$folder" trixie "the tools (Vulkan headers, shader tools, Xvfb, Openbox, Weston)" \
    "$tool_packages" "$unused_packages libspectre1 libheif1 libjxl0.11"
  unpack_alone "$folder" trixie "GLFW's header" libglfw3-dev
  sed -i /debian-menu.xml/d "$folder/etc/xdg/openbox/rc.xml"
  # Xvfb runs xkbcomp from a folder fixed at build time. With that name emptied, it searches PATH.
  LC_ALL=C sed -i 's|\x00/usr/bin\x00|\x00\x00usr/bin\x00|' "$usr/bin/Xvfb"
  relocate "$folder"

  for name in glslang glslangValidator spirv-{as,dis,opt,val} xclip xdotool xkbcomp; do
    ln -s "../usr/bin/$name" "$folder/bin/$name"
  done
  write_wrapper "$folder/bin/Xvfb" "PATH=$folder/bin:/usr/bin:/bin" \
    "$usr/bin/Xvfb" -xkbdir "$usr/share/X11/xkb" -extension GLX

  cat >"$folder/fonts.conf" <<<"<fontconfig><dir prefix=\"relative\">usr/share/fonts</dir>
    <cachedir prefix=\"xdg\">fontconfig</cachedir></fontconfig>"
  local desktop=("XDG_DATA_DIRS=$usr/share" "XDG_CONFIG_DIRS=$folder/etc/xdg" "XDG_CACHE_HOME=$folder/cache"
    "FONTCONFIG_FILE=$folder/fonts.conf")
  write_wrapper "$folder/bin/openbox" "${desktop[@]}" "XLOCALEDIR=$usr/share/X11/locale" "$usr/bin/openbox"
  for module in "$usr/lib/$triplet"/{libweston-*,weston}/*.so; do modules+="${module##*/}=$module;"; done
  # Weston splits a helper's path at spaces, so these are found through PATH.
  for module in "$usr"/libexec/weston-*; do modules+="${module##*/}=/usr/bin/env ${module##*/};"; done
  write_wrapper "$folder/bin/weston" "${desktop[@]}" "WESTON_MODULE_MAP=$modules" "WESTON_DATA_DIR=$usr/share/weston" \
    "XKB_CONFIG_ROOT=$usr/share/X11/xkb" "PATH=$usr/libexec:/usr/bin:/bin" "$usr/bin/weston"

  # A prefix with nothing but Vulkan and GLFW in it, so that it can go on any compiler's search paths.
  mkdir -p "$folder"/sdk/{include,lib,share}
  ln -s "$usr"/include/{vulkan,vk_video,vk_mem_alloc.h,GLFW} "$folder/sdk/include"
  ln -s "$usr/share/vulkan" "$folder/sdk/share"
  ln -s "$usr/lib/$triplet/libvulkan.so" "$folder/sdk/lib"
}

provide_imagemagick() { provide imagemagick imagemagick "$unused_packages" build_imagemagick; }

build_imagemagick() {
  local modules
  unpack_packages "$1" trixie "ImageMagick, a peer of the benchmark" "patchelf imagemagick-7.q16" \
    "$unused_packages hicolor-icon-theme libheif1"
  relocate "$1"
  modules=("$1/usr/lib/$triplet"/ImageMagick-*/modules-*)
  write_wrapper "$1/bin/magick" "MAGICK_CODER_MODULE_PATH=${modules[0]}/coders" \
    "MAGICK_CONFIGURE_PATH=$1/etc/ImageMagick-7" "$1/usr/bin/magick-im7.q16"
}

provide_git() { provide git_folder git "$unused_packages" build_git; }

build_git() {
  unpack_packages "$1" trixie Git "patchelf git" "$unused_packages"
  relocate "$1"
  write_wrapper "$1/bin/git" "GIT_EXEC_PATH=$1/usr/lib/git-core" "GIT_TEMPLATE_DIR=$1/usr/share/git-core/templates" \
    "$1/usr/bin/git"
}

# provide_compilers STACK: cc and c++, whose programs run on that stack. They wrap the machine's GCC if it has one.
provide_compilers() {
  local origin=machine
  [[ -x /usr/bin/$triplet-gcc && -x /usr/bin/g++ && -d /usr/include/$triplet && -e /usr/include/stdio.h ]] || origin=private
  provide compilers compilers "$origin $1 $tools" build_compilers "$origin" "$1"
}

build_compilers() {
  local folder=$1 libraries=$3/usr/lib/$triplet bin=/usr/bin
  # The loader needs a newer C library than Debian 12 links against; the stack supplies it at run time.
  local options=(-isystem "$tools/sdk/include" "-L$tools/sdk/lib" -Wl,--allow-shlib-undefined,--disable-new-dtags
    -Xlinker "--dynamic-linker=$libraries/$linker" -Xlinker "-rpath=$libraries")
  if [[ $2 == private ]]; then
    unpack_packages "$folder" trixie "a C and C++ compiler" "patchelf g++" "$unused_packages"
    relocate "$folder"
    bin=$folder/usr/bin
    options+=("--sysroot=$folder" "-B$bin")
  fi
  write_wrapper "$folder/bin/cc" "$bin/gcc" "${options[@]}"
  write_wrapper "$folder/bin/c++" "$bin/g++" "${options[@]}"
}
