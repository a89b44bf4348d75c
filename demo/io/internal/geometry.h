// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_GEOMETRY_H
#define MARKLESS_IO_INTERNAL_GEOMETRY_H

#include <io/layer.h>

#include <array>
#include <vector>

namespace markless::io::internal {

/// Counterclockwise triangles that cover a valid polygon, on its own vertices.
std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_GEOMETRY_H
