# Shared by the scripts that need the Python package. They source it after build.sh.

python_tools=(nanobind scikit-build-core pip numpy shapely geopandas scipy dask distributed pytest ruff mypy)

# provide_python: puts a Python with those tools first on the path. Debian lacks some, so they come from conda-forge.
provide_python() {
  local prefix=${MARKLESS_PYTHON_PREFIX:-$root/build-python/tools}
  if [[ ! -x $prefix/bin/pytest || ! -x $prefix/bin/mypy ]]; then
    if ! command -v micromamba >/dev/null; then
      echo "This needs micromamba, or MARKLESS_PYTHON_PREFIX set to an environment with: ${python_tools[*]}" >&2
      exit 1
    fi
    echo "Installing Python and its tools from conda-forge." >&2
    # Without a least version, the solver may take a very old sqlite, which hides the library that GDAL needs.
    quietly micromamba create --yes --prefix "$prefix" --override-channels -c conda-forge python=3.12 'sqlite>=3.45' \
      "${python_tools[@]}"
  fi
  export PATH=$prefix/bin:$PATH
}

# install_wheel FOLDER: builds the wheel, installs it in that folder, and lets Python find it there.
install_wheel() {
  "$root/package_info/setup.sh"
  provide_python
  echo "Building the wheel. That takes some minutes, once." >&2
  lock "$root/build-python"
  quietly python -m pip wheel --no-build-isolation --no-deps --no-index --wheel-dir "$1/wheel" "$root/demo/python" \
    -C build-dir="$root/build-python/wheel" -C cmake.define.CMAKE_CXX_COMPILER_LAUNCHER=ccache
  unlock
  quietly python -m pip install --no-deps --no-index --target "$1/site" "$1"/wheel/*.whl
  export PYTHONPATH=$1/site PYTHONDONTWRITEBYTECODE=1
}
