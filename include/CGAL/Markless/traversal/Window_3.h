// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_WINDOW_3_H
#define CGAL_MARKLESS_TRAVERSAL_WINDOW_3_H

#include <CGAL/Bbox_3.h>

#include <array>
#include <utility>

namespace CGAL {
template <class R>
class Iso_cuboid_3;
}  // namespace CGAL

namespace CGAL::Markless {

/// An option for the traversal of a `Triangulation_3`: report only the cells, facets, edges and vertices that
/// meet this closed box. See doc/space.md.
///
/// Each element counts with its boundary. The box may be flat, a segment or a point. A traversal throws
/// `Non_finite_error` if a corner is not finite.
///
/// \tparam Point the type of the corners: the triangulation's points without weights. A window that is made
///   from a `Bbox_3` suits every triangulation.
template <class Point>
struct Window_3 {
  /// Makes the window with any two opposite corners.
  Window_3(Point corner, Point opposite_corner)
      : first(std::move(corner)), second(std::move(opposite_corner)) {}

  /// Makes the window of a box.
  explicit Window_3(const Bbox_3& box)
      : first{box.xmin(), box.ymin(), box.zmin()}, second{box.xmax(), box.ymax(), box.zmax()} {}

  /// Makes the window of a cuboid.
  template <class Kernel>
  explicit Window_3(const Iso_cuboid_3<Kernel>& cuboid) : first((cuboid.min)()), second((cuboid.max)()) {}

  /// One corner.
  Point first;
  /// The opposite corner.
  Point second;
};

/// The corners of a box are triples of doubles.
explicit Window_3(const Bbox_3&)->Window_3<std::array<double, 3>>;
/// The corners of a cuboid are points of its kernel.
template <class Kernel>
explicit Window_3(const Iso_cuboid_3<Kernel>&) -> Window_3<typename Kernel::Point_3>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_WINDOW_3_H
