// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/rounding_oracles.h"
#include "support/triangle_oracles.h"
#include "support/zone_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/proximity.h>
#include <CGAL/Polygon_2_algorithms.h>

namespace markless::test::voronoi_test {
namespace {

using Point = CGAL::Epick::Point_2;
using Diagram = ML::Voronoi_diagram_2<CGAL::Epick>;

/// Each halfedge with its ends and its site.
template <class AnyDiagram>
std::set<std::tuple<Exact::Point_2, Exact::Point_2, std::size_t>> halfedges_of(const AnyDiagram& d) {
  std::set<std::tuple<Exact::Point_2, Exact::Point_2, std::size_t>> all;
  for (const auto h : d.halfedges()) {
    if (d.face(h) != 0)
      all.emplace(d.template point<Exact::Point_2>(d.source(h)),
                  d.template point<Exact::Point_2>(d.target(h)), d.site(d.face(h)));
  }
  return all;
}

/// Every corner of a cell is nearest to its site, and the cells fill the box.
void expect_voronoi(const Sketch& sketch, const Diagram& d) {
  const auto p = points_of<Exact::Point_2>(sketch);
  ASSERT_EQ(d.number_of_cells(), std::set<Xy>(sketch.points.begin(), sketch.points.end()).size());
  if (p.empty()) return;
  const auto [low, high] = d.box<Exact::Point_2>();
  const Exact::Iso_rectangle_2 box(low, high);
  Exact::FT area = 0;
  for (const auto& [from, to, site] : halfedges_of(d)) {
    ASSERT_TRUE(CGAL::left_turn(from, to, p[site]));
    area += CGAL::area(from, to, p[site]);
    const Exact::FT distance = CGAL::squared_distance(to, p[site]);
    for (const auto& other : p) ASSERT_LE(distance, CGAL::squared_distance(to, other));
  }
  EXPECT_EQ(area, box.area());
  std::set<Exact::Point_2> places;
  for (const Diagram::Vertex v : d.vertices()) {
    const Exact::Point_2 place = d.point<Exact::Point_2>(v);
    EXPECT_TRUE(places.insert(place).second);
    EXPECT_EQ(box.bounded_side(place), d.is_on_box(v) ? CGAL::ON_BOUNDARY : CGAL::ON_BOUNDED_SIDE);
    EXPECT_TRUE(d.is_on_box(v) ||
                CGAL::circumcenter(p[d.sites(v)[0]], p[d.sites(v)[1]], p[d.sites(v)[2]]) == place);
  }
  for (std::size_t i = 0; i < p.size(); ++i)
    EXPECT_EQ(d.site(d.cell(i)), static_cast<std::size_t>(std::find(p.begin(), p.end(), p[i]) - p.begin()));
  EXPECT_EQ(d.number_of_voronoi_vertices() + d.number_of_cells(), d.number_of_voronoi_edges() + 1);
}

TEST(Voronoi, RandomAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto points = points_of<Point>(sketch);
    const Diagram dual = ML::make_voronoi_diagram_2(points),
                  swept = ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points);
    EXPECT_EQ(ML::validate_voronoi_diagram_2(dual), std::nullopt);
    ASSERT_EQ(ML::validate_voronoi_diagram_2(swept), std::nullopt);
    expect_voronoi(sketch, seed % 2 == 0 ? dual : swept);
    const auto expected = halfedges_of(dual);
    EXPECT_EQ(halfedges_of(swept), expected);
    if (seed % 4 != 0) continue;
    EXPECT_EQ(
        halfedges_of(ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points_of<CGAL::Epeck::Point_2>(sketch))),
        expected);
    EXPECT_EQ(halfedges_of(ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points_of<Exact::Point_2>(sketch))),
              expected);
  }
}

TEST(Voronoi, LargerInputsFullOfNearTies) {
  Dice dice(1);
  std::array<std::vector<Point>, 4> inputs;
  for (std::size_t i = 0; i < scaled(3000); ++i) {
    const double t = 7 * dice.unit(), x = std::floor(40 * dice.unit()), y = std::floor(40 * dice.unit());
    inputs[0].emplace_back(dice.unit(), dice.unit());
    inputs[1].emplace_back(0.1 * x + 0.05 * y, 0.1 * std::sqrt(0.75) * y);
    inputs[2].emplace_back(1e6 + 0.06 * x - 0.08 * y, 0.08 * x + 0.06 * y);
    if (i % 4 == 0) inputs[3].emplace_back(std::cos(t), std::sin(t));
  }
  for (const auto& points : inputs) {
    const Diagram dual = ML::make_voronoi_diagram_2(points),
                  swept = ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points);
    EXPECT_EQ(ML::validate_voronoi_diagram_2(dual), std::nullopt);
    EXPECT_EQ(ML::validate_voronoi_diagram_2(swept), std::nullopt);
    EXPECT_EQ(dual.number_of_voronoi_edges(), swept.number_of_voronoi_edges());
  }
}

