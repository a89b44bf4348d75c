// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_PIECES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_PIECES_H

#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/cells/Corners.h>

#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// Reports one cell, and then the facets, edges and vertices that belong to it. A `Share_walk` can use it as
/// it is.
///
/// Of the cells round a facet, an edge or a vertex, just one opens towards the viewpoint: none of its facets
/// through that element is visible. The element belongs to that cell. So it has all the corners opposite the
/// visible facets.
template <class Tree>
class Cell_pieces {
public:
  using Access = typename Tree::Access;
  using Cell = typename Access::Cell;

  template <class... Arguments>
  explicit Cell_pieces(std::in_place_t, const Arguments&... arguments) : tree_(arguments...) {}

  const Tree& tree() const { return tree_; }
  const Drawing<Access>& drawing() const { return tree_.drawing(); }
  Cell cell() const { return cell_; }
  void move_to(Cell c) { cell_ = c; }
  bool is_done() const { return waiting_ == 0; }

  template <class Sink>
  static void report_head(Sink&) {}

  template <class Sink>
  void open(Sink& sink, Cell c) {
    if (drawing().dimension() < 0 || c->has_vertex(drawing().infinite_vertex())) return;
    const Corners visible = tree_.visible_facets(c);
    enter(sink, c, visible, Sink::wants_tree_edges ? tree_.entry(c, visible) : Tree::no_facet);
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void enter([[maybe_unused]] Sink& sink, Cell c, [[maybe_unused]] Corners visible,
                                  [[maybe_unused]] int entry) {
    constexpr Corner_sets wanted = (Sink::wants_vertices ? corner_sets_of_size(1) : 0) |
                                   (Sink::wants_edges ? corner_sets_of_size(2) : 0) |
                                   (Sink::wants_faces ? corner_sets_of_size(3) : 0);
    cell_ = c;
    if constexpr (wanted != 0)
      waiting_ = wanted & corner_supersets[visible] & ((2U << all_corners(drawing().dimension())) - 1);
    if constexpr (Sink::wants_cells) {
      if (is_reported()) sink.enter_cell(c, tree_facet(entry));
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave([[maybe_unused]] Sink& sink, [[maybe_unused]] int entry) const {
    if constexpr (Sink::wants_leaving) {
      if (is_reported()) sink.leave_cell(cell_, tree_facet(entry));
    }
  }

  /// In a lower dimension, the whole "cell" comes first.
  template <class Sink>
  CGAL_MARKLESS_INLINE void step([[maybe_unused]] Sink& sink) {
    const Corners corners = highest_bit(waiting_), others = corners & (corners - 1);
    waiting_ ^= 1U << corners;
    if (!tree_.holds(cell_, corners)) return;
    const int first = static_cast<int>(lowest_bit(corners));
    if (others == 0) {
      sink.vertex(cell_->vertex(first));
    } else if ((others & (others - 1)) != 0) {
      sink.enter_face(Facet(cell_, static_cast<int>(lowest_bit(~corners))), std::optional<Facet>());
    } else if constexpr (Sink::wants_edges) {
      sink.edge(typename Access::Edge(cell_, first, static_cast<int>(lowest_bit(others))));
    }
  }

  Walk_state<Access> state() const {
    Walk_state<Access> s;
    s.position = {cell_, static_cast<int>(waiting_)};
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    cell_ = s.position.first;
    waiting_ = static_cast<Corner_sets>(s.position.second);
  }

private:
  using Facet = typename Access::Face;

  CGAL_MARKLESS_INLINE bool is_reported() const {
    return drawing().dimension() == 3 && tree_.holds(cell_, all_corners(3));
  }

  CGAL_MARKLESS_INLINE std::optional<Facet> tree_facet(int entry) const {
    return entry != Tree::no_facet && tree_.is_connected() ? std::optional(Facet(cell_, entry))
                                                           : std::nullopt;
  }

  Tree tree_;
  Cell cell_{};
  Corner_sets waiting_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CELL_PIECES_H
