// SPDX-License-Identifier: GPL-3.0-or-later
// Windows, regions, positions and parts on meshes, triangulations and quasi-planar graphs.
#include "support/extent_oracles.h"
#include "support/hard_shapes.h"
#include "support/meshes.h"
#include "support/zone_oracles.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Polyhedron_3.h>
#include <CGAL/Projection_traits_xz_3.h>
#include <CGAL/boost/graph/Euler_operations.h>

namespace markless::test::graph_extents_test {
namespace {

using Point = Epick::Point_2;
using Mesh = CGAL::Surface_mesh<Point>;
using Delaunay = CGAL::Delaunay_triangulation_2<Epick>;
using Quasi_planar = ML::Quasi_planar_graph_2<Epick>;

/// Every third has real faces outside its components, and every other one is seen from behind.
struct Random_mesh {
  explicit Random_mesh(std::uint64_t seed)
      : sketch(placed(random_plane_graph(seed / 2), seed)), mesh(mesh_of(sketch)) {
    first_outer_face = mesh.number_of_faces();
    for (const Mesh::Halfedge_index h : mesh.halfedges()) {
      if (seed % 3 == 1 && mesh.is_border(h)) CGAL::Euler::fill_hole(h, mesh);
    }
    for (const Mesh::Vertex_index v : mesh.vertices()) {
      if (seed % 2 == 1) mesh.point(v) = {mesh.point(v).y(), mesh.point(v).x()};
    }
    is_transposed = seed % 2 == 1;
  }

