// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_STRAND_BENDER_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_STRAND_BENDER_H

#include <CGAL/Markless/core/internal/Fingerprint.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/sweep/internal/Facing_lists.h>
#include <CGAL/Markless/sweep/internal/Layered_graph.h>

#include <CGAL/assertions.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <queue>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A straight part of one or more strands, which lie on top of each other there.
struct Bundle {
  Index from;
  Index to;
  /// The lowest and the highest of the strands.
  std::array<Index, 2> outermost;
};

/// The heart of the rounding. The vertices of a layered graph have moved, but none has overtaken another in
/// x. This bends the strands until each vertex is again on its own side of every strand, or on the strand.
///
/// Each vertex *watches* the first strand above it, and the first below. If it has reached or passed that
/// strand, it becomes a *pin* of the strand, which then bends at it, and it watches the next one. A new pin
/// moves the strand, so the others who watch that part are tested again. A vertex passes a strand at most
/// once, so the work ends. Then two strands that are neighbours are in order at every pin of either, and so
/// everywhere: none cross.
///
/// In a thin fan, n^2 vertices may each pass n strands. So strands that come to share two consecutive pins
/// are handled as one bundle from then on, and the vertices take their turns in a scrambled order, which lets
/// bundles form early.
///
/// Next to a pin, a vertex that is only very near a strand becomes a pin too. That closes the slivers which
/// hang together with a repair. They would be valid, but each later operation would cut them into more.
class Strand_bender {
public:
  /// `tests.has_reached(vertex, way, from, to)` says whether a vertex, looking that way, has reached the
  /// segment between two vertices. `tests.is_near(vertex, way, bundle)` says whether the bundle may bend to
  /// meet it.
  template <class Tests>
  void bend(const Layered_graph& graph, const Tests& tests) {
    for (Index vertex = 0; vertex < graph.vertices.size(); ++vertex) {
      for (const Index way : {downward, upward}) {
        const Index strand = graph.vertices[vertex].facing[way];
        if (strand != no_index &&
            tests.has_reached(vertex, way, graph.strands[strand].left, graph.strands[strand].right))
          enqueue(watch_of(vertex, way), strand);
      }
    }
    if (!queue_.empty()) index_strands(graph);
    while (!queue_.empty()) {
      const Turn turn = queue_.top();
      queue_.pop();
      advance(graph, turn, tests);
    }
  }

  bool has_bent() const { return !parts_.empty(); }
  bool is_bent(Index strand) const {
    return has_bent() && roots_[strand] != no_index && parts_[roots_[strand]].successor != no_index;
  }

  template <class Take>
  void for_each_bent_strand(const Take& take) const {
    for (Index strand = 0; strand < roots_.size(); ++strand) {
      if (is_bent(strand)) take(strand);
    }
  }

  /// Calls `take` with each straight part of the graph, once.
  template <class Take>
  void for_each_bundle(const Layered_graph& graph, const Take& take) const {
    for (Index strand = 0; strand < graph.strands.size(); ++strand) {
      if (!has_bent() || roots_[strand] == no_index) take(whole(graph, strand));
    }
    for (const Part& part : parts_) {
      if (part.successor == no_index) take(part.bundle);
    }
  }

  /// From the bottom up.
  template <class Take>
  void for_each_strand(const Layered_graph& graph, const Bundle& bundle, const Take& take) const {
    Index strand = bundle.outermost[downward];
    for (; strand != bundle.outermost[upward]; strand = neighbor(graph, strand, upward, bundle.from))
      take(strand);
    take(strand);
  }

  /// The pin or the end of a strand that follows its left end or one of its pins.
  Index next_pin(const Layered_graph& graph, Index strand, Index pin) const {
    return is_bent(strand) ? parts_[present_part(roots_[strand], pin)].bundle.to
                           : graph.strands[strand].right;
  }

private:
  /// A bundle with its history. Once it is split at a `pin`, its successors are the two halves. Once it is
  /// merged, it has one successor and no pin.
  struct Part {
    Bundle bundle;
    /// The first link of those who watch it, by the way they look.
    std::array<Index, 2> watchers = {no_index, no_index};
    Index pin = no_index;
    Index successor = no_index;
    /// Whether it is next to a pin.
    bool is_alert = false;
  };

  struct Link {
    Index watch;
    Index next;
  };

  /// A watch that has reached its strand.
  struct Turn {
    /// Each is half as likely as the one below it.
    unsigned priority;
    Index watch;
    Index strand;

