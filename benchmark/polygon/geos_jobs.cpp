// SPDX-License-Identifier: GPL-3.0-or-later
#include "geos_jobs.h"

#include "support/geos_shapes.h"

#include <cmath>

namespace markless::bench {
namespace {

using Point = CGAL::Epick::Point_2;

struct Mask_polygon {
  Geos::Geometry geometry;
  std::shared_ptr<const GEOSPreparedGeometry> prepared;
  /// The place of its shape.
  std::size_t shape;
};

std::vector<Mask_polygon> unprepared_polygons(const Geos& geos, const std::vector<map::Shape>& shapes) {
  std::vector<Mask_polygon> polygons;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    for (GEOSGeometry* polygon : polygons_of(geos, {shapes[i]}))
      polygons.push_back({geos.own(polygon), nullptr, i});
  }
  return polygons;
}

std::shared_ptr<GEOSSTRtree> tree_of(const Geos& geos, std::vector<Mask_polygon>& polygons) {
  std::shared_ptr<GEOSSTRtree> tree = geos.own(GEOSSTRtree_create_r(geos, 10), GEOSSTRtree_destroy_r);
  for (Mask_polygon& polygon : polygons)
    GEOSSTRtree_insert_r(geos, tree.get(), polygon.geometry.get(), &polygon);
  return tree;
}

/// Lists the polygons whose boxes meet that of a geometry, and prepares them.
void find_near(const Geos& geos, GEOSSTRtree* tree, const Geos::Geometry& geometry,
               std::vector<Mask_polygon*>& near) {
  const auto take = [](void* item, void* list) -> void {
    static_cast<std::vector<Mask_polygon*>*>(list)->push_back(static_cast<Mask_polygon*>(item));
  };
  near.clear();
  GEOSSTRtree_query_r(geos, tree, geometry.get(), take, &near);
  for (Mask_polygon* polygon : near) {
    if (!polygon->prepared)
      polygon->prepared = geos.own(GEOSPrepare_r(geos, polygon->geometry.get()), GEOSPreparedGeom_destroy_r);
  }
}

/// What is kept of one line or polygon.
std::vector<Geos::Geometry> clip_part(const Geos& geos, GEOSSTRtree* tree, const Geos::Geometry& part) {
  std::vector<Mask_polygon*> near;
  find_near(geos, tree, part, near);
  std::vector<Geos::Geometry> pieces;
  for (Mask_polygon* polygon : near) {
    if (GEOSPreparedIntersects_r(geos, polygon->prepared.get(), part.get()) != 1) continue;
    if (GEOSPreparedContainsProperly_r(geos, polygon->prepared.get(), part.get()) == 1) return {part};
    pieces.push_back(geos.own(GEOSIntersection_r(geos, polygon->geometry.get(), part.get())));
  }
  return pieces;
}

}  // namespace

std::uint64_t leading_digits(double measure) {
  return measure == 0 ? 0
                      : std::llround(measure / std::pow(10, std::floor(std::log10(measure * 1.0000001)) - 5));
}

Runner geos_dissolve(const std::vector<map::Shape>& shapes, bool is_coverage) {
  const Geos geos;
  std::vector<GEOSGeometry*> polygons = polygons_of(geos, shapes);
  const Geos::Geometry input =
      geos.own(GEOSGeom_createCollection_r(geos, GEOS_GEOMETRYCOLLECTION, polygons.data(), polygons.size()));
  return {"GEOS",
          [geos, input, unite = is_coverage ? GEOSCoverageUnion_r : GEOSUnaryUnion_r]() -> std::uint64_t {
            double area = 0;
            GEOSArea_r(geos, geos.own(unite(geos, input.get())).get(), &area);
            return leading_digits(area);
          }};
}

Runner geos_clip(const std::vector<map::Shape>& shapes, const std::vector<map::Shape>& mask) {
  const Geos geos;
  const std::vector<Mask_polygon> unprepared = unprepared_polygons(geos, mask);
  std::vector<std::vector<Geos::Geometry>> parts(shapes.size());
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    for (const std::vector<Point>& line : shapes[i].lines)
      parts[i].push_back(geos.own(GEOSGeom_createLineString_r(geos, sequence_of(geos, line, false))));
    for (GEOSGeometry* polygon : polygons_of(geos, {shapes[i]})) parts[i].push_back(geos.own(polygon));
  }
  return {"GEOS", [geos, unprepared, parts]() -> std::uint64_t {
            std::vector<Mask_polygon> polygons = unprepared;
            const std::shared_ptr<GEOSSTRtree> tree = tree_of(geos, polygons);
            std::uint64_t kept = 0;
            for (const std::vector<Geos::Geometry>& of_shape : parts) {
              bool is_kept = false;
              for (const Geos::Geometry& part : of_shape) {
                for (const Geos::Geometry& piece : clip_part(geos, tree.get(), part))
                  is_kept = is_kept || (GEOSisEmpty_r(geos, piece.get()) == 0 &&
                                        GEOSGeom_getDimensions_r(geos, piece.get()) ==
                                            GEOSGeom_getDimensions_r(geos, part.get()));
              }
              kept += is_kept ? 1 : 0;
            }
            return kept;
          }};
}

Runner geos_locate(const std::vector<map::Shape>& shapes, const std::vector<Point>& points) {
  const Geos geos;
  const std::vector<Mask_polygon> unprepared = unprepared_polygons(geos, shapes);
  std::vector<Geos::Geometry> queries;
  queries.reserve(points.size());
  for (const Point& p : points) queries.push_back(geos.own(GEOSGeom_createPointFromXY_r(geos, p.x(), p.y())));
  return {"GEOS", [geos, unprepared, queries]() -> std::uint64_t {
            std::vector<Mask_polygon> polygons = unprepared;
            const std::shared_ptr<GEOSSTRtree> tree = tree_of(geos, polygons);
            std::vector<Mask_polygon*> near;
            std::uint64_t sum = 0;
            for (const Geos::Geometry& query : queries) {
              find_near(geos, tree.get(), query, near);
              for (const Mask_polygon* polygon : near)
                sum += GEOSPreparedIntersects_r(geos, polygon->prepared.get(), query.get()) == 1
                           ? polygon->shape + 1
                           : 0;
            }
            return sum;
          }};
}

Runner geos_buffer(const std::vector<map::Shape>& shapes, double distance, bool is_mitred, double& area) {
  const Geos geos;
  const std::vector<Geos::Geometry> inputs = geometries_of(geos, shapes);
  return {"geos", [geos, inputs, distance, is_mitred, &area]() -> std::uint64_t {
            const int chords = static_cast<int>(std::ceil(CGAL_PI / 4 / std::acos(0.999)));
            area = 0;
            for (const Geos::Geometry& input : inputs) {
              double own = 0;
              GEOSArea_r(
                  geos,
                  geos.own(GEOSBufferWithStyle_r(geos, input.get(), distance, chords, GEOSBUF_CAP_ROUND,
                                                 is_mitred ? GEOSBUF_JOIN_MITRE : GEOSBUF_JOIN_ROUND, 5))
                      .get(),
                  &own);
              area += own;
            }
            return inputs.size();
          }};
}

}  // namespace markless::bench
