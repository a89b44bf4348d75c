// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/threads.h"
#include "support/arrangements.h"
#include "support/hard_shapes.h"
#include "support/meshes.h"

#include "support/packed_maps.h"
#include "support/surfaces.h"
#include "support/voronoi_walks.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Delaunay_triangulation_adaptation_policies_2.h>
#include <CGAL/Delaunay_triangulation_adaptation_traits_2.h>
#include <CGAL/boost/graph/Euler_operations.h>

#include <tbb/global_control.h>
#include <tbb/task_arena.h>

namespace markless::test::threads_test {
namespace {

template <class Structure>
void check_both_orders(const Structure& structure) {
  check_shared_walks(structure);
  check_shared_walks(structure, ML::Distance_order());
}

TEST(Threads, Arrangement) {
  for (std::uint64_t seed = 0; seed < scaled(100); ++seed)
    check_both_orders(arrangement_of(placed(random_segments(seed), safe_placement(seed))));
}

TEST(Threads, SegmentsThatHaveNotCachedTheirLines) {
  // This way of inserting calls no predicate on the curves, and all corners of the face tie at one vertex.
  Segment_arrangement arrangement;
  const Epeck::Point_2 hub(0, 0), low(9, -9), high(9, 9);
  const auto base = arrangement.insert_in_face_interior(Segment_arrangement::X_monotone_curve_2(hub, low),
                                                        arrangement.unbounded_face());
  const auto side = arrangement.insert_from_left_vertex({low, high}, base);
  arrangement.insert_at_vertices({hub, high}, side, base->twin());
  for (int y = 4; y > -5; --y) arrangement.insert_from_left_vertex({hub, Epeck::Point_2(5, y)}, base->prev());
  check_shared_walks(arrangement);
  EXPECT_TRUE(arrangement.is_valid());
}

TEST(Threads, MeshTriangulationAndGraph) {
  const Sketch sketch = sieve(2000);
  const auto points = points_of<Epick::Point_2>(sketch);
  check_both_orders(mesh_of(sketch));
  check_both_orders(CGAL::Delaunay_triangulation_2<Epick>(points.begin(), points.end()));
  check_shared_walks(ML::Quasi_planar_graph_2<Epick>(points, sketch.edges));
}

TEST(Threads, ShareOneWalk) {
  for (std::uint64_t seed = 0; seed < scaled(300) && !HasFailure(); ++seed) {
    const Sketch sketch = seed == 0 ? sieve(3000) : seed == 1 ? square_grid(60) : random_plane_graph(seed);
    SCOPED_TRACE(seed);
    const auto points = points_of<Epick::Point_2>(sketch);
    auto mesh = mesh_of(sketch);
    for (const auto h : mesh.halfedges()) {
      if (seed % 3 == 0 && mesh.is_border(h)) CGAL::Euler::fill_hole(h, mesh);
    }
    check_threads(mesh);
    check_threads(CGAL::Delaunay_triangulation_2<Epick>(points.begin(), points.end()));
    check_threads(arrangement_of(sketch));
    const Packed packed = packed_of(flat_of(sketch));
    check_threads(packed);
    const ML::Part part(seed % 3, 3);
    EXPECT_EQ(log_of_threads(packed, 2, part), sorted(log_of(packed, part)));
    EXPECT_EQ(log_of_threads(mesh, 2, part), sorted(log_of(mesh, part)));
  }
}

struct Cell_list {
  template <class Cell>
  void visit_cell(const Cell& c) {
    cells.push_back(key(c));
  }
  static Cell_list split() { return {}; }
  void join(const Cell_list& other) { cells.insert(cells.end(), other.cells.begin(), other.cells.end()); }

  std::vector<Key> cells;
};

TEST(Threads, InSpace) {
  const Surface torus = crumpled_torus(4, 40);
  check_shared_walks(torus);
  check_threads(torus);
  const std::vector<Epick::Point_3> points = points_in_space(5, 500);
  const CGAL::Delaunay_triangulation_3<Epick> delaunay(points.begin(), points.end());
  Cell_list list;
  walk_on_threads(delaunay, list, 3);
  EXPECT_EQ(sorted(list.cells), sorted(keys(delaunay.finite_cell_handles())));
}

TEST(Threads, AVoronoiAdaptorWithACache) {
  using Delaunay = CGAL::Delaunay_triangulation_2<Epick>;
  using Diagram =
      CGAL::Voronoi_diagram_2<Delaunay, CGAL::Delaunay_triangulation_adaptation_traits_2<Delaunay>,
                              CGAL::Delaunay_triangulation_caching_degeneracy_removal_policy_2<Delaunay>>;
  const auto points = points_of<Epick::Point_2>(square_grid(40));
  const Diagram diagram(Delaunay(points.begin(), points.end()));
  Voronoi_log<Diagram> shared, alone;
  walk_on_threads(diagram, shared, 3);
  ML::traverse(diagram, alone);
  EXPECT_EQ(shared.all(), alone.all());
}

struct Shared_count {
  template <class Face>
  void visit_face(const Face&) {
    if (++faces == fails_at) throw std::range_error("enough");
  }

  std::size_t fails_at = 0;
  std::atomic<std::size_t> faces = 0;
};

TEST(ParallelTag, ReportsEachElementOnce) {
  const auto mesh = mesh_of(square_grid(100));
  const auto access = ML::subdivision_access(mesh);
  const tbb::global_control allowed(tbb::global_control::max_allowed_parallelism, 4);
  for (const int threads : {1, 4}) {
    Log<std::decay_t<decltype(access)>> log{&access};
    Shared_count count;
    tbb::task_arena(threads).execute([&] {
      ML::traverse<CGAL::Parallel_tag>(mesh, log);
      ML::traverse<CGAL::Parallel_tag>(mesh, count);
      ML::traverse<CGAL::Sequential_tag>(mesh, count);
    });
    EXPECT_EQ(sorted(log.events), sorted(log_of(mesh)));
    EXPECT_EQ(count.faces, 2 * mesh.number_of_faces());
  }
}

TEST(ParallelTag, PassesErrorsOn) {
  auto mesh = mesh_of(square_grid(100));
  EXPECT_THROW(ML::traverse<CGAL::Parallel_tag>(mesh, Shared_count{5000}), std::range_error);
  mesh.point(*std::next(mesh.vertices().begin(), 5050)) = {NAN, 0};
  EXPECT_THROW(ML::traverse<CGAL::Parallel_tag>(mesh, Shared_count()), ML::Error);
}

}  // namespace
}  // namespace markless::test::threads_test
