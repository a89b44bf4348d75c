// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SWEEP_INTERNAL_CROSSING_QUEUE_H
#define CGAL_MARKLESS_SWEEP_INTERNAL_CROSSING_QUEUE_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <CGAL/Bbox_2.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// The crossings ahead of the sweep, least first. Each belongs to one *owner*, a node of the status, and is
/// taken out when that gets another neighbour; so the queue never outgrows the status.
///
/// A binary heap that tells the owners their places. Boost's mutable heaps keep a linked list for that.
template <class Traits, class Owner>
class Crossing_queue {
public:
  explicit Crossing_queue(const Site_pool<Traits>& pool) : pool_(pool) {}

  bool empty() const { return heap_.empty(); }
  Owner& top() const { return *heap_.front().owner; }

  /// The owner has its `crossing` and `box` set.
  void push(Owner& owner) {
    owner.fine_x.reset();
    heap_.emplace_back();
    settle(heap_.size() - 1, {owner.box.xmin(), owner.box.xmax(), &owner});
  }

  void erase(Owner& owner) {
    if (owner.place == no_index) return;
    std::size_t hole = owner.place;
    owner.place = no_index;
    const Entry last = heap_.back();
    heap_.pop_back();
    if (hole == heap_.size()) return;
    // The last entry is likely to belong near the bottom, so the hole goes all the way down first.
    for (std::size_t child = 2 * hole + 1; child < heap_.size(); child = 2 * hole + 1) {
      if (child + 1 < heap_.size()) child += is_less(heap_[child + 1], heap_[child]);
      put(hole, heap_[child]);
      hole = child;
    }
    settle(hole, last);
  }

private:
  struct Entry {
    double least_x;
    double greatest_x;
    Owner* owner;
  };

  bool is_less(const Entry& a, const Entry& b) const {
    const bool is_before = a.greatest_x < b.least_x;
    if (CGAL_MARKLESS_LIKELY(is_before != (b.greatest_x < a.least_x))) return is_before;
    return is_less_exactly(*a.owner, *b.owner);
  }

  CGAL_MARKLESS_NOINLINE bool is_less_exactly(Owner& a, Owner& b) const {
    if constexpr (fits_doubles<typename Traits::Point_2>() && !is_detected<Evaluator_probe, Traits>) {
      if (a.box.x_span() > 0 || b.box.x_span() > 0) {
        if (fine_x(a).is_certainly_less(fine_x(b))) return true;
        if (fine_x(b).is_certainly_less(fine_x(a))) return false;
      }
    }
    return pool_.compare_xy(a.crossing, a.box, b.crossing, b.box) == SMALLER;
  }

  /// In a thin fan all the boxes overlap. This is computed once, and then settles the comparisons on each
  /// level.
  const Fine_number& fine_x(Owner& owner) const {
    const auto [falling, rising] = owner.crossing;
    if (!owner.fine_x)
      owner.fine_x = fine_x_of_crossing<Traits>(pool_.points[falling.left], pool_.points[falling.right],
                                                pool_.points[rising.left], pool_.points[rising.right]);
    return *owner.fine_x;
  }

  void put(std::size_t place, const Entry& entry) {
    heap_[place] = entry;
    entry.owner->place = static_cast<Index>(place);
  }

  void settle(std::size_t hole, const Entry& entry) {
    for (; hole > 0 && is_less(entry, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2)
      put(hole, heap_[(hole - 1) / 2]);
    put(hole, entry);
  }

  const Site_pool<Traits>& pool_;
  std::vector<Entry> heap_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SWEEP_INTERNAL_CROSSING_QUEUE_H
