// SPDX-License-Identifier: GPL-3.0-or-later
// Walks on packed maps with long chains, and the packed copies of other structures.
#include "support/arrangements.h"
#include "support/extent_oracles.h"
#include "support/long_chains.h"
#include "support/packed_maps.h"

#include <CGAL/Markless/core/Counting_traits_2.h>
#include <CGAL/Markless/sweep/pack_arrangement_2.h>

#include <cstring>

namespace markless::test::chains_test {
namespace {

/// The ranges skip what a visitor of halfedges must see, and yet they report the same in the same order.
template <class... Options>
void check_skipping(const Packed& map, const Options&... options) {
  const Events all = log_of(map, options...);
  EXPECT_EQ(keys(ML::traverse_vertices(map, options...)), keys_of(all, a_vertex));
  EXPECT_EQ(keys(ML::traverse_edges(map, options...)), keys_of(all, an_edge));
  EXPECT_EQ(keys(ML::traverse_faces(map, options...)), keys_of(all, a_face));
}

/// The tree edge of each face, and all halfedges, in the numbers of the flat subdivision.
template <class Map, class ToFlat>
std::multiset<Event> tree_of(const Map& map, const CGAL::Bbox_2& box, const ToFlat& to_flat) {
  Record<ML::Subdivision_access<Map>> record;
  ML::traverse(map, record, ML::Window_2(box));
  check_tree(ML::subdivision_access(map), record);
  std::multiset<Event> tree;
  for (const auto& entry : record.tree_edges) tree.emplace(a_face, entry ? key(to_flat(*entry)) : Key(0, 1));
  for (const auto& h : record.halfedges) tree.emplace(a_halfedge, key(to_flat(h)));
  return tree;
}

template <class Model>
struct Edge_log {
  void visit_edge(typename Model::Edge e) { events.emplace_back(an_edge, key(e)); }
  void visit_face(typename Model::Face f) { events.emplace_back(a_face, key(f)); }