  Sketch sketch;
  Mesh mesh;
  std::size_t first_outer_face;
  bool is_transposed;
};

/// Keeps the elements that are connected with `start`.
Key_sets in_component(const Mesh& mesh, Mesh::Vertex_index start, const Key_sets& all) {
  boost::disjoint_sets_with_storage<> components(mesh.number_of_vertices());
  for (const Mesh::Halfedge_index h : mesh.halfedges())
    components.union_set(mesh.source(h).idx(), mesh.target(h).idx());
  Key_sets kept;
  for (const Mesh::Halfedge_index h : mesh.halfedges()) {
    if (components.find_set(mesh.target(h).idx()) != components.find_set(start.idx())) continue;
    for (const auto& [kind, element] :
         {Event(a_vertex, key(mesh.target(h))), Event(an_edge, key(mesh.edge(h))),
          Event(a_face, key(mesh.face(h)))}) {
      if (all[kind].count(element) > 0) kept[kind].insert(element);
    }
  }
  return kept;
}

TEST(Window, MeshesAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    const Random_mesh input(seed);
    const Mesh& mesh = input.mesh;
    SCOPED_TRACE(describe(seed, input.sketch));
    // Seen from behind, a ring with a face on either side does not show which is the outer one.
    if (input.is_transposed && seed % 3 == 1) continue;
    Dice dice(seed);
    const Census<Mesh> all(mesh);
    for (int round = 0; round < 5; ++round) {
      CGAL::Bbox_2 box = random_window(dice, 8, seed);
      if (input.is_transposed) box = {box.ymin(), box.xmin(), box.ymax(), box.xmax()};
      SCOPED_TRACE(box);
      const Key_sets expected = in_window(
          all, box, [&](auto v) { return exact_point(mesh.point(v)); },
          [&](auto f) { return f.idx() >= input.first_outer_face; });
      expect_elements(log_of(mesh, ML::Window_2(box)), expected);
      if (round == 0) check_resuming(mesh, 1 + seed % 4, ML::Window_2(box));
      if (all.halfedges.empty()) continue;
      const ML::Start_at start(mesh.target(all.halfedges[dice.below(all.halfedges.size())]));
      expect_elements(log_of(mesh, ML::Window_2(box), start), in_component(mesh, start.handle, expected));
      if (round == 0) check_resuming(mesh, 1 + seed % 4, ML::Window_2(box), start);
    }
  }
}

/// Two holes that touch at their leftmost point, where the wedge between them has a vertex of its own.
Mesh pinched() {
  Mesh mesh;
  const std::vector<Point> points = {{0, 0}, {9, 0}, {9, 8}, {0, 8}, {2, 4},
                                     {6, 1}, {6, 3}, {6, 5}, {6, 7}, {2, 4}};
  for (const Point& p : points) mesh.add_vertex(p);
  for (const std::vector<unsigned>& corners : std::vector<std::vector<unsigned>>{
           {9, 6, 7}, {1, 2, 8, 7, 6, 5}, {0, 1, 5, 4}, {0, 4, 3}, {4, 8, 2, 3}})
    mesh.add_face(std::vector<Mesh::Vertex_index>(corners.begin(), corners.end()));
  return mesh;
}

TEST(Window, HolesThatTouchAtADoubledVertex) {
  Mesh mesh = pinched();
  ASSERT_EQ(mesh.number_of_faces(), 5U);
  Dice dice(1);
  for (int turns = 0; turns < 4; ++turns) {
    const Census<Mesh> all(mesh);
    EXPECT_EQ(all.components.size(), 1U);
    for (int round = 0; round < 200 && !HasFailure(); ++round) {
      const CGAL::Bbox_2 box = random_window(dice, 10);
      check_window(
          mesh, all, box,
          in_window(
              all, box, [&](auto v) { return exact_point(mesh.point(v)); }, [](auto) { return false; }),
          dice);
    }
    for (const Mesh::Vertex_index v : mesh.vertices())
      mesh.point(v) = {9 - mesh.point(v).y(), mesh.point(v).x()};
  }
}

template <class Graph>
Exact_map exact_graph(const Census<Graph>& all) {
  return exact_map(
      all, [&](auto v) { return exact_point(all.access.point(v)); }, [](auto) { return false; });
}

/// Whether a vertex lies in a face of another component, where no zone would find it.
bool has_nested_components(const Mesh& mesh, const Census<Mesh>& all) {
  return std::any_of(all.components.begin(), all.components.end(), [&](Mesh::Vertex_index v) {
    const ML::Window_2 window(mesh.point(v), mesh.point(v));
    const std::vector<Key> faces = keys_of(log_of(mesh, window), a_face);
    return faces.size() >
           (mesh.is_isolated(v) ? 0 : keys_of(log_of(mesh, window, ML::Start_at(v)), a_face).size());
  });
}

TEST(Zone, MeshesAgainstBruteForce) {
  std::size_t in_pieces = 0, connected = 0;
  for (std::uint64_t seed = 0; seed < scaled(900) && !HasFailure(); ++seed) {
    const Random_mesh input(seed);
    const Census<Mesh> all(input.mesh);
    if (seed % 3 == 1 || has_nested_components(input.mesh, all)) continue;
    SCOPED_TRACE(describe(seed, input.sketch));
    const Exact_map exact = exact_graph(all);
    Dice dice(seed);
    for (int round = 0; round < 3; ++round) {
      std::vector<Xy> polyline = random_polyline(dice, 8, seed);
      for (Xy& p : polyline) p = input.is_transposed ? Xy{p[1], p[0]} : p;
      check_zone<Point>(input.mesh, exact, polyline);
      if (all.components.size() != 1 || all.halfedges.empty()) continue;
      check_zone<Point>(input.mesh, exact, polyline,
                        ML::Start_at(all.vertices[dice.below(all.vertices.size())]));
    }
    ++(all.components.size() == 1 ? connected : in_pieces);
  }
  EXPECT_GT(std::min(connected, in_pieces), scaled(50));
}

TEST(Zone, GoesOnFromTheOtherCopyOfADoubledVertex) {
  Mesh mesh;
  for (const double x : {-1, 1})
    mesh.add_face(mesh.add_vertex({0, 0}), mesh.add_vertex({x, -x}), mesh.add_vertex({x, x}));
  const auto access = ML::subdivision_access(mesh);
  for (const double x : {-0.5, 0.5}) {
    Zone_log<ML::Subdivision_access<Mesh>> log{&access};
    ML::traverse_along(mesh, std::vector<Point>{{x, 0}, {-x, 0}}, log);
    EXPECT_EQ(sorted(keys_of(log.events, a_face)), keys(mesh.faces()));
  }
}

TEST(Zone, TriangulationsOfEveryDimension) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch = {distinct_grid_points(dice, dice.below(seed % 2 == 0 ? 4 : 20), 6), {}};
    for (Xy& p : sketch.points) p = placed(seed % 5 == 0 ? Xy{p[0], p[0]} : p, seed);
    SCOPED_TRACE(describe(seed, sketch));
    const std::vector<Point> points = points_of<Point>(sketch);
    const Delaunay triangulation(points.begin(), points.end());
    const Census<Delaunay> all(triangulation);
    const Exact_map exact = exact_graph(all);
    for (int round = 0; round < 3; ++round)
      check_zone<Point>(triangulation, exact, random_polyline(dice, 6, seed));
  }
}

