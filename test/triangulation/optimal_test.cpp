// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/triangle_oracles.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/triangulation.h>
#include <CGAL/Polygon_2_algorithms.h>

#include <fstream>
#include <numeric>
#include <string_view>

namespace markless::test::optimal_test {
namespace {

using Point = CGAL::Epick::Point_2;
using Exact_points = std::vector<Exact::Point_2>;

/// Edges of small integer vectors in the order of their directions, so many are parallel or collinear.
Sketch convex_polygon(Dice& dice, std::size_t edges, std::size_t reach) {
  std::vector<Xy> steps;
  Xy rest = {0, 0};
  for (std::size_t i = 0; i < edges; ++i) {
    const Xy p = dice.grid_point(2 * reach + 1);
    steps.push_back({p[0] - static_cast<double>(reach), p[1] - static_cast<double>(reach)});
    rest = {rest[0] - steps.back()[0], rest[1] - steps.back()[1]};
  }
  steps.insert(steps.end(), {rest, {1, 0}, {0, 1}, {-1, -1}});
  steps.erase(std::remove(steps.begin(), steps.end(), Xy{0, 0}), steps.end());
  std::stable_sort(steps.begin(), steps.end(), [](const Xy& a, const Xy& b) {
    return (a < Xy{0, 0}) != (b < Xy{0, 0}) ? b < Xy{0, 0} : cross({0, 0}, a, b) > 0;
  });
  Sketch sketch;
  Xy p = {0, 0};
  for (const Xy& step : steps) sketch.points.push_back(p = {p[0] + step[0], p[1] + step[1]});
  std::rotate(sketch.points.begin(), sketch.points.begin() + dice.below(steps.size()), sketch.points.end());
  if (dice.below(2) == 0) std::reverse(sketch.points.begin(), sketch.points.end());
  return sketch;
}

/// Counterclockwise.
Sketch simple_polygon(Dice& dice) {
  for (;;) {
    Sketch sketch{distinct_grid_points(dice, 3 + dice.below(6), 5), {}};
    const auto points = points_of<Point>(sketch);
    if (points.size() > 2 && CGAL::is_simple_2(points.begin(), points.end()) &&
        CGAL::orientation_2(points.begin(), points.end()) == CGAL::LEFT_TURN)
      return sketch;
  }
}

/// Every way to bracket the ring, valid or not.
std::vector<ML::Index_triples> all_bracketings(std::uint32_t i, std::uint32_t j) {
  if (j == i + 1) return {{}};
  std::vector<ML::Index_triples> all;
  for (std::uint32_t k = i + 1; k < j; ++k) {
    for (const ML::Index_triples& left : all_bracketings(i, k)) {
      for (ML::Index_triples right : all_bracketings(k, j)) {
        right.insert(right.end(), left.begin(), left.end());
        right.push_back({i, k, j});
        all.push_back(right);
      }
    }
  }
  return all;
}

/// For the five criteria, in their order: the more the better.
std::array<double, 5> scores(const Sketch& sketch, const ML::Index_triples& triangles) {
  std::array<double, 5> score = {HUGE_VAL, HUGE_VAL, HUGE_VAL, HUGE_VAL, 0};
  for (const ML::Index_triple& t : triangles) {
    const auto side = [&](int i) {
      return std::hypot(sketch.points[t[i % 3]][0] - sketch.points[t[(i + 1) % 3]][0],
                        sketch.points[t[i % 3]][1] - sketch.points[t[(i + 1) % 3]][1]);
    };
    const double area = cross(sketch.points[t[0]], sketch.points[t[1]], sketch.points[t[2]]),
                 perimeter = side(0) + side(1) + side(2);
    score = {std::min(score[0], area), std::min(score[1], -area), std::min(score[2], area / perimeter),
             score[3], score[4] - perimeter};
    for (int i = 0; i < 3; ++i)
      score[3] = std::min(score[3], std::atan2(2 * area, side(i) * side(i) + side(i + 1) * side(i + 1) -
                                                             side(i + 2) * side(i + 2)));
  }
  return score;
}

template <class Points>
std::array<ML::Index_triples, 5> optima(const Points& p) {
  return {
      ML::optimal_triangulation_2(p, ML::Max_min_area()), ML::optimal_triangulation_2(p, ML::Min_max_area()),
      ML::optimal_triangulation_2(p, ML::Max_min_inradius()),
      ML::optimal_triangulation_2(p, ML::Max_min_angle()), ML::optimal_triangulation_2(p, ML::Min_weight())};
}

struct Least_squared_areas {
  double operator()(const Point& p, const Point& q, const Point& r) const {
    return CGAL::square(CGAL::area(p, q, r));
  }
  double combine(double a, double b) const { return a + b; }
  bool is_better(double a, double b) const { return a < b; }
};

TEST(Klincsek, AgainstAllTriangulations) {
  for (std::uint64_t seed = 0; seed < scaled(400) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch = seed % 2 == 0 ? simple_polygon(dice) : convex_polygon(dice, dice.below(5), 2);
    auto points = points_of<Point>(sketch);
    if (CGAL::orientation_2(points.begin(), points.end()) == CGAL::RIGHT_TURN)
      std::reverse(sketch.points.begin(), sketch.points.end());
    points = points_of<Point>(sketch);
    SCOPED_TRACE(describe(seed, sketch));
    const auto squares = [&](const ML::Index_triples& triangles) {
      return std::accumulate(triangles.begin(), triangles.end(), 0.0, [&](double sum, auto t) {
        return sum + Least_squared_areas()(points[t[0]], points[t[1]], points[t[2]]);
      });
    };
    std::array<double, 5> best{};
    best.fill(-HUGE_VAL);
    double least_squares = HUGE_VAL;
    for (const ML::Index_triples& triangles : all_bracketings(0, points.size() - 1)) {
      if (ML::validate_polygon_triangulation_2(points, triangles)) continue;
      for (std::size_t i = 0; i < 5; ++i) best[i] = std::max(best[i], scores(sketch, triangles)[i]);
      least_squares = std::min(least_squares, squares(triangles));
    }
    const auto found = optima(points);
    for (std::size_t i = 0; i < 5; ++i) {
      EXPECT_EQ(ML::validate_polygon_triangulation_2(points, found[i]), std::nullopt) << i;
      EXPECT_NEAR(scores(sketch, found[i])[i], best[i], 1e-12) << i;
    }
    EXPECT_EQ(squares(ML::optimal_triangulation_2(points, Least_squared_areas())), least_squares);
    // Every choice is exact, so neither the kernel nor the scale changes one.
    EXPECT_EQ(optima(points_of<CGAL::Epeck::Point_2>(sketch)), found);
    EXPECT_EQ(optima(points_of<Point>(placed(sketch, 2 + seed % 4))), found);
  }
}

TEST(Klincsek, TellsLengthsApartThatRoundAlike) {
  for (const double nudge : {-0x1p-30, 0x1p-30}) {
    const std::vector<Point> kite = {{-1, 0}, {0, -1}, {1, nudge}, {0, 1}};
    EXPECT_EQ(canonical(ML::optimal_triangulation_2(kite, ML::Min_weight())),
              (ML::Index_triples{{0, 1, 3}, {1, 2, 3}}));
  }
}

std::vector<Point> parabola(std::size_t n) {
  std::vector<Point> points;
  for (double x = 0; points.size() < n; ++x) points.emplace_back(x, x * x);
  return points;
}

TEST(Klincsek, OnADigitisedCircleTheLeastWeightDoesNotDependOnTheStart) {
  std::vector<CGAL::Epick::Point_2> ring;
  const std::size_t n = scaled(150);
  for (std::size_t i = 0; i < n; ++i)
    ring.emplace_back(std::cos(2 * CGAL_PI * i / n), std::sin(2 * CGAL_PI * i / n));
  std::vector<ML::internal::Root_term<Exact::FT>> terms;
  for (const int sign : {1, -1}) {
    const auto at = [&](std::size_t i) { return Exact::Point_2(ring[i].x(), ring[i].y()); };
    for (const ML::Index_triple& t : ML::optimal_triangulation_2(ring, ML::Min_weight())) {
      for (std::size_t i = 0; i < 3; ++i)
        terms.push_back({sign, CGAL::squared_distance(at(t[i]), at(t[(i + 1) % 3]))});
    }
    std::rotate(ring.begin(), ring.begin() + 7, ring.end());
  }
  EXPECT_EQ(sign_of_roots(terms), CGAL::ZERO);
}

TEST(Klincsek, RefusesWhatIsNotSimpleOrTooLarge) {
  const auto solve = [](const std::vector<Point>& ring) {
    return ML::optimal_triangulation_2(ring, ML::Min_weight());
  };
  EXPECT_EQ(refusal_of([&] { solve({{0, 0}, {2, 2}, {2, 0}, {0, 2}}); }), (Indices{0, 2}));
  EXPECT_THROW(solve({{0, 0}, {4, 0}, {4, 4}, {2, 0}, {0, 4}}), ML::Invalid_input_error);
  EXPECT_THROW(solve(parabola(scaled(2000000))), ML::Size_error);
  EXPECT_TRUE(solve({}).empty());
}

Exact::FT least_area(const Exact_points& p, const ML::Index_triples& triangles) {
  Exact::FT least = area_of(p, triangles.at(0));
  for (const ML::Index_triple& t : triangles) least = std::min(least, area_of(p, t));
  return least;
}

void check_max_min_area(const Sketch& sketch) {
  const auto points = points_of<Point>(sketch);
  const auto exact = points_of<Exact::Point_2>(sketch);
  const Exact::FT optimum = least_area(exact, ML::optimal_triangulation_2(points, ML::Max_min_area()));
  const ML::Index_triples triangles = ML::max_min_area_triangulation_2(points);
  EXPECT_EQ(ML::validate_polygon_triangulation_2(points, triangles), std::nullopt);
  EXPECT_EQ(least_area(exact, triangles), optimum);
  if (points.size() > 30) return;
  EXPECT_FALSE(ML::has_triangulation_with_min_area_2(exact, optimum + optimum / 0x1p200));
  for (const Exact::FT& threshold : {optimum, Exact::FT(optimum / 2), Exact::FT(-1)}) {
    const ML::Index_triples within = ML::triangulation_with_min_area_2(exact, threshold).value();
    EXPECT_EQ(ML::validate_polygon_triangulation_2(points, within), std::nullopt);
    EXPECT_GE(least_area(exact, within), threshold);
  }
}

TEST(MaxMinArea, IntegerPolygonsAgainstTheCubicProgram) {
  for (std::uint64_t seed = 0; seed < scaled(3000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    Sketch sketch = convex_polygon(dice, dice.below(seed % 40 == 0 ? 150 : 14), std::size_t{1} << seed % 6);
    if (seed % 5 == 0) sketch.points.push_back(sketch.points.front());
    sketch = placed(sketch, seed % 3 == 0 ? seed : 0);
    SCOPED_TRACE(describe(seed, sketch));
    check_max_min_area(sketch);
  }
}

// Evenly spaced points make the central triangle matter, and their areas differ only by rounding.
TEST(MaxMinArea, RoundPolygonsAgainstTheCubicProgram) {
  for (std::uint64_t seed = 0; seed < scaled(3000) && !HasFailure(); ++seed) {
    Dice dice(seed);
    const std::size_t n = 3 + dice.below(seed % 40 == 0 ? 140 : 16);
    const double jitter = 0.3 * static_cast<double>(seed % 4), bulge = seed % 3 == 0 ? 0.09 : 0;
    Sketch sketch;
    for (std::size_t i = 0; i < n; ++i) {
      const double t = 2 * CGAL_PI * (static_cast<double>(i) + jitter * dice.unit()) / static_cast<double>(n),
                   r = 1 + bulge * std::cos(3 * t);
      sketch.points.push_back({r * std::cos(t), r * std::sin(t)});
    }
    SCOPED_TRACE(describe(seed, sketch));
    check_max_min_area(sketch);
  }
}

TEST(MaxMinArea, ACentralTriangleDecides) {
  std::ifstream file(MARKLESS_SOURCE_DIR "/test/data/central_triangle.wkt");
  Sketch sketch;
  file.ignore(std::string_view("POLYGON((").size());
  for (Xy p; file >> p[0] >> p[1]; file.ignore()) sketch.points.push_back(p);
  ASSERT_EQ(sketch.points.size(), 86U);
  sketch.points.pop_back();
  // Step (d) finds the triangle in the polygon or in its mirror image, depending on the numbering.
  for (std::size_t turn = 0; turn < 2 * sketch.points.size(); ++turn) {
    if (turn == sketch.points.size()) {
      for (Xy& p : sketch.points) p[0] = -p[0];
    }
    std::rotate(sketch.points.begin(), sketch.points.begin() + 1, sketch.points.end());
    const auto points = points_of<Point>(sketch);
    const ML::Index_triples triangles = ML::max_min_area_triangulation_2(points);
    ASSERT_EQ(ML::validate_polygon_triangulation_2(points, triangles), std::nullopt) << turn;
    ASSERT_EQ(least_area(points_of<Exact::Point_2>(sketch), triangles), 1826362374) << turn;
  }
  check_max_min_area(sketch);
}

TEST(MaxMinArea, RefusalsNameTheVertex) {
  const auto refusal = [](const std::vector<Point>& ring) {
    return refusal_of([&] { ML::max_min_area_triangulation_2(ring); });
  };
  EXPECT_EQ(refusal({{0, 0}, {4, 0}, {4, 4}, {2, 1}, {0, 4}}), Indices{3});
  EXPECT_EQ(refusal({{0, 4}, {2, 1}, {4, 4}, {4, 0}, {0, 0}}), Indices{1});
  EXPECT_EQ(refusal({{2, 0}, {1, 0}, {0, 0}}), Indices{2});
  EXPECT_EQ(refusal({{0, 3}, {5, 0}, {3, 5}, {1, 0}, {6, 3}}).size(), 1U) << "a star turns one way, twice";
  EXPECT_THROW(ML::has_triangulation_with_min_area_2(parabola(5), NAN), ML::Non_finite_error);
  EXPECT_TRUE(ML::max_min_area_triangulation_2(parabola(0)).empty());
  if (scaled(5) == 5) {
    EXPECT_THROW(ML::max_min_area_triangulation_2(parabola(4000000)), ML::Size_error);
  }
}

}  // namespace
}  // namespace markless::test::optimal_test
