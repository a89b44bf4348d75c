// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_IO_INTERNAL_GEOMETRY_H
#define MARKLESS_IO_INTERNAL_GEOMETRY_H

#include <io/layer.h>

#include <array>
#include <vector>

// All that the file formats need of CGAL, so that one translation unit pays for including it.
namespace markless::io::internal {

/// Exactly: 1 if `r` is to the left of the line from `p` to `q`, -1 if to the right, and 0 if on it.
int orientation(const Point& p, const Point& q, const Point& r);

/// Counterclockwise triangles that cover a valid polygon, on its own vertices.
std::vector<std::array<Point, 3>> triangulate(const Polygon& polygon);

}  // namespace markless::io::internal

#endif  // MARKLESS_IO_INTERNAL_GEOMETRY_H
