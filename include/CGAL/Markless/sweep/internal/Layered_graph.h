// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_LAYERED_GRAPH_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_LAYERED_GRAPH_H

#include <CGAL/Markless/core/internal/Predecessor_set.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The two ways to look along the sweep line. They index arrays.
inline constexpr Index downward = 0, upward = 1;
constexpr Index reverse_of(Index way) { return twin_of(way); }

/// The vertices and edges of a subdivision that go into a result. Where a vertex is left out of two edges
/// that are kept, those are in line and become one.
struct Kept_elements {
  std::vector<char> vertices;
  std::vector<char> edges;
};

/// What lies above what in a plane graph, without any coordinates: its vertical decomposition.
///
/// Its edges are called *strands*. As in a flat subdivision, vertices are in lexicographic order, and strands
/// are in the order of their left ends and from the bottom up.
struct Layered_graph {
  struct Strand {
    Index left;
    Index right;
    /// The first of the subdivision's edges that it is made of.
    Index edge;
  };

  struct Vertex {
    /// The strands straight below and above it, or `no_index`.
    std::array<Index, 2> facing;
    /// Those that have their left end here.
    Index first_strand;
    Index end_strand;
  };

  std::vector<Vertex> vertices;
  std::vector<Strand> strands;
  /// For the elements of the subdivision; `no_index` if they are left out.
  std::vector<Index> vertex_of;
  std::vector<Index> strand_of;
};

/// Replays the sweep that made a subdivision, for its kept elements. That takes linear time and no predicate,
/// because the subdivision knows the edge below each local minimum.
///
/// A *lane* is a chain of edges from left to right. All lanes have one order from the bottom up, in which
/// lane 0 is below everything.
template <class Traits>
class Layer_builder {
public:
  static Layered_graph build(const Flat_arrays<Traits>& arrays, const Kept_elements& kept) {
    Layer_builder builder(arrays, kept);
    builder.number_lanes();
    builder.replay();
    return std::move(builder.graph_);
  }

private:
  /// The lanes that have a strand on the sweep line form a list.
  struct Lane {
    Index strand = no_index;
    std::array<Index, 2> beside = {0, 0};
  };

  Layer_builder(const Flat_arrays<Traits>& arrays, const Kept_elements& kept) : a_(arrays), kept_(kept) {}

  Index vertex_count() const { return static_cast<Index>(a_.vertex_sites.size()); }
  bool starts_at(Index edge, Index vertex) const {
    return edge < a_.supports.size() && a_.halfedges[2 * edge + 1].target == vertex;
  }
  Index lane_of(Index edge) const { return edge == no_index ? 0 : lane_of_[edge]; }

  /// A new lane goes just above the one below it. Lanes that have ended stay in the order.
  void number_lanes() {
    lane_of_.resize(a_.supports.size());
    std::vector<Index> above;
    above.reserve(a_.supports.size() + 1);
    above.push_back(no_index);
    for (Index vertex = 0, edge = 0, minimum = 0; vertex < vertex_count(); ++vertex) {
      const Index arriving = a_.highest_arriving_edge(vertex);
      Index lane = lane_of(arriving != no_index ? arriving : a_.edges_below_minima[minimum++]);
      if (arriving != no_index && starts_at(edge, vertex)) lane_of_[edge++] = lane;
      for (; starts_at(edge, vertex); ++edge) {
        above.push_back(above[lane]);
        lane = lane_of_[edge] = above[lane] = static_cast<Index>(above.size() - 1);
      }
    }
    for (Index lane = 0, rank = 0; lane != no_index; ++rank) lane = std::exchange(above[lane], rank);
    for (Index& lane : lane_of_) lane = above[lane];
    lanes_.resize(above.size());
  }

