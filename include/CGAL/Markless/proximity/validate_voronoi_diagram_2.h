// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_VALIDATE_VORONOI_DIAGRAM_2_H
#define CGAL_MARKLESS_PROXIMITY_VALIDATE_VORONOI_DIAGRAM_2_H

#include <CGAL/Markless/core/internal/Insider.h>
#include <CGAL/Markless/core/internal/rounding.h>
#include <CGAL/Markless/proximity/Voronoi_diagram_2.h>

#include <cstddef>
#include <optional>
#include <string>
#include <vector>

namespace CGAL::Markless {
namespace internal {

template <class Traits>
std::optional<std::string> link_fault(const Voronoi_diagram_2<Traits>& d) {
  using Halfedge = typename Voronoi_diagram_2<Traits>::Halfedge;
  for (const Halfedge h : d.halfedges()) {
    const Halfedge next = d.next(h);
    if (next >= d.number_of_halfedges() || d.prev(next) != h || d.source(next) != d.target(h) ||
        d.face(next) != d.face(h) || d.target(h) >= d.number_of_vertices() ||
        d.face(h) >= d.number_of_faces())
      return "halfedge " + std::to_string(h) + " is linked wrongly";
  }
  std::size_t in_cycles = 0;
  for (const typename Voronoi_diagram_2<Traits>::Face f : d.faces()) {
    const Halfedge first = d.halfedge(f);
    if (first >= d.number_of_halfedges() || d.face(first) != f)
      return "face " + std::to_string(f) + " names the wrong halfedge";
    for (Halfedge h = first; ++in_cycles, d.next(h) != first;) h = d.next(h);
  }
  if (in_cycles != d.number_of_halfedges()) return "a face has several cycles";
  if (d.number_of_vertices() + d.number_of_faces() != d.number_of_edges() + 2)
    return "it is no plane subdivision";
  return std::nullopt;
}

}  // namespace internal

/// Returns what is wrong with a diagram, in a phrase that names the element; nothing if the diagram is right.
/// Takes linear time, in exact arithmetic.
///
/// If the cells tile the box, and each edge lies on the bisector of the sites on its two sides, then every
/// point of a cell is nearest to its site.
template <class Traits>
std::optional<std::string> validate_voronoi_diagram_2(const Voronoi_diagram_2<Traits>& d) {
  using Diagram = Voronoi_diagram_2<Traits>;
  using Place = internal::Xy<typename internal::Voronoi_arrays<Traits>::Exact_number>;
  if (d.number_of_cells() == 0)
    return d.number_of_halfedges() == 0 ? std::nullopt
                                        : std::optional<std::string>("it has edges but no cells");
  if (std::optional<std::string> fault = internal::link_fault(d)) return fault;
  const internal::Voronoi_arrays<Traits>& a = internal::Insider::arrays(d);
  std::vector<Place> places;
  places.reserve(d.number_of_vertices());
  for (const typename Diagram::Vertex v : d.vertices()) places.push_back(a.exact(v));

  for (const typename Diagram::Halfedge h : d.halfedges()) {
    if (d.face(h) == Diagram::unbounded_face()) continue;
    const Place &p = places[d.source(h)], &q = places[d.target(h)];
    const Place site = internal::exact_coordinates(d.site_point(d.face(h)));
    const std::string name = "halfedge " + std::to_string(h);
    if (cross(q - p, site - p) <= 0) return name + " does not have its site on its left";
    if (const typename Diagram::Face across = d.face(Diagram::opposite(h));
        across != Diagram::unbounded_face()) {
      const Place other = internal::exact_coordinates(d.site_point(across));
      if (dot(q - site, q - site) != dot(q - other, q - other))
        return name + " does not end on the bisector of its sites";
    } else if (!(p.x == q.x && (p.x == a.box_low.x || p.x == a.box_high.x)) &&
               !(p.y == q.y && (p.y == a.box_low.y || p.y == a.box_high.y))) {
      return name + " does not lie on the box";
    }
  }
  return std::nullopt;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_VALIDATE_VORONOI_DIAGRAM_2_H
