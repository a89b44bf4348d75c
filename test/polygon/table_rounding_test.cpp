// SPDX-License-Identifier: GPL-3.0-or-later
// The promises of doc/rounding.md for tables whose shapes may cross each other.
#include "support/features.h"

#include <CGAL/Markless/polygon.h>
#include <CGAL/Markless/sweep/face_polygons_2.h>

namespace markless::test::table_rounding_test {
namespace {

using namespace shapes;

std::vector<Epick::Segment_2> segments_in(const Shape& shape) {
  std::vector<Epick::Segment_2> segments;
  for (const Line& line : shape.lines) {
    for (std::size_t i = 1; i < line.size(); ++i) segments.emplace_back(line[i - 1], line[i]);
  }
  return segments;
}

bool overlap(const Shape& a, const Shape& b) {
  return !ML::overlay_pairs_2(Table(std::vector{a}), Table(std::vector{b}), std::logical_and<>())
              .places.empty();
}

Shape scaled_by(Shape shape, double factor) {
  const auto scale = [factor](auto& ring) {
    for (Rounded_point& p : ring.container()) p = {p.x() * factor, p.y() * factor};
  };
  for (auto& polygon : shape.polygons) {
    scale(polygon.outer_boundary());
    for (auto& hole : polygon.holes()) scale(hole);
  }
  return shape;
}

/// The bounded faces of a plane graph, without some of the vertices in the middle of their sides.
std::vector<Shape> faces_with_junctions(std::uint64_t seed) {
  const Sketch sketch = random_plane_graph(seed);
  ML::Linework_2<Epick> linework;
  for (const auto& [u, v] : sketch.edges)
    linework.add_segment({sketch.points[u][0], sketch.points[u][1]},
                         {sketch.points[v][0], sketch.points[v][1]}, 0);
  const auto flat = ML::make_subdivision_2(linework);
  std::vector<Shape> faces;
  for (const auto& rings : ML::face_polygons_2(flat)) {
    Ring_list corners;
    for (const auto& ring : rings) {
      corners.emplace_back();
      for (std::size_t i = 0; i < ring.size(); ++i) {
        const auto p = flat.point(flat.target(ring[i]));
        if (!CGAL::collinear(flat.point(flat.source(ring[i])), p,
                             flat.point(flat.target(ring[(i + 1) % ring.size()]))))
          corners.back().push_back({p.x(), p.y()});
      }
    }
    if (!rings.empty()) faces.push_back(area_of(corners));
  }
  return faces;
}

TEST(TableRounding, ACoverageStillFitsOnAnyGridAndUnderACrowd) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const std::vector<Shape> coverage = seed % 3 == 0 ? parcels(4, seed) : faces_with_junctions(seed);
    std::vector<Shape> all = coverage;
    for (const Shape& disc : discs(seed % 4)) all.push_back(disc);
    all.insert(all.begin(), Shape({{0, 0}, {1, 1}, {2, 2}}, {}, {}));
    const ML::Rounding_grid grid(std::array{"0.3", "0.7", "1", "1.5", "2.3"}[seed % 5]);
    std::vector<Shape> rounded = ML::round_shapes_2(all, grid);
    rounded.erase(rounded.begin());
    rounded.resize(coverage.size());
    expect_well_rounded(polygons_of(ML::repair_2(in_kernel<Exact>(coverage))), polygons_of(rounded),
                        grid.cell());
  }
}

TEST(TableRounding, NeighboursGetEachOthersVerticesWhenTheyAreCut) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const std::vector<Shape> coverage = faces_with_junctions(seed);
    const std::vector<Shape> mask = {
        scaled_by(area_of({{dice.grid_point(30), dice.grid_point(30), dice.grid_point(30)}}),
                  seed % 2 == 0 ? 0.25 : 0.3)};
    const auto side = dice.below(2) == 0 ? ML::Clip_side::inside : ML::Clip_side::outside;
    expect_well_rounded(polygons_of(ML::clip_2(in_kernel<Exact>(coverage), in_kernel<Exact>(mask), side)),
                        polygons_of(ML::clip_2(coverage, mask, side)));
    const Table pieces =
        ML::overlay_pairs_2(Table(coverage), Table(parcels(2, seed)), std::logical_or<>()).shapes;
    EXPECT_TRUE(fit_together(polygons_of(std::vector<Shape>(pieces.begin(), pieces.end()))));
  }
}

