// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/diagrams.h>
#include <map/shape_jobs.h>

namespace markless::map {
namespace provided {

io::Layer clip_cells(const io::Layer& cells, const io::Layer& boundary) {
  Shapes_result result = clip(cells, boundary, false);
  if (!result.dropped.empty())
    result.layer.warnings.push_back("cells that lie outside " + boundary.source +
                                    ", and so are left out: " + std::to_string(result.dropped.size()));
  return std::move(result.layer);
}

}  // namespace provided

MARKLESS_PROVIDE(clip_cells);

}  // namespace markless::map
