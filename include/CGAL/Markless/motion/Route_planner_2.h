// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H
#define CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H

#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/internal/Interval_search.h>
#include <CGAL/Markless/motion/internal/Route_mesh.h>

#include <iterator>
#include <type_traits>

#include <array>
#include <cstddef>
#include <memory>
#include <vector>

namespace CGAL::Markless {

/// Exact shortest paths without the visibility graph, by A* over the intervals of a triangulation's edges.
/// See doc/motion.md.
///
/// Building makes a constrained Delaunay triangulation of the space. A query costs only what it looks at. The
/// planner never changes, so threads can share it, and copies share its data.
///
/// \tparam Kernel the kernel of the space, and of the points of queries and paths
template <class Kernel>
class Route_planner_2 {
  using Exact = internal::Motion_kernel<Kernel>;
  using Mesh = internal::Route_mesh<Exact>;
  using Flat = Flat_subdivision_2<Exact>;

public:
  using Point_2 = typename Kernel::Point_2;

  /// For paths that keep out of a forbidden space.
  explicit Route_planner_2(const Forbidden_space_2<Kernel>& space)
      : mesh_(mesh_of(space.internal_scene().flat, space)) {}

  /// For paths that also cross no wall. A wall has no width, and a path may touch it, run along it and go
  /// round its end. No path slips through a point where a wall bends, or meets another wall or the space. An
  /// end of a path that lies on a wall counts as being on both of its sides.
  ///
  /// \tparam WallRange a range of `Segment_2`, or of polylines, each of which is a range of `Point_2`
  /// \param walls they may cross and overlap, and those of length zero are ignored
  /// \throws Non_finite_error with the index of a wall
  template <class WallRange>
  Route_planner_2(const Forbidden_space_2<Kernel>& space, const WallRange& walls)
      : mesh_(mesh_of(with_walls(space.internal_scene(), walls), space)) {}

  /// Returns a shortest path, or the reason why there is none. Ends that are not connected need no search.
  ///
  /// \param np optional: a `visitor` (default: none) with `visit_edge(p, q)`, which is called as the search
  /// goes on from
  ///   the corner q, to which it has come from p
  /// \throws Non_finite_error if an end is not finite
  template <class NamedParameters = parameters::Default_named_parameters>
  Path_2<Kernel> shortest_path(const Point_2& start, const Point_2& goal,
                               const NamedParameters& np = parameters::default_values()) const {
    const typename Mesh::Place from = mesh_->locate(internal::query_point<Exact>(start)),
                               to = mesh_->locate(internal::query_point<Exact>(goal));
    if (!from.is_free() || !to.is_free())
      return internal::no_path<Kernel>(from.is_free() ? Path_status::goal_forbidden
                                                      : Path_status::start_forbidden);
    if (!mesh_->are_connected(from, to)) return internal::no_path<Kernel>();
    internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
    return internal::Interval_search<Kernel, decltype(visitor)>(*mesh_, from, to, visitor).run();
  }

private:
  /// The features of a subdivision.
  static constexpr std::size_t area = 0, lines = 1;

  template <class WallRange>
  static Flat with_walls(const internal::Scene<Exact>& scene, const WallRange& walls) {
    Linework_2<Exact> linework;
    std::vector<typename Exact::Point_2> points;
    std::vector<std::array<internal::Index, 2>> edges;
    for (const internal::Spot<Exact>& spot : scene.spots) points.push_back(spot.point);
    for (const typename internal::Scene<Exact>::Wall& wall : scene.walls)
      edges.push_back({wall.from, wall.to});
    if (!edges.empty()) linework.internal_add_wound_edges(points, edges, area);
    std::size_t index = 0;
    for (const internal::Range_value<WallRange>& wall : walls) {
      if constexpr (std::is_convertible_v<decltype(wall), typename Kernel::Segment_2>) {
        points = internal::lazy_points<Exact>(std::array<Point_2, 2>{wall.source(), wall.target()}, "wall",
                                              index++);
      } else {
        points = internal::lazy_points<Exact>(wall, "wall", index++);
      }
      linework.add_polyline(points, lines);
    }
    return make_subdivision_2(linework);
  }

  static std::shared_ptr<const Mesh> mesh_of(const Flat& flat, const Forbidden_space_2<Kernel>& space) {
    return std::make_shared<const Mesh>(
        flat,
        [&](typename Flat::Face f) -> bool {
          return (flat.number_of_features(f) > 0) == space.is_unbounded();
        },
        [&flat](typename Flat::Edge e) -> bool { return *std::prev(flat.features(e).end()) == lines; });
  }

  std::shared_ptr<const Mesh> mesh_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H
