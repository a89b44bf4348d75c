// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/Deferred_signals.h>
#include <io/error.h>
#include <io/packed_attributes.h>
#include <map/flat.h>
#include <map/internal/visitors.h>
#include <map/internal/with_grid.h>
#include <map/packed.h>

#include <CGAL/Markless/subdivision/packed_files_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>

#include <algorithm>

namespace markless::map {
namespace {

template <class Subdivision>
Counts count_all(const Subdivision& subdivision) {
  Counter<Subdivision> counter;
  ML::traverse(subdivision, counter);
  return counter.counts;
}

}  // namespace

namespace provided {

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
  return count_all(built.flat);
}

Counts repack(const std::string& old_path, const std::string& path) {
  const Packed old = ML::open_packed_2<CGAL::Epick>(old_path, {true, true});
  try {
    Counts counts = count_all(old);
    const io::Deferred_signals deferred;
    ML::write_packed_2(path, old, io::upgrade_attributes(old.metadata(), old.number_of_features(), old_path));
    return counts;
  } catch (const ML::File_error&) {
    throw;
  } catch (const ML::Error& error) {
    throw io::Input_error(old_path, error.what());
  }
}

}  // namespace provided

MARKLESS_PROVIDE(pack);
MARKLESS_PROVIDE(repack);

}  // namespace markless::map
