// SPDX-License-Identifier: GPL-3.0-or-later
// An algorithm of one's own on the divide-and-conquer interface: the least distance between two points.
#include <CGAL/Markless/core/divide_and_conquer.h>

#include <algorithm>
#include <array>
#include <cstdint>
#include <iostream>
#include <limits>
#include <utility>
#include <vector>

using Point = std::array<std::int64_t, 2>;
using Points = std::vector<Point>;

struct Closest_pair {
  struct Answer {
    std::int64_t squared_distance;
    std::int64_t greatest_x;
    Points by_y;
  };

  static Points precompute(Points points) {
    std::sort(points.begin(), points.end());
    return points;
  }
  static std::size_t size(const Points& points) { return points.size(); }
  static bool is_base_case(const Points& points) { return points.size() == 1; }
  static Answer solve_base_case(const Points& points) {
    return {std::numeric_limits<std::int64_t>::max(), points[0][0], points};
  }

  static std::pair<Points, Points> divide(const Points& points) {
    const Points::const_iterator middle = points.begin() + static_cast<std::ptrdiff_t>(points.size() / 2);
    return {{points.begin(), middle}, {middle, points.end()}};
  }

  static Answer merge(const Answer& left, const Answer& right) {
    const auto square = [](std::int64_t x) -> std::int64_t { return x * x; };
    Answer both = {std::min(left.squared_distance, right.squared_distance), right.greatest_x, {}};
    std::merge(left.by_y.begin(), left.by_y.end(), right.by_y.begin(), right.by_y.end(),
               std::back_inserter(both.by_y),
               [](const Point& p, const Point& q) -> bool { return p[1] < q[1]; });
    Points near_cut;
    for (const Point& p : both.by_y) {
      if (square(p[0] - left.greatest_x) >= both.squared_distance) continue;
      for (auto q = near_cut.rbegin(); q != near_cut.rend() && square(p[1] - (*q)[1]) < both.squared_distance;
           ++q)
        both.squared_distance =
            std::min(both.squared_distance, square(p[0] - (*q)[0]) + square(p[1] - (*q)[1]));
      near_cut.push_back(p);
    }
    return both;
  }
};

int main() {
  Points points = {{503, 504}};
  for (std::int64_t i = 0; i < 40000; ++i) points.push_back({i % 200 * 20, i / 200 * 25});
  const Closest_pair::Answer answer =
      CGAL::Markless::divide_and_conquer<CGAL::Parallel_tag>(Closest_pair(), points, 1000);
  std::cout << "the least squared distance is " << answer.squared_distance << '\n';
}
