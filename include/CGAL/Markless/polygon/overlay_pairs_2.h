// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_OVERLAY_PAIRS_2_H
#define CGAL_MARKLESS_POLYGON_OVERLAY_PAIRS_2_H

#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/Shape_input.h>
#include <CGAL/Markless/polygon/internal/shape_output.h>

#include <algorithm>
#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The area that a shape of one map has in common with a shape of another map.
template <class Kernel>
struct Shape_pair_2 {
  /// The places of the two shapes in their maps. If one place is missing, the pair stands for the part of the
  /// other shape that lies outside that whole map.
  std::optional<std::size_t> first, second;
  /// The area, as a valid multipolygon. It is empty only if rounding left nothing of it.
  std::vector<Polygon_with_holes_2<Kernel>> polygons;
};

/// Overlays two maps pair by pair, so that sums by shape are right even where shapes of one map overlap each
/// other. Points and lines are left out.
///
/// \tparam FirstRange, SecondRange ranges of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`, with
///   one kernel
/// \param keeps `keeps(in_first, in_second)` says whether to keep an area, given which of the two maps cover
///   it. For the intersection, pass `std::logical_and<>()`. It is not asked about an area that neither
///   map covers.
/// \return the pairs that have some area, ordered by `first` and then by `second`, with a missing place last.
///   They are exact if the kernel constructs exactly, and otherwise rounded together as doc/rounding.md says.
/// \throws Non_finite_error with the place of a shape that is not finite
/// \throws Invalid_input_error with the place of a shape that is unbounded. Places count on from the first
///   map through the second.
///
/// Takes O((n + k) log n) time, where k counts the crossings, and the pairs that cover each face.
template <class FirstRange, class SecondRange, class Keeps>
std::vector<Shape_pair_2<internal::Shapes_kernel<FirstRange>>> overlay_pairs_2(const FirstRange& first,
                                                                               const SecondRange& second,
                                                                               const Keeps& keeps) {
  using internal::Index;
  using internal::no_index;
  using Kernel = internal::Shapes_kernel<FirstRange>;
  internal::Shape_input<Kernel> input;
  const auto add = [&input](const Shape_2<Kernel>& shape, Index index) -> void {
    input.add_polygons(shape, index);
  };
  const Index first_count = internal::for_each_shape(first, 0, add),
              count = internal::for_each_shape(second, first_count, add);
  const Flat_subdivision_2<Kernel> flat = internal::subdivide_by_strokes(input.linework);
  const internal::Index_lists labels = input.labels_of_faces(flat, count);

  std::vector<std::pair<Index, Index>> of_faces;
  internal::Index_lists regions;
  for (Index face = 0; face < flat.number_of_faces(); ++face) {
    const Index* const middle = std::lower_bound(labels[face].begin(), labels[face].end(), first_count);
    const internal::Index_range in_first(labels[face].begin(), middle), in_second(middle, labels[face].end()),
        nothing(&no_index, &no_index + 1);
    if (!labels[face].empty() && keeps(!in_first.empty(), !in_second.empty())) {
      for (const Index a : in_first.empty() ? nothing : in_first) {
        for (const Index b : in_second.empty() ? nothing : in_second) of_faces.emplace_back(a, b);
      }
    }
    regions.starts.push_back(internal::to_index(of_faces.size(), "pairs"));
  }
  std::vector<std::pair<Index, Index>> distinct = of_faces;
  std::sort(distinct.begin(), distinct.end());
  distinct.erase(std::unique(distinct.begin(), distinct.end()), distinct.end());
  for (const std::pair<Index, Index>& pair : of_faces)
    regions.items.push_back(
        static_cast<Index>(std::lower_bound(distinct.begin(), distinct.end(), pair) - distinct.begin()));

  std::vector<Shape_2<Kernel>> shapes = internal::shapes_of_regions(flat, regions, distinct.size(), nullptr);
  std::vector<Shape_pair_2<Kernel>> pairs(distinct.size());
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    if (distinct[i].first != no_index) pairs[i].first = distinct[i].first;
    if (distinct[i].second != no_index) pairs[i].second = distinct[i].second - first_count;
    pairs[i].polygons = std::move(shapes[i].polygons);
  }
  return pairs;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_OVERLAY_PAIRS_2_H