    bool operator<(const Turn& other) const {
      return priority != other.priority ? priority < other.priority : watch > other.watch;
    }
  };

  static constexpr Index alerted = no_index - 1;

  /// A *watch* is a vertex and the way that it looks.
  static Index watch_of(Index vertex, Index way) { return 2 * vertex + way; }
  static Index vertex_of(Index watch) { return watch / 2; }
  static Index way_of(Index watch) { return watch % 2; }

  static Bundle whole(const Layered_graph& graph, Index strand) {
    return {graph.strands[strand].left, graph.strands[strand].right, {strand, strand}};
  }

  void enqueue(Index watch, Index strand) {
    queue_.push({lowest_bit(Fingerprint().add(vertex_of(watch)).add(0).value() | std::uint64_t{1} << 32),
                 watch, strand});
  }

  void index_strands(const Layered_graph& graph) {
    roots_.assign(graph.strands.size(), no_index);
    first_arriving_.assign(graph.vertices.size(), no_index);
    next_arriving_.resize(graph.strands.size());
    for (Index strand = 0; strand < graph.strands.size(); ++strand)
      next_arriving_[strand] = std::exchange(first_arriving_[graph.strands[strand].right], strand);
    facing_ = Facing_lists(graph);
  }

  /// The next strand on one side of a strand, just after the sweep has passed a vertex.
  Index neighbor(const Layered_graph& graph, Index strand, Index way, Index time) const {
    const Index_range beside = facing_.vertices(strand, reverse_of(way));
    const Index* const later = std::upper_bound(beside.begin(), beside.end(), time);
    // The neighbour changes only at a vertex that sees the strand.
    const bool is_first = later == beside.begin();
    const Layered_graph::Vertex& last = graph.vertices[is_first ? graph.strands[strand].left : later[-1]];
    const Index next = way == upward ? (is_first ? strand + 1 : last.first_strand)
                                     : (is_first ? strand : last.end_strand) - 1;
    return next >= last.first_strand && next < last.end_strand ? next : last.facing[way];
  }

  Index present_part(Index part, Index time) const {
    while (parts_[part].successor != no_index)
      part = parts_[part].successor + (time >= parts_[part].pin ? 1 : 0);
    return part;
  }

  /// The part of a strand just after the sweep has passed a vertex.
  template <class Tests>
  Index part_at(const Layered_graph& graph, Index strand, Index time, const Tests& tests) {
    if (roots_[strand] == no_index) {
      const Bundle bundle = whole(graph, strand);
      roots_[strand] = add_part(bundle);
      for (const Index way : {downward, upward}) {
        // The others are in the queue.
        for (const Index vertex : facing_.vertices(strand, way)) {
          if (!tests.has_reached(vertex, way, bundle.from, bundle.to))
            add_watcher(roots_[strand], watch_of(vertex, way));
        }
      }
    }
    return present_part(roots_[strand], time);
  }

  Index add_part(const Bundle& bundle) {
    parts_.push_back({bundle});
    return to_index(parts_.size() - 1, "bends");
  }

  void add_watcher(Index part, Index watch) {
    Index link = spare_link_;
    if (link == no_index) {
      link = to_index(links_.size(), "bends");
      links_.emplace_back();
    } else {
      spare_link_ = links_[link].next;
    }
    links_[link] = {watch, std::exchange(parts_[part].watchers[way_of(watch)], link)};
  }

  /// Pins a vertex to one bundle after another, until it comes to one that it has not reached.
  template <class Tests>
  void advance(const Layered_graph& graph, const Turn& turn, const Tests& tests) {
    const Index vertex = vertex_of(turn.watch), way = way_of(turn.watch);
    // The two halves of the bundle that it has just passed.
    std::array<Index, 2> passed = {no_index, no_index};
    for (Index strand = turn.strand; strand != no_index;) {
      const Index part = part_at(graph, strand, vertex, tests);
      const Bundle bundle = parts_[part].bundle;
      CGAL_assertion(bundle.from < vertex && vertex < bundle.to &&
                     bundle.outermost[reverse_of(way)] == strand);
      if (!becomes_pin(turn.watch, bundle, tests)) return add_watcher(part, turn.watch);
      const Index left = split(part, vertex, tests);
      if (part == roots_[strand]) {
        alert_strands_at(graph, bundle.from, tests);
        alert_strands_at(graph, bundle.to, tests);
      }
      alert_strands_at(graph, vertex, tests);
      for (const Index half : {0, 1})
        passed[half] = merge_with_neighbor(graph, left + half, reverse_of(way), passed[half], tests);
      strand = neighbor(graph, bundle.outermost[way], way, vertex);
    }
  }

