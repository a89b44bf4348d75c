// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/effort.h"
#include "support/hull_oracles.h"
#include "support/point_sets.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Markless/proximity.h>
#include <CGAL/Projection_traits_xz_3.h>

namespace markless::test::proximity_test {
namespace {

/// Kruskal's algorithm on all pairs, and the nearest of all points.
void expect_tree_and_neighbors(const Sketch& sketch, const std::vector<ML::Index_pair>& tree,
                               const std::vector<std::optional<std::uint32_t>>& neighbors) {
  const auto p = points_of<Exact::Point_2>(sketch);
  const auto is_first = [&](std::uint32_t i) { return std::find(p.begin(), p.end(), p[i]) - p.begin() == i; };
  std::set<std::pair<Exact::FT, ML::Index_pair>> pairs;
  std::vector<std::optional<std::uint32_t>> nearest(p.size());
  for (std::uint32_t i = 0; i < p.size(); ++i) {
    for (std::uint32_t j = 0; j < p.size(); ++j) {
      if (p[i] == p[j]) continue;
      if (!nearest[i] || CGAL::has_smaller_distance_to_point(p[i], p[j], p[nearest[i].value_or(0)]))
        nearest[i] = j;
      if (i < j && is_first(i) && is_first(j)) pairs.insert({CGAL::squared_distance(p[i], p[j]), {i, j}});
    }
  }
  EXPECT_EQ(neighbors, nearest);
  boost::disjoint_sets_with_storage<> components(p.size());
  std::vector<ML::Index_pair> expected;
  for (const auto& [length, edge] : pairs) {
    const std::size_t a = edge[0], b = edge[1];
    if (components.find_set(a) == components.find_set(b)) continue;
    components.union_set(a, b);
    expected.push_back(edge);
  }
  EXPECT_EQ(tree, expected);
}

template <class Kernel>
void check_random_sites(std::size_t seeds) {
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto points = points_of<typename Kernel::Point_2>(sketch);
    const ML::Proximity_2<Kernel> proximity = ML::make_proximity_2(points);
    EXPECT_EQ(canonical(proximity.triangles()), canonical(ML::delaunay_triangulation_2(points)));
    const std::vector<ML::Index_pair> edges = proximity.edges(), expected = ML::delaunay_edges_2(points);
    EXPECT_TRUE(std::is_permutation(edges.begin(), edges.end(), expected.begin(), expected.end()));
    EXPECT_EQ(proximity.convex_hull(), wrapped_hull(sketch));
    expect_tree_and_neighbors(sketch, proximity.minimum_spanning_tree(), proximity.nearest_neighbors());
    for (const Xy& q : random_sites(seed + 770).points) {
      const auto is_nearer = [&](const Xy& a, const Xy& b) {
        return CGAL::has_smaller_distance_to_point(Exact::Point_2(q[0], q[1]), Exact::Point_2(a[0], a[1]),
                                                   Exact::Point_2(b[0], b[1]));
      };
      const auto nearest =
          std::min_element(sketch.points.begin(), sketch.points.end(), is_nearer) - sketch.points.begin();
      EXPECT_EQ(proximity.nearest_site({q[0], q[1]}),
                points.empty() ? std::nullopt : std::optional<std::uint32_t>(nearest));
      if (seed % 5 != 0) break;
    }

    const ML::Voronoi_diagram_2<Kernel> diagram = proximity.voronoi_diagram();
    EXPECT_EQ(ML::validate_voronoi_diagram_2(diagram), std::nullopt);
    for (std::size_t i = 0; i < points.size(); ++i) EXPECT_EQ(diagram.site_point(diagram.cell(i)), points[i]);
    EXPECT_EQ(diagram.number_of_cells(), proximity.number_of_sites());
  }
}

TEST(Proximity, RandomAgainstBruteForce) { check_random_sites<Epick>(scaled(500)); }

TEST(Proximity, NearestSiteInAProjection) {
  const std::vector<Epick::Point_3> points = {{0, 0, 9}, {4, 90, 1}, {9, 0, 0}};
  EXPECT_EQ(ML::make_proximity_2(points, CGAL::Projection_traits_xz_3<Epick>()).nearest_site({3, 0, 0}), 1U);
}

TEST(Proximity, WithExactKernels) {
  check_random_sites<Exact>(scaled(40));
  check_random_sites<CGAL::Epeck>(scaled(40));
}

}  // namespace
}  // namespace markless::test::proximity_test
