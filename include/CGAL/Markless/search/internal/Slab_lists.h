// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_SLAB_LISTS_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_SLAB_LISTS_H

#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/core/internal/spans.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <numeric>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// The skeleton of a segment tree: a complete binary tree over numbered slabs, in which each node lists the
/// items that span its slabs but not its parent's. The children of node i are 2i and 2i + 1.
class Slab_lists {
public:
  Slab_lists() = default;

  /// From the slabs that each item spans.
  Slab_lists(std::size_t slabs, const std::vector<Span>& extents) {
    while (std::size_t{1} << height_ < slabs) ++height_;
    const Span all = {0, std::size_t{1} << height_};
    reserve_large(starts_, 2 * all.last + 1);
    starts_.assign(2 * all.last + 1, 0);
    std::size_t total = 0;
    for (const Span& extent : extents)
      insert_segment_tree(1, all, extent, [&](std::size_t node) -> void { ++starts_[node], ++total; });
    reserve_large(items_, to_index(total, "entries of a segment tree"));
    items_.resize(total);
    std::partial_sum(starts_.begin(), starts_.end(), starts_.begin());
    for (Index item = static_cast<Index>(extents.size()); item-- > 0;)
      insert_segment_tree(1, all, extents[item],
                          [&](std::size_t node) -> void { items_[--starts_[node]] = item; });
  }

  template <class IsLess>
  void sort_lists(const IsLess& is_less) {
    for (std::size_t node = 1; node + 1 < starts_.size(); ++node)
      std::sort(items_.data() + starts_[node], items_.data() + starts_[node + 1], is_less);
  }

  /// QuerySegmentTree: calls `take` with each list on the way down to a slab, until that returns false.
  template <class Sink, class Take>
  bool query_segment_tree(std::size_t slab, Sink& sink, const Take& take) const {
    const std::size_t leaf = (std::size_t{1} << height_) + slab;
    CGAL_assertion(leaf + 1 < starts_.size());
    // The whole way is known, so its nodes can be fetched at once.
    for (std::size_t node = leaf; node > 0; node /= 2) prefetch(&starts_[node]);
    for (std::size_t node = leaf; node > 0; node /= 2) prefetch(items_.data() + starts_[node]);
    for (int level = height_; level >= 0; --level, sink.visit_node()) {
      const std::size_t node = leaf >> level;
      if (starts_[node] != starts_[node + 1] &&
          !take(items_.data() + starts_[node], items_.data() + starts_[node + 1]))
        return false;
    }
    return true;
  }

private:
  template <class Store>
  static void insert_segment_tree(std::size_t node, Span slabs, const Span& extent, const Store& store) {
    if (extent.first <= slabs.first && slabs.last <= extent.last) return store(node);
    CGAL_assertion(slabs.size() > 1);
    const auto [left, right] = Span_algorithm::divide(slabs);
    if (extent.first < left.last) insert_segment_tree(2 * node, left, extent, store);
    if (right.first < extent.last) insert_segment_tree(2 * node + 1, right, extent, store);
  }

  int height_ = 0;
  std::vector<Index> starts_ = {0, 0, 0};
  std::vector<Index> items_;
};

/// The distinct ends of some intervals, in order.
template <class Value>
class Slab_ends {
public:
  Slab_ends() = default;

  /// Also gives the ranks of the two ends of each.
  Slab_ends(const std::vector<std::array<Value, 2>>& intervals, std::vector<Span>& ranks) {
    std::vector<std::pair<Value, Index>> sorted;
    sorted.reserve(to_index(2 * intervals.size(), "ends of intervals"));
    for (Index i = 0; i < 2 * intervals.size(); ++i) sorted.emplace_back(intervals[i / 2][i % 2], i);
    std::sort(sorted.begin(), sorted.end());
    ranks.resize(intervals.size());
    reserve_large(ends_, sorted.size());
    for (const auto& [value, end] : sorted) {
      if (ends_.empty() || ends_.back() < value) ends_.push_back(value);
      (end % 2 == 0 ? ranks[end / 2].first : ranks[end / 2].last) = ends_.size() - 1;
    }
  }

  std::size_t size() const { return ends_.size(); }
  const Value& operator[](std::size_t rank) const { return ends_[rank]; }
  /// How many are less.
  std::size_t rank(const Value& q) const {
    return static_cast<std::size_t>(std::lower_bound(ends_.begin(), ends_.end(), q) - ends_.begin());
  }

private:
  std::vector<Value> ends_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_SLAB_LISTS_H
