// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_MINI_DISC_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_MINI_DISC_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/Plane_predicates.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/proximity/internal/circles.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// MiniDisc and its two subroutines, in expected O(n) time. A disc is one, two or three points on its
/// boundary, so nothing is constructed. One random order serves all three levels.
template <class Traits>
class Mini_disc {
  using Point = typename Traits::Point_2;
  using Number = typename Exact_field<Point>::type;

public:
  /// Places among the points. Three are counterclockwise.
  struct Disc {
    std::array<Index, 3> on;
    std::size_t count;
  };

  /// There is at least one point.
  Mini_disc(Named_points<Point> points, const Traits& traits, std::uint64_t seed)
      : points_(std::move(points)), predicates_(traits) {
    random_permutation(points_.begin(), points_.end(), seed);
  }

  Disc mini_disc() const {
    Disc disc = {{0}, 1};
    for (Index i = 1; i < points_.size(); ++i) {
      if (side(disc, i) == ON_UNBOUNDED_SIDE) disc = mini_disc_with_point(i, i);
    }
    return with_center_inside(disc);
  }

  /// That of the first point of the input that is there.
  Index name(Index place) const {
    Index first = points_[place].name;
    for (const Named_point<Point>& other : points_) {
      if (predicates_.compare_xy(other.point, point(place)) == EQUAL) first = std::min(first, other.name);
    }
    return first;
  }
  Xy<Number> exact(Index place) const { return exact_coordinates(point(place)); }

  Xy<Number> center(const Disc& disc) const {
    const Xy<Number> a = exact(disc.on[0]), b = exact(disc.on[disc.count > 1 ? 1 : 0]);
    if (disc.count == 3) return Circumcenter<Number>(a, b, exact(disc.on[2])).point(a);
    return {(a.x + b.x) / 2, (a.y + b.y) / 2};
  }

private:
  const Point& point(Index place) const { return points_[place].point; }

  CGAL_MARKLESS_INLINE Bounded_side side(const Disc& disc, Index p) const {
    const auto [a, b, c] = disc.on;
    if (disc.count == 1)
      return predicates_.compare_xy(point(a), point(p)) == EQUAL ? ON_BOUNDARY : ON_UNBOUNDED_SIDE;
    return enum_cast<Bounded_side>(disc.count == 2
                                       ? -exact_sign<Dot_product, Traits>(point(a), point(p), point(b))
                                       : predicates_.in_circle(point(a), point(b), point(c), point(p)));
  }

  /// For the first `count` points.
  Disc mini_disc_with_point(Index count, Index q) const {
    Disc disc = {{q}, 1};
    for (Index j = 0; j < count; ++j) {
      if (side(disc, j) == ON_UNBOUNDED_SIDE) disc = mini_disc_with_2_points(j, j, q);
    }
    return disc;
  }

  Disc mini_disc_with_2_points(Index count, Index q1, Index q2) const {
    Disc disc = {{q1, q2}, 2};
    for (Index k = 0; k < count; ++k) {
      if (side(disc, k) != ON_UNBOUNDED_SIDE) continue;
      disc = {{q1, q2, k}, 3};
      if (predicates_.orientation(point(q1), point(q2), point(k)) == RIGHT_TURN)
        std::swap(disc.on[0], disc.on[1]);
    }
    return disc;
  }

  /// Where more than three points lie on the circle, the three that were found may all be on one side of its
  /// centre, and have a smaller disc of their own. One point, and those nearest to its antipode on either
  /// side, never are.
  Disc with_center_inside(const Disc& disc) const {
    const auto is_acute = [&](std::size_t i) -> bool {
      return exact_sign<Dot_product, Traits>(point(disc.on[(i + 1) % 3]), point(disc.on[i]),
                                             point(disc.on[(i + 2) % 3])) == POSITIVE;
    };
    if (disc.count < 3 || (is_acute(0) && is_acute(1) && is_acute(2))) return disc;
    const Index a = disc.on[0];
    const Xy<Number> inward = center(disc) - exact(a);
    Disc result = {{a, a, a}, 3};
    std::array<Number, 3> most = {0, 0, 0};
    for (Index p = 0; p < points_.size(); ++p) {
      if (side(disc, p) != ON_BOUNDARY) continue;
      const Xy<Number> step = exact(p) - exact(a);
      const Number depth = dot(inward, step);
      const Sign turn = CGAL::sign(cross(inward, step));
      if (turn == ZERO && depth > 0) return {{a, p}, 2};
      if (const std::size_t way = turn == POSITIVE ? 2 : 1; depth > most[way]) {
        most[way] = depth;
        result.on[way] = p;
      }
    }
    const bool is_right =
        exact_sign<Dot_product, Traits>(point(result.on[1]), point(a), point(result.on[2])) == ZERO;
    return is_right ? Disc{{result.on[1], result.on[2]}, 2} : result;
  }

  Named_points<Point> points_;
  Plane_predicates<Traits> predicates_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_MINI_DISC_H
