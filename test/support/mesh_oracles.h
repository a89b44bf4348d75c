// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_MESH_ORACLES_H
#define MARKLESS_TEST_SUPPORT_MESH_ORACLES_H

#include <support/grid_inputs.h>
#include <support/rounding_oracles.h>

#include <CGAL/Markless/shape/Shapes_2.h>

#include <cmath>
#include <sstream>
#include <string>
#include <vector>

namespace markless::test {

using Table = CGAL::Markless::Shapes_2<CGAL::Epick>;

inline void add_shape(Table& table, CGAL::Markless::Part_kind kind, const std::vector<std::vector<Xy>>& paths,
                      std::size_t placement = 0) {
  table.add_part(kind);
  for (const auto& path : paths) {
    std::vector<CGAL::Epick::Point_2> points;
    points.reserve(path.size());
    for (const Xy& p : path) points.emplace_back(placed(p, placement)[0], placed(p, placement)[1]);
    table.add_path(points);
  }
  table.close_shape();
}

/// Rings, lines and points on a small grid, which cross and overlap. For some seeds the points are moved by a
/// few ulps.
inline Table random_table(std::uint64_t seed, bool has_polygons, std::size_t placement) {
  using CGAL::Markless::Part_kind;
  Dice dice(seed);
  Table table;
  const auto path = [&](std::size_t count) {
    std::vector<Xy> points(count);
    for (Xy& p : points) {
      p = dice.grid_point(7);
      for (double& x : p) x += seed % 4 == 3 ? 0x1p-50 * static_cast<double>(dice.below(4)) : 0;
    }
    return points;
  };
  for (std::size_t n = has_polygons ? 1 + dice.below(2) : 0; n > 0; --n)
    add_shape(table, Part_kind::polygon, {path(3 + dice.below(3))}, placement);
  for (std::size_t n = dice.below(3); n > 0; --n)
    add_shape(table, Part_kind::lines, {path(2 + dice.below(2))}, placement);
  add_shape(table, Part_kind::points, {path(dice.below(4))}, placement);
  return table;
}

inline std::string wkt_of(const Table& table) {
  std::ostringstream out;
  out.precision(17);
  const auto& layout = table.layout();
  for (std::uint32_t part = 0; part < layout.number_of_parts(); ++part) {
    const bool are_points = layout.kind(part) == CGAL::Markless::Part_kind::points;
    out << (is_polygon(layout.kind(part)) ? "POLYGON(" : are_points ? "MULTIPOINT" : "MULTILINESTRING(");
    for (const auto path : layout.paths(part)) {
      out << (path == layout.paths(part).front() ? "(" : ",(");
      for (const auto i : layout.points(path))
        out << (i == layout.points(path).front() ? "" : ",") << table.point(i);
      out << ')';
    }
    out << (are_points ? "\n" : ")\n");
  }
  return out.str();
}

inline Exact::Point_2 exactly(const CGAL::Epick::Point_2& p) { return {p.x(), p.y()}; }

/// The segments of the lines and rings of a shape, or of its rings alone.
inline std::vector<Exact::Segment_2> segments_of(const Table& table, std::size_t shape, bool only_rings) {
  std::vector<Exact::Segment_2> segments;
  const auto& layout = table.layout();
  for (const auto part : layout.parts(shape)) {
    if (layout.kind(part) == CGAL::Markless::Part_kind::points ||
        (only_rings && !is_polygon(layout.kind(part))))
      continue;
    for (const auto path : layout.paths(part)) {
      for (const auto i : layout.points(path)) {
        if (i != layout.points(path).front() && table.point(i - 1) != table.point(i))
          segments.emplace_back(exactly(table.point(i - 1)), exactly(table.point(i)));
      }
    }
  }
  return segments;
}

}  // namespace markless::test

#endif  // MARKLESS_TEST_SUPPORT_MESH_ORACLES_H
