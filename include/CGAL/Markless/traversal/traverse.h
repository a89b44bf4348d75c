// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_TRAVERSE_H
#define CGAL_MARKLESS_TRAVERSAL_TRAVERSE_H

// Traversal of a subdivision without marks, stack or allocation. See doc/traversal.md. The contract of
// `traverse` lists the structures and the options that all the calls here take.

#include <CGAL/Markless/subdivision/subdivision_access.h>
#include <CGAL/Markless/traversal/Traversal_range.h>
#include <CGAL/Markless/traversal/internal/Plan.h>
#include <CGAL/Markless/traversal/internal/run_with_limit.h>
#include <CGAL/Markless/traversal/internal/sinks.h>
#include <CGAL/Markless/traversal/policies.h>

#include <type_traits>

namespace CGAL::Markless {

/// Returns a lazy range of every face, including the unbounded faces but no null or fictitious face. Each
/// face other than a root comes after a face that shares an edge with it.
///
/// \tparam Structure anything that `traverse` takes. It must outlive the range.
/// \param options those of `traverse`, except `Limit`
///
/// Iterating costs and throws what `traverse` does.
template <class Structure, class... Options>
Face_range<Structure, Options...> traverse_faces(const Structure& structure, const Options&... options) {
  return Face_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// Returns a lazy range of every edge. On an arrangement, an edge is one of its two halfedges.
///
/// \tparam Structure anything that `traverse` takes. It must outlive the range.
/// \param options those of `traverse`, except `Limit`
///
/// Iterating costs and throws what `traverse` does.
template <class Structure, class... Options>
Edge_range<Structure, Options...> traverse_edges(const Structure& structure, const Options&... options) {
  return Edge_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// Returns a lazy range of every vertex, including the isolated vertices but no vertex at infinity.
///
/// \tparam Structure anything that `traverse` takes. It must outlive the range.
/// \param options those of `traverse`, except `Limit`
///
/// Iterating costs and throws what `traverse` does.
template <class Structure, class... Options>
Vertex_range<Structure, Options...> traverse_vertices(const Structure& structure, const Options&... options) {
  return Vertex_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// Returns a lazy range of the finite cells of a `Triangulation_3`, which may be Delaunay or regular. Each
/// cell but the first comes after a neighbour. Below dimension 3 there are none. See doc/space.md.
///
/// \param triangulation it must outlive the range
/// \param options a `Window_3` with its `Start_at`, or a `Part`; `Distance_order`; a `Traversal_position`
/// \throws Invalid_input_error while iterating, if the triangulation is not what its type promises
///
/// Iterating takes linear time and constant memory, and writes nothing to the cells.
template <class Triangulation, class... Options>
Cell_range<Triangulation, Options...> traverse_cells(const Triangulation& triangulation,
                                                     const Options&... options) {
  using Plan = internal::Plan<Triangulation, Options...>;
  static_assert(internal::has_cells<typename Plan::Access>,
                "Only a Triangulation_3 has cells; call traverse_faces.");
  return Cell_range<Triangulation, Options...>(Plan(triangulation, options...));
}

/// Returns a lazy range of the finite facets of a `Triangulation_3`. It is another name for `traverse_faces`.
template <class Triangulation, class... Options>
Face_range<Triangulation, Options...> traverse_facets(const Triangulation& triangulation,
                                                      const Options&... options) {
  return Markless::traverse_faces(triangulation, options...);
}

/// Returns a lazy range of the halfedges that have a `Region` on their left and something else on their
/// right. They come cycle by cycle, with the outer cycle first. Within a cycle, each starts where the one
/// before ended.
///
/// \tparam Structure anything that `traverse` takes. It must outlive the range.
/// \param options a `Region`, and any others of `traverse` that go with it, except `Limit`
template <class Structure, class... Options>
Boundary_range<Structure, Options...> traverse_boundary(const Structure& structure,
                                                        const Options&... options) {
  static_assert(internal::has_option<internal::Option::region, Options...>, "Only a Region has a boundary.");
  return Boundary_range<Structure, Options...>(internal::Plan<Structure, Options...>(structure, options...));
}

/// A temporary structure is refused, because the range would outlive it. A model of SubdivisionAccess may be
/// a temporary: it is only a view, and is copied.
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_faces(const Structure&&,
                                                                       const Options&...) = delete;
/// A temporary structure is refused.
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_edges(const Structure&&,
                                                                       const Options&...) = delete;
/// A temporary structure is refused.
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_vertices(const Structure&&,
                                                                          const Options&...) = delete;

/// A temporary structure is refused.
template <class Structure, class... Options>
std::enable_if_t<!internal::is_access_model<Structure>> traverse_boundary(const Structure&&,
                                                                          const Options&...) = delete;

/// A temporary triangulation is refused.
template <class Triangulation, class... Options>
void traverse_cells(const Triangulation&&, const Options&...) = delete;
/// A temporary triangulation is refused.
template <class Triangulation, class... Options>
void traverse_facets(const Triangulation&&, const Options&...) = delete;

/// Reports every vertex, edge and face of a structure to a visitor, each exactly once and in one pass.
///
/// \tparam Structure an arrangement in the plane or on the sphere; a `HalfedgeGraph` in the plane or in
///   space; a `Triangulation_2`, `Triangulation_3`, `Voronoi_diagram_2` or `Straight_skeleton_2`; one of the
///   library's own structures; or a model of SubdivisionAccess
/// \param visitor a model of TraversalVisitor, which is not copied. It has any of the members below, and pays
///   only for those that it has.
/// \param options in any order and each at most once: an edge order (default: `Lexicographic_order`); an
///   entry test (default: `Two_way_search`) or `Plain_tour`; a `Window_2` or `Window_3` with its `Start_at`,
///   a `Region` or a `Part`; a `Traversal_position` to go on from; a `Limit`; and the named parameters
///   `geom_traits` and `vertex_point_map`, with the types and defaults that `subdivision_access` gives
/// \return the `Traversal_position` at which it stopped. Without a `Limit`, that is the end.
/// \throws Non_finite_error if a coordinate is not finite
/// \throws Invalid_input_error if an edge has length zero, or an option does not fit the structure. A
///   structure that is not a plane drawing either throws this or gives a finite walk.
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
/// The tree edge is the halfedge of `f` whose opposite lies in the parent face. A root has no tree edge.
/// For a `Triangulation_3`, the members are `visit_vertex`, `visit_edge`, and these:
///
///     void visit_facet(Facet f);                                   // or visit_face
///     void visit_cell(Cell_handle c);                              // right after enter_cell
///     void enter_cell(Cell_handle c, std::optional<Facet> entry);
///     void leave_cell(Cell_handle c, std::optional<Facet> entry);
///
/// Takes O(n log n) time and constant memory. Nothing is written to the structure, so any number of threads
/// may walk it; doc/traversal.md names the exception for CORE's numbers.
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
