// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INTERNAL_PATH_INDEX_H
#define CGAL_MARKLESS_CORE_INTERNAL_PATH_INDEX_H

#include <CGAL/Markless/core/internal/Box_pyramid.h>
#include <CGAL/Markless/core/internal/compiler.h>
#include <CGAL/Markless/core/internal/indices.h>
#include <CGAL/Markless/core/internal/memory.h>

#include <CGAL/Bbox_2.h>
#include <CGAL/enum.h>

#include <algorithm>
#include <cstddef>
#include <limits>
#include <utility>

namespace CGAL::Markless::internal {

/// What a shape has round a point, or round the start of a segment.
struct Sides {
  bool is_held() const { return is_on_boundary || is_above || is_below; }

  bool is_on_boundary = false;
  /// Whether the area is above and below the segment. Off the boundary, both say whether the area holds it.
  bool is_above = false, is_below = false;
};

/// The ray test. The ray goes straight down from a point, and starts infinitely little after that point in
/// the lexicographic order. So it passes through no vertex.
struct Ray_count {
  /// Takes how the point compares with the ends of an edge. `side()` is positive if the point is on the left
  /// of the edge.
  template <class Side>
  CGAL_MARKLESS_INLINE void cross(Comparison_result to_source, Comparison_result to_target,
                                  const Side& side) {
    const int way = int{to_source != SMALLER} - int{to_target != SMALLER};
    if (way == 0) {
      is_on_edge |= to_source == EQUAL || to_target == EQUAL;
    } else if (const int turn = side(); CGAL_MARKLESS_UNLIKELY(turn == 0)) {
      is_on_edge = true;
      through += way;
    } else {
      winding += turn == way ? way : 0;
    }
  }

  Sides by_even_odd_rule() const { return {is_on_edge, (winding + through) % 2 != 0, winding % 2 != 0}; }

  /// How often the edges wind counterclockwise round the start of the ray, which is below any edge that holds
  /// the point.
  int winding = 0;
  /// What the edges that hold the point add to that, for a place just above them.
  int through = 0;
  bool is_on_edge = false;
};

/// A frame for floats, with its origin at the corner of a box.
inline Box_frame frame_at(const Bbox_2& box) {
  return {{std::clamp(box.xmin(), -0x1p1023, 0x1p1023), std::clamp(box.ymin(), -0x1p1023, 0x1p1023)}};
}

/// The index of every store of rings and lines: boxes over the edges, and boxes over *runs* of edges, such as
/// rings. The store keeps the points, which may be doubles, points of any kernel, or exact crossings. It
/// numbers them on through all paths, and edge i runs from point i to point i + 1.
class Path_index {
public:
  /// A few small rings need no allocation.
  using Pyramid = Box_pyramid<Small_vector<Box_group, 6>>;

  /// Calls `box_of(point)` for each point and `is_edge(i)` for each but the last, both in ascending order.
  /// There is no edge from one path to the next.
  template <class BoxOf, class IsEdge>
  CGAL_MARKLESS_INLINE void box_edges(Index point_count, BoxOf&& box_of, IsEdge&& is_edge) {
    Float_box ahead = point_count > 0 ? box_of(0) : Float_box();
    edges.assign(std::max<Index>(point_count, 1) - 1, [&](Index i) -> Float_box {
      Float_box box = std::exchange(ahead, box_of(i + 1));
      box.add(ahead);
      return CGAL_MARKLESS_LIKELY(is_edge(i)) ? box : Float_box();
    });
  }

  /// After `box_edges`, makes a run of each path. `starts` has the first point of each, and then the end of
  /// the last. No path is empty.
  void box_paths(const Index* starts, Index path_count) {
    runs.assign(path_count, [&](Index path) -> Float_box {
      return starts[path] + 1 < starts[path + 1] ? edges.box_of(starts[path], starts[path + 1] - 2)
                                                 : Float_box();
    });
  }

  /// Calls `take` with each edge from `first` to `last` that the ray from a point may meet. If `take` returns
  /// false, so does this, at once.
  template <class Take>
  CGAL_MARKLESS_INLINE bool for_each_edge_below(Float_box at, Index first, Index last,
                                                const Take& take) const {
    at.bounds[Float_box::y_min] = std::numeric_limits<float>::lowest();
    return edges.for_each_group(at, first, last, Pyramid::each_item(take));
  }

  Box_frame frame;
  Pyramid edges;
  Box_pyramid<Small_vector<Box_group, 1>> runs;
};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_CORE_INTERNAL_PATH_INDEX_H
