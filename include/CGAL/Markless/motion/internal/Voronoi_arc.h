// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_VORONOI_ARC_H
#define CGAL_MARKLESS_MOTION_INTERNAL_VORONOI_ARC_H

// The geometry of a Voronoi diagram of segments. Its vertices hold square roots, so `Roots` is a kernel of
// `Root_number`s.

#include <CGAL/Markless/core/internal/Root_number.h>

#include <CGAL/Simple_cartesian.h>

#include <vector>

namespace CGAL::Markless::internal {

/// A point, if its ends are equal, or a segment without its ends.
template <class Roots>
struct Voronoi_site {
  using Point = typename Roots::Point_2;

  /// The nearest point of it, for a place in its cell.
  Point foot(const Point& x) const {
    return is_point ? a : a + (b - a) * ((x - a) * (b - a) / (b - a).squared_length());
  }
  typename Roots::FT squared_distance(const Point& x) const {
    return is_point ? (x - a).squared_length() : square(determinant(b - a, x - a)) / (b - a).squared_length();
  }

  Point a, b;
  bool is_point;
};

/// The bisector of two sites: a parabola between a point and a segment that it is no end of, and else a line.
template <class Roots>
class Voronoi_arc {
  using Point = typename Roots::Point_2;
  using Vector = typename Roots::Vector_2;
  using Site = Voronoi_site<Roots>;
  using Number = typename Roots::FT;

public:
  /// For a way straight out from one site, give that twice.
  Voronoi_arc(const Site& one, const Site& other)
      : first_(other.is_point ? other : one), second_(other.is_point ? one : other) {
    if (!first_.is_point) return;
    across_ = first_.a - second_.foot(first_.a);
    is_parabola_ = first_.a != second_.a && first_.a != second_.b && !second_.is_point;
    has_neck_ = !second_.is_point || first_.a != second_.a;
    along_ = is_parabola_ ? second_.b - second_.a
                          : (second_.is_point ? across_ : second_.b - second_.a).perpendicular(LEFT_TURN);
  }

  bool is_parabola() const { return is_parabola_; }

  /// Whether it is farther than `radius` from all sites, between two of its points. Between a point and
  /// another site it is nearest halfway between them; otherwise the distance is linear along it.
  bool clears(const Point& p, const Point& q, const Number& radius) const {
    const Number least = radius * radius;
    if (first_.squared_distance(p) <= least || first_.squared_distance(q) <= least) return false;
    return !has_neck_ || across_.squared_length() > 4 * least ||
           CGAL::sign(parameter(p)) * CGAL::sign(parameter(q)) != NEGATIVE;
  }

  /// Appends points of it after `p`, up to `q`. The chords stray by less than half of what it has to spare
  /// over `radius`.
  void flatten(const Point& p, const Point& q, const Number& radius, std::vector<Point>& points) const {
    if (is_parabola()) {
      const Number s = parameter(p), t = parameter(q),
                   sag = square(t - s) * along_.squared_length() / (8 * CGAL::sqrt(across_.squared_length()));
      // The odd factors keep these from being ties, which are slow to find.
      if (!clears(p, q, radius + 2.001 * sag) || !clears(p, q, 200.1 * sag)) {
        const Number exact = (s + t) / 2, rounded = exact.estimate();
        const Point middle =
            point_at(CGAL::abs(rounded - exact) < CGAL::abs(t - s) / 4.001 ? rounded : exact);
        flatten(p, middle, radius, points);
        return flatten(middle, q, radius, points);
      }
    }
    points.push_back(q);
  }

  /// Where it meets the ray that leaves the site of a cell at `foot`. That is between its points `p` and `q`.
  Point hit(const Point& foot, const Vector& way, bool is_cell_of_point, const Point& p,
            const Point& q) const {
    if (!is_parabola()) return foot + way * (determinant(p - foot, q - p) / determinant(way, q - p));
    if (!is_cell_of_point) return point_at(parameter(foot));
    const Number height = across_.squared_length();
    return foot + way * (height / (CGAL::sqrt(way.squared_length() * height) - way * across_));
  }

private:
  /// It is zero at the neck.
  Number parameter(const Point& x) const { return (x - first_.a) * along_ / along_.squared_length(); }
  Point point_at(const Number& t) const {
    return first_.a + along_ * t +
           across_ * ((t * t * along_.squared_length() / across_.squared_length() - 1) / 2);
  }

  /// If one is a point, the first is.
  Site first_, second_;
  /// From the second to that point, and at a right angle to that.
  Vector across_, along_;
  bool has_neck_ = false, is_parabola_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_VORONOI_ARC_H
