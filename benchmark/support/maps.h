// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_MAPS_H
#define MARKLESS_BENCHMARK_SUPPORT_MAPS_H

#include <map/internal/shapes.h>
#include <support/grid_inputs.h>

#include <string>
#include <utility>
#include <vector>

namespace markless::bench {

/// The distinct segments of a map's lines and rings, without those of length zero.
test::Sketch segments_of_map(const std::string& path);

/// The segments of some shapes, with any repeats.
test::Sketch segments_of_shapes(const std::vector<map::Shape>& shapes);

/// The segments of each real map by its name, and then those of 500 discs that overlap.
std::vector<std::pair<std::string, test::Sketch>> real_and_crowded(const std::vector<std::string>& paths);

/// The distinct ends of the segments of a map, in random order.
std::vector<CGAL::Epick::Point_2> vertices_of_map(const std::string& path);

/// The features of a map, repaired, since most peers refuse invalid polygons.
std::vector<map::Shape> valid_shapes(const std::string& path);

/// All their polygons.
std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>> valid_polygons(const std::string& path);

/// Without its folder and its extension.
std::string name_of_map(const std::string& path);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_MAPS_H
