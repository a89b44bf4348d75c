// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_SITES_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_SITES_H

#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>
#include <CGAL/Markless/subdivision/internal/Site_traits.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The vertices of a constrained triangulation, with exact predicates on them. The points of the input come
/// first, and then the crossings.
///
/// A predicate on points alone costs what it does in any triangulation. One with a crossing is first
/// evaluated on the corners of the crossings' boxes, then in intervals, and only then exactly.
template <class Traits>
class Triangulation_sites {
  using Guise = Site_traits<Triangulation_sites>;

public:
  using Geom_traits = Traits;
  using Point = typename Traits::Point_2;
  using Exact_number = typename Site_pool<Traits>::Exact_number;

  Triangulation_sites() = default;
  explicit Triangulation_sites(Site_pool<Traits> pool)
      : pool_(std::move(pool)), point_count_(to_index(pool_.points.size(), "points")) {
    for (const Crossing& c : pool_.crossings) boxes_.push_back(pool_.box(c));
  }

  const Site_pool<Traits>& pool() const { return pool_; }
  Index size() const { return point_count_ + static_cast<Index>(boxes_.size()); }
  bool is_crossing(Index v) const { return v >= point_count_; }
  /// Its number in the pool.
  Index site(Index v) const { return is_crossing(v) ? v - point_count_ + pool_.crossing_bit : v; }
  Bbox_2 box(Index v) const { return is_crossing(v) ? boxes_[v - point_count_] : pool_.points[v].bbox(); }
  Xy<Exact_number> exact(Index v) const { return pool_.exact(site(v)); }

  /// The segment between two distinct points.
  Support support(Index a, Index b) const {
    return compare_xy(a, b) == SMALLER ? Support{a, b} : Support{b, a};
  }

  /// Returns the new vertex.
  Index add_crossing(Support s, Support t) {
    pool_.add(pool_.compare_slopes(s, t) == SMALLER ? Crossing{s, t} : Crossing{t, s});
    boxes_.push_back(pool_.box(pool_.crossings.back()));
    return to_index(size() - 1, "vertices");
  }

  /// A segment of the input that holds two vertices, if their names alone tell.
  std::optional<Support> common_support(Index a, Index b) const {
    if (are_points(a, b)) return Support{a, b};
    const Crossing& crossing = pool_.crossing(site(std::max(a, b)));
    for (const Support s : {crossing.falling, crossing.rising}) {
      if (is_made_from(s, std::min(a, b))) return s;
    }
    return std::nullopt;
  }

  CGAL_MARKLESS_INLINE Comparison_result compare_xy(Index a, Index b) const {
    if (CGAL_MARKLESS_LIKELY(are_points(a, b)))
      return compare_points(pool_.traits, pool_.points[a], pool_.points[b]);
    return a == b ? EQUAL : pool_.compare_sites(site(a), site(b));
  }

  CGAL_MARKLESS_INLINE Orientation orientation(Index a, Index b, Index c) const {
    if (CGAL_MARKLESS_UNLIKELY(!are_points(a, b, c))) return orientation_with_crossing(a, b, c);
    return predicates().orientation(pool_.points[a], pool_.points[b], pool_.points[c]);
  }

  /// Of any point, beside the line from a to b.
  CGAL_MARKLESS_INLINE Orientation orientation(Index a, Index b, const Point& p) const {
    if (CGAL_MARKLESS_LIKELY(are_points(a, b)))
      return predicates().orientation(pool_.points[a], pool_.points[b], p);
    return exact_sign<Cross_product, Guise>(guise(a), guise(b), typename Guise::Point_2(p));
  }

  /// Of the vertex v, beside the line from one point to another.
  CGAL_MARKLESS_INLINE Orientation side(Index from, Index to, Index v) const {
    if (CGAL_MARKLESS_LIKELY(are_points(v)))
      return predicates().orientation(pool_.points[from], pool_.points[to], pool_.points[v]);
    return is_made_from({from, to}, v) ? COLLINEAR : pool_.side({from, to}, site(v));
  }

