# Debian packages without installing them: apt resolves, verifies and downloads with a private state folder, and the
# unpacked programs are pointed at the C library that came with them, so they run on either release.

# Prints the mirrors that the machine takes its own release from, the likeliest first.
machine_mirrors() {
  apt-get indextargets --no-release-info --format '$(REPO_URI) $(RELEASE) $(COMPONENT)' |
    awk -v own="^($codename|stable|oldstable)(-updates)?\$" '
      $2 ~ own && $3 == "main" && $1 !~ /^cdrom:/ && !seen[$1]++ {
        if ($1 ~ /\/debian\/$/) print $1; else others = others $1 "\n"
      }
      END { printf "%s", others }'
}

private_apt() { LC_ALL=C apt-get --config-file "$apt_state/apt.conf" "$@"; }

# open_suite SUITE: points private_apt at a release. The machine's proxy, credential and CA settings still apply; its
# hooks, pins and other repositories do not.
open_suite() {
  local suite=$1 mirror mirrors
  apt_state=$downloads/apt-$suite
  [[ " ${open_suites-} " != *" $suite "* || ! -d $apt_state ]] || return 0
  mkdir -p "$apt_state"/{lists/partial,archives/partial,empty,debs}
  : >"$apt_state/status"
  cat >"$apt_state/apt.conf" <<TEXT
#clear APT::Update;
#clear APT::Install;
#clear APT::Architectures;
#clear APT::Default-Release;
#clear AptCli::Hooks;
#clear DPkg;
Dir::State "$apt_state";
Dir::State::lists "$apt_state/lists";
Dir::State::status "$apt_state/status";
Dir::Cache "$apt_state";
Dir::Cache::archives "$apt_state/archives";
Dir::Cache::pkgcache "pkgcache.bin";
Dir::Cache::srcpkgcache "srcpkgcache.bin";
Dir::Log "$apt_state";
Dir::Etc::sourcelist "$apt_state/sources.list";
Dir::Etc::sourceparts "$apt_state/empty";
Dir::Etc::preferences "$apt_state/no-preferences";
Dir::Etc::preferencesparts "$apt_state/empty";
APT::Architecture "$architecture";
APT::Architectures { "$architecture"; };
APT::Install-Recommends "false";
APT::Install-Suggests "false";
APT::Get::AllowUnauthenticated "false";
APT::Sandbox::User "root";
Acquire::AllowInsecureRepositories "false";
Acquire::GzipIndexes "false";
Acquire::Languages "none";
Acquire::Retries "3";
Debug::NoLocking "true";
TEXT
  mirrors=$(machine_mirrors)
  [[ -n $mirrors ]] || die 3 "apt's sources name no mirror for Debian $codename main. Add one to /etc/apt/sources.list."
  say "Fetching the package list of Debian $suite (about 10 MB)."
  for mirror in $mirrors; do
    echo "deb [signed-by=/usr/share/keyrings/debian-archive-keyring.gpg target=Packages] $mirror $suite main" \
      >"$apt_state/sources.list"
    if private_apt -qq update --error-on=any >"$apt_state/log" 2>&1; then
      open_suites+=" $suite"
      return
    fi
  done
  cat "$apt_state/log" >&2
  die 1 "No mirror in apt's sources gave a signed list of Debian $suite. Check the network, then run this again."
}

