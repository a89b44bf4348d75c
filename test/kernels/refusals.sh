#!/usr/bin/env bash
# refusals.sh calls|flags COMPILER [FLAG...]: what Markless refuses to compile, it refuses with a sentence.
set -euo pipefail
here=$(dirname "${BASH_SOURCE[0]}")
what=$1 compiler=("${@:2}" -std=c++17 -fsyntax-only)
export LC_ALL=C

fail() { printf '%s\n' "$@" >&2 && exit 1; }

if [[ $what == calls ]]; then
  output=$("${compiler[@]}" -DMARKLESS_SHOW_REFUSALS "$here/refused.cpp" 2>&1) && fail "refused.cpp compiles"
  errors=$(grep ' error: ' <<<"$output")
  expected=$(sed -n 's|^ *// error: ||p' "$here/refused.cpp")
  while read -r count sentence; do
    (($(grep -cF "$sentence" <<<"$errors") >= count)) || fail "$errors" "not $count times among these: $sentence"
  done < <(sort <<<"$expected" | uniq -c)
  (($(wc -l <<<"$errors") == $(wc -l <<<"$expected"))) || fail "$errors" "there are more errors than refused calls"
else
  build() { "${compiler[@]}" "$@" -x c++ - <<<'#include <CGAL/Markless/core/errors.h>' 2>&1; }
  output=$(build -O2 -ffp-contract=fast -fno-math-errno) || fail "$output"
  refused=(-ffast-math -Ofast -ffinite-math-only -funsafe-math-optimizations -freciprocal-math)
  # Only GCC has x87 arithmetic in a 64-bit build.
  ! "${compiler[@]}" -mfpmath=387 -x c++ /dev/null 2>/dev/null || refused+=(-mfpmath=387)
  for flag in "${refused[@]}"; do
    output=$(build "$flag") && fail "$flag is accepted"
    [[ $output == *"Markless cannot be exact with"* ]] || fail "$output" "$flag is refused without a reason"
  done
fi
