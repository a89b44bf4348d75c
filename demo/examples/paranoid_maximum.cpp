// SPDX-License-Identifier: GPL-3.0-or-later
// ParanoidMaximum, and backwards analysis: the last of k elements in a random order is the greatest with the
// chance 1/k, and only then costs k - 1 more comparisons. So n elements take 2n - 1 - H(n) on average.
#include <CGAL/Markless/core/random_permutation.h>

#include <cmath>
#include <cstdint>
#include <iomanip>
#include <iostream>
#include <numeric>
#include <stdexcept>
#include <vector>

/// The listing picks a random element and recurses on the rest. This is the same, from the inside out.
template <class Value, class IsLess>
Value paranoid_maximum(std::vector<Value> values, const IsLess& is_less, std::uint64_t seed) {
  CGAL::Markless::random_permutation(values.begin(), values.end(), seed);
  Value maximum = values.at(0);
  for (std::size_t k = 1; k < values.size(); ++k) {
    if (!is_less(maximum, values[k])) continue;
    for (std::size_t other = 0; other < k; ++other) {
      if (!is_less(values[other], values[k])) throw std::logic_error("the order is not transitive");
    }
    maximum = values[k];
  }
  return maximum;
}

int main() {
  constexpr int n = 20, trials = 200000;
  std::vector<int> values(n);
  std::iota(values.begin(), values.end(), 1);
  double comparisons = 0, expected = 2 * n - 1;
  for (const int k : values) expected -= 1.0 / k;
  const auto counting_less = [&comparisons](int a, int b) -> bool {
    ++comparisons;
    return a < b;
  };
  for (int seed = 0; seed < trials; ++seed) {
    if (paranoid_maximum(values, counting_less, seed) != n) return 1;
  }
  std::cout << std::fixed << std::setprecision(1) << comparisons / trials << " comparisons on average, "
            << expected << " expected\n";
}
