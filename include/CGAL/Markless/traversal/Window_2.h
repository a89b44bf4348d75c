// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_WINDOW_2_H
#define CGAL_MARKLESS_TRAVERSAL_WINDOW_2_H

#include <CGAL/Markless/core/internal/exact_sign.h>

#include <CGAL/Bbox_2.h>

#include <utility>

namespace CGAL {
template <class R>
class Iso_rectangle_2;
template <class R>
class Point_2;
}  // namespace CGAL

namespace CGAL::Markless {

/// An option of a traversal: report only what meets this closed rectangle. See doc/windows.md.
///
/// An edge counts with its ends and a face with its boundary. The rectangle may be a segment or a point. A
/// traversal throws `Non_finite_error` if a corner is not finite.
///
/// \tparam Point the type of the corners: the points of the structure, or the 2D points of its kernel. A
///   window that is made from a `Bbox_2` suits every structure.
template <class Point>
struct Window_2 {
  /// Makes the window with any two opposite corners.
  Window_2(Point corner, Point opposite_corner)
      : first(std::move(corner)), second(std::move(opposite_corner)) {}

  /// Makes the window of a box.
  explicit Window_2(const Bbox_2& box) : first{box.xmin(), box.ymin()}, second{box.xmax(), box.ymax()} {}

  /// Makes the window of a rectangle.
  template <class Kernel>
  explicit Window_2(const Iso_rectangle_2<Kernel>& rectangle)
      : first((rectangle.min)()), second((rectangle.max)()) {}

  /// One corner.
  Point first;
  /// The opposite corner.
  Point second;
};

/// The corners of a box are pairs of doubles.
explicit Window_2(const Bbox_2&)->Window_2<internal::Xy<double>>;
/// The corners of a rectangle are points of its kernel.
template <class Kernel>
explicit Window_2(const Iso_rectangle_2<Kernel>&) -> Window_2<typename Kernel::Point_2>;

/// An option that goes with a window: the element from which to walk to the window. Any element will do, and
/// a nearer one is faster. A graph without holes is then searched only in the component of this element.
///
/// \tparam Handle the structure's face, halfedge or vertex; in a `Triangulation_3`, a cell or a vertex
template <class Handle>
struct Start_at {
  /// Starts at `start`.
  explicit Start_at(Handle start) : handle(std::move(start)) {}
  /// The element to start at.
  Handle handle;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_WINDOW_2_H