  template <class Tests>
  static bool becomes_pin(Index watch, const Bundle& bundle, const Tests& tests) {
    return tests.has_reached(vertex_of(watch), way_of(watch), bundle.from, bundle.to) ||
           tests.is_near(vertex_of(watch), way_of(watch), bundle);
  }

  /// Returns the left half. The right half follows it.
  template <class Tests>
  Index split(Index part, Index pin, const Tests& tests) {
    const Bundle bundle = parts_[part].bundle;
    const Index left = add_part({bundle.from, pin, bundle.outermost});
    add_part({pin, bundle.to, bundle.outermost});
    parts_[part].pin = pin;
    parts_[part].successor = left;
    parts_[left].is_alert = parts_[left + 1].is_alert = true;
    retest_watchers(part, tests);
    return left;
  }

  /// Each goes into the queue, or watches the present part beside it.
  template <class Tests>
  void retest_watchers(Index part, const Tests& tests) {
    for (const Index way : {downward, upward}) {
      for (Index link = std::exchange(parts_[part].watchers[way], no_index); link != no_index;) {
        const Index watch = links_[link].watch, present = present_part(part, vertex_of(watch));
        link = std::exchange(links_[link].next, std::exchange(spare_link_, link));
        if (becomes_pin(watch, parts_[present].bundle, tests)) {
          enqueue(watch, parts_[present].bundle.outermost[reverse_of(way)]);
        } else {
          add_watcher(present, watch);
        }
      }
    }
  }

  template <class Tests>
  void alert_strands_at(const Layered_graph& graph, Index vertex, const Tests& tests) {
    const Index first = std::exchange(first_arriving_[vertex], alerted);
    if (first == alerted) return;
    const auto alert = [&](Index strand) -> void {
      const Index part = part_at(graph, strand, graph.strands[strand].left, tests);
      if (!std::exchange(parts_[part].is_alert, true)) retest_watchers(part, tests);
    };
    for (Index strand = first; strand != no_index; strand = next_arriving_[strand]) alert(strand);
    for (Index strand = graph.vertices[vertex].first_strand; strand < graph.vertices[vertex].end_strand;
         ++strand)
      alert(strand);
  }

  /// Merges a new part into the bundle on one side of it, if that has the same ends and no vertex lies
  /// between the two. That bundle can only be `other`, if it is given. Returns the part that now holds the
  /// strands.
  template <class Tests>
  Index merge_with_neighbor(const Layered_graph& graph, Index part, Index way, Index other,
                            const Tests& tests) {
    const Bundle bundle = parts_[part].bundle;
    const auto has_other_ends = [&]() -> bool {
      return parts_[other].bundle.from != bundle.from || parts_[other].bundle.to != bundle.to;
    };
    if (other != no_index && has_other_ends()) return part;
    const Index_range beside = facing_.vertices(bundle.outermost[way], reverse_of(way));
    const Index* const later = std::upper_bound(beside.begin(), beside.end(), bundle.from);
    if (later != beside.end() && *later < bundle.to) return part;
    if (other == no_index) {
      const Index strand = neighbor(graph, bundle.outermost[way], way, bundle.from);
      if (strand == no_index) return part;
      other = part_at(graph, strand, bundle.from, tests);
      if (has_other_ends()) return part;
    }
    CGAL_assertion(parts_[other].bundle.outermost[reverse_of(way)] ==
                   neighbor(graph, bundle.outermost[way], way, bundle.from));
    CGAL_assertion(parts_[other].watchers[way] == no_index &&
                   parts_[part].watchers[reverse_of(way)] == no_index);
    parts_[other].bundle.outermost[reverse_of(way)] = bundle.outermost[reverse_of(way)];
    parts_[other].watchers[way] = parts_[part].watchers[way];
    return parts_[part].successor = other;
  }

  std::priority_queue<Turn> queue_;
  /// It sorts its lists when they are first read.
  mutable Facing_lists facing_;
  /// The first part of each strand. A strand gets one only when a pin comes near it.
  std::vector<Index> roots_;
  /// Lists of the strands that end at each vertex. `alerted` replaces a list once its strands are alert.
  std::vector<Index> first_arriving_, next_arriving_;
  std::vector<Part> parts_;
  std::vector<Link> links_;
  Index spare_link_ = no_index;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_STRAND_BENDER_H
