// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_POLYGON_JOIN_SHAPES_2_H
#define CGAL_MARKLESS_POLYGON_JOIN_SHAPES_2_H

#include <CGAL/Markless/core/Index_pair.h>
#include <CGAL/Markless/polygon/internal/related_pairs.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <vector>

namespace CGAL::Markless {

/// What `join_shapes_2` asks of a shape of the first table and a shape of the second.
enum class Join_relation {
  /// They have a point in common.
  meets,
  /// Every point of the first is a point of the second, which may be on its boundary.
  within,
  /// Every point of the second is a point of the first.
  contains
};

/// Finds the pairs of a shape of one table and a shape of another that meet, or of which one holds the other.
///
/// A shape is the set of its points, its lines, its rings and the area of its polygons, which may be invalid.
/// An empty shape is in no pair. Every decision is exact.
///
/// \tparam ConcurrencyTag `CGAL::Sequential_tag` (default) or `CGAL::Parallel_tag`; the result is the same
/// \return the indices of the two shapes of each pair, in ascending order
/// \throws Non_finite_error with the index of a shape that is not finite
/// \throws Invalid_input_error with the index of a shape that is unbounded. Indices count on from the first
///   table through the second.
///
/// No crossing is constructed. Two shapes whose boxes meet cost a few rays, and a test for each two of their
/// edges whose boxes meet, until the answer is known.
template <class ConcurrencyTag = Sequential_tag, class Kernel>
std::vector<Index_pair> join_shapes_2(const Shapes_2<Kernel>& first, const Shapes_2<Kernel>& second,
                                      Join_relation relation = Join_relation::meets) {
  using internal::Relation;
  internal::require_sound(first);
  const internal::Indexed_paths<Kernel> b(internal::require_sound(second, first.size()), false), a(first, b);
  const internal::Workers workers{ConcurrencyTag()};
  if (relation == Join_relation::meets) return internal::related_pairs(a, b, Relation::common_point, workers);
  if (relation == Join_relation::within)
    return internal::related_pairs(a, b, Relation::first_in_second, workers);
  return internal::sorted_pairs(internal::related_pairs(b, a, Relation::first_in_second, workers),
                                first.size(), 1);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_POLYGON_JOIN_SHAPES_2_H
