// SPDX-License-Identifier: GPL-3.0-or-later
// What doc/coming-from-cgal.md says of walks.
#include "recipes.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Polygon_mesh_processing/connected_components.h>
#include <CGAL/Surface_mesh.h>

#include <set>

namespace markless::test::from_cgal {
namespace {

template <class Range>
auto set_of(const Range& range) {
  std::multiset<std::decay_t<decltype(*range.begin())>> all;
  for (const auto& item : range) all.insert(item);
  return all;
}

TEST(FromCgal, WalksAMeshAndItsRegions) {
  using Mesh = CGAL::Surface_mesh<Point>;
  for_seeds(30, [](Dice& dice) {
    const std::vector<Point> points = grid_points(dice, 40, 9);
    Mesh mesh;
    ML::triangles_to_graph_2(points, ML::delaunay_triangulation_2(points), mesh);
    EXPECT_EQ(set_of(ML::traverse_faces(mesh)), set_of(faces(mesh)));
    EXPECT_EQ(set_of(ML::traverse_edges(mesh)), set_of(edges(mesh)));
    EXPECT_EQ(set_of(ML::traverse_vertices(mesh)), set_of(vertices(mesh)));

    const auto is_constrained = mesh.add_property_map<Mesh::Edge_index, bool>("e:constrained").first;
    for (const auto e : edges(mesh)) is_constrained[e] = dice.below(3) == 0;
    const Mesh::Face_index seed = *faces(mesh).begin();
    std::vector<Mesh::Face_index> theirs;
    CGAL::Polygon_mesh_processing::connected_component(
        seed, mesh, std::back_inserter(theirs), CGAL::parameters::edge_is_constrained_map(is_constrained));
    const ML::Region region(
        seed, [](Mesh::Face_index) { return true; },
        [&](Mesh::Edge_index e) -> bool { return is_constrained[e]; });
    EXPECT_EQ(set_of(ML::traverse_faces(mesh, region)), set_of(theirs));
  });
}

using Delaunay = CGAL::Delaunay_triangulation_2<Epick>;

struct Met_faces {
  void visit_face(Delaunay::Face_handle f) { faces.push_back(f); }
  std::vector<Delaunay::Face_handle> faces;
};

TEST(FromCgal, LocatesAndWalksAlongALineInATriangulation) {
  for_seeds(30, [](Dice& dice) {
    std::vector<Point> points = scattered_points(dice, 50);
    points.insert(points.end(), {{-1, -1}, {2, -1}, {2, 2}, {-1, 2}});
    const Delaunay triangulation(points.begin(), points.end());
    const std::vector<Point> ends = scattered_points(dice, 2);
    EXPECT_EQ(ML::locate_2(triangulation, ends[0]).face, triangulation.locate(ends[0]));
    EXPECT_EQ(ML::locate_2(triangulation, points[0]).vertex, triangulation.nearest_vertex(points[0]));

    auto line = triangulation.line_walk(ends[0], ends[1], triangulation.locate(ends[0]));
    std::vector<Delaunay::Face_handle> theirs = {line};
    while (theirs.back() != triangulation.locate(ends[1])) theirs.emplace_back(++line);
    Met_faces ours;
    ML::traverse_along(triangulation, ends, ours);
    EXPECT_EQ(ours.faces, theirs);
  });
}

}  // namespace
}  // namespace markless::test::from_cgal
