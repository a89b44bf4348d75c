// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_TRAVERSE_IN_PARALLEL_H
#define CGAL_MARKLESS_TRAVERSAL_TRAVERSE_IN_PARALLEL_H

#include <CGAL/Markless/traversal/internal/Plan.h>
#include <CGAL/Markless/traversal/internal/parts/walk_together.h>
#include <CGAL/Markless/traversal/traverse.h>

#include <CGAL/tags.h>

#ifdef CGAL_LINKED_WITH_TBB
#include <tbb/parallel_for.h>
#include <tbb/task_arena.h>
#endif

#include <cstddef>
#include <type_traits>

namespace CGAL::Markless {

/// Reports every element of a structure exactly once, in no fixed order, on all the threads of the present
/// oneTBB arena. See doc/resuming.md.
///
/// \tparam ConcurrencyTag `CGAL::Parallel_tag`, or `CGAL::Sequential_tag` for the plain `traverse`
/// \tparam Structure anything that the plain `traverse` takes
/// \param visitor a model of TraversalVisitor without `leave_face` and `leave_cell`. If it is a model of
///   SplittableVisitor, each thread gets its own copy, which needs no lock. Such a model has the two members
///   below, which are never called at once. Any other visitor is called from all the threads.
/// \param options `Surface_order`, or `Distance_order` for a `Triangulation_3`; an entry test; a `Part`; and
///   the named parameters `geom_traits` and `vertex_point_map`, with the types and defaults that
///   `subdivision_access` gives
///
///     Visitor split();              // a new visitor that has seen nothing
///     void join(Visitor& other);    // takes over what the other has seen
///
/// It throws as the plain `traverse` does. An exception in any thread reaches the caller.
template <class ConcurrencyTag, class Structure, class Visitor, class... Options>
std::enable_if_t<internal::is_concurrency_tag<ConcurrencyTag>> traverse(const Structure& structure,
                                                                        Visitor&& visitor,
                                                                        const Options&... options) {
  using internal::Option;
  using Plan = internal::Plan<Structure, Options...>;
  static_assert(
      !std::is_same_v<typename Plan::Search, Plain_tour> && !Plan::template has<Option::window> &&
          !Plan::template has<Option::region> && !Plan::template has<Option::limit> &&
          !Plan::template has<Option::position>,
      "With a concurrency tag, the options are an order, an entry test, a Part and named parameters.");
  static_assert(
      !internal::Visitor_sink<std::remove_reference_t<Visitor>, typename Plan::Access>::wants_leaving,
      "A thread does not leave the faces that it enters.");
  if constexpr (std::is_same_v<ConcurrencyTag, Sequential_tag>) {
    Markless::traverse(structure, visitor, options...);
  } else {
#ifdef CGAL_LINKED_WITH_TBB
    const int threads = tbb::this_task_arena::max_concurrency();
    const auto on_all_threads = [threads](const auto& work) -> void {
      tbb::parallel_for(0, threads, [&work](int) -> void {
        // A thread that waits inside the visitor must not take up the walk a second time.
        tbb::this_task_arena::isolate(work);
      });
    };
    internal::walk_together(structure, visitor, static_cast<std::size_t>(threads), on_all_threads,
                            options...);
#else
    static_assert(!std::is_same_v<ConcurrencyTag, Parallel_tag>,
                  "Parallel_tag needs oneTBB: link CGAL::TBB_support.");
#endif
  }
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRAVERSAL_TRAVERSE_IN_PARALLEL_H
