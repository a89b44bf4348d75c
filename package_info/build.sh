# Shared by the run scripts, which source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# On a miss, ccache then does not run the preprocessor first.
export CCACHE_DEPEND=1

# A CGAL translation unit can take 2 GB to compile.
build_jobs() {
  local jobs kilobytes
  jobs=$(getconf _NPROCESSORS_ONLN)
  ! command -v nproc >/dev/null || jobs=$(nproc)
  kilobytes=$(awk '/^MemAvailable/ {print $2}' /proc/meminfo 2>/dev/null || true)
  if [[ -n $kilobytes ]] && ((kilobytes / 2000000 < jobs)); then jobs=$((kilobytes / 2000000)); fi
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((jobs > 1 ? jobs : 1))}"
}

# configure PRESET FOLDER [CMAKE ARGUMENTS...]: silent unless it fails.
configure() {
  local log
  log=$(cmake -S "$root" --preset "$1" -B "$2" "${@:3}" 2>&1 </dev/null) || { echo "$log" >&2 && return 1; }
}

# is_configured_with PART FOLDER: whether MARKLESS_BUILD_PART is on there.
is_configured_with() {
  grep -qsi "^MARKLESS_BUILD_$1:BOOL=\(on\|true\)" "$2/CMakeCache.txt" && [[ -f $2/build.ninja ]]
}

# build FOLDER TARGET: silent when there is nothing to do.
build() {
  [[ $(cmake --build "$1" --target "$2" -- -n 2>&1 </dev/null) != *"no work to do"* ]] || return 0
  echo "Compiling $2 with $(build_jobs) jobs. The first time this takes some minutes, most of them for CGAL's templates." >&2
  # A single unit can take minutes, and Ninja says nothing meanwhile.
  local start=$SECONDS status=0 ticker
  (
    while sleep 1; do
      ((SECONDS == start || (SECONDS - start) % 30 != 0)) || echo "still compiling, after $((SECONDS - start)) s"
      kill -0 $$ 2>/dev/null || break
    done
  ) >&2 &
  ticker=$!
  cmake --build "$1" --target "$2" --parallel "$(build_jobs)" >&2 </dev/null || status=$?
  kill "$ticker" 2>/dev/null || true
  return "$status"
}
