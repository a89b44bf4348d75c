// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/validity.h>

#include <io/kernel_points.h>
#include <io/text.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/validate_polygon_2.h>

#include <map>

namespace markless::io {
namespace {

/// CGAL's rings are closed by nature, so this is the one rule that a file can break and they cannot.
std::optional<std::string> why_open(const Polygon& polygon) {
  for (const Path& ring : polygon.rings) {
    if (ring.empty()) return "a ring is empty";
    if (polygon.was_open || ring.front() != ring.back())
      return "a ring is not closed in the polygon that starts at " + format_point(polygon.rings[0][0]);
  }
  return std::nullopt;
}

/// Most features are one closed ring, which can be checked without a copy of the feature. `ring` is scratch.
bool is_one_valid_ring(const Features& features, std::size_t place, CGAL::Polygon_2<CGAL::Epick>& ring) {
  const CGAL::Markless::Shape_layout& layout = features.layout();
  const std::uint32_t part = layout.parts(place).front();
  if (layout.parts(place).size() != 1 || layout.paths(part).size() != 1 || features.was_open(part))
    return false;
  ring.clear();
  for (const std::uint32_t i : layout.points(layout.paths(part).front()))
    ring.push_back({features.vertices()[i].x, features.vertices()[i].y});
  return !ring.is_empty() && ring[0] == ring[ring.size() - 1] && !CGAL::Markless::validate_polygon_2(ring);
}

std::optional<Warning> fault_of(const std::vector<Polygon>& polygons) {
  std::map<std::size_t, std::vector<CGAL::Polygon_with_holes_2<CGAL::Epick>>> members;
  for (const Polygon& polygon : polygons) {
    if (std::optional<std::string> why = why_open(polygon)) return Warning(*why, "open ring");
    members[polygon.member].push_back(kernel_polygon<CGAL::Epick>(polygon));
  }
  for (const auto& [member, multipolygon] : members) {
    if (const auto fault = CGAL::Markless::validate_polygon_2(multipolygon))
      return Warning(fault->message(), "polygon fault " + std::to_string(static_cast<int>(fault->kind)));
  }
  return std::nullopt;
}

}  // namespace

std::optional<std::string> why_invalid(const std::vector<Polygon>& polygons) {
  const std::optional<Warning> fault = fault_of(polygons);
  return fault ? std::optional(fault->text) : std::nullopt;
}

Layer valid_polygons(const Layer& layer) {
  Layer valid;
  for (const Feature& feature : layer.features) {
    if (why_invalid(feature.polygons)) continue;
    valid.features.push_back(feature_of_polygons(feature.polygons));
  }
  return valid;
}

void check_polygons(Layer& layer, bool strict, bool fills) {
  Feature feature;
  CGAL::Polygon_2<CGAL::Epick> ring;
  for (std::size_t place = 0; place < layer.features.size(); ++place) {
    if (!layer.features.has_polygons(place) || is_one_valid_ring(layer.features, place, ring)) continue;
    layer.features.load(place, feature);
    const std::optional<Warning> fault = fault_of(feature.polygons);
    if (!fault) continue;
    const std::string cause = feature.label + ": invalid polygon: " + fault->text;
    if (strict) throw Input_error(layer.source, cause);
    if (fills) layer.features.set_filled(place);
    layer.warn(cause + (fills ? "; read with its overlaps filled" : "; read by the even-odd rule"),
               fault->kind);
  }
}

}  // namespace markless::io
