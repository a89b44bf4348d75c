// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_CROSSINGS_H
#define CGAL_MARKLESS_CORE_INTERNAL_CROSSINGS_H

// Predicates on the point where the lines ab and cd cross, which is never constructed.

#include <CGAL/Markless/core/internal/Estimate.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Markless/core/internal/instances.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// (b - a) x (d - c): positive if cd is the steeper. Degree 2.
struct Turn_of_directions {
  static constexpr const char* name = "compare_slopes";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d) {
    return cross(b - a, d - c);
  }
};

/// The crossing is a + (b - a) * along / whole. All callers name the lines so that `whole` is positive.
template <class N>
struct Crossing_parameter {
  CGAL_MARKLESS_INLINE Crossing_parameter(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d)
      : along(cross(c - a, d - c)), whole(cross(b - a, d - c)) {}

  N along;
  N whole;
};

/// One coordinate of a crossing, less that of a point (degree 3) or of another crossing (degree 5).
template <int axis>
struct Coordinate_difference {
  static constexpr const char* name = "compare_crossing";

  template <class N>
  static N of(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d, const Xy<N>& p) {
    const Crossing_parameter<N> t(a, b, c, d);
    return coordinate<axis>(a - p) * t.whole + coordinate<axis>(b - a) * t.along;
  }

  template <class N>
  static N of(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d, const Xy<N>& e, const Xy<N>& f,
              const Xy<N>& g, const Xy<N>& h) {
    const Crossing_parameter<N> u(e, f, g, h);
    return of(a, b, c, d, e) * u.whole - coordinate<axis>(f - e) * u.along * cross(b - a, d - c);
  }
};

/// One coordinate of a crossing, less that of the midpoint of p and q. Degree 3.
template <int axis>
struct Difference_from_midpoint {
  static constexpr const char* name = "round_crossing";

  template <class N>
  static N of(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d, const Xy<N>& p,
              const Xy<N>& q) {
    const Crossing_parameter<N> t(a, b, c, d);
    const N step = coordinate<axis>(b - a) * t.along;
    return (coordinate<axis>(a - p) + coordinate<axis>(a - q)) * t.whole + step + step;
  }
};

/// Positive if the crossing is on the left of the line pq. Degree 4.
struct Side_of_crossing {
  static constexpr const char* name = "side_of_crossing";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& a, const Xy<N>& b,
                                   const Xy<N>& c, const Xy<N>& d) {
    const Crossing_parameter<N> t(a, b, c, d);
    return cross(q - p, a - p) * t.whole + cross(q - p, b - a) * t.along;
  }
};

/// Positive if the crossing is inside the circle through the counterclockwise p, q and r. Degree 8.
struct Crossing_in_circle {
  static constexpr const char* name = "crossing_in_circle";
  static constexpr double bound_for_intervals() { return 0x1p120; }

  template <class N>
  static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r, const Xy<N>& a, const Xy<N>& b, const Xy<N>& c,
              const Xy<N>& d) {
    const Crossing_parameter<N> t(a, b, c, d);
    // The last is the vector from p to the crossing, times `whole`.
    const Xy<N> u = q - p, v = r - p,
                w = {(a.x - p.x) * t.whole + (b.x - a.x) * t.along,
                     (a.y - p.y) * t.whole + (b.y - a.y) * t.along};
    return dot(w, w) * cross(v, u) + t.whole * (dot(u, u) * cross(w, v) + dot(v, v) * cross(u, w));
  }
};

CGAL_MARKLESS_SIGN_INSTANCES(4, Turn_of_directions);
CGAL_MARKLESS_SIGN_INSTANCES(5, Coordinate_difference<0>);
CGAL_MARKLESS_SIGN_INSTANCES(5, Coordinate_difference<1>);
CGAL_MARKLESS_SIGN_INSTANCES(8, Coordinate_difference<0>);
CGAL_MARKLESS_SIGN_INSTANCES(8, Coordinate_difference<1>);
CGAL_MARKLESS_SIGN_INSTANCES(6, Difference_from_midpoint<0>);
CGAL_MARKLESS_SIGN_INSTANCES(6, Difference_from_midpoint<1>);
CGAL_MARKLESS_SIGN_INSTANCES(6, Side_of_crossing);

/// The crossing itself, in a field.
template <class N>
Xy<N> crossing_point(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c, const Xy<N>& d) {
  const Crossing_parameter<N> parameter(a, b, c, d);
  const N t = parameter.along / parameter.whole;
  return {a.x + (b.x - a.x) * t, a.y + (b.y - a.y) * t};
}

