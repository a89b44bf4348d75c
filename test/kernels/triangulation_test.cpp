// SPDX-License-Identifier: GPL-3.0-or-later
// The calls of triangulation/, proximity/ and motion/ in every kernel.
#include "support/kernel_answers.h"

#include <CGAL/Markless/motion.h>
#include <CGAL/Markless/proximity.h>
#include <CGAL/Markless/traversal/traverse.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Surface_mesh.h>

namespace markless::test::kernels_triangulation_test {
namespace {

template <class Kernel>
struct EveryKernelTriangulates : testing::Test {};
TYPED_TEST_SUITE(EveryKernelTriangulates, Kernels, );

template <class K>
void ask_triangles(const Question& q, Answers& a) {
  const auto points = q.points<K>();
  const auto polygon = q.polygon<K>(q.ring), convex = q.polygon<K>(q.convex_ring);
  a.ask("delaunay_triangulation_2", [&] {
    const ML::Index_triples triangles = ML::delaunay_triangulation_2(points);
    a.add(triangles, ML::delaunay_triangulation_2<ML::History_graph>(points), ML::delaunay_edges_2(points),
          ML::delaunay_triangulation_2<ML::Divide_and_conquer<CGAL::Sequential_tag>>(points));
    EXPECT_EQ(ML::validate_delaunay_triangulation_2(points, triangles), std::nullopt);
    CGAL::Surface_mesh<typename K::Point_2> mesh;
    a.add(ML::triangles_to_graph_2(points, triangles, mesh));
    for (const auto face : mesh.faces()) a.add(ML::triangulate_face_2(mesh, face));
  });
  a.ask("triangulate_polygon_2", [&] {
    const ML::Index_triples triangles = ML::triangulate_polygon_2(polygon),
                            legal = ML::constrained_delaunay_triangulation_2(polygon);
    a.add(triangles, legal, ML::make_monotone_2(polygon),
          ML::legal_triangulation_2(ML::polygon_points_2(polygon), triangles));
    EXPECT_EQ(ML::validate_polygon_triangulation_2(polygon, triangles), std::nullopt);
    EXPECT_EQ(ML::validate_legal_triangulation_2(polygon, legal), std::nullopt);
  });
  a.ask("triangulate_monotone_polygon_2", [&] { a.add(ML::triangulate_monotone_polygon_2(polygon)); });
  a.ask("optimal_triangulation_2", [&] {
    a.add(ML::optimal_triangulation_2(polygon, ML::Min_max_area()),
          ML::optimal_triangulation_2(polygon, ML::Min_weight()),
          ML::optimal_triangulation_2(polygon, ML::Max_min_angle()),
          ML::optimal_triangulation_2(polygon, ML::Max_min_inradius()));
  });
  a.ask("max_min_area_triangulation_2", [&] {
    a.add(ML::max_min_area_triangulation_2(convex));
    // No float or integer is this threshold.
    const double area = q.polygon<CGAL::Epick>(q.convex_ring).area() / 9;
    a.add(ML::triangulation_with_min_area_2(convex, area),
          ML::has_triangulation_with_min_area_2(convex, 2 * area));
  });
  if constexpr (holds_new_points<K>) {
    if (!a.constructs) return;
    a.ask("quadtree_mesh_2", [&] {
      const int side = static_cast<int>(points.size());
      const auto mesh = ML::quadtree_mesh_2(std::vector<typename K::Segment_2>{{{1, 2}, {side, side + 1}}});
      a.add(mesh.points, mesh.triangles);
    });
  }
}

TYPED_TEST(EveryKernelTriangulates, Triangles) {
  expect_answers_of_epick<TypeParam>(
      scaled(60), [](auto k, const Question& q, Answers& a) { ask_triangles<decltype(k)>(q, a); });
}

template <class K>
void ask_cells(const Question& q, Answers& a) {
  const auto points = q.points<K>();
  a.ask("make_voronoi_diagram_2", [&] {
    for (const auto& diagram :
         {ML::make_voronoi_diagram_2(points), ML::make_voronoi_diagram_2<ML::Fortune_sweep>(points)}) {
      EXPECT_EQ(ML::validate_voronoi_diagram_2(diagram), std::nullopt);
      for (const auto v : diagram.vertices()) a.add(diagram.template point<CGAL::Epick::Point_2>(v));
      a.add(ML::traverse_faces(diagram, ML::Window_2(points[0], points[0])),
            ML::traverse_faces(diagram, ML::Window_2(q.box())));
      a.add(ML::clipped_cell_2<CGAL::Epick::Point_2>(diagram, diagram.cell(0), q.box()));
      for (const auto& cell : ML::clipped_cells_2(diagram, q.box())) a.add(cell.size());
    }
  });
  a.ask("make_proximity_2", [&] {
    const auto proximity = ML::make_proximity_2(points);
    a.add(proximity.triangles(), proximity.edges(), proximity.convex_hull(),
          proximity.minimum_spanning_tree(), proximity.nearest_neighbors(),
          proximity.voronoi_diagram().number_of_voronoi_vertices());
  });
}

TYPED_TEST(EveryKernelTriangulates, Cells) {
  expect_answers_of_epick<TypeParam>(
      scaled(45), [](auto k, const Question& q, Answers& a) { ask_cells<decltype(k)>(q, a); });
}

template <class K>
void ask_routes(const Question& q, Answers& a) {
  const auto obstacle = q.polygon<K>({2, 3, 4, 5, 6}), convex = q.polygon<K>(q.convex_ring),
             robot = q.polygon<K>({5, 6, 7});
  const auto start = q.point<K>(q.convex_ring[0]), goal = q.point<K>(1);
  const auto space = ML::make_forbidden_space_2(obstacle);
  a.ask("make_forbidden_space_2", [&] {
    a.add(space.area(), space.contains(goal), ML::visible_vertices_2(space, start),
          space.template polygons<CGAL::Epick>().size(),
          space.template nearest_free_point<CGAL::Epick::Point_2>(goal));
    a.add(ML::make_forbidden_space_2(obstacle, robot).area());
  });
  if constexpr (holds_new_points<K>) {
    if (!a.constructs) return;
    const auto add_path = [&](const ML::Path_2<K>& path) { a.add(path.status, path.points, path.length); };
    a.ask("paths", [&] {
      add_path(ML::Route_planner_2<K>(space).shortest_path(start, goal));
      add_path(ML::shortest_path_2(space, ML::make_visibility_graph_2(space), start, goal));
      add_path(ML::Road_map_2<K>(space).find_path(start, goal));
    });
    a.ask("retraction_path_2", [&] {
      add_path(
          ML::retraction_path_2(std::vector{q.segments<K>()[1]}, q.point<K>(0), goal, q.box().x_span() / 20));
    });
    a.ask("minkowski_sum_2", [&] {
      std::vector<CGAL::Polygon_with_holes_2<K>> sum;
      ML::minkowski_sum_2(obstacle, convex, std::back_inserter(sum));
      EXPECT_FALSE(ML::validate_polygon_2(sum));
      const CGAL::Bbox_2 box = convex.bbox();
      const double tolerance =
          64 * (a.is_float ? 0x1p-23 : 0x1p-52) * box.xmax() * (box.x_span() + box.y_span());
      a.add_roughly(ML::total_area_2(sum), tolerance);
      a.add(ML::total_area_2(ML::convex_minkowski_sum_2(convex, convex)));
    });
  }
}

TYPED_TEST(EveryKernelTriangulates, Routes) {
  expect_answers_of_epick<TypeParam>(
      scaled(20), [](auto k, const Question& q, Answers& a) { ask_routes<decltype(k)>(q, a); });
}

TEST(Floats, AMeshThatTheyCannotHoldIsRefused) {
  using K = CGAL::Simple_cartesian<float>;
  EXPECT_THROW(ML::quadtree_mesh_2(std::vector<K::Segment_2>{{{0x1p25F, 0}, {0x1p25F + 4, 4}}}),
               ML::Invalid_input_error);
}

}  // namespace
}  // namespace markless::test::kernels_triangulation_test