  /// Positive if w is further to the left of that line than v is.
  CGAL_MARKLESS_INLINE Sign compare_sides(Index from, Index to, Index v, Index w) const {
    if (CGAL_MARKLESS_UNLIKELY(!are_points(v, w))) return compare_sides_with_crossing(from, to, v, w);
    return v == w ? ZERO
                  : exact_sign<Turn_of_directions, Traits>(pool_.points[from], pool_.points[to],
                                                           pool_.points[v], pool_.points[w]);
  }

  /// Whether d is inside the circle through the counterclockwise a, b and c, with ties broken as in every
  /// Delaunay triangulation of the library. It may be one of the three.
  CGAL_MARKLESS_INLINE bool is_in_circle(Index a, Index b, Index c, Index d) const {
    if (CGAL_MARKLESS_UNLIKELY(d == a || d == b || d == c)) return false;
    if (CGAL_MARKLESS_UNLIKELY(!are_points(a, b, c, d))) return is_in_circle_with_crossing(a, b, c, d);
    const Point &p = pool_.points[a], &q = pool_.points[b], &r = pool_.points[c], &s = pool_.points[d];
    const Sign sign = predicates().in_circle(p, q, r, s);
    return CGAL_MARKLESS_LIKELY(sign != ZERO) ? sign == POSITIVE : predicates().is_inside_at_tie(p, q, r, s);
  }

private:
  /// Some vertices as steps in doubles from a further one. Each coordinate of a step is at most `reach`, as
  /// is its true value, and is within `error` of that.
  template <std::size_t count>
  struct Steps {
    std::array<Xy<double>, count> to;
    double reach, error;
  };

  template <class... Vertices>
  CGAL_MARKLESS_INLINE bool are_points(Vertices... vertices) const {
    return ((vertices < point_count_) && ...);
  }

  CGAL_MARKLESS_INLINE Plane_predicates<Traits> predicates() const {
    return Plane_predicates<Traits>(pool_.traits);
  }
  typename Guise::Point_2 guise(Index v) const { return {*this, v}; }

  /// True if v is an end of the segment, or one of its crossings by name. Then no arithmetic is needed.
  bool is_made_from(Support s, Index v) const {
    if (!is_crossing(v)) return v == s.left || v == s.right;
    const auto is_same = [s](Support t) -> bool {
      return std::minmax(s.left, s.right) == std::minmax(t.left, t.right);
    };
    return is_same(pool_.crossing(site(v)).falling) || is_same(pool_.crossing(site(v)).rising);
  }

  template <std::size_t count>
  Steps<count> steps_from(Index origin, const std::array<Index, count>& vertices) const {
    const Bbox_2 from = box(origin);
    Steps<count> steps = {{}, 0, 0};
    for (std::size_t i = 0; i < count; ++i) {
      const Bbox_2 to = box(vertices[i]);
      steps.to[i] = {to.xmin() - from.xmin(), to.ymin() - from.ymin()};
      steps.reach = std::max({steps.reach, std::fabs(steps.to[i].x), std::fabs(steps.to[i].y)});
      steps.error = std::max({steps.error, to.x_span(), to.y_span()});
    }
    // The second term also pays for the roundings of a polynomial in the steps.
    steps.error = std::max({steps.error, from.x_span(), from.y_span()}) + 4 * rounding_unit * steps.reach;
    steps.reach += steps.error;
    return steps;
  }

  /// Beyond this reach a polynomial could overflow.
  static constexpr double greatest_reach = 0x1p200;

  CGAL_MARKLESS_NOINLINE Orientation orientation_with_crossing(Index a, Index b, Index c) const {
    const auto [to, reach, error] = steps_from<2>(a, {b, c});
    // Each of the four coordinates has a factor of at most the reach.
    if (const double value = cross(to[0], to[1]);
        reach < greatest_reach && std::fabs(value) > 5 * error * reach + underflow_allowance)
      return value > 0 ? LEFT_TURN : RIGHT_TURN;
    if (a == b || b == c || c == a) return COLLINEAR;
    const Crossing& crossing = pool_.crossing(site(std::max({a, b, c})));
    for (const Support s : {crossing.falling, crossing.rising}) {
      if (is_made_from(s, a) && is_made_from(s, b) && is_made_from(s, c)) return COLLINEAR;
    }
    return exact_sign<Cross_product, Guise>(guise(a), guise(b), guise(c));
  }

