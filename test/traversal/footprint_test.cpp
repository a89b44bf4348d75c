// SPDX-License-Identifier: GPL-3.0-or-later
// A traversal, or a query of a search tree, allocates nothing and writes nothing. So threads can share them.
//
// While a structure is built, operator new hands out memory from one arena. The arena is then made read-only,
// so that any write to the structure faults, and every further allocation is counted.
#include "support/arrangements.h"
#include "support/flat_subdivisions.h"
#include "support/hard_shapes.h"
#include "support/surfaces.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Delaunay_triangulation_3.h>
#include <CGAL/Delaunay_triangulation_adaptation_policies_2.h>
#include <CGAL/Delaunay_triangulation_adaptation_traits_2.h>
#include <CGAL/Markless/hull/Dynamic_convex_hull_2.h>
#include <CGAL/Markless/search.h>
#include <CGAL/Markless/subdivision/Packed_copy_2.h>
#include <CGAL/Markless/sweep/boolean_operations_2.h>
#include <CGAL/Markless/sweep/map_overlay_2.h>
#include <CGAL/Markless/sweep/round_subdivision_2.h>
#include <CGAL/Markless/traversal.h>
#include <CGAL/Voronoi_diagram_2.h>

#include <gtest/gtest.h>
#include <sys/mman.h>

#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t arena_size = std::size_t{1} << 28;
char* arena = nullptr;
std::size_t arena_used = 0;
bool is_building = false;
std::size_t allocations = 0, allocated_bytes = 0;

void* allocate(std::size_t size) noexcept {
  ++allocations;
  allocated_bytes += size;
  if (!is_building) return std::malloc(size);
  void* block = arena + arena_used;
  arena_used += (size + 16) / 16 * 16;
  return arena_used <= arena_size ? block : nullptr;
}

__attribute__((noinline)) void release(void* block) noexcept {
  if (arena == nullptr || block < arena || block >= arena + arena_size) std::free(block);
}

}  // namespace

void* operator new(std::size_t size, const std::nothrow_t&) noexcept { return allocate(size); }
void* operator new(std::size_t size) {
  if (void* block = allocate(size)) return block;
  throw std::bad_alloc();
}
void operator delete(void* block) noexcept { release(block); }
void operator delete(void* block, std::size_t) noexcept { release(block); }
void operator delete(void* block, const std::nothrow_t&) noexcept { release(block); }

