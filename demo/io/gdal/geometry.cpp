// SPDX-License-Identifier: GPL-3.0-or-later
// Between GDAL's geometries and features.
#include <io/gdal/datasets.h>

#include <ogr_p.h>

#include <cmath>

namespace markless::io::internal {
namespace {

using Geometry = std::unique_ptr<OGRGeometry>;

class Geometry_reader {
public:
  Geometry_reader(Input_format format, Feature& feature) : m_format(format), m_feature(feature) {}
  void read(const OGRGeometry& geometry, std::size_t depth);

private:
  // In GPX, NaN stands for a missing height.
  Point read_point(const OGRGeometry& geometry, double x, double y, double z) const {
    const bool has_z = geometry.Is3D() != 0 && !(m_format == Input_format::gpx && std::isnan(z));
    return finite_point(x, y, has_z ? std::optional(z) : std::nullopt);
  }

  Path read_path(const OGRSimpleCurve& curve) const {
    Path path(static_cast<std::size_t>(curve.getNumPoints()));
    for (int i = 0; i < curve.getNumPoints(); ++i)
      path[i] = read_point(curve, curve.getX(i), curve.getY(i), curve.getZ(i));
    return path;
  }

  void read_polygon(const OGRPolygon& polygon, std::size_t member) {
    std::vector<Path> rings;
    for (const OGRLinearRing* ring : polygon) rings.push_back(read_path(*ring));
    add_polygon(m_feature, std::move(rings), member);
  }

  Input_format m_format;
  Feature& m_feature;
  std::size_t m_member = m_feature.polygons.empty() ? 0 : m_feature.polygons.back().member + 1;
};

void Geometry_reader::read(const OGRGeometry& geometry, std::size_t depth) {
  check_nesting(depth);
  switch (wkbFlatten(geometry.getGeometryType())) {
    case wkbPoint: {
      // Binary formats store an empty point as two NaNs. GDAL takes one NaN for the same.
      const OGRPoint& point = *geometry.toPoint();
      if (!point.IsEmpty() || std::isnan(point.getX()) != std::isnan(point.getY()))
        m_feature.points.push_back(read_point(point, point.getX(), point.getY(), point.getZ()));
      return;
    }
    case wkbLineString: {
      Path line = read_path(*geometry.toLineString());
      const bool is_point =
          line.size() == 1 && (m_format == Input_format::gpx || m_format == Input_format::dxf);
      return is_point ? m_feature.points.push_back(line[0]) : add_line(m_feature, std::move(line));
    }
    case wkbPolygon:
    case wkbTriangle:
      return read_polygon(*geometry.toPolygon(), m_member++);
    case wkbMultiPolygon:
      for (const OGRPolygon* part : *geometry.toMultiPolygon()) read_polygon(*part, m_member);
      ++m_member;
      return;
    case wkbPolyhedralSurface:
    case wkbTIN:
      for (const OGRPolygon* patch : *geometry.toPolyhedralSurface()) read_polygon(*patch, m_member++);
      return;
    default:
      if (OGR_GT_IsSubClassOf(geometry.getGeometryType(), wkbGeometryCollection) == 0)
        refuse_geometry_type(geometry.getGeometryName());
      for (const OGRGeometry* part : *geometry.toGeometryCollection()) read(*part, depth + 1);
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

void read_geometry(const OGRGeometry& geometry, Input_format format, Feature& feature, Layer_head& layer) {
  if (geometry.hasCurveGeometry(TRUE) != 0) layer.warn_once(arcs_as_chords);
  const Geometry straight(geometry.hasCurveGeometry(FALSE) != 0 ? geometry.getLinearGeometry(4) : nullptr);
  Geometry_reader(format, feature).read(straight ? *straight : geometry, 1);
}

int parse_geometry(const std::string& text, Feature& feature, Layer_head& layer) {
  const Gdal_messages messages;
  int srid = 0;
  const bool is_wkb = starts_with(text, "0");
  OGRGeometry* made = is_wkb ? OGRGeometryFromHexEWKB(text.c_str(), &srid, FALSE) : nullptr;
  if (!is_wkb) OGRGeometryFactory::createFromWkt(text.c_str(), nullptr, &made);
  const Geometry geometry(made);
  messages.require(made != nullptr,
                   is_wkb ? "the WKB is truncated or damaged" : "the curved geometry is malformed");
  read_geometry(*geometry, Input_format::wkt, feature, layer);
  return srid;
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
