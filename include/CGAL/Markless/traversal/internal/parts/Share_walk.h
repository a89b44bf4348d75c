// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SHARE_WALK_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SHARE_WALK_H

#include <CGAL/Markless/subdivision/internal/Habitat.h>
#include <CGAL/Markless/traversal/internal/Walk_state.h>
#include <CGAL/Markless/traversal/internal/parts/Part_walk.h>
#include <CGAL/Markless/traversal/policies.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <iterator>
#include <optional>
#include <utility>

namespace CGAL::Markless::internal {

/// A part that goes down its share of a list, and reports what belongs to each item. It depends on no
/// address, so any process with the same list gets the same parts.
///
/// `Pieces` reports for one item: `open(sink, place)` begins, and `step(sink)` goes on until it `is_done()`.
template <class Pieces>
class Share_walk {
  using Access = typename Pieces::Access;

public:
  template <class Given>
  Share_walk(const Given& access, const Part& part)
      : pieces_(std::in_place, access), has_head_(part.index() == 0) {
    const std::size_t count = items_of(access).size(),
                      first = first_of_part(part.index(), part.count(), count);
    next_ = std::next(items_of(access).begin(), static_cast<std::ptrdiff_t>(first));
    left_ = first_of_part(std::uint64_t{part.index()} + 1, part.count(), count) - first;
  }

  const Drawing<Access>& drawing() const { return pieces_.drawing(); }

  /// Hands up to so many of its items to a walk that is done.
  void give(Share_walk& other, std::size_t count) {
    other.next_ = next_;
    other.left_ = std::min(count, left_);
    other.has_head_ = std::exchange(has_head_, false);
    skip(other.left_);
  }

  void give_up() { left_ = 0; }

  static void start(const std::optional<typename Access::Halfedge>&) {}

  Walk_state<Access> state() const {
    Walk_state<Access> s = pieces_.state();
    s.steps_left = left_;
    s.phase = first_surface_phase;
    s.is_second_pass = has_head_;
    return s;
  }

  void restore(const Walk_state<Access>& s) {
    require_fit(s.phase == first_surface_phase && s.steps_left <= left_);
    skip(left_ - s.steps_left);
    has_head_ = s.is_second_pass;
    pieces_.restore(s);
  }

  bool is_done() const { return left_ == 0 && !has_head_ && pieces_.is_done(); }

  template <class Sink>
  void run(Sink& sink) {
    if (std::exchange(has_head_, false)) pieces_.report_head(sink);
    while (!sink.is_full() && !is_done()) {
      if (pieces_.is_done()) {
        pieces_.open(sink, next_);
        ++next_;
        --left_;
      } else {
        pieces_.step(sink);
      }
    }
  }

private:
  void skip(std::size_t count) {
    std::advance(next_, static_cast<std::ptrdiff_t>(count));
    left_ -= count;
  }

  Pieces pieces_;
  Item_iterator<Access> next_{};
  std::size_t left_ = 0;
  bool has_head_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_PARTS_SHARE_WALK_H
