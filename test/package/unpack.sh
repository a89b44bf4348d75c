#!/usr/bin/env bash
# unpack.sh GENERATOR BUILD [CMAKE ARGUMENTS...]: makes a package, unpacks it elsewhere, and uses it from there.
set -euo pipefail
consumer=$(cd "$(dirname "${BASH_SOURCE[0]}")/consumer" && pwd)
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
cd "$work"

cpack -G "$1" --config "$2/CPackConfig.cmake" -B made
if [[ $1 == DEB ]]; then
  [[ $(dpkg-deb --field made/*.deb Depends) == *libcgal-dev*libgdal* ]]
  dpkg-deb --extract made/*.deb . && mv usr prefix
else
  tar -xzf made/*.tar.gz && mv Markless-* prefix
fi
rm -r made

counts=$(prefix/bin/markless traverse prefix/share/markless/countries.geojson -o tour.svg)
[[ $counts == "7537 vertices, 7698 edges, 290 faces, 128 components"* && -s tour.svg ]]
# It has every part of the build tree, and nothing with which to build one.
diff <(cd "$2/lib" && ls -- *.so) <(find prefix -path '*/lib*/markless/*' -type f -printf '%f\n' | sort)
# A GeoPackage needs the part that has GDAL, and a text file does not.
prefix/bin/markless hull prefix/share/markless/countries.geojson -o hull.gpkg
[[ $(prefix/bin/markless traverse hull.gpkg) == *"2 faces"* ]]
find prefix -name 'markless-gdal.*' -delete
prefix/bin/markless hull prefix/share/markless/countries.geojson -o hull.geojson
[[ $(prefix/bin/markless traverse hull.gpkg 2>&1 || echo "status $?") == *"GDAL"*"cannot be loaded"*"status 1" ]]

cmake -S "$consumer" -B build -DWAY=find_package "-DCMAKE_PREFIX_PATH=$work/prefix" "${@:3}"
cmake --build build
build/consumer
