#!/usr/bin/env bash
# setup_test.sh SCRIPT: runs the set-up script with stand-ins for the package tools, and nothing else on the path.
set -euo pipefail
script=$1
bin=$(mktemp -d)
trap 'rm -rf "$bin"' EXIT
ln -s "$(command -v bash)" "$(command -v env)" "$bin"

stand_in() { printf '#!%s\n%s\n' "$bin/bash" "$2" >"$bin/$1" && chmod +x "$bin/$1"; }

# expect STATUS MESSAGE CALLS
expect() {
  local status=0 message
  : >"$bin/calls"
  message=$(PATH=$bin "$script" command gdal 2>&1 >"$bin/output") || status=$?
  if [[ $status != "$1" || $message != $2 || $(<"$bin/calls") != $3 || -s $bin/output ]]; then
    printf 'line %s: status %s\nsaid: %s\ncalled: %s\n' "${BASH_LINENO[0]}" "$status" "$message" "$(<"$bin/calls")"
    exit 1
  fi
}

expect 0 '*no apt*cmake*libcgal-dev*libgdal-dev*' ''

stand_in apt-get "echo \"apt-get \$*\" >>$bin/calls"
stand_in dpkg-query 'echo installed'
stand_in id 'echo 0'
expect 0 '' ''

stand_in dpkg-query 'case $3 in ccache) exit 1 ;; libgdal-dev) echo not-installed ;; *) echo installed ;; esac'
expect 0 '*packages: ccache libgdal-dev' $'apt-get update -qq\napt-get install*recommends ccache libgdal-dev'

stand_in id 'echo 1000'
expect 1 '*no sudo*apt-get install ccache libgdal-dev' ''

stand_in sudo "echo sudo >>$bin/calls; \"\$@\""
expect 0 '*ccache libgdal-dev' $'sudo\napt-get update -qq\nsudo\napt-get install*ccache libgdal-dev'

stand_in apt-get 'exit 100'
expect 100 '*' '*'
