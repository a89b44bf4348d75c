// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/features.h"
#include "support/slivers.h"

#include <CGAL/Markless/polygon.h>

namespace markless::test::shapes_test {
namespace {

using namespace shapes;

int winding(const CGAL::Polygon_2<Exact>& ring, const Exact::Point_2& p) {
  int turns = 0;
  for (const auto& side : ring.edges())
    turns += !is_over(side[0], side[1], p) ? 0 : side[0] < side[1] ? 1 : -1;
  return turns;
}

/// For a point on no boundary.
bool covers(const Exact_shape& shape, const Exact::Point_2& p) {
  return std::any_of(shape.polygons.begin(), shape.polygons.end(), [&](const auto& polygon) {
    if (shape.fill_rule == ML::Fill_rule::even_odd) return is_enclosed(p, sides_of<Exact>({polygon}));
    return winding(polygon.outer_boundary(), p) != 0 &&
           std::all_of(polygon.holes_begin(), polygon.holes_end(),
                       [&](const auto& hole) { return winding(hole, p) == 0; });
  });
}

bool any_covers(const std::vector<Exact_shape>& shapes, const Exact::Point_2& p) {
  return std::any_of(shapes.begin(), shapes.end(), [&](const auto& shape) { return covers(shape, p); });
}

Exact::Point_2 probe(Dice& dice) { return {5 * dice.unit(), 5 * dice.unit()}; }

void expect_measures(const ML::Shape_measures& measures, const std::vector<Exact_shape>& shapes) {
  Exact::FT area = 0;
  std::size_t polygons = 0;
  std::vector<Exact::Segment_2> segments;
  Indices empty;
  for (const Exact_shape& shape : shapes) {
    for (const auto& side : sides_of(shape.polygons))
      area += CGAL::area(Exact::Point_2(0, 0), side[0], side[1]);
    for (const auto& line : shape.lines) {
      for (std::size_t i = 1; i < line.size(); ++i) segments.emplace_back(line[i - 1], line[i]);
    }
    polygons += shape.polygons.size();
    if (shape.is_empty()) empty.push_back(&shape - shapes.data());
    EXPECT_EQ(ML::validate_polygon_2(shape.polygons), std::nullopt);
  }
  EXPECT_EQ(measures.area, ML::internal::nearest_double(area));
  EXPECT_EQ(measures.length, ML::total_length_2(segments));
  EXPECT_EQ(measures.number_of_polygons, polygons);
  EXPECT_EQ(measures.empty_shapes, empty);
}

/// Runs a job in doubles and in rationals, and returns the exact result.
template <class Job>
std::vector<Exact_shape> run_both_ways(const std::vector<Shape>& a, const std::vector<Shape>& b,
                                       const Job& job) {
  ML::Shape_measures measures;
  const std::vector<Shape> rounded = job(a, b, &measures);
  std::vector<Exact_shape> exact = job(in_kernel<Exact>(a), in_kernel<Exact>(b), nullptr);
  expect_measures(measures, exact);
  for (std::size_t i = 0; i < exact.size(); ++i) {
    EXPECT_EQ(ML::validate_polygon_2(rounded.at(i).polygons), std::nullopt) << wkt_of(rounded[i].polygons);
    expect_close(exact[i].polygons, rounded[i].polygons);
  }
  return exact;
}

TEST(Dissolve, RandomAgainstPointTests) {
  for_random_shapes(200, [](Dice& dice, const auto& a, const auto&) {
    Indices groups(a.size());
    for (std::size_t& group : groups) group = dice.below(2);
    const auto result = run_both_ways(a, {}, [&](const auto& shapes, const auto&, ML::Shape_measures* m) {
      return ML::dissolve_by_2(shapes, groups, m);
    });
    const auto given = in_kernel<Exact>(a);
    const Exact_shape all = ML::dissolve_2(given);
    for (int round = 0; round < 20; ++round) {
      const auto p = probe(dice);
      std::vector<bool> expected(result.size());
      for (std::size_t i = 0; i < a.size(); ++i)
        expected[groups[i]] = expected[groups[i]] || covers(given[i], p);
      for (std::size_t group = 0; group < result.size(); ++group)
        EXPECT_EQ(covers(result[group], p), expected[group]);
      EXPECT_EQ(covers(all, p), any_covers(given, p));
    }
  });
}

TEST(Repair, RandomAgainstPointTests) {
  for_random_shapes(200, [](Dice& dice, const auto& a, const auto&) {
    const auto result = run_both_ways(a, {}, [](const auto& shapes, const auto&, ML::Shape_measures* m) {
      return ML::repair_2(shapes, m);
    });
    const auto given = in_kernel<Exact>(a);
    for (int round = 0; round < 20; ++round) {
      const auto p = probe(dice);
      for (std::size_t i = 0; i < a.size(); ++i) EXPECT_EQ(covers(result[i], p), covers(given[i], p));
    }
  });
}

TEST(Repair, AValidPolygonKeepsItsVerticesAndIsTurnedRound) {
  const Shape given = area_of({{{4, 4}, {4, 0}, {2, 0}, {2, 0}, {0, 0}, {0, 4}}, {{1, 4}, {1, 2}, {2, 2}}});
  EXPECT_EQ(wkt_of(ML::repair_2(std::vector{given})[0].polygons),
            "MULTIPOLYGON (((4 4, 0 4, 0 0, 2 0, 2 0, 4 0, 4 4), (1 4, 2 2, 1 2, 1 4)))");
}

/// Whether the closure of a valid multipolygon holds a point.
bool holds(const Exact_shape& mask, const Exact::Point_2& p) {
  const auto sides = sides_of(mask.polygons);
  return is_enclosed(p, sides) ||
         std::any_of(sides.begin(), sides.end(), [&](const auto& side) { return side.has_on(p); });
}

std::size_t passes_through(const Exact_shape& shape, const Exact::Point_2& p) {
  std::size_t count = 0;
  for (const auto& line : shape.lines) {
    for (std::size_t i = 1; i < line.size(); ++i) count += lies_on(p, {line[i - 1], line[i]}) ? 1 : 0;
  }
  return count;
}

TEST(Clip, RandomAgainstPointTests) {
  for_random_shapes(200, [](Dice& dice, const auto& a, const auto& b) {
    const bool is_inside = dice.below(2) == 0;
    const auto result = run_both_ways(a, b, [&](const auto& shapes, const auto& mask, ML::Shape_measures* m) {
      return ML::clip_2(shapes, mask, is_inside ? ML::Clip_side::inside : ML::Clip_side::outside, m);
    });
    const auto given = in_kernel<Exact>(a);
    const Exact_shape mask = ML::dissolve_2(in_kernel<Exact>(b));
    for (std::size_t i = 0; i < a.size(); ++i) {
      std::vector<Exact::Point_2> points;
      std::copy_if(given[i].points.begin(), given[i].points.end(), std::back_inserter(points),
                   [&](const auto& p) { return holds(mask, p) == is_inside; });
      EXPECT_EQ(result[i].points, points);
      for (int round = 0; round < 10; ++round) {
        const auto p = probe(dice);
        EXPECT_EQ(covers(result[i], p), covers(given[i], p) && covers(mask, p) == is_inside);
        for (const auto& line : given[i].lines) {
          const std::size_t k = dice.below(line.size() - 1);
          if (line[k] == line[k + 1]) continue;
          const auto q = CGAL::barycenter(line[k], dice.unit(), line[k + 1]);
          EXPECT_EQ(passes_through(result[i], q),
                    holds(mask, q) == is_inside ? passes_through(given[i], q) : 0);
        }
      }
    }
  });
}

TEST(Clip, LinesKeepTheirVerticesAndDirectionAndTheBoundaryIsInside) {
  const std::vector<Shape> lines = {line_of({{7, 1}, {3, 1}, {1, 2}, {1, 4}, {2, 4}, {2, 6}}),
                                    line_of({{0.5, 0.3}, {3.7, 3.1}}), line_of({{-1, 1}, {1, -1}})};
  const std::vector<Shape> mask = {box(0, 0, 2.5, 4), box(2.5, 0, 4, 4)};
  ML::Shape_measures measures;
  const auto inside = ML::clip_2(lines, mask, ML::Clip_side::inside, &measures);
  EXPECT_EQ(inside[0].lines, (std::vector<Line>{{{4, 1}, {3, 1}, {1, 2}, {1, 4}, {2, 4}}}));
  EXPECT_EQ(inside[1].lines, lines[1].lines);
  EXPECT_EQ(measures.empty_shapes, Indices{2});
  const auto outside = ML::clip_2(lines, mask, ML::Clip_side::outside);
  EXPECT_EQ(outside[0].lines, (std::vector<Line>{{{7, 1}, {4, 1}}, {{2, 4}, {2, 6}}}));
  EXPECT_EQ(outside[2].lines, lines[2].lines);
}

/// Wavy bands, which are far from the line but for their middles. With many narrow ones, the short cuts
/// across the waves would cross each other far more often than there are vertices.
TEST(Clip, FarStretchesOfTheMaskChangeNothing) {
  for (const int bands : {3, 150}) {
    Dice dice(bands);
    std::vector<Shape> mask;
    for (int band = 0; band < bands; ++band) {
      std::vector<Xy> ring;
      for (int x = -4; x <= 4; ++x) ring.push_back({10.0 * x, (x % 2 == 0 ? 0 : 900) + 2.0 * band});
      for (int x = 4; x >= -4; --x) ring.push_back({10.0 * x, (x % 2 == 0 ? 0 : 900) + 2.0 * band + 1});
      std::rotate(ring.begin(), ring.begin() + static_cast<std::ptrdiff_t>(dice.below(ring.size())),
                  ring.end());
      mask.push_back(area_of({ring}));
    }
    ML::Shape_measures measures;
    const auto result =
        ML::clip_2(std::vector{line_of({{0, -9}, {0, 999}})}, mask, ML::Clip_side::inside, &measures);
    EXPECT_EQ(result[0].lines.size(), static_cast<std::size_t>(bands));
    EXPECT_EQ(measures.length, bands);
  }
}

TEST(Clip, ACutLineKeepsItsJunctionsButGetsNoVertexWhereAnotherCrossesIt) {
  const std::vector<Shape> roads = {line_of({{0, 0}, {9, 3}}), line_of({{3, 1}, {3, 3}}),
                                    line_of({{0.5, -1}, {0.5, 1}})};
  const auto result = ML::clip_2(roads, std::vector{box(-1, -9, 7, 9)});
  EXPECT_EQ(result[0].lines, (std::vector<Line>{{{0, 0}, {3, 1}, {7, 7.0 / 3}}}));
  for (const std::size_t i : {1, 2}) EXPECT_EQ(result[i].lines, roads[i].lines);
}

TEST(RoundShapes, ThoseOnTheGridStayAsTheyAreThoughTheyOverlap) {
  const std::vector<Shape> shapes = {area_of({{{0, 0}, {10, 3}, {0, 10}}}),
                                     area_of({{{4, -3}, {9, -3}, {5, 9}}})};
  EXPECT_EQ(polygons_of(ML::round_shapes_2(shapes, ML::Rounding_grid("1"))), polygons_of(shapes));
}

TEST(Clip, ShapesThatOverlapAndAreNotCutStayAsTheyAre) {
  const std::vector<Shape> shapes = {area_of({{{0, 0}, {3, 1}, {1, 3}}}),
                                     area_of({{{0.1, 2}, {2, 0.1}, {3, 3}}})};
  const auto result = ML::clip_2(shapes, std::vector{box(-1, -1, 9, 9)});
  for (const std::size_t i : {0, 1}) EXPECT_EQ(wkt_of(result[i].polygons), wkt_of(shapes[i].polygons));
}

/// Thin wedges that share their sides, and the same sides as lines.
TEST(Clip, NeighboursStillFitAndNodedLinesStayNoded) {
  std::size_t repairs = 0;
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Xy apex = {dice.unit(), dice.unit()};
    std::vector<Shape> wedges, rays;
    Xy end = {9, 3 + 4 * dice.unit()};
    for (int i = 0; i < 5; ++i) {
      const Xy before = end;
      for (std::size_t ulps = 1 + dice.below(3); ulps > 0; --ulps) end[1] = std::nextafter(end[1], 99.0);
      wedges.push_back(area_of({{apex, before, end}}));
      rays.push_back(line_of({{apex[0], apex[1]}, {end[0], end[1]}}));
    }
    const std::vector<Shape> mask = {
        area_of({{{2 + dice.unit(), -1}, {6, -1}, {4 + dice.unit(), 9}, {1.5, 9}}})};
    const auto side = seed % 2 == 0 ? ML::Clip_side::inside : ML::Clip_side::outside;
    const auto exact = ML::clip_2(in_kernel<Exact>(wedges), in_kernel<Exact>(mask), side);
    repairs += expect_well_rounded(polygons_of(exact), polygons_of(ML::clip_2(wedges, mask, side)));
    std::vector<Epick::Segment_2> segments;
    for (const Shape& ray : ML::clip_2(rays, mask, side)) {
      EXPECT_EQ(ray.lines.size(), 1 + seed % 2);
      for (const Line& line : ray.lines) {
        for (std::size_t i = 1; i < line.size(); ++i) segments.emplace_back(line[i - 1], line[i]);
      }
    }
    EXPECT_TRUE(are_noded(segments));
  }
  EXPECT_GT(repairs, scaled(50));
}

TEST(OverlayPairs, RandomAgainstPointTests) {
  for_random_shapes(100, [](Dice& dice, const auto& a, const auto& b) {
    using Pair = std::pair<std::optional<std::size_t>, std::optional<std::size_t>>;
    const bool is_union = dice.below(2) == 0;
    const auto pairs =
        ML::overlay_pairs_2(a, b, [&](bool in_a, bool in_b) { return is_union || (in_a && in_b); });
    for (const auto& pair : pairs) EXPECT_EQ(validity_fault(pair.polygons), "");
    for (int round = 0; round < 10; ++round) {
      const auto p = probe(dice);
      const auto covering = [&](const auto& shapes) {
        std::vector<std::optional<std::size_t>> places;
        for (std::size_t i = 0; i < shapes.size(); ++i) {
          if (covers(shapes[i], p)) places.emplace_back(i);
        }
        if (places.empty() && is_union) places.emplace_back();
        return places;
      };
      std::vector<Pair> expected, found;
      for (const auto& i : covering(in_kernel<Exact>(a))) {
        for (const auto& j : covering(in_kernel<Exact>(b))) {
          if (i || j) expected.emplace_back(i, j);
        }
      }
      for (const auto& pair : pairs) {
        if (is_enclosed(p, sides_of(converted<Exact>(pair.polygons))))
          found.emplace_back(pair.first, pair.second);
      }
      EXPECT_EQ(found, expected);
    }
  });
}

TEST(RoundShapes, OnAGridTheyAreValidCloseAndAFixedPoint) {
  for_random_shapes(200, [](Dice& dice, const auto& a, const auto&) {
    const ML::Rounding_grid grid(std::array{"1", "0.7", "2", "0.25"}[dice.below(4)]);
    const auto rounded = ML::round_shapes_2(a, grid), again = ML::round_shapes_2(rounded, grid);
    const auto exact = ML::repair_2(in_kernel<Exact>(a));
    for (std::size_t i = 0; i < a.size(); ++i) {
      EXPECT_EQ(validity_fault(rounded[i].polygons), "");
      expect_close(exact[i].polygons, rounded[i].polygons, grid.cell());
      for (const auto& side : sides_of(rounded[i].polygons))
        EXPECT_EQ(side[0].x(), grid.coordinate(grid.line_near(side[0].x())));
      EXPECT_EQ(rounded[i].points.size(), a[i].points.size());
      EXPECT_EQ(again[i].points, rounded[i].points);
      EXPECT_EQ(again[i].lines, rounded[i].lines);
      const auto before = sides_of(rounded[i].polygons), after = sides_of(again[i].polygons);
      EXPECT_TRUE(std::is_permutation(before.begin(), before.end(), after.begin(), after.end()));
    }
  });
}

TEST(Shapes, NestedOnesOfOneGroupAreCountedNotListed) {
  ML::Linework_2<Epick> linework;
  for (std::size_t i = 0; i < 1000; ++i)
    linework.add_polygon(box(-1.0 - i, -1.0 - i, 1.0 + i, 1.0 + i).polygons[0], i);
  const auto flat = ML::internal::subdivide_by_strokes(linework);
  EXPECT_EQ(
      ML::internal::covering_labels(ML::internal::Insider::arrays(flat), linework, 1, [](auto) { return 0; })
          .items.size(),
      1000U);
}

TEST(Shapes, BadOnesAreNamed) {
  const auto indices_of = [](const auto& job) {
    try {
      job();
    } catch (const ML::Error& error) {
      return error.indices();
    }
    return Indices{99};
  };
  const Shape good = box(0, 0, 1, 1);
  Shape unbounded = good;
  unbounded.polygons[0].add_hole(std::exchange(unbounded.polygons[0].outer_boundary(), {}));
  for (const Shape& bad :
       {unbounded, box(0, 0, HUGE_VAL, 1), Shape({{NAN, 0}}, {}, {}), line_of({{0, 0}, {0, NAN}})}) {
    const std::vector<Shape> shapes = {good, bad}, one = {good};
    EXPECT_EQ(indices_of([&] { ML::dissolve_2(shapes); }), Indices{1});
    EXPECT_EQ(indices_of([&] { ML::repair_2(shapes); }), Indices{1});
    EXPECT_EQ(indices_of([&] { ML::round_shapes_2(shapes); }), Indices{1});
    EXPECT_EQ(indices_of([&] { ML::clip_2(one, shapes); }), Indices{2});
  }
  EXPECT_THROW(ML::dissolve_by_2(std::vector{good}, {}), ML::Invalid_input_error);
  EXPECT_TRUE(ML::dissolve_2(Multipolygon<Epick>()).is_empty());
  EXPECT_EQ(ML::dissolve_2(std::vector{good.polygons[0].outer_boundary()}).polygons, good.polygons);
}

}  // namespace
}  // namespace markless::test::shapes_test
