// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_ENCLOSE_H
#define MARKLESS_MAP_ENCLOSE_H

// The jobs that put a shape round the vertices of a layer.

#include <io/layer.h>
#include <map/sites.h>
#include <parts/Entry.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace markless::map {

/// Counterclockwise from the least one. With `threads`, by divide and conquer.
io::Path hull_corners(const io::Path& vertices, std::optional<int> threads);
inline const parts::Entry<io::Path(const Sites& sites)> cgal_hull_corners{"compare-points",
                                                                          "cgal_hull_corners"};

/// The nearest double.
double area_of_ring(const io::Path& corners);

/// One polygon, line or point, with the fields `vertices` and `area`.
io::Layer hull_layer(const io::Layer& input, const io::Path& corners, double area);

/// The nearest double to the sum of their exact areas.
double area_of_rings(const std::vector<io::Path>& rings);

/// The same as `hull_layer` for the hull of each feature, with the fields of that feature too.
io::Layer each_hull_layer(const io::Layer& input, const std::vector<io::Path>& hulls);

struct Disc {
  io::Point center;
  double squared_radius;
  /// Places among the sites.
  std::vector<std::size_t> support;

  friend bool operator==(const Disc& a, const Disc& b) {
    return a.center == b.center && a.squared_radius == b.squared_radius;
  }
};

/// Nothing without sites.
std::optional<Disc> smallest_disc(const Sites& sites);
/// From `Min_circle_2` with exact constructions, without the support.
inline const parts::Entry<std::optional<Disc>(const Sites& sites)> cgal_smallest_disc{"compare-points",
                                                                                      "cgal_smallest_disc"};

/// A polygon round the disc, its centre and its support points, told apart by the field `kind`. The last have
/// the fields of their features.
io::Layer disc_layer(const Sites& sites, const std::optional<Disc>& disc);

/// For each feature a polygon round its disc, or the centre if the disc is too small for that. It has the
/// fields `center_x`, `center_y` and `squared_radius`, and those of the feature.
io::Layer each_disc_layer(const io::Layer& input, const std::vector<Disc>& discs);

}  // namespace markless::map

#endif  // MARKLESS_MAP_ENCLOSE_H
