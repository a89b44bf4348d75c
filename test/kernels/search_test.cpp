// SPDX-License-Identifier: GPL-3.0-or-later
// The calls of traversal/, hull/, optimization/ and search/ in every kernel.
#include "support/kernel_answers.h"

#include <CGAL/Markless/hull.h>
#include <CGAL/Markless/optimization.h>
#include <CGAL/Markless/search.h>
#include <CGAL/Markless/subdivision.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Markless/triangulation/delaunay_triangulation_2.h>
#include <CGAL/Markless/triangulation/triangles_to_graph_2.h>
#include <CGAL/Surface_mesh.h>

namespace markless::test::kernels_search_test {
namespace {

template <class Kernel>
struct EveryKernelSearches : testing::Test {};
TYPED_TEST_SUITE(EveryKernelSearches, Kernels, );

template <class K>
void ask_walks(const Question& q, Answers& a) {
  const auto points = q.points<K>();
  const ML::Index_triples triangles = ML::delaunay_triangulation_2(q.points<CGAL::Epick>());
  a.ask("traverse, on a terrain", [&] {
    CGAL::Surface_mesh<typename K::Point_3> mesh;
    ML::triangles_to_graph_2(points, triangles, mesh);
    a.add(ML::traverse_faces(mesh));
    a.add(ML::traverse_faces(mesh, ML::Distance_order()));
    a.add(ML::traverse_faces(mesh, ML::Window_2(q.box()), ML::Start_at(*mesh.faces().begin())));
    a.add(ML::traverse_faces(mesh, ML::Part(1, 2)));
  });
  a.ask("Quasi_planar_graph_2", [&] {
    const ML::Quasi_planar_graph_2<K> graph(q.polygon<K>(q.convex_ring),
                                            ML::delaunay_edges_2(q.polygon<K>(q.convex_ring)));
    a.add(ML::traverse_faces(graph));
    a.add(ML::find_left_neighbor_violation(graph));
  });
}

TYPED_TEST(EveryKernelSearches, Walks) {
  expect_answers_of_epick<TypeParam>(
      scaled(150), [](auto k, const Question& q, Answers& a) { ask_walks<decltype(k)>(q, a); });
}

template <class K>
void ask_hulls(const Question& q, Answers& a) {
  const auto points = q.points<K>();
  a.ask("convex_hull_2", [&] {
    a.add(ML::convex_hull_2(points), ML::convex_hull_2<ML::Plain_scan>(points),
          ML::slow_convex_hull_2(points),
          ML::convex_hull_2<ML::Divide_and_conquer<CGAL::Sequential_tag>>(points));
  });
  a.ask("Dynamic_convex_hull_2", [&] {
    ML::Dynamic_convex_hull_2<K> hull(points.begin() + 2, points.end());
    a.add(hull.bounded_side(points[0]), hull.tangents(points[0]),
          hull.extreme_point({points[1].x(), points[1].y()}));
    hull.insert(points[0]);
    a.add(hull.erase(points[3]));
    a.add(hull.corners());
  });
  a.ask("convex_hull_3", [&] {
    const auto in_space = q.list(points.size(), [&](std::size_t i) { return q.point_3<K>(i); });
    for (ML::Convex_hull_3 hull :
         {ML::convex_hull_3(in_space), ML::convex_hull_3<ML::Conflict_graph>(in_space)}) {
      CGAL::Surface_mesh<typename K::Point_3> mesh;
      ML::hull_to_graph_3(in_space, hull, mesh);
      std::sort(hull.facets.begin(), hull.facets.end());
      a.add(hull.dimension, hull.corners, hull.facets, mesh.number_of_edges());
    }
  });
}

TYPED_TEST(EveryKernelSearches, Hulls) {
  expect_answers_of_epick<TypeParam>(
      scaled(300), [](auto k, const Question& q, Answers& a) { ask_hulls<decltype(k)>(q, a); });
}

template <class K>
void ask_optima(const Question& q, Answers& a) {
  auto lines = q.lines<K>();
  a.ask("solve_linear_program_2", [&] {
    const typename K::Vector_2 objective(q.number<K>(0, 0), q.number<K>(0, 1));
    for (const auto& best : {ML::solve_linear_program_2(lines, objective),
                             ML::solve_linear_program_2<ML::Randomized_lp>(lines, objective)})
      a.add(best.status, CGAL::to_double(best.point[0]), CGAL::to_double(best.point[1]));
  });
  if constexpr (holds_new_points<K>) {
    if (!a.constructs) return;
    a.ask("smallest_disc_2", [&] {
      a.add(ML::smallest_disc_2(q.points<K>()).center,
            ML::smallest_disc_2<ML::All_points>(q.points<K>()).support);
    });
    a.ask("intersect_halfplanes_2", [&] {
      const auto region = ML::intersect_halfplanes_2(lines);
      a.add(region.kind, region.edges, region.vertices);
    });
  }
}

TYPED_TEST(EveryKernelSearches, Optima) {
  expect_answers_of_epick<TypeParam>(
      scaled(100), [](auto k, const Question& q, Answers& a) { ask_optima<decltype(k)>(q, a); });
}

template <class Tree, class Query>
void add_found(Answers& a, const Tree& tree, const Query& query) {
  std::vector<std::uint32_t> found;
  tree.report(query, std::back_inserter(found));
  std::sort(found.begin(), found.end());
  a.add(found);
}

template <class K>
void ask_trees(const Question& q, Answers& a) {
  const auto points = q.points<K>();
  const auto lines = q.lines<K>();
  const typename K::Iso_rectangle_2 window(points[0], points[1]);
  const auto [low, high] = std::minmax({q.number<K>(0, 2), q.number<K>(1, 2)});
  a.ask("trees of points", [&] {
    add_found(a, ML::Kd_tree_2<K>(points), window);
    add_found(a, ML::Range_tree_2<K>(points), window);
    add_found(a, ML::Priority_search_tree_2<K>(points),
              ML::Three_sided_range<typename K::FT>{window.xmax(), window.ymin(), window.ymax()});
    ML::Quadtree_2<K> quadtree(points);
    quadtree.balance();
    add_found(a, quadtree, window);
    a.add(quadtree.template square<CGAL::Epick::Point_2>(quadtree.locate(points[2])));
  });
  a.ask("trees on a line", [&, range = std::pair(low, high)] {
    using FT = typename K::FT;
    const auto intervals = q.list(points.size(), [&](std::size_t i) {
      return std::pair<FT, FT>(std::minmax({q.number<K>(i, 0), q.number<K>(i, 1)}));
    });
    add_found(a, ML::Interval_tree<FT>(intervals), range.first);
    add_found(a, ML::Segment_tree<FT>(intervals), range.first);
    add_found(a,
              ML::Range_tree_1<FT>(q.list(points.size(), [&](std::size_t i) { return q.number<K>(i, 0); })),
              range);
  });
  a.ask("Segment_window_tree_2", [&] { add_found(a, ML::Segment_window_tree_2<K>(q.sides<K>()), window); });
  a.ask("partition trees", [&] {
    const ML::Partition_tree_2<K> tree(points);
    const ML::Segment_partition_tree_2<K> of_segments(q.segments<K>());
    for (std::size_t i = 0; i < points.size(); ++i) {
      add_found(a, tree, lines[i]);
      add_found(a, tree, typename K::Triangle_2(points[0], points[i % 2], points[i]));
      add_found(a, of_segments, lines[i]);
    }
  });
  a.ask("cutting trees", [&] {
    add_found(a, ML::Cutting_tree_2<K>(lines), points[0]);
    add_found(a, ML::Pair_cutting_tree_2<K>(lines), std::pair(points[1], points[2]));
  });
  a.ask("make_bsp_tree", [&] {
    const auto triangles = q.list(3, [&](std::size_t i) {
      return typename K::Triangle_3(q.point_3<K>(i), q.point_3<K>(i + 3), q.point_3<K>(i + 6));
    });
    const auto tree = ML::make_bsp_tree_2(q.segments<K>());
    for (const std::uint32_t fragment : tree.back_to_front(points[1]))
      a.add(tree.object(fragment), tree.template corners<CGAL::Epick::Point_2>(fragment));
    a.add(ML::make_bsp_tree_2<ML::Low_density_splits>(q.segments<K>()).size(),
          ML::make_bsp_tree_3(triangles).back_to_front(q.point_3<K>(2)));
  });
}

TYPED_TEST(EveryKernelSearches, Trees) {
  expect_answers_of_epick<TypeParam>(
      scaled(60), [](auto k, const Question& q, Answers& a) { ask_trees<decltype(k)>(q, a); });
}

}  // namespace
}  // namespace markless::test::kernels_search_test
