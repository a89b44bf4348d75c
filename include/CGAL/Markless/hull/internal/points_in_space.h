// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_HULL_INTERNAL_POINTS_IN_SPACE_H
#define CGAL_MARKLESS_HULL_INTERNAL_POINTS_IN_SPACE_H

// What a hull in space needs to know of its input, before and after it grows.

#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/hull/convex_hull_2.h>
#include <CGAL/Markless/hull/internal/Hull_mesh.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

template <class Traits, class Range, class NamedParameters>
std::vector<typename Traits::Point_3> points_in_space(const Range& range, const NamedParameters& np) {
  const Point_reader<Range, NamedParameters> input(range, np);
  std::vector<typename Traits::Point_3> points;
  reserve_large(points, input.size());
  for (std::size_t i = 0; i < input.size(); ++i) {
    const typename Traits::Point_3& p = points.emplace_back(input[i]);
    if constexpr (has_floating_coordinates<typename Traits::Point_3>()) {
      if (!(0 * p.x() + 0 * p.y() + 0 * p.z() == 0)) throw_non_finite_point(i);
    }
  }
  return points;
}

/// The point that is farthest by a rough `distance` if that one `is_off`, else any that is, else `no_index`.
template <class Distance, class IsOff>
Index far_point(Index count, const Distance& distance, const IsOff& is_off) {
  Index best = 0;
  double most = 0;
  for (Index p = 0; p < count; ++p) {
    if (const double d = distance(p); d > most) {
      most = d;
      best = p;
    }
  }
  if (is_off(best)) return best;
  for (Index p = 0; p < count; ++p) {
    if (is_off(p)) return p;
  }
  return no_index;
}

/// Line 1 of ConvexHull: up to four points that span all of them. The first two are the least and the
/// greatest.
template <class Traits>
std::vector<Index> find_simplex(const std::vector<typename Traits::Point_3>& p, const Traits& traits) {
  const Index count = static_cast<Index>(p.size());
  const Index a =
      static_cast<Index>(std::min_element(p.begin(), p.end(), traits.less_xyz_3_object()) - p.begin());
  const Index b =
      static_cast<Index>(std::max_element(p.begin(), p.end(), traits.less_xyz_3_object()) - p.begin());
  if (a == b) return {a};
  const Space_predicates<Traits> predicates(traits);
  const Xyz<double> axis = offset(p[a], p[b]);
  const Index c = far_point(
      count, [&](Index i) -> double { return reach(cross(axis, offset(p[a], p[i]))); },
      [&](Index i) -> bool { return !predicates.are_collinear(p[a], p[b], p[i]); });
  if (c == no_index) return {a, b};
  const Xyz<double> normal = cross(axis, offset(p[a], p[c]));
  const auto side = [&](Index i) -> Orientation { return predicates.orientation(p[a], p[b], p[c], p[i]); };
  const Index d = far_point(
      count, [&](Index i) -> double { return std::fabs(dot(normal, offset(p[a], p[i]))); },
      [&](Index i) -> bool { return side(i) != COPLANAR; });
  if (d == no_index) return {a, b, c};
  return side(d) == NEGATIVE ? std::vector<Index>{a, b, c, d} : std::vector<Index>{b, a, c, d};
}

/// In a plane of two axes in which the triangle keeps an area.
template <class Traits>
std::vector<Index> flat_hull(const std::vector<typename Traits::Point_3>& points,
                             const std::vector<Index>& triangle, const Traits& traits) {
  int axis = 0;
  const auto shadow = [&](Index i) -> typename Traits::Point_2 {
    return {points[i].cartesian(axis), points[i].cartesian((axis + 1) % 3)};
  };
  while (Plane_predicates<Traits>(traits).orientation(shadow(triangle[0]), shadow(triangle[1]),
                                                      shadow(triangle[2])) == COLLINEAR)
    ++axis;
  std::vector<typename Traits::Point_2> shadows;
  shadows.reserve(points.size());
  for (Index i = 0; i < points.size(); ++i) shadows.push_back(shadow(i));
  return Markless::convex_hull_2(shadows, parameters::geom_traits(traits));
}

/// Which of several equal points became a corner depends on the order of the work. A table of the corners by
/// a hash of their coordinates finds the first in one pass.
template <class Traits>
void name_first_copies(const std::vector<typename Traits::Point_3>& points, const Traits& traits,
                       std::vector<std::vector<Index>>& facets) {
  std::vector<Index> first(points.size(), no_index), corners;
  for (const std::vector<Index>& facet : facets) {
    for (const Index v : facet) {
      if (std::exchange(first[v], v) == no_index) corners.push_back(v);
    }
  }
  const auto is_less = [&](Index a, Index b) -> bool {
    return traits.less_xyz_3_object()(points[a], points[b]);
  };
  std::sort(corners.begin(), corners.end(), is_less);
  const auto slot = [&, slots = 16 * corners.size()]([[maybe_unused]] Index i) -> std::size_t {
    if constexpr (fits_doubles<typename Traits::Point_3>()) {
      return (Fingerprint()
                  .add_double(points[i].x())
                  .add_double(points[i].y())
                  .add_double(points[i].z())
                  .value() *
              std::uint64_t{slots}) >>
             32;
    }
    return 0;
  };
  std::vector<bool> may_be_corner(16 * corners.size());
  for (const Index v : corners) may_be_corner[slot(v)] = true;
  for (Index i = 0; i < points.size(); ++i) {
    if (first[i] != no_index || !may_be_corner[slot(i)]) continue;
    const std::vector<Index>::const_iterator equal =
        std::lower_bound(corners.cbegin(), corners.cend(), i, is_less);
    if (equal != corners.cend() && !is_less(i, *equal)) first[*equal] = std::min(first[*equal], i);
  }
  for (std::vector<Index>& facet : facets) {
    for (Index& v : facet) v = first[v];
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_HULL_INTERNAL_POINTS_IN_SPACE_H
