// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_FORBIDDEN_SPACE_2_H
#define CGAL_MARKLESS_MOTION_FORBIDDEN_SPACE_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/On_demand.h>
#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/motion/internal/Convex_brush.h>
#include <CGAL/Markless/motion/internal/Scene.h>
#include <CGAL/Markless/motion/internal/convex_pieces.h>
#include <CGAL/Markless/polygon/internal/Free_point_search.h>
#include <CGAL/Markless/sweep/area_2.h>

// Programs may rely on getting these through this header.
#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <CGAL/bounding_box.h>

#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The points at which a robot overlaps an obstacle. `make_forbidden_space_2` builds one, and the planners
/// search it. See doc/motion.md.
///
/// It is the interior of a union, so a robot may touch an obstacle, but cannot pass along the border between
/// two obstacles. It is exact with every kernel. Copies share their data, which never changes. The first
/// query makes a subdivision of it, in O(n log n) time. A query throws `Non_finite_error` if its point is
/// not finite.
///
/// \tparam Kernel the kernel of the obstacles
template <class Kernel>
class Forbidden_space_2 {
  using Exact = internal::Motion_kernel<Kernel>;

  struct Is_covered {
    bool operator()(internal::Index face) const {
      return !scene->is_free(typename internal::Scene<Exact>::Flat::Face(face));
    }
    const internal::Scene<Exact>* scene;
  };

public:
  /// The type of the points.
  using Point_2 = typename Kernel::Point_2;

  /// Returns whether the space is the outside of some rooms. `polygons` and `area` then describe the free
  /// space, which is bounded.
  bool is_unbounded() const { return is_outside_; }

  /// Returns the number of vertices. The vertices are the corners of the space and the points at which it
  /// touches itself, numbered in lexicographic order.
  std::size_t number_of_vertices() const { return scene().spots.size(); }

  /// Returns a vertex as a point of this or another kernel. It is exact if that kernel constructs exactly,
  /// and has the nearest doubles otherwise.
  ///
  /// \throws std::out_of_range if there is no such vertex
  template <class Point = Point_2>
  Point vertex(std::size_t number) const {
    return internal::convert_point<Point>(scene().spots.at(number).point);
  }

  /// Returns the space as valid polygons. They are exact if `Result` constructs exactly, and otherwise
  /// rounded as doc/rounding.md says.
  template <class Result = Kernel>
  std::vector<Polygon_with_holes_2<Result>> polygons() const {
    std::vector<Polygon_with_holes_2<Result>> all;
    internal::write_covered_faces<Result>(scene().flat, std::back_inserter(all));
    return all;
  }

  /// Returns the area of the polygons, as the double nearest to the exact value.
  double area() const {
    return area_2(scene().flat, [this](typename internal::Scene<Exact>::Flat::Face f) -> bool {
      return scene().is_free(f) == is_unbounded();
    });
  }

  /// Returns whether `p` is forbidden. The boundary is not forbidden. Takes about O(log n) time for each
  /// edge straight below `p`.
  bool contains(const Point_2& p) const {
    const typename Exact::Point_2 query = internal::query_point<Exact>(p);
    return !search<Point_2>(query).is_free(query);
  }

  /// Returns the nearest point to `p` that is not forbidden, as `nearest_free_point_2` gives it. Even where
  /// it must be rounded, `contains` is false for it. It looks at the edges whose boxes are nearer than the
  /// result, and calls `contains` a few times; more often near cracks that are thinner than the rounding.
  ///
  /// \throws Invalid_input_error if no point is free, as when a robot fits into none of its rooms
  template <class Point = Point_2>
  Point nearest_free_point(const Point_2& p) const {
    return search<Point>(internal::query_point<Exact>(p)).run();
  }

  /// For the library's own use.
  explicit Forbidden_space_2(internal::Area<Exact> rings, bool is_outside = false)
      : rings_(std::make_shared<const internal::Area<Exact>>(std::move(rings))), is_outside_(is_outside) {}

private:
  friend struct internal::Insider;
  using Rings = internal::Area<Exact>;
  using Scene = internal::Scene<Exact>;
  template <class Point>
  using Search = internal::Free_point_search<Point, Exact, Is_covered>;

  const Scene& scene() const {
    return scene_.get([this]() -> Scene { return {*rings_, is_outside_}; });
  }

  template <class Point>
  Search<Point> search(const typename Exact::Point_2& query) const {
    const typename Scene::Flat& flat = scene().flat;
    const Is_covered is_covered = {&scene()};
    return {flat, is_covered, walls_.get([&]() -> internal::Wall_tree { return {flat, is_covered}; }), query};
  }

  /// A merged set: the space, or else what it leaves free.
  std::shared_ptr<const Rings> rings_;
  bool is_outside_;
  internal::On_demand<Scene> scene_;
  internal::On_demand<internal::Wall_tree> walls_;
};

