// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_WALK_TOGETHER_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_WALK_TOGETHER_H

#include <CGAL/Markless/traversal/internal/Plan.h>
#include <CGAL/Markless/traversal/internal/parts/Share_walk.h>
#include <CGAL/Markless/traversal/internal/parts/Shared_walk.h>

#include <cstddef>
#include <mutex>
#include <optional>
#include <type_traits>
#include <utility>

namespace CGAL::Markless::internal {

/// Each thread takes the next few items of the list, and reports what belongs to them.
template <class Pieces, class Access, class Visitor, class OnAllThreads>
void share_list(const Access& access, const Part& part, Visitor& visitor,
                const OnAllThreads& on_all_threads) {
  constexpr std::size_t items_at_once = 256;
  Share_walk<Pieces> rest(access, part);
  std::mutex lock;
  on_all_threads([&]() -> void {
    std::unique_lock<std::mutex> guard(lock);
    with_own_visitor(visitor, [&](auto& own) -> void {
      Visitor_sink<std::remove_reference_t<decltype(own)>, Access> sink(own);
      for (Share_walk<Pieces> walk = rest; !rest.is_done();) {
        rest.give(walk, items_at_once);
        run_unlocked(walk, sink, guard, [&rest]() -> void { rest.give_up(); });
      }
    });
  });
}

/// The walk of a structure on several threads. `on_all_threads(work)` calls `work()` any number of times at
/// once, and waits for those calls.
template <class Structure, class Visitor, class OnAllThreads, class... Options>
void walk_together(const Structure& structure, Visitor& visitor, [[maybe_unused]] std::size_t threads,
                   const OnAllThreads& on_all_threads, const Options&... options) {
  using Access = typename Plan<Structure, Options...>::Access;
  const Plan<Structure, Options...> plan(structure, options...);
  std::optional<Part> part;
  if constexpr (has_option<Option::part, Options...>) part = option_of<Option::part>(options...);
  if constexpr (habitat_of<Access>() == Habitat::none) {
  } else if constexpr (leaves_plane<Access, Options...>) {
    share_list<Pieces_for<Access, Options...>>(plan.access(), part.value_or(Part(0, 1)), visitor,
                                               on_all_threads);
  } else {
    static_assert(std::is_same_v<Order_of<Options...>, Lexicographic_order>,
                  "Threads have no distance order in the plane.");
    if constexpr (habitat_of<Access>() == Habitat::plane_or_surface) {
      if (is_closed(Drawing<Access>(plan.access())))
        return share_list<Pieces_for<Access, Options...>>(plan.access(), part.value_or(Part(0, 1)), visitor,
                                                          on_all_threads);
    }
    with_known_layout(plan.access(), [&](const auto& access) -> void {
      Shared_walk<std::decay_t<decltype(access)>, Search_of<Options...>>(access, part, threads)
          .run(visitor, on_all_threads);
    });
  }
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_WALK_TOGETHER_H
