// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/diagrams.h>
#include <map/shape_jobs.h>

namespace markless::map {
namespace provided {

io::Layer clip_cells(const io::Layer& cells, const io::Layer& boundary) {
  return clip(cells, boundary, false).layer;
}

}  // namespace provided

MARKLESS_PROVIDE(clip_cells);

}  // namespace markless::map
