// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SUBDIVISION_BUILDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SUBDIVISION_BUILDER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>
#include <CGAL/Markless/sweep/internal/Sweep.h>
#include <CGAL/Markless/sweep/internal/Sweep_input.h>

#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

struct No_watch {
  template <class Traits>
  void operator()(const Event&, const Sweep<Traits>&) const {}
};

/// Steps 2 to 7 of MapOverlay: the sweep makes the vertices and edges, and a pass over the edges makes the
/// faces.
///
/// The result has no labels yet. Its `edge_features` list the pieces along each edge, for the caller to
/// translate. A caller that keeps the result also calls its `shrink_to_fit`.
template <class Traits>
class Subdivision_builder {
public:
  /// `watch` is called with each event and the sweep first, and may throw.
  template <class Watch = No_watch>
  static Flat_arrays<Traits> build(Sweep_input<Traits> input, const Watch& watch = {}) {
    Subdivision_builder builder(input);
    builder.sweep_edges(watch);
    builder.arrays_.pool = std::move(input.pool);
    input = {};
    builder.make_faces();
    return std::move(builder.arrays_);
  }

private:
  /// A vertex with no edge to its left, where a hole may begin.
  struct Local_minimum {
    Index vertex;
    /// Its edges, of which it may have none.
    Index first_edge;
    Index end_edge;
  };

  template <class Watch>
  struct Handler {
    Subdivision_builder& builder;
    const Sweep<Traits>& sweep;
    const Watch& watch;

    bool handle(const Event& event) {
      watch(event, sweep);
      builder.add_vertex(event, sweep);
      return true;
    }
    void foresee(Index, Index) {}
  };

  explicit Subdivision_builder(Sweep_input<Traits>& input) : input_(input) {}

  template <class Watch>
  void sweep_edges(const Watch& watch) {
    edge_of_piece_.resize(input_.pieces.size());
    Sweep<Traits> sweep(input_);
    Handler<Watch> handler{*this, sweep, watch};
    sweep.run(handler);
    edge_of_piece_ = std::vector<Index>();
  }

  Index edge_count() const { return static_cast<Index>(arrays_.supports.size()); }

  void add_vertex(const Event& event, const Sweep<Traits>& sweep) {
    const Index vertex = to_index(arrays_.vertex_sites.size(), "vertices");
    arrays_.vertex_sites.push_back(event.end != no_index ? input_.ends[event.end]
                                                         : input_.pool.add(event.crossing));

    // The halfedges out of the vertex, counterclockwise from straight up.
    around_.clear();
    for (auto piece = event.arriving.rbegin(); piece != event.arriving.rend(); ++piece) {
      const Index leftward = 2 * edge_of_piece_[*piece] + 1;
      if (around_.empty() || around_.back() != leftward) around_.push_back(leftward);
    }
    const Index first_edge = edge_count();
    for (std::size_t i = 0; i < event.leaving.size(); ++i) {
      const Index piece = event.leaving[i];
      if (i == 0 || event.is_plain_crossing() || sweep.compare_slopes(event.leaving[i - 1], piece) != EQUAL)
        around_.push_back(add_edge(piece));
      edge_of_piece_[piece] = edge_count() - 1;
      arrays_.edge_features.items.push_back(piece);
      arrays_.edge_features.starts.back() = to_index(arrays_.edge_features.items.size(), "overlaps");
    }
    link_around(vertex);
    if (!event.arriving.empty()) return;
    minima_.push_back({vertex, first_edge, edge_count()});
    arrays_.edges_below_minima.push_back(event.below == no_index ? no_index : edge_of_piece_[event.below]);
  }

  /// Returns the rightward halfedge.
  Index add_edge(Index piece) {
    const Index rightward = to_index(arrays_.halfedges.size(), "edges");
    arrays_.halfedges.push_back({no_index, no_index, no_index, no_index});
    arrays_.halfedges.push_back({no_index, no_index, no_index, no_index});
    arrays_.supports.push_back(input_.pieces[piece].support);
    arrays_.edge_features.close_list();
    return rightward;
  }

  void link_around(Index vertex) {
    arrays_.vertex_links.push_back(around_.empty() ? no_index : around_.front() ^ 1U);
    for (std::size_t i = 0; i < around_.size(); ++i) {
      const Index out = around_[i], in = around_[i + 1 == around_.size() ? 0 : i + 1] ^ 1U;
      arrays_.halfedges[in].next = out;
      arrays_.halfedges[in].target = vertex;
      arrays_.halfedges[out].prev = in;
    }
  }

  /// In the order of the edges, each cycle is first met at its least corner. If that is the reflex corner of
  /// a local minimum, the cycle is a hole in the face above the edge below. Any other begins a new face. That
  /// edge was met earlier, so the textbook's graph of cycles is never built.
  void make_faces() {
    tails_ = {{no_index, no_index}};
    std::size_t minimum = 0;
    for (Index edge = 0; edge <= edge_count(); ++edge) {
      for (; minimum < minima_.size() && minima_[minimum].first_edge == edge; ++minimum)
        place_minimum(minima_[minimum], arrays_.edges_below_minima[minimum]);
      if (edge == edge_count() || arrays_.halfedges[2 * edge].cycle != no_index) continue;
      arrays_.faces.push_back({no_index, no_index});
      tails_.push_back({no_index, no_index});
      add_cycle(2 * edge, static_cast<Index>(arrays_.faces.size() - 1));
    }
  }

  void place_minimum(const Local_minimum& minimum, Index edge_below) {
    const Index face = edge_below == no_index ? 0 : arrays_.face_of(2 * edge_below);
    if (minimum.first_edge == minimum.end_edge) return add_isolated(minimum.vertex, face);
    const Index highest = 2 * (minimum.end_edge - 1);
    if (arrays_.halfedges[highest].cycle == no_index) add_cycle(highest, face);
  }

  void add_cycle(Index start, Index face) {
    const Index cycle = static_cast<Index>(arrays_.cycles.size());
    arrays_.cycles.push_back({start, face, no_index});
    const Index previous = std::exchange(tails_[face].first_cycle, cycle);
    (previous == no_index ? arrays_.faces[face].first_cycle : arrays_.cycles[previous].next) = cycle;
    for (Index h = start; arrays_.halfedges[h].cycle == no_index; h = arrays_.halfedges[h].next)
      arrays_.halfedges[h].cycle = cycle;
  }

  void add_isolated(Index vertex, Index face) {
    const Index record = static_cast<Index>(arrays_.isolated.size());
    arrays_.isolated.push_back({vertex, face, no_index});
    arrays_.vertex_links[vertex] = record + Flat_arrays<Traits>::isolated_bit;
    const Index previous = std::exchange(tails_[face].first_isolated, record);
    (previous == no_index ? arrays_.faces[face].first_isolated : arrays_.isolated[previous].next) = record;
  }

  Sweep_input<Traits>& input_;
  Flat_arrays<Traits> arrays_;
  /// The edge that each piece of the status is now running along.
  std::vector<Index> edge_of_piece_;
  std::vector<Index> around_;
  std::vector<Local_minimum> minima_;
  /// The last cycle and the last isolated vertex of each face so far.
  std::vector<Face_record> tails_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SUBDIVISION_BUILDER_H
