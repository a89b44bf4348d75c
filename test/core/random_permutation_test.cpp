// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Markless/core.h>

#include <gtest/gtest.h>

#include <map>
#include <vector>

namespace markless::test::random_permutation_test {
namespace {

namespace ML = CGAL::Markless;

TEST(RandomPermutation, IsTheSameEverywhere) {
  // The first draws of std::mt19937_64 with its default seed are 14514284786278117030, 4620546740167642908
  // and 13109570281517897720, which are 2 mod 4, 0 mod 3 and 0 mod 2.
  std::vector<int> values = {0, 1, 2, 3};
  ML::random_permutation(values.begin(), values.end(), 5489);
  EXPECT_EQ(values, (std::vector<int>{1, 3, 0, 2}));
}

TEST(RandomPermutation, MakesEveryOrderAboutEquallyOften) {
  std::map<std::vector<int>, int> counts;
  for (std::uint64_t seed = 0; seed < 24000; ++seed) {
    std::vector<int> values = {0, 1, 2, 3};
    ML::random_permutation(values.begin(), values.end(), seed);
    ++counts[values];
  }
  ASSERT_EQ(counts.size(), 24U);
  for (const auto& [order, count] : counts) EXPECT_NEAR(count, 1000, 130);
}

}  // namespace
}  // namespace markless::test::random_permutation_test