  CGAL_MARKLESS_NOINLINE Sign compare_sides_with_crossing(Index from, Index to, Index v, Index w) const {
    const auto [steps, reach, error] = steps_from<1>(v, {w});
    const auto [line, length, slack] = steps_from<1>(from, {to});
    if (const double value = cross(line[0], steps[0]);
        std::max(reach, length) < greatest_reach &&
        std::fabs(value) > 3 * (error * length + slack * reach) + underflow_allowance)
      return value > 0 ? POSITIVE : NEGATIVE;
    return v == w ? ZERO : exact_sign<Turn_of_directions, Guise>(guise(from), guise(to), guise(v), guise(w));
  }

  CGAL_MARKLESS_NOINLINE bool is_in_circle_with_crossing(Index a, Index b, Index c, Index d) const {
    const auto [to, reach, error] = steps_from<3>(d, {a, b, c});
    // Each of the six coordinates has a factor of at most eight times the cube of the reach.
    if (const double value = In_circle::of(to[0], to[1], to[2], Xy<double>{0, 0});
        reach < greatest_reach && std::fabs(value) > 64 * error * reach * reach * reach + underflow_allowance)
      return value > 0;
    const Sign sign = exact_in_circle(a, b, c, d);
    return sign != ZERO ? sign == POSITIVE
                        : Plane_predicates<Guise>().is_inside_at_tie(guise(a), guise(b), guise(c), guise(d));
  }

  Sign exact_in_circle(Index a, Index b, Index c, Index d) const {
    if constexpr (fits_doubles<Point>() && !is_observed<Traits>) {
      const auto bounds = [this](Index v) -> Xy<Interval_nt_advanced> { return guise(v).approx(); };
      const Uncertain<Sign> sign = interval_sign<In_circle>(bounds(a), bounds(b), bounds(c), bounds(d));
      return is_certain(sign) ? get_certain(sign)
                              : in_circle_of_fractions(fraction(a), fraction(b), fraction(c), fraction(d));
    } else {
      return exact_sign<In_circle, Guise>(guise(a), guise(b), guise(c), guise(d));
    }
  }

  /// A point with a positive divisor. Unlike rationals, these are never reduced, which would take most of the
  /// time.
  struct Fraction {
    Xy<Exact_ring> top;
    Exact_ring bottom;
  };

  Fraction fraction(Index v) const {
    if (const Bbox_2 b = box(v); b.x_span() == 0 && b.y_span() == 0) return {{b.xmin(), b.ymin()}, 1};
    const auto end = [this](Index i) -> Xy<Exact_ring> {
      return coordinates_as<Exact_ring, Traits>(pool_.points[i]);
    };
    const auto [s, t] = pool_.crossing(site(v));
    const Xy<Exact_ring> from = end(s.left), to = end(s.right);
    const Crossing_parameter<Exact_ring> share(from, to, end(t.left), end(t.right));
    return {{from.x * share.whole + (to.x - from.x) * share.along,
             from.y * share.whole + (to.y - from.y) * share.along},
            share.whole};
  }

  /// Each row of the determinant is multiplied by a positive number.
  static Sign in_circle_of_fractions(const Fraction& a, const Fraction& b, const Fraction& c,
                                     const Fraction& d) {
    const auto row = [&d](const Fraction& p) -> std::pair<Xy<Exact_ring>, Exact_ring> {
      const Xy<Exact_ring> step = {p.top.x * d.bottom - d.top.x * p.bottom,
                                   p.top.y * d.bottom - d.top.y * p.bottom};
      return {{step.x * p.bottom, step.y * p.bottom}, dot(step, step)};
    };
    const auto [u, uu] = row(a);
    const auto [v, vv] = row(b);
    const auto [w, ww] = row(c);
    return CGAL::sign(Exact_ring(uu * cross(v, w) + vv * cross(w, u) + ww * cross(u, v)));
  }

  Site_pool<Traits> pool_{};
  Index point_count_ = 0;
  /// Of the crossings.
  std::vector<Bbox_2> boxes_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_SITES_H
