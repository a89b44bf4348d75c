// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_CHECK_COVERAGE_2_H
#define CGAL_MARKLESS_COVERAGE_CHECK_COVERAGE_2_H

#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/coverage/internal/Coverage_map.h>
#include <CGAL/Markless/coverage/internal/Region_polygons.h>
#include <CGAL/Markless/polygon/Polygon_fault_2.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <array>
#include <cstddef>
#include <optional>
#include <set>
#include <vector>

namespace CGAL::Markless {

/// The ways in which some shapes can fail to be a coverage.
enum class Coverage_fault_kind {
  /// The polygons of a shape are no valid multipolygon.
  invalid,
  /// Several shapes cover a face.
  overlap,
  /// No shape covers a bounded face, and the face is narrow.
  gap,
  /// A vertex of one shape lies inside an edge of another.
  mismatch
};

/// How many faults of each kind a map has.
struct Coverage_counts {
  /// The number of invalid shapes.
  std::size_t invalid = 0;
  /// The number of faces that are overlaps, and of faces that are gaps.
  std::size_t overlaps = 0, gaps = 0;
  /// The number of vertices at which borders do not match.
  std::size_t mismatches = 0;

  /// Returns whether there is no fault.
  bool is_coverage() const { return invalid + overlaps + gaps + mismatches == 0; }
};

/// One fault of a map.
template <class Kernel>
struct Coverage_fault_2 {
  /// What is wrong.
  Coverage_fault_kind kind;
  /// The indices, in ascending order, of the shape that is invalid, or of the shapes that cover the overlap,
  /// border on the gap or meet at the vertex.
  std::vector<std::size_t> shapes;
  /// For an invalid shape: why it is invalid.
  std::optional<Polygon_fault_2<typename Kernel::Point_2>> reason;
};

/// The faults of a map, and where they are.
template <class Kernel>
struct Coverage_faults_2 {
  /// The faults, in the order of their kinds.
  std::vector<Coverage_fault_2<Kernel>> faults;
  /// One shape for each fault. For an overlap or a gap it is the face, and the faces are rounded together.
  /// For any other fault, and for a face that is thinner than the rounding, it is a point.
  Shapes_2<Kernel> shapes;
};

namespace internal {

/// `faces` has the overlaps, and then the gaps.
template <class Kernel>
Coverage_faults_2<Kernel> describe_faults(const Coverage_map<Kernel>& map, const std::vector<Index>& faces,
                                          const std::vector<Index>& vertices) {
  using Point = typename Kernel::Point_2;
  using Kind = Coverage_fault_kind;
  const Flat_arrays<Kernel>& arrays = map.arrays();
  Coverage_faults_2<Kernel> found;
  const auto add_point = [&found](const Point& p) -> void {
    found.shapes.add_part(Part_kind::points);
    found.shapes.add_path(std::array<Point, 1>{p});
  };
  for (const auto& [shape, reason] : map.invalid()) {
    found.faults.push_back({Kind::invalid, {shape}, reason});
    if (reason.kind != Polygon_fault_kind::empty_ring) add_point(reason.at);
    found.shapes.close_shape();
  }

  std::vector<Index> fault_of(map.face_count(), no_index);
  for (const Index face : faces) {
    fault_of[face] = static_cast<Index>(found.faults.size());
    std::set<std::size_t> round;
    if (map.depth(face) == 0) {
      arrays.for_each_halfedge_of(face, [&](Index h) -> void {
        map.for_each_shape_along(h / 2, [&round](Index shape) -> void { round.insert(shape); });
      });
    }
    found.faults.push_back(
        {map.depth(face) == 0 ? Kind::gap : Kind::overlap, {round.begin(), round.end()}, {}});
  }
  std::set<std::size_t> covering;
  map.tour(
      [&covering](Index shape, bool) -> void {
        if (!covering.insert(shape).second) covering.erase(shape);
      },
      [&](Index face) -> void {
        if (covering.size() > 1) found.faults[fault_of[face]].shapes.assign(covering.begin(), covering.end());
      });
  const Region_polygons<Kernel> polygons(
      map.flat(),
      single_regions(fault_of.size(), [&fault_of](Index face) -> Index { return fault_of[face]; }),
      found.faults.size(), Straight_vertices::all);
  for (const Index face : faces) {
    if (!polygons.add(fault_of[face], found.shapes))
      add_point(arrays.pool.template construct<Point>(arrays.site_at(arrays.entry_of(face))));
    found.shapes.close_shape();
  }

  for (const Index vertex : vertices) {
    found.faults.push_back({Kind::mismatch, map.shapes_at(vertex), {}});
    add_point(arrays.pool.points[arrays.vertex_sites[vertex]]);
    found.shapes.close_shape();
  }
  return found;
}

template <class Kernel>
Coverage_counts check_table(const Shapes_2<Kernel>& shapes, double gap_width,
                            Coverage_faults_2<Kernel>* faults) {
  const Coverage_map<Kernel> map(shapes);
  std::vector<Index> faces;
  double listed = 0;
  for (Index face = 1; face < map.face_count(); ++face) {
    if (map.depth(face) > 1) faces.push_back(face);
    listed += map.depth(face);
  }
  const std::size_t overlaps = faces.size();
  for (Index face = 1; face < map.face_count(); ++face) {
    if (map.is_narrow_gap(face, gap_width)) faces.push_back(face);
  }
  const std::vector<Index> vertices = map.mismatched_vertices();
  if (faults != nullptr) {
    require_memory(listed * sizeof(std::size_t), "the list of the shapes that cover each overlap");
    *faults = describe_faults(map, faces, vertices);
  }
  return {map.invalid().size(), overlaps, faces.size() - overlaps, vertices.size()};
}

CGAL_MARKLESS_INSTANCE(coverage, Coverage_counts check_table(const Shapes_2<Epick>&, double,
                                                             Coverage_faults_2<Epick>*));

}  // namespace internal

/// Checks whether the polygons of some shapes are a *coverage*: each shape is valid, none overlaps another,
/// and shared borders match vertex for vertex. Points and lines are left out. See doc/coverage.md.
///
/// \param gap_width a face that no shape covers is a fault if it is bounded, and holds no circle with a
///   greater diameter than this. A face that is up to a thousandth wider may count too. By default no gap is
///   a fault.
/// \param faults optional: receives each fault, with its geometry
/// \throws Non_finite_error with the index of a shape that is not finite, or if the width is not
/// \throws Invalid_input_error with the index of a shape that is unbounded, or if the width is negative
/// \throws Size_error if the faults would not fit into memory
///
/// Takes O((n + k) log n) time for n edges with k crossings, and for `faults` the time to list their shapes.
template <class Kernel>
Coverage_counts check_coverage_2(const Shapes_2<Kernel>& shapes, double gap_width = 0,
                                 Coverage_faults_2<Kernel>* faults = nullptr) {
  return internal::check_table(internal::require_sound(shapes),
                               internal::require_distance(gap_width, "gap width"), faults);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_COVERAGE_CHECK_COVERAGE_2_H
