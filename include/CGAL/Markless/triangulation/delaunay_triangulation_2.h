// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_DELAUNAY_TRIANGULATION_2_H
#define CGAL_MARKLESS_TRIANGULATION_DELAUNAY_TRIANGULATION_2_H

// The Delaunay triangulation of a range of points. See doc/triangulation.md.

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/named_parameters.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Delaunay_builder.h>
#include <CGAL/Markless/triangulation/internal/Merging_delaunay.h>
#include <CGAL/Markless/triangulation/internal/Small_delaunay.h>

#include <algorithm>
#include <iterator>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The default policy of `delaunay_triangulation_2`. It inserts random samples of growing size, each along a
/// Hilbert curve, and walks from each point to the next. A few hundred points or fewer are inserted from left
/// to right, unless there is a visitor.
struct Sorted_walk {};

/// The policy of `delaunay_triangulation_2` that inserts in random order, and locates by the textbook's
/// history graph. It takes expected O(n log n) time on every input.
struct History_graph {};

namespace internal {

template <class Policy, class PointRange, class NamedParameters, class Visitor>
Far_triangulation<Point_traits<PointRange, NamedParameters>> build_delaunay(const PointRange& points,
                                                                            const NamedParameters& np,
                                                                            Visitor& visitor) {
  static_assert(std::is_same_v<Policy, Sorted_walk> || std::is_same_v<Policy, History_graph>,
                "The policy is Sorted_walk or History_graph.");
  using Traits = Point_traits<PointRange, NamedParameters>;
  using Locator = std::conditional_t<std::is_same_v<Policy, Sorted_walk>, Walking_locator, History_locator>;
  return Delaunay_builder<Traits, Locator, Visitor>(geom_traits_parameter<Traits>(np), visitor)
      .build(points_of(points, np), seed_parameter(np));
}

}  // namespace internal

/// Returns the triangles of the Delaunay triangulation of some points.
///
/// Repeated, collinear and cocircular points all work. Ties are broken by the points alone, so the set of
/// triangles depends on neither the seed, the policy nor the order of the input.
///
/// \tparam Policy `Sorted_walk` (default); `History_graph`, which is the textbook's DelaunayTriangulation; or
///   `Divide_and_conquer`, which takes O(n log n) time on every input and reads neither a seed nor a visitor
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel), `random_seed` (an unsigned integer; default:
///   0), `visitor` (a model of DelaunayVisitor; default: none) with any of the members below
/// \return counterclockwise triples of indices into `points`. There are no triangles if all points lie on
///   one line.
/// \throws Non_finite_error with the index of the point
///
///     void visit_point(std::size_t index);            // before it is inserted
///     void add_triangle(const Index_triple& t);
///     void remove_triangle(const Index_triple& t);
template <class Policy = Sorted_walk, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Index_triples delaunay_triangulation_2(const PointRange& points,
                                       const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  if constexpr (internal::is_detected<internal::Concurrency_of, Policy>) {
    internal::Merging_delaunay<Traits> algorithm(internal::geom_traits_parameter<Traits>(np));
    return internal::merge_triangulations<Policy>(algorithm, points, np, false).corners;
  } else {
    if constexpr (std::is_same_v<Policy, Sorted_walk> && internal::suits_small_delaunay<Traits>() &&
                  !internal::is_visitor<internal::Visitor_parameter<NamedParameters>>) {
      using Small = internal::Small_delaunay<Traits>;
      if (std::distance(std::begin(points), std::end(points)) <= std::ptrdiff_t{Small::most_points}) {
        if (std::optional<Index_triples> few = Small(internal::geom_traits_parameter<Traits>(np))
                                                   .triangulate(internal::points_of(points, np)))
          return std::move(*few);
      }
    }
    internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
    internal::Far_triangulation<Traits> result = internal::build_delaunay<Policy>(points, np, visitor);
    Index_triples triangles = std::move(result.store.corners);
    triangles.erase(std::remove_if(triangles.begin(), triangles.end(), internal::has_far_corner),
                    triangles.end());
    for (Index_triple& t : triangles) t = {result.names[t[0]], result.names[t[1]], result.names[t[2]]};
    return triangles;
  }
}

/// Returns the edges of the Delaunay triangulation, each once and with the lesser index first. If all points
/// lie on one line, they are joined in their order along it.
///
/// \tparam Policy `Sorted_walk` (default) or `History_graph`
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel), `random_seed` (an unsigned integer; default:
///   0), `visitor` (a model of DelaunayVisitor; default: none)
/// \throws Non_finite_error with the index of the point
template <class Policy = Sorted_walk, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
std::vector<Index_pair> delaunay_edges_2(const PointRange& points,
                                         const NamedParameters& np = parameters::default_values()) {
  internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
  const internal::Far_triangulation<internal::Point_traits<PointRange, NamedParameters>> result =
      internal::build_delaunay<Policy>(points, np, visitor);
  std::vector<Index_pair> edges;
  edges.reserve(3 * result.names.size());
  result.store.for_each_side([&](internal::Side s) -> void {
    const internal::Index a = result.store.source(s), b = result.store.target(s);
    if (!internal::is_far(a) && !internal::is_far(b) && result.names[a] < result.names[b])
      edges.push_back({result.names[a], result.names[b]});
  });
  return edges;
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(delaunay_triangulation_2,
                                 "For a mesh, pass the triangles to triangles_to_graph_2.")
CGAL_MARKLESS_RETURNS_ITS_RESULT(delaunay_edges_2, "It is a vector of pairs of indices.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_DELAUNAY_TRIANGULATION_2_H
