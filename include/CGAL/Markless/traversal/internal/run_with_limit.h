// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_RUN_WITH_LIMIT_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_RUN_WITH_LIMIT_H

// Stopping a walk after an exact number of elements, which may be in the middle of a step.

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/Traversal_position.h>
#include <CGAL/Markless/traversal/internal/sinks.h>

#include <cstddef>

namespace CGAL::Markless::internal {

/// Passes events on until a number of elements have gone by. Near that limit it pauses the walk after each
/// step that has an event, so that the step can be taken again later, with its first events left out.
template <class Sink>
class Limiting_sink : public Wants_of<Sink> {
public:
  Limiting_sink(Sink& sink, std::size_t limit) : sink_(sink), left_(limit) {}

  /// A step reports at most a vertex, an edge and a face.
  bool is_near_limit() const { return left_ < 3; }
  bool is_full() const { return events_ > 0 && (is_near_limit() || to_skip_ > 0); }
  /// An element was held back.
  bool has_overflowed() const { return has_overflowed_; }
  /// The events since `resume` that went by before that one.
  unsigned events() const { return static_cast<unsigned>(events_ - (has_overflowed_ ? 1 : 0)); }

  void resume(unsigned to_skip) {
    to_skip_ = to_skip;
    events_ = 0;
  }

  template <class Halfedge>
  void halfedge(const Halfedge& h) {
    if (admits(false)) sink_.halfedge(h);
  }
  template <class Vertex>
  void vertex(const Vertex& v) {
    if (admits(Sink::wants_vertices)) sink_.vertex(v);
  }
  template <class Edge>
  void edge(const Edge& e) {
    if (admits(true)) sink_.edge(e);
  }
  template <class Halfedge>
  void boundary(const Halfedge& h) {
    if (admits(true)) sink_.boundary(h);
  }
  template <class Vertex>
  void component(const Vertex& v) {
    if (admits(false)) sink_.component(v);
  }
  template <class Face, class Tree_edge>
  void enter_face(const Face& f, const Tree_edge& edge) {
    if (admits(Sink::wants_faces)) sink_.enter_face(f, edge);
  }
  template <class Face, class Tree_edge>
  void leave_face(const Face& f, const Tree_edge& edge) {
    if (admits(false)) sink_.leave_face(f, edge);
  }
  template <class Cell, class Tree_facet>
  void enter_cell(const Cell& c, const Tree_facet& facet) {
    if (admits(true)) sink_.enter_cell(c, facet);
  }
  template <class Cell, class Tree_facet>
  void leave_cell(const Cell& c, const Tree_facet& facet) {
    if (admits(false)) sink_.leave_cell(c, facet);
  }

private:
  CGAL_MARKLESS_INLINE bool admits(bool is_element) {
    if (has_overflowed_ || ++events_ <= to_skip_) return false;
    if (!is_element) return true;
    has_overflowed_ = left_ == 0;
    if (!has_overflowed_) --left_;
    return !has_overflowed_;
  }

  Sink& sink_;
  std::size_t left_;
  std::size_t events_ = 0;
  std::size_t to_skip_ = 0;
  bool has_overflowed_ = false;
};

/// The position returned is before an element, or else the end. `delivered` is that of the walk's position.
template <class Walk, class Sink>
Position<decltype(std::declval<const Walk&>().state())> run_with_limit(Walk& walk, Sink& sink,
                                                                       std::size_t limit, unsigned delivered,
                                                                       Fingerprint purpose) {
  using State = decltype(walk.state());
  Limiting_sink<Sink> limited(sink, limit);
  for (; !walk.is_done(); delivered = 0) {
    const State before = walk.state();
    limited.resume(delivered);
    walk.run(limited);
    if (limited.has_overflowed()) return Positions::at(walk.drawing(), before, purpose, limited.events());
  }
  return Positions::end<State>();
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_RUN_WITH_LIMIT_H
