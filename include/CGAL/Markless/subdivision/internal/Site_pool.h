// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_SITE_POOL_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_SITE_POOL_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Bbox_2.h>

#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// The segment of the input on which an edge lies: two points of a pool, in lexicographic order.
struct Support {
  Index left;
  Index right;
};

/// Two supports that cross. Left of the crossing, `rising` lies below `falling`.
struct Crossing {
  Support falling;
  Support rising;
};

/// The points of the input and the crossings between them, with exact predicates on both.
///
/// A *site* is the index of a point, or the index of a crossing with the top bit set. A crossing of two edges
/// is a crossing of their supports, so the degree of the predicates never grows, however often maps are
/// overlaid.
template <class Traits>
struct Site_pool {
  using Geom_traits = Traits;
  using Point = typename Traits::Point_2;
  using Exact_number = typename Exact_field<Point>::type;

  static_assert(dimension_of<Point>() == 2, "The sweep and its subdivisions need 2D kernel points.");

  static constexpr Index crossing_bit = Index{1} << 31;

  static bool is_crossing(Index site) { return site >= crossing_bit; }
  const Crossing& crossing(Index site) const {
    CGAL_assertion(is_crossing(site) && site - crossing_bit < crossings.size());
    return crossings[site - crossing_bit];
  }

  Index add(const Crossing& c) {
    crossings.push_back(c);
    return to_index(crossings.size() - 1, "crossings") + crossing_bit;
  }

  /// These copy from another pool, and return the copy.
  Index copy_point(const Site_pool& from, Index point) {
    points.push_back(from.points[point]);
    return to_index(points.size() - 1, "points");
  }
  Support copy(const Site_pool& from, Support s) {
    return {copy_point(from, s.left), copy_point(from, s.right)};
  }
  Index copy(const Site_pool& from, Index site) {
    if (!is_crossing(site)) return copy_point(from, site);
    return add({copy(from, from.crossing(site).falling), copy(from, from.crossing(site).rising)});
  }

  /// What must be added to the numbers of a pool that has been appended to another.
  struct Shift {
    Support operator()(Support s) const { return {s.left + points, s.right + points}; }
    Index operator()(Index site) const { return site + (is_crossing(site) ? crossings : points); }
    Index points, crossings;
  };

  Shift append(const Site_pool& other) {
    const Shift shift = {static_cast<Index>(points.size()), static_cast<Index>(crossings.size())};
    to_index(points.size() + other.points.size(), "points");
    points.insert(points.end(), other.points.begin(), other.points.end());
    for (const Crossing& c : other.crossings) add({shift(c.falling), shift(c.rising)});
    return shift;
  }

  Bbox_2 box(const Point& p) const { return p.bbox(); }
  Bbox_2 box(const Crossing& c) const {
    return crossing_box(points[c.falling.left], points[c.falling.right], points[c.rising.left],
                        points[c.rising.right]);
  }
  Bbox_2 box(Index site) const { return is_crossing(site) ? box(crossing(site)) : box(points[site]); }

  /// Positive above the support.
  CGAL_MARKLESS_INLINE Sign side(Support s, const Point& p) const {
    return orient(traits, points[s.left], points[s.right], p);
  }
  Sign side(Support s, const Crossing& c) const { return side(points[s.left], points[s.right], c); }
  Sign side(const Point& left, const Point& right, const Crossing& c) const {
    return exact_sign<Side_of_crossing, Traits>(left, right, points[c.falling.left], points[c.falling.right],
                                                points[c.rising.left], points[c.rising.right]);
  }
  Sign side(const Point& left, const Point& right, Index site) const {
    return is_crossing(site) ? side(left, right, crossing(site)) : orient(traits, left, right, points[site]);
  }
  CGAL_MARKLESS_INLINE Sign side(Support s, Index site) const {
    return is_crossing(site) ? side(s, crossing(site)) : side(s, points[site]);
  }

