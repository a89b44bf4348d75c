// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_FIND_NEIGHBORS_2_H
#define CGAL_MARKLESS_COVERAGE_FIND_NEIGHBORS_2_H

#include <CGAL/Markless/core/Index_pair.h>
#include <CGAL/Markless/polygon/internal/related_pairs.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <vector>

namespace CGAL::Markless {

/// What two shapes must have in common to be neighbours.
enum class Touch {
  /// Something with a length: a stretch of border, or an area.
  edge,
  /// Any point.
  point
};

/// Finds the pairs of shapes that share a stretch of border, or any point. They need not share a vertex, and
/// shapes that overlap are neighbours too. See doc/coverage.md.
///
/// A shape is the set of its points, its lines, its rings and the area of its polygons, which may be invalid.
/// Every decision is exact.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \return the indices of the two shapes of each pair, with the lesser first, in ascending order
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded
///
/// It costs what `join_shapes_2` does.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
std::vector<Index_pair> find_neighbors_2(const Shapes_2<Kernel>& shapes, Touch touch = Touch::edge) {
  using internal::Relation;
  const internal::Indexed_paths<Kernel> paths(internal::require_sound(shapes), false);
  return internal::related_pairs(paths, paths,
                                 touch == Touch::edge ? Relation::common_stretch : Relation::common_point,
                                 internal::Workers(ConcurrencyTag()));
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_COVERAGE_FIND_NEIGHBORS_2_H
