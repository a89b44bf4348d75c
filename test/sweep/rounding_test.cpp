// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/flat_subdivisions.h"
#include "support/rounding_oracles.h"
#include "support/slivers.h"

#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/Markless/sweep/round_regions_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/sweep/validate_subdivision_2.h>

namespace markless::test::rounding_test {
namespace {

namespace ML = CGAL::Markless;
using CGAL::Epick;
using Grid = std::optional<ML::Rounding_grid>;

template <class Kernel>
Multipolygon<Kernel> combined(std::size_t operation, const Multipolygon<Kernel>& a,
                              const Multipolygon<Kernel>& b) {
  Multipolygon<Kernel> result;
  const auto out = std::back_inserter(result);
  if (operation == 0) ML::polygon_union_2(a, b, out);
  if (operation == 1) ML::polygon_intersection_2(a, b, out);
  if (operation == 2) ML::polygon_difference_2(a, b, out);
  if (operation == 3) ML::polygon_symmetric_difference_2(a, b, out);
  if (operation == 4) ML::repair_even_odd_2(a, out);
  if (operation == 5) ML::repair_union_2(a, out);
  return result;
}

/// Returns whether the result needed a repair.
bool check_operation(std::size_t operation, const Multipolygon<Epick>& a, const Multipolygon<Epick>& b) {
  SCOPED_TRACE("operation " + std::to_string(operation) + " on " + wkt_of(a) + " and " + wkt_of(b));
  const Multipolygon<Epick> result = combined(operation, a, b);
  const Multipolygon<Epick> again = combined<Epick>(4, result, {});
  EXPECT_EQ(wkt_of(again), wkt_of(combined<Epick>(4, again, {})));
  EXPECT_EQ(sides_of(again).size(), sides_of(result).size());
  return expect_well_rounded({combined(operation, converted<Exact>(a), converted<Exact>(b))}, {result});
}

TEST(RoundedBoolean, ACornerOnASideNearAndFarFromTheOrigin) {
  std::size_t repairs = 0;
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const Ring_list pair = corner_on_a_side(dice, std::array{0.0, -5.0, 5e6}[seed % 3]);
    repairs += check_operation(seed % 4, {polygon_with_rings<Epick>({pair[0]})},
                               {polygon_with_rings<Epick>({pair[1]})});
  }
  EXPECT_GT(repairs, scaled(50));
}

TEST(RoundedBoolean, ASpikeThatFlipsOverAndStaysValidIsNotRepaired) {
  EXPECT_FALSE(check_operation(0, {polygon_with_rings<Epick>({{{3.1, 0.9}, {3.5, 2.1}, {9.4, 1.6}}})},
                               {polygon_with_rings<Epick>({{{3.4, 1.8}, {6.3, 6.3}, {4.1, 3.7}}})}));
}

TEST(RoundedBoolean, ThinFans) {
  std::size_t repairs = 0;
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const std::vector<Xy> ends = some_thin_fan(dice, 4 + dice.below(4)).points;
    const auto middle = ends.begin() + static_cast<std::ptrdiff_t>(seed % 6 < 4 ? 4 : ends.size() - 2);
    repairs += check_operation(seed % 6, {polygon_with_rings<Epick>({{ends.begin(), middle}})},
                               {polygon_with_rings<Epick>({{middle, ends.end()}})});
  }
  EXPECT_GT(repairs, scaled(100));
}

TEST(RoundedBoolean, ChainsOnTheirOwnResultsStayValidAndSmall) {
  for (std::uint64_t seed = 0; seed < scaled(60) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    // The same few sides come back again and again, each time an ulp from what rounding made of them.
    Multipolygon<Epick> tools;
    for (int i = 0; i < 2; ++i) {
      for (const auto& ring : corner_on_a_side(dice, seed % 2 == 0 ? 0 : 5e6))
        tools.push_back(polygon_with_rings<Epick>({ring}));
    }
    Multipolygon<Epick> result = {tools[0]};
    std::size_t most_vertices = 0;
    for (int step = 0; step < 50 && !HasFailure(); ++step) {
      const std::size_t operation = seed % 3 == 0 ? 3 : std::array{0, 0, 1, 2, 3}[dice.below(5)];
      const Multipolygon<Epick> tool = {tools[dice.below(tools.size())]};
      if (step % 25 == 24) check_operation(operation, result, tool);
      result = combined(operation, result, tool);
      EXPECT_EQ(validity_fault(result), "");
      most_vertices = std::max(most_vertices, sides_of(result).size());
    }
    // Twelve lines cut each other into at most 144 pieces, and a sliver has a side along each of two.
    EXPECT_LE(most_vertices, 2 * 144U);
  }
}

