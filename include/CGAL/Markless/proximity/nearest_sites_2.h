// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_NEAREST_SITES_2_H
#define CGAL_MARKLESS_PROXIMITY_NEAREST_SITES_2_H

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Markless/shape/internal/table_input.h>

#include <algorithm>
#include <array>
#include <cstddef>
#include <cstdint>
#include <vector>

namespace CGAL::Markless {

/// The nearest sites of some points, as `nearest_sites_2` returns them. Each array has `count` entries for
/// each point in turn, from the nearest site on.
struct Nearest_sites {
  /// How many sites each point has.
  std::size_t count = 0;
  /// The number that each site has among the points of its table.
  std::vector<std::uint32_t> sites;
  /// The index of the shape that the site belongs to.
  std::vector<std::uint32_t> shapes;
  /// The distance of the site from the point, as the nearest double.
  std::vector<double> distances;
};

namespace internal {

/// The distinct points of each shape of a table, in their order.
template <class Kernel>
struct Distinct_vertices {
  explicit Distinct_vertices(const Shapes_2<Kernel>& table) {
    const auto compare = [&table](Index a, Index b) -> Comparison_result {
      return compare_points(Kernel(), table.point(a), table.point(b));
    };
    numbers.reserve(table.layout().number_of_points());
    for (Index shape = 0; shape < table.size(); ++shape) {
      const std::size_t size = numbers.size();
      for (Index i = table.layout().first_point(shape); i < table.layout().first_point(shape + 1); ++i)
        numbers.push_back(i);
      if (Index* const first = numbers.data() + size; numbers.size() > size + 1) {
        Index* last = numbers.data() + numbers.size();
        std::stable_sort(first, last, [&](Index a, Index b) -> bool { return compare(a, b) == SMALLER; });
        last = std::unique(first, last, [&](Index a, Index b) -> bool { return compare(a, b) == EQUAL; });
        std::sort(first, last);
        numbers.resize(static_cast<std::size_t>(last - numbers.data()));
      }
      shapes.resize(numbers.size(), shape);
    }
    points.reserve(numbers.size());
    for (const Index i : numbers) points.push_back(table.point(i));
  }

  std::vector<typename Kernel::Point_2> points;
  std::vector<Index> numbers, shapes;
};

}  // namespace internal

/// Finds the `k` nearest sites of each of many points. Distances are compared exactly, and of two sites at
/// one distance the earlier counts as nearer.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param sites each of its points is a site, whatever it is part of. A point that one shape repeats counts
///   once, so the closing point of a ring is no further site.
/// \param points each of its points is a query, whatever it is part of
/// \param k if there are fewer sites, each point gets them all
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded. Indices count on from the sites
///   through the table of points.
/// \throws Size_error if the result would not fit into memory
///
/// Takes O(n log n) time for n sites, and for each point what `Kd_tree_2::k_nearest` takes.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Nearest_sites nearest_sites_2(const Shapes_2<Kernel>& sites, const Shapes_2<Kernel>& points,
                              std::size_t k = 1) {
  using internal::Index;
  const internal::Distinct_vertices<Kernel> distinct(internal::require_sound(sites));
  const std::size_t queries = internal::require_sound(points, sites.size()).layout().number_of_points(),
                    count = std::min(k, distinct.points.size());
  internal::require_memory(16 * static_cast<double>(count) * static_cast<double>(queries),
                           "the table of nearest sites");
  const Kd_tree_2<Kernel> tree(distinct.points);
  Nearest_sites found{count, std::vector<Index>(count * queries), std::vector<Index>(count * queries),
                      std::vector<double>(count * queries)};
  internal::Workers(ConcurrencyTag()).for_each_span({0, queries}, 256, [&](internal::Span span) -> void {
    for (std::size_t query = span.first; query < span.last; ++query) {
      const typename Kernel::Point_2 p = points.point(static_cast<Index>(query));
      tree.k_nearest(p, count, found.sites.data() + query * count);
      for (std::size_t i = query * count; i < (query + 1) * count; ++i) {
        const Index site = found.sites[i];
        const std::array<typename Kernel::Segment_2, 1> link = {{{p, distinct.points[site]}}};
        found.sites[i] = distinct.numbers[site];
        found.shapes[i] = distinct.shapes[site];
        found.distances[i] = total_length_2(link);
      }
    }
  });
  return found;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_NEAREST_SITES_2_H
