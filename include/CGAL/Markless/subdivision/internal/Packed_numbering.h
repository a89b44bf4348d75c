// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_NUMBERING_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_NUMBERING_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/spatial_order.h>
#include <CGAL/Markless/subdivision/internal/Packed_links.h>
#include <CGAL/Markless/subdivision/internal/Packed_source.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A new order of some elements, and the way back.
struct Renumbering {
  /// By the new numbers.
  std::vector<Index> old;
  /// By the old numbers.
  std::vector<Index> fresh;

  Index size() const { return static_cast<Index>(old.size()); }

  void invert(std::size_t count) {
    fresh.assign(count, no_index);
    for (std::size_t i = 0; i < old.size(); ++i) fresh[old[i]] = static_cast<Index>(i);
  }
};

/// The chains of a flat or a packed subdivision, and the order in which a new packed map holds its elements.
///
/// The junctions follow a Hilbert curve, and each chain the first of its two ends; so what lies close in the
/// plane lies close in the file. Without chains, every vertex is a junction and each edge follows its left
/// end.
template <class Map>
class Packed_numbering {
  using Vertex = typename Map::Vertex;
  using Halfedge = typename Map::Halfedge;
  using Face = typename Map::Face;

public:
  Packed_numbering(const Map& map, const Packed_source<Map>& source, packed::Layout layout) : map_(map) {
    has_chains = !source.numbers_by_slope() ||
                 (layout == packed::Layout::either ? !is_all_triangles() : layout == packed::Layout::chained);
    points.reserve(map.number_of_vertices());
    for (const Vertex v : map.vertices()) points.push_back(source.point(v));
    order_junctions();
    order_chains();
    order_faces();
    order_isolated();
  }

  Index chain_count() const { return static_cast<Index>(first_edges.size() - 1); }
  Index length_of(Index link) const { return first_edges[link / 2 + 1] - first_edges[link / 2]; }

  Index link_of(Halfedge h) const {
    const Index edge = fresh_edges_[h / 2];
    return 2 * chain_of_edge[edge] + (along[edge] == h ? 0 : 1);
  }

  Halfedge first_of(Index link) const {
    return link % 2 == 0 ? along[first_edges[link / 2]] : Map::opposite(along[first_edges[link / 2 + 1] - 1]);
  }
  Halfedge last_of(Index link) const { return Map::opposite(first_of(packed::other_link(link))); }
  Index next_of(Index link) const { return link_of(map_.next(last_of(link))); }

  /// The old halfedge that becomes number `h`.
  Halfedge old_halfedge(Index h) const { return Halfedge(even_twin(along[h / 2]) + h % 2); }

  bool has_chains = true;
  /// By the old numbers.
  std::vector<Xy<double>> points;
  /// The junctions come first.
  Renumbering vertices;
  Index junction_count = 0;
  Renumbering faces;
  /// Face by face.
  Renumbering isolated;
  /// Their starts, face by face.
  std::vector<Halfedge> holes;
  /// By the new numbers of the edges: the old halfedge that runs along the chain, and that chain.
  std::vector<Halfedge> along;
  std::vector<Index> chain_of_edge;
  /// Of each chain, and then the number of edges.
  std::vector<Index> first_edges;

private:
  /// Apart from a short border, as in a Delaunay triangulation. Chains and boxes would then only cost time.
  bool is_all_triangles() const {
    const std::uint64_t all = map_.number_of_halfedges();
    std::uint64_t others = 0;
    for (const Halfedge h : map_.halfedges())
      others += map_.is_hole(h) || map_.next(map_.next(h)) != map_.prev(h) ? 1 : 0;
    for (const Vertex v : map_.vertices()) others += map_.is_isolated(v) ? 1 : 0;
    return 2 * others <= all && others * others <= 16 * all;
  }

  /// Whether a chain can run through `v`: it has two edges, and nothing happens there that a link must
  /// record.
  bool is_inner(Vertex v) const {
    if (map_.is_isolated(v) || map_.is_crossing(v)) return false;
    const Halfedge in = map_.halfedge(v), out = map_.next(in), back = Map::opposite(in);
    if (out == back || map_.next(Map::opposite(out)) != back) return false;
    for (const Halfedge h : {out, back}) {
      if (map_.cycle_start(h) == h || map_.is_crossing(map_.target(h))) return false;
    }
    const typename Map::Feature_range a = map_.features(Map::edge(in)), b = map_.features(Map::edge(out));
    return std::equal(a.begin(), a.end(), b.begin(), b.end());
  }

