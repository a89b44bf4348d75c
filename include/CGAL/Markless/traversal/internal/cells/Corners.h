// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CORNERS_H
#define CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CORNERS_H

#include <CGAL/Markless/core/internal/compiler.h>

#include <array>
#include <cstdint>

namespace CGAL::Markless::internal {

/// Some of the four vertices of a cell, with a bit for each. They span a vertex, an edge, a facet or the
/// cell. A set of facets is written as the vertices opposite them.
using Corners = unsigned;

constexpr Corners corner(int i) { return 1U << i; }
constexpr Corners all_corners(int dimension) { return corner(dimension + 1) - 1; }

/// The numbers of the corners in a set, in ascending order.
struct Corner_list {
  explicit Corner_list(Corners corners) {
    for (; corners != 0; corners &= corners - 1) numbers[size++] = static_cast<int>(lowest_bit(corners));
  }

  std::array<int, 4> numbers{};
  unsigned size = 0;
};

/// Some sets of corners, with a bit for each.
using Corner_sets = unsigned;

template <class Test>
constexpr Corner_sets corner_sets_where(const Test& test) {
  Corner_sets sets = 0;
  for (Corners corners = 1; corners < 16; ++corners) sets |= test(corners) ? 1U << corners : 0U;
  return sets;
}

constexpr Corner_sets corner_sets_of_size(unsigned size) {
  return corner_sets_where(
      [size](Corners c) -> bool { return (c & 1) + (c >> 1 & 1) + (c >> 2 & 1) + (c >> 3) == size; });
}

/// For each set of corners, the sets that include it.
inline constexpr std::array<std::uint16_t, 16> corner_supersets = []() -> std::array<std::uint16_t, 16> {
  std::array<std::uint16_t, 16> table{};
  for (Corners part = 0; part < 16; ++part)
    table[part] = static_cast<std::uint16_t>(
        corner_sets_where([part](Corners c) -> bool { return (c & part) == part; }));
  return table;
}();

/// The vertices of the facet opposite each vertex of a cell, which sees them counterclockwise.
inline constexpr std::array<std::array<int, 3>, 4> facet_corners = {
    {{1, 3, 2}, {0, 2, 3}, {0, 3, 1}, {0, 1, 2}}};

}  // namespace CGAL::Markless::internal

#endif  // CGAL_MARKLESS_TRAVERSAL_INTERNAL_CELLS_CORNERS_H
