// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_MARKED_SEARCH_H
#define MARKLESS_MAP_MARKED_SEARCH_H

// The peer of the traversal on an arrangement: a depth-first search over the faces, with a stack and marks.
//
// It marks faces only. Edges and vertices are told apart by the same means as in the traversal, which is much
// faster than marking them too.

#include <CGAL/Arr_enums.h>

#include <cstddef>
#include <unordered_set>
#include <vector>

namespace markless::map {

/// Marks in a `std::unordered_set` that never has to grow.
class Hash_set_marks {
public:
  explicit Hash_set_marks(std::size_t count) { marked_.reserve(count); }

  /// Whether the mark is new.
  template <class Handle>
  bool mark(const Handle& handle) {
    return marked_.insert(&*handle).second;
  }

private:
  std::unordered_set<const void*> marked_;
};

/// Calls the visitor's `visit_face` and, with `all_kinds`, its `visit_edge`, `visit_vertex` and
/// `visit_component`. The arrangement is bounded.
template <bool all_kinds, class Marks = Hash_set_marks, class Arrangement, class Visitor>
void search_with_marks(const Arrangement& arrangement, Visitor& visitor) {
  using Face = typename Arrangement::Face_const_handle;
  using Halfedge = typename Arrangement::Halfedge_const_handle;
  using Vertex = typename Arrangement::Vertex_const_handle;

  Marks marks(arrangement.number_of_faces());
  std::vector<const typename Arrangement::Face*> stack;
  const auto discover = [&](Face f) -> void {
    if (marks.mark(f)) stack.push_back(&*f);
  };
  const auto follow = [&](Halfedge first) -> void {
    Halfedge h = first;
    do {
      discover(h->twin()->face());
      if constexpr (all_kinds) {
        if (h->direction() == CGAL::ARR_LEFT_TO_RIGHT) visitor.visit_edge(h);
        if (Halfedge(h->target()->incident_halfedges()) == h) visitor.visit_vertex(h->target());
      }
      h = h->next();
    } while (h != first);
  };

  discover(arrangement.unbounded_face());
  while (!stack.empty()) {
    const Face f(stack.back());
    stack.pop_back();
    visitor.visit_face(f);
    if (f->has_outer_ccb()) follow(f->outer_ccb());
    for (auto hole = f->inner_ccbs_begin(); hole != f->inner_ccbs_end(); ++hole) {
      if constexpr (all_kinds) visitor.visit_component((*hole)->source());
      follow(*hole);
    }
    if constexpr (all_kinds) {
      for (auto v = f->isolated_vertices_begin(); v != f->isolated_vertices_end(); ++v) {
        visitor.visit_component(Vertex(v));
        visitor.visit_vertex(Vertex(v));
      }
    }
  }
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_MARKED_SEARCH_H
