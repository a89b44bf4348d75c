// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/Deferred_signals.h>
#include <io/error.h>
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
  // A grid moves the points away from where the layer has them.
  const bool keeps_points =
      !grid || std::all_of(layer.features.begin(), layer.features.end(),
                           [](const io::Feature& f) -> bool { return f.points.empty(); });
  const io::Deferred_signals deferred;
  ML::write_packed_2(path, grid ? on_grid : built.flat,
                     io::encode_attributes(layer, built.place_of_feature, keeps_points));
  return Walking_map<Numbered_source<Flat>>(std::move(built.flat), std::move(built.place_of_feature))
      .walk({});
}

Counts repack(const std::string& old_path, const std::string& path) {
  const Packed old = ML::open_packed_2<CGAL::Epick>(old_path, {true, true});
  try {
    Counts counts = Walking_map<Numbered_source<Packed>>(old, std::vector<std::size_t>()).walk({});
    const io::Deferred_signals deferred;
    ML::write_packed_2(path, old, io::upgrade_attributes(old.metadata(), old.number_of_features(), old_path));
    return counts;
  } catch (const ML::File_error&) {
    throw;
  } catch (const ML::Error& error) {
    throw io::Input_error(old_path, error.what());
  }
}

io::Layer edges_of_packed(const std::string& path) {
  const Packed map = ML::open_packed_2<CGAL::Epick>(path, {false, true});
  io::Layer layer;
  std::vector<io::Path> lines;
  for (const Packed::Edge e : map.edges())
    lines.push_back(
        {point_of(map, map.source(Packed::halfedge(e))), point_of(map, map.target(Packed::halfedge(e)))});
  layer.features.push_back(io::feature_of_lines(std::move(lines)));
  return layer;
}

Opened_map open_packed(const std::string& path, const Opening_options& options) {
  Packed packed = ML::open_packed_2<CGAL::Epick>(path, {options.verify, options.read_ahead});
  io::Packed_attributes attributes =
      io::decode_attributes(packed.metadata(), packed.number_of_features(), path, options.with_features);
  return {
      std::make_unique<Walking_map<Numbered_source<Packed>>>(std::move(packed), std::move(attributes.places)),
      std::move(attributes.layer)};
}

}  // namespace markless::map
