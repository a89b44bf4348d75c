// SPDX-License-Identifier: GPL-3.0-or-later
#include <map/internal/Traits_engine.h>

namespace markless::map {
namespace provided {

const Engine& double_engine(bool counts) {
  return engine_of<ML::Plain_double_traits_2<false>, ML::Plain_double_traits_2<true>>(counts);
}

}  // namespace provided

MARKLESS_PROVIDE(double_engine);

}  // namespace markless::map
