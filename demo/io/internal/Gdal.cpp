// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/internal/Gdal.h>
#include <parts/loader.h>

namespace markless::io::internal {

const Gdal& gdal() {
  try {
    return gdal_part();
  } catch (const parts::Outdated_error&) {
    throw;
  } catch (const parts::Part_error& error) {
    throw parts::Part_error(std::string("this file needs GDAL, but ") + error.what());
  }
}

}  // namespace markless::io::internal
