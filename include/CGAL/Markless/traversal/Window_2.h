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
/// An edge counts with its ends and a face with its boundary. The rectangle may be a segment or a point. Its
/// corners are points of the structure, or 2D points of its kernel. A `Bbox_2` suits every structure.
template <class Point>
struct Window_2 {
  /// Any two opposite corners.
  Window_2(Point corner, Point opposite_corner)
      : first(std::move(corner)), second(std::move(opposite_corner)) {}

  explicit Window_2(const Bbox_2& box) : first{box.xmin(), box.ymin()}, second{box.xmax(), box.ymax()} {}

  template <class Kernel>
  explicit Window_2(const Iso_rectangle_2<Kernel>& rectangle)
      : first((rectangle.min)()), second((rectangle.max)()) {}

  Point first;
  Point second;
};

explicit Window_2(const Bbox_2&)->Window_2<internal::Xy<double>>;
template <class Kernel>
explicit Window_2(const Iso_rectangle_2<Kernel>&) -> Window_2<typename Kernel::Point_2>;

/// An option that goes with a window: a face, a halfedge or a vertex from which to walk to it. Any will do,
/// and the nearer the faster. A graph without holes is then searched only in the component of this handle.
template <class Handle>
struct Start_at {
  explicit Start_at(Handle start) : handle(std::move(start)) {}
  Handle handle;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_WINDOW_2_H
