// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SUPPORT_MAPS_H
#define MARKLESS_BENCHMARK_SUPPORT_MAPS_H

#include <support/grid_inputs.h>

#include <string>

namespace markless::bench {

/// The distinct segments of a map's lines and rings, without those of length zero.
test::Sketch segments_of_map(const std::string& path);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SUPPORT_MAPS_H