namespace internal {

/// The convex pieces of a robot, mirrored through its origin.
template <class Exact, class Robot>
Area<Exact> mirrored_pieces(const Robot& robot) {
  Area<Exact> pieces = convex_pieces<Exact>(merged<Exact>(require_sound(as_table(robot))));
  if (pieces.empty()) throw Invalid_input_error("the robot has no area");
  for (Point_ring<Exact>& piece : pieces) {
    for (typename Exact::Point_2& p : piece) p = ORIGIN - (p - ORIGIN);
  }
  return pieces;
}

/// The points at which a robot is within a merged set and on none of some lines. Of the outside, only a rim
/// matters.
template <class Exact>
Area<Exact> room_for_robot(const Area<Exact>& rooms, const Area<Exact>& lines, const Area<Exact>& pieces,
                           const Workers& workers) {
  if (rooms.empty()) return {};
  using Point = typename Exact::Point_2;
  const auto box_round = [](const Area<Exact>& area) -> typename Exact::Iso_rectangle_2 {
    Point_ring<Exact> points;
    for (const Point_ring<Exact>& ring : area) points.insert(points.end(), ring.begin(), ring.end());
    return bounding_box(points.begin(), points.end());
  };
  const typename Exact::Iso_rectangle_2 box = box_round(rooms), robot = box_round(pieces);
  const typename Exact::Vector_2 rim = ((robot.max)() - (robot.min)()) * 2;
  const Point low = (box.min)() - rim, high = (box.max)() + rim;
  const Area<Exact> outside =
      joined<Exact>({{low, {high.x(), low.y()}, high, {low.x(), high.y()}}}, reversed<Exact>(rooms));
  // One corner of the robot is in the rooms, and no part of it is outside them.
  return positive_part<Exact>(
      joined<Exact>(Convex_brush<Exact>({pieces.front().front()}).added_to(rooms, {}),
                    reversed<Exact>(grown<Exact>({outside}, lines, pieces, workers))));
}

/// Without pieces, the robot is a point.
template <class Kernel, class Exact = Motion_kernel<Kernel>>
Forbidden_space_2<Kernel> forbidden_space(const Shapes_2<Kernel>& shapes, const Area<Exact>& pieces,
                                          bool is_outside, const Workers& workers) {
  Area<Exact> area = merged<Exact>(require_sound(shapes), workers);
  if (!pieces.empty()) {
    const Area<Exact> lines = lines_in<Exact>(shapes);
    area = is_outside ? room_for_robot<Exact>(area, lines, pieces, workers)
                      : grown<Exact>(in_groups<Exact>(area), lines, pieces, workers);
  }
  return Forbidden_space_2<Kernel>(std::move(area), is_outside);
}

}  // namespace internal

/// Returns the space that some obstacles forbid to a point. This is the textbook's ForbiddenSpace.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`
/// \tparam Obstacles a `Shapes_2`; or a `Polygon_2`, a `Polygon_with_holes_2` or a `Shape_2`, or a range of
///   one of these. They may touch and overlap. A polygon is read by the even-odd rule, or by the rule of its
///   shape. Parts without area are ignored; for walls of no width, see `Route_planner_2`.
/// \throws Non_finite_error with the index of an obstacle
/// \throws Invalid_input_error with the index of an obstacle that is unbounded
template <class ConcurrencyTag = Sequential_tag, class Obstacles>
Forbidden_space_2<internal::Input_kernel<Obstacles>> make_forbidden_space_2(const Obstacles& obstacles) {
  return internal::forbidden_space(internal::as_table(obstacles), {}, false,
                                   internal::Workers(ConcurrencyTag()));
}

/// Returns the space that some obstacles forbid to a robot that translates. The obstacles and the errors are
/// those of the overload for a point. The lines and points of a `Shape_2` are then obstacles too.
///
/// \param robot polygons, in any form that the obstacles can have. Its point is the origin of
///   its coordinates.
/// \throws Invalid_input_error also if the robot has no area
template <class ConcurrencyTag = Sequential_tag, class Obstacles, class Robot>
Forbidden_space_2<internal::Input_kernel<Obstacles>> make_forbidden_space_2(const Obstacles& obstacles,
                                                                            const Robot& robot) {
  return internal::forbidden_space(internal::as_table(obstacles),
                                   internal::mirrored_pieces<internal::Motion_kernel<Robot>>(robot), false,
                                   internal::Workers(ConcurrencyTag()));
}

/// Returns the space that keeps a point within some rooms, such as a floor plan or a lake. The union of the
/// rooms is free, with its boundary, and all else is forbidden. The argument and the errors are those
/// of `make_forbidden_space_2`.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`
template <class ConcurrencyTag = Sequential_tag, class Rooms>
Forbidden_space_2<internal::Input_kernel<Rooms>> make_forbidden_outside_2(const Rooms& rooms) {
  return internal::forbidden_space(internal::as_table(rooms), {}, true, internal::Workers(ConcurrencyTag()));
}

/// Returns the space that keeps a translating robot within some rooms. The lines and points of a `Shape_2`
/// are then obstacles. The arguments and the errors are those of `make_forbidden_space_2`.
template <class ConcurrencyTag = Sequential_tag, class Rooms, class Robot>
Forbidden_space_2<internal::Input_kernel<Rooms>> make_forbidden_outside_2(const Rooms& rooms,
                                                                          const Robot& robot) {
  return internal::forbidden_space(internal::as_table(rooms),
                                   internal::mirrored_pieces<internal::Motion_kernel<Robot>>(robot), true,
                                   internal::Workers(ConcurrencyTag()));
}

CGAL_MARKLESS_ACCEPT_ITERATORS(make_forbidden_space_2)
CGAL_MARKLESS_ACCEPT_ITERATORS(make_forbidden_outside_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_FORBIDDEN_SPACE_2_H
