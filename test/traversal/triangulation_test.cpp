// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"
#include "support/walk_checks.h"

#include <CGAL/Constrained_Delaunay_triangulation_2.h>
#include <CGAL/Constrained_triangulation_plus_2.h>
#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Regular_triangulation_2.h>
#include <CGAL/Triangulation_hierarchy_2.h>
#include <CGAL/boost/graph/graph_traits_Delaunay_triangulation_2.h>

namespace markless::test::triangulation_test {
namespace {

using Kernel = CGAL::Epick;
using Point = Kernel::Point_2;
using Delaunay = CGAL::Delaunay_triangulation_2<Kernel>;

static_assert(
    std::is_same_v<ML::Edge_range<Delaunay>::value_type, boost::graph_traits<Delaunay>::edge_descriptor>);
static_assert(
    std::is_same_v<ML::Face_range<Delaunay>::value_type, boost::graph_traits<Delaunay>::face_descriptor>);

template <class Triangulation>
void check_triangulation(const Triangulation& triangulation) {
  using Edge = typename ML::Subdivision_access<Triangulation>::Edge;
  Inventory<Edge> inventory{[](const Edge& e) {
    return unordered_key(e.first->vertex(Triangulation::cw(e.second)),
                         e.first->vertex(Triangulation::ccw(e.second)));
  }};
  for (const auto v : triangulation.finite_vertex_handles()) inventory.vertices.push_back(key(v));
  for (const auto& e : triangulation.finite_edges()) inventory.edges.push_back(inventory.edge_key(Edge(e)));
  for (const auto f : triangulation.finite_face_handles()) inventory.faces.push_back(key(f));
  check_traversal(triangulation, inventory);
  EXPECT_LE(check_traversal(triangulation, inventory, ML::Distance_order()).roots(), 1U);
}

/// Checks after every insertion, and so in every dimension.
template <class Triangulation, class Insert>
void check_while_growing(const Insert& insert) {
  std::set<int> dimensions;
  for (std::uint64_t seed = 0; seed < scaled(70) && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch;
    Triangulation triangulation;
    for (std::size_t i = 0; i < 25; ++i) {
      SCOPED_TRACE(describe(seed, sketch));
      check_triangulation(triangulation);
      dimensions.insert(triangulation.dimension());
      Xy p = dice.grid_point(7);
      if (i < seed % 9) p[1] = seed % 2 == 0 ? p[0] : 3;
      sketch.points.push_back(placed(p, seed));
      insert(triangulation, sketch.points.back(), dice);
    }
  }
  EXPECT_EQ(dimensions, (std::set<int>{-1, 0, 1, 2}));
}

const auto insert_point = [](auto& triangulation, const Xy& p, Dice&) {
  triangulation.insert(Point(p[0], p[1]));
};

TEST(Triangulation, Plain) { check_while_growing<CGAL::Triangulation_2<Kernel>>(insert_point); }
TEST(Triangulation, Delaunay) { check_while_growing<Delaunay>(insert_point); }

TEST(Triangulation, Hierarchy) {
  using Vertex = CGAL::Triangulation_hierarchy_vertex_base_2<CGAL::Triangulation_vertex_base_2<Kernel>>;
  using Base = CGAL::Delaunay_triangulation_2<Kernel, CGAL::Triangulation_data_structure_2<Vertex>>;
  check_while_growing<CGAL::Triangulation_hierarchy_2<Base>>(insert_point);
}

TEST(Triangulation, Constrained) {
  using Base = CGAL::Constrained_Delaunay_triangulation_2<Kernel>;
  // Constraints from one vertex never cross.
  check_while_growing<CGAL::Constrained_triangulation_plus_2<Base>>([](auto& cdt, const Xy& p, Dice& dice) {
    const auto v = cdt.insert(Point(p[0], p[1]));
    const decltype(v) first = cdt.finite_vertices_begin();
    if (dice.below(3) == 0 && v != first) cdt.insert_constraint(first, v);
  });
}

TEST(Triangulation, RegularLeavesOutHiddenVertices) {
  std::size_t hidden = 0;
  check_while_growing<CGAL::Regular_triangulation_2<Kernel>>([&](auto& regular, const Xy& p, Dice& dice) {
    regular.insert(Kernel::Weighted_point_2(Point(p[0], p[1]), static_cast<double>(dice.below(9))));
    hidden += regular.number_of_hidden_vertices();
  });
  EXPECT_GT(hidden, 0U);
}

TEST(Triangulation, Terrain) {
  check_while_growing<CGAL::Delaunay_triangulation_2<CGAL::Projection_traits_xy_3<Kernel>>>(
      [](auto& terrain, const Xy& p, Dice& dice) {
        terrain.insert(Kernel::Point_3(p[0], p[1], dice.unit()));
      });
}

TEST(Triangulation, ShrinksThroughEveryDimension) {
  Delaunay delaunay;
  for (const Point& p : {Point(0, 0), Point(2, 0), Point(1, 0), Point(3, 0), Point(1, 1), Point(2, -1)})
    delaunay.insert(p);
  for (const Point& p : {Point(1, 1), Point(2, -1), Point(1, 0), Point(0, 0), Point(3, 0), Point(2, 0)}) {
    delaunay.remove(delaunay.nearest_vertex(p));
    check_triangulation(delaunay);
  }
  EXPECT_EQ(delaunay.dimension(), -1);
}

}  // namespace
}  // namespace markless::test::triangulation_test
