// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/Gdal.h>

#include <dlfcn.h>

#include <stdexcept>

namespace markless::io::internal {

const Gdal& gdal() {
  static const Gdal* const loaded = []() -> const Gdal* {
    // The program's run path says where the module is. It is never unloaded.
    void* const module = dlopen(MARKLESS_GDAL_MODULE, RTLD_LAZY | RTLD_LOCAL);
    void* const entry = module == nullptr ? nullptr : dlsym(module, "markless_gdal");
    if (entry == nullptr)
      throw std::runtime_error(std::string("this file needs GDAL, which cannot be loaded: ") + dlerror());
    return reinterpret_cast<decltype(&markless_gdal)>(entry)();
  }();
  return *loaded;
}

}  // namespace markless::io::internal
