// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_VIEWER_MODES_MODES_H
#define MARKLESS_VIEWER_MODES_MODES_H

// The modes of each file.

#include <viewer/Mode.h>

#include <vector>

namespace markless::viewer {

std::vector<Mode> walk_modes();
std::vector<Mode> special_walk_modes();
std::vector<Mode> sweep_modes();
std::vector<Mode> polygon_modes();
std::vector<Mode> shape_modes();
std::vector<Mode> coverage_modes();
std::vector<Mode> point_query_modes();
std::vector<Mode> proximity_modes();
std::vector<Mode> mesh_modes();
std::vector<Mode> hull_modes();
std::vector<Mode> optimization_modes();
std::vector<Mode> partition_modes();
std::vector<Mode> search_modes();
std::vector<Mode> motion_modes();

}  // namespace markless::viewer

#endif  // MARKLESS_VIEWER_MODES_MODES_H