TEST(TableRounding, InACrowdEachTwoThatWereApartStayApart) {
  std::size_t bends = 0;
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const auto point = [&]() -> Xy { return {4 * dice.unit(), 4 * dice.unit()}; };
    std::vector<Shape> given;
    while (given.size() < 16) {
      const Xy p = point(), q = point();
      given.push_back(given.size() % 2 == 0
                          ? area_of({{p, q, {q[0] + dice.unit() - 0.5, q[1] + dice.unit() - 0.5}}})
                          : line_of({{p[0], p[1]}, {q[0], q[1]}}));
    }
    const auto rounded = ML::round_shapes_2(given, ML::Rounding_grid(1, 2 + seed % 5));
    for (std::size_t i = 0; i < given.size(); ++i) {
      EXPECT_EQ(validity_fault(rounded[i].polygons), "");
      bends += segments_in(rounded[i]).size() > 1 ? 1 : 0;
      for (std::size_t j = i % 2; j < i; j += 2) {
        if (i % 2 == 0 && !overlap(given[i], given[j])) {
          EXPECT_FALSE(overlap(rounded[i], rounded[j])) << i << ' ' << j;
        } else if (i % 2 != 0 && are_noded({segments_in(given[i])[0], segments_in(given[j])[0]})) {
          std::vector<Epick::Segment_2> both = segments_in(rounded[i]);
          for (const auto& segment : segments_in(rounded[j])) both.push_back(segment);
          EXPECT_TRUE(are_noded(both)) << i << ' ' << j;
        }
      }
    }
  }
  EXPECT_GT(bends, scaled(100));
}

/// All of them hold the middle of the square, or cross a chord through it.
TEST(TableRounding, ShapesThatCrossEachOtherGetNoVertexForIt) {
  std::vector<Shape> crowd;
  for (const Shape& disc : discs(200)) {
    if (disc.polygons[0].outer_boundary().has_on_bounded_side({1.5, 1.5})) crowd.push_back(disc);
  }
  Dice dice(1);
  for (int i = 0; i < 40; ++i) {
    const double shift = 0.01 * dice.unit(), x = 3 * std::cos(i * 0.075), y = 3 * std::sin(i * 0.075);
    crowd.push_back(line_of({{1.5 + shift - x, 1.5 - y}, {1.5 + shift + x, 1.5 + y}}));
  }
  const ML::Rounding_grid grid("0.01");
  const auto clipped = ML::clip_2(crowd, zone()), rounded = ML::round_shapes_2(clipped, grid);
  for (std::size_t i = 0; i < crowd.size(); ++i) {
    const auto alone = ML::clip_2(std::vector{crowd[i]}, zone());
    EXPECT_TRUE(are_same(Table(std::vector{clipped[i]}), Table(alone))) << i;
    EXPECT_TRUE(are_same(Table(std::vector{rounded[i]}), Table(ML::round_shapes_2(alone, grid)))) << i;
  }
}

