// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/routes.h>

#include <CGAL/Markless/motion/retraction_path_2.h>

namespace markless::map {
namespace provided {

ML::Path_2<CGAL::Epeck> retract(const Space& space, const std::vector<Wall>& walls, const Place& start,
                                const Place& goal, double radius, const Road_recorder& recorder) {
  if (space.contains(start)) return {ML::Path_status::start_forbidden, {}, {}, 0};
  // It knows only walls, and not what they enclose.
  const bool is_goal_inside = space.contains(goal);
  const Place& end = is_goal_inside ? start : goal;
  ML::Path_2<CGAL::Epeck> path = ML::retraction_path_2(walls, {start.x(), start.y()}, {end.x(), end.y()},
                                                       radius, CGAL::parameters::visitor(recorder));
  if (is_goal_inside && path.status == ML::Path_status::found)
    path = {ML::Path_status::goal_forbidden, {}, {}, 0};
  return path;
}

}  // namespace provided

MARKLESS_PROVIDE(retract);

}  // namespace markless::map