  void order_junctions() {
    std::vector<Index> junctions;
    for (const Vertex v : map_.vertices()) {
      if (!has_chains || !is_inner(v)) junctions.push_back(v);
    }
    const auto position = [&](Index i) -> Xy<double> { return points[junctions[i]]; };
    for (const Index i :
         Spatial_sorter<decltype(position)>(position).order(static_cast<Index>(junctions.size())))
      vertices.old.push_back(junctions[i]);
    junction_count = vertices.size();
    vertices.invert(points.size());
  }

  /// The edges from one junction keep their order, which is that of their slopes.
  void order_chains() {
    const auto is_junction = [this](Vertex v) -> bool { return vertices.fresh[v] != no_index; };
    const Index_lists by_source = group_by_key(junction_count, [&](const auto& add) -> void {
      for (const Halfedge h : map_.halfedges()) {
        if (is_junction(map_.source(h)) && (has_chains || Map::is_rightward(h)))
          add(vertices.fresh[map_.source(h)], h);
      }
    });
    fresh_edges_.assign(map_.number_of_edges(), no_index);
    first_edges = {0};
    for (const Index first : by_source.items) {
      if (fresh_edges_[first / 2] != no_index) continue;
      for (Halfedge h(first);; h = map_.next(h)) {
        fresh_edges_[h / 2] = static_cast<Index>(along.size());
        along.push_back(h);
        chain_of_edge.push_back(chain_count());
        if (is_junction(map_.target(h))) break;
        vertices.old.push_back(map_.target(h));
      }
      first_edges.push_back(static_cast<Index>(along.size()));
    }
    // Every cycle starts at a junction, so no ring is left over.
    CGAL_assertion(along.size() == map_.number_of_edges() && vertices.size() == points.size());
    vertices.invert(points.size());
  }

  bool is_entry(Halfedge h) const { return map_.cycle_start(h) == h && !map_.is_hole(h); }

  void order_faces() {
    const Index_lists holes_of = group_by_key(map_.number_of_faces(), [this](const auto& add) -> void {
      for (Index link = 0; link < 2 * chain_count(); ++link) {
        if (const Halfedge h = first_of(link); map_.cycle_start(h) == h && map_.is_hole(h))
          add(map_.face(h), h);
      }
    });
    has_chains ? order_faces_as_walked(holes_of) : order_faces_by_entry();
    if (faces.size() != map_.number_of_faces()) packed::throw_damaged("its faces form no tree");
    faces.invert(map_.number_of_faces());
    for (const Index f : faces.old) {
      for (const Index start : holes_of[f]) holes.emplace_back(start);
    }
  }

  void order_faces_by_entry() {
    faces.old = {Map::unbounded_face()};
    for (Index link = 0; link < 2 * chain_count(); ++link) {
      if (is_entry(first_of(link))) faces.old.push_back(map_.face(first_of(link)));
    }
  }

  /// The preorder of the tree of faces. The children of a face lie across its holes, and then across its
  /// outer cycle from the entry on.
  void order_faces_as_walked(const Index_lists& holes_of) {
    for (std::vector<Face> pending = {Map::unbounded_face()}; !pending.empty();) {
      const Face f = pending.back();
      pending.pop_back();
      faces.old.push_back(f);
      const std::size_t first_child = pending.size();
      const auto add_children = [&](Halfedge start) -> void {
        Index link = link_of(start);
        do {
          const Halfedge across = first_of(packed::other_link(link));
          if (is_entry(across)) pending.push_back(map_.face(across));
          link = next_of(link);
        } while (link != link_of(start));
      };
      for (const Index start : holes_of[f]) add_children(Halfedge(start));
      if (f != Map::unbounded_face()) add_children(map_.halfedge(f));
      std::reverse(pending.begin() + static_cast<std::ptrdiff_t>(first_child), pending.end());
    }
  }

  void order_isolated() {
    isolated.old = group_by_key(faces.size(), [this](const auto& add) -> void {
                     for (const Index v : vertices.old) {
                       if (map_.is_isolated(Vertex(v))) add(faces.fresh[map_.face(Vertex(v))], v);
                     }
                   }).items;
    isolated.invert(points.size());
  }

  const Map& map_;
  std::vector<Index> fresh_edges_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_PACKED_NUMBERING_H
