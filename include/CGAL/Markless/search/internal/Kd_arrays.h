// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_KD_ARRAYS_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_KD_ARRAYS_H

#include <CGAL/Markless/core/internal/Named_point.h>
#include <CGAL/Markless/core/internal/selection.h>
#include <CGAL/Markless/search/internal/Box.h>

#include <CGAL/Bbox_2.h>

#include <algorithm>
#include <cstddef>
#include <vector>

namespace CGAL::Markless::internal {

/// A node of a kd-tree, and the places of its points. Its children have the numbers 2i and 2i + 1.
struct Kd_node {
  Index middle() const { return first + (last - first) / 2; }
  Kd_node left() const { return {2 * number, first, middle()}; }
  Kd_node right() const { return {2 * number + 1, middle(), last}; }

  Index number, first, last;
};

/// What a `Kd_tree_2` is made of. The root cuts along x, and the axes take turns.
template <class Kernel>
struct Kd_arrays {
  using FT = typename Kernel::FT;
  using Point = typename Kernel::Point_2;
  static constexpr Index leaf_size = 32;

  explicit Kd_arrays(Named_points<Point> entries) {
    if (entries.empty()) return;
    std::size_t leaves = 1;
    while (leaves * leaf_size < entries.size()) leaves *= 2;
    cuts.resize(leaves);
    reserve_large(boxes, 2 * leaves);
    boxes.resize(2 * leaves);
    bounds = build_kd_tree<0>({1, 0, static_cast<Index>(entries.size())}, entries.data());
    table.append(entries);
  }

  Index size() const { return static_cast<Index>(table.names.size()); }
  Kd_node root() const { return {1, 0, size()}; }
  bool is_leaf(const Kd_node& node) const { return node.number >= cuts.size(); }

  /// All its points are one. They are then in the order of their names.
  bool is_one_place(const Kd_node& node) const {
    const Bbox_2& box = boxes[node.number];
    return box.xmin() == box.xmax() && box.ymin() == box.ymax();
  }

  Box<FT> bounds{};
  /// No point of the left child is greater, and none of the right one less.
  std::vector<FT> cuts;
  /// Round the points of each node. The cuts alone would not show the empty space between clusters.
  std::vector<Bbox_2> boxes;
  Point_table<Point> table;

private:
  using Entry = Named_point<Point>;

  /// BuildKdTree. Returns the box round the points.
  template <int axis>
  Box<FT> build_kd_tree(const Kd_node& node, Entry* entries) {
    Entry *const first = entries + node.first, *const middle = entries + node.middle(),
                 *const last = entries + node.last;
    const auto by_name = [](const Entry& a, const Entry& b) -> bool { return a.name < b.name; };
    if (is_leaf(node)) {
      CGAL_assertion(node.first < node.last && node.last - node.first <= leaf_size);
      Box<FT> box = Box<FT>::round(first, last);
      boxes[node.number] = box.bbox();
      if (is_one_place(node)) std::sort(first, last, by_name);
      return box;
    }
    select_nth(first, middle, last, [](const Entry& a, const Entry& b) -> bool {
      return a.point.cartesian(axis) < b.point.cartesian(axis);
    });
    const FT& cut = cuts[node.number] = middle->point.cartesian(axis);
    // Points on the cut may go either way. If there seem to be many, the other axis parts them usefully.
    if (first->point.cartesian(axis) == cut || last[-1].point.cartesian(axis) == cut)
      select_nth(first, middle, last, Along<Kernel, axis>());
    Box<FT> box = build_kd_tree<1 - axis>(node.left(), entries);
    box.add(build_kd_tree<1 - axis>(node.right(), entries));
    boxes[node.number] = boxes[node.left().number] + boxes[node.right().number];
    if (is_one_place(node)) std::inplace_merge(first, middle, last, by_name);
    return box;
  }
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_KD_ARRAYS_H
