// SPDX-License-Identifier: GPL-3.0-or-later
// The Boolean operations that follow rings, against those that sweep everything.
#include "support/rounding_oracles.h"

#include <CGAL/Markless/sweep/boolean_operations_2.h>

#include <gtest/gtest.h>

#include <list>

namespace markless::test::shortcuts_test {
namespace {

namespace ML = CGAL::Markless;
using Kernel = CGAL::Epick;
using Polygons = Multipolygon<Kernel>;
using Ring = std::vector<Xy>;

/// The same for results that differ only in their order, and in where their rings start.
template <class K>
std::vector<std::vector<Ring>> canonical(const Multipolygon<K>& polygons) {
  std::vector<std::vector<Ring>> all;
  for (const auto& polygon : polygons) {
    auto& rings = all.emplace_back();
    ML::internal::for_each_ring(polygon, [&](const auto& given, bool) {
      Ring& ring = rings.emplace_back();
      for (const auto& p : given) ring.push_back({p.x(), p.y()});
      std::rotate(ring.begin(), std::min_element(ring.begin(), ring.end()), ring.end());
    });
    std::sort(rings.begin() + 1, rings.end());
  }
  std::sort(all.begin(), all.end());
  return all;
}

/// Returns whether the intersection takes the shortcut.
bool expect_as_swept(const Polygons& a, const Polygons& b) {
  std::array<Polygons, 4> quick, swept;
  ML::polygon_union_2(a, b, std::back_inserter(quick[0]));
  ML::polygon_intersection_2(a, b, std::back_inserter(quick[1]));
  ML::polygon_difference_2(a, b, std::back_inserter(quick[2]));
  ML::polygon_symmetric_difference_2(a, b, std::back_inserter(quick[3]));
  ML::polygon_union_2<ML::Plane_sweep>(a, b, std::back_inserter(swept[0]));
  ML::polygon_intersection_2<ML::Plane_sweep>(a, b, std::back_inserter(swept[1]));
  ML::polygon_difference_2<ML::Plane_sweep>(a, b, std::back_inserter(swept[2]));
  ML::polygon_symmetric_difference_2<ML::Plane_sweep>(a, b, std::back_inserter(swept[3]));
  for (std::size_t i = 0; i < 4; ++i) {
    EXPECT_TRUE(canonical(quick[i]) == canonical(swept[i])) << "operation " << i << " on\n"
                                                            << wkt_of(a) << '\n'
                                                            << wkt_of(b) << "\ngives\n"
                                                            << wkt_of(quick[i]) << "\nnot\n"
                                                            << wkt_of(swept[i]);
  }
  return ML::internal::Ring_overlay<Kernel>().compute(a, b, ML::internal::in_both);
}

Ring star(Dice& dice, std::size_t count, const Xy& center, double size, double depth) {
  Ring ring;
  for (std::size_t i = 0; i < count; ++i) {
    const double angle = 2 * CGAL_PI * (i + 0.8 * dice.unit()) / count,
                 radius = size * (1 - depth * dice.unit());
    ring.push_back({center[0] + radius * std::cos(angle), center[1] + radius * std::sin(angle)});
  }
  if (dice.below(2) == 0) std::reverse(ring.begin(), ring.end());
  if (dice.below(4) == 0) ring.push_back(ring.front());
  return ring;
}

/// `ring(dice)` gives each ring. Returns the share of the pairs that take the shortcut.
template <class MakeRing>
double check_random_pairs(std::size_t seeds, std::size_t most_polygons, const MakeRing& ring) {
  std::size_t quick = 0;
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::array<Polygons, 2> operands;
    for (Polygons& operand : operands) {
      for (std::size_t count = dice.below(20) == 0 ? 0 : 1 + dice.below(most_polygons); count > 0; --count) {
        std::vector<Ring> rings = {ring(dice, seed)};
        while (dice.below(4) == 0) rings.push_back(ring(dice, seed));
        operand.push_back(polygon_with_rings<Kernel>(rings));
      }
    }
    quick += expect_as_swept(operands[0], operands[1]);
  }
  return static_cast<double>(quick) / static_cast<double>(seeds);
}

TEST(Shortcuts, StarsThatCrossAndNest) {
  EXPECT_EQ(check_random_pairs(scaled(300), 3,
                               [](Dice& dice, std::uint64_t) {
                                 return star(dice, 3 + dice.below(20), {dice.unit(), dice.unit()},
                                             0.1 + 3 * dice.unit() * dice.unit(), 0.5);
                               }),
            1);
}

TEST(Shortcuts, RingsThatCrossThemselves) {
  EXPECT_EQ(check_random_pairs(scaled(200), 2,
                               [](Dice& dice, std::uint64_t) {
                                 Ring ring(3 + dice.below(5));
                                 for (Xy& p : ring) p = {dice.unit(), dice.unit()};
                                 return ring;
                               }),
            1);
}

TEST(Shortcuts, MorePolygonsThanBits) {
  EXPECT_GT(check_random_pairs(scaled(25), 120,
                               [](Dice& dice, std::uint64_t) {
                                 return star(dice, 3 + dice.below(4), {9 * dice.unit(), 9 * dice.unit()},
                                             dice.below(30) == 0 ? 5 : 0.1 + dice.unit(), 0.3);
                               }),
            0.7);
}

TEST(Shortcuts, SmallGrids) {
  const double share = check_random_pairs(scaled(1500), 1, [](Dice& dice, std::uint64_t seed) {
    Ring ring(1 + dice.below(5));
    for (Xy& p : ring) p = placed(dice.grid_point(seed % 2 == 0 ? 6 : 30), seed / 2);
    return ring;
  });
  EXPECT_GT(share, 0.15);
  EXPECT_LT(share, 0.85);
}

/// These touch, overlap, fold back and cross three at a point, but most of their edges meet nothing.
TEST(Shortcuts, LongRingsWithADegenerateStretch) {
  const double share = check_random_pairs(scaled(600), 2, [](Dice& dice, std::uint64_t seed) {
    const std::size_t size = 3 + seed % 9;
    Ring ring(1 + dice.below(4));
    for (Xy& p : ring) p = dice.grid_point(size);
    const double radius = 30 + 20 * dice.unit(), start = 7 * dice.unit();
    for (std::size_t i = 0, count = 30 + dice.below(30); i < count; ++i)
      ring.push_back({std::round(8 * radius * std::cos(start + 0.1 * i)) / 8,
                      std::round(8 * radius * std::sin(start + 0.1 * i)) / 8});
    std::rotate(ring.begin(), ring.begin() + dice.below(dice.below(2) == 0 ? 4 : ring.size()), ring.end());
    return ring;
  });
  EXPECT_GT(share, 0.8);
}

TEST(Shortcuts, GiveWayWhereRoundingDoesHarm) {
  std::size_t quick = 0, harmed = 0;
  for (std::uint64_t seed = 0; seed < scaled(1500) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    // Within some ulps of each other, or of the line of the first two points.
    const double unit = std::ldexp(1, -52 + static_cast<int>(dice.below(12)));
    std::array<Polygons, 2> operands;
    for (Polygons& operand : operands) {
      Ring ring(3 + dice.below(3));
      for (Xy& p : ring) {
        const Xy along = seed % 2 == 0 ? Xy{0, 0} : Xy{0.3 * dice.unit(), 0};
        p = {1.1 + along[0] + unit * dice.below(40), 1.2 + 0.7 * along[0] + unit * dice.below(40)};
      }
      operand = {polygon_with_rings<Kernel>({ring})};
    }
    (expect_as_swept(operands[0], operands[1]) ? quick : harmed) += 1;
  }
  EXPECT_GT(quick, scaled(100));
  EXPECT_GT(harmed, scaled(100));
}

TEST(Shortcuts, SharedBordersCancel) {
  for (std::uint64_t seed = 0; seed < scaled(100) && !HasFailure(); ++seed) {
    SCOPED_TRACE(seed);
    Dice dice(seed);
    std::array<Polygons, 2> tiles;
    for (int i = 0; i < 80; ++i) {
      const auto [x, y] = dice.grid_point(7);
      const double width = dice.below(8) == 0 ? 1.5 : 1;
      std::vector<Ring> rings = {{{x, y}, {x + width, y}, {x + width, y + 1}, {x, y + 1}}};
      if (dice.below(20) == 0) std::swap(rings[0][0], rings[0][1]);
      if (dice.below(20) == 0)
        rings.push_back({{x + 0.25, y + 0.25}, {x + 0.75, y + 0.25}, {x + 0.5, y + 1}});
      if (dice.below(2) == 0) std::reverse(rings[0].begin(), rings[0].end());
      for (Ring& ring : rings) {
        for (Xy& p : ring) p = seed % 3 == 0 ? Xy{0.6 * p[0] - 0.8 * p[1], 0.8 * p[0] + 0.6 * p[1]} : p;
      }
      tiles[dice.below(2)].push_back(polygon_with_rings<Kernel>(rings));
    }
    EXPECT_TRUE(ML::internal::seem_to_share_borders(tiles[0], tiles[1]));
    expect_as_swept(tiles[0], tiles[1]);
  }
}

TEST(Shortcuts, BadPolygonsAreNamedAmongMany) {
  for (const Ring& bad :
       {Ring{{NAN, 0}}, Ring{{0, 0}, {1, NAN}, {0, 1}}, Ring{{0, 0}, {1, 0}, {HUGE_VAL, 1}}, Ring()}) {
    for (const double step : {1, 2}) {
      Polygons row, result;
      for (double x = 0; x < 40 * step; x += step)
        row.push_back(polygon_with_rings<Kernel>({{{x, 0}, {x + 1, 0}, {x + 1, 1}, {x, 1}}}));
      row[33] = bad.empty() ? polygon_with_rings<Kernel>({bad, {{0, 0}, {1, 0}, {0, 1}}})
                            : polygon_with_rings<Kernel>({bad});
      try {
        ML::polygon_union_2(row.begin(), row.end(), std::back_inserter(result));
        ADD_FAILURE() << "no error";
      } catch (const ML::Error& error) {
        EXPECT_EQ(error.indices(), std::vector<std::size_t>{33});
      }
      EXPECT_TRUE(result.empty());
    }
  }
}

TEST(Shortcuts, GiveWayToManyEdgesThroughOnePoint) {
  Ring ring;
  for (double i = 0; i < 200; i += 2)
    ring.insert(ring.end(), {{i, 200}, {-i, -200}, {-i - 1, -200}, {i + 1, 200}});
  ring.push_back({0, 400});
  // The second operand has enough edges that meet nothing for a partial sweep.
  Dice dice(1);
  EXPECT_FALSE(expect_as_swept({polygon_with_rings<Kernel>({ring})},
                               {polygon_with_rings<Kernel>({star(dice, 500, {900, 0}, 9, 0)})}));
}

TEST(Shortcuts, AreTakenForAnyNumberOfLevelAndUprightCrossings) {
  Polygons upright, level;
  for (double x = 0; upright.size() < 40; x += 3) {
    upright.push_back(polygon_with_rings<Kernel>({{{x, -1}, {x + 2, -1}, {x + 2, 121}, {x, 121}}}));
    level.push_back(polygon_with_rings<Kernel>({{{-1, x}, {121, x}, {121, x + 2}, {-1, x + 2}}}));
  }
  EXPECT_TRUE(expect_as_swept(upright, level));
}

TEST(Shortcuts, AreNotTakenForARangeThatIsReadOnce) {
  using Reader = std::istream_iterator<CGAL::Polygon_2<Kernel>>;
  const std::string triangles = "3 0 0 1 0 0 1  3 2 0 3 0 2 1";
  std::istringstream first(triangles), second(triangles);
  Polygons result;
  ML::polygon_union_2(CGAL::make_range(Reader(first), Reader()), Polygons(), std::back_inserter(result));
  ML::polygon_union_2<ML::Plane_sweep>(Reader(second), Reader(), std::back_inserter(result));
  EXPECT_EQ(result.size(), 4U);
}

TEST(Shortcuts, ManyNestedRingsAndAnotherContainer) {
  Polygons nested(1);
  for (double r = 1; r <= 60; ++r)
    (r == 1 ? nested[0].outer_boundary() : nested[0].holes().emplace_back()) =
        polygon_with_rings<Kernel>({{{-r, -r}, {r, -r}, {r, r}, {-r, r}}}).outer_boundary();
  const Polygons cutter = {polygon_with_rings<Kernel>({{{-70, -50.5}, {70, -40.25}, {70, 70}, {-70, 70}}})};
  // The rays from so many rings would take quadratic time.
  EXPECT_FALSE(expect_as_swept(nested, cutter));
  nested[0].holes().resize(11);
  EXPECT_TRUE(expect_as_swept(nested, cutter));

  const CGAL::Polygon_2<Kernel, std::list<Kernel::Point_2>> listed(cutter[0].outer_boundary().begin(),
                                                                   cutter[0].outer_boundary().end());
  Polygons from_list, from_vector;
  ML::polygon_union_2(nested, listed, std::back_inserter(from_list));
  ML::polygon_union_2(nested, cutter, std::back_inserter(from_vector));
  EXPECT_EQ(wkt_of(from_list), wkt_of(from_vector));
}

}  // namespace
}  // namespace markless::test::shortcuts_test
