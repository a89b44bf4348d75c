// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_REFUSE_CROSSING_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_REFUSE_CROSSING_H

#include <CGAL/Markless/core/errors.h>
#include <CGAL/Markless/sweep/internal/Sweep.h>

#include <algorithm>
#include <cstddef>
#include <string>

namespace CGAL::Markless::internal {

/// Throws if two segments pass through an event in different directions. They may touch and overlap.
template <class Traits>
void refuse_crossing(const Event& event, const Sweep<Traits>& sweep) {
  const auto passes = [&](Index piece) -> bool { return sweep.passes(piece); };
  const auto lowest = std::find_if(event.arriving.begin(), event.arriving.end(), passes);
  if (lowest == event.arriving.end()) return;
  const Index highest = *std::find_if(event.arriving.rbegin(), event.arriving.rend(), passes);
  if (sweep.compare_slopes(*lowest, highest) == EQUAL) return;
  const std::size_t first = std::min(*lowest, highest), second = std::max(*lowest, highest);
  throw Invalid_input_error("segments " + std::to_string(first) + " and " + std::to_string(second) + " cross",
                            {first, second});
}

/// A sweep that does nothing else.
template <class Traits>
void refuse_crossings(const Linework_2<Traits>& linework) {
  struct Handler {
    bool handle(const Event& event) const {
      refuse_crossing(event, sweep);
      return true;
    }
    void foresee(Index, Index) const {}
    const Sweep<Traits>& sweep;
  };
  const Sweep_input<Traits> input = sweep_input(linework, false);
  Sweep<Traits> sweep(input);
  Handler handler{sweep};
  sweep.run(handler);
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_REFUSE_CROSSING_H
