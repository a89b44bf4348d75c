// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_SUBDIVISION_BUILDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_SUBDIVISION_BUILDER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/sweep/internal/Flat_assembler.h>
#include <CGAL/Markless/sweep/internal/Sweep.h>
#include <CGAL/Markless/sweep/internal/Sweep_input.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

struct No_watch {
  template <class Traits>
  void operator()(const Event&, const Sweep<Traits>&) const {}
};

/// Steps 2 to 7 of MapOverlay: the sweep makes the vertices and edges, and a pass over the edges makes the
/// faces. The result is as `Flat_assembler` leaves it.
template <class Traits>
class Subdivision_builder {
public:
  /// `watch` is called with each event and the sweep first, and may throw.
  template <class Watch = No_watch>
  static Flat_arrays<Traits> build(Sweep_input<Traits> input, const Watch& watch = {});

private:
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

  /// It leaves room for some crossings, of which each adds a vertex and two edges.
  explicit Subdivision_builder(Sweep_input<Traits>& input)
      : input_(input),
        assembler_(input.ends.size() + input.ends.size() / 8 + 8,
                   input.ends.size() + input.ends.size() / 4 + 16),
        edge_of_piece_(input.pieces.size()) {}

  template <class Watch>
  static Flat_assembler<Traits> sweep_edges(Sweep_input<Traits>& input, const Watch& watch) {
    Subdivision_builder builder(input);
    Sweep<Traits> sweep(input);
    Handler<Watch> handler{builder, sweep, watch};
    sweep.run(handler);
    return std::move(builder.assembler_);
  }

  void add_vertex(const Event& event, const Sweep<Traits>& sweep) {
    for (auto piece = event.arriving.rbegin(); piece != event.arriving.rend(); ++piece)
      assembler_.add_arriving(edge_of_piece_[*piece]);
    Index edge = no_index;
    for (std::size_t i = 0; i < event.leaving.size(); ++i) {
      const Index piece = event.leaving[i];
      if (i == 0 || event.is_plain_crossing() || sweep.compare_slopes(event.leaving[i - 1], piece) != EQUAL)
        edge = assembler_.add_leaving(input_.pieces[piece].support);
      edge_of_piece_[piece] = edge;
      assembler_.add_piece(piece);
    }
    assembler_.add_vertex(
        event.end != no_index ? input_.ends[event.end] : input_.pool.add(event.crossing),
        !event.arriving.empty() || event.below == no_index ? no_index : edge_of_piece_[event.below]);
  }

  Sweep_input<Traits>& input_;
  Flat_assembler<Traits> assembler_;
  /// The edge that each piece of the status is now running along.
  std::vector<Index> edge_of_piece_;
};

template <class Traits>
template <class Watch>
Flat_arrays<Traits> Subdivision_builder<Traits>::build(Sweep_input<Traits> input, const Watch& watch) {
  Flat_assembler<Traits> assembler = sweep_edges(input, watch);
  Site_pool<Traits> pool = std::move(input.pool);
  input = {};
  return std::move(assembler).finish(std::move(pool));
}

CGAL_MARKLESS_INSTANCE(sweep, Flat_arrays<Epick> Subdivision_builder<Epick>::build(Sweep_input<Epick>,
                                                                                   const No_watch&));
CGAL_MARKLESS_INSTANCE(epeck, Flat_arrays<Epeck> Subdivision_builder<Epeck>::build(Sweep_input<Epeck>,
                                                                                   const No_watch&));

/// Gives up, and returns nothing, once there are more crossings than `budget`.
template <class Traits>
std::optional<Flat_arrays<Traits>> build_within_budget(Sweep_input<Traits> input, std::size_t budget) {
  struct Spent {};
  try {
    return Subdivision_builder<Traits>::build(std::move(input),
                                              [&budget](const Event& event, const Sweep<Traits>&) -> void {
                                                if (event.end == no_index && budget-- == 0) throw Spent();
                                              });
  } catch (const Spent&) {
    return std::nullopt;
  }
}

CGAL_MARKLESS_INSTANCE(sweep, std::optional<Flat_arrays<Epick>> build_within_budget(Sweep_input<Epick>,
                                                                                    std::size_t));
CGAL_MARKLESS_INSTANCE(epeck, std::optional<Flat_arrays<Epeck>> build_within_budget(Sweep_input<Epeck>,
                                                                                    std::size_t));

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_SUBDIVISION_BUILDER_H
