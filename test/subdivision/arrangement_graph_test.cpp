// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/arrangements.h"
#include "support/flat_subdivisions.h"
#include "support/hard_shapes.h"
#include "support/walk_checks.h"

#include <CGAL/Markless/subdivision/Arrangement_graph.h>
#include <CGAL/Markless/subdivision/graph_traits_Flat_subdivision_2.h>
#include <CGAL/Markless/triangulation/subdivision_to_graph_2.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/copy_face_graph.h>
#include <CGAL/boost/graph/graph_concepts.h>
#include <CGAL/boost/graph/helpers.h>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
#include <boost/graph/kruskal_min_spanning_tree.hpp>
#include <boost/property_map/function_property_map.hpp>

#include <unordered_set>

namespace markless::test::arrangement_graph_test {
namespace {

using Graph = ML::Arrangement_graph<Segment_arrangement>;
using Edge = boost::graph_traits<Graph>::edge_descriptor;

BOOST_CONCEPT_ASSERT((CGAL::HalfedgeListGraphConcept<Graph>));
BOOST_CONCEPT_ASSERT((CGAL::FaceListGraphConcept<Graph>));
BOOST_CONCEPT_ASSERT((boost::VertexAndEdgeListGraphConcept<Graph>));
BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<Graph>));
BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<Graph>));

TEST(ArrangementGraph, AgreesWithTheArrangement) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Segment_arrangement arrangement = arrangement_of(sketch);
    const Graph graph(arrangement);

    const auto record = check_face_graph(graph);
    EXPECT_EQ(record.faces.size(), num_faces(graph));
    EXPECT_EQ(record.faces.size() + 1, arrangement.number_of_faces());
    std::vector<int> component(num_vertices(graph));
    const std::size_t count = boost::connected_components(
        graph, boost::make_iterator_property_map(component.begin(), get(boost::vertex_index, graph)));
    EXPECT_EQ(count, check_arrangement(arrangement).components.size());

    std::unordered_set<Edge> distinct;
    for (const auto v : vertices(graph)) {
      EXPECT_EQ(out_edges(v, graph).size(), degree(v, graph));
      EXPECT_FALSE(edge(v, v, graph).second);
      for (const Edge& e : in_edges(v, graph)) EXPECT_EQ(target(e, graph), v);
      for (const Edge& e : out_edges(v, graph)) {
        EXPECT_EQ(source(e, graph), v);
        EXPECT_TRUE(edge(target(e, graph), v, graph) == std::pair(e, true));
        distinct.insert(e);
      }
    }
    EXPECT_EQ(distinct.size(), num_edges(graph));
  }
}

TEST(ArrangementGraph, CopiesIntoAMesh) {
  Sketch sketch = sieve(3);
  add_ring(sketch, {{-9, 0}, {-5, 0}, {-7, 4}});
  add_ring(sketch, {{-9, 2}, {-7, -2}, {-5, 2}});
  const Segment_arrangement arrangement = arrangement_of(sketch);
  const Graph graph(arrangement);
  EXPECT_TRUE(CGAL::is_valid_face_graph(graph));
  CGAL::Surface_mesh<Epeck::Point_2> mesh;
  CGAL::copy_face_graph(graph, mesh);
  EXPECT_TRUE(mesh.is_valid());
  EXPECT_EQ(mesh.number_of_edges(), arrangement.number_of_edges());
  EXPECT_EQ(check_face_graph(mesh).faces.size(), 11U);
}

