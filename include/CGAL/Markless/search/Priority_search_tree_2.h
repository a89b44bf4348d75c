// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_PRIORITY_SEARCH_TREE_2_H
#define CGAL_MARKLESS_SEARCH_PRIORITY_SEARCH_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/search/internal/Box.h>

#include <algorithm>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// A closed rectangle that has no left side.
template <class FT>
struct Three_sided_range {
  /// The bounds: `x_max` is the right side, `y_min` the bottom and `y_max` the top.
  FT x_max, y_min, y_max;
};

/// Finds the points in a `Three_sided_range`. It is a model of SearchTree, which lists the queries.
///
/// It is a heap by x and a search tree by y. To leave another side open, turn the points with
/// the `point_map`.
///
/// \tparam Kernel a kernel
///
/// A query takes O(log n + k) time. Building takes O(n log n) time and O(n) memory. See doc/search.md.
template <class Kernel>
class Priority_search_tree_2 : public internal::Search_interface<Priority_search_tree_2<Kernel>,
                                                                 Three_sided_range<typename Kernel::FT>> {
  using FT = typename Kernel::FT;
  using Entry = internal::Named_point<typename Kernel::Point_2>;
  /// A subtree: its root, and then its two halves.
  using Node = internal::Span;

public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of `Point_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the points; default: identity)
  /// \throws Non_finite_error with the index of the point
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Priority_search_tree_2(const Range& range,
                                  const NamedParameters& np = parameters::default_values()) {
    internal::Named_points<typename Kernel::Point_2> entries =
        internal::named_points_of<Sequential_tag>(range, np);
    internal::sort_values<Sequential_tag>(entries.data(), entries.size(), internal::Along<Kernel, 1>());
    cuts_.resize(entries.size());
    build(entries.data(), {0, entries.size()});
    table_.append(entries);
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Priority_search_tree_2)

  /// Returns the number of points.
  std::size_t size() const { return cuts_.size(); }

private:
  friend typename Priority_search_tree_2::Search_interface;

  static std::pair<Node, Node> children(const Node& node) {
    return internal::Span_algorithm::divide({node.first + 1, node.last});
  }

  /// The node's points are in order along y.
  void build(Entry* entries, const Node& node) {
    if (node.size() <= 1) return;
    Entry* const leftmost =
        std::min_element(entries + node.first, entries + node.last, internal::Along<Kernel, 0>());
    std::rotate(entries + node.first, leftmost, leftmost + 1);
    const auto [lower, upper] = children(node);
    cuts_[node.first] = entries[upper.first].point.y();
    build(entries, lower);
    build(entries, upper);
  }

  template <class Sink>
  bool report_in_subtree(const Node& node, const FT& x_max, Sink& sink) const {
    if (node.size() == 0 || x_max < table_.points[node.first].x()) return true;
    sink.visit_node();
    const auto [lower, upper] = children(node);
    return table_.take(node.first, node.first + 1, sink) && report_in_subtree(lower, x_max, sink) &&
           report_in_subtree(upper, x_max, sink);
  }

  /// QueryPrioSearchTree, for a node on the search path of the lower end, of the upper end, or of both.
  template <class Sink>
  bool query(const Node& node, const Three_sided_range<FT>& range, bool on_lower_path, bool on_upper_path,
             Sink& sink) const {
    if (!on_lower_path && !on_upper_path) return report_in_subtree(node, range.x_max, sink);
    if (node.size() == 0 || range.x_max < table_.points[node.first].x()) return true;
    sink.visit_node();
    const FT &y = table_.points[node.first].y(), &cut = cuts_[node.first];
    if (range.y_min <= y && y <= range.y_max && !table_.take(node.first, node.first + 1, sink)) return false;
    const auto [lower, upper] = children(node);
    return (cut < range.y_min ||
            query(lower, range, on_lower_path, on_upper_path && range.y_max < cut, sink)) &&
           (range.y_max < cut ||
            query(upper, range, on_lower_path && cut < range.y_min, on_upper_path, sink));
  }

  template <class Sink>
  bool search(const Three_sided_range<FT>& range, Sink& sink) const {
    internal::require_finite_query(range.x_max, range.y_min, range.y_max);
    return query({0, size()}, range, true, true, sink);
  }

  /// No point of the lower child is higher, and none of the upper one lower.
  std::vector<FT> cuts_;
  internal::Point_table<typename Kernel::Point_2> table_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_PRIORITY_SEARCH_TREE_2_H