namespace markless::test::footprint_test {
namespace {

namespace ML = CGAL::Markless;

struct Counter {
  std::size_t count = 0;
  template <class T>
  void visit_vertex(const T&) {
    ++count;
  }
  template <class T>
  void visit_edge(const T&) {
    ++count;
  }
  template <class T>
  void visit_face(const T&) {
    ++count;
  }
};

template <class Range>
std::size_t size_of(const Range& range) {
  return std::distance(range.begin(), range.end());
}

/// Returns what `use` does.
template <class Build, class Use>
std::size_t use_read_only(const Build& build, const Use& use) {
  if (arena == nullptr) {
    arena = static_cast<char*>(
        mmap(nullptr, arena_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    if (arena == MAP_FAILED) throw std::bad_alloc();
  }
  const std::size_t used_before = arena_used;
  is_building = true;
  const auto structure = std::make_unique<decltype(build())>(build());
  is_building = false;
  EXPECT_GT(arena_used, used_before + 10000);

  EXPECT_EQ(mprotect(arena, arena_size, PROT_READ), 0);
  const std::size_t allocations_before = allocations, result = use(*structure);
  const std::size_t allocated = allocations - allocations_before;
  EXPECT_EQ(mprotect(arena, arena_size, PROT_READ | PROT_WRITE), 0);
  EXPECT_EQ(allocated, 0U);
  return result;
}

template <class Build, class... Options>
void check_footprint(const Build& build, const Options&... options) {
  Counter counter;
  const std::size_t in_ranges = use_read_only(build, [&](const auto& structure) {
    ML::traverse(structure, counter, options...);
    return size_of(ML::traverse_vertices(structure, options...)) +
           size_of(ML::traverse_edges(structure, options...)) +
           size_of(ML::traverse_faces(structure, options...));
  });
  EXPECT_GT(counter.count, 1000U);
  EXPECT_EQ(in_ranges, counter.count);
}

/// Holes, isolated vertices, and corners that tie.
Sketch mixed() {
  Sketch sketch = sieve(400);
  const std::size_t hub = sketch.points.size();
  const Sketch pinched = fan(30, false);
  for (const Xy& p : pinched.points) sketch.points.push_back({p[0], p[1] + 100});
  for (const auto& [u, v] : pinched.edges) sketch.edges.emplace_back(hub + u, hub + v);
  sketch.points.push_back({-5, -5});
  return sketch;
}

TEST(Footprint, Mesh) {
  check_footprint([] { return mesh_of(mixed()); });
  check_footprint([] { return mesh_of(mixed()); }, ML::Distance_order());
}

TEST(Footprint, Arrangement) {
  check_footprint([] { return arrangement_of(mixed()); });
  check_footprint([] { return arrangement_of(mixed()); }, ML::Distance_order());
  check_footprint([] { return arrangement_of(mixed()); }, ML::Distance_order_from(Epeck::Point_2(4, 1)));
}

TEST(Footprint, WindowsRegionsAndParts) {
  using Mesh = CGAL::Surface_mesh<Epick::Point_2>;
  const ML::Window_2 window(CGAL::Bbox_2(0.5, 0, 600, 110));
  check_footprint([] { return mesh_of(mixed()); }, window);
  check_footprint([] { return mesh_of(mixed()); }, ML::Part(0, 2), ML::Cached_search<>());
  const auto grid = [] { return mesh_of(square_grid(30)); };
  check_footprint(grid, window, ML::Start_at(Mesh::Face_index(0)));
  check_footprint(grid, ML::Region(Mesh::Face_index(1), [](Mesh::Face_index f) { return f % 70 != 0; }));
  check_footprint(grid, ML::Region(
                            Mesh::Face_index(1), [](Mesh::Face_index) { return true; },
                            [](Mesh::Edge_index e) { return e % 7 == 0; }));
}

TEST(Footprint, SurfacesAndCells) {
  check_footprint([] { return crumpled_torus(4, 100); });
  const std::vector<Epick::Point_3> points = points_in_space(3, 500);
  const auto cells = [&] { return CGAL::Delaunay_triangulation_3<Epick>(points.begin(), points.end()); };
  check_footprint(cells);
  check_footprint(cells, ML::Distance_order(), ML::Window_3(CGAL::Bbox_3(1, 0, 0, 5, 5, 3.5)));
}

TEST(Footprint, VoronoiAdaptor) {
  using Delaunay = CGAL::Delaunay_triangulation_2<Epick>;
  const auto points = points_of<Epick::Point_2>(square_grid(30));
  check_footprint([&] {
    return CGAL::Voronoi_diagram_2<Delaunay, CGAL::Delaunay_triangulation_adaptation_traits_2<Delaunay>,
                                   CGAL::Delaunay_triangulation_degeneracy_removal_policy_2<Delaunay>>(
        Delaunay(points.begin(), points.end()));
  });
}

/// Returns how many elements some windows, points and zones have.
template <class Point, class Structure>
std::size_t run_queries(const Structure& structure) {
  Counter counter;
  for (const double x : {0.0, 3.5, 100.0, 299.25}) {
    ML::traverse(structure, counter, ML::Window_2(CGAL::Bbox_2(x, 0, x + 30, 110)));
    counter.count += ML::locate_2(structure, Point(x, 1)).has_face ? 1 : 0;
    ML::traverse_along(structure,
                       std::array<Point, 4>{Point(x, 0), Point(x + 30, 0), Point(0, 100), Point(-5, -5)},
                       counter);
  }
  return counter.count;
}

TEST(Footprint, WindowsPointsAndZones) {
  const auto queries = [](const auto& structure) { return run_queries<Epick::Point_2>(structure); };
  const auto flat = [] {
    Sketch sketch = mixed();
    add_ring(sketch, {{-3, 0.25}, {200, 0.75}, {7, 90}});
    return flat_of(sketch);
  };
  const std::size_t count = use_read_only(flat, queries);
  EXPECT_GT(count, 500U);
  EXPECT_EQ(use_read_only([&] { return ML::make_packed_copy_2(flat()).subdivision; }, queries), count);
  EXPECT_GT(use_read_only([] { return mesh_of(square_grid(30)); }, queries), 500U);
}

TEST(Footprint, TriangulationAndQuasiPlanarGraph) {
  const Sketch sketch = mixed();
  const auto points = points_of<Epick::Point_2>(sketch);
  check_footprint([&] { return CGAL::Delaunay_triangulation_2<Epick>(points.begin(), points.end()); });
  check_footprint([&] { return ML::Quasi_planar_graph_2<Epick>(points, sketch.edges); });
}

template <class Tree, class Input, class Query>
void check_tree(const Input& input, const Query& query) {
  const auto ask = [&](const Tree& tree) {
    std::array<std::uint32_t, 1000> found{};
    return tree.report(query, found.begin()) - found.begin() + tree.count(query);
  };
  EXPECT_GT(use_read_only([&] { return Tree(input); }, ask), 20U);
}

TEST(Footprint, SearchTrees) {
  const Sketch grid = square_grid(20);
  const auto points = points_of<Epick::Point_2>(grid);
  std::vector<Epick::Segment_2> segments;
  std::vector<Epick::Line_2> lines;
  std::vector<Xy> intervals;
  for (const auto& [u, v] : grid.edges) {
    segments.emplace_back(points[u], points[v]);
    intervals.push_back({points[u].x(), points[v].x()});
    if (lines.size() < 80) lines.emplace_back(points[v].x(), 1, -points[v].y());
  }
  // All on ties, which the filters cannot settle.
  const Epick::Iso_rectangle_2 window(2, 3, 15, 11);
  const Epick::Line_2 line(1, 1, -19);
  check_tree<ML::Range_tree_1<Xy>>(grid.points, std::pair(grid.points[2], grid.points[7]));
  check_tree<ML::Kd_tree_2<Epick>>(points, window);
  check_tree<ML::Range_tree_2<Epick>>(points, window);
  check_tree<ML::Quadtree_2<Epick>>(points, window);
  check_tree<ML::Priority_search_tree_2<Epick>>(points, ML::Three_sided_range<double>{9, 3, 11});
  check_tree<ML::Interval_tree<double>>(intervals, 4.0);
  check_tree<ML::Segment_tree<double>>(intervals, 4.0);
  check_tree<ML::Segment_window_tree_2<Epick>>(segments, window);
  check_tree<ML::Partition_tree_2<Epick>>(points, Epick::Triangle_2({0, 0}, {18, 6}, {3, 18}));
  check_tree<ML::Segment_partition_tree_2<Epick>>(segments, line);
  check_tree<ML::Cutting_tree_2<Epick>>(lines, points[20]);
  check_tree<ML::Pair_cutting_tree_2<Epick>>(lines, std::pair(points[20], points[41]));
  EXPECT_GE(use_read_only([&] { return ML::make_bsp_tree_2(segments); },
                          [](const auto& tree) {
                            return size_of(tree.back_to_front({4.5, 7.5}));
                          }),
            segments.size());
}

TEST(Footprint, ADynamicHullWithRoomCopiesNoArray) {
  ML::Dynamic_convex_hull_2<Epick> hull;
  hull.reserve(1000);
  const std::size_t before = allocations;
  for (int i = 0; i < 3000; ++i) {
    if (i >= 1000) hull.erase(Epick::Point_2(i - 1000, (i - 1000) * (i - 1000)));
    hull.insert(Epick::Point_2(i, i * i));
  }
  EXPECT_EQ(allocations, before);
  EXPECT_EQ(hull.corners().size(), 1000U);
}

TEST(Footprint, AUnionOfNestedSquaresIsLinear) {
  const auto bytes_for = [](int count) {
    std::vector<CGAL::Polygon_2<Epick>> squares(count);
    for (int i = 1; i <= count; ++i) squares[i - 1].container() = {{-i, -i}, {i, -i}, {i, i}, {-i, i}};
    std::vector<CGAL::Polygon_with_holes_2<Epick>> united;
    const std::size_t before = allocated_bytes;
    ML::polygon_union_2(squares.begin(), squares.end(), std::back_inserter(united));
    EXPECT_EQ(united.at(0).outer_boundary(), squares.back());
    return allocated_bytes - before;
  };
  EXPECT_LE(bytes_for(5000), 15 * bytes_for(500));
}

TEST(Footprint, TheFeaturesOfDeeplyNestedFacesAreListedOnlyOnRequest) {
  const auto bytes_for = [](int count) {
    const std::size_t before = allocated_bytes;
    ML::Linework_2<Epick> squares, triangle;
    for (int i = 1; i <= count; ++i)
      squares.add_ring(std::vector<Epick::Point_2>{{-i, -i}, {i, -i}, {i, i}, {-i, i}}, i - 1);
    triangle.add_ring(std::vector<Epick::Point_2>{{0.1, 0}, {1 + 0x1p-52, 1}, {0, 0.5}}, 0);
    const auto flat =
        ML::round_subdivision_2(
            ML::map_overlay_2(ML::make_subdivision_2(squares), ML::make_subdivision_2(triangle)).subdivision)
            .subdivision;
    std::size_t deepest = 0;
    for (const auto face : flat.faces()) deepest = std::max(deepest, flat.number_of_features(face));
    EXPECT_EQ(deepest, count + 1);
    const std::size_t bytes = allocated_bytes - before;
    // The faces are numbered from the outside in, and the outermost square is the last.
    for (const auto face : flat.faces()) {
      const auto features = flat.features(face);
      EXPECT_EQ(features.size(), flat.number_of_features(face));
      EXPECT_TRUE(face == 0 || face > static_cast<unsigned>(count) || *features.begin() == count - face);
    }
    return bytes;
  };
  EXPECT_LE(bytes_for(3000), 15 * bytes_for(300));
}

}  // namespace
}  // namespace markless::test::footprint_test
