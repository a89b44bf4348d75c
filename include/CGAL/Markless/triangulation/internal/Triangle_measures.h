// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_MEASURES_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_MEASURES_H

// Measures of a counterclockwise triangle. Each has `bounds(t)` in doubles, and an exact `compare(s, t)` for
// when those overlap.

#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/internal/sum_of_roots.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <CGAL/Interval_nt.h>

#include <array>
#include <cmath>
#include <vector>

namespace CGAL::Markless::internal {

/// Twice the area of pqr, less that of abc. Degree 2.
struct Area_difference {
  static constexpr const char* name = "compare_areas";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r, const Xy<N>& a,
                                   const Xy<N>& b, const Xy<N>& c) {
    return cross(q - p, r - p) - cross(b - a, c - a);
  }
};

/// Twice the area of a triangle, and the squares of its sides.
template <class N>
struct Triangle_sizes {
  Triangle_sizes(const Xy<N>& p, const Xy<N>& q, const Xy<N>& r)
      : area(cross(q - p, r - p)),
        squares{squared_length(q - p), squared_length(r - q), squared_length(p - r)} {}

  static N squared_length(const Xy<N>& v) { return CGAL::square(v.x) + CGAL::square(v.y); }

  /// The squared sine of the least angle, which is acute and opposite the shortest side.
  N squared_sine() const {
    return CGAL::square(area) * (CGAL::min)(squares[0], (CGAL::min)(squares[1], squares[2])) /
           (squares[0] * squares[1] * squares[2]);
  }

  N area;
  std::array<N, 3> squares;
};

template <class Traits>
class Measured_points {
public:
  using Point = typename Traits::Point_2;
  using Exact = typename Exact_field<Point>::type;
  using Interval = Interval_nt_advanced;

  static_assert(dimension_of<Point>() == 2, "The optimal triangulations need 2D kernel points.");

  explicit Measured_points(const std::vector<Point>& points) : points_(points) {}

  const Point& point(Index v) const { return points_[v]; }

  Xy<Interval> interval(Index v) const { return intervals_of(points_[v]); }
  Xy<Exact> exact(Index v) const { return exact_coordinates(points_[v]); }

  Triangle_sizes<Exact> exact_sizes(const Index_triple& t) const {
    return {exact(t[0]), exact(t[1]), exact(t[2])};
  }

  template <class Formula>
  Bounds<double> bounds_of(const Index_triple& t, const Formula& formula) const {
    const std::array<Xy<Interval>, 3> corners = {interval(t[0]), interval(t[1]), interval(t[2])};
    if (!suit_intervals(corners[0], corners[1], corners[2])) return {-HUGE_VAL, HUGE_VAL};
    const Protect_FPU_rounding<true> upward;
    const Interval value = formula(Triangle_sizes<Interval>(corners[0], corners[1], corners[2]));
    return {value.inf(), value.sup()};
  }

private:
  const std::vector<Point>& points_;
};

template <class Traits>
struct Area_measure : Measured_points<Traits> {
  using Measured_points<Traits>::Measured_points;

  CGAL_MARKLESS_INLINE Bounds<double> bounds(const Index_triple& t) const {
    if constexpr (fits_doubles<typename Traits::Point_2>()) {
      const auto corner = [&](int i) -> Xy<Estimate> {
        return coordinates_as<Estimate, Traits>(this->point(t[i]));
      };
      const Estimate area = Cross_product::of(corner(0), corner(1), corner(2));
      // The second error pays for rounding the bounds.
      if (std::isfinite(area.error()))
        return {area.value() - 2 * area.error(), area.value() + 2 * area.error()};
      return {-HUGE_VAL, HUGE_VAL};
    } else {
      return this->bounds_of(
          t, [](const Triangle_sizes<Interval_nt_advanced>& s) -> Interval_nt_advanced { return s.area; });
    }
  }

  CGAL_MARKLESS_INLINE Comparison_result compare(const Index_triple& s, const Index_triple& t) const {
    return exact_sign<Area_difference, Traits>(this->point(s[0]), this->point(s[1]), this->point(s[2]),
                                               this->point(t[0]), this->point(t[1]), this->point(t[2]));
  }
};

template <class Traits>
struct Least_angle_measure : Measured_points<Traits> {
  using Measured_points<Traits>::Measured_points;

  Bounds<double> bounds(const Index_triple& t) const {
    return this->bounds_of(t, [](const Triangle_sizes<Interval_nt_advanced>& s) -> Interval_nt_advanced {
      return s.squared_sine();
    });
  }

  Comparison_result compare(const Index_triple& s, const Index_triple& t) const {
    return CGAL::compare(this->exact_sizes(s).squared_sine(), this->exact_sizes(t).squared_sine());
  }
};

/// Twice the area over the perimeter.
template <class Traits>
struct Inradius_measure : Measured_points<Traits> {
  using Measured_points<Traits>::Measured_points;
  using Exact = typename Measured_points<Traits>::Exact;

  Bounds<double> bounds(const Index_triple& t) const {
    return this->bounds_of(t, [](const Triangle_sizes<Interval_nt_advanced>& s) -> Interval_nt_advanced {
      return s.area / (CGAL::sqrt(s.squares[0]) + CGAL::sqrt(s.squares[1]) + CGAL::sqrt(s.squares[2]));
    });
  }

  Comparison_result compare(const Index_triple& s, const Index_triple& t) const {
    const Triangle_sizes<Exact> a = this->exact_sizes(s), b = this->exact_sizes(t);
    std::vector<Root_term<Exact>> terms;
    for (int i = 0; i < 3; ++i) terms.insert(terms.end(), {{a.area, b.squares[i]}, {-b.area, a.squares[i]}});
    return sign_of_roots(terms);
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_MEASURES_H
