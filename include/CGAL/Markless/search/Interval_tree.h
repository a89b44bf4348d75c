// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERVAL_TREE_H
#define CGAL_MARKLESS_SEARCH_INTERVAL_TREE_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/search/internal/intervals.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// Finds the closed intervals that hold a value. It is a model of SearchTree, which lists the queries.
///
/// \tparam Value any type with a `<`
///
/// A query takes O(log n + k) time, and counting takes O(log^2 n). Building takes O(n log n) time and O(n)
/// memory. See doc/search.md.
template <class Value>
class Interval_tree : public internal::Search_interface<Interval_tree<Value>, Value> {
  using Index = internal::Index;

public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of pairs of ends, which may be equal; or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the pairs; default: identity)
  /// \throws Non_finite_error with the index of the interval
  /// \throws Invalid_input_error with the index of an interval that ends before it starts
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Interval_tree(const Range& range, const NamedParameters& np = parameters::default_values()) {
    const std::vector<std::array<Value, 2>> intervals = internal::intervals_of_range<Value>(range, np);
    Sorted sorted;
    for (const std::size_t end : {0, 1}) {
      sorted[end].reserve(intervals.size());
      for (Index i = 0; i < intervals.size(); ++i) sorted[end].push_back({intervals[i], i});
      std::stable_sort(sorted[end].begin(), sorted[end].end(),
                       [end](const Entry& a, const Entry& b) -> bool { return a.ends[end] < b.ends[end]; });
      internal::reserve_large(ends_[end], intervals.size());
      internal::reserve_large(names_[end], intervals.size());
    }
    construct_interval_tree(sorted, 0, intervals.size());
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Interval_tree)

  /// Returns the number of intervals.
  std::size_t size() const { return names_[0].size(); }

private:
  friend typename Interval_tree::Search_interface;

  struct Entry {
    std::array<Value, 2> ends;
    Index name;
  };
  /// By the lower end, and by the upper.
  using Sorted = std::array<std::vector<Entry>, 2>;

  struct Node {
    Value middle;
    /// The index of its two lists.
    Index first, last;
    std::array<Index, 2> children;
  };

  /// At most half of the intervals lie wholly on either side of it.
  static Value median_end(const Sorted& sorted, std::size_t first, std::size_t last) {
    std::array<std::size_t, 2> next = {first, first};
    const auto least = [&]() -> std::size_t {
      return sorted[1][next[1]].ends[1] < sorted[0][next[0]].ends[0] ? 1 : 0;
    };
    for (std::size_t i = first + 1; i < last; ++i) ++next[least()];
    return sorted[least()][next[least()]].ends[least()];
  }

  Index construct_interval_tree(Sorted& sorted, std::size_t first, std::size_t last) {
    if (first == last) return internal::no_index;
    const Index node = static_cast<Index>(nodes_.size()), start = static_cast<Index>(size());
    const Value middle = median_end(sorted, first, last);
    std::size_t left_end = 0, right_start = 0;
    for (const std::size_t end : {0, 1}) {
      Entry* const list = sorted[end].data();
      // In the order of the lower ends, those on the right are last already; and the other way round.
      Entry* const right =
          end == 0 ? std::partition_point(list + first, list + last,
                                          [&](const Entry& e) -> bool { return !(middle < e.ends[0]); })
                   : std::stable_partition(list + left_end, list + last,
                                           [&](const Entry& e) -> bool { return !(middle < e.ends[0]); });
      if (end == 0)
        left_end = static_cast<std::size_t>(
            std::stable_partition(list + first, right,
                                  [&](const Entry& e) -> bool { return e.ends[1] < middle; }) -
            list);
      right_start = static_cast<std::size_t>(right - list);
      // The middle is the end of an interval, so the recursion ends.
      CGAL_assertion(left_end < right_start);
      for (std::size_t i = left_end; i < right_start; ++i) {
        const Entry& entry = list[end == 0 ? i : left_end + right_start - 1 - i];
        ends_[end].push_back(entry.ends[end]);
        names_[end].push_back(entry.name);
      }
    }
    nodes_.push_back({middle, start, static_cast<Index>(size()), {}});
    const Index left = construct_interval_tree(sorted, first, left_end),
                right = construct_interval_tree(sorted, right_start, last);
    nodes_[node].children = {left, right};
    return node;
  }

  /// QueryIntervalTree. It walks along a list in steps that double, which is no slower, and lets it count.
  template <class Sink>
  bool search(const Value& q, Sink& sink) const {
    internal::require_finite_query(q);
    for (Index number = nodes_.empty() ? internal::no_index : 0; number != internal::no_index;
         sink.visit_node()) {
      const Node& node = nodes_[number];
      const std::size_t side = q < node.middle ? 0 : 1, length = node.last - node.first;
      const auto holds = [&](const Value& end) -> bool { return side == 0 ? !(q < end) : !(end < q); };
      const Value* const list = ends_[side].data() + node.first;
      std::size_t reach = 0;
      while (reach < length && holds(list[reach])) reach = 2 * reach + 1;
      const Index* const names = names_[side].data() + node.first;
      if (reach > 0 &&
          !sink.take(
              names,
              names + (std::partition_point(list + reach / 2, list + std::min(reach, length), holds) - list)))
        return false;
      number = node.children[side];
    }
    return true;
  }

  std::vector<Node> nodes_;
  /// The lists by lower end, ascending, and by upper end, descending.
  std::array<std::vector<Value>, 2> ends_;
  std::array<std::vector<Index>, 2> names_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_INTERVAL_TREE_H
