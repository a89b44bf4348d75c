// SPDX-License-Identifier: GPL-3.0-or-later
#include <support/mesh_oracles.h>

#include <CGAL/Markless/polygon/measures_2.h>
#include <CGAL/Markless/triangulation/trace_contours_2.h>
#include <gtest/gtest.h>

#include <map>
#include <set>
#include <tuple>

namespace markless::test::contours {

namespace ML = CGAL::Markless;
using Point_3 = CGAL::Epick::Point_3;
using Terrain = ML::Terrain_2<CGAL::Epick>;

template <class Kernel>
using Pieces = std::multiset<std::tuple<double, typename Kernel::Point_2, typename Kernel::Point_2>>;

template <class Kernel>
Pieces<Kernel> pieces_of(const ML::Contours_2<Kernel>& contours) {
  Pieces<Kernel> pieces;
  for (std::uint32_t i = 0; i < contours.shapes.size(); ++i) {
    const auto line = contours.shapes[i].lines.at(0);
    for (std::size_t j = 1; j < line.size(); ++j) pieces.emplace(contours.levels[i], line[j - 1], line[j]);
  }
  return pieces;
}

/// Each triangle by itself.
template <class Kernel>
Pieces<Exact> brute_force(const ML::Terrain_2<Kernel>& terrain, const std::vector<double>& levels) {
  Pieces<Exact> pieces;
  const auto& t = terrain.triangulation();
  for (const auto f : t.triangles()) {
    for (const double level : levels) {
      std::map<bool, Exact::Point_2> ends;
      for (int i = 0; i < 3; ++i) {
        const auto u = t.vertex(f, i), v = t.vertex(f, (i + 1) % 3);
        const Exact::FT from = terrain.height(u), to = terrain.height(v);
        const auto p = t.template point<Exact::Point_2>(u), q = t.template point<Exact::Point_2>(v);
        if ((from < level) != (to < level))
          ends[to < level] = p + (q - p) * Exact::FT((from - level) / (from - to));
      }
      if (!ends.empty() && ends[true] != ends[false]) pieces.emplace(level, ends[true], ends[false]);
    }
  }
  return pieces;
}

/// Heights from 0 to 4, so many vertices and triangles are at exactly a level. For some seeds, points or
/// heights differ by ulps.
template <class Kernel>
ML::Terrain_2<Kernel> random_terrain(std::uint64_t seed) {
  Dice dice(seed);
  const auto point = [&]() -> typename Kernel::Point_3 {
    Xy p = dice.grid_point(6);
    for (double& x : p) x += seed % 3 == 1 ? 0x1p-50 * static_cast<double>(dice.below(3)) : 0;
    p = placed(p, seed);
    const double z = static_cast<double>(dice.below(5));
    return {p[0], p[1], z + (seed % 4 == 2 ? 0x1p-51 * (static_cast<double>(dice.below(3)) - 1) : 0)};
  };
  std::vector<typename Kernel::Point_3> points(dice.below(25));
  for (auto& p : points) p = point();
  std::vector<std::vector<typename Kernel::Point_3>> lines(dice.below(4));
  for (auto& line : lines) line = {point(), point()};
  return ML::make_terrain_2(points, lines);
}

const std::vector<double> some_levels = {0, 1, 4.0 / 3, 2, 2 + 0x1p-51, 3, 4};

TEST(Contours, APyramidHasOneClosedCounterclockwiseLineAtEachLevel) {
  const Terrain terrain =
      ML::make_terrain_2(std::vector<Point_3>{{0, 0, 0}, {8, 0, 0}, {8, 8, 0}, {0, 8, 0}, {4, 4, 8}});
  EXPECT_EQ(ML::contour_levels_2(terrain, 2), (std::vector<double>{2, 4, 6, 8}));
  const auto contours = ML::trace_contours_2(terrain, {6, 8, 2, 0, 4, 2});
  ASSERT_EQ(contours.levels, (std::vector<double>{2, 4, 6}));
  for (std::size_t i = 0; i < 3; ++i) {
    const auto line = contours.shapes[i].lines.at(0);
    ASSERT_EQ(line.size(), 5U);
    EXPECT_EQ(line.front(), line.back());
    EXPECT_EQ(CGAL::Polygon_2<CGAL::Epick>(line.begin(), line.end() - 1).area(),
              std::pow(8 - contours.levels[i], 2));
  }
}

TEST(Contours, ExactContoursAreThoseOfEachTriangleAndAreMerged) {
  for (std::uint64_t seed = 0; seed < 100; ++seed) {
    SCOPED_TRACE(seed);
    const auto terrain = random_terrain<Exact>(seed);
    const auto contours = ML::trace_contours_2(terrain, some_levels);
    ASSERT_EQ(pieces_of(contours), brute_force(terrain, some_levels));
    const auto& t = terrain.triangulation();
    const auto is_on_hull = [&t](const Exact::Point_2& p) {
      return std::any_of(t.halfedges().begin(), t.halfedges().end(), [&](auto h) {
        return t.face(h) == t.unbounded_face() &&
               Exact::Segment_2(t.point(t.source(h)), t.point(t.target(h))).has_on(p);
      });
    };
    for (const auto& shape : contours.shapes) {
      const auto& line = shape.lines.at(0);
      EXPECT_TRUE(line.front() == line.back() || (is_on_hull(line.front()) && is_on_hull(line.back())));
    }
  }
}

TEST(Contours, RoundedContoursNeverCrossAndStayClose) {
  std::size_t bent = 0;
  for (std::uint64_t seed = 0; seed < 400; ++seed) {
    SCOPED_TRACE(seed);
    const Terrain terrain = random_terrain<CGAL::Epick>(seed);
    const auto pieces = pieces_of(ML::trace_contours_2(terrain, some_levels));
    Pieces<CGAL::Epick> nearest;
    std::multimap<double, Tube> tubes;
    for (const auto& [level, p, q] : brute_force(terrain, some_levels)) {
      tubes.emplace(level, Tube({p, q}, 0));
      const auto from = ML::internal::convert_point<Rounded_point>(p),
                 to = ML::internal::convert_point<Rounded_point>(q);
      if (from != to) nearest.emplace(level, from, to);
    }
    std::vector<CGAL::Epick::Segment_2> segments;
    for (const auto& [level, p, q] : pieces) segments.emplace_back(p, q);
    ASSERT_TRUE(are_noded(segments));
    if (pieces == nearest) continue;
    ++bent;
    // Only input that differs by ulps, or the two levels that do, can make a contour bend.
    const std::vector<double> apart = {1, 4.0 / 3, 3};
    if (seed % 3 != 1 && seed % 4 != 2 && seed % placement_count == 0) {
      EXPECT_EQ(pieces_of(ML::trace_contours_2(terrain, apart)).size(), brute_force(terrain, apart).size());
    }
    for (const auto& [level, p, q] : pieces) {
      const auto middle = CGAL::midpoint(exactly(p), exactly(q));
      const auto [first, last] = tubes.equal_range(level);
      ASSERT_TRUE(std::any_of(first, last,
                              [&](const auto& tube) { return tube.second.holds(middle, middle.bbox()); }));
    }
  }
  EXPECT_GT(bent, 20U);
  EXPECT_LT(bent, 350U);
}

TEST(Contours, ARidgeAtALevelIsTracedThereAndBack) {
  const Terrain terrain = ML::make_terrain_2(
      std::vector<Point_3>{{0, 0, 0}, {9, 0, 0}, {9, 8, 0}, {0, 8, 0}, {3, 4, 1}, {6, 4, 1}});
  const auto contours = ML::trace_contours_2(terrain, {1});
  ASSERT_EQ(contours.shapes.size(), 1U);
  EXPECT_EQ(ML::polyline_length_2(contours.shapes[0].lines.at(0)), 6);
}

TEST(Contours, LevelsAreDecimalsAndBadOnesAreRefused) {
  const Terrain terrain = ML::make_terrain_2(std::vector<Point_3>{{0, 0, -0.1}, {1, 0, 0.3}, {0, 1, 0}});
  EXPECT_EQ(ML::contour_levels_2(terrain, 0.1), (std::vector<double>{0, 0.1, 0.2, 0.3}));
  EXPECT_EQ(ML::contour_levels_2(terrain, 0.2, 1000.05), (std::vector<double>{0.05, 0.25}));
  EXPECT_EQ(ML::contour_levels_2(terrain, 1.0 / 7), (std::vector<double>{0, 1.0 / 7, 2.0 / 7}));
  EXPECT_THROW(ML::contour_levels_2(terrain, 0), ML::Invalid_input_error);
  EXPECT_THROW(ML::contour_levels_2(terrain, 1, NAN), ML::Non_finite_error);
  EXPECT_THROW(ML::contour_levels_2(terrain, 1e-9), ML::Size_error);
  EXPECT_THROW(ML::trace_contours_2(terrain, {1, HUGE_VAL}), ML::Non_finite_error);
  const Terrain line = ML::make_terrain_2(std::vector<Point_3>{{0, 0, 0}, {1, 0, 2}});
  EXPECT_TRUE(ML::trace_contours_2(line, {1}).shapes.empty());
}

}  // namespace markless::test::contours
