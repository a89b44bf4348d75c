// SPDX-License-Identifier: GPL-3.0-or-later
// Checking and cleaning.
#include "support/coverage_oracles.h"

#include <gtest/gtest.h>

namespace markless::test::clean_test {
namespace {

using namespace shapes;
using Flat = ML::Flat_subdivision_2<Exact>;
using Kind = ML::Coverage_fault_kind;
constexpr std::size_t nobody = ~std::size_t{0};

Flat subdivision_of(const std::vector<Shape>& shapes) {
  ML::Linework_2<Exact> linework;
  const auto valid = ML::repair_2(in_kernel<Exact>(shapes));
  for (std::size_t i = 0; i < valid.size(); ++i) {
    for (const auto& polygon : valid[i].polygons) linework.add_polygon(polygon, i);
  }
  return ML::make_subdivision_2(linework);
}

/// The rule as the manual has it, with all gaps filled or none.
Indices owners_of(const Flat& flat, bool fills) {
  using Terms = std::vector<ML::internal::Root_term<Exact::FT>>;
  Indices owners(flat.number_of_faces(), nobody);
  const auto rank = [&](Flat::Face f) {
    return flat.features(f).empty() ? nobody : flat.number_of_features(f);
  };
  std::vector<Flat::Face> faces(std::next(flat.faces().begin()), flat.faces().end());
  std::sort(faces.begin(), faces.end(), [&](auto f, auto g) { return rank(f) < rank(g); });
  for (const Flat::Face f : faces) {
    if (rank(f) == nobody && !fills) break;
    const std::set<std::size_t> covering(flat.features(f).begin(), flat.features(f).end());
    std::map<std::size_t, Terms> borders;
    for (const Flat::Halfedge h : flat.halfedges()) {
      const Flat::Face g = flat.face(flat.opposite(h));
      if (flat.face(h) == f && rank(g) < rank(f) && (covering.empty() || covering.count(owners[g]) > 0))
        borders[owners[g]].push_back(
            {1, CGAL::squared_distance(flat.point(flat.source(h)), flat.point(flat.target(h)))});
    }
    owners[f] = borders.empty() ? *covering.begin() : borders.begin()->first;
    for (auto [shape, difference] : borders) {
      for (const auto& term : borders[owners[f]]) difference.push_back({-1, term.radicand});
      if (ML::internal::sign_of_roots(difference) == CGAL::POSITIVE) owners[f] = shape;
    }
  }
  return owners;
}

TEST(Clean, GivesEachFaceToTheLongestBorderAndRoundsWell) {
  for_random_maps(200, [](const std::vector<Shape>& shapes, double unit, Dice& dice) {
    const double width = dice.below(2) == 0 ? 0 : 20 * unit;
    const Flat flat = subdivision_of(shapes);
    const Indices owners = owners_of(flat, width > 0);
    ML::Shape_measures exact_measures, measures;
    const auto exact =
        ML::clean_coverage_2(ML::Shapes_2<Exact>(in_kernel<Exact>(shapes)), {0, width}, &exact_measures);
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      const auto is_own = [&](Flat::Face f) { return owners[f] == i; };
      EXPECT_EQ(ML::total_area_2(exact[i].polygons), ML::area_2(flat, is_own));
      // Each edge of the region is on the shape's boundary, and no other is.
      const Exact_shape area({}, {}, exact[i].polygons);
      for (const Flat::Edge e : flat.edges()) {
        const Flat::Halfedge h = Flat::halfedge(e);
        ASSERT_EQ(is_on_paths(area, CGAL::midpoint(flat.point(flat.source(h)), flat.point(flat.target(h)))),
                  is_own(flat.face(h)) != is_own(flat.face(Flat::opposite(h))));
      }
    }
    const Table cleaned = expect_cleaned(shapes, {0, width});
    for (std::size_t i = 0; i < shapes.size(); ++i) {
      EXPECT_EQ(cleaned[i].points, shapes[i].points);
      EXPECT_EQ(cleaned[i].lines, shapes[i].lines);
      if (width == 0) expect_close(exact[i].polygons, cleaned[i].polygons);
    }
    if (width > 0) return;
    ML::clean_coverage_2(Table(shapes), {}, &measures);
    EXPECT_EQ(std::tie(measures.area, measures.length, measures.number_of_polygons, measures.empty_shapes),
              std::tie(exact_measures.area, exact_measures.length, exact_measures.number_of_polygons,
                       exact_measures.empty_shapes));
  });
}

TEST(Check, CountsWhatTheSubdivisionShows) {
  for_random_maps(200, [](const std::vector<Shape>& shapes, double unit, Dice&) {
    const Flat flat = subdivision_of(shapes);
    std::multiset<Indices> overlaps, found_overlaps;
    std::size_t gaps = 0, invalid = 0;
    for (const Flat::Face f : flat.faces()) {
      if (flat.number_of_features(f) > 1) overlaps.emplace(flat.features(f).begin(), flat.features(f).end());
      gaps += f != flat.unbounded_face() && flat.features(f).empty();
    }
    std::set<Rounded_point> mismatched;
    for (const Shape& a : shapes) {
      invalid += ML::validate_polygon_2(a.polygons).has_value();
      for (const Shape& b : shapes) {
        for (const Segment& s : ring_sides({a})) {
          for (const Segment& t : ring_sides({b})) {
            if (&a != &b && s[0] != t[0] && s[0] != t[1] && t.has_on(s[0])) mismatched.insert(s[0]);
          }
        }
      }
    }
    ML::Coverage_faults_2<Epick> found;
    const ML::Coverage_counts counts = ML::check_coverage_2(Table(shapes), 20 * unit, &found);
    EXPECT_EQ(std::tie(counts.invalid, counts.gaps), std::tie(invalid, gaps));
    EXPECT_EQ(counts.overlaps, overlaps.size());
    EXPECT_TRUE(invalid > 0 || counts.mismatches == mismatched.size());
    EXPECT_EQ(ML::check_coverage_2(Table(shapes)).gaps, 0U);
    ASSERT_EQ(found.faults.size(), counts.invalid + counts.overlaps + counts.gaps + counts.mismatches);
    for (std::size_t i = 0; i < found.faults.size(); ++i) {
      const auto& [kind, involved, reason] = found.faults[i];
      if (kind == Kind::overlap) found_overlaps.insert(involved);
      EXPECT_EQ(reason.has_value(), kind == Kind::invalid);
      EXPECT_FALSE(found.shapes[i].is_empty() || involved.empty());
      EXPECT_EQ(validity_fault(found.shapes[i].polygons), "");
      EXPECT_TRUE(invalid > 0 || kind != Kind::mismatch || mismatched.count(found.shapes[i].points[0]) > 0);
    }
    EXPECT_EQ(found_overlaps, overlaps);
  });
}

TEST(Check, MeasuresAGapByItsLargestCircle) {
  const auto is_gap = [](const std::vector<Xy>& hole, double width, std::size_t placement) {
    const Shape frame = area_of({{{-1, -1}, {60, -1}, {60, 60}, {-1, 60}}, hole});
    const double scale = placement == 2 ? 0x1p600 : placement == 3 ? 0x1p-1000 : 1;
    const auto place = [&](const Xy& p) {
      return placement == 3 ? Xy{p[0] * scale, p[1] * scale} : placed(p, placement);
    };
    return ML::check_coverage_2(Table(moved({frame}, place)), width * scale).gaps == 1;
  };
  const std::vector<std::pair<std::vector<Xy>, double>> holes = {
      {{{0, 0}, {50, 0}, {50, 1}, {0, 1}}, 1},
      {{{0, 0}, {4, 0}, {0, 3}}, 2},
      {{{0, 0}, {40, 30}, {37, 34}, {-0.5, 4}}, 5},
      {{{0, 0}, {50, 0}, {50, 1}, {1, 1}, {1, 50}, {0, 50}}, 4 - 2 * std::sqrt(2.0)},
      // A pond with a long ditch.
      {{{0, 0}, {50, 0}, {50, 0.5}, {4, 0.5}, {4, 4}, {0, 4}}, 4}};
  for (std::size_t placement = 0; placement < 5; ++placement) {
    for (const auto& [hole, width] : holes) {
      EXPECT_TRUE(is_gap(hole, width, placement)) << width << ' ' << placement;
      EXPECT_FALSE(is_gap(hole, width * (width == 5 ? 0.9 : 0.998), placement)) << width << ' ' << placement;
    }
  }
}

TEST(Clean, LeavesAValidCoverageAsItIs) {
  std::vector<Shape> shapes = parcels(5);
  shapes.erase(shapes.begin() + 12);
  // A hole that touches its outer ring in the middle of an edge, and a repeated point.
  shapes.push_back(area_of({{{10, 0}, {14, 0}, {14, 0}, {14, 4}, {10, 4}}, {{12, 0}, {11, 1}, {13, 1}}}));
  EXPECT_TRUE(are_same(ML::clean_coverage_2(Table(shapes)), Table(shapes)));
}

TEST(Clean, GivesNeighboursTheirCommonVertices) {
  const Table cleaned = expect_cleaned({box(0, 0, 4, 4), box(4, 1, 8, 3)}, {});
  EXPECT_EQ(cleaned[0].polygons[0].outer_boundary().size(), 6U);
}

TEST(Clean, ComparesBordersThatDifferByLessThanAnUlp) {
  // The overlap's border with the first shape bends by a hair, and is the longer for it.
  const Shape straight = box(0, 0, 4, 4),
              bent = area_of({{{4, 0}, {8, 0}, {8, 4}, {4, 4}, {4 - 0x1p-40, 2}}});
  EXPECT_EQ(ML::clean_coverage_2(Table(std::vector{bent, straight}))[1].polygons[0].outer_boundary().size(),
            4U);
  EXPECT_EQ(ML::shape_areas_2(ML::clean_coverage_2(Table(std::vector{box(2, 0, 6, 4), straight}))),
            (std::vector<double>{16, 8}));
  EXPECT_EQ(ML::shape_areas_2(ML::clean_coverage_2(Table(std::vector{straight, straight}))),
            (std::vector<double>{16, 0}));
}

TEST(Snap, KeepsItsGuaranteesOnRandomMaps) {
  for_random_maps(400, [](const std::vector<Shape>& shapes, double unit, Dice& dice) {
    const double distance = unit * std::array{0.01, 0.2, 0.5, 1.0, 1.5}[dice.below(5)];
    // The guarantees need a distance of several ulps.
    for (const Xy& p : sketch_of(shapes).points) {
      if (distance < 0x1p-48 * std::fabs(p[0]))
        return expect_coverage(ML::clean_coverage_2(Table(shapes), {distance, 0}));
    }
    SCOPED_TRACE(distance);
    expect_cleaned(shapes, {distance, dice.below(2) == 0 ? 0 : unit});
  });
}

TEST(Snap, RestoresDirtyParcels) {
  const std::vector<Shape> dirty = shaken(parcels(9), 0.001, 1);
  const Table snapped = expect_cleaned(dirty, {0.005, 0});
  EXPECT_EQ(snapped.layout().number_of_points(), 81U * 5);
  EXPECT_EQ(ML::find_neighbors_2(snapped).size(), 2U * 9 * 8);
  EXPECT_TRUE(ML::dissolve_2(expect_cleaned(dirty, {0, 0.01}))[0].polygons.at(0).holes().empty());
  const auto exact = ML::clean_coverage_2(ML::Shapes_2<Exact>(in_kernel<Exact>(dirty)), {0.005, 0});
  EXPECT_TRUE(
      are_same(Table(in_kernel<Epick>(std::vector<Exact_shape>(exact.begin(), exact.end()))), snapped));
}

TEST(Snap, ClosesAnOpenCrackOfAValidCoverage) {
  const Table cleaned = expect_cleaned({box(0, 0, 4, 4), box(4.001, 1, 8, 3)}, {0.01, 0});
  EXPECT_EQ(ML::shape_lengths_2(ML::common_borders_2(cleaned, {{0, 1}})), std::vector<double>{2});
}

TEST(Snap, DoesNotCloseAWedgeLikeAZip) {
  // The arc leaves the long edge so slowly that each of its vertices is near the chord from the one before
  // it.
  std::vector<Xy> arc = {{0, -40}, {300, -40}};
  for (int x = 300; x >= 0; x -= 2) arc.push_back({1.0 * x, -x * (300 - x) / 900.0});
  const std::vector<Shape> shapes = {box(0, 0, 300, 10), area_of({arc})};
  expect_near_sides(shapes, listed(expect_cleaned(shapes, {1, 0})), 2);
}

TEST(Snap, CopesWithCrowds) {
  for (const double distance : {0.003, 0.03, 0.3}) expect_cleaned(discs(scaled(25)), {distance, 0});
}

TEST(Coverage, RefusesBadDistances) {
  const Table table(zone());
  EXPECT_THROW(ML::clean_coverage_2(table, {-1, 0}), ML::Invalid_input_error);
  EXPECT_THROW(ML::clean_coverage_2(table, {0, NAN}), ML::Non_finite_error);
  EXPECT_THROW(ML::check_coverage_2(table, -1), ML::Invalid_input_error);
  EXPECT_THROW(ML::simplify_coverage_2(table, HUGE_VAL), ML::Non_finite_error);
}

TEST(Coverage, TakesEmptyTablesAndHugeDistances) {
  for (const Table& table : {Table(), Table(std::vector<Shape>(2))}) {
    EXPECT_TRUE(are_same(ML::clean_coverage_2(table, {1, 1}), table));
    EXPECT_TRUE(are_same(ML::simplify_coverage_2(table, 1), table));
    EXPECT_TRUE(are_same(ML::label_points_2(table), table));
    EXPECT_TRUE(ML::check_coverage_2(table, 1).is_coverage());
    EXPECT_TRUE(ML::find_neighbors_2(table).empty() && ML::polygonize_2(table).empty());
  }
  EXPECT_EQ(ML::clean_coverage_2(Table(discs(5)), {DBL_MAX, DBL_MAX}).layout().number_of_points(), 0U);
  EXPECT_EQ(ML::simplify_coverage_2(Table(zone()), DBL_MAX).layout().number_of_points(), 4U);
}

}  // namespace
}  // namespace markless::test::clean_test
