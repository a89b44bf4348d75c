// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_PATHS_H
#define MARKLESS_IO_PATHS_H

#include <io/layer.h>

#include <set>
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

/// The distinct vertices of a feature, in the order in which they first appear.
inline Path distinct_vertices(const Feature& feature) {
  std::vector<const Path*> paths = paths_of(feature);
  if (paths.empty() && feature.points.size() == 1) return feature.points;
  paths.insert(paths.begin(), &feature.points);
  std::set<Point> seen;
  Path vertices;
  for (const Path* path : paths) {
    for (const Point& p : *path) {
      if (seen.insert(p).second) vertices.push_back(p);
    }
  }
  return vertices;
}

}  // namespace markless::io

#endif  // MARKLESS_IO_PATHS_H
