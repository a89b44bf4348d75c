// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_PICTURE_PAGE_H
#define MARKLESS_PICTURE_PAGE_H

#include <io/layer.h>
#include <picture/svg.h>

#include <sstream>
#include <string>
#include <vector>

namespace markless::picture {

/// An SVG page with a title above the map and a legend below it: the base of each painter. Places are in
/// pixels.
class Page {
protected:
  static constexpr double width = 1600, margin = 30;
  static constexpr const char* background = "#101826";
  static constexpr const char* ink = "#f4f6fa";

  /// The map fits these points.
  explicit Page(const std::vector<io::Point>& points);

  /// The name of the file at `path` on the left, and `figures` on the right.
  void title(const std::string& path, const std::string& figures);
  /// The same with any words on the left.
  void heading(const std::string& words, const std::string& figures);
  void line(const std::string& data, const std::string& color, double thickness);
  /// Fills a polygon of the map.
  void area(const io::Polygon& polygon, const std::string& color);
  void dot(const io::Point& p, double radius, const std::string& fill, const std::string& rim);
  void text(double x, double y, const std::string& words, const char* style = "font-size='17'");

  /// Path data for a polyline of the map.
  std::string pixels(io::Path path) const;
  /// The pixel of a point, or the nearest one in the area of the map.
  io::Point on_page(const io::Point& p) const;

  /// The baseline of the legend.
  double legend_y() const;
  std::string finish();

  Viewport view_;
  std::ostringstream svg_;
};

}  // namespace markless::picture

#endif  // MARKLESS_PICTURE_PAGE_H
