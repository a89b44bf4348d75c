// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_WALK_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/cells/Cell_pieces.h>

#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// The tour round a tree of cells. In each cell it tries the facets in turn, and goes through one if that is
/// the entry of the cell behind it. When it comes back, the index of that cell tells it where to go on.
template <class Tree>
class Cell_walk {
  using Access = typename Tree::Access;
  using Cell = typename Access::Cell;

public:
  template <class... Arguments>
  explicit Cell_walk(std::in_place_t, const Arguments&... arguments)
      : pieces_(std::in_place, arguments...), unseen_(drawing().halfedge_count) {}

  const Drawing<Access>& drawing() const { return pieces_.drawing(); }

  void start(const std::optional<typename Access::Halfedge>&) {
    if (tree().root() != Cell()) phase_ = Phase::at_root;
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s = pieces_.state();
    s.root = {tree().root(), static_cast<int>(untried_)};
    s.steps_left = unseen_;
    s.phase = static_cast<unsigned char>(phase_);
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    require_fit(s.root.first == tree().root());
    pieces_.restore(s);
    untried_ = static_cast<Corners>(s.root.second);
    unseen_ = s.steps_left;
    phase_ = phase_from(s.phase, Phase::done);
    if (phase_ == Phase::tour) visible_ = tree().visible_facets(pieces_.cell());
  }

  bool is_done() const { return phase_ == Phase::done; }

  template <class Sink>
  CGAL_MARKLESS_INLINE void run(Sink& sink) {
    constexpr bool wants_parts = Sink::wants_vertices || Sink::wants_edges || Sink::wants_faces;
    if (CGAL_MARKLESS_UNLIKELY(phase_ == Phase::at_root)) {
      phase_ = Phase::tour;
      enter(sink, tree().root(), 0, Tree::no_facet);
    }
    while (!sink.is_full() && !is_done()) {
      if (wants_parts && !pieces_.is_done()) {
        pieces_.step(sink);
      } else if (untried_ != 0) {
        try_facet(sink);
      } else {
        leave(sink);
      }
    }
  }

private:
  enum class Phase : unsigned char { at_root, tour, done };

  const Tree& tree() const { return pieces_.tree(); }

  /// The facets that may lead to children.
  CGAL_MARKLESS_INLINE Corners hidden_facets() const {
    return all_corners(drawing().dimension()) & ~visible_;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void enter(Sink& sink, Cell c, Corners visible, int entry) {
    for (int i = 0; i < 4; ++i) prefetch(c->neighbor(i).operator->());
    count_cell();
    recent_ = recent_ << 4 | std::exchange(visible_, visible);
    untried_ = hidden_facets();
    pieces_.enter(sink, c, visible, entry);
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void try_facet(Sink& sink) {
    const Cell c = pieces_.cell(), neighbor = c->neighbor(static_cast<int>(lowest_bit(untried_)));
    untried_ &= untried_ - 1;
    const int facet = place_of(c, neighbor);
    if (CGAL_MARKLESS_UNLIKELY(neighbor->vertex(facet) == drawing().infinite_vertex())) return count_cell();
    const Corners visible = tree().visible_facets(neighbor);
    if (tree().entry(neighbor, visible) == facet && tree().reaches(neighbor))
      enter(sink, neighbor, visible, facet);
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave(Sink& sink) {
    const Cell c = pieces_.cell();
    const int entry = tree().entry(c, visible_);
    pieces_.leave(sink, entry);
    if (CGAL_MARKLESS_UNLIKELY(entry == Tree::no_facet)) {
      if (Tree::is_whole && unseen_ > 0) throw_broken();
      phase_ = Phase::done;
      return;
    }
    const Cell parent = c->neighbor(entry);
    visible_ = static_cast<Corners>(recent_ & 15);
    recent_ >>= 4;
    if (visible_ == 0 && parent != tree().root()) visible_ = tree().visible_facets(parent);
    untried_ = hidden_facets() & ~(corner(place_of(c, parent) + 1) - 1);
    pieces_.move_to(parent);
  }

  /// `neighbor->index(c)`, without a branch.
  CGAL_MARKLESS_INLINE static int place_of(Cell c, Cell neighbor) {
    return int{neighbor->neighbor(1) == c} + 2 * int{neighbor->neighbor(2) == c} +
           3 * int{neighbor->neighbor(3) == c};
  }

  /// Each infinite cell is seen once, from its finite neighbour.
  CGAL_MARKLESS_INLINE void count_cell() {
    if (CGAL_MARKLESS_UNLIKELY(unseen_-- == 0)) throw_broken();
  }

  [[noreturn]] CGAL_MARKLESS_COLD static void throw_broken() {
    throw Invalid_input_error(
        "the triangulation is not valid, or not Delaunay or regular though its type says so; "
        "Distance_order() walks any valid one");
  }

  Cell_pieces<Tree> pieces_;
  Corners visible_ = 0, untried_ = 0;
  /// The visible facets of the last sixteen parents. It only saves finding them again.
  std::uint64_t recent_ = 0;
  std::size_t unseen_;
  Phase phase_ = Phase::done;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_WALK_H
