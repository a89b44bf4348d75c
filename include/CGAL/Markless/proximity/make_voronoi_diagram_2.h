// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_MAKE_VORONOI_DIAGRAM_2_H
#define CGAL_MARKLESS_PROXIMITY_MAKE_VORONOI_DIAGRAM_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/internal/Beach_sweep.h>
#include <CGAL/Markless/proximity/internal/Voronoi_builder.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>

#include <type_traits>
#include <utility>

namespace CGAL::Markless {

/// The default policy of `make_voronoi_diagram_2`, and the faster one. It builds the dual of
/// `delaunay_triangulation_2`, and takes a model of DelaunayVisitor.
struct Delaunay_dual {};

/// The policy of `make_voronoi_diagram_2` that runs Fortune's sweep from left to right, in O(n log n) time on
/// every input. Its visitor is a model of FortuneVisitor, with any of these members, which are called after
/// each event. `beach.sites()` lists the site of each arc, from the bottom up.
///
///     void visit_site(std::size_t index, const auto& beach);
///     void visit_circle(const Index_triple& sites, const auto& beach);
struct Fortune_sweep {};

/// Returns the Voronoi diagram of some points. Repeated, collinear and cocircular points all work. Both
/// policies give the same diagram, but they number its elements differently.
///
/// \tparam Policy `Delaunay_dual` (default), or `Fortune_sweep` for the textbook's VoronoiDiagram
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input), `visitor` (a model of DelaunayVisitor, or of
///   FortuneVisitor for the sweep; default: none), and for `Delaunay_dual` a `random_seed` (an unsigned
///   integer; default: 0)
/// \throws Non_finite_error with the index of the point
template <class Policy = Delaunay_dual, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Voronoi_diagram_2<internal::Point_traits<PointRange, NamedParameters>> make_voronoi_diagram_2(
    const PointRange& points, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  static_assert(std::is_same_v<Policy, Delaunay_dual> || std::is_same_v<Policy, Fortune_sweep>,
                "The policy is Delaunay_dual or Fortune_sweep.");
  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  const auto find_triangles = [&]() -> internal::Site_triangles<Traits> {
    if constexpr (std::is_same_v<Policy, Delaunay_dual>) {
      return internal::site_triangles_of(internal::build_delaunay<Sorted_walk>(points, np, visitor));
    } else {
      const Traits traits = internal::geom_traits_parameter<Traits>(np);
      internal::Ranked_points<typename Traits::Point_2> sites =
          internal::rank_points(internal::points_of(points, np), traits);
      return internal::Beach_sweep(std::move(sites), traits, visitor).run();
    }
  };
  return Voronoi_diagram_2<Traits>(internal::Voronoi_builder<Traits>(find_triangles()).build());
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(make_voronoi_diagram_2, "It is a Voronoi_diagram_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_MAKE_VORONOI_DIAGRAM_2_H
