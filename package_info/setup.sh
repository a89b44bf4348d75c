#!/usr/bin/env bash
# Installs the Debian packages that are missing for the named parts: command, gdal, viewer, screen, mpi, tests,
# benchmarks, study, plots, ogr2ogr, sanitizers, checks, reference, packages, i386, aarch64, windows.
# Ask for the viewer in a call of its own, once CGAL is there.
# It writes to standard error only, so that the output of demo/run stays the command's own.
set -euo pipefail
exec >&2

packages=(cmake ninja-build g++ ccache libcgal-dev libtbb-dev)
for part in "$@"; do
  case $part in
    command) packages+=(zlib1g-dev libcli11-dev nlohmann-json3-dev) ;;
    gdal) packages+=(libgdal-dev libzip-dev libsqlite3-dev) ;;
    viewer)
      # CGAL 5 goes with Qt5, and CGAL 6, from Debian 13 on, with Qt6.
      if [[ $(dpkg-query -W -f='${Version}' libcgal-dev 2>/dev/null) == [6-9]* ]]; then
        packages+=(libcgal-qt6-dev qt6-base-dev qt6-svg-dev qt6-qpa-plugins fonts-dejavu-core)
      else
        packages+=(libcgal-qt5-dev qtbase5-dev libqt5svg5-dev fonts-dejavu-core)
      fi
      ;;
    mpi) packages+=(libopenmpi-dev openmpi-bin) ;;
    screen) packages+=(xvfb xauth) ;;
    tests) packages+=(libgtest-dev git dpkg-dev file) ;;
    packages) packages+=(dpkg-dev file) ;;
    ogr2ogr) packages+=(gdal-bin) ;;
    plots) packages+=(gnuplot-nox) ;;
    study) packages+=(python3) ;;
    reference) packages+=(doxygen python3) ;;
    benchmarks) packages+=(libbenchmark-dev libgeos-dev libqhull-dev libpolyclipping-dev libnanoflann-dev) ;;
    sanitizers) packages+=(clang libclang-rt-dev lld) ;;
    checks) packages+=(clang clang-format clang-tidy python3 libopenmesh-dev) ;;
    i386) packages+=(g++-i686-linux-gnu qemu-user) ;;
    aarch64) packages+=(g++-aarch64-linux-gnu qemu-user) ;;
    windows) packages+=(g++-mingw-w64-x86-64-posix wine wine64) ;;
    *) echo "setup: there is no part called $part" && exit 2 ;;
  esac
done

if ! command -v dpkg-query >/dev/null || ! command -v apt-get >/dev/null; then
  echo "This system has no apt. If the build fails, install what Debian calls: ${packages[*]}"
  exit 0
fi

missing=()
for package in "${packages[@]}"; do
  [[ $(dpkg-query -W -f='${db:Status-Status}\n' "$package" 2>/dev/null) =~ (^|$'\n')installed ]] || missing+=("$package")
done
((${#missing[@]} > 0)) || exit 0

echo "Installing the missing Debian packages: ${missing[*]}"
as_root=(env)
if (($(id -u) != 0)); then
  if ! command -v sudo >/dev/null; then
    echo "That takes root, and there is no sudo. As root, run: apt-get install ${missing[*]}"
    exit 1
  fi
  as_root=(sudo env)
fi
# One broken source fails the update, though the packages may come from the others.
"${as_root[@]}" apt-get update -qq </dev/null || echo "apt-get update failed; trying the lists that are there"
"${as_root[@]}" DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends "${missing[@]}" </dev/null
