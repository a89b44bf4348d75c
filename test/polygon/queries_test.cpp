// SPDX-License-Identifier: GPL-3.0-or-later
// The calls that ask something about polygons.
#include "support/flat_subdivisions.h"
#include "support/rounding_oracles.h"
#include "support/slivers.h"

#include <CGAL/Markless/polygon.h>

namespace markless::test::queries_test {
namespace {

namespace ML = CGAL::Markless;
using CGAL::Epick;
using Kind = ML::Polygon_fault_kind;

const std::vector<Xy> square = {{0, 0}, {9, 0}, {9, 9}, {0, 9}};

/// The command's tests try this check on random polygons, against brute force.
template <class Kernel>
void expect_faults_as_data() {
  const auto expect = [](const std::vector<Ring_list>& given, Kind kind, ML::Ring_index ring,
                         ML::Ring_index other, const Xy& at) {
    Multipolygon<Kernel> polygons;
    for (const Ring_list& rings : given) polygons.push_back(polygon_with_rings<Kernel>(rings));
    const auto fault = ML::validate_polygon_2(polygons);
    ASSERT_TRUE(fault);
    SCOPED_TRACE(fault->message());
    EXPECT_EQ(fault->kind, kind);
    EXPECT_TRUE((fault->ring == ring && fault->other_ring == other) ||
                (fault->ring == other && fault->other_ring == ring));
    EXPECT_EQ(fault->at, typename Kernel::Point_2(at[0], at[1]));
  };
  expect({{square, {}}}, Kind::empty_ring, {0, 1}, {0, 1}, {0, 0});
  expect({{}, {{{1, 1}, {2, 2}, {3, 3}}}}, Kind::collapsed_ring, {1, 0}, {1, 0}, {1, 1});
  expect({{square, {{0, 1}, {2, 2}, {0, 3}}}}, Kind::shared_stretch, {0, 0}, {0, 1}, {0, 1});
  expect({{{{0, 0}, {2, 2}, {2, 0}, {0, 2}}}}, Kind::crossing_edges, {0, 0}, {0, 0}, {0, 0});
  expect({{square}, {{{8, 4}, {9, 3}, {10, 4}, {9, 5}}}}, Kind::crossing_at_vertex, {0, 0}, {1, 0}, {9, 3});
  expect({{{{0, 0}, {4, 0}, {4, 4}, {2, 0}, {0, 4}}}}, Kind::ring_meets_itself, {0, 0}, {0, 0}, {2, 0});
  expect({{square, {{0, 4}, {9, 4}, {5, 5}}}}, Kind::disconnected_interior, {0, 0}, {0, 1}, {9, 4});
  expect({{{{1, 1}, {2, 1}, {1, 2}}}, {square}}, Kind::nested_polygons, {0, 0}, {1, 0}, {1, 1});
  expect({{square, {{1, 1}, {8, 1}, {1, 8}}, {{2, 2}, {3, 2}, {2, 3}}}}, Kind::nested_holes, {0, 2}, {0, 1},
         {2, 2});
  expect({{square, {{10, 1}, {12, 2}, {10, 3}}}}, Kind::hole_outside, {0, 1}, {0, 0}, {10, 1});
  EXPECT_FALSE(
      ML::validate_polygon_2(polygon_with_rings<Kernel>({square, {{0, 4}, {2, 3}, {2, 3}, {2, 5}}})));
  EXPECT_FALSE(ML::validate_polygon_2(CGAL::Polygon_2<Kernel>()));
}

TEST(ValidatePolygon, GivesTheFaultAsData) {
  expect_faults_as_data<Epick>();
  expect_faults_as_data<Exact>();
  EXPECT_EQ(ML::validate_polygon_2(polygon_with_rings<Epick>({{{0, 0}, {NAN, 0}, {0, 1}}})).value().kind,
            Kind::not_finite);
}

TEST(Measures, AreaIsTheNearestDoubleWhereverThePolygonIs) {
  for (std::uint64_t seed = 0; seed < scaled(700); ++seed) {
    Dice dice(seed);
    std::vector<Xy> ring = corner_on_a_side(dice, 0)[0];
    for (Xy& p : ring) p = placed(p, seed);
    ring.insert(ring.begin() + static_cast<std::ptrdiff_t>(seed % 3), ring[seed % 3]);
    const auto exact = polygon_with_rings<Exact>({ring});
    const Exact::FT area = CGAL::abs(exact.outer_boundary().area());
    EXPECT_EQ(ML::total_area_2(polygon_with_rings<Epick>({ring})), ML::internal::nearest_double(area))
        << seed;
    EXPECT_EQ(ML::total_area_2(polygon_with_rings<Epick>({ring}), Multipolygon<Exact>{exact, exact}),
              ML::internal::nearest_double(Exact::FT(3 * area)));
  }
  EXPECT_EQ(ML::total_area_2(
                polygon_with_rings<Epick>({square, {{1, 1}, {3, 1}, {1, 3}}, {{5, 5}, {5, 7}, {7, 5}}})),
            77);
  EXPECT_THROW(ML::total_area_2(polygon_with_rings<Epick>({{{0, 0}, {HUGE_VAL, 0}, {0, 1}}})),
               ML::Non_finite_error);
}

TEST(Measures, LengthIsRoundedOnce) {
  // Added up in doubles, the ones are lost.
  const std::vector<Rounded_point> line = {{0, 0}, {0x1p53, 0}, {0x1p53, 1}, {0x1p53, 2}};
  EXPECT_EQ(ML::polyline_length_2(line), 0x1p53 + 2);
  EXPECT_EQ(ML::polyline_length_2(std::vector(line.begin(), line.end() - 1)), 0x1p53);
  EXPECT_EQ(ML::polyline_length_2(std::vector<Rounded_point>{{0, 0}, {0x3p-700, 0x4p-700}}), 0x5p-700);
  EXPECT_EQ(ML::polyline_length_2(std::vector<Rounded_point>()), 0);
  EXPECT_EQ(ML::total_length_2(std::vector<Epick::Segment_2>(4, {{0, 0}, {1, 1}})), 4 * std::sqrt(2.0));
  EXPECT_EQ(ML::total_length_2(polygon_with_rings<Epick>({square}).outer_boundary().edges()), 36);
  EXPECT_THROW(ML::total_length_2(std::vector<Epick::Segment_2>{{{0, 0}, {NAN, 1}}}), ML::Non_finite_error);
}

TEST(FaceRings, AreThoseOfTheWholeSubdivision) {
  const auto as_sets = [](const auto& rings) {
    std::vector<std::set<std::size_t>> sets;
    sets.reserve(rings.size());
    for (const auto& ring : rings) sets.emplace_back(ring.begin(), ring.end());
    if (!sets.empty()) std::sort(sets.begin() + 1, sets.end());
    return sets;
  };
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % 2 == 0 ? hard_segments(seed / 2) : random_plane_graph(seed / 2);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = flat_of(sketch);
    const auto polygons = ML::face_polygons_2(flat);
    for (const auto f : flat.faces()) EXPECT_EQ(as_sets(ML::face_rings_2(flat, f)), as_sets(polygons[f]));
  }
}

TEST(FeaturesAt, RandomAgainstAScan) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    ML::Linework_2<Epick> linework;
    Multipolygon<Exact> features;
    for (std::size_t i = 0; i < 4; ++i) {
      const Ring_list rings = {
          {dice.grid_point(5), dice.grid_point(5), dice.grid_point(5), dice.grid_point(5)}};
      linework.add_polygon(polygon_with_rings<Epick>(rings), i);
      features.push_back(polygon_with_rings<Exact>(rings));
    }
    linework.add_point({1.5, 2.5});
    const ML::Trapezoidal_map_2<Epick> search(ML::make_subdivision_2(linework));
    for (int place = 0; place < 81; ++place) {
      const int row = place / 9;
      const Exact::Point_2 p(0.5 * (place % 9), 0.5 * row);
      Indices expected;
      for (std::size_t i = 0; i < features.size(); ++i) {
        const auto sides = sides_of<Exact>({features[i]});
        const auto is_on = [&](const auto& side) { return !side.is_degenerate() && side.has_on(p); };
        if (is_enclosed(p, sides) || std::any_of(sides.begin(), sides.end(), is_on)) expected.push_back(i);
      }
      EXPECT_EQ(ML::features_at_2(search, Rounded_point(0.5 * (place % 9), 0.5 * row)), expected) << p;
    }
  }
}

