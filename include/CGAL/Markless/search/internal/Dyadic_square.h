// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_DYADIC_SQUARE_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_DYADIC_SQUARE_H

#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/search/internal/Box.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>

namespace CGAL::Markless::internal {

/// The root of a quadtree: the least square round a box whose side is a power of two, and whose corners are
/// multiples of half of that. The way down to a point can then be read from the bits of its coordinates, with
/// no rounding.
template <class Kernel>
class Dyadic_square {
  using Point = typename Kernel::Point_2;

public:
  using Number = typename Exact_field<Point>::type;

  Dyadic_square() = default;

  explicit Dyadic_square(const Box<typename Kernel::FT>& box) {
    const Xy<Number> least = exact_coordinates(Point(box.low(0), box.low(1))),
                     most = exact_coordinates(Point(box.high(0), box.high(1)));
    const Number extent = std::max(Number(most.x - least.x), Number(most.y - least.y));
    while (side > extent && extent > 0) side /= 2;
    for (;; side *= 2) {
      const Number half = side / 2;
      low = {floor_of(least.x / half) * half, floor_of(least.y / half) * half};
      if (most.x <= low[0] + side && most.y <= low[1] + side) break;
    }
    const Number scale = Number(block) / side;
    scale_ = close_double(scale);
    for (const int axis : {0, 1}) scaled_low_[axis] = close_double(Number(low[axis] * scale));
    fits_doubles_ = scale_ > 0x1p-1000 && scale_ < 0x1p1000 && std::fabs(scaled_low_[0]) < 0x1p1000 &&
                    std::fabs(scaled_low_[1]) < 0x1p1000;
  }

  /// Along one axis, 32 steps of the way to a point, from step 32 * `round` on and from the highest bit down.
  /// A point on a line between squares goes to the lower one, and one outside to the nearest.
  CGAL_MARKLESS_INLINE std::uint32_t steps(const Point& p, int axis, std::size_t round) const {
    if constexpr (fits_doubles<Point>()) {
      if (round == 0 && fits_doubles_) {
        // The product is exact unless it underflows.
        const double x = p.cartesian(axis),
                     ceiling = x > 0 ? std::max(std::ceil(x * scale_), 1.0) : std::ceil(x * scale_);
        return static_cast<std::uint32_t>(std::clamp(ceiling - scaled_low_[axis], 1.0, block) - 1);
      }
    }
    return exact_steps(exact_coordinate(p, axis), axis, round);
  }

  /// The same as 32 quadrants.
  CGAL_MARKLESS_INLINE std::uint64_t quadrants(const Point& p, std::size_t round) const {
    return spread(steps(p, 0, round)) | spread(steps(p, 1, round)) << 1;
  }

  std::array<Number, 2> low = {0, 0};
  Number side = 1;

private:
  static constexpr double block = 0x1p32;

  static Number floor_of(const Number& x) {
    const auto [numerator, denominator] = fraction_of(x);
    const Number whole(CGAL::div(numerator, denominator));
    return whole > x ? Number(whole - 1) : whole;
  }

  CGAL_MARKLESS_COLD std::uint32_t exact_steps(const Number& x, int axis, std::size_t round) const {
    Number cells(block);
    for (std::size_t i = 0; i < round; ++i) cells *= Number(block);
    const Number cell = std::clamp(Number(-floor_of((low[axis] - x) / side * cells)), Number(1), cells) - 1;
    return static_cast<std::uint32_t>(
        close_double(Number(cell - floor_of(cell / Number(block)) * Number(block))));
  }

  /// Bit i becomes bit 2i.
  static std::uint64_t spread(std::uint64_t bits) {
    bits = (bits | bits << 16) & 0x0000ffff0000ffff;
    bits = (bits | bits << 8) & 0x00ff00ff00ff00ff;
    bits = (bits | bits << 4) & 0x0f0f0f0f0f0f0f0f;
    bits = (bits | bits << 2) & 0x3333333333333333;
    return (bits | bits << 1) & 0x5555555555555555;
  }

  double scale_ = block;
  std::array<double, 2> scaled_low_ = {0, 0};
  bool fits_doubles_ = true;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_DYADIC_SQUARE_H
