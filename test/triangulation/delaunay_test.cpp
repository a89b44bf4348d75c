// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/meshes.h"
#include "support/point_sets.h"
#include "support/triangle_oracles.h"
#include "support/walk_checks.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Projection_traits_xy_3.h>

#include <list>

namespace markless::test::delaunay_test {
namespace {

using Point = Epick::Point_2;

/// Every circle is empty, and the edges are those of a triangulation of the hull.
void expect_delaunay(const Sketch& sketch, const ML::Index_triples& triangles,
                     const std::vector<ML::Index_pair>& edges) {
  const auto p = points_of<Exact::Point_2>(sketch);
  const std::set<Exact::Point_2> distinct(p.begin(), p.end());
  std::set<ML::Index_pair> sides;
  for (const ML::Index_triple& t : triangles) {
    ASSERT_GT(area_of(p, t), 0);
    for (const auto& q : distinct)
      EXPECT_NE(CGAL::side_of_oriented_circle(p[t[0]], p[t[1]], p[t[2]], q), CGAL::POSITIVE);
    for (std::size_t i = 0; i < 3; ++i)
      sides.insert({std::min(t[i], t[(i + 1) % 3]), std::max(t[i], t[(i + 1) % 3])});
  }
  EXPECT_EQ(edges.size() + (p.empty() ? 0 : 1), distinct.size() + triangles.size());
  if (!triangles.empty()) {
    EXPECT_EQ(std::set<ML::Index_pair>(edges.begin(), edges.end()), sides);
  }
  for (const auto& [u, v] : edges) {
    EXPECT_EQ(std::find(p.begin(), p.end(), p[v]) - p.begin(), v);
    for (const auto& q : distinct) EXPECT_FALSE(CGAL::are_strictly_ordered_along_line(p[u], q, p[v]));
  }
}

TEST(Delaunay, RandomAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(700) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto points = points_of<Point>(sketch);
    const ML::Index_triples triangles = canonical(ML::delaunay_triangulation_2(points));
    expect_delaunay(sketch, triangles, ML::delaunay_edges_2(points));
    EXPECT_EQ(ML::validate_delaunay_triangulation_2(points, triangles), std::nullopt);

    const auto other_seed = CGAL::parameters::random_seed(static_cast<unsigned>(seed + 1));
    EXPECT_EQ(canonical(ML::delaunay_triangulation_2(points, other_seed)), triangles);
    EXPECT_EQ(canonical(ML::delaunay_triangulation_2<ML::History_graph>(points, other_seed)), triangles);
    EXPECT_EQ(canonical(ML::delaunay_triangulation_2<ML::Divide_and_conquer<>>(points)), triangles);
    EXPECT_EQ(canonical(ML::delaunay_triangulation_2(points_of<Exact::Point_2>(sketch))), triangles);
    EXPECT_EQ(canonical(ML::delaunay_triangulation_2(points_of<CGAL::Epeck::Point_2>(sketch))), triangles);
    EXPECT_EQ(
        canonical(ML::delaunay_triangulation_2(points_of<CGAL::Simple_cartesian<double>::Point_2>(sketch))),
        triangles);

    CGAL::Surface_mesh<Point> mesh;
    ML::triangles_to_graph_2(points, triangles, mesh);
    EXPECT_EQ(check_face_graph(mesh).faces.size(), triangles.size());
  }
}

template <class Policy>
void check_growth() {
  for (std::size_t kind = 0; kind < 6; ++kind) {
    const auto work = [&](std::size_t n) {
      std::size_t count = 0;
      const std::vector<Point> points = large_input(kind, n);
      const ML::Index_triples triangles = ML::delaunay_triangulation_2<Policy>(
          points, CGAL::parameters::geom_traits(Counting_kernel{{}, &count}));
      EXPECT_EQ(ML::validate_delaunay_triangulation_2(points, triangles), std::nullopt) << kind;
      EXPECT_EQ(canonical(ML::delaunay_triangulation_2(points)), canonical(triangles)) << kind;
      return count;
    };
    EXPECT_LE(work(scaled(20000)), 18 * work(scaled(2000))) << kind;
  }
}

TEST(Delaunay, TheWalkTakesNearlyLinearWork) { check_growth<ML::Sorted_walk>(); }
TEST(Delaunay, MergingTakesNearlyLinearWork) { check_growth<ML::Divide_and_conquer<>>(); }
TEST(Delaunay, TheHistoryTakesNearlyLinearWork) { check_growth<ML::History_graph>(); }

TEST(Delaunay, FiltersAreExactNearTies) {
  const ML::internal::Plane_predicates<Epick> predicates;
  for (std::uint64_t seed = 0; seed < scaled(30000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const double scale = std::ldexp(1, static_cast<int>(dice.below(1500)) - 1000),
                 shift = seed % 3 == 0 ? 0 : 1e3 * dice.unit();
    Sketch sketch;
    for (int i = 0; i < 4; ++i) {
      const double t = 7 * dice.unit();
      sketch.points.push_back(seed % 2 == 0 ? Xy{(shift + std::cos(t)) * scale, std::sin(t) * scale}
                                            : Xy{(shift + t) * scale, t / 3 * scale});
    }
    const auto p = points_of<Point>(sketch);
    const auto q = points_of<Exact::Point_2>(sketch);
    EXPECT_EQ(predicates.orientation(p[0], p[1], p[2]), CGAL::orientation(q[0], q[1], q[2]))
        << describe(seed, sketch);
    EXPECT_EQ(predicates.in_circle(p[0], p[1], p[2], p[3]),
              CGAL::side_of_oriented_circle(q[0], q[1], q[2], q[3]))
        << describe(seed, sketch);
  }
}

TEST(Delaunay, TakesAnyRangeAndATerrain) {
  const std::list<std::pair<char, Epick::Point_3>> hills = {
      {'a', {0, 0, NAN}}, {'b', {4, -1, 9}}, {'c', {8, 0, 0}}, {'d', {4, 1, 5}}};
  const auto np =
      CGAL::parameters::point_map(CGAL::Second_of_pair_property_map<std::pair<char, Epick::Point_3>>())
          .geom_traits(CGAL::Projection_traits_xy_3<Epick>());
  EXPECT_EQ(canonical(ML::delaunay_triangulation_2(hills, np)), (ML::Index_triples{{0, 1, 3}, {1, 2, 3}}));
  EXPECT_THROW(ML::delaunay_triangulation_2(std::vector<Point>{{0, 0}, {INFINITY, 1}}), ML::Non_finite_error);
  const std::vector<Point> extreme = {{-1.7e308, 0}, {1.7e308, 0}, {0, 1.7e308}, {0, 5e-324}};
  EXPECT_EQ(ML::delaunay_triangulation_2(extreme).size(), 3U);
}

TEST(Delaunay, TheVisitorCanReplayIt) {
  struct {
    void visit_point(std::size_t index) { points.insert(index); }
    void add_triangle(const ML::Index_triple& t) { EXPECT_TRUE(triangles.insert(canonical({t})[0]).second); }
    void remove_triangle(const ML::Index_triple& t) { EXPECT_EQ(triangles.erase(canonical({t})[0]), 1U); }
    std::set<std::size_t> points;
    std::set<ML::Index_triple> triangles;
  } seen;
  std::vector<Point> points = points_of<Point>(square_grid(9));
  const std::vector<Point> repeats(points.rbegin(), points.rbegin() + 40);
  points.insert(points.begin(), repeats.begin(), repeats.end());
  const ML::Index_triples triangles =
      ML::delaunay_triangulation_2(points, CGAL::parameters::visitor(std::ref(seen)));
  EXPECT_EQ(seen.points.size(), 81U);
  EXPECT_EQ(ML::Index_triples(seen.triangles.begin(), seen.triangles.end()), canonical(triangles));
}

TEST(Delaunay, TheValidatorFindsFaults) {
  const std::vector<Point> points = {{0, 0}, {4, -1}, {8, 0}, {4, 1}};
  const auto fault = [&](const ML::Index_triples& triangles) {
    return ML::validate_delaunay_triangulation_2(points, triangles).value_or("none");
  };
  EXPECT_EQ(fault({{0, 1, 2}, {0, 2, 3}}), "the circle of triangle 1 holds a corner of its neighbour");
  EXPECT_EQ(fault({{0, 1, 3}}), "point 2 is in no triangle");
  EXPECT_NE(fault({}), "none");
  EXPECT_NE(ML::validate_delaunay_triangulation_2(std::vector<Point>{{0, 0}, {4, 1}, {8, 0}, {4, 5}},
                                                  {{0, 1, 3}, {1, 2, 3}}),
            std::nullopt);
}

TEST(LegalTriangulation, FlipsAnyTriangulationAndKeepsFixedEdges) {
  std::size_t flips = 0;
  struct Visitor {
    void visit_flip(const ML::Index_pair&, const ML::Index_pair&) const { ++*count; }
    std::size_t* count;
  };
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const Sketch sketch{distinct_grid_points(dice, 30, 8), {}};
    SCOPED_TRACE(describe(seed, sketch));
    const auto points = points_of<Point>(sketch);
    // The Delaunay triangulation of a sheared copy is a triangulation of the points too.
    std::vector<Point> sheared;
    sheared.reserve(points.size());
    for (const Point& p : points) sheared.emplace_back(p.x() + 5 * p.y(), p.y());
    const ML::Index_triples start = ML::delaunay_triangulation_2(sheared);
    EXPECT_EQ(canonical(ML::legal_triangulation_2(points, start)),
              canonical(ML::delaunay_triangulation_2(points)));

    std::vector<ML::Index_pair> fixed = ML::delaunay_edges_2(sheared);
    dice.shuffle(fixed);
    fixed.resize(fixed.size() / 5);
    const ML::Index_triples legal =
        ML::legal_triangulation_2(points, start, fixed, CGAL::parameters::visitor(Visitor{&flips}));
    EXPECT_EQ(ML::validate_legal_triangulation_2(points, legal, fixed), std::nullopt);
    EXPECT_EQ(legal.size(), start.size());
  }
  EXPECT_GT(flips, scaled(5000));
}

TEST(LegalTriangulation, RefusesWhatIsNoTriangulation) {
  const std::vector<Point> points = {{0, 0}, {4, -1}, {8, 0}, {4, 1}};
  EXPECT_EQ(refusal_of([&] { ML::legal_triangulation_2(points, {{0, 1, 2}, {0, 3, 2}}); }), Indices{1});
  EXPECT_EQ(
      refusal_of([&] {
        ML::legal_triangulation_2(points, {{0, 1, 2}, {0, 2, 3}}, std::vector<Index_pair>{{2, 0}, {1, 3}});
      }),
      Indices{1});
}

}  // namespace
}  // namespace markless::test::delaunay_test
