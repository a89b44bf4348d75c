#!/usr/bin/env bash
# build_part_test.sh SOURCE: runs a copy of the script that builds a part, with stand-ins for CMake and the set-up.
set -euo pipefail
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT
mkdir -p "$work"/{bin,build/lib,include,demo/parts,package_info}
cp "$1/demo/parts/build" "$work/demo/parts" && cp "$1/package_info/build.sh" "$work/package_info"
cd "$work"

stand_in() { printf '#!/usr/bin/env bash\n%s\n' "$2" >"$1" && chmod +x "$1"; }
stand_in package_info/setup.sh "echo setup \$* >>$work/calls"
# Like a compiler, it may read and print anything.
stand_in bin/cmake "[[ \$* != *' -n' ]] || exit 0
cat && echo noise && echo begin >>$work/calls && sleep 0.3 && echo end \${4-configure} >>$work/calls"
build_part() { PATH=$work/bin:$PATH demo/parts/build "$work/build" "$1" 2>>errors; }
expect() { [[ $1 == $2 ]] || { printf 'line %s: got\n%s\n' "${BASH_LINENO[0]}" "$1" && exit 1; }; }
calls() { tr '\n' ' ' <calls && rm calls; }

expect "$(echo piped | { build_part a && cat; })" piped
expect "$(<errors)" '*building the part "a"*noise*'
expect "$(calls)" 'begin end part-a '

build_part a &
build_part b
wait $!
expect "$(calls)" 'begin end part-[ab] begin end part-[ab] '

build_part gdal
expect "$(calls)" 'setup gdal begin end configure begin end part-gdal '

touch build/lib/a.ready
build_part b
expect "$(ls build/lib)" '*a.ready*'
echo changed >include/new.h
build_part b
expect "$(ls build/lib)" sources.sum
