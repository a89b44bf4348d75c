// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/paths.h>
#include <io/text.h>
#include <picture/Page.h>
#include <picture/terrain_picture.h>

#include <algorithm>
#include <cmath>
#include <cstdlib>

namespace markless::picture {
namespace {

class Terrain_painter : Page {
public:
  Terrain_painter(const io::Layer& layer, const std::vector<io::Point>& corners)
      : Page(corners), layer_(layer) {
    for (const io::Point& p : corners) {
      lowest_ = std::min(lowest_, p.z);
      highest_ = std::max(highest_, p.z);
    }
  }

  std::string paint(const io::Layer& input, bool has_constraints, const std::string& figures) {
    title(input.source, figures);
    const double pen = std::clamp(20 / std::sqrt(layer_.features.size() + 1.0), 0.1, 1.5);
    svg_ << "<g id='tiles' stroke='" << background << "' stroke-width='" << number(pen) << "'>\n";
    for (const io::Feature& feature : layer_.features) {
      for (const io::Polygon& triangle : feature.polygons) {
        const io::Path& ring = triangle.rings.front();
        svg_ << "<path " << (layer_.writes_heights ? lit(ring) : tinted(feature)) << " d='" << pixels(ring)
             << "Z'/>\n";
      }
      for (const io::Path& edge : feature.lines) line(pixels(edge), "#4e9be0", 2);
    }
    svg_ << "</g>\n";
    for (std::size_t place = 0; has_constraints && place < input.features.size(); ++place) {
      const io::Feature feature = input.features[place];
      for (const io::Path* path : io::paths_of(feature)) line(pixels(*path), ink, std::min(4 * pen, 3.0));
    }
    if (layer_.writes_heights && lowest_ <= highest_) paint_legend();
    return finish();
  }

  /// For a layer of lines whose first field is their height.
  std::string paint_contours(const io::Layer& input, const std::string& figures) {
    title(input.source, figures);
    const double pen = std::clamp(20 / std::sqrt(layer_.features.size() + 1.0), 0.4, 2.5);
    for (const io::Feature& feature : layer_.features)
      line(pixels(feature.lines.front()), ramp_color(share(std::get<double>(feature.values.front()))), pen);
    if (lowest_ <= highest_) paint_legend();
    return finish();
  }

private:
  /// From 0 to 1. Halves cannot overflow.
  double share(double z) const {
    return lowest_ / 2 < highest_ / 2 ? (z / 2 - lowest_ / 2) / (highest_ / 2 - lowest_ / 2) : 0.5;
  }

  /// Heights need not be in the unit of the map, so their range is shown as a fifth of its width.
  std::string lit(const io::Path& ring) const {
    const auto step = [&](std::size_t i) -> io::Point {
      return {view_(ring[i]).x - view_(ring[0]).x, view_(ring[0]).y - view_(ring[i]).y,
              (share(ring[i].z) - share(ring[0].z)) * width / 5};
    };
    const io::Point u = step(1), v = step(2),
                    normal = {u.y * v.z - u.z * v.y, u.z * v.x - u.x * v.z, u.x * v.y - u.y * v.x};
    const double length = std::hypot(normal.x, normal.y, normal.z),
                 light = length > 0 ? (normal.y / 2 - normal.x / 2 + normal.z * std::sqrt(0.5)) / length : 1;
    return "fill='" + ramp_color((share(ring[0].z) + share(ring[1].z) + share(ring[2].z)) / 3) +
           "' fill-opacity='" + number(0.4 + 0.6 * std::max(light, 0.0)) + '\'';
  }

  static std::string tinted(const io::Feature& feature) {
    const double first = std::strtod(io::format_value(feature.values.front()).c_str(), nullptr);
    return "fill='" + (first > 0 ? ramp_color(std::fmod(0.618034 * first, 1.0)) : "#46546e") + '\'';
  }

  void paint_legend() {
    constexpr int steps = 40;
    text(margin, legend_y(), "height");
    for (int i = 0; i < steps; ++i)
      dot({margin + 70 + 5.0 * i, legend_y() - 6}, 7, ramp_color(i / (steps - 1.0)), "none");
    text(margin + 85 + 5 * steps, legend_y(),
         "from " + io::format_double(lowest_) + " to " + io::format_double(highest_));
  }

  const io::Layer& layer_;
  double lowest_ = HUGE_VAL, highest_ = -HUGE_VAL;
};

}  // namespace

std::string terrain_svg(const io::Layer& triangles, const io::Layer& input, bool has_constraints,
                        const std::string& figures) {
  std::vector<io::Point> corners;
  for (const io::Feature& feature : triangles.features) {
    for (const io::Path* path : io::paths_of(feature))
      corners.insert(corners.end(), path->begin(), path->end());
  }
  return Terrain_painter(triangles, corners).paint(input, has_constraints, figures);
}

std::string contour_svg(const io::Layer& contours, const map::Sites& sites, const std::string& figures) {
  return Terrain_painter(contours, sites.points).paint_contours(sites.layer, figures);
}

}  // namespace markless::picture
