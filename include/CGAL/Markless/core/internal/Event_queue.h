// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_EVENT_QUEUE_H
#define CGAL_MARKLESS_CORE_INTERNAL_EVENT_QUEUE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <CGAL/assertions.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// The events ahead of a sweep, earliest first. Each belongs to one *owner*, a node of the status, and is
/// taken out when that node gets another neighbour. So the queue never outgrows the status.
///
/// A binary heap that keeps each owner's member `place` up to date; Boost's mutable heaps need a linked list
/// for that. `IsEarlier` compares two owners exactly, and is asked only if the bounds on their times overlap.
template <class Owner, class IsEarlier>
class Event_queue {
public:
  struct Event {
    Bounds<double> time;
    Owner* owner;
  };

  explicit Event_queue(const IsEarlier& is_earlier) : is_earlier_(is_earlier) {}

  bool empty() const { return heap_.empty(); }
  const Event& top() const { return heap_.front(); }

  void push(const Event& event) {
    CGAL_assertion(event.owner->place == no_index);
    heap_.push_back(event);
    rise(heap_.size() - 1, event);
  }

  /// Does nothing if the owner has no event.
  CGAL_MARKLESS_INLINE void erase(Owner& owner) {
    if (owner.place == no_index) return;
    CGAL_assertion(heap_[owner.place].owner == &owner);
    fill(owner.place);
    owner.place = no_index;
  }

private:
  static std::size_t parent(std::size_t place) { return (place - 1) / 2; }
  static std::size_t first_child(std::size_t place) { return 2 * place + 1; }

  CGAL_MARKLESS_INLINE bool precedes(const Event& a, const Event& b) const {
    const bool is_before = a.time.high < b.time.low;
    if (CGAL_MARKLESS_LIKELY(is_before != (b.time.high < a.time.low))) return is_before;
    return is_earlier_(*a.owner, *b.owner);
  }

  CGAL_MARKLESS_INLINE void put(std::size_t place, const Event& event) {
    heap_[place] = event;
    event.owner->place = static_cast<Index>(place);
  }

  void rise(std::size_t hole, const Event& event) {
    for (; hole > 0 && precedes(event, heap_[parent(hole)]); hole = parent(hole))
      put(hole, heap_[parent(hole)]);
    put(hole, event);
  }

  /// With the last event. That is likely to belong near the bottom, so the hole goes all the way down first.
  void fill(std::size_t hole) {
    const Event last = heap_.back();
    heap_.pop_back();
    if (hole == heap_.size()) return;
    for (std::size_t child = first_child(hole); child < heap_.size(); child = first_child(hole)) {
      if (child + 1 < heap_.size()) child += std::size_t{precedes(heap_[child + 1], heap_[child])};
      put(hole, heap_[child]);
      hole = child;
    }
    rise(hole, last);
  }

  std::vector<Event> heap_;
  IsEarlier is_earlier_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_EVENT_QUEUE_H
