// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_INTERNAL_POINT_SEARCH_H
#define CGAL_MARKLESS_SEARCH_INTERNAL_POINT_SEARCH_H

#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/search/internal/Trapezoid_builder.h>
#include <CGAL/Markless/subdivision/internal/Flat_arrays.h>

#include <CGAL/Bbox_2.h>

#include <utility>

namespace CGAL::Markless::internal {

/// Queries on a finished search structure.
template <class Traits>
class Point_search {
  using Point = typename Traits::Point_2;

public:
  Point_search(const Flat_arrays<Traits>& flat, Side_filter<Traits> filter, Search_structure structure)
      : flat_(&flat), filter_(std::move(filter)), structure_(std::move(structure)) {}

  const Search_structure& structure() const { return structure_; }

  /// The leaf of `p`. Where `p` is on a vertex or an edge, `tie` says which way to go: `LARGER` for right and
  /// up, `SMALLER` for left and down, or `EQUAL` to stop at that node.
  const Search_node& descend(const Point& p, Comparison_result tie) const {
    const Bbox_2 box = p.bbox();
    const Search_node* node = &structure_.nodes.front();
    while (!node->is_leaf()) {
      prefetch(&structure_.nodes[node->low]);
      prefetch(&structure_.nodes[node->high]);
      Comparison_result order = compare(p, box, *node);
      if (order == EQUAL) order = tie;
      if (order == EQUAL) break;
      node = &structure_.nodes[order == LARGER ? node->high : node->low];
    }
    return *node;
  }

private:
  CGAL_MARKLESS_INLINE Comparison_result compare(const Point& p, const Bbox_2& box,
                                                 const Search_node& node) const {
    if (node.kind == Search_node::y_node) {
      const Sign side = filter_.side(node.key, filter_.as_doubles(box));
      return side != ZERO ? side : flat_->pool.side(flat_->supports[node.key], p);
    }
    const Bbox_2& wall = filter_.vertex_boxes()[node.key];
    if (box.xmax() < wall.xmin()) return SMALLER;
    if (box.xmin() > wall.xmax()) return LARGER;
    return flat_->pool.compare_with_site(p, box, flat_->vertex_sites[node.key]);
  }

  const Flat_arrays<Traits>* flat_;
  Side_filter<Traits> filter_;
  Search_structure structure_;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_SEARCH_INTERNAL_POINT_SEARCH_H