TEST(Voronoi, AVertexBeyondTheRangeOfDoubles) {
  const Sketch sketch{{{-1e300, 0}, {0, 1e-300}, {1e300, 0}}, {}};
  const Diagram d = ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points_of<Point>(sketch));
  expect_voronoi(sketch, d);
  EXPECT_EQ(d.point(Diagram::Vertex(0)).y(), -HUGE_VAL);
  EXPECT_EQ(ML::clipped_cell_2(d, d.cell(1), {-1e300, -1, 1e300, 1}).size(), 4U);
}

TEST(Voronoi, IsWalkedLikeAnySubdivision) {
  for (std::uint64_t seed = 0; seed < scaled(140) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Diagram d = ML::make_voronoi_diagram_2(points_of<Point>(sketch));
    check_traversal(d, Inventory<Diagram::Edge>{[](Diagram::Edge e) { return key(e); }, keys(d.vertices()),
                                                keys(d.edges()), keys(d.faces())});
    Dice dice(seed);
    const Census<Diagram> all(d);
    const CGAL::Bbox_2 box = random_window(dice, 8, seed);
    check_window(
        d, all, box,
        in_window(
            all, box, [&](auto v) { return d.point<Exact::Point_2>(v); }, [](auto f) { return f == 0; }),
        dice);
  }
}

/// A site with many neighbours along a parabola. Its cell is bounded or not, and its rays may be parallel.
Sketch hub_and_rim(std::uint64_t seed) {
  Sketch sketch{{{0, std::array{10.0, 30.25, 40.0}[seed % 3]}}, {}};
  for (int i = -11; i <= 11; ++i) sketch.points.push_back({i * 2.0, i * i / 4.0});
  for (Xy& p : sketch.points) p = seed % 2 == 0 ? p : Xy{-p[1], p[0]};
  return sketch;
}

TEST(Voronoi, ClippedCellsTileAnyBox) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    const Sketch sketch = seed % placement_count == 0 ? hub_and_rim(seed) : random_sites(seed);
    if (sketch.points.empty()) continue;
    SCOPED_TRACE(describe(seed, sketch));
    const auto sites = points_of<Exact::Point_2>(sketch);
    const Diagram d = ML::make_voronoi_diagram_2(points_of<Point>(sketch));
    Dice dice(seed);
    const CGAL::Bbox_2 box = random_window(dice, seed % 2 == 0 ? 10 : seed % 35 == 0 ? 60000 : 60, seed);
    Exact::FT area = 0;
    for (const Diagram::Face cell : d.cells()) {
      const auto corners = ML::clipped_cell_2<Exact::Point_2>(d, cell, box);
      EXPECT_TRUE(corners.empty() || CGAL::polygon_area_2(corners.begin(), corners.end(), Exact()) > 0);
      area += CGAL::polygon_area_2(corners.begin(), corners.end(), Exact());
      for (const auto& corner : corners)
        EXPECT_FALSE(CGAL::has_smaller_distance_to_point(corner, sites[dice.below(sites.size())],
                                                         sites[d.site(cell)]));
    }
    EXPECT_EQ(area, Exact::Iso_rectangle_2(box).area());
  }
}

TEST(Voronoi, CellsOfNearlyCocircularSitesAreValidInDoubles) {
  std::size_t repairs = 0;
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const double center = seed % 3 == 0 ? 0 : 1000 * dice.unit();
    Sketch sketch;
    for (std::size_t count = 4 + dice.below(10); count > 0; --count) {
      const double angle = 7 * dice.unit(), radius = seed % 5 == 0 ? 1e-15 * (center + 1) : 1;
      sketch.points.push_back({center + radius * std::cos(angle), center + radius * std::sin(angle)});
    }
    SCOPED_TRACE(describe(seed, sketch));
    const Diagram d = ML::make_voronoi_diagram_2(points_of<Point>(sketch));
    const CGAL::Bbox_2 box(center - 3, center - 3, center + 3, center + 3);
    std::vector<Multipolygon<Exact>> exact(d.number_of_faces());
    for (const Diagram::Face cell : d.cells()) {
      exact[cell].emplace_back().outer_boundary().container() =
          ML::clipped_cell_2<Exact::Point_2>(d, cell, box);
      Multipolygon<CGAL::Epick> alone(1);
      alone[0].outer_boundary().container() = ML::clipped_cell_2(d, cell, box);
      if (alone[0].is_unbounded()) continue;
      EXPECT_EQ(validity_fault(alone), "");
    }
    const ML::Rounded_polygons_2 cells = ML::clipped_cells_2(d, box);
    repairs += expect_well_rounded(exact, cells);
    Multipolygon<CGAL::Epick> all;
    for (const auto& cell : cells) all.insert(all.end(), cell.begin(), cell.end());
    EXPECT_EQ(ML::total_area_2(all), ML::internal::nearest_double(Exact::Iso_rectangle_2(box).area()));
  }
  EXPECT_GT(repairs, scaled(30));
}

