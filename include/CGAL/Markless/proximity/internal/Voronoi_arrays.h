// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_ARRAYS_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_ARRAYS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/proximity/internal/circles.h>
#include <CGAL/Markless/triangulation/Index_triple.h>

#include <CGAL/Bbox_2.h>

#include <type_traits>
#include <vector>

namespace CGAL::Markless::internal {

/// What a Voronoi_diagram_2 is made of. The vertices and edges of the box come after the others, and cell i +
/// 1 is that of site i.
template <class Traits>
struct Voronoi_arrays {
  using Geom_traits = Traits;
  using Point = typename Traits::Point_2;
  using Exact_number = typename Exact_field<Point>::type;

  static_assert(dimension_of<Point>() == 2, "A Voronoi diagram needs 2D kernel points.");

  struct Halfedge {
    Index next, prev, target, face;
  };

  bool is_on_box(Index vertex) const { return vertex >= circles.size(); }

  void link(Index halfedge, Index next) {
    halfedges[halfedge].next = next;
    halfedges[next].prev = halfedge;
  }

  Xy<Exact_number> exact(Index vertex) const {
    if (is_on_box(vertex)) return box_points[vertex - circles.size()];
    const Index_triple& c = circles[vertex];
    const Xy<Exact_number> a = exact_coordinates(sites[c[0]]);
    return Circumcenter<Exact_number>(a, exact_coordinates(sites[c[1]]), exact_coordinates(sites[c[2]]))
        .point(a);
  }

  /// Exact if the kernel of `Result` constructs exactly, else with the nearest doubles.
  template <class Result>
  Result point(Index vertex) const {
    if constexpr (std::is_same_v<Coordinate_of<Result>, double>) {
      if (!is_on_box(vertex)) {
        const Index_triple& c = circles[vertex];
        if (const auto center = filtered_circumcenter<Traits>(sites[c[0]], sites[c[1]], sites[c[2]]))
          return {center->x, center->y};
      }
    }
    return point_from<Result>(exact(vertex));
  }

  /// Bounds on a vertex.
  Bbox_2 box(Index vertex) const {
    Xy<Interval_nt_advanced> p;
    if (is_on_box(vertex)) {
      const Xy<Exact_number>& q = box_points[vertex - circles.size()];
      p = {CGAL::to_interval(q.x), CGAL::to_interval(q.y)};
    } else {
      const Index_triple& t = circles[vertex];
      const Xy<Interval_nt_advanced> a = intervals_of(sites[t[0]]), b = intervals_of(sites[t[1]]),
                                     c = intervals_of(sites[t[2]]);
      if (!suit_intervals(a, b, c)) return {-HUGE_VAL, -HUGE_VAL, HUGE_VAL, HUGE_VAL};
      const Protect_FPU_rounding<true> upward;
      p = Circumcenter<Interval_nt_advanced>(a, b, c).point(a);
    }
    return {p.x.inf(), p.y.inf(), p.x.sup(), p.y.sup()};
  }

  Traits traits;
  std::vector<Point> sites;
  /// The first index in the input of each site, and the site of each index.
  std::vector<Index> firsts;
  std::vector<Index> ranks;
  /// Three of the sites round each Voronoi vertex, counterclockwise.
  Index_triples circles;
  std::vector<Xy<Exact_number>> box_points = {};
  Xy<Exact_number> box_low = {}, box_high = {};
  Index voronoi_edge_count = 0;

  std::vector<Halfedge> halfedges = {};
  std::vector<Index> vertex_halfedges = {};
  std::vector<Index> face_halfedges = {};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_ARRAYS_H
