# The cache folder: a set of components, each built once, under a lock, and used only when it is whole.

# Raise this when a change to the scripts alters what a component contains.
revision=1

open_cache() {
  [[ -n ${LAPILLI_CACHE-}${XDG_CACHE_HOME-}${HOME-} ]] || die 3 "HOME is not set. Set it, or LAPILLI_CACHE, to a folder."
  cache=${LAPILLI_CACHE:-${XDG_CACHE_HOME:-$HOME/.cache}/lapilli}
  [[ $cache == /* ]] || cache=$PWD/$cache
  # The path goes into PATH, library search paths and apt's settings, which cannot escape these characters.
  [[ $cache != *[:\"\$]* ]] || die 2 "The cache folder $cache has one of : \" \$ in its path. Set LAPILLI_CACHE to another."
  [[ -d $cache ]] || mkdir -p "$cache" 2>/dev/null || die 3 "Cannot create $cache. Set LAPILLI_CACHE to a writable folder."
  export LAPILLI_CACHE=$cache
  downloads=$cache/downloads
}

# provide VARIABLE NAME RECIPE BUILDER [ARGS]
# Sets VARIABLE to the component's folder, first calling `BUILDER FOLDER ARGS` unless it is whole. The folder is named
# for RECIPE, so checkouts with different recipes share a cache. It is built in place because programs embed its path.
provide() {
  local key folder
  key=$(cksum <<<"$revision $architecture $cache $3")
  folder=$cache/$2-${key%% *}
  printf -v "$1" %s "$folder"
  [[ ! -e $folder/ready ]] || return 0

  lock_cache
  [[ ! -e $folder/ready ]] || return 0
  rm -rf "$folder"
  mkdir -p "$folder/bin" "$downloads"
  "$4" "$folder" "${@:5}"
  sync -f "$folder"
  : >"$folder/ready"
}

# Children inherit the lock, so one that outlives a killed set-up holds off the next until it has ended.
lock_cache() {
  [[ -z ${lock-} ]] || return 0
  [[ -w $cache ]] || die 3 "Cannot write to $cache. Set LAPILLI_CACHE to a writable folder."
  exec {lock}>"$cache/lock"
  flock --nonblock "$lock" && return
  say "Waiting for another scripts/dev to finish setting up $cache."
  flock "$lock"
}

# Downloads stay until every component is whole, so an interrupted set-up does not fetch them again.
close_cache() {
  [[ -n ${lock-} ]] || return 0
  rm -rf "$downloads"
  exec {lock}>&-
  unset lock
}

# write_wrapper FILE [NAME=VALUE...] PROGRAM [ARGS]: a script that runs PROGRAM with those settings and leading arguments.
write_wrapper() {
  local file=$1
  shift
  {
    echo '#!/bin/bash'
    while [[ $1 =~ ^[A-Z_0-9]+= ]]; do printf 'export %q\n' "$1" && shift; done
    echo "exec$(printf ' %q' "$@") \"\$@\""
  } >"$file"
  chmod +x "$file"
}
