// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of triangulations and Voronoi diagrams.
#include "recipes.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Constrained_triangulation_plus_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_adaptation_policies_2.h>
#include <CGAL/Delaunay_triangulation_adaptation_traits_2.h>
#include <CGAL/Markless/proximity.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Projection_traits_xy_3.h>
#include <CGAL/Voronoi_diagram_2.h>
#include <CGAL/is_y_monotone_2.h>
#include <boost/graph/adjacency_list.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>

#include <set>

namespace markless::test::from_cgal {
namespace {

TEST(FromCgal, DelaunayTriangles) {
  for_seeds(100, [](Dice& dice) {
    const std::vector<Point> points = grid_points(dice, 12, 6);
    const CGAL::Delaunay_triangulation_2<CGAL::Epick> delaunay(points.begin(), points.end());
    const ML::Index_triples triangles = ML::delaunay_triangulation_2(points);
    EXPECT_EQ(triangles.size(), delaunay.number_of_faces());
    for (const auto& [a, b, c] : triangles) {
      const auto face = delaunay.locate(CGAL::centroid(points[a], points[b], points[c]));
      // Among cocircular points, either diagonal is Delaunay.
      for (int i = 0; i < 3; ++i)
        EXPECT_EQ(CGAL::side_of_oriented_circle(points[a], points[b], points[c], face->vertex(i)->point()),
                  CGAL::ZERO);
    }
  });
}

TEST(FromCgal, ConstraintsThatCross) {
  for_seeds(50, [](Dice& dice) {
    const std::vector<Point> ends = scattered_points(dice, 12);
    std::vector<Segment> segments;
    CGAL::Constrained_triangulation_plus_2<
        CGAL::Constrained_Delaunay_triangulation_2<Epeck, CGAL::Default, CGAL::Exact_intersections_tag>>
        theirs;
    for (std::size_t i = 0; i < ends.size(); i += 2) {
      segments.insert(segments.end(), 2, {ends[i], ends[i + 1]});
      theirs.insert_constraint(Epeck::Point_2(ends[i].x(), ends[i].y()),
                               Epeck::Point_2(ends[i + 1].x(), ends[i + 1].y()));
    }
    const auto ours = ML::make_constrained_delaunay_2(segments);
    EXPECT_EQ(ours.number_of_triangles(), theirs.number_of_faces());
    for (const auto t : ours.triangles()) {
      const auto corner = [&](int i) { return theirs.insert(ours.point<Epeck::Point_2>(ours.vertex(t, i))); };
      EXPECT_TRUE(theirs.is_face(corner(0), corner(1), corner(2)));
    }
  });
}

TEST(FromCgal, Terrains) {
  Dice dice(1);
  std::vector<Epick::Point_3> points;
  for (const Point& p : scattered_points(dice, 100)) points.emplace_back(p.x(), p.y(), dice.unit());
  const CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_xy_3<Epick>> theirs(points.begin(),
                                                                                   points.end());
  const auto ours = ML::make_terrain_2(points);
  EXPECT_EQ(ours.triangulation().number_of_triangles(), theirs.number_of_faces());
  for (const auto f : theirs.finite_face_handles()) {
    const Epick::Point_3 middle = CGAL::centroid(theirs.triangle(f));
    EXPECT_NEAR(ours.height(Point(middle.x(), middle.y())).value_or(-1), middle.z(), 1e-9);
  }
}

TEST(FromCgal, PiecesAreMonotoneInXWhereCgalsAreInY) {
  std::size_t failures_in_y = 0;
  for_seeds(100, [&](Dice& dice) {
    const auto ring = simple_ring<Epick>(dice, 7);
    for (const auto& piece : ML::make_monotone_2(ring)) {
      std::vector<Point> corners, turned;
      for (const std::uint32_t i : piece) {
        corners.push_back(ring[i]);
        turned.emplace_back(ring[i].y(), ring[i].x());
      }
      EXPECT_TRUE(CGAL::is_y_monotone_2(turned.begin(), turned.end()));
      failures_in_y += CGAL::is_y_monotone_2(corners.begin(), corners.end()) ? 0 : 1;
    }
  });
  EXPECT_GT(failures_in_y, 0U);
}

TEST(FromCgal, VoronoiDiagramsAndSpanningTrees) {
  using Dual = CGAL::Delaunay_triangulation_2<Epick>;
  using Graph = boost::adjacency_list<boost::vecS, boost::vecS, boost::undirectedS, boost::no_property,
                                      boost::property<boost::edge_weight_t, double>>;
  for_seeds(50, [](Dice& dice) {
    const std::vector<Point> points = grid_points(dice, 20, 7);
    const Dual dual(points.begin(), points.end());
    const CGAL::Voronoi_diagram_2<Dual, CGAL::Delaunay_triangulation_adaptation_traits_2<Dual>,
                                  CGAL::Delaunay_triangulation_degeneracy_removal_policy_2<Dual>>
        theirs(dual);
    const auto ours = ML::make_voronoi_diagram_2(points);
    EXPECT_EQ(ours.number_of_cells(), theirs.number_of_faces());
    EXPECT_EQ(ours.number_of_voronoi_vertices(), theirs.number_of_vertices());
    EXPECT_EQ(2 * ours.number_of_voronoi_edges(), theirs.number_of_halfedges());

    Graph graph(points.size());
    const auto index = [&](const Point& p) {
      return std::find(points.begin(), points.end(), p) - points.begin();
    };
    for (const Dual::Edge& edge : dual.finite_edges()) {
      const Segment s = dual.segment(edge);
      boost::add_edge(index(s.source()), index(s.target()), s.squared_length(), graph);
    }
    std::vector<Graph::edge_descriptor> tree;
    boost::kruskal_minimum_spanning_tree(graph, std::back_inserter(tree));
    std::multiset<double> lengths, expected;
    for (const auto& edge : tree) expected.insert(boost::get(boost::edge_weight, graph, edge));
    const auto proximity = ML::make_proximity_2(points);
    for (const auto& [a, b] : proximity.minimum_spanning_tree())
      lengths.insert(CGAL::squared_distance(points[a], points[b]));
    EXPECT_EQ(lengths, expected);
  });
}

}  // namespace
}  // namespace markless::test::from_cgal
