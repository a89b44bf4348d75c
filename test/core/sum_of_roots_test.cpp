// SPDX-License-Identifier: GPL-3.0-or-later
#include <CGAL/Markless/core/internal/sum_of_roots.h>

#include <gtest/gtest.h>

namespace markless::test::sum_of_roots_test {
namespace {

using Rational = CGAL::Exact_rational;

CGAL::Sign sign(const std::vector<CGAL::Markless::internal::Root_term<Rational>>& terms) {
  return sign_of_roots(terms);
}

TEST(SumOfRoots, FindsZerosThatNoNumberOfDigitsWould) {
  EXPECT_EQ(sign({}), CGAL::ZERO);
  EXPECT_EQ(sign({{1, 2}, {1, 8}, {-1, 18}, {7, 0}}), CGAL::ZERO);
  EXPECT_EQ(sign({{1, Rational(1) / 3}, {Rational(-1) / 3, 3}, {1, 25}, {-5, 1}}), CGAL::ZERO);
}

TEST(SumOfRoots, TellsSumsApartThatDoublesCannot) {
  EXPECT_EQ(sign({{1, 10}, {1, 11}, {-1, 5}, {-1, 18}}), CGAL::POSITIVE);
  // The second difference of a concave function, about 1e-450.
  const Rational n(1e300);
  EXPECT_EQ(sign({{1, n - 1}, {-2, n}, {1, n + 1}}), CGAL::NEGATIVE);
}

TEST(SumOfRoots, RoundsOnce) {
  const auto sum = [](const std::vector<Rational>& terms) {
    return CGAL::Markless::internal::nearest_sum_of_roots(terms.size(),
                                                          [&](std::size_t i) { return terms[i]; });
  };
  EXPECT_EQ(sum({}), 0);
  EXPECT_EQ(sum({2, 8, 18, 0}), std::sqrt(72.0));
  // Just over, and exactly on, the middle between two doubles.
  EXPECT_EQ(sum({1, 0x1p-106, 0x1p-701}), 1 + 0x1p-52);
  EXPECT_EQ(sum({1, 0x1p-106}), 1);
}

}  // namespace
}  // namespace markless::test::sum_of_roots_test
