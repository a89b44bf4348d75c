// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_CELL_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_CELL_ACCESS_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Habitat.h>

#include <cstddef>
#include <type_traits>
#include <utility>

namespace CGAL {
template <class Gt, class Tds, class Lock>
class Triangulation_3;
}  // namespace CGAL

namespace CGAL::Markless::internal {

template <class Gt, class Tds, class Lock>
void accept_triangulation_3(const Triangulation_3<Gt, Tds, Lock>*);
template <class T>
using Triangulation_3_probe = decltype(accept_triangulation_3(std::declval<const T*>()));

template <class T>
using Delaunay_3_probe = decltype(std::declval<const T&>().nearest_vertex(std::declval<typename T::Point>()));

/// What a walk reads of the `Triangulation_3` family. A facet is what it reports as a face, and it also
/// serves as a halfedge, since it leads from its cell to a neighbour.
template <class Triangulation>
class Cell_access : public Subdivision_access_base {
public:
  using Vertex = typename Triangulation::Vertex_handle;
  using Edge = typename Triangulation::Edge;
  using Face = typename Triangulation::Facet;
  using Halfedge = Face;
  using Cell = typename Triangulation::Cell_handle;
  using Point = typename Triangulation::Geom_traits::Point_3;

  static constexpr Habitat habitat = Habitat::space;
  static constexpr bool is_weighted = !std::is_same_v<typename Triangulation::Point, Point>;
  /// Whether the type promises that the cells are those of a convex surface one dimension up.
  static constexpr bool is_regular = is_weighted || is_detected<Delaunay_3_probe, Triangulation>;

  explicit Cell_access(const Triangulation& triangulation)
      : triangulation_(&triangulation),
        infinite_(triangulation.infinite_vertex()),
        dimension_(triangulation.dimension()) {}

  const Triangulation& triangulation() const { return *triangulation_; }
  int dimension() const { return dimension_; }
  Vertex infinite_vertex() const { return infinite_; }

  static decltype(auto) point(Vertex v) {
    if constexpr (is_weighted) {
      return std::as_const(*v).point().point();
    } else {
      return std::as_const(*v).point();
    }
  }

  /// The cell itself, or the finite neighbour of an infinite one. In a lower dimension, a "cell" has as many
  /// vertices as that dimension needs.
  Cell finite_cell(Cell c) const {
    int place = 0;
    return c->has_vertex(infinite_, place) ? c->neighbor(place) : c;
  }

  /// All cells, the infinite ones too.
  Iterator_range<Cell> items() const {
    auto& cells = const_cast<Triangulation*>(triangulation_)->tds().cells();
    return {cells.begin(), cells.end()};
  }

  /// The number of those, which bounds a walk as that of the halfedges does elsewhere.
  std::size_t number_of_halfedges() const { return triangulation_->tds().cells().size(); }

private:
  const Triangulation* triangulation_;
  Vertex infinite_;
  int dimension_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_CELL_ACCESS_H
