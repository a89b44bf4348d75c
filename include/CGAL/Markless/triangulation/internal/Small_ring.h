// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_SMALL_RING_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_SMALL_RING_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/lanes.h>
#include <CGAL/Markless/core/internal/point_ranges.h>

#include <iterator>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdint>
#include <iterator>
#include <utility>

namespace CGAL::Markless::internal {

/// A ring of up to 64 points, which tells of all its vertices at once on which side of a line they lie.
///
/// It computes in floats, and names a vertex only if its side is certain. So a caller that gets no answer
/// turns to an exact algorithm, and one that gets an answer has the exact one.
class Small_ring {
public:
  /// Bit i stands for vertex i.
  using Vertices = std::uint64_t;
  static constexpr Index most_points = 64;
  /// A `capacity` is a multiple of 8, and exceeds the size by less than this.
  static constexpr Index most_spare = 16;

  struct Sides {
    Vertices left, right;
  };

  static Vertices only(Index v) { return Vertices{1} << v; }

  /// Leaves out repeated points. False if there are too many or too few, or if floats cannot hold their
  /// range.
  template <class Traits, class Ring, class NamedParameters>
  CGAL_MARKLESS_INLINE bool assign(const Ring& ring, const NamedParameters& np) {
    const std::ptrdiff_t count = std::distance(std::begin(ring), std::end(ring));
    if (count < 3 || count > std::ptrdiff_t{most_points} + 1) return false;
    const Point_map_parameter<Ring, NamedParameters> map = point_map_parameter<Ring>(np);
    const Xy<double> origin = place_of<Traits>(get(map, *std::begin(ring)));
    Xy<double> last = {NAN, NAN}, last_step = {0, 0}, reach = {0, 0};
    double area = 0;
    Index size = 0, name = 0;
    for (const auto& item : ring) {
      const Xy<double> p = place_of<Traits>(get(map, item)), step = p - origin;
      reach = {std::max(reach.x, std::fabs(step.x)), std::max(reach.y, std::fabs(step.y))};
      area += cross(std::exchange(last_step, step), step);
      if (!(std::fabs(step.x) + std::fabs(step.y) < 0x1p40)) return false;
      if (CGAL_MARKLESS_LIKELY(p.x != last.x || p.y != last.y)) {
        x_[size] = static_cast<float>(step.x);
        y_[size] = static_cast<float>(step.y);
        names_[size++] = static_cast<std::uint8_t>(name);
      }
      last = p;
      ++name;
    }
    size_ = size - Index{last.x == origin.x && last.y == origin.y};
    if (size_ < 3 || size_ > most_points || std::min(reach.x, reach.y) < 0x1p-40) return false;
    std::fill_n(&x_[size_], most_spare, 0.0F);
    std::fill_n(&y_[size_], most_spare, 0.0F);
    seems_clockwise_ = area < 0;
    // With u = 2^-23, a coordinate errs by u times its reach, and a difference by 4u times that reach. In
    // all, a cross product errs by less than 48u times the product of the reaches, and a dot product by less
    // than 24u times the sum of their squares.
    cross_error_ = static_cast<float>(0x1p-17 * reach.x * reach.y);
    dot_error_ = static_cast<float>(0x1p-16 * dot(reach, reach));
    return true;
  }

  Index size() const { return size_; }
  Vertices all() const { return ~Vertices{0} >> (most_points - size_); }
  /// Its index in the input.
  Index name(Index v) const { return names_[v]; }
  /// A guess, which is right unless the ring has almost no area.
  bool seems_clockwise() const { return seems_clockwise_; }

  /// Of the line from a to b. It looks at `capacity` vertices, and bits beyond `all` mean nothing.
  template <Index capacity>
  CGAL_MARKLESS_INLINE Sides sides(Index a, Index b) const {
    const float x = x_[b] - x_[a], y = y_[b] - y_[a], at_a = x * y_[a] - y * x_[a];
    const Four_floats along_x(x), along_y(y), low(at_a - cross_error_), high(at_a + cross_error_);
    Sides found = {0, 0};
    for (Index i = 0; i < capacity; i += 8) {
      const Four_floats first = along_x * Four_floats(&y_[i]) - along_y * Four_floats(&x_[i]),
                        second = along_x * Four_floats(&y_[i + 4]) - along_y * Four_floats(&x_[i + 4]);
      const unsigned bits = Four_floats::bits(high < first, high < second, first < low, second < low);
      found.left |= Vertices{bits & 255} << i;
      found.right |= Vertices{bits >> 8} << i;
    }
    return found;
  }

  /// True only if the ring is simple or has three vertices. It gives the `sides` of the edge from each
  /// vertex.
  ///
  /// Two edges that do not meet are kept apart by the line of one, or by a line across an end of one.
  template <Index capacity>
  CGAL_MARKLESS_INLINE bool is_certainly_simple(std::array<Sides, capacity>& of_edges) const {
    // The entries after the last vertex repeat the first.
    for (Index a = 0; a < size_; ++a) of_edges[a] = sides<capacity>(a, a + 1);
    for (Index a = 2; a < size_; ++a) {
      const auto [left, right] = of_edges[a];
      const Vertices earlier = (only(a - 1) - 1) & ~Vertices{a + 1 == size_};
      for (Vertices cut = earlier & ~(left & left >> 1) & ~(right & right >> 1); cut != 0; cut &= cut - 1) {
        const Index e = lowest_bit(cut);
        const Vertices ends = only(a) | only(a + 1 == size_ ? 0 : a + 1);
        if (CGAL_MARKLESS_UNLIKELY(std::min(ends & ~of_edges[e].left, ends & ~of_edges[e].right) != 0) &&
            !lies_beyond(a, e) && !lies_beyond(e, a))
          return false;
      }
    }
    return true;
  }

private:
  /// A coordinate that is no double gives NaN. So the method depends on the numbers, and not on the kernel.
  template <class Traits>
  CGAL_MARKLESS_INLINE static Xy<double> place_of(const typename Traits::Point_2& p) {
    using Point = typename Traits::Point_2;
    if constexpr (fits_doubles<Point>()) {
      return coordinates_as<double, Traits>(p);
    } else {
      const auto along = [&p](int axis) -> double {
        std::pair<double, double> bounds = CGAL::to_interval(p.cartesian(axis));
        if constexpr (is_detected<Exact_point_of, Point>) {
          if (bounds.first != bounds.second) bounds = CGAL::to_interval(p.exact().cartesian(axis));
        }
        return bounds.first == bounds.second ? bounds.first : double{NAN};
      };
      return {along(Axes_of<Traits>::x), along(Axes_of<Traits>::y)};
    }
  }

  /// Whether the edge e lies before the start of the edge a or after its end, in the direction of a.
  bool lies_beyond(Index a, Index e) const {
    const auto ahead = [&](Index v) -> float {
      return (x_[a + 1] - x_[a]) * (x_[v] - x_[a]) + (y_[a + 1] - y_[a]) * (y_[v] - y_[a]);
    };
    return std::max(ahead(e), ahead(e + 1)) < -dot_error_ ||
           std::min(ahead(e), ahead(e + 1)) > ahead(a + 1) + dot_error_;
  }

  /// From the first point.
  std::array<float, most_points + most_spare> x_, y_;
  std::array<std::uint8_t, most_points + 1> names_;
  Index size_ = 0;
  float cross_error_ = 0, dot_error_ = 0;
  bool seems_clockwise_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_SMALL_RING_H
