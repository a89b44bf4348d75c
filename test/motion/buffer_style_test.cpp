// SPDX-License-Identifier: GPL-3.0-or-later
#include <support/mesh_oracles.h>

#include <CGAL/Markless/motion/buffer_2.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <gtest/gtest.h>

namespace markless::test::buffer_styles {

namespace ML = CGAL::Markless;
using Cap = ML::Buffer_cap;
using Join = ML::Buffer_join;
using ML::Part_kind;
using Point = CGAL::Epick::Point_2;
using Vector = CGAL::Epick::Vector_2;

double area_of(Part_kind kind, const std::vector<Xy>& path, double distance,
               const ML::Buffer_style_2& style) {
  Table table;
  add_shape(table, kind, {path});
  return ML::total_area_2(ML::buffer_2(table, distance, 1e-6, style)[0].polygons);
}

TEST(BufferStyles, NamedCases) {
  const std::vector<Xy> square = {{0, 0}, {16, 0}, {16, 16}, {0, 16}},
                        ell = {{0, 0}, {16, 0}, {16, 8}, {8, 8}, {8, 16}, {0, 16}};
  EXPECT_EQ(area_of(Part_kind::polygon, square, 2, {Join::mitre}), 400);
  EXPECT_EQ(area_of(Part_kind::polygon, square, 2, {Join::bevel}), 392);
  EXPECT_NEAR(area_of(Part_kind::polygon, square, 2, {Join::mitre, Cap::round, 1}),
              400 - 4 * std::pow(2 * std::sqrt(2) - 2, 2), 1e-12);
  EXPECT_EQ(area_of(Part_kind::polygon, ell, -2, {Join::mitre}), 80);
  EXPECT_EQ(area_of(Part_kind::polygon, ell, -2, {Join::bevel}), 82);
  EXPECT_EQ(area_of(Part_kind::lines, {{0, 0}, {6, 0}}, 2, {Join::round, Cap::flat}), 24);
  EXPECT_EQ(area_of(Part_kind::lines, {{0, 0}, {6, 0}}, 2, {Join::round, Cap::square}), 40);
  EXPECT_NEAR(area_of(Part_kind::lines, {{0, 0}, {6, 0}, {6, 6}}, 1, {Join::mitre}), 24 + CGAL_PI, 1e-5);
  EXPECT_NEAR(area_of(Part_kind::lines, {{0, 0}, {6, 0}, {6, 6}}, 1, {Join::round, Cap::flat}),
              23 + CGAL_PI / 4, 1e-5);
  // A turn back is a corner, and a closed line has no ends.
  EXPECT_EQ(area_of(Part_kind::lines, {{0, 0}, {6, 0}, {3, 0}}, 1, {Join::mitre, Cap::flat}), 22);
  EXPECT_EQ(area_of(Part_kind::lines, {{0, 0}, {6, 0}, {6, 6}, {0, 6}, {0, 0}}, 1, {Join::mitre, Cap::flat}),
            48);
  EXPECT_EQ(area_of(Part_kind::points, {{1, 1}}, 2, {Join::round, Cap::square}), 16);
  EXPECT_EQ(area_of(Part_kind::points, {{1, 1}}, 2, {Join::round, Cap::flat}), 0);
  EXPECT_EQ(area_of(Part_kind::lines, {{1, 1}, {1, 1}}, 2, {Join::mitre, Cap::flat}), 0);
  EXPECT_THROW(area_of(Part_kind::polygon, square, 2, {Join::mitre, Cap::round, 0.9}),
               ML::Invalid_input_error);
  EXPECT_THROW(area_of(Part_kind::polygon, square, 2, {Join::mitre, Cap::round, NAN}), ML::Non_finite_error);
}

/// How far a point is inside the pieces on the right of a path; negative outside. The path is a ring, or else
/// a line.
double depth_in_pieces(const Point& p, const std::vector<Point>& path, bool is_ring, double distance,
                       const ML::Buffer_style_2& style) {
  const std::size_t n = path.size();
  const auto direction = [&](std::size_t i) {
    const Vector step = path[(i + 1) % n] - path[i];
    return step / std::sqrt(step.squared_length());
  };
  const auto right = [](const Vector& v) { return v.perpendicular(CGAL::CLOCKWISE); };
  double depth = -HUGE_VAL;
  for (std::size_t i = 0; i + (is_ring ? 0 : 1) < n; ++i) {
    const Vector u = direction(i), from_start = p - path[i], from_end = p - path[(i + 1) % n];
    const bool is_last = !is_ring && i + 2 == n;
    const double cap = !is_ring && style.cap == Cap::square ? distance : 0;
    depth = std::max(depth, std::min({from_start * u + (i == 0 ? cap : 0), (is_last ? cap : 0) - from_end * u,
                                      from_start * right(u), distance - from_start * right(u)}));
    if (is_last) continue;
    const Vector v = direction((i + 1) % n);
    const auto turn = CGAL::orientation(path[i], path[(i + 1) % n], path[(i + 2) % n]);
    if (turn == CGAL::RIGHT_TURN || (turn == CGAL::COLLINEAR && u * v > 0)) continue;
    const Vector out = (u - v) / std::sqrt((u - v).squared_length());
    const double cut = distance * (style.join == Join::bevel ? right(u) * out : style.mitre_limit);
    depth = std::max(depth, std::min({from_end * u, -(from_end * v), distance - from_end * right(u),
                                      distance - from_end * right(v), cut - from_end * out}));
  }
  return depth;
}

/// At random points that are not on the rim of a piece.
void expect_union_of_pieces(const Table& table, double distance, const ML::Buffer_style_2& style, double side,
                            int probes) {
  const Multipolygon<CGAL::Epick> buffer = ML::buffer_2(table, distance, std::nullopt, style)[0].polygons;
  ASSERT_FALSE(ML::validate_polygon_2(buffer));
  const auto shape = table[0];
  const Multipolygon<CGAL::Epick> polygons = ML::repair_2(table)[0].polygons;
  const auto holds = [](const Multipolygon<CGAL::Epick>& all, const Point& p) {
    return std::any_of(all.begin(), all.end(), [&](const auto& polygon) {
      return polygon.outer_boundary().has_on_bounded_side(p) &&
             std::none_of(polygon.holes_begin(), polygon.holes_end(), [&](const auto& hole) {
               return CGAL::bounded_side_2(hole.begin(), hole.end(), p) == CGAL::ON_BOUNDED_SIDE;
             });
    });
  };
  Dice dice(1);
  for (int probe = 0; probe < probes; ++probe) {
    const double rim = 2 * std::max(distance, 0.0), x = (side + 2 * rim) * dice.unit() - rim;
    const Point p(x, (side + 2 * rim) * dice.unit() - rim);
    double depth = -HUGE_VAL;
    const auto heed = [&](std::vector<Point> path, bool is_ring, bool is_reversed) {
      if (is_reversed) std::reverse(path.begin(), path.end());
      depth = std::max(depth, depth_in_pieces(p, path, is_ring, std::fabs(distance), style));
    };
    for (const auto& polygon : polygons) {
      heed(polygon.outer_boundary().container(), true, distance < 0);
      for (const auto& hole : polygon.holes()) heed(hole.container(), true, distance < 0);
    }
    for (const auto& line : shape.lines) {
      for (const bool is_reversed : {false, true}) heed(line, false, is_reversed);
    }
    if (std::fabs(depth) < 1e-9) continue;
    ASSERT_EQ(holds(buffer, p), depth > 0 ? distance > 0 : holds(polygons, p)) << p;
  }
}

TEST(BufferStyles, RandomShapesAreTheUnionOfTheirPieces) {
  for (std::uint64_t seed = 0; seed < 200; ++seed) {
    Dice dice(seed);
    const bool is_line = seed % 3 == 0;
    Table table;
    add_shape(table, is_line ? Part_kind::lines : Part_kind::polygon,
              {distinct_grid_points(dice, 3 + dice.below(6), 8)});
    const double distance = (seed % 3 == 1 ? -0.25 : 0.75) * static_cast<double>(1 + dice.below(4));
    const ML::Buffer_style_2 style{dice.below(2) == 0 ? Join::mitre : Join::bevel,
                                   dice.below(2) == 0 ? Cap::flat : Cap::square, 1 + 4 * dice.unit()};
    SCOPED_TRACE("seed " + std::to_string(seed) + '\n' + wkt_of(table));
    expect_union_of_pieces(table, distance, style, 8, 100);
  }
}

TEST(BufferStyles, DistancesFarBeyondTheDetailsAreTheSameUnion) {
  Dice dice(1);
  std::vector<Xy> ring(300);
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const double radius = 4 - 0.3 * dice.unit(), angle = 2 * CGAL_PI * static_cast<double>(i) / 300;
    ring[i] = {4 + radius * std::cos(angle), 4 + radius * std::sin(angle)};
  }
  for (const Join join : {Join::mitre, Join::bevel}) {
    for (const double distance : {3.0, -1.0, 0.0}) {
      Table table;
      add_shape(table, distance == 0 ? Part_kind::lines : Part_kind::polygon, {ring});
      expect_union_of_pieces(table, distance == 0 ? 2 : distance, {join, Cap::flat, 2}, 8, 300);
    }
  }
}

}  // namespace markless::test::buffer_styles
