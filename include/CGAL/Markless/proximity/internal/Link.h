// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_LINK_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_LINK_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/polygon/measures_2.h>

#include <array>
#include <cmath>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// The shortest way from a point to a segment. It refers to the three points, and its length is exact.
template <class Kernel>
class Link {
  using Point = typename Kernel::Point_2;
  using Number = typename Exact_field<Point>::type;

public:
  /// Of length zero.
  Link() = default;

  Link(const Point& p, const Point& a, const Point& b) : p_(&p), a_(&a), b_(&b) {
    if (a == b || exact_sign<Dot_product, Kernel>(p, a, b) != POSITIVE) {
      b_ = a_;
    } else if (exact_sign<Dot_product, Kernel>(p, b, a) != POSITIVE) {
      a_ = b_;
    } else if (compare_points(Kernel(), a, b) == LARGER) {
      std::swap(a_, b_);
    }
    if constexpr (fits_doubles<Point>()) {
      const auto [above, below] = fraction<Estimate>(
          [](const Point& q) -> Xy<Estimate> { return coordinates_as<Estimate, Kernel>(q); });
      low_ = (above.value() - above.error()) / (below.value() + below.error()) * (1 - 0x1p-50) -
             underflow_allowance;
      high_ = (above.value() + above.error()) / (below.value() - below.error()) * (1 + 0x1p-50) +
              underflow_allowance;
      if (below.is_certainly_positive() && std::isfinite(below.error() + high_)) return;
      low_ = 0;
      high_ = HUGE_VAL;
    } else {
      std::tie(low_, high_) = CGAL::to_interval(square());
    }
  }

  /// Not less than the square of its length.
  double reach() const { return high_; }
  /// Whether the square of its length is certainly greater.
  bool exceeds(double square) const { return low_ > square; }
  bool is_plainly_zero() const { return p_ == nullptr; }

  friend Comparison_result compare_lengths(const Link& first, const Link& second) {
    if (first.high_ < second.low_) return SMALLER;
    if (second.high_ < first.low_) return LARGER;
    if (first.p_ == nullptr && second.p_ == nullptr) return EQUAL;
    if (first.p_ != nullptr && second.p_ != nullptr && first.has_points_of(second)) return EQUAL;
    return CGAL::compare(first.square(), second.square());
  }

  /// The nearest double.
  double length() const {
    if (p_ == nullptr) return 0;
    if (a_ == b_) return total_length_2(std::array<typename Kernel::Segment_2, 1>{{{*p_, *a_}}});
    if (const std::optional<double> length = filtered_height()) return *length;
    return length_from_squares(std::vector<Number>{square()});
  }

private:
  bool has_points_of(const Link& other) const {
    if (*p_ == *other.p_) return *a_ == *other.a_ && *b_ == *other.b_;
    return a_ == b_ && other.a_ == other.b_ && *p_ == *other.a_ && *a_ == *other.p_;
  }

  /// The square of the length, as a numerator and a denominator.
  template <class N, class Read>
  std::pair<N, N> fraction(const Read& read) const {
    const Xy<N> start = read(*a_), offset = read(*p_) - start;
    if (a_ == b_) return {dot(offset, offset), N(1)};
    const Xy<N> way = read(*b_) - start;
    const N area = cross(way, offset);
    return {area * area, dot(way, way)};
  }

  Number square() const {
    if (p_ == nullptr) return Number(0);
    const auto [above, below] = fraction<Number>(exact_coordinates<Point>);
    return above / below;
  }

  /// The distance from the line, if a wider type settles it. Only the area needs more digits than that has.
  std::optional<double> filtered_height() const {
    if constexpr (fits_doubles<Point>() && !std::is_same_v<Long_float, double>) {
      const auto exact = [](const Point* q) -> Xy<Exact_ring> {
        return coordinates_as<Exact_ring, Kernel>(*q);
      };
      const Exact_ring area = Cross_product::of(exact(a_), exact(b_), exact(p_));
      const double head = close_double(area);
      if (!(std::fabs(head) > 0x1p-400 && std::fabs(head) < 0x1p400)) return std::nullopt;
      const Xy<Long_float> way =
          coordinates_as<Long_float, Kernel>(*b_) - coordinates_as<Long_float, Kernel>(*a_);
      const Long_float height =
                           std::fabs(Long_float{head} + close_double(Exact_ring(area - Exact_ring(head)))) /
                           std::sqrt(dot(way, way)),
                       error = 8 * std::numeric_limits<Long_float>::epsilon() * height;
      if (height < 0x1p1023 && static_cast<double>(height - error) == static_cast<double>(height + error))
        return static_cast<double>(height);
    }
    return std::nullopt;
  }

  /// The last two are one if the way ends at a vertex.
  const Point *p_ = nullptr, *a_ = nullptr, *b_ = nullptr;
  /// Bounds on the square of the length.
  double low_ = 0, high_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_LINK_H
