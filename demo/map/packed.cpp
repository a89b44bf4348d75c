// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/packed_attributes.h>
#include <map/internal/Numbered_source.h>
#include <map/internal/Walking_map.h>
#include <map/internal/with_grid.h>
#include <map/packed.h>

#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>

#include <utility>

namespace markless::map {

Counts pack(const io::Layer& layer, const std::string& path, const std::optional<Grid>& grid) {
  Flat_layer built(layer);
  const Flat on_grid = grid ? with_grid(grid,
                                        [&](const Library_grid& cells) -> Flat {
                                          return ML::round_subdivision_2(built.flat, cells).subdivision;
                                        })
                            : Flat();
  ML::write_packed_2(path, grid ? on_grid : built.flat, io::encode_attributes(layer, built.place_of_feature));
  return Walking_map<Numbered_source<Flat>>(std::move(built.flat), std::move(built.place_of_feature))
      .walk({});
}

Opened_map open_packed(const std::string& path, const Opening_options& options) {
  using Packed = ML::Packed_subdivision_2<CGAL::Epick>;
  Packed packed = ML::open_packed_2<CGAL::Epick>(path, {options.verify, options.read_ahead});
  io::Packed_attributes attributes =
      io::decode_attributes(packed.metadata(), packed.number_of_features(), path, options.with_features);
  return {
      std::make_unique<Walking_map<Numbered_source<Packed>>>(std::move(packed), std::move(attributes.places)),
      std::move(attributes.layer)};
}

}  // namespace markless::map
