// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_PATHS_H
#define MARKLESS_IO_PATHS_H

#include <io/layer.h>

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

}  // namespace markless::io

#endif  // MARKLESS_IO_PATHS_H
