// SPDX-License-Identifier: GPL-3.0-or-later
#include "geos_shapes.h"

namespace markless::bench {

GEOSCoordSequence* sequence_of(const Geos& geos, const std::vector<CGAL::Epick::Point_2>& points,
                               bool is_ring) {
  std::vector<double> numbers;
  for (std::size_t i = 0; i < points.size() + (is_ring ? 1 : 0); ++i)
    numbers.insert(numbers.end(), {points[i % points.size()].x(), points[i % points.size()].y()});
  return GEOSCoordSeq_copyFromBuffer_r(geos, numbers.data(), numbers.size() / 2, 0, 0);
}

std::vector<GEOSGeometry*> polygons_of(const Geos& geos, const std::vector<map::Shape>& shapes) {
  const auto ring_of = [&geos](const CGAL::Polygon_2<CGAL::Epick>& ring) -> GEOSGeometry* {
    return GEOSGeom_createLinearRing_r(geos, sequence_of(geos, ring.container(), true));
  };
  std::vector<GEOSGeometry*> polygons;
  for (const map::Shape& shape : shapes) {
    for (const CGAL::Polygon_with_holes_2<CGAL::Epick>& polygon : shape.polygons) {
      std::vector<GEOSGeometry*> holes;
      for (const CGAL::Polygon_2<CGAL::Epick>& hole : polygon.holes()) holes.push_back(ring_of(hole));
      polygons.push_back(
          GEOSGeom_createPolygon_r(geos, ring_of(polygon.outer_boundary()), holes.data(), holes.size()));
    }
  }
  return polygons;
}

GEOSGeometry* geometry_of(const Geos& geos, const map::Shape& shape) {
  std::vector<GEOSGeometry*> parts = polygons_of(geos, {shape});
  for (const std::vector<CGAL::Epick::Point_2>& line : shape.lines)
    parts.push_back(GEOSGeom_createLineString_r(geos, sequence_of(geos, line, false)));
  for (const CGAL::Epick::Point_2& p : shape.points)
    parts.push_back(GEOSGeom_createPointFromXY_r(geos, p.x(), p.y()));
  const int type = !shape.points.empty() ? GEOS_MULTIPOINT
                   : shape.lines.empty() ? GEOS_MULTIPOLYGON
                                         : GEOS_MULTILINESTRING;
  return parts.size() == 1 ? parts.front()
                           : GEOSGeom_createCollection_r(geos, type, parts.data(), parts.size());
}

std::vector<Geos::Geometry> geometries_of(const Geos& geos, const std::vector<map::Shape>& shapes) {
  std::vector<Geos::Geometry> geometries;
  geometries.reserve(shapes.size());
  for (const map::Shape& shape : shapes) geometries.push_back(geos.own(geometry_of(geos, shape)));
  return geometries;
}

}  // namespace markless::bench
