// SPDX-License-Identifier: GPL-3.0-or-later
// The ranges as ranges. Built as C++20.
#include "support/hard_shapes.h"
#include "support/meshes.h"
#include "support/walk_checks.h"

// Clang before 16 cannot compile the views of libstdc++.
#if !defined(__clang__) || __clang_major__ >= 16
#define MARKLESS_HAS_VIEWS
#endif

#include <ranges>

namespace markless::test::ranges_test {
namespace {

using Mesh = CGAL::Surface_mesh<Epick::Point_2>;
using Faces = ML::Face_range<Mesh>;

static_assert(std::ranges::forward_range<Faces> && std::ranges::common_range<Faces>);
static_assert(std::ranges::borrowed_range<Faces>);
static_assert(std::ranges::forward_range<const ML::Edge_range<Mesh, ML::Distance_order, ML::One_way_search>>);
static_assert(std::ranges::forward_range<ML::Vertex_range<ML::Quasi_planar_graph_2<Epick>>>);
static_assert(
    std::is_same_v<std::iterator_traits<Faces::iterator>::iterator_category, std::forward_iterator_tag>);
static_assert(std::is_same_v<Faces::value_type, Mesh::Face_index>);
static_assert(sizeof(Faces::iterator) <= 17 * sizeof(void*));

template <class Structure>
concept Has_range = requires {
  ML::traverse_faces(std::declval<Structure>());
};
static_assert(Has_range<Mesh&> && Has_range<const Mesh&> && Has_range<ML::Subdivision_access<Mesh>>);
static_assert(!Has_range<Mesh>, "a range must not outlive a temporary");

TEST(Ranges, CopiesOfAnIteratorGoOnIndependently) {
  const Mesh mesh = mesh_of(sieve(5));
  const auto range = ML::traverse_edges(mesh);
  const std::vector<Mesh::Edge_index> all(range.begin(), range.end());
  ASSERT_GT(all.size(), 10U);
  auto it = range.begin();
  for (auto expected = all.begin(); expected != all.end(); ++expected) {
    EXPECT_TRUE(std::equal(it, range.end(), expected, all.end()));
    const auto before = it++;
    EXPECT_EQ(*before, *expected);
    EXPECT_EQ(before->idx(), expected->idx());
    EXPECT_TRUE(before != it && std::next(before) == it);
  }
  EXPECT_TRUE(it == range.end());
}

TEST(Ranges, AnIteratorOutlivesItsRange) {
  const Mesh mesh = mesh_of(fan(9, true));
  Faces::iterator it;
  it = ML::traverse_faces(mesh).begin();
  EXPECT_EQ(std::distance(it, Faces::iterator()), 8);
}

TEST(Ranges, AreLazy) {
  // Only a walk that gets to the far end can see what is wrong there.
  Mesh mesh = mesh_of(sieve(100));
  mesh.point(Mesh::Vertex_index(mesh.number_of_vertices() - 1)) = Epick::Point_2(HUGE_VAL, 0);
  const auto faces = ML::traverse_faces(mesh);
  EXPECT_TRUE(std::next(faces.begin(), 50) != faces.end());
  EXPECT_THROW(keys(faces), ML::Non_finite_error);
}

TEST(Ranges, WorkWithStdRanges) {
  const Mesh mesh = mesh_of(sieve(20));
  const auto is_triangle = [&](Mesh::Face_index f) { return mesh.degree(f) == 3; };
  EXPECT_EQ(std::ranges::count_if(ML::traverse_faces(mesh), is_triangle), 20);
  EXPECT_EQ(mesh.degree(*std::ranges::find_if_not(ML::traverse_faces(mesh), is_triangle)), 4U);
#ifdef MARKLESS_HAS_VIEWS
  EXPECT_EQ(
      std::ranges::distance(ML::traverse_faces(mesh) | std::views::filter(is_triangle) | std::views::drop(5)),
      15);
#endif
}

TEST(Visitor, MayHaveOneMemberAndBeATemporaryOrConst) {
  struct Counter {
    std::size_t* count;
    void visit_face(Mesh::Face_index) const { ++*count; }
  };
  const Mesh mesh = mesh_of(fan(9, true));
  std::size_t count = 0;
  const Counter counter{&count};
  ML::traverse(mesh, counter);
  ML::traverse(mesh, Counter{&count});
  EXPECT_EQ(count, 16U);
}

}  // namespace
}  // namespace markless::test::ranges_test
