// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_CLIPPED_CELLS_2_H
#define CGAL_MARKLESS_PROXIMITY_CLIPPED_CELLS_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/polygon/internal/convex_ring.h>
#include <CGAL/Markless/proximity/clipped_cell_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

#include <cstddef>
#include <optional>
#include <vector>

namespace CGAL::Markless {

/// All the cells of a Voronoi diagram within a box, in doubles. They are rounded together, so that they are
/// valid, tile the box, and share their borders vertex for vertex. See doc/rounding.md.
///
/// It keeps each corner once, in some 60 bytes for a cell, and makes the polygons of a cell when they are
/// asked for. It does not refer to the diagram, and it never changes, so threads can share it.
class Clipped_cells_2 {
public:
  /// What is left of one cell.
  using Polygons = std::vector<Polygon_with_holes_2<Epick>>;

  /// Clips and rounds the cells.
  ///
  /// \tparam Traits the traits of the diagram
  /// \param diagram the diagram whose cells are wanted
  /// \param box any box. It may be smaller or larger than the diagram's own.
  /// \throws Non_finite_error if a side of the box is not finite
  ///
  /// Takes linear time, and O(n log n) more if any cell needs a repair.
  template <class Traits>
  Clipped_cells_2(const Voronoi_diagram_2<Traits>& diagram, const Bbox_2& box)
      : size_(diagram.number_of_faces()) {
    if (!round_each_corner(diagram, box)) round_together(diagram, box);
  }

  /// Returns the number of faces of the diagram. Face 0 is no cell, and has no polygons.
  std::size_t size() const { return size_; }

  /// Returns whether nothing of a face is left in the box.
  ///
  /// \param face the number of a face of the diagram
  /// \throws Invalid_input_error if there is no such face
  bool is_empty(std::size_t face) const {
    if (face >= size_) throw Invalid_input_error("the diagram has no such face");
    return repaired_.empty() ? starts_[face] == starts_[face + 1] : repaired_[face].empty();
  }

  /// Returns what is left of a face in the box. That is one polygon for nearly every cell that reaches into
  /// the box. A cell that is thinner than the rounding may split, or be gone.
  ///
  /// \param face the number of a face of the diagram
  /// \throws Invalid_input_error if there is no such face
  Polygons polygons(std::size_t face) const {
    if (is_empty(face)) return {};
    if (!repaired_.empty()) return repaired_[face];
    Polygons result(1);
    copy_ring(face, result.front().outer_boundary().container());
    return result;
  }

private:
  using Index = internal::Index;

  void copy_ring(std::size_t face, std::vector<Epick::Point_2>& ring) const {
    ring.resize(starts_[face + 1] - starts_[face]);
    for (std::size_t i = 0; i < ring.size(); ++i) ring[i] = points_[corners_[starts_[face] + i]];
  }

  /// Rounding keeps the order of coordinates, so a vertex that is rounded to such a point was inside too.
  static bool is_inside(const Epick::Point_2& p, const Bbox_2& box) {
    return box.xmin() < p.x() && p.x() < box.xmax() && box.ymin() < p.y() && p.y() < box.ymax();
  }

  /// Adds the corners of a cell that the box does not cut, and returns false for any other cell.
  template <class Diagram>
  bool add_whole_cell(const Diagram& diagram, typename Diagram::Face cell, const Bbox_2& box) {
    typename Diagram::Halfedge h = diagram.halfedge(cell);
    do {
      if (diagram.is_on_box(diagram.target(h)) || !is_inside(points_[diagram.target(h)], box)) {
        corners_.resize(starts_.back());
        return false;
      }
      corners_.push_back(diagram.target(h));
      h = diagram.next(h);
    } while (h != diagram.halfedge(cell));
    return true;
  }

  /// Returns whether all cells are still convex. If they are, they still tile the box.
  template <class Diagram>
  bool round_each_corner(const Diagram& diagram, const Bbox_2& box) {
    points_.reserve(diagram.number_of_vertices());
    for (Index v = 0; v < diagram.number_of_voronoi_vertices(); ++v)
      points_.push_back(diagram.template point<Epick::Point_2>(typename Diagram::Vertex(v)));
    corners_.reserve(diagram.number_of_halfedges());
    starts_ = {0, 0};
    if (size_ > 1) internal::require_finite_box(box);
    std::vector<Epick::Point_2> ring;
    for (const typename Diagram::Face cell : diagram.cells()) {
      if (!add_whole_cell(diagram, cell, box)) {
        for (const Epick::Point_2& p :
             internal::corners_of_clipped_cell<Epick::Point_2>(diagram, cell, box)) {
          corners_.push_back(internal::to_index(points_.size(), "corners"));
          points_.push_back(p);
        }
      }
      starts_.push_back(internal::to_index(corners_.size(), "corners"));
      copy_ring(cell, ring);
      if (!internal::turns_left_throughout(ring)) return false;
    }
    return true;
  }

  template <class Diagram>
  void round_together(const Diagram& diagram, const Bbox_2& box) {
    Linework_2<Epeck> linework;
    for (const typename Diagram::Face cell : diagram.cells())
      linework.add_ring(internal::corners_of_clipped_cell<Epeck::Point_2>(diagram, cell, box), cell);
    const Flat_subdivision_2<Epeck> flat = make_subdivision_2(linework);
    repaired_ = internal::rounded_polygons(flat, internal::Insider::arrays(flat).face_features.lists(), size_,
                                           internal::Straight_vertices::all, std::nullopt);
  }

  std::size_t size_;
  /// The rounded Voronoi vertices by their numbers, and then the corners of the cells that the box cuts.
  std::vector<Epick::Point_2> points_;
  /// The corners of face f are those from `starts_[f]` to before `starts_[f + 1]`.
  std::vector<Index> corners_, starts_;
  /// Takes the place of the arrays above, unless it is empty.
  Rounded_polygons_2 repaired_;
};

/// Returns the polygons of all the cells of a Voronoi diagram within a box, as `Clipped_cells_2` makes them.
/// They take over ten times the memory of that class.
///
/// \tparam Traits the traits of the diagram
/// \param diagram the diagram whose cells are wanted
/// \param box any box. It may be smaller or larger than the diagram's own.
/// \return the polygons of each face of the diagram, by its number
/// \throws Non_finite_error if a side of the box is not finite
template <class Traits>
Rounded_polygons_2 clipped_cells_2(const Voronoi_diagram_2<Traits>& diagram, const Bbox_2& box) {
  const Clipped_cells_2 cells(diagram, box);
  Rounded_polygons_2 polygons(cells.size());
  for (std::size_t face = 0; face < cells.size(); ++face) polygons[face] = cells.polygons(face);
  return polygons;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_CLIPPED_CELLS_2_H
