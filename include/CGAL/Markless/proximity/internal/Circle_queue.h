// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_INTERNAL_CIRCLE_QUEUE_H
#define CGAL_MARKLESS_PROXIMITY_INTERNAL_CIRCLE_QUEUE_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/crossings.h>
#include <CGAL/Markless/core/internal/indices.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// The circle events of Fortune's sweep: a binary heap from which a false alarm can be taken out.
///
/// An `Arc` has the member `place`, which the heap keeps up. `IsEarlier` compares two arcs exactly, where the
/// bounds on their times overlap.
template <class Arc, class IsEarlier>
class Circle_queue {
public:
  struct Event {
    Bounds<double> time;
    Arc* arc;
  };

  explicit Circle_queue(const IsEarlier& is_earlier) : is_earlier_(is_earlier) {}

  bool empty() const { return heap_.empty(); }
  const Event& top() const { return heap_.front(); }

  void push(const Event& event) {
    heap_.push_back(event);
    sift_up(heap_.size() - 1, event);
  }

  /// Does nothing if the arc has no event.
  CGAL_MARKLESS_INLINE void erase(Arc* arc) {
    if (arc->place == no_index) return;
    const std::size_t hole = arc->place;
    arc->place = no_index;
    const Event last = heap_.back();
    heap_.pop_back();
    if (hole == heap_.size()) return;
    if (hole > 0 && precedes(last, heap_[(hole - 1) / 2])) return sift_up(hole, last);
    sift_down(hole, last);
  }

private:
  CGAL_MARKLESS_INLINE bool precedes(const Event& a, const Event& b) const {
    const bool is_before = a.time.high < b.time.low;
    if (CGAL_MARKLESS_UNLIKELY(is_before == (a.time.low >= b.time.high))) return is_earlier_(*a.arc, *b.arc);
    return is_before;
  }

  CGAL_MARKLESS_INLINE void put(std::size_t place, const Event& event) {
    heap_[place] = event;
    event.arc->place = static_cast<Index>(place);
  }

  void sift_up(std::size_t hole, const Event& event) {
    for (; hole > 0 && precedes(event, heap_[(hole - 1) / 2]); hole = (hole - 1) / 2)
      put(hole, heap_[(hole - 1) / 2]);
    put(hole, event);
  }

  void sift_down(std::size_t hole, const Event& event) {
    for (std::size_t child = 2 * hole + 1; child < heap_.size(); hole = child, child = 2 * hole + 1) {
      if (child + 1 < heap_.size()) child += std::size_t{precedes(heap_[child + 1], heap_[child])};
      if (!precedes(heap_[child], event)) break;
      put(hole, heap_[child]);
    }
    put(hole, event);
  }

  std::vector<Event> heap_;
  IsEarlier is_earlier_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_PROXIMITY_INTERNAL_CIRCLE_QUEUE_H
