// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_PATHS_H
#define MARKLESS_IO_PATHS_H

#include <io/layer.h>

#include <boost/sort/pdqsort/pdqsort.hpp>

#include <cstddef>
#include <numeric>
#include <tuple>
#include <vector>

namespace markless::io {

/// The lines of a feature, and then its rings.
inline std::vector<const Path*> paths_of(const Feature& feature) {
  std::vector<const Path*> paths;
  for (const Path& line : feature.lines) paths.push_back(&line);
  for (const Polygon& polygon : feature.polygons) {
    for (const Path& ring : polygon.rings) paths.push_back(&ring);
  }
  return paths;
}

/// The paths would not outlive the call.
std::vector<const Path*> paths_of(const Feature&& feature) = delete;

/// For each point, the place of the first one that is equal to it.
inline std::vector<std::size_t> first_equals(const Path& points) {
  struct Entry {
    double x, y;
    std::size_t place;
  };
  std::vector<Entry> sorted;
  sorted.reserve(points.size());
  for (const Point& p : points) sorted.push_back({p.x, p.y, sorted.size()});
  boost::sort::pdqsort_branchless(sorted.begin(), sorted.end(), [](const Entry& a, const Entry& b) -> bool {
    return a.x != b.x ? a.x < b.x : std::tie(a.y, a.place) < std::tie(b.y, b.place);
  });
  std::vector<std::size_t> firsts(sorted.size());
  std::iota(firsts.begin(), firsts.end(), 0);
  for (std::size_t i = 1; i < sorted.size(); ++i) {
    if (sorted[i].x == sorted[i - 1].x && sorted[i].y == sorted[i - 1].y)
      firsts[sorted[i].place] = firsts[sorted[i - 1].place];
  }
  return firsts;
}

/// In the order in which they first appear.
inline Path distinct_points(const Path& points) {
  const std::vector<std::size_t> firsts = first_equals(points);
  Path distinct;
  distinct.reserve(points.size());
  for (std::size_t i = 0; i < points.size(); ++i) {
    if (firsts[i] == i) distinct.push_back(points[i]);
  }
  return distinct;
}

}  // namespace markless::io

#endif  // MARKLESS_IO_PATHS_H