/// Combs with narrow teeth lie all over each other. The last has a lid, which fits it and overlaps the rest.
TEST(TableRounding, InADenseCrowdShapesStillKeepClearOfThemselvesAndTheirNeighbours) {
  std::size_t changes = 0;
  for (std::uint64_t seed = 0; seed < scaled(10) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::vector<Shape> crowd;
    const auto add_slanted = [&](std::vector<Xy> ring) {
      for (Xy& p : ring) p[0] += 0.7 * p[1];
      crowd.push_back(area_of({ring}));
    };
    std::vector<Xy> teeth;
    while (crowd.size() < 20) {
      teeth.clear();
      for (int i = 0; i < 120; ++i) teeth.push_back({(i + dice.unit()) / 25, 3 * dice.unit()});
      std::vector<Xy> ring = teeth;
      ring.insert(ring.end(), {{6 + dice.unit(), -3 - dice.unit()}, {-1 - dice.unit(), -3 - dice.unit()}});
      add_slanted(ring);
    }
    for (Xy& p : teeth) p[1] += 0.05 + 0.01 * dice.unit();
    teeth.insert(teeth.end(), {{6, 9}, {-1, 9}});
    add_slanted(teeth);
    const ML::Rounding_grid grid("0.0625");
    const auto rounded = ML::round_shapes_2(crowd, grid);
    for (std::size_t i = 0; i < 19; ++i) {
      const auto alone = ML::round_shapes_2(std::vector{crowd[i]}, grid);
      changes += alone[0].polygons.at(0).outer_boundary().size() != 122 ? 1 : 0;
      EXPECT_TRUE(ML::overlay_pairs_2(Table(alone), Table(std::vector{rounded[i]}), std::not_equal_to<>())
                      .places.empty())
          << i;
    }
    ASSERT_FALSE(overlap(crowd[19], crowd[20]));
    EXPECT_FALSE(overlap(rounded[19], rounded[20]));
  }
  EXPECT_GT(changes, scaled(50));
}

/// The boxes and the strips that find what is near an edge are floats.
TEST(TableRounding, TheScaleAndThePlaceChangeNothing) {
  for (std::uint64_t seed = 0; seed < scaled(60) && !HasFailure(); ++seed) {
    const double factor = std::ldexp(1, std::array{-900, -140, -30, 100, 130, 900}[seed % 6]);
    std::vector<Shape> given = faces_with_junctions(seed), mask = zone();
    given.push_back({{{1, 1}, {2, 1}}, {}, box(-0x1p40, 0, -0x1p39, 1).polygons});
    std::rotate(given.begin(), given.end() - 1, given.end());
    std::vector<Shape> expected = ML::clip_2(given, mask, ML::Clip_side::outside);
    for (auto* shapes : {&given, &mask, &expected}) {
      for (Shape& shape : *shapes) shape = scaled_by(shape, factor);
    }
    EXPECT_TRUE(polygons_of(ML::clip_2(given, mask, ML::Clip_side::outside)) == polygons_of(expected))
        << seed;
  }
}

TEST(TableRounding, ATriangleOnTheGridThatIsFlatAsDecimalsGoes) {
  const std::vector<Shape> given = {area_of({{{0.1, 0.1}, {0.4, 0.3}, {1, 0.7}}}),
                                    area_of({{{0.1, 0.1}, {1, 0.7}, {0, 1}}})};
  const auto rounded = ML::round_shapes_2(given, ML::Rounding_grid("0.1"));
  EXPECT_TRUE(rounded[0].is_empty());
  EXPECT_EQ(rounded[1].polygons, area_of({{{0, 1}, {0.1, 0.1}, {0.4, 0.3}, {1, 0.7}}}).polygons);
}

TEST(TableRounding, BoxesThatOverlapAlongASideGetNoVertexForIt) {
  const std::vector<Shape> boxes = {box(0, 0, 4, 2), box(2, 0, 6, 2), box(1, 2, 2, 3)};
  const auto result = ML::clip_2(boxes, std::vector{box(-1, -1, 9, 9)});
  EXPECT_EQ(wkt_of(result[0].polygons), "MULTIPOLYGON (((0 0, 4 0, 4 2, 2 2, 1 2, 0 2, 0 0)))");
  EXPECT_EQ(wkt_of(result[1].polygons), wkt_of(boxes[1].polygons));
}

}  // namespace
}  // namespace markless::test::table_rounding_test
