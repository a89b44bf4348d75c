// SPDX-License-Identifier: GPL-3.0-or-later
// The forms of a call that a CGAL user tries first. Those that are refused are in refused.cpp.
#include "support/kernel_answers.h"

#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization.h>
#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/search.h>
#include <CGAL/Markless/sweep.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/convex_hull_2.h>
#include <boost/range/algorithm/sort.hpp>

#include <list>
#include <sstream>

namespace markless::test::habits_test {
namespace {

using K = CGAL::Epick;
using Point = K::Point_2;
using Points = std::vector<Point>;
using Indices = std::vector<std::uint32_t>;

const Points house = {{0, 0}, {4, 0}, {2, 1}, {4, 4}, {2, 6}, {0, 4}};
const Points house_hull = {{0, 0}, {4, 0}, {4, 4}, {2, 6}, {0, 4}};

TEST(Habits, APolygonIsARangeOfPoints) {
  const CGAL::Polygon_2<K> polygon(house.begin(), house.end());
  EXPECT_EQ(ML::convex_hull_2(polygon), (Indices{0, 1, 3, 4, 5}));
  EXPECT_EQ(ML::convex_hull_2(CGAL::Polygon_2<K, std::list<Point>>(house.begin(), house.end())),
            ML::convex_hull_2(house));
  EXPECT_EQ(ML::smallest_disc_2(polygon).center, ML::smallest_disc_2(house).center);
  EXPECT_EQ(ML::Kd_tree_2<K>(polygon).size(), house.size());
}

TEST(Habits, AHullGoesToAnOutputIteratorAsPoints) {
  Points hull;
  ML::convex_hull_2(house.begin(), house.end(), std::back_inserter(hull));
  EXPECT_EQ(hull, house_hull);

  std::array<Point, 9> room;
  const Point* const end =
      ML::convex_hull_2<ML::Plain_scan>(house.data(), house.data() + house.size(), room.data(), K());
  EXPECT_EQ(Points(room.cbegin(), end), house_hull);

  std::istringstream text("0 0 4 0 2 1 4 4 2 6 0 4");
  hull.clear();
  ML::convex_hull_2(std::istream_iterator<Point>(text), std::istream_iterator<Point>(),
                    std::back_inserter(hull));
  EXPECT_EQ(hull, house_hull);
}

TEST(Habits, TwoIteratorsStandForARange) {
  const auto first = house.begin(), last = house.end();
  EXPECT_EQ(ML::convex_hull_2(first, last), ML::convex_hull_2(house));
  EXPECT_EQ(ML::convex_hull_2(first, last, K()), ML::convex_hull_2(house));
  EXPECT_EQ(ML::delaunay_triangulation_2<ML::History_graph>(first, last, CGAL::parameters::random_seed(3)),
            ML::delaunay_triangulation_2<ML::History_graph>(house, CGAL::parameters::random_seed(3)));
  EXPECT_EQ(ML::triangulate_polygon_2(first, last), ML::triangulate_polygon_2(house));
  EXPECT_EQ(ML::smallest_disc_2(first, last).support, ML::smallest_disc_2(house).support);
  EXPECT_EQ(ML::Kd_tree_2<K>(first, last).count(K::Iso_rectangle_2(1, 0, 4, 4)), 3U);

  const std::vector<K::Segment_2> segments = {{{0, 0}, {2, 2}}, {{0, 2}, {2, 0}}};
  std::vector<ML::Meeting_point_2<Point>> meetings;
  ML::find_intersections_2(segments.begin(), segments.end(), std::back_inserter(meetings), K());
  ASSERT_EQ(meetings.size(), 1U);
  EXPECT_EQ(meetings[0].point, Point(1, 1));

  const std::vector<CGAL::Polygon_2<K>> polygons = {{first, last}, {house_hull.begin(), house_hull.end()}};
  std::vector<CGAL::Polygon_with_holes_2<K>> united;
  ML::polygon_union_2(polygons.begin(), polygons.end(), std::back_inserter(united));
  ASSERT_EQ(united.size(), 1U);
  EXPECT_EQ(united[0].outer_boundary().area(), 20);
}

TEST(Habits, TwoArraysAreTwoOperands) {
  CGAL::Polygon_2<K> a[2], b[2];
  for (int i = 0; i < 4; ++i) (i < 2 ? a : b)[i % 2].container() = {{3 * i, 0}, {3 * i + 2, 0}, {3 * i, 1}};
  CGAL::Polygon_with_holes_2<K> united[4], repaired[4];
  EXPECT_EQ(ML::polygon_union_2(a, b, united), united + 4);
  EXPECT_EQ(ML::repair_even_odd_2(united, repaired + 0), repaired + 4);
  EXPECT_EQ(ML::total_area_2(a, b), 4);
  EXPECT_EQ(ML::total_area_2(a, a + 1), 1);
}

TEST(Habits, AnUnqualifiedCallStillFindsCgal) {
  using namespace CGAL::Markless;
  Points hull;
  convex_hull_2(house.begin(), house.end(), std::back_inserter(hull));
  convex_hull_2(house.begin(), house.end(), std::back_inserter(hull), K());
  EXPECT_EQ(hull.size(), 10U);
}

/// This file would not compile if a header brought in the namespace `boost::sort`.
TEST(Habits, BoostRangeStillSorts) {
  Indices corners = CGAL::Markless::convex_hull_2(Points(house.rbegin(), house.rend()));
  EXPECT_EQ(boost::sort(corners), (Indices{0, 1, 2, 4, 5}));
}

TEST(Habits, UnsignedCoordinatesAreNeverNegated) {
  using U = CGAL::Simple_cartesian<unsigned>;
  const std::vector<U::Point_2> points = {{1U, 1U}, {2U, 2U}, {4000000000U, 4000000000U}, {1U, 2U}};
  const ML::Partition_tree_2<U> tree(points);
  EXPECT_EQ(tree.count(U::Triangle_2(points[0], points[1], points[2])), 3U);
  EXPECT_EQ(tree.count(U::Triangle_2(points[0], points[3], points[3])), 2U);
  EXPECT_EQ(ML::convex_hull_2(points), (Indices{0, 2, 3}));
}

TEST(Habits, TraitsMayComeLast) {
  std::vector<K::Point_3> upright;
  for (const Point& p : house) upright.emplace_back(p.x(), 7, p.y());
  const CGAL::Projection_traits_xz_3<K> from_the_front;
  EXPECT_EQ(ML::convex_hull_2(upright, from_the_front), ML::convex_hull_2(house));
  const ML::Index_triples triangles = ML::delaunay_triangulation_2(upright, from_the_front);
  EXPECT_EQ(triangles, ML::delaunay_triangulation_2(house));

  CGAL::Surface_mesh<K::Point_3> mesh;
  ML::triangles_to_graph_2(upright, triangles, mesh, from_the_front);
  const auto faces = ML::traverse_faces(mesh, from_the_front);
  EXPECT_EQ(std::distance(faces.begin(), faces.end()), 5);
}

TEST(Habits, AHullInSpaceFillsAMeshWithTriangles) {
  std::vector<K::Point_3> cube = {{1, 1, 1}};
  for (int i = 0; i < 8; ++i) cube.emplace_back(i & 1 ? 2 : 0, i & 2 ? 2 : 0, i & 4 ? 2 : 0);
  CGAL::Surface_mesh<K::Point_3> mesh;
  const auto expect_cube = [&] {
    EXPECT_EQ(mesh.number_of_vertices(), 8U);
    EXPECT_EQ(mesh.number_of_faces(), 12U);
    EXPECT_TRUE(CGAL::is_valid_polygon_mesh(mesh) && CGAL::is_closed(mesh));
  };
  ML::convex_hull_3(cube.begin(), cube.end(), mesh);
  expect_cube();
  ML::convex_hull_3<ML::Conflict_graph>(cube, mesh, K());
  expect_cube();
  ML::convex_hull_3(mesh.points(), mesh);
  expect_cube();
  cube[3] = {NAN, 0, 0};
  EXPECT_THROW(ML::convex_hull_3(cube, mesh), ML::Non_finite_error);
  expect_cube();

  ML::convex_hull_3(std::vector<K::Point_3>{{0, 0, 0}, {1, 0, 0}, {1, 1, 0}, {0, 1, 0}}, mesh);
  EXPECT_EQ(mesh.number_of_faces(), 2U);
  EXPECT_TRUE(CGAL::is_valid_polygon_mesh(mesh));
}

}  // namespace
}  // namespace markless::test::habits_test
