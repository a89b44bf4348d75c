// SPDX-License-Identifier: GPL-3.0-or-later
// Coordinate systems.
#include <io/crs.h>
#include <io/gdal/datasets.h>
#include <io/text.h>

#include <cmath>

namespace markless::io::internal {
namespace {

using Transformation = std::unique_ptr<OGRCoordinateTransformation>;

OGRSpatialReference plane_of(const std::string& crs_wkt) {
  OGRSpatialReference crs = import_crs(crs_wkt);
  if (!crs.IsEmpty()) crs.DemoteTo2D(nullptr);
  return crs;
}

/// Null if there is none. One that `may_be_rough` takes two datums for the same if it knows no better.
Transformation transformation(const std::string& from, const std::string& to, bool may_be_rough) {
  OSRSetPROJEnableNetwork(FALSE);
  const OGRSpatialReference source = plane_of(from), target = plane_of(to);
  OGRCoordinateTransformationOptions options;
  options.SetBallparkAllowed(may_be_rough);
  const bool is_flat = target.IsProjected() != 0 || target.IsGeographic() != 0;
  return Transformation(is_flat ? OGRCreateCoordinateTransformation(&source, &target, options) : nullptr);
}

}  // namespace

std::string export_crs(const OGRSpatialReference* crs) {
  static const std::set<std::string> none = {"undefined geographic srs", "undefined cartesian srs",
                                             "undefined srs"};
  if (crs == nullptr || crs->GetName() == nullptr || none.count(lower(crs->GetName())) > 0) return {};
  const std::array<const char*, 2> options = {"FORMAT=WKT2_2018", nullptr};
  char* text = nullptr;
  crs->exportToWkt(&text, options.data());
  return taken_text(text);
}

OGRSpatialReference import_crs(const std::string& crs_wkt) {
  Gdal_messages quiet;
  OGRSpatialReference crs;
  if (crs.importFromWkt(crs_wkt.c_str()) != OGRERR_NONE) crs.Clear();
  crs.SetAxisMappingStrategy(OAMS_TRADITIONAL_GIS_ORDER);
  return crs;
}

std::string find_crs(const std::string& urn_or_wkt) {
  Gdal_messages quiet;
  OGRSpatialReference crs = import_crs(urn_or_wkt);
  if (starts_with(urn_or_wkt, "urn:") && crs.importFromURN(urn_or_wkt.c_str()) != OGRERR_NONE) return {};
  return export_crs(&crs);
}

std::pair<std::string, std::string> code_and_title(const std::string& crs_wkt) {
  const OGRSpatialReference crs = import_crs(crs_wkt);
  const char *const authority = crs.GetAuthorityName(nullptr), *const code = crs.GetAuthorityCode(nullptr);
  return {authority == nullptr || code == nullptr ? "" : std::string(authority) + ':' + code,
          crs.GetName() == nullptr ? "" : crs.GetName()};
}

bool are_equivalent(const std::string& a, const std::string& b, bool ignores_heights) {
  Gdal_messages quiet;
  const auto import = ignores_heights ? plane_of : import_crs;
  const OGRSpatialReference first = import(a), second = import(b);
  const std::array<const char*, 3> options = {"IGNORE_DATA_AXIS_TO_SRS_AXIS_MAPPING=YES",
                                              "CRITERION=EQUIVALENT_EXCEPT_AXIS_ORDER_GEOGCRS", nullptr};
  return !first.IsEmpty() && !second.IsEmpty() && first.IsSame(&second, options.data()) != 0;
}

void reproject_layer(Layer& layer, const std::string& crs_wkt) {
  Gdal_messages quiet;
  const std::string way = " from " + crs_title(layer.crs_wkt) + " to " + crs_title(crs_wkt);
  Transformation change = transformation(layer.crs_wkt, crs_wkt, false);
  if (!change) {
    change = transformation(layer.crs_wkt, crs_wkt, true);
    if (!change)
      throw Input_error(layer.source, "a map cannot be transformed" + way +
                                          "; both must be projected or geographic systems");
    layer.warn("no shift of the datum is known" + way + ", so positions may be hundreds of metres off");
  }
  for (std::size_t place = 0; place < layer.features.size(); ++place) {
    for (std::size_t i = layer.features.first_vertex(place); i < layer.features.first_vertex(place + 1);
         ++i) {
      Point &p = layer.features.vertex(i), given = p;
      if (change->Transform(1, &p.x, &p.y) != 0 && std::isfinite(p.x) && std::isfinite(p.y)) continue;
      throw Input_error(layer.source + ": " + layer.features.label(place),
                        format_point(given) + " cannot be transformed" + way);
    }
  }
}

Box selected_box(const std::string& crs_wkt, const Selection& selection) {
  constexpr Box all = {-HUGE_VAL, -HUGE_VAL, HUGE_VAL, HUGE_VAL};
  const Box box = selection.box.value_or(all);
  if (selection.crs_wkt.empty() || !selection.box) return box;
  Gdal_messages quiet;
  const Transformation back = transformation(selection.crs_wkt, crs_wkt, true);
  Box b{};
  // A box across the antimeridian comes back with its west beyond its east.
  if (!back || back->TransformBounds(box[0], box[1], box[2], box[3], &b[0], &b[1], &b[2], &b[3], 100) == 0 ||
      b[0] > b[2] || quiet.failed())
    return all;
  // Its sides bend between the points that were tried, and so do the edges of the features.
  const double margin = (b[2] - b[0] + b[3] - b[1]) / 20;
  return {b[0] - margin, b[1] - margin, b[2] + margin, b[3] + margin};
}

}  // namespace markless::io::internal