  void replay() {
    Predecessor_set busy_lanes(static_cast<Index>(lanes_.size()));
    graph_.vertex_of.assign(vertex_count(), no_index);
    graph_.strand_of.assign(a_.supports.size(), no_index);
    graph_.vertices.reserve(
        static_cast<std::size_t>(std::count(kept_.vertices.begin(), kept_.vertices.end(), 1)));
    graph_.strands.reserve(static_cast<std::size_t>(std::count(kept_.edges.begin(), kept_.edges.end(), 1)));
    for (Index vertex = 0, edge = 0, minimum = 0; vertex < vertex_count(); ++vertex) {
      const Index arriving = a_.highest_arriving_edge(vertex), first_edge = edge;
      const Index place = lane_of(arriving != no_index ? arriving : a_.edges_below_minima[minimum++]);
      while (starts_at(edge, vertex)) ++edge;
      const bool is_kept = kept_.vertices[vertex] != 0;
      const Index number = is_kept ? static_cast<Index>(graph_.vertices.size()) : no_index;

      if (is_kept && edge == first_edge + 1 && arriving != no_index &&
          a_.halfedges[2 * arriving + 1].prev == 2 * first_edge + 1 && kept_.edges[arriving] != 0 &&
          kept_.edges[first_edge] != 0) {
        pass_along(vertex, lanes_[place], first_edge);
        continue;
      }

      Index below = no_index, passing = no_index;
      a_.for_each_arriving_edge(vertex, [&](Index ending) -> void {
        if (kept_.edges[ending] == 0) return;
        passing = graph_.strand_of[ending];
        graph_.strands[passing].right = number;
        below = unlink(lane_of_[ending]);
        busy_lanes.erase(lane_of_[ending]);
      });
      if (!is_kept && passing == no_index) continue;
      if (below == no_index) below = busy_lanes.at_most(place);

      const Index first_strand = strand_count();
      const std::array<Index, 2> facing = {lanes_[below].strand, lanes_[lanes_[below].beside[upward]].strand};
      for (Index starting = first_edge; starting < edge; ++starting) {
        if (kept_.edges[starting] == 0) continue;
        graph_.strand_of[starting] = is_kept ? strand_count() : passing;
        if (is_kept) graph_.strands.push_back({number, no_index, starting});
        link_above(below, lane_of_[starting], graph_.strand_of[starting]);
        busy_lanes.insert(below = lane_of_[starting]);
      }
      graph_.vertex_of[vertex] = number;
      if (is_kept) graph_.vertices.push_back({facing, first_strand, strand_count()});
    }
    CGAL_assertion(lanes_[0].beside[upward] == 0);
  }

  Index strand_count() const { return static_cast<Index>(graph_.strands.size()); }

  /// Nearly all vertices of a map have one edge on each side, and change nothing in the list.
  void pass_along(Index vertex, Lane& lane, Index edge) {
    const Index number = graph_.vertex_of[vertex] = static_cast<Index>(graph_.vertices.size());
    graph_.strands[lane.strand].right = number;
    lane.strand = graph_.strand_of[edge] = strand_count();
    graph_.strands.push_back({number, no_index, edge});
    graph_.vertices.push_back({{lanes_[lane.beside[downward]].strand, lanes_[lane.beside[upward]].strand},
                               lane.strand,
                               lane.strand + 1});
  }

  /// Returns the lane below.
  Index unlink(Index lane) {
    const auto [below, above] = lanes_[lane].beside;
    lanes_[below].beside[upward] = above;
    lanes_[above].beside[downward] = below;
    return below;
  }

  void link_above(Index below, Index lane, Index strand) {
    const Index above = std::exchange(lanes_[below].beside[upward], lane);
    lanes_[above].beside[downward] = lane;
    lanes_[lane] = {strand, {below, above}};
  }

  const Flat_arrays<Traits>& a_;
  const Kept_elements& kept_;
  std::vector<Index> lane_of_;
  std::vector<Lane> lanes_;
  Layered_graph graph_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_LAYERED_GRAPH_H
