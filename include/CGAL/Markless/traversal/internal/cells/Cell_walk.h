// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_WALK_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/cells/Cell_pieces.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// The entry of a cell and the children that are still to come, in one word. A child is known by its visible
/// facets, of which it has at least one.
class Family {
public:
  Family() = default;
  explicit Family(int entry) : bits_(static_cast<std::uint32_t>(entry) << 16) {}

  int entry() const { return static_cast<int>(bits_ >> 16); }
  bool has_children() const { return (bits_ & 0xffff) != 0; }
  /// With no visible facets, it adds no child.
  void add(int facet, Corners visible) { bits_ |= visible << 4 * facet; }

  /// The facet that leads to the first child, and the visible facets of that child.
  std::pair<int, Corners> take_child() {
    CGAL_precondition(has_children());
    const int facet = static_cast<int>(lowest_bit(bits_) / 4);
    const Corners visible = bits_ >> 4 * facet & 15;
    bits_ ^= visible << 4 * facet;
    return {facet, visible};
  }

  Corners children() const {
    Corners facets = 0;
    for (Family rest = *this; rest.has_children();) facets |= corner(rest.take_child().first);
    return facets;
  }

private:
  std::uint32_t bits_ = 0;
};

/// The tour round a tree of cells. In each cell it goes through the facets in turn that are the entries of
/// the cells behind them. When it comes back, the index of that cell tells it where to go on.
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
    s.root = {tree().root(), static_cast<int>(family_.children())};
    s.steps_left = unseen_;
    s.phase = static_cast<unsigned char>(phase_);
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    require_fit(s.root.first == tree().root());
    pieces_.restore(s);
    unseen_ = s.steps_left;
    phase_ = phase_from(s.phase, Phase::done);
    if (phase_ == Phase::tour) family_ = find_again(pieces_.cell(), static_cast<Corners>(s.root.second));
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
      } else if (family_.has_children()) {
        descend(sink);
      } else {
        leave(sink);
      }
    }
  }

private:
  enum class Phase : unsigned char { at_root, tour, done };

  const Tree& tree() const { return pieces_.tree(); }

  /// Tests the cells behind some facets, with no branch between them, so that their memory is fetched at
  /// once.
  template <bool counts>
  CGAL_MARKLESS_INLINE Family find_children(Cell c, int entry, Corners facets) {
    Family family(entry);
    for (; facets != 0; facets &= facets - 1) {
      const int i = static_cast<int>(lowest_bit(facets));
      const Cell neighbor = c->neighbor(i);
      const int facet = place_of(c, neighbor);
      if (CGAL_MARKLESS_UNLIKELY(neighbor->vertex(facet) == drawing().infinite_vertex())) {
        if (counts) count_cell();
        continue;
      }
      const Corners visible = tree().visible_facets(neighbor);
      family.add(i, visible * Corners{tree().entry(neighbor, visible) == facet && tree().reaches(neighbor)});
      for (int j = 0; j < 4; ++j) prefetch_cell(neighbor->neighbor(j));
    }
    return family;
  }

  CGAL_MARKLESS_NOINLINE Family find_again(Cell c, Corners facets) {
    const Corners visible = tree().visible_facets(c);
    return find_children<false>(c, tree().entry(c, visible), facets & hidden_facets(visible));
  }

  /// The facets that may lead to children.
  CGAL_MARKLESS_INLINE Corners hidden_facets(Corners visible) const {
    return all_corners(drawing().dimension()) & ~visible;
  }

  CGAL_MARKLESS_INLINE static void prefetch_cell(Cell c) {
    if (c == Cell()) return;
    constexpr std::size_t links = 8 * sizeof(Cell);
    prefetch(&*c);
    prefetch(reinterpret_cast<const char*>(&*c) + links - 1);
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void enter(Sink& sink, Cell c, Corners visible, int entry) {
    count_cell();
    family_ = find_children<true>(c, entry, hidden_facets(visible));
    pieces_.enter(sink, c, visible, entry);
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void descend(Sink& sink) {
    const auto [i, visible] = family_.take_child();
    const Cell c = pieces_.cell(), child = c->neighbor(i);
    recent_[depth_++ % recent_.size()] = family_;
    remembered_ = std::min(remembered_ + 1, recent_.size());
    enter(sink, child, visible, place_of(c, child));
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave(Sink& sink) {
    const int entry = family_.entry();
    pieces_.leave(sink, entry);
    if (CGAL_MARKLESS_UNLIKELY(entry == Tree::no_facet)) {
      if (Tree::is_whole && unseen_ > 0) throw_broken();
      phase_ = Phase::done;
      return;
    }
    const Cell c = pieces_.cell(), parent = c->neighbor(entry);
    pieces_.move_to(parent);
    if (CGAL_MARKLESS_LIKELY(remembered_ > 0)) {
      CGAL_assertion(remembered_ <= depth_);
      --remembered_;
      family_ = recent_[--depth_ % recent_.size()];
    } else {
      family_ = find_again(parent, ~(corner(place_of(c, parent) + 1) - 1));
    }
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
  Family family_;
  /// A cache of the last few parents, which only saves testing their neighbours again.
  std::array<Family, 32> recent_{};
  std::size_t depth_ = 0, remembered_ = 0;
  std::size_t unseen_;
  Phase phase_ = Phase::done;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_WALK_H
