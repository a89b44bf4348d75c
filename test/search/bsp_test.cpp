// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/search_checks.h"

#include <CGAL/Markless/search/make_bsp_tree.h>

namespace markless::test::bsp_test {
namespace {

using Vector = Exact::Vector_3;
using Polygon = std::vector<Vector>;

Vector lifted(const Exact::Point_2& p) { return {p.x(), p.y(), 0}; }
Vector lifted(const Exact::Point_3& p) { return p - CGAL::ORIGIN; }

/// A segment stands for an upright wall.
Polygon solid(Polygon corners) {
  const Vector up(0, 0, 1);
  return corners.size() == 2 ? Polygon{corners[0] - up, corners[1] - up, corners[1] + up, corners[0] + up}
                             : corners;
}

Vector normal_of(const Polygon& polygon) {
  Vector sum = CGAL::NULL_VECTOR;
  for (std::size_t i = 0; i < polygon.size(); ++i)
    sum += CGAL::cross_product(polygon[i], polygon[(i + 1) % polygon.size()]);
  return sum;
}

/// How far along a ray it hits a convex polygon that is not edge-on.
std::optional<Exact::FT> hit(const Polygon& polygon, const Vector& eye, const Vector& way) {
  const Vector normal = normal_of(polygon);
  if (normal * way == 0) return std::nullopt;
  const Exact::FT distance = normal * (polygon[0] - eye) / (normal * way);
  for (std::size_t i = 0; i < polygon.size(); ++i) {
    if (CGAL::cross_product(polygon[(i + 1) % polygon.size()] - polygon[i],
                            eye + distance * way - polygon[i]) *
            normal <
        0)
      return std::nullopt;
  }
  return distance > 0 ? std::optional(distance) : std::nullopt;
}

/// The fragments add up to the objects. Along rays, they come from far to near, and hit just where the
/// objects do.
template <class ExactPoint, class Tree>
void check_tree(const Tree& tree, const std::vector<Polygon>& objects, const typename Tree::Point& viewpoint,
                const Vector& eye, Dice& dice) {
  const auto order = tree.back_to_front(viewpoint);
  ASSERT_EQ(std::set<std::uint32_t>(order.begin(), order.end()).size(), tree.size());
  std::vector<std::pair<std::size_t, Polygon>> fragments;
  std::map<std::size_t, Vector> areas;
  for (const std::uint32_t fragment : order) {
    Polygon corners;
    for (const ExactPoint& p : tree.template corners<ExactPoint>(fragment)) corners.push_back(lifted(p));
    areas.emplace(tree.object(fragment), CGAL::NULL_VECTOR).first->second +=
        normal_of(fragments.emplace_back(tree.object(fragment), solid(corners)).second);
  }
  ASSERT_EQ(fragments.size(), tree.size());
  ASSERT_EQ(areas.size(), objects.size());
  for (const auto& [object, area] : areas) EXPECT_EQ(area, normal_of(solid(objects[object])));
  for (std::size_t ray = 0; ray < std::min<std::size_t>(objects.size(), 6); ++ray) {
    // Aimed into an object, but at no point that small numbers could give.
    Vector way = CGAL::NULL_VECTOR;
    for (const Vector& corner : objects[ray]) way += (corner - eye) * Exact::FT(dice.unit());
    std::map<std::size_t, Exact::FT> expected, found;
    for (std::size_t i = 0; i < objects.size(); ++i) {
      if (const auto distance = hit(solid(objects[i]), eye, way)) expected[i] = *distance;
    }
    // A ray within the plane of a degenerate or edge-on object may graze others on both sides of it.
    if (expected.count(ray) == 0) continue;
    std::optional<Exact::FT> last;
    for (const auto& [object, polygon] : fragments) {
      const auto distance = hit(polygon, eye, way);
      if (!distance) continue;
      EXPECT_TRUE(!last || *distance <= *last);
      EXPECT_TRUE(found.emplace(object, *distance).second);
      last = distance;
    }
    EXPECT_EQ(found, expected);
  }
}

TEST(Bsp, SegmentsAgainstRayCasting) {
  check_grid_cases(70, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    std::vector<typename K::Segment_2> segments;
    std::vector<Polygon> objects;
    for (const Xy& p : grid.points(30)) {
      const Xy step = grid.dice.grid_point(grid.seed % 4 == 0 ? 20 : 4),
               q = {p[0] + step[0] - 1, p[1] + step[1] - 1};
      segments.emplace_back(grid.point<K>(p), grid.point<K>(q));
      objects.push_back({lifted(grid.point<Exact>(p)), lifted(grid.point<Exact>(q))});
    }
    const auto seed = CGAL::parameters::random_seed(static_cast<unsigned>(grid.seed));
    for (const ML::Bsp_tree_2<K>& tree :
         {ML::make_bsp_tree_2(segments, seed), ML::make_bsp_tree_2<ML::Input_order_splits>(segments),
          ML::make_bsp_tree_2<ML::Low_density_splits>(segments, seed)}) {
      const Xy eye = grid.probe();
      check_tree<Exact::Point_2>(tree, objects, grid.point<K>(eye), lifted(grid.point<Exact>(eye)),
                                 grid.dice);
    }
  });
}

TEST(Bsp, TrianglesAgainstRayCasting) {
  check_grid_cases(50, [](auto kernel, Grid_case grid) {
    using K = decltype(kernel);
    const auto draw = [&] {
      const Xy p = placed(grid.dice.grid_point(grid.size), grid.seed);
      const double z = placed(grid.dice.grid_point(grid.size), grid.seed)[0];
      return std::pair(typename K::Point_3(p[0], p[1], z), Vector(p[0], p[1], z));
    };
    std::vector<typename K::Triangle_3> triangles;
    std::vector<Polygon> objects;
    for (std::size_t count = grid.dice.below(9); count > 0; --count) {
      const auto a = draw(), b = draw(), c = draw();
      triangles.emplace_back(a.first, b.first, c.first);
      objects.push_back({a.second, b.second, c.second});
    }
    for (const ML::Bsp_tree_3<K>& tree :
         {ML::make_bsp_tree_3(triangles), ML::make_bsp_tree_3<ML::Input_order_splits>(triangles),
          ML::make_bsp_tree_3<ML::Useful_splits>(triangles)}) {
      const auto eye = draw();
      check_tree<Exact::Point_3>(tree, objects, eye.first, eye.second, grid.dice);
    }
  });
}

/// The mean over ten seeds of the fragments for each segment.
template <class Policy>
double mean_size(const std::vector<Epick::Segment_2>& segments) {
  std::size_t sum = 0;
  for (unsigned seed = 0; seed < 10; ++seed)
    sum += ML::make_bsp_tree_2<Policy>(segments, CGAL::parameters::random_seed(seed)).size();

  return static_cast<double>(sum) / 10 / static_cast<double>(segments.size());
}

TEST(Bsp, ARandomOrderAndFreeSplitsKeepItSmall) {
  // The line of each of the first half cuts all of the second, unless the lowest of those has shielded them.
  constexpr int n = 200;
  std::vector<Epick::Segment_2> segments;
  segments.reserve(n);
  for (int i = 1; i <= n / 2; ++i) segments.emplace_back(Epick::Point_2(i, -2), Epick::Point_2(i, -1));
  for (int i = 1; i <= n / 2; ++i) segments.emplace_back(Epick::Point_2(0, i), Epick::Point_2(n, i));
  EXPECT_EQ(ML::make_bsp_tree_2<ML::Input_order_splits>(segments).size(), n + n * n / 4);
  EXPECT_LE(mean_size<ML::Random_splits>(segments), 2.1);

  // Long rails, with short sleepers between them. A rail that has been cut twice is a free split.
  segments.clear();
  for (int i = 0; i < n; ++i) {
    if (i % 10 == 0) segments.emplace_back(Epick::Point_2(-1, i - 0.5), Epick::Point_2(n * n, i - 0.5));
    for (int j = 0; j < 5; ++j)
      segments.emplace_back(Epick::Point_2(j * n + i, i), Epick::Point_2(j * n + i, i + 0.25));
  }
  EXPECT_LE(mean_size<ML::Random_splits>(segments), 1.22);
}

/// One in each cell of a grid, turned at random.
std::vector<Epick::Triangle_3> scattered(std::size_t side) {
  Dice dice(side);
  std::vector<Epick::Triangle_3> triangles;
  for (std::size_t x = 0; x < side; ++x) {
    for (std::size_t y = 0; y < side; ++y) {
      const auto corner = [&] {
        return Epick::Point_3{static_cast<double>(x) + dice.unit(), static_cast<double>(y) + dice.unit(),
                              dice.unit()};
      };
      // In braces, every compiler throws the dice in the same order.
      triangles.push_back({corner(), corner(), corner()});
    }
  }
  return triangles;
}

TEST(Bsp, LowDensityGivesLinearSize) {
  for (const std::size_t side : {16, 50}) {
    std::vector<Epick::Segment_2> even;
    for (const Epick::Triangle_3& t : scattered(side))
      even.emplace_back(Epick::Point_2(t[0].x(), t[0].y()), Epick::Point_2(t[1].x(), t[1].y()));
    EXPECT_LE(ML::make_bsp_tree_2<ML::Low_density_splits>(even).size(), 2.5 * even.size());
  }
  // Each is a thousandth of the one before. Without shrinking steps, a quadtree has ten levels for each.
  std::vector<Epick::Segment_2> nested;
  for (double scale = 1; nested.size() < 80; scale /= 1024)
    nested.emplace_back(Epick::Point_2(scale, 0.97 * scale), Epick::Point_2(0.97 * scale, scale));
  EXPECT_LE(ML::make_bsp_tree_2<ML::Low_density_splits>(nested).number_of_nodes(), 8 * nested.size());
}

TEST(Bsp, OnlyUsefulPlanesSplitACell) {
  const auto triangles = scattered(13);
  const auto tree = ML::make_bsp_tree_3<ML::Useful_splits>(triangles);
  EXPECT_LE(tree.size(), 4 * triangles.size());
  // Each node holds a fragment or has two children.
  EXPECT_LT(tree.number_of_nodes(), 2 * tree.size());
}

TEST(Bsp, ADeepTreeNeedsNoDeepStack) {
  std::vector<Epick::Segment_2> segments;
  segments.reserve(1500);
  for (int i = 0; i < 1500; ++i) segments.emplace_back(Epick::Point_2(i, 0), Epick::Point_2(i, 1));
  const auto tree = ML::make_bsp_tree_2<ML::Input_order_splits>(segments);
  std::size_t next = segments.size();
  for (const std::uint32_t fragment : tree.back_to_front({-1, 0})) EXPECT_EQ(tree.object(fragment), --next);
  EXPECT_EQ(next, 0U);
  EXPECT_THROW(tree.back_to_front({NAN, 0}), ML::Non_finite_error);
  segments[3] = {{0, 0}, {HUGE_VAL, 0}};
  EXPECT_THROW(ML::make_bsp_tree_2(segments), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::bsp_test
