// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SHARED_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SHARED_WALK_H

#include <CGAL/Markless/core/internal/detection.h>
#include <CGAL/Markless/traversal/internal/Tally.h>
#include <CGAL/Markless/traversal/internal/parts/Part_walk.h>
#include <CGAL/Markless/traversal/internal/sinks.h>
#include <CGAL/Markless/traversal/policies.h>

#include <algorithm>
#include <cstddef>
#include <mutex>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

template <class Visitor>
using Split_probe = decltype(std::declval<Visitor&>().split());

template <class Visitor>
using Join_probe = decltype(std::declval<Visitor&>().join(std::declval<Visitor&>()));

/// Calls `work(visitor)`, with a visitor of this thread's own if it can be split. The caller holds a lock.
template <class Visitor, class Work>
void with_own_visitor(Visitor& visitor, const Work& work) {
  if constexpr (is_detected<Split_probe, Visitor>) {
    std::remove_const_t<Visitor> own = visitor.split();
    work(own);
    visitor.join(own);
  } else {
    static_assert(!is_detected<Join_probe, Visitor>,
                  "A visitor with join needs split(), or all threads would share it.");
    work(visitor);
  }
}

/// Runs a walk without the lock. After an exception it calls `give_up`, with the lock.
template <class Walk, class Sink, class GiveUp>
void run_unlocked(Walk& walk, Sink& sink, std::unique_lock<std::mutex>& guard, const GiveUp& give_up) {
  guard.unlock();
  try {
    walk.run(sink);
  } catch (...) {
    guard.lock();
    give_up();
    throw;
  }
  guard.lock();
}

/// A walk in the plane that several threads do together. Each takes the next share of the vertices, and walks
/// the pieces of the tour that belong to it. The lock covers only that hand-out, and the visitor's `split`
/// and `join`.
template <class Access, class Search>
class Shared_walk {
  using Walk = Part_walk<Access, Search>;

public:
  /// Without a part, the whole structure.
  Shared_walk(const Access& access, const std::optional<Part>& part, std::size_t threads)
      : access_(access),
        stops_(Stops::for_threads(access.number_of_halfedges(), threads)),
        is_whole_(!part || part->count() == 1),
        has_head_(!part || part->index() == 0) {
    if (part && !is_whole_) {
      const Walk walk(access, *part);
      stops_ = walk.stops();
      rest_ = walk.share();
    } else {
      rest_ = whole_list();
    }
  }

  /// `on_all_threads(work)` calls `work()` any number of times at once, and waits for those calls.
  template <class Visitor, class OnAllThreads>
  void run(Visitor& visitor, const OnAllThreads& on_all_threads) {
    run_passes(visitor, on_all_threads);
    // Pieces that disagree on which way round the faces run may overlap; see Graph_walk.
    if constexpr (may_be_mirrored<Access> && can_be_tallied<Access>) {
      if (!is_whole_ || senses_ != 3) return;
      Tally<Access> tally(access_);
      rest_ = whole_list();
      has_head_ = true;
      steps_ = 0;
      run_passes(tally, [](const auto& work) -> void { work(); });
      tally.require_each_once();
    }
  }

private:
  template <class Visitor, class OnAllThreads>
  void run_passes(Visitor& visitor, const OnAllThreads& on_all_threads) {
    // A graph is searched for further roots only if the steps so far do not add up to all its halfedges.
    if constexpr (!Access::has_holes) {
      if (is_whole_) first_root_ = Graph_segments<Access, Search>(access_).find_first_root();
    }
    const auto pass = [&](Seek seek) -> bool {
      on_all_threads([&]() -> void { work_for(visitor, seek); });
      const std::lock_guard<std::mutex> guard(lock_);
      return steps_ == access_.number_of_halfedges();
    };
    if (pass(is_whole_ ? Seek::stops : Seek::both) || !is_whole_) return;
    rest_ = whole_list();
    if (Access::has_holes || !pass(Seek::roots)) throw_not_plane();
  }

  /// Counting a linked list would take a pass of its own.
  Share<Access> whole_list() const { return {access_.vertices_begin(), ~std::size_t{0}}; }

  template <class Visitor>
  void work_for(Visitor& visitor, Seek seek) {
    std::unique_lock<std::mutex> guard(lock_);
    with_own_visitor(visitor, [&](auto& own) -> void { this->work(own, seek, guard); });
  }

  /// Holds the lock between shares only.
  template <class Visitor>
  void work(Visitor& visitor, Seek seek, std::unique_lock<std::mutex>& guard) {
    Visitor_sink<Visitor, Access> sink(visitor);
    Walk walk(access_, stops_);
    if constexpr (!Access::has_holes) walk.segments().pass_over(first_root_);
    if (std::exchange(has_head_, false)) walk.segments().start_head();
    const bool wants_all =
        !Access::has_holes &&
        (seek != Seek::stops ||
         (sink.wants_isolated_vertices && (!Access::is_connected || walk.drawing().halfedge_count == 0)));
    for (walk.take(next_share(wants_all), seek); !walk.is_done(); walk.take(next_share(wants_all), seek))
      run_unlocked(walk, sink, guard, [this]() -> void { rest_.size = 0; });
    steps_ += walk.drawing().halfedge_count - walk.segments().unvisited();
    if constexpr (!Access::has_holes) senses_ |= walk.segments().senses();
  }

  /// The vertices up to the next one that has stops; or, unless all are wanted, that one alone.
  Share<Access> next_share(bool wants_all) {
    const typename Access::Vertex_iterator first = rest_.first, end = access_.vertices_end();
    const std::size_t most = rest_.size;
    typename Access::Vertex_iterator v = first;
    std::size_t count = 0;
    for (; count < most && v != end && !stops_.picks(typename Access::Vertex(*v)); ++v) ++count;
    const std::size_t picked = count < most && v != end ? 1 : 0;
    rest_ = {picked == 0 ? v : std::next(v), most - count - picked};
    return wants_all ? Share<Access>{first, count + picked} : Share<Access>{v, picked};
  }

  const Access access_;
  Stops stops_;

  bool is_whole_;
  std::optional<typename Access::Halfedge> first_root_;

  std::mutex lock_;
  Share<Access> rest_;
  bool has_head_;
  std::size_t steps_ = 0;
  unsigned senses_ = 0;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SHARED_WALK_H
