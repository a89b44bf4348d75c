// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_GEOMETRY_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_GEOMETRY_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/orientation.h>
#include <CGAL/Markless/subdivision/internal/curve_kinds.h>

#include <CGAL/Arr_enums.h>
#include <CGAL/Arr_tags.h>
#include <CGAL/enum.h>

#include <mutex>
#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

template <class Arrangement>
using Frame_probe =
    decltype(std::declval<const typename Arrangement::Topology_traits&>().bottom_left_vertex());

/// The three predicates of SubdivisionAccess on an arrangement, safe to call from several threads.
///
/// An unbounded arrangement sits in a fictitious rectangle. Its vertices at infinity come before all others,
/// in clockwise order from the bottom left corner. Each unbounded face is then entered across a real edge
/// from the unbounded face before it, so the face at that corner is the only root.
template <class Arrangement, class Traits>
class Arrangement_geometry {
  using Vertex = typename Arrangement::Vertex_const_handle;
  using Halfedge = typename Arrangement::Halfedge_const_handle;
  using Point = typename Arrangement::Point_2;
  using Curve = typename Arrangement::X_monotone_curve_2;

  static constexpr bool has_plain_points = !std::is_void_v<typename Kernel_of_plain_point<Point>::type>;

public:
  static constexpr bool is_unbounded = is_detected<Frame_probe, Arrangement>;
  static constexpr bool has_segments = has_plain_points && is_detected<Segment_probe, Curve>;

  Arrangement_geometry(const Arrangement& arrangement, const Traits& traits)
      : arrangement_(&arrangement), traits_(traits) {}

  const Arrangement& arrangement() const { return *arrangement_; }
  const Traits& geom_traits() const { return traits_; }

  CGAL_MARKLESS_INLINE bool is_rightward(Halfedge h) const {
    if constexpr (is_unbounded) {
      if (h->source()->is_at_open_boundary() || h->target()->is_at_open_boundary())
        return compare_at_infinity(h->source(), h->target()) == SMALLER;
    }
    return h->direction() == ARR_LEFT_TO_RIGHT;
  }

  CGAL_MARKLESS_INLINE Comparison_result compare_xy(Vertex v, Vertex w) const {
    if constexpr (is_unbounded) {
      if (v->is_at_open_boundary() || w->is_at_open_boundary()) return compare_at_infinity(v, w);
    }
    [[maybe_unused]] const Point_guard guard(curve_cache_lock());
    return arrangement_->geometry_traits()->compare_xy_2_object()(v->point(), w->point());
  }

  /// Straight edges are compared by their end points, because the traits class would make `Arr_segment_2`
  /// compute and store its supporting line.
  Comparison_result compare_slopes(Halfedge g, Halfedge h) const {
    const Point& source = g->source()->point();
    if constexpr (has_segments || (has_plain_points && is_detected<Linear_object_probe, Curve>)) {
      return orient(traits_, source, h->target()->point(), g->target()->point());
    } else if constexpr (has_plain_points && is_detected<Polyline_probe, Curve>) {
      return orient(traits_, source, second_point(h->curve()), second_point(g->curve()));
    } else {
      const std::lock_guard<std::mutex> guard(curve_cache_lock());
      return arrangement_->geometry_traits()->compare_y_at_x_right_2_object()(g->curve(), h->curve(), source);
    }
  }

private:
  struct No_guard {
    explicit No_guard(std::mutex&) {}
  };
  using Point_guard = std::conditional_t<has_plain_points, No_guard, std::lock_guard<std::mutex>>;

  /// The second point of a polyline, counted from the left.
  template <class Polyline>
  decltype(std::declval<const Polyline&>()[0].source()) second_point(const Polyline& polyline) const {
    if (traits_.compare_xy_2_object()(polyline[0].source(), polyline[0].target()) == SMALLER)
      return polyline[0].target();
    return polyline[polyline.number_of_subcurves() - 1].source();
  }

  enum Place { bottom_left, left, top_left, top, top_right, right, bottom_right, bottom, finite };

  /// The real halfedge that ends at a vertex at infinity. The corners of the frame have none.
  static std::optional<Halfedge> curve_into(Vertex v) {
    const Halfedge first = v->incident_halfedges();
    Halfedge h = first;
    do {
      if (!h->is_fictitious()) return h;
      h = h->next()->twin();
    } while (h != first);
    return std::nullopt;
  }

  static Place place_of(Vertex v) {
    if (!v->is_at_open_boundary()) return finite;
    const bool is_low = v->parameter_space_in_y() == ARR_BOTTOM_BOUNDARY;
    if (v->parameter_space_in_x() == ARR_INTERIOR) return is_low ? bottom : top;
    const bool is_left = v->parameter_space_in_x() == ARR_LEFT_BOUNDARY;
    if (curve_into(v)) return is_left ? left : right;
    if (is_left) return is_low ? bottom_left : top_left;
    return is_low ? bottom_right : top_right;
  }

  static Arr_curve_end end_at_target(Halfedge h) {
    return h->direction() == ARR_LEFT_TO_RIGHT ? ARR_MAX_END : ARR_MIN_END;
  }

  CGAL_MARKLESS_NOINLINE Comparison_result compare_at_infinity(Vertex v, Vertex w) const {
    const Place place = place_of(v);
    if (const Place other = place_of(w); place != other) return place < other ? SMALLER : LARGER;
    const Halfedge g = curve_into(v).value();
    const Halfedge h = curve_into(w).value();
    [[maybe_unused]] const Point_guard guard(curve_cache_lock());
    const Comparison_result order = place == left || place == right
                                        ? arrangement_->traits_adaptor()->compare_y_curve_ends_2_object()(
                                              g->curve(), h->curve(), end_at_target(g))
                                        : arrangement_->traits_adaptor()->compare_x_curve_ends_2_object()(
                                              g->curve(), end_at_target(g), h->curve(), end_at_target(h));
    return place == left || place == top ? order : CGAL::opposite(order);
  }

  const Arrangement* arrangement_;
  Traits traits_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_ARRANGEMENT_GEOMETRY_H
