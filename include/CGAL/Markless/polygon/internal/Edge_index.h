// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_EDGE_INDEX_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_EDGE_INDEX_H

#include <CGAL/Markless/core/internal/Corridor.h>
#include <CGAL/Markless/core/internal/Path_index.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/polygon/internal/Exact_shapes.h>

#include <algorithm>
#include <cstddef>

#include <CGAL/assertions.h>

namespace CGAL::Markless::internal {

/// The index of an exact table, which must outlive it.
template <class Kernel>
class Edge_index {
public:
  explicit Edge_index(const Exact_shapes<Kernel>& shapes) : shapes_(shapes) {
    if (shapes.size() > 0) index_.frame = frame_at(shapes.box(0));
    index_.box_edges(
        shapes.size(), [&](Index corner) -> Float_box { return index_.frame.box(shapes.box(corner)); },
        [&shapes](Index corner) -> bool { return shapes.has_edge(corner); });
    index_.box_paths(shapes.layout.path_offsets(), shapes.layout.number_of_paths());
    if (shapes.size() > 0) extent_ = index_.runs.box_of(0, shapes.layout.number_of_paths() - 1);
  }

  const Exact_shapes<Kernel>& shapes() const { return shapes_; }

  /// False if a box is outside that of the whole table.
  bool may_meet(const Bbox_2& box) const { return extent_.meets(index_.frame.box(box)); }

  Span corners_of(std::size_t shape) const {
    return {shapes_.layout.first_point(shape), shapes_.layout.first_point(shape + 1)};
  }

  /// Calls `take` with each edge between some corners that may meet a box, in ascending order. If `take`
  /// returns false, so does this, at once.
  template <class Take>
  bool for_each_edge(Span corners, const Bbox_2& box, const Take& take) const {
    return corners.size() < 2 ||
           index_.edges.for_each_group(index_.frame.box(box), static_cast<Index>(corners.first),
                                       static_cast<Index>(corners.last - 2), Box_pyramid<>::each_item(take));
  }

  /// Calls `take` with each edge of the table that may meet the segment between two boxes.
  template <class Take>
  void for_each_edge_along(const Bbox_2& from, const Bbox_2& to, const Take& take) const {
    index_.edges.for_each_in(Corridor(from, to).strip(from + to, index_.frame), [&take](Index edge) -> bool {
      take(edge);
      return true;
    });
  }

  /// Casts a ray downward through the rings between some corners. The site and the support, which leaves the
  /// site rightward, belong to `pool`.
  Sides sides_at(Span corners, const Site_pool<Kernel>& pool, Index site,
                 const Support* segment = nullptr) const;

private:
  const Exact_shapes<Kernel>& shapes_;
  Path_index index_;
  Float_box extent_;
};

template <class Kernel>
Sides Edge_index<Kernel>::sides_at(Span corners, const Site_pool<Kernel>& pool, Index site,
                                   const Support* segment) const {
  CGAL_precondition(corners.last <= shapes_.size());
  const Site_pool<Kernel>& own = shapes_.pool;
  const Bbox_2 at = pool.box(site);
  const auto compare_with = [&](Index corner) -> Comparison_result {
    const Index other = shapes_.corners[corner].site;
    if (!pool.is_crossing(site)) return own.compare_with_site(pool.points[site], at, other);
    Site_pool<Kernel> both{{}, {}, pool.traits};
    const Index copy = both.copy(pool, site);
    return both.compare_sites(copy, both.copy(own, other));
  };
  Ray_count ray;
  const auto cross_edge = [&](Index edge) -> bool {
    ray.cross(compare_with(edge), compare_with(edge + 1), [&]() -> Sign {
      const typename Exact_shapes<Kernel>::Corner& corner = shapes_.corners[edge];
      const typename Kernel::Point_2 &left = own.points[corner.support.left],
                                     &right = own.points[corner.support.right];
      Sign height = pool.side(left, right, site);
      ray.is_on_edge |= height == ZERO;
      if (height == ZERO && segment != nullptr) height = pool.side(left, right, segment->right);
      return corner.is_rightward ? height : CGAL::opposite(height);
    });
    return true;
  };
  // The ray crosses any other ring an even number of times.
  const Shape_layout& layout = shapes_.layout;
  const Index* const offsets = layout.path_offsets();
  const auto cross_ring = [&](Index path) -> bool {
    return index_.for_each_edge_below(index_.frame.box(at), offsets[path], offsets[path + 1] - 2, cross_edge);
  };
  if (corners.size() > 0)
    index_.runs.for_each_group(index_.frame.box(at), layout.path_of(static_cast<Index>(corners.first)),
                               layout.path_of(static_cast<Index>(corners.last - 1)),
                               Box_pyramid<>::each_item(cross_ring));
  return ray.by_even_odd_rule();
}

CGAL_MARKLESS_INSTANCE(shapes, Sides Edge_index<Epick>::sides_at(Span, const Site_pool<Epick>&, Index,
                                                                 const Support*) const);

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_EDGE_INDEX_H
