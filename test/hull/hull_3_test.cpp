// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/hull_oracles.h"
#include "support/meshes.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/hull.h>
#include <CGAL/Polyhedron_3.h>

namespace markless::test::hull_3_test {
namespace {

using Point = Epick::Point_3;
using Facets = std::set<Corners>;

template <class Kernel>
std::vector<typename Kernel::Point_3> in(const std::vector<Point>& points) {
  std::vector<typename Kernel::Point_3> result;
  result.reserve(points.size());
  for (const Point& p : points) result.emplace_back(p.x(), p.y(), p.z());
  return result;
}

Facets facets_of(const ML::Convex_hull_3& hull) { return {hull.facets.begin(), hull.facets.end()}; }

/// Strictly convex facets in supporting planes, which close up without two in one plane, are the hull.
void expect_solid_hull(const std::vector<Point>& points, const ML::Convex_hull_3& hull) {
  const auto p = in<Exact>(points);
  std::map<Index_pair, Exact::Vector_3> normals;
  for (const Corners& facet : hull.facets) {
    ASSERT_GE(facet.size(), 3U);
    const Exact::Vector_3 normal = CGAL::normal(p[facet[0]], p[facet[1]], p[facet[2]]);
    for (const auto& q : p) ASSERT_LE(normal * (q - p[facet[0]]), 0);
    for (std::size_t i = 0; i < facet.size(); ++i) {
      const std::uint32_t a = facet[i], b = facet[(i + 1) % facet.size()], c = facet[(i + 2) % facet.size()];
      EXPECT_EQ(normal * (p[a] - p[facet[0]]), 0);
      EXPECT_GT(CGAL::cross_product(p[b] - p[a], p[c] - p[b]) * normal, 0);
      EXPECT_TRUE(normals.emplace(Index_pair(a, b), normal).second);
    }
  }
  for (const auto& [edge, normal] : normals)
    EXPECT_NE(CGAL::cross_product(normal, normals.at({edge.second, edge.first})), CGAL::NULL_VECTOR);
  EXPECT_EQ(hull.corners.size() + hull.facets.size(), normals.size() / 2 + 2);
  for (const std::uint32_t corner : hull.corners)
    EXPECT_EQ(std::find(p.begin(), p.end(), p[corner]) - p.begin(), corner);
}

template <class Graph>
void expect_graph(const std::vector<Point>& points, const ML::Convex_hull_3& hull) {
  Graph graph;
  const auto vertices = ML::hull_to_graph_3(points, hull, graph);
  EXPECT_EQ(num_vertices(graph), hull.corners.size());
  EXPECT_EQ(num_faces(graph), hull.facets.size());
  for (std::size_t i = 0; i < vertices.size(); ++i)
    EXPECT_EQ(get(CGAL::vertex_point, graph, vertices[i]), points[hull.corners[i]]);
  if (hull.dimension < 1) return;
  EXPECT_TRUE(CGAL::is_valid_face_graph(graph));
  EXPECT_EQ(CGAL::is_closed(graph), hull.dimension == 3);
}

TEST(Hull3, RandomOnGrids) {
  std::array<int, 5> dimensions = {};
  for (std::uint64_t seed = 0; seed < scaled(700) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const std::size_t size = 2 + dice.below(6);
    std::vector<Point> points;
    Sketch shadow;
    for (std::size_t count = dice.below(seed % 3 == 0 ? 7 : 70); count > 0; --count) {
      Xy p = dice.grid_point(size);
      if (seed % 20 == 1) p[1] = 2 * p[0];
      const double z = seed % 5 == 1 ? p[0] + p[1] : static_cast<double>(dice.below(size));
      const Xy xy = shadow.points.emplace_back(placed(p, seed));
      const std::array<double, 3> c = {xy[0], xy[1], placed(Xy{z, z}, seed)[0]};
      points.emplace_back(c[seed % 3], c[(seed + 1) % 3], c[(seed + 2) % 3]);
      if (seed % 11 == 5 && seed % 5 != 1)
        points.back() = {0.6 * p[0] - 0.8 * z, p[1] / 3, 0.8 * p[0] + 0.6 * z};
    }
    const ML::Convex_hull_3 hull = ML::convex_hull_3(points);
    ++dimensions.at(hull.dimension + 1);
    if (hull.dimension == 3) expect_solid_hull(points, hull);
    if (seed % 5 == 1) {
      Corners expected = wrapped_hull(shadow);
      EXPECT_EQ(hull.dimension, std::min<int>(expected.size(), 3) - 1);
      std::sort(expected.begin(), expected.end());
      EXPECT_EQ(hull.corners, expected);
    }
    for (const ML::Convex_hull_3& other :
         {ML::convex_hull_3<ML::Conflict_graph>(points,
                                                CGAL::parameters::random_seed(static_cast<unsigned>(seed))),
          ML::convex_hull_3(in<Exact>(points)),
          ML::convex_hull_3<ML::Conflict_graph>(in<CGAL::Epeck>(points))}) {
      EXPECT_EQ(other.dimension, hull.dimension);
      EXPECT_EQ(other.corners, hull.corners);
      EXPECT_EQ(facets_of(other), facets_of(hull));
    }
    expect_graph<CGAL::Surface_mesh<Point>>(points, hull);
    expect_graph<CGAL::Polyhedron_3<Epick>>(points, hull);
  }
  for (const int count : dimensions) EXPECT_GT(count, 0);
}

TEST(Hull3, ACubeHasSixFacets) {
  std::vector<Point> points;
  points.reserve(27);
  for (int i = 0; i < 27; ++i) points.emplace_back(i % 3, i / 3 % 3, i / 9);
  EXPECT_EQ(
      facets_of(ML::convex_hull_3(points)),
      (Facets{
          {0, 6, 8, 2}, {18, 20, 26, 24}, {0, 2, 20, 18}, {6, 24, 26, 8}, {0, 18, 24, 6}, {2, 8, 26, 20}}));
  points[5] = {0, 0, NAN};
  EXPECT_THROW(ML::convex_hull_3(points), ML::Non_finite_error);
}

struct Counting_exact : Exact {
  auto orientation_3_object() const {
    return [this](const auto&... p) { return ++*count, CGAL::orientation(p...); };
  }
  std::size_t* count = nullptr;
};

TEST(Hull3, TheConflictGraphTakesNearlyLinearWork) {
  const auto work = [](int n) {
    // On the moment curve, in order, every point is a corner.
    std::vector<Point> points;
    points.reserve(n);
    for (int i = 0; i < n; ++i) points.emplace_back(i, i * i, 1.0 * i * i * i);
    std::size_t count = 0;
    const ML::Convex_hull_3 hull = ML::convex_hull_3<ML::Conflict_graph>(
        in<Exact>(points), CGAL::parameters::geom_traits(Counting_exact{{}, &count}));
    EXPECT_EQ(hull.facets.size(), 2 * n - 4);
    EXPECT_EQ(facets_of(ML::convex_hull_3(points)), facets_of(hull));
    return count;
  };
  EXPECT_LE(work(2000), 20 * work(200));
}

}  // namespace
}  // namespace markless::test::hull_3_test
