// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef CGAL_MARKLESS_TRIANGULATION_TRIANGLE_NEIGHBORS_2_H
#define CGAL_MARKLESS_TRIANGULATION_TRIANGLE_NEIGHBORS_2_H

#include <CGAL/Markless/triangulation/Index_triple.h>
#include <CGAL/Markless/triangulation/internal/Triangle_store.h>

#include <algorithm>
#include <cstddef>
#include <cstdint>

namespace CGAL::Markless {

/// Stands for the neighbour across an edge of the boundary.
inline constexpr std::uint32_t no_neighbor = internal::no_index;

/// Returns the three neighbours of each triangle, by their indices among the triangles. Neighbour i lies
/// opposite corner i, or is `no_neighbor`.
///
/// \param triangles all counterclockwise, as every triangulation of the library gives them
/// \throws Invalid_input_error with a triangle that repeats a corner, or that lies on the same side of an
///   edge as another triangle
///
/// Takes O(n log n) time, and linear time if no vertex has a high degree.
inline Index_triples triangle_neighbors_2(const Index_triples& triangles) {
  std::size_t point_count = 0;
  for (const Index_triple& t : triangles)
    point_count = std::max(point_count, std::size_t{std::max({t[0], t[1], t[2]})} + 1);
  const auto has_three_corners = [](const Index_triple& t) -> bool {
    return t[0] != t[1] && t[1] != t[2] && t[2] != t[0];
  };
  Index_triples neighbors =
      internal::link_triangles(triangles, internal::to_index(point_count, "points"), has_three_corners).twins;
  for (Index_triple& across : neighbors) {
    for (std::uint32_t& side : across) side = side == no_neighbor ? side : side / 4;
  }
  return neighbors;
}

}  // namespace CGAL::Markless

#endif  // CGAL_MARKLESS_TRIANGULATION_TRIANGLE_NEIGHBORS_2_H
