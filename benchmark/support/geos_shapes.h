// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_GEOS_SHAPES_H
#define MARKLESS_BENCHMARK_SUPPORT_GEOS_SHAPES_H

// Shapes as geometries of GEOS. They must be valid.

#include "Geos.h"

#include <map/internal/shapes.h>

#include <vector>

namespace markless::bench {

/// The caller owns these.
GEOSCoordSequence* sequence_of(const Geos& geos, const std::vector<CGAL::Epick::Point_2>& points,
                               bool is_ring);
std::vector<GEOSGeometry*> polygons_of(const Geos& geos, const std::vector<map::Shape>& shapes);

/// For a shape whose parts are of one kind. A single part comes as itself.
GEOSGeometry* geometry_of(const Geos& geos, const map::Shape& shape);

std::vector<Geos::Geometry> geometries_of(const Geos& geos, const std::vector<map::Shape>& shapes);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_GEOS_SHAPES_H
