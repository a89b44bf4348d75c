// SPDX-License-Identifier: GPL-3.0-or-later
#include "plot.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <sstream>

namespace markless::bench {
namespace {

constexpr double left = 64, right = 440, top = 44, bottom = 290;

struct Pen {
  const char* color;
  const char* dashes;
};
constexpr std::array<Pen, 5> pens = {
    {{"#222", "none"}, {"#d55e00", "6 4"}, {"#d55e00", "none"}, {"#0072b2", "6 4"}, {"#0072b2", "none"}}};

/// 1, 2, 5, 10, 20, ... from just below the least value to just above the greatest.
std::vector<double> ticks_of(const Plot& plot) {
  double least = HUGE_VAL, greatest = 0;
  for (const Series& series : plot.series) {
    least = std::min(least, *std::min_element(series.values.begin(), series.values.end()));
    greatest = std::max(greatest, *std::max_element(series.values.begin(), series.values.end()));
  }
  std::vector<double> ticks;
  for (int exponent = static_cast<int>(std::floor(std::log10(least)));; ++exponent) {
    for (const double digit : {1, 2, 5}) {
      const double tick = digit * std::pow(10.0, exponent);
      if (tick <= least) ticks.clear();
      ticks.push_back(tick);
      if (tick > greatest) return ticks;
    }
  }
}

}  // namespace

std::string plot_svg(const Plot& plot) {
  const std::vector<double> ticks = ticks_of(plot);
  const auto x_of = [&](double x) -> double {
    return left + (right - left) * (x - plot.xs.front()) / (plot.xs.back() - plot.xs.front());
  };
  const auto y_of = [&](double y) -> double {
    return bottom - (bottom - top) * std::log(y / ticks.front()) / std::log(ticks.back() / ticks.front());
  };

  std::ostringstream svg;
  svg.precision(4);
  svg << "<svg xmlns='http://www.w3.org/2000/svg' width='660' height='340' font-family='sans-serif' "
         "font-size='12'>\n"
      << "<rect width='660' height='340' fill='white'/>\n"
      << "<text x='" << left << "' y='26' font-size='15'>" << plot.title << "</text>\n"
      << "<text x='" << (left + right) / 2 << "' y='328' text-anchor='middle'>" << plot.x_label << "</text>\n"
      << "<text transform='translate(20 " << (top + bottom) / 2 << ") rotate(-90)' text-anchor='middle'>"
      << plot.y_label << "</text>\n";
  for (const double tick : ticks) {
    svg << "<path d='M" << left << ' ' << y_of(tick) << 'H' << right << "' stroke='#ddd'/><text x='"
        << left - 8 << "' y='" << y_of(tick) + 4 << "' text-anchor='end'>" << tick << "</text>\n";
  }
  for (const double x : plot.xs)
    svg << "<text x='" << x_of(x) << "' y='" << bottom + 18 << "' text-anchor='middle'>" << x << "</text>\n";
  for (std::size_t i = 0; i < plot.series.size(); ++i) {
    const double legend_y = top + 10 + 22.0 * i;
    svg << "<path fill='none' stroke-width='2' stroke='" << pens.at(i).color << "' stroke-dasharray='"
        << pens.at(i).dashes << "' d='M" << right + 18 << ' ' << legend_y << "h28M";
    for (std::size_t j = 0; j < plot.xs.size(); ++j)
      svg << ' ' << x_of(plot.xs[j]) << ' ' << y_of(plot.series[i].values[j]);
    svg << "'/><text x='" << right + 52 << "' y='" << legend_y + 4 << "'>" << plot.series[i].name
        << "</text>\n";
  }
  return svg.str() + "</svg>\n";
}

}  // namespace markless::bench
