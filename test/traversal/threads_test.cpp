// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/threads.h"
#include "support/arrangements.h"
#include "support/hard_shapes.h"
#include "support/meshes.h"

#include <CGAL/Delaunay_triangulation_2.h>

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

}  // namespace
}  // namespace markless::test::threads_test
