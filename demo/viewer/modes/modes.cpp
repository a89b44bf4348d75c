// SPDX-License-Identifier: GPL-3.0-or-later
#include <viewer/modes/modes.h>

#include <vector>

namespace markless::viewer {

const std::vector<Menu>& menus() {
  const auto joined = [](std::vector<Mode> first, const std::vector<Mode>& second) -> std::vector<Mode> {
    first.insert(first.end(), second.begin(), second.end());
    return first;
  };
  static const std::vector<Menu> all = {
      {"&Traversal", joined(walk_modes(), special_walk_modes())},
      {"&Sweep", sweep_modes()},
      {"&Polygons", joined(shape_modes(), polygon_modes())},
      {"&Coverage", coverage_modes()},
      {"Pro&ximity", joined(proximity_modes(), mesh_modes())},
      {"H&ulls", joined(hull_modes(), optimization_modes())},
      {"Sea&rch", joined(joined(partition_modes(), search_modes()), point_query_modes())},
      {"&Motion", motion_modes()}};
  return all;
}

}  // namespace markless::viewer
