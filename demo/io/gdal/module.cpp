// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/gdal/datasets.h>

namespace markless::io::internal {
namespace provided {

const Gdal& gdal_part() {
  static const Gdal all = {read_dataset, parse_dataset,  parse_zip,      parse_geometry,  write_dataset,
                           find_crs,     code_and_title, are_equivalent, reproject_layer, selected_box};
  return all;
}

}  // namespace provided

MARKLESS_PROVIDE(gdal_part);

}  // namespace markless::io::internal