TEST(Window, AStartWithoutAnEdgeIsRefusedOnAGraph) {
  const Mesh mesh = mesh_of({{{0, 0}, {1, 0}, {5, 5}}, {{0, 1}}});
  const ML::Window_2 window(CGAL::Bbox_2(0, 0, 9, 9));
  EXPECT_THROW(log_of(mesh, window, ML::Start_at(Mesh::Vertex_index(2))), ML::Invalid_input_error);
  EXPECT_THROW(log_of(mesh, window, ML::Start_at(Mesh::Vertex_index())), ML::Invalid_input_error);
}

TEST(Window, TakesTheConstHandlesOfAPolyhedron) {
  CGAL::Polyhedron_3<Epick> building;
  building.make_triangle({0, 0, 5}, {4, 0, 6}, {0, 4, 7});
  const CGAL::Polyhedron_3<Epick>& roof = building;
  EXPECT_EQ(keys(ML::traverse_vertices(roof, ML::Window_2(Epick::Iso_rectangle_2(1, -1, 9, 9)),
                                       ML::Start_at(roof.facets_begin())))
                .size(),
            1U);
  EXPECT_EQ(keys(ML::traverse_edges(roof, ML::Region(roof.facets_begin(), [](auto) { return true; }))).size(),
            3U);
}

TEST(Region, ChecksItsSeed) {
  const auto never_asked = [](auto) { return ADD_FAILURE(), true; };
  Delaunay triangulation;
  for (const Point& p : {Point(0, 0), Point(1, 0), Point(2, 0), Point(1, 1)}) {
    triangulation.insert(p);
    if (triangulation.dimension() > 0) {
      EXPECT_TRUE(
          ML::traverse_faces(triangulation, ML::Region(triangulation.infinite_face(), never_asked)).empty());
    }
  }
  Mesh mesh = mesh_of(square_grid(4));
  CGAL::Euler::remove_face(mesh.halfedge(Mesh::Face_index(0)), mesh);
  const auto any = [](Mesh::Face_index) { return true; };
  for (const Mesh::Face_index f : {Mesh::Face_index(0), Mesh::Face_index(400)}) {
    EXPECT_THROW(ML::traverse_faces(mesh, ML::Region(f, any)).begin(), ML::Invalid_input_error);
    EXPECT_THROW(log_of(mesh, ML::Window_2(CGAL::Bbox_2(0, 0, 1, 1)), ML::Start_at(f)),
                 ML::Invalid_input_error);
  }
  const auto position =
      ML::traverse_faces(mesh, ML::Region(Mesh::Face_index(1), any)).begin().position_after();
  EXPECT_THROW(ML::traverse_faces(mesh, ML::Region(Mesh::Face_index(2), any), position).begin(),
               ML::Invalid_input_error);
}

TEST(Window, TerrainSeenFromTheSide) {
  CGAL::Surface_mesh<Epick::Point_3> wall;
  for (const Xy& p : square_grid(4).points) wall.add_vertex({p[0], 100 * p[0] * p[1], p[1]});
  using V = decltype(wall)::Vertex_index;
  for (unsigned v = 0; v < 12; ++v) {
    if (v % 4 < 3) wall.add_face(V(v), V(v + 1), V(v + 5), V(v + 4));
  }
  const auto faces = [&](const auto& window) {
    return sorted(
        keys(ML::traverse_faces(wall, window, ML::Start_at(*wall.faces().begin()),
                                CGAL::parameters::geom_traits(CGAL::Projection_traits_xz_3<Epick>()))));
  };
  const std::vector<Key> expected = {{7, 0}, {8, 0}};
  EXPECT_EQ(faces(ML::Window_2(CGAL::Bbox_2(1.5, 2.5, 2.5, 2.75))), expected);
  EXPECT_EQ(faces(ML::Window_2(Epick::Point_3(1.5, -7, 2.5), Epick::Point_3(2.5, 7, 2.75))), expected);
}

