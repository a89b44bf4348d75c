// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Traits_engine.h>

#include <CGAL/Exact_rational.h>
#include <CGAL/Simple_cartesian.h>

namespace markless::map {
namespace provided {

const Engine& rational_engine(bool counts) {
  return engine_of<CGAL::Simple_cartesian<CGAL::Exact_rational>>(counts);
}

}  // namespace provided

MARKLESS_PROVIDE(rational_engine);

}  // namespace markless::map
