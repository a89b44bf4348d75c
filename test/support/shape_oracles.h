// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_SHAPE_ORACLES_H
#define MARKLESS_TEST_SUPPORT_SHAPE_ORACLES_H

// Shapes as sets of points, by brute force in rational arithmetic.

#include "features.h"

namespace markless::test::shapes {

/// A lone point is a segment of length zero.
template <class Kernel>
std::vector<typename Kernel::Segment_2> segments_of(const ML::Shape_2<Kernel>& shape) {
  std::vector<typename Kernel::Segment_2> segments = sides_of(shape.polygons);
  for (const auto& p : shape.points) segments.emplace_back(p, p);
  for (const auto& line : shape.lines) {
    for (std::size_t i = 1; i < line.size(); ++i) segments.emplace_back(line[i - 1], line[i]);
  }
  return segments;
}

/// For a point that is on no ring.
template <class Kernel>
int winding_number(const CGAL::Polygon_2<Kernel>& ring, const typename Kernel::Point_2& p) {
  int winding = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const auto &a = ring[i], &b = ring[(i + 1) % ring.size()];
    if ((a.y() <= p.y()) == (b.y() <= p.y())) continue;
    const int way = a.y() < b.y() ? 1 : -1;
    if (CGAL::orientation(a, b, p) == way) winding += way;
  }
  return winding;
}

template <class Kernel>
bool encloses(const ML::Shape_2<Kernel>& shape, const typename Kernel::Point_2& p) {
  return std::any_of(shape.polygons.begin(), shape.polygons.end(), [&](const auto& polygon) {
    int sum = winding_number(polygon.outer_boundary(), p);
    bool is_filled = sum != 0;
    for (const auto& hole : polygon.holes()) {
      sum += winding_number(hole, p);
      is_filled = is_filled && winding_number(hole, p) == 0;
    }
    return shape.fill_rule == ML::Fill_rule::nonzero ? is_filled : sum % 2 != 0;
  });
}

inline bool is_on_paths(const Exact_shape& shape, const Exact::Point_2& p) {
  const auto segments = segments_of(shape);
  return std::any_of(segments.begin(), segments.end(), [&](const auto& s) { return lies_on(p, s); });
}

inline bool holds(const Exact_shape& shape, const Exact::Point_2& p) {
  return is_on_paths(shape, p) || encloses(shape, p);
}

inline Sketch sketch_of(const std::vector<Shape>& shapes) {
  Sketch sketch;
  for (const Shape& shape : shapes) {
    for (const auto& s : segments_of(shape)) {
      sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
      sketch.points.insert(sketch.points.end(), {{s[0].x(), s[0].y()}, {s[1].x(), s[1].y()}});
    }
  }
  return sketch;
}

/// By their dimension: a point of each vertex and each edge of the subdivision of some shapes, and some of
/// each bounded face.
inline std::array<std::vector<Exact::Point_2>, 3> samples_of(const std::vector<Shape>& shapes) {
  const Brute_subdivision all = brute_force(sketch_of(shapes));
  std::array<std::vector<Exact::Point_2>, 3> samples = {all.vertices, {}, {}};
  for (const auto& [ends, along] : all.edges) {
    const Exact::Point_2 &a = all.vertices[ends.first], &b = all.vertices[ends.second];
    samples[1].push_back(CGAL::midpoint(a, b));
    if (a.x() == b.x()) continue;
    // Above the start of the edge, before the next vertex, and halfway up to the next edge.
    const auto next =
        std::find_if(all.vertices.begin(), all.vertices.end(), [&](const auto& v) { return v.x() > a.x(); });
    const Exact::FT x = (a.x() + next->x()) / 2, y = Exact::Line_2(a, b).y_at_x(x);
    std::optional<Exact::FT> roof;
    for (const auto& other : all.edges) {
      const Exact::Point_2 &c = all.vertices[other.first.first], &d = all.vertices[other.first.second];
      if (c.x() > x || d.x() < x) continue;
      if (const Exact::FT height = Exact::Line_2(c, d).y_at_x(x); height > y && (!roof || height < *roof))
        roof = height;
    }
    if (roof) samples[2].emplace_back(x, (y + *roof) / 2);
  }
  return samples;
}

inline Exact::FT squared_distance_to(const Exact::Point_2& p, const Exact::Segment_2& s) {
  return s.is_degenerate() ? CGAL::squared_distance(p, s[0]) : CGAL::squared_distance(p, s);
}

inline std::string wkt_of_shapes(const std::vector<Shape>& shapes) {
  std::ostringstream text;
  text.precision(17);
  for (const Shape& shape : shapes) {
    text << "\nGEOMETRYCOLLECTION (" << wkt_of(shape.polygons);
    for (const auto& p : shape.points) text << ", POINT (" << p << ')';
    for (const Line& line : shape.lines) {
      for (const auto& p : line) text << (&p == &line.front() ? ", LINESTRING (" : ", ") << p;
      text << ')';
    }
    text << (shape.fill_rule == ML::Fill_rule::nonzero ? ") by the nonzero rule" : ")");
  }
  return text.str();
}

/// Calls `check(shapes, unit, dice)` with small maps of random shapes and boxes: on a grid of that unit in
/// each placement, and on a grid that doubles do not hold.
template <class Check>
void for_random_maps(std::size_t seeds, const Check& check) {
  for (std::uint64_t seed = 0; seed < scaled(seeds) && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    std::vector<Shape> shapes = random_shapes(dice, 1);
    for (std::size_t count = dice.below(4); count > 0; --count) {
      const Xy p = dice.grid_point(4), size = dice.grid_point(4);
      shapes.push_back(box(p[0], p[1], p[0] + size[0] + 1, p[1] + size[1] + 1));
    }
    dice.shuffle(shapes);
    // Numbers near the limits of doubles are slow in rationals, so most maps stay where they are.
    const std::size_t placement = seed % 4 == 0 ? seed / 4 : 0;
    const auto place = [&](const Xy& p) {
      return seed % 4 == 1 ? Xy{0.9 * p[0], 0.9 * p[1]} : placed(p, placement);
    };
    shapes = moved(shapes, place);
    SCOPED_TRACE("seed " + std::to_string(seed) + wkt_of_shapes(shapes));
    const Xy origin = place({0, 0}), step = place({1, 1});
    check(shapes, std::fabs(step[0] - origin[0]), dice);
  }
}

inline std::vector<Shape> listed(const Table& table) { return {table.begin(), table.end()}; }

}  // namespace markless::test::shapes

#endif  // MARKLESS_TEST_SUPPORT_SHAPE_ORACLES_H
