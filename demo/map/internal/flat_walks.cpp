// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Walking_map.h>
#include <map/internal/flat_walks.h>

namespace markless::map {
namespace provided {

std::unique_ptr<Map> flat_walks(std::shared_ptr<const Flat_source> source) {
  return std::make_unique<Walking_map<Flat_source>>(std::move(source));
}

}  // namespace provided

MARKLESS_PROVIDE(flat_walks);

}  // namespace markless::map
