// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/traversal/internal/Drawing.h>

#include <optional>

namespace CGAL::Markless::internal {

/// Why a tour stopped.
enum class Halt { sink_is_full, root_cycle_is_done, face_has_contents };

/// The tour round a tree of boundary cycles: Algorithm 1 of Bose and Morin.
///
/// It follows `next`, except that it changes sides at every entry edge: once to descend into a cycle, and once,
/// having gone round that cycle, to return. So it stands on every halfedge exactly once.
///
/// What it meets goes to a *sink* (see sinks.h). Nested_walk and Graph_walk lead it from one component to the
/// next.
template <class Rule, class Search>
class Tour {
public:
  using Access = typename Rule::Access;
  using Halfedge = typename Access::Halfedge;
  using Face = typename Access::Face;

  explicit Tour(const Rule& rule) : rule_(rule), unvisited_(rule.drawing().step_limit()) {}

  Rule& rule() { return rule_; }
  const Drawing<Access>& drawing() const { return rule_.drawing(); }
  const Halfedge& position() const { return position_; }
  bool has_covered_all() const { return unvisited_.left() == 0; }

  void move_to(const Halfedge& h) {
    position_ = h;
    follows_forward_ = rule_.is_forward(drawing().prev(h));
  }

  /// Takes at least one step. A step reports at most one element of each kind.
  template <class Sink>
  CGAL_MARKLESS_INLINE Halt run(Sink& sink) {
    const Drawing<Access>& d = drawing();
    // Local copies can stay in registers while the sink runs.
    Halfedge h = position_;
    bool follows_forward = follows_forward_;
    Step_limit unvisited = unvisited_;
    Halt halt = Halt::sink_is_full;
    do {
      unvisited.spend();
      const Halfedge twin = d.opposite(h);
      if (rule_.is_forward(h)) {
        report_edge(sink, h);
        if (rule_.is_entry(Search(), h, follows_forward)) {  // Return to the parent.
          leave_face(sink, h);
          h = d.next(twin);
          follows_forward = false;
        } else {
          h = d.next(h);
          follows_forward = true;
        }
      } else {
        report_halfedge(sink, h);
        if (rule_.is_entry(Search(), twin)) {  // Descend to a child.
          enter_face(sink, twin);
          h = d.next(twin);
          follows_forward = true;
          if (has_contents(h)) {
            halt = Halt::face_has_contents;
            break;
          }
        } else {
          h = d.next(h);
          follows_forward = false;
        }
      }
      if (starts_root_cycle(h)) {
        halt = Halt::root_cycle_is_done;
        break;
      }
    } while (!sink.is_full());
    position_ = h;
    follows_forward_ = follows_forward;
    unvisited_ = unvisited;
    return halt;
  }

private:
  CGAL_MARKLESS_INLINE bool starts_root_cycle(const Halfedge& h) const {
    if constexpr (Access::has_holes) {
      return rule_.starts_root_cycle(h);
    } else {
      return h == drawing().root;
    }
  }

  /// Whether the face of `h` has another boundary cycle or an isolated vertex.
  CGAL_MARKLESS_INLINE bool has_contents([[maybe_unused]] const Halfedge& h) const {
    if constexpr (Access::has_holes) {
      const Face f = drawing().face(h);
      return drawing().next_cycle(*drawing().first_cycle(f)) || drawing().first_isolated_vertex(f);
    } else {
      return false;
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_halfedge(Sink& sink, const Halfedge& h) const {
    const Drawing<Access>& d = drawing();
    if constexpr (Sink::wants_halfedges) {
      if (d.is_real_edge(h)) sink.halfedge(h);
    }
    // A vertex names one of its halfedges, which replaces the paper's cone test.
    if constexpr (Sink::wants_vertices) {
      if (d.halfedge(d.target(h)) == h && d.is_real_vertex(d.target(h))) sink.vertex(d.target(h));
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void report_edge(Sink& sink, const Halfedge& forward) const {
    report_halfedge(sink, forward);
    if constexpr (Sink::wants_edges) {
      if (drawing().is_real_edge(forward)) sink.edge(drawing().edge(forward));
    }
  }

  /// The entry as a visitor sees it: a face that is entered from a border or from infinity is a root.
  CGAL_MARKLESS_INLINE std::optional<Halfedge> tree_edge(const Halfedge& entry) const {
    if (!drawing().is_real_face(drawing().face(drawing().opposite(entry)))) return std::nullopt;
    return entry;
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void enter_face(Sink& sink, const Halfedge& entry) const {
    if constexpr (Sink::wants_faces) {
      const Face f = drawing().face(entry);
      if (drawing().is_real_face(f)) sink.enter_face(f, tree_edge(entry));
    }
  }

  template <class Sink>
  CGAL_MARKLESS_INLINE void leave_face(Sink& sink, const Halfedge& entry) const {
    if constexpr (Sink::wants_faces) {
      const Face f = drawing().face(entry);
      if (drawing().is_real_face(f)) sink.leave_face(f, tree_edge(entry));
    }
  }

  Rule rule_;
  Step_limit unvisited_;
  Halfedge position_{};
  bool follows_forward_ = false;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_TOUR_H
