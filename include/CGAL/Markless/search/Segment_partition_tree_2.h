// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_SEGMENT_PARTITION_TREE_2_H
#define CGAL_MARKLESS_SEARCH_SEGMENT_PARTITION_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/search/internal/Partition_forest.h>
#include <CGAL/Markless/search/internal/segments.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless {

/// Finds the segments that meet a `Line_2`. It is a model of SearchTree, which lists the queries. A line
/// without a direction throws `Invalid_input_error`.
///
/// It is a partition tree of the segments' left ends, in which each node has a partition tree of their right
/// ends. A query takes O(n^0.793 log n) time. Building takes expected O(n log^3 n) time and O(n log n)
/// memory. See doc/search.md.
///
/// \tparam Kernel a kernel
template <class Kernel>
class Segment_partition_tree_2
    : public internal::Search_interface<Segment_partition_tree_2<Kernel>, typename Kernel::Line_2> {
  using Point = typename Kernel::Point_2;
  using Index = internal::Index;
  using Halfplane = internal::Halfplane<Kernel>;
  using Node = typename internal::Partition_forest<Kernel>::Node;

public:
  /// Builds the tree. The segments may cross, and may have length zero.
  ///
  /// \tparam Range a range of `Segment_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the segments; default: identity),
  ///   `random_seed` (an unsigned integer; default: 0)
  /// \throws Non_finite_error with the index of the segment
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Segment_partition_tree_2(const Range& range,
                                    const NamedParameters& np = parameters::default_values())
      : lefts_(internal::seed_parameter(np)), rights_(internal::seed_parameter(np)) {
    const std::vector<std::array<Point, 2>> segments = internal::segment_ends_of<Kernel>(range, np);
    if (segments.empty()) return;
    lefts_.add_tree(internal::named_points_of<Sequential_tag>(internal::first_ends_of(segments),
                                                              parameters::default_values()));
    internal::Named_points<Point> entries;
    for (const Index name : lefts_.table.names)
      entries.push_back({right_ends_.emplace_back(segments[name][1]), name});
    // The root needs none, since only children are selected.
    associated_.resize(lefts_.nodes.size());
    for (std::size_t i = 1; i < lefts_.nodes.size(); ++i) {
      const Node& node = lefts_.nodes[i];
      if (node.children > 0)
        associated_[i] = rights_.add_tree({entries.begin() + node.first, entries.begin() + node.last});
    }
    left_bounds_ = lefts_.nodes[0].box;
    right_bounds_ =
        internal::Box<typename Kernel::FT>::round(entries.data(), entries.data() + entries.size());
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Segment_partition_tree_2)

  /// Returns the number of segments.
  std::size_t size() const { return right_ends_.size(); }

private:
  friend typename Segment_partition_tree_2::Search_interface;

  /// SelectIntSegments: those with the left end strictly on the left of a line, and the right end on its
  /// right or on it. A `sense` of -1 turns the line round.
  template <class Sink>
  bool select_int_segments(const typename Kernel::Line_2& line, int sense, Sink& sink) const {
    const std::array<Halfplane, 1> this_side = {Halfplane(line, true, left_bounds_, sense)},
                                   other_side = {Halfplane(line, false, right_bounds_, -sense)};
    const auto take_leaf = [&](const Node& leaf, std::uint64_t mask) -> bool {
      return sink.take_some(
          &lefts_.table.names[leaf.first],
          mask & other_side[0].mask_of_points(&right_ends_[leaf.first], leaf.last - leaf.first));
    };
    const auto take_node = [&](Index node) -> bool {
      return lefts_.nodes[node].children == 0
                 ? take_leaf(lefts_.nodes[node], ~std::uint64_t{0})
                 : rights_.select_in_halfplanes(associated_[node], other_side, 1, sink);
    };
    return lefts_.select_in_halfplanes(0, this_side, 1, sink, take_node, take_leaf);
  }

  template <class Sink>
  bool search(const typename Kernel::Line_2& line, Sink& sink) const {
    const std::array<Halfplane, 2> on_line = {Halfplane(line, false, left_bounds_),
                                              Halfplane(line, false, left_bounds_, -1)};
    return size() == 0 || (select_int_segments(line, 1, sink) && select_int_segments(line, -1, sink) &&
                           lefts_.select_in_halfplanes(0, on_line, 3, sink));
  }

  internal::Partition_forest<Kernel> lefts_, rights_;
  /// For each node of the first that is no leaf, its root in the second.
  std::vector<Index> associated_;
  /// In the order of the left ends.
  std::vector<Point> right_ends_;
  internal::Box<typename Kernel::FT> left_bounds_{}, right_bounds_{};
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_SEGMENT_PARTITION_TREE_2_H
