// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SEGMENT_WALKS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SEGMENT_WALKS_H

// Walks of the pieces into which a few halfedges, the *stops*, cut the tour.
//
// Where the tour goes from a halfedge depends on nothing but that halfedge. So a walk can join it at any stop
// and leave it at the next, and walks that do so at different stops need not know of one another.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/coordinates.h>
#include <CGAL/Markless/core/internal/exact_sign.h>
#include <CGAL/Markless/core/internal/handles.h>
#include <CGAL/Markless/traversal/internal/Lexicographic_rule.h>
#include <CGAL/Markless/traversal/internal/Nested_walk.h>
#include <CGAL/Markless/traversal/internal/Tour.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/Whole_scope.h>
#include <CGAL/Markless/traversal/internal/packed/Whole_chain_scope.h>
#include <CGAL/Markless/traversal/internal/roots.h>
#include <CGAL/Markless/traversal/internal/start_halfedge.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <type_traits>

namespace CGAL::Markless::internal {

/// Picks vertices by a hash of their handles. The stops are the halfedges into those vertices.
class Stops {
public:
  /// Many, so that the parts come out even, and each stays near its own vertices.
  static Stops for_parts(std::size_t halfedges, std::size_t parts) {
    return Stops(std::min<std::size_t>(halfedges / parts / 1024, 2048));
  }

  /// A few dozen for each thread. With fewer, one thread waits for the last piece of the other. With more,
  /// the pieces are too short to come back to faces that are still in the cache.
  static Stops for_threads(std::size_t halfedges, std::size_t threads) {
    return Stops(halfedges / threads / 128);
  }

  template <class Vertex>
  CGAL_MARKLESS_INLINE bool picks(const Vertex& v) const {
    return scatter(v) <= highest_hash_;
  }

  template <class Access>
  CGAL_MARKLESS_INLINE bool operator()(const Access& access, const typename Access::Halfedge& h) const {
    return picks(access.target(h)) && access.is_real_vertex(access.target(h));
  }

private:
  /// One vertex in `spacing` is picked.
  explicit Stops(std::size_t spacing)
      : highest_hash_(~std::uint64_t{0} / std::max<std::size_t>(spacing, 1)) {}

  std::uint64_t highest_hash_;
};

/// What a walk looks for at each vertex of its share.
enum class Seek : unsigned char { stops, roots, both };

// Each class below walks one piece at a time. `start_head` takes the piece that begins the whole walk,
// and `join_at` the one from a stop.

template <class Access, class Search>
using Lexicographic_scope = Whole_scope_for<Lexicographic_rule<Access, Search>, Search>;

/// For a model with holes, whose whole walk is one sequence.
template <class Access, class Search>
class Nested_segments : public Nested_walk<Lexicographic_scope<Access, Search>> {
  using Base = Nested_walk<Lexicographic_scope<Access, Search>>;

public:
  explicit Nested_segments(const Access& access)
      : Base(std::in_place, Lexicographic_rule<Access, Search>(access, {})) {}

  void start_head() { this->start(std::nullopt); }
};

/// The lexicographic rule for a walk that has not been to the root of its tree. It must stop at every corner
/// that could be that root, and so also at a triangle that could be the outside of its component.
template <class Access, class Search>
class Rootless_rule : public Lexicographic_rule<Access, Search> {
  using Base = Lexicographic_rule<Access, Search>;

public:
  using Base::Base;

  static constexpr bool glides_through_triangles() { return false; }

  CGAL_MARKLESS_INLINE Verdict screen(const typename Access::Halfedge& h, bool after_forward) const {
    const Verdict verdict = Base::screen(h, after_forward);
    return verdict == Verdict::yes && !Access::is_connected && !is_surely_convex(h) ? Verdict::open : verdict;
  }

private:
  CGAL_MARKLESS_INLINE bool is_surely_convex([[maybe_unused]] const typename Access::Halfedge& corner) const {
    if constexpr (Access::has_straight_edges) {
      using Traits = typename Access::Geom_traits;
      if constexpr (has_axes<Traits> && has_floating_coordinates<typename Traits::Point_2>()) {
        const Drawing<Access>& d = this->drawing();
        const Xy<Estimate> p = coordinates_as<Estimate, Traits>(d.point(d.source(corner)));
        const Estimate area = cross(coordinates_as<Estimate, Traits>(d.point(d.target(corner))) - p,
                                    coordinates_as<Estimate, Traits>(d.point(d.source(d.prev(corner)))) - p);
        return d.is_mirrored ? area.is_certainly_negative() : area.is_certainly_positive();
      }
    }
    return false;
  }
};

/// For a graph without holes. Each tree has a tour of its own, so each root is a stop as well.
template <class Access, class Search>
class Graph_segments {
  using Rule = Rootless_rule<Access, Search>;
  using Halfedge = typename Access::Halfedge;
  using Vertex = typename Access::Vertex;

public:
  explicit Graph_segments(const Access& access) : tour_(std::in_place, Rule(access, {})) {}

  const Drawing<Access>& drawing() const { return tour_.drawing(); }
  std::size_t unvisited() const { return tour_.steps_left(); }
  bool is_done() const { return phase_ == Phase::done; }
  /// Bit 0 is set if a piece so far had its faces on the left, and bit 1 if one had them on the right.
  unsigned senses() const { return senses_; }

