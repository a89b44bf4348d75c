// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_KD_TREE_2_H
#define CGAL_MARKLESS_SEARCH_KD_TREE_2_H

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/search/internal/Box.h>
#include <CGAL/Markless/search/internal/Kd_arrays.h>
#include <CGAL/Markless/search/internal/Nearest_search.h>

#include <array>
#include <cstddef>
#include <cstdint>
#include <optional>
#include <utility>

namespace CGAL::Markless {

/// Finds the points in a closed `Iso_rectangle_2`, in O(sqrt(n) + k) time, and the points that are nearest to
/// a query. Building takes O(n log n) time and O(n) memory. It is a model of SearchTree, which lists the
/// queries for a rectangle.
///
/// A node is cut at the median of its points by count, so repeated points cost nothing. A leaf holds up to 32
/// points. Distances are compared exactly, and of two points at one distance the one with the lesser index
/// counts as nearer. A query that is not finite throws `Non_finite_error`. Threads can share a tree.
/// See doc/search.md.
///
/// \tparam Kernel a kernel
template <class Kernel>
class Kd_tree_2 : public internal::Search_interface<Kd_tree_2<Kernel>, typename Kernel::Iso_rectangle_2> {
  using FT = typename Kernel::FT;
  using Node = internal::Kd_node;

public:
  /// Builds the tree.
  ///
  /// \tparam Range a range of `Point_2`, or of keys for `point_map`
  /// \param np optional: `point_map` (a readable property map to the points; default: identity)
  /// \throws Non_finite_error with the index of the point
  template <class Range, class NamedParameters = parameters::Default_named_parameters,
            class = internal::Range_value<Range>>
  explicit Kd_tree_2(const Range& range, const NamedParameters& np = parameters::default_values())
      : a_(internal::named_points_of<Sequential_tag>(range, np)) {}

  CGAL_MARKLESS_CONSTRUCT_FROM_ITERATORS(Kd_tree_2)

  /// Returns the number of points.
  std::size_t size() const { return a_.size(); }

  /// Returns the index of the point that is nearest to `query`; nothing if the tree is empty.
  ///
  /// It takes about O(log n) time on points that are spread evenly or in clusters. At worst it looks at every
  /// point, as from the centre of a circle of points.
  std::optional<std::uint32_t> nearest(const typename Kernel::Point_2& query) const {
    std::uint32_t found = 0;
    return k_nearest(query, 1, &found) == &found ? std::nullopt : std::optional(found);
  }

  /// Writes the indices of the `k` points that are nearest to `query`, from the nearest on. If the tree has
  /// fewer points, it writes them all. With coordinates of doubles and `k` up to 64, it allocates nothing.
  ///
  /// \tparam OutputIterator takes `std::uint32_t`
  template <class OutputIterator>
  OutputIterator k_nearest(const typename Kernel::Point_2& query, std::size_t k, OutputIterator out) const {
    internal::Nearest_search<Kernel> search(a_, query);
    search.find_nearest(k);
    return search.write(out);
  }

  /// Writes the indices of the points that are at most `distance` from `query`, from the nearest on.
  ///
  /// \tparam OutputIterator takes `std::uint32_t`
  /// \param distance the distance itself, not its square. It is a double, unless the kernel is exact. A
  ///   negative distance finds no point.
  template <class OutputIterator>
  OutputIterator within_distance(const typename Kernel::Point_2& query,
                                 const internal::Wide_number<FT>& distance, OutputIterator out) const {
    internal::Nearest_search<Kernel> search(a_, query);
    search.find_within(distance);
    return search.write(out);
  }

private:
  friend typename Kd_tree_2::Search_interface;

  /// One query. Leaves wait in a short list while their points are fetched.
  template <class Sink>
  class Search {
  public:
    Search(const internal::Kd_arrays<Kernel>& tree, const internal::Box<FT>& box, Sink& sink)
        : tree_(tree), box_(box), sink_(sink) {}

    /// `overhang` has bit 2 * axis if the node's region reaches below the box, and the next if it reaches
    /// above.
    template <int axis>
    bool search_kd_tree(const Node& node, unsigned overhang) {
      sink_.visit_node();
      if (overhang == 0) return tree_.table.take(node.first, node.last, sink_);
      if (tree_.is_leaf(node)) return add_leaf(node);
      const FT& cut = tree_.cuts[node.number];
      const bool meets_left = box_.low(axis) <= cut, meets_right = cut <= box_.high(axis);
      return (!meets_left ||
              search_kd_tree<1 - axis>(node.left(), overhang & ~(2U * meets_right << 2 * axis))) &&
             (!meets_right ||
              search_kd_tree<1 - axis>(node.right(), overhang & ~(1U * meets_left << 2 * axis)));
    }

    bool check_leaves() {
      for (std::size_t i = 0, count = std::exchange(waiting_, 0); i < count; ++i) {
        const Node& leaf = leaves_[i];
        if (!sink_.take_some(&tree_.table.names[leaf.first],
                             box_.mask_of_points(&tree_.table.points[leaf.first], leaf.last - leaf.first)))
          return false;
      }
      return true;
    }

  private:
    bool add_leaf(const Node& leaf) {
      tree_.table.prefetch_points(leaf.first, leaf.last);
      internal::prefetch(&tree_.table.names[leaf.first]);
      internal::prefetch(&tree_.table.names[leaf.last - 1]);
      leaves_[waiting_++] = leaf;
      return waiting_ < leaves_.size() || check_leaves();
    }

    const internal::Kd_arrays<Kernel>& tree_;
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
      overhang |= (1U * (a_.bounds.low(axis) < box.low(axis)) | 2U * (box.high(axis) < a_.bounds.high(axis)))
                  << 2 * axis;
    Search<Sink> query(a_, box, sink);
    return query.template search_kd_tree<0>(a_.root(), overhang) && query.check_leaves();
  }

  internal::Kd_arrays<Kernel> a_;
};

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_KD_TREE_2_H
