// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_PROXIMITY_NEAREST_SHAPES_2_H
#define CGAL_MARKLESS_PROXIMITY_NEAREST_SHAPES_2_H

#include <CGAL/Markless/core/internal/Workers.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/core/internal/memory.h>
#include <CGAL/Markless/proximity/internal/Shape_search.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>
#include <string>
#include <vector>

namespace CGAL::Markless {

/// The nearest sites of some shapes, as `nearest_shapes_2` returns them. Each array has `count` entries for
/// each shape in turn, from the nearest site on.
struct Nearest_shapes {
  /// How many sites each shape has.
  std::size_t count = 0;
  /// The index of the site in its table.
  std::vector<std::uint32_t> shapes;
  /// The distance between the site and the shape, as the nearest double.
  std::vector<double> distances;
};

namespace internal {

template <class Kernel>
Nearest_shapes nearest_in_table(const Shapes_2<Kernel>& sites, const Shapes_2<Kernel>& shapes,
                                std::size_t count, const Workers& workers) {
  Nearest_shapes nearest{count, std::vector<Index>(count * shapes.size()),
                         std::vector<double>(count * shapes.size())};
  if (count == 0) return nearest;
  const Indexed_paths<Kernel> site_paths(sites, false), paths(shapes, site_paths);
  const Index_lists parts = paths.parts_by_item();
  // In the order of the parts, one search finds in the cache what the one before it read.
  workers.for_each_span({0, paths.parts().size()}, 256, [&](Span span) -> void {
    Shape_search<Kernel> search(site_paths, paths, count);
    for (std::size_t place = span.first; place < span.last; ++place) {
      const Index shape = paths.parts()[place].item;
      if (*parts[shape].begin() != place) continue;
      std::size_t i = shape * count;
      for (const typename Shape_search<Kernel>::Found& found : search.nearest(parts[shape])) {
        nearest.shapes[i] = found.shape;
        nearest.distances[i++] = found.link.length();
      }
    }
  });
  return nearest;
}

CGAL_MARKLESS_INSTANCE(relations,
                       Nearest_shapes nearest_in_table(const Shapes_2<Epick>&, const Shapes_2<Epick>&,
                                                       std::size_t, const Workers&));

}  // namespace internal

/// Finds the `k` nearest sites of each of many shapes, where each site is a whole shape too.
///
/// A shape is the set of its points, its lines, its rings and the area of its polygons, which may be invalid.
/// So shapes that meet have the distance zero. Distances are compared exactly, and of two sites at one
/// distance the earlier counts as nearer.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \param sites an empty shape among these is no site
/// \param k if there are fewer sites, each shape gets them all
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded, or of an empty one among
/// `shapes`.
///   Indices count on from the sites through the shapes.
/// \throws Size_error if the result would not fit into memory
///
/// A shape mostly takes O(log n) time for each of its edges that is near a site. It takes linear time where
/// all sites are about equally far, as at the centre of a circle.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
Nearest_shapes nearest_shapes_2(const Shapes_2<Kernel>& sites, const Shapes_2<Kernel>& shapes,
                                std::size_t k = 1) {
  internal::require_sound(sites);
  internal::require_sound(shapes, sites.size());
  for (std::size_t shape = 0, place = sites.size(); shape < shapes.size(); ++shape, ++place) {
    if (shapes.layout().is_empty(shape))
      throw Invalid_input_error("shape " + std::to_string(place) + " is empty, so it has no distance",
                                {place});
  }
  std::size_t count = 0;
  for (std::size_t site = 0; site < sites.size() && count < k; ++site)
    count += sites.layout().is_empty(site) ? 0 : 1;
  internal::require_memory(12 * static_cast<double>(count) * static_cast<double>(shapes.size()),
                           "the table of nearest shapes");
  return internal::nearest_in_table(sites, shapes, count, internal::Workers(ConcurrencyTag()));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_PROXIMITY_NEAREST_SHAPES_2_H
