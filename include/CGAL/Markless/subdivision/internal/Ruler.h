// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_RULER_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_RULER_H

// How a model's vertices and edges are measured against a window or a line.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/enum.h>

#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

// The two forms in which a line enters a polynomial. Its value is positive on its left.

/// From the point u to the point v.
struct Through_points {
  template <class N>
  CGAL_MARKLESS_INLINE static N value(const Xy<N>& u, const Xy<N>& v, const Xy<N>& p) {
    return cross(v - u, p - u);
  }

  /// The value at the point p / weight, times that weight.
  template <class N>
  static N weighted_value(const Xy<N>& u, const Xy<N>& v, const Xy<N>& p, const N& weight) {
    return cross(v - u, p) - cross(v - u, u) * weight;
  }
  template <class N>
  CGAL_MARKLESS_INLINE static Xy<N> direction(const Xy<N>& u, const Xy<N>& v) {
    return v - u;
  }
};

/// ax + by + c = 0, as the pairs (a, b) and (c, 0).
struct By_coefficients {
  template <class N>
  static N value(const Xy<N>& normal, const Xy<N>& constant, const Xy<N>& p) {
    return dot(normal, p) + constant.x;
  }

  template <class N>
  static N weighted_value(const Xy<N>& normal, const Xy<N>& constant, const Xy<N>& p, const N& weight) {
    return dot(normal, p) + constant.x * weight;
  }
  template <class N>
  static Xy<N> direction(const Xy<N>& normal, const Xy<N>&) {
    return {normal.y, -normal.x};
  }
};

/// Positive if the point is on the left of the line. Degree 2.
template <class Form>
struct Side_of_line {
  static constexpr const char* name = "side_of_line";

  template <class N>
  CGAL_MARKLESS_INLINE static N of(const Xy<N>& u, const Xy<N>& v, const Xy<N>& p) {
    return Form::value(u, v, p);
  }
};

/// The line of a halfedge. `Point` may be a reference.
template <class Point>
struct Edge_line {
  Point first;
  Point second;
  /// Negative if the halfedge runs against it.
  Sign sense;
};

/// For a model with `point(v)`. Models that hold their geometry in another way specialise `Ruler`.
template <class Access>
struct Point_ruler {
  using Traits = typename Access::Geom_traits;
  using Point = typename Traits::Point_2;
  using Form = Through_points;

  /// Whether there is `rounded(access, v)`: doubles that compare with any other double as the vertex does,
  /// unless they are equal to it or NaN.
  static constexpr bool has_doubles = has_floating_coordinates<Point>();

  /// Whether those doubles are always the vertex itself.
  static constexpr bool is_exact(const Access&) { return true; }

  CGAL_MARKLESS_INLINE static Xy<double> rounded(const Access& access, const typename Access::Vertex& v) {
    return coordinates_as<double, Traits>(access.point(v));
  }

  template <int axis>
  static Comparison_result compare(const Access& access, const typename Access::Vertex& v,
                                   const Wide_point<Point>& p) {
    return exact_sign<Difference_of_points<axis>, Traits>(access.point(v), p);
  }

  /// Positive if `v` is on the left of a line in the given form.
  template <class LineForm, class Pair>
  static Sign side(const Access& access, const Pair& first, const Pair& second,
                   const typename Access::Vertex& v) {
    return exact_sign<Side_of_line<LineForm>, Traits>(first, second, access.point(v));
  }

  using Point_reference =
      decltype(std::declval<const Access&>().point(std::declval<typename Access::Vertex>()));

  CGAL_MARKLESS_INLINE static Edge_line<Point_reference> line(const Access& access,
                                                              const typename Access::Halfedge& h) {
    return {access.point(access.source(h)), access.point(access.target(h)), POSITIVE};
  }
};

/// A model in a frame at infinity also has `is_left_corner(access, v)`, for the vertices of the frame at
/// which no real edge ends. One that can find a halfedge near a point has `guess(access, point)`.
template <class Access, class = void>
struct Ruler : Point_ruler<Access> {
  static_assert(Access::has_straight_edges || Access::has_crossings, "A window needs straight edges.");
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_RULER_H
