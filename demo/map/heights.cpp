// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/text.h>
#include <map/heights.h>

#include <CGAL/Markless/sweep/Rounding_grid.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>
#include <optional>
#include <set>
#include <string>

namespace markless::map {
namespace {

[[noreturn]] void refuse_height(const Sites& sites, std::size_t site, const std::string& cause) {
  throw io::Input_error(sites.layer.source + ": " + sites.layer.features.label(sites.owners[site]), cause);
}

/// A column with one cell that is no number holds all its cells as text.
std::optional<double> height_of(const io::Value& value) {
  if (const double* real = std::get_if<double>(&value)) return *real;
  const std::string text = io::format_value(value);
  char* end = nullptr;
  const double number = std::strtod(text.c_str(), &end);
  return text.empty() || *end != '\0' ? std::nullopt : std::optional(number);
}

}  // namespace

void take_heights_from_field(Sites& sites, std::size_t field) {
  const auto value_at = [&](std::size_t site) -> io::Value {
    return sites.layer.features.column(field)[sites.owners[site]];
  };
  const std::string name = "the height in the field \"" + io::printable(sites.layer.fields[field].name) + '"';
  const auto refuse = [&](std::size_t site, const char* advice) -> void {
    const std::string text = io::format_value(value_at(site));
    refuse_height(
        sites, site,
        name + (text.empty() ? " is missing" : " is \"" + io::printable(text) + "\", not a finite number") +
            advice);
  };
  // A decimal comma is the likely fault only if there is no worse one.
  std::optional<std::size_t> with_comma;
  for (std::size_t i = 0; i < sites.points.size(); ++i) {
    sites.points[i].z = height_of(value_at(i)).value_or(HUGE_VAL);
    if (std::isfinite(sites.points[i].z)) continue;
    if (io::format_value(value_at(i)).find(',') == std::string::npos) refuse(i, "");
    with_comma = with_comma.value_or(i);
  }
  if (with_comma) refuse(*with_comma, "; for decimal commas, give --decimal comma");
  sites.has_heights = true;
}

void take_heights_from_geometry(Sites& sites) {
  if (std::all_of(sites.points.begin(), sites.points.end(),
                  [](const io::Point& p) -> bool { return std::isnan(p.z); }))
    return;
  for (std::size_t i = 0; i < sites.points.size(); ++i) {
    const io::Point& p = sites.points[i];
    if (std::isfinite(p.z)) continue;
    refuse_height(sites, i,
                  "the height at (" + io::format_double(p.x) + ' ' + io::format_double(p.y) + ") is " +
                      (std::isnan(p.z) ? "missing or no number" : "not finite") +
                      "; --no-z leaves out all heights");
  }
  sites.has_heights = true;
}

std::vector<double> heights_of(const Sites& sites) {
  std::vector<double> heights;
  heights.reserve(sites.points.size());
  for (const io::Point& p : sites.points) heights.push_back(p.z);
  return heights;
}

void restore_heights(io::Layer& rounded, const std::vector<io::Point>& points, const Grid& grid) {
  const CGAL::Markless::Rounding_grid cells(grid.size());
  std::set<io::Point> known;
  for (const io::Point& p : points)
    known.insert({cells.coordinate(cells.line_near(p.x)), cells.coordinate(cells.line_near(p.y)), p.z});
  const auto restore = [&known](io::Path& path) -> void {
    for (io::Point& p : path) {
      if (const auto found = known.find(p); found != known.end()) p.z = found->z;
    }
  };
  rounded.features.rewrite([&restore](std::size_t, io::Feature& feature) -> bool {
    std::for_each(feature.lines.begin(), feature.lines.end(), restore);
    for (io::Polygon& polygon : feature.polygons)
      std::for_each(polygon.rings.begin(), polygon.rings.end(), restore);
    return true;
  });
}

}  // namespace markless::map
