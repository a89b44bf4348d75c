// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_ARR_POINT_LOCATION_2_H
#define CGAL_MARKLESS_SEARCH_ARR_POINT_LOCATION_2_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/search/internal/Arrangement_index.h>
#include <CGAL/Markless/traversal/locate_2.h>

#include <CGAL/Arr_point_location_result.h>

#include <memory>

namespace CGAL::Markless {

/// Point location and vertical ray shooting in a bounded arrangement of segments. It is a model of CGAL's
/// `ArrangementPointLocation_2` and `ArrangementVerticalRayShoot_2`, and replaces
/// `Arr_trapezoid_ric_point_location`.
///
/// It searches a flat copy, and observes the arrangement. After a change, `locate` walks the arrangement as
/// `locate_2` does. The search structure is built again for the 65th query since the last change, or for the
/// first ray. So a query costs amortised O(n log n) time among changes, and O(log n) otherwise.
///
/// Queries are safe from many threads while the arrangement does not change. A query throws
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
  void attach(const Arrangement& arrangement) { index_ = std::make_shared<Index>(arrangement); }
  /// Forgets the arrangement.
  void detach() { index_.reset(); }

  /// Returns the vertex, halfedge or face that holds `p`.
  result_type locate(const Point_2& p) const {
    if (index().is_worth_using()) return handle(index().fresh().map.locate(p), false);
    const Location_2<Arrangement> found = Markless::locate_2(index().observed(), p);
    if (found.kind == Location_kind::vertex) return found.vertex;
    if (found.kind == Location_kind::face) return found.face;
    return found.edge->direction() == ARR_LEFT_TO_RIGHT ? found.edge : found.edge->twin();
  }

  /// Returns what a ray straight up from `p` meets first: a vertex, an edge, or else the unbounded face. An
  /// edge is given by the halfedge that faces `p`.
  result_type ray_shoot_up(const Point_2& p) const { return handle(index().fresh().map.shoot_up(p), true); }
  /// Returns what a ray straight down from `p` meets first, in the same way.
  result_type ray_shoot_down(const Point_2& p) const {
    return handle(index().fresh().map.shoot_down(p), false);
  }

private:
  using Index = internal::Arrangement_index<Arrangement>;

  Index& index() const {
    if (!index_ || !index_->is_attached())
      throw Invalid_input_error("the point location is not attached to an arrangement");
    return *index_;
  }

  result_type handle(const typename Index::Map::Element& element, bool wants_leftward) const {
    const Flat_copy_2<Arrangement>& copy = index_->fresh().copy;
    if (element.kind == Location_kind::vertex) return copy.vertices[element.vertex];
    if (element.kind == Location_kind::face) return copy.faces[element.face];
    return copy.halfedges[2 * element.edge + (wants_leftward ? 1 : 0)];
  }

  std::shared_ptr<Index> index_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_ARR_POINT_LOCATION_2_H
