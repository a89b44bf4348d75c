// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_SURFACES_H
#define MARKLESS_TEST_SUPPORT_SURFACES_H

#include "meshes.h"

namespace markless::test {

using Surface = CGAL::Surface_mesh<Epick::Point_3>;

/// Adds a torus of quadrangles, some of them cut in two. `place()` gives each vertex its point.
template <class Place>
void add_torus(Surface& mesh, std::size_t rows, std::size_t columns, Dice& dice, const Place& place) {
  const std::size_t first = mesh.num_vertices(), share = dice.below(5);
  for (std::size_t i = 0; i < rows * columns; ++i) mesh.add_vertex(place());
  const auto at = [&](std::size_t i, std::size_t j) {
    return Surface::Vertex_index(first + i % rows * columns + j % columns);
  };
  for (std::size_t i = 0; i < rows; ++i) {
    for (std::size_t j = 0; j < columns; ++j) {
      if (dice.below(4) < share) {
        mesh.add_face(at(i, j), at(i + 1, j), at(i + 1, j + 1));
        mesh.add_face(at(i, j), at(i + 1, j + 1), at(i, j + 1));
      } else {
        mesh.add_face(at(i, j), at(i + 1, j), at(i + 1, j + 1), at(i, j + 1));
      }
    }
  }
}

/// A torus whose vertices lie anywhere on a small grid, many at one point.
inline Surface crumpled_torus(std::uint64_t seed, std::size_t side) {
  Dice dice(seed);
  Surface mesh;
  const std::size_t size = seed % 4 == 0 ? 1000 : seed % 4;
  add_torus(mesh, side, 3 + dice.below(side), dice, [&] {
    const Xy p = dice.grid_point(size);
    return Epick::Point_3(p[0], p[1], static_cast<double>(dice.below(size)));
  });
  return mesh;
}

/// From a small grid, with the first few on a line and then in a plane. One seed in five has no ties.
inline std::vector<Epick::Point_3> points_in_space(std::uint64_t seed, std::size_t count) {
  Dice dice(seed);
  std::vector<Epick::Point_3> points;
  const double scale = seed % 7 == 0 ? 0x1p-400 : seed % 7 == 1 ? 0x1p400 : seed % 7 == 2 ? 0.1 : 1;
  const auto draw = [&] { return seed % 5 == 0 ? 5 * dice.unit() : static_cast<double>(dice.below(5)); };
  for (std::size_t i = 0; i < count; ++i) {
    const double x = draw(), y = i < seed % 6 ? x : draw(),
                 z = i < seed % 13 ? (seed % 2 == 0 ? y : 2) : draw();
    points.emplace_back(scale * z, scale * x, scale * y);
  }
  return points;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_SURFACES_H
