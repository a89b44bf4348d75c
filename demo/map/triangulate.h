// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_TRIANGULATE_H
#define MARKLESS_MAP_TRIANGULATE_H

#include <io/layer.h>
#include <map/Grid.h>
#include <parts/Entry.h>

#include <cstddef>
#include <optional>

namespace markless::map {

enum class Criterion {
  any,
  delaunay,
  max_min_area,
  min_max_area,
  max_min_inradius,
  max_min_angle,
  min_weight
};

/// The cubic program takes some minutes at this size.
inline constexpr std::size_t most_cubic_vertices = 3000;

struct Triangle_summary {
  std::size_t triangles = 0;
  /// Exact, and rounded at the end.
  double area = 0;
  std::optional<double> min_area;
};

/// Triangulates each polygon of a layer by itself. An invalid feature is read by its fill rule, and its
/// crossings become vertices. Throws `Input_error` if a polygon is not fit for the criterion.
///
/// If `triangles` is given, it becomes a layer of them, with the fields `feature` and `area` and those of the
/// feature.
Triangle_summary triangulate(const io::Layer& layer, Criterion criterion, io::Layer* triangles = nullptr,
                             int threads = 1);

/// The place of `area` among those fields.
inline constexpr std::size_t triangle_area_field = 1;

/// Rounding can give a triangle more corners, or split it. This makes a feature of each triangle of such a
/// one, with the same values, but with its own area in the field `area_field`.
/// If the layer was rounded to a grid, the triangles that are flat on that grid go.
void cut_into_triangles(io::Layer& layer, const std::optional<Grid>& grid,
                        std::optional<std::size_t> area_field = std::nullopt);

template <class Count>
std::size_t sum_over_polygons(const io::Layer& layer, const Count& count) {
  std::size_t sum = 0;
  for (const io::Feature& feature : layer.features) {
    for (const io::Polygon& polygon : feature.polygons) sum += count(polygon);
  }
  return sum;
}

/// For valid polygons: the number of triangles, by this library and by CGAL's constrained Delaunay
/// triangulation.
std::size_t count_triangles(const io::Layer& valid, Criterion criterion);
inline const parts::Entry<std::size_t(const io::Layer& valid)> cgal_count_triangles{"compare-triangulations",
                                                                                    "cgal_count_triangles"};

}  // namespace markless::map

#endif  // MARKLESS_MAP_TRIANGULATE_H
