// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_BENCHMARK_SWEEP_GEOS_H
#define MARKLESS_BENCHMARK_SWEEP_GEOS_H

#include "support/race.h"

#include <support/grid_inputs.h>

namespace markless::bench {

/// Splits the segments at their crossings with GEOS, in doubles, and returns the number of pieces. It makes
/// no faces.
Runner geos_noding(const test::Sketch& sketch);

}  // namespace markless::bench

#endif  // MARKLESS_BENCHMARK_SWEEP_GEOS_H