TEST(NearestFreePoint, IsFreeInDoublesAndNextToTheExactOne) {
  std::size_t moved = 0;
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const double offset = seed % 2 == 0 ? 0 : 5e6;
    const Ring_list pair = corner_on_a_side(dice, offset);
    const Multipolygon<Epick> obstacles = {polygon_with_rings<Epick>({pair[0]}),
                                           polygon_with_rings<Epick>({pair[1]})};
    SCOPED_TRACE("seed " + std::to_string(seed) + ": " + wkt_of(obstacles));
    const auto& ring = obstacles[1].outer_boundary();
    const Rounded_point p = CGAL::centroid(ring[0], ring[1], ring[2]),
                        found = ML::nearest_free_point_2(obstacles, p);
    const Exact::Point_2 from(p.x(), p.y()), to(found.x(), found.y()),
        best = ML::nearest_free_point_2(converted<Exact>(obstacles), from);
    Multipolygon<Exact> united;
    ML::repair_union_2(converted<Exact>(obstacles), std::back_inserter(united));
    const auto sides = sides_of(united);
    for (const auto& q : {to, best})
      EXPECT_TRUE(!is_enclosed(q, sides) ||
                  std::any_of(sides.begin(), sides.end(), [&](const auto& s) { return s.has_on(q); }));
    for (const auto& side : sides)
      EXPECT_LE(CGAL::squared_distance(from, best), CGAL::squared_distance(from, side));
    EXPECT_LT(CGAL::to_double(CGAL::squared_distance(to, best)), std::pow(0x1p-50 * (offset + 10), 2));
    EXPECT_EQ(ML::nearest_free_point_2(obstacles, found), found);
    moved += found != ML::internal::convert_point<Rounded_point>(best) ? 1 : 0;
  }
  EXPECT_GT(moved, scaled(100));
}

TEST(NearestFreePoint, ACrackWithoutDoublesIsPassedOver) {
  // The two triangles leave a crack along the diagonal that is at most an ulp wide at its far end.
  const double tip = 7.3, beside = std::nextafter(tip, 8.0);
  const Multipolygon<Epick> obstacles = {polygon_with_rings<Epick>({{{0.1, 0.3}, {9, -9}, {9.7, tip}}}),
                                         polygon_with_rings<Epick>({{{0.1, 0.3}, {9.7, beside}, {-9, 9}}})};
  const Rounded_point found = ML::nearest_free_point_2(obstacles, {2, 1.5});
  EXPECT_EQ(ML::nearest_free_point_2(obstacles, found), found);
  EXPECT_NE(CGAL::orientation(Rounded_point(0.1, 0.3), {9.7, tip}, found), CGAL::RIGHT_TURN);
  EXPECT_NE(CGAL::orientation(Rounded_point(0.1, 0.3), {9.7, beside}, found), CGAL::LEFT_TURN);
  EXPECT_THROW(ML::nearest_free_point_2(obstacles, {NAN, 0}), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::queries_test
