// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_CORE_INDEX_PAIR_H
#define CGAL_MARKLESS_CORE_INDEX_PAIR_H

#include <array>
#include <cstdint>

namespace CGAL::Markless {

/// Two elements, by their indices in the input: two shapes, or the ends of an edge. Of equal points, an edge
/// names the first.
using Index_pair = std::array<std::uint32_t, 2>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_CORE_INDEX_PAIR_H