Delaunay random_triangulation(std::uint64_t seed) {
  Dice dice(seed);
  Sketch sketch{distinct_grid_points(dice, seed % 10 == 0 ? dice.below(3) : dice.below(50), 8), {}};
  for (Xy& p : sketch.points) p = placed({p[0], seed % 10 == 1 ? p[0] : p[1]}, seed);
  const auto points = points_of<Point>(sketch);
  Delaunay triangulation;
  for (const Point& p : points) triangulation.insert(p);
  return triangulation;
}

TEST(Window, TriangulationsOfEveryDimension) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Delaunay triangulation = random_triangulation(seed);
    const Census<Delaunay> all(triangulation);
    Dice dice(seed);
    for (int round = 0; round < 4; ++round) {
      const CGAL::Bbox_2 box = random_window(dice, 8, seed);
      const Key_sets expected = in_window(
          all, box, [](auto v) { return exact_point(v->point()); }, [](auto) { return false; });
      check_window(triangulation, all, box, expected, dice);
      const ML::Start_at located(triangulation.locate({box.xmax(), box.ymax()}));
      expect_elements(log_of(triangulation, ML::Window_2(box), located), expected);
    }
  }
}

Quasi_planar random_network(std::uint64_t seed, bool may_cross) {
  Sketch sketch = random_plane_graph(seed);
  Dice dice(seed);
  for (int i = 0; may_cross && i < 4; ++i)
    sketch.edges.emplace_back(dice.below(sketch.points.size()), dice.below(sketch.points.size()));
  return {points_of<Point>(sketch), sketch.edges};
}

TEST(Window, QuasiPlanarGraphs) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    const Quasi_planar graph = random_network(seed, seed % 2 == 1);
    const Census<Quasi_planar> all(graph);
    std::set<Quasi_planar::Face> roots;
    for (const auto h : all.halfedges) roots.insert(graph.face(ML::find_root(graph, h)));
    Dice dice(seed);
    const CGAL::Bbox_2 box = random_window(dice, 8);
    expect_elements(log_of(graph, ML::Window_2(box)),
                    in_window(
                        all, box, [&](auto v) { return exact_point(graph.point(v)); },
                        [&](auto f) { return roots.count(f) > 0; }));
  }
}

TEST(Region, MeshesAndTriangulationsAgainstAFloodFill) {
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    const Random_mesh input(seed);
    SCOPED_TRACE(describe(seed, input.sketch));
    Dice dice(seed);
    check_regions(input.mesh, dice);
    check_regions(random_triangulation(seed), dice);
    check_regions<true>(input.mesh, dice);
    check_regions<true>(random_triangulation(seed), dice);
  }
  EXPECT_THROW(
      log_of(Random_mesh(0).mesh, ML::Region(Mesh::Face_index(), [](Mesh::Face_index) { return true; })),
      ML::Invalid_input_error);
}

TEST(Resuming, Graphs) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Random_mesh input(seed);
    SCOPED_TRACE(describe(seed, input.sketch));
    check_resuming(input.mesh, 1 + seed % 5);
    check_resumed_faces(input.mesh);
    check_resuming<Log>(input.mesh, 1 + seed % 5, ML::Part(seed % 2, 2));
    check_resuming(random_triangulation(seed), 1 + seed % 5);
    check_resuming(random_network(seed, true), 1 + seed % 5);
  }
}

TEST(Parts, Graphs) {
  for (std::uint64_t seed = 0; seed < scaled(1000) && !HasFailure(); ++seed) {
    const Random_mesh input(seed);
    SCOPED_TRACE(describe(seed, input.sketch));
    check_parts(input.mesh, 1 + seed % 5);
    check_parts(random_network(seed, true), 1 + seed % 5);
  }
  Mesh islands = mesh_of(sieve(2000));
  check_parts(islands, 3);
  for (const Mesh::Halfedge_index h : islands.halfedges()) {
    if (islands.is_border(h)) CGAL::Euler::fill_hole(h, islands);
  }
  check_parts(islands, 3);
}

TEST(CachedSearch, GivesTheSameOrder) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Mesh mesh = seed < 2 ? mesh_of(comb(500, seed == 0)) : Random_mesh(seed).mesh;
    EXPECT_EQ(log_of(mesh, ML::Cached_search<2>()), log_of(mesh)) << seed;
  }
}

}  // namespace
}  // namespace markless::test::graph_extents_test
