// SPDX-License-Identifier: GPL-3.0-or-later
// The methods for small input, against those for large input.
#include "support/triangle_oracles.h"

#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Projection_traits_xz_3.h>

namespace markless::test::small_test {
namespace {

using CGAL::Epick;
using Point = Epick::Point_2;
using Ring = std::vector<Point>;

/// Both ways refuse it alike, or triangulate it. Returns whether it has its ears cut off.
bool expect_as_swept(const Ring& ring) {
  const bool is_clipped = !ML::internal::clip_ears<Epick>(ring, CGAL::parameters::default_values()).empty();
  std::optional<ML::Index_triples> swept;
  try {
    swept = ML::triangulate_polygon_2<ML::Monotone_partition>(ring);
  } catch (const ML::Invalid_input_error& error) {
    EXPECT_EQ(refusal_of([&] { ML::triangulate_polygon_2(ring); }), error.indices());
    return is_clipped;
  }
  const ML::Index_triples triangles = ML::triangulate_polygon_2(ring);
  EXPECT_EQ(ML::validate_polygon_triangulation_2(ring, triangles), std::nullopt);
  const auto names = [](const ML::Index_triples& all) {
    std::set<std::uint32_t> used;
    for (const ML::Index_triple& t : all) used.insert(t.begin(), t.end());
    return used;
  };
  EXPECT_EQ(names(triangles), names(*swept));
  return is_clipped;
}

TEST(Ears, RingsOnSmallGrids) {
  std::size_t clipped = 0;
  for (std::uint64_t seed = 0; seed < scaled(20000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch;
    for (std::size_t count = 1 + dice.below(8); count > 0; --count) {
      const Xy p = dice.grid_point(3 + seed % 4);
      sketch.points.push_back(seed % 11 == 5 ? Xy{0.6 * p[0] - 0.8 * p[1] + 0.1, 0.8 * p[0] + 0.6 * p[1]}
                                             : placed(p, seed));
    }
    SCOPED_TRACE(describe(seed, sketch));
    clipped += expect_as_swept(points_of<Point>(sketch));
  }
  EXPECT_GT(clipped, scaled(2000));
}

/// A random polygon that is not star-shaped: two crossing edges trade ends, until none cross.
Ring untangled(Dice& dice, std::size_t count, std::size_t grid) {
  Ring ring = points_of<Point>({distinct_grid_points(dice, 3 * count, grid), {}});
  dice.shuffle(ring);
  ring.erase(ring.begin() + count, ring.end());
  for (bool is_tangled = true; std::exchange(is_tangled, false);) {
    for (std::size_t i = 0; i < count; ++i) {
      for (std::size_t j = i + 2; j < count; ++j) {
        const Point &a = ring[i], &b = ring[i + 1], &c = ring[j], &d = ring[(j + 1) % count];
        if (CGAL::orientation(a, b, c) * CGAL::orientation(a, b, d) != CGAL::NEGATIVE ||
            CGAL::orientation(c, d, a) * CGAL::orientation(c, d, b) != CGAL::NEGATIVE)
          continue;
        std::reverse(ring.begin() + i + 1, ring.begin() + j + 1);
        is_tangled = true;
      }
    }
  }
  return ring;
}

TEST(Ears, EverySizeToBeyondTheLimit) {
  for (std::size_t count = 3; count <= 67 && !HasFailure(); ++count) {
    std::size_t clipped = 0;
    for (std::uint64_t seed = 0; seed < scaled(20); ++seed) {
      SCOPED_TRACE(std::to_string(count) + " points, seed " + std::to_string(seed));
      Dice dice(100 * seed + count);
      Ring ring = untangled(dice, count, seed % 4 == 3 ? 20 : 1000);
      if (seed % 2 == 1) ring.push_back(ring.front());
      clipped += expect_as_swept(ring);
      // One vertex goes onto an edge, or just beside it, or anywhere.
      const std::size_t moved = dice.below(count), edge = dice.below(count - 1);
      const Point middle = CGAL::midpoint(ring[edge], ring[edge + 1]);
      for (const double step : {0.0, 1e-13, -1e-13, 1e-4, -1e-4, 300.0}) {
        ring[moved] = {middle.x() + step, middle.y()};
        expect_as_swept(ring);
      }
    }
    EXPECT_EQ(clipped >= scaled(20) / 2, count <= 64) << count;
  }
}

TEST(Ears, RefuseWhatIsNotFiniteAndFollowAProjection) {
  for (const double bad : {double{NAN}, HUGE_VAL}) {
    for (std::size_t place = 0; place < 4; ++place) {
      Ring ring = {{0, 0}, {2, 0}, {2, 2}, {0, 2}};
      ring[place] = {ring[place].x(), bad};
      EXPECT_THROW(ML::triangulate_polygon_2(ring), ML::Non_finite_error);
    }
  }
  const std::vector<Epick::Point_3> dart = {{0, 9, 0}, {2, 1, 1}, {4, 5, 0}, {2, 7, 4}};
  EXPECT_EQ(canonical(ML::triangulate_polygon_2(dart, CGAL::Projection_traits_xz_3<Epick>())),
            (ML::Index_triples{{0, 1, 3}, {1, 2, 3}}));
}

/// Returns whether the method for a few points finishes.
bool expect_as_by_history(const Ring& points) {
  EXPECT_EQ(canonical(ML::delaunay_triangulation_2(points)),
            canonical(ML::delaunay_triangulation_2<ML::History_graph>(points)));
  using Small = ML::internal::Small_delaunay<Epick>;
  return points.size() <= Small::most_points && Small(Epick()).triangulate(points).has_value();
}

TEST(SmallDelaunay, OnSmallGrids) {
  for (std::uint64_t seed = 0; seed < scaled(2000) && !HasFailure(); ++seed) {
    const Sketch sketch = random_sites(seed);
    SCOPED_TRACE(describe(seed, sketch));
    EXPECT_TRUE(expect_as_by_history(points_of<Point>(sketch)));
  }
}

TEST(SmallDelaunay, BothSidesOfEachLimit) {
  Dice dice(1);
  for (const std::size_t count : {511, 512, 513}) {
    Ring uniform, grid, parabola, far_apart;
    for (std::size_t i = 0; i < count; ++i) {
      uniform.emplace_back(dice.unit(), dice.unit());
      grid.emplace_back(dice.below(30), dice.below(30));
      // Each point of it is in the circle of every triangle of those before it.
      parabola.emplace_back(-1.0 * i, 1.0 * i * i);
      far_apart.emplace_back(std::ldexp(dice.unit() - 0.5, i % 50 == 0 ? 1024 : -1060), dice.unit());
    }
    EXPECT_EQ(expect_as_by_history(uniform), count <= 512);
    EXPECT_EQ(expect_as_by_history(grid), count <= 512);
    EXPECT_FALSE(expect_as_by_history(parabola));
    if (count == 512) expect_as_by_history({far_apart.begin(), far_apart.begin() + 60});
  }
  EXPECT_THROW(ML::delaunay_triangulation_2(Ring{{0, 0}, {NAN, 0}}), ML::Non_finite_error);
}

}  // namespace
}  // namespace markless::test::small_test
