// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_ARR_POINT_LOCATION_2_H
#define CGAL_MARKLESS_SEARCH_ARR_POINT_LOCATION_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/search/Trapezoidal_map_2.h>
#include <CGAL/Markless/sweep/arrangement_conversion_2.h>

#include <CGAL/Arr_point_location_result.h>

#include <memory>

namespace CGAL::Markless {

/// Point location and vertical ray shooting in a bounded arrangement of segments. It is a model of CGAL's
/// `ArrangementPointLocation_2` and `ArrangementVerticalRayShoot_2`. It replaces
/// `Arr_trapezoid_ric_point_location` in a program that only queries.
///
/// It works on a flat copy and does not observe the arrangement: after a change, `attach` it again. Queries
/// never touch the arrangement's curves, so they are safe from many threads. A query throws
/// `Invalid_input_error` if no arrangement is attached, and `Non_finite_error` if its point is not finite.
///
/// \tparam Arrangement a bounded `Arrangement_2` of segments
template <class Arrangement>
class Arr_point_location_2 {
public:
  /// The type of the arrangement.
  using Arrangement_2 = Arrangement;
  /// The type of the points.
  using Point_2 = typename Arrangement::Point_2;
  /// A variant of the arrangement's const handles of a vertex, a halfedge and a face.
  using result_type = typename Arr_point_location_result<Arrangement>::Type;
  /// The same as `result_type`.
  using Result_type = result_type;

  /// Makes a locator that is not attached.
  Arr_point_location_2() = default;
  /// Makes a locator, and attaches it to `arrangement`.
  explicit Arr_point_location_2(const Arrangement& arrangement) { attach(arrangement); }

  /// Builds the search structure of an arrangement, in expected O(n log n) time.
  ///
  /// \throws Invalid_input_error if the arrangement is not a plane drawing
  void attach(const Arrangement& arrangement) { state_ = std::make_shared<const State>(arrangement); }
  /// Forgets the arrangement.
  void detach() { state_.reset(); }

  /// Returns the vertex, halfedge or face that holds `p`, in O(log n) time.
  result_type locate(const Point_2& p) const { return handle(state().map.locate(p), false); }

  /// Returns what a ray straight up from `p` meets first: a vertex, an edge, or else the unbounded face. An
  /// edge is given by the halfedge that faces `p`.
  result_type ray_shoot_up(const Point_2& p) const { return handle(state().map.shoot_up(p), true); }
  /// Returns what a ray straight down from `p` meets first, in the same way.
  result_type ray_shoot_down(const Point_2& p) const { return handle(state().map.shoot_down(p), false); }

private:
  using Map = Trapezoidal_map_2<typename Point_2::R>;

  struct State {
    explicit State(const Arrangement& arrangement)
        : copy(make_flat_copy_2(arrangement)), map(copy.subdivision) {}

    Flat_copy_2<Arrangement> copy;
    Map map;
  };

  const State& state() const {
    if (!state_) throw Invalid_input_error("the point location is not attached to an arrangement");
    return *state_;
  }

  result_type handle(const typename Map::Element& element, bool wants_leftward) const {
    const Flat_copy_2<Arrangement>& copy = state_->copy;
    if (element.kind == Location_kind::vertex) return copy.vertices[element.vertex];
    if (element.kind == Location_kind::face) return copy.faces[element.face];
    return copy.halfedges[2 * element.edge + (wants_leftward ? 1 : 0)];
  }

  std::shared_ptr<const State> state_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_ARR_POINT_LOCATION_2_H
