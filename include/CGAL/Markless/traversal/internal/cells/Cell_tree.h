// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_TREE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_TREE_H

#include <CGAL/Markless/traversal/internal/Drawing.h>
#include <CGAL/Markless/traversal/internal/cells/Nearest_facet.h>
#include <CGAL/Markless/traversal/internal/cells/Viewpoint.h>

namespace CGAL::Markless::internal {

/// The tree of all finite cells of a triangulation in space. The root holds a viewpoint, and each other cell
/// is entered through a facet that the viewpoint sees.
///
/// In a Delaunay or regular triangulation any such facet will do: a step through it raises the plane of the
/// lifted cell above the viewpoint. In another triangulation such steps can go round in a cycle, so it takes
/// the facet `by_distance`.
template <class AccessModel, bool by_distance>
class Cell_tree {
public:
  using Access = AccessModel;
  using Cell = typename Access::Cell;

  static constexpr bool is_whole = true;
  /// The entry of the root.
  static constexpr int no_facet = 4;

  explicit Cell_tree(const Access& access) : drawing_(access) {
    if (access.dimension() < 0) return;
    const Cell root = access.finite_cell(access.infinite_vertex()->cell());
    plant(root, Access::point(root->vertex(0)));
  }

  const Drawing<Access>& drawing() const { return drawing_; }
  /// Null if there is nothing to walk.
  Cell root() const { return root_; }

  CGAL_MARKLESS_INLINE Corners visible_facets(Cell c) const { return view_.visible_facets(c); }

  CGAL_MARKLESS_INLINE int entry([[maybe_unused]] Cell c, Corners visible) const {
    if constexpr (by_distance) {
      if ((visible & (visible - 1)) != 0)
        return Nearest_facet<Access>(view_, c, drawing_.dimension()).among(visible);
    }
    return static_cast<int>(lowest_bit(visible | corner(no_facet)));
  }

  /// Whether the walk is to go into a child, and whether it is to report a part of a cell.
  static bool reaches(Cell) { return true; }
  static bool holds(Cell, Corners) { return true; }
  /// Whether the parent of each cell that is reported is reported too.
  static bool is_connected() { return true; }

protected:
  void plant(Cell root, const typename Access::Point& aim) {
    root_ = root;
    view_ = {drawing_, root, aim};
  }
  void clear() { root_ = Cell(); }

private:
  Drawing<Access> drawing_;
  Viewpoint<Access, by_distance> view_;
  Cell root_{};
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_TREE_H
