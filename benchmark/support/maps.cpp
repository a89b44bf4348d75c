// SPDX-License-Identifier: GPL-3.0-or-later
#include "maps.h"

#include <io/read.h>
#include <map/linework.h>

namespace markless::bench {

test::Sketch segments_of_map(const std::string& path) {
  test::Sketch sketch;
  for (const map::Segment& segment : map::linework_of(io::read_layer(path)).segments) {
    sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
    sketch.points.insert(sketch.points.end(),
                         {{segment.left.x, segment.left.y}, {segment.right.x, segment.right.y}});
  }
  return sketch;
}

}  // namespace markless::bench
