// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Traits_engine.h>

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

namespace markless::map {
namespace provided {

const Engine& epick_engine(bool counts) { return engine_of<CGAL::Epick>(counts); }

}  // namespace provided

MARKLESS_PROVIDE(epick_engine);

}  // namespace markless::map
