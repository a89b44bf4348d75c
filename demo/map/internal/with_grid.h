// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_MAP_INTERNAL_WITH_GRID_H
#define MARKLESS_MAP_INTERNAL_WITH_GRID_H

#include <io/error.h>
#include <io/text.h>
#include <map/Grid.h>

#include <CGAL/Markless/sweep/Rounding_grid.h>

#include <optional>
#include <type_traits>

namespace markless::map {

using Library_grid = std::optional<CGAL::Markless::Rounding_grid>;

/// Calls `round` with the library's form of a grid, and names the flag if the grid turns out too fine.
template <class Round>
std::invoke_result_t<Round, Library_grid> with_grid(const std::optional<Grid>& grid, const Round& round) {
  if (!grid) return round(Library_grid());
  try {
    return round(Library_grid(std::in_place, grid->size()));
  } catch (const CGAL::Markless::Invalid_input_error& error) {
    throw io::Input_error("--grid " + io::printable(grid->size()), error.what());
  }
}

}  // namespace markless::map

#endif  // MARKLESS_MAP_INTERNAL_WITH_GRID_H
