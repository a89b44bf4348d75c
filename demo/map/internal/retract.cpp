// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/routes.h>

#include <CGAL/Markless/motion/retraction_path_2.h>

namespace markless::map {
namespace provided {

Disc_router make_disc_router(const Space& space, const std::vector<Wall>& walls, double radius) {
  return [space, planner = ML::Retraction_planner_2<CGAL::Epeck>(walls, radius)](
             const Place& start, const Place& goal,
             const Road_recorder& recorder) -> ML::Path_2<CGAL::Epeck> {
    if (space.contains(start)) return {ML::Path_status::start_forbidden, {}, {}, 0};
    // The planner knows only walls, and not what they enclose.
    const bool is_goal_inside = space.contains(goal);
    const Place& end = is_goal_inside ? start : goal;
    ML::Path_2<CGAL::Epeck> path =
        planner.find_path({start.x(), start.y()}, {end.x(), end.y()}, CGAL::parameters::visitor(recorder));
    if (is_goal_inside && path.status == ML::Path_status::found)
      path = {ML::Path_status::goal_forbidden, {}, {}, 0};
    return path;
  };
}

}  // namespace provided

MARKLESS_PROVIDE(make_disc_router);

}  // namespace markless::map
