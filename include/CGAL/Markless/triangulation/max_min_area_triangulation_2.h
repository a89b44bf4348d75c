// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_MAX_MIN_AREA_TRIANGULATION_2_H
#define CGAL_MARKLESS_TRIANGULATION_MAX_MIN_AREA_TRIANGULATION_2_H

// The triangulation of a convex polygon whose smallest triangle is as large as it can be, after Keil and
// Vassilev. See doc/triangulation.md.

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Max_min_area_search.h>

#include <optional>
#include <string>

namespace CGAL::Markless {
namespace internal {

/// Calls `work` with the search, unless the polygon is empty.
template <class Ring, class NamedParameters, class Work>
void search_max_min_area(const Ring& polygon, const NamedParameters& np, const Work& work) {
  using Traits = Point_traits<Ring, NamedParameters>;
  const Convex_ring<Traits> ring(polygon, np);
  if (ring.size() == 0) return;
  require_memory(2 * Strip_table::bytes_for(ring.size()),
                 "the MaxMin area triangulation of " + std::to_string(ring.size()) + " vertices");
  Max_min_area_search<Traits> search(ring);
  work(search);
}

}  // namespace internal

/// Returns the triangulation of a convex polygon whose smallest triangle is as large as it can be. Every
/// vertex is used, and no triangle is flat. Areas are compared exactly.
///
/// \tparam Ring a `Polygon_2`, or a range of points or of keys for `point_map`. It may run either way round,
///   and have collinear and repeated points.
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input)
/// \return counterclockwise triples of indices into `polygon`
/// \throws Non_finite_error with the index of the point
/// \throws Invalid_input_error with a vertex that shows that the polygon is not convex or has no area
/// \throws Size_error at once, if the tables cannot fit into memory
///
/// Takes expected O(n^2 log n) time. The tables take n^2 / 4 bytes.
template <class Ring, class NamedParameters = parameters::Default_named_parameters>
Index_triples max_min_area_triangulation_2(const Ring& polygon,
                                           const NamedParameters& np = parameters::default_values()) {
  Index_triples triangles;
  internal::search_max_min_area(polygon, np, [&](auto& search) -> void {
    search.maximize();
    triangles = search.triangles();
  });
  return triangles;
}

/// Returns a triangulation of a convex polygon in which no triangle is smaller than `area`, if there is one.
/// The polygon, the named parameters and the errors are those of `max_min_area_triangulation_2`.
///
/// \throws Non_finite_error also if `area` is not finite
///
/// Takes O(n^2) time.
template <class Ring, class NamedParameters = parameters::Default_named_parameters>
std::optional<Index_triples> triangulation_with_min_area_2(
    const Ring& polygon,
    const internal::Wide_number<typename internal::Point_traits<Ring, NamedParameters>::FT>& area,
    const NamedParameters& np = parameters::default_values()) {
  if (!CGAL::is_finite(area)) throw Non_finite_error("the threshold is not finite");
  std::optional<Index_triples> triangles = Index_triples();
  internal::search_max_min_area(polygon, np, [&](auto& search) -> void {
    triangles = search.reaches(area) ? std::optional<Index_triples>(search.triangles()) : std::nullopt;
  });
  return triangles;
}

/// Returns whether `triangulation_with_min_area_2` finds a triangulation for the same arguments, in
/// O(n^2) time.
template <class Ring, class NamedParameters = parameters::Default_named_parameters>
bool has_triangulation_with_min_area_2(
    const Ring& polygon,
    const internal::Wide_number<typename internal::Point_traits<Ring, NamedParameters>::FT>& area,
    const NamedParameters& np = parameters::default_values()) {
  return triangulation_with_min_area_2(polygon, area, np).has_value();
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(max_min_area_triangulation_2,
                                 "For a mesh, pass the triangles to triangles_to_graph_2.")
CGAL_MARKLESS_ACCEPT_ITERATORS(triangulation_with_min_area_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(has_triangulation_with_min_area_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_MAX_MIN_AREA_TRIANGULATION_2_H
