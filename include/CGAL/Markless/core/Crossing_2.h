// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_CROSSING_2_H
#define CGAL_MARKLESS_CORE_CROSSING_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/crossings.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/enum.h>

#include <optional>
#include <utility>

namespace CGAL::Markless {

/// The point where two segments cross, held as those segments. The sweep holds its new vertices in this way.
///
/// Every predicate is exact with any kernel, since it is the sign of a polynomial in the ends of the
/// segments. The point itself is computed only by `point()`. A predicate throws `Non_finite_error` for a
/// point that is not finite. All members are const, and safe to share between threads. See doc/arithmetic.md.
///
/// \tparam Traits a kernel, or a `Counting_traits_2` of one
template <class Traits>
class Crossing_2 {
public:
  /// The type of the points.
  using Point_2 = typename Traits::Point_2;
  /// The type of the segments.
  using Segment_2 = typename Traits::Segment_2;

  /// Returns the crossing of two segments, which may be at an end. Returns nothing if they do not meet, or if
  /// they are parallel or one has no length.
  ///
  /// \throws Non_finite_error if an end is not finite
  static std::optional<Crossing_2> of(const Segment_2& first, const Segment_2& second) {
    const Point_2 a = first.source(), b = first.target(), c = second.source(), d = second.target();
    const Sign turn = sign_of<internal::Turn_of_directions>(a, b, c, d);
    if (turn == ZERO || is_beside(a, b, c, d) || is_beside(c, d, a, b)) return std::nullopt;
    return turn == POSITIVE ? Crossing_2(a, b, c, d) : Crossing_2(c, d, a, b);
  }

  /// Returns the two segments. The second turns left from the first.
  std::pair<Segment_2, Segment_2> segments() const { return {Segment_2(a_, b_), Segment_2(c_, d_)}; }

  /// Compares the x coordinate with that of a `Point_2` (degree 3) or of another crossing (degree 5).
  template <class Other>
  Comparison_result compare_x(const Other& other) const {
    return compare_on<0>(other);
  }
  /// Compares the y coordinate in the same way.
  template <class Other>
  Comparison_result compare_y(const Other& other) const {
    return compare_on<1>(other);
  }
  /// Compares lexicographically in the same way.
  template <class Other>
  Comparison_result compare_xy(const Other& other) const {
    const Comparison_result by_x = compare_x(other);
    return by_x != EQUAL ? by_x : compare_y(other);
  }

  /// Returns the side of the line from `p` to `q` on which the crossing lies; the left is positive. Degree 4.
  Oriented_side side_of_line(const Point_2& p, const Point_2& q) const {
    return sign_of<internal::Side_of_crossing>(p, q, a_, b_, c_, d_);
  }

  /// Returns the side of the oriented circle through `p`, `q` and `r` on which the crossing lies, as CGAL's
  /// `side_of_oriented_circle` does: the inside of a counterclockwise circle is positive. Degree 8.
  Oriented_side side_of_oriented_circle(const Point_2& p, const Point_2& q, const Point_2& r) const {
    return sign_of<internal::Crossing_in_circle>(p, q, r, a_, b_, c_, d_);
  }

  /// Returns a box round the crossing, from doubles alone.
  Bbox_2 bbox() const { return internal::crossing_box(a_, b_, c_, d_); }

  /// Returns the crossing as a point of this or another kernel. It is exact if that kernel constructs
  /// exactly. Otherwise each coordinate is the nearest double, and a tie goes to the even one.
  template <class Point = Point_2>
  Point point() const {
    return internal::construct_crossing<Point, Traits>(a_, b_, c_, d_);
  }

  /// Returns whether two crossings are at one point, whatever their segments.
  friend bool operator==(const Crossing_2& a, const Crossing_2& b) { return a.compare_xy(b) == EQUAL; }
  /// Returns whether they are not.
  friend bool operator!=(const Crossing_2& a, const Crossing_2& b) { return !(a == b); }
  /// Orders crossings lexicographically.
  friend bool operator<(const Crossing_2& a, const Crossing_2& b) { return a.compare_xy(b) == SMALLER; }

private:
  Crossing_2(Point_2 a, Point_2 b, Point_2 c, Point_2 d)
      : a_(std::move(a)), b_(std::move(b)), c_(std::move(c)), d_(std::move(d)) {}

  template <class Polynomial, class... Points>
  static Sign sign_of(const Points&... points) {
    return internal::exact_sign<Polynomial, Traits>(points...);
  }

  /// Whether r and s lie on one side of the line pq, which is not parallel to rs.
  static bool is_beside(const Point_2& p, const Point_2& q, const Point_2& r, const Point_2& s) {
    return sign_of<internal::Cross_product>(p, q, r) == sign_of<internal::Cross_product>(p, q, s);
  }

  template <int axis>
  Comparison_result compare_on(const Point_2& p) const {
    return sign_of<internal::Coordinate_difference<axis>>(a_, b_, c_, d_, p);
  }
  template <int axis>
  Comparison_result compare_on(const Crossing_2& other) const {
    return sign_of<internal::Coordinate_difference<axis>>(a_, b_, c_, d_, other.a_, other.b_, other.c_,
                                                          other.d_);
  }

  Point_2 a_, b_, c_, d_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_CROSSING_2_H
