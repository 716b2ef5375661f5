# Chooses the components and the driver for a task, and exports the environment that uses them.

# prepare_to_run ARGS: as little as running needs, on the machine's own GPU if it has one.
prepare_to_run() {
  local drivers
  export_common
  if compiles_shaders "$@" && ! has glslangValidator && ! has glslc; then provide_tools && PATH=$PATH:$tools/bin; fi
  if [[ -z ${LAPILLI_STACK-} ]] && ! caller_chose_driver && has_gpu_node; then
    provide_deno
    if machine_has_libraries "$@" && finds_gpu "$deno_folder" ""; then
      PATH=$deno_folder/bin:$PATH
      close_cache
      return
    fi
    use_stack
    # The installed drivers come first; Mesa's from the stack serve a GPU for which none is installed.
    for drivers in "$(hardware_drivers {/etc,/usr/local/share,/usr/share})" "$(hardware_drivers "$stack/usr/share")"; do
      if [[ -n $drivers ]] && finds_gpu "$stack" "$drivers"; then
        use_drivers "$drivers:$stack/lavapipe.json"
        close_cache
        return
      fi
    done
  fi
  use_stack
  close_cache
  if [[ -z ${LAPILLI_STACK-} ]] && ! caller_chose_driver; then
    say "Found no GPU with a Vulkan 1.3 driver, so this runs on lavapipe, Mesa's software driver."
  fi
}

# prepare_to_develop TASK: the software driver, so that results repeat, and all the tools.
prepare_to_develop() {
  local stack_1_3 stack_1_4
  export_common
  provide_stack stack_1_4 1.4
  provide_tools
  provide_compilers "$stack_1_4"
  if ! has git; then provide_git && PATH=$git_folder/bin:$PATH; fi
  if [[ $1 == bench ]]; then provide_imagemagick && PATH=$imagemagick/bin:$PATH; fi
  if [[ $1 == test || $1 == exec ]]; then
    provide_stack stack_1_3 1.3
    export LAPILLI_DENO_1_3=$stack_1_3/deno
  fi
  PATH=$compilers/bin:$tools/bin:$project/scripts/setup/bin:$PATH
  export LAPILLI_VULKAN_PREFIX=$tools/sdk LAPILLI_STACK_1_4=$stack_1_4
  use_stack
  close_cache
}

export_common() {
  local registry
  export DENO_TLS_CA_STORE=${DENO_TLS_CA_STORE:-mozilla,system} DENO_NO_UPDATE_CHECK=1
  registry=$(configured_registry)
  [[ -z $registry ]] || export NPM_CONFIG_REGISTRY=$registry
  # Mesa complains, and Weston refuses to start, without a private folder for sockets.
  if [[ -z ${XDG_RUNTIME_DIR-} ]]; then
    export XDG_RUNTIME_DIR=$cache/runtime
    [[ -d $XDG_RUNTIME_DIR ]] || mkdir -p -m 700 "$XDG_RUNTIME_DIR"
  fi
}

use_stack() {
  provide_stack stack "$stack_version"
  PATH=$stack/bin:$PATH
  caller_chose_driver || use_drivers "$stack/lavapipe.json"
  # A layer path from an outer scripts/dev may belong to the other stack.
  if [[ -z ${VK_LAYER_PATH-} || $VK_LAYER_PATH == "$cache"/* ]]; then
    export VK_LAYER_PATH=$stack/usr/share/vulkan/explicit_layer.d
  fi
  [[ -d /usr/share/X11/locale ]] || export XLOCALEDIR=$stack/usr/share/X11/locale
  [[ -d /usr/share/X11/xkb ]] || export XKB_CONFIG_ROOT=$stack/usr/share/X11/xkb
}

# The copy in LAPILLI_DRIVER_FILES lets a nested scripts/dev tell this choice from the caller's.
use_drivers() { export VK_DRIVER_FILES=$1 LAPILLI_DRIVER_FILES=$1; }

caller_chose_driver() {
  local files=${VK_DRIVER_FILES:-${VK_ICD_FILENAMES-}}
  [[ -n $files && $files != "${LAPILLI_DRIVER_FILES-}" ]]
}

# compiles_shaders ARGS: whether a run with these arguments may need a GLSL compiler.
compiles_shaders() { [[ " $* " == *" shader "* || " $* " == *" --watch "* ]]; }

has_gpu_node() { compgen -G '/dev/dri/renderD*' >/dev/null || [[ -e /dev/nvidiactl || -e /dev/dxg ]]; }

# machine_has_libraries ARGS: whether what is installed is enough for a run with these arguments.
machine_has_libraries() {
  local folder=/usr/lib/$triplet
  [[ -e $folder/libvulkan.so.1 ]] &&
    [[ " $* " == *" --headless "* || -e $folder/libglfw.so.3 ]] &&
    [[ " $* " != *" --validate "* || -e $folder/libVkLayer_khronos_validation.so ]]
}

# hardware_drivers FOLDER...: prints their driver manifests, less lavapipe's, as a search path.
hardware_drivers() {
  local folder manifest list=
  for folder; do
    for manifest in "$folder"/vulkan/icd.d/*.json; do
      if [[ -e $manifest && ${manifest##*/} != lvp_* ]]; then list+=:$manifest; fi
    done
  done
  echo "${list#:}"
}

# finds_gpu FOLDER DRIVERS: asks the loader, through FOLDER's Deno. Loading drivers is slow, so the answer is kept until
# the next boot or package installation.
finds_gpu() {
  local key answer
  key=$({ echo "$* $(id -G)" && cat /proc/sys/kernel/random/boot_id && stat -c %Y /var/lib/dpkg/status; } | cksum)
  answer=$cache/gpu/${key%% *}
  if [[ ! -s $answer ]]; then
    mkdir -p "$cache/gpu"
    env -u VK_DRIVER_FILES ${2:+"VK_DRIVER_FILES=$2"} timeout 20 "$1/bin/deno" run --no-config --allow-ffi \
      "$project/scripts/setup/find_gpu.ts" >"$answer" 2>/dev/null || true
  fi
  [[ $(<"$answer") == hardware ]]
}
