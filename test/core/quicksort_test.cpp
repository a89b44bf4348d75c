// SPDX-License-Identifier: GPL-3.0-or-later
#include "support/grid_inputs.h"

#include <CGAL/Markless/core/internal/quicksort.h>
#include <gtest/gtest.h>

#include <numeric>
#include <string>

namespace markless::test::quicksort_test {
namespace {

using CGAL::Markless::internal::quicksort;

TEST(Quicksort, SortsAsTheStandardLibraryDoes) {
  for (std::size_t seed = 0; seed < 700; ++seed) {
    Dice dice(seed);
    // A string that has been moved from is empty, so a lost value shows.
    std::vector<std::string> values(seed < 690 ? seed : 5000);
    for (std::size_t i = 0; i < values.size(); ++i) {
      const std::size_t key = std::array{dice.below(9000), dice.below(3), 5000 - i, i + dice.below(20),
                                         std::min(i, values.size() - i)}[seed % 5];
      values[i] = std::to_string(10000 + key);
    }
    std::vector<std::string> expected = values;
    std::sort(expected.begin(), expected.end());
    quicksort(values.data(), values.data() + values.size(), std::less<>());
    ASSERT_EQ(values, expected) << seed;
  }
}

/// McIlroy's adversary settles each value as late as it can, so that every pivot turns out to be small.
TEST(Quicksort, IsNotQuadraticAgainstAnAdversary) {
  const auto comparisons = [](std::size_t size) {
    std::vector<std::size_t> items(size), keys(size, size);
    std::iota(items.begin(), items.end(), 0);
    std::size_t count = 0, settled = 2, candidate = 0;
    keys[0] = 1;
    keys[1] = 0;
    quicksort(items.data(), items.data() + size, [&](std::size_t a, std::size_t b) {
      ++count;
      if (keys[a] == size && keys[b] == size) keys[a == candidate ? a : b] = settled++;
      if (keys[a] == size || keys[b] == size) candidate = keys[a] == size ? a : b;
      return keys[a] < keys[b];
    });
    EXPECT_TRUE(
        std::is_sorted(items.begin(), items.end(), [&](auto a, auto b) { return keys[a] < keys[b]; }));
    return count;
  };
  EXPECT_LT(comparisons(20000), 13 * comparisons(2000));
}

}  // namespace
}  // namespace markless::test::quicksort_test
