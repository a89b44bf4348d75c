// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_PROXIMITY_2_H
#define CGAL_MARKLESS_PROXIMITY_PROXIMITY_2_H

#include <CGAL/Markless/core/divide_and_conquer.h>
#include <CGAL/Markless/core/internal/On_demand.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>
#include <CGAL/Markless/proximity/internal/Site_triangles.h>
#include <CGAL/Markless/proximity/internal/Voronoi_builder.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/triangulation/internal/Merging_delaunay.h>

#include <boost/pending/disjoint_sets.hpp>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// One Delaunay triangulation, from which the hull, the Voronoi diagram, the spanning tree and the nearest
/// neighbours follow. `make_proximity_2` builds one. See doc/proximity.md.
///
/// The results refer to the input by index, and of equal points they name the first. Ties between lengths go
/// to the lesser indices. It never changes, so threads can share it.
///
/// \tparam Traits a model of PlaneTraits_2
template <class Traits>
class Proximity_2 {
  using Index = internal::Index;
  using Kernel = typename Kernel_traits<typename Traits::Point_2>::Kernel;

public:
  /// Returns the number of distinct points.
  std::size_t number_of_sites() const { return s_.sites.size(); }

  /// Returns the same set of triangles as `delaunay_triangulation_2`, in O(n) time.
  Index_triples triangles() const {
    Index_triples named = s_.store.corners;
    for (Index_triple& t : named) t = {s_.firsts[t[0]], s_.firsts[t[1]], s_.firsts[t[2]]};
    return named;
  }

  /// Returns the same set of edges as `delaunay_edges_2`, in O(n) time.
  std::vector<Index_pair> edges() const {
    std::vector<Index_pair> named = site_edges();
    for (Index_pair& edge : named) edge = names_of(edge);
    return named;
  }

  /// Returns the same list of corners as `convex_hull_2`, in O(n) time.
  std::vector<std::uint32_t> convex_hull() const {
    std::vector<Index> ring;
    if (s_.store.size() == 0) {
      ring = internal::order_along_line(s_.sites, s_.predicates);
      if (ring.size() > 2) ring.erase(ring.begin() + 1, ring.end() - 1);
    } else {
      const std::vector<internal::Side> sides = internal::hull_sides(s_.store);
      for (std::size_t i = 0; i < sides.size(); ++i) {
        const Index v = s_.store.target(sides[i]);
        if (s_.predicates.orientation(s_.sites[s_.store.source(sides[i])], s_.sites[v],
                                      s_.sites[s_.store.target(sides[(i + 1) % sides.size()])]) != COLLINEAR)
          ring.push_back(v);
      }
      const auto is_less = [this](Index a, Index b) -> bool {
        return s_.predicates.compare_xy(s_.sites[a], s_.sites[b]) == SMALLER;
      };
      std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end(), is_less), ring.end());
    }
    for (Index& v : ring) v = s_.firsts[v];
    return ring;
  }

  /// Returns the Voronoi diagram, in O(n) time. The traits must be a kernel, not a projection.
  Voronoi_diagram_2<Traits> voronoi_diagram() const {
    return Voronoi_diagram_2<Traits>(internal::Voronoi_builder<Traits>(s_).build());
  }

  /// Returns the edges of the Euclidean minimum spanning tree of the distinct points, from the shortest up.
  /// Takes O(n log n) time.
  std::vector<Index_pair> minimum_spanning_tree() const {
    std::vector<Measured_edge> sorted;
    for (const Index_pair& edge : site_edges()) sorted.push_back(measured(edge));
    internal::sort_values<Sequential_tag>(
        sorted.data(), sorted.size(),
        [this](const Measured_edge& a, const Measured_edge& b) -> bool { return is_shorter(a, b); });
    boost::disjoint_sets_with_storage<> components(s_.sites.size());
    std::vector<Index_pair> tree;
    for (const Measured_edge& edge : sorted) {
      const std::size_t a = components.find_set(std::size_t{edge.ends[0]}),
                        b = components.find_set(std::size_t{edge.ends[1]});
      if (a == b) continue;
      components.link(a, b);
      tree.push_back(names_of(edge.ends));
    }
    return tree;
  }

  /// Returns, for each point of the input, the nearest point that differs from it; nothing if all points are
  /// equal. Takes O(n) time.
  std::vector<std::optional<std::uint32_t>> nearest_neighbors() const {
    std::vector<std::optional<Measured_edge>> shortest(s_.sites.size());
    for (const Index_pair& ends : site_edges()) {
      const Measured_edge edge = measured(ends);
      for (const Index v : ends) {
        if (!shortest[v] || is_shorter(edge, *shortest[v])) shortest[v] = edge;
      }
    }
    std::vector<std::optional<std::uint32_t>> nearest;
    nearest.reserve(s_.ranks.size());
    for (const Index v : s_.ranks)
      nearest.push_back(shortest[v]
                            ? std::optional(s_.firsts[shortest[v]->ends[0] ^ shortest[v]->ends[1] ^ v])
                            : std::nullopt);
    return nearest;
  }

  /// Returns the index of the point that is nearest to `p`, and the least index in a tie; nothing if there is
  /// no point.
  ///
  /// \throws Non_finite_error if `p` is not finite
  ///
  /// The first call builds a `Kd_tree_2`, in O(n log n) time. A query then costs what
  /// `Kd_tree_2::nearest` does.
  std::optional<std::uint32_t> nearest_site(const typename Traits::Point_2& p) const {
    using Plane_point = typename Kernel::Point_2;
    const auto in_plane = [](const typename Traits::Point_2& q) -> Plane_point {
      return {q.cartesian(internal::Axes_of<Traits>::x), q.cartesian(internal::Axes_of<Traits>::y)};
    };
    const auto build = [&]() -> Kd_tree_2<Kernel> {
      std::vector<Plane_point> points;
      points.reserve(s_.ranks.size());
      for (const Index site : s_.ranks) points.push_back(in_plane(s_.sites[site]));
      return Kd_tree_2<Kernel>(points);
    };
    return tree_.get(build).nearest(in_plane(p));
  }

  /// For the library's own use.
  explicit Proximity_2(internal::Site_triangles<Traits> triangles) : s_(std::move(triangles)) {}

