// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_RAY_ALONG_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_RAY_ALONG_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/subdivision/internal/Box_tree.h>
#include <CGAL/Markless/subdivision/internal/Packed_chains.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <limits>
#include <utility>

namespace CGAL::Markless::internal {

/// Finds the halfedges and the isolated vertices of one face of a packed map with chains that may meet a
/// segment. It takes the nearer boxes first, and the caller shortens it with each hit.
template <class Sites>
class Ray_along {
public:
  Ray_along(const Sites& map, const Xy<double>& a, const Xy<double>& b)
      : map_(map), box_(map.frame().box(a, b)), start_(a - map.frame().origin), way_(b - a) {}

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

  template <class TakePlace, class TakeVertex>
  void for_each_in_face(Index face, const TakePlace& take_place, const TakeVertex& take_vertex) const {
    if (face != 0) for_each_of_cycle(face, take_place);
    if (const Index first = map_.first_hole(face); first != no_index) {
      map_.boxes_of_holes().search(*this, first, map_.end_of_holes(first), [&](Index hole) -> void {
        for_each_of_cycle(map_.count(packed::faces) + hole, take_place);
      });
    }
    if (const Index first = map_.first_isolated(face); first != no_index) {
      const Index end = map_.end_of_isolated(first), bits = map_.stretch_bits();
      map_.boxes_of_isolated().search(
          *this, first >> bits, ((end - 1) >> bits) + 1, [&](Index group) -> void {
            for (Index i = std::max(first, group << bits); i < std::min(end, (group + 1) << bits); ++i)
              take_vertex(map_.isolated_at(i));
          });
    }
  }

private:
  template <class Take>
  void for_each_of_cycle(Index cycle, const Take& take) const {
    const packed::Place start = map_.first_of_cycle(cycle);
    const Index first = map_.stretch_of(start);
    if (first == no_index) return for_each_from(start, no_index, take);
    map_.boxes_of_stretches().search(*this, first, map_.end_of_stretches(first), [&](Index stretch) -> void {
      for_each_from(map_.first_of_stretch(stretch), stretch, take);
    });
  }

  /// To the end of a stretch, or of a cycle that has none.
  template <class Take>
  void for_each_from(packed::Place p, Index stretch, const Take& take) const {
    Step_limit limit(std::size_t{2} * map_.edge_count());
    do {
      limit.spend();
      if (map_.frame().box(map_.doubles(map_.source(p)), map_.doubles(map_.target(p))).meets(box_)) take(p);
      p = map_.next(p);
    } while (!map_.starts_cycle(p) && map_.stretch_of(p) == stretch);
  }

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
    // A crossing is rounded in proportion to its own coordinates, and not to its distance from the origin.
    const Xy<double>& origin = map_.frame().origin;
    const auto is_clearly = [&](double side, const Xy<double>& c) -> bool {
      const double size = std::fabs(way_.x) * (std::fabs(c.y) + std::fabs(start_.y) + std::fabs(origin.y)) +
                          std::fabs(way_.y) * (std::fabs(c.x) + std::fabs(start_.x) + std::fabs(origin.x));
      return side * cross(way_, c - start_) > size * 0x1p-40 + std::numeric_limits<double>::min();
    };
    return is_clearly(1, corner(way_.y > 0, way_.x < 0)) || is_clearly(-1, corner(way_.y<0, way_.x> 0));
  }

  const Sites& map_;
  Float_box box_;
  /// In the frame of the boxes.
  Xy<double> start_;
  Xy<double> way_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PACKED_RAY_ALONG_H
