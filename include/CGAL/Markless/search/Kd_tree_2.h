// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_KD_TREE_2_H
#define CGAL_MARKLESS_SEARCH_KD_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/selection.h>
#include <CGAL/Markless/search/internal/Box.h>

#include <array>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// Finds the points in a closed `Iso_rectangle_2`, in O(sqrt(n) + k) time. O(n) memory, and O(n log n) time
/// to build.
///
/// A node is cut at the median of its points by count, so repeated points cost nothing. A leaf holds up
/// to 32. See doc/search.md.
template <class Kernel>
class Kd_tree_2 : public internal::Search_interface<Kd_tree_2<Kernel>, typename Kernel::Iso_rectangle_2> {
  using FT = typename Kernel::FT;
  using Entry = internal::Named_point<typename Kernel::Point_2>;

public:
  /// Named parameter: `point_map`.
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Kd_tree_2(const Range& range, const NamedParameters& np = parameters::default_values()) {
    internal::Named_points<typename Kernel::Point_2> entries =
        internal::named_points_of<Sequential_tag>(range, np);
    if (entries.empty()) return;
    bounds_ = internal::Box<FT>::round(entries.data(), entries.data() + entries.size());
    std::size_t leaves = 1;
    while (leaves * 32 < entries.size()) leaves *= 2;
    cuts_.resize(leaves);
    build_kd_tree<0>(1, entries.data(), entries.data() + entries.size());
    table_.append(entries);
  }

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Kd_tree_2)

  std::size_t size() const { return table_.names.size(); }

private:
  friend typename Kd_tree_2::Search_interface;

  /// Its children have the numbers 2i and 2i + 1.
  struct Node {
    std::size_t number, first, last;
  };

  bool is_leaf(std::size_t number) const { return number >= cuts_.size(); }

  template <int axis>
  void build_kd_tree(std::size_t number, Entry* first, Entry* last) {
    if (is_leaf(number)) return;
    Entry* const middle = first + (last - first) / 2;
    internal::select_nth(first, middle, last, [](const Entry& a, const Entry& b) -> bool {
      return a.point.cartesian(axis) < b.point.cartesian(axis);
    });
    cuts_[number] = middle->point.cartesian(axis);
    build_kd_tree<1 - axis>(2 * number, first, middle);
    build_kd_tree<1 - axis>(2 * number + 1, middle, last);
  }

  /// One query. Leaves wait in a short list while their points are fetched.
  template <class Sink>
  class Search {
  public:
    Search(const Kd_tree_2& tree, const internal::Box<FT>& box, Sink& sink)
        : tree_(tree), box_(box), sink_(sink) {}

    /// `overhang` has bit 2 * axis if the node's region reaches below the box, and the next if it reaches
    /// above.
    template <int axis>
    bool search_kd_tree(const Node& node, unsigned overhang) {
      sink_.visit_node();
      if (overhang == 0) return tree_.table_.take(node.first, node.last, sink_);
      if (tree_.is_leaf(node.number)) return add_leaf(node);
      const FT& cut = tree_.cuts_[node.number];
      const std::size_t middle = (node.first + node.last) / 2;
      const bool meets_left = box_.low(axis) <= cut, meets_right = cut <= box_.high(axis);
      return (!meets_left || search_kd_tree<1 - axis>({2 * node.number, node.first, middle},
                                                      overhang & ~(2U * meets_right << 2 * axis))) &&
             (!meets_right || search_kd_tree<1 - axis>({2 * node.number + 1, middle, node.last},
                                                       overhang & ~(1U * meets_left << 2 * axis)));
    }

    bool check_leaves() {
      for (std::size_t i = 0, count = std::exchange(waiting_, 0); i < count; ++i) {
        const Node& leaf = leaves_[i];
        if (!sink_.take_some(&tree_.table_.names[leaf.first],
                             box_.mask_of_points(&tree_.table_.points[leaf.first], leaf.last - leaf.first)))
          return false;
      }
      return true;
    }

  private:
    bool add_leaf(const Node& leaf) {
      tree_.table_.prefetch_points(leaf.first, leaf.last);
      internal::prefetch(&tree_.table_.names[leaf.first]);
      internal::prefetch(&tree_.table_.names[leaf.last - 1]);
      leaves_[waiting_++] = leaf;
      return waiting_ < leaves_.size() || check_leaves();
    }

    const Kd_tree_2& tree_;
    const internal::Box<FT>& box_;
    Sink& sink_;
    std::array<Node, 16> leaves_;
    std::size_t waiting_ = 0;
  };

  template <class Sink>
  bool search(const typename Kernel::Iso_rectangle_2& rectangle, Sink& sink) const {
    const internal::Box<FT> box = internal::Box<FT>::of_query(rectangle);
    if (size() == 0) return true;
    unsigned overhang = 0;
    for (const int axis : {0, 1})
      overhang |= (1U * (bounds_.low(axis) < box.low(axis)) | 2U * (box.high(axis) < bounds_.high(axis)))
                  << 2 * axis;
    Search<Sink> query(*this, box, sink);
    return query.template search_kd_tree<0>({1, 0, size()}, overhang) && query.check_leaves();
  }

  internal::Box<FT> bounds_{};
  /// No point of the left child is greater, and none of the right one less.
  std::vector<FT> cuts_;
  internal::Point_table<typename Kernel::Point_2> table_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_KD_TREE_2_H
