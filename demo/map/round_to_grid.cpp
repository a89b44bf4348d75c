// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/Grid.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/internal/with_grid.h>

#include <CGAL/Markless/polygon/round_shapes_2.h>

namespace markless::map {
namespace provided {

void round_to_grid(io::Layer& layer, const Grid& grid) {
  const Shapes shapes = with_grid(grid, [&layer](const Library_grid& cells) -> Shapes {
    return CGAL::Markless::round_shapes_2(shapes_of(layer), cells);
  });
  std::vector<bool> was_empty;
  layer.features.rewrite([&](std::size_t place, io::Feature& feature) -> bool {
    was_empty.push_back(feature.empty());
    feature.points.clear();
    feature.lines.clear();
    feature.polygons.clear();
    add_geometry(feature, shapes, place);
    return true;
  });
  drop_vanished(layer, was_empty);
}

}  // namespace provided

MARKLESS_PROVIDE(round_to_grid);

}  // namespace markless::map
