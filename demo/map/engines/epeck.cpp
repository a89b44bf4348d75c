// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Traits_engine.h>

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>

namespace markless::map {
namespace provided {

const Engine& epeck_engine(bool counts) { return engine_of<CGAL::Epeck>(counts); }

}  // namespace provided

MARKLESS_PROVIDE(epeck_engine);

}  // namespace markless::map
