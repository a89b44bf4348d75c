// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H
#define CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H

#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/internal/Path_search.h>
#include <CGAL/Markless/motion/internal/Sight_mesh.h>

namespace CGAL::Markless {

/// Shortest paths without the visibility graph. A* asks only the vertices that it reaches what they see, and
/// follows only the lines that are tangent at both ends.
///
/// Building triangulates the free space. It never changes, so threads can share it. See doc/motion.md.
template <class Kernel>
class Route_planner_2 {
  using Exact = internal::Motion_kernel<Kernel>;
  using Index = internal::Index;

public:
  using Point_2 = typename Kernel::Point_2;

  explicit Route_planner_2(const Forbidden_space_2<Kernel>& space)
      : space_(space), mesh_(space.internal_scene()) {}

  /// Named parameter: a `visitor` with `visit_edge(p, q)`, called as the search goes on from q, to which it
  /// has come from p.
  template <class NamedParameters = parameters::Default_named_parameters>
  Path_2<Kernel> shortest_path(const Point_2& start, const Point_2& goal,
                               const NamedParameters& np = parameters::default_values()) const {
    const typename internal::Scene<Exact>::Place from = scene().place_of(internal::query_point<Exact>(start)),
                                                 to = scene().place_of(internal::query_point<Exact>(goal));
    if (!from.is_free || !to.is_free)
      return internal::no_path<Kernel>(from.is_free ? Path_status::goal_forbidden
                                                    : Path_status::start_forbidden);
    internal::Visitor_parameter<NamedParameters> visitor = internal::visitor_parameter(np);
    const typename internal::Sight_mesh<Exact>::Target target = {to.spot, mesh_.triangles_at(to.spot)};
    internal::Path_search<Exact> search(mesh_.spots, from.spot, to.spot);
    return search.template run<Kernel>(true, [&](Index v, [[maybe_unused]] Index before) -> void {
      const bool is_start = v == search.start();
      if constexpr (internal::is_visitor<decltype(visitor)>) {
        if (!is_start)
          CGAL_MARKLESS_NOTIFY(visitor, visit_edge,
                               internal::convert_point<Point_2>(search.spot(before).point),
                               internal::convert_point<Point_2>(search.spot(v).point));
      }
      const auto take = [&](Index w) -> void {
        if (is_tangent(w, search.spot(v)) && (is_start || is_tangent(v, search.spot(w)))) search.reach(w);
      };
      if (is_start ? mesh_.look_from(from.spot, target, take) : mesh_.look_from(v, target, take))
        search.reach(search.goal());
    });
  }

private:
  const internal::Scene<Exact>& scene() const { return space_.internal_scene(); }

  /// Whether a shortest path could come from a point and go on past a vertex.
  bool is_tangent(Index v, const internal::Spot<Exact>& p) const {
    if (v >= scene().size() || scene().is_pinch(v)) return true;
    const Index wall = scene().first_walls[v];
    return scene().walls[wall].bend != LEFT_TURN &&
           scene().side(wall, p) * scene().side(scene().walls[wall].previous, p) != POSITIVE;
  }

  Forbidden_space_2<Kernel> space_;
  internal::Sight_mesh<Exact> mesh_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H
