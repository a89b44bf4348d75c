// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ACCESS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ACCESS_H

#include <CGAL/Markless/subdivision/access_bases.h>

#include <cstddef>
#include <optional>
#include <utility>

namespace CGAL::Markless {
template <class Traits>
class Flat_subdivision_2;
}

namespace CGAL::Markless::internal {

template <class Traits>
struct Site_traits;

template <class Traits>
void accept_flat_subdivision(const Flat_subdivision_2<Traits>*);
template <class T>
using Flat_probe = decltype(accept_flat_subdivision(std::declval<const T*>()));

/// The SubdivisionAccess model for `Flat_subdivision_2`. Its numbering follows the geometry, so the
/// lexicographic order needs no coordinates at all.
template <class Subdivision>
class Flat_access : public Subdivision_access_base {
public:
  using Vertex = typename Subdivision::Vertex;
  using Halfedge = typename Subdivision::Halfedge;
  using Edge = typename Subdivision::Edge;
  using Face = typename Subdivision::Face;
  using Geom_traits = Site_traits<typename Subdivision::Geom_traits>;

  static constexpr bool has_holes = true;
  static constexpr bool has_straight_edges = true;
  static constexpr bool stores_directions = true;

  explicit Flat_access(const Subdivision& subdivision) : flat_(&subdivision) {}

  Halfedge next(Halfedge h) const { return flat_->next(h); }
  Halfedge prev(Halfedge h) const { return flat_->prev(h); }
  static Halfedge opposite(Halfedge h) { return Subdivision::opposite(h); }
  Vertex source(Halfedge h) const { return flat_->source(h); }
  Vertex target(Halfedge h) const { return flat_->target(h); }
  static Edge edge(Halfedge h) { return Subdivision::edge(h); }
  Face face(Halfedge h) const { return flat_->face(h); }
  Halfedge halfedge(Vertex v) const { return Halfedge(flat_->internal_arrays().vertex_links[v]); }
  std::size_t number_of_halfedges() const { return flat_->number_of_halfedges(); }

  static Face outer_face() { return Subdivision::unbounded_face(); }
  bool is_hole(Halfedge h) const { return flat_->is_hole(h); }
  Halfedge cycle_start(Halfedge h) const { return flat_->cycle_start(h); }
  std::optional<Halfedge> first_cycle(Face f) const { return flat_->first_cycle(f); }
  std::optional<Halfedge> next_cycle(Halfedge h) const { return flat_->next_cycle(h); }
  std::optional<Vertex> first_isolated_vertex(Face f) const { return flat_->first_isolated_vertex(f); }
  std::optional<Vertex> next_isolated_vertex(Vertex v) const { return flat_->next_isolated_vertex(v); }

  static bool is_rightward(Halfedge h) { return Subdivision::is_rightward(h); }
  static Comparison_result compare_xy(Vertex v, Vertex w) {
    return v < w ? SMALLER : v == w ? EQUAL : LARGER;
  }
  static Comparison_result compare_slopes(Halfedge g, Halfedge h) {
    return g < h ? SMALLER : g == h ? EQUAL : LARGER;
  }

  static Geom_traits geom_traits() { return {}; }
  typename Geom_traits::Point_2 point(Vertex v) const {
    return {flat_->internal_arrays().pool, flat_->internal_arrays().vertex_sites[v]};
  }

private:
  const Subdivision* flat_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ACCESS_H