  /// The root that `start_head` takes, and that `starts_root_at` must then pass over.
  std::optional<Halfedge> find_first_root() {
    const std::optional<Halfedge> start = start_halfedge<Access>(drawing(), Lexicographic_order());
    if (start) first_root_ = open_tree(rule(), *start);
    return first_root_;
  }
  void pass_over(const std::optional<Halfedge>& first_root) { first_root_ = first_root; }

  void start_head() {
    if (first_root_ && opens_tree(rule(), *first_root_)) start_root();
  }

  void join_at(const Halfedge& h) {
    knows_sense_ = !may_be_mirrored<Access>;
    // The root is not known. A halfedge at which the piece would end anyway stands in for it.
    rule().drawing().root = h;
    tour_.move_to(h);
    phase_ = Phase::tour;
  }

  bool starts_root_at(const Vertex& v) {
    const Drawing<Access>& d = drawing();
    // A face is a root only if it is all round its component, and then at the least vertex of that.
    const bool may_have_outer_face = Access::has_crossings || is_least_among_neighbors(v);
    is_at_root_ = opens_tree_at(rule(), v, is_at_root_, [&](const Halfedge& h) -> bool {
      return (may_have_outer_face || !d.has_real_face(h)) && !(first_root_ && h == *first_root_);
    });
    if (is_at_root_) start_root();
    return is_at_root_;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void run(Sink& sink, Stops stops) {
    while (!sink.is_full() && !is_done()) {
      if (phase_ == Phase::open_root) {
        open_root(sink);
        continue;
      }
      // These steps cannot end the piece at a root, and are taken one at a time.
      const bool is_single = phase_ == Phase::leave_root || (!knows_sense_ && !learn_sense());
      Halt halt = is_single ? Halt::needs_search : tour_.run_without_search(sink, stops);
      if (halt == Halt::needs_search && (is_single || !rule().is_least_of_root(tour_.position())))
        halt = tour_.step_with_search(sink, stops);
      phase_ = halt == Halt::none || halt == Halt::sink_is_full ? Phase::tour : Phase::done;
    }
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = state_of_tour(tour_, phase_);
    s.is_at_root = is_at_root_;
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    phase_ = phase_from(s.phase, Phase::done);
    is_at_root_ = s.is_at_root;
    knows_sense_ = !may_be_mirrored<Access> || phase_ != Phase::tour;
    // A position does not tell, so it may have been both.
    senses_ = 3;
    restore_tour(tour_, s, !is_done() || is_at_root_);
  }

private:
  enum class Phase : unsigned char { open_root, leave_root, tour, done };

  Rule& rule() { return tour_.scope().rule(); }

  void start_root() {
    set_sense(drawing().is_mirrored);
    tour_.move_to(drawing().root);
    phase_ = Phase::open_root;
  }

  void set_sense(bool mirrored) {
    rule().drawing().is_mirrored = mirrored;
    knows_sense_ = true;
    senses_ |= mirrored ? 2U : 1U;
  }

  /// Finds out whether the component is mirrored, if the present vertex shows it or the next step depends on
  /// it. Only the least corners of a cycle do, so of all the pieces on a long cycle just a few go round it.
  CGAL_MARKLESS_NOINLINE bool learn_sense() {
    if constexpr (may_be_mirrored<Access>) {
      const Drawing<Access>& d = drawing();
      const Halfedge h = tour_.position(), forward = d.is_rightward(h) ? h : d.opposite(h);
      const auto is_least_if = [&](bool mirrored) -> bool {
        rule().drawing().is_mirrored = mirrored;
        return rule().is_least_corner(forward);
      };
      if (const std::optional<int> sense = sense_at(d, h); is_telling(d, h, sense)) {
        set_sense(sense < 0);
      } else if (is_least_if(true) || is_least_if(false)) {
        set_sense(is_mirrored(d, forward));
      }
    }
    return knows_sense_;
  }

  bool is_least_among_neighbors(const Vertex& v) const {
    const Drawing<Access>& d = drawing();
    const Halfedge first = d.opposite(d.halfedge(v));
    Halfedge h = first;
    for (Step_limit limit = d.step_limit(); d.is_rightward(h); limit.spend()) {
      h = d.next(d.opposite(h));
      if (h == first) return true;
    }
    return false;
  }

  template <class Sink>
  CGAL_MARKLESS_NOINLINE void open_root(Sink& sink) {
    const Drawing<Access>& d = drawing();
    sink.component(d.source(d.root));
    if (d.has_real_face(d.root)) sink.enter_face(d.face(d.root), std::optional<Halfedge>());
    phase_ = Phase::leave_root;
  }

  Tour<Whole_scope<Rule, Search>> tour_;
  std::optional<Halfedge> first_root_;
  Phase phase_ = Phase::done;
  /// The present root was found at the vertex that is being asked about.
  bool is_at_root_ = false;
  bool knows_sense_ = true;
  unsigned char senses_ = 0;
};

template <class Access, class Search>
using Segments =
    std::conditional_t<Access::has_holes, Nested_segments<Access, Search>, Graph_segments<Access, Search>>;

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SEGMENT_WALKS_H
