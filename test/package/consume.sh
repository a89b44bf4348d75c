#!/usr/bin/env bash
# consume.sh WAY SOURCE [CMAKE ARGUMENTS...]: builds and runs the consumer, with all but CGAL out of reach.
# For find_package it builds the project of doc/tutorial.md instead; unpack.sh takes the consumer that way.
set -euo pipefail
way=$1 source=$2
options=("${@:3}" --no-warn-unused-cli)
for package in GDAL GTest CLI11 nlohmann_json benchmark Qt5 Qt6; do
  options+=("-DCMAKE_DISABLE_FIND_PACKAGE_$package=ON")
done
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

case $way in
  find_package)
    cmake -S "$source" -B "$work/markless" "${options[@]}"
    cmake --install "$work/markless" --prefix "$work/staged"
    # An installed package can be moved, and does not need its build folder.
    mv "$work/staged" "$work/prefix" && rm -r "$work/markless"
    tutorial=$source/demo/examples/tutorial
    cmake -S "$tutorial" -B "$work/build" "${options[@]}" "-DCMAKE_PREFIX_PATH=$work/prefix"
    cmake --build "$work/build"
    (cd "$work" && build/tutorial) | diff -u "$tutorial/output.txt" -
    exit
    ;;
  add_subdirectory)
    options+=("-DMARKLESS_SOURCE=$source")
    ;;
  FetchContent)
    # A repository of the files as they are now, committed or not.
    mkdir "$work/repository"
    (cd "$source" && cp -r CMakeLists.txt LICENSE README.md benchmark demo include package_info test "$work/repository")
    git -C "$work/repository" init --quiet --initial-branch main
    git -C "$work/repository" add --all
    git -C "$work/repository" -c user.name=test -c user.email=test@example.invalid -c commit.gpgsign=false \
      commit --quiet --message Snapshot
    options+=("-DMARKLESS_SOURCE=file://$work/repository")
    ;;
esac

cmake -S "$source/test/package/consumer" -B "$work/build" "-DWAY=$way" "${options[@]}"
cmake --build "$work/build"
"$work/build/consumer"
