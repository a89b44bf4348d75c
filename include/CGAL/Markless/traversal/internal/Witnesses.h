// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_WITNESSES_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_WITNESSES_H

#include <array>
#include <utility>

namespace CGAL::Markless::internal {

/// The least corner of one cycle that the searches have met so far.
template <class Halfedge>
struct Witness {
  /// Names the cycle.
  Halfedge cycle_start{};
  Halfedge corner{};
  /// A search went all the way round and found no lesser one.
  bool is_least = false;
};

/// The witnesses of the last two cycles searched, which along a border are the cycles on its two sides.
///
/// Most corners of a long coast are greater than the witness, and are refused without a search. Forgetting a
/// witness costs only the search that it would have saved, so the bound of the two-way search stands.
template <class Halfedge>
class Witnesses {
public:
  /// The witness of a cycle; `corner` itself if there is none yet.
  Witness<Halfedge>& of_cycle(const Halfedge& cycle_start, const Halfedge& corner) {
    if (recent_[0].cycle_start != cycle_start) std::swap(recent_[0], recent_[1]);
    if (recent_[0].cycle_start != cycle_start) recent_[0] = {cycle_start, corner, false};
    return recent_[0];
  }

private:
  std::array<Witness<Halfedge>, 2> recent_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_WITNESSES_H
