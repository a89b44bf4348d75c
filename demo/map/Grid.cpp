// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/Grid.h>
#include <map/internal/attributes.h>
#include <map/internal/shapes.h>
#include <map/internal/with_grid.h>

#include <CGAL/Markless/polygon/round_shapes_2.h>

#include <utility>

namespace markless::map {

Grid::Grid(std::string size) : size_(std::move(size)) {
  try {
    static_cast<void>(CGAL::Markless::Rounding_grid(size_));
  } catch (const CGAL::Markless::Invalid_input_error&) {
    throw io::Usage_error(
        "--grid takes a positive decimal number within the range of doubles, such as 0.001, not \"" +
        io::printable(size_) + '"');
  }
}

void round_to_grid(io::Layer& layer, const Grid& grid) {
  const std::vector<Shape> shapes =
      with_grid(grid, [&layer](const Library_grid& cells) -> std::vector<Shape> {
        return CGAL::Markless::round_shapes_2(shapes_of(layer), cells);
      });
  std::vector<bool> was_empty;
  for (std::size_t i = 0; i < shapes.size(); ++i) {
    was_empty.push_back(layer.features[i].empty());
    set_geometry(layer.features[i], shapes[i]);
  }
  drop_vanished(layer, was_empty);
}

}  // namespace markless::map
