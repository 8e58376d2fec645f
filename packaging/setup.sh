#!/usr/bin/env bash
# Installs what is missing on Debian 12, builds Kokoh in build/, and then:
#   setup.sh run [ARGUMENT ...]   opens the window, with a seven-storey example unless told otherwise
#   setup.sh test                 runs the tests
#   setup.sh build                stops there
#   setup.sh package              makes build/kokoh_VERSION_ARCHITECTURE.deb
#   setup.sh lint                 checks format, translations and clang-tidy
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

install_group() {
  local wanted missing=()
  wanted=$(awk -v group="[$1]" '/^#/ {next} /^\[/ {inside = ($0 == group); next} inside' "$root/packaging/debian-packages.txt")
  if ! command -v dpkg-query >/dev/null; then
    echo "This is not Debian: install the equivalents of" $wanted >&2
    return
  fi
  for package in $wanted; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] || missing+=("$package")
  done
  ((${#missing[@]})) || return 0
  echo "Installing: ${missing[*]}"
  local as_root=()
  if ((EUID != 0)); then
    command -v sudo >/dev/null || { echo "As root, run: apt-get install ${missing[*]}" >&2; exit 1; }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive apt-get install -y --no-install-recommends "${missing[@]}"
}

build() (
  cd "$root"
  # Every time, since a later command may have installed tools that an earlier one lacked.
  cmake --preset default --log-level=WARNING
  cmake --build --preset default --parallel "$(nproc)" --target "$1"
)

case ${1:-} in
run)
  shift
  install_group build
  build kokoh
  (($#)) || set -- --example campus7-corners
  exec "$root/build/kokoh" "$@"
  ;;
build)
  install_group build
  build kokoh
  ;;
package)
  install_group build
  install_group package
  build kokoh
  cd "$root/build"
  cpack
  ;;
test)
  install_group build
  install_group test
  build all
  cd "$root"
  ctest --preset default --parallel "$(nproc)"
  ;;
lint)
  for group in build test lint; do install_group $group; done
  build all
  cd "$root"
  git ls-files -z '*.cpp' '*.h' | xargs -0 clang-format --dry-run --Werror
  translations/update.py --check
  .ci/lint.py --jobs "$(nproc)"
  ;;
*)
  sed -n '2,7s/^# //p' "${BASH_SOURCE[0]}" >&2
  exit 2
  ;;
esac