  const Model* access = nullptr;
  Events events = {};
};

TEST(Chains, WindowsAgainstBruteForce) {
  for (std::uint64_t seed = 0; seed < scaled(500) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(winding_map(seed), seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = unlabelled(sketch);
    const ML::Packed_copy_2<Flat> copy = ML::internal::packed_copy(flat, packing(seed));
    const Packed& map = copy.subdivision;
    const Census<Packed> all(map);
    check_skipping(map);
    Dice dice(seed);
    for (int round = 0; round < 4; ++round) {
      const CGAL::Bbox_2 box = random_window(dice, 16, seed);
      SCOPED_TRACE(box);
      expect_elements(
          log_of(map, ML::Window_2(box)),
          in_window(
              all, box, [&](auto v) { return map.point<Exact::Point_2>(v); }, [](auto f) { return f == 0; }));
      check_skipping(map, ML::Window_2(box));
      EXPECT_EQ(tree_of(map, box, [&](auto h) { return copy.halfedges[h]; }),
                tree_of(flat, box, [](auto h) { return h; }));
      if (round > 0) continue;
      check_resuming<Edge_log>(map, 1 + seed % 3, ML::Window_2(box));
      check_resumed_faces(map, ML::Window_2(box));
    }
  }
}

TEST(Chains, WindowsWithMoreFacesOnThePerimeterThanTheTableHolds) {
  for (std::uint64_t seed = 0; seed < scaled(20) && !HasFailure(); ++seed) {
    Sketch sketch = winding_map(seed);
    for (int i = 0; i <= 32; ++i) {
      add_path(sketch, {{0.5 * i, 0}, {0.5 * i, 16}});
      if (seed % 2 == 0) add_path(sketch, {{0, 0.5 * i}, {16, 0.5 * i}});
    }
    SCOPED_TRACE(describe(seed, sketch));
    const Flat flat = unlabelled(sketch);
    const ML::Packed_copy_2<Flat> copy = ML::internal::packed_copy(flat, packing(seed));
    const CGAL::Bbox_2 box(0.75, 1 + 0.25 * static_cast<double>(seed % 3), 15.5, 14.5);
    EXPECT_EQ(tree_of(copy.subdivision, box, [&](auto h) { return copy.halfedges[h]; }),
              tree_of(flat, box, [](auto h) { return h; }));
    check_skipping(copy.subdivision, ML::Window_2(box));
  }
}

TEST(Chains, WholeWalksPartsAndRegions) {
  for (std::uint64_t seed = 0; seed < scaled(150) && !HasFailure(); ++seed) {
    const Sketch sketch = winding_map(seed);
    SCOPED_TRACE(describe(seed, sketch));
    const Packed map = packed_of(unlabelled(sketch), seed);
    check_traversal(map, Inventory<Packed::Edge>{[](Packed::Edge e) { return key(e); }, keys(map.vertices()),
                                                 keys(map.edges()), keys(map.faces())});
    check_resuming<Edge_log>(map, 1 + seed % 3);
    check_resumed_faces(map);
    check_parts(map, 1 + seed % 4);
    Dice dice(seed);
    check_regions(map, dice,
                  [&](auto v) { return map.is_isolated(v) ? std::optional(map.face(v)) : std::nullopt; });
  }
}

struct Tree_edges {
  void enter_face(Packed::Face, std::optional<Packed::Halfedge> entry) { entries.push_back(entry); }
  std::vector<std::optional<Packed::Halfedge>> entries;
};

TEST(Chains, FacesAloneHaveTheTreeEdgesOfTheTour) {
  const Packed map = packed_of(unlabelled(winding_map(6)));
  Tree_edges alone;
  ML::traverse(map, alone);
  EXPECT_GT(alone.entries.size(), 5U);
  EXPECT_EQ(alone.entries, Census<Packed>(map).tree_edges);
}

/// A jagged coast of many edges, with a row of islands and one of points beside it.
Sketch coast(int length) {
  Sketch sketch;
  std::vector<Xy> ring = {{1.0 * length, -500}, {0, -500}};
  for (int x = 0; x < length; ++x) {
    ring.push_back({1.0 * x, 1.0 * (x % 3)});
    if (x % 10 != 0) continue;
    add_ring(sketch, {{x + 0.0, 5}, {x + 1.0, 4}, {x + 1.0, 6}});
    sketch.points.push_back({x + 0.0, 8});
  }
  add_ring(sketch, ring);
  return sketch;
}

// The points far from the window are moved into it, behind the back of the boxes. A walk that read one would
// report it.
TEST(Chains, AWindowReadsNoPointThatIsFarAway) {
  std::string bytes = packed_bytes(unlabelled(coast(20000)));
  const Packed map(bytes);
  const ML::Window_2 window(CGAL::Bbox_2(9000.5, -3, 9030.5, 9));
  const auto walk = [&] {
    return std::tuple(keys(ML::traverse_vertices(map, window)), keys(ML::traverse_edges(map, window)),
                      keys(ML::traverse_faces(map, window)));
  };
  const auto before = walk();
  EXPECT_EQ(std::get<2>(before).size(), 6U);
  std::size_t moved = 0;
  for (const Packed::Vertex v : map.vertices()) {
    // The walk does look at the start of a cycle, and at the stretch of the two long edges.
    if (const double x = map.point(v).x(); std::fabs(x - 9000) < 400 || x < 400 || x > 19600) continue;
    const double inside[] = {9010.25, 3};
    std::memcpy(bytes.data() + (ML::internal::Insider::sections(map).record(ML::internal::packed::points, v) -
                                bytes.data()),
                inside, sizeof inside);
    ++moved;
  }
  EXPECT_GT(moved, 25000U);
  EXPECT_EQ(walk(), before);
}

TEST(Chains, ACycleThatCrossesTheWindowOftenCostsNearlyLinearTime) {
  using Traits = ML::Counting_traits_2<CGAL::Epick>;
  for (const bool is_bit_reversed : {false, true}) {
    const auto work = [&](std::size_t n) {
      const std::string bytes = packed_bytes(unlabelled(comb(n, is_bit_reversed)));
      const ML::Packed_subdivision_2<Traits> map(bytes);
      Traits::reset();
      keys(ML::traverse_edges(map, ML::Window_2(CGAL::Bbox_2(-0.75, -1e9, -0.25, 1e9))));
      std::uint64_t calls = 0;
      for (const ML::Predicate_counts& row : Traits::counts()) calls += row.calls();
      EXPECT_GT(calls, n / 4);
      return calls;
    };
    EXPECT_LE(work(scaled(40000)), 15 * work(scaled(4000)));
  }
}

TEST(Chains, TakeLittleMoreThanTheirPoints) {
  const Flat flat = unlabelled(spiral(20000));
  EXPECT_LE(packed_bytes(flat).size(), 22 * flat.number_of_edges());
}

TEST(PackedCopy, LeadsBackToAnArrangement) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    const Sketch sketch = placed(random_segments(seed), safe_placement(seed));
    SCOPED_TRACE(describe(seed, sketch));
    const Segment_arrangement arrangement = arrangement_of(sketch);
    const ML::Packed_copy_2<Segment_arrangement> copy = ML::make_packed_copy_2(arrangement);
    const Packed& map = copy.subdivision;
    ASSERT_EQ(std::tuple(map.number_of_vertices(), map.number_of_halfedges(), map.number_of_faces()),
              std::tuple(arrangement.number_of_vertices(), arrangement.number_of_halfedges(),
                         arrangement.number_of_faces()));
    for (const Packed::Vertex v : map.vertices())
      EXPECT_EQ(map.point<Exact::Point_2>(v), exact_point(copy.vertices[v]->point()));
    for (const Packed::Halfedge h : map.halfedges()) {
      EXPECT_TRUE(copy.halfedges[h]->target() == copy.vertices[map.target(h)] &&
                  copy.halfedges[h]->next() == copy.halfedges[map.next(h)] &&
                  copy.halfedges[h]->face() == copy.faces[map.face(h)]);
    }
  }
}

TEST(PackedCopy, RefusesAVertexThatDoublesCannotGive) {
  using Segment = Segment_arrangement::X_monotone_curve_2;
  const Epeck::Point_2 third(Epeck::FT(1) / 3, 0);
  Segment_arrangement end, split, alone;
  CGAL::insert(end, Segment({0, 0}, third));
  CGAL::insert(split, Segment({0, 0}, {1, 0}));
  for (Segment_arrangement* arrangement : {&split, &alone}) CGAL::insert_point(*arrangement, third);
  for (const Segment_arrangement* arrangement : {&end, &split, &alone})
    EXPECT_THROW(ML::make_packed_copy_2(*arrangement), ML::Invalid_input_error);
}

}  // namespace
}  // namespace markless::test::chains_test
