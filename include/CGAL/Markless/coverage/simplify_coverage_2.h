// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_COVERAGE_SIMPLIFY_COVERAGE_2_H
#define CGAL_MARKLESS_COVERAGE_SIMPLIFY_COVERAGE_2_H

#include <CGAL/Markless/core/internal/Reach.h>
#include <CGAL/Markless/core/internal/instances.h>
#include <CGAL/Markless/coverage/internal/Simplifier.h>
#include <CGAL/Markless/polygon/repair_2.h>
#include <CGAL/Markless/shape/Shape_measures.h>
#include <CGAL/Markless/shape/Shapes_2.h>

#include <cstddef>
#include <utility>

namespace CGAL::Markless {

namespace internal {

template <class Kernel>
Shapes_2<Kernel> simplify_table(const Shapes_2<Kernel>& shapes, double tolerance, Shape_measures* measures) {
  const Shapes_2<Kernel> valid = repair_table(shapes, nullptr, {});
  Shapes_2<Kernel> result = Simplifier<Kernel>(valid, tolerance).result();
  if (measures == nullptr) return result;
  Shape_meter<Kernel> meter;
  for (std::size_t shape = 0; shape < result.size(); ++shape) {
    if (result.layout().is_empty(shape)) meter.measures.empty_shapes.push_back(shape);
    for (const Index part : result.layout().parts(shape)) meter.add_part(result, part);
  }
  *measures = std::move(meter).finish();
  return result;
}

CGAL_MARKLESS_INSTANCE(coverage,
                       Shapes_2<Epick> simplify_table(const Shapes_2<Epick>&, double, Shape_measures*));

}  // namespace internal

/// Removes vertices from the lines and rings of some shapes, and from each shared border just once, so that
/// neighbours still match. doc/coverage.md lists the guarantees.
///
/// Nothing moves by more than the tolerance. Junctions stay, no ring collapses, nothing comes to cross or to
/// touch, and no vertex or lone point changes sides. Each of these is decided exactly. The shapes need not be
/// a coverage: edges that cross or overlap stay as they are, and invalid polygons are repaired first, as by
/// `repair_2`.
///
/// \param tolerance with zero, only the vertices in the middle of a straight stretch go
/// \param measures optional: receives the counts and measures of the result
/// \return one shape for each shape of the input
/// \throws Non_finite_error with the index of a shape that is not finite, or if the tolerance is not
/// \throws Invalid_input_error with the index of a shape that is unbounded, or if the tolerance is negative
///
/// Takes O(n log n) time, and a test for each shortcut and each edge that comes within the tolerance of it.
template <class Kernel>
Shapes_2<Kernel> simplify_coverage_2(const Shapes_2<Kernel>& shapes, double tolerance,
                                     Shape_measures* measures = nullptr) {
  return internal::simplify_table(internal::require_sound(shapes),
                                  internal::require_distance(tolerance, "tolerance"), measures);
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_COVERAGE_SIMPLIFY_COVERAGE_2_H
