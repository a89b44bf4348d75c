// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_INTERNAL_EDGE_INDEX_H
#define CGAL_MARKLESS_POLYGON_INTERNAL_EDGE_INDEX_H

#include <CGAL/Markless/core/internal/Box_pyramid.h>
#include <CGAL/Markless/core/internal/Corridor.h>
#include <CGAL/Markless/core/internal/spans.h>
#include <CGAL/Markless/polygon/internal/Exact_shapes.h>

#include <algorithm>
#include <cmath>
#include <cstddef>
#include <utility>
#include <vector>

namespace CGAL::Markless::internal {

/// A frame for floats, with its origin at the corner of a box.
inline Box_frame frame_at(const Bbox_2& box) {
  return {{std::clamp(box.xmin(), -0x1p1023, 0x1p1023), std::clamp(box.ymin(), -0x1p1023, 0x1p1023)}};
}

/// Boxes over the edges of an exact table, which must outlive them.
template <class Kernel>
class Edge_index {
public:
  explicit Edge_index(const Exact_shapes<Kernel>& shapes) : shapes_(shapes) {
    if (shapes.size() > 0) frame_ = frame_at(shapes.box(0));
    std::vector<Float_box> of_paths(shapes.layout.number_of_paths());
    Float_box ahead = shapes.size() > 0 ? frame_.box(shapes.box(0)) : Float_box();
    Index path = 0;
    boxes_.assign(std::max<Index>(shapes.size(), 1) - 1, [&](Index edge) -> Float_box {
      Float_box box = std::exchange(ahead, frame_.box(shapes.box(edge + 1)));
      box.add(ahead);
      if (edge + 1 == shapes.layout.path_offsets()[path + 1]) ++path;
      if (!shapes.has_edge(edge)) return {};
      of_paths[path].add(box);
      return box;
    });
    path_boxes_.assign(shapes.layout.number_of_paths(), [&](Index i) -> Float_box {
      extent_.add(of_paths[i]);
      return of_paths[i];
    });
  }

  const Exact_shapes<Kernel>& shapes() const { return shapes_; }

  /// False if a box is outside that of the whole table.
  bool may_meet(const Bbox_2& box) const { return extent_.meets(frame_.box(box)); }

  Span corners_of(std::size_t shape) const {
    return {shapes_.layout.first_point(shape), shapes_.layout.first_point(shape + 1)};
  }

  /// Calls `take` with each edge between some corners that may meet a box, in ascending order. If `take`
  /// returns false, so does this, at once.
  template <class Take>
  bool for_each_edge(Span corners, const Bbox_2& box, const Take& take) const {
    return corners.size() < 2 ||
           boxes_.for_each_group(frame_.box(box), static_cast<Index>(corners.first),
                                 static_cast<Index>(corners.last - 2), Box_pyramid<>::each_item(take));
  }

  /// Calls `take` with each edge of the table that may meet the segment between two boxes.
  template <class Take>
  void for_each_edge_along(const Bbox_2& from, const Bbox_2& to, const Take& take) const {
    boxes_.for_each_in(Corridor(from, to).strip(from + to, frame_), [&take](Index edge) -> bool {
      take(edge);
      return true;
    });
  }

  /// What is round a site.
  struct Sides {
    bool is_on_boundary = false;
    /// Whether the area is above and below a segment that leaves the site rightward. Without one, or if the
    /// site is on no edge, both say whether the area holds the site.
    bool is_above = false, is_below = false;
  };

  /// Casts a ray downward through the rings between some corners. The site and the support belong to `pool`.
  Sides sides_at(Span corners, const Site_pool<Kernel>& pool, Index site,
                 const Support* segment = nullptr) const;

private:
  const Exact_shapes<Kernel>& shapes_;
  Box_frame frame_;
  Float_box extent_;
  Box_pyramid<Small_vector<Box_group, 4>> boxes_, path_boxes_;
};

template <class Kernel>
typename Edge_index<Kernel>::Sides Edge_index<Kernel>::sides_at(Span corners, const Site_pool<Kernel>& pool,
                                                                Index site, const Support* segment) const {
  const Site_pool<Kernel>& own = shapes_.pool;
  const Bbox_2 at = pool.box(site);
  const auto compare_with = [&](Index corner) -> Comparison_result {
    const Index other = shapes_.corners[corner].site;
    if (!pool.is_crossing(site)) return own.compare_with_site(pool.points[site], at, other);
    Site_pool<Kernel> both{{}, {}, pool.traits};
    const Index copy = both.copy(pool, site);
    return both.compare_sites(copy, both.copy(own, other));
  };
  Sides sides;
  const auto cross_edge = [&](Index edge) -> bool {
    const typename Exact_shapes<Kernel>::Corner& corner = shapes_.corners[edge];
    const Comparison_result to_right_end = compare_with(corner.is_rightward ? edge + 1 : edge);
    if (to_right_end == LARGER || compare_with(corner.is_rightward ? edge : edge + 1) == SMALLER) return true;
    const typename Kernel::Point_2 &left = own.points[corner.support.left],
                                   &right = own.points[corner.support.right];
    Sign height = pool.side(left, right, site);
    sides.is_on_boundary |= height == ZERO;
    if (to_right_end == EQUAL) return true;
    if (height == ZERO && segment != nullptr) height = pool.side(left, right, segment->right);
    sides.is_above ^= height != NEGATIVE;
    sides.is_below ^= height == POSITIVE;
    return true;
  };
  // The ray crosses any other ring an even number of times.
  const Index *const offsets = shapes_.layout.path_offsets(), *const end =
                                                                  offsets + shapes_.layout.number_of_paths();
  const auto cross_ring = [&](Index path) -> bool {
    return for_each_edge({offsets[path], offsets[path + 1]}, {at.xmin(), -HUGE_VAL, at.xmax(), at.ymax()},
                         cross_edge);
  };
  const auto path_from = [&](std::size_t corner) -> Index {
    return static_cast<Index>(std::lower_bound(offsets, end, corner) - offsets);
  };
  if (corners.size() > 0)
    path_boxes_.for_each_group(frame_.box(at), path_from(corners.first), path_from(corners.last) - 1,
                               Box_pyramid<>::each_item(cross_ring));
  return sides;
}

CGAL_MARKLESS_INSTANCE(shapes,
                       Edge_index<Epick>::Sides Edge_index<Epick>::sides_at(Span, const Site_pool<Epick>&,
                                                                            Index, const Support*) const);

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_POLYGON_INTERNAL_EDGE_INDEX_H
