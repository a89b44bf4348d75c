// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"

#include <CGAL/Exact_predicates_exact_constructions_kernel.h>
#include <CGAL/Exact_predicates_inexact_constructions_kernel.h>
#include <CGAL/Markless/search/Kd_tree_2.h>
#include <CGAL/Simple_cartesian.h>

#include <gtest/gtest.h>

#include <numeric>

namespace markless::test::nearest_test {
namespace {

namespace ML = CGAL::Markless;
using Rational = CGAL::Exact_rational;
using Names = std::vector<std::uint32_t>;
using Point = CGAL::Epick::Point_2;

template <class Kernel>
void check_against_sorting(std::size_t seeds, bool moves) {
  for (std::uint64_t seed = 0; seed < seeds && !testing::Test::HasFailure(); ++seed) {
    Dice dice(seed);
    const std::size_t size = 1 + dice.below(seed % 4 == 0 ? 3 : 40), placement = moves ? seed : 0;
    Sketch sketch;
    for (std::size_t count = dice.below(seed % 3 == 0 ? 5 : 400); count > 0; --count)
      sketch.points.push_back(placed(dice.grid_point(size), placement));
    SCOPED_TRACE(describe(seed, sketch));
    const ML::Kd_tree_2<Kernel> tree(points_of<typename Kernel::Point_2>(sketch));
    for (int round = 0; round < 3; ++round) {
      const Xy q = placed(Xy{dice.below(2 * size + 8) / 2.0 - 2, 1.0 * dice.below(size + 4)}, placement);
      const typename Kernel::Point_2 query(q[0], q[1]);
      std::vector<Rational> squares;
      for (const Xy& p : sketch.points)
        squares.emplace_back(CGAL::square(Rational(Rational(p[0]) - Rational(q[0]))) +
                             CGAL::square(Rational(Rational(p[1]) - Rational(q[1]))));
      Names all(squares.size());
      std::iota(all.begin(), all.end(), 0);
      std::stable_sort(all.begin(), all.end(), [&](auto a, auto b) { return squares[a] < squares[b]; });

      EXPECT_EQ(tree.nearest(query), all.empty() ? std::nullopt : std::optional(all[0]));
      for (const std::size_t k :
           {std::size_t{0}, 1 + dice.below(12), std::size_t{64}, std::size_t{65}, ~std::size_t{0}}) {
        Names found;
        tree.k_nearest(query, k, std::back_inserter(found));
        EXPECT_EQ(found, Names(all.begin(), all.begin() + std::min(k, all.size()))) << k;
      }
      for (const double cells : {0, 1, 5}) {
        const Xy from = placed(Xy{0, 0}, placement), to = placed(Xy{cells, cells}, placement);
        const double distance = std::fabs(to[0] - from[0]);
        Names found;
        tree.within_distance(query, typename Kernel::FT(distance), std::back_inserter(found));
        const auto is_within = [&](auto i) { return squares[i] <= CGAL::square(Rational(distance)); };
        EXPECT_EQ(found, Names(all.begin(), std::partition_point(all.begin(), all.end(), is_within)));
      }
    }
  }
}

TEST(Nearest, AgainstSorting) { check_against_sorting<CGAL::Epick>(scaled(250), true); }

TEST(Nearest, WithOtherKernels) {
  check_against_sorting<CGAL::Epeck>(scaled(40), true);
  check_against_sorting<CGAL::Simple_cartesian<float>>(scaled(40), false);
}

TEST(Nearest, TellsApartWhatDoublesCannot) {
  // The squared distances are 2^106 + 1 and 2^106.
  const ML::Kd_tree_2<CGAL::Epick> tree(std::vector<Point>{{0x1p53, 1}, {0, -0x1p53}});
  EXPECT_EQ(tree.nearest({0, 0}), 1U);
  Names found;
  tree.within_distance({0, 0}, 0x1p53, std::back_inserter(found));
  tree.within_distance({0, -0x1p53}, -1, std::back_inserter(found));
  EXPECT_EQ(found, Names{1});
  EXPECT_THROW(tree.nearest({NAN, 0}), ML::Non_finite_error);
  EXPECT_THROW(tree.within_distance({0, 0}, HUGE_VAL, found.begin()), ML::Non_finite_error);

  using Integers = CGAL::Simple_cartesian<int>;
  ML::Kd_tree_2<Integers>(std::vector<Integers::Point_2>{{2, 1}, {2, 2}})
      .within_distance({0, 0}, 2.5, std::back_inserter(found));
  EXPECT_EQ(found, (Names{1, 0}));

  const CGAL::Epeck::FT third = CGAL::Epeck::FT(1) / 3;
  const ML::Kd_tree_2<CGAL::Epeck> exact(std::vector<CGAL::Epeck::Point_2>{{third + 1e-40, 0}, {0, third}});
  EXPECT_EQ(exact.nearest({0, 0}), 1U);
}

TEST(Nearest, MeasuresFewPointsOnHardInput) {
  Dice dice(1);
  const std::size_t count = scaled(100000);
  std::array<std::vector<Point>, 4> inputs;
  for (std::size_t i = 0; i < count; ++i) {
    const Xy center = Dice(i % 20).grid_point(100);
    inputs[0].emplace_back(center[0] + 1e-4 * dice.unit(), center[1] + 1e-4 * dice.unit());
    inputs[1].emplace_back(50, 100 * dice.unit());
    inputs[2].emplace_back(30 * dice.below(3), 30 * dice.below(3));
    inputs[3].emplace_back(100 * dice.unit(), 100 * dice.unit());
  }
  for (const std::vector<Point>& points : inputs) {
    const ML::internal::Kd_arrays<CGAL::Epick> tree(
        ML::internal::named_points_of<CGAL::Sequential_tag>(points, CGAL::parameters::default_values()));
    std::size_t work = 0;
    for (int round = 0; round < 100; ++round) {
      const Point query(100 * dice.unit(), 100 * dice.unit());
      ML::internal::Nearest_search<CGAL::Epick> search(tree, query);
      search.find_nearest(3);
      work += search.work();
    }
    EXPECT_LT(work / 100, 400U) << &points - inputs.data();
  }
}

}  // namespace
}  // namespace markless::test::nearest_test
