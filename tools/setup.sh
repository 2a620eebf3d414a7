# shellcheck shell=bash
# Sourced by the scripts beside it: installs missing Debian packages and builds.
# Everything goes to standard error, so that a program's own output stays clean.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
build="$root/build"

build_packages=(g++ cmake ninja-build libgmp-dev libboost-dev libfmt-dev libcli11-dev
  nlohmann-json3-dev libpugixml-dev libeigen3-dev zlib1g-dev libbz2-dev)
python_packages=(pybind11-dev python3-dev)

# Debian's Python packages are for its own interpreter, which need not be the first on PATH.
python=/usr/bin/python3
[[ -x $python ]] || python=python3

install_packages() {
  # Elsewhere than on Debian and its kin, CMake says what is missing.
  command -v dpkg-query >/dev/null || return 0
  local missing=() package as_root=()
  for package in "$@"; do
    [[ $(dpkg-query -W -f='${db:Status-Status}' "$package" 2>/dev/null) == installed* ]] ||
      missing+=("$package")
  done
  ((${#missing[@]} > 0)) || return 0
  echo "Installing missing packages: ${missing[*]}" >&2
  if ((EUID != 0)); then
    command -v sudo >/dev/null || {
      echo "That needs root. Run as root: apt-get install ${missing[*]}" >&2
      return 2
    }
    as_root=(sudo)
  fi
  "${as_root[@]}" apt-get update -qq >&2 </dev/null
  "${as_root[@]}" env DEBIAN_FRONTEND=noninteractive \
    apt-get install -y -qq --no-install-recommends "${missing[@]}" >&2 </dev/null
}

# configure [CMAKE_ARGUMENT...]
configure() {
  local generator=()
  if [[ ! -f $build/CMakeCache.txt ]] && command -v ninja >/dev/null; then generator=(-G Ninja); fi
  cmake -S "$root" -B "$build" "${generator[@]}" -DCMAKE_BUILD_TYPE=Release --log-level=WARNING "$@" >&2
}

# compile [TARGET...]
compile() {
  cmake --build "$build" --parallel "$(nproc)" --target "${@:-all}" | sed -u '/no work to do/d' >&2
}

build_programs() {
  install_packages "${build_packages[@]}"
  [[ -x $build/bin/exactlp ]] || configure -DEXACTLP_BUILD_TESTS=OFF
  compile exactlp_program lpverify_program
}

# sanitizer_flags SANITIZERS
sanitizer_flags() {
  echo "-O1 -g1 -D_GLIBCXX_ASSERTIONS -fsanitize=$1 -fno-sanitize-recover=all"
}