# unpack_packages FOLDER SUITE PURPOSE PACKAGES WITHOUT
# Unpacks PACKAGES with all that they depend on, except for WITHOUT and what only those would have brought.
unpack_packages() {
  local folder=$1 purpose=$3 provides plan
  open_suite "$2"
  # A stand-in provides WITHOUT, at the versions on offer because some dependencies name an exact one.
  : >"$apt_state/status"
  provides=$(LC_ALL=C apt-cache --config-file "$apt_state/apt.conf" show --no-all-versions $5 |
    awk '$1 == "Package:" { name = $2 } $1 == "Version:" { printf ", %s (= %s)", name, $2 }
      sub(/^Provides:/, ",") { printf "%s", $0 }')
  printf '%s\n' "Package: stand-in" "Status: install ok installed" "Version: 1" "Architecture: $architecture" \
    "Multi-Arch: allowed" "Provides: ${provides#, }" >"$apt_state/status"
  # A line of the plan is: 'address' name_version_architecture.deb size hash
  plan=$(private_apt -qq install --print-uris $4) || die 1 "apt could not resolve the packages for $purpose."
  fetch_and_unpack "$folder" "$purpose" "$plan"
}

# unpack_alone FOLDER SUITE PURPOSE PACKAGE: one package, for its data.
unpack_alone() {
  local plan
  open_suite "$2"
  plan=$(cd "$apt_state/empty" && private_apt -qq download --print-uris "$4") || die 1 "Debian $2 has no package $4."
  fetch_and_unpack "$1" "$3" "$plan"
}

fetch_and_unpack() {
  local folder=$1 purpose=$2 files=() total=0 file size
  while read -r _ file size _; do
    files+=("$file")
    total=$((total + size))
  done <<<"$3"
  say "Fetching $purpose: ${#files[@]} Debian package(s), $(megabytes "$total"), into $cache."
  (cd "$apt_state/debs" && private_apt -qq download "${files[@]%%_*}" >&2) ||
    die 1 "The download of $purpose failed. Run this again to resume it."

  mkdir -p "$folder"/usr/{lib,lib64}
  ln -sfn usr/lib "$folder/lib"
  ln -sfn usr/lib64 "$folder/lib64"
  (cd "$apt_state/debs" && printf '%s\0' "${files[@]}" | xargs -0 -n 1 -P "$(nproc)" bash -o pipefail -c '
    dpkg-deb --fsys-tarfile "$1" | tar -x -C "$0" --keep-directory-symlink --no-same-owner --no-same-permissions \
      --exclude=./usr/share/{doc,man,info,locale} --exclude=./{bin,sbin,var} --exclude=gconv' "$folder") ||
    die 1 "Could not unpack $purpose into $folder. Is the disk full?"
}

# private_patchelf FOLDER ARGS: runs the patchelf that was unpacked into FOLDER.
private_patchelf() {
  "$1/usr/lib/$triplet/$linker" --library-path "$1/usr/lib/$triplet" "$1/usr/bin/patchelf" "${@:2}"
}

# bind_program FOLDER FILE [SEARCH_PATH]: makes FILE load FOLDER's libraries. DT_RPATH, unlike LD_LIBRARY_PATH, covers
# all that the program loads and nothing that it starts.
bind_program() {
  private_patchelf "$1" --set-interpreter "$1/usr/lib/$triplet/$linker" "$2"
  private_patchelf "$1" --force-rpath --set-rpath "${3:+$3:}$1/usr/lib/$triplet" "$2"
}

# Whether an ELF file's type is ET_EXEC.
has_fixed_address() { (($(od -An -tu2 -j16 -N2 "$1") == 2)); }

# Makes everything in FOLDER refer to FOLDER instead of to the root of the file system.
relocate() {
  local folder=$1 libraries=$1/usr/lib/$triplet file magic search
  while IFS= read -r -d '' file; do
    ln -sfn "$folder$(readlink "$file")" "$file"
  done < <(find "$folder" -type l -lname '/*' -print0)

  while IFS= read -r -d '' file; do
    LC_ALL=C read -r -n 4 magic <"$file" && [[ $magic == $'\x7fELF' ]] || continue
    search=$(private_patchelf "$folder" --print-rpath "$file" 2>/dev/null) || continue
    search=:$search
    search=${search//:\//:"$folder"/}
    search=${search#:}
    if has_fixed_address "$file"; then
      # patchelf breaks some of these, such as GCC's, so the dynamic linker starts them as they are.
      mv "$file" "$file.elf"
      write_wrapper "$file" "$libraries/$linker" --library-path "$libraries" --argv0 "$file" "$file.elf"
    elif [[ $file != *.so* ]] && private_patchelf "$folder" --print-interpreter "$file" &>/dev/null; then
      bind_program "$folder" "$file" "$search"
    elif [[ -n $search ]]; then
      # A library with a DT_RUNPATH of its own would ignore the program's search path.
      private_patchelf "$folder" --force-rpath --set-rpath "$search" "$file"
    fi
  done < <(find "$folder/usr" -type f \( -perm -u+x -o -name '*.so*' \) ! -name patchelf ! -name '*.elf' -print0)
}
