// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_MOTION_FORBIDDEN_SPACE_2_H
#define CGAL_MARKLESS_MOTION_FORBIDDEN_SPACE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/motion/internal/Obstacle_merger.h>
#include <CGAL/Markless/motion/internal/Scene.h>
#include <CGAL/Markless/polygon/internal/Free_point_search.h>
#include <CGAL/Markless/sweep/area_2.h>

#include <cstddef>
#include <iterator>
#include <memory>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The places at which a robot overlaps an obstacle. `make_forbidden_space_2` builds one, and the planners
/// search it. See doc/motion.md.
///
/// It is the interior of a union, so a robot may touch an obstacle, but cannot pass along the border between
/// two. It is exact with every kernel. Copies share their data, which never changes.
template <class Kernel>
class Forbidden_space_2 {
  using Exact = internal::Motion_kernel<Kernel>;

public:
  using Point_2 = typename Kernel::Point_2;

  /// The vertices are its corners and the points at which it touches itself, in lexicographic order.
  std::size_t number_of_vertices() const { return scene_->spots.size(); }

  /// As a point of this or another kernel: exact if that constructs exactly, and the nearest doubles
  /// otherwise.
  template <class Point = Point_2>
  Point vertex(std::size_t number) const {
    return internal::convert_point<Point>(scene_->spots.at(number).point);
  }

  /// Valid polygons. They are exact if `Result` constructs exactly, and otherwise rounded as doc/rounding.md
  /// says.
  template <class Result = Kernel>
  std::vector<Polygon_with_holes_2<Result>> polygons() const {
    std::vector<Polygon_with_holes_2<Result>> all;
    internal::write_covered_faces<Result>(scene_->flat, std::back_inserter(all));
    return all;
  }

  /// The nearest double.
  double area() const {
    return area_2(scene_->flat, [this](typename internal::Scene<Exact>::Flat::Face f) -> bool {
      return !scene_->is_free(f);
    });
  }

  /// In linear time. The boundary is not forbidden.
  bool contains(const Point_2& p) const { return !scene_->place_of(internal::query_point<Exact>(p)).is_free; }

  /// The nearest point to `p` that is not forbidden, as `nearest_free_point_2` gives it. Even where it must
  /// be rounded, `contains` is false for it. O(n) time, but for cracks that are thinner than the rounding.
  template <class Point = Point_2>
  Point nearest_free_point(const Point_2& p) const {
    const auto is_covered = [this](internal::Index face) -> bool {
      return !scene_->is_free(typename internal::Scene<Exact>::Flat::Face(face));
    };
    return internal::nearest_free_point<Point>(scene_->flat, is_covered, internal::query_point<Exact>(p));
  }

  /// For the library's own use.
  explicit Forbidden_space_2(const internal::Area<Exact>& area)
      : scene_(std::make_shared<const internal::Scene<Exact>>(area)) {}
  const internal::Scene<Exact>& internal_scene() const { return *scene_; }

private:
  std::shared_ptr<const internal::Scene<Exact>> scene_;
};

/// ForbiddenSpace for a point. The obstacles are a `Polygon_2`, a `Polygon_with_holes_2`, or a range of
/// either. They may touch and overlap. Each is read by the even-odd rule, and parts without area are ignored.
template <class ConcurrencyTag = Sequential_tag, class Obstacles>
Forbidden_space_2<typename internal::Operand_kernel<Obstacles>::type> make_forbidden_space_2(
    const Obstacles& obstacles) {
  using Kernel = typename internal::Operand_kernel<Obstacles>::type;
  using Exact = internal::Motion_kernel<Kernel>;
  return Forbidden_space_2<Kernel>(
      internal::forbidden_space<ConcurrencyTag, Exact>(internal::polygons_of<Exact>(obstacles)));
}

/// The same for a robot of any such shape that translates. Its place is that of the origin of its
/// coordinates. One without area throws.
template <class ConcurrencyTag = Sequential_tag, class Obstacles, class Robot>
Forbidden_space_2<typename internal::Operand_kernel<Obstacles>::type> make_forbidden_space_2(
    const Obstacles& obstacles, const Robot& robot) {
  using Kernel = typename internal::Operand_kernel<Obstacles>::type;
  using Exact = internal::Motion_kernel<Kernel>;
  internal::Area<Exact> pieces = internal::convex_pieces<Exact>(
      internal::forbidden_space<Sequential_tag, Exact>(internal::polygons_of<Exact>(robot)));
  if (pieces.empty()) throw Invalid_input_error("the robot has no area");
  for (internal::Point_ring<Exact>& piece : pieces) {
    for (typename Exact::Point_2& p : piece) p = ORIGIN - (p - ORIGIN);
  }
  return Forbidden_space_2<Kernel>(internal::forbidden_space<ConcurrencyTag, Exact>(
      internal::polygons_of<Exact>(obstacles), std::move(pieces)));
}

CGAL_MARKLESS_ACCEPT_ITERATORS(make_forbidden_space_2)

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_MOTION_FORBIDDEN_SPACE_2_H
