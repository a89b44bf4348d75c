// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_JUDGE_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_JUDGE_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/triangulation/Mesh_criteria_2.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <CGAL/number_type_config.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <string>
#include <vector>

namespace CGAL::Markless::internal {

/// The measures of a triangle in the units of a `Triangle_judge`.
struct Triangle_form {
  /// Side i is opposite corner i.
  std::array<double, 3> squared_sides;
  double twice_area;

  unsigned shortest() const {
    const unsigned first = squared_sides[1] < squared_sides[0] ? 1 : 0;
    return squared_sides[2] < squared_sides[first] ? 2 : first;
  }
  double squared_least() const { return std::min({squared_sides[0], squared_sides[1], squared_sides[2]}); }
  double squared_greatest() const { return std::max({squared_sides[0], squared_sides[1], squared_sides[2]}); }
};

/// Measures triangles against the criteria, in doubles. Its unit is a power of two, in which no coordinate is
/// beyond 1, so that nothing overflows, and nothing above the resolution underflows.
class Triangle_judge {
  using Point = Epick::Point_2;

public:
  /// Nothing that is thinner is refined. It is at least four times the gap between doubles.
  static constexpr double resolution = 0x1p-50;

  /// Both arguments must outlive it. More points may be added, within the hull.
  Triangle_judge(const std::vector<Point>& points, const Mesh_criteria_2& criteria)
      : points_(points), criteria_(criteria), sine_(std::sin(criteria.min_angle * CGAL_PI / 180)) {
    double extent = 0x1p-1000;
    for (const Point& p : points) extent = std::max({extent, std::fabs(p.x()), std::fabs(p.y())});
    scale_ = std::ldexp(0.5, -std::ilogb(extent));
    twice_most_area_ = 2 * (criteria.max_area * scale_ * scale_);
  }

  /// Of the least angle that is allowed.
  double sine() const { return sine_; }

  CGAL_MARKLESS_INLINE Xy<double> scaled(const Point& p) const { return {p.x() * scale_, p.y() * scale_}; }
  CGAL_MARKLESS_INLINE Xy<double> at(Index v) const { return scaled(points_[v]); }
  CGAL_MARKLESS_INLINE Point unscaled(const Xy<double>& p) const { return {p.x / scale_, p.y / scale_}; }

  CGAL_MARKLESS_INLINE Triangle_form form_of(const Index_triple& t) const {
    const Xy<double> a = at(t[0]), b = at(t[1]), c = at(t[2]), u = c - b, v = a - c, w = b - a;
    return {{dot(u, u), dot(v, v), dot(w, w)}, cross(v, w)};
  }

  /// The sine of the least angle is twice the area, times the shortest side, over the product of all sides.
  CGAL_MARKLESS_INLINE bool is_skinny(const Triangle_form& f) const {
    return f.twice_area * f.twice_area * f.squared_least() <=
               sine_ * sine_ * f.squared_sides[0] * f.squared_sides[1] * f.squared_sides[2] &&
           sine_ > 0;
  }

  CGAL_MARKLESS_INLINE static bool is_below_resolution(const Triangle_form& f) {
    return f.twice_area * f.twice_area <= resolution * resolution * f.squared_greatest();
  }

  /// Twice the area that a triangle may have.
  CGAL_MARKLESS_INLINE double twice_most_area(const Index_triple& t) const {
    return criteria_.max_area_at ? std::min(twice_most_area_, twice_area_from_function(t)) : twice_most_area_;
  }
  /// The bound that holds everywhere.
  double twice_most_area() const { return twice_most_area_; }

  CGAL_MARKLESS_INLINE bool is_bad(const Index_triple& t, const Triangle_form& f) const {
    return is_skinny(f) || f.twice_area > twice_most_area(t);
  }

  /// In degrees.
  double least_angle(const Index_triple& t) const {
    const unsigned i = form_of(t).shortest();
    const Xy<double> u = at(t[after(i)]) - at(t[i]), v = at(t[before(i)]) - at(t[i]);
    return std::atan2(std::fabs(cross(u, v)), dot(u, v)) * 180 / CGAL_PI;
  }

private:
  double twice_area_from_function(const Index_triple& t) const {
    const Xy<double> a = at(t[0]), b = at(t[1]), c = at(t[2]);
    const double area = criteria_.max_area_at(unscaled({(a.x + b.x + c.x) / 3, (a.y + b.y + c.y) / 3}));
    if (!(area > 0))
      throw Invalid_input_error("the function for the greatest area must be positive everywhere");
    return 2 * (area * scale_ * scale_);
  }

  const std::vector<Point>& points_;
  const Mesh_criteria_2& criteria_;
  double sine_, scale_ = 1, twice_most_area_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGLE_JUDGE_H
