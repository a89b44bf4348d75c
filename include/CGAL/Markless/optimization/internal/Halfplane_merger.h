// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_OPTIMIZATION_INTERNAL_HALFPLANE_MERGER_H
#define CGAL_MARKLESS_OPTIMIZATION_INTERNAL_HALFPLANE_MERGER_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/sweep/internal/Line_set.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <functional>
#include <iterator>
#include <vector>

namespace CGAL::Markless::internal {

/// A convex region, as the lines that it is above and those that it is below, each from left to right. As in
/// the sweep, a vertical line is the steepest, and its left is above it; so vertical lines are no special
/// case.
struct Convex_region {
  std::vector<Index> floors;
  std::vector<Index> ceilings;
  bool is_empty = false;
};

/// IntersectHalfplanes on the divide-and-conquer interface. A merge takes linear time.
template <class Traits>
class Halfplane_merger : public Span_algorithm {
public:
  template <class LineRange>
  explicit Halfplane_merger(const LineRange& given) : lines(given) {
    for (const typename Traits::Line_2& line : given)
      is_floor.push_back(Line_set<Traits>::runs_rightward(line));
  }

  static bool is_base_case(Span span) { return span.size() <= 1; }

  Convex_region solve_base_case(Span span) const {
    Convex_region region;
    if (span.size() == 1)
      (is_floor[span.first] ? region.floors : region.ceilings).push_back(lines.number_of(span.first));
    return region;
  }

  /// IntersectConvexRegions.
  Convex_region merge(const Convex_region& a, const Convex_region& b) const {
    if (a.is_empty || b.is_empty) return {{}, {}, true};
    // The lines are numbered from the steepest down.
    Convex_region region = {envelope(a.floors, b.floors, std::greater<>(), POSITIVE),
                            envelope(a.ceilings, b.ceilings, std::less<>(), NEGATIVE)};
    if (region.floors.empty() || region.ceilings.empty()) return region;
    for (const bool is_left : {true, false}) {
      if (!trim(region, is_left)) return {{}, {}, true};
    }
    return region;
  }

  /// Whether a floor and a ceiling close in on each other towards one end.
  bool converge(Index floor, Index ceiling, bool is_left) const {
    return (ceiling < floor) == is_left && !lines.are_parallel(floor, ceiling);
  }

  Line_set<Traits> lines;
  std::vector<bool> is_floor;

private:
  /// `inner` is the side of each line on which the region lies.
  template <class Order>
  std::vector<Index> envelope(const std::vector<Index>& a, const std::vector<Index>& b, Order order,
                              Sign inner) const {
    std::vector<Index> all, chain;
    std::merge(a.begin(), a.end(), b.begin(), b.end(), std::back_inserter(all), order);
    for (const Index line : all) {
      // Of parallel lines, the one that matters comes first.
      if (!chain.empty() && (chain.back() == line || lines.are_parallel(chain.back(), line))) continue;
      while (chain.size() > 1 &&
             lines.side(line, Meeting::of(chain[chain.size() - 2], chain.back())) != inner)
        chain.pop_back();
      chain.push_back(line);
    }
    return chain;
  }

  /// Drops the lines at one end that lie beyond where floor and ceiling cross. False if they are crossed
  /// everywhere.
  bool trim(Convex_region& region, bool is_left) const {
    const std::array<std::vector<Index>*, 2> chains = {&region.floors, &region.ceilings};
    std::array<std::size_t, 2> dropped = {0, 0};
    const auto line = [&](std::size_t c, std::size_t step) -> Index {
      return (*chains[c])[is_left ? dropped[c] + step : chains[c]->size() - 1 - dropped[c] - step];
    };
    if (!converge(line(0, 0), line(1, 0), is_left))
      return line(1, 0) >= line(0, 0) || !lines.are_parallel(line(0, 0), line(1, 0));
    for (std::size_t c = 0, settled = 0; settled < 2; c = 1 - c) {
      ++settled;
      if (dropped[c] + 1 == chains[c]->size()) continue;
      // Where the outermost vertex of one chain is, seen from the outermost line of the other: positive
      // beyond it.
      const Sign place =
          lines.side(line(1 - c, 0), Meeting::of(line(c, 0), line(c, 1))) * (c == 0 ? POSITIVE : NEGATIVE);
      if (place == NEGATIVE) continue;
      if (converge(line(0, 1 - c), line(1, c), is_left)) {
        ++dropped[c];
        settled = 0;
      } else if (place == POSITIVE) {
        return false;
      }
    }
    for (const std::size_t c : {0, 1}) {
      const std::ptrdiff_t count = static_cast<std::ptrdiff_t>(dropped[c]);
      chains[c]->erase(is_left ? chains[c]->begin() : chains[c]->end() - count,
                       is_left ? chains[c]->begin() + count : chains[c]->end());
    }
    return true;
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_OPTIMIZATION_INTERNAL_HALFPLANE_MERGER_H
