// SPDX-License-Identifier: GPL-3.0-or-later
// Graphs other than a Surface_mesh of Epick points.
#include "support/meshes.h"
#include "support/order_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Polygon_mesh_processing/orient_polygon_soup.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Projection_traits_3.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/Projection_traits_yz_3.h>
#include <CGAL/boost/graph/Face_filtered_graph.h>
#include <CGAL/boost/graph/copy_face_graph.h>
#include <CGAL/boost/graph/generators.h>

/// The least that counts as a graph: no faces, no points, plain numbers for descriptors.
namespace bare {

struct Graph {
  CGAL::Markless::Quasi_planar_graph_2<CGAL::Epick> links;
};
enum Vertex : std::uint32_t {};
enum Halfedge : std::uint32_t {};

template <class T>
auto first_numbers(std::size_t count) {
  struct Cast {
    T operator()(std::size_t i) const { return static_cast<T>(i); }
  };
  using Iterator = boost::transform_iterator<Cast, boost::counting_iterator<std::size_t>>;
  return std::pair(Iterator(0, Cast()), Iterator(count, Cast()));
}

auto vertices(const Graph& g) { return first_numbers<Vertex>(g.links.number_of_vertices()); }
auto halfedges(const Graph& g) { return first_numbers<Halfedge>(2 * g.links.number_of_edges()); }
Halfedge next(Halfedge h, const Graph& g) { return Halfedge{g.links.next(h)}; }
Halfedge prev(Halfedge h, const Graph& g) { return Halfedge{g.links.prev(h)}; }
Halfedge opposite(Halfedge h, const Graph&) { return Halfedge{h ^ 1U}; }
Halfedge halfedge(Vertex v, const Graph& g) { return Halfedge{g.links.vertex_halfedge(v)}; }
Vertex target(Halfedge h, const Graph& g) { return Vertex{g.links.target(h)}; }
std::uint32_t edge(Halfedge h, const Graph&) { return h / 2; }

}  // namespace bare

template <>
struct boost::graph_traits<bare::Graph> {
  using vertex_descriptor = bare::Vertex;
  using halfedge_descriptor = bare::Halfedge;
  using edge_descriptor = std::uint32_t;
  using vertex_iterator = decltype(bare::vertices(bare::Graph()).first);
  static bare::Halfedge null_halfedge() { return bare::Halfedge{~0U}; }
};

