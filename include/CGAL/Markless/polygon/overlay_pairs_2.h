// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_OVERLAY_PAIRS_2_H
#define CGAL_MARKLESS_POLYGON_OVERLAY_PAIRS_2_H

#include <CGAL/Markless/polygon/Shape_2.h>
#include <CGAL/Markless/polygon/internal/pair_table.h>
#include <CGAL/Markless/polygon/internal/round_table.h>
#include <CGAL/Markless/polygon/shape_measures_2.h>

// Programs may rely on getting these through this header.
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/sweep/area_2.h>

#include <cstddef>
#include <optional>
#include <utility>
#include <vector>

namespace CGAL::Markless {

/// The area that a shape of one map has in common with a shape of another map.
template <class Kernel>
struct Shape_pair_2 {
  /// The indices of the two shapes in their maps. If one index is missing, the pair stands for the part of
  /// the other shape that lies outside that whole map.
  std::optional<std::size_t> first, second;
  /// The area, as a valid multipolygon. It is empty only if rounding left nothing of it.
  std::vector<Polygon_with_holes_2<Kernel>> polygons;
};

/// The areas that the shapes of one table have in common with those of another.
template <class Kernel>
struct Shape_pairs_2 {
  /// Each area, as a valid multipolygon. It is empty only if rounding left nothing of it.
  Shapes_2<Kernel> shapes;
  /// For each area, the indices of its two shapes in their tables. If one index is missing, the area is the
  /// part of the other shape that lies outside that whole table.
  std::vector<std::pair<std::optional<std::size_t>, std::optional<std::size_t>>> places;
};

/// The size of one area of a `Shape_pairs_2`, before it is rounded.
struct Pair_measures {
  /// The nearest double to the area.
  double area = 0;
  /// That area over the area of the whole first shape, and of the second. It is 0 for a missing shape.
  double share_of_first = 0, share_of_second = 0;
};

/// Overlays two maps pair by pair, so that sums by shape are right even where shapes of one map overlap each
/// other. Points and lines are left out.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param keeps `keeps(in_first, in_second)` says whether to keep an area, given which of the two maps cover
///   it. For the intersection, pass `std::logical_and<>()`. It is not asked about an area that neither
///   map covers.
/// \param measures optional: receives the measures of each area
/// \return the pairs that have some area, ordered by their first index and then by their second, with a
///   missing index last. They are exact if the kernel constructs exactly, and otherwise rounded together as
///   doc/rounding.md says.
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded. Indices count on from the first
///   map through the second.
///
/// Each two shapes whose boxes meet cost as much as clipping the smaller by the larger.
template <class ConcurrencyTag = Sequential_tag, class Kernel, class Keeps>
Shape_pairs_2<Kernel> overlay_pairs_2(const Shapes_2<Kernel>& first, const Shapes_2<Kernel>& second,
                                      const Keeps& keeps, std::vector<Pair_measures>* measures = nullptr) {
  using internal::Index;
  internal::require_sound(first);
  internal::require_sound(second, first.size());
  const internal::Workers workers{ConcurrencyTag()};
  const internal::Kept_areas kept = {static_cast<bool>(keeps(true, true)),
                                     static_cast<bool>(keeps(true, false)),
                                     static_cast<bool>(keeps(false, true))};
  const internal::Exact_pairs<Kernel> exact = internal::pair_table(first, second, kept, workers);
  Shape_pairs_2<Kernel> result{internal::round_table<Kernel>(exact.pieces, nullptr, workers), {}};
  const auto place = [](Index i) -> std::optional<std::size_t> {
    return i == internal::no_index ? std::nullopt : std::optional<std::size_t>(i);
  };
  result.places.reserve(exact.pairs.size());
  for (const auto& [a, b] : exact.pairs) result.places.emplace_back(place(a), place(b));
  if (measures == nullptr) return result;
  const std::vector<double> areas = internal::areas_of(exact.pieces, workers);
  measures->clear();
  for (const double area : areas) measures->push_back({area});
  const auto set_shares = [&](const Shapes_2<Kernel>& shapes, Index std::pair<Index, Index>::*side,
                              double Pair_measures::*share) -> void {
    std::vector<bool> is_used(shapes.size());
    for (const std::pair<Index, Index>& pair : exact.pairs) {
      if (pair.*side != internal::no_index) is_used[pair.*side] = true;
    }
    const std::vector<double> wholes = internal::areas_of(
        internal::valid_polygons(
            shapes, [&is_used](std::size_t shape) -> bool { return is_used[shape]; }, workers),
        workers);
    for (std::size_t i = 0; i < areas.size(); ++i) {
      if (const Index shape = exact.pairs[i].*side; shape != internal::no_index && areas[i] > 0)
        (*measures)[i].*share = areas[i] / wholes[shape];
    }
  };
  set_shares(first, &std::pair<Index, Index>::first, &Pair_measures::share_of_first);
  set_shares(second, &std::pair<Index, Index>::second, &Pair_measures::share_of_second);
  return result;
}

/// Overlays two ranges of shapes, which it copies into tables.
///
/// \tparam FirstRange, SecondRange ranges of `Shape_2`, `Polygon_with_holes_2` or `Polygon_2`, with
///   one kernel; or just one of those
template <class FirstRange, class SecondRange, class Keeps>
std::vector<Shape_pair_2<internal::Input_kernel<FirstRange>>> overlay_pairs_2(const FirstRange& first,
                                                                              const SecondRange& second,
                                                                              const Keeps& keeps) {
  using Kernel = internal::Input_kernel<FirstRange>;
  const Shape_pairs_2<Kernel> table =
      Markless::overlay_pairs_2<Sequential_tag>(internal::as_table(first), internal::as_table(second), keeps);
  std::vector<Shape_pair_2<Kernel>> pairs;
  pairs.reserve(table.places.size());
  for (const auto& [a, b] : table.places) pairs.push_back({a, b, table.shapes[pairs.size()].polygons});
  return pairs;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_OVERLAY_PAIRS_2_H
