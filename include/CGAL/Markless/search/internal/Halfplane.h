// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_HALFPLANE_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_HALFPLANE_H

#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/lanes.h>
#include <CGAL/Markless/search/internal/Box.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <cstdint>
#include <tuple>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

// A half-plane enters a polynomial as two pairs: two points of its line, or else (a, b) and (c, 0).

template <bool by_points>
struct Halfplane_form {
  static constexpr const char* name = "side_of_halfplane";

  template <class N>
  static Xy<N> normal(const Xy<N>& u, const Xy<N>& v) {
    return by_points ? Xy<N>{u.y - v.y, v.x - u.x} : u;
  }

  /// Positive if p is inside. Degree 2.
  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& p) {
    return by_points ? cross(v - u, p - u) : N(dot(u, p) + v.x);
  }

  /// Positive if the way from a to b leads inward. Degree 2.
  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& a, const Xy<N>& b) {
    return dot(normal(u, v), b - a);
  }

  /// Positive if the point of the line ab that has the x of s is inside; b is to the right of a. Degree 3.
  template <class N>
  static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& a, const Xy<N>& b, const Xy<N>& s) {
    return of(u, v, Xy<N>{s.x, a.y}) * (b.x - a.x) + normal(u, v).y * ((b.y - a.y) * (s.x - a.x));
  }
};

/// Four wedges, between the vertical line through `split` and the line from `left` to `right`. Wedge 2i + j
/// is on the right if i is 1, and above if j is.
template <class Point>
struct Wedges {
  Point left, right, split;
};

/// What is on the left of a line, with the line or without, as a query.
template <class Kernel>
class Halfplane {
  using Point = typename Kernel::Point_2;
  using FT = typename Kernel::FT;

public:
  /// Through two distinct points. All that it is asked about lies in `bounds`.
  Halfplane(const Point& p, const Point& q, const Box<FT>& bounds)
      : u_(p), v_(q), by_points_(true), inward_{p.y() >= q.y(), q.x() >= p.x()} {
    if constexpr (is_held_by_double<FT>) {
      const double a = static_cast<double>(p.y()) - q.y(), b = static_cast<double>(q.x()) - p.x();
      set_filter(a, b, -(a * p.x() + b * p.y()), std::fabs(a * p.x()) + std::fabs(b * p.y()), bounds);
    }
  }

  /// With a `sense` of -1, what is on the right of the line.
  Halfplane(const typename Kernel::Line_2& line, bool is_open, const Box<FT>& bounds, int sense = 1)
      : u_(signed_by(sense, line.a()), signed_by(sense, line.b())),
        v_(signed_by(sense, line.c()), 0),
        is_open_(is_open),
        inward_{u_.cartesian(0) >= 0, u_.cartesian(1) >= 0} {
    if (line.a() == 0 && line.b() == 0) throw Invalid_input_error("the line has no direction");
    if constexpr (is_held_by_double<FT>)
      set_filter(u_.cartesian(0), u_.cartesian(1), v_.cartesian(0), std::fabs(v_.cartesian(0)), bounds);
  }

  CGAL_MARKLESS_INLINE bool contains(const Point& p) const {
    if constexpr (is_held_by_double<FT>) {
      if (const double value = a_ * p.x() + b_ * p.y() + c_; CGAL_MARKLESS_LIKELY(std::fabs(value) > error_))
        return value > 0;
    }
    return is_inside(sign(p));
  }

  /// Which of up to 64 points it holds.
  CGAL_MARKLESS_INLINE std::uint64_t mask_of_points(const Point* p, std::size_t count) const {
    if constexpr (is_held_by_double<FT>) {
      std::uint64_t mask = count % 2 == 1 && contains(p[count - 1]) ? 1 : 0;
      Two_doubles least(HUGE_VAL);
      for (const Point* pair = p + count / 2 * 2; pair != p;) {
        pair -= 2;
        const Two_doubles x(pair[0].x(), pair[1].x()), y(pair[0].y(), pair[1].y());
        const Two_doubles negated = Two_doubles(-c_) - Two_doubles(a_) * x - Two_doubles(b_) * y;
        mask = 4 * mask + negated.sign_bits();
        least = least.lesser(negated.absolute());
      }
      // No value is NaN unless the error has overflowed.
      if (CGAL_MARKLESS_LIKELY((Two_doubles(error_) < least).are_both())) return mask;
    }
    return mask_of(count, [&](std::size_t i) -> bool { return contains(p[i]); });
  }

  /// Positive if all of it is inside, and negative if none is.
  CGAL_MARKLESS_INLINE int place_of(const Box<FT>& box) const {
    const auto holds_corner = [&](bool is_innermost) -> int {
      return contains(
          Point(box.bounds[0][inward_[0] == is_innermost], box.bounds[1][inward_[1] == is_innermost]));
    };
    return holds_corner(true) + holds_corner(false) - 1;
  }

  /// A wedge that the line does not cross, and its place. There is always one: that whose sides both lead
  /// away from it.
  std::pair<std::size_t, int> uncrossed_wedge(const Wedges<Point>& w) const {
    const bool has_apex = is_inside(sign(w.left, w.right, w.split));
    return {2 * ((sign(w.left, w.right) != NEGATIVE) == has_apex) + (inward_[1] == has_apex),
            has_apex ? 1 : -1};
  }

private:
  static Wide_number<FT> signed_by(int sense, const Wide_number<FT>& x) {
    require_finite_query(x);
    return sense < 0 ? Wide_number<FT>(-x) : x;
  }

  /// No term has more than five roundings.
  void set_filter(double a, double b, double c, double magnitude, const Box<FT>& bounds) {
    std::tie(a_, b_, c_) = std::tuple(a, b, c);
    for (const int axis : {0, 1})
      magnitude += std::fabs(axis == 0 ? a : b) *
                   std::max<double>(-static_cast<double>(bounds.low(axis)), bounds.high(axis));
    error_ = 0x1p-50 * (2 * magnitude) + 0x1p-900;
  }

  bool is_inside(Sign side) const { return side == POSITIVE || (side == ZERO && !is_open_); }

  template <class... Points>
  CGAL_MARKLESS_NOINLINE Sign sign(const Points&... points) const {
    return by_points_ ? exact_sign<Halfplane_form<true>, Kernel>(u_, v_, points...)
                      : exact_sign<Halfplane_form<false>, Kernel>(u_, v_, points...);
  }

  Wide_point<Point> u_, v_;
  bool by_points_ = false, is_open_ = false;
  /// For each axis, whether going up it does not lead outward.
  std::array<bool, 2> inward_;
  double a_ = 0, b_ = 0, c_ = 0, error_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_HALFPLANE_H
