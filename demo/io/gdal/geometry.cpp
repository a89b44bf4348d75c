// SPDX-License-Identifier: GPL-3.0-or-later
// Between GDAL's geometries and features.
#include <io/gdal/datasets.h>
#include <io/internal/assemble.h>

#include <array>
#include <cmath>
#include <utility>

namespace markless::io::internal {
namespace {

using Geometry = std::unique_ptr<OGRGeometry>;

std::optional<double> height_in(const OGRGeometry& geometry, double z) {
  return geometry.Is3D() != 0 ? std::optional(z) : std::nullopt;
}

Path read_path(const OGRSimpleCurve& curve) {
  Path path;
  path.reserve(static_cast<std::size_t>(curve.getNumPoints()));
  for (int i = 0; i < curve.getNumPoints(); ++i)
    path.push_back(finite_point(curve.getX(i), curve.getY(i), height_in(curve, curve.getZ(i))));
  return path;
}

void read_polygon(const OGRPolygon& polygon, std::size_t member, Feature& feature) {
  std::vector<Path> rings;
  for (const OGRLinearRing* ring : polygon) rings.push_back(read_path(*ring));
  add_polygon(feature, std::move(rings), member);
}

void read_parts(const OGRGeometry& geometry, bool takes_stubs, std::size_t depth, std::size_t& member,
                Feature& feature) {
  check_nesting(depth);
  switch (wkbFlatten(geometry.getGeometryType())) {
    case wkbPoint: {
      // Binary formats store an empty point as two NaNs. GDAL takes one NaN for the same.
      const OGRPoint& point = *geometry.toPoint();
      if (!point.IsEmpty() || std::isnan(point.getX()) != std::isnan(point.getY())) {
        feature.points.push_back(finite_point(point.getX(), point.getY(), height_in(point, point.getZ())));
      }
      return;
    }
    case wkbLineString: {
      Path line = read_path(*geometry.toLineString());
      return takes_stubs && line.size() == 1 ? feature.points.push_back(line[0])
                                             : add_line(feature, std::move(line));
    }
    case wkbPolygon:
    case wkbTriangle:
      return read_polygon(*geometry.toPolygon(), member++, feature);
    case wkbMultiPolygon:
      for (const OGRPolygon* part : *geometry.toMultiPolygon()) read_polygon(*part, member, feature);
      ++member;
      return;
    case wkbPolyhedralSurface:
    case wkbTIN:
      for (const OGRPolygon* patch : *geometry.toPolyhedralSurface()) read_polygon(*patch, member++, feature);
      return;
    case wkbMultiPoint:
    case wkbMultiLineString:
    case wkbGeometryCollection:
      for (const OGRGeometry* part : *geometry.toGeometryCollection()) {
        read_parts(*part, takes_stubs, depth + 1, member, feature);
      }
      return;
    default:
      refuse_geometry_type(geometry.getGeometryName());
  }
}

// With NaN for a height, GDAL would take a ring for open.
double height_of(const Point& p) { return std::isfinite(p.z) ? p.z : 0; }

template <class Curve>
std::unique_ptr<Curve> make_curve(const Path& path) {
  auto curve = std::make_unique<Curve>();
  curve->setNumPoints(static_cast<int>(path.size()));
  for (std::size_t i = 0; i < path.size(); ++i)
    curve->setPoint(static_cast<int>(i), path[i].x, path[i].y, height_of(path[i]));
  return curve;
}

Geometry make_single(const Feature& feature, std::size_t dimension, std::size_t index) {
  if (dimension == 0)
    return std::make_unique<OGRPoint>(feature.points[index].x, feature.points[index].y,
                                      height_of(feature.points[index]));
  if (dimension == 1) return make_curve<OGRLineString>(feature.lines[index]);
  auto polygon = std::make_unique<OGRPolygon>();
  for (const Path& ring : feature.polygons[index].rings) {
    polygon->addRingDirectly(make_curve<OGRLinearRing>(ring).release());
  }
  return polygon;
}

Geometry make_part(const Feature& feature, const Part& part, bool always_multi) {
  if (part.size == 1 && !always_multi) return make_single(feature, part.dimension, part.begin);
  Geometry multi(OGRGeometryFactory::createGeometry(geometry_type(part.dimension, true)));
  for (std::size_t i = part.begin; i < part.begin + part.size; ++i) {
    multi->toGeometryCollection()->addGeometryDirectly(make_single(feature, part.dimension, i).release());
  }
  return multi;
}

}  // namespace

void read_geometry(const OGRGeometry& geometry, bool takes_stubs, Feature& feature) {
  std::size_t member = 0;
  // GML often has the types for curves where all is straight.
  if (geometry.hasCurveGeometry(FALSE) != 0 && geometry.hasCurveGeometry(TRUE) == 0) {
    if (const Geometry straight(geometry.getLinearGeometry()); straight)
      return read_parts(*straight, takes_stubs, 1, member, feature);
  }
  read_parts(geometry, takes_stubs, 1, member, feature);
}

OGRwkbGeometryType geometry_type(std::size_t dimension, bool is_multi) {
  static constexpr std::array<OGRwkbGeometryType, 3> single_types = {wkbPoint, wkbLineString, wkbPolygon};
  return is_multi ? OGR_GT_GetCollection(single_types[dimension]) : single_types[dimension];
}

Geometry make_geometry(const Feature& feature, bool is_multi, bool has_z) {
  const Parts parts = parts_of(feature);
  if (parts.empty()) return nullptr;
  Geometry geometry = parts.size() == 1 ? make_part(feature, parts.front(), is_multi)
                                        : std::make_unique<OGRGeometryCollection>();
  for (std::size_t i = 0; parts.size() > 1 && i < parts.size(); ++i)
    geometry->toGeometryCollection()->addGeometryDirectly(make_part(feature, parts[i], false).release());
  if (!has_z) geometry->flattenTo2D();
  return geometry;
}

}  // namespace markless::io::internal
