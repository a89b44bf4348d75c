// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ARRAYS_H
#define CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ARRAYS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Face_labels.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <vector>

namespace CGAL::Markless::internal {

struct Halfedge_record {
  Index next;
  Index prev;
  Index target;
  Index cycle;
};

struct Cycle_record {
  Index start;
  Index face;
  /// The next cycle of the same face.
  Index next;
};

struct Face_record {
  /// The outer boundary comes first. The unbounded face has only holes.
  Index first_cycle;
  Index first_isolated;
};

struct Isolated_record {
  Index vertex;
  Index face;
  /// The next record of the same face.
  Index next;
};

/// What a Flat_subdivision_2 is made of. The sweep leaves it in one canonical form, on which others rely:
///
/// - Vertices are in lexicographic order.
/// - Edges are in the order of their left ends, and from the lowest slope up. Halfedge 2e runs rightward.
/// - Face 0 is unbounded. A cycle starts at its least corner, and the other faces are in the order of theirs.
template <class Traits>
struct Flat_arrays {
  /// Set in the link of an isolated vertex, whose other bits are the index of its record.
  static constexpr Index isolated_bit = Index{1} << 31;

  Site_pool<Traits> pool;
  std::vector<Index> vertex_sites;
  /// A halfedge that ends at the vertex: the highest that comes from the left, if any does.
  std::vector<Index> vertex_links;
  std::vector<Halfedge_record> halfedges;
  std::vector<Support> supports;
  std::vector<Cycle_record> cycles;
  std::vector<Face_record> faces = {{no_index, no_index}};
  std::vector<Isolated_record> isolated;
  /// For each vertex at which no edge ends from the left, in order: the edge straight below it, or
  /// `no_index`.
  std::vector<Index> edges_below_minima;

  Index_lists edge_features;
  Face_labels face_features;
  Index feature_count = 0;

  void shrink_to_fit() {
    const auto shrink = [](auto&... arrays) -> void { (arrays.shrink_to_fit(), ...); };
    shrink(pool.points, pool.crossings, vertex_sites, vertex_links, halfedges, supports, cycles, faces,
           isolated, edges_below_minima, edge_features, face_features);
  }

  Index face_of(Index halfedge) const { return cycles[halfedges[halfedge].cycle].face; }
  Index face_above(Index edge) const { return face_of(2 * edge); }
  Index face_below(Index edge) const { return face_of(2 * edge + 1); }
  /// The rightward halfedge across which a bounded face lies above its parent.
  Index entry_of(Index face) const {
    CGAL_assertion(face > 0 && face < faces.size());
    return cycles[faces[face].first_cycle].start;
  }
  Index parent_of(Index face) const { return face_below(entry_of(face) / 2); }

  /// Of the target of a halfedge.
  Index site_at(Index halfedge) const { return vertex_sites[halfedges[halfedge].target]; }

  /// Cycle by cycle, and each cycle backwards, so that the twins follow each other.
  template <class Take>
  void for_each_halfedge_of(Index face, const Take& take) const {
    for (Index cycle = faces[face].first_cycle; cycle != no_index; cycle = cycles[cycle].next) {
      Index h = cycles[cycle].start;
      do {
        take(h = halfedges[h].prev);
      } while (h != cycles[cycle].start);
    }
  }

  /// Calls `take` with each halfedge that ends at a vertex, which is not isolated.
  template <class Take>
  void for_each_halfedge_to(Index vertex, const Take& take) const {
    Index h = vertex_links[vertex];
    do {
      take(h = twin_of(halfedges[h].next));
    } while (h != vertex_links[vertex]);
  }

  /// For a halfedge and one that starts at its end.
  bool are_in_line(Index a, Index b) const {
    if (a % 2 != b % 2) return false;
    const Support s = supports[a / 2], t = supports[b / 2];
    return s.left == t.left || s.right == t.right || pool.compare_slopes(s, t) == EQUAL;
  }

  /// Of the edges that have their right end at a vertex; `no_index` if there is none.
  Index highest_arriving_edge(Index vertex) const {
    const Index link = vertex_links[vertex];
    return link < isolated_bit && link % 2 == 0 ? link / 2 : no_index;
  }

  /// From the top down.
  template <class Take>
  void for_each_arriving_edge(Index vertex, const Take& take) const {
    const Index highest = highest_arriving_edge(vertex);
    if (highest == no_index) return;
    Index h = 2 * highest;
    do {
      CGAL_assertion(halfedges[h].target == vertex);
      take(h / 2);
      h = halfedges[h + 1].prev;
    } while (h % 2 == 0 && h != 2 * highest);
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SUBDIVISION_INTERNAL_FLAT_ARRAYS_H
