// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_SEARCH_MAKE_BSP_TREE_H
#define CGAL_MARKLESS_SEARCH_MAKE_BSP_TREE_H

// Binary space partitions. See doc/partitions.md.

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

/// The policy that splits each cell along its first object. These are the textbook's 2DBSP and 3DBSP.
struct Input_order_splits {};

/// The default policy, which makes free splits first, and otherwise splits each cell along a random object.
/// This is the textbook's 2DRandomBSP. It cuts disjoint segments into at most n + 2n ln n fragments,
/// in expectation.
struct Random_splits {};

/// The policy in which the plane of each object, in a random order, splits every cell where that is useful.
/// This is the textbook's 3DRandomBSP2. It cuts disjoint triangles into O(n^2) fragments, in expectation.
struct Useful_splits {};

/// The policy that runs the textbook's LowDensityBSP2D, for segments only. It cuts disjoint segments into
/// O(n log(density)) fragments.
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

/// Returns a binary space partition of some segments. They may touch, cross, repeat and be degenerate, but
/// the bounds of the policies hold only for segments with disjoint interiors.
///
/// \tparam Policy `Random_splits` (default), `Input_order_splits`, `Useful_splits` or `Low_density_splits`
/// \tparam SegmentRange a range of `Segment_2`, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the segments; default: identity),
///   `geom_traits` (a kernel; default: the kernel of the input), `random_seed` (an unsigned integer;
///   default: 0)
/// \throws Non_finite_error with the index of the segment
/// \throws Size_error if the partition does not fit into memory
template <class Policy = Random_splits, class SegmentRange,
          class NamedParameters = parameters::Default_named_parameters>
Bsp_tree_2<internal::Point_traits<SegmentRange, NamedParameters>> make_bsp_tree_2(
    const SegmentRange& segments, const NamedParameters& np = parameters::default_values()) {
  return internal::make_bsp_tree<Policy, internal::Point_traits<SegmentRange, NamedParameters>, 2>(segments,
                                                                                                   np);
}

/// Returns a binary space partition of some triangles. They may touch, cross, repeat and be degenerate, but
/// the bounds of the policies hold only for triangles with disjoint interiors.
///
/// \tparam Policy `Random_splits` (default), `Input_order_splits` or `Useful_splits`
/// \tparam TriangleRange a range of `Triangle_3`, or of keys for `point_map`
/// \param np optional: `point_map` (a readable property map to the triangles; default: identity),
///   `geom_traits` (a kernel; default: the kernel of the input), `random_seed` (an unsigned integer;
///   default: 0)
/// \throws Non_finite_error with the index of the triangle
/// \throws Size_error if the partition does not fit into memory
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
