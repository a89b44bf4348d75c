// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_FLAT_ASSEMBLER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_FLAT_ASSEMBLER_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// Links the records of a flat subdivision as a sweep finds them. For each vertex, in lexicographic order, it
/// takes the edges that arrive, from the top down, then those that leave, from the bottom up, and then the
/// vertex.
///
/// The result has no labels yet. Its `edge_features` list the pieces along each edge, for the caller to
/// translate. A caller that keeps the result also calls its `shrink_to_fit`.
template <class Traits>
class Flat_assembler {
public:
  /// The counts are estimates.
  Flat_assembler(std::size_t vertex_count, std::size_t edge_count) {
    arrays_.vertex_sites.reserve(vertex_count);
    arrays_.vertex_links.reserve(vertex_count);
    arrays_.halfedges.reserve(2 * edge_count);
    arrays_.supports.reserve(edge_count);
    arrays_.edge_features.starts.reserve(edge_count + 1);
    arrays_.edge_features.items.reserve(edge_count);
    constexpr std::size_t few = 16;
    chains_.reserve(2 * few);
    minima_.reserve(few);
    arrays_.edges_below_minima.reserve(few);
    arrays_.cycles.reserve(few);
    arrays_.faces.reserve(few);
  }

  /// An edge may be named several times in a row.
  CGAL_MARKLESS_INLINE void add_arriving(Index edge) {
    CGAL_assertion(edge < first_edge_);
    if (last_out_ != 2 * edge + 1) add_out(2 * edge + 1);
    is_minimum_ = false;
  }

  /// Returns the new edge.
  CGAL_MARKLESS_INLINE Index add_leaving(Support support) {
    const Index rightward = to_index(arrays_.halfedges.size(), "edges");
    arrays_.halfedges.push_back({no_index, no_index, no_index, no_index});
    arrays_.halfedges.push_back({no_index, no_index, no_index, no_index});
    arrays_.supports.push_back(support);
    arrays_.edge_features.starts.push_back(arrays_.edge_features.starts.back());
    add_out(rightward);
    return rightward / 2;
  }

  /// Adds a piece to those along the newest edge.
  CGAL_MARKLESS_INLINE void add_piece(Index piece) {
    arrays_.edge_features.items.push_back(piece);
    arrays_.edge_features.starts.back() = to_index(arrays_.edge_features.items.size(), "overlaps");
  }

  /// `edge_below` matters only if no edge arrives.
  CGAL_MARKLESS_INLINE void add_vertex(Index site, Index edge_below) {
    const Index vertex = to_index(arrays_.vertex_sites.size(), "vertices");
    if (last_out_ != no_index) link(twin_of(first_out_), last_out_);
    arrays_.vertex_links.push_back(last_out_ == no_index ? no_index : twin_of(first_out_));
    arrays_.vertex_sites.push_back(site);
    if (is_minimum_) {
      minima_.push_back({vertex, first_edge_, edge_count()});
      arrays_.edges_below_minima.push_back(edge_below);
    }
    last_out_ = no_index;
    first_edge_ = edge_count();
    is_minimum_ = true;
  }

  Flat_arrays<Traits> finish(Site_pool<Traits> pool) && {
    arrays_.pool = std::move(pool);
    make_faces();
    return std::move(arrays_);
  }

private:
  /// A vertex with no edge to its left, where a hole may begin.
  struct Local_minimum {
    Index vertex;
    /// Its edges, of which it may have none.
    Index first_edge;
    Index end_edge;
  };

  /// Consecutive halfedges that run the same way. Until the faces are made, a halfedge names its chain in
  /// place of its cycle, and the chains of one cycle form a tree. That spares a walk round each cycle, which
  /// would jump all over the arrays.
  struct Chain {
    /// Its own number, or a lesser one.
    Index parent;
    Index cycle;
  };

  Index edge_count() const { return static_cast<Index>(arrays_.supports.size()); }

  /// The halfedges out of a vertex come counterclockwise from straight up.
  CGAL_MARKLESS_INLINE void add_out(Index out) {
    if (last_out_ == no_index) {
      first_out_ = out;
    } else {
      link(twin_of(out), last_out_);
    }
    last_out_ = out;
  }