private:
  struct Measured_edge {
    /// The squared length, to a relative 2^-50; NaN where doubles cannot give that.
    double length;
    Index_pair ends;
  };

  Measured_edge measured(const Index_pair& ends) const {
    if constexpr (internal::fits_doubles<typename Traits::Point_2>()) {
      const internal::Xy<double> step = internal::coordinates_as<double, Traits>(s_.sites[ends[0]]) -
                                        internal::coordinates_as<double, Traits>(s_.sites[ends[1]]);
      if (const double length = dot(step, step); length > 0x1p-900 && length < 0x1p1000)
        return {length, ends};
    }
    return {NAN, ends};
  }

  bool is_shorter(const Measured_edge& a, const Measured_edge& b) const {
    if (std::fabs(a.length - b.length) > 0x1p-48 * a.length) return a.length < b.length;
    const Sign order = internal::exact_sign<internal::Length_difference, Traits>(
        s_.sites[a.ends[0]], s_.sites[a.ends[1]], s_.sites[b.ends[0]], s_.sites[b.ends[1]]);
    return order != ZERO ? order == NEGATIVE : names_of(a.ends) < names_of(b.ends);
  }

  Index_pair names_of(const Index_pair& edge) const {
    return {std::min(s_.firsts[edge[0]], s_.firsts[edge[1]]),
            std::max(s_.firsts[edge[0]], s_.firsts[edge[1]])};
  }

  std::vector<Index_pair> site_edges() const {
    std::vector<Index_pair> list;
    s_.store.for_each_side([&](internal::Side s) -> void {
      if (s < s_.store.twin(s)) list.push_back({s_.store.source(s), s_.store.target(s)});
    });
    const std::vector<Index> line =
        list.empty() ? internal::order_along_line(s_.sites, s_.predicates) : std::vector<Index>();
    for (std::size_t i = 1; i < line.size(); ++i) list.push_back({line[i - 1], line[i]});
    return list;
  }

  internal::Site_triangles<Traits> s_;
  internal::On_demand<Kd_tree_2<Kernel>> tree_;
};

/// Returns the Proximity_2 of some points, by divide and conquer. The results do not depend on the tag or on
/// the number of threads.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`
/// \tparam PointRange a range of 2D points, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the points; default: identity), `geom_traits`
///   (a model of PlaneTraits_2; default: the points' kernel)
/// \throws Non_finite_error with the index of the point
///
/// Takes O(n log n) time.
template <class ConcurrencyTag = Sequential_tag, class PointRange,
          class NamedParameters = parameters::Default_named_parameters>
Proximity_2<internal::Point_traits<PointRange, NamedParameters>> make_proximity_2(
    const PointRange& points, const NamedParameters& np = parameters::default_values()) {
  using Traits = internal::Point_traits<PointRange, NamedParameters>;
  internal::Merging_delaunay<Traits> algorithm(internal::geom_traits_parameter<Traits>(np));
  internal::Site_triangles<Traits> result{
      algorithm.predicates,
      {},
      {},
      {},
      internal::merge_triangulations<Divide_and_conquer<ConcurrencyTag>>(algorithm, points, np, true)};
  result.ranks.resize(algorithm.points.size() + algorithm.repeats.size());
  for (const internal::Named_point<typename Traits::Point_2>& site : algorithm.points) {
    result.ranks[site.name] = static_cast<internal::Index>(result.sites.size());
    result.sites.push_back(site.point);
    result.firsts.push_back(site.name);
  }
  for (const auto& [repeat, first] : algorithm.repeats) result.ranks[repeat] = result.ranks[first];
  return Proximity_2<Traits>(std::move(result));
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(make_proximity_2, "It is a Proximity_2.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_PROXIMITY_2_H
