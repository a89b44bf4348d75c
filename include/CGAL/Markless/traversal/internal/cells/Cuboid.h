// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CUBOID_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CUBOID_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/space_sign.h>
#include <CGAL/Markless/traversal/internal/cells/Corners.h>

#include <CGAL/Bbox_3.h>

#include <algorithm>
#include <array>

namespace CGAL::Markless::internal {

/// The turn of pqr, seen along one axis. Degree 2.
template <int axis>
struct Turn_along_axis {
  template <class N>
  static N of(const Xyz<N>& p, const Xyz<N>& q, const Xyz<N>& r) {
    const Xyz<N> normal = cross(q - p, r - p);
    return axis == 0 ? normal.x : axis == 1 ? normal.y : normal.z;
  }
};

/// A closed box in space, and the exact test whether a vertex, an edge, a facet or a cell meets it.
template <class Access>
class Cuboid {
  using Point = typename Access::Point;
  using Cell = typename Access::Cell;

public:
  /// From any two opposite corners.
  Cuboid(const Point& p, const Point& q)
      : low_(std::min(p.x(), q.x()), std::min(p.y(), q.y()), std::min(p.z(), q.z())),
        high_(std::max(p.x(), q.x()), std::max(p.y(), q.y()), std::max(p.z(), q.z())) {
    if (!is_finite_in_space(p) || !is_finite_in_space(q))
      throw Non_finite_error("a corner of the window is not finite");
  }

  Bbox_3 bbox() const { return low_.bbox() + high_.bbox(); }
  Cuboid with(const Point& p) const { return {Cuboid(low_, p).low_, Cuboid(high_, p).high_}; }

  /// Each bit of the number chooses the high side of an axis.
  Point corner_at(unsigned number) const {
    const auto side = [&](int axis) -> const Point& { return (number & corner(axis)) != 0 ? high_ : low_; };
    return {side(0).x(), side(1).y(), side(2).z()};
  }

  Point nearest_to(const Point& p) const {
    return {std::clamp(p.x(), low_.x(), high_.x()), std::clamp(p.y(), low_.y(), high_.y()),
            std::clamp(p.z(), low_.z(), high_.z())};
  }

  Point middle() const {
    return nearest_to(
        {low_.x() / 2 + high_.x() / 2, low_.y() / 2 + high_.y() / 2, low_.z() / 2 + high_.z() / 2});
  }

  bool holds(const Point& p) const { return sides_passed(p) == 0; }

  /// Whether all of it is strictly on one side of the plane of a facet: for `NEGATIVE`, outside the cell.
  bool is_beside(Cell c, int facet, Sign side) const {
    for (unsigned number = 0; number < 8; ++number) {
      if (side_of_facet(c, facet, corner_at(number)) != side) return false;
    }
    return true;
  }

  /// Two convex sets that are apart are so along a side of the box, the plane of a facet, or an edge seen
  /// along an axis.
  bool meets(Cell c, Corners corners) const {
    const Corner_list list(corners);
    unsigned passed_by_all = ~0U;
    for (unsigned i = 0; i < list.size; ++i) {
      const unsigned passed = sides_passed(at(c, list.numbers[i]));
      if (passed == 0) return true;
      passed_by_all &= passed;
    }
    if (passed_by_all != 0) return false;
    const auto [u, v, w, unused] = list.numbers;
    if (list.size == 2) return !parts_from(c, u, v, u);
    if (list.size == 4) return meets_cell(c);
    const int facet = static_cast<int>(lowest_bit(~corners));
    return !is_beside(c, facet, POSITIVE) && !is_beside(c, facet, NEGATIVE) && !parts_from(c, u, v, w) &&
           !parts_from(c, v, w, u) && !parts_from(c, w, u, v);
  }

  void sign(Fingerprint& print) const {
    const Bbox_3 box = bbox();
    for (int axis = 0; has_floating_coordinates<Point>() && axis < 3; ++axis)
      print.add_double((box.min)(axis)).add_double((box.max)(axis));
  }

private:
  static decltype(auto) at(Cell c, int i) { return Access::point(c->vertex(i)); }

  static Sign side_of_facet(Cell c, int facet, const Point& p) {
    const auto [u, v, w] = facet_corners[facet];
    return space_sign<Signed_volume>(at(c, u), at(c, v), at(c, w), p);
  }

  /// A bit for each side of the box that the point is beyond.
  unsigned sides_passed(const Point& p) const {
    unsigned passed = 0;
    for (int axis = 0; axis < 3; ++axis)
      passed = passed << 2 | unsigned{p[axis] < low_[axis]} << 1 | unsigned{high_[axis] < p[axis]};
    return passed;
  }

  bool meets_cell(Cell c) const {
    bool holds_corner = true;
    for (int facet = 0; facet < 4; ++facet) {
      if (meets(c, all_corners(3) & ~corner(facet))) return true;
      holds_corner = holds_corner && side_of_facet(c, facet, low_) == POSITIVE;
    }
    return holds_corner;
  }

  /// Whether the line of the edge uv, seen along some axis, has the box strictly on a side where w is not.
  bool parts_from(Cell c, int u, int v, int w) const {
    return parts_along<0>(c, u, v, w) || parts_along<1>(c, u, v, w) || parts_along<2>(c, u, v, w);
  }

  template <int axis>
  bool parts_along(Cell c, int u, int v, int w) const {
    const auto side_of = [&](const Point& p) -> Sign {
      return space_sign<Turn_along_axis<axis>>(at(c, u), at(c, v), p);
    };
    const Sign side = side_of(low_);
    for (unsigned number = 1; number < 8; ++number) {
      if (side == ZERO || ((number & corner(axis)) == 0 && side_of(corner_at(number)) != side)) return false;
    }
    return w == u || side_of(at(c, w)) != side;
  }

  Point low_, high_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CUBOID_H
