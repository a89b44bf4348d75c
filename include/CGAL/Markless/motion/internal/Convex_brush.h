// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_BRUSH_H
#define CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_BRUSH_H

#include <CGAL/Markless/motion/internal/Area.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// Adds one convex polygon R to any set P.
///
/// With c inside R, the sum is the union of convex pieces and P + c: a parallelogram on each edge of P, which
/// reaches from c to the corner of R that is farthest beyond that edge, and a sector of R at each convex
/// corner of P. Where two pieces share a side it cancels, and what is left of all their boundaries is one
/// ring for each of P. The union is where those wind positively. So one sweep finds it, and no hole is a
/// special case.
template <class Exact>
class Convex_brush {
  using Vector = typename Exact::Vector_2;

public:
  /// Counterclockwise and strictly convex.
  explicit Convex_brush(const Point_ring<Exact>& ring)
      : center_(midpoint(ring.front(), ring[ring.size() / 2]) - ORIGIN) {
    for (std::size_t j = 0; j < ring.size(); ++j) {
      corners_.push_back(ring[j] - ORIGIN);
      edges_.push_back(ring[(j + 1) % ring.size()] - ring[j]);
    }
  }

  /// For a merged set.
  Area<Exact> added_to(const Area<Exact>& area) const {
    Area<Exact> rings;
    for (const Point_ring<Exact>& ring : area) rings.push_back(outline_of_pieces(ring));
    return positive_part<Exact>(rings);
  }

private:
  std::size_t before(std::size_t j) const { return (j == 0 ? edges_.size() : j) - 1; }

  /// Of two such corners, the first.
  bool is_farthest(std::size_t j, const Vector& edge) const {
    return orientation(edges_[before(j)], edge) == LEFT_TURN && orientation(edge, edges_[j]) != RIGHT_TURN;
  }

  Point_ring<Exact> outline_of_pieces(const Point_ring<Exact>& ring) const {
    Point_ring<Exact> outline;
    Vector arriving = ring.front() - ring.back();
    std::size_t j = 0;
    while (!is_farthest(j, arriving)) ++j;
    for (std::size_t i = 0; i < ring.size(); ++i) {
      const typename Exact::Point_2& v = ring[i];
      const Vector leaving = ring[(i + 1) % ring.size()] - v;
      outline.push_back(v + corners_[j]);
      if (orientation(arriving, leaving) == LEFT_TURN) {
        while (!is_farthest(j, leaving)) outline.push_back(v + corners_[j = (j + 1) % edges_.size()]);
      } else if (!is_farthest(j, leaving)) {
        while (!is_farthest(j, leaving)) j = before(j);
        outline.insert(outline.end(), {v + center_, v + corners_[j]});
      }
      arriving = leaving;
    }
    return outline;
  }

  Vector center_;
  std::vector<Vector> corners_, edges_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_CONVEX_BRUSH_H
