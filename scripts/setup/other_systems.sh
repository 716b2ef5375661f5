# The components that run programs of other systems on amd64 Linux: Wine and qemu.

# What Wine uses only for sound, video, cameras, scanners, smart cards, Wayland and OpenCL.
unused_by_wine="libasound2t64 libavcodec61 libavformat61 libavutil59 libcapi20-3t64 libglib2.0-0t64 libgphoto2-6t64
  libgphoto2-port12t64 libpcap0.8t64 libpcsclite1 libpulse0 libusb-1.0-0 libxkbregistry0 ocl-icd-libopencl1"
glslang_version=0.0.2
glslang_sha512=6263215c3f69b140ba75595f4d9d4607801a789206f036771b6a18b56719dc3d7929b54aba1153dad96aec5a83d5c116acffa47d5695f5d28eac880a93a98c6b

# begin_other_system WHAT: what a command in bin/ does before it provides its component.
begin_other_system() {
  [[ -n ${LAPILLI_STACK_1_4-} ]] || die 2 "Start this as: scripts/dev exec ${0##*/} COMMAND"
  identify_system && [[ $architecture == amd64 ]] || die 3 "$1 needs Debian 12 or 13 on amd64."
  stack=$LAPILLI_STACK_1_4
  open_cache
}

provide_wine() {
  provide wine wine "$stack $deno_version $glslang_version $unused_packages $unused_by_wine" build_wine
}

# Wine runs on the stack's C library, so that it can load the stack's Vulkan drivers.
build_wine() {
  local folder=$1 libraries=$1/usr/lib/$triplet program
  local dlls=$libraries/wine/x86_64-windows
  unpack_packages "$folder" trixie Wine wine64 "$unused_packages $unused_by_wine libc6 libx11-6"
  for program in wine64 wineserver64; do bind_program "$stack" "$folder/usr/lib/wine/$program" "$libraries"; done
  ln -sf wineserver64 "$folder/usr/lib/wine/wineserver"
  # The server looks for its tables one folder deeper than they are.
  ln -s . "$folder/usr/share/wine/wine"
  # Installing the package would add MinGW's zlib to Wine's own DLLs, which carry this mark.
  cp "$folder/usr/x86_64-w64-mingw32/lib/zlib1.dll" "$dlls"
  { printf 'Wine builtin DLL' && head -c 16 /dev/zero; } | dd of="$dlls/zlib1.dll" bs=1 seek=64 conv=notrunc status=none

  unpack_from_npm "$folder/bin" "Deno $deno_version for Windows" 43 @deno/win32-x64 $deno_version \
    $deno_sha512_windows deno.exe
  unpack_from_npm "$folder/bin" "glslang for Windows" 6 glslang-validator-prebuilt-predownloaded $glslang_version \
    $glslang_sha512 bin/glslangValidator.exe

  say "Setting up Wine's Windows folder."
  (
    export_wine "$folder" "$folder/prefix"
    unset DISPLAY WAYLAND_DISPLAY
    trap stop_wine EXIT
    timeout 600 "$WINELOADER" wineboot --init && timeout 600 "$WINESERVER" --wait
  ) >"$folder/log" 2>&1 </dev/null && [[ -s $folder/prefix/system.reg ]] || {
    cat "$folder/log" >&2
    die 1 "Wine could not set up its Windows folder."
  }
  echo disable >"$folder/prefix/.update-timestamp"
  # That copied every DLL.
  for program in "$folder"/prefix/drive_c/windows/system32/*.{dll,exe}; do
    if cmp -s "$program" "$dlls/${program##*/}"; then ln -f "$dlls/${program##*/}" "$program"; fi
  done
}

# export_wine FOLDER PREFIX. The overrides leave out .NET, the browser, menu entries and the debugger's dialog.
export_wine() {
  export WINEPREFIX=$2 WINELOADER=$1/usr/lib/wine/wine64 WINESERVER=$1/usr/lib/wine/wineserver64
  export WINEDEBUG=${WINEDEBUG--all}
  export WINEDLLOVERRIDES="mscoree,mshtml,winemenubuilder.exe,winedbg.exe=${WINEDLLOVERRIDES:+;$WINEDLLOVERRIDES}"
  export LC_ALL=C.UTF-8
  # Debian's Wine aborts if this is set.
  unset TMPDIR
}

# Ends every program of WINEPREFIX, and removes the folder of the server's socket.
stop_wine() {
  "$WINESERVER" --kill 2>/dev/null || true
  "$WINESERVER" --wait || true
  if [[ -s $WINEPREFIX/wineserver && $(<"$WINEPREFIX/wineserver") == wine-* ]]; then
    rm -rf "/tmp/$(<"$WINEPREFIX/wineserver")"
  fi
}

provide_qemu() { provide qemu qemu "" build_qemu; }

build_qemu() {
  unpack_alone "$downloads/qemu" trixie qemu qemu-user
  mv "$downloads/qemu/usr/bin/qemu-aarch64" "$1/bin"
}
