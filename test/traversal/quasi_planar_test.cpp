// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"
#include "support/walk_checks.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>

#include <boost/graph/adjacency_list.hpp>

namespace markless::test::quasi_planar_test {
namespace {

using Point = CGAL::Epick::Point_2;
using Graph = ML::Quasi_planar_graph_2<CGAL::Epick>;
using Indices = std::vector<std::size_t>;

Graph graph_of(const Sketch& sketch) { return {points_of<Point>(sketch), sketch.edges}; }

auto check_graph(const Graph& graph, std::size_t given_edges) {
  Inventory<Graph::Edge> inventory{[](Graph::Edge e) { return key(e); }};
  for (Graph::Index v = 0; v < graph.number_of_vertices(); ++v) inventory.vertices.push_back(key(v));
  for (Graph::Index f = 0; f < graph.number_of_faces(); ++f) inventory.faces.push_back(key(f));
  for (Graph::Index e = 0; e < given_edges; ++e) {
    if (graph.has_edge(e)) inventory.edges.push_back(key(e));
  }
  const auto access = ML::subdivision_access(graph);
  Record<ML::Subdivision_access<Graph>> record;
  ML::traverse(graph, record);
  EXPECT_EQ(sorted(keys(record.vertices)), inventory.vertices);
  EXPECT_EQ(sorted(keys(record.edges)), inventory.edges);
  EXPECT_EQ(sorted(keys(record.faces)), inventory.faces);
  EXPECT_EQ(keys(ML::traverse_faces(graph, ML::One_way_search())), keys(record.faces));
  EXPECT_EQ(keys(ML::traverse_edges(graph)), keys(record.edges));
  EXPECT_EQ(keys(ML::traverse_vertices(graph)), keys(record.vertices));
  check_tree(access, record);
  return record;
}

/// A frame with a tree inside, as the underlying graph, and then vertices that each get a left neighbour and
/// some more edges, none across the underlying graph. Returns the number of underlying vertices.
std::size_t make_quasi_planar(Dice& dice, Sketch& sketch) {
  sketch = {{{-1, -1}, {10, -1}, {10, 10}, {-1, 10}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}}};
  const std::vector<Xy> inner = distinct_grid_points(dice, 4 + dice.below(20), 10);
  const std::size_t planar = 4 + dice.below(3);
  std::vector<Index_pair> underlying = sketch.edges;
  std::size_t planar_count = 4;
  const auto is_allowed = [&](const Index_pair& e) {
    return e.first != e.second && !passes_a_vertex(sketch, e) &&
           std::none_of(underlying.begin(), underlying.end(),
                        [&](const auto& f) { return edges_cross(sketch, e, f); });
  };
  for (const Xy& p : inner) {
    const std::size_t v = sketch.points.size();
    sketch.points.push_back(p);
    const Index_pair first = {dice.below(v), v};
    const bool is_planar = v < planar && v == planar_count;
    const bool is_clear = std::none_of(sketch.edges.begin(), sketch.edges.end(),
                                       [&](const auto& e) { return passes_a_vertex(sketch, e); });
    if (!is_clear || !is_allowed(first) || !(is_planar || sketch.points[first.first][0] < p[0])) {
      sketch.points.pop_back();
      continue;
    }
    sketch.edges.push_back(first);
    if (is_planar) {
      underlying.push_back(first);
      ++planar_count;
    }
    for (std::size_t more = is_planar ? 0 : dice.below(4); more > 0; --more) {
      if (const Index_pair e = {dice.below(v), v}; is_allowed(e)) sketch.edges.push_back(e);
    }
  }
  return planar_count;
}

TEST(QuasiPlanar, Empty) {
  EXPECT_TRUE(check_graph(Graph(), 0).vertices.empty());
  EXPECT_FALSE(ML::find_left_neighbor_violation(Graph()));
}

TEST(QuasiPlanar, TriangleWithATailToTheLeft) {
  const Graph graph = graph_of({{{0, 0}, {4, 0}, {2, 4}, {-3, 0}}, {{0, 1}, {1, 2}, {2, 0}, {3, 0}}});
  EXPECT_EQ(check_graph(graph, 4).faces.size(), 2U);
  for (Graph::Halfedge h = 0; h < 8; ++h) EXPECT_EQ(ML::find_root(graph, h), Graph::edge_halfedge(3));
}

TEST(QuasiPlanar, SquareWithBothDiagonalsHasTwoQuasiFaces) {
  const Graph graph =
      graph_of({{{0, 0}, {1, 0}, {1, 1}, {0, 1}}, {{0, 1}, {1, 2}, {2, 3}, {3, 0}, {0, 2}, {1, 3}}});
  EXPECT_EQ(check_graph(graph, 6).faces.size(), 2U);
}

TEST(QuasiPlanar, TheRuleGivesOneTreeAndOneRoot) {
  std::size_t with_crossings = 0;
  for (std::uint64_t seed = 0; seed < scaled(2000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch;
    const std::size_t planar = make_quasi_planar(dice, sketch);
    sketch = placed(sketch, seed % 5 == 1 ? 0 : seed % 5);
    SCOPED_TRACE(describe(seed, sketch));
    const Graph graph = graph_of(sketch);
    EXPECT_FALSE(ML::find_left_neighbor_violation(graph, [&](std::size_t v) { return v < planar; }));
    EXPECT_FALSE(ML::find_left_neighbor_violation(graph));
    EXPECT_EQ(check_graph(graph, sketch.edges.size()).roots(), 1U);
    for (Graph::Halfedge h = 0; h < 2 * sketch.edges.size(); ++h) {
      if (!graph.has_edge(Graph::edge(h))) continue;
      EXPECT_EQ(ML::find_root(graph, h), Graph::opposite(Graph::edge_halfedge(3)));
    }
    with_crossings += graph.number_of_vertices() + graph.number_of_faces() != graph.number_of_edges() + 2;
  }
  EXPECT_GT(with_crossings, scaled(500));
}

TEST(QuasiPlanar, AnyGraphIsCoveredAndTheValidatorNamesAFalseRoot) {
  std::size_t violations = 0;
  for (std::uint64_t seed = 0; seed < scaled(4000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch{distinct_grid_points(dice, 2 + dice.below(12), 3 + seed % 6), {}};
    const std::size_t n = sketch.points.size();
    for (std::size_t count = dice.below(4 * n); count > 0; --count)
      sketch.edges.push_back({dice.below(n), dice.below(n)});
    sketch = placed(sketch, seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Graph graph = graph_of(sketch);
    const auto record = check_graph(graph, sketch.edges.size());
    const auto violation = ML::find_left_neighbor_violation(graph);
    ASSERT_EQ(violation.has_value(), record.components.size() > 1);
    if (!violation) continue;
    ++violations;
    EXPECT_EQ(ML::find_left_neighbor_violation(graph, [&](std::size_t v) { return v != *violation; }),
              violation);
  }
  EXPECT_GT(violations, scaled(500));
  EXPECT_LT(violations, 3500U);
}

TEST(QuasiPlanar, ANeighbourStraightBelowIsNotToTheLeft) {
  const Graph graph =
      graph_of({{{0, 0}, {9, 0}, {0, 9}, {2, 2}, {2, 4}}, {{0, 1}, {1, 2}, {2, 0}, {0, 3}, {3, 4}}});
  EXPECT_EQ(ML::find_left_neighbor_violation(graph, [](std::size_t v) { return v < 3; }), 4U);
}

TEST(QuasiPlanar, LoopsAndRepeatsKeepTheirIndexButAreLeftOut) {
  const Graph graph = graph_of({{{0, 0}, {1, 0}, {0, 1}}, {{1, 1}, {0, 1}, {1, 0}, {0, 1}, {2, 0}}});
  EXPECT_EQ(graph.number_of_edges(), 2U);
  EXPECT_EQ(sorted(keys(ML::traverse_edges(graph))), (std::vector<Key>{key(1), key(4)}));
  EXPECT_FALSE(graph.has_edge(5));
}

TEST(QuasiPlanar, FromABoostGraph) {
  struct Node {
    Point position;
  };
  Dice dice(7);
  Sketch sketch;
  make_quasi_planar(dice, sketch);
  const std::vector<Point> points = points_of<Point>(sketch);
  boost::adjacency_list<boost::vecS, boost::vecS, boost::directedS, Node> network;
  for (const Point& p : points) add_vertex(Node{p}, network);
  for (const auto& [u, v] : sketch.edges) {
    add_edge(u, v, network);
    add_edge(v, u, network);
  }
  const Graph graph = Graph::from_graph(network, get(&Node::position, network)), expected = graph_of(sketch);
  EXPECT_EQ(check_graph(graph, num_edges(network)).edges.size(), expected.number_of_edges());
  EXPECT_EQ(graph.number_of_faces(), expected.number_of_faces());
  for (Graph::Vertex v = 0; v < points.size(); ++v) EXPECT_EQ(graph.point(v), points[v]);
}

template <class Error>
Indices indices_of_error(const std::vector<Point>& points, const std::vector<std::array<int, 2>>& edges) {
  try {
    const Graph graph(points, edges);
  } catch (const Error& error) {
    return error.indices();
  }
  return {};
}

TEST(QuasiPlanar, BadInputIsNamed) {
  EXPECT_EQ(indices_of_error<ML::Non_finite_error>({{0, 0}, {HUGE_VAL, 0}}, {}), Indices{1});
  EXPECT_EQ(indices_of_error<ML::Invalid_input_error>({{1, 0}, {0, 0}, {1, 0}}, {}), (Indices{0, 2}));
  EXPECT_EQ(indices_of_error<ML::Invalid_input_error>({{0, 0}, {1, 0}}, {{0, 1}, {0, 2}}), Indices{1});
  EXPECT_EQ(indices_of_error<ML::Invalid_input_error>({{0, 0}, {1, 0}}, {{-1, 1}}), Indices{0});
}

}  // namespace
}  // namespace markless::test::quasi_planar_test
