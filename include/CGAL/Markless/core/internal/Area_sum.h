// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_AREA_SUM_H
#define CGAL_MARKLESS_CORE_INTERNAL_AREA_SUM_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/core/internal/rounding.h>

#include <cmath>
#include <cstddef>
#include <iterator>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Adds neighbours, round after round, so that the denominators grow evenly.
template <class Number>
Number balanced_sum(std::vector<Number> terms) {
  for (std::size_t step = 1; step < terms.size(); step *= 2) {
    for (std::size_t i = 0; i + step < terms.size(); i += 2 * step) terms[i] += terms[i + step];
  }
  return terms.empty() ? Number(0) : terms.front();
}

/// The nearest double to a sum, if about 106 bits of each term settle it. Those add up without a common
/// denominator, whose size would grow with their number.
template <class Number>
std::optional<double> nearest_double_to_sum(const std::vector<Number>& terms) {
  Number low = 0, high = 0;
  for (const Number& term : terms) {
    const auto [least, greatest] = CGAL::to_interval(term);
    if (!std::isfinite(least) || !std::isfinite(greatest)) return std::nullopt;
    const auto [least_rest, greatest_rest] = CGAL::to_interval(Number(term - Number(least)));
    low += Number(least) + Number(least_rest);
    high += Number(least) + Number(greatest_rest);
  }
  const double nearest = nearest_double(low);
  return nearest == nearest_double(high) ? std::optional<double>(nearest) : std::nullopt;
}

/// The exact area on the left of some closed chains of segments, by the shoelace formula.
template <class Number>
class Area_sum {
public:
  void add(const Xy<Number>& p, const Xy<Number>& q) { terms_.push_back(cross(p, q) / 2); }

  /// Doubles need no fractions, which makes them some twenty times as fast.
  template <class Point>
  void add(const Point& p, const Point& q) {
    if constexpr (has_floating_coordinates<Point>()) {
      if (add_doubles({p.x(), p.y()}, {q.x(), q.y()})) return;
    } else if constexpr (is_detected<Exact_point_of, Point>) {
      // Most points of a lazy kernel were given as doubles.
      const Bbox_2 a = p.bbox(), b = q.bbox();
      if (is_point(a) && is_point(b) && add_doubles({a.xmin(), a.ymin()}, {b.xmin(), b.ymin()})) return;
    }
    add(exact_coordinates(p), exact_coordinates(q));
  }

  void add(const Area_sum& other) {
    terms_.insert(terms_.end(), other.terms_.begin(), other.terms_.end());
    twice_ += other.twice_;
  }

  /// The last point may repeat the first.
  template <class PointRange>
  void add_ring(const PointRange& points) {
    for (auto p = std::begin(points), q = p; p != std::end(points); p = q) {
      ++q;
      add(*p, q == std::end(points) ? *std::begin(points) : *q);
    }
  }

  /// The nearest double. It leaves nothing to add to.
  double rounded() &&;

  /// The nearest double, if it is the same whatever number from `low` to `high` is added to twice the area.
  std::optional<double> rounded_with(double low, double high) const {
    if (!terms_.empty() || !is_moderate(low) || !is_moderate(high)) return std::nullopt;
    const double twice = nearest_double(Exact_ring(twice_ + Exact_ring(low)));
    if (twice != nearest_double(Exact_ring(twice_ + Exact_ring(high)))) return std::nullopt;
    return twice / 2;
  }

private:
  /// Every bit of a sum of products of such numbers is within the range of doubles.
  static bool is_moderate(double x) { return x == 0 || (std::fabs(x) > 0x1p-400 && std::fabs(x) < 0x1p400); }

  static bool is_point(const Bbox_2& box) { return box.xmin() == box.xmax() && box.ymin() == box.ymax(); }

  /// Returns false, and adds nothing, unless the numbers are moderate.
  bool add_doubles(const Xy<double>& p, const Xy<double>& q) {
    if (!is_moderate(p.x) || !is_moderate(p.y) || !is_moderate(q.x) || !is_moderate(q.y)) return false;
    twice_ += cross(Xy<Exact_ring>{p.x, p.y}, Xy<Exact_ring>{q.x, q.y});
    return true;
  }

  std::vector<Number> terms_;
  Exact_ring twice_ = 0;
};

template <class Number>
double Area_sum<Number>::rounded() && {
  if (terms_.empty()) return nearest_double(twice_) / 2;
  while (CGAL::sign(twice_) != ZERO) {
    const double head = close_double(twice_);
    terms_.push_back(Number(head) / 2);
    twice_ -= Exact_ring(head);
  }
  if (const std::optional<double> sum = nearest_double_to_sum(terms_)) return *sum;
  return nearest_double(balanced_sum(std::move(terms_)));
}

CGAL_MARKLESS_INSTANCE(rounding, double Area_sum<Exact_rational>::rounded() &&);

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_AREA_SUM_H