  /// A vertical support is the steepest.
  Comparison_result compare_slopes(Support s, Support t) const {
    return exact_sign<Turn_of_directions, Traits>(points[t.left], points[t.right], points[s.left],
                                                  points[s.right]);
  }

  template <int axis>
  Comparison_result compare_on(const Point& p, const Point& q) const {
    return axis == 0 ? traits.compare_x_2_object()(p, q) : traits.compare_y_2_object()(p, q);
  }
  template <int axis>
  Comparison_result compare_on(const Crossing& c, const Point& p) const {
    return compare_with_wide<axis>(c, p);
  }
  /// `p` is a `Point` or its `Wide_point`.
  template <int axis, class Wide>
  Comparison_result compare_with_wide(const Crossing& c, const Wide& p) const {
    return exact_sign<Coordinate_difference<axis>, Traits>(points[c.falling.left], points[c.falling.right],
                                                           points[c.rising.left], points[c.rising.right], p);
  }
  template <int axis>
  Comparison_result compare_on(const Point& p, const Crossing& c) const {
    return CGAL::opposite(compare_on<axis>(c, p));
  }
  template <int axis>
  CGAL_MARKLESS_NOINLINE Comparison_result compare_on(const Crossing& c, const Crossing& d) const {
    return exact_sign<Coordinate_difference<axis>, Traits>(
        points[c.falling.left], points[c.falling.right], points[c.rising.left], points[c.rising.right],
        points[d.falling.left], points[d.falling.right], points[d.rising.left], points[d.rising.right]);
  }

  /// The lexicographic order of points and crossings, settled by their boxes where those suffice.
  template <class A, class B>
  CGAL_MARKLESS_INLINE Comparison_result compare_xy(const A& a, const Bbox_2& p, const B& b,
                                                    const Bbox_2& q) const {
    if (p.xmax() < q.xmin()) return SMALLER;
    if (q.xmax() < p.xmin()) return LARGER;
    if (p.xmin() != p.xmax() || q.xmin() != q.xmax()) {
      if (const Comparison_result by_x = compare_on<0>(a, b); by_x != EQUAL) return by_x;
    }
    if (p.ymax() < q.ymin()) return SMALLER;
    if (q.ymax() < p.ymin()) return LARGER;
    return p.ymin() == p.ymax() && q.ymin() == q.ymax() ? EQUAL : compare_on<1>(a, b);
  }

  /// The same for a point or a crossing, and a site.
  template <class A>
  Comparison_result compare_with_site(const A& a, const Bbox_2& a_box, Index site) const {
    if (is_crossing(site)) return compare_xy(a, a_box, crossing(site), box(site));
    return compare_xy(a, a_box, points[site], points[site].bbox());
  }

  Comparison_result compare_sites(Index a, Index b) const {
    if (is_crossing(a)) return compare_with_site(crossing(a), box(a), b);
    return is_crossing(b) ? compare_with_site(points[a], box(a), b)
                          : compare_points(traits, points[a], points[b]);
  }

  Xy<Exact_number> exact(const Point& p) const { return exact_coordinates(p); }
  Xy<Exact_number> exact(const Crossing& c) const {
    return crossing_point(exact(points[c.falling.left]), exact(points[c.falling.right]),
                          exact(points[c.rising.left]), exact(points[c.rising.right]));
  }
  Xy<Exact_number> exact(Index site) const {
    return is_crossing(site) ? exact(crossing(site)) : exact(points[site]);
  }

  /// A crossing as a point of any kernel: exactly if that constructs exactly, else to the nearest doubles.
  template <class Result>
  Result construct(const Crossing& c) const {
    return construct_crossing<Result, Traits>(points[c.falling.left], points[c.falling.right],
                                              points[c.rising.left], points[c.rising.right]);
  }

  template <class Result>
  Result construct(Index site) const {
    return is_crossing(site) ? construct<Result>(crossing(site)) : convert_point<Result>(points[site]);
  }

  std::vector<Point> points;
  std::vector<Crossing> crossings;
  Traits traits;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_SITE_POOL_H
