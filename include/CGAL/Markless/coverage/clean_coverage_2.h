// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_CLEAN_COVERAGE_2_H
#define CGAL_MARKLESS_COVERAGE_CLEAN_COVERAGE_2_H

#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/coverage/internal/Face_owners.h>
#include <CGAL/Markless/coverage/internal/Region_polygons.h>
#include <CGAL/Markless/coverage/internal/Snapper.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/shape/Shape_measures.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/sweep/area_2.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The distances within which `clean_coverage_2` mends a map. Each is off while it is zero.
struct Cleaning_distances {
  /// Vertices are first joined to the vertices and edges within this distance.
  double snap = 0;
  /// An enclosed gap is filled if it holds no circle with a greater diameter than this.
  double gap_width = 0;
};

namespace internal {

template <class Kernel>
Shape_measures measure_owned_faces(const Shapes_2<Kernel>& shapes, const Coverage_map<Kernel>& map,
                                   const Face_owners<Kernel>& owners, std::size_t polygon_count) {
  Shape_meter<Kernel> meter;
  std::vector<bool> has_face(shapes.size());
  const double area = area_2(map.flat(), [&](Index face) -> bool {
    if (owners(face) != no_index) has_face[owners(face)] = true;
    return owners(face) != no_index;
  });
  for (std::size_t shape = 0; shape < shapes.size(); ++shape) {
    bool is_empty = !has_face[shape];
    for (const Index part : shapes.layout().parts(shape)) {
      if (is_polygon(shapes.layout().kind(part))) continue;
      meter.add_part(shapes, part);
      is_empty = false;
    }
    if (is_empty) meter.measures.empty_shapes.push_back(shape);
  }
  Shape_measures measures = std::move(meter).finish();
  measures.number_of_polygons = polygon_count;
  measures.area = area;
  return measures;
}

/// Settles the overlaps and the narrow gaps. Returns nothing for a valid coverage that has none.
template <class Kernel>
std::optional<Shapes_2<Kernel>> settled_shapes(const Shapes_2<Kernel>& shapes,
                                               const Coverage_map<Kernel>& map, double gap_width,
                                               Shape_measures* measures) {
  const Face_owners<Kernel> owners(map, gap_width);
  if (!owners.has_settled_any() && map.invalid().empty() && map.mismatched_vertices().empty())
    return std::nullopt;
  const Region_polygons<Kernel> polygons(map.flat(), single_regions(map.face_count(), owners), shapes.size(),
                                         Straight_vertices::given);
  Shapes_2<Kernel> out;
  for (std::size_t shape = 0; shape < shapes.size(); out.close_shape(), ++shape) {
    for (const Index part : shapes.layout().parts(shape)) {
      if (!is_polygon(shapes.layout().kind(part))) copy_part(shapes, part, out);
    }
    polygons.add(shape, out);
  }
  if (measures != nullptr) *measures = measure_owned_faces(shapes, map, owners, polygons.exact_count());
  return out;
}

template <class Kernel>
Shapes_2<Kernel> clean_table(const Shapes_2<Kernel>& given, Cleaning_distances distances,
                             Shape_measures* measures) {
  std::optional<Coverage_map<Kernel>> map;
  Shapes_2<Kernel> snapped;
  if (distances.snap > 0) {
    Snapper<Kernel> snapper(given, distances.snap);
    do {
      map.emplace(snapped = snapper.snapped());
    } while (snapper.join_at(map->arrays().pool));
  } else {
    map.emplace(given);
  }
  const Shapes_2<Kernel>& shapes = distances.snap > 0 ? snapped : given;
  std::optional<Shapes_2<Kernel>> settled = settled_shapes(shapes, *map, distances.gap_width, measures);
  if (!settled) return repair_table(shapes, measures, {});
  // Rounding can close the mouth of a gap. The second pass has nothing to round.
  if (has_floating_coordinates<typename Kernel::Point_2>() && distances.gap_width > 0 &&
      !map->arrays().pool.crossings.empty()) {
    if (std::optional<Shapes_2<Kernel>> again =
            settled_shapes(*settled, map.emplace(*settled), distances.gap_width, measures))
      return std::move(*again);
  }
  return std::move(*settled);
}

CGAL_MARKLESS_INSTANCE(coverage, Shapes_2<Epick> clean_table(const Shapes_2<Epick>&, Cleaning_distances,
                                                             Shape_measures*));

}  // namespace internal

/// Makes the polygons of some shapes a valid coverage. Points and lines stay as they are. doc/coverage.md
/// lists the guarantees.
///
/// An overlap goes to the shape that has the longest border with it, among the shapes that cover it. A narrow
/// gap goes to the neighbour that has the longest border with it. Lengths are compared exactly, and a tie
/// goes to the earlier shape. Without distances, a valid coverage keeps its vertices. Cleaning twice changes
/// nothing.
///
/// \param distances optional: how far to snap, and which gaps to fill. Snapping moves no boundary by more
///   than ten times its distance. A gap that is up to a thousandth wider than its distance may be filled too.
/// \param measures optional: receives the counts and measures of the exact result
/// \return one shape for each shape of the input, of which nothing may be left. It is exact if the kernel
///   constructs exactly, and otherwise rounded as doc/rounding.md says.
/// \throws Non_finite_error with the index of a shape that is not finite, or if a distance is not
/// \throws Invalid_input_error with the index of a shape that is unbounded, or if a distance is negative
///
/// Takes O((n + k) log n) time for n edges with k crossings. Snapping takes a few further sweeps.
template <class Kernel>
Shapes_2<Kernel> clean_coverage_2(const Shapes_2<Kernel>& shapes, Cleaning_distances distances = {},
                                  Shape_measures* measures = nullptr) {
  internal::require_distance(distances.snap, "snapping distance");
  internal::require_distance(distances.gap_width, "gap width");
  return internal::clean_table(internal::require_sound(shapes), distances, measures);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_COVERAGE_CLEAN_COVERAGE_2_H
