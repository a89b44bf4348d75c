// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_FIND_ROOT_H
#define CGAL_MARKLESS_TRAVERSAL_FIND_ROOT_H

#include <CGAL/Markless/traversal/internal/Plan.h>

namespace CGAL::Markless {

/// Returns the least halfedge of the boundary cycle at which the traversal of a component begins.
///
/// In the lexicographic order that root cycle runs round the outside of the component, and the result leaves
/// the component's least vertex. Where edges are unbounded, that vertex is a corner of the fictitious frame.
/// On a surface, it is the root of the tree that holds `start`.
///
/// \tparam Structure anything that `traverse` takes, except a `Triangulation_3`
/// \param start any halfedge of the component
/// \param options the edge order and the named parameters, as for `traverse`
///
/// Takes O(n) time and constant memory.
template <class Structure, class... Options>
typename internal::Plan<Structure, Options...>::Access::Halfedge find_root(
    const Structure& structure, const typename internal::Plan<Structure, Options...>::Access::Halfedge& start,
    const Options&... options) {
  const internal::Plan<Structure, Options...> plan(structure, options...);
  return plan.extent().root_above(plan.access(), start);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_FIND_ROOT_H
