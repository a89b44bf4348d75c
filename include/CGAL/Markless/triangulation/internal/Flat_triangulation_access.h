// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_FLAT_TRIANGULATION_ACCESS_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_FLAT_TRIANGULATION_ACCESS_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/subdivision/access_bases.h>
#include <CGAL/Markless/subdivision/internal/Site_traits.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_sites.h>

#include <cstddef>
#include <optional>

namespace CGAL::Markless::internal {

/// The SubdivisionAccess model for `Flat_triangulation_2`. The outside of the hull is a face with one hole.
template <class Triangulation>
class Flat_triangulation_access : public Subdivision_access_base {
  using Sites = Triangulation_sites<typename Triangulation::Geom_traits>;

public:
  using Vertex = typename Triangulation::Vertex;
  using Halfedge = typename Triangulation::Halfedge;
  using Edge = typename Triangulation::Edge;
  using Face = typename Triangulation::Face;
  using Vertex_iterator = typename Triangulation::template Range<Vertex>::iterator;
  using Geom_traits = Site_traits<Sites>;

  static constexpr bool has_holes = true;
  static constexpr bool has_straight_edges = true;

  explicit Flat_triangulation_access(const Triangulation& triangulation) : t_(&triangulation) {}

  Halfedge next(Halfedge h) const { return t_->next(h); }
  Halfedge prev(Halfedge h) const { return t_->prev(h); }
  Halfedge opposite(Halfedge h) const { return t_->opposite(h); }
  Vertex source(Halfedge h) const { return t_->source(h); }
  Vertex target(Halfedge h) const { return t_->target(h); }
  Edge edge(Halfedge h) const { return t_->edge(h); }
  Face face(Halfedge h) const { return t_->face(h); }
  Halfedge halfedge(Vertex v) const { return t_->halfedge(v); }
  std::size_t number_of_halfedges() const { return t_->number_of_halfedges(); }

  Vertex_iterator vertices_begin() const { return t_->vertices().begin(); }
  Vertex_iterator vertices_end() const { return t_->vertices().end(); }
  bool is_isolated(Vertex) const { return number_of_halfedges() == 0; }

  Face outer_face() const { return t_->unbounded_face(); }
  bool is_hole(Halfedge h) const { return face(h) == outer_face(); }
  Halfedge cycle_start(Halfedge h) const { return t_->halfedge(face(h)); }
  std::optional<Halfedge> first_cycle(Face f) const {
    return t_->halfedge(f).is_null() ? std::nullopt : std::optional(t_->halfedge(f));
  }
  static std::optional<Halfedge> next_cycle(Halfedge) { return std::nullopt; }
  std::optional<Vertex> first_isolated_vertex(Face) const {
    return t_->number_of_vertices() == 1 ? std::optional(Vertex(0)) : std::nullopt;
  }
  static std::optional<Vertex> next_isolated_vertex(Vertex) { return std::nullopt; }

  bool has_halfedge(Halfedge h) const { return h < number_of_halfedges(); }
  bool has_vertex(Vertex v) const { return v < t_->number_of_vertices(); }
  bool has_face(Face f) const { return f < t_->number_of_faces(); }
  bool has_isolated_vertex(Vertex v) const { return has_vertex(v) && is_isolated(v); }

  static Geom_traits geom_traits() { return {}; }
  typename Geom_traits::Point_2 point(Vertex v) const { return {sites(), v}; }

  Comparison_result compare_xy(Vertex v, Vertex w) const { return sites().compare_xy(v, w); }
  bool is_rightward(Halfedge h) const { return compare_xy(source(h), target(h)) == SMALLER; }
  Comparison_result compare_slopes(Halfedge g, Halfedge h) const {
    return sites().orientation(source(g), target(h), Index{target(g)});
  }

private:
  const Sites& sites() const { return Insider::arrays(*t_).sites; }

  const Triangulation* t_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_FLAT_TRIANGULATION_ACCESS_H
