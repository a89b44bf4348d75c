// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_ACCESS_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_ACCESS_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/proximity/internal/Voronoi_arrays.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Site_traits.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// The SubdivisionAccess model for `Voronoi_diagram_2`. The outside of the box is a face with one hole.
template <class Diagram>
class Voronoi_access
    : public Straight_edge_access_base<Voronoi_access<Diagram>,
                                       Site_traits<Voronoi_arrays<typename Diagram::Geom_traits>>> {
public:
  using Vertex = typename Diagram::Vertex;
  using Halfedge = typename Diagram::Halfedge;
  using Edge = typename Diagram::Edge;
  using Face = typename Diagram::Face;
  using Vertex_iterator = typename Diagram::template Range<Vertex>::iterator;

  static constexpr bool has_holes = true;
  static constexpr bool stores_directions = true;

  explicit Voronoi_access(const Diagram& diagram) : d_(&diagram) {}

  Halfedge next(Halfedge h) const { return d_->next(h); }
  Halfedge prev(Halfedge h) const { return d_->prev(h); }
  static Halfedge opposite(Halfedge h) { return Diagram::opposite(h); }
  Vertex source(Halfedge h) const { return d_->source(h); }
  Vertex target(Halfedge h) const { return d_->target(h); }
  static Edge edge(Halfedge h) { return Diagram::edge(h); }
  Face face(Halfedge h) const { return d_->face(h); }
  Halfedge halfedge(Vertex v) const { return d_->halfedge(v); }
  std::size_t number_of_halfedges() const { return d_->number_of_halfedges(); }
  Site_point<Voronoi_arrays<typename Diagram::Geom_traits>> point(Vertex v) const {
    return {Insider::arrays(*d_), v};
  }

  Vertex_iterator vertices_begin() const { return d_->vertices().begin(); }
  Vertex_iterator vertices_end() const { return d_->vertices().end(); }
  static bool is_isolated(Vertex) { return false; }

  static Face outer_face() { return Diagram::unbounded_face(); }
  bool is_hole(Halfedge h) const { return face(h) == outer_face(); }
  Halfedge cycle_start(Halfedge h) const { return d_->halfedge(face(h)); }
  std::optional<Halfedge> first_cycle(Face f) const {
    return d_->halfedge(f).is_null() ? std::nullopt : std::optional(d_->halfedge(f));
  }
  static std::optional<Halfedge> next_cycle(Halfedge) { return std::nullopt; }
  static std::optional<Vertex> first_isolated_vertex(Face) { return std::nullopt; }
  static std::optional<Vertex> next_isolated_vertex(Vertex) { return std::nullopt; }

  bool has_halfedge(Halfedge h) const { return h < d_->number_of_halfedges(); }
  bool has_vertex(Vertex v) const { return v < d_->number_of_vertices(); }
  bool has_face(Face f) const { return f < d_->number_of_faces(); }
  static bool has_isolated_vertex(Vertex) { return false; }

  /// An edge runs rightward if the site on its left is the higher.
  bool is_rightward(Halfedge h) const {
    if (d_->is_on_box(edge(h))) return this->compare_xy(source(h), target(h)) == SMALLER;
    const typename Diagram::Point_2 &left = d_->site_point(face(h)),
                                    &right = d_->site_point(face(opposite(h)));
    const Comparison_result by_y = d_->geom_traits().compare_y_2_object()(left, right);
    return by_y != EQUAL ? by_y == LARGER : d_->geom_traits().compare_x_2_object()(left, right) == SMALLER;
  }

private:
  const Diagram* d_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_ACCESS_H
