# Deno, from its npm package, checked against a pinned hash.

deno_version=2.9.6
deno_sha512_amd64=de67784ca2c2bb3b0b0e67cea02e4a37b34065ac525643209bae2f83a7e80f4d090400c2a584b6ff942a5dfce09cfe59433de22cff6f05026d120735d7a380a1
deno_sha512_arm64=a68aa1a07f41de7625a2280430f4f9b7c1d8fb005e8ae79ad409f943b7ea809ccfd126265aca12fe852758efe9122038a1fcc8072d4496dfe29f9f312adc44a1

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

# download_without_npm PACKAGE FILE, with apt's downloader, which is the only one that every Debian has.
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
    "${registry%/}/@deno/$1/-/$1-$deno_version.tgz" "$2" >&2
}

build_deno() {
  local folder=$1 package=linux-${architecture/amd64/x64}-glibc hash=deno_sha512_$architecture
  local archive=$downloads/deno-$package-$deno_version.tgz
  archive_is_intact() { sha512sum --check --status <<<"${!hash}  $archive" 2>/dev/null; }

  if ! archive_is_intact; then
    say "Fetching Deno $deno_version from the npm registry: about 43 MB, into $cache."
    rm -f "$archive"
    if has npm; then
      (cd "$downloads" && npm pack --loglevel=error --no-update-notifier --cache "$downloads/npm-cache" \
        "@deno/$package@$deno_version" >/dev/null)
    else
      download_without_npm "$package" "$archive"
    fi || die 1 "The download of Deno failed. Check the network and the npm registry setting, then run this again."
    archive_is_intact || die 1 "The download of Deno does not have the expected SHA-512 hash, so it was not used."
  fi
  tar -xzf "$archive" -C "$folder/bin" --no-same-owner --strip-components=1 package/deno
  chmod +x "$folder/bin/deno"
}
