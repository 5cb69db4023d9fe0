# Sourced by run and release. Written for Debian 12 on x64.

# What building and `npm test` need.
BASE_PACKAGES=(g++ cmake ninja-build binutils git python3 python3-venv procps tzdata zlib1g-dev libexpat1-dev)

# Installs those of the Debian packages that are missing.
install_packages() {
  local installed sudo
  installed=$(dpkg-query --show --showformat '${Status}\n' "$@" 2>/dev/null | grep -c 'ok installed' || true)
  [ "$installed" -lt "$#" ] || return 0
  sudo=$([ "$(id -u)" = 0 ] || echo sudo)
  $sudo apt-get update -qq || echo "Some package lists could not be updated." >&2
  $sudo env DEBIAN_FRONTEND=noninteractive apt-get install -qq --no-install-recommends "$@" >/dev/null
}

elapsed() { printf '%d:%02d' $((SECONDS / 60)) $((SECONDS % 60)); }
