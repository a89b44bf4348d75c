// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_LOCATE_H
#define MARKLESS_MAP_LOCATE_H

#include <io/layer.h>

#include <cstddef>
#include <string>
#include <vector>

namespace markless::map {

/// The distinct vertices of a layer, in the order in which they first appear.
std::vector<io::Point> distinct_vertices(const io::Layer& layer);

struct Location {
  /// "vertex", "edge", "face" or "unbounded".
  std::string kind;
  /// The places in the map of the features that hold the point, on their boundaries too, in ascending order.
  std::vector<std::size_t> features;
};

/// It builds the subdivision only if some point is on a line or a ring, or lies between the polygons.
std::vector<Location> locate(const io::Layer& map, const std::vector<io::Point>& points);

struct Packed_locations {
  /// The attributes of the map, with a warning if its point features are not known and may matter.
  io::Layer map;
  std::vector<Location> locations;
};

/// As `locate`, on a packed map, which is opened for it.
Packed_locations locate_in_packed(const std::string& path, const std::vector<io::Point>& points);

/// One point for each distinct vertex of each feature of `queries`, with the fields `location` and
/// `features`, the feature's own fields, and those of the first feature that holds it, prefixed with `map_`.
/// `locations` are those of `distinct_vertices(queries)`.
io::Layer location_layer(const io::Layer& map, const io::Layer& queries,
                         const std::vector<Location>& locations);

}  // namespace markless::map

#endif  // MARKLESS_MAP_LOCATE_H