  CGAL_MARKLESS_INLINE void link(Index in, Index out) {
    CGAL_assertion(arrays_.halfedges[in].next == no_index && arrays_.halfedges[out].prev == no_index);
    arrays_.halfedges[in].next = out;
    arrays_.halfedges[in].target = static_cast<Index>(arrays_.vertex_sites.size());
    arrays_.halfedges[out].prev = in;
    Index &a = arrays_.halfedges[in].cycle, &b = arrays_.halfedges[out].cycle;
    if (a == no_index && b == no_index) {
      a = b = static_cast<Index>(chains_.size());
      chains_.push_back({a, no_index});
    } else if (a == no_index || b == no_index) {
      a = b = std::min(a, b);
    } else {
      const Index first = root_of(a), second = root_of(b);
      chains_[std::max(first, second)].parent = std::min(first, second);
    }
  }

  Index root_of(Index chain) {
    while (chains_[chain].parent != chain)
      chain = chains_[chain].parent = chains_[chains_[chain].parent].parent;
    return chain;
  }

  /// `no_index` until it is made.
  Index& cycle_of(Index halfedge) { return chains_[chains_[arrays_.halfedges[halfedge].cycle].parent].cycle; }

  /// In the order of the edges, each cycle is first met at its least corner. If that is the reflex corner of
  /// a local minimum, the cycle is a hole in the face above the edge below. Any other begins a new face. That
  /// edge was met earlier, so the textbook's graph of cycles is never built.
  void make_faces() {
    for (Chain& chain : chains_) chain.parent = chains_[chain.parent].parent;
    tails_.reserve(chains_.size() / 2 + 1);
    tails_.push_back({no_index, no_index});
    std::size_t minimum = 0;
    for (Index edge = 0; edge <= edge_count(); ++edge) {
      for (; minimum < minima_.size() && minima_[minimum].first_edge == edge; ++minimum)
        place_minimum(minima_[minimum], arrays_.edges_below_minima[minimum]);
      if (edge == edge_count() || cycle_of(2 * edge) != no_index) continue;
      arrays_.faces.push_back({no_index, no_index});
      tails_.push_back({no_index, no_index});
      add_cycle(2 * edge, static_cast<Index>(arrays_.faces.size() - 1));
    }
    for (Index h = 0; h < arrays_.halfedges.size(); ++h) arrays_.halfedges[h].cycle = cycle_of(h);
  }

  void place_minimum(const Local_minimum& minimum, Index edge_below) {
    const Index face = edge_below == no_index ? 0 : arrays_.cycles[cycle_of(2 * edge_below)].face;
    if (minimum.first_edge == minimum.end_edge) return add_isolated(minimum.vertex, face);
    const Index highest = 2 * (minimum.end_edge - 1);
    if (cycle_of(highest) == no_index) add_cycle(highest, face);
  }

  void add_cycle(Index start, Index face) {
    const Index cycle = static_cast<Index>(arrays_.cycles.size());
    arrays_.cycles.push_back({start, face, no_index});
    const Index previous = std::exchange(tails_[face].first_cycle, cycle);
    (previous == no_index ? arrays_.faces[face].first_cycle : arrays_.cycles[previous].next) = cycle;
    cycle_of(start) = cycle;
  }

  void add_isolated(Index vertex, Index face) {
    const Index record = static_cast<Index>(arrays_.isolated.size());
    arrays_.isolated.push_back({vertex, face, no_index});
    arrays_.vertex_links[vertex] = record + Flat_arrays<Traits>::isolated_bit;
    const Index previous = std::exchange(tails_[face].first_isolated, record);
    (previous == no_index ? arrays_.faces[face].first_isolated : arrays_.isolated[previous].next) = record;
  }

  Flat_arrays<Traits> arrays_;
  /// Of the vertex in hand.
  Index first_out_ = no_index, last_out_ = no_index, first_edge_ = 0;
  bool is_minimum_ = true;
  std::vector<Chain> chains_;
  std::vector<Local_minimum> minima_;
  /// The last cycle and the last isolated vertex of each face so far.
  std::vector<Face_record> tails_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_FLAT_ASSEMBLER_H
