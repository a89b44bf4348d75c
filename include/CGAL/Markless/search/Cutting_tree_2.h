// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_CUTTING_TREE_2_H
#define CGAL_MARKLESS_SEARCH_CUTTING_TREE_2_H

// Trees that find the lines below a point. See doc/search.md.

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/search/internal/Cutting_forest.h>

#include <cmath>
#include <cstddef>
#include <cstdint>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Finds the lines that pass below or through a `Point_2`. It is a model of SearchTree, which lists
/// the queries.
///
/// The direction of a line does not matter, and lines may repeat. A vertical line is below the points on
/// its left.
///
/// \tparam Kernel a kernel
///
/// A query gives O(log n) canonical subsets, in expected O(log n) time. Building takes expected O(n^2 log n)
/// time and memory at worst.
template <class Kernel>
class Cutting_tree_2 : public internal::Search_interface<Cutting_tree_2<Kernel>, typename Kernel::Point_2> {
public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of `Line_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the lines; default: identity), `random_seed`
  ///   (an unsigned integer; default: 0)
  /// \throws Non_finite_error with the index of the line
  /// \throws Invalid_input_error with the index of a line that has no direction
  /// \throws Size_error at once, if the tree cannot fit into memory
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Cutting_tree_2(const Range& range, const NamedParameters& np = parameters::default_values())
      : forest_(range, np) {
    forest_.require_room(16);
    forest_.add_tree(internal::indices_below(size()));
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Cutting_tree_2)

  /// Returns the number of lines.
  std::size_t size() const { return forest_.size; }
  /// Returns the number of cells in all the cuttings.
  std::size_t number_of_cells() const { return forest_.nodes.size(); }

private:
  friend typename Cutting_tree_2::Search_interface;

  template <class Sink>
  bool search(const typename Kernel::Point_2& q, Sink& sink) const {
    internal::require_finite_query(q.x(), q.y());
    return forest_.select_below_point(0, q, sink);
  }

  internal::Cutting_forest<Kernel> forest_;
};

/// Finds the lines that pass below or through both points of a `std::pair`. It is a model of SearchTree,
/// which lists the queries.
///
/// It reads lines as Cutting_tree_2 does.
///
/// \tparam Kernel a kernel
///
/// A query gives O(log^2 n) canonical subsets, in expected O(log^2 n) time. Each canonical subset of a
/// cutting tree has a cutting tree of its own, which costs another factor log n in memory.
template <class Kernel>
class Pair_cutting_tree_2
    : public internal::Search_interface<Pair_cutting_tree_2<Kernel>,
                                        std::pair<typename Kernel::Point_2, typename Kernel::Point_2>> {
  using Point = typename Kernel::Point_2;
  using Index = internal::Index;
  using Node = typename internal::Cutting_forest<Kernel>::Node;

public:
  /// Builds the tree. It throws as the constructor of Cutting_tree_2 does.
  ///
  /// \tparam Range a range of `Line_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the lines; default: identity), `random_seed`
  ///   (an unsigned integer; default: 0)
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Pair_cutting_tree_2(const Range& range, const NamedParameters& np = parameters::default_values())
      : forest_(range, np) {
    forest_.require_room(180 * std::log2(static_cast<double>(size()) / 32 + 1));
    forest_.add_tree(internal::indices_below(size()));
    associated_.resize(forest_.nodes.size(), internal::no_index);
    for (std::size_t i = 0; i < associated_.size(); ++i) {
      const Node node = forest_.nodes[i];
      if (node.middle - node.first > 64)
        associated_[i] =
            forest_.add_tree({forest_.names.begin() + node.first, forest_.names.begin() + node.middle});
    }
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Pair_cutting_tree_2)

  /// Returns the number of lines.
  std::size_t size() const { return forest_.size; }
  /// Returns the number of cells in all the cuttings.
  std::size_t number_of_cells() const { return forest_.nodes.size(); }

private:
  friend typename Pair_cutting_tree_2::Search_interface;

  /// SelectBelowPair.
  template <class Sink>
  bool search(const std::pair<Point, Point>& q, Sink& sink) const {
    internal::require_finite_query(q.first.x(), q.first.y(), q.second.x(), q.second.y());
    const auto take_node = [&](Index number) -> bool {
      if (associated_[number] != internal::no_index)
        return forest_.select_below_point(associated_[number], q.second, sink);
      const Node& node = forest_.nodes[number];
      return sink.take_some(forest_.names.data() + node.first,
                            forest_.mask_below(node.first, node.middle, q.second));
    };
    const auto take_leaf = [&](const Node& leaf, std::uint64_t mask) -> bool {
      return sink.take_some(forest_.names.data() + leaf.middle, mask & forest_.mask_below(leaf, q.second));
    };
    return forest_.select_below_point(0, q.first, sink, take_node, take_leaf);
  }

  internal::Cutting_forest<Kernel> forest_;
  /// For each node of the first tree, the root of its own; none if its subset is small.
  std::vector<Index> associated_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_CUTTING_TREE_2_H
