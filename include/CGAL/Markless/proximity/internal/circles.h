// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_CIRCLES_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_CIRCLES_H

// The circle through three sites, which is never constructed while the diagram is built.

#include <CGAL/Markless/core/internal/Estimate.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/floating_point.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <CGAL/Interval_nt.h>

#include <cmath>
#include <limits>
#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// For the counterclockwise a, b and c, the centre is a + offset / weight, and the weight is positive.
template <class N>
struct Circumcenter {
  CGAL_MARKLESS_INLINE Circumcenter(const Xy<N>& a, const Xy<N>& b, const Xy<N>& c)
      : Circumcenter(b - a, c - a) {}

  /// In a field.
  Xy<N> point(const Xy<N>& a) const { return {a.x + offset.x / weight, a.y + offset.y / weight}; }

  Xy<N> offset;
  N weight;

private:
  CGAL_MARKLESS_INLINE Circumcenter(const Xy<N>& u, const Xy<N>& v)
      : offset{v.y * dot(u, u) - u.y * dot(v, v), u.x * dot(v, v) - v.x * dot(u, u)},
        weight(cross(u, v) + cross(u, v)) {}
};

/// The nearest doubles to the centre of the counterclockwise a, b and c, if a wider type settles them. It
/// mostly does for sites in doubles.
template <class Traits, class Point>
std::optional<Xy<double>> filtered_circumcenter([[maybe_unused]] const Point& a,
                                                [[maybe_unused]] const Point& b,
                                                [[maybe_unused]] const Point& c) {
  if constexpr (fits_doubles<Point>() && !std::is_same_v<Long_float, double>) {
    using Number = Basic_estimate<Long_float>;
    const Xy<Number> origin = coordinates_as<Number, Traits>(a);
    const Circumcenter<Number> center(origin, coordinates_as<Number, Traits>(b),
                                      coordinates_as<Number, Traits>(c));
    const Number& weight = center.weight;
    if (!(weight.value() > 2 * weight.error())) return std::nullopt;
    const auto nearest = [&weight](const Number& start, const Number& offset) -> std::optional<double> {
      const Long_float step = offset.value() / weight.value(), value = start.value() + step;
      // The true weight is at least half of this one. The second term pays for the roundings here.
      const Long_float error =
          Long_float(2.1) * (offset.error() + std::fabs(step) * weight.error()) / weight.value() +
          2 * std::numeric_limits<Long_float>::epsilon() * (std::fabs(step) + std::fabs(value));
      if (!(std::fabs(value) + error < 0x1p1023)) return std::nullopt;
      const double low = static_cast<double>(value - error);
      return low != 0 && low == static_cast<double>(value + error) ? std::optional(low) : std::nullopt;
    };
    const std::optional<double> x = nearest(origin.x, center.offset.x),
                                y = nearest(origin.y, center.offset.y);
    if (x && y) return Xy<double>{*x, *y};
  }
  return std::nullopt;
}

/// The x at which the sweep line leaves a circle or meets a site: (base + sqrt(square)) / weight.
template <class N>
struct Sweep_time {
  N base;
  N square;
  N weight;
};

/// Degree 20 at most.
template <class N>
Comparison_result compare_times(const Sweep_time<N>& s, const Sweep_time<N>& t) {
  // The sign of a + sqrt(b) - sqrt(c).
  const N a = s.base * t.weight - t.base * s.weight, b = s.square * t.weight * t.weight,
          c = t.square * s.weight * s.weight;
  const Sign of_a = CGAL::sign(a), of_roots = CGAL::compare(b, c);
  if (of_a == ZERO || of_roots == ZERO || of_a == of_roots) return of_a == ZERO ? of_roots : of_a;
  // |a| is the greater if a^2 > b + c - 2 sqrt(bc).
  const N rest = b + c - a * a;
  return CGAL::sign(rest) == NEGATIVE ? of_a : of_a * CGAL::compare(N(N(4) * b * c), N(rest * rest));
}

/// The times of events, as bounds in doubles and exactly.
template <class Traits>
struct Sweep_clock {
  using Point = typename Traits::Point_2;
  static constexpr bool is_floating = fits_doubles<Point>();
  using Number = std::conditional_t<is_floating, Exact_ring, typename Exact_field<Point>::type>;

  static Bounds<double> bounds(const Point& site) { return {site.bbox().xmin(), site.bbox().xmax()}; }

  CGAL_MARKLESS_INLINE static Bounds<double> bounds(const Point& a, const Point& b, const Point& c) {
    if constexpr (is_floating) {
      const Circumcenter<Estimate> center(coordinates_as<Estimate, Traits>(a),
                                          coordinates_as<Estimate, Traits>(b),
                                          coordinates_as<Estimate, Traits>(c));
      const Estimate &x = center.offset.x, &y = center.offset.y, &weight = center.weight;
      // A length errs by no more than its two components, but for its own roundings and for underflow.
      constexpr double epsilon = 0x1p-52;
      const double radius = std::sqrt(x.value() * x.value() + y.value() * y.value()),
                   reach = (x.value() + radius) / weight.value();
      const double radius_error = x.error() + y.error() + 4 * epsilon * radius + 0x1p-530;
      const double time = a.x() + reach;
      const double error =
          2.1 * (x.error() + radius_error + std::fabs(reach) * weight.error()) / weight.value() +
          4 * epsilon * (std::fabs(reach) + std::fabs(time)) + 0x1p-1000;
      if (CGAL_MARKLESS_LIKELY(weight.value() > 2 * weight.error() && error < HUGE_VAL))
        return {time - error, time + error};
      return {-HUGE_VAL, HUGE_VAL};
    } else {
      const Xy<Interval_nt_advanced> p = intervals_of(a), q = intervals_of(b), r = intervals_of(c);
      if (!suit_intervals(p, q, r)) return {-HUGE_VAL, HUGE_VAL};
      const Protect_FPU_rounding<true> upward;
      const Circumcenter<Interval_nt_advanced> center(p, q, r);
      const Interval_nt_advanced time =
          p.x +
          (center.offset.x + CGAL::sqrt(CGAL::square(center.offset.x) + CGAL::square(center.offset.y))) /
              center.weight;
      return {time.inf(), time.sup()};
    }
  }

  static Sweep_time<Number> exact(const Point& site) { return {numbers(site).x, Number(0), Number(1)}; }

  static Sweep_time<Number> exact(const Point& a, const Point& b, const Point& c) {
    const Xy<Number> origin = numbers(a);
    const Circumcenter<Number> center(origin, numbers(b), numbers(c));
    return {origin.x * center.weight + center.offset.x, dot(center.offset, center.offset), center.weight};
  }

private:
  static Xy<Number> numbers(const Point& p) {
    if constexpr (is_floating) {
      return coordinates_as<Number, Traits>(p);
    } else {
      return exact_coordinates(p);
    }
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_CIRCLES_H