CGAL_MARKLESS_INSTANCE(numbers,
                       Xy<Exact_rational> crossing_point(const Xy<Exact_rational>&, const Xy<Exact_rational>&,
                                                         const Xy<Exact_rational>&,
                                                         const Xy<Exact_rational>&));

template <class Float>
struct Bounds {
  Float low;
  Float high;
};

/// Bounds on the crossing of two segments, from floating-point arithmetic. They are infinite or NaN after an
/// overflow, and missing if the segments are too nearly parallel.
template <class Float, class Point>
std::optional<Xy<Bounds<Float>>> crossing_bounds(const Point& a, const Point& b, const Point& c,
                                                 const Point& d) {
  using Number = Basic_estimate<Float>;
  const auto estimate = [](const Point& p) -> Xy<Number> { return {Number(p.x()), Number(p.y())}; };
  const Crossing_parameter<Number> parameter(estimate(a), estimate(b), estimate(c), estimate(d));
  if (!parameter.whole.is_certainly_positive()) return std::nullopt;
  // The true ratio lies in [0, 1], so it differs from this one by at most the two errors over the divisor.
  // The other terms pay for the roundings here.
  constexpr Float epsilon = std::numeric_limits<Float>::epsilon();
  const Float t = parameter.along.value() / parameter.whole.value();
  const Float t_error =
      Float(1.01) * (parameter.along.error() + parameter.whole.error()) / parameter.whole.value();
  const auto bounds = [&](Float from, Float to) -> Bounds<Float> {
    const Float value = from + (to - from) * t;
    const Float error = std::fabs(to - from) * (t_error + 8 * epsilon * (1 + std::fabs(t))) +
                        4 * epsilon * std::fabs(value) + std::numeric_limits<double>::min();
    return {value - error, value + error};
  };
  return Xy<Bounds<Float>>{bounds(a.x(), b.x()), bounds(a.y(), b.y())};
}

/// The nearest double to one coordinate of a crossing, if its bounds leave at most two to choose from and
/// there is no tie. Where `Long_float` is wider, they mostly leave one.
template <int axis, class Traits, class Point>
std::optional<double> nearest_coordinate(const Bounds<Long_float>& bounds, const Point& a, const Point& b,
                                         const Point& c, const Point& d) {
  constexpr double greatest = std::numeric_limits<double>::max();
  if (!(bounds.low > -greatest && bounds.high < greatest)) return std::nullopt;
  const double low = static_cast<double>(bounds.low), high = static_cast<double>(bounds.high);
  if (low == high) return low;
  if (std::nextafter(low, high) != high) return std::nullopt;
  const Sign side =
      exact_sign<Difference_from_midpoint<axis>, Traits>(a, b, c, d, Point(low, low), Point(high, high));
  if (side == ZERO) return std::nullopt;
  return side == NEGATIVE ? low : high;
}

/// The crossing as a point of any kernel: exactly if that constructs exactly, else to the nearest doubles.
template <class Result, class Traits, class Point>
Result construct_crossing(const Point& a, const Point& b, const Point& c, const Point& d) {
  if constexpr (has_floating_coordinates<Result>() && std::is_same_v<Coordinate_of<Point>, double>) {
    if (const std::optional<Xy<Bounds<Long_float>>> bounds = crossing_bounds<Long_float>(a, b, c, d)) {
      const std::optional<double> x = nearest_coordinate<0, Traits>(bounds->x, a, b, c, d);
      const std::optional<double> y = nearest_coordinate<1, Traits>(bounds->y, a, b, c, d);
      if (x && y) return Result(*x, *y);
    }
  }
  return point_from<Result>(
      crossing_point(exact_coordinates(a), exact_coordinates(b), exact_coordinates(c), exact_coordinates(d)));
}

CGAL_MARKLESS_INSTANCE(numbers, Epick::Point_2 construct_crossing<Epick::Point_2, Epick>(
                                    const Epick::Point_2&, const Epick::Point_2&, const Epick::Point_2&,
                                    const Epick::Point_2&));
CGAL_MARKLESS_INSTANCE(numbers, Epeck::Point_2 construct_crossing<Epeck::Point_2, Epick>(
                                    const Epick::Point_2&, const Epick::Point_2&, const Epick::Point_2&,
                                    const Epick::Point_2&));