TEST(RoundedBoolean, TheRepairLeavesOtherVerticesAlone) {
  const std::vector<Xy> far = {{1e-300, 20}, {1e-200, 20}, {1e-300, 20.000000000000004}};
  for (std::uint64_t seed = 0; seed < scaled(200); ++seed) {
    Dice dice(seed);
    const Ring_list pair = corner_on_a_side(dice, 0);
    const auto result =
        combined<Epick>(3, {polygon_with_rings<Epick>({pair[0]}), polygon_with_rings<Epick>({far})},
                        {polygon_with_rings<Epick>({pair[1]})});
    EXPECT_EQ(std::count(result.begin(), result.end(), polygon_with_rings<Epick>({far})), 1) << seed;
  }
}

std::vector<Multipolygon<Exact>> exact_faces(const Flat& flat,
                                             const std::function<bool(Flat::Face)>& is_selected) {
  const auto rings = ML::face_polygons_2(flat);
  std::vector<Multipolygon<Exact>> faces(rings.size());
  for (const Flat::Face f : flat.faces()) {
    if (!is_selected(f)) continue;
    auto& polygon = faces[f].emplace_back();
    for (const auto& ring : rings[f]) {
      auto& corners = &ring == &rings[f].front() ? polygon.outer_boundary() : polygon.holes().emplace_back();
      for (const auto h : ring) corners.push_back(flat.point<Exact::Point_2>(flat.source(h)));
    }
  }
  return faces;
}

/// Degenerate segments in every placement and on coarse grids, and thin fans.
std::pair<Sketch, Grid> hard_input(std::uint64_t seed) {
  Dice dice(seed);
  if (seed % 3 == 0) return {hard_segments(seed / 3), std::nullopt};
  if (seed % 3 == 1) return {some_thin_fan(dice, 3 + dice.below(6)), std::nullopt};
  return {placed(random_segments(seed / 3), 6 * dice.below(2)),
          ML::Rounding_grid(std::array{"1", "0.3", "2", "2.5", "0.1", "7"}[dice.below(6)])};
}

TEST(RoundFaces, KeepsThePromisesForAnySelection) {
  std::size_t repairs = 0;
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    const auto [sketch, grid] = hard_input(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const auto is_selected = [seed](Flat::Face f) {
      return f != 0 && (seed % 2 == 0 || (f + seed) % 3 != 0);
    };
    repairs += expect_well_rounded(exact_faces(flat, is_selected), ML::round_faces_2(flat, is_selected, grid),
                                   grid ? grid->cell() : 0);
  }
  EXPECT_GT(repairs, scaled(100));
}

std::vector<Epick::Segment_2> segments_of(const Flat& flat) {
  std::vector<Epick::Segment_2> segments;
  for (const auto e : flat.edges())
    segments.emplace_back(flat.point(flat.source(flat.halfedge(e))),
                          flat.point(flat.target(flat.halfedge(e))));
  return segments;
}

/// The edges that list a segment lie in its tube, and join its two ends.
void expect_segments_followed(const Sketch& sketch, const Flat& flat,
                              const ML::Rounded_subdivision_2& rounded, double cell) {
  const Flat& result = rounded.subdivision;
  std::map<Rounded_point, std::size_t> image;
  for (const auto v : flat.vertices()) {
    if (!flat.is_crossing(v)) image[flat.point(v)] = rounded.vertices[v];
  }
  const auto segments = kernel_segments<Exact>(sketch);
  const auto points = points_of<Rounded_point>(sketch);
  for (std::size_t i = 0; i < segments.size(); ++i) {
    const Tube tube(segments[i], cell);
    boost::disjoint_sets_with_storage<> joined(result.number_of_vertices());
    for (const auto e : result.edges()) {
      if (!std::binary_search(result.features(e).begin(), result.features(e).end(), i)) continue;
      const std::array ends = {result.source(result.halfedge(e)), result.target(result.halfedge(e))};
      for (const auto v : ends)
        EXPECT_TRUE(tube.holds(result.point<Exact::Point_2>(v), result.point(v).bbox()));
      joined.union_set(std::size_t{ends[0]}, std::size_t{ends[1]});
    }
    EXPECT_EQ(joined.find_set(image.at(points[sketch.edges[i].first])),
              joined.find_set(image.at(points[sketch.edges[i].second])));
  }
}

