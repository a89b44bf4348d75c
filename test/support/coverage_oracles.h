// SPDX-License-Identifier: GPL-3.0-or-later
#ifndef MARKLESS_TEST_SUPPORT_COVERAGE_ORACLES_H
#define MARKLESS_TEST_SUPPORT_COVERAGE_ORACLES_H

// The guarantees of cleaning and simplifying, by brute force. They take maps of a few thousand vertices.

#include "shape_oracles.h"

#include <CGAL/Markless/coverage.h>
#include <CGAL/Markless/polygon.h>

namespace markless::test::shapes {

using Segment = Epick::Segment_2;

inline Exact::Point_2 exactly(const Rounded_point& p) { return {p.x(), p.y()}; }

inline bool is_within(const Rounded_point& p, const Segment& s, double distance) {
  const CGAL::Bbox_2 box = s.bbox();
  if (std::max({box.xmin() - p.x(), p.x() - box.xmax(), box.ymin() - p.y(), p.y() - box.ymax()}) >
      2 * distance)
    return false;
  return squared_distance_to(exactly(p), {exactly(s[0]), exactly(s[1])}) <= CGAL::square(Exact::FT(distance));
}

inline std::vector<Segment> ring_sides(const std::vector<Shape>& shapes) {
  std::vector<Segment> all;
  for (const Shape& shape : shapes) {
    for (const Segment& side : sides_of(shape.polygons)) {
      if (!side.is_degenerate()) all.push_back(side);
    }
  }
  return all;
}

/// Valid shapes with matching borders, none of which lies in another.
inline void expect_coverage(const Table& table) {
  const std::vector<Shape> shapes = listed(table);
  std::vector<Segment> all;
  std::set<std::pair<Rounded_point, Rounded_point>> distinct;
  for (const Shape& shape : shapes) {
    ASSERT_FALSE(ML::validate_polygon_2(shape.polygons)) << wkt_of(shape.polygons);
    for (const auto& polygon : shape.polygons) {
      ASSERT_EQ(ML::internal::ring_orientation<Epick>(polygon.outer_boundary().container()),
                CGAL::COUNTERCLOCKWISE);
    }
    const std::vector<Segment> own = ring_sides({shape});
    for (const Segment& side : own) {
      ASSERT_TRUE(distinct.emplace(side[0], side[1]).second) << "two shapes lie on one side of an edge";
      for (const Segment& other : all) {
        ASSERT_TRUE(!CGAL::do_overlap(side.bbox(), other.bbox()) || are_noded({side, other}))
            << side << " meets " << other;
      }
    }
    all.insert(all.end(), own.begin(), own.end());
  }
  // The borders match, so a shape that lay in another would add nothing to the union.
  ML::Shape_measures each, united;
  ML::repair_2(table, &each);
  ML::dissolve_2(table, &united);
  EXPECT_EQ(each.area, united.area);
}

/// No two vertices are within the distance, and no vertex is within it of an edge that passes the vertex.
inline void expect_snapped(const std::vector<Shape>& shapes, double distance) {
  const std::vector<Segment> sides = ring_sides(shapes);
  for (const Segment& side : sides) {
    for (const Segment& other : sides) {
      const Rounded_point& p = other[0];
      if (p == side[0] || p == side[1] || !is_within(p, side, distance)) continue;
      ASSERT_FALSE(is_within(p, {side[0], side[0]}, distance)) << p << " is near " << side[0];
      ASSERT_EQ(CGAL::angle(exactly(side[0]), exactly(p), exactly(side[1])), CGAL::ACUTE)
          << p << " is near " << side;
    }
  }
}

/// Each side of the result runs within the distance of one side of the input.
inline void expect_near_sides(const std::vector<Shape>& given, const std::vector<Shape>& result,
                              double distance) {
  const std::vector<Segment> before = ring_sides(given);
  for (const Segment& side : ring_sides(result)) {
    ASSERT_TRUE(std::any_of(
        before.begin(), before.end(),
        [&](const Segment& s) { return is_within(side[0], s, distance) && is_within(side[1], s, distance); }))
        << side << " has moved too far";
  }
}

/// Returns the result.
inline Table expect_cleaned(const std::vector<Shape>& shapes, ML::Cleaning_distances distances) {
  Table cleaned = ML::clean_coverage_2(Table(shapes), distances);
  EXPECT_EQ(cleaned.size(), shapes.size());
  expect_coverage(cleaned);
  EXPECT_TRUE(ML::check_coverage_2(cleaned, distances.gap_width).is_coverage());
  EXPECT_TRUE(are_same(ML::clean_coverage_2(cleaned, distances), cleaned)) << wkt_of_shapes(listed(cleaned));
  if (distances.snap > 0) {
    expect_snapped(listed(cleaned), distances.snap);
    expect_near_sides(shapes, listed(cleaned), 10 * distances.snap);
  }
  return cleaned;
}

/// Lines and rings, with each ring closed, and each lone point as a path.
inline std::vector<Line> paths_of(const Table& table) {
  std::vector<Line> paths;
  for (std::uint32_t part = 0; part < table.layout().number_of_parts(); ++part) {
    for (const std::uint32_t number : table.layout().paths(part)) {
      const Line path(table.path(number).begin(), table.path(number).end());
      if (table.layout().kind(part) != ML::Part_kind::points) {
        paths.emplace_back();
        std::unique_copy(path.begin(), path.end(), std::back_inserter(paths.back()));
      } else {
        for (const Rounded_point& p : path) paths.push_back({p});
      }
    }
  }
  return paths;
}

/// For each new edge of a simplified map, the vertices that it stands for, with both its ends.
using Shortcuts = std::map<std::pair<Rounded_point, Rounded_point>, Line>;

/// Checks that each path has lost just the vertices that are gone from the whole map, and that one edge never
/// stands for two different runs.
inline void find_shortcuts(const std::vector<Line>& before, const std::vector<Line>& after,
                           const std::set<Rounded_point>& kept, Shortcuts& shortcuts) {
  ASSERT_EQ(before.size(), after.size());
  for (std::size_t i = 0; i < before.size(); ++i) {
    Line path = before[i], left;
    if (kept.count(path.front()) == 0) {
      ASSERT_EQ(path.front(), path.back()) << "a line has lost its end";
      const auto start = std::find(path.begin(), path.end(), after[i].front());
      ASSERT_NE(start, path.end());
      std::rotate(path.begin(), start, path.end() - 1);
      path.back() = path.front();
    }
    Line run;
    for (const Rounded_point& p : path) {
      run.push_back(p);
      if (kept.count(p) == 0) continue;
      left.push_back(p);
      if (p < run.front()) std::reverse(run.begin(), run.end());
      if (run.size() > 1) {
        ASSERT_EQ(shortcuts.emplace(std::pair(run.front(), run.back()), run).first->second, run)
            << "two borders have become one";
      }
      run = {p};
    }
    ASSERT_EQ(left, after[i]);
  }
}

/// Returns the result.
inline Table expect_simplified(const std::vector<Shape>& shapes, double tolerance) {
  const Table valid = ML::repair_2(Table(shapes));
  Table result = ML::simplify_coverage_2(Table(shapes), tolerance);
  const std::vector<Line> before = paths_of(valid), after = paths_of(result);
  std::set<Rounded_point> kept;
  for (const Line& path : after) kept.insert(path.begin(), path.end());
  Shortcuts shortcuts;
  find_shortcuts(before, after, kept, shortcuts);
  for (const Shape& shape : result) EXPECT_EQ(validity_fault(shape.polygons), "");

  std::map<Rounded_point, std::set<Rounded_point>> joined;
  std::vector<Segment> old_edges;
  for (const Line& path : before) {
    for (std::size_t i = 1; i < path.size(); ++i) {
      joined[path[i - 1]].insert(path[i]);
      if (joined[path[i]].insert(path[i - 1]).second) old_edges.emplace_back(path[i - 1], path[i]);
    }
  }
  for (const auto& [ends, run] : shortcuts) {
    if (run.size() == 2) continue;
    const Segment shortcut(ends.first, ends.second);
    const CGAL::Polygon_2<Epick> between(run.begin(), run.end());
    const CGAL::Bbox_2 box = between.bbox();
    for (std::size_t i = 1; i + 1 < run.size(); ++i) {
      EXPECT_TRUE(is_within(run[i], shortcut, tolerance)) << run[i] << " has moved too far";
      EXPECT_EQ(joined[run[i]].size(), 2U) << run[i] << " was a junction";
      for (const Segment& old : old_edges) {
        const bool is_own =
            std::count(run.begin(), run.end(), old[0]) + std::count(run.begin(), run.end(), old[1]) == 2;
        EXPECT_TRUE(!CGAL::do_overlap(old.bbox(), run[i].bbox()) || is_own || !old.has_on(run[i]))
            << run[i] << " touched an edge";
      }
    }
    for (const auto& [other, its_run] : shortcuts) {
      const Segment edge(other.first, other.second);
      EXPECT_TRUE(
          !CGAL::do_overlap(box, edge.bbox()) || are_noded({shortcut, edge}) ||
          (CGAL::collinear(edge[0], edge[1], shortcut[0]) != CGAL::collinear(edge[0], edge[1], shortcut[1]) &&
           (edge.has_on(shortcut[0]) || edge.has_on(shortcut[1]))))
          << shortcut << " has come to meet " << edge;
    }
    for (const Rounded_point& p : kept) {
      if (p == ends.first || p == ends.second || !CGAL::do_overlap(box, p.bbox())) continue;
      EXPECT_TRUE(!shortcut.has_on(p) && winding_number(between, p) == 0) << p << " has changed sides";
    }
  }
  return result;
}

}  // namespace markless::test::shapes

#endif  // MARKLESS_TEST_SUPPORT_COVERAGE_ORACLES_H
