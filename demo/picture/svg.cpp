// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/text.h>
#include <picture/svg.h>

#include <algorithm>
#include <array>
#include <cmath>
#include <cstdio>

namespace markless::picture {
namespace {

/// Half the distance, and the middle, without overflow.
double half_span(double low, double high) {
  return std::isfinite(high - low) ? (high - low) / 2 : high / 2 - low / 2;
}

}  // namespace

Viewport::Viewport(const std::vector<io::Point>& points, io::Point corner, double width, double most_height)
    : corner_(corner), width_(width) {
  if (points.empty()) return;
  io::Point low = points.front(), high = low;
  for (const io::Point& p : points) {
    low = {std::min(low.x, p.x), std::min(low.y, p.y)};
    high = {std::max(high.x, p.x), std::max(high.y, p.y)};
  }
  const double half_width = half_span(low.x, high.x), half_height = half_span(low.y, high.y);
  center_ = {low.x + half_width, low.y + half_height};
  if (half_width == 0 && half_height == 0) return;
  const bool fills_width = half_width > 0 && half_height / half_width <= most_height / width;
  radius_ = fills_width ? half_width : half_height;
  reach_ = (fills_width ? width : most_height) / 2;
  height_ = 2 * reach_ * (half_height / radius_);
}

io::Point Viewport::operator()(const io::Point& p) const {
  return {corner_.x + width_ / 2 + (p.x - center_.x) / radius_ * reach_,
          corner_.y + height_ / 2 - (p.y - center_.y) / radius_ * reach_};
}

std::string number(double pixels) { return io::format_double(std::round(pixels * 100) / 100 + 0.0); }

std::string path_data(const io::Path& pixels) {
  std::string data = "M", previous;
  for (const io::Point& p : pixels) {
    std::string pair = number(p.x) + ' ' + number(p.y);
    if (pair == previous) continue;
    data += (previous.empty() ? "" : " ") + pair;
    previous = std::move(pair);
  }
  return data;
}

std::string escaped(std::string_view text) {
  std::string result;
  for (const char c : io::printable(text, 200)) {
    switch (c) {
      case '&':
        result += "&amp;";
        break;
      case '<':
        result += "&lt;";
        break;
      case '>':
        result += "&gt;";
        break;
      case '"':
        result += "&quot;";
        break;
      case '\'':
        result += "&apos;";
        break;
      default:
        result += c;
    }
  }
  // U+FFFE and U+FFFF are valid UTF-8, but no characters of XML.
  for (const char* forbidden : {"\xEF\xBF\xBE", "\xEF\xBF\xBF"}) {
    for (std::size_t at = 0; (at = result.find(forbidden, at)) != std::string::npos;) result[at + 2] = '\xBD';
  }
  return result;
}

std::string ramp_color(double share) {
  constexpr std::array<std::array<double, 3>, 6> stops = {
      {{112, 86, 178}, {78, 128, 204}, {52, 170, 186}, {96, 200, 146}, {190, 220, 106}, {253, 226, 126}}};
  const double place = std::clamp(share, 0.0, 1.0) * (stops.size() - 1);
  const std::size_t below = std::min(static_cast<std::size_t>(place), stops.size() - 2);
  const auto channel = [&](std::size_t c) -> unsigned {
    return static_cast<unsigned>(
        std::lround(stops[below][c] + (place - below) * (stops[below + 1][c] - stops[below][c])));
  };
  std::array<char, 32> text{};
  std::snprintf(text.data(), text.size(), "#%02x%02x%02x", channel(0), channel(1), channel(2));
  return text.data();
}

}  // namespace markless::picture
