// SPDX-License-Identifier: GPL-3.0-or-later
#include <picture/anchor.h>

#include <algorithm>
#include <cmath>
#include <utility>
#include <vector>

namespace markless::picture {
namespace {

double squared_distance(const io::Point& p, const io::Point& a, const io::Point& b) {
  const double dx = b.x - a.x, dy = b.y - a.y, length = dx * dx + dy * dy;
  const double t = length > 0 ? std::clamp(((p.x - a.x) * dx + (p.y - a.y) * dy) / length, 0.0, 1.0) : 0;
  const double x = a.x + t * dx - p.x, y = a.y + t * dy - p.y;
  return x * x + y * y;
}

double squared_clearance(const io::Point& p, const io::Polygon& polygon) {
  double least = HUGE_VAL;
  for (const io::Path& ring : polygon.rings) {
    for (std::size_t i = 1; i < ring.size(); ++i)
      least = std::min(least, squared_distance(p, ring[i - 1], ring[i]));
  }
  return least;
}

/// The ends of the longest stretch of a horizontal line that lies inside.
std::pair<double, double> longest_chord(const io::Polygon& polygon, double y) {
  std::vector<double> crossings;
  for (const io::Path& ring : polygon.rings) {
    for (std::size_t i = 1; i < ring.size(); ++i) {
      const io::Point &a = ring[i - 1], &b = ring[i];
      if ((a.y < y) != (b.y < y)) crossings.push_back(a.x + (y - a.y) / (b.y - a.y) * (b.x - a.x));
    }
  }
  std::sort(crossings.begin(), crossings.end());
  std::pair<double, double> longest = {0, 0};
  for (std::size_t i = 1; i < crossings.size(); i += 2) {
    if (crossings[i] - crossings[i - 1] > longest.second - longest.first)
      longest = {crossings[i - 1], crossings[i]};
  }
  return longest;
}

}  // namespace

io::Point anchor_of(const io::Polygon& polygon) {
  const io::Path& outer = polygon.rings.front();
  const auto [lowest, highest] = std::minmax_element(
      outer.begin(), outer.end(), [](const io::Point& a, const io::Point& b) -> bool { return a.y < b.y; });
  io::Point best = outer.front();
  double best_clearance = -1;
  // From the middle outwards, so that the middle wins a tie.
  for (const int row : {6, 5, 7, 4, 8, 3, 9, 2, 10, 1, 11}) {
    const double y = lowest->y + (highest->y - lowest->y) * row / 12;
    const auto [left, right] = longest_chord(polygon, y);
    if (left == right) continue;
    for (const int column : {3, 2, 4, 1, 5}) {
      const io::Point candidate = {left + (right - left) * column / 6, y};
      const double clearance = squared_clearance(candidate, polygon);
      if (clearance <= best_clearance * 1.001) continue;
      best = candidate;
      best_clearance = clearance;
    }
  }
  return best;
}

}  // namespace markless::picture
