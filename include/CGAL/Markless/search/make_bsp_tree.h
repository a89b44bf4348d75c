// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_MAKE_BSP_TREE_H
#define CGAL_MARKLESS_SEARCH_MAKE_BSP_TREE_H

// Binary space partitions. See doc/bsp.md.
//
// The objects may touch, cross, repeat and be degenerate; the bounds are for those with disjoint interiors.
// Named parameters: `point_map`, which gives the objects, and `random_seed`.

#include <CGAL/Markless/core/internal/call_forms.h>
#include <CGAL/Markless/core/internal/point_ranges.h>
#include <CGAL/Markless/core/random_permutation.h>
#include <CGAL/Markless/search/Bsp_tree.h>
#include <CGAL/Markless/search/internal/Guard_partition.h>

#include <cstddef>
#include <optional>
#include <type_traits>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// 2DBSP and 3DBSP: each cell is split along its first object.
struct Input_order_splits {};
/// 2DRandomBSP: along a random one, but free splits come first. At most n + 2n ln n fragments of segments, in
/// expectation. The default.
struct Random_splits {};
/// 3DRandomBSP2: the plane of each object, in a random order, splits every cell where that is useful.
/// Expected O(n^2) fragments of triangles.
struct Useful_splits {};
/// LowDensityBSP2D, for segments only: O(n log(density)) fragments.
struct Low_density_splits {};

namespace internal {

template <class Policy, class Kernel, std::size_t d, class Range, class NamedParameters>
Bsp_tree<Kernel, d> make_bsp_tree(const Range& range, const NamedParameters& np) {
  using Point = typename Bsp_tree<Kernel, d>::Point;
  using Builder = Bsp_builder<typename Exact_field<Point>::type, d>;
  const Point_reader input(range, np);
  std::vector<typename Builder::Vector> corners;
  corners.reserve(to_index(d * input.size(), "corners"));
  for (std::size_t i = 0; i < d * input.size(); ++i) {
    const Point p = input[i / d].vertex(static_cast<int>(i % d));
    require_finite_item(d == 2 ? "segment" : "triangle", i / d, p.x(), p.y(), p.cartesian(d - 1));
    corners.push_back(Builder::Vector::of_point(p));
  }
  std::vector<Index> order = indices_below(input.size());
  if constexpr (!std::is_same_v<Policy, Input_order_splits>)
    random_permutation(order.begin(), order.end(), seed_parameter(np));
  Builder builder(std::move(corners), std::move(order));

  const auto choose = [&](typename Builder::Cell& cell) -> Index {
    if (const std::optional<Index> free =
            std::is_same_v<Policy, Input_order_splits> ? std::nullopt : builder.free_split(cell))
      return *free;
    return std::is_same_v<Policy, Useful_splits> ? builder.useful_split(cell) : builder.first_object(cell);
  };
  if constexpr (std::is_same_v<Policy, Low_density_splits> && d == 2) {
    if (input.size() > 0) {
      for (typename Builder::Cell& leaf : Guard_partition(builder).run())
        builder.partition(std::move(leaf), choose);
    }
  } else {
    static_assert(std::is_same_v<Policy, Input_order_splits> || std::is_same_v<Policy, Random_splits> ||
                      std::is_same_v<Policy, Useful_splits>,
                  "This is no policy for these objects.");
    builder.partition(builder.start(), choose);
  }
  return Bsp_tree<Kernel, d>(std::move(builder.arrays));
}

}  // namespace internal

/// From a range of `Segment_2`.
template <class Policy = Random_splits, class SegmentRange,
          class NamedParameters = parameters::Default_named_parameters>
Bsp_tree_2<internal::Point_traits<SegmentRange, NamedParameters>> make_bsp_tree_2(
    const SegmentRange& segments, const NamedParameters& np = parameters::default_values()) {
  return internal::make_bsp_tree<Policy, internal::Point_traits<SegmentRange, NamedParameters>, 2>(segments,
                                                                                                   np);
}

/// From a range of `Triangle_3`.
template <class Policy = Random_splits, class TriangleRange,
          class NamedParameters = parameters::Default_named_parameters>
Bsp_tree_3<internal::Point_traits<TriangleRange, NamedParameters>> make_bsp_tree_3(
    const TriangleRange& triangles, const NamedParameters& np = parameters::default_values()) {
  return internal::make_bsp_tree<Policy, internal::Point_traits<TriangleRange, NamedParameters>, 3>(triangles,
                                                                                                    np);
}

CGAL_MARKLESS_RETURNS_ITS_RESULT(make_bsp_tree_2, "It is a Bsp_tree_2.")
CGAL_MARKLESS_RETURNS_ITS_RESULT(make_bsp_tree_3, "It is a Bsp_tree_3.")

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_SEARCH_MAKE_BSP_TREE_H
