// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/arrangements.h"
#include "support/hard_shapes.h"
#include "support/walk_checks.h"

#include <CGAL/Markless/subdivision/Arrangement_graph.h>
#include <CGAL/Surface_mesh.h>
#include <CGAL/boost/graph/copy_face_graph.h>
#include <CGAL/boost/graph/graph_concepts.h>
#include <CGAL/boost/graph/helpers.h>

#include <boost/graph/connected_components.hpp>
#include <boost/graph/dijkstra_shortest_paths.hpp>
#include <boost/graph/graph_concepts.hpp>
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
