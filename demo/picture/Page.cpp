// SPDX-License-Identifier: GPL-3.0-or-later
#include <picture/Page.h>

#include <algorithm>
#include <cmath>
#include <filesystem>

namespace markless::picture {
namespace {

constexpr double header = 64, footer = 76, most_height = 1100;

}  // namespace

Page::Page(const std::vector<io::Point>& points)
    : view_(points, {margin, header}, width - 2 * margin, most_height) {
  const std::string height = number(std::ceil(header + view_.height() + footer));
  svg_ << "<svg xmlns='http://www.w3.org/2000/svg' width='" << number(width) << "' height='" << height
       << "' viewBox='0 0 " << number(width) << ' ' << height
       << "' font-family='sans-serif' stroke-linejoin='round' stroke-linecap='round'>\n"
       << "<rect width='100%' height='100%' fill='" << background << "'/>\n";
}

void Page::title(const std::string& path, const std::string& figures) {
  heading(std::filesystem::path(path).filename(), figures);
}

void Page::heading(const std::string& words, const std::string& figures) {
  text(margin, 40, words, "font-size='22' font-weight='bold'");
  text(width - margin, 40, figures, "font-size='17' text-anchor='end'");
}

void Page::line(const std::string& data, const std::string& color, double thickness) {
  svg_ << "<path fill='none' stroke='" << color << "' stroke-width='" << number(thickness) << "' d='" << data
       << "'/>\n";
}

void Page::area(const io::Polygon& polygon, const std::string& color) {
  svg_ << "<path fill-rule='evenodd' fill='" << color << "' d='";
  for (const io::Path& ring : polygon.rings) svg_ << pixels(ring) << 'Z';
  svg_ << "'/>\n";
}

void Page::dot(const io::Point& p, double radius, const std::string& fill, const std::string& rim) {
  svg_ << "<circle cx='" << number(p.x) << "' cy='" << number(p.y) << "' r='" << number(radius) << "' fill='"
       << fill << "' stroke='" << rim << "' stroke-width='" << number(radius * 0.45) << "'/>\n";
}

void Page::text(double x, double y, const std::string& words, const char* style) {
  svg_ << "<text x='" << number(x) << "' y='" << number(y) << "' fill='" << ink << "' " << style << '>'
       << escaped(words) << "</text>\n";
}

std::string Page::pixels(io::Path path) const {
  std::transform(path.begin(), path.end(), path.begin(), view_);
  return path_data(path);
}

io::Point Page::on_page(const io::Point& p) const {
  const io::Point pixel = view_(p);
  // Unlike clamp, these also get rid of NaN.
  return {std::fmin(std::fmax(pixel.x, margin / 3), width - margin / 3),
          std::fmin(std::fmax(pixel.y, header - margin / 3), header + view_.height() + margin / 3)};
}

double Page::legend_y() const { return header + view_.height() + 44; }

std::string Page::finish() { return svg_.str() + "</svg>\n"; }

}  // namespace markless::picture
