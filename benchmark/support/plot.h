// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_PLOT_H
#define MARKLESS_BENCHMARK_SUPPORT_PLOT_H

#include <string>
#include <vector>

namespace markless::bench {

struct Series {
  std::string name;
  /// One positive value for each x of the plot.
  std::vector<double> values;
};

struct Plot {
  std::string title, x_label, y_label;
  /// At least two, ascending.
  std::vector<double> xs;
  /// At most five.
  std::vector<Series> series;
};

/// A line chart with a logarithmic y axis, on which equal ratios are equal distances.
std::string plot_svg(const Plot& plot);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_PLOT_H