TEST(Voronoi, VerticesAreTheNearestDoubles) {
  for (std::uint64_t seed = 0; seed < scaled(60) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch = random_sites(seed);
    const double offset = seed % 3 == 0 ? 0 : std::ldexp(1.0, static_cast<int>(dice.below(50))),
                 scale = seed % 4 == 0 ? 0x1p-600 : 1;
    while (seed % 2 == 0 && sketch.points.size() < 100)
      sketch.points.push_back({scale * (offset + dice.unit()), scale * (0.1 * dice.below(9) - offset)});
    SCOPED_TRACE(describe(seed, sketch));
    const Diagram d = ML::make_voronoi_diagram_2(points_of<Point>(sketch));
    for (const Diagram::Vertex v : d.vertices()) {
      const Exact::Point_2 exact = d.point<Exact::Point_2>(v);
      EXPECT_EQ(d.point(v).x(), ML::internal::nearest_double(exact.x()));
      EXPECT_EQ(d.point(v).y(), ML::internal::nearest_double(exact.y()));
    }
  }
}

TEST(Voronoi, ClippedCellsOutliveTheDiagram) {
  const ML::Clipped_cells_2 cells(ML::make_voronoi_diagram_2(points_of<Point>(square_grid(4))),
                                  {0.25, 0.25, 1.75, 1.75});
  std::multiset<double> areas;
  for (std::size_t face = 0; face < cells.size(); ++face) {
    if (!cells.is_empty(face)) areas.insert(ML::total_area_2(cells.polygons(face)));
  }
  EXPECT_EQ(areas, (std::multiset<double>{0.0625, 0.0625, 0.0625, 0.0625, 0.25, 0.25, 0.25, 0.25, 1}));
  EXPECT_THROW(cells.polygons(17), ML::Invalid_input_error);
}

TEST(Voronoi, TheValidatorFindsFaults) {
  const Diagram good = ML::make_voronoi_diagram_2(points_of<Point>(square_grid(3)));
  const auto fault = [&](const auto& spoil) {
    auto arrays = ML::internal::Insider::arrays(good);
    spoil(arrays);
    return ML::validate_voronoi_diagram_2(Diagram(arrays));
  };
  EXPECT_NE(fault([](auto& a) { std::swap(a.halfedges[0].next, a.halfedges[1].next); }), std::nullopt);
  EXPECT_NE(fault([](auto& a) { a.sites[a.ranks[4]] = {1.125, 1}; }), std::nullopt);
  EXPECT_NE(fault([](auto& a) { a.box_high.x += 1; }), std::nullopt);
}

struct Beach_watcher {
  template <class Beach>
  void visit_site(std::size_t, const Beach& beach) {
    beaches.push_back(beach.sites());
  }
  template <class Beach>
  void visit_circle(const ML::Index_triple&, const Beach& beach) {
    beaches.push_back(beach.sites());
  }

  std::vector<Indices> beaches;
};

TEST(Voronoi, TheVisitorSeesTheBeachLine) {
  Beach_watcher watcher;
  ML::make_voronoi_diagram_2<ML::Fortune_sweep>(std::vector<Point>{{2, 3}, {0, 0}, {1, -3}},
                                                CGAL::parameters::visitor(std::ref(watcher)));
  EXPECT_EQ(watcher.beaches, (std::vector<Indices>{{1}, {1, 2, 1}, {1, 2, 1, 0, 1}, {1, 2, 0, 1}}));
}

struct Counting_kernel : CGAL::Epick {
  auto compare_y_2_object() const {
    return [this](const Point& p, const Point& q) { return ++*count, CGAL::compare_y(p, q); };
  }
  std::size_t* count = nullptr;
};

TEST(Voronoi, TheSweepSearchesALongBeachLineInLogarithmicTime) {
  const auto work = [](std::size_t n) {
    std::vector<Point> points;
    for (double y = 0; points.size() < n; ++y) points.emplace_back(y * y * 0x1p-40, y);
    std::size_t count = 0;
    ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points,
                                                  CGAL::parameters::geom_traits(Counting_kernel{{}, &count}));
    return count;
  };
  EXPECT_LE(work(5000), 16 * work(500));
}

TEST(Voronoi, ZonesAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const Sketch sketch = {distinct_grid_points(dice, 1 + dice.below(12), 6), {}};
    SCOPED_TRACE(describe(seed, sketch));
    const Diagram d = ML::make_voronoi_diagram_2(points_of<Point>(sketch));
    const Census<Diagram> all(d);
    const Exact_map exact = exact_map(
        all, [&](auto v) { return d.point<Exact::Point_2>(v); }, [](auto f) { return f == 0; });
    check_zone<Point>(d, exact, random_polyline(dice, 6));
  }
}

}  // namespace
}  // namespace markless::test::voronoi_test
