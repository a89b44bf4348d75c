// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_TRAVERSE_H
#define CGAL_MARKLESS_TRAVERSAL_TRAVERSE_H

// Traversal of a planar subdivision without marks, stack or allocation. See doc/traversal.md.
//
// A `structure` is an `Arrangement_2`, a triangulation, a `HalfedgeGraph` drawn in the plane, a
// `Quasi_planar_graph_2` or a model of SubdivisionAccess. The `options` are, in any order and each at most
// once: an edge order and an entry test (policies.h); a `Window_2` with its `Start_at`, a `Region` or a
// `Part`; a `Traversal_position` to go on from; and the named parameters `geom_traits` and
// `vertex_point_map`.
//
// Each element is reported exactly once, in O(n log n) time in all. Nothing is written, so any number of
// threads may walk one structure. A structure that is not a plane drawing gives a finite walk or throws
// `Error`.

#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/Traversal_range.h>
#include <CGAL/Markless/traversal/internal/Plan.h>
#include <CGAL/Markless/traversal/internal/run_with_limit.h>
#include <CGAL/Markless/traversal/internal/sinks.h>
#include <CGAL/Markless/traversal/policies.h>

#include <type_traits>

namespace CGAL::Markless {

/// Every face, the unbounded ones too, but never a null or fictitious one. Each face but a root comes after a
/// face that shares an edge with it.
template <class Structure, class... Options>
Face_range<Structure, Options...> traverse_faces(const Structure& structure, const Options&... options) {
  return Face_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// Every edge; on an arrangement, one of its two halfedges.
template <class Structure, class... Options>
Edge_range<Structure, Options...> traverse_edges(const Structure& structure, const Options&... options) {
  return Edge_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// Every vertex, the isolated ones too, but none at infinity.
template <class Structure, class... Options>
Vertex_range<Structure, Options...> traverse_vertices(const Structure& structure, const Options&... options) {
  return Vertex_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// The halfedges that have a `Region` on their left and something else on their right. They come cycle by
/// cycle, each starting where the one before ended, and the outer cycle first.
template <class Structure, class... Options>
Boundary_range<Structure, Options...> traverse_boundary(const Structure& structure,
                                                        const Options&... options) {
  static_assert(internal::has_option<internal::Option::region, Options...>, "Only a Region has a boundary.");
  return Boundary_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

// A range would outlive a temporary structure. An access model is only a view, and is copied.
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_faces(const Structure&&,
                                                                       const Options&...) = delete;
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_edges(const Structure&&,
                                                                       const Options&...) = delete;
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_vertices(const Structure&&,
                                                                          const Options&...) = delete;

template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_boundary(const Structure&&,
                                                                          const Options&...) = delete;

/// All three kinds in one pass. The visitor is not copied. It has any of these members, and pays only for
/// those:
///
///     void visit_vertex(Vertex v);
///     void visit_edge(Edge e);
///     void visit_face(Face f);                                     // right after enter_face
///     void enter_face(Face f, std::optional<Halfedge> tree_edge);
///     void leave_face(Face f, std::optional<Halfedge> tree_edge);
///     void visit_halfedge(Halfedge h);                             // each step of the walk
///     void visit_component(Vertex v);                              // one vertex of each component
///     void visit_boundary(Halfedge h);                             // as `traverse_boundary`
///
/// The tree edge is the halfedge of `f` whose opposite lies in the parent face. A root has none.
///
/// It returns the `Traversal_position` at which it stopped, which without the option `Limit` is the end.
template <class Structure, class Visitor, class... Options>
typename internal::Plan_unless_tag<Structure, Options...>::Position traverse(const Structure& structure,
                                                                             Visitor&& visitor,
                                                                             const Options&... options) {
  using internal::Option;
  using Plan = internal::Plan<Structure, Options...>;
  using Sink = internal::Visitor_sink<std::remove_reference_t<Visitor>, typename Plan::Access>;
  static_assert(!Plan::template has<Option::part> || !Sink::wants_leaving,
                "A part does not leave the faces that it enters.");
  constexpr unsigned sink_number = internal::number_of_sink<Sink>(false);

  const Plan plan(structure, options...);
  if (!plan.is_at_end()) {
    Sink sink(visitor);
    typename Plan::Walk walk = plan.walk(sink_number);
    constexpr bool has_limit = Plan::template has<Option::limit>;
    if constexpr (has_limit || Plan::template has<Option::position>) {
      return internal::run_with_limit(walk, sink, internal::limit_of(options...), plan.delivered(),
                                      plan.purpose(sink_number));
    } else {
      walk.run(sink);
    }
  }
  return internal::Positions::end<internal::Walk_state<typename Plan::Access>>();
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_TRAVERSE_H