/// The length of a least spanning forest, the number of components, and the length of the way to each vertex
/// from the least.
template <class Graph>
std::vector<double> run_boost_on(const Graph& graph) {
  BOOST_CONCEPT_ASSERT((boost::BidirectionalGraphConcept<const Graph>));
  BOOST_CONCEPT_ASSERT((boost::AdjacencyGraphConcept<const Graph>));
  std::vector<typename boost::graph_traits<Graph>::edge_descriptor> forest;
  boost::kruskal_minimum_spanning_tree(graph, std::back_inserter(forest));
  double length = 0;
  for (const auto& e : forest) length += get(boost::edge_weight, graph, e);
  std::vector<int> component(num_vertices(graph));
  std::vector<double> numbers(num_vertices(graph));
  const auto index = get(boost::vertex_index, graph);
  const std::size_t count =
      boost::connected_components(graph, boost::make_iterator_property_map(component.begin(), index));
  EXPECT_EQ(forest.size() + count, num_vertices(graph));
  const auto least =
      std::min_element(vertices(graph).begin(), vertices(graph).end(), [&](const auto& v, const auto& w) {
        return get(CGAL::vertex_point, graph, v) < get(CGAL::vertex_point, graph, w);
      });
  if (count > 0)
    boost::dijkstra_shortest_paths(
        graph, *least, boost::distance_map(boost::make_iterator_property_map(numbers.begin(), index)));
  std::sort(numbers.begin(), numbers.end());
  numbers.insert(numbers.end(), {length, static_cast<double>(count)});
  return numbers;
}

TEST(ArrangementGraph, BoostsAlgorithmsAgreeWithThoseOnAFlatSubdivision) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    const Sketch sketch = random_segments(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Segment_arrangement arrangement = arrangement_of(sketch);
    const std::vector<double> first = run_boost_on(Graph(arrangement)),
                              second = run_boost_on(flat_of(sketch));
    ASSERT_EQ(first.size(), second.size());
    for (std::size_t i = 0; i < first.size(); ++i) EXPECT_NEAR(first[i], second[i], 1e-3);
  }
}

TEST(SubdivisionToGraph, LeavesOutTheHolesOfEachFace) {
  Sketch sketch;
  add_ring(sketch, {{0, 0}, {9, 0}, {9, 9}, {0, 9}});
  add_ring(sketch, {{1, 1}, {4, 4}, {4, 1}, {1, 3}});
  add_ring(sketch, {{9, 9}, {11, 9}, {9, 11}});
  sketch.points.insert(sketch.points.end(), {{7, 7}, {-1, -1}});
  const auto check = [](const auto& structure, auto mesh) {
    const auto sources = ML::subdivision_to_graph_2(structure, mesh);
    EXPECT_TRUE(mesh.is_valid());
    ASSERT_EQ(sources.size(), mesh.number_of_faces());
    std::map<Key, double> areas;
    for (const auto f : mesh.faces()) {
      const auto h = mesh.halfedge(f);
      const auto p = mesh.point(mesh.source(h));
      const auto u = mesh.point(mesh.target(h)) - p, v = mesh.point(mesh.target(mesh.next(h))) - p;
      areas[key(sources[f])] += CGAL::to_double(u.x() * v.y() - u.y() * v.x()) / 2;
    }
    std::multiset<long> tenths;
    for (const auto& [face, area] : areas) tenths.insert(std::lround(10 * area));
    EXPECT_EQ(tenths, (std::multiset<long>{12, 20, 27, 771}));
  };
  check(arrangement_of(sketch), CGAL::Surface_mesh<Epeck::Point_2>());
  check(flat_of(sketch), CGAL::Surface_mesh<CGAL::Epick::Point_3>());
}

TEST(ArrangementGraph, ShortestPathsTurnAtCrossings) {
  const Segment_arrangement arrangement =
      arrangement_of({{{0, 0}, {8, 0}, {4, -3}, {4, 3}}, {{0, 1}, {2, 3}}});
  const Graph graph(arrangement);
  const auto point = get(CGAL::vertex_point, graph);
  const auto at = [&](int x, int y) {
    return *std::find_if(vertices(graph).begin(), vertices(graph).end(),
                         [&](const auto& v) { return get(point, v) == Epeck::Point_2(x, y); });
  };
  const auto length = boost::make_function_property_map<Edge>([&](const Edge& e) {
    return std::sqrt(
        CGAL::to_double(CGAL::squared_distance(get(point, source(e, graph)), get(point, target(e, graph)))));
  });
  std::vector<double> distance(num_vertices(graph));
  const auto distances = boost::make_iterator_property_map(distance.begin(), get(boost::vertex_index, graph));
  boost::dijkstra_shortest_paths(graph, at(0, 0), boost::weight_map(length).distance_map(distances));
  EXPECT_EQ(get(distances, at(4, 3)), 7);
}

}  // namespace
}  // namespace markless::test::arrangement_graph_test
