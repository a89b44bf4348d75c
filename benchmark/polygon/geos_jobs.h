// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_POLYGON_GEOS_JOBS_H
#define MARKLESS_BENCHMARK_POLYGON_GEOS_JOBS_H

// Dissolve, clip, buffers and points in polygons in GEOS. The shapes must be valid. Converting them is not
// timed.

#include "support/race.h"

#include <map/internal/shapes.h>

#include <cstdint>
#include <vector>

namespace markless::bench {

/// The first six digits of a measure, on which both sides must agree.
std::uint64_t leading_digits(double measure);

/// `GEOSUnaryUnion`, or `GEOSCoverageUnion` for shapes that are known to be a coverage. The checksum is of
/// the area.
Runner geos_dissolve(const std::vector<map::Shape>& shapes, bool is_coverage);

/// Puts the mask's polygons into an STRtree, and prepares each when it is first needed. A line or a polygon
/// that one of them covers is kept whole, and any other is intersected with those that it meets. The checksum
/// counts the shapes that keep some length or area.
Runner geos_clip(const std::vector<map::Shape>& shapes, const std::vector<map::Shape>& mask);

/// Puts the polygons into an STRtree, and prepares each when it is first needed. The checksum adds up the
/// places, from 1, of the shapes that hold each point.
Runner geos_locate(const std::vector<map::Shape>& shapes, const std::vector<CGAL::Epick::Point_2>& points);

/// `GEOSBuffer` of each shape, with the fewest chords in a quarter circle that keep within a thousandth of
/// the distance. It leaves the total area in `area`, and its checksum is the number of shapes.
Runner geos_buffer(const std::vector<map::Shape>& shapes, double distance, bool is_mitred, double& area);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_POLYGON_GEOS_JOBS_H
