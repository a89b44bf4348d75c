// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_SEGMENT_TREE_H
#define CGAL_MARKLESS_SEARCH_SEGMENT_TREE_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/search/internal/Slab_lists.h>
#include <CGAL/Markless/search/internal/intervals.h>

#include <cstddef>
#include <vector>

namespace CGAL::Markless {

/// Finds the closed intervals that hold a value. It is a model of SearchTree, which lists the queries.
///
/// \tparam Value any type with a `<`
///
/// A query gives O(log n) canonical subsets, in O(log n) time. Building takes O(n log n) time and memory.
/// See doc/search.md.
template <class Value>
class Segment_tree : public internal::Search_interface<Segment_tree<Value>, Value> {
public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of pairs of ends, which may be equal; or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the pairs; default: identity)
  /// \throws Non_finite_error with the index of the interval
  /// \throws Invalid_input_error with the index of an interval that ends before it starts
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Segment_tree(const Range& range, const NamedParameters& np = parameters::default_values()) {
    std::vector<internal::Span> extents;
    ends_ = internal::Slab_ends<Value>(internal::intervals_of_range<Value>(range, np), extents);
    // Of the elementary intervals, number 2i + 1 is end i, and 2i is the gap before it.
    for (internal::Span& extent : extents) extent = {2 * extent.first + 1, 2 * extent.last + 2};
    lists_ = internal::Slab_lists(2 * ends_.size() + 1, extents);
    size_ = extents.size();
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Segment_tree)

  /// Returns the number of intervals.
  std::size_t size() const { return size_; }

private:
  friend typename Segment_tree::Search_interface;

  template <class Sink>
  bool search(const Value& q, Sink& sink) const {
    internal::require_finite_query(q);
    const std::size_t rank = ends_.rank(q),
                      slab = 2 * rank + (rank < ends_.size() && !(q < ends_[rank]) ? 1 : 0);
    return lists_.query_segment_tree(
        slab, sink, [&sink](const internal::Index* first, const internal::Index* last) -> bool {
          return sink.take(first, last);
        });
  }

  internal::Slab_ends<Value> ends_;
  internal::Slab_lists lists_;
  std::size_t size_ = 0;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_SEGMENT_TREE_H