/// A number to about twice the precision of a double: `head`, and bounds on the rest.
struct Fine_number {
  double head;
  Bounds<double> rest;

  /// Each of the two sums here errs by a small part of the terms, which the bounds have to spare.
  bool is_certainly_less(const Fine_number& other) const {
    const double gap = other.head - head;
    return gap - 0x1p-48 * std::fabs(gap) + other.rest.low > rest.high;
  }
};

/// One coordinate of the crossing of two segments in doubles. It costs about one exact comparison of two
/// crossings. Where anything nears the limits of doubles, its bounds are infinite.
template <int axis, class Traits, class Point>
Fine_number fine_coordinate(const Point& a, const Point& b, const Point& c, const Point& d) {
  const auto is_moderate = [](double x) -> bool { return std::fabs(x) > 0x1p-400 && std::fabs(x) < 0x1p400; };
  const auto exact = [](const Point& p) -> Xy<Exact_ring> { return coordinates_as<Exact_ring, Traits>(p); };
  const Xy<Exact_ring> from = exact(a), to = exact(b);
  const Crossing_parameter<Exact_ring> t(from, to, exact(c), exact(d));
  const Exact_ring numerator =
      coordinate<axis>(from) * t.whole + (coordinate<axis>(to) - coordinate<axis>(from)) * t.along;
  const double whole = close_double(t.whole), head = close_double(numerator) / whole;
  if (!is_moderate(whole) || !is_moderate(head)) return {0, {-HUGE_VAL, HUGE_VAL}};
  const double rest = close_double(Exact_ring(numerator - Exact_ring(head) * t.whole)) / whole,
               error = 0x1p-46 * std::fabs(rest) + 0x1p-600;
  return {head, {rest - error, rest + error}};
}

CGAL_MARKLESS_INSTANCE(numbers,
                       Fine_number fine_coordinate<0, Epick>(const Epick::Point_2&, const Epick::Point_2&,
                                                             const Epick::Point_2&, const Epick::Point_2&));
CGAL_MARKLESS_INSTANCE(numbers,
                       Fine_number fine_coordinate<1, Epick>(const Epick::Point_2&, const Epick::Point_2&,
                                                             const Epick::Point_2&, const Epick::Point_2&));

/// A box round the crossing of two segments. It is flat where a segment is parallel to an axis, which settles
/// most ties on a grid.
template <class Point>
Bbox_2 crossing_box(const Point& a, const Point& b, const Point& c, const Point& d) {
  const Bbox_2 first = a.bbox() + b.bbox(), second = c.bbox() + d.bbox();
  Xy<double> low = {std::max(first.xmin(), second.xmin()), std::max(first.ymin(), second.ymin())};
  Xy<double> high = {std::min(first.xmax(), second.xmax()), std::min(first.ymax(), second.ymax())};
  // A bound that overflowed to NaN fails these comparisons, and is ignored.
  const auto narrow = [](double& least, double& greatest, double from, double to) -> void {
    if (from > least) least = from;
    if (to < greatest) greatest = to;
  };
  if constexpr (fits_doubles<Point>()) {
    if (const std::optional<Xy<Bounds<double>>> p = crossing_bounds<double>(a, b, c, d)) {
      narrow(low.x, high.x, p->x.low, p->x.high);
      narrow(low.y, high.y, p->y.low, p->y.high);
    }
  } else {
    const auto intervals = [](const Point& p) -> Xy<Interval_nt<>> {
      const Bbox_2 box = p.bbox();
      return {{box.xmin(), box.xmax()}, {box.ymin(), box.ymax()}};
    };
    if (suit_intervals(intervals(a), intervals(b), intervals(c), intervals(d))) {
      const Xy<Interval_nt<>> p = crossing_point(intervals(a), intervals(b), intervals(c), intervals(d));
      narrow(low.x, high.x, p.x.inf(), p.x.sup());
      narrow(low.y, high.y, p.y.inf(), p.y.sup());
    }
  }
  return {low.x, low.y, high.x, high.y};
}

CGAL_MARKLESS_INSTANCE(numbers, Bbox_2 crossing_box(const Epick::Point_2&, const Epick::Point_2&,
                                                    const Epick::Point_2&, const Epick::Point_2&));
CGAL_MARKLESS_INSTANCE(numbers, Bbox_2 crossing_box(const Epeck::Point_2&, const Epeck::Point_2&,
                                                    const Epeck::Point_2&, const Epeck::Point_2&));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_CROSSINGS_H
