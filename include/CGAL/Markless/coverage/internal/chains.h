// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_INTERNAL_CHAINS_H
#define CGAL_MARKLESS_COVERAGE_INTERNAL_CHAINS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/subdivision/internal/Site_pool.h>

#include <algorithm>
#include <vector>

namespace CGAL::Markless::internal {

/// The distinct ones of some segments between numbered vertices, without those of length zero.
class Segment_set {
public:
  /// `list_all(add)` calls `add(a, b)` with the ends of each segment, and is itself called twice.
  template <class ListAll>
  Segment_set(std::size_t vertex_count, const ListAll& list_all) {
    const Index_lists all = group_by_key(vertex_count, [&list_all](const auto& add) -> void {
      list_all([&add](Index a, Index b) -> void {
        if (a != b) add(std::min(a, b), std::max(a, b));
      });
    });
    right_ends_.starts.reserve(vertex_count + 1);
    for (std::size_t left = 0; left < vertex_count; ++left) {
      right_ends_.append(all[left]);
      right_ends_.close_set();
    }
  }

  std::size_t vertex_count() const { return right_ends_.size(); }

  /// The segments are numbered in the order of their lesser ends, and then of their greater ends.
  Index number_of(Index a, Index b) const {
    const Index_range ends = right_ends_[std::min(a, b)];
    const Index* const found = std::lower_bound(ends.begin(), ends.end(), std::max(a, b));
    CGAL_assertion(found != ends.end() && *found == std::max(a, b));
    return static_cast<Index>(found - right_ends_.items.data());
  }

  /// Calls `take(lesser, greater)` for each, in that order.
  template <class Take>
  void for_each(const Take& take) const {
    for (Index left = 0; left < vertex_count(); ++left) {
      for (const Index right : right_ends_[left]) take(left, right);
    }
  }

private:
  Index_lists right_ends_;
};

/// Merges segments into *chains*, and returns the vertices of each. A chain goes on through each vertex that
/// has just two segments, unless it `is_stop`. A chain without an end starts and ends at its least vertex.
template <class IsStop>
Index_lists chains_of(const Segment_set& segments, const IsStop& is_stop) {
  const Index_lists neighbors = group_by_key(segments.vertex_count(), [&segments](const auto& add) -> void {
    segments.for_each([&add](Index a, Index b) -> void {
      add(a, b);
      add(b, a);
    });
  });
  const auto is_end = [&](Index vertex) -> bool { return neighbors[vertex].size() != 2 || is_stop(vertex); };
  std::vector<char> is_passed(neighbors.size());
  Index_lists chains;
  const auto follow = [&](Index start, Index vertex) -> void {
    chains.items.push_back(start);
    for (; vertex != start && !is_end(vertex);
         vertex = neighbors[vertex].begin()[neighbors[vertex].begin()[0] == chains.items.end()[-2] ? 1 : 0]) {
      chains.items.push_back(vertex);
      is_passed[vertex] = 1;
    }
    chains.items.push_back(vertex);
    chains.close_list();
  };
  for (Index start = 0; start < neighbors.size(); ++start) {
    if (!is_end(start)) continue;
    for (const Index second : neighbors[start]) {
      if (is_end(second) ? start < second : is_passed[second] == 0) follow(start, second);
    }
  }
  for (Index start = 0; start < neighbors.size(); ++start) {
    if (!is_end(start) && is_passed[start] == 0) follow(start, *neighbors[start].begin());
  }
  return chains;
}

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_COVERAGE_INTERNAL_CHAINS_H
