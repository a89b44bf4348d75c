// SPDX-License-Identifier: GPL-3.0-or-later
#include <io/error.h>
#include <io/text.h>
#include <map/Grid.h>

#include <CGAL/Markless/sweep/Rounding_grid.h>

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

}  // namespace markless::map
