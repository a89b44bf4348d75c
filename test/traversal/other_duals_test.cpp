// SPDX-License-Identifier: GPL-3.0-or-later
// CGAL's Voronoi diagrams of weighted points, circles and segments, and its straight skeleton.
#include "support/meshes.h"
#include "support/voronoi_walks.h"

#include <CGAL/Apollonius_graph_2.h>
#include <CGAL/Apollonius_graph_adaptation_policies_2.h>
#include <CGAL/Apollonius_graph_adaptation_traits_2.h>
#include <CGAL/Apollonius_graph_traits_2.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Regular_triangulation_adaptation_policies_2.h>
#include <CGAL/Regular_triangulation_adaptation_traits_2.h>
#include <CGAL/Segment_Delaunay_graph_2.h>
#include <CGAL/Segment_Delaunay_graph_adaptation_policies_2.h>
#include <CGAL/Segment_Delaunay_graph_adaptation_traits_2.h>
#include <CGAL/Segment_Delaunay_graph_traits_2.h>
#include <CGAL/Simple_cartesian.h>
#include <CGAL/create_straight_skeleton_2.h>

namespace markless::test::other_duals_test {
namespace {

/// The coordinates are so small that CGAL's predicates are exact in doubles, which compile faster than
/// filters.
using Small = CGAL::Simple_cartesian<double>;

/// Some cells are single points, and each of those is a tree of its own.
TEST(VoronoiAdaptor, OfWeightedPoints) {
  using Graph = CGAL::Regular_triangulation_2<Small>;
  EXPECT_GT((most_voronoi_trees<Graph, CGAL::Regular_triangulation_adaptation_traits_2,
                                CGAL::Regular_triangulation_degeneracy_removal_policy_2<Graph>>(
                60,
                [](Graph& graph, Dice& dice, const Xy& p) {
                  graph.insert({{p[0], p[1]}, static_cast<double>(dice.below(3))});
                })),
            1U);
}

TEST(VoronoiAdaptor, OfCircles) {
  using Graph = CGAL::Apollonius_graph_2<CGAL::Apollonius_graph_traits_2<Small>>;
  EXPECT_GE((most_voronoi_trees<Graph, CGAL::Apollonius_graph_adaptation_traits_2,
                                CGAL::Apollonius_graph_caching_degeneracy_removal_policy_2<Graph>>(
                60,
                [](Graph& graph, Dice& dice, const Xy& p) {
                  graph.insert({{2 * p[0], 2 * p[1]}, static_cast<double>(dice.below(4))});
                })),
            1U);
}

TEST(VoronoiAdaptor, OfSegments) {
  using Graph = CGAL::Segment_Delaunay_graph_2<CGAL::Segment_Delaunay_graph_traits_without_intersections_2<
      Small, CGAL::Integral_domain_without_division_tag>>;
  EXPECT_GE((most_voronoi_trees<Graph, CGAL::Segment_Delaunay_graph_adaptation_traits_2,
                                CGAL::Segment_Delaunay_graph_degeneracy_removal_policy_2<Graph>>(
                20,
                [](Graph& graph, Dice& dice, const Xy& p) {
                  const std::size_t way = dice.below(3);
                  if (way == 2) return void(graph.insert(Small::Point_2(p[0], p[1])));
                  graph.insert(Small::Point_2(p[0], p[1]), Small::Point_2(p[0] + 1 - way, p[1] + way));
                })),
            1U);
}

/// Skylines, in which many nodes of the skeleton coincide; every other one has a hole.
TEST(Skeleton, OfPolygonsWithAndWithoutAHole) {
  using Skeleton = CGAL::Straight_skeleton_2<Epick>;
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::vector<Epick::Point_2> outline = {{0, 0}, {10, 0}};
    for (double x = 10; x >= 0; x -= 2) outline.emplace_back(x, 3 + static_cast<double>(dice.below(4)));
    std::vector<CGAL::Polygon_2<Epick>> holes(seed % 2);
    for (auto& hole : holes) hole.container() = {{1, 1}, {1, 2}, {4, 2}, {4, 1}};
    const auto skeleton = CGAL::create_interior_straight_skeleton_2(outline.begin(), outline.end(),
                                                                    holes.begin(), holes.end(), Epick());
    ASSERT_TRUE(skeleton);
    Inventory<Skeleton::Halfedge_const_handle> inventory{
        [](const auto& h) { return unordered_key(h, h->opposite()); }};
    inventory.is_surface = true;
    for (auto v = skeleton->vertices_begin(); v != skeleton->vertices_end(); ++v)
      inventory.vertices.push_back(key(v));
    for (auto f = skeleton->faces_begin(); f != skeleton->faces_end(); ++f) inventory.faces.push_back(key(f));
    for (auto h = skeleton->halfedges_begin(); h != skeleton->halfedges_end(); ++h) {
      if (key(h) < key(h->opposite())) inventory.edges.push_back(inventory.edge_key(h));
    }
    check_traversal(*skeleton, inventory);
    check_resuming(*skeleton, 1 + seed % 3);
    check_parts(*skeleton, 3);
    check_threads(*skeleton);
  }
}

}  // namespace
}  // namespace markless::test::other_duals_test
