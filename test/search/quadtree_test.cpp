// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/search_checks.h"

#include <CGAL/Markless/search/Quadtree_2.h>
#include <CGAL/Markless/triangulation/quadtree_mesh_2.h>

namespace markless::test::quadtree_test {
namespace {

using Point = Epick::Point_2;
using Square = std::array<Exact::Point_2, 2>;

/// Whether b lies on that side of a, and shares a stretch of it.
bool is_beside(const Square& a, const Square& b, int direction) {
  const int axis = direction / 2, way = direction % 2;
  return a[way][axis] == b[1 - way][axis] && a[0][1 - axis] < b[1][1 - axis] &&
         b[0][1 - axis] < a[1][1 - axis];
}

template <class Tree>
void check_nodes(const Tree& tree, const std::vector<Exact::Point_2>& p, std::size_t bucket,
                 std::size_t unbalanced_size) {
  std::vector<Square> squares;
  for (std::uint32_t node = 0; node < tree.number_of_nodes(); ++node)
    squares.push_back(tree.template square<Exact::Point_2>(node));
  for (std::uint32_t node = 0; node < squares.size(); ++node) {
    const Square& s = squares[node];
    std::set<std::uint32_t> expected;
    std::set<Exact::Point_2> distinct;
    for (std::uint32_t i = 0; i < p.size(); ++i) {
      const auto holds = [&](int axis) {
        return p[i][axis] <= s[1][axis] &&
               (p[i][axis] > s[0][axis] || (p[i][axis] == s[0][axis] && s[0][axis] == squares[0][0][axis]));
      };
      if (holds(0) && holds(1)) expected.insert(i), distinct.insert(p[i]);
    }
    ASSERT_EQ(std::set<std::uint32_t>(tree.points(node).begin(), tree.points(node).end()), expected);
    bool has_to_be_split = expected.size() > bucket && distinct.size() > 1;
    for (int direction = 0; direction < 4; ++direction) {
      std::optional<std::uint32_t> neighbor;
      for (std::uint32_t other = 0; other < squares.size(); ++other) {
        if (!is_beside(s, squares[other], direction)) continue;
        if (tree.depth(other) <= tree.depth(node) && (!neighbor || tree.depth(other) > tree.depth(*neighbor)))
          neighbor = other;
        has_to_be_split =
            has_to_be_split || (unbalanced_size > 0 && tree.depth(other) > tree.depth(node) + 1);
      }
      EXPECT_EQ(tree.neighbor(node, static_cast<ML::Compass>(direction)), neighbor);
    }
    EXPECT_EQ(tree.is_leaf(node), !has_to_be_split);
    if (!tree.is_leaf(node)) {
      EXPECT_EQ(tree.parent(tree.child(node, 2)), node);
    }
  }
  EXPECT_EQ(tree.points(tree.root()).size(), p.size());
  EXPECT_TRUE(unbalanced_size == 0 || tree.number_of_nodes() <= 8 * unbalanced_size);
}

template <class Kernel>
void check_tree(const Sketch& sketch, std::size_t bucket) {
  const auto points = points_of<typename Kernel::Point_2>(sketch);
  ML::Quadtree_2<Kernel> tree(points, CGAL::parameters::default_values(), bucket);
  check_nodes(tree, points_of<Exact::Point_2>(sketch), bucket, 0);
  const std::size_t before = tree.number_of_nodes();
  tree.balance();
  check_nodes(tree, points_of<Exact::Point_2>(sketch), bucket, before);
  for (std::uint32_t i = 0; i < points.size(); ++i) {
    const std::uint32_t leaf = tree.locate(points[i]);
    EXPECT_TRUE(tree.is_leaf(leaf) && std::count(tree.points(leaf).begin(), tree.points(leaf).end(), i) == 1);
    check_query(tree, typename Kernel::Iso_rectangle_2(points[i], points[i]),
                [&](std::size_t j) { return points[j] == points[i]; });
  }
}

TEST(Quadtree, RandomAgainstItsDefinition) {
  check_grid_cases(140, [](auto kernel, Grid_case grid) {
    check_tree<decltype(kernel)>(placed(Sketch{grid.points(16), {}}, grid.seed), 1 + grid.seed % 4 / 3);
  });
}

TEST(Quadtree, PointsFarCloserThanTheirExtent) {
  check_tree<Epick>({{{0, 0}, {0x1p-70, 0}, {0x1p-33, 0x1p-32}, {1, 1}}, {}}, 1);
  check_tree<Epick>({{{1e300, 0}, {1e300, 1e-300}, {1e300, 3e-300}}, {}}, 1);
  const std::vector<Point> extremes = {
      {-DBL_MAX, DBL_MAX}, {DBL_MAX, -DBL_MAX}, {0, 0}, {0x1p-1074, 0}, {0x1p-1073, 0}};
  const ML::Quadtree_2<Epick> tree(extremes);
  EXPECT_EQ(tree.depth(tree.locate(extremes[3])), 2099U);
  EXPECT_EQ(tree.count({0x1p-1074, 0, 1, 1}), 2U);
  EXPECT_THROW(ML::Quadtree_2<Epick>(extremes, CGAL::parameters::default_values(), 0),
               ML::Invalid_input_error);
}

/// Right isosceles triangles that meet side to side and fill a square, with every edge among their sides.
void check_mesh(const Sketch& sketch, const ML::Quadtree_mesh_2<Epick>& mesh) {
  std::set<std::pair<Xy, Xy>> sides;
  double area = 0;
  for (const ML::Index_triple& t : mesh.triangles) {
    std::multiset<double> lengths;
    for (std::size_t i = 0; i < 3; ++i) {
      const Point &p = mesh.points[t[i]], &q = mesh.points[t[(i + 1) % 3]];
      lengths.insert(CGAL::squared_distance(p, q));
      EXPECT_TRUE(sides.insert({{p.x(), p.y()}, {q.x(), q.y()}}).second);
    }
    const double leg = *lengths.begin();
    EXPECT_EQ(lengths, (std::multiset<double>{leg, leg, 2 * leg}));
    EXPECT_EQ(CGAL::area(mesh.points[t[0]], mesh.points[t[1]], mesh.points[t[2]]), leg / 2);
    area += leg / 2;
  }
  const Point low = mesh.points.front(), high = mesh.points.back();
  EXPECT_EQ(area, (high.x() - low.x()) * (high.y() - low.y()));
  for (const auto& [p, q] : sides) {
    const auto is_on_rim = [&, p = p, q = q](int axis) {
      return p[axis] == q[axis] && (p[axis] == low[axis] || p[axis] == high[axis]);
    };
    EXPECT_TRUE(sides.count({q, p}) == 1 || is_on_rim(0) || is_on_rim(1));
  }
  for (const auto& [u, v] : sketch.edges) {
    const Xy from = std::min(sketch.points[u], sketch.points[v]),
             to = std::max(sketch.points[u], sketch.points[v]);
    std::vector<Xy> chain;
    for (const Point& p : mesh.points) {
      if (const Xy q = {p.x(), p.y()}; from <= q && q <= to && cross(from, to, q) == 0) chain.push_back(q);
    }
    ASSERT_TRUE(!chain.empty() && chain.front() == from && chain.back() == to);
    for (std::size_t i = 1; i < chain.size(); ++i)
      EXPECT_GE(sides.count({chain[i - 1], chain[i]}) + sides.count({chain[i], chain[i - 1]}), 1U);
  }
}

TEST(QuadtreeMesh, RandomEdges) {
  for (std::uint64_t seed = 0; seed < scaled(200) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch;
    for (std::size_t count = 1 + dice.below(8); count > 0; --count) {
      const Xy p = dice.grid_point(1 + seed % 40), way = dice.grid_point(3);
      const double length = static_cast<double>(dice.below(12));
      sketch.edges.emplace_back(sketch.points.size(), sketch.points.size() + 1);
      sketch.points.insert(sketch.points.end(),
                           {p, {p[0] + length * (way[0] - 1), p[1] + length * (way[1] - 1)}});
    }
    SCOPED_TRACE(describe(seed, sketch));
    const ML::Quadtree_mesh_2<Epick> mesh = ML::quadtree_mesh_2(kernel_segments<Epick>(sketch));
    check_mesh(sketch, mesh);
    EXPECT_EQ(ML::quadtree_mesh_2(kernel_segments<CGAL::Epeck>(sketch)).triangles, mesh.triangles);
  }
}

TEST(QuadtreeMesh, IsCoarseAwayFromTheEdges) {
  const auto triangles = [](double far) {
    return ML::quadtree_mesh_2(kernel_segments<Epick>({{{0, 0}, {1, 1}, {far, far}}, {{0, 1}, {2, 2}}}))
        .triangles.size();
  };
  EXPECT_EQ(triangles(1), 2U);
  const std::vector<Epick::Segment_2> copies(100000, Epick::Segment_2(Point(0, 0), Point(512, 0)));
  EXPECT_EQ(ML::quadtree_mesh_2(copies).triangles, ML::quadtree_mesh_2(std::array{copies[0]}).triangles);
  EXPECT_LE(triangles(0x1p29), 3.5 * triangles(0x1p10));
  EXPECT_TRUE(ML::quadtree_mesh_2(std::vector<Epick::Segment_2>()).points.empty());
}

TEST(QuadtreeMesh, NamesTheEdgeThatItRefuses) {
  for (const Xy& end : {Xy{2, 1}, Xy{0.5, 0.5}, Xy{0, 1 + 0x1p-52}, Xy{1e300, 0}})
    EXPECT_EQ(refusal_of([&] {
                ML::quadtree_mesh_2(kernel_segments<Epick>({{{0, 0}, {0, 4}, end}, {{0, 1}, {0, 2}}}));
              }),
              Indices{1});
  EXPECT_THROW(ML::quadtree_mesh_2(kernel_segments<Epick>({{{-5e8, -5e8}, {5e8, 5e8}}, {{0, 1}}})),
               ML::Size_error);
}

}  // namespace
}  // namespace markless::test::quadtree_test
