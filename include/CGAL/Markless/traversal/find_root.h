// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_FIND_ROOT_H
#define CGAL_MARKLESS_TRAVERSAL_FIND_ROOT_H

#include <CGAL/Markless/traversal/internal/Plan.h>
#include <CGAL/Markless/traversal/internal/roots.h>

namespace CGAL::Markless {

/// The search for the root from any halfedge: the least halfedge of the boundary cycle at which the traversal
/// of that component begins. Takes the options of `traverse`, O(n) time and constant memory.
///
/// In the lexicographic order the root cycle runs round the outside of the component, and the result leaves
/// the component's least vertex. (Where edges are unbounded, that is a corner of the fictitious frame.)
template <class Structure, class... Options>
typename internal::Plan<Structure, Options...>::Access::Halfedge find_root(
    const Structure& structure, const typename internal::Plan<Structure, Options...>::Access::Halfedge& start,
    const Options&... options) {
  using Plan = internal::Plan<Structure, Options...>;
  const Plan plan(structure, options...);
  typename std::decay_t<decltype(plan.extent())>::Rule rule(plan.access(), plan.extent().order);
  return internal::open_tree(rule, start);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_FIND_ROOT_H
