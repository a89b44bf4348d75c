// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_BOXED_CELL_TREE_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_BOXED_CELL_TREE_H

#include <CGAL/Markless/traversal/internal/cells/Cell_tree.h>
#include <CGAL/Markless/traversal/internal/cells/Cuboid.h>

#include <CGAL/Bbox_3.h>

#include <algorithm>
#include <cmath>
#include <type_traits>

namespace CGAL::Markless::internal {

/// The tree of the cells that meet a box, with the viewpoint in that box.
///
/// The way from any point of the box to the viewpoint stays in the box. So each cell has a visible facet that
/// meets the box, and is entered there. The distance order leaves no such choice: its tree covers a ball
/// round the box, and only what meets the box is reported. So it is too if no point of the box is found
/// within the convex hull, for a box that is enlarged up to a vertex.
template <class Access, bool by_distance>
class Boxed_cell_tree : public Cell_tree<Access, by_distance> {
  using Base = Cell_tree<Access, by_distance>;
  using Cell = typename Access::Cell;
  using Point = typename Access::Point;

public:
  static constexpr bool is_whole = false;

  /// The search for the box starts at a cell, which may be null.
  Boxed_cell_tree(const Access& access, const Cuboid<Access>& box, Cell start)
      : Base(access), box_(box), reach_(box) {
    if (access.dimension() < 0) return;
    find_root(access.dimension() < 3 || start == Cell() ? this->root() : access.finite_cell(start));
    if (by_distance && this->root() != Cell()) ball_ = box_round_ball();
  }

  int entry(Cell c, Corners visible) const {
    if constexpr (!by_distance) {
      const Corners all = all_corners(this->drawing().dimension());
      while (visible != 0 && !reach_.meets(c, all & ~corner(static_cast<int>(lowest_bit(visible)))))
        visible &= visible - 1;
    }
    return Base::entry(c, visible);
  }

  bool reaches(Cell c) const { return !by_distance || do_overlap(ball_, bbox_of(c)); }
  bool holds(Cell c, Corners corners) const { return box_.meets(c, corners); }
  bool is_connected() const { return !by_distance && is_aim_in_box_; }

private:
  /// Tries the middle of the box, its corners, and then its points that are nearest to the vertices where the
  /// last search has left the hull.
  void find_root(Cell cell) {
    const Access& access = this->drawing();
    constexpr unsigned attempts = 1 + 8 + 16;
    for (unsigned attempt = 0; access.dimension() == 3 && attempt < attempts; ++attempt) {
      const Point aim = attempt == 0 ? box_.middle()
                        : attempt <= 8
                            ? box_.corner_at(attempt - 1)
                            : box_.nearest_to(Access::point(cell->vertex(static_cast<int>(attempt % 4))));
      using Triangulation = std::decay_t<decltype(access.triangulation())>;
      typename Triangulation::Locate_type kind{};
      int i = 0, j = 0;
      const Cell found = access.triangulation().locate(typename Triangulation::Point(aim), kind, i, j, cell);
      cell = access.finite_cell(found);
      is_aim_in_box_ = kind != Triangulation::OUTSIDE_CONVEX_HULL;
      if (is_aim_in_box_) return this->plant(cell, aim);
      if (box_.is_beside(cell, cell->index(found), NEGATIVE)) return this->clear();
    }
    const Point& vertex = Access::point(cell->vertex(0));
    is_aim_in_box_ = box_.holds(vertex);
    reach_ = box_.with(vertex);
    this->plant(cell, vertex);
  }

  Bbox_3 bbox_of(Cell c) const {
    Bbox_3 box;
    for (int i = 0; i <= this->drawing().dimension(); ++i) box += Access::point(c->vertex(i)).bbox();
    return box;
  }

  /// It holds every point that is as near to the centroid of the root as some point of the box.
  Bbox_3 box_round_ball() const {
    const Bbox_3 root = bbox_of(this->root()), box = box_.bbox();
    const auto span = [&](int axis) -> double {
      return std::max((root.max)(axis) - (box.min)(axis), (box.max)(axis) - (root.min)(axis));
    };
    // The factor pays for the rounding.
    const double radius = std::hypot(std::hypot(span(0), span(1)), span(2)) * (1 + 0x1p-40);
    return {root.xmin() - radius, root.ymin() - radius, root.zmin() - radius,
            root.xmax() + radius, root.ymax() + radius, root.zmax() + radius};
  }

  Cuboid<Access> box_, reach_;
  Bbox_3 ball_;
  bool is_aim_in_box_ = true;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_BOXED_CELL_TREE_H
