// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_SITES_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_SITES_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/subdivision/internal/Packed_boxes.h>
#include <CGAL/Markless/subdivision/internal/Ruler.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Exact_rational.h>

#include <array>
#include <cmath>
#include <string_view>
#include <type_traits>

namespace CGAL::Markless::internal {

/// The geometry of a packed map. Every vertex has its nearest doubles, which settle nearly all comparisons; a
/// crossing also has its two segments.
template <class Traits>
class Packed_sites : public packed::Boxes {
public:
  using Geom_traits = Traits;
  using Point = typename Traits::Point_2;
  using Exact_number = Exact_rational;

  static_assert(std::is_same_v<Coordinate_of<Point>, double>,
                "A packed map is read with a kernel of doubles, such as Epick.");

  using Boxes::Boxes;

  /// Unchecked, and so perhaps not finite.
  CGAL_MARKLESS_INLINE Xy<double> doubles(Index v) const {
    return {number(packed::points, v, 0), number(packed::points, v, 1)};
  }

  Point rounded(Index v) const { return finite_point(doubles(v)); }
  bool is_crossing(Index v) const {
    return v < count(packed::junctions) && optional_value(packed::junction_crossing, v) != no_index;
  }

  /// The segment on which a chain lies, if an end of that chain is a crossing; it then has one edge.
  CGAL_MARKLESS_INLINE Index support_of(Index chain) const {
    return count(packed::supports) == 0 ? no_index : optional_value(packed::support_segment, chain);
  }

  /// Positive if `v` is on the left of the line from p to q.
  Sign side(const Point& p, const Point& q, Index v) const {
    if (!is_crossing(v)) return exact_sign<Cross_product, Traits>(p, q, rounded(v));
    const auto [a, b, c, d] = crossing(v);
    return exact_sign<Side_of_crossing, Traits>(p, q, a, b, c, d);
  }

  Bbox_2 box(Index v) const {
    const Point p = rounded(v);
    if (!is_crossing(v)) return p.bbox();
    return {std::nextafter(p.x(), -HUGE_VAL), std::nextafter(p.y(), -HUGE_VAL),
            std::nextafter(p.x(), HUGE_VAL), std::nextafter(p.y(), HUGE_VAL)};
  }

  Xy<Exact_number> exact(Index v) const {
    if (!is_crossing(v)) return exact_coordinates(rounded(v));
    const auto [a, b, c, d] = crossing(v);
    return crossing_point(exact_coordinates(a), exact_coordinates(b), exact_coordinates(c),
                          exact_coordinates(d));
  }

  /// Rounding keeps an order or makes a tie.
  template <int axis>
  Comparison_result compare_with_point(Index v, const Point& p) const {
    const Comparison_result order = CGAL::compare(rounded(v).cartesian(axis), p.cartesian(axis));
    if (order != EQUAL || !is_crossing(v)) return order;
    const auto [a, b, c, d] = crossing(v);
    return exact_sign<Coordinate_difference<axis>, Traits>(a, b, c, d, p);
  }

  template <int axis>
  Comparison_result compare_vertices(Index v, Index w) const {
    if (!is_crossing(w)) return compare_with_point<axis>(v, rounded(w));
    if (!is_crossing(v)) return CGAL::opposite(compare_with_point<axis>(w, rounded(v)));
    const Comparison_result order = CGAL::compare(rounded(v).cartesian(axis), rounded(w).cartesian(axis));
    if (order != EQUAL) return order;
    const auto [a, b, c, d] = crossing(v);
    const auto [e, f, g, h] = crossing(w);
    return exact_sign<Coordinate_difference<axis>, Traits>(a, b, c, d, e, f, g, h);
  }

  /// From its left end to its right.
  std::array<Point, 2> segment(Index index) const {
    const Index s = checked(packed::segments, index);
    return {finite_point({number(packed::segments, s, 0), number(packed::segments, s, 1)}),
            finite_point({number(packed::segments, s, 2), number(packed::segments, s, 3)})};
  }

  /// The line of a halfedge that lies on a segment.
  CGAL_MARKLESS_NOINLINE Edge_line<Point> line_of_support(Index support, Index halfedge) const {
    const auto [left, right] = segment(support);
    return {left, right, halfedge % 2 == 0 ? POSITIVE : NEGATIVE};
  }

  /// Its two segments, the steeper one second.
  std::array<Point, 4> crossing(Index v) const {
    const Index index = checked(packed::crossings, value(packed::junction_crossing, v));
    const auto [a, b] = segment(value(packed::crossing_falling, index));
    const auto [c, d] = segment(value(packed::crossing_rising, index));
    if (exact_sign<Turn_of_directions, Traits>(a, b, c, d) != POSITIVE)
      packed::throw_damaged("the segments of a crossing do not cross");
    return {a, b, c, d};
  }

private:
  static Point finite_point(const Xy<double>& p) {
    if (!std::isfinite(p.x) || !std::isfinite(p.y)) packed::throw_damaged("a coordinate is not finite");
    return {p.x, p.y};
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_SITES_H
