// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/coverage_oracles.h"

#include <gtest/gtest.h>

namespace markless::test::simplify_test {
namespace {

using namespace shapes;

std::size_t size_of(const Table& table) { return table.layout().number_of_points(); }

/// Some walks on a grid, with short steps, and some points.
std::vector<Shape> walks(Dice& dice) {
  std::vector<Shape> shapes(1 + dice.below(4));
  for (Shape& shape : shapes) {
    Xy p = dice.grid_point(12);
    shape.points = points_of<Rounded_point>({distinct_grid_points(dice, dice.below(3), 16), {}});
    for (shape.lines.emplace_back(); shape.lines[0].size() < 14; shape.lines[0].emplace_back(p[0], p[1]))
      p = {p[0] + dice.below(4) - 1, p[1] + dice.below(5) - 2};
  }
  return shapes;
}

TEST(Simplify, KeepsItsGuaranteesOnMapsThatAreNotClean) {
  for_random_maps(300, [](const std::vector<Shape>& shapes, double unit, Dice& dice) {
    expect_simplified(shapes, unit * dice.below(5));
  });
}

TEST(Simplify, KeepsItsGuaranteesOnLines) {
  std::size_t before = 0, after = 0;
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const std::vector<Shape> shapes = walks(dice);
    SCOPED_TRACE("seed " + std::to_string(seed) + wkt_of_shapes(shapes));
    const double tolerance = 0.5 * dice.below(9);
    const Table result = expect_simplified(shapes, tolerance);
    before += size_of(Table(shapes));
    after += size_of(result);
    if (seed % 10 == 0) {
      EXPECT_EQ(ML::simplify_coverage_2(ML::Shapes_2<Exact>(in_kernel<Exact>(shapes)), tolerance)
                    .layout()
                    .number_of_points(),
                size_of(result));
    }
  }
  EXPECT_LT(after, before * 4 / 5);
}

TEST(Simplify, LeavesACoverageOfRandomCellsACoverage) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    Dice dice(seed);
    std::vector<Shape> cells;
    Indices groups;
    for (const Xy& p : distinct_grid_points(dice, 200, 9)) {
      cells.push_back(box(p[0], p[1], p[0] + 1, p[1] + 1));
      groups.push_back(dice.below(4) == 0 ? dice.below(4) : (p[0] > 4) + 2 * (p[1] > p[0]));
    }
    const std::vector<Shape> shapes =
        moved(ML::dissolve_by_2(cells, groups), [seed](const Xy& p) { return placed(p, seed); });
    SCOPED_TRACE("seed " + std::to_string(seed) + wkt_of_shapes(shapes));
    const double unit = std::fabs(placed({1, 1}, seed)[0] - placed({0, 0}, seed)[0]);
    const Table result = expect_simplified(shapes, unit * dice.below(6));
    expect_coverage(result);
    EXPECT_EQ(ML::find_neighbors_2(result), ML::find_neighbors_2(Table(shapes)));
    EXPECT_LT(size_of(result), size_of(Table(shapes)));
  }
}

TEST(Simplify, KeepsABayThatHoldsAnIslandOrAPoint) {
  const Shape coast = area_of({{{0, 0}, {20, 0}, {20, 10}, {12, 10}, {10, 8}, {8, 10}, {0, 10}}});
  EXPECT_EQ(size_of(expect_simplified({coast}, 2)), 5U);
  EXPECT_GT(size_of(expect_simplified({coast}, std::nextafter(2.0, 0.0))), 5U);
  for (const Shape& guest : {area_of({{{9.8, 9.2}, {10.2, 9.2}, {10, 9.6}}}), Shape({{10, 9}}, {}, {})}) {
    const Table result = expect_simplified({coast, guest}, 3);
    EXPECT_FALSE(encloses(result[0], {10, 9.3}));
    EXPECT_EQ(size_of(Table(std::vector{result[1]})), size_of(Table(std::vector{guest})));
  }
}

TEST(Simplify, DoesNotLayABorderOnAnEdgeThatItsEndsTouch) {
  EXPECT_EQ(size_of(expect_simplified({line_of({{0, 0}, {9, 0}}), line_of({{2, 0}, {4, 1}, {6, 0}})}, 5)),
            5U);
}

TEST(Simplify, TriesAgainWhenWhatWasInTheWayHasGone) {
  for (const double way : {1.0, -1.0}) {
    const Shape outer = line_of({{0, 0}, {5, 4 * way}, {10, 0}}),
                inner = line_of({{1, -way}, {5, 2 * way}, {9, -way}});
    EXPECT_EQ(size_of(expect_simplified({outer, inner}, 5)), 4U);
  }
}

TEST(Simplify, TakesALongSpiralAndATangle) {
  // Each farthest vertex is next to an end, so the plain method would take quadratic time and linear depth.
  Line zigzag;
  for (std::size_t i = 0; i < scaled(100000); ++i) zigzag.emplace_back(i, i % 2 == 0 ? 1.0 * i : -1.0 * i);
  EXPECT_GT(size_of(ML::simplify_coverage_2(Table(std::vector{line_of(zigzag)}), 0.1)), zigzag.size() - 5);

  Dice dice(1);
  Line tangle;
  while (tangle.size() < 300) tangle.emplace_back(dice.unit(), dice.unit());
  for (int x = 2; x < 50; ++x) tangle.emplace_back(x, 0.5);
  EXPECT_LT(size_of(expect_simplified({line_of(tangle)}, 0.1)), 305U);
}

}  // namespace
}  // namespace markless::test::simplify_test
