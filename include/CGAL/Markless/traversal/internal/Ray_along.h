// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_RAY_ALONG_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_RAY_ALONG_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/subdivision/internal/Packed_chains.h>

#include <algorithm>
#include <cmath>
#include <limits>
#include <utility>

namespace CGAL::Markless::internal {

/// Finds the edges of a packed map with chains that may meet a segment, the nearer ones first. It is a probe
/// of the boxes round the batches of edges. `take(place, ray)` gets each such edge, and may shorten the ray.
template <class Sites, class Take>
class Ray_along {
  using Float_box = packed::Float_box;

public:
  Ray_along(const Sites& map, const Xy<double>& a, const Xy<double>& b, const Take& take)
      : map_(map), take_(take), box_(map.frame().box(a, b)), start_(a - map.frame().origin), way_(b - a) {}

  /// Holds what is left of the segment.
  const Float_box& box() const { return box_; }

  /// Leaves out what comes before, or after, a point of the segment that lies in `place`.
  void start_at(const Float_box& place) { cut(place, way_.x >= 0, way_.y >= 0); }
  void end_at(const Float_box& place) { cut(place, way_.x < 0, way_.y < 0); }

  unsigned hits(const packed::Box_node& node) const {
    unsigned found = node.meeting(box_);
    for (unsigned rest = found; rest != 0; rest &= rest - 1) {
      if (misses_line(node, lowest_bit(rest))) found &= ~(1U << lowest_bit(rest));
    }
    return found;
  }

  float distance(const packed::Box_node& node, unsigned slot) const {
    if (std::fabs(way_.x) > std::fabs(way_.y))
      return way_.x > 0 ? node.bound(Float_box::x_min, slot) : -node.bound(Float_box::x_max, slot);
    return way_.y > 0 ? node.bound(Float_box::y_min, slot) : -node.bound(Float_box::y_max, slot);
  }

  void visit(Index batch) {
    for (Index i = 0; i < map_.size_of_batch(batch); ++i) {
      const packed::Place p = map_.place_along(map_.first_of_batch(batch) + i);
      if (map_.frame().box(map_.doubles(map_.source(p)), map_.doubles(map_.target(p))).meets(box_))
        take_(p, *this);
    }
  }

private:
  void cut(const Float_box& place, bool cuts_left, bool cuts_bottom) {
    for (const auto& [low, cuts_low] :
         {std::pair(Float_box::x_min, cuts_left), std::pair(Float_box::y_min, cuts_bottom)}) {
      const unsigned high = low + 2;
      if (cuts_low) box_.bounds[low] = std::max(box_.bounds[low], place.bounds[low]);
      if (!cuts_low) box_.bounds[high] = std::min(box_.bounds[high], place.bounds[high]);
    }
  }

  /// True only if all four corners lie on one side, by far more than any rounding. After an overflow it is
  /// false.
  bool misses_line(const packed::Box_node& node, unsigned slot) const {
    const auto corner = [&](bool is_right, bool is_high) -> Xy<double> {
      return {node.bound(is_right ? Float_box::x_max : Float_box::x_min, slot),
              node.bound(is_high ? Float_box::y_max : Float_box::y_min, slot)};
    };
    const auto is_clearly = [&](double side, const Xy<double>& c) -> bool {
      const double size = std::fabs(way_.x) * (std::fabs(c.y) + std::fabs(start_.y)) +
                          std::fabs(way_.y) * (std::fabs(c.x) + std::fabs(start_.x));
      return side * cross(way_, c - start_) > size * 0x1p-40 + std::numeric_limits<double>::min();
    };
    return is_clearly(1, corner(way_.y > 0, way_.x < 0)) || is_clearly(-1, corner(way_.y<0, way_.x> 0));
  }

  const Sites& map_;
  const Take& take_;
  Float_box box_;
  /// In the frame of the boxes.
  Xy<double> start_;
  Xy<double> way_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_RAY_ALONG_H
