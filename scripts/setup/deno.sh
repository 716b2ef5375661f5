# Deno and other npm packages, each checked against a pinned hash.

deno_version=2.9.6
deno_sha512_amd64=de67784ca2c2bb3b0b0e67cea02e4a37b34065ac525643209bae2f83a7e80f4d090400c2a584b6ff942a5dfce09cfe59433de22cff6f05026d120735d7a380a1
deno_sha512_arm64=a68aa1a07f41de7625a2280430f4f9b7c1d8fb005e8ae79ad409f943b7ea809ccfd126265aca12fe852758efe9122038a1fcc8072d4496dfe29f9f312adc44a1
deno_sha512_windows=a911a7995cff11ae9458f86dfd2df11512b5ed467f96cdfc0d255f806075edfa4048bc4f924b2acd6508fc1ccbf586283a49d8cdf73de26c921b222766efc95f

# Prints the npm registry that the machine's settings name, if they name one.
configured_registry() {
  local registry=${NPM_CONFIG_REGISTRY:-${npm_config_registry-}} file line
  for file in "${NPM_CONFIG_USERCONFIG:-${HOME-}/.npmrc}" /etc/npmrc /usr/etc/npmrc /usr/local/etc/npmrc; do
    [[ -z $registry && -r $file ]] || continue
    while read -r line || [[ -n $line ]]; do
      if [[ $line =~ ^registry\ *=\ *[\"\']?([^\"\'[:space:]]+) ]]; then registry=${BASH_REMATCH[1]}; fi
    done <"$file"
  done
  echo "$registry"
}

# Prints the registry that Debian's npm would use if it were installed.
default_registry() {
  unpack_alone "$downloads/npm" trixie "npm's default settings" npm || exit
  find "$downloads/npm" -name definitions.js -exec \
    sed -n "/('registry', {/,/default:/s/.*default: '\(.*\)'.*/\1/p" {} + | sed -n 1p
}

# download_without_npm PACKAGE VERSION FILE, with apt's downloader, which is the only one that every Debian has.
download_without_npm() {
  local registry authorities=${SSL_CERT_FILE:-/etc/ssl/certs/ca-certificates.crt} proxy options=()
  registry=$(configured_registry)
  [[ -n $registry ]] || registry=$(default_registry) || exit
  [[ -n $registry ]] || die 3 "Found no npm registry to take Deno from. Set NPM_CONFIG_REGISTRY."
  if [[ $registry == https:* && ! -s $authorities ]]; then
    unpack_alone "$downloads/authorities" trixie "the certificate authorities" ca-certificates
    authorities=$downloads/authorities.crt
    cat "$downloads"/authorities/usr/share/ca-certificates/mozilla/*.crt >"$authorities"
  fi
  proxy=${https_proxy:-${HTTPS_PROXY-}}
  options=(-o "Acquire::https::CaInfo=$authorities" -o "APT::Sandbox::User=root")
  https_proxy=$proxy /usr/lib/apt/apt-helper -qq "${options[@]}" download-file \
    "${registry%/}/$1/-/${1#*/}-$2.tgz" "$3" >&2
}

# unpack_from_npm FOLDER PURPOSE MEGABYTES PACKAGE VERSION SHA512 FILE: puts one FILE of the package into FOLDER.
unpack_from_npm() {
  local folder=$1 purpose=$2 package=$4 version=$5 hash=$6 file=$7 name=${4#@}
  local archive=$downloads/${name/\//-}-$version.tgz
  archive_is_intact() { sha512sum --check --status <<<"$hash  $archive" 2>/dev/null; }

  if ! archive_is_intact; then
    say "Fetching $purpose from the npm registry: about $3 MB, into $cache."
    rm -f "$archive"
    if has npm; then
      (cd "$downloads" && npm pack --loglevel=error --no-update-notifier --cache "$downloads/npm-cache" \
        "$package@$version" >/dev/null)
    else
      download_without_npm "$package" "$version" "$archive"
    fi || die 1 "The download of $purpose failed. Check the network and the npm registry setting, then run this again."
    archive_is_intact || die 1 "The download of $purpose does not have the expected SHA-512 hash, so it was not used."
  fi
  tar -xzOf "$archive" "package/$file" >"$folder/${file##*/}"
  chmod +x "$folder/${file##*/}"
}

build_deno() {
  local hash=deno_sha512_$architecture
  unpack_from_npm "$1/bin" "Deno $deno_version" 43 "@deno/linux-${architecture/amd64/x64}-glibc" $deno_version "${!hash}" deno
}
