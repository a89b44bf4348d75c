// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H
#define CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/motion/Forbidden_space_2.h>
#include <CGAL/Markless/motion/Visibility_polygon_2.h>
#include <CGAL/Markless/motion/internal/Interval_search.h>
#include <CGAL/Markless/motion/internal/Route_mesh.h>
#include <CGAL/Markless/motion/internal/unite_areas.h>
#include <CGAL/Markless/shape/internal/table_input.h>

#include <array>
#include <cstddef>
#include <memory>
#include <optional>
#include <type_traits>
#include <vector>

namespace CGAL::Markless {

/// Exact shortest paths without the visibility graph, by A* over the intervals of a triangulation's edges;
/// and visibility polygons. See doc/motion.md.
///
/// Building makes a constrained Delaunay triangulation of the space. A query costs only what it looks at. The
/// planner never changes, so threads can share it, and copies share its data.
///
/// \tparam Kernel the kernel of the space, and of the points of queries and paths
template <class Kernel>
class Route_planner_2 {
  using Exact = internal::Motion_kernel<Kernel>;
  using Mesh = internal::Route_mesh<Exact>;
  using Outline = internal::Route_outline<Exact>;

public:
  /// The type of the points.
  using Point_2 = typename Kernel::Point_2;

  /// Makes a planner for paths that keep out of a forbidden space.
  explicit Route_planner_2(const Forbidden_space_2<Kernel>& space)
      : mesh_(std::make_shared<const Mesh>(Outline(internal::Insider::rings(space), !space.is_unbounded()))) {
  }

  /// Makes a planner for paths that keep out of a forbidden space and cross no wall. A wall has no width, and
  /// a path may touch it, run along it and go round its end. No path slips through a point where a wall
  /// bends, or meets another wall or the space. An end of a path that lies on a wall counts as being on both
  /// of its sides.
  ///
  /// \tparam WallRange a `Shapes_2`, whose lines are the walls; or a range of `Segment_2`, or of polylines,
  ///   each of which is a range of `Point_2`
  /// \param walls they may cross and overlap, and those of length zero are ignored
  /// \throws Non_finite_error with the index of a wall, or of a shape
  /// \throws Invalid_input_error with the index of a shape that is unbounded
  template <class WallRange>
  Route_planner_2(const Forbidden_space_2<Kernel>& space, const WallRange& walls)
      : mesh_(std::make_shared<const Mesh>(
            Outline(internal::Insider::rings(space), !space.is_unbounded(), lines_of(walls)))) {}

  /// Returns a shortest path, or the reason why there is none. Ends that are not connected need no search.
  ///
  /// \param np optional: `visitor` (a model of PathVisitor; default: none), whose `visit_edge(p, q)` is
  ///   called as the search goes on from the corner q, to which it has come from p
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

  /// Returns all that a point sees, by triangular expansion. Obstacles and walls block the view. The point
  /// may lie on an edge or a vertex, and on a wall it sees to both sides.
  ///
  /// \param box optional: the view ends at this box, which holds the point
  /// \throws Non_finite_error if the point or the box is not finite
  /// \throws Invalid_input_error if the point is forbidden or outside the box, or if the view is open and
  ///   there is no box
  ///
  /// It takes constant time for each triangle that a part of the view passes. That is mostly about the size
  /// of the result, and O(n^2) at worst.
  Visibility_polygon_2<Kernel> visibility_polygon(
      const Point_2& p, const std::optional<typename Kernel::Iso_rectangle_2>& box = std::nullopt) const {
    using View = internal::View<Exact>;
    const std::shared_ptr<View> view =
        std::make_shared<View>(View{mesh_, mesh_->locate(internal::query_point<Exact>(p)), {}, {}});
    if (!view->eye.is_free()) throw Invalid_input_error("the point is in forbidden space");
    for (int i = 0; box && i < 4; ++i) view->box.emplace_back(internal::query_point<Exact>(box->vertex(i)));
    if (box &&
        !(box->xmin() <= p.x() && p.x() <= box->xmax() && box->ymin() <= p.y() && p.y() <= box->ymax()))
      throw Invalid_input_error("the point is outside the box");
    internal::Triangular_expansion<Exact>::run(*view);
    return Visibility_polygon_2<Kernel>(view);
  }

private:
  /// A lone point comes as a wall of length zero.
  static internal::Area<Exact> lines_of(const Shapes_2<Kernel>& walls) {
    return internal::lines_in<Exact>(internal::require_sound(walls));
  }

  template <class WallRange>
  static internal::Area<Exact> lines_of(const WallRange& walls) {
    internal::Area<Exact> lines;
    for (const internal::Range_value<WallRange>& wall : walls) {
      if constexpr (std::is_convertible_v<decltype(wall), typename Kernel::Segment_2>) {
        lines.push_back(internal::lazy_points<Exact>(std::array<Point_2, 2>{wall.source(), wall.target()},
                                                     "wall", lines.size()));
      } else {
        lines.push_back(internal::lazy_points<Exact>(wall, "wall", lines.size()));
      }
    }
    return lines;
  }

  std::shared_ptr<const Mesh> mesh_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_ROUTE_PLANNER_2_H
