// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_RANGE_TREE_1_H
#define CGAL_MARKLESS_SEARCH_RANGE_TREE_1_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/search/internal/Search_interface.h>
#include <CGAL/Markless/search/internal/range_query.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Finds the values in a closed range, which is given as a `std::pair` of its ends. It is a model of
/// SearchTree, which lists the queries.
///
/// \tparam Value any type with a `<`
///
/// A query gives O(log n) canonical subsets. Building takes O(n log n) time and O(n) memory.
/// See doc/search.md.
template <class Value>
class Range_tree_1 : public internal::Search_interface<Range_tree_1<Value>, std::pair<Value, Value>> {
  using Index = internal::Index;

public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of values, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the values; default: identity)
  /// \throws Non_finite_error with the index of the value
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Range_tree_1(const Range& range, const NamedParameters& np = parameters::default_values()) {
    const internal::Point_reader input(range, np);
    std::vector<std::pair<Value, Index>> sorted;
    sorted.reserve(input.size());
    for (Index i = 0; i < input.size(); ++i)
      internal::require_finite_item("value", i, sorted.emplace_back(input[i], i).first);
    std::sort(sorted.begin(), sorted.end());
    for (auto& [value, name] : sorted) {
      keys_.push_back(std::move(value));
      names_.push_back(name);
    }
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Range_tree_1)

  /// Returns the number of values.
  std::size_t size() const { return keys_.size(); }

private:
  friend typename Range_tree_1::Search_interface;

  struct Node {
    bool is_leaf() const { return last - first == 1; }
    std::array<Node, 2> children() const {
      return {{{names, first, (first + last) / 2}, {names, (first + last) / 2, last}}};
    }
    internal::Index_range results() const { return {names + first, names + last}; }

    const Index* names;
    std::size_t first, last;
  };

  template <class Sink>
  bool search(const std::pair<Value, Value>& range, Sink& sink) const {
    internal::require_finite_query(range.first, range.second);
    const auto check_leaf = [&](const Node& leaf) -> bool {
      return keys_[leaf.first] < range.first || range.second < keys_[leaf.first] ||
             sink.take(leaf.results().begin(), leaf.results().end());
    };
    return size() == 0 || internal::range_query(keys_, Node{names_.data(), 0, size()}, range.first,
                                                range.second, sink, check_leaf);
  }

  std::vector<Value> keys_;
  std::vector<Index> names_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_RANGE_TREE_1_H
