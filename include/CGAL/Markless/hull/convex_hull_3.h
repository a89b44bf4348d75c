// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_CONVEX_HULL_3_H
#define CGAL_MARKLESS_HULL_CONVEX_HULL_3_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/hull/internal/add_hull_to_graph.h>
#include <CGAL/Markless/hull/internal/grow_hull.h>
#include <CGAL/Markless/hull/internal/merge_facets.h>
#include <CGAL/Markless/hull/internal/points_in_space.h>

#include <algorithm>
#include <cstdint>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

/// The default policy of `convex_hull_3`, which always inserts the point that is farthest from a facet. It is
/// the faster policy, but takes O(n^2) time at worst.
struct Farthest_first {};

/// The policy of `convex_hull_3` that runs the textbook's ConvexHull, with a random order and the conflict
/// graph. It takes expected O(n log n) time on every input.
struct Conflict_graph {};

/// A hull in space, by the indices of the input. Of equal points it names the first.
struct Convex_hull_3 {
  /// The dimension: -1 without points, 0 for one point, 1 for a segment, 2 for a polygon and 3 for a solid.
  int dimension = -1;
  /// The corners, in ascending order. A point in the middle of an edge or a facet is not a corner.
  std::vector<std::uint32_t> corners;

  /// The facets. Each is a strictly convex polygon that starts at its least index and runs counterclockwise,
  /// seen from outside. No two facets lie in one plane. A flat hull has one facet.
  std::vector<std::vector<std::uint32_t>> facets;
};

/// Returns the convex hull of some points in space. Flat, collinear, single and repeated points work. Every
/// policy and seed gives the same corners and the same set of facets. `hull_to_graph_3` makes a mesh of
/// the result.
///
/// \tparam Policy `Farthest_first` (default) or `Conflict_graph`
/// \tparam PointRange a range of `Point_3`, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a kernel; default: the kernel of the input), and for `Conflict_graph` a `random_seed` (an unsigned
///   integer; default: 0)
/// \throws Non_finite_error with the index of the point
template <class Policy = Farthest_first, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Convex_hull_3 convex_hull_3(const PointRange& range,
                            const NamedParameters& np = parameters::default_values()) {
  static_assert(std::is_same_v<Policy, Farthest_first> || std::is_same_v<Policy, Conflict_graph>,
                "The policy is Farthest_first or Conflict_graph.");
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  const Traits traits = internal::geom_traits_parameter<Traits>(np);
  const std::vector<typename Traits::Point_3> points = internal::points_in_space<Traits>(range, np);
  if (points.empty()) return {};
  const std::vector<internal::Index> simplex = internal::find_simplex(points, traits);
  Convex_hull_3 hull{static_cast<int>(simplex.size()) - 1, {}, {}};
  if (hull.dimension < 2) hull.corners = simplex;
  if (hull.dimension == 2) hull.facets = {internal::flat_hull(points, simplex, traits)};
  if (hull.dimension == 3) {
    internal::Hull_mesh<Traits> mesh(points, traits, {simplex[0], simplex[1], simplex[2], simplex[3]});
    if constexpr (std::is_same_v<Policy, Conflict_graph>) {
      internal::grow_with_conflict_graph(mesh, internal::seed_parameter(np));
    } else {
      internal::Farthest_first_growth<Traits>(mesh).run();
    }
    hull.facets = internal::merge_facets(mesh);
    internal::name_first_copies(points, traits, hull.facets);
  }
  std::vector<bool> is_listed(points.size());
  for (std::vector<std::uint32_t>& facet : hull.facets) {
    std::rotate(facet.begin(), std::min_element(facet.begin(), facet.end()), facet.end());
    for (const std::uint32_t v : facet) {
      if (!is_listed[v]) hull.corners.push_back(v);
      is_listed[v] = true;
    }
  }
  std::sort(hull.corners.begin(), hull.corners.end());
  return hull;
}

/// Replaces the contents of a graph by the convex hull of some points, as CGAL's `convex_hull_3` does. The
/// facets are cut into triangles.
///
/// \tparam Graph a `MutableFaceGraph`
/// \param np optional: those of the overload that returns the hull, and `vertex_point_map` (a writable
///   property map from the graph's vertices to points; default: the graph's own)
/// \throws Non_finite_error with the index of the point. The graph then stays as it was.
template <class Policy = Farthest_first, class PointRange, class Graph,
          class NamedParameters = parameters::Default_named_parameters,
          class = internal::Range_value<PointRange>, internal::If_output<PointRange, Graph> = true,
          std::enable_if_t<!internal::is_detected<internal::Category_of, Graph>, bool> = true>
void convex_hull_3(const PointRange& range, Graph& graph,
                   const NamedParameters& np = parameters::default_values()) {
  using Point = typename internal::Point_reader<PointRange, NamedParameters>::Item;
  // The range may be the graph's own points.
  const std::vector<Point> points = internal::Point_reader(range, np).all();
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  const Convex_hull_3 hull = Markless::convex_hull_3<Policy>(
      points, parameters::geom_traits(internal::geom_traits_parameter<Traits>(np))
                  .random_seed(internal::seed_parameter(np)));
  clear(graph);
  internal::add_hull_to_graph(points, hull, graph, np, true);
}

/// Returns the hull of the points between two iterators.
template <class Policy = Farthest_first, class Iterator, internal::If_iterator<Iterator> = true>
Convex_hull_3 convex_hull_3(Iterator first, Iterator last) {
  return Markless::convex_hull_3<Policy>(internal::range_of(first, last));
}

/// Computes the hull of the points between two iterators, with named parameters, a graph to fill, or both.
template <class Policy = Farthest_first, class First, class Last, class Third, class... Rest,
          internal::If_iterators<First, Last> = true>
auto convex_hull_3(First first, Last last, Third&& third, const Rest&... rest) {
  return Markless::convex_hull_3<Policy>(internal::range_of(first, last), std::forward<Third>(third),
                                         rest...);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_HULL_CONVEX_HULL_3_H
