// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/rounding_oracles.h"

#include <CGAL/Markless/polygon/Polygon_index_2.h>

#include <gtest/gtest.h>

namespace markless::test::index_test {
namespace {

namespace ML = CGAL::Markless;
using Path = std::vector<Xy>;
using Holders = std::vector<std::pair<std::uint32_t, CGAL::Bounded_side>>;

struct Item {
  std::vector<std::vector<Path>> polygons;
  std::vector<Path> lines;
  bool is_filled = false;
};

/// On small grids, where doubles are exact.
bool is_on(const Path& path, bool is_ring, const Xy& p) {
  for (std::size_t i = 0; i < path.size(); ++i) {
    const Xy &a = path[i], &b = path[i + 1 < path.size() ? i + 1 : is_ring ? 0 : i];
    if (cross(a, b, p) == 0 && std::min(a, b) <= p && p <= std::max(a, b)) return true;
  }
  return false;
}

/// By the sum of the angles.
long winding_of(const Path& ring, const Xy& p) {
  double angle = 0;
  for (std::size_t i = 0; i < ring.size(); ++i) {
    const Xy &a = ring[i], &b = ring[(i + 1) % ring.size()];
    angle += std::atan2(cross(p, a, b), (a[0] - p[0]) * (b[0] - p[0]) + (a[1] - p[1]) * (b[1] - p[1]));
  }
  return std::lround(angle / (2 * CGAL_PI));
}

Holders holders_of(const std::vector<Item>& items, const Xy& p) {
  Holders holders;
  for (std::uint32_t i = 0; i < items.size(); ++i) {
    bool is_inside = false, is_touched = false;
    for (const Path& line : items[i].lines) is_touched |= is_on(line, false, p);
    for (const std::vector<Path>& rings : items[i].polygons) {
      const bool is_on_ring =
          std::any_of(rings.begin(), rings.end(), [&](const Path& ring) { return is_on(ring, true, p); });
      long sum = 0, holes = 0;
      for (const Path& ring : rings) sum += winding_of(ring, p);
      for (std::size_t k = 1; k < rings.size(); ++k) holes += winding_of(rings[k], p) != 0;
      is_touched |= is_on_ring;
      is_inside |=
          !is_on_ring && (items[i].is_filled ? winding_of(rings[0], p) != 0 && holes == 0 : sum % 2 != 0);
    }
    if (is_inside || is_touched)
      holders.emplace_back(i, is_inside ? CGAL::ON_BOUNDED_SIDE : CGAL::ON_BOUNDARY);
  }
  return holders;
}

template <class Kernel>
void check_random_shapes(std::size_t seeds) {
  using Point = typename Kernel::Point_2;
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    const auto path = [&] {
      const Xy corner = dice.grid_point(seed % 5 == 0 ? 20 : 2);
      Path points(1 + dice.below(dice.below(40) == 0 ? 400 : 7));
      for (Xy& p : points) p = {corner[0] + dice.below(6), corner[1] + dice.below(6)};
      return points;
    };
    const auto moved = [&](const Path& points) { return placed(Sketch{points, {}}, seed); };
    std::vector<Item> items(dice.below(seed % 5 == 0 ? 300 : 6));
    std::vector<ML::Shape_2<Kernel>> shapes;
    for (Item& item : items) {
      ML::Shape_2<Kernel>& shape = shapes.emplace_back();
      item.is_filled = dice.below(3) == 0;
      if (item.is_filled) shape.fill_rule = ML::Fill_rule::nonzero;
      for (std::size_t count = dice.below(3); count > 0; --count) {
        std::vector<Path> rings;
        item.polygons.emplace_back();
        do {
          rings.push_back(moved(item.polygons.back().emplace_back(path())).points);
        } while (dice.below(3) == 0);
        shape.polygons.push_back(polygon_with_rings<Kernel>(rings));
      }
      if (dice.below(4) == 0) shape.lines.push_back(points_of<Point>(moved(item.lines.emplace_back(path()))));
      if (dice.below(4) == 0)
        shape.points = points_of<Point>(moved(item.lines.emplace_back(1, dice.grid_point(7))));
    }
    const ML::Polygon_index_2 index(shapes);
    EXPECT_EQ(index.size(), items.size());
    for (int round = 0; round < 30; ++round) {
      const std::size_t halves = seed % 5 == 0 ? 52 : 16;
      const Xy p = {dice.below(halves) / 2.0 - 0.5, dice.below(halves) / 2.0 - 0.5};
      const Point query(placed(p, seed)[0], placed(p, seed)[1]);
      Holders found;
      index.for_each(query, [&](std::uint32_t i, CGAL::Bounded_side side) { found.emplace_back(i, side); });
      EXPECT_EQ(found, holders_of(items, p)) << p[0] << ' ' << p[1];
      EXPECT_EQ(index.first(query), found.empty() ? std::nullopt : std::optional(found[0].first));
    }
  }
}

TEST(PolygonIndex, AgainstWindingAngles) {
  check_random_shapes<CGAL::Epick>(scaled(300));
  check_random_shapes<Exact>(scaled(35));
}

TEST(PolygonIndex, TakesPolygonsAndNamesBadOnes) {
  using Index = ML::Polygon_index_2<CGAL::Epick>;
  const auto triangle = polygon_with_rings<CGAL::Epick>({{{0, 0}, {3, 0}, {0, 3}}});
  const std::vector<CGAL::Polygon_2<CGAL::Epick>> rings = {
      {}, triangle.outer_boundary(), triangle.outer_boundary()};
  std::vector<std::uint32_t> found;
  const Index index(rings.begin(), rings.end());
  index.report({1, 2}, std::back_inserter(found));
  index.report({1, std::nextafter(2.0, 3.0)}, std::back_inserter(found));
  EXPECT_EQ(found, (std::vector<std::uint32_t>{1, 2}));
  EXPECT_THROW(index.first({NAN, 0}), ML::Non_finite_error);
  for (const auto& bad : {polygon_with_rings<CGAL::Epick>({{{0, 0}, {HUGE_VAL, 0}, {0, 1}}}),
                          polygon_with_rings<CGAL::Epick>({{}, {{0, 0}, {1, 0}, {0, 1}}})}) {
    try {
      const Index refused(Multipolygon<CGAL::Epick>{triangle, bad});
      ADD_FAILURE() << "no error";
    } catch (const ML::Error& error) {
      EXPECT_EQ(error.indices(), std::vector<std::size_t>{1});
    }
  }
}

}  // namespace
}  // namespace markless::test::index_test
