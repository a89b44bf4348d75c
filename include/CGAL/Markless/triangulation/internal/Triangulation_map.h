// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_MAP_H
#define CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_MAP_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/Flat_subdivision_2.h>
#include <CGAL/Markless/sweep/make_subdivision_2.h>
#include <CGAL/Markless/triangulation/internal/Triangulation_arrays.h>

#include <algorithm>
#include <vector>

namespace CGAL::Markless::internal {

/// The vertices of a triangulation in lexicographic order, which is that of its map's.
template <class Traits>
std::vector<Index> vertices_in_order(const Triangulation_sites<Traits>& sites) {
  std::vector<Index> order = indices_below(sites.size());
  std::sort(order.begin(), order.end(),
            [&sites](Index a, Index b) -> bool { return sites.compare_xy(a, b) == SMALLER; });
  return order;
}

/// The subdivision of a triangulation's input, and the element of it that each element of the triangulation
/// is or lies in.
template <class Traits>
struct Triangulation_map {
  /// The links of the arrays must be sound.
  explicit Triangulation_map(const Triangulation_arrays<Traits>& a)
      : flat(make_subdivision_2(a.linework())),
        vertices(a.sites.size()),
        halfedges(a.halfedge_count(), no_index),
        faces(a.triangle_count() + 1, no_index) {
    const std::vector<Index> order = vertices_in_order(a.sites);
    is_matched = order.size() == flat.number_of_vertices() && a.constrained_count == flat.number_of_edges();
    if (!is_matched) return;
    for (Index v = 0; v < order.size(); ++v) vertices[order[v]] = v;

    std::vector<Index> waiting;
    const auto label = [&](Index face, Index of_map) -> void {
      if (faces[face] != no_index) return;
      faces[face] = of_map;
      if (face < a.triangle_count()) waiting.push_back(face);
    };
    label(a.triangle_count(), 0);
    for (const typename Flat_subdivision_2<Traits>::Halfedge h : flat.halfedges()) {
      const Index own = a.find_halfedge(order[flat.source(h)], order[flat.target(h)]);
      is_matched = own != no_index && a.is_constrained(own);
      if (!is_matched) return;
      halfedges[own] = h;
      label(a.face(own), flat.face(h));
    }
    // Without constraints, this reaches the first triangle.
    if (a.triangle_count() > 0 && waiting.empty()) label(0, 0);
    while (!waiting.empty()) {
      const Index t = waiting.back();
      waiting.pop_back();
      for (const Index h : {3 * t, 3 * t + 1, 3 * t + 2}) {
        if (!a.is_constrained(h)) label(a.face(a.opposite(h)), faces[t]);
      }
    }
  }

  Flat_subdivision_2<Traits> flat;
  /// A halfedge that is not constrained has `no_index`.
  std::vector<Index> vertices, halfedges, faces;
  /// The constrained edges are just the edges of the map. Only a damaged triangulation fails this.
  bool is_matched = true;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRIANGULATION_INTERNAL_TRIANGULATION_MAP_H
