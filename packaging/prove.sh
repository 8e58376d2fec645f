#!/usr/bin/env bash
# Proves that Kokoh does its main job away from the checkout, with an empty home folder:
#   prove.sh clone [FOLDER]   built from a clone of this repository's last commit, in a new FOLDER
#   prove.sh package [DEB]    installed from the package, which is built if none is named, and then removed
#   prove.sh both             the two in turn
# It installs packages, so run it as root, best in a container. With a DEB, it needs nothing else of the checkout.
set -euo pipefail
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
export XDG_RUNTIME_DIR=$scratch

fail() {
  echo "FAILED: $*" >&2
  exit 1
}

apt_get() {
  DEBIAN_FRONTEND=noninteractive apt-get -qq -y --no-install-recommends "$@" >/dev/null
}

# As a user would on the command line. Called before the tools that check it are installed, lest they hide a lack.
do_main_job() (
  mkdir -p "$2/home" && cd "$2"
  kokoh() { env -i HOME="$PWD/home" XDG_RUNTIME_DIR="$scratch" PATH=/usr/bin:/bin LANG=C.UTF-8 "$program" "$@"; }
  program=$1
  kokoh example ruko3 -o shop.kokoh
  kokoh reinforce shop.kokoh -o designed.kokoh >/dev/null
  kokoh run designed.kokoh modal --json >modal.json
  kokoh run designed.kokoh pushover --direction x --json >pushover.json
  kokoh report designed.kokoh -o report.pdf --lang id
  kokoh video catenary -o fall.png --fps 1 --height 240
  kokoh --help >help.txt
)

check_main_job() (
  cd "$2"
  apt_get install poppler-utils xvfb xauth x11-utils
  grep -Eq '"end": "(target|collapse)"' pushover.json || fail "the pushover did not finish"
  period=$(grep -Eo -m 1 '"period": [0-9.]+' modal.json | LC_ALL=C awk '{printf "%.3f", $2}')
  pdftotext report.pdf report.txt
  grep -q "Daftar isi" report.txt || fail "the report is not in Indonesian"
  grep -q "${period/./,} s" report.txt || fail "the report lacks the first period, $period s"
  [[ -s fall-0001.png ]] || fail "no picture of the fall"
  # The window must open the model, and still be there once it has had time to draw it.
  HOME=$PWD/home xvfb-run -a -s '-screen 0 1366x768x24' bash -c '
    "$0" designed.kokoh & trap "kill $!" EXIT
    for _ in {1..120}; do xwininfo -root -tree | grep -q designed && break; sleep 0.5; done
    sleep 5; xwininfo -root -tree | grep -q designed' "$1" || fail "the window did not open the model"
  ! grep -rEi '\[(warning|error|critical)\]' home/.local/share/Kokoh --include='*.log' || fail "the log has warnings"
)

prove_clone() {
  local clone=${1:-$scratch/clone}
  [[ ! -e $clone ]] || fail "$clone already exists"
  git clone --quiet "file://$root" "$clone"
  "$clone/packaging/setup.sh" build
  cp "$clone/build/kokoh" "$scratch/kokoh"
  rm -rf "$clone"
  do_main_job "$scratch/kokoh" "$scratch/cloned"
  check_main_job "$scratch/kokoh" "$scratch/cloned"
  echo "Passed: the program built from a clone works with the clone deleted."
}

prove_package() {
  local deb=${1:-}
  if [[ -z $deb ]]; then
    "$root/packaging/setup.sh" package
    deb=$(ls -t "$root"/build/kokoh_*.deb | head -n 1)
  fi
  [[ ! -e /usr/bin/kokoh ]] || fail "Kokoh is already installed, and this would remove it"
  apt_get update
  apt_get install "$(realpath "$deb")"
  trap 'apt_get purge kokoh; rm -rf "$scratch"' EXIT
  do_main_job /usr/bin/kokoh "$scratch/installed"
  check_main_job /usr/bin/kokoh "$scratch/installed"

  apt_get install desktop-file-utils shared-mime-info
  desktop-file-validate /usr/share/applications/kokoh.desktop
  grep -q 'application/x-kokoh:\*.kokoh' /usr/share/mime/globs2 || fail "the file type is not registered"
  grep -q 'application/x-kokoh=kokoh.desktop' /usr/share/applications/mimeinfo.cache || fail "no file association"
  [[ -s /usr/share/icons/hicolor/scalable/apps/kokoh.svg ]] || fail "no icon"
  kokoh run /usr/share/kokoh/examples/office10.kokoh modal >/dev/null
  # Unpacked, since containers are often set to install no manual pages.
  dpkg-deb --extract "$deb" "$scratch/unpacked"
  gunzip "$scratch/unpacked/usr/share/man/man1/kokoh.1.gz"
  for command in $(sed -En 's/^  kokoh (run FILE )?([a-z]+) .*/\2/p' "$scratch/installed/help.txt"); do
    grep -qw "$command" "$scratch/unpacked/usr/share/man/man1/kokoh.1" || fail "the manual page lacks $command"
  done
  echo "Passed: the installed package works."
}

case ${1:-} in
clone) prove_clone "${2:-}" ;;
package) prove_package "${2:-}" ;;
both)
  prove_clone
  prove_package
  ;;
*)
  sed -n '2,6s/^# //p' "${BASH_SOURCE[0]}" >&2
  exit 2
  ;;
esac
