// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_COVERAGE_GEOS_COVERAGE_H
#define MARKLESS_BENCHMARK_COVERAGE_GEOS_COVERAGE_H

// The work on coverages and on pairs of shapes in GEOS. Converting the shapes is not timed.

#include "support/race.h"

#include <map/internal/shapes.h>

#include <vector>

namespace markless::bench {

/// Whether the GEOS that is loaded is 3.14 or later. The calls on coverages and on common stretches need
/// that.
bool geos_has_coverages();

/// `GEOSCoverageCleanWithParams`, with its default snapping unless `snap` is positive. The checksum is the
/// number of shapes.
Runner geos_clean(const std::vector<map::Shape>& shapes, double snap, double gap_width);

/// `GEOSCoverageIsValid`, which does not check the shapes themselves. The checksum is its answer.
Runner geos_check(const std::vector<map::Shape>& shapes);

/// `GEOSCoverageSimplifyVW`. The checksum is the number of the positions that are left.
Runner geos_simplify(const std::vector<map::Shape>& shapes, double tolerance);

/// `GEOSMaximumInscribedCircle`, to a hundredth of the radius of a circle with the shape's area. The checksum
/// is the number of shapes.
Runner geos_label(const std::vector<map::Shape>& shapes);

enum class Predicate { meets, shares_stretch, covers };

/// Puts the shapes of `indexed` into an STRtree, and tests those near each shape of `prepared` against its
/// prepared form. Without `indexed`, it tests each two of `prepared` once. The checksum is the number of
/// pairs.
Runner geos_pairs(const std::vector<map::Shape>& prepared, const std::vector<map::Shape>* indexed,
                  Predicate predicate);

/// The nearest site in an STRtree, by plain or by prepared distances. The checksum is of the sum of the
/// distances.
Runner geos_nearest(const std::vector<map::Shape>& sites, const std::vector<map::Shape>& shapes,
                    bool prepares);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_COVERAGE_GEOS_COVERAGE_H
