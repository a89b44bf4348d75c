// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_INTERNAL_SCENE_H
#define CGAL_MARKLESS_MOTION_INTERNAL_SCENE_H

#include <CGAL/Markless/motion/internal/Area.h>
#include <CGAL/Markless/motion/internal/Spot.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The boundary of the forbidden space. Its vertices are in lexicographic order.
template <class Exact>
struct Scene {
  using Flat = Flat_subdivision_2<Exact>;

  /// An edge with the free space on its left, and the corner of the free space at which it starts.
  struct Wall {
    Index from, to;
    /// The wall that ends at that corner.
    Index previous;
    Orientation bend;
  };

  /// A point, and how it lies in the scene.
  struct Place {
    Spot<Exact> spot;
    /// How many vertices are less.
    Index rank;
    bool is_vertex;
    /// The one that it is inside of, if any.
    Index wall;
    bool is_free;
  };

  /// From a merged set, which is the forbidden space; or the free space, if that is to be `bounded`.
  Scene(const Area<Exact>& area, bool bounded) : flat(subdivide_area<Exact>(area)), is_bounded(bounded) {
    std::vector<Index> wall_of(flat.number_of_halfedges());
    for (const typename Flat::Vertex v : flat.vertices()) {
      spots.emplace_back(flat.point(v));
      const typename Flat::Halfedge first = flat.opposite(flat.halfedge(v));
      typename Flat::Halfedge h = first;
      do {
        wall_of[h] = static_cast<Index>(walls.size());
        if (is_free(flat.face(h))) walls.push_back({v, flat.target(h), flat.prev(h), COLLINEAR});
      } while ((h = flat.next(flat.opposite(h))) != first);
      first_walls.push_back(static_cast<Index>(walls.size()));
    }
    for (Wall& wall : walls) {
      wall.previous = wall_of[wall.previous];
      wall.bend = turn(spots[walls[wall.previous].from], spots[wall.from], spots[wall.to]);
    }
  }

  Index size() const { return static_cast<Index>(spots.size()); }
  bool is_free(typename Flat::Face f) const { return (flat.number_of_features(f) > 0) == is_bounded; }
  /// The free space meets itself there.
  bool is_pinch(Index v) const { return first_walls[v + 1] - first_walls[v] > 1; }

  CGAL_MARKLESS_INLINE Orientation side(Index wall, const Spot<Exact>& p) const {
    return turn(spots[walls[wall].from], spots[walls[wall].to], p);
  }

  /// Whether the way from a vertex to a point begins in the free space.
  bool leaves_freely(Index v, const Spot<Exact>& p) const {
    for (Index wall = first_walls[v]; wall < first_walls[v + 1]; ++wall) {
      const bool is_before = side(wall, p) != RIGHT_TURN,
                 is_after = side(walls[wall].previous, p) != RIGHT_TURN;
      if (walls[wall].bend == LEFT_TURN ? is_before && is_after : is_before || is_after) return true;
    }
    return false;
  }

  bool leaves_freely(const Place& from, const Spot<Exact>& p) const {
    return from.is_vertex ? leaves_freely(from.rank, p)
                          : from.wall == no_index || side(from.wall, p) != RIGHT_TURN;
  }

  /// From a free place, in linear time.
  bool sees(const Place& from, const Spot<Exact>& to) const {
    for (Index wall = 0; wall < walls.size(); ++wall) {
      const Spot<Exact>&a = spots[walls[wall].from], &b = spots[walls[wall].to];
      const Orientation a_side = turn(from.spot, to, a);
      if (a_side == COLLINEAR
              ? collinear_are_strictly_ordered_along_line(from.spot.point, a.point, to.point) &&
                    !leaves_freely(walls[wall].from, to)
              : turn(from.spot, to, b) == -a_side && side(wall, from.spot) * side(wall, to) == NEGATIVE)
        return false;
    }
    return leaves_freely(from, to);
  }

  /// Two corners of a box that has all vertices inside.
  std::array<typename Exact::Point_2, 2> frame() const {
    if (spots.empty()) return {{{-1, -1}, {1, 1}}};
    const auto [lowest, highest] = std::minmax_element(
        spots.begin(), spots.end(), [](const Spot<Exact>& a, const Spot<Exact>& b) -> bool {
          return compare_y(a.point, b.point) == SMALLER;
        });
    const typename Exact::Point_2 low(spots.front().point.x(), lowest->point.y()),
        high(spots.back().point.x(), highest->point.y());
    return {low - (high - low) / 16, high + (high - low) / 16};
  }

  Place place_of(Index v) const { return {spots[v], v, true, no_index, true}; }

  /// In linear time, by the number of walls below.
  Place place_of(const typename Exact::Point_2& p) const {
    const Index rank =
        static_cast<Index>(std::partition_point(spots.begin(), spots.end(),
                                                [&p](const Spot<Exact>& s) -> bool { return s.point < p; }) -
                           spots.begin());
    if (rank < size() && spots[rank].point == p) return place_of(rank);
    Place place = {Spot<Exact>(p), rank, false, no_index, !is_bounded};
    for (Index wall = 0; wall < walls.size(); ++wall) {
      const bool is_rightward = walls[wall].from < rank;
      if (is_rightward == (walls[wall].to < rank)) continue;
      const Orientation its_side = side(wall, place.spot);
      if (its_side == COLLINEAR) return {place.spot, rank, false, wall, true};
      place.is_free ^= (its_side == LEFT_TURN) == is_rightward;
    }
    return place;
  }

  Flat flat;
  /// All that is far away is forbidden.
  bool is_bounded;
  std::vector<Spot<Exact>> spots;
  std::vector<Wall> walls;
  /// For each vertex, the first wall that starts there; then their number.
  std::vector<Index> first_walls = {0};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_MOTION_INTERNAL_SCENE_H
