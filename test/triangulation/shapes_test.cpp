// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/features.h"

#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/triangulation/legal_triangulation_2.h>
#include <CGAL/Markless/triangulation/triangulate_shapes_2.h>

#include <numeric>

namespace markless::test::shape_triangles_test {
namespace {

using namespace shapes;

TEST(ShapeTriangles, ABowTieGetsItsCrossingAndLinesGetNothing) {
  const Table table(
      std::vector{line_of({{0, 0}, {1, 1}}), area_of({{{0, 0}, {1, 1}, {1, 0}, {0, 2}}}), box(0, 0, 2, 3)});
  const auto found = ML::triangulate_shapes_2(table);
  EXPECT_EQ(found.places, (std::vector<std::uint32_t>{1, 1, 2, 2}));
  EXPECT_EQ(found.number_of_exact_triangles, 4U);
  EXPECT_EQ(found.area, 41.0 / 6);
  EXPECT_EQ(found.least_area, 1.0 / 6);
  EXPECT_EQ(found.areas, (std::vector{2.0 / 3, 1.0 / 6, 3.0, 3.0}));
  for (const std::size_t i : {0, 1}) {
    const auto ring = found.shapes[i].polygons.at(0).outer_boundary();
    EXPECT_EQ(std::count(ring.begin(), ring.end(), Rounded_point(2.0 / 3, 2.0 / 3)), 1);
  }
  EXPECT_EQ(ML::triangulate_shapes_2(Table()).least_area, std::nullopt);
}

TEST(ShapeTriangles, TileWhatTheFillRuleCovers) {
  for_random_shapes(150, [](Dice&, std::vector<Shape> given, const auto&) {
    given.resize(1);
    given[0].polygons.resize(std::min<std::size_t>(given[0].polygons.size(), 1));
    const auto exact_shapes = in_kernel<Exact>(given);
    const auto exact = ML::triangulate_shapes_2(ML::Shapes_2<Exact>(exact_shapes));
    const auto rounded = ML::triangulate_shapes_2(Table(given));
    const std::vector<Exact_shape> tiles(exact.shapes.begin(), exact.shapes.end());
    ML::Shape_measures whole, united, outside;
    ML::repair_2(exact_shapes, &whole);
    ML::dissolve_2(tiles, &united);
    ML::clip_2(tiles, exact_shapes, ML::Clip_side::outside, &outside);
    EXPECT_EQ((std::array{exact.area, rounded.area, united.area, outside.area}),
              (std::array{whole.area, whole.area, whole.area, 0.0}));
    EXPECT_NEAR(std::accumulate(exact.areas.begin(), exact.areas.end(), 0.0), whole.area, 1e-12);
    EXPECT_EQ(rounded.number_of_exact_triangles, tiles.size());
    const auto polygons = polygons_of(std::vector<Shape>(rounded.shapes.begin(), rounded.shapes.end()));
    for (const auto& triangle : polygons) {
      EXPECT_EQ(validity_fault(triangle), "");
      EXPECT_TRUE(triangle.empty() || (triangle.size() == 1 && triangle[0].outer_boundary().size() == 3));
    }
    EXPECT_TRUE(fit_together(polygons));
  });
}

TEST(ShapeTriangles, TheMethodChoosesTheDiagonalAndItsErrorsNameTheShape) {
  const Table table(
      std::vector{area_of({{{0, 0}, {9, -1}, {10, 0}, {9, 1}}}), area_of({{{0, 0}, {1, 0}, {0, 1}}})});
  const auto delaunay = [](const auto& polygon) { return ML::constrained_delaunay_triangulation_2(polygon); };
  EXPECT_EQ(ML::triangulate_shapes_2(table, delaunay).areas.at(0) *
                ML::triangulate_shapes_2(table, delaunay).areas.at(1),
            9);
  try {
    ML::triangulate_shapes_2(table, [&](const auto& polygon) {
      return polygon.outer_boundary().size() > 4 ? delaunay(polygon) : throw ML::Size_error("too few", {7});
    });
    ADD_FAILURE();
  } catch (const ML::Size_error& error) {
    EXPECT_EQ(error.indices(), Indices{1});
  }
}

}  // namespace
}  // namespace markless::test::shape_triangles_test
