// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_POLYGONIZE_2_H
#define CGAL_MARKLESS_COVERAGE_POLYGONIZE_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/coverage/internal/Region_polygons.h>
#include <CGAL/Markless/coverage/internal/chains.h>
#include <CGAL/Markless/shape/Shape_measures.h>
#include <CGAL/Markless/shape/Shapes_2.h>
#include <CGAL/Markless/sweep/area_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// The edges of a subdivision that have one face on both sides: loose ends, and bridges between rings.
template <class Kernel>
struct Dangles_2 {
  /// How many such edges the exact subdivision has.
  std::size_t number_of_edges = 0;
  /// Those edges, merged into lines that end only where they meet anything else. Each line is a shape.
  Shapes_2<Kernel> lines;
};

namespace internal {

template <class Kernel>
Flat_subdivision_2<Kernel> subdivide_paths(const Shapes_2<Kernel>& shapes) {
  const Shape_layout& layout = shapes.layout();
  Linework_2<Kernel> linework;
  for (Index part = 0; part < layout.number_of_parts(); ++part) {
    for (const Index path : layout.paths(part)) {
      if (layout.kind(part) == Part_kind::lines) linework.add_polyline(shapes.path(path), 0);
      if (is_polygon(layout.kind(part))) linework.add_ring(shapes.path(path), 0);
    }
  }
  return make_subdivision_2(linework);
}

/// `origin(face)` is the face of the exact subdivision that a face of this one came from.
template <class Kernel, class Traits, class Origin>
Shapes_2<Kernel> write_faces(const Flat_subdivision_2<Traits>& flat, const Origin& origin,
                             std::size_t face_count, Shapes_2<Kernel>* dangles) {
  using Point = typename Kernel::Point_2;
  const Flat_arrays<Traits>& arrays = Insider::arrays(flat);
  const Region_polygons<Kernel> polygons(
      flat,
      single_regions(arrays.faces.size(),
                     [&](Index face) -> Index { return origin(face) == 0 ? no_index : origin(face); }),
      face_count, Straight_vertices::all);
  Shapes_2<Kernel> faces;
  for (std::size_t face = 1; face < face_count; faces.close_shape(), ++face) polygons.add(face, faces);
  if (dangles == nullptr) return faces;

  std::vector<char> is_on_ring(arrays.vertex_sites.size());
  const Segment_set loose(is_on_ring.size(), [&](const auto& add) -> void {
    for (Index edge = 0; edge < arrays.supports.size(); ++edge) {
      const Index left = arrays.halfedges[twin_of(2 * edge)].target,
                  right = arrays.halfedges[2 * edge].target;
      if (origin(arrays.face_above(edge)) == origin(arrays.face_below(edge))) {
        add(left, right);
      } else {
        is_on_ring[left] = is_on_ring[right] = 1;
      }
    }
  });
  const Index_lists chains =
      chains_of(loose, [&is_on_ring](Index vertex) -> bool { return is_on_ring[vertex] != 0; });
  std::vector<Point> line;
  for (std::size_t chain = 0; chain < chains.size(); ++chain) {
    line.clear();
    for (const Index vertex : chains[chain])
      line.push_back(arrays.pool.template construct<Point>(arrays.vertex_sites[vertex]));
    dangles->add_part(Part_kind::lines);
    dangles->add_path(line);
    dangles->close_shape();
  }
  return faces;
}

template <class Kernel>
Shapes_2<Kernel> polygonize_table(const Shapes_2<Kernel>& shapes, Shape_measures* measures,
                                  Dangles_2<Kernel>* dangles) {
  const Flat_subdivision_2<Kernel> flat = subdivide_paths(shapes);
  const Flat_arrays<Kernel>& arrays = Insider::arrays(flat);
  const std::size_t count = arrays.faces.size();
  if (measures != nullptr)
    *measures = {{}, count - 1, area_2(flat, [](Index face) -> bool { return face != 0; }), 0};
  if (dangles != nullptr) {
    *dangles = {};
    for (Index edge = 0; edge < arrays.supports.size(); ++edge)
      dangles->number_of_edges += arrays.face_above(edge) == arrays.face_below(edge) ? 1 : 0;
  }
  Shapes_2<Kernel>* const lines = dangles != nullptr ? &dangles->lines : nullptr;
  if constexpr (has_floating_coordinates<typename Kernel::Point_2>()) {
    if (!arrays.pool.crossings.empty()) {
      const Rounded_subdivision_2 rounded = round_flat<typename Kernel::Point_2>(flat, nullptr);
      return write_faces(
          rounded.subdivision, [&rounded](Index face) -> Index { return rounded.faces[face]; }, count, lines);
    }
  }
  return write_faces(
      flat, [](Index face) -> Index { return face; }, count, lines);
}

CGAL_MARKLESS_INSTANCE(coverage, Shapes_2<Epick> polygonize_table(const Shapes_2<Epick>&, Shape_measures*,
                                                                  Dangles_2<Epick>*));

}  // namespace internal

/// Returns the bounded faces of the lines and rings of some shapes, which may cross and overlap. Lone points
/// are left out. See doc/coverage.md.
///
/// \param measures optional: receives the number of the faces and their exact area
/// \param dangles optional: receives the edges that bound no face. They are rounded together with the faces.
/// \return one shape for each face, in the order of their least points. Together they are a valid coverage.
/// They
///   are exact if the kernel constructs exactly, and otherwise rounded as doc/rounding.md says.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
///
/// Takes O((n + k) log n) time for n edges with k crossings.
template <class Kernel>
Shapes_2<Kernel> polygonize_2(const Shapes_2<Kernel>& shapes, Shape_measures* measures = nullptr,
                              Dangles_2<Kernel>* dangles = nullptr) {
  return internal::polygonize_table(internal::require_sound(shapes), measures, dangles);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_COVERAGE_POLYGONIZE_2_H
