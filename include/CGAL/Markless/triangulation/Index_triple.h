// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_INDEX_TRIPLE_H
#define CGAL_MARKLESS_TRIANGULATION_INDEX_TRIPLE_H

#include <CGAL/Markless/core/Index_pair.h>

#include <array>
#include <cstdint>
#include <vector>

namespace CGAL::Markless {

/// A triangle, counterclockwise, by the indices of its corners in the input. Of equal points it names
/// the first.
using Index_triple = std::array<std::uint32_t, 3>;
/// A list of triangles.
using Index_triples = std::vector<Index_triple>;

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_INDEX_TRIPLE_H
