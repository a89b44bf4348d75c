// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_BUILDER_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_BUILDER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/proximity/internal/Box_builder.h>
#include <CGAL/Markless/proximity/internal/Site_triangles.h>
#include <CGAL/Markless/proximity/internal/Voronoi_arrays.h>

#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Lines 7 and 8 of VoronoiDiagram: makes the subdivision from the triangles of its vertices.
///
/// The side from a to b of a triangle becomes the halfedge that runs into the triangle's vertex, with the
/// cell of a on its left. Triangles with one circle become one vertex, and the sides between them nothing.
template <class Traits>
class Voronoi_builder {
public:
  explicit Voronoi_builder(Site_triangles<Traits> input)
      : predicates_(input.predicates),
        store_(std::move(input.store)),
        may_have_ties_(input.may_have_ties),
        a_{input.predicates.traits(),
           std::move(input.sites),
           std::move(input.firsts),
           std::move(input.ranks),
           {}} {}

  Voronoi_arrays<Traits> build() && {
    a_.face_halfedges.assign(a_.sites.size() + 1, no_index);
    if (a_.sites.empty()) return std::move(a_);
    const std::vector<Index> rays = store_.size() == 0 ? add_parallel_lines() : add_edges_of_triangles();
    a_.voronoi_edge_count = static_cast<Index>(a_.halfedges.size() / 2);
    Box_builder<Traits>(a_, rays).build();
    return std::move(a_);
  }

private:
  /// Marks a twin across which the circle is the same. All other twins give way to the numbers of halfedges.
  static constexpr Index tie_bit = Index{1} << 31;

  /// Both return the halfedges that run out to infinity, in counterclockwise order.
  std::vector<Index> add_parallel_lines() {
    const std::vector<Index> order = order_along_line(a_.sites, predicates_);
    std::vector<Index> rays;
    for (std::size_t i = 1; i < order.size(); ++i) rays.push_back(add_edge(order[i - 1], order[i]) + 1);
    for (std::size_t i = rays.size(); i-- > 0;) rays.push_back(rays[i] - 1);
    return rays;
  }

  std::vector<Index> add_edges_of_triangles() {
    const std::vector<Side> hull = hull_sides(store_);
    to_index(3 * (std::size_t{store_.size()} + hull.size()) + 8, "edges");
    reserve_large(a_.halfedges, 3 * (std::size_t{store_.size()} + hull.size()) + 8);
    reserve_large(a_.vertex_halfedges, store_.size() + hull.size() + 4);
    if (may_have_ties_) mark_ties();
    for (Index t = 0; t < store_.size(); ++t) {
      add_edges_of(t);
      if (!may_have_ties_) add_vertex(t);
    }
    if (may_have_ties_) add_merged_vertices();
    store_.corners.resize(a_.vertex_halfedges.size());
    a_.circles = std::move(store_.corners);
    std::vector<Index> rays;
    rays.reserve(hull.size());
    for (const Side s : hull) rays.push_back(twin_of(entry(s)));
    return rays;
  }

  Index& entry(Side s) { return store_.twins[triangle_of(s)][place_in_triangle(s)]; }
  bool is_tie(Side s) { return entry(s) >= tie_bit && entry(s) != no_index; }

  void mark_ties() {
    may_have_ties_ = false;
    store_.for_each_side([&](Side s) -> void {
      const Side r = entry(s);
      if (r >= s) return;
      const auto site = [&](Side side) -> const typename Traits::Point_2& {
        return a_.sites[store_.apex(side)];
      };
      if (predicates_.in_circle(site(s), site(next_side(s)), site(prev_side(s)), site(r)) != ZERO) return;
      entry(s) |= tie_bit;
      entry(r) |= tie_bit;
      may_have_ties_ = true;
    });
  }

  CGAL_MARKLESS_INLINE Index add_edge(Index left_site, Index right_site) {
    a_.halfedges.push_back({no_index, no_index, no_index, left_site + 1});
    a_.halfedges.push_back({no_index, no_index, no_index, right_site + 1});
    return static_cast<Index>(a_.halfedges.size() - 2);
  }

  /// The earlier of two triangles makes their edge, and the later finds its number in the earlier one.
  CGAL_MARKLESS_INLINE void add_edges_of(Index t) {
    for (const Side s : {side_of(t, 0), side_of(t, 1), side_of(t, 2)}) {
      if (!is_tie(s))
        entry(s) = entry(s) < s ? twin_of(entry(entry(s))) : add_edge(store_.source(s), store_.target(s));
    }
  }

  CGAL_MARKLESS_INLINE void attach(Index in, Index out, Index vertex) {
    CGAL_assertion(a_.halfedges[in].target == no_index && a_.halfedges[in].face == a_.halfedges[out].face);
    a_.halfedges[in].target = vertex;
    a_.link(in, out);
    a_.face_halfedges[a_.halfedges[in].face] = in;
  }

  CGAL_MARKLESS_INLINE void add_vertex(Index t) {
    const Index_triple in = store_.twins[t];
    for (unsigned i = 0; i < 3; ++i) attach(in[i], twin_of(in[before(i)]), t);
    a_.vertex_halfedges.push_back(in[0]);
  }

  /// Goes round each vertex, across its ties. A triangle's corners are moved down to the vertex's place.
  void add_merged_vertices() {
    store_.for_each_side([&](Side first) -> void {
      if (is_tie(first) || a_.halfedges[entry(first)].target != no_index) return;
      const Index vertex = static_cast<Index>(a_.vertex_halfedges.size());
      Side s = first;
      do {
        Side out = prev_side(s);
        while (is_tie(out)) out = prev_side(entry(out) - tie_bit);
        attach(entry(s), twin_of(entry(out)), vertex);
        s = out;
      } while (s != first);
      a_.vertex_halfedges.push_back(entry(first));
      CGAL_assertion(vertex <= triangle_of(first));
      store_.corners[vertex] = store_.corners[triangle_of(first)];
    });
  }

  Plane_predicates<Traits> predicates_;
  Triangle_store store_;
  bool may_have_ties_;
  Voronoi_arrays<Traits> a_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_VORONOI_BUILDER_H
