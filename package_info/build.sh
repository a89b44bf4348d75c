# Shared by the run scripts, which source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)

# On a miss, ccache then does not run the preprocessor first.
export CCACHE_DEPEND=1
# Without this it keeps nothing that uses a precompiled header.
export CCACHE_SLOPPINESS=pch_defines,time_macros

# The most memory that one compiler needs, as .ci/run checks. A script may set the last to one of the others.
megabytes_for_the_command=1500 megabytes_with_sanitizers=6000 megabytes_per_job=4000

build_jobs() {
  local jobs kilobytes each=$((megabytes_per_job * 1024))
  jobs=$(getconf _NPROCESSORS_ONLN)
  ! command -v nproc >/dev/null || jobs=$(nproc)
  kilobytes=$(awk '/^MemAvailable/ {print $2}' /proc/meminfo 2>/dev/null || true)
  if [[ -n $kilobytes ]] && ((kilobytes / each < jobs)); then jobs=$((kilobytes / each)); fi
  echo "${CMAKE_BUILD_PARALLEL_LEVEL:-$((jobs > 1 ? jobs : 1))}"
}

# quietly COMMAND...: silent unless it fails.
quietly() {
  local log
  log=$("$@" 2>&1 </dev/null) || { echo "$log" >&2 && return 1; }
}

# configure PRESET FOLDER [CMAKE ARGUMENTS...]
configure() { quietly cmake -S "$root" --preset "$1" -B "$2" "${@:3}"; }

# is_configured_with PART FOLDER: whether MARKLESS_BUILD_PART is on there.
is_configured_with() {
  grep -qsi "^MARKLESS_BUILD_$1:BOOL=\(on\|true\)" "$2/CMakeCache.txt" && [[ -f $2/build.ninja ]]
}

# lock FOLDER: waits until no other script builds there. The lock lasts until `unlock`, or the end of the script.
lock() {
  mkdir -p "$1" && exec 9>>"$1/lock"
  ! command -v flock >/dev/null || flock --nonblock 9 || { echo "Waiting for another build in $1." >&2 && flock 9; }
}

unlock() {
  ! command -v flock >/dev/null || flock --unlock 9
  exec 9>&-
}

# provide_gdal FOLDER: installs GDAL, and lets a folder that was configured without it find it.
provide_gdal() {
  "$root/package_info/setup.sh" gdal
  grep -qsi '^MARKLESS_HAS_GDAL:INTERNAL=true' "$1/CMakeCache.txt" || quietly cmake "$1"
}

# forget_old_parts FOLDER: after any change to the sources, each part must pass the build tool again before it is loaded.
forget_old_parts() {
  local sum file=$1/lib/sources.sum
  [[ -d $1/lib ]] || return 0
  sum=$(cd "$root" && find include demo package_info -path demo/data -prune -o -type f -exec cat {} + | cksum)
  [[ ! -f $file || $(<"$file") != "$sum" ]] || return 0
  rm -f "$1"/lib/*.ready
  echo "$sum" >"$file"
}

# build FOLDER TARGET: silent when there is nothing to do.
build() {
  forget_old_parts "$1"
  [[ $(cmake --build "$1" --target "$2" -- -n 2>&1 </dev/null) != *"no work to do"* ]] || return 0
  echo "Compiling $2 with $(build_jobs) jobs. Most of the time goes to CGAL's templates, and is spent only once." >&2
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
