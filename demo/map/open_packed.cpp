// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/packed_attributes.h>
#include <map/internal/Numbered_source.h>
#include <map/internal/Walking_map.h>
#include <map/packed.h>

#include <CGAL/Markless/subdivision/packed_files_2.h>

#include <memory>
#include <utility>

namespace markless::map {
namespace provided {

Opened_map open_packed(const std::string& path, const Opening_options& options) {
  Packed packed = ML::open_packed_2<CGAL::Epick>(path, {options.verify, options.read_ahead});
  io::Packed_attributes attributes =
      io::decode_attributes(packed.metadata(), packed.number_of_features(), path, options.with_features);
  return {
      std::make_unique<Walking_map<Numbered_source<Packed>>>(
          std::make_shared<const Numbered_source<Packed>>(std::move(packed), std::move(attributes.places))),
      std::move(attributes.layer)};
}

}  // namespace provided

MARKLESS_PROVIDE(open_packed);

}  // namespace markless::map