TEST(RoundSubdivision, IsNodedCarriesItsLabelsAndIsAFixedPoint) {
  for (std::uint64_t seed = 0; seed < scaled(600) && !HasFailure(); ++seed) {
    const auto [sketch, grid] = hard_input(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const ML::Rounded_subdivision_2 rounded = ML::round_subdivision_2(flat, grid);
    const Flat& result = rounded.subdivision;
    ASSERT_EQ(ML::validate_subdivision_2(result), std::nullopt);
    EXPECT_TRUE(are_noded(segments_of(result)));
    for (const auto v : flat.vertices()) {
      Rounded_point p = flat.point(v);
      if (grid) p = {grid->coordinate(grid->line_near(p.x())), grid->coordinate(grid->line_near(p.y()))};
      EXPECT_EQ(result.point(rounded.vertices[v]), p);
      EXPECT_FALSE(result.is_crossing(rounded.vertices[v]));
    }
    expect_segments_followed(sketch, flat, rounded, grid ? grid->cell() : 0);

    const auto origin_of = [&](Flat::Face f) {
      return rounded.faces[f] == 0 ? Indices() : Indices{rounded.faces[f]};
    };
    const auto regions = ML::round_regions_2(result, origin_of, flat.number_of_faces());
    const auto exact = exact_faces(flat, [](Flat::Face f) { return f != 0; });
    for (const auto f : flat.faces()) expect_close(exact[f], regions[f], grid ? grid->cell() : 0);

    const Flat again = ML::round_subdivision_2(result, grid).subdivision;
    EXPECT_EQ(segments_of(again), segments_of(result));
    EXPECT_EQ(again.number_of_vertices(), result.number_of_vertices());
  }
}

TEST(RoundSubdivision, FacesKeepTheirFeatures) {
  ML::Linework_2<Epick> linework;
  // A dumbbell whose bar is too thin for the grid, and a square over its right end.
  linework.add_polygon(
      polygon_with_rings<Epick>({{{0, 0}, {9, 0}, {9, 3}, {6, 3}, {6, 0.2}, {3, 0.2}, {3, 3}, {0, 3}}}), 0);
  linework.add_polygon(polygon_with_rings<Epick>({{{7, 2}, {11, 2}, {11, 6}, {7, 6}}}), 1);
  const Flat flat = ML::make_subdivision_2(linework);
  const ML::Rounded_subdivision_2 rounded = ML::round_subdivision_2(flat, ML::Rounding_grid("1"));
  std::vector<Indices> features;
  for (const auto f : rounded.subdivision.faces())
    features.push_back(indices(rounded.subdivision.features(f)));
  EXPECT_EQ(features, (std::vector<Indices>{{}, {0}, {0}, {0, 1}, {1}}));
  EXPECT_EQ(rounded.faces[1], rounded.faces[2]);
}

TEST(RoundSubdivision, ADecimalGridIsValidInDecimalsToo) {
  // In doubles the end of the second segment misses the first, which it touches in tenths.
  const Sketch sketch = {{{0.1, 0.2}, {0.7, 0.5}, {0.3, 0.3}, {0.3, -1}}, {{0, 1}, {2, 3}}};
  ASSERT_EQ(flat_of(sketch).number_of_edges(), 2U);
  EXPECT_EQ(ML::round_subdivision_2(flat_of(sketch), ML::Rounding_grid("0.1")).subdivision.number_of_edges(),
            3U);
}

TEST(RoundRegions, RefusesWhatIsNoRegion) {
  const Flat flat = flat_of(square_grid(2));
  EXPECT_THROW(ML::round_regions_2(
                   flat, [](Flat::Face) { return Indices{0}; }, 1),
               ML::Invalid_input_error);
  EXPECT_THROW(ML::round_regions_2(
                   flat, [](Flat::Face f) { return Indices(f, 1); }, 1),
               ML::Invalid_input_error);
  EXPECT_THROW(ML::round_faces_2(flat, [](Flat::Face) { return true; }), ML::Invalid_input_error);
}

TEST(RoundingGrid, IsTheDecimalAsTyped) {
  const auto snapped = [](const ML::Rounding_grid& grid, double x) {
    return grid.coordinate(grid.line_near(x));
  };
  for (const char* tenth : {"0.1", ".10", "+1e-1", "0.001E+2"})
    EXPECT_EQ(snapped(ML::Rounding_grid(tenth), 0.31), 0.3);
  EXPECT_EQ(snapped(ML::Rounding_grid(0.1, 1), 0.31), 0.30000000000000004);
  EXPECT_EQ(snapped(ML::Rounding_grid("1e-30"), 3.4e-30), 3e-30);
  EXPECT_EQ(snapped(ML::Rounding_grid("1e30"), -6.6e30), -7e30);
  // The double 0.15 is below the decimal, and 0.25 is a tie.
  EXPECT_EQ(snapped(ML::Rounding_grid("0.1"), 0.15), 0.1);
  EXPECT_EQ(snapped(ML::Rounding_grid("0.1"), 0.25), 0.2);
  EXPECT_EQ(snapped(ML::Rounding_grid("0.1"), 0.75), 0.8);
  EXPECT_FALSE(std::signbit(snapped(ML::Rounding_grid("1"), -0.2)));
}

TEST(RoundingGrid, RefusesWhatIsNotPositiveOrTooFine) {
  for (const char* text : {"", ".", "0", "-1", "0.0e5", "1..2", "1e", "e1", "1,5", "nan", "inf", "0x10",
                           "1e999", "1e-999", "1e99999999999"})
    EXPECT_THROW(ML::Rounding_grid{text}, ML::Invalid_input_error) << text;
  EXPECT_THROW(ML::Rounding_grid(1, 0), ML::Invalid_input_error);
  EXPECT_EQ(ML::Rounding_grid("1").line_near(0x1p53 - 1), 0x1p53 - 1);
  EXPECT_THROW(ML::Rounding_grid("1").line_near(0x1p53), ML::Invalid_input_error);
  EXPECT_THROW(ML::round_subdivision_2(flat_of(square_grid(3)), ML::Rounding_grid("1e-16")),
               ML::Invalid_input_error);
}

struct Counted_tests : ML::internal::Pin_tests {
  bool has_reached(std::uint32_t vertex, std::uint32_t way, std::uint32_t from, std::uint32_t to) const {
    ++count;
    return Pin_tests::has_reached(vertex, way, from, to);
  }
  std::size_t& count;
};

/// The tests of a vertex against a segment, for each vertex, in a fan that is a few ulps wide all along.
double tests_per_vertex(std::size_t count, double direction) {
  Dice dice(1);
  const Flat flat = flat_of(thin_fan(dice, count, {3, 3}, direction, 1e-15));
  const ML::internal::Layered_graph graph = ML::internal::Layer_builder<Epick>::build(
      ML::internal::Insider::arrays(flat),
      {std::vector<char>(flat.number_of_vertices(), 1), std::vector<char>(flat.number_of_edges(), 1)});
  std::vector<Rounded_point> points;
  for (const auto v : flat.vertices()) points.push_back(flat.point(v));
  std::size_t tests = 0;
  ML::internal::Strand_bender().bend(graph, Counted_tests{{graph, points, {}, 0x1p-52}, tests});
  return static_cast<double>(tests) / static_cast<double>(points.size());
}

/// A logarithm grows by about 1.6 here. Without bundles, the work for each vertex would grow by 3.2.
TEST(Rounding, TenTimesTheCrossingsOfAThinFanTakeLittleMoreWorkEach) {
  for (const double direction : {0.7, 1e-3, 1.5707963267948966})
    EXPECT_LT(tests_per_vertex(126, direction), 2.2 * tests_per_vertex(40, direction)) << direction;
}

TEST(FineNumber, BoundsTheCrossingsOfAThinFanTightly) {
  for (std::uint64_t seed = 0; seed < scaled(200); ++seed) {
    Dice dice(seed);
    Sketch fan = some_thin_fan(dice, 4);
    for (Xy& p : fan.points) p[0] = std::ldexp(p[0], std::array{0, 0, -390, 390, -900, 900}[seed % 6]);
    const auto pool = ML::internal::Insider::arrays(flat_of(fan)).pool;
    for (const auto& crossing : pool.crossings) {
      const auto [head, rest] = ML::internal::fine_coordinate<0, Epick>(
          pool.points[crossing.falling.left], pool.points[crossing.falling.right],
          pool.points[crossing.rising.left], pool.points[crossing.rising.right]);
      const Exact::FT exact_rest = pool.exact(crossing).x - head;
      EXPECT_TRUE(std::isinf(rest.low) || (rest.low <= exact_rest && exact_rest <= rest.high)) << seed;
      EXPECT_TRUE(seed % 6 > 1 || head == 0 || rest.high - rest.low < 0x1p-90 * std::fabs(head)) << seed;
    }
  }
}

TEST(PredecessorSet, AgreesWithAnOrderedSet) {
  for (const std::uint32_t bound : {1U, 64U, 65U, 4097U, 300000U}) {
    Dice dice(bound);
    ML::internal::Predecessor_set fast(bound);
    std::set<std::uint32_t> plain = {0};
    for (int step = 0; step < 3000; ++step) {
      const auto number = static_cast<std::uint32_t>(dice.below(bound)),
                 found = *std::prev(plain.upper_bound(number));
      ASSERT_EQ(fast.at_most(number), found);
      if (found != 0 && dice.below(2) == 0) {
        fast.erase(found);
        plain.erase(found);
      } else {
        fast.insert(number);
        plain.insert(number);
      }
    }
  }
}

}  // namespace
}  // namespace markless::test::rounding_test