namespace markless::test::graphs_test {
namespace {

using Point_3 = Epick::Point_3;
using Terrain = CGAL::Surface_mesh<Point_3>;

/// A triangulated 6 by 6 grid with random heights along the axis `up`.
Terrain terrain(int up) {
  Dice dice(1);
  Terrain mesh;
  CGAL::make_grid(
      6, 6, mesh,
      [&](std::size_t i, std::size_t j) {
        const double u = i, v = j, height = dice.unit();
        return up == 0 ? Point_3(height, u, v) : up == 1 ? Point_3(u, height, v) : Point_3(u, v, height);
      },
      true);
  return mesh;
}

template <class Kernel>
void check_kernel() {
  for (std::uint64_t seed = 0; seed < scaled(300) && !testing::Test::HasFailure(); ++seed) {
    const Sketch sketch = placed(random_plane_graph(seed), seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto mesh = mesh_of<Kernel>(sketch);
    const auto access = ML::subdivision_access(mesh);
    check_lexicographic_entries(access, check_face_graph(mesh));
    // A third is no double, so this point is known only by an interval until it is needed exactly.
    const auto points = points_of<typename Kernel::Point_2>(sketch);
    const auto p = CGAL::centroid(points.front(), points[points.size() / 2], points.back());
    check_distance_entries(access, check_face_graph(mesh, ML::Distance_order_from(p)), rational(p));
  }
}

TEST(Kernels, LazyExact) { check_kernel<CGAL::Epeck>(); }
TEST(Kernels, Rational) { check_kernel<Rational_kernel>(); }

TEST(Terrain, IsSeenFromAboveByDefault) {
  Terrain mesh = terrain(2);
  mesh.point(Terrain::Vertex_index(7)) += Epick::Vector_3(0, 0, std::nan(""));
  EXPECT_EQ(check_face_graph(mesh).faces.size(), 72U);
  EXPECT_EQ(check_face_graph(mesh, ML::Distance_order_from(Point_3(2.25, 2.5, 100))).roots(), 1U);
}

TEST(Terrain, TakesAnyProjection) {
  using CGAL::parameters::geom_traits;
  const CGAL::Projection_traits_yz_3<Epick> along_x;
  const CGAL::Projection_traits_xz_3<Epick> along_y;
  check_face_graph(terrain(0), geom_traits(along_x));
  check_face_graph(terrain(1), geom_traits(along_y));
  EXPECT_EQ(
      check_face_graph(terrain(0), geom_traits(along_x), ML::Distance_order_from(Point_3(-9, 2, 3))).roots(),
      1U);
  EXPECT_EQ(
      check_face_graph(terrain(1), ML::Distance_order_from(Point_3(2, -9, 3)), geom_traits(along_y)).roots(),
      1U);
  for (const double z : {8.0, -8.0})
    check_face_graph(terrain(2), geom_traits(CGAL::Projection_traits_3<Epick>(Epick::Vector_3(1, 2, z))));
}

TEST(Polyhedron, WithHolesAndTwoComponents) {
  CGAL::Polyhedron_3<Epick> polyhedron;
  CGAL::copy_face_graph(terrain(2), polyhedron);
  for (int place : {14, 33}) polyhedron.erase_facet(std::next(polyhedron.facets_begin(), place)->halfedge());
  polyhedron.make_triangle(Point_3(-5, 0, 1), Point_3(-4, 0, 2), Point_3(-4, 1, 3));
  const auto record = check_face_graph(polyhedron);
  EXPECT_EQ(record.faces.size(), 71U);
  EXPECT_EQ(record.components.size(), 2U);
  check_face_graph(polyhedron, ML::Distance_order());
}

TEST(Polyhedron, AVerticalEdgeIsRefusedWithItsEnds) {
  CGAL::Polyhedron_3<Epick> polyhedron;
  polyhedron.make_triangle(Point_3(0, 0, 0), Point_3(1, 0, 0), Point_3(1, 0, 1));
  try {
    check_face_graph(polyhedron);
    FAIL() << "no error";
  } catch (const ML::Invalid_input_error& error) {
    ASSERT_EQ(error.indices().size(), 2U);
    for (const std::size_t v : error.indices())
      EXPECT_EQ(std::next(polyhedron.vertices_begin(), v)->point().x(), 1);
  }
}

/// Some of the triangles of a grid that is sheared a little, in random order.
std::vector<std::vector<std::size_t>> some_triangles(Dice& dice, std::vector<Point_3>& points) {
  const Terrain full = terrain(2);
  const double shear = static_cast<double>(dice.below(5)) - 2, flip = dice.below(2) == 0 ? 1 : -1;
  for (const Point_3& p : full.points()) points.emplace_back(p.x() + shear * p.y(), flip * p.y(), p.z());
  std::vector<std::vector<std::size_t>> triangles;
  const double share = 0.3 + 0.6 * dice.unit();
  for (const auto f : full.faces()) {
    const auto corners = full.vertices_around_face(full.halfedge(f));
    if (dice.unit() < share) triangles.emplace_back(corners.begin(), corners.end());
  }
  dice.shuffle(triangles);
  return triangles;
}

// Where three fans of faces meet at a vertex, `add_face` links their borders in any order. Where the soup is
// oriented first, the vertex is duplicated instead. Either way a component may have several roots.
TEST(Terrain, PinchedByMissingTriangles) {
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::vector<Point_3> points;
    auto triangles = some_triangles(dice, points);
    if (seed % 2 == 0) CGAL::Polygon_mesh_processing::orient_polygon_soup(points, triangles);
    Terrain mesh;
    for (const Point_3& p : points) mesh.add_vertex(p);
    for (const auto& t : triangles)
      mesh.add_face(Terrain::Vertex_index(t[0]), Terrain::Vertex_index(t[1]), Terrain::Vertex_index(t[2]));
    const auto check = [&](const auto& order) {
      Record<ML::Subdivision_access<Terrain>> record;
      ML::traverse(mesh, record, order);
      EXPECT_EQ(sorted(keys(record.faces)), keys(mesh.faces()));
      EXPECT_EQ(sorted(keys(record.halfedges)), keys(mesh.halfedges()));
      EXPECT_EQ(sorted(keys(record.vertices)), keys(mesh.vertices()));
      check_tree(ML::subdivision_access(mesh), record);
    };
    check(ML::Lexicographic_order());
    check(ML::Distance_order());
    check(ML::Distance_order_from(points[dice.below(points.size())]));
  }
}

TEST(FilteredGraph, ReportsOnlyItsFaces) {
  const Terrain mesh = terrain(2);
  const std::vector<Terrain::Face_index> chosen(mesh.faces_begin(), std::next(mesh.faces_begin(), 20));
  const CGAL::Face_filtered_graph<Terrain> part(mesh, chosen);
  EXPECT_EQ(check_face_graph(part).faces.size(), 20U);
}

TEST(GraphWithoutFaces, HasItsCyclesForFaces) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    const Sketch sketch = random_plane_graph(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const auto points = points_of<Epick::Point_2>(sketch);
    const bare::Graph graph{{points, sketch.edges}};
    const auto np = CGAL::parameters::vertex_point_map(CGAL::make_property_map(points));
    std::vector<std::uint32_t> cycles, expected(graph.links.number_of_faces());
    for (const bare::Halfedge h : ML::traverse_faces(graph, np)) cycles.push_back(graph.links.face(h));
    std::sort(cycles.begin(), cycles.end());
    std::iota(expected.begin(), expected.end(), 0);
    EXPECT_EQ(cycles, expected);
    EXPECT_EQ(keys(ML::traverse_vertices(graph, np)).size(), points.size());
    EXPECT_EQ(keys(ML::traverse_edges(graph, np)).size(), sketch.edges.size());
  }
}

}  // namespace
}  // namespace markless::test::graphs_test
