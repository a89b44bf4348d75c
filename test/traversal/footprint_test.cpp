// SPDX-License-Identifier: GPL-3.0-or-later
// A traversal allocates nothing and writes nothing.
//
// While a structure is built, operator new hands out memory from one arena. The arena is then made read-only,
// so that any write to the structure faults, and every further allocation is counted.
#include "support/arrangements.h"
#include "support/hard_shapes.h"
#include "support/meshes.h"

#include <CGAL/Delaunay_triangulation_2.h>
#include <CGAL/Markless/traversal.h>

#include <gtest/gtest.h>
#include <sys/mman.h>

#include <cstdlib>
#include <new>

namespace {

constexpr std::size_t arena_size = std::size_t{1} << 28;
char* arena = nullptr;
std::size_t arena_used = 0;
bool is_building = false;
std::size_t allocations = 0;

void* allocate(std::size_t size) noexcept {
  ++allocations;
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

template <class Build, class... Options>
void check_footprint(const Build& build, const Options&... options) {
  if (arena == nullptr) {
    arena = static_cast<char*>(
        mmap(nullptr, arena_size, PROT_READ | PROT_WRITE, MAP_PRIVATE | MAP_ANONYMOUS, -1, 0));
    ASSERT_NE(arena, MAP_FAILED);
  }
  const std::size_t used_before = arena_used;
  is_building = true;
  const auto structure = std::make_unique<decltype(build())>(build());
  is_building = false;
  ASSERT_GT(arena_used, used_before + 10000);

  ASSERT_EQ(mprotect(arena, arena_size, PROT_READ), 0);
  const std::size_t allocations_before = allocations;
  Counter counter;
  ML::traverse(*structure, counter, options...);
  const std::size_t in_ranges = size_of(ML::traverse_vertices(*structure, options...)) +
                                size_of(ML::traverse_edges(*structure, options...)) +
                                size_of(ML::traverse_faces(*structure, options...));
  const std::size_t allocated = allocations - allocations_before;
  ASSERT_EQ(mprotect(arena, arena_size, PROT_READ | PROT_WRITE), 0);

  EXPECT_EQ(allocated, 0U);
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
}

TEST(Footprint, TriangulationAndQuasiPlanarGraph) {
  const Sketch sketch = mixed();
  const auto points = points_of<Epick::Point_2>(sketch);
  check_footprint([&] { return CGAL::Delaunay_triangulation_2<Epick>(points.begin(), points.end()); });
  check_footprint([&] { return ML::Quasi_planar_graph_2<Epick>(points, sketch.edges); });
}

}  // namespace
}  // namespace markless::test::footprint_test
